import csv
import json
import os
import pty
import re
import resource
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
    assert table["cross_section_pb"][77] == approx(qqbar.Top(mass=171.453).cross_section(340.5, beams), rel=1e-6)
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


def test_a_title_with_characters_that_xml_forbids_leaves_a_well_formed_figure(cli):
    cli.text("scan --plot title.svg --title", ["a\ufffeb\uffffc\x01d"])
    texts = ["".join(node.itertext()) for node in ElementTree.parse(cli.folder / "title.svg").iter()]
    assert any(re.fullmatch("a.?b.?c.?d", text) for text in texts)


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
        ("scan --plot figure.png", "ends in .svg"),
        ("scan --quark bottom --isr", "must be top for beams"),
        ("forecast --sqrt-s 343", "cannot separate mass, width"),
        ("scan --width 2%", "to which a per cent could refer"),
        ("scan --mass 171pb", "in GeV or with a unit of that kind"),
        ("scan --split", "only with --continuum"),
        ("scan --quark bottom --preset version_2", "must be top for the preset version_2"),
        ("scan -o a.svg --plot ./a.svg", "must not be the file of"),
        ("forecast --prior alpha_s=0.0001:0.0003:0.0001", "0.0001:0.0003:0.0001"),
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


def test_the_standard_output_is_added_to_under_any_name(cli):
    log = cli.folder / "log"
    log.write_text("kept\n")
    for name in ("/dev/stdout", "-"):
        with log.open("a") as end:
            subprocess.run([BUILD / "interfaces/qqbar", "alpha-s", "-o", name], cwd=cli.folder, stdout=end, check=True)
    assert log.read_text() == "kept\n" + 2 * cli.text("alpha-s")
    assert os.listdir(cli.folder) == ["log"]


def test_a_link_stays_a_link_even_if_it_dangles(cli):
    (cli.folder / "link.svg").symlink_to("target.svg")
    assert "must not be the file of" in cli.error("scan -o link.svg --plot target.svg")
    (cli.folder / "link.tsv").symlink_to("target.tsv")
    cli.text("alpha-s -o link.tsv")
    assert (cli.folder / "link.tsv").is_symlink()
    assert (cli.folder / "target.tsv").read_text() == cli.text("alpha-s")


def run_under_limit(cli, limit, size, arguments):
    return subprocess.run(
        [BUILD / "interfaces/qqbar", *arguments.split()],
        preexec_fn=lambda: resource.setrlimit(limit, (size, size)),
        cwd=cli.folder,
        capture_output=True,
        text=True,
        check=False,
    )


def test_many_threads_under_a_limit_on_memory(cli):
    arguments = "scan --threads 512 --mass 171:172:0.0005 --sqrt-s 344"
    assert run_under_limit(cli, resource.RLIMIT_AS, 4_000_000 * 1024, arguments).stdout == cli.text(arguments)


def test_a_file_that_cannot_grow_is_not_left_in_part(cli):
    done = run_under_limit(cli, resource.RLIMIT_FSIZE, 1000, "scan -o scan.tsv")
    assert (done.returncode, os.listdir(cli.folder)) == (1, []) and "cannot write scan.tsv" in done.stderr


def test_each_of_nine_curves_has_its_label(cli):
    cli.text("scan --mass 171.4,171.5,171.6 --width 1.28,1.33,1.38 --plot nine.svg")
    texts = {"".join(node.itertext()) for node in ElementTree.parse(cli.folder / "nine.svg").iter()}
    assert {f"mass = {m} GeV, width = {w} GeV" for m in (171.4, 171.5, 171.6) for w in (1.28, 1.33, 1.38)} <= texts


@pytest.mark.parametrize(
    ("arguments", "warning"),
    [
        ("scan --sqrt-s 300", "300 GeV"),
        ("scan --sqrt-s 344,365", "continuum"),
        ("scan --mass 171.5,185,172 --sqrt-s 344", "for mass = 185 GeV: "),
        ("scan --sqrt-s 327 --order lo,nlo,n3lo", "for NLO: "),
        ("scan --quark bottom --band --sqrt-s 11", "warning"),
        ("moments --mu 4.5,2,5", "for mu = 2 GeV: "),
        ("levels --quark bottom --mu 4.5,1.5,5 --n 1", "for mu = 1.5 GeV: "),
    ],
)
def test_every_row_of_a_sweep_is_checked(cli, arguments, warning):
    done = cli.run(arguments)
    assert done.returncode == 0 and warning in done.stderr and "# warning: " in done.stdout
    assert cli.run(arguments, "--threads 1").stderr == done.stderr


