"""Whole studies from cards: qqbar forecast, qqbar fit and qqbar.Study."""

import csv
import json
import math
import pickle
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from conftest import ROOT, CommandLine
from pytest import approx

import qqbar

FCC, FCC_365, LINEAR = (ROOT / "examples" / f"{name}.toml" for name in ("fcc_ee", "fcc_ee_365", "linear_collider"))
BEAMS = "--isr --spread-per-beam 0.186%"
FCC_365_ROWS = "sqrt_s,luminosity,efficiency\n" + "".join(
    f"{sqrt_s},{luminosity},0.694444\n" for sqrt_s, luminosity in [*((340 + i / 2, 41) for i in range(10)), (365, 2650)]
)


def card(path):
    return ["--card", path]


def column(result, name="mass_GeV"):
    return dict(zip(result["table"]["quantity"], result["table"][name], strict=True))


def error(cli, *parts, of="mass_GeV"):
    return column(cli.json("forecast", *parts), of)["error"]


def write(cli, name, text):
    (cli.folder / name).write_text(text)
    return name


def write_columns(cli, name, columns):
    with open(cli.folder / name, "w", newline="") as file:
        csv.writer(file).writerows([list(columns), *zip(*columns.values(), strict=True)])
    return name


def texts_in(svg):
    return ["".join(node.itertext()) for node in ElementTree.parse(svg).iter("{http://www.w3.org/2000/svg}text")]


@pytest.fixture(scope="module")
def fcc_report(tmp_path_factory):
    cli = CommandLine(tmp_path_factory.mktemp("fcc"))
    asked = "--vary mu=70,170,350 --msbar --impacts --contour mass,width --profile mass --over luminosity=100,410"
    return cli.json("forecast", card(FCC), asked, "--report paper/fcc"), cli.folder / "paper/fcc"


@pytest.fixture(scope="module")
def linear(tmp_path_factory):
    return CommandLine(tmp_path_factory.mktemp("linear")).json("forecast", card(LINEAR))


# The FCC-ee study: Defranchis et al., arXiv:2503.18713.


def test_the_fcc_card_gives_the_published_errors_and_impacts(fcc_report):
    mass, width = (column(fcc_report[0], name) for name in ("mass_GeV", "width_GeV"))
    assert (mass["error"], width["error"]) == approx((0.0068, 0.0115), rel=0.035)
    assert (mass["impact of statistics"], mass["impact of prior on yukawa"]) == approx((0.0043, 0.0042), rel=0.035)
    assert math.hypot(*(size for row, size in mass.items() if row.startswith("error from"))) == approx(mass["error"])


def test_half_the_span_under_mu_is_near_the_published_theory_error(cli):
    result = cli.json("forecast", card(FCC), "--mu 170 --mu-w 170 --vary mu=70:350:20")
    mass, width = column(result), column(result, "width_GeV")
    assert (mass["theory half span"], width["theory half span"]) == approx((0.035, 0.025), rel=0.2)
    shifts = [size for row, size in mass.items() if row.startswith("shift at mu = ")]
    assert len(shifts) == 15 and (mass["theory down"], mass["theory up"]) == (min(shifts), max(shifts))
    assert mass["shift at mu = 170"] == approx(0, abs=1e-6)


def test_the_run_at_365_gev_gives_the_published_yukawa_error(cli):
    of_file = error(cli, "--free yukawa --data", write(cli, "fcc365.csv", FCC_365_ROWS), BEAMS, of="yukawa")
    scan = "--sqrt-s 340:344.5:0.5 --efficiency 0.694444 --run name=above,sqrt_s=365,luminosity=2650"
    assert of_file == approx(0.015, rel=0.03) and error(cli, "--free yukawa", scan, BEAMS, of="yukawa") == approx(
        of_file
    )


def test_the_second_card_measures_the_yukawa_coupling_without_a_warning(cli):
    done = cli.run("forecast --format json", card(FCC_365))
    assert done.returncode == 0 and done.stderr == ""
    result = json.loads(done.stdout)
    assert result["scan"]["inverse_fb"] == [41] * 10 + [2650]
    without_the_run = error(cli, card(FCC_365), "--run name=above,luminosity=0.001", of="yukawa")
    assert column(result, "yukawa")["error"] < without_the_run


