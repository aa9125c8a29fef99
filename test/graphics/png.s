! save.image writes the window, top row first, in the colours of the moment.
! RUN: %fresh
! RUN: show() { for name in one mapped recoloured deep noise; do %python %S/Inputs/png.py $name.png; done; }
! RUN: %salc -O2 --run %s && show | FileCheck %s --match-full-lines
! RUN: for target in %targets; do \
! RUN:   mkdir $target && (cd $target && %salc --target=$target --run %s) || exit; \
! RUN:   for name in *.png; do cmp $name $target/$name || exit; done; \
! RUN: done

procedure numbered(int number, planes -> pixel)
begin
   let first = if number rem 2 = 1 then on else off
   if planes = 1 then first else first & numbered(number div 2, planes - 1)
end

procedure plot(c#pixel m; int x, y, number)
   copy image 1 by 1 of numbered(number, depth(m)) onto limit m at x, y

save.image(image 1 by 1 of on, "one.png")
! CHECK:      1 by 1
! CHECK-NEXT: 000000

let mapped = limit image 40 by 5 of numbered(0, 8) to 4 by 3 at 30, 1
let numbers = @0 of int[1, 2, 3, 4, 5, 6, 7, 59, 223, 240, 255]
for i = 0 to 10 do plot(mapped, i rem 4, i div 4, numbers(i))
save.image(mapped, "mapped.png")
! CHECK-NEXT: 4 by 3
! CHECK-NEXT: ffffff 7c7c7c 000000 ffffff
! CHECK-NEXT: 00ffff ff00ff ffff00 336699
! CHECK-NEXT: 000000 ff0000 00ff00 0000ff

colour.map(numbered(256 + 1, 9), -2)
save.image((limit mapped to 4 by 1)(1|2), "recoloured.png")
! CHECK-NEXT: 4 by 1
! CHECK-NEXT: ffffff fffffe fffffe ff0000

let deep = image 2 by 1 of numbered(1, 24)
plot(deep, 1, 0, 11259375)
save.image(deep, "deep.png")
! CHECK-NEXT: 2 by 1
! CHECK-NEXT: 000001 abcdef

! Colours that do not compress
let noise = image 300 by 200 of numbered(0, 24)
let number := 0
for y = 0 to 199 do for x = 0 to 299 do
begin
   plot(noise, x, y, number)
   number := (number * 101 + 12345677) rem 16777216
end
save.image(noise, "noise.png")
! CHECK-NEXT: 300 by 200
! CHECK-NEXT: 60000 colours
