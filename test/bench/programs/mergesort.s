! Bottom-up merge sort and binary search: while and repeat loops, with indices that are not counted.
! Input: the number of ints, the number of rounds.

procedure merge(c*int source, target; cint low, middle, high)
begin
    let i := low
    let j := middle + 1
    let k := low
    while i <= middle and j <= high do
    begin
        if source(i) <= source(j) then { target(k) := source(i); i := i + 1 }
        else { target(k) := source(j); j := j + 1 }
        k := k + 1
    end
    while i <= middle do { target(k) := source(i); i := i + 1; k := k + 1 }
    while j <= high do { target(k) := source(j); j := j + 1; k := k + 1 }
end

procedure min(cint a, b -> int); if a < b then a else b

procedure sorted(*int v -> *int)
begin
    let spare := vector lwb(v)::upb(v) of 0
    let width := 1
    repeat
    begin
        for low = lwb(v) to upb(v) by 2 * width do
            merge(v, spare, low, min(low + width - 1, upb(v)), min(low + 2 * width - 1, upb(v)))
        let merged = spare
        spare := v
        v := merged
        width := 2 * width
    end
    while width <= upb(v) - lwb(v)
    v
end

procedure contains(c*int v; cint wanted -> bool)
begin
    let low := lwb(v)
    let high := upb(v)
    while low < high do
    begin
        let middle = (low + high) div 2
        if v(middle) < wanted then low := middle + 1 else high := middle
    end
    v(low) = wanted
end

let n = readi
let rounds = readi
let seed := 7
let found := 0
for round = 1 to rounds do
begin
    let v = vector 1::n of 0
    for i = 1 to n do { seed := (seed * 1597 + 51749) rem 244944; v(i) := seed }
    let ordered = sorted(v)
    for wanted = 1 to n do if contains(ordered, wanted) do found := found + 1
end
write "found ", iformat(found), "'n"
