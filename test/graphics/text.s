! Text keeps to its cells, and tiles to their heights.
! RUN: %salc -O2 --run %s | FileCheck %s --match-full-lines

structure box(int left, bottom, right, top)

procedure ink(c#pixel m -> pntr)
begin
   let b = box(X.dim(m), Y.dim(m), -1, -1)
   for y = 0 to Y.dim(m) - 1 do if line.end(m, on, 0, y, 2) < X.dim(m) do
   begin
      if b(top) < 0 do b(bottom) := y
      b(top) := y
      let first = line.end(m, on, 0, y, 2)
      let last = line.end(m, on, X.dim(m) - 1, y, 0)
      if first < b(left) do b(left) := first
      if last > b(right) do b(right) := last
   end
   b
end

procedure drawn(pic p -> pntr)
begin
   let m = image 301 by 201 of off
   draw(m, p, -10, 20, -5, 15)
   ink(m)
end

procedure cell(int byte -> pntr); drawn(text code(byte) from 0, 0 to 6, 0)
procedure show(pntr b); write b(left) - 100, b(bottom) - 50, b(right) - 100, b(top) - 50, "'n"

! Ten pixels to a unit: a capital is 4 by 7, in the middle of a cell of 6.
show(cell(decode("H")))
! CHECK: 10 0 50 70
show(drawn(text "E W" from 0, 0 to 18, 0))
! CHECK-NEXT: 10 0 170 70
show(drawn(text "M" from 0, 0 to 0, 12))
! CHECK-NEXT: -100 {{.*}} 0 100

! The bytes that have no points, and then any that leave their cell
for byte = 0 to 255 do
begin
   let b = cell(byte)
   if (b(top) < 0) ~= (byte <= 32 or byte = 127) do write "blank", byte
   if b(top) >= 0 and (b(left) < 110 or b(right) > 150 or b(bottom) < 20 or b(top) > 135) do
      write "outside", byte
end
write "checked'n"
! CHECK-NEXT: checked

! A join passes over text that has no points, and reaches text that has.
show(drawn([-5, -2] ^ (text " 'n" from 0, 0 to 9, 0) ^ [-1, -2]))
! CHECK-NEXT: -50 -20 -10 -20
let joined = image 31 by 21 of off
draw(joined, [-9, 7] ^ text "L" from 0, 0 to 6, 0, -10, 20, -5, 15)
write line.end(joined, off, 1, 12, 2), "'n"
! CHECK-NEXT: 12

let fonts = @1 of string["fix13", "gac16n", "cou20", "hci45i"]
for i = 1 to 4 do
begin
   let tile = string.to.tile("Wig", fonts(i))
   write fonts(i), X.dim(tile), Y.dim(tile), depth(tile), ink(string.to.tile(" 't", fonts(i)))(top)
   for byte = 33 to 255 do
      if byte ~= 127 and ink(string.to.tile(code(byte), fonts(i)))(top) < 0 do write "blank", byte
   write "'n"
end
! CHECK-NEXT: fix13 21 13 1 -1
! CHECK-NEXT: gac16n 27 16 1 -1
! CHECK-NEXT: cou20 36 20 1 -1
! CHECK-NEXT: hci45i {{[0-9]+}} 45 1 -1
