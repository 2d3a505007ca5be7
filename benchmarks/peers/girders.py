#!/usr/bin/env python3
"""Buckling and collapse of three girders in FemPlate and in CalculiX's S8R, on one thread. Needs ccx and a build of src/Cli.

stiffener    a patch load on a web with a closed longitudinal stiffener
opening      a panel in shear with a round opening
corrugation  a corrugated web in shear

Each program takes its own first buckling mode as the imperfection, at the same amplitude.
The exit code is 1 if FemPlate's default mesh is more than 4 % from CalculiX's finest.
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
from dataclasses import asdict, dataclass
from pathlib import Path

from ccx_girder import Point, reactions
from compare import FEMPLATE
from s8r_girders import FY, GIRDERS, STIFFENER_THICKNESS, Girder, Mesh

TOLERANCE = 0.04
E, POISSON = 210000.0, 0.3
FORCE_KN = 100.0  # below every buckling load, because ccx looks for factors near 1
INCREMENTS = 25
DROP = 0.005  # CalculiX is stopped once the load is this share below its peak
LAYERS = 2  # of two points each, which integrate a plastic hinge exactly
RIGID, SOFT = 20.0, 0.01  # the moduli of a link over those of steel: across the flange, and along it


@dataclass(frozen=True)
class Loads:
    """What one mesh gives, in kN."""

    elements: int
    buckling: float
    collapse: float


def model_file(girder: Girder) -> str:
    """The girder in FemPlate's keys."""
    tables: dict[str, dict[str, object]] = {
        "[girder]": {"length": girder.length},
        "[web]": {"depth": girder.depth, "thickness": girder.web, "fy": FY},
        "[flange]": {"width": girder.flange_width, "thickness": girder.flange, "fy": FY},
        "[[loads]]": {"at": girder.load_at, "length": girder.load_length, "force": FORCE_KN, "bearing": "pressure"},
        "[[stiffeners]]": {
            "at": girder.stiffeners, "width": (girder.flange_width - girder.web) / 2, "thickness": STIFFENER_THICKNESS},
        "[imperfection]": {"shape": "mode", "amplitude": girder.imperfection},
    }
    if girder.trapezoid:
        tables["[[longitudinal_stiffeners]]"] = {"shape": "trapezoid", **asdict(girder.trapezoid)}
    if girder.opening:
        tables["[[openings]]"] = asdict(girder.opening)
    if girder.corrugation:
        tables["[corrugation]"] = asdict(girder.corrugation)
    lines = ['kind = "girder"']
    for heading, keys in tables.items():
        lines += [heading, *(f"{key} = {json.dumps(value)}" for key, value in keys.items())]
    return "\n".join(lines) + "\n"