def test_the_error_of_the_msbar_mass_has_the_correlation_with_alpha_s(fcc_report):
    mass, coupling, msbar = (column(fcc_report[0], name) for name in ("mass_GeV", "alpha_s", "msbar_mass_GeV"))

    def converted(mass=171.5, alpha_s=0.1184):
        return qqbar.convert_mass(mass, "ps_shift", "msbar", alpha_s=alpha_s)

    by_mass = converted(mass=171.5 + mass["error"]) - converted()
    by_coupling = converted(alpha_s=0.1184 + coupling["error"]) - converted()
    variance = by_mass**2 + by_coupling**2 + 2 * mass["correlation with alpha_s"] * by_mass * by_coupling
    assert msbar["value"] == approx(converted(), abs=1e-6)
    assert msbar["error"] == approx(math.sqrt(variance), rel=2e-3)


# Results


def test_contours_reach_as_far_as_the_errors_say(fcc_report):
    result = fcc_report[0]
    rises = np.array(result["contour"]["delta_chi2"])
    assert sorted(set(rises)) == approx([2.296, 6.180], abs=1e-3)
    for name in ("mass_GeV", "width_GeV"):
        for rise in set(rises):
            reach = np.ptp(np.array(result["contour"][name])[rises == rise]) / 2
            assert reach == approx(math.sqrt(rise) * column(result, name)["error"], rel=0.02)
    assert result["profile"]["delta_chi2"] == approx([(i / 2) ** 2 for i in range(-6, 7)], rel=0.05, abs=1e-4)


@pytest.mark.parametrize(
    ("over", "alone"),
    [
        ("luminosity=100,1/ab", "--luminosity 1000"),
        ("prior:alpha_s=0.0001:0.0003:0.0001", "--prior alpha_s=0.0003"),
        ("nuisance:energy:point=0,20MeV", "--energy-per-point 0.02"),
        ("order=n3lo,nlo", "--order nlo"),
        ("spread_per_beam=0.1%:0.3%:0.2%", "--spread-per-beam 0.003"),
    ],
)
def test_a_forecast_over_a_range_is_that_of_each_value(cli, over, alone):
    errors = cli.json("forecast", card(FCC), "--over", over)["forecasts"]["mass_error_GeV"]
    assert errors[-1] == approx(error(cli, card(FCC), alone)) and errors[0] != approx(errors[-1], rel=0.01)


def test_a_range_of_luminosities_scales_the_points_of_a_file(cli):
    data = write(cli, "plan.csv", "sqrt_s,luminosity\n341,10\n343,30\n")
    result = cli.json("forecast --over luminosity=40,160 --data", data)
    assert result["forecasts"]["mass_error_GeV"] == approx(column(result)["error"] * np.array([1, 0.5]))


@pytest.mark.parametrize("option", ["ultrasoft_form=derived", "isr_alpha=0.0072974", "preset=version_2", "order=n2lo"])
def test_a_shift_is_that_of_a_fit_with_the_other_option(cli, option):
    forecast = cli.json("forecast", BEAMS, "--vary", option)
    name, value = option.split("=")
    data = write_columns(cli, "expected.csv", forecast["scan"])
    other = column(cli.json("fit", data, BEAMS, "--" + name.replace("_", "-"), value))["value"] - 171.5
    assert abs(other) > 3e-4 and column(forecast)[f"shift at {name} = {value}"] == approx(other, abs=2e-5)


def test_a_failed_variation_is_flagged_and_costs_no_other_row(cli):
    data = write(cli, "fcc365.csv", FCC_365_ROWS)
    asked = "--vary-mu 70,120,170 --free mass,width,yukawa --prior alpha_s=0.0001 --format json"
    done = cli.run("forecast --data", data, asked, BEAMS)
    mass = column(json.loads(done.stdout))
    failed = [row for row in mass if row.endswith("(failed)")]
    assert len([row for row in mass if row.startswith("shift at mu")]) == 3 and len(failed) in (1, 2)
    assert all(mass[row] is None and row[9:-9] in done.stderr for row in failed)
    assert mass["theory up"] > mass["theory down"]
    assert "353" in done.stderr or "continuum" in done.stderr


