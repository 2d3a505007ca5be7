"""Gathers the results of sweeps into one short table of the girders and their loads.

Usage: python3 benchmarks/formula/gather.py TABLE.csv RESULTS.csv...
"""

import csv
import sys
from pathlib import Path

STIFFENER = ["shape", "position", "width", "thickness", "base", "crown"]
COLUMNS = [
    "kind",
    "web.depth",
    "web.thickness",
    "web.fy",
    "flange.width",
    "flange.thickness",
    "flange.fy",
    "panel.length",
    "load.length",
    "load.moment",
    *(f"longitudinal_stiffeners.1.{key}" for key in STIFFENER),
    "femplate_M_R",
    "femplate_b_1",
    "femplate_gamma_s",
    "ultimate_load_kn",
    "failure_caveat",
]
NOMINAL = ["tw_nominal", "tf_nominal", "fy_nominal"]


def short(cell: str) -> str:
    """A number with six digits; any other cell as it is."""
    try:
        return f"{float(cell):.6g}"
    except ValueError:
        return cell


def gather(table: Path, results: list[Path]) -> None:
    """Each row is named after its sweep's folder and its case."""
    rows: dict[str, dict[str, str]] = {}
    for path in results:
        with path.open(encoding="utf-8-sig") as source:
            rows |= {f"{path.parent.name}-{row['case']}": row for row in csv.DictReader(source)}
    columns = [column for column in COLUMNS + NOMINAL if any(column in row for row in rows.values())]
    with table.open("w", newline="", encoding="utf-8") as target:
        writer = csv.writer(target, lineterminator="\n")
        writer.writerow(["id", *columns])
        writer.writerows([name, *(short(row.get(column, "")) for column in columns)] for name, row in rows.items())


if __name__ == "__main__":
    gather(Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]])
