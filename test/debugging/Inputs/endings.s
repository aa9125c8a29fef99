let how = read.a.line
let v := vector 1::5 of 0
if how = "fork" do if fork = 0 then exit(0) else { let ignored = wait(0) }
for i = 1 to 9 do
begin
   if i = 4 and how = "abort" do abort
   if i = 4 and how = "signal" do { let ignored = system("kill -TERM $PPID") }
   if i = 4 and how ~= "error" do exit(3)
   v(i) := i
end
write "not reached"
