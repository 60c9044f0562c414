"""Beams on the command line, in cards and in Python."""

import dataclasses
import pickle
import warnings

import numpy as np
import pytest
from conftest import ROOT
from pytest import approx

import qqbar

BEAMS = qqbar.Beams(isr=True, spread_per_beam=0.00186)
PRECISE = qqbar.Beams(isr_form="precise", spread_sqrt_s=0.45)
TWO_DESIGNS = ROOT / "tests/files/samples/two_designs_one_energy.circe"


def sigma(cli, *options):
    return cli.table("scan --sqrt-s 344", *options)["cross_section_pb"][0]


@pytest.mark.parametrize(
    ("flags", "keywords", "pb"),
    [
        ("", {}, 0.5877481),
        ("--isr --isr-pairs=false", {"isr": True, "isr_pairs": False}, 0.590612),
        ("--beam-particle muon --isr-constant=false", {"beam_particle": "muon", "isr_constant": False}, 0.7140981),
    ],
)
def test_flags_and_keywords_choose_precise_radiation(cli, flags, keywords, pb):
    assert sigma(cli, "--isr-form precise --spread-sqrt-s 0.45", flags) == approx(pb, rel=2e-6)
    assert qqbar.Top().cross_section(344, dataclasses.replace(PRECISE, **keywords)) == approx(pb, rel=2e-6)


def test_a_card_chooses_precise_radiation_and_a_flag_can_switch_it_off(cli, tmp_path):
    (tmp_path / "card.toml").write_text('isr_form = "precise"\nbeam_particle = "muon"\nspread_sqrt_s = 0.45\n')
    assert sigma(cli, "--card card.toml") == approx(0.7140981, rel=2e-6)
    assert sigma(cli, "--card card.toml --isr=false") == sigma(cli, "--spread-sqrt-s 0.45")


def test_only_an_explicit_conflict_with_the_form_is_refused(cli):
    assert "alpha(0)" in cli.error("scan --isr-form precise --isr-alpha 0.0078")
    assert "isr_constant must be off" in cli.error("scan --isr-form precise --isr-constant")
    assert "need the precise form" in cli.error("scan --isr --beam-particle muon")
    assert "only with --isr" in cli.error("scan --beam-particle muon")
    assert dataclasses.replace(BEAMS, isr_form="precise").isr_alpha == approx(1 / 137.036)
    assert pickle.loads(pickle.dumps(PRECISE)) == PRECISE
    with pytest.raises(ValueError, match="isr_constant must be off"):
        qqbar.Beams(isr_form="precise", isr_constant=True)
    with pytest.raises(ValueError, match="isr_constant must be off"):
        qqbar.Top(isr_constant=True).cross_section(344, PRECISE)


def test_a_spread_may_be_a_per_cent_or_a_power_of_the_energy(cli):
    assert sigma(cli, "--spread-sqrt-s 0.13%") == approx(sigma(cli, f"--spread-sqrt-s {0.0013 * 344}"), rel=1e-12)
    expected = sigma(cli, f"--spread-sqrt-s {0.51 * (344 / 360) ** 2}")
    assert sigma(cli, "--spread-sqrt-s 0.51 --spread-energy 360 --spread-power 2") == approx(expected, rel=1e-12)
    beams = qqbar.Beams(spread_sqrt_s="510 MeV", spread_energy=360, spread_power=2)
    assert qqbar.Top().cross_section(344, beams) == approx(expected, rel=1e-12)
    assert "needs spread_power, spread_energy" in cli.error("scan --spread-sqrt-s 0.51 --spread-power 2")


def test_the_jacobian_holds_the_move_of_the_default_cut():
    up, down = (qqbar.Top(mass=165 + step).cross_section(335, BEAMS) for step in (1e-3, -1e-3))
    assert qqbar.Top(mass=165).jacobian(335, ["mass"], BEAMS)[0] == approx((up - down) / 2e-3, rel=1e-5)
    assert qqbar.Top(mass=165).lowest_energy(BEAMS) == approx(qqbar.Top(mass=165).threshold - 10)


def test_prepared_beams_give_the_values_and_derivatives_of_a_direct_call():
    energies, names = np.array([[330.0, 331], [332, 335]]), ["mass", "width", "alpha_s", "yukawa", "m_w"]
    prepared, model = qqbar.PreparedBeams(qqbar.Top(mass=165), BEAMS, energies), qqbar.Top(mass=165.2, width=1.2)
    values, slopes = prepared.value_and_jacobian(model, names)
    assert values == approx(model.cross_section(energies, BEAMS), rel=1e-6)
    assert slopes == approx(model.jacobian(energies, names, BEAMS), rel=1e-5)
    with pytest.raises(ValueError, match="width = 0 GeV"):
        prepared(qqbar.Top(mass=165, width=0))
    with pytest.raises(qqbar.EnergyError, match="sqrt_s = 330 GeV"):
        prepared(qqbar.Top(mass=190))


def test_a_narrow_width_leaves_the_cut_below_the_peak():
    for options in ({"scheme": "ps", "width": 0.445}, {"width": 0.01}):
        assert qqbar.Top(**options).lowest_energy(qqbar.Beams(isr=True, lowest_energy=330)) == 330
    wider, narrower = (qqbar.Top(scheme="ps", width=w).cross_section(348, qqbar.Beams(isr=True)) for w in (0.45, 0.445))
    assert narrower == approx(wider, rel=2e-3)


