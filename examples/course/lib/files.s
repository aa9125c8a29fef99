! Reading a whole file, and reporting what is wrong with it.

external starts.with(string, string -> bool)                        ! text.s
external between(string, int, int -> string)

! S-algol has no name for standard error, but Unix has.
let standard.error = open("/dev/stderr", 1)

procedure complain(cstring message)
begin
    let errors = if standard.error = nullfile then s.o else standard.error
    flush(s.o)
    output errors, message, "'n"
    flush(errors)
end

! "FILE:LINE", or just the file for line 0.
procedure place(cstring path; cint line -> string)
    (if path = "-" then "<stdin>" else path) ++ (if line > 0 then ":" ++ iformat(line) else "")

procedure warn(cstring where, message); complain(where ++ ": warning: " ++ message)

! Does not return.
procedure fail(cstring where, message)
begin
    complain(where ++ ": error: " ++ message)
    exit(1)
end

procedure without.byte.order.mark(cstring text -> string)
    if starts.with(text, code(239) ++ code(187) ++ code(191))
    then between(text, 4, length(text)) else text

! All of a file, or of standard input if the path is "-", with each line end as one 'n.
procedure read.text(cstring path -> string)
begin
    let input = if path = "-" then s.i else open(path, 0)
    if input = nullfile do
        fail(path, "cannot open this file: it is missing, unreadable or a folder")

    let text := ""
    while ~eof(input) do
    begin
        let ch = read(input)
        if ch ~= "'o" then text := text ++ ch
        else if eof(input) or peek(input) ~= "'n" do text := text ++ "'n"
    end
    if input ~= s.i do close(input)

    if starts.with(text, code(255) ++ code(254)) or starts.with(text, code(254) ++ code(255)) do
        fail(place(path, 1), "this file is in UTF-16; save it as UTF-8")
    without.byte.order.mark(text)
end
