"""What stands between the nominal energy and the hard process."""

import os
from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import cached_property

from numpy.typing import ArrayLike

from . import _core
from ._types import Array, columns, real_array


@dataclass(frozen=True, eq=False)
class Spectrum:
    """A luminosity spectrum in z = sqrt(s'/s). Its weights are scaled to a sum of 1."""

    table: Array
    """Rows (low, high, weight), or (x1, x2, weight) if `is_events`."""
    is_events: bool = False

    @classmethod
    def from_histogram(cls, edges: ArrayLike, weights: ArrayLike) -> "Spectrum":
        """The weights are the contents of the bins; there is one edge more."""
        bounds, contents = real_array("edges", edges), real_array("weights", weights)
        if bounds.shape != (contents.size + 1,):
            raise ValueError(f"qqbar: there are {bounds.size} edges, must be one more than the {contents.size} weights")
        return cls(columns(low=bounds[:-1], high=bounds[1:], weights=contents))

    @classmethod
    def from_events(cls, x1: ArrayLike, x2: ArrayLike, weights: ArrayLike = 1.0) -> "Spectrum":
        """The energies of colliding particles over the nominal energy of a beam."""
        return cls(columns(x1=x1, x2=x2, weights=weights), is_events=True)

    @classmethod
    def read(cls, path: str | os.PathLike[str], nominal_sqrt_s: float | None = None) -> "Spectrum":
        """A histogram, a CIRCE2 file or a GuineaPig event list. A file in GeV needs the energy it was made for."""
        is_events, table = _core.read_spectrum(os.fspath(path), nominal_sqrt_s)
        return cls(table, is_events)


@dataclass(frozen=True, kw_only=True)
class Beams:
    """Initial-state radiation, a Gaussian spread and a luminosity spectrum; they compose."""

    isr: bool = False
    isr_alpha: float = _core.alpha_at_m_z
    isr_constant: bool = True
    """Whether radiation brings its non-logarithmic constant."""
    lowest_energy: float | None = None
    """The cross section counts as zero below it; by default 330 GeV."""
    spread_per_beam: float | None = None
    """The standard deviation of the energy of each beam over that energy: 0.00186 for 0.186 %."""
    spread_sqrt_s: float | Callable[[float], float] | None = None
    """The standard deviation of sqrt(s) in GeV, or a function of sqrt(s) that gives it."""
    spectrum: Spectrum | None = None

    def __post_init__(self) -> None:
        if self.spread_per_beam is not None and self.spread_sqrt_s is not None:
            raise ValueError("qqbar: spread_per_beam and spread_sqrt_s are both given, must be at most one of them")
        if not isinstance(self.spectrum, Spectrum | None):
            raise TypeError(f"qqbar: spectrum = {self.spectrum!r:.60}, must be a Spectrum; Spectrum.read takes a file")
        _ = self._native  # bad values fail here

    def __getstate__(self) -> dict[str, object]:
        return {field.name: getattr(self, field.name) for field in fields(self)}

    @cached_property
    def _native(self) -> _core.Beams:
        beams = _core.Beams()
        beams.lowest_energy = self.lowest_energy
        if self.isr:
            beams.set_radiation(self.isr_alpha, self.isr_constant)
        if self.spread_per_beam is not None:
            beams.set_spread_per_beam(self.spread_per_beam)
        if callable(self.spread_sqrt_s):
            beams.set_spread_function(self.spread_sqrt_s)
        elif self.spread_sqrt_s is not None:
            beams.set_spread_sqrt_s(self.spread_sqrt_s)
        if self.spectrum is not None:
            (beams.set_events if self.spectrum.is_events else beams.set_histogram)(self.spectrum.table)
        return beams


def native(beams: Beams | None) -> _core.Beams:
    """None stands for beams without an effect."""
    if not isinstance(beams, Beams | None):
        raise TypeError(f"qqbar: beams = {beams!r:.60}, must be a Beams or None")
    return _core.Beams() if beams is None else beams._native
