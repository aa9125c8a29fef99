"""Compare the standard names in compiler.s with the rows of Standard.def."""

import re
import sys
from pathlib import Path

definitions, compiler = (Path(path).read_text() for path in sys.argv[1:])

rows = re.findall(r'^STANDARD\(\w+, +"(.+?)", +"(.+?)", +\w+, +(\w+),', definitions, re.M)
wanted = {row for row in rows if row[2] != "Form"}
for name, kind in re.findall(r'^STANDARD_VARIABLE\(\w+, +"(.+?)", +(\w+),', definitions, re.M):
    wanted.add((name, kind.lower(), "Variable"))

found = set()
for table, use in (("procedures", "Procedure"), ("readers", "Reader")):
    text = re.search(rf'let standard\.{table} = "(.*?)"', compiler, re.S)[1]
    found |= {(*row, use) for row in re.findall(r"([\w.]+)(\(.*?\))", text)}
for row in re.findall(r'bind\.variable\("(.+?)", (\w+)\.type\)', compiler):
    found.add((*row, "Variable"))

for row in sorted(wanted - found):
    print("only in Standard.def:", *row)
for row in sorted(found - wanted):
    print("only in compiler.s:", *row)
sys.exit(wanted != found or not wanted)
