#!/usr/bin/env python3
"""Patch-loaded welded I-girder in CalculiX: write the deck, run ccx, print JSON.

Units N, mm, MPa. x runs along the span, y is up, z is lateral. Defaults: Gozzi's P200.
"""
from __future__ import annotations

import argparse
import json
import math
import os
import re
import resource
import subprocess
import time
from collections.abc import Callable, Sequence
from itertools import pairwise
from pathlib import Path

Point = tuple[float, float, float]
CORNERS = [(0, 0), (2, 0), (2, 2), (0, 2)]
MIDSIDES = [(1, 0), (2, 1), (1, 2), (0, 1)]


def grid(breaks: Sequence[float], size: Callable[[float], float]) -> list[float]:
    """Element edges and midpoints, an edge on every break, elements about size(s) long."""
    edges, n = [breaks[0]], 1000
    for lo, hi in pairwise(breaks):
        count = [0.0]  # elements needed from lo up to each sample
        for i in range(n):
            count.append(count[-1] + (hi - lo) / n / size(lo + (hi - lo) * (i + 0.5) / n))
        parts = max(1, math.ceil(count[-1] - 0.2))
        for k in range(1, parts):
            want = count[-1] * k / parts
            i = next(i for i in range(n) if count[i + 1] >= want)
            edges.append(lo + (hi - lo) * (i + (want - count[i]) / (count[i + 1] - count[i])) / n)
        edges.append(hi)
    return [s for lo, hi in pairwise(edges) for s in (lo, (lo + hi) / 2)] + edges[-1:]


def deck(p: argparse.Namespace) -> tuple[str, int]:
    """The input deck and its number of elements."""
    h = p.hw + p.tf
    x0, x1 = (p.a - p.ss) / 2, (p.a + p.ss) / 2

    def spacing(far: float, gap: float, edge: float) -> float:
        """Element size: p.size under the load, p.grade times that at far=1, about `edge` at gap=0."""
        graded: float = p.size * (1 + (p.grade - 1) * far)
        return min(graded, edge / 2 + 1.25 * gap if edge else math.inf)

    xs = grid([0, x0, x1, p.a], lambda x: spacing(max(0, x0 - x, x - x1) / x0, min(abs(x - x0), abs(x - x1)), p.edge_x))
    ys = grid([-h / 2, h / 2], lambda y: spacing(0.5 - y / h, h / 2 - y, p.edge_y))
    zs = grid([-p.bf / 2, 0, p.bf / 2], lambda z: spacing(math.sqrt(abs(2 * z / p.bf)), abs(z), p.edge_z))
    nodes: dict[Point, int] = {}
    shape = CORNERS + MIDSIDES if p.element.startswith("S8") else CORNERS

    def plate(us: list[float], vs: list[float], at: Callable[[float, float], Point]) -> list[list[int]]:
        return [[nodes.setdefault(at(us[i + di], vs[j + dj]), len(nodes) + 1) for di, dj in shape]
                for i in range(0, len(us) - 1, 2) for j in range(0, len(vs) - 1, 2)]

    parts = [  # name, material, thickness, layers, elements
        ("WEB", "MW", p.tw, p.layers, plate(xs, ys, lambda x, y: (x, y, 0))),
        ("TOP", "MF", p.tf, p.layers, plate(xs, zs, lambda x, z: (x, h / 2, z))),
        ("BOT", "MF", p.tf, 1, plate(xs, zs, lambda x, z: (x, -h / 2, z))),
        ("ENDS", "MF", p.tf, 1, plate(ys, zs, lambda y, z: (0, y, z)) + plate(ys, zs, lambda y, z: (p.a, y, z))),
    ]
    sets: dict[str, Callable[[float, float, float], bool]] = {
        "SUPPORT": lambda x, y, z: x in (0, p.a) and y == -h / 2,
        "AXIAL": lambda x, y, z: (x, y, z) == (0, -h / 2, 0),
        "LATERAL": lambda x, y, z: x in (0, p.a) and abs(y) == h / 2 and z == 0,
        "PATCH": lambda x, y, z: x0 <= x <= x1 and y == h / 2,
    }
    out, elements = ["*NODE,NSET=NALL"], 0
    for (x, y, z), n in nodes.items():  # ccx reads 20 characters per number: keep them short
        bow = p.imp * math.sin(math.pi * x / p.a) * math.sin(math.pi * (y / h + 0.5)) if z == 0 else 0
        out.append(f"{n},{x:.8f},{y:.8f},{z + bow:.8f}")
    for name, *_, connectivity in parts:
        out.append(f"*ELEMENT,TYPE={p.element},ELSET={name}")
        out += [",".join(map(str, [elements + i, *c])) for i, c in enumerate(connectivity, 1)]
        elements += len(connectivity)
    for name, inside in sets.items():
        out += [f"*NSET,NSET={name}", *(f"{n}," for xyz, n in nodes.items() if inside(*xyz))]
    for name, e, fy in (("MW", p.ew, p.fyw), ("MF", p.ef, p.fyf)):  # tangent E/100 is plastic modulus E/99
        out += [f"*MATERIAL,NAME={name}", "*ELASTIC", f"{e:.1f},0.3", "*PLASTIC", f"{fy:.3f},0.", f"{fy + e / 99:.3f},1."]
    for name, material, t, layers, _ in parts:
        if layers > 1:
            out += [f"*SHELL SECTION,ELSET={name},COMPOSITE", *[f"{t / layers:.8f},,{material}"] * layers]
        else:
            out += [f"*SHELL SECTION,ELSET={name},MATERIAL={material}", f"{t:.8f}"]
    dt = 1 / p.increments
    out += ["*BOUNDARY", "SUPPORT,2,2", "AXIAL,1,1", "LATERAL,3,3", "PATCH,3,3",
            "*STEP,NLGEOM,INC=1000", "*STATIC", f"{dt:.8f},1.,{dt / 1000:.10f},{dt:.8f}",
            "*BOUNDARY", f"PATCH,2,2,{-p.disp:.6f}",
            "*NODE PRINT,NSET=SUPPORT,TOTALS=ONLY", "RF", "*NODE PRINT,NSET=PATCH,TOTALS=ONLY", "RF", "*END STEP"]
    return "\n".join(out) + "\n", elements


