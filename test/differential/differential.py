#!/usr/bin/env python3
"""Runs random programs on the S-code machine and as native code, and reports any disagreement.

The ways of running a program must agree on its output, its status and the first line of its error
report. The status is 1 if they ever do not.
"""

import argparse
import os
import resource
import shlex
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path
from subprocess import PIPE

from generator import Program, generate
from reduce import reduce

MACHINE = "the machine"
PROCESSOR_SECONDS = 20
ERROR_STATUS = 255
ENVIRONMENT = os.environ | {"SALGOL_HEAP": "512M"}


@dataclass(frozen=True)
class Way:
    name: str
    # None for the machine.
    flags: tuple[str, ...] | None
    emulator: tuple[str, ...] = ()
    stress: str = "0"


@dataclass(frozen=True)
class Outcome:
    status: int
    report: str
    output: bytes


@dataclass(frozen=True)
class Disagreement:
    way: Way
    stdin: str
    description: str


def run(command: list[str], folder: Path, stdin: str = "", **variables: str) -> Outcome:
    with subprocess.Popen(command, cwd=folder, env=ENVIRONMENT | variables, stdin=PIPE, stdout=PIPE,
                          stderr=PIPE) as process:
        # A limit on processor time, unlike one on the clock, does not depend on the machine's load.
        resource.prlimit(process.pid, resource.RLIMIT_CPU, (PROCESSOR_SECONDS, PROCESSOR_SECONDS))
        output, report = process.communicate(stdin.encode())
    return Outcome(process.returncode, report.decode(errors="replace").partition("\n")[0], output)


def describe(expected: Outcome, actual: Outcome) -> str:
    if (expected.status, expected.report) != (actual.status, actual.report):
        return (f"status {actual.status} {actual.report!r}, where {MACHINE} gave "
                f"{expected.status} {expected.report!r}")
    start = max(0, len(os.path.commonprefix([expected.output, actual.output])) - 20)
    return (f"output {actual.output[start:start + 60]!r} from byte {start}, where {MACHINE} gave "
            f"{expected.output[start:start + 60]!r}")


def check(salc: str, program: Program, ways: list[Way], tally: Counter) -> Disagreement | None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "prog.s").write_text(program.text, encoding="utf-8")
        compiler = [salc, "-w", *program.flags, "prog.s"]
        expected = {each: run([*compiler, "--interpret"], folder, each) for each in program.inputs}
        for stdin, outcome in expected.items():
            if outcome.status not in (0, ERROR_STATUS):
                problem = f"status {outcome.status} {outcome.report!r}"
                return Disagreement(Way(MACHINE, None), stdin, problem)
            tally["runs"] += 1
            tally["errors"] += outcome.status == ERROR_STATUS

        built = None
        for way in ways:
            if way.flags != built:
                built = way.flags
                outcome = run([*compiler, *way.flags, "-o", "prog"], folder)
                if outcome.status != 0:
                    problem = f"salc gave status {outcome.status} {outcome.report!r}"
                    return Disagreement(way, program.inputs[0], problem)
            for stdin, wanted in expected.items():
                outcome = run([*way.emulator, "./prog"], folder, stdin, SALGOL_GC_STRESS=way.stress)
                if outcome != wanted:
                    return Disagreement(way, stdin, describe(wanted, outcome))
    return None


def shrink(salc: str, program: Program, found: Disagreement) -> str:
    def shows_fault(text: str) -> bool:
        smaller = replace(program, text=text, inputs=[found.stdin])
        again = check(salc, smaller, [found.way], Counter())
        return again is not None and again.way == found.way

    return program.text if found.way.flags is None else reduce(program.text, shows_fault)


def ways_to_run(options: argparse.Namespace, seed: int) -> list[Way]:
    optimised = tuple(shlex.split(options.optimised))
    ways = [Way("-O0", ("-O0",)), Way(options.optimised, optimised),
            Way(f"{options.optimised} with collector stress", optimised, stress="1")]
    if options.targets:
        target = options.targets[seed % len(options.targets)]
        processor = target.split("-")[0].replace("powerpc", "ppc")
        emulator = "qemu-i386" if processor == "i686" else f"qemu-{processor}"
        ways.append(Way(target, ("-O2", f"--target={target}"), (emulator,)))
    return ways


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--salc", default=str(Path(__file__).parents[2] / "build/bin/salc"))
    parser.add_argument("--seed", type=int, default=1, help="the first program's seed")
    parser.add_argument("--count", type=int, default=100, help="how many programs to run")
    parser.add_argument("--targets", nargs="*", default=[], metavar="TRIPLE",
                        help="cross targets, of which each program takes one in turn")
    parser.add_argument("--optimised", default="-O2", metavar="FLAGS",
                        help="the host's optimised build, as in --optimised='-O3 -march=native'")
    parser.add_argument("--keep", type=Path, metavar="FOLDER",
                        help="shrink each program that shows a fault, and save it here")
    parser.add_argument("--print", action="store_true", help="only print the first program")
    return parser.parse_args()


def main() -> int:
    options = parse_options()
    if options.print:
        print(generate(options.seed).text, end="")
        return 0
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    salc, tally = os.path.abspath(options.salc), Counter()
    for seed in range(options.seed, options.seed + options.count):
        program = generate(seed)
        found = check(salc, program, ways_to_run(options, seed), tally)
        tally["programs"] += 1
        if found:
            tally["disagreements"] += 1
            way = " ".join([found.way.name, *program.flags])
            heading = f"seed {seed}, {way}, input {found.stdin.strip()!r}"
            print(f"{heading}: {found.description}", flush=True)
            if options.keep:
                options.keep.mkdir(parents=True, exist_ok=True)
                text = f"{shrink(salc, program, found)}! {heading}\n"
                (options.keep / f"{seed}.s").write_text(text, encoding="utf-8")
        if tally["programs"] % 100 == 0 or tally["programs"] == options.count:
            print(f"{tally['programs']} programs, {tally['runs']} inputs, {tally['errors']} ending "
                  f"in a run-time error, {tally['disagreements']} disagreements", flush=True)
    return 1 if tally["disagreements"] else 0


if __name__ == "__main__":
    sys.exit(main())
