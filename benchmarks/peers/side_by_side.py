#!/usr/bin/env python3
"""The installed FemPlate beside OpenSees, CalculiX and its own first release, in turns. It packs and installs both tools.

girder  P200 to collapse on three meshes, one thread each: load, processor time, wall time and memory
tests   the 186 patch tests by finite elements, beside the first release
growth  a whole run of P200, and of a long girder, with 10,000 and 100,000 elements

It needs OpenSees (conda-forge's opensees), ccx (Debian's calculix-ccx), git and a C compiler.
"""
from __future__ import annotations

import argparse
import json
import math
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
FIRST_RELEASE = "2923607"
P200 = [str(ROOT / "models/patch/p200.toml"), "--set", "imperfection.shape=sine", "--set", "web.hardening=linear"]

# For each refinement: the turns, OpenSees's fastest solver, and the size of CalculiX's elements under the load in mm.
MESHES = {1: (7, "BandSPD", 25.0), 2: (3, "BandSPD", 18.0), 4: (1, "SparseSYM", 12.5)}
CALCULIX = "--grade 10 --edge-y 2 --disp 6 --increments 30 --timeout 7200".split()


@dataclass(frozen=True)
class Cost:
    """A whole process, and what it found."""

    load: float
    elements: float
    processor: float
    wall: float
    megabytes: float


def install(source: Path, folder: Path) -> str:
    """Packs and installs the tool of a source tree, as the README does."""
    quiet = partial(subprocess.run, check=True, stdout=subprocess.DEVNULL)
    quiet(["dotnet", "pack", source / "src/Cli", "--output", folder / "packages"])
    quiet(["dotnet", "tool", "install", "FemPlate.Cli", "--tool-path", folder / "tool", "--source", folder / "packages"],
          env={**os.environ, "NUGET_PACKAGES": str(folder / "cache")})
    return str(folder / "tool/femplate")


def install_first_release(folder: Path) -> str:
    folder.mkdir()
    archive = subprocess.run(["git", "-C", ROOT, "archive", FIRST_RELEASE], check=True, capture_output=True).stdout
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    return install(folder, folder / "installed")


def femplate(program: str, *arguments: str, code: str = "") -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        start = time.monotonic()
        child = subprocess.Popen([program, *arguments, "--out", folder], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
                                 env={**os.environ, "FEMPLATE_CODE": code})
        _, status, usage = os.wait4(child.pid, 0)
        wall = time.monotonic() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode != 0:
            raise SystemExit(f"{program} {' '.join(arguments)} ended with {child.returncode}")
        summary = json.loads(Path(folder, "summary.json").read_text(encoding="utf-8"))
    return Cost(summary.get("ultimate_load_kn") or 0, summary.get("elements", 0), usage.ru_utime + usage.ru_stime, wall,
                usage.ru_maxrss / 1024)


def peer(script: str, *arguments: str) -> dict[str, Any]:
    """Each script times its program alone, without the writing of its input."""
    answer: dict[str, Any] = json.loads(subprocess.check_output([sys.executable, HERE / script, *arguments]))
    return answer


def opensees(program: str, refine: int) -> Cost:
    run = peer("opensees_girder.py", "--opensees", program, "--refine", str(refine), "--system", MESHES[refine][1])
    return Cost(run["peak_kn"], run["elements"], run["cpu_seconds"], run["wall_seconds"], run["memory_mb"])


def calculix(refine: int) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        run = peer("ccx_girder.py", "--size", str(MESHES[refine][2]), *CALCULIX, "--job", f"{folder}/girder")
    if not run["passed_peak"]:
        raise SystemExit(f"CalculiX did not pass the peak: {run['ended']}")
    return Cost(run["peak_kN"], run["elements"], run["cpu_user_s"] + run["cpu_sys_s"], run["wall_s"], run["peak_MB"])