def test_a_result_keeps_its_warnings_as_sentences_and_as_topics(cli):
    text = cli.text("scan --sqrt-s 300 --format csv")
    assert "the valid range, 324.9" in text and "\\x" not in text
    assert cli.json("scan --sqrt-s 300")["warning_topics"] == ["energy_range", "negative_value"]
    (cli.folder / "data.csv").write_text('E,L,N,"a, =1+1"\n341,10,2067,x\n344,10,9908,y\n')
    assert "'a\\x2c =1+1'" in cli.text("fit data.csv --format csv")
    assert cli.json("fit data.csv")["warning_topics"] == ["ignored_column"]
    assert "--plot draws a figure" in cli.run("scan -o figure.svg").stderr


def test_the_page_of_warnings_has_every_topic_of_the_source():
    call = re.compile(r'(?:(?:list|warnings_?)\.add|\bwarn)\(\s*\{?"(\w+)",')
    sources = [path for part in ("include", "interfaces") for path in (ROOT / part).rglob("*.[hc]pp")]
    sources += (ROOT / "interfaces").rglob("*.py")
    found = {topic for path in sources for topic in call.findall(path.read_text())}
    page = (ROOT / "docs/warnings.md").read_text().split("## Topics")[1]
    assert found == set(re.findall(r"`(\w+)`", " ".join(re.findall(r"^\|(.*?)\|", page, re.M))))


def test_a_sound_scan_has_no_warning(cli):
    assert cli.run("scan --mass 171,172 --sqrt-s 340:348:1 --band", BEAMS).stderr == ""


@pytest.mark.parametrize("beams", [BEAMS, f"--isr --spectrum {ROOT}/tests/files/samples/hist_ok.txt"])
def test_each_model_of_a_sweep_gets_what_it_would_get_alone(cli, beams):
    sweep = cli.table("scan --mass 165,171.5,175 --sqrt-s 346,349", beams)
    for row, mass in ((0, 165), (2, 171.5), (4, 175)):
        alone = cli.json(f"scan --mass {mass} --sqrt-s 346,349", beams)
        assert sweep["cross_section_pb"][row : row + 2] == approx(alone["table"]["cross_section_pb"], rel=1e-6)
        assert sweep["lowest_energy_GeV"][row] == alone["settings"]["lowest_energy"]


@pytest.mark.parametrize("beams", ["", BEAMS])
def test_the_asymmetry_gives_the_polarised_cross_sections(cli, beams):
    table = cli.table("scan --polarisation-electron=-80%,0% --polarisation-positron 0 --asymmetry --sqrt-s 344", beams)
    polarised, plain = table["cross_section_pb"]
    assert table["left_right_asymmetry"] == approx([(polarised / plain - 1) / 0.8] * 2, rel=1e-6)


def test_the_continuum_has_its_split_and_its_error(cli):
    out = cli.json("scan --continuum --split --sqrt-s 344,358,380")
    table = out["table"]
    assert np.add(table["threshold_pb"], table["outer_pb"]) == approx(table["cross_section_pb"])
    assert table["outer_weight"][0] == 0 < table["outer_weight"][1] < table["outer_weight"][2] == 1
    assert all(0 < error < 0.1 for error in table["continuum_relative_error"])
    assert out["settings"]["continuum"] and "warnings" not in out


def test_the_split_holds_with_beams(cli):
    table = cli.table("scan --continuum --split --sqrt-s 380 --isr")
    assert 0 < table["threshold_pb"][0] < table["outer_pb"][0] < table["cross_section_pb"][0]


def test_an_explicit_cut_holds_for_a_narrow_width(cli):
    values = cli.table("scan --isr --sqrt-s 348 --scheme ps --width 0.445,0.45 --lowest-energy 330")["cross_section_pb"]
    assert values[0] == approx(values[1], rel=0.002)


def test_a_preset_is_recorded(cli):
    out = cli.json("scan --preset version_2 --sqrt-s 344")
    assert (out["settings"]["preset"], out["settings"]["version_2_changes"]) == ("version_2", True)
    assert out["table"]["cross_section_pb"] == [qqbar.Top(preset="version_2").cross_section(344)]


def test_flags_have_units(cli):
    with_units = cli.table("scan --mass 171400MeV --scheme msbar --sqrt-s 0.36TeV --band-mu 60000MeV:0.3TeV")
    assert with_units == cli.table("scan --mass 171.4 --scheme msbar_shift --sqrt-s 360 --band-mu 60:300")


