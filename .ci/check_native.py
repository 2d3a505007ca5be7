#!/usr/bin/env python3
"""The installed tool's machine code must write the very files that its portable program writes.

Native compilation leaves out what only reflection reaches, which no test of the portable program can notice.
Usage: check_native.py PROGRAM FOLDER
"""
from __future__ import annotations

import json
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
COARSE = "--set mesh.refine=0.5"
COMMANDS = [
    "run models/patch/p200.toml --plots",
    f"run models/laboratory/simulated/girder.toml {COARSE}",
    f"run models/girder/bending.toml {COARSE}",
    f"run models/shear/rockey-tg15.toml {COARSE}",
    f"run models/plate/slender.toml {COARSE}",
    "run models/box/lamas-60.toml",
    "run models/decks/hinged-roof.inp",
    "buckle models/patch/p200.toml --modes 3",
    "check models/launch/bridge.toml",
    "validate shear",
    'calibrate patch --fit k --bootstrap 100 --formula "k * tw_mm^2 * sqrt(210000 * fyw_mpa) / 1000"',
]
SWEEP = f"sweep models/studies/thickness.toml {COARSE} --out sweep"
TIMES = re.compile(rb'"seconds": [-\d.E]+|[\d.]+ s\b')


class Tool:
    def __init__(self, program: str, folder: Path) -> None:
        self.program, self.folder = program, folder

    def run(self, code: str, command: str) -> dict[str, Any]:
        done = subprocess.run([self.program, *shlex.split(command), "--json"], cwd=self.folder, capture_output=True,
                              env={**os.environ, "FEMPLATE_CODE": code, "FEMPLATE_TRACE": "1"})
        assert done.returncode == 0, f"{code}: {command}\n{done.stderr.decode()[-2000:]}"
        summary: dict[str, Any] = json.loads(done.stdout)
        return summary

    def files(self, code: str, command: str) -> dict[Path, bytes]:
        out = self.folder / "out"
        self.run(code, f"{command} --out out")
        found = {path: path.read_bytes() for path in out.rglob("*") if path.is_file()}
        for path in found:
            path.unlink()
        return {path: content if path.suffix == ".h5" else TIMES.sub(b"", content) for path, content in found.items()}


def main() -> None:
    tool = Tool(sys.argv[1], Path(sys.argv[2]))
    tool.folder.mkdir()
    (tool.folder / "models").symlink_to(ROOT / "models")
    assert tool.run("", "info")["native"], "the installed tool has no machine code for this processor"

    # The last bits depend on the width of the vectors, and the runtime avoids the widest on some processors.
    portable = tool.run("portable", "info")
    code = "avx2" if portable["vector_bits"] == 256 else ""
    assert not portable["native"] and tool.run(code, "info")["vector_bits"] == portable["vector_bits"]
    for command in COMMANDS:
        native, managed = tool.files(code, command), tool.files("portable", command)
        differing = [path.name for path in native.keys() | managed.keys() if native.get(path) != managed.get(path)]
        assert native and not differing, f"{command}: {differing} differ"

    analysed = tool.run(code, SWEEP)["analysed"]
    assert analysed == tool.run("portable", SWEEP)["reused"] == 12, "the two do not share their cases"

    p200 = f"run models/patch/p200.toml {COARSE}"
    load = tool.run("", p200)["ultimate_load_kn"]
    others = [("", p200 + " --device emulator")] + [("avx2", p200)] * (portable["vector_bits"] == 512)
    assert all(abs(tool.run(*other)["ultimate_load_kn"] / load - 1) < 1e-6 for other in others)
    print(f"Machine code and the portable program agree on {len(COMMANDS) + 2} commands")


if __name__ == "__main__":
    main()
