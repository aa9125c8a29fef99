structure box(real x)
procedure apply((real -> real) f; pntr p -> real); f(p(x))
let v = vector 1::2 of "a string of more than sixteen bytes"
for i = 2 to 2 do write if v(i) = "" then 0 else apply(sqrt, box(6.25))

! RUN: %salc --interpret --trace %s 2> %t.trace | FileCheck %s --check-prefix=OUTPUT
! RUN: FileCheck %s --input-file=%t.trace --match-full-lines
! OUTPUT: {{^ *}}2.5{{ *$}}

! CHECK:      next instruction | main stack | pointer stack
! CHECK-NEXT: > {{.*}}trace.s
! CHECK-NEXT: 2: procedure apply((real -> real) f; pntr p -> real); f(p(x))
! CHECK-NEXT:   store.sf 1 | |
! CHECK-NEXT: 3: let v = vector 1::2 of "a string of more than sixteen bytes"
! CHECK-NEXT:   ll.int 1 | |
! CHECK-NEXT:   ll.int 2 | 1 |
! CHECK-NEXT:   ll.string "a string of more than sixteen bytes" | 1 2 |
! CHECK-NEXT:   iliffe.op *string 1 | 1 2 | "a string of more"...
! CHECK-NEXT:   let c*string v | | *string[1::2]
! CHECK-NEXT: 4: for i = 2 to 2 do write if v(i) = "" then 0 else apply(sqrt, box(6.25))
! CHECK-NEXT:   ll.int 2 | | v=*string[1::2]
! CHECK-NEXT:   ll.int 2 | 2 | v=*string[1::2]
! CHECK-NEXT:   ll.int 1 | 2 2 | v=*string[1::2]
! CHECK-NEXT:   fortest.op i 1 | 2 2 1 | v=*string[1::2]
! CHECK-NEXT:   stand.load s.o | i=2 to=2 by=1 | v=*string[1::2]
! CHECK-NEXT:   plocal 0 | i=2 to=2 by=1 | v=*string[1::2] s.o
! CHECK-NEXT:   local 0 | i=2 to=2 by=1 | v=*string[1::2] s.o *string[1::2]
! CHECK-NEXT:   subv | i=2 to=2 by=1 2 | v=*string[1::2] s.o *string[1::2]
! CHECK-NEXT:   ll.string "" | i=2 to=2 by=1 | v=*string[1::2] s.o "a string of more"...
! CHECK-NEXT:   eq.op string | i=2 to=2 by=1 | v=*string[1::2] s.o "a string of more"... ""
! CHECK-NEXT:   jumpf 2 | i=2 to=2 by=1 false | v=*string[1::2] s.o
! CHECK-NEXT:   stand.closure sqrt | i=2 to=2 by=1 | v=*string[1::2] s.o
! CHECK-NEXT:   ll.real 6.25 | i=2 to=2 by=1 <sqrt> | v=*string[1::2] s.o
! CHECK-NEXT:   ll.class 0 | i=2 to=2 by=1 <sqrt> 6.25 | v=*string[1::2] s.o
! CHECK-NEXT:   form.structure | i=2 to=2 by=1 <sqrt> 6.25 <box> | v=*string[1::2] s.o
! CHECK-NEXT:   call.op 1 | i=2 to=2 by=1 <sqrt> | v=*string[1::2] s.o box(...)
! CHECK-NEXT:   > apply (1 deep)
! CHECK-NEXT:   2: procedure apply((real -> real) f; pntr p -> real); f(p(x))
! CHECK-NEXT:     plocal 0 | f=<sqrt> | p=box(...)
! CHECK-NEXT:     ll.class 0 | f=<sqrt> | p=box(...) box(...)
! CHECK-NEXT:     subs 0 | f=<sqrt> <box> | p=box(...) box(...)
! CHECK-NEXT:     local 0 | f=<sqrt> 6.25 | p=box(...)
! CHECK-NEXT:     apply.op | f=<sqrt> 6.25 <sqrt> | p=box(...)
! CHECK-NEXT:     return | f=<sqrt> 2.5 | p=box(...)
! CHECK-NEXT:   ll.int -1 | i=2 to=2 by=1 2.5 | v=*string[1::2] s.o
! CHECK-NEXT:   write.op real | i=2 to=2 by=1 2.5 -1 | v=*string[1::2] s.o
! CHECK-NEXT:   erase.op file | i=2 to=2 by=1 | v=*string[1::2] s.o
! CHECK-NEXT:   forstep.op 0 | i=2 to=2 by=1 | v=*string[1::2]
! CHECK-NEXT:   return | | v=*string[1::2]