@pytest.mark.parametrize(
    ("per_cent", "plain"),
    [
        ("scan --sqrt-s 344 --spread-sqrt-s 0.13%", "scan --sqrt-s 344 --spread-sqrt-s 0.4472"),
        ("moments --measured 0.25 --measured-error 1.4%", "moments --measured 0.25 --measured-error 0.0035"),
        ("forecast --prior alpha_s=1%", "forecast --prior alpha_s=0.001184"),
    ],
)
def test_a_per_cent_is_a_share_of_its_quantity(cli, per_cent, plain):
    one, other = cli.table(per_cent), cli.table(plain)
    last = list(one)[-1]
    assert one[last] == approx(other[last], rel=1e-6)


def test_a_flag_replaces_only_what_it_names(cli):
    card = ["--card", ROOT / "examples/fcc_ee.toml"]
    error = by_quantity(cli.table("forecast", card, "--prior alpha_s=0.0001"), "mass_GeV")["error"]
    assert error == approx(0.00677, abs=5e-6)
    with_data = cli.json("forecast", card, ["--data", ROOT / "tests/files/samples/fcc365.csv"])
    assert with_data["scan"]["sqrt_s_GeV"][-1] == 365 and "error from prior on yukawa" in with_data["table"]["quantity"]
    assert cli.json("scan --spread-sqrt-s 0.4 --sqrt-s 344", card)["settings"]["spread_sqrt_s"] == 0.4


@pytest.mark.parametrize("name", ["table", "tsv", "csv", "json"])
def test_a_scan_in_any_format_serves_as_data(cli, name):
    cli.text("scan --mass 171.6 --sqrt-s 341:345:1 --band --parts -o result --format", name)
    np.savetxt(cli.folder / "matrix", 1e-4 * np.eye(5))
    done = cli.run("fit result --covariance matrix --format json")
    assert done.stderr == "" and json.loads(done.stdout)["table"]["mass_GeV"][0] == approx(171.6, abs=1e-5)
    cli.text("scan --order lo,nlo --sqrt-s 343,344 -o orders --format", name)
    assert "several values of 'order'" in cli.run("scan --data orders --plot data.svg").stderr
    assert "data" in {node.text for node in ElementTree.parse(cli.folder / "data.svg").iter()}


RESULTS = [
    "scan --order nlo,n3lo --mass 165,171.5 --sqrt-s 344,345 --isr --spectrum spectrum.txt --cv 1,1,0",
    "scan --sqrt-s 344 --band --parts --r-ratio --preset version_1",
    "levels --quark bottom --mu 4,5 --n 1:2",
    "moments --measured 0.2648 --measured-error 0.0036",
    "mass --mass 168 --to pole,msbar",
    "forecast --prior alpha_s=0.0001 --sqrt-s 341,343,345 --luminosity 100 --vary-mu 50 --profile mass",
    "fit data.csv --free mass --luminosity-correlated 0.01",
]


@pytest.mark.parametrize("with_input", [True, False], ids=["as written", "as version 1.0.0 wrote it"])
@pytest.mark.parametrize("arguments", RESULTS, ids=range(len(RESULTS)))
def test_a_json_result_is_a_card(cli, arguments, with_input):
    for name, sample in (("spectrum.txt", "hist_ok.txt"), ("data.csv", "scan_plain.csv")):
        (cli.folder / name).write_bytes((ROOT / "tests/files/samples" / sample).read_bytes())
    first = cli.json(arguments)
    (cli.folder / "results").mkdir()
    kept = {part: value for part, value in first.items() if with_input or part != "input"}
    (cli.folder / "results/first.json").write_text(json.dumps(kept))
    assert cli.table(arguments.split()[0], "--card results/first.json") == first["table"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "card.toml: holds no key"),
        ("mass = 171\nwidht = 1\n", "card.toml, line 2: there is no key 'widht'; did you mean width?"),
        ("order = nlo\n", "line 1: 'order = nlo' is not TOML"),
        ("mass = 171\n[model]\nmass = 172\n", "given twice"),
        ("#" * 21_000_000, "larger than the limit of 20 MB"),
        ("a." * 100_000 + "a = 1", "nests more than"),
        ('{"program": "qqbar", "input": {"mass": "171"', "the JSON is cut short"),
    ],
    ids=range(7),
)
def test_bad_cards(cli, content, message):
    (cli.folder / "card.toml").write_text(content)
    assert message in cli.error("scan --card card.toml")
