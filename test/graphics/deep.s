! Neither a picture nested a million deep nor a winding fill needs the stack, and both take time
! in proportion to their size: anything slower would not finish.
! RUN: %salc -O2 %s -o %t
! RUN: env SALGOL_STACK=1M %t %t.svg | FileCheck %s --match-full-lines
! RUN: %python %S/Inputs/svg.py %t.svg | grep -c polyline | FileCheck %s --check-prefix=SVG

let points = 1000000
procedure point(int n -> pic); [n rem 1000, n div 1000]

procedure count.ink(pic p)
begin
   let m = image 1024 by 1001 of off
   draw(m, p, 0, 1023, 0, 1000)
   let ink := 0
   for y = 0 to 1000 do for x = 0 to 1023 do if Pixel(m, x, y) = on do ink := ink + 1
   write ink, "'n"
end

let p := point(0)
for n = 1 to points - 1 do p := p & point(n)
count.ink(p)
! CHECK: 1001000

p := [0, 0]
for n = 1 to points - 1 do p := [n rem 2 * 9, 0] ^ p
count.ink(p)
! CHECK-NEXT: 11
save.picture(p, options(3), 0, 10, -1, 1)
! SVG: 1001

p := [0, 0]
for n = 1 to points - 1 do p := colour [0, 0] & shift p by 0, 0.001 in on
count.ink(p)
! CHECK-NEXT: 2002

! One corridor, which winds up and down through every other column.
let side = 2047
let maze = image side by side of off
for x = 1 to side - 1 by 2 do
   pnx.line(maze, x, x div 2 rem 2, x, side - 2 + x div 2 rem 2, on, 0)
fill(maze, on, 0, 0)
let blank := 0
for y = 0 to side - 1 do if line.end(maze, off, 0, y, 2) < side do blank := blank + 1
write blank, "'n"
! CHECK-NEXT: 0
