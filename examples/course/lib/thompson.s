! Regular expressions: a recursive-descent parser, and Thompson's construction of an NFA.

external new.list(-> pntr)                                          ! lists.s
external size(pntr -> int)
external nth(pntr, int -> pntr)
external append(pntr, pntr)
external new.set(int -> *int)                                       ! sets.s
external has(*int, int -> bool)
external include(*int, int)
external members(*int -> *int)
external byte.at(string, int -> string)                             ! text.s
external between(string, int, int -> string)
external cited(string -> string)
external fail(string, string)                                       ! files.s

! The tree of an expression. The empty string is a sequence of nothing.
structure one.of(c*int allowed)
structure sequence(cpntr factors)
structure either(cpntr left, right)
structure repetition(cpntr operand; cbool may.skip, may.loop)

! An NFA is a list of these. accepts is the number of a rule, or 0. An edge takes one of its bytes,
! or is an eps edge.
structure nfa.state(cint index; cpntr edges; int accepts)
structure edge(cbool is.eps; c*int bytes; cpntr target)

! The tree for the text from column start on. where is the place of the text, for messages.
procedure parse.regex(cstring text; cint start; cstring where -> pntr)
begin
    let i := start
    procedure here(-> string); byte.at(text, i)
    procedure have(cstring ch -> bool); if here = ch then { i := i + 1; true } else false
    procedure error(cint column; cstring message); fail(where ++ ":" ++ iformat(column), message)

    procedure just(cint byte -> *int)
    begin
        let set = new.set(255)
        include(set, byte)
        set
    end

    procedure all.but(c*int set -> *int)
    begin
        let others = new.set(255)
        for byte = 0 to 255 do if ~has(set, byte) do include(others, byte)
        others
    end

    ! byte = "\n" | "\t" | "\" any | any
    procedure byte(-> int)
    begin
        let escaped = have("\")
        if here = "" do error(i - 1, "nothing follows this \; write \\ for a backslash")
        let ch = here
        i := i + 1
        decode(if escaped then (case ch of "n" : "'n"; "t" : "'t"; default : ch) else ch)
    end

    ! class = "[" ["^"] range {range} "]"         range = byte ["-" byte]
    procedure class(cint opened -> *int)
    begin
        let negated = have("^")
        if here = "]" do error(opened, "this class is empty; write \] for a ] in it")
        let set = new.set(255)
        while ~have("]") do
        begin
            if here = "" do error(opened, "this [ is never closed; write \[ for the byte itself")
            let column = i
            let low = byte
            let after = byte.at(text, i + 1)
            let high = if after ~= "]" and after ~= "" and have("-") then byte else low
            if high < low do
                error(column,
                      "the range " ++ cited(between(text, column, i - 1)) ++ " is backwards")
            for b = low to high do include(set, b)
        end
        let result = if negated then all.but(set) else set
        if upb(members(result)) = 0 do error(opened, "this class matches no byte")
        result
    end

    forward choice(-> pntr)

    ! atom = "(" choice ")" | class | "." | byte
    procedure atom(-> pntr)
    begin
        let column = i
        if here = "*" or here = "+" or here = "?" do
            error(column, "this " ++ here ++ " has nothing before it; write \" ++ here ++
                          " for the byte itself")
        case true of
        have("(") : begin
                        let inner = choice
                        if ~have(")") do
                            error(column, "this ( is never closed; write \( for the byte itself")
                        inner
                    end
        have("[") : one.of(class(column))
        have(".") : one.of(all.but(just(decode("'n"))))
        default   : one.of(just(byte))
    end

    ! factor = atom {"*" | "+" | "?"}
    procedure factor(-> pntr)
    begin
        let tree := atom
        while here = "*" or here = "+" or here = "?" do
        begin
            tree := repetition(tree, here ~= "+", here ~= "?")
            i := i + 1
        end
        tree
    end

    ! term = {factor}
    procedure term(-> pntr)
    begin
        let found = new.list
        while here ~= "" and here ~= "|" and here ~= ")" do append(found, factor)
        sequence(found)
    end

    ! choice = term {"|" term}
    procedure choice(-> pntr)
    begin
        let tree := term
        while have("|") do tree := either(tree, term)
        tree
    end

    let tree = choice
    if here = ")" do error(i, "this ) closes nothing; write \) for the byte itself")
    tree
end

! The NFA for a list of trees, in which the nth is rule n. For tokens, an extra start leads to each.
procedure make.nfa(cpntr trees; cbool for.tokens -> pntr)
begin
    let nfa = new.list
    let no.bytes = new.set(255)

    procedure fresh(-> pntr)
    begin
        let s = nfa.state(size(nfa), new.list, 0)
        append(nfa, s)
        s
    end

    procedure link(cpntr a, b); append(a(edges), edge(true, no.bytes, b))

    procedure fresh.after(cpntr s -> pntr)
    begin
        let next = fresh
        link(s, next)
        next
    end

    ! Builds a tree's machine on from its start state, and gives its end state. Handing one
    ! machine's end to the next as its start is what fuses them.
    procedure build(cpntr tree, start -> pntr)
        case true of
        tree is one.of :
            begin
                let finish = fresh
                append(start(edges), edge(false, tree(allowed), finish))
                finish
            end
        tree is sequence :
            begin
                let finish := start
                for i = 1 to size(tree(factors)) do finish := build(nth(tree(factors), i), finish)
                if finish = start then fresh.after(start) else finish
            end
        tree is either :
            begin
                let left.end = build(tree(left), fresh.after(start))
                let right.end = build(tree(right), fresh.after(start))
                let finish = fresh.after(left.end)
                link(right.end, finish)
                finish
            end
        default :
            begin
                let inner.start = fresh.after(start)
                let inner.end = build(tree(operand), inner.start)
                if tree(may.loop) do link(inner.end, inner.start)
                let finish = fresh.after(inner.end)
                if tree(may.skip) do link(start, finish)
                finish
            end

    let start = fresh
    for n = 1 to size(trees) do
    begin
        let finish = build(nth(trees, n), if for.tokens then fresh.after(start) else start)
        finish(accepts) := n
    end
    nfa
end
