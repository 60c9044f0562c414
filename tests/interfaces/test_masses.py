"""Running, conversions, the width, levels and the sum rule, on the command line and in Python."""

import pickle
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx

import qqbar

ONLY_EXPERIMENT = "--light-mass 0 --vary-mu none --vary-scheme-scale none --vary-conversion-mu none --vary-n none"
RESONANCES = """state,mass [MeV],mass_error,leptonic_width_keV,width_error
1S,9460.40,0.10,1.340,0.018
2S,10023.4,0.5,0.612,0.011
3S,10355.1,0.5,0.443,0.008
4S,10579.4,1.2,0.272,0.029
"""


def test_run_gives_the_bottom_mass_at_the_higgs_scale(cli):
    table = cli.table("run --mu 125 --flavours 5 --mass 4.18 --mass-scale 4.18")
    qcd = qqbar.Running()
    assert table == {"alpha_s_at_mu": [qcd.alpha_s(125, 5)], "mass_GeV": [qcd.mass(125, 5, mass=4.18)]}
    assert table["mass_GeV"][0] == approx(2.782, abs=5e-4)


def test_run_counts_flavours_and_finds_the_own_scale(cli):
    table = cli.table("run --mu 1.2,3,10,1000 --loops 4")
    assert table["flavours"] == [3, 4, 5, 6]
    qcd = pickle.loads(pickle.dumps(qqbar.Running(loops=4)))
    assert table["alpha_s_at_mu"] == list(qcd.alpha_s(table["mu"]))
    own = cli.json("run --mu own --mass 0.986 --mass-scale 3")
    assert own["table"]["mass_GeV"][0] == approx(own["settings"]["mu"], rel=1e-11)
    assert own["settings"]["mu"] == qqbar.Running().mass_at_own_scale("986 MeV", 3)
    assert "Landau pole" in cli.error("run --mu 0.3")
    assert "must be at least 5" in cli.error("run --mu 3 --flavours 4 --mass 4.18")
    assert "with its mass_scale" in cli.error("run --mu 3 --mass 0.093")


def test_a_far_msbar_scale_warns_and_names_run(cli):
    command = "mass --quark bottom --mass 4.18 --scheme msbar --to msbar --to-scale 125"
    assert "qqbar run" in cli.run(command).stderr
    assert cli.run(command, "--run-msbar").stderr == ""
    assert cli.table(command, "--run-msbar")["msbar_GeV"][0] == approx(qqbar.Running().mass(125, mass=4.18), rel=1e-11)
    with pytest.warns(qqbar.TrustWarning, match="run_msbar"):
        qqbar.convert_mass(4.18, "msbar", "msbar", 125, quark="bottom")


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("mass --mass 171,4.5,172 --scheme ps --to msbar", "quark = bottom"),
        ("moments --n 30 --measured 2", "non-perturbative"),
        ("moments --mu 4,2,5", "negative"),
        ("levels --quark bottom --mu 4,1.5,5", "negative"),
        ("levels --quark bottom --spin singlet", "62 MeV"),
        ("levels --quark bottom --n 1 --leptonic-width --mu 4,2.5,5", "below 3 GeV"),
        ("levels --quark bottom --n 2 --measured 10.0234", "non-perturbative"),
        ("levels --quark bottom --measured 3.097", "of a bottom quark"),
        ("run --mu 2,0.8,3", "at mu = 0.8 GeV exceeds 0.5"),
        ("run --mu 2 --mass 0.14 --mass-scale 0.8", "at mass_scale = 0.8 GeV"),
        ("run --mu 2 --flavours 3 --threshold-factor 0.6", "threshold_factor * charm_mass"),
        ("alpha-s --mu 3,0.7,2", "exceeds 0.5"),
        ("moments --n 10,40", "non-perturbative"),
        ("scan --sqrt-s 344 --scheme pole --scheme-scale 30", "scheme_scale is ignored"),
        ("mass --mass 163 --scheme msbar --to ps --mu 80,8", "factor 10"),
        ("width --mu 80,8", "factor 10"),
        ("width --m-bottom 4.5", "only with width_form = complete"),
    ],
)
def test_a_doubtful_row_warns_wherever_it_stands(cli, command, words):
    done = cli.run(command)
    assert done.returncode == 0 and words in done.stderr


def test_python_warns_of_the_same_and_ordinary_input_is_silent(cli):
    for topic, call in [
        ("large_coupling", lambda: qqbar.Running().alpha_s([2, 0.8])),
        ("large_coupling", lambda: qqbar.Running().mass(0.8, mass=0.093, mass_scale=2)),
        ("large_coupling", lambda: qqbar.alpha_s(0.7)),
        ("low_scale", lambda: qqbar.leptonic_width(qqbar.Bottom(mu=2.5))),
        ("excited_level", lambda: qqbar.mass_from_level(qqbar.Bottom(), 10.0234, n=2)),
    ]:
        with pytest.warns(qqbar.TrustWarning) as caught:
            call()
        assert [warning.message.topic for warning in caught] == [topic]
    for command in (
        "run --mu 1 --mass 1.273",
        "levels --quark bottom --measured 9.4604",
        "levels --n 2 --measured 345",
    ):
        done = cli.run(command)
        assert (done.returncode, done.stderr) == (0, "")


