"""The fit classes of the Python package."""

import os
import pickle
import signal
import threading

import numpy as np
import pytest
from pytest import approx

import qqbar

BEAMS = qqbar.Beams(isr=True, spread_per_beam=0.00186)
ENERGIES = np.arange(340, 345, 0.5)
DESIGN = qqbar.Scan(ENERGIES, 41, 0.7, 0.05)


def fitter(**settings):
    return qqbar.Fitter(qqbar.Top(), **({"beams": BEAMS} | settings))


@pytest.mark.parametrize("with_nuisances", [False, True])
@pytest.mark.parametrize("with_gradient", [False, True])
def test_iminuit_finds_the_same_values_and_errors(with_nuisances, with_gradient):
    iminuit = pytest.importorskip("iminuit")
    study = fitter(free=["mass", "width", "background"], priors={"alpha_s": 1e-3}, energy=0.01, luminosity=(0, 0.002))
    expected = qqbar.Fitter(qqbar.Top(mass=171.53, width=1.36), beams=BEAMS).expected(DESIGN).counts
    data = qqbar.Scan(ENERGIES, 41, 0.7, 0.05, np.round(expected + np.sqrt(expected) * np.sin(3.0 * np.arange(10))))
    own, likelihood = study.fit(data), study.likelihood(data, with_nuisances)
    assert len(likelihood.names) == (15 if with_nuisances else 4)
    minuit = iminuit.Minuit(likelihood, **likelihood.start, grad=likelihood.grad if with_gradient else None)
    assert minuit.migrad().hesse().valid
    assert minuit.fval == approx(own.chi2, abs=1e-3)
    for name, error in own.errors.items():
        assert minuit.values[name] == approx(own.values[name], abs=0.03 * error)
        assert minuit.errors[name] == approx(error, rel=0.02)


def test_the_likelihood_turns_a_minimiser_back_where_the_model_ends():
    likelihood = fitter().likelihood(fitter().expected(DESIGN))
    assert likelihood(171.5, 1.33) == likelihood([171.5, 1.33]) == likelihood(width=1.33, mass=171.5) == approx(0)
    assert likelihood(171.5, -2) > likelihood(171.5, -1) > 1e20
    with pytest.raises(ValueError, match="width = -1"):
        likelihood.value_and_gradient(171.5, -1)


def test_masked_rows_are_left_out():
    counts = np.ma.array(fitter().expected(DESIGN).counts.copy(), mask=np.arange(10) == 3)
    counts.data[3] = 1e6
    scan = qqbar.Scan(ENERGIES, 41, 0.7, 0.05, counts, final_state=list("abcdefghij"))
    assert scan.details["final_state"] == list("abcefghij")
    assert fitter().fit(scan).chi2 == approx(0, abs=1e-6)
    values = np.ma.masked_invalid([0.1, np.nan, 0.5])
    assert qqbar.CrossSections([341, 342, 344], values, covariance=np.diag([1, 2, 3])).errors ** 2 == approx([1, 3])


def test_pandas_columns_are_data():
    pandas = pytest.importorskip("pandas")
    counts = np.round(fitter().expected(DESIGN).counts)
    frame = pandas.DataFrame({"sqrt_s": ENERGIES, "inverse_fb": 41, "counts": counts, "final_state": "all"})
    frame = frame.assign(efficiency=0.7, background=0.05).convert_dtypes().set_axis(range(5, 15))
    assert fitter().fit(qqbar.Scan(**frame)).values == fitter().fit(qqbar.Scan(ENERGIES, 41, 0.7, 0.05, counts)).values


def test_numbers_tuples_and_text_stand_for_priors_and_nuisances():
    full = fitter(priors={"alpha_s": qqbar.Prior(0.001184, 0.1184)}, energy=qqbar.Nuisance(0.005)).forecast(DESIGN)
    for short in (
        {"priors": {"alpha_s": (0.001184, 0.1184)}, "energy": 0.005},
        {"priors": {"alpha_s": "1%"}, "energy": "5 MeV"},
        {"priors": {"alpha_s": 0.001184}, "systematics": [qqbar.Systematic("energy", 0.005)]},
    ):
        assert fitter(**short).forecast(DESIGN).errors == approx(full.errors, rel=1e-9)
    relative = fitter(free="mass", energy="0.01%").forecast(DESIGN)
    assert relative.errors_by_source["energy, correlated"]["mass"] == approx(1e-4 * 171, rel=0.01)
    with pytest.raises(TypeError, match="qqbar: the prior on alpha_s"):
        fitter(priors={"alpha_s": (1, 2, 3)})
    with pytest.raises(TypeError, match="no column of scan data"):
        qqbar.Scan(343, 1, polarisation=0.8)
    with pytest.raises(AttributeError, match="as a keyword of Scan"):
        qqbar.Scan(343, 1).polarisation_electron = 0.8


