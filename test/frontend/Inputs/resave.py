"""resave.py: writes one program into the current folder, in each way that it might be saved."""

from pathlib import Path

TEXT = '! café\nlet s = "a\nb"\nif length(s) ≠ 2 do write s, line.number : 2\n'
PLAIN = TEXT.replace("≠", "~=")

for name, data in {
    "utf-8": TEXT.encode(),
    "crlf": TEXT.replace("\n", "\r\n").encode(),
    "cr": TEXT.replace("\n", "\r").encode(),
    "no-last-line-end": TEXT.rstrip().encode(),
    "utf-8-mark": TEXT.encode("utf-8-sig"),
    "utf-16-le": ("\ufeff" + TEXT.replace("\n", "\r\n")).encode("utf-16-le"),
    "utf-16-be": ("\ufeff" + TEXT).encode("utf-16-be"),
    "utf-32": TEXT.encode("utf-32"),
    "latin-1": PLAIN.encode("latin-1"),
    "no-break-spaces": TEXT.replace(" ", "\xa0").encode(),
    "latin-1-no-break-spaces": PLAIN.replace(" ", "\xa0").encode("latin-1"),
    "form-feeds": TEXT.replace("let", "\flet").replace("\nif", "\n\fif").encode(),
    "ctrl-z": (TEXT + "\x1a").encode(),
    "padded": (TEXT + "\x1a" * 100 + "\0" * 100).encode(),
    "script": ("#!/usr/bin/env -S salc --run" + TEXT[TEXT.index("\n"):]).encode(),
}.items():
    Path(name + ".s").write_bytes(data)
