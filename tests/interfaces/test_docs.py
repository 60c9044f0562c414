"""The examples run, and the docs show them and their output as they are."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import BUILD, ROOT

import qqbar

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
DOCS = "\n".join(page.read_text() for page in PAGES)
TARGETS = json.loads((BUILD / "meson-info/intro-targets.json").read_text())
EXAMPLES = {t["name"]: t["filename"][0] for t in TARGETS if Path(t["defined_in"]).is_relative_to(ROOT / "examples")}


@pytest.mark.parametrize("name", sorted(EXAMPLES.keys() - {"pythia", "toponium", "read_hepmc"}))
def test_the_docs_show_what_an_example_prints(name, tmp_path):
    """test_events.py runs the three others, which need a file or depend on the version of Pythia."""
    output = subprocess.run([EXAMPLES[name]], capture_output=True, text=True, check=True, cwd=tmp_path).stdout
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


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(), re.S)


@pytest.fixture
def beside_the_examples(tmp_path, monkeypatch):
    """A scratch folder in which paths such as examples/fcc_ee.toml work."""
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "agg")
    monkeypatch.setenv("MPLCONFIGDIR", str(tmp_path))


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python")], ids=lambda page: page.name)
def test_the_python_of_a_page_runs_and_prints_what_follows_it(page, beside_the_examples, capsys):
    namespace = {}
    for code, shown in re.findall(r"```python\n(.*?)```(?:\n\n```text\n(.*?)```)?", page.read_text(), re.S):
        exec(code, namespace)
        printed = capsys.readouterr().out
        assert printed == shown or not shown


def test_the_commands_of_the_tutorial_run_and_print_what_follows_them(cli, beside_the_examples):
    sessions = blocks(ROOT / "docs/tutorial.md", "console")
    assert len(sessions) == 2
    for session in sessions:
        command, shown = session.removeprefix("$ qqbar ").split("\n", 1)
        done = cli.run(command)
        assert (done.returncode, done.stderr) == (0, "") and shown in done.stdout
    assert "</svg>" in (cli.folder / "tutorial.svg").read_text()


def test_the_shifts_of_a_fitted_mass_are_those_of_the_command(cli):
    rows = re.findall(r"^\| `(\w+=[^`]+)`[ ¹]*\| (.*?) \| (.*?) \|", (ROOT / "docs/accuracy.md").read_text(), re.M)
    assert len(rows) > 10
    for variation, *shown in rows:
        table = cli.run("forecast --card", [ROOT / "examples/fcc_ee.toml"], "--vary", variation).stdout
        cells = {line.split("\t")[0]: line.split("\t")[1:3] for line in table.splitlines()}
        for column, text in enumerate(shown):
            numbers = [float(number) for number in text.replace("−", "-").split(",")]
            envelope = [1000 * float(cells[f"theory {side}"][column]) for side in ("down", "up")]
            found = envelope if len(numbers) == 2 else [sum(envelope)]
            assert sorted(numbers) == pytest.approx(found, abs=0.05 if "." in text else 0.5), variation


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
