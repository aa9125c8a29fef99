! lr: builds the LR(0), SLR, LALR and LR(1) parsers for a grammar, shows them and traces a parse.
! Operator precedence, the older bottom-up method, is in lib/precedence.s.
!
!     salc -O2 lr.s lib/*.s && ./lr --slr samples/expr.grammar

external new.list(-> pntr)                                          ! lib/lists.s
external size(pntr -> int)
external nth(pntr, int -> pntr)
external append(pntr, pntr)
external append.all(pntr, pntr)
external sort(pntr, (pntr, pntr -> bool))
external new.row(int -> *int)                                       ! lib/rows.s
external row.of(int -> *int)
external joined(*int, *int -> *int)
external part(*int, int, int -> *int)
external row.text(*int -> string)
external new.set(int -> *int)                                       ! lib/sets.s
external has(*int, int -> bool)
external include(*int, int)
external unite(*int, *int)
external covers(*int, *int -> bool)
external members(*int -> *int)
external new.table(-> pntr)                                         ! lib/tables.s
external number.of(pntr, string -> int)
external counted(int, string -> string)                             ! lib/text.s
external read.command(string, string, string, string)               ! lib/command.s
external given(string -> bool)
external at.most.one.of(string)
external wrong.call(string)
external write.grid(int, int, (int, int -> string))                 ! lib/layout.s
external dot.label(string -> string)
external is.nonterminal(pntr, int -> bool)                          ! lib/grammars.s
external name.of(pntr, int -> string)
external symbols.text(pntr, *int -> string)
external set.text(pntr, *int -> string)
external alternative.text(pntr, int -> string)
external analyse(pntr -> pntr)                                      ! lib/analysis.s
external terminal.symbols(pntr -> *int)
external first.of(pntr, *int, int, *int -> *int)
external given.grammar(-> pntr)                                     ! lib/sentences.s
external given.sentence(-> *string)
external token.at(pntr, *string, int -> int)
external token.text(pntr, *string, int -> string)
external trace.window(-> int)
external input.text(*string, int -> string)
external write.steps(pntr)
external write.rejection(pntr, *string, int, *int)
external write.precedence(pntr)                                     ! lib/precedence.s

structure alternative(cint head; c*int body; cint line)
structure grammar(cstring source; cpntr names; cint nonterminals, symbols
                  c*pntr alternatives; c**int choices)
structure analysis(c*int nullable; c**int begins, first, follow)
structure step(cstring stack.shown, input.shown, action)

let help = "Usage: lr [OPTION]... FILE
Show the item sets, ACTION and GOTO tables and conflicts of the grammar in FILE, by each LR method.
FILE is - for standard input.

A grammar has one rule a line, with blanks between symbols:  A -> x B | ''|'' | eps
A line that starts with | adds alternatives, and one that starts with # is a comment.

  --ebnf              read [ ], { } and ( ) as extended BNF, as for a FILE named *.ebnf
  --lr0 --slr --lalr --lr1
                      use these methods (default: all, but LALR for a parse or a drawing)
  --conflicts         show only the conflicts and the numbers of states
  --parse SENTENCE    trace the parse of terminals separated by blanks
  --parse-file FILE   the same, taking the sentence from a file
  --dot               write the automaton of one method for Graphviz
  --precedence        show the operator-precedence relations instead
  --help              show this

The status is 1 for bad input or a rejected sentence, and 2 for a wrong call.
"

let methods = "--lr0 --slr --lalr --lr1"
let parsing = "--parse --parse-file"
read.command("lr", help, methods ++ " --ebnf --conflicts --dot --precedence", parsing)
at.most.one.of("--conflicts --dot --precedence " ++ parsing)
if given("--dot") do at.most.one.of(methods)
if given("--precedence") and given(methods) do wrong.call("--precedence is a method by itself")

let g = given.grammar
let facts = analyse(g)
let first.terminal = g(nonterminals) + 1
let end.marker = g(symbols)

! ---- Items and states ----

! Alternative number rule, with dot symbols of it seen. Once finished, it reduces on its lookaheads.
structure item(cint rule, dot; c*int lookaheads)

! successor(X) is where the symbol X leads, or 0 for nowhere: nothing leads back to state 0.
! finished lists the finished items by rule. In LALR, united names the LR(1) states merged here.
structure state(cpntr items, finished; c*int successor; string united)

! The four methods differ only in how they find the states and the lookaheads.
structure parser(cstring method; cpntr states; cbool shows.lookaheads)

procedure body.of(cpntr it -> *int); g(alternatives, it(rule), body)

! The symbol after the dot, or 0 if the item is finished.
procedure next.symbol(cpntr it -> int)
    if it(dot) < upb(body.of(it)) then body.of(it)(it(dot) + 1) else 0

procedure precedes(cpntr a, b -> bool); a(rule) < b(rule) or a(rule) = b(rule) and a(dot) < b(dot)

procedure new.state(cpntr its.items; c*int successors -> pntr)
begin
    let done = new.list
    for i = 1 to size(its.items) do
        if next.symbol(nth(its.items, i)) = 0 do append(done, nth(its.items, i))
    sort(done, precedes)
    state(its.items, done, successors, "")
end

procedure state.of(cpntr p; cint n -> pntr); nth(p(states), n + 1)
procedure last.state(cpntr p -> int); size(p(states)) - 1

! The kernel, and B -> . x for each alternative of each B that stands after a dot.
procedure closure(cpntr kernel; cbool looking.ahead -> pntr)
begin
    let all = new.list
    append.all(all, kernel)

    ! The items added for one nonterminal all have the same lookaheads, so they share one set.
    let added = new.set(g(symbols))
    let shared = vector 1::g(nonterminals) of new.set(0)
    let i := 1
    while i <= size(all) do
    begin
        let b = next.symbol(nth(all, i))
        if is.nonterminal(g, b) and ~has(added, b) do
        begin
            include(added, b)
            shared(b) := new.set(g(symbols))
            for k = 1 to upb(g(choices, b)) do append(all, item(g(choices, b, k), 0, shared(b)))
        end
        i := i + 1
    end

    ! In A -> x . B y, what can follow B is whatever starts y and then the item's own lookaheads.
    let grew := looking.ahead
    while grew do
    begin
        grew := false
        for k = 1 to size(all) do
        begin
            let it = nth(all, k)
            let b = next.symbol(it)
            if is.nonterminal(g, b) do
            begin
                let more = first.of(facts, body.of(it), it(dot) + 2, it(lookaheads))
                if ~covers(shared(b), more) do { unite(shared(b), more); grew := true }
            end
        end
    end
    all
end

! All the states, breadth first. Without looking ahead, every item's lookaheads are empty.
procedure collection(cbool looking.ahead -> pntr)
begin
    let found = new.list
    let kernels = new.table

    ! A kernel determines the rest of its state, so equal kernels are one state.
    procedure state.number(cpntr kernel -> int)
    begin
        sort(kernel, precedes)
        let key := ""
        for i = 1 to size(kernel) do
        begin
            let it = nth(kernel, i)
            key := key ++ iformat(it(rule)) ++ "." ++ iformat(it(dot)) ++ ":" ++
                   row.text(members(it(lookaheads))) ++ ";"
        end
        let n = number.of(kernels, key)
        if n > size(found) do
            append(found, new.state(closure(kernel, looking.ahead), new.row(g(symbols))))
        n - 1
    end

    procedure find.successors(cpntr s)
    begin
        let moved = vector 1::g(symbols) of nil
        for i = 1 to size(s(items)) do
        begin
            let it = nth(s(items), i)
            let x = next.symbol(it)
            if x > 0 do
            begin
                if moved(x) = nil do moved(x) := new.list
                append(moved(x), item(it(rule), it(dot) + 1, it(lookaheads)))
            end
        end
        for x = 1 to g(symbols) do
            if moved(x) ~= nil do s(successor, x) := state.number(moved(x))
    end

    let at.end = new.set(g(symbols))
    if looking.ahead do include(at.end, end.marker)
    let start = new.list
    append(start, item(0, 0, at.end))
    let n := state.number(start)
    while n < size(found) do { n := n + 1; find.successors(nth(found, n)) }
    found
end

! ---- The four methods ----

! The LR(0) states, with lookaheads.for(A) on each item of A. S' -> S . accepts only on $.
procedure lr0.states((int -> *int) lookaheads.for -> pntr)
begin
    let only.end = new.set(g(symbols))
    include(only.end, end.marker)
    let cores = collection(false)
    let result = new.list
    for n = 1 to size(cores) do
    begin
        let core = nth(cores, n)
        let marked = new.list
        for i = 1 to size(core(items)) do
        begin
            let it = nth(core(items), i)
            let a = g(alternatives, it(rule), head)
            append(marked, item(it(rule), it(dot), if a = 0 then only.end else lookaheads.for(a)))
        end
        append(result, new.state(marked, core(successor)))
    end
    result
end

procedure lr0.parser(-> pntr)
begin
    let terminals = terminal.symbols(g)
    procedure everything(cint a -> *int); terminals
    parser("LR(0)", lr0.states(everything), false)
end

procedure slr.parser(-> pntr)
begin
    procedure followers(cint a -> *int); facts(follow, a)
    parser("SLR", lr0.states(followers), false)
end

procedure lr1.parser(-> pntr); parser("LR(1)", collection(true), true)

procedure lalr.parser(-> pntr)
begin
    procedure none.yet(cint a -> *int); new.set(g(symbols))
    let lalr = parser("LALR", lr0.states(none.yet), true)
    let lr1 = lr1.parser

    ! The same symbols lead to an LR(1) state and to its core, whose items are in the same order.
    let core = new.row(last.state(lr1))
    for n = 0 to last.state(lr1) do
    begin
        let fine = state.of(lr1, n)
        let coarse = state.of(lalr, core(n))
        for x = 1 to g(symbols) do
            if fine(successor, x) > 0 do core(fine(successor, x)) := coarse(successor, x)
        for i = 1 to size(fine(items)) do
            unite(nth(coarse(items), i)(lookaheads), nth(fine(items), i)(lookaheads))
        coarse(united) := coarse(united) ++ (if coarse(united) = "" then "" else "+") ++ iformat(n)
    end
    lalr
end

! ---- ACTION and GOTO ----

! The rules that a state may reduce by on a token, lowest first. Reducing by rule 0 is accepting.
procedure reductions(cpntr s; cint t -> *int)
begin
    let row := new.row(0)
    for i = 1 to size(s(finished)) do
        if has(nth(s(finished), i)(lookaheads), t) do
            row := joined(row, row.of(nth(s(finished), i)(rule)))
    row
end

procedure action.count(cpntr s; cint t -> int)
    upb(reductions(s, t)) + (if s(successor, t) > 0 then 1 else 0)

procedure reduction.text(cint n -> string); if n = 0 then "accept" else "r" ++ iformat(n)

procedure actions.text(cpntr s; cint t; cstring separator -> string)
begin
    let text := if s(successor, t) > 0 then "s" ++ iformat(s(successor, t)) else ""
    let row = reductions(s, t)
    for i = 1 to upb(row) do
        text := text ++ (if text = "" then "" else separator) ++ reduction.text(row(i))
    text
end

procedure item.text(cpntr p, it -> string)
begin
    let row = body.of(it)
    let seen = symbols.text(g, part(row, 1, it(dot)))
    let to.come = symbols.text(g, part(row, it(dot) + 1, upb(row)))
    name.of(g, g(alternatives, it(rule), head)) ++ " -> " ++
    (if seen = "" then "." else seen ++ " .") ++ (if to.come = "" then "" else " " ++ to.come) ++
    (if p(shows.lookaheads) then "   " ++ set.text(g, it(lookaheads)) else "")
end

procedure write.item.sets(cpntr p)
begin
    write "'n", p(method), " item sets'n"
    for n = 0 to last.state(p) do
    begin
        let s = state.of(p, n)
        write "State ", iformat(n), ": ", counted(size(s(items)), "item")
        if find.substr(s(united), "+") > 0 do write ", uniting LR(1) states ", s(united)
        write "'n"
        for i = 1 to size(s(items)) do write "    ", item.text(p, nth(s(items), i)), "'n"
    end
end

procedure write.tables(cpntr p)
begin
    procedure entry(cpntr s; cint x -> string)
        if action.count(s, x) = 0 then "."
        else if is.nonterminal(g, x) then iformat(s(successor, x)) else actions.text(s, x, "/")

    ! The columns are the state, the terminals, a bar, and the nonterminals.
    let bar = g(symbols) - g(nonterminals) + 1
    procedure cell(cint row, column -> string)
    begin
        let x = if column < bar then g(nonterminals) + column else column - bar
        case true of
        column = bar : "|"
        column = 0   : if row = 0 then "state" else iformat(row - 1)
        row = 0      : name.of(g, x)
        default      : entry(state.of(p, row - 1), x)
    end

    write "'n", p(method), " ACTION and GOTO tables'n"
    write.grid(last.state(p) + 1, bar + g(nonterminals), cell)
    write "'n"
end

procedure write.conflicts(cpntr p)
begin
    let conflicts := 0
    for n = 0 to last.state(p) do
        for t = first.terminal to end.marker do
        begin
            let s = state.of(p, n)
            if action.count(s, t) > 1 do
            begin
                conflicts := conflicts + 1
                write p(method), " conflict in state ", iformat(n), " on ", name.of(g, t), ": ",
                      actions.text(s, t, " against "),
                      if s(successor, t) > 0 then " (shift/reduce)'n" else " (reduce/reduce)'n"
            end
        end
    write p(method), ": ", counted(size(p(states)), "state"), ", ", counted(conflicts, "conflict"),
          "'n"
end

procedure write.drawing(cpntr p)
begin
    write "digraph ", dot.label(p(method)), " {'n  rankdir=LR;'n"
    write "  node [shape=box, fontname=monospace];'n"
    for n = 0 to last.state(p) do
    begin
        let s = state.of(p, n)
        let text := "State " ++ iformat(n) ++ "'n"
        for i = 1 to size(s(items)) do text := text ++ item.text(p, nth(s(items), i)) ++ "'n"
        let in.conflict := false
        for t = first.terminal to end.marker do if action.count(s, t) > 1 do in.conflict := true
        write "  ", iformat(n), " [label=", dot.label(text),
              if in.conflict then ", color=red];'n" else "];'n"
        for x = 1 to g(symbols) do
            if s(successor, x) > 0 do
                write "  ", iformat(n), " -> ", iformat(s(successor, x)),
                      " [label=", dot.label(name.of(g, x)), "];'n"
    end
    write "}'n"
end

! ---- Parsing ----

! An entry of the stack: a state, and the symbol that led to it. The last two fields say how many
! gotos it has served, and while which token waited.
structure frame(cint number, via, height; cpntr below; int gotos, gotos.token)

procedure stack.text(cpntr stack -> string)
begin
    let text := ""
    let f := stack
    for i = 1 to trace.window do
        if f(below) ~= nil do
        begin
            text := " " ++ name.of(g, f(via)) ++ " " ++ iformat(f(number)) ++ text
            f := f(below)
        end
    (if f(below) = nil then "0" else "...") ++ text
end

! Settles each conflict by shifting, or else by the lowest rule.
procedure parse(cpntr p; c*string sentence -> bool)
begin
    let stack := frame(0, 0, 0, nil, 0, 0)
    let position := 1
    let height.at.shift := 0
    let outcome := "going"
    let moves := ""
    let steps = new.list

    procedure note(cstring move, detail)
    begin
        append(steps, step(stack.text(stack), input.text(sentence, position), move ++ detail))
        if move ~= "error" do moves := moves ++ " " ++ move
    end

    procedure push(cint x)
        stack := frame(state.of(p, stack(number))(successor, x), x, stack(height) + 1, stack, 0, 0)

    ! A conflict settled the wrong way can reduce for ever. Then either one entry serves the same
    ! goto twice, or the stack grows by more entries than there are states.
    procedure reduce(cint n)
    begin
        note(reduction.text(n), ": " ++ alternative.text(g, n))
        for i = 1 to upb(g(alternatives, n, body)) do stack := stack(below)
        stack(gotos) := if stack(gotos.token) = position then stack(gotos) + 1 else 1
        stack(gotos.token) := position
        if stack(gotos) > g(nonterminals) or stack(height) > height.at.shift + size(p(states)) do
            outcome := "looping"
        push(g(alternatives, n, head))
    end

    while outcome = "going" do
    begin
        let s = state.of(p, stack(number))
        let t = token.at(g, sentence, position)
        let rules = reductions(s, t)
        case true of
        s(successor, t) > 0 : begin
                                  note("s" ++ iformat(s(successor, t)), "")
                                  push(t)
                                  position := position + 1
                                  height.at.shift := stack(height)
                              end
        upb(rules) = 0      : { note("error", ""); outcome := "stuck" }
        rules(1) = 0        : { note("accept", ""); outcome := "accepted" }
        default             : reduce(rules(1))
    end

    write p(method), " parse'n"
    write.steps(steps)
    write "Actions:", moves, "'n"
    case outcome of
    "accepted" : write "Accepted'n"
    "looping"  : write "Stopped at ", token.text(g, sentence, position),
                       ": the way a conflict is settled makes the parser reduce for ever'n"
    default    : begin
                     let wanted = new.set(g(symbols))
                     for t = first.terminal to end.marker do
                         if action.count(state.of(p, stack(number)), t) > 0 do include(wanted, t)
                     write.rejection(g, sentence, position, wanted)
                 end
    outcome = "accepted"
end

! ---- The command ----

procedure each.chosen.parser((pntr) use)
begin
    let all = ~given(methods ++ " --dot " ++ parsing)
    if all or given("--lr0") do use(lr0.parser)
    if all or given("--slr") do use(slr.parser)
    if given("--lalr") or ~given(methods) do use(lalr.parser)
    if all or given("--lr1") do use(lr1.parser)
end

procedure write.report
begin
    procedure in.full(cpntr p); { write.item.sets(p); write.tables(p); write.conflicts(p) }
    write "Alternatives'n"
    for n = 0 to upb(g(alternatives)) do write iformat(n) : 5, "  ", alternative.text(g, n), "'n"
    each.chosen.parser(in.full)
end

procedure trace.parses(c*string sentence)
begin
    let all.accept := true
    procedure try(cpntr p); if ~parse(p, sentence) do all.accept := false
    each.chosen.parser(try)
    if ~all.accept do exit(1)
end

case true of
given("--precedence") : write.precedence(g)
given("--conflicts")  : each.chosen.parser(write.conflicts)
given("--dot")        : each.chosen.parser(write.drawing)
given(parsing)        : trace.parses(given.sentence)
default               : write.report
