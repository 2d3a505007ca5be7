#!/usr/bin/env python3
"""FemPlate beside CalculiX on the same decks, one after the other, two threads each. Needs ccx and a build of src/Cli.

iteration  time per iteration and peak memory on one deck of about 10,000 S4 elements
quadratic  the same with as many S8R elements
growth     FemPlate alone at about 100,000 elements
"""
from __future__ import annotations

import argparse
import json
import math
import os
import re
import shutil
import subprocess
import tempfile
import time
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import ccx_girder

ROOT = Path(__file__).resolve().parents[2]
FEMPLATE = os.environ.get("FEMPLATE", str(ROOT / "src/Cli/bin/Release/net10.0/femplate"))
THREADS = "2"
SMALL, LARGE = 25.0, 7.8  # element sides in mm


@dataclass(frozen=True)
class Run:
    """A finished process, with the time at which it printed each line."""

    seconds: float
    megabytes: float
    lines: list[tuple[float, str]]

    def marks(self, pattern: str) -> list[tuple[float, int]]:
        return [(at, int(found[1])) for at, line in self.lines if (found := re.search(pattern, line))]


@dataclass(frozen=True)
class Pace:
    """The cost of a few increments. The time per iteration leaves out start-up and writing."""

    run: Run
    elements: int
    iterations: int
    per_iteration: float

    def __str__(self) -> str:
        return (f"{self.elements} elements, {self.per_iteration:.3f} s an iteration, {self.run.megabytes:.0f} MB; "
                f"whole process {self.run.seconds:.1f} s for {self.iterations} iterations")


def execute(command: list[str], folder: Path) -> Run:
    env = {**os.environ, "OMP_NUM_THREADS": THREADS, "GFORTRAN_UNBUFFERED_PRECONNECTED": "y"}
    start = time.monotonic()
    with subprocess.Popen(command, cwd=folder, env=env, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as child:
        lines = [(time.monotonic() - start, line) for line in child.stdout or []]
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode != 0 or any("*ERROR" in line for _, line in lines):
        raise SystemExit(f"{' '.join(command)} failed:\n" + "".join(line for _, line in lines[-10:]))
    return Run(time.monotonic() - start, usage.ru_maxrss / 1024, lines)


def femplate(folder: Path, *arguments: str) -> tuple[Run, dict[str, Any]]:
    run = execute([FEMPLATE, "run", *arguments, "--threads", THREADS, "--out", "results"], folder)
    return run, json.loads((folder / "results/summary.json").read_text())


@cache
def our_pace(folder: Path, size: float, element: str = "S4") -> Pace:
    """Writes the deck for this element size, and runs it."""
    text, elements = ccx_girder.deck(ccx_girder.options(f"--element {element} --size {size} --disp 0.2 --increments 4".split()))
    (folder / f"{element}-{size:.0f}.inp").write_text(text)
    run, summary = femplate(folder, f"{element}-{size:.0f}.inp")
    marks = run.marks(r"^step .* iterations (\d+)")
    return Pace(run, elements, summary["iterations"], (marks[-1][0] - marks[0][0]) / sum(count for _, count in marks[1:]))


def iteration(folder: Path, element: str = "S4") -> None:
    ours = our_pace(folder, SMALL, element)
    print(f"  FemPlate  {ours}")
    run = execute(["stdbuf", "-oL", "ccx", f"{element}-{SMALL:.0f}"], folder)
    marks = run.marks(r"^ iteration (\d+)")
    peer = Pace(run, ours.elements, len(marks), (marks[-1][0] - marks[0][0]) / (len(marks) - 1))
    print(f"  CalculiX  {peer}")
    print(f"  An iteration is {peer.per_iteration / ours.per_iteration:.1f} times as fast, "
          f"in {100 * ours.run.megabytes / run.megabytes:.0f} % of the memory")


def quadratic(folder: Path) -> None:
    iteration(folder, "S8R")


def growth(folder: Path) -> None:
    small, large = our_pace(folder, SMALL, "S4"), our_pace(folder, LARGE)
    exponent = math.log(large.per_iteration / small.per_iteration) / math.log(large.elements / small.elements)
    print(f"  FemPlate  {small}\n  FemPlate  {large}\n  Time per iteration grows as n^{exponent:.2f}")


def main() -> None:
    parts = {part.__name__: part for part in (iteration, quadratic, growth)}
    cli = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    cli.add_argument("parts", nargs="*", metavar="PART", help="by default all")
    chosen: list[str] = cli.parse_args().parts or list(parts)
    if unknown := set(chosen) - set(parts):
        cli.error(f"no such part: {', '.join(sorted(unknown))}")
    if not shutil.which(FEMPLATE) or (set(chosen) != {"growth"} and not shutil.which("ccx")):
        cli.error("run 'dotnet build src/Cli', and install CalculiX (Debian: calculix-ccx)")
    with tempfile.TemporaryDirectory() as folder:
        for name in (name for name in parts if name in chosen):
            print(name, flush=True)
            parts[name](Path(folder))


if __name__ == "__main__":
    main()
