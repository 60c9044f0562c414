"""Heavy-quark pair production near threshold in e+e- collisions, to N3LO. Units are GeV and pb."""

from ._beams import Beams, Spectrum
from ._core import EnergyError, FileError, FitError
from ._core import version as __version__
from ._data import CrossSections, Scan, read_scan
from ._events import EventGenerator, Events
from ._fit_inputs import Nuisance, Prior, Systematic, Variation
from ._fit_results import Contour, FitResult, Likelihood, Shifts, Toys
from ._fits import Fitter
from ._green import GreenFunction, GreenTable, origin_green
from ._masses import (
    LevelMass,
    Running,
    alpha_s,
    convert_mass,
    hyperfine_splitting,
    leptonic_width,
    mass_from_level,
    mass_from_moment,
    singlet_level,
    top_width,
    top_width_error,
)
from ._models import Band, Bottom, ContinuumSplit, Model, Moment, MomentMass, PreparedBeams, Top
from ._options import Option, options
from ._studies import Study, StudyResult
from ._sum_rule import MassErrors, MeasuredMoment, MeasuredMoments, SumRule, SumRuleResult
from ._types import TrustWarning

__all__ = [
    "Band", "Beams", "Bottom", "ContinuumSplit", "Contour", "CrossSections", "EnergyError", "EventGenerator", "Events",
    "FileError", "FitError", "FitResult", "Fitter", "GreenFunction", "GreenTable", "LevelMass", "Likelihood",
    "MassErrors", "MeasuredMoment", "MeasuredMoments", "Model", "Moment", "MomentMass", "Nuisance", "Option",
    "PreparedBeams", "Prior", "Running", "Scan", "Shifts", "Spectrum", "Study", "StudyResult", "SumRule",
    "SumRuleResult", "Systematic", "Top", "Toys", "TrustWarning", "Variation", "__version__", "alpha_s", "convert_mass",
    "hyperfine_splitting", "leptonic_width", "mass_from_level", "mass_from_moment", "options", "origin_green",
    "read_scan", "singlet_level", "top_width", "top_width_error",
]  # fmt: skip

# Pickles name the public module, so that they outlive a change of the private ones.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__
