! Truchet tiles laid at random, with a rim and a shadow made by raster operations on other planes.
! Writes truchet.png.

let side = 80
let columns = 15
let rows = 12

! Two quarter circles, with the band between them filled.
procedure tile(real turn -> #pixel)
begin
   let arc := [1, 0]
   for degrees = 6 to 90 by 6 do arc := arc ^ rotate [1, 0] by -degrees
   let corner = shift arc by -1, -1
   let m = image side by side of off
   draw(m, rotate corner & rotate corner by 180 by turn, -1, 1, -1, 1)
   fill(m, on, side div 2, side div 2)
   m
end

let tiles = @0 of #pixel[tile(0), tile(90)]
let canvas = image columns * side by rows * side of off & off & off
let land = canvas(0|1)
let shadow = canvas(1|1)
let lit = canvas(2|1)

! Half of the tiles are laid in negative, so that neighbours always meet in the same colour.
let seed := 1981
for y = 0 to rows - 1 do for x = 0 to columns - 1 do
begin
   for stir = 1 to 8 do seed := random(seed)
   let choice = seed div 1024 rem 2
   let place = limit land at x * side, y * side
   if (x + y + choice) rem 2 = 0 then copy tiles(choice) onto place else not tiles(choice) onto place
end

! The light comes from the top left.
for reach = 1 to 11 do ror limit land at 0, reach onto limit shadow at reach, 0
not limit land at 0, 3 onto limit lit at 3, 0

! Planes 0, 1 and 2 give the colour's number. The sea shows no light, and the land no shadow.
procedure mix(pixel p; int red, green, blue); colour.map(p, 65536 * red + 256 * green + blue)
let either = @1 of pixel[off, on]
for i = 1 to 2 do
begin
   mix(off & off & either(i), 25, 95, 124)
   mix(off & on & either(i), 13, 52, 70)
   mix(on & either(i) & off, 242, 184, 122)
   mix(on & either(i) & on, 255, 244, 224)
end
save.image(canvas, "truchet.png")
