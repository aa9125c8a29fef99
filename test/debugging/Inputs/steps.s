procedure fact(int n -> int)
   if n = 0
   then 1
   else n * fact(n - 1)
procedure is.odd(int n -> bool); ~(n rem 2 = 0)
procedure apply((int -> int) f; int n -> int)
begin
   let result = f(n)
   result + 1
end
let text := "a"
let i := 0
while i < 2 do
begin
   text := text ++ iformat(i)
   i := i + 1
end
case i of
   1: write "one"
   2: write "two"
   default: write "many"
if is.odd(i)
then write "odd"
else write "even"
let n := apply(fact, 0)
write fact(3), "'n"
let v := vector 1::n of text
write v(n + 1)
