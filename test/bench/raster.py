"""Raster operations against memcpy, and drawing against the size of the picture."""

from pathlib import Path

from measure import Bench, Command, print_heading, print_row

SOURCES = Path(__file__).resolve().parent / "graphics"


def seconds_each(bench: Bench, command: Command, rounds: int) -> float:
    """The time for one round, less start-up."""
    case = bench.folder / "rounds"
    case.with_suffix(".out").write_text("")
    seconds = []
    for count in (0, rounds):
        case.with_suffix(".in").write_text(str(count))
        seconds.append(bench.least({"": command}, case)[""].seconds)
    return (seconds[1] - seconds[0]) / rounds


def against_memcpy(bench: Bench) -> None:
    bench.build([bench.salc, "-O2", SOURCES / "raster.s"])
    bench.build(["gcc", "-O2", SOURCES / "memcpy.c", "-o", "memcpy"])
    memcpy = seconds_each(bench, ["./memcpy"], 2000)
    print_heading("work", "time", "over `memcpy`")
    print_row(["`memcpy` of a plane", f"{memcpy * 1e6:.0f} µs", "1"])
    for name, job, rounds in (("`copy`, aligned", "copy", 2000), ("`xor`, unaligned", "xor", 2000),
                              ("`fill`", "fill", 100)):
        seconds = seconds_each(bench, ["./raster", job], rounds)
        print_row([name, f"{seconds * 1e6:.0f} µs", f"{seconds / memcpy:.1f}"])
    for name, job, rounds in (("a pixel of 1 plane", "plot", 3_000_000),
                              ("a pixel of 8 planes", "plot8", 3_000_000),
                              *((f"a point, of {count:,}", "draw", count)
                                for count in (100_000, 1_000_000, 4_000_000))):
        print_row([name, f"{seconds_each(bench, ['./raster', job], rounds) * 1e9:.0f} ns", ""])
