! Reads a grammar file, plain or in extended BNF. Each bracket of extended BNF becomes a new
! nonterminal, so everything else sees only plain grammars.

external new.list(-> pntr)                                          ! lists.s
external size(pntr -> int)
external nth(pntr, int -> pntr)
external append(pntr, pntr)
external append.all(pntr, pntr)
external new.row(int -> *int)                                       ! rows.s
external row.of(int -> *int)
external joined(*int, *int -> *int)
external new.table(-> pntr)                                         ! tables.s
external lookup(pntr, string -> int)
external number.of(pntr, string -> int)
external enter(pntr, string)
external is.blank(string -> bool)                                   ! text.s
external byte.at(string, int -> string)
external between(string, int, int -> string)
external starts.with(string, string -> bool)
external ends.with(string, string -> bool)
external words.of(string -> *string)
external lines.of(string -> *string)
external among(string, string -> bool)
external cited(string -> string)
external read.text(string -> string)                                ! files.s
external place(string, int -> string)
external warn(string, string)
external fail(string, string)
external make.grammar(string, pntr, pntr -> pntr)                   ! grammars.s
external unused.name(pntr, string -> string)

structure alternative(cint head; c*int body; cint line)

! The kind of a token is "name", "quoted", "end" (of a rule), or a mark such as "->" or "|".
structure token(cstring kind, spelling; cint token.line)

let brackets = "( ) [ ] { }"

! The tokens of a file, with an "end" after each rule and its continuation lines.
procedure grammar.tokens(cstring path; cbool extended -> pntr)
begin
    let tokens = new.list

    procedure end.rule
        if size(tokens) > 0 do
            append(tokens, token("end", "", nth(tokens, size(tokens))(token.line)))

    procedure scan.line(cstring text; cint n)
    begin
        let i := 1
        procedure here(-> string); byte.at(text, i)
        procedure in.word(-> bool); here ~= "" and ~is.blank(here)
        procedure at.mark(-> bool); extended and (here = "|" or among(here, brackets))
        procedure at.quote(-> bool); here = "''" or extended and here = "'""
        procedure skip.blanks; while is.blank(here) do i := i + 1

        ! In extended BNF a mark may follow at once, so the first closing quote ends the symbol.
        procedure quoted.terminal(-> pntr)
        begin
            let start = i
            let quote = here
            repeat i := i + 1
            while in.word and ~(extended and i > start + 2 and text(i - 1|1) = quote)
            let word = between(text, start, i - 1)
            if length(word) < 3 or ~ends.with(word, quote) do
                fail(place(path, n),
                     cited(word) ++ " needs a closing quote, after a symbol that has no blanks")
            token("quoted", between(word, 2, length(word) - 1), n)
        end

        procedure bare.word(-> pntr)
        begin
            let start = i
            if at.mark then i := i + 1 else while in.word and ~at.mark do i := i + 1
            let word = between(text, start, i - 1)
            let is.mark = among(word, "-> | eps $") or extended and among(word, brackets)
            token(if is.mark then word else "name", word, n)
        end

        skip.blanks
        if here ~= "" and here ~= "#" do
        begin
            case true of
            here ~= "|"      : end.rule
            size(tokens) = 0 : fail(place(path, n), "there is no rule for this | to add to")
            default          : if ~extended and words.of(text)(1) ~= "|" do
                                   fail(place(path, n), "put a blank after the first |")
            while here ~= "" do
            begin
                append(tokens, if at.quote then quoted.terminal else bare.word)
                skip.blanks
            end
        end
    end

    let lines = lines.of(read.text(path))
    for n = 1 to upb(lines) do scan.line(lines(n), n)
    if size(tokens) = 0 do
        fail(place(path, 1), "there are no rules; a rule looks like A -> x y | z")
    end.rule
    tokens
end

