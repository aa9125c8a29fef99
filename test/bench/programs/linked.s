! Long-lived linked data: a search tree of lists that grows while it is searched and walked.
! Input: the number of insertions, the number of walks.

structure branch(cint key; pntr entries, smaller, larger)
structure entry(cint stamp; cpntr earlier)

procedure insert(cpntr tree; cint wanted, when)
begin
    let at := tree
    while at(key) ~= wanted do
        if wanted < at(key) then
        begin
            if at(smaller) = nil do at(smaller) := branch(wanted, nil, nil, nil)
            at := at(smaller)
        end
        else
        begin
            if at(larger) = nil do at(larger) := branch(wanted, nil, nil, nil)
            at := at(larger)
        end
    at(entries) := entry(when, at(entries))
end

procedure walk(cpntr tree; int check -> int)
if tree = nil then check else
begin
    check := walk(tree(smaller), check)
    let e := tree(entries)
    while e ~= nil do { check := (check * 31 + e(stamp)) rem 1000003; e := e(earlier) }
    walk(tree(larger), check)
end

let insertions = readi
let walks = readi
let root = branch(32768, nil, nil, nil)
let seed := 5
let check := 0
for i = 1 to insertions do
begin
    seed := random(seed)
    insert(root, seed rem 65536, i)
    if i rem (insertions div walks) = 0 do check := walk(root, check)
end
write "check ", iformat(check), "'n"