def test_an_optimised_scan_keeps_its_spacing_and_beats_the_even_one(cli):
    asked = "--optimise mass,width --points 4 --least-spacing 0.5 --mass-uncertainty 0.1 --sqrt-s 339:346:0.25"
    best = cli.json("forecast", BEAMS, asked)
    assert np.diff(best["scan"]["sqrt_s_GeV"]).min() >= 0.5 and sum(best["scan"]["inverse_fb"]) == approx(410)
    assert column(best)["error"] < error(cli, BEAMS, "--sqrt-s 339:346:0.25")


def test_an_optimised_scan_has_its_runs_and_final_states(cli):
    runs = "--run name=a,polarisation_electron=-0.8,luminosity=150 --run name=b,polarisation_electron=0.8,luminosity=50"
    states = "--final-state name=x,efficiency=0.3 --final-state name=y,efficiency=0.2,background=0.1"
    scan = cli.json("forecast --optimise mass --points 2 --run name=far,sqrt_s=349,luminosity=7", runs, states)["scan"]
    rows = list(zip(scan["group"], scan["final_state"], scan["inverse_fb"], strict=True))
    sums = [sum(size for run, state, size in rows if (run, state) == (name, "y")) for name in ("a", "b", "far")]
    assert len(rows) == 10 and sums == approx([150, 50, 7])


# The likelihood


def test_toys_of_the_linear_collider_have_unit_pulls(cli):
    toys = 300
    result = cli.json("forecast --toys", str(toys), card(LINEAR))
    assert result["results"]["failed_toys"] == 0
    for name in ("mass_GeV", "width_GeV", "background", "alpha_s", "yukawa"):
        pulls = column(result, name)
        assert pulls["mean of pulls"] == approx(0, abs=3.5 / math.sqrt(toys))
        assert pulls["width of pulls"] == approx(1, abs=3.5 / math.sqrt(2 * toys))


def test_the_expected_scan_is_data_from_which_a_fit_finds_the_truth(cli, linear):
    assert len(linear["scan"]["counts"]) == 10 * 2 * 3
    result = cli.json("fit", write_columns(cli, "data.csv", linear["scan"]), card(LINEAR), "--mass 171.6 --report out")
    assert (column(result)["value"], column(result, "background")["value"]) == approx((171.5, 1), abs=1e-4)
    assert column(result) | {"value": 0} == approx(column(linear) | {"value": 0}, rel=0.01, abs=1e-6)
    assert any("luminosity spectrum" in row for row in column(result))
    assert "\nnuisance parameter & pull & error" in (cli.folder / "out/nuisances.tex").read_text()
    assert "P(e−, e+) = (−80%, +30%)" in texts_in(cli.folder / "out/fit.svg")


def test_final_states_share_the_errors_of_their_point(cli):
    common = "--isr --sqrt-s 340:344:1 --luminosity 100 --energy-per-point 0.035 --luminosity-per-point 0.005"
    states = " ".join(f"--final-state name={name},efficiency=0.2" for name in "abc")
    whole = error(cli, common, "--efficiency 0.6")
    assert error(cli, common, states) == approx(whole)
    assert error(cli, common, states, "--nuisance efficiency:final_state=3%") == approx(
        error(cli, common, "--efficiency 0.6 --nuisance", f"efficiency={0.03 / math.sqrt(3)}"), rel=1e-4
    )


def test_a_group_is_the_rows_of_its_run(cli):
    runs = "--run name=Low,sqrt_s=341,luminosity=50 --run name=high,sqrt_s=343,344,luminosity=100"
    named = error(cli, runs, "--nuisance luminosity:Low=5% --nuisance luminosity:high=5%")
    assert named == approx(error(cli, runs, "--nuisance luminosity:group=5%"))
    assert error(cli, runs) < error(cli, runs, "--nuisance luminosity:Low=5%") < named


