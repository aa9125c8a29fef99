! regex: turns a regular expression, or a file of token rules, into an NFA (lib/thompson.s), a DFA
! and a minimal DFA. It shows them, draws them, or runs the last on some text.
!
!     salc -O2 regex.s lib/*.s && ./regex samples/abb.regex

external new.list(-> pntr)                                          ! lib/lists.s
external size(pntr -> int)
external nth(pntr, int -> pntr)
external append(pntr, pntr)
external sort(pntr, (pntr, pntr -> bool))
external new.row(int -> *int)                                       ! lib/rows.s
external row.text(*int -> string)
external new.set(int -> *int)                                       ! lib/sets.s
external has(*int, int -> bool)
external include(*int, int)
external members(*int -> *int)
external new.table(-> pntr)                                         ! lib/tables.s
external entries(pntr -> int)
external number.of(pntr, string -> int)
external is.blank(string -> bool)                                   ! lib/text.s
external byte.at(string, int -> string)
external between(string, int, int -> string)
external words.of(string -> *string)
external lines.of(string -> *string)
external among(string, string -> bool)
external counted(int, string -> string)
external visible(string -> string)
external cited(string -> string)
external read.text(string -> string)                                ! lib/files.s
external place(string, int -> string)
external fail(string, string)
external read.command(string, string, string, string)               ! lib/command.s
external given(string -> bool)
external value.of(string -> string)
external values.of(string -> *string)
external at.most.one.of(string)
external wrong.call(string)
external write.grid(int, int, (int, int -> string))                 ! lib/layout.s
external dot.label(string -> string)
external parse.regex(string, int, string -> pntr)                   ! lib/thompson.s
external make.nfa(pntr, bool -> pntr)

structure nfa.state(cint index; cpntr edges; int accepts)
structure edge(cbool is.eps; c*int bytes; cpntr target)

let help = "Usage: regex [OPTION]... FILE
       regex [OPTION]... -e EXPRESSION
Show the NFA, the DFA and the minimal DFA for a regular expression or a set of token rules.

FILE holds one expression on one line, or several lines of rules:  NAME expression
It is - for standard input. A line that starts with # and a blank is a comment.
An expression is made of  | * + ? ( ) [a-z] [^a-z] . \n \t  and \ before any other byte.

  -e EXPRESSION    use this expression instead of a file
  --tokens         read FILE as rules even if it has only one line
  --nfa --dfa --minimal
                   show or draw only these machines
  --counts         show only how many states each has
  --dot            write them for Graphviz
  --match STRING   say whether the whole string is accepted; may be repeated
  --scan TEXT      split the file TEXT into tokens, dropping those named skip
  --help           show this

The status is 1 for bad input or a rejected string, and 2 for a wrong call.
"

let machines = "--nfa --dfa --minimal"
read.command("regex", help, machines ++ " --tokens --counts --dot", "-e --match --scan")
at.most.one.of("--counts --dot --match --scan")
at.most.one.of("-e FILE")
at.most.one.of("-e --tokens")
if given(machines) and given("--match --scan") do
    wrong.call("--match and --scan always run the minimal DFA")

! ---- Reading the rules ----

structure label(cstring name)

let trees = new.list
let token.names = new.list                  ! stays empty for a single expression

! rule = name blanks expression
procedure read.rule(cstring line, where)
begin
    let word = words.of(line)(1)
    let start := find.substr(line, word) + length(word)
    while is.blank(byte.at(line, start)) do start := start + 1
    if start > length(line) or ~(letter(word) or word(1|1) = "_") do
        fail(where, "expected a token rule, NAME expression, found " ++ cited(line))

    ! Blanks at the end of a line cannot be seen, so one counts only if it is escaped.
    let last := length(line)
    while is.blank(line(last|1)) do last := last - 1
    let backslashes := 0
    while line(last - backslashes|1) = "\" do backslashes := backslashes + 1
    if backslashes rem 2 = 1 and last < length(line) do last := last + 1

    append(token.names, label(word))
    append(trees, parse.regex(between(line, 1, last), start, where))
end

procedure read.file(cstring path)
begin
    let lines = lines.of(read.text(path))
    procedure matters(cint n -> bool)
    begin
        let words = words.of(lines(n))
        upb(words) > 0 and words(1) ~= "#"
    end

    let count := 0
    for n = 1 to upb(lines) do if matters(n) do count := count + 1
    if count = 0 do
        fail(place(path, 1), "there is no expression; write () for the empty string")
    for n = 1 to upb(lines) do
        if matters(n) do
            if count > 1 or given("--tokens --scan") then read.rule(lines(n), place(path, n))
            else append(trees, parse.regex(lines(n), 1, place(path, n)))
end

if given("-e") then append(trees, parse.regex(value.of("-e"), 1, "<expression>:1"))
else read.file(value.of("FILE"))

let for.tokens = size(token.names) > 0
procedure rule.name(cint n -> string); if for.tokens then nth(token.names, n)(name) else "match"

let nfa = make.nfa(trees, for.tokens)

! ---- The subset construction ----

! Bytes that no edge tells apart form one class, and a DFA needs only one move for each class.
! Classes are numbered from 1 in order of their lowest bytes.
let class.of = vector 0::255 of 1
let classes := 1

procedure split.classes(c*int set)
begin
    let renumbered = vector 1::classes, 0::1 of 0
    classes := 0
    for byte = 0 to 255 do
    begin
        let halves = renumbered(class.of(byte))
        let side = if has(set, byte) then 1 else 0
        if halves(side) = 0 do { classes := classes + 1; halves(side) := classes }
        class.of(byte) := halves(side)
    end
end

for n = 1 to size(nfa) do
    for k = 1 to size(nth(nfa, n)(edges)) do
    begin
        let e = nth(nth(nfa, n)(edges), k)
        if ~e(is.eps) do split.classes(e(bytes))
    end

! A DFA is a list of these. parts is a row of the states of the machine before that this one stands
! for. rule is the one it accepts, or 0. moves has a state or dead for each class.
structure dfa.state(c*int parts; cint rule; c*int moves)
let dead = -1

procedure state(cpntr machine; cint n -> pntr); nth(machine, n + 1)

procedure subset.dfa(-> pntr)
begin
    let dfa = new.list
    let subsets = new.table

    ! Stamping a state with the number of the search saves clearing a set for each one.
    let stamp = new.row(size(nfa))
    let search := 0

    ! The DFA state for the eps-closure of a list of NFA states.
    procedure state.for(cpntr seeds -> int)
    begin
        let reached = new.list
        search := search + 1
        procedure reach(cpntr s)
            if stamp(s(index)) ~= search do { stamp(s(index)) := search; append(reached, s) }

        for i = 1 to size(seeds) do reach(nth(seeds, i))
        let done := 0
        while done < size(reached) do
        begin
            done := done + 1
            let out = nth(reached, done)(edges)
            for k = 1 to size(out) do if nth(out, k)(is.eps) do reach(nth(out, k)(target))
        end

        ! States are made rule by rule, so the first to accept has the earliest rule.
        procedure lower(cpntr a, b -> bool); a(index) < b(index)
        sort(reached, lower)
        let subset = new.row(size(reached))
        let accepted := 0
        for i = 1 to size(reached) do
        begin
            subset(i) := nth(reached, i)(index)
            if accepted = 0 do accepted := nth(reached, i)(accepts)
        end
        let n = number.of(subsets, row.text(subset))
        if n > size(dfa) do append(dfa, dfa.state(subset, accepted, new.row(classes)))
        n - 1
    end

    procedure move(c*int subset; cint byte -> int)
    begin
        let seeds = new.list
        for i = 1 to upb(subset) do
        begin
            let out = state(nfa, subset(i))(edges)
            for k = 1 to size(out) do
                if has(nth(out, k)(bytes), byte) do append(seeds, nth(out, k)(target))
        end
        if size(seeds) = 0 then dead else state.for(seeds)
    end

    let sample = new.row(classes)
    for byte = 0 to 255 do sample(class.of(byte)) := byte

    let start = new.list
    append(start, state(nfa, 0))
    let n := state.for(start)
    while n < size(dfa) do
    begin
        let s = state(dfa, n)
        for class = 1 to classes do s(moves, class) := move(s(parts), sample(class))
        n := n + 1
    end
    dfa
end

! ---- Minimising ----

procedure minimised(cpntr dfa -> pntr)
begin
    let group := new.row(size(dfa))
    let groups := 1

    procedure group.moves(cpntr s -> *int)
    begin
        let row = new.row(classes)
        for class = 1 to classes do
            row(class) := if s(moves, class) = dead then dead else group(s(moves, class))
        row
    end

    ! Two states stay together only if they accept the same rule and move to the same groups.
    ! Numbering the groups by their first states keeps the DFA's breadth-first order.
    procedure some.group.splits(-> bool)
    begin
        let behaviours = new.table
        let finer = new.row(size(dfa))
        for n = 0 to size(dfa) - 1 do
        begin
            let s = state(dfa, n)
            let behaviour = iformat(s(rule)) ++ ":" ++ row.text(group.moves(s))
            finer(n) := number.of(behaviours, behaviour) - 1
        end
        let before = groups
        group := finer
        groups := entries(behaviours)
        groups > before
    end

    while some.group.splits do {}

    let count = new.row(groups)
    for n = 0 to size(dfa) - 1 do count(group(n)) := count(group(n)) + 1
    let minimal = new.list
    let filled = new.row(groups)
    for n = 0 to size(dfa) - 1 do
    begin
        let s = state(dfa, n)
        let k = group(n)
        if k = size(minimal) do
            append(minimal, dfa.state(new.row(count(k)), s(rule), group.moves(s)))
        filled(k) := filled(k) + 1
        state(minimal, k)(parts, filled(k)) := n
    end
    minimal
end

! ---- Showing the machines ----

! A set of bytes as a single byte or a class, whichever way round is shorter.
procedure bytes.text(c*int set -> string)
begin
    procedure shown(cint byte -> string)
        (if among(code(byte), "\ ] ^ -") then "\" else "") ++ visible(code(byte))

    let row = members(set)
    let negated = upb(row) > 128 and upb(row) < 256
    procedure listed(cint byte -> bool); byte >= 0 and byte <= 255 and has(set, byte) ~= negated

    let text := ""
    for byte = 0 to 255 do
        if listed(byte) do
            if ~listed(byte - 1) or ~listed(byte + 1) then text := text ++ shown(byte)
            else if ~listed(byte - 2) do text := text ++ "-"
    if upb(row) = 1 and row(1) ~= decode(" ") then visible(code(row(1)))
    else (if negated then "[^" else "[") ++ text ++ "]"
end

! Calls visit(label, state) for each way out of a state of either kind.
procedure each.arrow(cpntr s; (string, int) visit)
    if s is nfa.state then
        for k = 1 to size(s(edges)) do
        begin
            let e = nth(s(edges), k)
            visit(if e(is.eps) then "eps" else bytes.text(e(bytes)), e(target, index))
        end
    else
    begin
        ! Classes that lead to the same state share one arrow.
        let drawn = vector 1::classes of false
        for class = 1 to classes do
            if s(moves, class) ~= dead and ~drawn(class) do
            begin
                let set = new.set(255)
                for byte = 0 to 255 do
                    if s(moves, class.of(byte)) = s(moves, class) do
                        { include(set, byte); drawn(class.of(byte)) := true }
                visit(bytes.text(set), s(moves, class))
            end
    end

procedure accepted.by(cpntr s -> int); if s is nfa.state then s(accepts) else s(rule)

procedure write.count(cstring title; cpntr machine)
    write title, ": ", counted(size(machine), "state"), "'n"

procedure write.machine(cstring title; cpntr machine)
begin
    procedure cell(cint n, column -> string)
    begin
        let s = state(machine, n)
        let arrows := ""
        procedure add(cstring text; cint next)
            arrows := arrows ++ (if arrows = "" then "" else ", ") ++
                      text ++ " -> " ++ iformat(next)

        case column of
        0       : iformat(n)
        1       : if s is dfa.state then "{" ++ row.text(s(parts)) ++ "}" else ""
        2       : if accepted.by(s) = 0 then ""
                  else if for.tokens then "accepts " ++ visible(rule.name(accepted.by(s)))
                  else "accepts"
        default : { each.arrow(s, add); arrows }
    end

    write.count(title, machine)
    write.grid(size(machine) - 1, 3, cell)
    write "'n"
end

procedure draw.machine(cstring title; cpntr machine)
begin
    procedure node(cstring suffix -> string); dot.label(title ++ " " ++ suffix)

    write "  subgraph ", dot.label("cluster " ++ title), " {'n    label=", dot.label(title), ";'n"
    write "    ", node("start"), " [shape=point];'n"
    write "    ", node("start"), " -> ", node("0"), ";'n"
    for n = 0 to size(machine) - 1 do
    begin
        let accepted = accepted.by(state(machine, n))
        let caption = if accepted > 0 and for.tokens then " " ++ rule.name(accepted) else ""
        write "    ", node(iformat(n)), " [label=", dot.label(iformat(n) ++ caption),
              if accepted > 0 then ", peripheries=2];'n" else "];'n"

        procedure draw(cstring text; cint next)
            write "    ", node(iformat(n)), " -> ", node(iformat(next)),
                  " [label=", dot.label(text), "];'n"
        each.arrow(state(machine, n), draw)
    end
    write "  }'n"
end

! A DFA can be exponentially larger than its NFA, so it is built only if it is wanted.
procedure each.chosen.machine((string, pntr) use)
begin
    procedure chosen(cstring option -> bool); given(option) or ~given(machines)
    if chosen("--nfa") do use("NFA", nfa)
    if chosen("--dfa --minimal") do
    begin
        let dfa = subset.dfa
        if chosen("--dfa") do use("DFA", dfa)
        if chosen("--minimal") do use("Minimal DFA", minimised(dfa))
    end
end

! ---- Running a DFA ----

procedure after(cpntr dfa; cint n; cstring ch -> int); state(dfa, n)(moves, class.of(decode(ch)))

procedure match(cpntr dfa; c*string strings)
begin
    let all.accepted := true
    for k = 1 to upb(strings) do
    begin
        let n := 0
        for i = 1 to length(strings(k)) do if n ~= dead do n := after(dfa, n, strings(k)(i|1))
        let accepted = if n = dead then 0 else state(dfa, n)(rule)
        write if accepted > 0 then "Accepted '"" else "Rejected '"", visible(strings(k)), "'""
        write if accepted > 0 and for.tokens then " as " ++ rule.name(accepted) else "", "'n"
        if accepted = 0 do all.accepted := false
    end
    if ~all.accepted do exit(1)
end

procedure scan(cpntr dfa; cstring path)
begin
    let text = read.text(path)
    let start := 1
    let line := 1
    let line.start := 1
    while start <= length(text) do
    begin
        ! Run until the DFA dies, then go back to where it last accepted.
        let n := 0
        let i := start
        let winner := 0
        let last := 0
        while n ~= dead and i <= length(text) do
        begin
            n := after(dfa, n, text(i|1))
            if n ~= dead and state(dfa, n)(rule) > 0 do { winner := state(dfa, n)(rule); last := i }
            i := i + 1
        end

        let column = iformat(start - line.start + 1)
        if winner = 0 do
            fail(place(path, line) ++ ":" ++ column,
                 "no rule matches at " ++ cited(between(text, start, length(text))))
        if rule.name(winner) ~= "skip" do
            write iformat(line), ":", column, " ", rule.name(winner), " ",
                  visible(between(text, start, last)), "'n"
        for k = start to last do if text(k|1) = "'n" do { line := line + 1; line.start := k + 1 }
        start := last + 1
    end
end

case true of
given("--match")  : match(minimised(subset.dfa), values.of("--match"))
given("--scan")   : scan(minimised(subset.dfa), value.of("--scan"))
given("--counts") : each.chosen.machine(write.count)
given("--dot")    : begin
                        write "digraph regex {'n  rankdir=LR;'n  node [shape=circle];'n"
                        each.chosen.machine(draw.machine)
                        write "}'n"
                    end
default           : each.chosen.machine(write.machine)
