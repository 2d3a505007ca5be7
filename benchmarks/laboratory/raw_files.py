#!/usr/bin/env python3
"""Makes the simulated instrument files of models/laboratory/simulated, which no laboratory measured.

The web has a known shape and a known steel. The record is the analysis of that known girder. All three get the noise, slack and
layout of real instruments, so a run from the files should give ratios of 1.
Usage: raw_files.py PROGRAM
"""
from __future__ import annotations

import csv
import math
import random
import subprocess
import sys
import tempfile
from itertools import pairwise
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[2] / "models" / "laboratory" / "simulated"
LENGTH, DEPTH, MODULUS = 2400.0, 1200.0, 205000.0

# Half-waves along and across, and their amplitude in mm.
WAVES = [(1, 1, 3.5), (1, 2, -1.2), (2, 1, 0.8)]

# Engineering strain and stress, beyond the elastic line.
STEEL = [(385 / MODULUS, 385.0), (0.016, 385.0), (0.03, 440.0), (0.06, 500.0), (0.1, 532.0), (0.16, 543.0)]


def between(points: list[tuple[float, float]], x: float) -> float:
    """Linear interpolation in points of rising x."""
    (x0, y0), (x1, y1) = next((pair for pair in pairwise(points) if x <= pair[1][0]), points[-2:])
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def write_scan(noise: random.Random) -> None:
    """In a frame of the scanner's own, 412 mm away and slightly tilted."""
    rows = ["x_mm,y_mm,z_mm"]
    for _ in range(3000):
        x, y = noise.uniform(15, LENGTH - 15), noise.uniform(15, DEPTH - 15)
        z = sum(size * math.sin(m * math.pi * x / LENGTH) * math.sin(n * math.pi * y / DEPTH) for m, n, size in WAVES)
        rows.append(f"{x:.1f},{y:.1f},{412 + 0.002 * x - 0.004 * y + z + noise.gauss(0, 0.15):.2f}")
    (FOLDER / "web-scan.csv").write_text("\n".join(rows) + "\n", encoding="utf-8")


def write_coupon(noise: random.Random) -> None:
    """With slack, an upper yield point, a loop of unloading, and necking."""
    curve = [(0.0, 0.0), (402 / MODULUS, 402.0), (0.0024, 385.0), *STEEL[1:], (0.2, 530.0), (0.25, 420.0)]
    strains = [k * 2e-5 for k in range(200)] + [0.004 + k * 2e-4 for k in range(1230)]
    points = [(k * 4e-5 - 4e-4, 0.0) for k in range(10)] + [(strain, between(curve, strain)) for strain in strains]
    turn = next(k for k, (strain, _) in enumerate(points) if strain > 0.04)
    strain, stress = points[turn - 1]
    points[turn:turn] = [(strain - drop / MODULUS, stress - drop) for drop in (*range(20, 420, 20), *range(400, 0, -20))]
    rows = ["Tensile test;W6-T1", "Thickness;5,90;mm", "Width;20,00;mm", "", "Time;Strain;Stress", "s;%;MPa"]
    for k, (strain, stress) in enumerate(points):
        row = f"{k / 2:.1f};{100 * (strain + 4e-4 + noise.gauss(0, 4e-6)):.4f};{stress + noise.gauss(0, 1):.1f}"
        rows.append(row.replace(".", ","))
    (FOLDER / "web-coupon.csv").write_text("\n".join(rows) + "\n", encoding="utf-8")


def write_record(program: str, noise: random.Random) -> None:
    """Of the known girder, with 0.3 mm of slack."""
    shapes = ", ".join(f'{{shape="sine", waves_along={m}, waves_across={n}, amplitude={size}}}' for m, n, size in WAVES)
    model = (FOLDER / "girder.toml").read_text(encoding="utf-8").split("[test]")[0]
    with tempfile.TemporaryDirectory() as scratch:
        known = Path(scratch, "known.toml")
        known.write_text(model, encoding="utf-8")
        settings = [f"imperfection=[{shapes}]", f"web.hardening={[list(point) for point in STEEL]}", "web.fy=385"]
        command = [program, "run", str(known), "--out", scratch, "--set", "analysis.step_scale=0.3"]
        subprocess.run([*command, *(f"--set={setting}" for setting in settings)], check=True, capture_output=True)
        with Path(scratch, "curve.csv").open(encoding="utf-8") as file:
            steps = list(csv.DictReader(file))

    def column(name: str, place: float) -> float:
        return between([(float(k), float(step[name])) for k, step in enumerate(steps)], place)

    rows = ["Force (kN),lvdt (mm),s101 (um/m)"]
    for k in range(600):
        place = k * (len(steps) - 1) / 599
        load = column("load_kn", place)
        travel = column("lvdt", place) + 0.3 * (1 - math.exp(-load / 15)) + noise.gauss(0, 0.004)
        rows.append(f"{load + noise.gauss(0, 0.4):.1f},{travel:.3f},{1e6 * column('s101', place) + noise.gauss(0, 5):.0f}")
    (FOLDER / "record.csv").write_text("\n".join(rows) + "\n", encoding="utf-8")


if __name__ == "__main__":
    generator = random.Random(1)
    write_scan(generator)
    write_coupon(generator)
    write_record(sys.argv[1], generator)
