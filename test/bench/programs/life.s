! Conway's game of life and heat diffusion: offset indices in two dimensions, on outer variables.
! Input: the side of the grid, the number of generations.

let side = readi
let generations = readi
let cells := vector 0::side + 1, 0::side + 1 of 0
let next := vector 0::side + 1, 0::side + 1 of 0
let heat := vector 0::side + 1, 0::side + 1 of 0.0
let warmed := vector 0::side + 1, 0::side + 1 of 0.0

procedure live
begin
    for i = 1 to side do
        for j = 1 to side do
        begin
            let around = cells(i - 1, j - 1) + cells(i - 1, j) + cells(i - 1, j + 1) + cells(i, j - 1) +
                         cells(i, j + 1) + cells(i + 1, j - 1) + cells(i + 1, j) + cells(i + 1, j + 1)
            next(i, j) := if around = 3 then 1 else if around = 2 then cells(i, j) else 0
        end
    let old = cells
    cells := next
    next := old
end

procedure diffuse
begin
    for i = 1 to side do
        for j = 1 to side do
            warmed(i, j) := cells(i, j) + 0.24 * (heat(i - 1, j) + heat(i + 1, j) + heat(i, j - 1) + heat(i, j + 1))
    let old = heat
    heat := warmed
    warmed := old
end

for i = 1 to side do for j = 1 to side do cells(i, j) := if (i * i * 7 + j * 13 + i * j) rem 11 < 4 then 1 else 0
for generation = 1 to generations do { live; diffuse }
let alive := 0
let total := 0.0
for i = 1 to side do for j = 1 to side do { alive := alive + cells(i, j); total := total + heat(i, j) }
write "alive ", iformat(alive), " heat ", iformat(truncate(total)), "'n"
