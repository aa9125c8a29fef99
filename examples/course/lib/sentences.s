! What grammar and lr share in parsing: the grammar and sentence named on the command line, the
! trace and the verdict.

external size(pntr -> int)                                          ! lists.s
external nth(pntr, int -> pntr)
external members(*int -> *int)                                      ! sets.s
external lookup(pntr, string -> int)                                ! tables.s
external between(string, int, int -> string)                        ! text.s
external starts.with(string, string -> bool)
external ends.with(string, string -> bool)
external words.of(string -> *string)
external cited(string -> string)
external read.text(string -> string)                                ! files.s
external given(string -> bool)                                      ! command.s
external value.of(string -> string)
external write.grid(int, int, (int, int -> string))                 ! layout.s
external name.of(pntr, int -> string)                               ! grammars.s
external read.grammar(string, bool -> pntr)                         ! notation.s
external warn.of.useless.rules(pntr)                                ! analysis.s

structure grammar(cstring source; cpntr names; cint nonterminals, symbols
                  c*pntr alternatives; c**int choices)

! One line of the trace of a parse.
structure step(cstring stack.shown, input.shown, action)

procedure given.grammar(-> pntr)
begin
    let path = value.of("FILE")
    let g = read.grammar(path, given("--ebnf") or ends.with(path, ".ebnf"))
    warn.of.useless.rules(g)
    g
end

! The sentence, as a row of words.
procedure given.sentence(-> *string)
    words.of(if given("--parse") then value.of("--parse") else read.text(value.of("--parse-file")))

! Token n of a sentence as a symbol: $ after the last, and 0 for a word that is not a terminal.
! A word may be written with or without quotes, whichever way the grammar has it.
procedure token.at(cpntr g; c*string sentence; cint n -> int)
begin
    let symbol := if n > upb(sentence) then g(symbols) else 0
    procedure try(cstring spelling)
    begin
        let found = lookup(g(names), spelling)
        if symbol = 0 and found > g(nonterminals) and found < g(symbols) do symbol := found
    end

    if n <= upb(sentence) do
    begin
        let word = sentence(n)
        try("''" ++ word ++ "''")
        try(word)
        if starts.with(word, "''") and ends.with(word, "''") do
            try(between(word, 2, length(word) - 1))
    end
    symbol
end

! A trace shows only this much of the stack and the input, or its size would grow as their square.
procedure trace.window(-> int); 12

! The sentence from token n on.
procedure input.text(c*string sentence; cint n -> string)
begin
    let cut = upb(sentence) >= n + trace.window
    let text := ""
    for i = n to (if cut then n + trace.window - 1 else upb(sentence)) do
        text := text ++ sentence(i) ++ " "
    text ++ (if cut then "..." else "$")
end

procedure write.steps(cpntr steps)
begin
    procedure cell(cint row, column -> string)
    begin
        let s = if row = 0 then step("stack", "input", "action") else nth(steps, row)
        case column of 0 : s(stack.shown); 1 : s(input.shown); default : s(action)
    end
    write.grid(size(steps), 2, cell)
end

! "token 3, ...", or "the end".
procedure token.text(cpntr g; c*string sentence; cint n -> string)
    if n > upb(sentence) then "the end (token " ++ iformat(n) ++ ")"
    else "token " ++ iformat(n) ++ ", " ++ cited(sentence(n)) ++
         (if token.at(g, sentence, n) = 0 then ", which is not a terminal" else "")

procedure write.rejection(cpntr g; c*string sentence; cint n; c*int wanted)
begin
    let row = members(wanted)
    write "Rejected at ", token.text(g, sentence, n), ": "
    write if upb(row) = 0 then "nothing can stand there" else "expected "
    for i = 1 to upb(row) do write if i > 1 then " or " else "", name.of(g, row(i))
    write "'n"
end
