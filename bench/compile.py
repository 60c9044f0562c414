"""Compile time and code size of one model type, against those of version 1.0.0 in the same run.

python3 bench/compile.py [--compiler g++] [--repeats 3] [--release GIT_REVISION]
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PROGRAM = """
#include <qqbar/top.hpp>
double cross_section(const qqbar::top_parameters<>& p, double sqrt_s) {
  return qqbar::top<%s>{p}.cross_section(sqrt_s);
}
"""
USUAL = "qqbar::order::n3lo"
SMALLEST = "qqbar::order::lo, qqbar::scheme::pole, qqbar::channel::photon_only"


def compile_model(compiler: str, include: Path, model: str, output: Path, *flags: str) -> float:
    """Returns the CPU time in seconds."""
    command = [compiler, "-std=c++17", "-O2", f"-I{include}", *flags, "-xc++", "-c", "-", "-o", str(output)]
    before = os.times()
    subprocess.run(command, input=PROGRAM % model, text=True, check=True)
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def code_kilobytes(object_file: Path) -> float:
    """Instructions alone, without the tables."""
    sections = subprocess.run(["size", "-A", object_file], capture_output=True, text=True, check=True).stdout
    return sum(int(size) for size in re.findall(r"^\.text\S*\s+(\d+)", sections, re.M)) / 1000


def main() -> int:
    parser = argparse.ArgumentParser(description="Compile time and code size against version 1.0.0.")
    parser.add_argument("--compiler", default="g++")
    parser.add_argument("--repeats", type=int, default=3, help="the fastest counts")
    parser.add_argument("--release", default="933a600", help="the revision to compare with")
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(
            ["git", "-C", ROOT, "archive", options.release, "include"], stdout=subprocess.PIPE, check=True
        )
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
        release, today, output = Path(folder) / "include", ROOT / "include", Path(folder) / "model.o"

        def seconds(include: Path, *flags: str) -> float:
            return min(compile_model(options.compiler, include, USUAL, output, *flags) for _ in range(options.repeats))

        def kilobytes(include: Path) -> float:
            compile_model(options.compiler, include, SMALLEST, output)
            return code_kilobytes(output)

        released = seconds(release)
        rows = [
            ("top<n3lo>, header-only, s", released, seconds(today), 0.75),
            ("top<n3lo>, QQBAR_COMPILED, s", released, seconds(today, "-DQQBAR_COMPILED"), 0.35),
            ("top<lo, pole, photon_only>, kB", kilobytes(release), kilobytes(today), 0.5),
        ]
    print(f"{'':32}{'1.0.0':>8}{'today':>8}{'ratio':>8}{'budget':>8}")
    for name, before, now, budget in rows:
        print(f"{name:32}{before:8.1f}{now:8.1f}{now / before:8.2f}{budget:8.2f}", *["over"] * (now / before > budget))
    return any(now / before > budget for _, before, now, budget in rows)


if __name__ == "__main__":
    sys.exit(main())
