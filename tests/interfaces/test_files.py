"""Files as people save them read like clean ones, or the message names the cause."""

import numpy as np
import pytest
from conftest import ROOT
from pytest import approx

import qqbar

CLEAN = "sqrt_s,luminosity,efficiency,counts\n340.5,41,0.75,3100\n343,20.5,0.8,12345\n"


@pytest.fixture
def saved(tmp_path):
    def save(content, encoding="utf-8"):
        path = tmp_path / "file.txt"
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return save


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
        CLEAN.replace("\n", "\r").replace(",", "\t").encode("utf-16"),
        "sep=;\n" + CLEAN.replace(",", ";").replace(".", ",").replace("12345", "12.345"),
        "Top scan, run 2\n\n" + CLEAN.replace("\n", ",,\n") + ",,,,,\n",
        "# " + CLEAN.replace(",", "   ").replace("\n", "\n%%%%%\n", 1),
        '"Sqrt(s) [GeV]","L [1/pb]","Efficiency (%)","N"\n"340.5","41,000","75","3,100"\n343,20500,80,12345',
        "counts | √s (MeV) | eff | Lumi (fb⁻¹)\n3.1D3 | 340500 | 75% | 41\n12345 | 343000 | 80 % | 20.5  # peak\n",
        "```\nsqrt_s,luminosity,efficiency,counts\nMeV,1/pb,%,\n340500,41000,75,3100\n343000,20500,80,12345\n```\n",
    ],
    ids=range(9),
)
def test_scan_data(saved, content):
    scan = qqbar.read_scan(saved(content))
    columns = np.array([scan.sqrt_s, scan.inverse_fb, scan.efficiency, scan.counts])
    assert columns == approx(np.array([[340.5, 343], [41, 20.5], [0.75, 0.8], [3100, 12345]]))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace("efficiency", "eficiency"), "line 1: .*'eficiency' is not known; did you mean efficiency"),
        (CLEAN.replace("luminosity", "luminosity [1/cm2]"), "the name or the unit"),
        (CLEAN.replace("12345", "n/a"), "line 3: 'n/a' in column 'counts' is not a finite number"),
        (CLEAN.replace("0.8", "80"), "line 3: 'efficiency' = 80, must be between"),
        (CLEAN.replace(",0.8,12345", ""), "line 3: has 2 cells"),
        (CLEAN + "total,61.5,,15445\n", "line 4: 'total'"),
        ("sqrt_s;luminosity;counts\n340;41;3,100\n", "decimal mark or a thousands separator"),
        (CLEAN.split("\n", 1)[1], "needs a header"),
        ("", "holds no row of numbers"),
        (b"PK\x03\x04", "save it as CSV"),
        (CLEAN.replace("343", "#N/A"), "line 3: '#N/A' in column 'sqrt_s'"),
        (CLEAN.replace("340.5", "#DIV/0!"), "line 2: '#DIV/0!' in column 'sqrt_s'"),
    ],
    ids=range(12),
)
def test_bad_scan_data(saved, content, message):
    with pytest.raises(qqbar.FileError, match=message):
        qqbar.read_scan(saved(content))


SAMPLES = ROOT / "tests/files/samples"
BEAMS = "--isr --spread-per-beam 0.186%"


@pytest.mark.parametrize(
    ("name", "like"),
    [("eff_epsilon.csv", "eff_ok.csv"), ("scan_hepdata_bins.csv", "scan_plain.csv")],
)
def test_a_fit_does_not_depend_on_the_form_of_its_file(cli, name, like):
    one, other = (cli.table("fit", [SAMPLES / own], BEAMS)["mass_GeV"] for own in (name, like))
    assert one == approx(other, rel=1e-8)


@pytest.mark.parametrize("name", ["scan_tab_aligned.txt", "scan_inverse_nb.tsv"])
def test_the_error_of_the_mass_from_aligned_and_converted_columns(cli, name):
    assert cli.table("fit", [SAMPLES / name])["mass_GeV"][1] == approx(0.007032, abs=5e-7)


def test_the_command_line_chooses_a_design_and_says_what_it_leaves_out(cli):
    two = ["--spectrum", SAMPLES / "two_designs_one_energy.circe"]
    assert cli.json("scan --sqrt-s 344 --spectrum-design WIDE", two)["results"]["mean_of_spectrum"] == approx(0.975938)
    events = ["--spectrum", SAMPLES / "opposite_charge.ee.out"]
    assert "1 of 4 beam events" in cli.run("scan --sqrt-s 344 --spectrum-energy 350", events).stderr


