"""round-trip.py SALC FOLDER...: prints and reads back the SIR of each program that compiles."""

import re
import subprocess
import sys
from pathlib import Path

salc, *folders = sys.argv[1:]
COMMENT = re.compile(rb"^ *!.*\n| +! \d+ \d+$", re.MULTILINE)
count = 0
for source in sorted(path for folder in folders for path in Path(folder).rglob("*.s")):
    if source.parent.name == "reject":
        continue
    first = subprocess.run([salc, "--emit=sir", "--annotate", source, "-o", "first.sir"],
                           capture_output=True)
    if first.returncode == 1 and b"a bug in salc" not in first.stderr:
        continue  # A test of the front end's errors.
    first.check_returncode()
    again = subprocess.check_output([salc, "--emit=sir", "first.sir"])
    if again != COMMENT.sub(b"", Path("first.sir").read_bytes()):
        sys.exit(f"{source} reads back differently")
    count += 1
print(count, "programs read back the same")
