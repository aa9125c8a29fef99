! Read the other way, each of these would be an error or have another type.
let n = 1; let b = true; let v = @1 of string["a"]
let disjunction = vector 1::2 of b or b
let conjunction = vector 1::2 of b and b
let relation = vector 1::2 of n = n
let sum = vector 1::2 of n + 0.5
let product = n div -n * n
let join = image 1 by 1 of on & off
let postfix = vector 1::2 of v(1)
let window = limit limit join to 1 by 1 at 0, 0
repeat abort while b do write 1, 2 : 3