def test_the_command_line_warns_of_a_spectrum_far_from_its_energy(cli, saved):
    circe = (SAMPLES / "negative_photon_weight.circe").read_text()
    assert "was made for" not in cli.run("scan --sqrt-s 335,365", ["--spectrum", saved(circe)]).stderr
    other = ["--spectrum", saved(circe.replace("350", "500"))]
    assert "made for 500 GeV, and is used unchanged at 344 GeV" in cli.run("scan --sqrt-s 344", other).stderr
    assert "made for 500 GeV" in cli.run("scan --order lo", other).stderr
    fit = ["--spectrum", SAMPLES / "hist_ok.txt", "--data", SAMPLES / "scan_plain.csv"]
    assert "made for 500 GeV" in cli.run("fit --free mass --spectrum-energy 500", fit).stderr


def test_python_says_what_a_reader_assumes(saved):
    with pytest.warns(qqbar.TrustWarning, match="replaced by their mean"):
        qqbar.read_scan(saved("sqrt_s,sigma,error +,error -\n343,0.5,0.03,-0.01\n"))
    with pytest.warns(qqbar.TrustWarning, match="ignored: 'prob'"):
        qqbar.Spectrum.read(saved("x1,x2,prob\n1,1,5\n0.9,1,1\n"))


def test_cross_sections_with_errors_or_a_covariance(saved, tmp_path):
    path = saved("sqrt_s sigma [fb] error [fb] note\n340 80 2 first\n343 410 4 second\n")
    with pytest.warns(UserWarning, match="ignored: note"):
        data = qqbar.read_scan(path)
    assert data.values == approx([0.08, 0.41]) and data.covariance == approx(np.diag([4e-6, 16e-6]))
    (tmp_path / "matrix").write_text("4e-6 1e-6\n1e-6 16e-6\n")
    assert qqbar.read_scan(saved("sqrt_s sigma\n340 0.08\n343 0.41\n"), tmp_path / "matrix").covariance[0, 1] == 1e-6


@pytest.mark.parametrize(
    ("content", "nominal"),
    [
        ("# a spectrum\n# z_low\tz_high\tfraction\n0.98\t0.99\t1\n0.99\t1\t3\n", None),
        ("0.98 0.99 1\n0.99 1.0 3\n", None),
        ("E_low [GeV],E_high [GeV],entries\n343,346.5,1\n346.5,350,3\n", 350),
        ("z,density\n0.985,100\n0.995,300\n", None),
    ],
    ids=range(4),
)
def test_histograms(saved, content, nominal):
    assert qqbar.Spectrum.read(saved(content), nominal).table == approx(np.array([[0.98, 0.99, 1], [0.99, 1, 3]]))


def test_guineapig_events_need_their_energy(saved):
    path = saved("175.2 171.5 12.5 -0.3 88 4 1e-5\n174.9 175.1 -7.1 0.2 -15 9 2e-5\n")
    assert qqbar.Spectrum.read(path, 350).table[0] == approx([175.2 / 175, 0.98, 1])
    with pytest.raises(qqbar.FileError, match="is in GeV"):
        qqbar.Spectrum.read(path)
    with pytest.raises(qqbar.FileError, match="of both beams"):
        qqbar.Spectrum.read(path, 175)


def circe2(roots, particles="11 0 -11 0"):
    """Two bins for the first beam, the upper one with x = 1 - 10 (1 - u)^2, and one for the second."""
    return f"""! a comment
CIRCE2 FORMAT#1
design, roots
 'TEST DESIGN' {roots}
#channels, pol.support
 1 'averaged'
pid1, pol1, pid2, pol2, lumi
 {particles} 1.5E+02
#bins1, #bins2, triangle?
 2 1 F
x1, map1, alpha1, xi1, eta1, a1, b1
 0.8
 0.9 0 0 0 0 0 0
 1.0 1 2.0 1.0 1.0 -1.0 -0.1
x2, map2, alpha2, xi2, eta2, a2, b2
 0.98
 1.0D0 0 0 0 0 0 0
weights
 0.25
 0.75
ECRIC2
"""


def test_circe2_files(saved):
    path = saved(circe2(250, "22 0 22 0") + circe2(350))
    x1, x2, weights = qqbar.Spectrum.read(path, 350).table.T
    assert np.average(x1, weights=weights) == approx(0.25 * 0.85 + 0.75 * (1 - 0.1 / 3), abs=1e-5)
    assert np.average(x2, weights=weights) == approx(0.99)
    for nominal, message in ((None, "at 250 GeV, .* at 350 GeV"), (250, "no channel for an electron")):
        with pytest.raises(qqbar.FileError, match=message):
            qqbar.Spectrum.read(path, nominal)
    with pytest.raises(qqbar.FileError, match="ends in the middle"):
        qqbar.Spectrum.read(saved(circe2(350)[:-14]))