def test_the_observed_asymmetry_gives_any_polarisation():
    top, energies = qqbar.Top(), [341, 344]
    polarised = top.replace(polarisation_electron=-0.8, polarisation_positron=0.3)
    for beams in (None, PRECISE):
        ratio = polarised.cross_section(energies, beams) / top.cross_section(energies, beams)
        assert ratio == approx(1.24 + 1.1 * polarised.left_right_asymmetry(energies, beams), rel=1e-7)
    slope = top.jacobian(energies, "polarisation_electron", PRECISE)[:, 0]
    assert slope == approx(-top.left_right_asymmetry(energies, PRECISE) * top.cross_section(energies, PRECISE))


def test_the_continuum_composes_with_beams():
    top = qqbar.Top(continuum=True)
    assert top.lowest_energy(PRECISE) == 300
    assert top.replace(mass=180).lowest_energy(PRECISE) == top.replace(mass=180).valid_range[0] > 300
    bare, observed = top.split(365), top.split(365, PRECISE)
    assert (bare.outer_weight, bare.threshold) == (1, 0)
    assert observed.total == top.cross_section(365, PRECISE) and 0 < observed.threshold < 0.2 * observed.total
    assert observed.outer_weight == approx(observed.outer / observed.total, rel=0.01)
    errors = top.continuum_error(np.linspace(300, 366, 200))
    assert errors.min() < top.continuum_error(365, PRECISE) < errors.max()
    band = top.scale_band(380, PRECISE)
    assert band.low < band.central == top.cross_section(380, PRECISE) < band.high
    heavy = top.replace(mass=180)
    up, down = (heavy.replace(mass=180 + step).cross_section(350, PRECISE) for step in (1e-2, -1e-2))
    assert heavy.jacobian(350, "mass", PRECISE)[0] == approx((up - down) / 2e-2, rel=1e-4)
    assert top.cross_section(top.valid_range[1] - 4, PRECISE) > 0
    with pytest.raises(qqbar.EnergyError, match="the beams reach"):
        top.cross_section(top.valid_range[1] - 1, PRECISE)


@pytest.mark.parametrize(
    ("call", "topic"),
    [
        (lambda: qqbar.Top().cross_section([300, 1000]), "energy_range"),
        (lambda: qqbar.Top().cross_section(365.0), "high_velocity"),
        (lambda: qqbar.Top().r_ratio(300), "negative_value"),
        (lambda: qqbar.Top().jacobian(365, "mass", BEAMS), "high_velocity"),
        (lambda: qqbar.Top().breakdown(365), "high_velocity"),
        (lambda: qqbar.Top().left_right_asymmetry(365), "high_velocity"),
        (lambda: qqbar.PreparedBeams(qqbar.Top(), BEAMS, [365])(qqbar.Top()), "high_velocity"),
        (lambda: qqbar.Top().cross_section(344, qqbar.Beams(isr=True, lowest_energy=300)), "lowest_energy"),
        (lambda: qqbar.Bottom().scale_band(11), "negative_value"),
        (lambda: qqbar.Bottom(mu=1.5).residue([1, 2]), "negative_value"),
        (lambda: qqbar.Bottom(mu=2).moment(10), "negative_value"),
        (lambda: qqbar.Top(scheme="msbar", scheme_scale=20, mass=190).cross_section([344]), "msbar_scale"),
        (lambda: qqbar.Beams(isr_alpha=1 / 137), "unused_input"),
    ],
)
def test_every_call_warns_at_the_line_of_its_caller(call, topic):
    with pytest.warns(qqbar.TrustWarning) as caught:
        call()
    assert topic in [warning.message.topic for warning in caught]
    assert {warning.filename for warning in caught} == {__file__}


def test_ordinary_calls_do_not_warn_and_a_filter_can_make_an_error():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        top = qqbar.Top()
        assert top.scale_band([340, 345], BEAMS).central == approx(top.cross_section([340, 345], BEAMS))
        with pytest.raises(qqbar.TrustWarning, match="365 GeV"):
            top.cross_section([365], BEAMS)


def test_a_band_with_beams_does_not_depend_on_the_number_of_energies():
    top, energies = qqbar.Top(order="lo"), np.linspace(340, 345, 300)
    assert top.scale_band(energies, BEAMS).high[[0, -1]] == approx(top.scale_band([340, 345], BEAMS).high, rel=1e-7)


def test_a_circe2_design_is_chosen_by_name(cli):
    for design, mean in (("NARROW", 0.988645), ("WIDE", 0.975938)):
        result = cli.json("scan --sqrt-s 344 --spectrum", [TWO_DESIGNS], "--spectrum-design", design)
        assert result["results"]["mean_of_spectrum"] == approx(mean, abs=1e-6)
        beams = qqbar.Beams(spectrum=qqbar.Spectrum.read(TWO_DESIGNS, design=design))
        assert qqbar.Top().cross_section(344, beams) == approx(result["table"]["cross_section_pb"][0], rel=1e-7)


def test_python_warns_of_a_spectrum_far_from_its_energy():
    path = ROOT / "tests/files/samples/hist_ok.txt"
    far = qqbar.Beams(spectrum=qqbar.Spectrum.read(path, 500))
    with pytest.warns(qqbar.TrustWarning, match="made for 500 GeV, and is used unchanged at 344 GeV"):
        value = qqbar.Top().cross_section(344, far)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert qqbar.Top().cross_section(344, qqbar.Beams(spectrum=qqbar.Spectrum.read(path, 350))) == value
