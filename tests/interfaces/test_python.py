import concurrent.futures
import multiprocessing
import pickle
import signal
import sys
import threading

import numpy as np
import pytest
from pytest import approx

import qqbar

BEAMS = qqbar.Beams(isr=True, spread_per_beam=0.00186)
DESIGN = qqbar.Scan(np.arange(340, 345, 0.5), inverse_fb=41)


def test_the_numbers_of_the_manual():
    assert qqbar.Top(order="nlo", mass=168, width=1.4).cross_section(340) == approx(0.724149, abs=5e-7)
    assert qqbar.Bottom(order="LO").energy_level(1) == approx(0.273409, abs=5e-7)
    assert qqbar.convert_mass(168, "ps", "msbar", mu=50) == approx(160.035, abs=5e-4)
    assert qqbar.top_width(mu=50) == approx(1.36003, abs=5e-6)
    assert qqbar.Bottom(mu=4.5322).mass_from_moment(10, 0.2648, 0.0036).mass == approx(4.532, abs=5e-4)
    assert qqbar.alpha_s(91.1876) == approx(0.1184)


def test_arrays_keep_their_shape_whatever_their_layout():
    top = qqbar.Top()
    energies = np.arange(340, 352).reshape(3, 4).T[::2]
    assert top.cross_section(energies) == approx(np.vectorize(top.cross_section)(energies), rel=1e-11)
    assert top.cross_section(energies, BEAMS).shape == top.r_ratio(energies).shape == (2, 3)
    assert isinstance(top.cross_section(344), float)
    assert top.cross_section([]).shape == (0,)


def test_jacobians_agree_with_differences():
    top, names = qqbar.Top(), ["mass", "width", "alpha_s", "yukawa_factor", "m_w"]
    jacobian = top.jacobian([342, 344], names, BEAMS)
    for k, name in enumerate(names):
        step = 1e-5 if name == "alpha_s" else 1e-3
        up, down = (top.replace(**{name: top.options[name] + s}) for s in (step, -step))
        expected = (up.cross_section([342, 344], BEAMS) - down.cross_section([342, 344], BEAMS)) / (2 * step)
        assert jacobian[:, k] == approx(expected, rel=1e-4)


