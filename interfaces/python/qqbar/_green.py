"""The Green function of a top pair. Energies count from twice the pole mass, and arguments broadcast."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._models import Model, Top
from ._types import Array, instance, optional_real, real_array, real_pair, text

Complex = NDArray[np.complex128]


def top_model(top: Top, purpose: str) -> _core.Model:
    """A bottom model passes, so that the library can say why it has none."""
    return instance("top", top, Model, f"a Top, for {purpose}")._native


def paired(name: str, first: ArrayLike, momentum: ArrayLike) -> tuple[Array, Array]:
    """Both arguments in one shape."""
    one, other = real_array(name, first), real_array("momentum", momentum)
    try:
        shape = np.broadcast_shapes(one.shape, other.shape)
    except ValueError:
        raise ValueError(
            f"qqbar: {name} has the shape {one.shape} and momentum {other.shape}, must broadcast; "
            f"{name}[:, None] gives every pair"
        ) from None
    return np.broadcast_to(one, shape), np.broadcast_to(other, shape)


def like(arguments: Array, values: NDArray[Any]) -> Any:
    """In the shape of the arguments; one number for one number."""
    return values.reshape(arguments.shape)[()]


class GreenFunction:
    """The exact solution in the Coulomb potential of a top model, for the colour "singlet" or "octet"."""

    def __init__(self, top: Top, colour: str = "singlet") -> None:
        self._native = _core.GreenFunction(top_model(top, "Green functions"), text("colour", colour))
        self.top, self.colour = top, colour

    def vertex(self, energy: ArrayLike, momentum: ArrayLike, wave: str = "s") -> Complex:
        """K, the Green function over the free one, in the wave "s" or "p"."""
        return self._values(energy, momentum, wave, times_free=False)

    def green(self, energy: ArrayLike, momentum: ArrayLike, wave: str = "s") -> Complex:
        """K/(p^2/m - E - i Gamma) in 1/GeV."""
        return self._values(energy, momentum, wave, times_free=True)

    def imaginary_part_at_origin(self, energy: ArrayLike) -> Array:
        """Im G(0, 0) of the S wave in GeV^2: Gamma times the integral of |G|^2 over d^3p/(2 pi)^3."""
        energies = real_array("energy", energy)
        values: Array = like(energies, self._native.at_origin(energies))
        return values

    def _values(self, energy: ArrayLike, momentum: ArrayLike, wave: str, times_free: bool) -> Complex:
        energies, momenta = paired("energy", energy, momentum)
        values: Complex = like(energies, self._native.values(text("wave", wave), energies, momenta, times_free))
        return values

    def __repr__(self) -> str:
        return f"GreenFunction({self.top!r}, {self.colour!r})"

    def __getstate__(self) -> dict[str, Any]:
        return {"top": self.top, "colour": self.colour}

    def __setstate__(self, arguments: dict[str, Any]) -> None:
        GreenFunction.__init__(self, **arguments)


class GreenTable:
    """Both waves of a Green function between two energies and up to twice the pole mass, for fast look-ups."""

    def __init__(self, green: GreenFunction, energies: ArrayLike = (-50, 50)) -> None:
        self.green, self.energies = instance("green", green, GreenFunction), real_pair("energies", energies)
        self._native = _core.GreenTable(green._native, *self.energies)

    def vertex(self, energy: ArrayLike, momentum: ArrayLike, wave: str = "s") -> Complex:
        """K, interpolated."""
        energies, momenta = paired("energy", energy, momentum)
        values: Complex = like(energies, self._native.vertices(text("wave", wave), energies, momenta))
        return values

    def weight(self, pair_mass: ArrayLike, momentum: ArrayLike, outside: float | None = None) -> Array:
        """|K|^2 of the S wave, for tree-level events. Those beyond the table get `outside`; None refuses them."""
        masses, momenta = paired("pair_mass", pair_mass, momentum)
        values: Array = like(masses, self._native.weights(masses, momenta, optional_real("outside", outside)))
        return values

    def __repr__(self) -> str:
        return f"GreenTable({self.green!r}, {self.energies!r})"

    def __getstate__(self) -> dict[str, Any]:
        return {"green": self.green, "energies": self.energies}

    def __setstate__(self, arguments: dict[str, Any]) -> None:
        GreenTable.__init__(self, **arguments)


def origin_green(model: Model, energy: ArrayLike) -> dict[str, Complex]:
    """The Green function at the origin that the cross section uses, in GeV^2: its "total", and each insertion.

    A last axis has the terms from LO to N3LO. "p_wave" is in GeV^4, and no part of the total.
    """
    energies = real_array("energy", energy)
    named = _core.origin_green(instance("model", model, Model, "a Top or a Bottom")._native, energies)
    return {name: values.reshape(*energies.shape, 4) for name, values in named}
