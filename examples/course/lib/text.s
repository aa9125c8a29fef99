! Taking strings apart, and making any bytes fit to be shown.

procedure is.blank(cstring ch -> bool)
    ch = " " or ch = "'t" or ch = "'n" or ch = "'o" or ch = "'p"

! Byte i, or "" beyond either end, so that a scanner need not test for the end before each look.
procedure byte.at(cstring text; cint i -> string)
    if i >= 1 and i <= length(text) then text(i|1) else ""

! Bytes first to last. Unlike text(i|n), this allows an empty piece just past the end.
procedure between(cstring text; cint first, last -> string)
    if last < first then "" else text(first|last - first + 1)

procedure starts.with(cstring text, prefix -> bool)
    length(text) >= length(prefix) and between(text, 1, length(prefix)) = prefix

procedure ends.with(cstring text, suffix -> bool)
    length(text) >= length(suffix) and
    between(text, length(text) - length(suffix) + 1, length(text)) = suffix

! The pieces that separators part, as a row. Empty ones count only if keep.empty.
procedure pieces(cstring text; (string -> bool) separator; cbool keep.empty -> *string)
begin
    let found = vector 0::length(text) + 1 of ""
    let count := 0
    let start := 1
    for i = 1 to length(text) + 1 do
        if i > length(text) or separator(text(i|1)) do
        begin
            if i > start or keep.empty do
            begin
                count := count + 1
                found(count) := between(text, start, i - 1)
            end
            start := i + 1
        end
    let row = vector 0::count of ""
    for i = 1 to count do row(i) := found(i)
    row
end

procedure words.of(cstring text -> *string); pieces(text, is.blank, false)

procedure lines.of(cstring text -> *string)
begin
    procedure is.line.end(cstring ch -> bool); ch = "'n"
    pieces(text, is.line.end, true)
end

! Whether word is one of the words of choices, which have one space between them.
procedure among(cstring word, choices -> bool)
    word ~= "" and find.substr(word, " ") = 0 and
    find.substr(" " ++ choices ++ " ", " " ++ word ++ " ") > 0

! Whether word is digits, perhaps after a sign.
procedure is.numeral(cstring word -> bool)
begin
    let first = if among(byte.at(word, 1), "+ -") then 2 else 1
    let i := first
    while digit(byte.at(word, i)) do i := i + 1
    i > first and i > length(word)
end

! A real, since int overflow would stop the program: ask fits.int before truncating it.
procedure numeral.value(cstring word -> real)
begin
    let value := 0.0
    for i = 1 to length(word) do
        if digit(word(i|1)) do value := value * 10 + (decode(word(i|1)) - decode("0"))
    if starts.with(word, "-") then -value else value
end

procedure fits.int(creal value -> bool); value >= -maxint - 1 and value <= maxint

! "1 state", "2 states".
procedure counted(cint n; cstring noun -> string)
    iformat(n) ++ " " ++ noun ++ (if n = 1 then "" else "s")

! How many bytes the UTF-8 character at i takes, or 0 if no valid one starts there.
procedure character.length(cstring text; cint i -> int)
begin
    procedure within(cint offset, low, high -> bool)
        i + offset <= length(text) and
        decode(text(i + offset|1)) >= low and decode(text(i + offset|1)) <= high

    ! Four lead bytes narrow the range of the second, to rule out overlong and unused codes.
    let lead = decode(text(i|1))
    let low = case lead of 224 : 160; 240 : 144; default : 128
    let high = case lead of 237 : 159; 244 : 143; default : 191
    case true of
    lead < 128                          : 1
    ~within(0, 194, 244),
    ~within(1, low, high)               : 0
    lead < 224                          : 2
    ~within(2, 128, 191)                : 0
    lead < 240                          : 3
    within(3, 128, 191)                 : 4
    default                             : 0
end

! The text with \n, \t or \xHH for each control byte and each byte that is not valid UTF-8.
procedure visible(cstring text -> string)
begin
    procedure hex(cint n -> string); "0123456789abcdef"(n + 1|1)

    let result := ""
    let i := 1
    while i <= length(text) do
    begin
        let byte = decode(text(i|1))
        let bytes = character.length(text, i)
        result := result ++ (case true of
            text(i|1) = "'n"                 : "\n"
            text(i|1) = "'t"                 : "\t"
            byte < 32, byte = 127, bytes = 0 : "\x" ++ hex(byte div 16) ++ hex(byte rem 16)
            default                          : text(i|bytes))
        i := i + (if bytes = 0 then 1 else bytes)
    end
    result
end

! Part of the input as a message should cite it: in quotes, and cut short if it is long.
procedure cited(cstring text -> string)
begin
    let longest = 40
    "'"" ++ (if length(text) > longest then visible(text(1|longest)) ++ "..." else visible(text)) ++
    "'""
end
