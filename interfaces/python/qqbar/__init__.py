"""Heavy-quark pair production near threshold in e+e- collisions, to N3LO. Units are GeV and pb."""

from . import _events, _fits, _masses, _studies
from ._beams import Beams, Spectrum
from ._core import EnergyError, FileError, FitError
from ._core import version as __version__
from ._data import CrossSections, Scan, read_scan
from ._events import *  # noqa: F403
from ._fits import *  # noqa: F403
from ._fits import FitResult, Fitter, Nuisance, Prior, Toys
from ._masses import *  # noqa: F403
from ._masses import alpha_s, convert_mass, top_width
from ._models import Band, Bottom, ContinuumSplit, Model, Moment, MomentMass, PreparedBeams, Top
from ._options import Option, options
from ._studies import *  # noqa: F403
from ._types import TrustWarning

__all__ = [
    "Band", "Beams", "Bottom", "CrossSections", "EnergyError", "FileError", "FitError", "FitResult", "Fitter", "Model",
    "Moment", "MomentMass", "Nuisance", "Option", "PreparedBeams", "Prior", "Scan", "Spectrum", "Top", "Toys",
    "ContinuumSplit", "TrustWarning", "__version__", "alpha_s", "convert_mass", "options", "read_scan", "top_width",
]  # fmt: skip
for _module in (_events, _fits, _masses, _studies):
    __all__ += [_name for _name in getattr(_module, "__all__", ()) if _name not in __all__]

# Pickles name the public module, so that they outlive a change of the private ones.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__
