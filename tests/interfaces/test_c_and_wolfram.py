"""The C interface through ctypes, and what can be checked of the Wolfram package without a kernel."""

import ctypes
import re
from ctypes import byref, c_char_p, c_double, c_size_t, c_void_p
from pathlib import Path

import numpy as np
import pytest
from conftest import BUILD, ROOT
from pytest import approx

import qqbar

LIBRARY = ctypes.CDLL(str(next(path for path in (BUILD / "interfaces").glob("libqqbar.*") if path.is_file())))
for name in ("error_message", "call_text", "call_warning", "warning_topic", "warning_message"):
    getattr(LIBRARY, "qqbar_" + name).restype = c_char_p
PACKAGE = (BUILD / "interfaces/packages/QQbarThreshold.wl").read_text()
UNIFORM = ctypes.CFUNCTYPE(c_double, c_void_p)


class Failure(Exception):
    pass


def c(name, *arguments, result=None):
    plain = [a.encode() if isinstance(a, str) else c_double(a) if isinstance(a, float) else a for a in arguments]
    status = getattr(LIBRARY, "qqbar_" + name)(*plain, *([] if result is None else [byref(result)]))
    if status != 0:
        raise Failure(f"{status} {LIBRARY.qqbar_error_message().decode()}")
    return result


def number(name, *arguments):
    return c(name, *arguments, result=c_double()).value


def doubles(*values):
    return (c_double * len(values))(*values)


def test_the_c_interface_gives_the_numbers_of_the_library():
    settings, beams = c("settings_new", "top", result=c_void_p()), c("beams_new", result=c_void_p())
    c("settings_set", settings, "mass", 172.0)
    c("settings_set_text", settings, "order", "n2lo")
    model, top = c("model_new", settings, result=c_void_p()), qqbar.Top(mass=172, order="n2lo")
    assert number("cross_section", model, 344.0) == top.cross_section(344)
    assert number("residue", model, 2) == top.residue(2)
    assert number("settings_get", settings, "scheme_scale") == 20
    assert number("convert_mass", settings, "pole", None) == approx(top.pole_mass)

    c("beams_set_radiation", beams, 1 / 128.944)
    c("beams_set_histogram", beams, doubles(0.99, 1), doubles(1), c_size_t(1))
    same = qqbar.Beams(isr=True, spectrum=qqbar.Spectrum.from_histogram([0.99, 1], [1]))
    assert number("observed_cross_sections", model, beams, doubles(345), c_size_t(1)) == top.cross_section(345, same)

    sampler, random = c("sampler_new", model, beams, 345.0, result=c_void_p()), np.random.default_rng(1)
    x1, x2, energy, weight = c("draw", sampler, UNIFORM(lambda _: random.random()), None, 0, result=doubles(0, 0, 0, 0))
    assert energy == approx(345 * np.sqrt(x1 * x2)) and weight == top.cross_section(345, same)
    with pytest.raises(Failure, match="number from uniform = 7"):
        c("draw", sampler, UNIFORM(lambda _: 7), None, 0, result=doubles(0, 0, 0, 0))
    with pytest.raises(Failure, match="^2 qqbar: sqrt_s = -1 GeV"):
        number("cross_section", model, -1.0)
    with pytest.raises(Failure, match="^1 qqbar: model must not be NULL"):
        number("cross_section", None, 344.0)
    with pytest.raises(Failure, match="^1 .*did you mean width"):
        c("settings_set", settings, "witdh", 1.0)
    for kind, handle in (("sampler", sampler), ("beams", beams), ("model", model), ("settings", settings)):
        getattr(LIBRARY, f"qqbar_{kind}_free")(handle)


def c_model(quark="top", **options):
    settings = c("settings_new", quark, result=c_void_p())
    for name, value in options.items():
        c("settings_set_text", settings, name, str(value))
    return c("model_new", settings, result=c_void_p())