def reactions(dat: Path, nset: str) -> list[tuple[float, float]]:
    """(step time, vertical force in kN) for each converged increment so far."""
    text = dat.read_text() if dat.exists() else ""
    rows = re.findall(rf"for set {nset} and time\s+(\S+)\s+\S+\s+(\S+)\s+\S+\n", text)
    return [(float(t), abs(float(fy)) / 1000) for t, fy in rows]


def run(p: argparse.Namespace) -> dict[str, object]:
    """Run ccx to the end displacement, the time limit, or until the load has dropped by p.drop."""
    job: Path = p.job
    job.parent.mkdir(parents=True, exist_ok=True)
    inp, log, dat = (Path(f"{job}.{ext}") for ext in ("inp", "log", "dat"))
    text, elements = deck(p)
    inp.write_text(text)
    dat.unlink(missing_ok=True)
    env = {**os.environ, "OMP_NUM_THREADS": str(p.threads), "GFORTRAN_UNBUFFERED_PRECONNECTED": "y"}
    start, stopped = time.monotonic(), ""
    with log.open("w") as sink:
        ccx = subprocess.Popen(["stdbuf", "-oL", "ccx", job.name], cwd=job.parent, env=env, stdout=sink, stderr=sink)
        while ccx.poll() is None and not stopped:
            time.sleep(0.1)
            loads = [f for _, f in reactions(dat, "SUPPORT")]
            if loads and loads[-1] < (1 - p.drop) * max(loads):
                stopped = "past peak"
            elif time.monotonic() - start > p.timeout:
                stopped = "timeout"
        ccx.terminate()
        ccx.wait()
    wall, usage, printed = time.monotonic() - start, resource.getrusage(resource.RUSAGE_CHILDREN), log.read_text()
    curve = [(round(t * p.disp, 4), round(f, 2)) for t, f in reactions(dat, "SUPPORT")]
    at, peak = max(curve, key=lambda row: row[1], default=(None, None))
    passed = peak is not None and curve[-1][1] < peak
    equations = re.search(r"number of equations\s+(\d+)", printed)
    return {
        "job": job.name, "peak_kN": peak, "disp_at_peak_mm": at, "passed_peak": passed,
        "ended": stopped or ("end displacement" if "Job finished" in printed else f"ccx failed ({ccx.returncode})"),
        "elements": elements, "equations": int(equations[1]) if equations else None, "increments": len(curve),
        "iterations": len(re.findall(r"^ iteration \d+", printed, re.M)),
        "cpu_user_s": round(usage.ru_utime, 1), "cpu_sys_s": round(usage.ru_stime, 1), "wall_s": round(wall, 1),
        "peak_MB": round(usage.ru_maxrss / 1024), "curve_mm_kN": curve,
    }


def options(flags: Sequence[str] | None = None) -> argparse.Namespace:
    """The girder, its mesh and the run, from these flags or else the command line."""
    cli = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    for flag, default, text in [
        ("hw", 1198.0, "clear web depth"), ("tw", 5.9, "web thickness"), ("bf", 449.0, "flange width"),
        ("tf", 20.0, "flange thickness"), ("a", 2401.0, "span"), ("ss", 200.0, "loaded length"),
        ("fyw", 382.0, "web yield stress"), ("fyf", 354.0, "flange yield stress"),
        ("ew", 185000.0, "web E"), ("ef", 200000.0, "flange E"), ("imp", 1.6, "web imperfection"),
        ("size", 100.0, "element size under the load"), ("grade", 1.0, "far element size / size"),
        ("edge-x", 0.0, "size of the columns at the patch edges (0: off)"),
        ("edge-y", 0.0, "size of the web row under the top flange (0: off)"),
        ("edge-z", 0.0, "size of the flange strips beside the web (0: off)"),
        ("layers", 1, "COMPOSITE layers in web and top flange (S8R only)"),
        ("disp", 8.0, "end displacement"), ("increments", 32, "increments to the end displacement"),
        ("drop", 0.005, "stop once the load is this fraction below its peak"),
        ("threads", 1, "OMP_NUM_THREADS"), ("timeout", 600.0, "wall seconds"),
    ]:
        cli.add_argument(f"--{flag}", type=type(default), default=default, help=text)
    cli.add_argument("--element", choices=["S4", "S4R", "S8", "S8R"], default="S8R", help="element type")
    cli.add_argument("--job", type=Path, default=Path("runs/girder"), help="path of the job files, no suffix")
    return cli.parse_args(flags)


if __name__ == "__main__":
    print(json.dumps(run(options())))