procedure read.grammar(cstring path; cbool extended -> pntr)
begin
    let tokens = grammar.tokens(path, extended)
    let position := 1
    procedure current(-> pntr); nth(tokens, position)
    procedure advance; position := position + 1
    procedure error(cstring message); fail(place(path, current(token.line)), message)

    ! A symbol may be used before its rule, so every name must be known before parsing starts.
    let heads = new.table
    let spellings = new.table
    for i = 1 to size(tokens) do
    begin
        enter(spellings, nth(tokens, i)(spelling))
        if i > 1 and nth(tokens, i)(kind) = "->" do enter(heads, nth(tokens, i - 1)(spelling))
    end

    ! 'x' and x are one terminal. It keeps its quotes only if it would be misread without them.
    procedure symbol.for(cpntr t -> int)
    begin
        let word = t(spelling)
        let needs.quotes = t(kind) = "quoted" and
            (among(word, "-> | eps $") or starts.with(word, "''") or lookup(heads, word) > 0 or
             extended and among(word, brackets))
        number.of(spellings, if needs.quotes then "''" ++ word ++ "''" else word)
    end

    let rule.name := ""
    let brackets.seen := 0                  ! in this rule
    let drafts = new.list

    forward bracket(pntr -> pntr)

    ! sequence = "eps" | element {element}        element = name | quoted | bracket
    procedure sequence(cpntr helpers -> *int)
    begin
        let elements = new.list
        let empty = current(kind) = "eps"
        if empty do advance
        while among(current(kind), "name quoted ( [ {") do
            if among(current(kind), "name quoted")
            then { append(elements, current); advance }
            else append(elements, bracket(helpers))

        case true of
        current(kind) = "->" :
            error("a second -> in one rule: start a new line, or write ''->'' for a terminal")
        current(kind) = "$" :
            error("$ is the end of input, which no rule may use: write ''$'' for a terminal")
        current(kind) = "eps", empty and size(elements) > 0 :
            error("eps must be an alternative by itself: write ''eps'' for a terminal")
        ~empty and size(elements) = 0 :
            error("an alternative is missing: write eps for the empty one")
        default : {}

        let row = new.row(size(elements))
        for i = 1 to upb(row) do row(i) := symbol.for(nth(elements, i))
        row
    end

    ! choice = sequence {"|" sequence}
    ! Gives each alternative to the nonterminal a, with suffix added, and then the helpers' rules.
    procedure choice(cint a; c*int suffix; cbool optional; cpntr into)
    begin
        let helpers = new.list
        let first.line = current(token.line)
        repeat
        begin
            let where = current(token.line)
            append(into, alternative(a, joined(sequence(helpers), suffix), where))
        end
        while current(kind) = "|" do advance
        if optional do append(into, alternative(a, new.row(0), first.line))
        append.all(into, helpers)
    end

    ! bracket = "(" choice ")" | "[" choice "]" | "{" choice "}"
    ! These become N -> x, N -> x | eps and N -> x N | eps. The result is a token that names N.
    procedure bracket(cpntr helpers -> pntr)
    begin
        let opener = current
        let closer = case opener(kind) of "(" : ")"; "[" : "]"; default : "}"
        let purpose = case opener(kind) of "(" : ".group"; "[" : ".option"; default : ".repeat"
        brackets.seen := brackets.seen + 1
        let name = unused.name(spellings, rule.name ++ purpose ++ iformat(brackets.seen))
        let a = number.of(spellings, name)
        advance
        choice(a, if closer = "}" then row.of(a) else new.row(0), closer ~= ")", helpers)
        if current(kind) ~= closer do
            error("expected " ++ closer ++ " to close the " ++ opener(kind) ++ " of line " ++
                  iformat(opener(token.line)))
        advance
        token("name", name, opener(token.line))
    end

    ! rule = name "->" choice end
    procedure rule
    begin
        let first = current
        if first(kind) ~= "name" do
            error("a rule must start with the name of a nonterminal, not " ++
                  (if first(kind) = "quoted" then "a quoted terminal" else first(spelling)))
        advance
        if current(kind) ~= "->" do
            error("expected -> after " ++ cited(first(spelling)) ++
                  ", with blanks between all symbols")
        advance
        rule.name := first(spelling)
        brackets.seen := 0
        choice(symbol.for(first), new.row(0), false, drafts)
        if current(kind) ~= "end" do
            error("this " ++ current(kind) ++ " closes nothing: write ''" ++ current(kind) ++
                  "'' for a terminal")
        advance
    end

    ! a|b is a valid terminal, but is much more likely to be two alternatives.
    procedure check.spacing(cpntr t)
    begin
        let word = t(spelling)
        let bar = find.substr(word, "|")
        if t(kind) = "name" and bar > 0 and
           (letter(byte.at(word, bar - 1)) or letter(byte.at(word, bar + 1))) do
            warn(place(path, t(token.line)),
                 cited(word) ++ " is one symbol; a | between alternatives needs blanks round it")
    end

    while position <= size(tokens) do rule
    for i = 1 to size(tokens) do check.spacing(nth(tokens, i))
    make.grammar(path, spellings, drafts)
end