def test_levels_take_the_settings_of_a_study_with_the_continuum(cli):
    for command in ("levels --n 1", "levels --measured 343.7"):
        assert cli.table(command, "--continuum") == cli.table(command)
    assert qqbar.mass_from_level(qqbar.Top(continuum=True), 343.7) == qqbar.mass_from_level(qqbar.Top(), 343.7)


def test_msr_masses_and_the_current_constant_have_names(cli):
    table = cli.table("mass --mass 163 --scheme msbar --to msr_natural,msr-practical --to-scale 20")
    assert table["msr_natural_GeV"] == [qqbar.convert_mass(163, "msbar", "msr_natural")] == approx([171.069], abs=5e-4)
    assert table["msr_practical_GeV"] == approx([171.060], abs=5e-4)
    assert qqbar.convert_mass(171.5, "ps", "msbar", r4="current") == approx(
        qqbar.convert_mass(171.5, "ps", "msbar", r4=835.88938), abs=1e-8
    )
    assert "must be 0 with an MSR mass" in cli.error("scan --scheme msr_natural --light-mass 4")


def test_the_complete_width_comes_with_its_error(cli):
    table = cli.table("width --width-form complete --order n3lo")
    options = {"width_form": "complete"}
    assert table == {"width_GeV": [qqbar.top_width(**options)], "error_GeV": [qqbar.top_width_error(**options)]}
    assert (table["width_GeV"][0], table["error_GeV"][0]) == approx((1.3268, 0.0035), abs=5e-5)
    assert cli.table("width") == {"width_GeV": [qqbar.top_width()]}
    assert "m_higgs = 200 GeV" in cli.error("width --width-form complete --m-higgs 200")


def test_levels_give_singlets_widths_and_masses(cli):
    singlet = cli.table("levels --spin singlet --n 1")
    assert singlet["level_GeV"] == [qqbar.singlet_level(qqbar.Top())]
    assert singlet["hyperfine_GeV"] == [qqbar.hyperfine_splitting(qqbar.Top())]
    back = cli.table(
        f"levels --spin singlet --mass 160 --measured {singlet['state_mass_GeV'][0]} --measured-error 0.1%"
    )
    assert back["mass_GeV"] == approx([171.5], abs=1e-9)
    same = qqbar.mass_from_level(qqbar.Top(), singlet["state_mass_GeV"][0], "0.1%", spin="singlet")
    assert back["error_GeV"] == approx([same.error]) and same.error == approx(0.172, abs=1e-3)
    widths = cli.table("levels --quark bottom --n 1 --leptonic-width")["leptonic_width_GeV"]
    assert widths == [qqbar.leptonic_width(qqbar.Bottom())]


def test_a_per_cent_is_a_share_of_the_measured_moment(cli):
    relative = cli.table("moments --measured 0.25 --measured-error 1.4% --tie-mu")
    assert relative["error_GeV"] == approx(
        cli.table("moments --measured 0.25 --measured-error 0.0035 --tie-mu")["error_GeV"]
    )
    mass = qqbar.mass_from_moment(qqbar.Bottom(), 10, 0.25, "1.4%", tie_mu=True)
    assert [mass.mass] == relative["mass_GeV"]
    assert qqbar.Bottom(mass=mass.mass, mu=mass.mass).moment(10).total == approx(0.25, rel=1e-8)


def test_the_sum_rule_gives_the_published_errors(cli):
    """arXiv:1411.3132 has 4.532 +0.013 -0.039 GeV, and arXiv:1601.02949 has 4.203 +0.016 -0.034 GeV."""
    out = cli.json("sum-rule")
    table = out["table"]
    assert table["row"][:3] == ["value", "total up", "total down"] and not out.get("warnings")
    assert table["mass_GeV"][1:3] == approx([0.013, -0.039], abs=5e-4)
    assert table["msbar_mass_GeV"][1:3] == approx([0.016, -0.034], abs=5e-4)
    # Our central values are 1 and 3 MeV higher. These figures are those of an independent implementation.
    assert (table["mass_GeV"][0], table["msbar_mass_GeV"][0]) == approx((4.53313, 4.20558), abs=2e-5)
    shifts = [1.69, -34.75, 10.14, -9.66, 3.04, 0, 0.73, -1.08, 1.14, -1.14, 6.67, -13.21, 3.18, -3.13]
    assert 1000 * np.array(table["mass_GeV"][3:]) == approx(shifts, abs=0.02)
    shifts = [1.52, -31.2, 1.8, -1.59, 2.73, 0, 13.85, -1.02, 2.46, -2.46, 5.99, -11.86, 2.85, -2.81]
    assert 1000 * np.array(table["msbar_mass_GeV"][3:]) == approx(shifts, abs=0.02)


