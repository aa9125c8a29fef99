#!/usr/bin/env python3
"""Times the raster operations against memcpy, and drawing against the size of the picture."""

import argparse
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
RUNS = 5


def processor_seconds(command: list[str], rounds: int) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, input=str(rounds), text=True, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def seconds_each(jobs: dict[str, tuple[list[str], int]]) -> dict[str, float]:
    """The least time for one round, less start-up. The jobs take turns, to meet the same load."""
    times: dict[tuple[str, int], list[float]] = {}
    for _ in range(RUNS):
        for name, (command, rounds) in jobs.items():
            for count in (0, rounds):
                times.setdefault((name, count), []).append(processor_seconds(command, count))
    return {name: (min(times[name, rounds]) - min(times[name, 0])) / rounds
            for name, (_, rounds) in jobs.items()}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("salc", nargs="?", default=str(HERE.parents[2] / "build/bin/salc"))
    salc = parser.parse_args().salc

    with tempfile.TemporaryDirectory() as folder:
        raster, memcpy = f"{folder}/raster", f"{folder}/memcpy"
        subprocess.run([salc, "-O2", HERE / "raster.s", "-o", raster], check=True)
        subprocess.run(["cc", "-O2", HERE / "memcpy.c", "-o", memcpy], check=True)
        times = seconds_each({
            "memcpy": ([memcpy], 1000),
            "copy, aligned": ([raster, "copy"], 1000),
            "xor, unaligned": ([raster, "xor"], 1000),
            "fill": ([raster, "fill"], 100),
            "plot a pixel, 1 plane": ([raster, "plot"], 3_000_000),
            "plot a pixel, 8 planes": ([raster, "plot8"], 3_000_000),
            "a point of 100,000": ([raster, "draw"], 100_000),
            "a point of 1,000,000": ([raster, "draw"], 1_000_000),
            "a point of 4,000,000": ([raster, "draw"], 4_000_000),
        })

    most = {"copy, aligned": 3, "xor, unaligned": 10}
    for name, seconds in times.items():
        time = f"{seconds * 1e6:6.0f} us" if seconds > 1e-5 else f"{seconds * 1e9:6.0f} ns"
        ratio = f"{seconds / times['memcpy']:6.2f} x memcpy (at most {most.get(name)})"
        print(f"{name:24}{time}{ratio if name in most else ''}")
    return any(times[name] > limit * times["memcpy"] for name, limit in most.items())


if __name__ == "__main__":
    sys.exit(main())
