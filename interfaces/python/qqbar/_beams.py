"""What stands between the nominal energy and the hard process."""

import os
from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, cast

from numpy.typing import ArrayLike

from . import _core
from ._types import Array, columns, flag, instance, optional_real, real, real_array, text, warn, wrong_type


@dataclass(frozen=True, eq=False)
class Spectrum:
    """A luminosity spectrum in z = sqrt(s'/s). Its weights are scaled to a sum of 1."""

    table: Array
    """Rows (low, high, weight), or (x1, x2, weight) if `is_events`."""
    is_events: bool = False
    made_for: float | None = None
    """Its sqrt(s), if known. Results more than 10 % from there come with a warning."""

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
    def read(
        cls, path: str | os.PathLike[str], nominal_sqrt_s: float | str | None = None, design: str | None = None
    ) -> "Spectrum":
        """A histogram, a CIRCE2 file or a GuineaPig event list.

        A file in GeV needs the energy it was made for. `design` picks one of those in a CIRCE2 file by its name.
        """
        if not isinstance(path, str | bytes | os.PathLike):
            raise wrong_type("path", path, "the name of a file")
        nominal, name = quantity("nominal_sqrt_s", nominal_sqrt_s, "GeV"), optional_text("design", design)
        is_events, table, made_for = _core.read_spectrum(os.fsencode(path), nominal, name)
        return cls(table, is_events, made_for)


class ImpliedNumber(float):
    """A value that the user did not give, so that `dataclasses.replace` does not turn it into a choice."""


class ImpliedFlag(int):
    """The same for a flag; bool has no subclasses."""

    def __repr__(self) -> str:
        return repr(bool(self))


IMPLIED_ALPHA, IMPLIED_ON = ImpliedNumber(_core.alpha_at_m_z), cast(bool, ImpliedFlag(True))


def is_given(value: object) -> bool:
    return not (value is None or isinstance(value, ImpliedNumber | ImpliedFlag))


def quantity(name: str, value: float | str | None, unit: str) -> float | None:
    """A number, or text with a unit such as "450 MeV"."""
    return _core.read_quantity(name, text(name, value), unit) if isinstance(value, str) else optional_real(name, value)


def optional_text(name: str, value: str | None) -> str | None:
    return None if value is None else text(name, value)


@dataclass(frozen=True, kw_only=True)
class Beams:
    """Initial-state radiation, a Gaussian spread and a luminosity spectrum; they compose."""

    isr: bool | None = None
    """Whether the beams radiate; unset, they do if `isr_form` is given."""
    isr_alpha: float = IMPLIED_ALPHA
    """By default alpha(mZ), and alpha(0) in the precise form."""
    isr_constant: bool = IMPLIED_ON
    """Whether leading-logarithmic radiation brings its non-logarithmic constant."""
    lowest_energy: float | str | None = None
    """The cross section counts as zero below it; by default 330 GeV, and 300 GeV with `continuum`."""
    spread_per_beam: float | str | None = None
    """The standard deviation of the energy of each beam over that energy: 0.00186 or "0.186%"."""
    spread_sqrt_s: float | str | Callable[[float], float] | None = None
    """The standard deviation of sqrt(s): in GeV, as "0.13%" of sqrt(s), or as a function of sqrt(s)."""
    spectrum: Spectrum | None = None
    isr_form: str | None = None
    """Either "leading_log", as in published studies, or "precise", which a measurement should use."""
    isr_pairs: bool | None = None
    """Light fermion pairs; the precise form has them unless this is False."""
    beam_particle: str | None = None
    """Either "electron" or, in the precise form, "muon"; unset, it is the first."""
    spread_power: float | None = None
    """The spread of sqrt(s) in GeV grows as this power of sqrt(s)..."""
    spread_energy: float | str | None = None
    """...from the size that is given for this energy."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "isr", self.isr_form is not None if self.isr is None else flag("isr", self.isr))
        if not isinstance(self.spectrum, Spectrum | None):
            raise wrong_type("spectrum", self.spectrum, "a Spectrum; Spectrum.read takes a file")
        alpha, constant = self._native.radiation or (_core.alpha_at_m_z, True)  # bad values fail here
        if not is_given(self.isr_alpha):
            object.__setattr__(self, "isr_alpha", ImpliedNumber(alpha))
        if not is_given(self.isr_constant):
            object.__setattr__(self, "isr_constant", ImpliedFlag(constant))
        self._warn_of_unused()

    def _warn_of_unused(self) -> None:
        usual = {"isr_alpha": _core.alpha_at_m_z, "isr_form": None, "isr_pairs": None, "beam_particle": None}
        for name, value in usual.items():
            if not self.isr and getattr(self, name) != value:
                warn("unused_input", f"{name} has no effect without isr=True, so these beams do not radiate")
        if self.lowest_energy is not None and not self._native.has_effect:
            warn("unused_input", "lowest_energy has no effect without radiation, a spread or a spectrum")

    def __getstate__(self) -> dict[str, object]:
        return {field.name: getattr(self, field.name) for field in fields(self) if is_given(getattr(self, field.name))}

    def __setstate__(self, state: dict[str, Any]) -> None:
        # Version 1.0 took any object as a flag.
        flags: dict[str, Any] = {name: bool(state[name]) for name in ("isr", "isr_constant") if name in state}
        Beams.__init__(self, **(state | flags))

    @cached_property
    def _native(self) -> _core.Beams:
        beams = _core.Beams()
        beams.lowest_energy = quantity("lowest_energy", self.lowest_energy, "GeV")
        radiation = (
            optional_text("isr_form", self.isr_form),
            optional_text("beam_particle", self.beam_particle),
            real("isr_alpha", self.isr_alpha) if is_given(self.isr_alpha) else None,
            flag("isr_constant", self.isr_constant) if is_given(self.isr_constant) else None,
            flag("isr_pairs", self.isr_pairs) if is_given(self.isr_pairs) else None,
        )
        if self.isr:
            beams.set_radiation(*radiation)
        self._set_spread(beams)
        if self.spectrum is not None:
            table = real_array("the table of the spectrum", self.spectrum.table)
            (beams.set_events if self.spectrum.is_events else beams.set_histogram)(table)
            if self.spectrum.made_for is not None:
                beams.set_spectrum_energy(real("made_for", self.spectrum.made_for))
        return beams

    def _set_spread(self, beams: _core.Beams) -> None:
        size = self.spread_sqrt_s
        if not callable(size):
            beams.set_spread(
                quantity("spread_per_beam", self.spread_per_beam, ""),
                text("spread_sqrt_s", size) if isinstance(size, str) else optional_real("spread_sqrt_s", size),
                optional_real("spread_power", self.spread_power),
                quantity("spread_energy", self.spread_energy, "GeV"),
            )
            return
        for name in ("spread_per_beam", "spread_power", "spread_energy"):
            if getattr(self, name) is not None:
                raise ValueError(f"qqbar: {name} and a function for spread_sqrt_s are both given, must be one of them")
        function = size
        beams.set_spread_function(lambda sqrt_s: real("the result of spread_sqrt_s", function(sqrt_s)))


def native(beams: Beams | None) -> _core.Beams:
    """None stands for beams without an effect."""
    return _core.Beams() if beams is None else instance("beams", beams, Beams, "a Beams or None")._native