def test_a_table_of_changes_is_a_nuisance_like_the_luminosity(cli):
    (cli.folder / "cards").mkdir()
    write(cli, "cards/flat.csv", "sqrt_s,change\n330,2%\n350,2%\n")
    write(cli, "cards/study.toml", 'vary = ["table=flat.csv"]\n[[variation]]\nname = "flat"\ntable = "flat.csv"\n')
    mass = column(cli.json("forecast --card cards/study.toml"))
    assert mass["error"] == approx(error(cli, "--luminosity-correlated 2%"), rel=1e-4)
    assert mass["shift at table = flat.csv"] > 0


def test_the_tied_width_is_recorded_as_used_in_each_form(cli):
    results = {
        form: cli.json("forecast --standard-model-width --mass 175", form and f"--width-form {form}")
        for form in ("", "complete", "manual")
    }
    width = {form: result["settings"]["width"] for form, result in results.items()}
    assert width["manual"] == approx(1.4607, abs=1e-4)
    assert width[""] == width["complete"] == approx(width["manual"] / 1.027, rel=0.003)
    assert results[""]["settings"]["width_form"] == "complete"
    assert results["manual"]["results"]["tied_width_GeV"] == approx(width["manual"])
    for size in ("2%", "theory"):
        assert error(cli, "--standard-model-width --mass 175 --width-error", size) > column(results[""])["error"]


# Flags and cards


def test_a_flag_replaces_only_the_prior_that_it_names(cli):
    assert error(cli, card(FCC), "--prior alpha_s=0.0001") == approx(0.00677, abs=5e-6)
    assert error(cli, card(FCC), "--prior yukawa=none") == approx(0.00540, abs=5e-6)


@pytest.mark.parametrize(
    ("written", "plain"),
    [
        ("--prior alpha_s=1%", "--prior alpha_s=0.001184"),
        ("--prior alpha_s=0.12:1%", "--prior alpha_s=0.0012"),
        ("--prior width=20MeV", "--prior width=0.02"),
        ("--sqrt-s 342 --free mass --energy-correlated 0.01%", "--sqrt-s 342 --free mass --energy-correlated 0.0342"),
        ("--luminosity 0.2/ab --background 50fb", "--luminosity 200 --background 0.05"),
    ],
)
def test_units_and_per_cents_refer_to_their_quantity(cli, written, plain):
    assert error(cli, written) == approx(error(cli, plain))


def test_data_on_the_command_line_replace_the_scan_of_a_card(cli):
    result = cli.json("forecast --data", write(cli, "fcc365.csv", FCC_365_ROWS), card(FCC))
    assert result["scan"]["sqrt_s_GeV"][-1] == 365 and "error from prior on yukawa" in column(result)
    done = cli.run("forecast --data", write(cli, "plain.csv", "sqrt_s,luminosity\n341,9\n343,9\n"), card(FCC))
    assert done.returncode == 0 and "efficiency in the card is not used" in done.stderr


def test_a_fit_warns_of_what_its_card_has_and_its_data_lack(cli, linear):
    for lacking in ("efficiency", "background_pb", "polarisation_positron", None):
        data = write_columns(cli, "data.csv", {name: own for name, own in linear["scan"].items() if name != lacking})
        done = cli.run("fit", data, card(LINEAR), "--free mass --nuisance background:final_state=none --order lo")
        lost = set(re.findall(r"the data have no column (\w+)", done.stderr))
        assert done.returncode == 0 and lost == ({lacking.removesuffix("_pb")} if lacking else set())
    with pytest.warns(qqbar.TrustWarning, match="no column efficiency"):
        qqbar.Study(efficiency=0.5).fit(qqbar.Fitter(qqbar.Top()).expected(qqbar.Scan([341, 343, 344], 10)))


def test_the_profile_of_a_forecast_lies_around_its_truth_whatever_the_centre_of_a_prior(cli):
    done = cli.run("forecast --prior alpha_s=0.119:0.0001 --profile mass --format json")
    assert "assumes alpha_s = 0.1184" in done.stderr
    assert json.loads(done.stdout)["profile"]["delta_chi2"][4:9] == approx([1, 0.25, 0, 0.25, 1], abs=0.02)


