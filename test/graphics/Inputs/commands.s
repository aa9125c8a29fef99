! Carries out the commands that model.py writes, and prints a checksum or a result for each.
let images = vector 0::2 of image 1 by 1 of off

procedure numbered(int number, planes -> pixel)
begin
   let first = if number rem 2 = 1 then on else off
   if planes = 1 then first else first & numbered(number div 2, planes - 1)
end

procedure read.pixel(-> pixel); numbered(readi, readi)

procedure checksum(c#pixel m -> int)
begin
   let sum := 0
   for y = 0 to Y.dim(m) - 1 do for x = 0 to X.dim(m) - 1 do
   begin
      let p = Pixel(m, x, y)
      for k = 0 to depth(m) - 1 do sum := (3 * sum + (if p(k) = on then 1 else 0)) rem 100000007
   end
   sum
end

! The image that the last window was on.
let whole := images(0)

procedure read.window(-> #pixel)
begin
   whole := images(readi)
   (limit whole to readi by readi at readi, readi)(readi|readi)
end

procedure read.picture(-> pic)
   case readi of
   0       : [readr, readr]
   1       : read.picture & read.picture
   2       : read.picture ^ read.picture
   3       : scale read.picture by readr, readr
   4       : shift read.picture by readr, readr
   5       : rotate read.picture by readr
   6       : colour read.picture in read.pixel
   default : text " " from 0, 0 to 1, 1

procedure new.image
begin
   let slot = readi
   whole := image readi by readi of read.pixel
   images(slot) := whole
   for i = 1 to readi do copy image 1 by 1 of read.pixel onto limit whole at readi, readi
end

procedure raster(string rule; c#pixel s, d)
   case rule of
   "copy"  : copy s onto d
   "not"   : not s onto d
   "rand"  : rand s onto d
   "nand"  : nand s onto d
   "ror"   : ror s onto d
   "nor"   : nor s onto d
   "xor"   : xor s onto d
   default : xnor s onto d

procedure store(*int words); words(readi) := readi

procedure brush(c#pixel here); not here onto limit here to 1 by 1

while ~eof do
begin
   case reads of
   "image"      : new.image
   "raster"     : raster(reads, read.window, read.window)
   "copy"       : whole := variable.image(constant.image(read.window))
   "store"      : store(plane.of(read.window, readi))
   "fill"       : fill(read.window, read.pixel, readi, readi)
   "line.end"   : write line.end(read.window, read.pixel, readi, readi, readi) : 1, "'n"
   "pnx.line"   : pnx.line(read.window, readi, readi, readi, readi, read.pixel, readi)
   "line"       : line(read.window, readi, readi, readi, readi, readi, readi, brush)
   "draw"       : draw(read.window, read.picture, readr, readr, readr, readr)
   default      : draw(file.type(s.o, "PostScript"), read.picture, readr, readr, readr, readr)
   write checksum(whole) : 1, "'n"
   while read ~= "'n" do {}
end
