! Repeats one piece of graphics work. The arguments name it, and standard input says how often.

let side = 4096
let source = image side by side of on
let target = image side by side of off
let eight = on & off & on & off & on & off & on & off
let deep = image 1024 by 1024 of eight
let rounds = readi

! A picture of so many points, nested that deep.
procedure chain(int points -> pic)
begin
   let p := [0, 0]
   for i = 1 to points - 1 do p := p ^ [i rem 2000, i rem 7 + i div 2000]
   p
end

case options(3) of
"copy"  : for i = 1 to rounds do copy source onto target
"xor"   : for i = 1 to rounds do xor limit source at 3, 0 onto limit target at 17, 0
"plot"  : for i = 1 to rounds do
             copy image 1 by 1 of on onto limit target at i rem side, i div side rem side
"plot8" : for i = 1 to rounds do
             copy image 1 by 1 of eight onto limit deep at i rem 1024, i div 1024 rem 1024
"fill"  : for i = 1 to rounds do fill(target, if i rem 2 = 1 then on else off, 0, 0)
default : draw(target, chain(rounds + 1), 0, side - 1, 0, side - 1)
