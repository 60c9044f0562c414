"""Includes point one way, and the core touches no file. docs/architecture.md describes the layers."""

import re

import pytest
from conftest import ROOT

# From the bottom up. A word is a folder or a header, under include/qqbar or else the root; the longest match counts.
LAYERS = [
    "version choices contributions warning errors energy_range dual detail/math detail/tables",
    "parameters options breakdown detail/errors detail/factor_list detail/input detail/sectors detail/theory",
    "detail/qcd",
    "detail/matching detail/nonresonant",
    "detail/light_quark",
    "detail/green",
    "detail/kernel detail/schemes detail/continuum",
    "detail/production moment",
    "model top bottom detail/model_members detail/top_members detail/bottom_members alpha_s masses width",
    "qqbar origin_green running levels moment_fit moment_data sum_rule detail/solved_mass",
    "initial_state_radiation spectrum beam_settings",
    "beams radiation detail/beams",
    "beam_observables sampling uncertainty",
    "green_function detail/momentum",
    "event events detail/events",
    "fit any_fitter scan_likelihood fit_data fit_report free_parameters detail/fit",
    "include/QQbar_threshold",
    "interfaces/text interfaces/system",
    "grids",
    "interfaces/files",
    "interfaces/table",
    "interfaces/study interfaces/events",
    "interfaces/cli interfaces/c interfaces/dropin",
    "interfaces/python interfaces/wolfram",
]
PLACES = {
    (ROOT if word.startswith(("include", "interfaces", "grids")) else ROOT / "include/qqbar") / word: height
    for height, layer in enumerate(LAYERS)
    for word in layer.split()
}
SOURCES = [path for folder in ("include", "interfaces", "grids") for path in (ROOT / folder).rglob("*.[ch]pp")]


def height_of(path):
    for place in (path.with_suffix(""), *path.parents):
        if place in PLACES:
            return PLACES[place]
    pytest.fail(f"{path} is in no layer; give it one in {__file__}")


def included_by(path):
    """As written for a system header, and as a path for one of ours."""
    for mark, name in re.findall(r'^#include ([<"])(.*)[>"]', path.read_text(), re.M):
        own = (path.parent if mark == '"' else ROOT / "include") / name
        yield own.resolve() if own.is_file() else name


def test_no_include_points_up():
    edges = [(path, other) for path in SOURCES for other in included_by(path) if not isinstance(other, str)]
    assert len(edges) > 300
    upwards = [(path, other) for path, other in edges if height_of(other) > height_of(path)]
    assert [f"{path.relative_to(ROOT)} includes {other.relative_to(ROOT)}" for path, other in upwards] == []


def test_the_template_library_touches_no_file_and_prints_nothing():
    for path in (ROOT / "include/qqbar").rglob("*.hpp"):
        assert not {"fstream", "filesystem", "iostream"} & set(included_by(path)), path
        assert not re.search(r"\b(fopen|f?printf|f?puts)\(", path.read_text()), path


@pytest.mark.parametrize(
    "header", ["qqbar/qqbar.hpp", "qqbar/beams.hpp", "qqbar/moment_fit.hpp", "QQbar_threshold.hpp"]
)
def test_models_and_beams_need_the_standard_library_alone(header):
    reached, waiting = set(), [ROOT / "include" / header]
    while waiting:
        if (item := waiting.pop()) not in reached:
            reached.add(item)
            waiting += [] if isinstance(item, str) else included_by(item)
    assert len(reached) > 30 and [name for name in reached if isinstance(name, str) and "/" in name] == []