def test_a_study_with_final_states_variations_and_all_results():
    design = qqbar.Scan(
        np.repeat([340, 342, 343, 345], 2), 50, [0.4, 0.3] * 4, 0.03,
        final_state=["hadronic", "leptonic"] * 4, polarisation_electron=-0.8, groups=["a"] * 4 + [("a", "b")] * 4,
    )  # fmt: skip
    study = fitter(
        free=["mass", "width", "background:hadronic"],
        systematics=[qqbar.Systematic("efficiency", "1%", "final_state"), ("luminosity", 0.002, "group", "b")],
        variations=[qqbar.Variation(ultrasoft_form="derived"), qqbar.Variation("tilt", table=[[340, 0], [345, 0.01]])],
        msbar_mass=True,
    )
    study, design = pickle.loads(pickle.dumps((study, design)))
    data = study.expected(design)
    result = study.fit(data)
    assert list(result.impacts) == [
        "statistics", "luminosity, b", "efficiency, per final state", "ultrasoft_form = derived", "tilt",
    ]  # fmt: skip
    assert result.expected == approx(data.counts)
    assert study.curve(result, [342], polarisation_electron=-0.8) == approx(result.fitted[2], rel=1e-6)
    with pytest.warns(qqbar.TrustWarning, match="mu = 0.2"):
        shifts = study.shifts(data, [qqbar.Variation(beams=qqbar.Beams(isr=True))], mu=np.array([350, 0.2]))
    assert list(shifts.failed) == ["mu = 0.2"]
    assert shifts.down["msbar_mass"] == min(0, *(row["msbar_mass"] for row in shifts.by_variation.values())) < -0.01
    (contour,) = study.contours(data, "mass", "width", [1], points=4)
    assert contour.x.max() - 171.5 == approx(result.errors["mass"], rel=0.05)
    with pytest.warns(qqbar.TrustWarning, match="luminosity = 0"):
        none, same = study.forecasts(design, "luminosity", [0, 200])
    assert none is None and same.errors == approx(result.errors, rel=1e-6)


@pytest.mark.parametrize("whole", [90, np.int64(90), np.array(90)])
def test_an_integer_in_a_variation_is_a_number(whole):
    data = fitter().expected(DESIGN)
    assert fitter().shifts(data, [qqbar.Variation(mu=whole)]) == fitter().shifts(data, mu=90.0)


def test_the_budget_is_that_of_a_dense_covariance_from_finite_differences():
    top, step, per_pb = qqbar.Top(), 0.005, 41000 * 0.7
    counts = per_pb * top.cross_section(ENERGIES, BEAMS)
    slopes = per_pb * top.jacobian(ENERGIES, ["mass", "width"], BEAMS)
    by_energy = per_pb * (top.cross_section(ENERGIES + step, BEAMS) - top.cross_section(ENERGIES - step, BEAMS))
    by_energy /= 2 * step
    covariance = np.diag(counts + (0.005 * by_energy) ** 2) + 0.0025**2 * np.outer(by_energy, by_energy)
    weighted = np.linalg.solve(covariance, slopes)
    inverse = np.linalg.inv(slopes.T @ weighted)
    result = fitter(energy=(0.0025, 0.005)).forecast(qqbar.Scan(ENERGIES, 41, 0.7))
    assert result.covariance == approx(inverse, rel=1e-5)
    moved = np.abs(0.0025 * inverse @ weighted.T @ by_energy)
    assert list(result.errors_by_source["energy, correlated"].values()) == approx(moved, rel=0, abs=2e-8)


def test_results_that_mean_little_warn():
    with pytest.warns(qqbar.TrustWarning, match="chi2 is far too large"):
        fitter().fit(qqbar.Fitter(qqbar.Top(), beams=qqbar.Beams()).expected(DESIGN))
    with pytest.warns(qqbar.TrustWarning, match="hardly determine mass"):
        fitter().optimise_scan("width", 1, 2, [349, 349.5, 350])
    scan = fitter().optimise_scan(["mass", "width"], 400, 4, ENERGIES, least_spacing=1, mass_uncertainty=0.1)
    assert np.diff(scan.sqrt_s).min() >= 1 and scan.inverse_fb.sum() == approx(400)


def test_independent_errors_need_no_matrix():
    data = fitter(beams=None).expected(qqbar.CrossSections(np.linspace(340, 346, 10000), 0, errors=0.1))
    assert fitter(beams=None).fit(data).degrees_of_freedom == 9998
    assert "covariance" not in vars(data)


def test_ctrl_c_stops_toys():
    design = qqbar.Scan(np.linspace(340, 346, 1000), 1)
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        fitter(beams=None, energy=(0, 0.01)).toys(design, 1_000_000)
