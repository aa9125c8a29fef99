! The graphics words are ordinary names wherever a program declares them, and `at`, `in`, `from` and
! `onto` still serve in their forms.
! RUN: %salc -O2 --run %s | FileCheck %s --match-full-lines

begin
   let at = 1; let in = 2; let on = 3; let off = 4; let onto = 5; let from = 6; let text = 7
   let shift := 8; let rotate := 9; let colour := 10; let image := 11; let limit := 12
   structure pic(int ror, rand, xor; pntr cpic)
   procedure scale(int pixel, cpixel -> int); pixel * cpixel
   procedure not(bool nor -> bool); ~nor
   procedure copy(int nand, xnor); write nand - xnor, "'n"
   let pic.pntr = pic(13, 14, 15, nil)

   shift := shift + at; limit := limit - in; rotate := rotate * on
   colour := colour + off; image := image + onto
   write shift, limit, rotate, colour, image, from - text, "'n"
   ! CHECK: 9 10 27 14 16 -1
   write scale(pic.pntr(ror), pic.pntr(rand)), pic.pntr(xor), not(pic.pntr(cpic) is pic), "'n"
   ! CHECK-NEXT: 182 15 true
   copy(on, off)
   ! CHECK-NEXT: -1
end

begin
   let at = 2; let from = 0.5; let in = on & off
   let onto = image 5 by 4 of off
   not onto onto limit onto at at, at
   let p = pic.pntr(colour text "a" from from, at to at, from in in)
   write Pixel(onto, at, at) = on, " ", Pixel(onto, 1, at) = on, p(nxtre, xxl), p(shade) = in, "'n"
   ! CHECK-NEXT: true false 0.5 true
end

begin
   procedure line(int fill -> int); fill + 1
   let screen = 4; let depth = 5; let draw = "!"
   structure menu(int vertical, X.pos)
   write line(screen), menu(depth, 6)(vertical), draw, "'n"
   ! CHECK-NEXT: 5 5 !
end