def test_a_range_that_changes_no_error_says_so(cli):
    over = "--run name=a,polarisation_electron=0.8 --over polarisation_electron=0,0.5"
    assert "no error depends on polarisation_electron" in cli.run("forecast", over).stderr


def test_the_factors_of_one_option_vary_together(cli):
    shifts = qqbar.Study(vary={"cv": [[1, 1, 0.9], [1, 1, 1]]}).forecast().tables["shifts"]
    assert shifts["quantity"][:2] == ["shift at cv = 1 1 0.9", "shift at cv = 1 1 1"] and shifts["mass_GeV"][1] == 0
    assert column(cli.json("forecast --vary", ["cv=1 1 0.9"]))["theory up"] == shifts["mass_GeV"][0] > 0
    assert "between spaces" in cli.error("forecast --vary cv=1,1,0")


def test_a_control_region_measures_the_background_and_is_not_drawn():
    states = [{"name": "control", "efficiency": 0, "background": 1}, {"name": "signal", "background": 0.1}]
    both, alone = (qqbar.Study(final_state=s, free=["mass", "background"]).forecast() for s in (states, states[1:]))
    assert both.errors["background"] < 0.2 * alone.errors["background"]
    assert both._drawings["fit"]["series"] == alone._drawings["fit"]["series"]


def test_the_ratio_of_data_and_fit_has_the_fitted_nuisance_parameters():
    data = qqbar.Fitter(qqbar.Top()).expected(qqbar.Scan([340, 342, 343, 344, 346], 1000, 0.5, 0.1))
    scaled = qqbar.Scan(data.sqrt_s, 1000, 0.5, 0.1, 1.05 * data.counts)
    (ratios,) = qqbar.Study(luminosity_correlated="10%").fit(scaled)._drawings["fit"]["ratios"]
    assert ratios["y"] == approx([1] * 5, abs=1e-3)


def test_a_scan_with_a_covariance_is_data_and_a_bad_chi2_is_shown(cli):
    cli.text("scan --sqrt-s 341:345:1 --mass 171.6 -o curve.csv")
    np.savetxt(cli.folder / "covariance.txt", 1e-5 * (np.eye(5) + 0.5))
    assert column(cli.json("fit curve.csv --covariance covariance.txt"))["value"] == approx(171.6, abs=1e-5)
    assert "chi2" in cli.run("fit curve.csv --covariance covariance.txt --isr").stderr


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--prior alpha_s=0.0001:0.0003:0.0001", "must be NAME=ERROR or NAME=VALUE:ERROR"),
        ("--prior mass=1 --prior mass=2", "mass"),
        ("--prior alpha_s=5MeV", "alpha_s"),
        ("--free mass,widht", "widht"),
        ("--nuisance lumi=1%", "lumi"),
        ("--nuisance luminosity=-1%", "not negative"),
        ("--nuisance luminosity=1% --luminosity-correlated 2%", "the same error twice"),
        ("--nuisance spread=1%", "spread"),
        ("--vary mu", "NAME=VALUES"),
        ("--vary mue=70", "did you mean mu?"),
        ("--vary mu=70 --vary-mu 80", "both vary mu"),
        ("--vary ultrasoft_form=nice", "ultrasoft_form"),
        ("--variation name=idle", "changes no option"),
        ("--contour mass", "pairs of two parameters"),
        ("--contour mass,yukawa", "one of the fitted parameters mass, width"),
        ("--over toys=2,3", "on which the errors depend"),
        ("--over run:late:luminosity=1,2", "no run 'late'"),
        ("--over luminosity=-2,-1", "luminosity"),
        ("--width-error 1%", "only with --standard-model-width"),
        ("--least-spacing 1", "only with --optimise"),
        ("--report /dev/null/paper", "a folder that can be written"),
    ],
)
def test_bad_options_are_named(cli, options, message):
    assert message in cli.error("forecast", options)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('nuisance = ["efficiency:lepton=1%"]\n[[final_state]]\nname = "leptons"', "group 'lepton'; did you mean lept"),
        ('free = ["mass", "background:jets"]\nbackground = 0.1', "jets"),
        ('free = ["mass", "background"]', "background"),
        ('free = ["mass", "width", "g_fermi"]', "g_fermi"),
        ('free = ["mass", "width"]\nstandard_model_width = true', "width must not be free"),
        ('efficiency = 0.5\n[[final_state]]\nname = "a"', "efficiency in the card has no meaning with final states"),
        ('[[final_state]]\nname = "a"\n[[final_state]]\nname = "b"', "sum to 2"),
        ('[[run]]\nname = "a"\n[[run]]\nname = "a"', "have the name 'a'"),
        ('[[run]]\nname = "a"\nsqrt_s = 365', "luminosity of [[run]] number 1 in the card must be given"),
        ('luminosity = 9\n[[run]]\nname = "a"\nluminosity = 5', "each run has a luminosity of its own"),
        ('data = "points.csv"\nsqrt_s = 343', "sqrt_s in the card has a meaning only without data"),
    ],
)
def test_a_card_that_cannot_work_is_told_why(cli, text, message):
    assert message in cli.error("forecast --card", write(cli, "study.toml", text))


