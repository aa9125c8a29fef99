"""The run time and memory of each program, against its twins and against salc's other modes."""

from pathlib import Path
from statistics import geometric_mean

from measure import Bench, Command, print_heading, print_row

PROGRAMS = sorted((Path(__file__).resolve().parent / "programs").glob("*.s"))
TECHNIQUES = ("version-loops", "vectorise", "alias-tags", "families", "specialise",
              "unroll-recursion", "stack-structures", "outer-constants", "flatten-branches",
              "inline-allocation")
# A smaller difference than this may be noise.
WORTH_NAMING = 1.15


def compile_salgol(bench: Bench, program: Path, *flags: str) -> Command:
    executable = bench.folder / "".join(["salgol", *flags])
    bench.build([bench.salc, "-O2", *flags, program, "-o", executable])
    return [executable]


def compile_twins(bench: Bench, program: Path) -> dict[str, Command]:
    twins: dict[str, Command] = {}
    for name, compiler in (("clang", bench.clang), ("gcc", "gcc")):
        twins[name] = [bench.folder / name]
        bench.build([compiler, "-O2", "-ffp-contract=off", program.with_suffix(".c"), "-lm",
                     "-o", name])
    if program.with_suffix(".pas").exists():
        twins["pascal"] = [bench.folder / "pascal"]
        bench.build(["fpc", "-O2", "-Cr", "-Co", "-FE.", "-opascal", program.with_suffix(".pas")])
    return twins


def against_c(bench: Bench) -> dict[str, float]:
    """Gives salc's time over C's for each program."""
    print_heading("program", "salc (s)", "C (s)", "salc / C", "Free Pascal / C", "machine / C",
                  "salc (MiB)", "C (MiB)")
    ratios, machine_ratios = {}, []
    for program in PROGRAMS:
        commands = {"salc": compile_salgol(bench, program)} | compile_twins(bench, program)
        costs = bench.least(commands, program)
        ours, c, pascal = costs["salc"], min(costs["clang"], costs["gcc"]), costs.get("pascal")
        machine = bench.once([bench.salc, "--interpret", program], program)
        ratios[program.stem] = ours.seconds / c.seconds
        machine_ratios.append(machine.seconds / c.seconds)
        print_row([program.stem, f"{ours.seconds:.2f}", f"{c.seconds:.2f}",
                   f"{ratios[program.stem]:.2f}",
                   f"{pascal.seconds / c.seconds:.1f}" if pascal else "",
                   f"{machine_ratios[-1]:.0f}", f"{ours.megabytes:.0f}", f"{c.megabytes:.0f}"])
    print_row(["geometric mean", "", "", f"{geometric_mean(ratios.values()):.2f}", "",
               f"{geometric_mean(machine_ratios):.0f}", "", ""])
    return ratios


def worth(bench: Bench) -> None:
    flags = [f"--without={name}" for name in TECHNIQUES] + ["-fno-checks", "-march=native", "-O0"]
    ratios: dict[str, dict[str, float]] = {flag: {} for flag in flags}
    for program in PROGRAMS:
        commands = {"": compile_salgol(bench, program)}
        usual = Path(commands[""][0]).read_bytes()
        for flag in flags:
            command = compile_salgol(bench, program, flag)
            if Path(command[0]).read_bytes() != usual:
                commands[flag] = command
        costs = bench.least(commands, program)
        for flag in flags:
            ratios[flag][program.stem] = costs.get(flag, costs[""]).seconds / costs[""].seconds

    print_heading("added to `-O2`", "mean time", "changes most")
    for flag, found in ratios.items():
        change = {name: max(ratio, 1 / ratio) for name, ratio in found.items()}
        most = sorted(found, key=change.__getitem__, reverse=True)[:3]
        print_row([f"`{flag}`", f"{geometric_mean(found.values()):.2f}",
                   ", ".join(f"{name} {found[name]:.2f}" for name in most
                             if change[name] >= WORTH_NAMING)])
