"""Put the conformance programs through the compiler in S-algol, and interpret its SIR."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

salc, compiler, corpus = sys.argv[1:]


def run(command, folder, stdin=b""):
    return subprocess.run(command, cwd=folder, input=stdin, capture_output=True, timeout=300)


def beside(case, suffix):
    path = case.with_suffix(suffix)
    return path.read_bytes() if path.exists() else b""


def check_lines(case, mark, kind, report):
    lines = enumerate(case.read_bytes().split(b"\n"), 1)
    marked = {number for number, line in lines if line.rstrip().endswith(mark)}
    pattern = rf"{re.escape(case.name)}:(\d+):\d+: {kind}:"
    reported = {int(number) for number in re.findall(pattern, report.decode(errors="replace"))}
    return reported != marked and f"{kind} on lines {sorted(reported)}, not {sorted(marked)}"


def fault_in(case, folder):
    compiled = run([compiler, case], folder)
    if case.parent.name == "reject":
        if compiled.returncode != 1 or compiled.stdout:
            return f"status {compiled.returncode} and {len(compiled.stdout)} bytes of SIR"
        return check_lines(case, b"! ERROR", "error", compiled.stderr)
    if compiled.returncode != 0:
        return f"not compiled: {compiled.stderr}"

    Path(folder, "program.sir").write_bytes(compiled.stdout)
    command = [salc, "--interpret", "program.sir", "--", *beside(case, ".args").split()]
    result = run(command, folder, beside(case, ".in"))
    must_fail = case.parent.name == "fail"
    if result.returncode != (255 if must_fail else 0):
        return f"status {result.returncode}: {result.stderr}"
    if result.stdout != beside(case, ".out"):
        return f"wrong output: {result.stdout}"
    return must_fail and check_lines(case, b"! FAILS", "run-time error", result.stderr)


faults = []
for group in ("run", "fail", "reject"):
    cases = sorted(Path(corpus, group).resolve().glob("*.s"))
    if not cases:
        faults.append(f"{group}: no programs")
    for case in cases:
        with tempfile.TemporaryDirectory() as folder:
            if fault := fault_in(case, folder):
                faults.append(f"{group}/{case.name}: {fault}")
sys.exit("\n".join(faults) or 0)