def topics(query, *arguments):
    found = c(query, *arguments, result=c_size_t()).value
    assert LIBRARY.qqbar_warning_message(c_size_t(found)) == b""
    return [LIBRARY.qqbar_warning_topic(c_size_t(i)).decode() for i in range(found)]


def test_c_has_the_warnings():
    top, beams = c_model(), c("beams_new", result=c_void_p())
    assert topics("warnings", top, None, doubles(344), c_size_t(1)) == []
    assert "energy_range" in topics("warnings", top, None, doubles(344, 300, 290), c_size_t(3))
    assert b"sqrt_s = 300 GeV" in LIBRARY.qqbar_warning_message(c_size_t(0))
    c("beams_set_radiation", beams, 1 / 128.944)
    assert topics("warnings", top, beams, doubles(365), c_size_t(1)) == ["high_velocity"]
    assert topics("sampler_warnings", c("sampler_new", top, beams, 365.0, result=c_void_p())) == ["high_velocity"]
    assert (
        topics("level_warnings", c_model("bottom"), 1)
        == topics("moment_warnings", c_model("bottom"), 10, 6, None)
        == []
    )
    assert "negative_value" in topics("level_warnings", c_model("bottom", mu=1.5), 1)
    assert "negative_value" in topics("moment_warnings", c_model("bottom", mu=2), 10, 6, None)
    assert "moment_number" in topics("moment_warnings", c_model("bottom"), 40, 6, None)


@pytest.mark.parametrize(("quark", "sqrt_s"), [("top", 344.0), ("bottom", 10.4)])
def test_the_asymmetry_is_that_of_the_polarised_cross_sections(quark, sqrt_s):
    left, right = (number("cross_section", c_model(quark, polarisation_electron=p), sqrt_s) for p in (-1, 1))
    asymmetry = number("left_right_asymmetries", c_model(quark), doubles(sqrt_s), c_size_t(1))
    assert asymmetry == approx((left - right) / (left + right), rel=1e-9) and abs(asymmetry) > 1e-3
    name, rest = ("ttbar", "80 350 171.5 1.33 3") if quark == "top" else ("bbbar", "4.5 4.5 3")
    assert call(f"{name}_A_LR", f"0 {sqrt_s} {rest}") == asymmetry
    assert call(f"{name}_xsection", f"0 {sqrt_s} {rest}", "polarisation_electron=-1") == left


def test_c_has_the_continuum_the_preset_and_precise_radiation():
    model, threshold = c_model(continuum="true"), c_double()
    outer = number("split", model, 358.0, byref(threshold))
    assert 0 < outer < threshold.value + outer == approx(qqbar.Top(continuum=True).cross_section(358))
    assert 0 < number("continuum_error", model, 380.0) < 0.2
    assert number("cross_section", c_model(preset="version_2"), 344.0) == qqbar.Top(preset="version_2").cross_section(
        344
    )

    beams = c("beams_new", result=c_void_p())
    c("beams_set_precise_radiation", beams, "muon", 0)
    c("beams_set_spread_power_law", beams, 0.51, 360.0, 2.0)
    spread = 0.51 * (344 / 360) ** 2
    same = qqbar.Beams(isr=True, isr_form="precise", beam_particle="muon", isr_pairs=False, spread_sqrt_s=spread)
    observed = number("observed_cross_sections", c_model(), beams, doubles(344), c_size_t(1))
    assert observed == approx(qqbar.Top().cross_section(344, same), rel=1e-12)
    with pytest.raises(Failure, match="^1 qqbar: particle = proton"):
        c("beams_set_precise_radiation", beams, "proton", 1)


def test_the_library_and_the_fortran_module_have_every_declared_function():
    declared = set(re.findall(r"\b(qqbar_\w+)\(", (ROOT / "interfaces/c/qqbar.h").read_text()))
    assert len(declared) > 35 and all(hasattr(LIBRARY, name) for name in declared)
    in_fortran = set(re.findall(r"(?:function|subroutine) (qqbar_\w+)", (ROOT / "interfaces/c/qqbar.f90").read_text()))
    assert declared - in_fortran == {"qqbar_call", "qqbar_call_text", "qqbar_call_warning", "qqbar_version"}


