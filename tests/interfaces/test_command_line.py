import csv
import os
import pty
import subprocess
from xml.etree import ElementTree

import numpy as np
import pytest
from conftest import BUILD, ROOT
from pytest import approx

import qqbar

BEAMS = "--isr --spread-per-beam 0.186%"


def test_a_bare_scan_covers_the_peak(cli):
    table = cli.table("scan")
    assert table["cross_section_pb"] == list(qqbar.Top().cross_section(table["sqrt_s_GeV"]))
    assert 5 < np.argmax(table["cross_section_pb"]) < 30


def test_the_campaign_is_one_command_and_records_its_settings(cli):
    out = cli.json("scan --mass 171.45:171.549:0.001 --width 1.33 --sqrt-s 340:346:0.25", BEAMS)
    table = out["table"]
    assert len(table["mass"]) == 2500 and table["mass"][75] == 171.453 and table["mass"][-1] == 171.549
    beams = qqbar.Beams(isr=True, spread_per_beam=0.00186)
    assert table["cross_section_pb"][77] == qqbar.Top(mass=171.453).cross_section(340.5, beams)
    used = out["settings"]
    assert (used["isr_constant"], used["lowest_energy"], used["scheme_scale"]) == (True, 330, 20)
    assert out["version"] == qqbar.__version__


@pytest.mark.parametrize(("name", "separator"), [("out.tsv", "\t"), ("out.csv", ",")])
def test_files_have_digits_that_round_trip(cli, name, separator):
    cli.text("scan --order nlo,n3lo --sqrt-s 344 --r-ratio --parts --band -o", name)
    lines = [line for line in (cli.folder / name).read_text().splitlines() if not line.startswith("#")]
    row = list(csv.DictReader(lines, delimiter=separator))[1]
    assert row["order"] == "n3lo"
    assert float(row["cross_section_pb"]) == qqbar.Top().cross_section(344)
    assert float(row["band_high_pb"]) == qqbar.Top().scale_band(344).high
    assert os.listdir(cli.folder) == [name]


def test_a_terminal_gets_a_table():
    ours, theirs = pty.openpty()
    subprocess.run([BUILD / "interfaces/qqbar", "width"], stdout=theirs, check=True)
    assert "width_GeV\r\n---------\r\n1.36228" in os.read(ours, 4096).decode()


def test_the_small_commands(cli):
    assert cli.table("levels --quark bottom --order lo --n 1")["level_GeV"] == approx([0.273409], abs=5e-7)
    assert cli.table("moments --mass 4.5322 --mu 4.5322")["moment"] == approx([0.26478], abs=5e-6)
    assert cli.table("moments --mu 4.5322 --measured 0.2648")["mass_GeV"] == approx([4.532], abs=5e-4)
    masses = cli.table("mass --mass 168 --mu 50")
    assert masses["pole_GeV"] + masses["msbar_GeV"] == approx([169.827, 160.035], abs=5e-4)
    assert cli.table("width --mu 50")["width_GeV"] == approx([1.36003], abs=5e-6)
    assert cli.table("alpha-s --mu 15,50")["alpha_s_at_mu"] == approx([0.163586248473, 0.130308996582])
    assert cli.table("scan --expand-s=false --cv 1,1,0 --sqrt-s 344")["cross_section_pb"] == [
        qqbar.Top(expand_s=False, cv=[1, 1, 0]).cross_section(344)
    ]


def by_quantity(table, column):
    return dict(zip(table["quantity"], table[column], strict=True))


def test_a_card_gives_the_forecast_and_the_command_line_wins(cli):
    card = ["--card", ROOT / "examples/fcc_ee.toml"]
    mass = by_quantity(cli.table("forecast", card, "--toys 20 --vary-mu 50,350"), "mass_GeV")
    assert mass["error"] == approx(0.0068, rel=0.2)
    assert {"width of pulls", "shift at mu = 50", "error from prior on alpha_s"} <= set(mass)
    assert by_quantity(cli.table("forecast", card, "--luminosity 4100"), "mass_GeV")["error"] < mass["error"]
    assert len(cli.json("forecast --optimise mass --points 3", BEAMS)["scan"]["sqrt_s_GeV"]) == 3
    assert len(cli.table("levels", card)["n"]) == 6


