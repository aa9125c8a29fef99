external push(int, pntr -> pntr)
external depth(pntr -> int)
procedure use((pntr -> int) f; pntr p -> int); f(p)
let total := 5
let stack := push(4, nil)
write use(depth, stack), "'n"
write total, "'n"
