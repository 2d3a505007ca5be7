"""Reads a folder of results with meshio and h5py, and checks the fields against the summary and the curve."""

import csv
import json
import sys
from pathlib import Path

import h5py
import meshio
import numpy as np
from numpy.typing import NDArray

Fields = dict[str, NDArray[np.float32]]


def read_series(folder: Path) -> dict[int, Fields]:
    """The fields of each step or mode, by its number."""
    series: dict[int, Fields] = {}
    with meshio.xdmf.TimeSeriesReader(folder / "results.xdmf") as reader:
        points, (cells,) = reader.read_points_cells()
        assert cells.type == "quad" and cells.data.min() == 0 and cells.data.max() == len(points) - 1
        for index in range(reader.num_steps):
            time, at_nodes, at_cells = reader.read_data(index)
            assert at_nodes["displacement"].shape == points.shape
            assert all(values.shape == (len(cells.data),) for (values,) in at_cells.values())
            series[int(time)] = at_nodes | {name: values for name, (values,) in at_cells.items()}
    assert all(np.isfinite(values).all() for fields in series.values() for values in fields.values())
    return series


def check_run(folder: Path, ultimate_load: float) -> None:
    with open(folder / "curve.csv", newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    with h5py.File(folder / "results.h5") as data:
        assert data["curve/load_kn"][:].max() == ultimate_load
        web = data["mesh/part_names"].asstr()[:].tolist().index("web")
        web_nodes = data["mesh/connectivity"][:][data["mesh/part"][:] == web]
    series = read_series(folder)
    assert max(series) == len(rows) - 1
    for step, fields in series.items():
        deflection = np.abs(fields["displacement"][web_nodes, 2]).max()
        np.testing.assert_allclose(deflection, float(rows[step]["web_deflection_mm"]), rtol=1e-5)
        np.testing.assert_allclose(fields["plastic_strain"].max(), float(rows[step]["plastic_strain"]), rtol=1e-5)


def check_modes(folder: Path, count: int) -> None:
    series = read_series(folder)
    assert list(series) == list(range(1, count + 1))
    for fields in series.values():
        np.testing.assert_allclose(np.abs(fields["displacement"]).max(), 1, rtol=0.01)


def main(folder: Path) -> None:
    summary = json.loads((folder / "summary.json").read_text(encoding="utf-8"))
    if "buckling_factors" in summary:
        check_modes(folder, len(summary["buckling_factors"]))
    else:
        check_run(folder, summary["ultimate_load_kn"])
    print(f"meshio and h5py read {folder.name}/results.xdmf")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