def test_a_fit_with_a_figure_in_which_text_stays_text(cli):
    scan = cli.json("forecast --mass 171.6", BEAMS)["scan"]
    name = "a,=b\n.tsv"
    rows = ["\t".join(map(str, row)) for row in zip(*scan.values(), strict=True)]
    (cli.folder / name).write_text("\n".join(["\t".join(scan), *rows]))
    title = "<script>R & D</script>"
    out = cli.json("fit", [name], BEAMS, "--profile mass --plot fit.svg --title", [title])
    assert by_quantity(out["table"], "mass_GeV")["value"] == approx(171.6, abs=1e-5)
    assert out["profile"]["delta_chi2"][0] == approx(9, rel=0.05)
    texts = [node.text for node in ElementTree.parse(cli.folder / "fit.svg").iter() if node.text]
    assert {title, "√s [GeV]", "σ [pb]", "data", "fit"} <= set(texts)
    assert "# data = a\\x2c=b\\x0a.tsv\n" in cli.text("fit", [name], BEAMS, "--format csv")


def test_a_figure_of_orders_with_a_band(cli):
    cli.text("scan --order lo,nlo,n2lo,n3lo --band --plot orders.svg")
    tags = [node.tag.split("}")[1] for node in ElementTree.parse(cli.folder / "orders.svg").iter()]
    assert (tags.count("polyline"), tags.count("polygon")) == (4, 1)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("scna", "did you mean scan?"),
        ("scan --widht 1.4", "did you mean --width?"),
        ("scan --sqrt_s=344", "did you mean --sqrt-s?"),
        ("scan --scheme psshift", "must be one of pole, ps, ps_shift"),
        ("scan --sqrt-s 340:346:1e-9", "at most 10000000 values"),
        ("scan --sqrt-s 340:346:0", "whose step leads"),
        ("scan --sqrt-s 340:346:0.001 --mass 170:172:0.0001", "number of rows"),
        ("scan --mass 171 --mass 172", "given twice"),
        ("scan --width -1", "width = -1 GeV"),
        ("scan --mass nan", "must be a finite number"),
        ("scan --spread-per-beam 0.186", "between 0 and 0.02"),
        ("scan --lowest-energy 330", "has a meaning only with"),
        ("scan -o no/such/folder.tsv", "cannot write no/such/folder.tsv"),
        ("scan --plot figure.png", "must end in .svg"),
        ("scan --quark bottom --isr", "must be top for beams"),
        ("width --order n3lo", "not known further"),
        ("forecast --sqrt-s 343", "cannot separate mass, width"),
        ("fit", "--data must be given"),
        ("fit data.tsv -o data.tsv", "must not be the file of --data"),
    ],
)
def test_mistakes_are_named(cli, arguments, message):
    assert message in cli.error(arguments)


def test_a_failed_run_leaves_the_old_file(cli):
    (cli.folder / "old.tsv").write_text("kept")
    assert "m_z" in cli.error("scan --sqrt-s 344,91.1876 -o old.tsv")
    assert os.listdir(cli.folder) == ["old.tsv"] and (cli.folder / "old.tsv").read_text() == "kept"


def test_a_scan_beyond_the_valid_range_warns(cli):
    assert "the threshold expansion holds between" in cli.run("scan --sqrt-s 300").stderr


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "card.toml: holds no key"),
        ("mass = 171\nwidht = 1\n", "card.toml, line 2: there is no key 'widht'; did you mean width?"),
        ("order = nlo\n", "line 1: 'order = nlo' is not TOML"),
        ("mass = 171\n[model]\nmass = 172\n", "given twice"),
        ("#" * 2_000_000, "larger than the limit of 1 MB"),
    ],
    ids=range(5),
)
def test_bad_cards(cli, content, message):
    (cli.folder / "card.toml").write_text(content)
    assert message in cli.error("scan --card card.toml")
