let x := 1
let unused := 5
procedure outer.sum(int a; string label -> int)
begin
   let x := 10
   let spare := 11
   procedure middle(int b -> int)
   begin
      procedure inner(int c -> int)
         a + b + c + x
      inner(b + 1)
   end
   let later := middle(a + 1)
   begin
      let x := "inner"
      write x, label, "'n"
   end
   for i = 1 to 2 do
      x := x + i
   later + x
end
write outer.sum(100, "!"), "'n"
begin
   let x := 2.5
   let only := 7
   procedure peek.at
      write x, "'n"
   peek.at
end
write x, "'n"
