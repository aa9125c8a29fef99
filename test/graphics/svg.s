! save.picture writes lines, dots and text that an XML parser reads back and librsvg can show.
! RUN: %fresh && %salc -O2 --run %s
! RUN: for name in shapes tall far words; do %python %S/Inputs/svg.py $name.svg; done | FileCheck %s
! RUN: rsvg-convert far.svg -o far.png && %python %S/Inputs/png.py far.png | FileCheck %s --check-prefix=FAR
! RUN: rsvg-convert words.svg -o words.png

let red = off & on
let nothing = text " " from 0, 0 to 1, 0
save.picture([0, 0] ^ [1, 1] ^ [2, 0] ^ (colour [3, 1] in red) & [4, 2] & colour [1 / 3, 0] in red,
             "shapes.svg", 0, 4, 0, 2)
! CHECK:      svg width=800 height=400 viewBox=0 0 800 400
! CHECK-NEXT: rect width=800 height=400 fill=#ffffff
! CHECK-NEXT: polyline fill=none stroke=#000000 points=0,400 200,200 400,400 {{$}}
! CHECK-NEXT: polyline fill=none stroke=#ff0000 points=400,400 600,200 {{$}}
! CHECK-NEXT: circle cx=800 cy=0 r=1 fill=#000000
! CHECK-NEXT: circle cx=66.67 cy=400 r=1 fill=#ff0000

colour.map(off, 4660)
let upright = rotate text "Hi" from 0, 0 to 3, 0 by -90
save.picture(([-1, 2] ^ nothing) & upright, "tall.svg", -1, 2, -2, 4)
colour.map(off, 16777215)
! CHECK-NEXT: svg width=400 height=800
! CHECK-NEXT: rect width=400 height=800 fill=#001234
! CHECK-NEXT: text {{.*}} ' '
! CHECK-NEXT: circle cx=0 cy=266.67
! CHECK-NEXT: text transform=matrix(0 -33.333333 33.333333 0 133.33 533.33) {{.*}} textLength=12 {{.*}} 'Hi'

save.picture([-1e9, 400.5] ^ [1e9, 400.5] ^ [1e9, 0], "far.svg", 0, 800, 0, 800)
! CHECK-NEXT: svg
! CHECK-NEXT: rect
! CHECK-NEXT: polyline fill=none stroke=#000000 points=-80000,399.5 80000,399.5 {{$}}
! FAR: dark within (0, 399, 800, 400)

let words := nothing
procedure say(string s); words := words & text s from 0, 0 to 1, 0
procedure bytes(*int codes -> string)
begin
   let s := ""
   for i = 1 to upb(codes) do s := s ++ code(codes(i))
   s
end
! CHECK-NEXT: svg
! CHECK-NEXT: rect
! CHECK-NEXT: text
say("</text>  a&amp;b '"c'" ''d'' ]]>")
! CHECK-NEXT: '</text> a&amp;b "c" \'d\' ]]>'
say("é€😀'n'o't")
! CHECK-NEXT: '\xe9\u20ac\U0001f600\n\r\t'
say(bytes(@1 of int[0, 97, 27, 127, 233, 98, 128, 255]))
! CHECK-NEXT: '\ufffda\ufffd\x7f\ufffdb\ufffd\ufffd'
! Too long a form, a surrogate, U+FFFF, beyond U+10FFFF, and cut short
say(bytes(@1 of int[192, 188, 45, 237, 160, 128, 45, 239, 191, 191, 45, 244, 144, 128, 128, 45, 226, 130]))
! CHECK-NEXT: '\ufffd\ufffd-\ufffd\ufffd\ufffd-\ufffd-\ufffd\ufffd\ufffd\ufffd-\ufffd\ufffd'
say("")
! CHECK-NOT: text
save.picture(words, "words.svg", 0, 1, 0, 1)
