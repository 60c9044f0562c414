"""Heavy-quark pair production near threshold in e+e- collisions, to N3LO. Units are GeV and pb."""

from ._beams import Beams, Spectrum
from ._core import EnergyError, FileError, FitError
from ._core import version as __version__
from ._data import CrossSections, Scan, read_scan
from ._events import *
from ._masses import *
from ._studies import *
from ._fits import *
from ._fits import FitResult, Fitter, Nuisance, Prior, Toys
from ._models import Band, Bottom, Model, Moment, MomentMass, PreparedBeams, Top
from ._options import Option, alpha_s, convert_mass, options, top_width

__all__ = [
    "Band", "Beams", "Bottom", "CrossSections", "EnergyError", "FileError", "FitError", "FitResult", "Fitter", "Model",
    "Moment", "MomentMass", "Nuisance", "Option", "PreparedBeams", "Prior", "Scan", "Spectrum", "Top", "Toys",
    "__version__", "alpha_s", "convert_mass", "options", "read_scan", "top_width",
]  # fmt: skip

# Pickles name the public module, so that they outlive a change of the private ones.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__
