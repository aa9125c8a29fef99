! Translates assignments to three-address code, working out each distinct value only once. Values
! are numbered by hashing, so the expressions form a graph in which equal parts are one node.

external new.list(-> pntr)                                          ! lists.s
external size(pntr -> int)
external nth(pntr, int -> pntr)
external append(pntr, pntr)
external new.table(-> pntr)                                         ! tables.s
external lookup(pntr, string -> int)
external number.of(pntr, string -> int)
external enter(pntr, string)
external counted(int, string -> string)                             ! text.s
external read.text(string -> string)                                ! files.s
external start.scanning(string, string, bool)                       ! scanner.s
external token(-> string)
external next.token
external have(string -> bool)
external must.be(string)
external must.end.line
external scan.number(-> int)
external expected(string)

! holder is the name, constant or temporary that has the node's value.
structure node(cstring holder)
structure variable(int assignments)

procedure write.three.address.code(cstring path)
begin
    let text = read.text(path)
    let values = new.table
    let nodes = new.list
    let temporaries := 0
    let listing := ""                       ! held back, so that an error leaves no partial code

    ! Collect the names first, so that no temporary can overwrite one that is used later.
    let names = new.table
    let variables = new.list
    start.scanning(path, text, true)
    while token ~= "" do
    begin
        if letter(token) and lookup(names, token) = 0 do
            { enter(names, token); append(variables, variable(0)) }
        next.token
    end
    procedure variable.named(cstring name -> pntr); nth(variables, lookup(names, name))

    procedure holder.of(cint value -> string); nth(nodes, value)(holder)

    procedure emit(cstring target, source); listing := listing ++ target ++ " = " ++ source ++ "'n"

    procedure leaf(cstring key, spelling -> int)
    begin
        let value = number.of(values, key)
        if value > size(nodes) do append(nodes, node(spelling))
        value
    end

    ! left is 0 for a unary operator.
    procedure operation(cstring operator; cint left, right -> int)
    begin
        let value = number.of(values, operator ++ " " ++ iformat(left) ++ " " ++ iformat(right))
        if value > size(nodes) do
        begin
            repeat temporaries := temporaries + 1
            while lookup(names, "t" ++ iformat(temporaries)) > 0
            append(nodes, node("t" ++ iformat(temporaries)))
            emit(holder.of(value), (if left = 0 then "" else holder.of(left) ++ " ") ++
                                   operator ++ " " ++ holder.of(right))
        end
        value
    end

    forward expression(-> int)

    ! factor = "-" factor | "(" expression ")" | number | name
    procedure factor(-> int)
        case true of
        have("-")    : operation("minus", 0, factor)
        have("(")    : { let value = expression; must.be(")"); value }
        digit(token) : { let constant = iformat(scan.number); leaf(constant, constant) }
        default      : begin
                           let name = token
                           if ~letter(name) do expected("a name, a number, - or (")
                           next.token
                           ! Each assignment makes the name stand for a new value.
                           leaf(name ++ "#" ++ iformat(variable.named(name)(assignments)), name)
                       end

    ! One level of precedence: operand {(one | other) operand}, grouping to the left.
    procedure chain((-> int) operand; cstring one, other -> int)
    begin
        let value := operand
        while token = one or token = other do
        begin
            let operator = token
            next.token
            value := operation(operator, value, operand)
        end
        value
    end

    procedure term(-> int); chain(factor, "*", "/")
    procedure expression(-> int); chain(term, "+", "-")

    ! assignment = name "=" expression
    procedure assignment
    begin
        let name = token
        if ~letter(name) do expected("a name")
        next.token
        must.be("=")
        emit(name, holder.of(expression))
        must.end.line
        variable.named(name)(assignments) := variable.named(name)(assignments) + 1
    end

    start.scanning(path, text, true)
    while token ~= "" do if ~have("'n") do assignment
    write listing, counted(size(nodes), "node"), "'n"
end
