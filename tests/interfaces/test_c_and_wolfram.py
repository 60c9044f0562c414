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
LIBRARY.qqbar_error_message.restype = LIBRARY.qqbar_call_text.restype = c_char_p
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


def test_the_library_and_the_fortran_module_have_every_declared_function():
    declared = set(re.findall(r"\b(qqbar_\w+)\(", (ROOT / "interfaces/c/qqbar.h").read_text()))
    assert len(declared) > 35 and all(hasattr(LIBRARY, name) for name in declared)
    in_fortran = set(re.findall(r"(?:function|subroutine) (qqbar_\w+)", (ROOT / "interfaces/c/qqbar.f90").read_text()))
    assert declared - in_fortran == {"qqbar_call", "qqbar_call_text", "qqbar_version"}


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
    symbols = [key for key, _ in association("plainOptions") + association("factors")]
    assert set(symbols + re.findall(r'^\w+\[(\w+), "\w+"', private, re.M)) <= documented


def test_every_function_that_the_package_calls_answers():
    arguments = {"topCrossSection": "0. 344. 80. 350. 171.5 1.33 3.", "bottomCrossSection": "1. 0.001 4.5 4.5 3."}
    arguments |= {"ofLevel": "1. 5. 4.5 1.", "ofMass": "80. 171.5 2.", "coupling": "5. 91.1876 0.1184"}
    arguments |= {"ofTwoNumbers": "0.5 1.e-2", "ofNothing": "", "ofFile": "ttbar_grid.tsv"}
    uses = re.findall(r'^(\w+)\[\w+, "(\w+)"[],]', PACKAGE, re.M)
    assert len(uses) == 26
    for kind, function in uses:
        given = "non-resonant_grid.tsv" if function == "load_nonresonant_grid" else arguments[kind]
        assert np.isfinite(call(function, given))
    assert call("ttbar_xsection", "0. 340. 80. 350. 168. 1.4 1.") == approx(0.724149, abs=5e-7)
    assert call("bbbar_xsection", arguments["bottomCrossSection"]) == approx(167.211, abs=5e-4)
    call("top_cross_section_settings", "340. 50. 350. 168. 1.4 3.")
    assert b"pole mass = 169.82" in LIBRARY.qqbar_call_text()
    with pytest.raises(Failure, match="number of arguments of top_width = 2"):
        call("top_width", "1 2")


def test_the_options_of_the_package_reach_the_library():
    point = "0. 344. 80. 350. 171.5 1.33 3."
    for _, value in association("factors"):
        name, count = re.fullmatch(r'\{"(\w+)", (\d)\}', value).groups()
        line = f"contributions.{name}=" + " ".join(["0.5"] * int(count))
        assert call("ttbar_xsection", point, line) == qqbar.Top(**{name.lower(): 0.5}).cross_section(344)
    call("top_cross_section_settings", point[3:], "")
    for _, name in association("plainOptions"):
        with pytest.raises(Failure, match="= 'x', must be a finite number"):
            call("ttbar_xsection", point, name.strip('"') + "=x")
    for (_, index), scheme in zip(
        association("schemes"), qqbar.options()["scheme"].description.split()[2:], strict=True
    ):
        lines = f"mass_scheme.scheme={index}.\nmass_scheme.scale=-1."
        assert call("ttbar_xsection", point, lines) == qqbar.Top(scheme=scheme.strip(",")).cross_section(344)


def test_the_constants_of_the_package_are_those_of_the_header():
    def values(pattern, text):
        found = re.findall(pattern, text.replace("*^", "e"), re.M)
        return sorted(eval(value) for value in found if re.fullmatch(r"[-\d. /e]+", value))

    header = (ROOT / "include/QQbar_threshold/constants.hpp").read_text()
    assert values(r"^\w+ = (.*);$", PACKAGE) == values(r"^constexpr \w+ \w+ = (.*);$", header)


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
