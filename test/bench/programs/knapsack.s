! Dynamic programming: the knapsack, downward with an offset index, and a longest common subsequence
! in a table of two dimensions.
! Input: the number of items, the capacity, the length of the sequences, the number of rounds.

let seed := 11

procedure choose(cint n -> int)
begin
    seed := (seed * 1597 + 51749) rem 244944
    seed div 16 rem n
end

procedure max(cint a, b -> int); if a > b then a else b

procedure knapsack(cint items, capacity -> int)
begin
    let best = vector 0::capacity of 0
    for item = 1 to items do
    begin
        let weight = 20 + choose(200)
        let value = choose(1000)
        for room = capacity to weight by -1 do best(room) := max(best(room), best(room - weight) + value)
    end
    best(capacity)
end

procedure common(cint n -> int)
begin
    let a = vector 1::n of 0
    let b = vector 1::n of 0
    for i = 1 to n do { a(i) := choose(4); b(i) := choose(4) }
    let longest = vector 0::n, 0::n of 0
    for i = 1 to upb(a) do
        for j = 1 to upb(b) do
            longest(i, j) := if a(i) = b(j) then longest(i - 1, j - 1) + 1
                             else max(longest(i - 1, j), longest(i, j - 1))
    longest(n, n)
end

let items = readi
let capacity = readi
let n = readi
let rounds = readi
let packed := 0
let shared := 0
for round = 1 to rounds do { packed := packed + knapsack(items, capacity); shared := shared + common(n) }
write "packed ", iformat(packed), " shared ", iformat(shared), "'n"