# Reports


def test_a_report_has_the_numbers_of_the_result_and_repeats_it(cli, fcc_report):
    result, folder = fcc_report
    tables = {"parameters", "errors", "impacts", "correlations", "shifts", "scan", "profile", "contour", "forecasts"}
    assert {path.stem for path in folder.glob("*.tsv")} == {path.stem for path in folder.glob("*.tex")} == tables
    rows = [line.split("\t") for line in (folder / "shifts.tsv").read_text().splitlines() if line[0] != "#"]
    assert {row[0]: float(row[1]) for row in rows[1:]}.items() <= column(result).items()
    assert r"$m_{\mathrm{t}}^{\mathrm{PS}}$ {[}GeV] & 171.5000 $\pm$ 0.0068" in (folder / "parameters.tex").read_text()
    assert re.search(r"\ntotal & 6\.8 & 11\.2 &", (folder / "errors.tex").read_text())
    assert "\n$\\mu$ = 170 GeV & " in (folder / "shifts.tex").read_text()
    again = cli.json("forecast --report again --card", [folder / "result.json"])
    assert again["table"] == result["table"]


def test_the_figures_of_a_report_have_symbols(fcc_report):
    texts = {path.stem: texts_in(path) for path in fcc_report[1].glob("*.svg")}
    assert set(texts) == {"fit", "impacts", "contour", "profile", "shifts_mu", "forecasts"}
    assert {"mtPS [GeV]", "Γt [GeV]", "68.3% CL"} <= set(texts["contour"])
    assert {"prior on αs", "4.36"} <= set(texts["impacts"]) and "μ [GeV]" in texts["shifts_mu"]
    assert not any("$" in text or "\\" in text for own in texts.values() for text in own)


def test_a_users_text_stays_text_in_a_report(cli):
    name, title = r"../$x_{1}&\input{y}<b>%#", "<R&D> $a_{b}$ \ufffe\uffff"
    state = ["--final-state", f"name={name},background=0.1", "--free", f"mass,background:{name}"]
    cli.text("forecast --report out --plot plot.svg", state, ["--title", title, "--profile", f"mass,background:{name}"])
    assert sorted(path.name for path in cli.folder.iterdir()) == ["out", "plot.svg"]
    for path in [cli.folder / "plot.svg", *cli.folder.glob("out/*.svg")]:
        assert "<R&D> $a_{b}$ \ufffd\ufffd" in texts_in(path)
    assert any(name in text for text in texts_in(cli.folder / "out/impacts.svg"))
    escaped = r"../\$x\_\{1\}\&\textbackslash{}input\{y\}\textless{}b\textgreater{}\%\#"
    assert all(escaped in (cli.folder / f"out/{table}.tex").read_text() for table in ("errors", "scan", "parameters"))


def test_a_report_does_not_replace_its_data(cli):
    data = write(cli, "scan.tsv", "sqrt_s\tluminosity\n341\t9\n343\t9\n")
    assert "would replace" in cli.error("forecast --report . --data", data)
    assert [path.name for path in cli.folder.iterdir()] == [data]