def in_turns(programs: dict[str, Callable[[], Cost]], turns: int) -> None:
    """Prints the medians. CalculiX takes so long that it has the first turn only."""
    runs: dict[str, list[Cost]] = {name: [] for name in programs}
    for turn in range(turns):
        for name, program in programs.items():
            if turn == 0 or name != "CalculiX":
                runs[name].append(program())
    ours = statistics.median(run.processor for run in runs["FemPlate"])
    print(f"  {'':18}{'elements':>9}{'kN':>8}{'processor s':>13}{'wall s':>9}{'MB':>7}{'over FemPlate':>15}")
    for name, own in runs.items():
        cost = Cost(*(statistics.median(values) for values in zip(*(vars(run).values() for run in own), strict=True)))
        found = f"{cost.elements:9.0f}{cost.load:8.1f}" if cost.load else " " * 17
        print(f"  {name:18}{found}{cost.processor:13.3f}{cost.wall:9.2f}{cost.megabytes:7.0f}{cost.processor / ours:15.2f}",
              flush=True)


def girder(p: argparse.Namespace) -> None:
    for refine in p.refine:
        print(f" mesh.refine = {refine}")
        model = ["run", *P200, "--set", f"mesh.refine={refine}", "--threads", "1"]
        programs: dict[str, Callable[[], Cost]] = {
            "FemPlate": partial(femplate, p.femplate, *model),
            "FemPlate, portable": partial(femplate, p.femplate, *model, code="portable"),
            "First release": partial(femplate, p.first_release, *model),
            "OpenSees": partial(opensees, p.opensees, refine),
        }
        in_turns(programs if p.no_calculix else programs | {"CalculiX": partial(calculix, refine)}, MESHES[refine][0])


def tests(p: argparse.Namespace) -> None:
    command = ["validate", "patch", "--fe"]
    in_turns({"FemPlate": partial(femplate, p.femplate, *command),
              "First release": partial(femplate, p.first_release, *command)}, turns=2)


def growth(p: argparse.Namespace) -> None:
    long = [str(ROOT / "models/girder/unbraced.toml"), "--set", "imperfection.mode=1"]
    for name, model, refinements in (("P200", P200, (3.15, 10.1)), ("A long girder", long, (1.08, 3.45))):
        small, large = (femplate(p.femplate, "run", *model, "--set", f"mesh.refine={refine}") for refine in refinements)
        for cost in (small, large):
            print(f"  {name}: {cost.elements:.0f} elements, {cost.load:.1f} kN, {cost.wall:.1f} s, "
                  f"{1024 ** 2 * cost.megabytes / cost.elements / 1000:.1f} kB an element")
        print(f"  It grows as n^{math.log(large.wall / small.wall) / math.log(large.elements / small.elements):.2f}", flush=True)


def processor() -> str:
    lines = Path("/proc/cpuinfo").read_text(encoding="utf-8").splitlines()
    names = [line.split(":")[1] for line in lines if "model name" in line]
    return names[0].strip() if names else "an unnamed processor"


def main() -> None:
    parts = {part.__name__: part for part in (girder, tests, growth)}
    cli = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    cli.add_argument("parts", nargs="*", metavar="PART", help="by default all")
    cli.add_argument("--refine", type=int, nargs="+", choices=list(MESHES), default=list(MESHES), help="the girder's meshes")
    cli.add_argument("--no-calculix", action="store_true", help="leave out CalculiX, which takes five minutes")
    cli.add_argument("--opensees", default="OpenSees", help="its path, if it is not on PATH")
    cli.add_argument("--femplate", help="a tool that is installed already")
    cli.add_argument("--first-release", help="the same for the first release")
    p = cli.parse_args()
    chosen: list[str] = p.parts or list(parts)
    if unknown := set(chosen) - set(parts):
        cli.error(f"no such part: {', '.join(sorted(unknown))}")
    if "girder" in chosen and not (shutil.which(p.opensees) and (p.no_calculix or shutil.which("ccx"))):
        cli.error("install OpenSees (conda-forge: opensees) and CalculiX (Debian: calculix-ccx)")
    with tempfile.TemporaryDirectory() as folder:
        p.femplate = p.femplate or install(ROOT, Path(folder, "now"))
        p.first_release = p.first_release or install_first_release(Path(folder, "first"))
        print(f"On {processor()}")
        for name in (name for name in parts if name in chosen):
            print(name, flush=True)
            parts[name](p)


if __name__ == "__main__":
    main()
