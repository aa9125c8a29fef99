! Operator precedence: the LEAD and TRAIL sets of a grammar, and the relations < = > between its
! terminals that follow from them.

external has(*int, int -> bool)                                     ! sets.s
external include(*int, int)
external unite(*int, *int)
external members(*int -> *int)
external new.relation(int, int -> **int)
external counted(int, string -> string)                             ! text.s
external place(string, int -> string)                               ! files.s
external fail(string, string)
external write.grid(int, int, (int, int -> string))                 ! layout.s
external is.nonterminal(pntr, int -> bool)                          ! grammars.s
external name.of(pntr, int -> string)
external set.text(pntr, *int -> string)
external alternative.text(pntr, int -> string)
external nullable.symbols(pntr -> *int)                             ! analysis.s
external outermost(pntr, *int, int -> **int)

structure alternative(cint head; c*int body; cint line)
structure grammar(cstring source; cpntr names; cint nonterminals, symbols
                  c*pntr alternatives; c**int choices)

procedure require.operator.grammar(cpntr g)
    for n = 1 to upb(g(alternatives)) do
    begin
        procedure refuse(cstring reason)
            fail(place(g(source), g(alternatives, n, line)),
                 "not an operator grammar: " ++ alternative.text(g, n) ++ reason)

        let row = g(alternatives, n, body)
        if upb(row) = 0 do refuse(" is empty")
        for i = 2 to upb(row) do
            if is.nonterminal(g, row(i - 1)) and is.nonterminal(g, row(i)) do
                refuse(" has two nonterminals together")
    end

! LEAD (step 1) or TRAIL (step -1): the outermost terminal of each alternative, of the nonterminal
! itself and of every one that can stand at that end of it.
procedure outermost.terminals(cpntr g; cint step -> **int)
begin
    let sets = new.relation(g(nonterminals), g(symbols))
    for n = 1 to upb(g(alternatives)) do
    begin
        let row = g(alternatives, n, body)
        let edge = if step > 0 then 1 else upb(row)
        let i = if is.nonterminal(g, row(edge)) then edge + step else edge
        if i >= 1 and i <= upb(row) do include(sets(g(alternatives, n, head)), row(i))
    end

    let at.that.end = outermost(g, nullable.symbols(g), step)
    for a = 1 to g(nonterminals) do
        for b = 1 to g(nonterminals) do
            if has(at.that.end(a), b) do unite(sets(a), sets(b))
    sets
end

procedure write.precedence(cpntr g)
begin
    require.operator.grammar(g)
    let lead = outermost.terminals(g, 1)
    let trail = outermost.terminals(g, -1)
    let yields = new.relation(g(symbols), g(symbols))               ! <
    let equals = new.relation(g(symbols), g(symbols))               ! =
    let takes = new.relation(g(symbols), g(symbols))                ! >

    procedure relate.neighbours(cint x, y)
        case true of
        is.nonterminal(g, y) : unite(yields(x), lead(y))
        is.nonterminal(g, x) : begin
                                   let last = members(trail(x))
                                   for i = 1 to upb(last) do include(takes(last(i)), y)
                               end
        default              : include(equals(x), y)

    for n = 1 to upb(g(alternatives)) do
    begin
        let row = g(alternatives, n, body)
        for i = 2 to upb(row) do relate.neighbours(row(i - 1), row(i))
        for i = 2 to upb(row) - 1 do
            if is.nonterminal(g, row(i)) do relate.neighbours(row(i - 1), row(i + 1))
    end
    relate.neighbours(g(symbols), 1)        ! as though the start stood between two $ signs
    relate.neighbours(1, g(symbols))

    procedure relations(cint x, y -> string)
        (if has(yields(x), y) then "<" else "") ++ (if has(equals(x), y) then "=" else "") ++
        (if has(takes(x), y) then ">" else "")

    procedure cell(cint row, column -> string)
    begin
        let x = g(nonterminals) + row
        let y = g(nonterminals) + column
        case true of
        row = 0              : if column = 0 then "" else name.of(g, y)
        column = 0           : name.of(g, x)
        relations(x, y) = "" : "."
        default              : relations(x, y)
    end

    for a = 1 to g(nonterminals) do write "LEAD(", name.of(g, a), ") = ", set.text(g, lead(a)), "'n"
    for a = 1 to g(nonterminals) do
        write "TRAIL(", name.of(g, a), ") = ", set.text(g, trail(a)), "'n"
    write "'nPrecedence relations'n"
    write.grid(g(symbols) - g(nonterminals), g(symbols) - g(nonterminals), cell)

    write "'n"
    let conflicts := 0
    for x = g(nonterminals) + 1 to g(symbols) do
        for y = g(nonterminals) + 1 to g(symbols) do
            if length(relations(x, y)) > 1 do
            begin
                conflicts := conflicts + 1
                write "Conflict between ", name.of(g, x), " and ", name.of(g, y), ": ",
                      relations(x, y), "'n"
            end
    write "Operator precedence: ", counted(conflicts, "conflict"), "'n"
end
