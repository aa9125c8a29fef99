let total := 0
procedure add(cint n; string why); total := total + n
for i = 1 to 3 do add(i, "x")

! RUN: %salc --emit=sir --annotate %s | FileCheck %s --match-full-lines
! CHECK:      segment 0 main @1:1
! CHECK-NEXT:   ! 1: let total := 0
! CHECK-NEXT:   ll.int 0 @1:14                        ! 1 0
! CHECK-NEXT:   let int total @1:5                    ! 1 0
! CHECK-NEXT:   ! 2: procedure add(cint n; string why); total := total + n
! CHECK-NEXT:   store.sf 1 @2:11                      ! 1 0
! CHECK-NEXT:   ! 3: for i = 1 to 3 do add(i, "x")
! CHECK-NEXT:   ll.int 1 @3:9                         ! 2 0
! CHECK-NEXT:   ll.int 3 @3:14                        ! 3 0
! CHECK-NEXT:   ll.int 1 @3:1                         ! 4 0
! CHECK-NEXT:   fortest.op i 1                        ! 4 0
! CHECK-NEXT:   label 0                               ! 4 0
! CHECK-NEXT:   local 1 @3:23                         ! 5 0
! CHECK-NEXT:   ll.string "x" @3:26                   ! 5 1
! CHECK-NEXT:   call.op 1 @3:19                       ! 4 0
! CHECK-NEXT:   forstep.op 0 @3:1                     ! 1 0
! CHECK-NEXT:   label 1                               ! 1 0
! CHECK-NEXT:   return @3:29                          ! 1 0
! CHECK-NEXT: end
! CHECK-EMPTY:
! CHECK-NEXT: segment 1 outer add(cint n, string why) @2:11
! CHECK-NEXT:   ! 2: procedure add(cint n; string why); total := total + n
! CHECK-NEXT:   global 0 @2:45                        ! 2 1
! CHECK-NEXT:   local 0 @2:53                         ! 3 1
! CHECK-NEXT:   plus @2:51                            ! 2 1
! CHECK-NEXT:   ass.op 0 0 @2:42                      ! 1 1
! CHECK-NEXT:   return                                ! 1 1
! CHECK-NEXT: end
