"""Whole events, and the Green function that generators ask for."""

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._beams import Beams, native
from ._green import top_model
from ._models import Top
from ._types import Array, OptionValue, real, wrong_type

Integers = NDArray[np.int32]

# The layout of qqbar::event.
PARTICLE = np.dtype([
    ("id", "i4"), ("status", "i4"), ("mothers", "i4", 2), ("colours", "i4", 2), ("momentum", "f8", 4), ("mass", "f8"),
])  # fmt: skip
EVENT = np.dtype([
    ("x1", "f8"), ("x2", "f8"), ("reduced_energy", "f8"), ("weight", "f8"), ("helicity", "i4"), ("padding", "V4"),
    ("particles", PARTICLE, 14),
])  # fmt: skip


@dataclass(frozen=True, eq=False)
class Events:
    """Arrays whose first axis counts the events, and whose second follows `particles`."""

    particles: ClassVar[tuple[str, ...]] = (
        "electron", "positron", "top", "antitop", "w_plus", "b", "w_minus", "anti_b",
        "w_plus_down", "w_plus_up", "w_minus_down", "w_minus_up", "electron_photon", "positron_photon",
    )  # fmt: skip

    x1: Array
    """The energy with which the electron annihilates, over the nominal one."""
    x2: Array
    reduced_energy: Array
    weight: Array
    """The cross section in pb, times the asymmetry weight if that is asked for."""
    helicity: Integers
    """Of the electron."""
    id: Integers
    status: Integers
    """-1 colliding, 2 decayed, 1 final; 0 for a photon that was not radiated."""
    mothers: Integers
    """The first and the last, counted from 1."""
    colours: Integers
    """The labels of the colour and the anticolour line."""
    momentum: Array
    """E, px, py and pz in the laboratory."""
    mass: Array

    def __len__(self) -> int:
        return len(self.weight)

    def momentum_of(self, particle: str) -> Array:
        """E, px, py and pz of one of `particles`, with a row for each event."""
        if particle not in self.particles:
            raise ValueError(f"qqbar: particle = {particle!r:.60}, must be one of {', '.join(self.particles)}")
        return self.momentum[:, self.particles.index(particle)]


class EventGenerator:
    """Unweighted events e+e- -> t tbar -> six fermions at one nominal energy, at the rate of the model.

    The options are `w_plus`, `w_minus`, `both_charges`, `lepton_branching`, `rescattering` and `asymmetry_weight`.
    """

    def __init__(self, top: Top, sqrt_s: float, beams: Beams | None = None, **options: OptionValue) -> None:
        for name, value in options.items():
            if value is not None and not np.isscalar(value):
                raise wrong_type(name, value, "one name, number or flag")
        self._arguments = (top, real("sqrt_s", sqrt_s), beams)
        self._native = _core.EventSource(top_model(top, "events"), native(beams), self._arguments[1], options)

    @property
    def options(self) -> dict[str, OptionValue]:
        """The value of every option of the generator."""
        return self._native.options()

    @property
    def cross_section(self) -> float:
        """The observed one in pb, times the branching fraction."""
        return self._native.cross_section()

    @property
    def branching_fraction(self) -> float:
        """Of the W decays that the options allow."""
        return self._native.branching_fraction()

    @property
    def bound_violations(self) -> int:
        """The number of trials so far whose weight exceeded its bound; any brings a warning."""
        return self._native.bound_violations()

    def draw(self, count: int, seed: int, skip: int = 0) -> Events:
        """The events that `qqbar events` writes with this seed, after the first `skip`. Each takes 936 bytes."""
        rows = self._native.draw(real("count", count), real("seed", seed), real("skip", skip)).view(EVENT)
        whole = {name: rows[name] for name in ("x1", "x2", "reduced_energy", "weight", "helicity")}
        return Events(**whole, **{name: rows["particles"][name] for name in PARTICLE.names or ()})

    def __repr__(self) -> str:
        return f"EventGenerator({', '.join(f'{name}={value!r}' for name, value in self.__getstate__().items())})"

    def __getstate__(self) -> dict[str, Any]:
        return dict(zip(("top", "sqrt_s", "beams"), self._arguments, strict=True)) | self.options

    def __setstate__(self, arguments: dict[str, Any]) -> None:
        EventGenerator.__init__(self, **arguments)
