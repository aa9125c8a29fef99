! grammar: finds the sets of a context-free grammar, tests whether it is LL(1), and parses with it.
! It can first rewrite the grammar (lib/rewriting.s, lib/chomsky.s). lib/analysis.s finds the sets.
!
!     salc -O2 grammar.s lib/*.s && ./grammar samples/h.grammar

external new.list(-> pntr)                                          ! lib/lists.s
external size(pntr -> int)
external nth(pntr, int -> pntr)
external append(pntr, pntr)
external new.row(int -> *int)                                       ! lib/rows.s
external row.of(int -> *int)
external joined(*int, *int -> *int)
external row.text(*int -> string)
external new.set(int -> *int)                                       ! lib/sets.s
external has(*int, int -> bool)
external include(*int, int)
external unite(*int, *int)
external members(*int -> *int)
external new.relation(int, int -> **int)
external close.relation(**int)
external new.table(-> pntr)                                         ! lib/tables.s
external entries(pntr -> int)
external key.of(pntr, int -> string)
external lookup(pntr, string -> int)
external number.of(pntr, string -> int)
external pieces(string, (string -> bool), bool -> *string)          ! lib/text.s
external starts.with(string, string -> bool)
external words.of(string -> *string)
external lines.of(string -> *string)
external counted(int, string -> string)
external cited(string -> string)
external read.text(string -> string)                                ! lib/files.s
external place(string, int -> string)
external fail(string, string)
external read.command(string, string, string, string)               ! lib/command.s
external given(string -> bool)
external value.of(string -> string)
external at.most.one.of(string)
external wrong.call(string)
external write.grid(int, int, (int, int -> string))                 ! lib/layout.s
external is.nonterminal(pntr, int -> bool)                          ! lib/grammars.s
external name.of(pntr, int -> string)
external line.of(pntr, int -> int)
external set.text(pntr, *int -> string)
external alternative.text(pntr, int -> string)
external write.grammar(pntr)
external analyse(pntr -> pntr)                                      ! lib/analysis.s
external nullable.symbols(pntr -> *int)
external first.of(pntr, *int, int, *int -> *int)
external given.grammar(-> pntr)                                     ! lib/sentences.s
external given.sentence(-> *string)
external token.at(pntr, *string, int -> int)
external trace.window(-> int)
external input.text(*string, int -> string)
external write.steps(pntr)
external write.rejection(pntr, *string, int, *int)
external without.left.recursion(pntr -> pntr)                       ! lib/rewriting.s
external factored(pntr -> pntr)
external chomsky.form(pntr -> pntr)                                 ! lib/chomsky.s
external parse.by.cyk(pntr, *string -> bool)

structure alternative(cint head; c*int body; cint line)
structure grammar(cstring source; cpntr names; cint nonterminals, symbols
                  c*pntr alternatives; c**int choices)
structure analysis(c*int nullable; c**int begins, first, follow)
structure step(cstring stack.shown, input.shown, action)

let help = "Usage: grammar [OPTION]... FILE
Show the nullable, FIRST, FOLLOW and director sets of the grammar in FILE, its LL(1) table and its
conflicts. FILE is - for standard input.

A grammar has one rule a line, with blanks between symbols:  A -> x B | ''|'' | eps
A line that starts with | adds alternatives, and one that starts with # is a comment.

  --ebnf                read [ ], { } and ( ) as extended BNF, as for a FILE named *.ebnf

Rewrite the grammar, in this order, and print it as a grammar file unless told what to do with it:
  --plain               only turn extended BNF into plain rules
  --no-left-recursion   remove left recursion
  --factor              factor out common prefixes
  --chomsky             convert to Chomsky normal form

What to do:
  --report              show the sets, the table and the conflicts (the default)
  --conflicts           show only the conflicts
  --parse SENTENCE      parse terminals separated by blanks, with the LL(1) table
  --parse-file FILE     the same, taking the sentence from a file
  --cyk                 with either of those, use the CYK method, which serves any grammar
  --closure             FILE holds not a grammar but pairs such as 1-2: close them transitively
  --help                show this

The status is 1 for bad input or a rejected sentence, and 2 for a wrong call.
"

! ---- The LL(1) table ----

! directors(n) is the set of tokens on which to choose alternative n. predictions(A, t) is a row of
! the alternatives of A that have t among their directors.
structure predictor(c**int directors; c***int predictions; cint cells.filled, conflicts)

procedure make.predictor(cpntr g, facts -> pntr)
begin
    let sets = vector 0::upb(g(alternatives)) of new.set(0)
    let cells = vector 1::g(nonterminals), 0::g(symbols) of new.row(0)
    let filled := 0
    let clashes := 0
    for n = 1 to upb(g(alternatives)) do
    begin
        let a = g(alternatives, n, head)
        sets(n) := first.of(facts, g(alternatives, n, body), 1, facts(follow, a))
        let tokens = members(sets(n))
        for i = 1 to upb(tokens) do
        begin
            let cell = joined(cells(a, tokens(i)), row.of(n))
            cells(a, tokens(i)) := cell
            if upb(cell) = 1 do filled := filled + 1
            if upb(cell) = 2 do clashes := clashes + 1
        end
    end
    predictor(sets, cells, filled, clashes)
end

procedure write.sets(cpntr g, facts, ll)
begin
    procedure cell(cint row, column -> string)
        case column of
        0       : iformat(row + 1)
        1       : alternative.text(g, row + 1)
        default : set.text(g, ll(directors, row + 1))

    procedure write.each(cstring title; c**int sets)
    begin
        write "'n"
        for a = 1 to g(nonterminals) do
            write title, "(", name.of(g, a), ") = ", set.text(g, sets(a)), "'n"
    end

    let left.recursive = new.set(g(symbols))
    for a = 1 to g(nonterminals) do
        if has(facts(begins, a), a) do include(left.recursive, a)

    write "Nullable: ", set.text(g, facts(nullable)), "'n"
    write "Left-recursive: ", set.text(g, left.recursive), "'n"
    write.each("FIRST", facts(first))
    write.each("FOLLOW", facts(follow))
    write "'nAlternatives and their director sets'n"
    write.grid(upb(g(alternatives)) - 1, 2, cell)
end

procedure write.table(cpntr g, ll)
begin
    procedure cell(cint a, column -> string)
    begin
        let t = g(nonterminals) + column
        if a = 0 then (if column = 0 then "" else name.of(g, t))
        else if column = 0 then name.of(g, a) else
        begin
            let row = ll(predictions, a, t)
            let text := if upb(row) = 0 then "." else iformat(row(1))
            for i = 2 to upb(row) do text := text ++ "/" ++ iformat(row(i))
            text
        end
    end

    write "'nLL(1) table'n"
    write.grid(g(nonterminals), g(symbols) - g(nonterminals), cell)
    write "'n"
end

procedure write.conflicts(cpntr g, ll)
begin
    for a = 1 to g(nonterminals) do
        for t = g(nonterminals) + 1 to g(symbols) do
        begin
            let rivals = ll(predictions, a, t)
            if upb(rivals) > 1 do
            begin
                write "Conflict at (", name.of(g, a), ", ", name.of(g, t), "): alternatives ",
                      row.text(rivals), "'n"
                for i = 1 to upb(rivals) do
                    write iformat(rivals(i)) : 6, "  ", alternative.text(g, rivals(i)), "'n"
            end
        end
    write if ll(conflicts) = 0 then "LL(1): " else "Not LL(1): ",
          counted(ll(conflicts), "conflict"), ", ", counted(ll(cells.filled), "cell"), " filled'n"
end

procedure report(cpntr g; cbool in.full)
begin
    let facts = analyse(g)
    let ll = make.predictor(g, facts)
    if in.full do { write.sets(g, facts, ll); write.table(g, ll) }
    write.conflicts(g, ll)
    if lookup(g(names), "[") > 0 or lookup(g(names), "{") > 0 do
        write "Brackets were read as terminals; --ebnf reads them as extended BNF.'n"
end

! ---- Predictive parsing ----

! The stack holds the symbols that the rest of the input has yet to match.
structure goal(cint symbol; cpntr below)

procedure stack.text(cpntr g, stack -> string)
begin
    let text := name.of(g, stack(symbol))
    let rest := stack(below)
    for i = 2 to trace.window do
        if rest ~= nil do { text := text ++ " " ++ name.of(g, rest(symbol)); rest := rest(below) }
    if rest = nil then text else text ++ " ..."
end

! The tokens that could come next. The $ at the foot of the stack is never nullable.
procedure acceptable.tokens(cpntr g, facts, stack -> *int)
begin
    let set = new.set(g(symbols))
    let rest := stack
    repeat unite(set, facts(first, rest(symbol)))
    while has(facts(nullable), rest(symbol)) do rest := rest(below)
    set
end

procedure require.no.conflicts(cpntr g, ll)
    for a = 1 to g(nonterminals) do
        for t = g(nonterminals) + 1 to g(symbols) do
            if upb(ll(predictions, a, t)) > 1 do
                fail(place(g(source), line.of(g, a)),
                     "the grammar is not LL(1): it has " ++ counted(ll(conflicts), "conflict") ++
                     ", the first at (" ++ name.of(g, a) ++ ", " ++ name.of(g, t) ++
                     "); --cyk parses with any grammar")

procedure parse.by.prediction(cpntr g; c*string sentence -> bool)
begin
    let facts = analyse(g)
    let ll = make.predictor(g, facts)
    require.no.conflicts(g, ll)

    let stack := goal(1, goal(g(symbols), nil))
    let position := 1
    let used := ""
    let steps = new.list
    procedure note(cstring what)
        append(steps, step(stack.text(g, stack), input.text(sentence, position), what))

    ! A bad token can first cause empty alternatives to be chosen, which throws possibilities away.
    ! So what could have stood in its place comes from the stack as the last match left it.
    let after.last.match := stack
    let stuck := false
    while stack ~= nil and ~stuck do
    begin
        let top = stack(symbol)
        let token = token.at(g, sentence, position)
        if top = token then
        begin
            note(if top = g(symbols) then "accept" else "match " ++ name.of(g, top))
            stack := stack(below)
            after.last.match := stack
            position := position + 1
        end
        else if is.nonterminal(g, top) and upb(ll(predictions, top, token)) = 1 then
        begin
            let n = ll(predictions, top, token, 1)
            note(iformat(n) ++ ": " ++ alternative.text(g, n))
            used := used ++ " " ++ iformat(n)
            stack := stack(below)
            let row = g(alternatives, n, body)
            for i = upb(row) to 1 by -1 do stack := goal(row(i), stack)
        end
        else { note("error"); stuck := true }
    end

    write.steps(steps)
    write "Alternatives used:", used, "'n"
    if stuck
    then write.rejection(g, sentence, position, acceptable.tokens(g, facts, after.last.match))
    else write "Accepted'n"
    ~stuck
end

! ---- Warshall's algorithm by itself ----

structure pair(cint origin, target)

! The pairs in a file, with their members numbered by the table things.
procedure read.pairs(cstring path; cpntr things -> pntr)
begin
    procedure is.hyphen(cstring ch -> bool); ch = "-"

    let pairs = new.list
    let lines = lines.of(read.text(path))
    for n = 1 to upb(lines) do
    begin
        let words = words.of(lines(n))
        if upb(words) > 0 and ~starts.with(words(1), "#") do
            for i = 1 to upb(words) do
            begin
                let half = pieces(words(i), is.hyphen, true)
                if upb(half) ~= 2 or half(1) = "" or half(2) = "" do
                    fail(place(path, n), "expected a pair such as 1-2, found " ++ cited(words(i)))
                append(pairs, pair(number.of(things, half(1)), number.of(things, half(2))))
            end
    end
    pairs
end

procedure write.closure(cstring path)
begin
    let things = new.table
    let pairs = read.pairs(path, things)
    let n = entries(things)
    let original = new.relation(n, n)
    let closed = new.relation(n, n)
    for i = 1 to size(pairs) do include(original(nth(pairs, i)(origin)), nth(pairs, i)(target))
    for i = 1 to n do unite(closed(i), original(i))
    close.relation(closed)

    procedure write.pairs(cstring title; (int, int -> bool) chosen)
    begin
        let count := 0
        let text := ""
        for i = 1 to n do
            for j = 1 to n do
                if chosen(i, j) do
                begin
                    count := count + 1
                    text := text ++ " " ++ key.of(things, i) ++ "-" ++ key.of(things, j)
                end
        write title, " ", counted(count, "pair"), ":", text, "'n"
    end

    procedure in.original(cint i, j -> bool); has(original(i), j)
    procedure in.closure(cint i, j -> bool); has(closed(i), j)
    procedure gained(cint i, j -> bool); in.closure(i, j) and ~in.original(i, j)
    write.pairs("Given", in.original)
    write.pairs("Closed to", in.closure)
    write.pairs("Gaining", gained)
end

! ---- The command ----

let rewritings = "--plain --no-left-recursion --factor --chomsky"
let parsing = "--parse --parse-file"

procedure rewritten(cpntr original -> pntr)
begin
    let g := original
    if given("--no-left-recursion") do g := without.left.recursion(g)
    if given("--factor") do g := factored(g)
    if given("--chomsky") and ~given("--cyk") do        ! CYK does this for itself
    begin
        let loses.empty = has(nullable.symbols(g), 1)
        g := chomsky.form(g)
        write "# Chomsky form: ", counted(g(nonterminals), "nonterminal"), ", ",
              counted(upb(g(alternatives)), "alternative"), "'n"
        if loses.empty do write "# The empty sentence is lost.'n"
    end
    g
end

procedure parse(cpntr g -> bool)
    if given("--cyk") then
    begin
        let accepted = parse.by.cyk(g, given.sentence)
        write if accepted then "Accepted'n" else "Rejected'n"
        accepted
    end
    else parse.by.prediction(g, given.sentence)

read.command("grammar", help, rewritings ++ " --ebnf --report --conflicts --cyk --closure", parsing)
at.most.one.of("--report --conflicts --closure " ++ parsing)
if given("--cyk") and ~given(parsing) do wrong.call("--cyk needs --parse or --parse-file")
if given("--closure") and given(rewritings) do wrong.call("--closure has no grammar to rewrite")

if given("--closure") then write.closure(value.of("FILE")) else
begin
    let g = rewritten(given.grammar)
    case true of
    given(parsing)                        : if ~parse(g) do exit(1)
    given("--conflicts")                  : report(g, false)
    given("--report"), ~given(rewritings) : report(g, true)
    default                               : write.grammar(g)
end
