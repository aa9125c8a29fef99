structure cell(int item; pntr below)
let total := 100
procedure push(int n; pntr rest -> pntr)
begin
   total := total + n
   cell(n, rest)
end
procedure depth(pntr p -> int)
   if p = nil then 0
   else 1 + depth(p(below))