def test_options_take_numpy_values_and_the_preset():
    plain = qqbar.Top(mass=172.0, cv=[1, 1, 0], resum_poles=3, expand_s=False)
    assert qqbar.Top(mass=np.float32(172), cv=np.array([1, 1, 0]), resum_poles=np.int64(3), expand_s=np.False_) == plain
    assert qqbar.Top(v_width2=1, preset="version_1") == qqbar.Top(nonresonant=(1, 0), v_width_kinetic=0)
    assert qqbar.Top().replace(preset="version_1") == qqbar.Top(preset="version_1")
    assert eval(repr(plain), vars(qqbar)) == plain
    assert sum(part.sum() for part in plain.breakdown(344).values()) == approx(plain.cross_section(344))


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: qqbar.Top(widht=1), ValueError, "did you mean width"),
        (lambda: qqbar.Top(width=-1), ValueError, "width = -1 GeV, must be between"),
        (lambda: qqbar.Top(mass=None), ValueError, "mass = 'unset', must be a number"),
        (lambda: qqbar.Top(mass=1j), TypeError, "mass must be real"),
        (lambda: qqbar.Top(resum_poles=2.5), ValueError, "whole number"),
        (lambda: qqbar.Bottom(width=1), ValueError, "undefined for bottom"),
        (lambda: qqbar.Top().cross_section([344, np.nan]), qqbar.EnergyError, "sqrt_s = nan"),
        (lambda: qqbar.Bottom().cross_section(10.5, BEAMS), ValueError, "must be top for beams"),
        (lambda: qqbar.Top().jacobian(344, ["mas"]), ValueError, "did you mean mass"),
        (lambda: qqbar.Beams(spread_per_beam=0.186), ValueError, "between 0 and 0.02"),
        (lambda: qqbar.Beams(isr="false"), TypeError, "isr = 'false', must be True or False"),
        (lambda: qqbar.Beams(isr_form="exact"), ValueError, "leading_log"),
        (lambda: qqbar.Beams(lowest_energy=[1, 2]), TypeError, "lowest_energy = .*one number"),
        (lambda: qqbar.Beams(spread_sqrt_s="1 pb"), ValueError, "spread_sqrt_s"),
        (lambda: qqbar.Top(cv=[[1, 1, 1]]), TypeError, "cv = .*flat list"),
        (lambda: qqbar.Top().energy_level(1.5), ValueError, "n = 1.5, must be a whole number"),
        (lambda: qqbar.Top().scale_band(344, mu=80), TypeError, "mu = 80, must be a pair"),
        (lambda: qqbar.Top().jacobian(344, [1]), TypeError, "parameters = 1, must be a string"),
        (lambda: qqbar.Top().cross_section([[344], [344, 345]]), TypeError, "sqrt_s must be real numbers"),
        (lambda: qqbar.Top().cross_section(np.ma.masked_less([1, 344], 2)), ValueError, "masked"),
        (lambda: qqbar.Top().cross_section(344, qqbar.Beams(spread_sqrt_s=str)), TypeError, "result of spread_sqrt_s"),
        (lambda: qqbar.PreparedBeams(BEAMS, qqbar.Top(), [344]), TypeError, "reference = .*must be a Top"),
        (lambda: qqbar.Spectrum.read(None), TypeError, "path = None"),
        (lambda: qqbar.Scan([340, 341, 342], [1, 2]), ValueError, "inverse_fb has the shape"),
        (lambda: qqbar.Fitter(qqbar.Top()).fit(DESIGN), ValueError, "no counts"),
        (lambda: qqbar.Fitter(qqbar.Top()).forecast(qqbar.Scan(343, 1)), qqbar.FitError, "separate mass, width"),
        (lambda: qqbar.Spectrum.read("missing.tsv"), qqbar.FileError, "missing.tsv: cannot be opened"),
    ],
)
def test_errors_name_their_cause(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_an_option_cannot_be_assigned_since_that_would_change_nothing():
    top = qqbar.Top()
    with pytest.raises(AttributeError, match=r"replace\(mass="):
        top.mass = 172
    top.label = "mine"
    assert top.label == "mine"


def test_text_is_a_quantity_for_energies_and_for_the_error_of_a_moment():
    top, bottom = qqbar.Top(), qqbar.Bottom(order="nlo")
    assert top.cross_section("0.344 TeV", BEAMS) == top.cross_section(344, BEAMS)
    assert bottom.mass_from_moment(10, 0.25, "1.4%") == approx(bottom.mass_from_moment(10, 0.25, 0.0035))


def test_the_pole_mass_has_the_warnings_of_its_input():
    with pytest.warns(qqbar.TrustWarning, match="set quark = bottom"):
        assert qqbar.Top(mass=4.5, resonant_only=True).pole_mass > 6


def test_a_moment_far_from_the_usual_numbers_has_a_warning():
    with pytest.warns(qqbar.TrustWarning) as caught:
        qqbar.Bottom(order="nlo").moment(40)
    assert "moment_number" in [own.message.topic for own in caught]


def test_lists_and_object_arrays_serve_wherever_numbers_do():
    top, bottom = qqbar.Top(), qqbar.Bottom(order="nlo")
    assert list(bottom.moment([9, 10]).total) == [bottom.moment(9).total, bottom.moment(10.0).total]
    assert bottom.mass_from_moment([9, 10], bottom.moment([9, 10]).total).mass == approx([4.5, 4.5])
    assert list(top.energy_level([1, 2])) == [top.energy_level(1), top.energy_level(np.int64(2))]
    assert top.breakdown([343, 344])["s_wave"][1] == approx(top.breakdown(344)["s_wave"])
    assert top.cross_section(np.array([343, 344.5], dtype=object)) == approx(top.cross_section([343, 344.5]))
    assert qqbar.Top(scheme="msbar", mass="163000 MeV") == qqbar.Top(scheme="msbar_shift", mass=163)


@pytest.mark.parametrize(
    "call",
    [
        lambda: qqbar.Bottom(light_mass=1).cross_section(np.linspace(10.5, 11, 3_000_000)),
        lambda: qqbar.Top().scale_band(np.linspace(340, 345, 1_000_000), BEAMS),
        lambda: qqbar.Top().cross_section(
            np.linspace(340, 345, 100_000),
            qqbar.Beams(spectrum=qqbar.Spectrum.from_histogram(np.linspace(0.97, 1, 20001), np.ones(20000))),
        ),
    ],
)
def test_ctrl_c_stops_a_call_that_would_take_minutes(call):
    timer = threading.Timer(0.2, signal.raise_signal, [signal.SIGINT])
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        timer.start()
        with pytest.raises(KeyboardInterrupt):
            call()
    finally:
        timer.join()
        signal.signal(signal.SIGINT, previous)


def spread_of(sqrt_s):
    return 0.51 * (sqrt_s / 360) ** 2


def test_everything_pickles_and_works_in_other_processes():
    spectrum = qqbar.Spectrum.from_histogram([0.9, 0.99, 1], [1, 3])
    beams = qqbar.Beams(isr=True, spread_sqrt_s=spread_of, spectrum=spectrum)
    top = qqbar.Top(mass=171.123456789, scheme="one_s", invariant_mass_cut=20)
    fitter, prepared = qqbar.Fitter(top, beams=beams), qqbar.PreparedBeams(top, beams, [343])
    copies = pickle.loads(pickle.dumps((top, beams, fitter, prepared, DESIGN)))
    assert copies[0].cross_section(343, copies[1]) == copies[3](top)[0] == top.cross_section(343, beams)
    assert pickle.loads(pickle.dumps(copies[2].forecast(copies[4]))).errors == fitter.forecast(DESIGN).errors
    with concurrent.futures.ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        assert pool.submit(top.cross_section, 343.0).result() == top.cross_section(343.0)
        assert isinstance(pool.submit(top.cross_section, -1.0).exception(), qqbar.EnergyError)


def test_long_work_releases_the_interpreter():
    # With so long a switch interval, this thread only runs again when the worker lets go of the lock.
    model, events, interval = qqbar.Bottom(light_mass=1), [], sys.getswitchinterval()
    energies = np.linspace(10.5, 11, 400)
    worker = threading.Thread(target=lambda: events.append(model._native.r_ratios(energies).size))
    sys.setswitchinterval(100)
    try:
        worker.start()
        events.append("main")
        worker.join()
    finally:
        sys.setswitchinterval(interval)
    assert events == ["main", 400]


def test_a_study_from_forecast_to_fit():
    fitter = qqbar.Fitter(qqbar.Top(), beams=BEAMS, priors={"alpha_s": 1e-4}, energy=qqbar.Nuisance(0.0025, 0.005))
    forecast = fitter.forecast(DESIGN)
    assert list(forecast.values) == ["mass", "width", "alpha_s"]
    assert np.hypot.reduce([e["mass"] for e in forecast.errors_by_source.values()]) == approx(forecast.errors["mass"])

    data = qqbar.Fitter(qqbar.Top(mass=171.6), beams=BEAMS).expected(DESIGN)
    assert fitter.fit(data).values["mass"] == approx(171.6, abs=1e-5)
    assert fitter.profile(data, "mass", [171.6 + fitter.fit(data).errors["mass"]]) == approx([1], rel=0.02)
    assert abs(fitter.scale_shifts(data, [(350, 350)])[0]["mass"]) > 0.01
    assert len(fitter.toys(DESIGN, 3).fits) == 3
    best = fitter.optimise_scan("mass", 410, 10, np.arange(339, 349, 0.25))
    assert fitter.forecast(best).errors["mass"] < forecast.errors["mass"]

    measured = qqbar.CrossSections(data.sqrt_s, data.counts / 41000, errors=np.sqrt(data.counts) / 41000)
    assert fitter.fit(measured).errors == approx(fitter.fit(data).errors, rel=1e-4)
    band = qqbar.Top().scale_band([343, 344], BEAMS)
    assert np.all(band.low <= band.central) and np.all(band.central < band.high)