def test_the_sum_rule_is_the_same_in_python_and_plots_each_order(cli, tmp_path):
    out = cli.json("sum-rule --n 8 --mu 4 --light-mass 0 --vary-mu 3,5 --alpha-s-error 1% --plot a.svg --title a<b")
    rule = pickle.loads(pickle.dumps(qqbar.SumRule(8, mu=4, light_mass=0, vary_mu=[3, 5], alpha_s_error="1%")))
    result = rule.fit()
    assert out["table"]["mass_GeV"][:3] == [result.mass, result.total.up, result.total.down]
    assert out["against_mu"]["n3lo_GeV"][1] == out["against_n"]["n3lo_GeV"][1] == result.mass
    lo = qqbar.mass_from_moment(qqbar.Bottom(order="lo", mu=3), 8, result.moment)
    assert out["against_mu"]["lo_GeV"][0] == approx(lo.mass, rel=1e-9)
    rule.plot(tmp_path / "b.svg", title="a<b")
    assert (tmp_path / "a.svg").read_text() == (tmp_path / "b.svg").read_text()
    assert "a<b" in "".join(ElementTree.parse(tmp_path / "a.svg").getroot().itertext())


def test_own_measurements_read_like_the_built_in_ones(cli, tmp_path):
    (tmp_path / "states.csv").write_text(RESONANCES)
    (tmp_path / "bins.csv").write_text("low,high,r_b,common_error\n10.9,11.2062,0.3,0.013\n10.6178,10.9,0.3,0.013\n")
    (tmp_path / "points.txt").write_text("# sqrt_s_MeV R_b syst\n10617.8 0.3 0.013\n11206.2 0.3 0.013\n")
    built_in = cli.table("sum-rule --moments 6,10")
    assert "only without --moments" in cli.error("sum-rule --moments 6,10 --n 8")
    covariance = qqbar.MeasuredMoments().covariance([6, 10])
    assert [built_in["covariance_6"], built_in["covariance_10"]] == covariance.tolist()
    for r_b in ("bins.csv", "points.txt"):
        own = cli.table("sum-rule --moments 6,10 --resonances states.csv --r-b", r_b)
        assert all(own[name] == approx(values, rel=1e-12) for name, values in built_in.items())
    from_arrays = qqbar.MeasuredMoments(r_b=[[10.6178, 0.3, 0, 0.013], [11.2062, 0.3, 0, 0.013]])
    assert from_arrays.covariance([6, 10]) == approx(covariance)
    assert qqbar.MeasuredMoments(r_b=tmp_path / "bins.csv")(10).total == approx(built_in["moment"][1])
    more = cli.table("sum-rule --tail 0.5", ONLY_EXPERIMENT)["mass_GeV"][0]
    assert more < cli.table("sum-rule", ONLY_EXPERIMENT)["mass_GeV"][0] - 1e-3


@pytest.mark.parametrize(
    ("option", "text", "words"),
    [
        ("--resonances", "mass,leptonic_width\n9.46,1.34\n", "put its unit into the header"),
        ("--resonances", "mass,gamma_ee_keV\n9.46,1.34\n9.46,0.6\n", "line 3"),
        ("--r-b", "10.7 0.3 0.01\n10.8 0.3 0.01\n", "needs a header"),
        ("--r-b", "low,high,r_b\n10.6,10.8,0.3\n10.9,11,0.3\n", "line 3: the bin starts at 10.9 GeV"),
        ("--r-b", "sqrt_s,r_b,error\n10.6,0.3,0.01\n10.7,x,0.01\n", "line 3"),
        ("--r-b", "sqrt_s,r_b,error\n10.6,0.3,0.01\n10.7,0.3,-0.01\n", "must be between 0"),
    ],
)
def test_a_malformed_table_is_refused_with_its_cause(cli, tmp_path, option, text, words):
    (tmp_path / "bad.csv").write_text(text)
    message = cli.error("sum-rule --moments 10", option, "bad.csv")
    assert "bad.csv" in message and words in message


def test_measurements_that_lack_states_or_hold_light_quarks_warn():
    states = qqbar.MeasuredMoments().resonances
    with pytest.warns(qqbar.TrustWarning, match="all between is missing"):
        qqbar.MeasuredMoments(states[:2])(10)
    with pytest.warns(qqbar.TrustWarning, match="lighter quarks must be subtracted"):
        qqbar.MeasuredMoments(r_b=[[10.62, 3.8, 0.1, 0], [11.2, 3.8, 0.1, 0]])(10)