def call(function, arguments="", options=""):
    return number("call", function, str(arguments), options)


def association(name):
    body = re.search(rf"^{name} = <\|(.*?)\|>;", PACKAGE, re.S | re.M).group(1)
    return re.findall(r'("[^"]*"|\w+) -> ("[^"]*"|\{.*?\}|\d+)', body)


def test_the_brackets_of_the_package_balance():
    code = re.sub(r'"(?:\\.|[^"\\])*"|\(\*.*?\*\)', "", PACKAGE, flags=re.S)
    stack = []
    for token in re.findall(r"<\||\|>|[\[\]{}()]", code):
        if token in ("<|", "[", "{", "("):
            stack.append(token)
        else:
            assert stack.pop() == {"|>": "<|", "]": "[", "}": "{", ")": "("}[token]
    assert stack == [] and '"' not in code


def test_every_public_symbol_has_a_usage_message_and_a_use():
    public, private = PACKAGE.split('Begin["`Private`"]')
    documented = set(re.findall(r"^(\w+)::usage", public, re.M))
    assert len(documented) > 100 and all(re.search(rf"\b{name}\b", private) for name in documented)
    symbols = [key.strip('"') for key, _ in association("plainOptions") + association("factors")]
    symbols += re.findall(r'^linesOf\["(\w+)"', private, re.M)
    assert set(symbols + re.findall(r'^\w+\[(\w+), "\w+"', private, re.M)) <= documented


def test_every_function_that_the_package_calls_answers():
    arguments = {"topCrossSection": "0. 344. 80. 350. 171.5 1.33 3.", "bottomCrossSection": "1. 0.001 4.5 4.5 3."}
    arguments |= {"ofLevel": "1. 5. 4.5 1.", "ofMass": "80. 171.5 2.", "coupling": "5. 91.1876 0.1184"}
    arguments |= {"ofTwoNumbers": "0.5 1.e-2", "ofNothing": "\n", "ofFile": "ttbar_grid.tsv"}
    uses = re.findall(r'^(\w+)\[\w+, "(\w+)"[],]', PACKAGE, re.M)
    assert len(uses) == 28
    for kind, function in uses:
        given = "non-resonant_grid.tsv" if function == "load_nonresonant_grid" else arguments[kind]
        assert np.isfinite(call(function, given))
    assert call("ttbar_xsection", "0. 340. 80. 350. 168. 1.4 1.") == approx(0.724149, abs=5e-7)
    assert call("bbbar_xsection", arguments["bottomCrossSection"]) == approx(167.214, rel=2.5e-5)
    call("top_cross_section_settings", "340. 50. 350. 168. 1.4 3.")
    assert b"pole mass = 169.82" in LIBRARY.qqbar_call_text()
    with pytest.raises(Failure, match="number of arguments of top_width = 2"):
        call("top_width", "1 2")


def test_the_package_gets_the_warnings_of_each_call():
    assert call("ttbar_xsection", "0. 34. 80. 350. 171.5 1.33 3.", "\n") < 0
    assert b"outside the valid range" in LIBRARY.qqbar_call_warning()
    call("ttbar_xsection", "0. 344. 80. 350. 171.5 1.33 3.")
    assert LIBRARY.qqbar_call_warning() == b""


def test_the_package_names_only_members_and_foreign_functions_that_exist():
    assert all(hasattr(LIBRARY, name) for name in re.findall(r'ForeignFunctionLoad\[library, "(\w+)"', PACKAGE))
    options = PACKAGE[PACKAGE.index("(* Options *)") : PACKAGE.index("(* Grids *)")]
    members = re.findall(r'line\["([\w.]+)",', options) + [name.strip('"') for _, name in association("plainOptions")]
    assert len(members) > 20
    for name in members:
        with pytest.raises(Failure, match=f"{name} = 'x'"):
            call("ttbar_xsection", "0. 344. 80. 350. 171.5 1.33 3.", name + "=x")
    listed = re.search(r"^factorSymbols = \{(.*?)\};", PACKAGE, re.S | re.M).group(1)
    assert re.findall(r"\w+", listed) == [key.strip('"') for key, _ in association("factors")]


