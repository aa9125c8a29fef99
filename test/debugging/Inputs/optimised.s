structure cell(string word; pntr rest)
let calls := 0
procedure walk(int n; string s; *int v; pntr p -> int)
begin
   procedure mark(int k -> int)
   begin
      write k, s
      if k = 0 then n else mark(k - 1) + mark(k div 2)
   end
   calls := calls + 1
   write n, s, v(1), p(word), calls, "'n"
   if n = 0 then 0 else walk(n - 1, s ++ "b", v, cell(s, p)) + mark(n) + v(n)
end
write walk(readi, reads, @1 of int[7, 8, 9], cell("end", nil)), "'n"
