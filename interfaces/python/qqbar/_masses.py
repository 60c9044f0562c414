"""Couplings, masses, the top width, levels and the bottom sum rule."""

from typing import NamedTuple, overload

from numpy.typing import ArrayLike

from . import _core
from ._models import Bottom, Model, MomentMass, shaped
from ._options import settings_of
from ._sum_rule import measurement
from ._types import Array, OptionValue, flag, instance, integer, optional_real, real, real_array, text


def alpha_s(mu: float, quark: str = "top", **given: OptionValue) -> float:
    """The coupling of a model at `mu`, with five flavours for top and four for bottom. `Running` has five loops."""
    return _core.alpha_s_of(settings_of(quark, {"mu": mu, **given}))


def top_width(order: str | None = None, **given: OptionValue) -> float:
    """The Standard Model width for the options of `Top`, by default at the highest order of `width_form`."""
    return _core.top_width_of(settings_of("top", given), None if order is None else text("order", order), False)


def top_width_error(order: str | None = None, **given: OptionValue) -> float:
    """The theory error of `top_width` with the same arguments."""
    return _core.top_width_of(settings_of("top", given), None if order is None else text("order", order), True)


def convert_mass(
    mass: float | str,
    scheme: str,
    to: str,
    to_scale: float | str | None = None,
    quark: str = "top",
    **given: OptionValue,
) -> float:
    """The mass in another scheme. Without `to_scale`, that is at the usual mu_f or R, or an MSbar mass's own scale."""
    settings = settings_of(quark, {"mass": mass, "scheme": text("scheme", scheme), **given})
    return _core.converted_mass(settings, text("to", to), optional_gev("to_scale", to_scale))


def optional_gev(name: str, value: float | str | None) -> float | None:
    return None if value is None else measurement(name, value, "GeV")


def optional_integer(name: str, value: int | None) -> int | None:
    return None if value is None else integer(name, value)


def quoted(
    mass: float | str, scale: float | str | None, flavours: int | None
) -> tuple[float, float | None, int | None]:
    return (
        measurement("mass", mass, "GeV"),
        optional_gev("mass_scale", scale),
        optional_integer("mass_flavours", flavours),
    )


class Running:
    """alpha_s and MSbar masses at any scale. Flavours that are not given count the quarks no heavier than the scale."""

    def __init__(
        self,
        alpha_s: float = 0.1184,
        mu_alpha_s: float | str = 91.1876,
        *,
        alpha_s_flavours: int | None = None,
        loops: int = 5,
        threshold_factor: float = 2.0,
        charm_mass: float | str = 1.273,
        bottom_mass: float | str = 4.203,
        top_mass: float | str = 163.0,
    ) -> None:
        self.__setstate__(
            (
                real("alpha_s", alpha_s),
                measurement("mu_alpha_s", mu_alpha_s, "GeV"),
                optional_integer("alpha_s_flavours", alpha_s_flavours),
                integer("loops", loops),
                real("threshold_factor", threshold_factor),
                measurement("charm_mass", charm_mass, "GeV"),
                measurement("bottom_mass", bottom_mass, "GeV"),
                measurement("top_mass", top_mass, "GeV"),
            )
        )

    def __getstate__(self) -> tuple[float, float, int | None, int, float, float, float, float]:
        return self._arguments

    def __setstate__(self, arguments: tuple[float, float, int | None, int, float, float, float, float]) -> None:
        self._arguments = arguments
        self._native = _core.Running(*arguments)

    @overload
    def alpha_s(self, mu: float, flavours: int | None = None) -> float: ...  # type: ignore[misc]
    @overload
    def alpha_s(self, mu: ArrayLike, flavours: int | None = None) -> Array: ...
    def alpha_s(self, mu: ArrayLike, flavours: int | None = None) -> float | Array:
        """In the shape of `mu`."""
        scales = real_array("mu", mu)
        return shaped(self._native.alpha_s(scales, optional_integer("flavours", flavours)), scales)

    def mass(
        self,
        mu: ArrayLike,
        flavours: int | None = None,
        *,
        mass: float | str,
        mass_scale: float | str | None = None,
        mass_flavours: int | None = None,
    ) -> float | Array:
        """The MSbar mass at `mu` from `mass` at `mass_scale`, by default its own. Flavours count the quark itself."""
        scales, given = real_array("mu", mu), quoted(mass, mass_scale, mass_flavours)
        return shaped(self._native.mass(*given, scales, optional_integer("flavours", flavours)), scales)

    def mass_at_own_scale(self, mass: float | str, mass_scale: float | str, mass_flavours: int | None = None) -> float:
        """m(m) of a charm, bottom or top quark."""
        return self._native.mass_at_own_scale(*quoted(mass, mass_scale, mass_flavours))


class LevelMass(NamedTuple):
    """In GeV, in the scheme of the model and as an MSbar mass at its own scale."""

    mass: float
    error: float
    msbar_mass: float
    msbar_error: float


def native_model(model: Model) -> _core.Model:
    return instance("model", model, Model, "a Top or a Bottom")._native


def hyperfine_splitting(model: Model, n: int = 1) -> float:
    """The mass of the n-th spin triplet less that of the singlet."""
    return _core.hyperfine_splitting(native_model(model), integer("n", n))


def singlet_level(model: Model, n: int = 1) -> float:
    """The mass of the n-th spin singlet less twice the input mass."""
    return _core.singlet_level(native_model(model), integer("n", n))


def leptonic_width(model: Model, n: int = 1) -> float:
    """The width of the n-th triplet to one pair of leptons through a photon, in GeV."""
    return _core.leptonic_width(native_model(model), integer("n", n))


def mass_from_level(
    model: Model, state_mass: float | str, error: float | str = 0.0, *, n: int = 1, spin: str = "triplet"
) -> LevelMass:
    """The quark mass at which the n-th triplet or singlet has this mass."""
    value = measurement("state_mass", state_mass, "GeV")
    return LevelMass(
        *_core.mass_from_level(
            native_model(model), integer("n", n), value, measurement("error", error, "GeV", value), text("spin", spin)
        )
    )


def mass_from_moment(
    model: Bottom,
    n: int,
    value: float,
    error: float | str = 0.0,
    levels: int = 6,
    upper: float | None = None,
    *,
    tie_mu: bool = False,
) -> MomentMass:
    """The mass at which the moment has this value. With `tie_mu`, mu is that mass."""
    moment = real("value", value)
    return MomentMass(
        *_core.mass_from_moment(
            native_model(model),
            integer("n", n),
            moment,
            measurement("error", error, "", moment),
            integer("levels", levels),
            optional_real("upper", upper),
            flag("tie_mu", tie_mu),
        )
    )
