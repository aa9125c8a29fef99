! Long strings built a piece at a time: an L-system, then its run-length code and its reversal.
! Input: the number of rewritings, the number of rounds.

procedure rewrite(cstring s -> string)
begin
    let result := ""
    for i = 1 to length(s) do
        result := result ++ (case s(i|1) of
                             "A"     : "+BF-AFA-FB+"
                             "B"     : "-AF+BFB+FA-"
                             "F"     : "FF"
                             default : s(i|1))
    result
end

procedure pack(cstring s -> string)
begin
    let result := ""
    let i := 1
    while i <= length(s) do
    begin
        let run := 1
        while run < 9 and i + run <= length(s) and s(i + run|1) = s(i|1) do run := run + 1
        result := result ++ code(decode("0") + run) ++ s(i|1)
        i := i + run
    end
    result
end

procedure reverse(cstring s -> string)
begin
    let result := ""
    for i = length(s) to 1 by -1 do result := result ++ s(i|1)
    result
end

let depth = readi
let rounds = readi
let check := 0
for round = 1 to rounds do
begin
    let curve := "A"
    for level = 1 to depth do curve := rewrite(curve)
    let packed = reverse(pack(curve))
    check := (check * 31 + length(packed) + decode(packed(round|1))) rem 1000003
end
write "check ", iformat(check), "'n"
