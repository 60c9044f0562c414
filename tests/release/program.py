"""The Python package as version 1.0.0 had it. With the argument "store" it writes the pickles; else it reads them."""

import pickle
import sys
from pathlib import Path

import numpy as np

import qqbar

PICKLES = Path(__file__).parent / "stored/objects.pickle"


def show(name: str, *values: object) -> None:
    print(name, *(f"{number:.9g}" for value in values for number in np.ravel(np.array(value, dtype=float))))


def make() -> dict:
    top = qqbar.Top(mass=171.6, order="n2lo", preset="version_1", v_delta=[0.5, 1])
    bottom = qqbar.Bottom(mass=4.53, order="nlo")
    spectrum = qqbar.Spectrum.from_histogram([0.98, 0.995, 1], [1, 3])
    beams = qqbar.Beams(isr=True, spread_per_beam=0.00186, spectrum=spectrum)
    priors = {"alpha_s": qqbar.Prior(1e-4, 0.1184)}
    fitter = qqbar.Fitter(top, ["mass", "width"], beams, priors, luminosity=qqbar.Nuisance(0.001, 0.002))
    scan = fitter.expected(qqbar.Scan([341, 343, 344, 347], 10, 0.5, 0.07))
    return {
        "top": top,
        "bottom": bottom,
        "beams": beams,
        "no beams": qqbar.Beams(),
        "prepared": qqbar.PreparedBeams(top, beams, [343, 345]),
        "fitter": fitter,
        "scan": scan,
        "measured": qqbar.CrossSections(scan.sqrt_s, top.cross_section(scan.sqrt_s, beams), errors=0.01),
        "result": fitter.fit(scan),
        "toys": fitter.toys(scan, 2),
        "band": top.scale_band([347.0]),
        "moment": bottom.moment(10),
        "moment mass": bottom.mass_from_moment(10, 0.2648, 0.0036),
        "option": qqbar.options()["mass"],
    }


def use(objects: dict) -> None:
    top, beams, fitter, result = (objects[name] for name in ("top", "beams", "fitter", "result"))
    show("top", top.cross_section(344), top.cross_section([343, 345], beams), top.replace(mu=100).r_ratio(344))
    show("beams", top.cross_section(344, objects["no beams"]), beams.isr_alpha, beams.spectrum.table)
    show("jacobian", top.jacobian(343, ["mass", "alpha_s"], beams), top.breakdown(344)["nonresonant"])
    show("prepared", objects["prepared"](top), objects["prepared"].lowest_energy)
    show("bottom", objects["bottom"].energy_level(1), objects["moment"], objects["moment mass"])
    show("data", objects["scan"].counts, objects["scan"].background, objects["measured"].covariance.trace())
    for data in (objects["scan"], objects["measured"]):
        show("fit", list(fitter.fit(data).values.values()), list(fitter.forecast(data).errors.values()))
    show("result", result.errors_by_source["statistics"]["mass"], result.covariance[0, 0], result.fitted)
    central, low, high, _, _ = objects["band"]
    fits, failed = objects["toys"]
    show("tuples", central, low, high, len(fits), failed, objects["option"].default)
    show("masses", qqbar.alpha_s(50), qqbar.top_width(mass=172), qqbar.convert_mass(163, "msbar", "ps"))
    assert all(repr(value) and pickle.loads(pickle.dumps(value)) is not None for value in objects.values())


if sys.argv[1:] == ["store"]:
    PICKLES.write_bytes(pickle.dumps(make()))
use(make())
use(pickle.loads(PICKLES.read_bytes()))
