#!/usr/bin/env python3
"""Runs every femplate command of the manual, page by page, in a scratch folder.

A study that is still at work after a few seconds is interrupted, and must then exit with 130; the workbench with 0.
Usage: check_docs.py PROGRAM FOLDER
"""
from __future__ import annotations

import os
import re
import shlex
import signal
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PATIENCE = 5
INTERRUPTED = 130


def commands(page: str) -> Iterator[str]:
    """Those in shell blocks, and those in the text that name a shipped file."""
    for block, inline in re.findall(r"```sh\n(.*?)```|`(femplate \w+\s+models/[^`]*)`", page, re.S):
        if inline:
            yield " ".join(inline.split())
        yield from re.findall(r'^femplate (?:"[^"]*"|[^"\n#])*', block.replace("\\\n", " "), re.M)


def run(program: str, command: str, folder: Path) -> bool:
    words = shlex.split(command)[1:]
    target = os.devnull
    if ">" in words:
        words, target = words[:-2], str(folder / words[-1])
    with open(target, "w", encoding="utf-8") as output:
        child = subprocess.Popen([program, *words], cwd=folder, stdout=output, stderr=subprocess.PIPE, text=True)
        allowed = {0}
        try:
            _, errors = child.communicate(timeout=None if words[0] in ("calibrate", "buckle", "export") else PATIENCE)
        except subprocess.TimeoutExpired:
            child.send_signal(signal.SIGTERM)
            _, errors = child.communicate()
            allowed.add(INTERRUPTED)
    if child.returncode not in allowed:
        print(f"exit {child.returncode}: {command}\n{errors[-1000:]}")
    return child.returncode in allowed


def main() -> int:
    program, folder = sys.argv[1], Path(sys.argv[2])
    folder.mkdir(parents=True)
    (folder / "models").symlink_to(ROOT / "models")
    pages = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
    found = dict.fromkeys(command.strip() for page in pages for command in commands(page.read_text(encoding="utf-8")))

    # The Slurm step has a cluster to submit to.
    outcomes = [run(program, command, folder) for command in found if "--slurm" not in command]
    print(f"Commands of the manual: {sum(outcomes)} of {len(outcomes)} work")
    return 0 if outcomes and all(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main())
