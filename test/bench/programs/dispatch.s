! Two interpreters: one walks a tree by `is`, and one runs stack code by `case`.
! Input: the height of the tree, the number of values of x.

structure number(cint value)
structure variable
structure sum(cpntr augend, addend)
structure product(cpntr multiplier, multiplicand)
structure negation(cpntr operand)

let modulus = 10007
let seed := 3

procedure choose(cint n -> int)
begin
    seed := (seed * 1597 + 51749) rem 244944
    seed div 16 rem n
end

procedure grow(cint height -> pntr)
if height = 0 then (if choose(2) = 0 then number(choose(100)) else variable) else
case choose(5) of
0, 1    : sum(grow(height - 1), grow(height - 1))
2, 3    : product(grow(height - 1), grow(height - 1))
default : negation(grow(height - 1))

procedure evaluate(cpntr e; cint x -> int)
case true of
e is number   : e(value)
e is variable : x
e is sum      : (evaluate(e(augend), x) + evaluate(e(addend), x)) rem modulus
e is product  : evaluate(e(multiplier), x) * evaluate(e(multiplicand), x) rem modulus
default       : modulus - evaluate(e(operand), x)

let height = readi
let values = readi
let program = vector 1::shift.l(4, height) of 0
let size := 0

procedure emit(cint word); { size := size + 1; program(size) := word }

procedure compile(cpntr e)
case true of
e is number   : { emit(1); emit(e(value)) }
e is variable : emit(2)
e is sum      : { compile(e(augend)); compile(e(addend)); emit(3) }
e is product  : { compile(e(multiplier)); compile(e(multiplicand)); emit(4) }
default       : { compile(e(operand)); emit(5) }

let stack = vector 1::height + 1 of 0

procedure run(cint x -> int)
begin
    let top := 0
    let counter := 1
    while counter <= size do
    begin
        case program(counter) of
        1       : { counter := counter + 1; top := top + 1; stack(top) := program(counter) }
        2       : { top := top + 1; stack(top) := x }
        3       : { top := top - 1; stack(top) := (stack(top) + stack(top + 1)) rem modulus }
        4       : { top := top - 1; stack(top) := stack(top) * stack(top + 1) rem modulus }
        default : stack(top) := modulus - stack(top)
        counter := counter + 1
    end
    stack(1)
end

let tree = grow(height)
compile(tree)
let walked := 0
let ran := 0
for x = 1 to values do
begin
    walked := (walked + evaluate(tree, x rem modulus)) rem 1000003
    ran := (ran + run(x rem modulus)) rem 1000003
end
write "walked ", iformat(walked), " ran ", iformat(ran), "'n"
