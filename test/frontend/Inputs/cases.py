"""cases.py SALC FILE [--update]: checks that each program in FILE gets exactly its messages.

A line `--- TITLE` starts a program, and the lines that start with `> ` are its messages, without
the file name or the source lines. --update writes the messages that salc gives into FILE.
"""

import difflib
import re
import subprocess
import sys
from pathlib import Path


def with_messages(salc, case):
    title, *lines = [line for line in case.splitlines() if not line.startswith("> ")]
    source = "\n".join(lines).rstrip("\n") + "\n"
    result = subprocess.run([salc, "-fsyntax-only", "-"], input=source, capture_output=True,
                            encoding="utf-8", timeout=60)
    messages = re.findall(r"^<stdin>:(.*)$", result.stderr, re.MULTILINE)
    if result.returncode != any(" error: " in message for message in messages):
        messages.append(f"status {result.returncode}")
    return f"{title}\n{source}" + "".join(f"> {message.strip()}\n" for message in messages)


def main(salc, name, update=None):
    path = Path(name)
    expected = path.read_text(encoding="utf-8")
    heading, *cases = re.split(r"^(?=--- )", expected, flags=re.MULTILINE)
    actual = heading + "\n".join(with_messages(salc, case) for case in cases)
    if update == "--update":
        path.write_text(actual, encoding="utf-8")
    elif actual != expected or not cases:
        sys.exit("\n".join(difflib.unified_diff(expected.split("\n"), actual.split("\n"),
                                                "expected", "actual", lineterm="")))


main(*sys.argv[1:])