def test_the_options_of_the_package_reach_the_library():
    point = "0. 344. 80. 350. 171.5 1.33 3."
    for _, value in association("factors"):
        name, count = re.fullmatch(r'\{"(\w+)", (\d)\}', value).groups()
        line = f"contributions.{name}=" + " ".join(["0.5"] * int(count))
        assert call("ttbar_xsection", point, line) == qqbar.Top(**{name.lower(): 0.5}).cross_section(344)
    schemes = {"Pole": "pole", "PS": "ps", "PSshift": "ps_shift", "1S": "one_s", "1Sshift": "one_s_shift"}
    for name, index in association("schemes"):
        scheme = (schemes | {"MSshift": "msbar_shift"})[name.strip('"')]
        lines = f"mass_scheme.scheme={index}.\nmass_scheme.scale=-1."
        assert call("ttbar_xsection", point, lines) == qqbar.Top(scheme=scheme).cross_section(344)


def test_the_constants_of_the_package_are_those_of_the_header():
    def constants(pattern, text):
        known = {}
        for name, formula in re.findall(pattern, text, re.M):
            known[name] = eval(formula.replace("*^", "e").replace("^", "**"), {}, known)
        return {re.sub("_|default", "", name.lower()): value for name, value in known.items()}

    header = (ROOT / "include/QQbar_threshold/constants.hpp").read_text()
    in_header = constants(r"^constexpr \w+ (\w+) = (.*);$", header)
    in_header["ee"] = in_header.pop("e")
    in_package = constants(r"^(\w+) = (.*);$", PACKAGE.split('Begin["`Private`"]')[1].split("GridDirectory")[0])
    assert len(in_header) == 25 and in_package == approx(in_header, rel=1e-15, abs=0)


def numbers_in(path):
    return np.genfromtxt([line for line in Path(path).read_text().splitlines() if line[0] != "#"], names=True)


def test_grids_load_and_hold_the_green_function(cli):
    cli.text("grid --energy=-15,-2,0:6:3 --width 1.33 --mass 173 --alpha-s 0.12 --mu 80 --mu-w 350 -o top.tsv",
             ["--comment", "first\n1 2 3"])  # fmt: skip
    path = cli.folder / "top.tsv"
    grid = numbers_in(path)
    assert (grid["Im_G1"][1], grid["Im_P0"][1]) == approx((456.949703601, 241313.1917), rel=1e-9)
    call("load_grid", path)
    assert (call("grid_Et_min"), call("grid_Gammat_max")) == approx((-6 / 1.1072, -1.33 / 1.1072))

    call("write_nonresonant_grid", cli.folder / "cuts.tsv", "first=0.22\nsecond=0. 1.\ncomment=two cuts")
    assert numbers_in(cli.folder / "cuts.tsv")["H_LL"][1] == approx(-0.617024718965, rel=1e-9)
    call("load_nonresonant_grid", cli.folder / "cuts.tsv")

    text = path.read_text()
    for broken, message in (
        (text[: text.rindex("\t", 0, -1) - 30], "top.tsv, line 12: has 1. cells"),
        (text[: text.rindex("\n", 0, -1)], "ends after 4 rows"),
        (text.replace("\t-2\t", "\tx\t"), "line 9: 'x' in column 'energy'"),
        (text.replace("format 1", "format 2"), "this version reads format 1"),
        ("1 2 3\n", "line 1: is not a file of `qqbar grid`"),
    ):
        path.write_text(broken)
        with pytest.raises(Failure, match=f"^3 .*{message}"):
            call("load_grid", path)
