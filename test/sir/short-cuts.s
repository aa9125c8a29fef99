! The machine delays loads, and sends results straight to slots. An operand must still have the
! value that it had when it was evaluated. A traced run takes no short cuts, and must agree.
! RUN: %salc --interpret %s | FileCheck %s --match-full-lines
! RUN: %salc --interpret --trace %s 2> /dev/null | FileCheck %s --match-full-lines
i.w := 1; s.w := 1
let n := 1
procedure bump(-> int); { n := n + 10; n }
procedure pair(int a, b); write a, b, "'n"

! CHECK: 3 13 12
write n + { n := 2; n }, n + { n := n + 9; n }, { n := n + 1; n }, "'n"
! CHECK-NEXT: 12 22
pair(n, bump())
! CHECK-NEXT: 22 5
pair(n, if n > 0 then { n := 5; n } else 0)
! CHECK-NEXT: first
case n of { n := 6; 5 } : write "first'n"; default : write "second'n"

let s := "a"
let v := @1 of int[1]
let old = v
v(1) := { v := @1 of int[2]; 7 }
! CHECK-NEXT: ab7 2
write s ++ { s := "b"; s }, old(1), v(1), "'n"

! Two outer frames in one expression, each found by its static links.
procedure outer(int a)
begin
  procedure middle(int b)
  begin
    procedure inner; { a := b - a; b := a * { a := 100; b } }
    inner
    pair(a, b)
  end
  middle(5)
end
! CHECK-NEXT: 100 15
outer(2)
