"""Change one token of a working program at random, and ask both compilers whether it is valid."""

import argparse
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

TOKEN = re.compile(r'''"(?:'.|[^"])*"|[\w.]+|:=|::|->|\+\+|[~<>]=|\n|\S''', re.S)
COMMENT = re.compile(r"^!.*\n", re.M)
# Only salc has graphics. Without their declarations, these programs would use its words.
GRAPHICS = re.compile(
    r"(?<![\w.])(on|off|text|shift|scale|rotate|colour|image|limit|copy|not|pic|pixel|line|depth"
    r"|fill|draw|screen|cursor|menu|mouse)(?![\w.])"
)


def mutate(source, chance):
    tokens = list(TOKEN.finditer(source))
    index = chance.randrange(len(tokens) - 1)
    this, after, other = tokens[index], tokens[index + 1], chance.choice(tokens)[0]
    end, text = chance.choice(
        [
            (this.end(), ""),
            (this.end(), other),
            (this.start(), other),
            (this.start(), "\n"),
            (after.end(), f"{after[0]} {this[0]}"),
        ]
    )
    return f"{source[:this.start()]} {text} {source[end:]}"


def run(*command):
    return subprocess.run(command, capture_output=True, timeout=300)


def disagreement(options, path):
    ours, salcs = run(options.compiler, path), run(options.salc, "-w", "-fsyntax-only", path)
    if ours.returncode != salcs.returncode or ours.returncode not in (0, 1):
        return f"status {ours.returncode} {ours.stderr}, salc's {salcs.returncode} {salcs.stderr}"
    if ours.returncode == 1:
        return (ours.stdout or b": error: " not in ours.stderr) and "refused badly"
    path.with_suffix(".sir").write_bytes(ours.stdout)
    checked = run(options.salc, "--emit=sir", path.with_suffix(".sir"))
    return checked.returncode != 0 and f"bad SIR: {checked.stderr}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("salc")
    parser.add_argument("compiler")
    parser.add_argument("programs", type=Path)
    parser.add_argument("--count", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()

    texts = [COMMENT.sub("", path.read_text()) for path in sorted(options.programs.glob("*.s"))]
    sources = [text for text in texts if len(text) > 20 and not GRAPHICS.search(text)]
    chance = random.Random(options.seed)
    faults = 0
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "mutant.s")
        for _ in range(options.count):
            path.write_text(mutate(chance.choice(sources), chance))
            if fault := disagreement(options, path):
                print(f"{path.read_text()}\n=> {fault}\n")
                faults += 1
    return faults > 0


if __name__ == "__main__":
    sys.exit(main())
