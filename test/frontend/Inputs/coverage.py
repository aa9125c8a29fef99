"""coverage.py TABLE FOLDER: names each diagnostic in TABLE that no test in FOLDER expects."""

import re
import sys
from pathlib import Path

table, folder = map(Path, sys.argv[1:])
rows = re.findall(r'^DIAGNOSTIC\((\w+), +(\w+), +"(.*)"\)$', table.read_text(), re.MULTILINE)
assert len(rows) == table.read_text().count("\nDIAGNOSTIC(")

# A message counts for the most specific row that it fits, so the longest fixed text comes first.
patterns = []
for name, severity, text in rows:
    fixed = re.split(r"\{\d\}", text.replace('\\"', '"'))
    pattern = re.compile(f"{severity.lower()}: " + ".*".join(map(re.escape, fixed)))
    patterns.append((len("".join(fixed)), name, pattern))
patterns.sort(key=lambda row: -row[0])

tested = set()
expectation = re.compile(r"^(?:>|(?:! )?[A-Z0-9-]+:) .*?((?:error|warning|note): .*)$", re.M)
for test in [*folder.rglob("*.test"), *folder.rglob("*.s")]:
    for message in expectation.findall(test.read_text(errors="replace")):
        tested.add(next((name for _, name, pattern in patterns if pattern.fullmatch(message)), ""))

untested = [name for name, _, _ in rows if name not in tested]
if untested:
    sys.exit("no test expects " + ", ".join(untested))
