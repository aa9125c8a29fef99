! RUN: %fresh && grep -v '^!' %s > p.s
! RUN: %salc --flow-summary --run p.s > out 2> O0
! RUN: FileCheck --strict-whitespace --match-full-lines %s < O0
! RUN: %salc --run p.s 2>&1 | cmp - out
! RUN: %salc --flow-summary -O2 --run p.s 2>&1 > /dev/null | cmp - O0
! RUN: %salc --flow-summary -g --run p.s 2>&1 > /dev/null | cmp - O0
! RUN: %salc --flow-summary --interpret p.s 2>&1 > /dev/null | cmp - O0
! RUN: sed -i 's/$/\r/' p.s && %salc --flow-summary --run p.s 2>&1 > /dev/null | cmp - O0
procedure fib(int n -> int)
   if n < 2 then n
   else fib(n - 1) + fib(n - 2)

let v := vector 1::1000 of 1
let sum := 0
for i = 1 to 1000 do
   for j = 1 to i do
      sum := sum + v(j)
while sum > 500490 do
begin
   sum := sum - 1
   case sum rem 5 of
      0: write "100%d'n"
      7: write "never"
      default: write fib(5)
end
!      CHECK:Flow summary of p.s
! CHECK-NEXT:      runs   line
! CHECK-NEXT:                1  procedure fib(int n -> int)
! CHECK-NEXT:       120      2     if n < 2 then n
! CHECK-NEXT:        56      3     else fib(n - 1) + fib(n - 2)
! CHECK-NEXT:                4
! CHECK-NEXT:         1      5  let v := vector 1::1000 of 1
! CHECK-NEXT:         1      6  let sum := 0
! CHECK-NEXT:         1      7  for i = 1 to 1000 do
! CHECK-NEXT:      1000      8     for j = 1 to i do
! CHECK-NEXT:    500500      9        sum := sum + v(j)
! CHECK-NEXT:         1     10  while sum > 500490 do
! CHECK-NEXT:        10     11  begin
! CHECK-NEXT:        10     12     sum := sum - 1
! CHECK-NEXT:        10     13     case sum rem 5 of
! CHECK-NEXT:         2     14        0: write "100%d'n"
! CHECK-NEXT:         0     15        7: write "never"
! CHECK-NEXT:         8     16        default: write fib(5)
! CHECK-NEXT:               17  end
!  CHECK-NOT:{{.}}