def femplate(girder: Girder, refine: float, job: Path) -> Loads:
    model = Path(f"{job}.toml")
    model.write_text(model_file(girder))
    command = [FEMPLATE, "run", str(model), "--set", f"mesh.refine={refine}", "--threads", "1", "--out", str(job)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise SystemExit(f"{' '.join(command)} failed:\n{done.stderr[-1000:]}")
    summary = json.loads((job / "summary.json").read_text())
    return Loads(summary["elements"], FORCE_KN * summary["buckling_factors"][0], summary["ultimate_load_kn"])


def sections(girder: Girder, plastic: bool) -> list[str]:
    """Steel hardens with a tangent of E/100, which is a plastic modulus of E/99."""
    shear = E / (2 * (1 + POISSON))
    yielding = ["*PLASTIC", f"{FY},0.", f"{FY + E / 99:.3f},1."] if plastic else []  # ccx 2.20 crashes on it in *BUCKLE
    lines = ["*MATERIAL,NAME=STEEL", "*ELASTIC", f"{E},{POISSON}", *yielding,
             "*MATERIAL,NAME=LINK", "*ELASTIC,TYPE=ENGINEERING CONSTANTS",
             f"{SOFT * E},{RIGID * E},{SOFT * E},0.,0.,0.,{RIGID * shear:.0f},{shear:.0f}", f"{RIGID * shear:.0f}",
             "*SHELL SECTION,ELSET=LINK,MATERIAL=LINK", f"{girder.web}"]
    thicknesses = {"WEB": girder.web, "FLANGE": girder.flange, "STIFFENER": STIFFENER_THICKNESS}
    if girder.trapezoid:
        thicknesses["TRAPEZOID"] = girder.trapezoid.thickness
    for part, thickness in thicknesses.items():
        lines += [f"*SHELL SECTION,ELSET={part},COMPOSITE", *[f"{thickness / LAYERS},,STEEL"] * LAYERS]
    return lines


def structure(girder: Girder, mesh: Mesh, imperfection: dict[int, Point]) -> list[str]:
    """All but the step. The node DRIVE has the mean deflection under the load, so a force on it is spread evenly."""
    lines = ["*NODE,NSET=NALL"]
    for point, node in mesh.nodes.items():
        moved = (a + b for a, b in zip(point, imperfection.get(node, (0, 0, 0)), strict=True))
        lines.append(f"{node}," + ",".join(f"{coordinate:.6f}" for coordinate in moved))
    drive, count = len(mesh.nodes) + 1, 0
    lines += ["*NODE,NSET=DRIVE", f"{drive},0.,0.,0."]
    for part, elements in mesh.parts.items():
        lines.append(f"*ELEMENT,TYPE=S8R,ELSET={part}")
        lines += [",".join(map(str, [count + k, *nodes])) for k, nodes in enumerate(elements, 1)]
        count += len(elements)
    shares = sorted(mesh.load_shares().items(), key=lambda term: -term[1])
    lines += ["*EQUATION", f"{len(shares) + 1}", *(f"{node},2,{share:.10f}" for node, share in shares), f"{drive},2,-1."]
    first, last = mesh.web_line(0), mesh.web_line(girder.length)
    lines += ["*NSET,NSET=SUPPORT", *(f"{node}," for node in first + last)]
    return [*lines, *sections(girder, plastic=bool(imperfection)), "*BOUNDARY", "SUPPORT,2,3", f"{first[len(first) // 2]},1,1"]


def ccx(job: Path, deck: list[str]) -> Path:
    """Runs a deck to its end, or past its peak. Returns the file of printed results."""
    Path(f"{job}.inp").write_text("\n".join(deck) + "\n")
    dat = Path(f"{job}.dat")
    dat.unlink(missing_ok=True)
    env = {**os.environ, "OMP_NUM_THREADS": "1", "GFORTRAN_UNBUFFERED_ALL": "y"}
    with Path(f"{job}.log").open("w") as log, subprocess.Popen(
            ["ccx", job.name], cwd=job.parent, env=env, stdout=log, stderr=log) as child:
        while child.poll() is None:
            time.sleep(1)
            loads = [load for _, load in reactions(dat, "SUPPORT")]
            if loads and loads[-1] < (1 - DROP) * max(loads):
                child.terminate()
    return dat


def first_mode(dat: Path, amplitude: float) -> tuple[float, dict[int, Point]]:
    """The least positive factor and its mode, whose largest translation is the amplitude, in a positive direction."""
    text = dat.read_text()
    factors = [float(factor) for factor in re.findall(r"^ +\d+ +(\S+)$", text, re.M)]
    modes = text.split("displacements")
    if not any(factor > 0 for factor in factors):
        raise SystemExit(f"CalculiX found no buckling load: see {dat.with_suffix('.log')}, which --keep preserves")
    factor = min(factor for factor in factors if factor > 0)
    rows = re.findall(r"^ +(\d+) +(\S+) +(\S+) +(\S+)$", modes[factors.index(factor) - len(factors)], re.M)
    mode = {int(node): (float(x), float(y), float(z)) for node, x, y, z in rows}
    largest = max(mode.values(), key=lambda move: math.hypot(*move))
    scale = math.copysign(amplitude / math.hypot(*largest), max(largest, key=abs))
    return factor, {node: (scale * x, scale * y, scale * z) for node, (x, y, z) in mode.items()}


def calculix(girder: Girder, refine: float, job: Path) -> Loads:
    mesh = Mesh(girder, refine)
    buckle = ["*STEP", "*BUCKLE", "4,1e-5", "*CLOAD", f"DRIVE,2,{-1000 * FORCE_KN}", "*NODE PRINT,NSET=NALL", "U", "*END STEP"]
    factor, mode = first_mode(ccx(Path(f"{job}-buckle"), structure(girder, mesh, {}) + buckle), girder.imperfection)
    step = 1 / INCREMENTS
    push = ["*STEP,NLGEOM,INC=1000", "*STATIC", f"{step},1.,{step / 100:.8f},{step}", "*BOUNDARY", f"DRIVE,2,2,{-girder.travel}",
            "*NODE PRINT,NSET=SUPPORT,TOTALS=ONLY", "RF", "*END STEP"]
    loads = [load for _, load in reactions(ccx(job, structure(girder, mesh, mode) + push), "SUPPORT")]
    if not loads or loads[-1] == max(loads):
        raise SystemExit(f"CalculiX did not pass the peak: see {job}.log, which --keep preserves")
    return Loads(sum(map(len, mesh.parts.values())), FORCE_KN * factor, max(loads))


def row(name: str, program: str, loads: Loads, reference: Loads | None = None) -> list[float]:
    """Prints a line of the table, and returns its deviations from the reference."""
    deviations = [loads.buckling / reference.buckling - 1, loads.collapse / reference.collapse - 1] if reference else []
    print(f"{name:12} {program:22} {loads.elements:8} {loads.buckling:12.1f} {loads.collapse:12.1f}",
          *(f"{100 * deviation:+8.1f} %" for deviation in deviations), flush=True)
    return deviations


def main() -> int:
    cli = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    cli.add_argument("girders", nargs="*", metavar="GIRDER", help="by default all three")
    cli.add_argument("--refine", type=float, nargs="+", default=[1, 1.5], help="CalculiX's meshes; by default 1 and 1.5")
    cli.add_argument("--keep", type=Path, metavar="FOLDER", help="keep the models, decks and results here")
    options = cli.parse_args()
    if unknown := set(options.girders) - set(GIRDERS):
        cli.error(f"no such girder: {', '.join(sorted(unknown))}")
    if min(options.refine) <= 0:
        cli.error("--refine must be positive")
    if not shutil.which(FEMPLATE) or not shutil.which("ccx"):
        cli.error("run 'dotnet build src/Cli', and install CalculiX (Debian: calculix-ccx)")
    print(f"{'Girder':12} {'Mesh':22} Elements Buckling, kN Collapse, kN   Buckling   Collapse")
    deviations: list[float] = []
    with tempfile.TemporaryDirectory() as scratch:
        folder: Path = options.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        for name in options.girders or GIRDERS:
            girder = GIRDERS[name]
            for refine in sorted(options.refine):
                peer = calculix(girder, refine, folder / f"{name}-ccx-{100 * refine:.0f}")
                row(name, f"CalculiX, refine {refine:g}", peer)
            deviations += row(name, "FemPlate, default", femplate(girder, 1, folder / f"{name}-default"), peer)
            row(name, "FemPlate, refine 2", femplate(girder, 2, folder / f"{name}-fine"), peer)
    return int(max(map(abs, deviations)) > TOLERANCE)


if __name__ == "__main__":
    raise SystemExit(main())
