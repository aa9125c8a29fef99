"""manual.py ROOT: compares the instructions in docs/sir.md and version-1.sir with the table."""

import re
import sys
from itertools import zip_longest
from pathlib import Path

OPERANDS = {
    "None": "", "Int": "N", "Bool": "B", "Real": "X", "String": '"S"', "Declaration": "T NAME",
    "Slot": "D", "LevelSlot": "LEVEL D", "Type": "T", "TypeDepths": "T MAIN POINTER",
    "TypeCount": "T N", "TypeLabel": "T L", "NameLabel": "NAME L", "Label": "L", "Field": "FIELD",
    "Class": "CLASS", "Segment": "SEGMENT", "Standard": "STANDARD", "Variable": "VARIABLE",
    "StandardClass": "STANDARD-CLASS"}


def read(path):
    return Path(sys.argv[1], path).read_text(encoding="utf-8")


table = re.findall(r'^INSTRUCTION\(\w+, *"(.*?)", *(\w+), *"(.*?)", *(\w+)\)',
                   read("sir/Instructions.def"), re.MULTILINE)
assert len(table) == read("sir/Instructions.def").count("\nINSTRUCTION(")
section = read("docs/sir.md").split("\n## Instructions\n")[1].split("\n## ")[0]
rows = [line for line in section.splitlines() if line.startswith("| `")]
used = {line.split()[0] for line in read("test/sir/version-1.sir").splitlines() if line.strip()}

for instruction, row in zip_longest(table, rows, fillvalue=""):
    assert instruction, f"the manual has a row too many: {row}"
    name, operands, effect, can_fail = instruction
    form = f"{name} {OPERANDS[operands]}".strip()
    start = f"| `{form}`{' †' * (can_fail == 'true')} | `{effect and effect + '`'}"
    assert row.startswith(start), f"expected a row that starts {start}, found {row}"
    assert row.split("|")[4].strip(), f"{name} has no S-code origin"
    assert name in used, f"version-1.sir does not use {name}"
