"""The examples run, and the docs show them and their output as they are."""

import os
import re
import subprocess
import sys

import pytest
from conftest import BUILD, ROOT

import qqbar

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
DOCS = "\n".join(page.read_text() for page in PAGES)


@pytest.mark.parametrize("name", ["scan", "upsilon", "forecast", "radiation", "scan_c", "generator"])
def test_the_docs_show_what_an_example_prints(name):
    program = BUILD / "examples" / name
    if not program.exists():
        pytest.skip("this build has no compiler for it")
    output = subprocess.run([program], capture_output=True, text=True, check=True).stdout
    assert output.strip() and output.strip() in DOCS


def test_the_scipy_example_finds_its_truth(tmp_path):
    command = [sys.executable, ROOT / "examples/fit_scan.py", tmp_path / "fit.png"]
    environment = os.environ | {"MPLBACKEND": "agg", "MPLCONFIGDIR": str(tmp_path)}
    output = subprocess.run(command, capture_output=True, text=True, check=True, env=environment).stdout
    value, error = map(float, re.search(r"mass = (\S+) \+- (\S+)", output).groups())
    assert abs(value - 171.6) < 3 * error < 0.03
    assert (tmp_path / "fit.png").stat().st_size > 10_000


def test_the_programs_in_the_docs_are_the_examples():
    sources = [path.read_text() for path in (ROOT / "examples").rglob("*.c*")]
    programs = re.findall(r"```c(?:pp)?\n(.*?)```", DOCS, re.S)
    assert programs and all(any(program in source for source in sources) for program in programs)


def test_the_python_in_the_docs_runs():
    namespace = {}
    for block in re.findall(r"```python\n(.*?)```", DOCS, re.S):
        exec(block, namespace)
    assert namespace["result"].values["mass"] == pytest.approx(171.5)


def test_every_option_is_documented():
    page = (ROOT / "docs/options.md").read_text()
    assert [name for name in qqbar.options("top") | qqbar.options("bottom") if f"`{name}`" not in page] == []


def test_links_and_references_lead_somewhere():
    for page in PAGES:
        prose = re.sub(r"^    .*", "", page.read_text(), flags=re.M)
        for target in re.findall(r"\]\((?!http)([^)#]+)", prose):
            assert (page.parent / target).exists(), f"{page}: {target}"
    for folder in ("include", "interfaces", "grids"):
        for source in (path for path in (ROOT / folder).rglob("*.[hc]*") if "__pycache__" not in path.parts):
            for page, heading in re.findall(r'(docs/[\w/]+\.md)(?:, "([^"]+)")?', source.read_text()):
                assert re.search(rf"^#+ .*{heading}", (ROOT / page).read_text(), re.M), f"{source}: {page} {heading}"
