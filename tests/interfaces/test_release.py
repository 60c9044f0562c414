"""Programs written against version 1.0.0 keep working, and the files that it stored open whole. See tests/release."""

import json
import re
import subprocess
import sys

import pytest
from conftest import BUILD, ROOT
from pytest import approx
from test_c_and_wolfram import call

RELEASE = ROOT / "tests/release"
STORED = RELEASE / "stored"
SESSIONS = re.findall(r"^\$ (.*)\n((?:[^$].*\n)+)", (RELEASE / "commands.out").read_text(), re.M)


def parsed(word):
    try:
        return float(word)
    except ValueError:
        return word


def like(values, tolerance):
    return [approx(v, rel=tolerance, abs=1e-9) if isinstance(v, float) else v for v in values]


@pytest.mark.parametrize(
    "language", ["cpp", "dropin", "c", "fortran", pytest.param("python", marks=pytest.mark.python)]
)
def test_a_released_program_prints_what_it_did(language):
    program = BUILD / "tests/release" / language
    if language != "python" and not program.exists():
        pytest.skip("this build has no compiler for it")
    command = [sys.executable, RELEASE / "program.py"] if language == "python" else [program]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    before = (RELEASE / f"{language}.out").read_text().splitlines()
    for line, old in zip(done.stdout.splitlines(), before, strict=True):
        # A fit stops within its tolerance, and beams are converged to 1e-6.
        tolerance = 1e-4 if old.startswith(("fit", "result")) else 2e-6
        assert list(map(parsed, line.split())) == like(map(parsed, old.split()), tolerance)


def cells(text):
    return [[parsed(cell) for cell in line.split("\t")] for line in text.splitlines() if not line.startswith("#")]


@pytest.mark.parametrize(("command", "before"), SESSIONS, ids=[command for command, _ in SESSIONS])
def test_a_released_command_gives_its_rows_and_columns_in_their_places(cli, command, before):
    now = cells(cli.text([word.replace("stored/", f"{STORED}/") for word in command.split()]))
    assert len(now) >= len(cells(before)) > 1
    for row, old in zip(now, cells(before), strict=False):
        assert row[: len(old)] == like(old, 1e-3 if command.startswith("f") else 2e-6)


def test_released_grids_load_with_their_range():
    call("load_grid", STORED / "grid.tsv")
    unit = 175 * (4 / 3 * 0.14) ** 2 / 4
    corners = [call(f"grid_{name}") for name in ("Et_min", "Et_max", "Gammat_min", "Gammat_max")]
    assert corners == approx([-2 / unit, 2 / unit, -1.4 / unit, -1.3 / unit])
    assert call("load_nonresonant_grid", STORED / "nonresonant_grid.tsv") == 0


@pytest.mark.parametrize("name", ["scan", "forecast", "levels"])
def test_a_released_result_serves_as_a_card_and_gives_the_same_result(cli, name):
    before = json.loads((STORED / f"{name}.json").read_text())["table"]
    now = cli.table([name, "--card", STORED / f"{name}.json"])
    for column, old in before.items():
        assert now[column][: len(old)] == like(old, 1e-3 if name == "forecast" else 2e-6)


@pytest.mark.parametrize("suffix", ["tsv", "csv", "json"])
def test_a_released_scan_serves_as_data_for_a_fit(cli, suffix):
    rows = (" ".join("1e-4" if i == k else "0" for k in range(5)) for i in range(5))
    (cli.folder / "covariance.txt").write_text("\n".join(rows))
    settings = "--covariance covariance.txt --order n2lo --isr --spread-per-beam 0.186%"
    table = cli.table(["fit", STORED / f"scan.{suffix}"], settings)
    assert (table["mass_GeV"][0], table["width_GeV"][0]) == approx((171.6, 1.33), abs=1e-4)
