! The Mandelbrot set, through the colour map. Writes mandelbrot.png.

let width = 1200
let height = 960
let patience = 500

procedure numbered(int number, planes -> pixel)
begin
   let first = if number rem 2 = 1 then on else off
   if planes = 1 then first else first & numbered(number div 2, planes - 1)
end

! A dot of each colour. Number 0 is the set itself, and the rest run from night to flame and back.
let dots = vector 0::255 of image 1 by 1 of numbered(0, 8)
let stops = @0 of *cint[@1 of cint[6, 8, 36], @1 of cint[24, 90, 190], @1 of cint[235, 250, 255],
                        @1 of cint[255, 170, 0], @1 of cint[120, 20, 30], @1 of cint[6, 8, 36]]
colour.map(off, 0)
for n = 1 to 255 do
begin
   let stop = (n - 1) div 51
   procedure level(int k -> int)
      stops(stop, k) + (stops(stop + 1, k) - stops(stop, k)) * ((n - 1) rem 51) div 51
   colour.map(numbered(n, 8), 65536 * level(1) + 256 * level(2) + level(3))
   dots(n) := image 1 by 1 of numbered(n, 8)
end

! How long z := z * z + c takes to escape, with a fraction that smooths the steps between colours.
procedure shade.of(real cx, cy -> int)
begin
   let x := cx
   let y := cy
   let steps := 0
   while x * x + y * y < 1e4 and steps < patience do
   begin
      let next.x = x * x - y * y + cx
      y := 2 * x * y + cy
      x := next.x
      steps := steps + 1
   end
   if steps = patience then 0 else
   begin
      let smooth = steps + 5 - ln(ln(x * x + y * y)) / ln(2)
      1 + truncate(rabs(ln(smooth) - 1) * ln(smooth) * 13) rem 255
   end
end

let canvas = image width by height of numbered(0, 8)
let step = 3.1 / width
for y = 0 to height - 1 do
   for x = 0 to width - 1 do
      copy dots(shade.of(-0.72 + (x - width / 2) * step, (y + 0.5 - height / 2) * step))
      onto limit canvas at x, y
save.image(canvas, "mandelbrot.png")
