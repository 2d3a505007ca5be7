"""Compares CalculiX's peak for an exported plate with FemPlate's: check_calculix.py JOB.dat summary.json"""
import json
import re
import sys
from pathlib import Path

# CalculiX's S4 has two points through the thickness, and is a little stronger in bending.
TOLERANCE = 0.04

printed: str = Path(sys.argv[1]).read_text()
loads: list[float] = [abs(float(fx)) / 1000 for fx in re.findall(r"for set LOADED and time\s+\S+\s+(\S+)", printed)]
ours: float = json.loads(Path(sys.argv[2]).read_text())["ultimate_load_kn"]
print(f"Peak of the exported plate: CalculiX {max(loads):.0f} kN, FemPlate {ours:.0f} kN")
assert loads[-1] < 0.99 * max(loads), "CalculiX did not pass the peak"
assert abs(max(loads) / ours - 1) < TOLERANCE
