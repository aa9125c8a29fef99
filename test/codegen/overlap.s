! A vectorised loop sees what earlier rounds stored, at every distance within a batch and beyond.
! RUN: %everywhere %s 200 | FileCheck %s

procedure shift(*int result, from; int distance)
   for i = 50 to upb(result) - 50 do result(i) := from(i + distance) + 1

procedure shift.down(*int result, from; int distance)
   for i = upb(result) - 50 to 50 by -1 do result(i) := from(i - distance) + 1

let n = readi
let wrong := 0
for distance = -40 to 40 do
begin
   let up = vector 1::n of 0
   let down = vector 1::n of 0
   shift(up, up, distance)
   shift.down(down, down, distance)
   for k = 0 to 100 do
   begin
      let expected = if distance < 0 then k div (-distance) + 1 else 1
      if up(50 + k) ~= expected or down(150 - k) ~= expected do wrong := wrong + 1
   end
end
write wrong, " wrong'n"
! CHECK: {{ }}0 wrong
