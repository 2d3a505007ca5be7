#!/usr/bin/env python3
"""Checks the JSON Schema with another program: it must accept every model that we ship or show, and refuse slips.

Usage: check_schema.py PROGRAM
"""
from __future__ import annotations

import json
import re
import subprocess
import sys
import tomllib
from pathlib import Path

from jsonschema import Draft7Validator

ROOT = Path(__file__).resolve().parents[1]
SLIPS = [("thickness =", "thikness ="), ("fy = 355", 'fy = "355"'), ("[web]", "[webb]"), ('kind = "patch"', 'kind = "pach"'),
         ('bearing = "pressure"', 'bearing = "roller"'), ("depth =", "# depth =")]


def main() -> int:
    def printed(*words: str) -> str:
        return subprocess.check_output([sys.argv[1], *words], encoding="utf-8")

    schema = json.loads(printed("schema"))
    Draft7Validator.check_schema(schema)
    validator = Draft7Validator(schema)
    models = {kind: printed("new", kind) for kind in schema["properties"]["kind"]["enum"]}
    shipped = [path for path in ROOT.glob("models/**/*.toml") if "studies" not in path.parts]
    models |= {str(path): path.read_text(encoding="utf-8") for path in shipped}
    for page in ROOT.glob("docs/*.md"):
        examples = re.findall(r"```toml\n(kind = .*?)```", page.read_text(encoding="utf-8"), re.S)
        models |= {f"{page}, example {k + 1}": text for k, text in enumerate(examples) if page.name != "sweeps.md"}

    faults = [f"{name}: {error.message}" for name, text in models.items() for error in validator.iter_errors(tomllib.loads(text))]
    slipped = {slip: models["patch"].replace(right, slip) for right, slip in SLIPS}
    faults += [f"accepted: {slip}" for slip, text in slipped.items() if validator.is_valid(tomllib.loads(text))]
    print("\n".join(faults) or f"The schema accepts {len(models)} models and refuses {len(SLIPS)} slips")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
