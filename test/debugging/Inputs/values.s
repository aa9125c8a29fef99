structure cons(int hd; pntr tl)
structure person(cstring full.name; real height; bool tall; *int scores)
structure leaf
let count := 42
let mean.temp = 9.5
let flag := true
let greeting := "hello, " ++ "world"
let part := greeting(8|3)
let empty := greeting(2|0)
let awkward := "a'"b'n" ++ code(200)
let v := @-2 of int[10, 20, 30]
let grid := vector 1::2, 0::1 of 1.5
let words := @1 of string["one", part, ""]
let list := cons(1, cons(2, nil))
let ann := person(greeting(1|5), 1.75, false, v)
let things := @0 of pntr[list, leaf, nil]
let ring := cons(7, nil)
ring(tl) := ring
let large := vector 1::100000 of 3
let out := s.o
procedure twice(int n -> int); 2 * n
procedure show(int n; real x; bool b; string s; *int w; pntr p; (int -> int) f; structure c(int i; pntr j))
begin
   write f(n), x, b, s, w(-1), p is c, "'n"
   write count, part, words(2), grid(1, 1), large(n), "'n"
end
show(3, 2.5, true, part, v, list, twice, cons)
count := count + 1
write count, "'n"