# Python


def test_python_reads_the_same_card(linear):
    result = qqbar.Study(LINEAR).forecast()
    assert result.errors["mass"] == column(linear)["error"]
    assert result.tables["scan"]["final_state"] == linear["scan"]["final_state"]
    assert list(result.tables["scan"]["counts"]) == linear["scan"]["counts"]


def test_keywords_are_the_flags(cli):
    study = qqbar.Study(FCC, prior={"yukawa": None, "m_higgs": qqbar.Prior(0.2, 125)}, sqrt_s=np.arange(340, 345.0))
    result = study.replace(run=[{"name": "a", "polarisation_electron": -0.8}], vary={"mu": [70, 90]}).forecast()
    flags = "--prior yukawa=none --prior m_higgs=125:0.2 --sqrt-s 340:344:1 --run name=a,polarisation_electron=-0.8"
    mass = column(cli.json("forecast --vary mu=70,90", card(FCC), flags))
    assert (result.errors["mass"], result.tables["shifts"]["mass_GeV"][1]) == (mass["error"], mass["shift at mu = 90"])
    with pytest.raises(TypeError, match="did you mean luminosity"):
        qqbar.Study(luminosty=1)
    with pytest.raises(ValueError, match="no final state or group 'jets'"):
        study.replace(nuisance={"efficiency:jets": 0.01}).forecast()
    with pytest.warns(qqbar.TrustWarning):
        qqbar.Study(sqrt_s=[341, 343, 365]).forecast()


def test_python_fits_arrays_and_writes_the_report(tmp_path):
    scan = qqbar.Study(mass=171.6).forecast().tables["scan"]
    result = qqbar.Study(luminosity=1).fit(qqbar.Scan(scan["sqrt_s_GeV"], scan["inverse_fb"], counts=scan["counts"]))
    assert result.values["mass"] == approx(171.6, abs=1e-5)
    result.write_report(tmp_path / "out")
    assert "data / fit" in texts_in(tmp_path / "out/fit.svg")
    copy = pickle.loads(pickle.dumps(result))
    assert (copy.values, copy.figures) == (result.values, result.figures)


def test_the_likelihood_of_a_card_with_data_is_that_of_its_fit(cli):
    data = write(cli, "data.csv", "sqrt_s,luminosity,counts\n341,10,2100\n343,10,6400\n344,10,9300\n")
    study = qqbar.Study(cli.folder / write(cli, "study.toml", f'data = "{data}"\nprior = ["alpha_s=0.119:0.001"]'))
    result = study.fit()
    assert study.likelihood()(**result.values) == approx(result.fit.chi2, abs=1e-6) and result.fit.chi2 > 0.01


def test_iminuit_finds_the_errors_of_a_card():
    iminuit = pytest.importorskip("iminuit")
    study = qqbar.Study(FCC)
    likelihood, expected = study.likelihood(), study.forecast()
    minuit = iminuit.Minuit(likelihood, **expected.values)
    minuit.errors = list(expected.errors.values())
    assert list(minuit.migrad().hesse().errors) == approx(list(expected.errors.values()), rel=0.01)


def test_matplotlib_draws_every_figure(tmp_path):
    pytest.importorskip("matplotlib").use("agg")
    asked = {"contour": ("mass", "width"), "vary": {"mu": [70, 90]}, "over": {"luminosity": [10, 1000]}, "toys": 10}
    state = {"name": r"$\nothing{", "background": 0.1}
    result = qqbar.Study(final_state=[state], free=["mass", "width", f"background:{state['name']}"], **asked).forecast()
    assert set(result.figures) == {"fit", "impacts", "contour", "shifts_mu", "forecasts", "toys"}
    figures = {name: result.figure(name) for name in result.figures}
    for name, figure in figures.items():
        figure.savefig(tmp_path / f"{name}.png", dpi=30)
    assert list(figures["shifts_mu"].axes[0].lines[0].get_ydata()) == approx(
        1e3 * result.tables["shifts"]["mass_GeV"][:2]
    )
