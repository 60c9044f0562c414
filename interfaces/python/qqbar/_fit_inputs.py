"""Priors, systematic errors and variations, and their translation for the library."""

from collections.abc import Mapping
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._beams import Beams, native
from ._models import Top
from ._types import OptionValue, real, real_array, text, wrong_type

Size: TypeAlias = float | str
"""A number, or text with a unit or a per cent sign."""


class Prior(NamedTuple):
    """Gaussian. Without a value it is centred on the parameter of the model. A per cent refers to the centre."""

    error: Size
    value: Size | None = None


class Nuisance(NamedTuple):
    """Standard deviations of a shift of all points, and of an independent shift of each."""

    correlated: Size = 0.0
    per_point: Size = 0.0


class Systematic(NamedTuple):
    """A Gaussian error, with one nuisance parameter for all rows or for each point, final state or group."""

    quantity: str
    """luminosity, energy, spread, efficiency, background, polarisation_electron or polarisation_positron; with
    "polarisation" each beam has its own."""
    size: Size
    """Relative; for the energy in GeV, or as "0.01%" of sqrt(s)."""
    common_to: str = "all"
    """all, point, final_state or group."""
    name: str = ""
    """Of the one final state or group that has this error; without it, each has its own."""


class Variation:
    """Another way to make the prediction: other options of the model, other beams, or a table.

    The rows of the table are sqrt(s) and the relative change of the observed cross section.
    """

    def __init__(
        self, name: str = "", *, beams: Beams | None = None, table: ArrayLike | None = None, **options: OptionValue
    ) -> None:
        self.name, self.beams, self.options = text("name", name), beams, options
        self.table = None if table is None else real_array("table", table)
        if self.table is not None and (self.table.ndim != 2 or self.table.shape[1] != 2 or not self.table.size):
            raise ValueError(f"qqbar: table has the shape {self.table.shape}, must have rows of sqrt_s and a change")
        if beams is None and table is None and not options:
            raise ValueError("qqbar: a Variation must change an option, the beams or a table")
        if not options:
            self.name = name or ("table" if beams is None else "other beams")

    def __repr__(self) -> str:
        return f"Variation({self.name!r}, beams={self.beams!r}, table={self.table!r}, **{self.options!r})"

    def _native(self, model: Top) -> _core.Variation:
        options = [(name, plain_value(name, value)) for name, value in self.options.items()]
        table = [] if self.table is None else [(q, change) for q, change in self.table.tolist()]
        beams = None if self.beams is None else native(self.beams)
        return _core.Variation(model._native, self.name, options, beams, table)


def plain_value(name: str, value: OptionValue) -> OptionValue:
    """An integer must become a float, or the library would take it for a flag."""
    if isinstance(value, bool | np.bool_):
        return bool(value)
    if value is None or isinstance(value, str):
        return value
    if (array := real_array(name, value)).ndim > 1:
        raise wrong_type(name, value, "a number or a flat list")
    numbers: float | list[float] = array.tolist()
    return numbers


def amount(name: str, size: Size, unit: str) -> tuple[float, bool]:
    """The number, and whether it is a fraction of something."""
    return _core.read_amount(name, size, unit) if isinstance(size, str) else (real(name, size), False)


def one_or_two(name: str, given: Any, wanted: str) -> list[Size]:
    """A single number stands for the first of the two."""
    values: list[Size] = list(given) if isinstance(given, tuple | list) or np.ndim(given) == 1 else [given]
    if not 1 <= len(values) <= 2:
        raise wrong_type(name, given, wanted)
    return values


def add_priors(settings: _core.FitSettings, model: Top, priors: Mapping[str, object] | None) -> None:
    if not isinstance(priors, Mapping | None):
        raise wrong_type("priors", priors, "a dict from the names of parameters to a Prior or an error")
    options = {name: (value, unit) for name, value, unit, _ in model._settings.options()}
    for name, given in (priors or {}).items():
        label = f"the prior on {text('the name of a prior', name)}"
        prior = Prior(*one_or_two(label, given, "a Prior, an error, or (error, value)"))
        option = name.lower().replace("-", "_")
        start, unit = options.get("yukawa_factor" if option == "yukawa" else option, (1.0, ""))  # else a factor
        if isinstance(prior.value, str):
            centre: float | None = _core.read_quantity(label, prior.value, unit)
        else:
            centre = None if prior.value is None else real(label, prior.value)
        error, relative = amount(label, prior.error, unit)
        if relative:
            error *= abs(real(name, start) if centre is None else centre)
        settings.add_prior(name, error, centre)


def add_systematics(settings: _core.FitSettings, short: Mapping[str, object], others: Any) -> None:
    """`short` has the Nuisance of the luminosity, the energy and the spread."""
    every = []
    for quantity, given in short.items():
        sizes = Nuisance(*one_or_two(quantity, given, "a Nuisance, a number, or (correlated, per_point)"))
        if quantity == "spread":  # in this form it needs beams with a spread
            settings.set_spread(*(amount(quantity, size, "")[0] for size in sizes))
        else:
            every += [Systematic(quantity, sizes.correlated), Systematic(quantity, sizes.per_point, "point")]
    for other in [others] if isinstance(others, Systematic) else others:
        if not (isinstance(other, tuple | list) and 2 <= len(other) <= 4):
            raise wrong_type("each of systematics", other, "a Systematic")
        every.append(Systematic(*other))
    for s in every:
        quantity = text("quantity", s.quantity)
        size, relative = amount(f"the error of the {quantity}", s.size, "GeV" if quantity.lower() == "energy" else "")
        for own in [f"{quantity}_electron", f"{quantity}_positron"] if quantity == "polarisation" else [quantity]:
            settings.add_systematic(own, size, text("common_to", s.common_to), text("name", s.name), relative)
