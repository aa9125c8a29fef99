! Int arithmetic on whole vectors: a filter, a dot product, extremes, and a stepped butterfly.
! Input: the number of samples (a power of two), the number of rounds.

procedure smooth(c*int source, target)
for i = lwb(source) + 1 to upb(source) - 1 do target(i) := (source(i - 1) + 2 * source(i) + source(i + 1)) div 4

procedure dot(c*int a, b -> int)
begin
    let sum := 0
    for i = lwb(a) to upb(a) do sum := sum + a(i) * b(i)
    sum
end

procedure spread(c*int v -> int)
begin
    let least := maxint
    let most := -maxint
    let above := 0
    let i := upb(v)
    while i >= lwb(v) do
    begin
        if v(i) < least do least := v(i)
        if v(i) > most do most := v(i)
        if v(i) > 0 do above := above + v(i)
        i := i - 1
    end
    most - least + above
end

procedure butterfly(c*int v; cint span)
for block = lwb(v) to upb(v) by 2 * span do
    for i = block to block + span - 1 do
    begin
        let a = v(i)
        let b = v(i + span)
        v(i) := a + b
        v(i + span) := a - b
    end

let n = readi
let rounds = readi
let samples = vector 0::n - 1 of 0
let filtered = vector 0::n - 1 of 0
for i = 0 to n - 1 do samples(i) := i * 37 rem 201 - 100
let check := 0
for round = 1 to rounds do
begin
    samples(round rem n) := round rem 100
    smooth(samples, filtered)
    filtered(0) := 0; filtered(n - 1) := 0
    butterfly(filtered, 64)
    butterfly(filtered, 512)
    check := (check + dot(samples, filtered) + spread(filtered)) rem 1000003
end
write "check ", iformat(check), "'n"
