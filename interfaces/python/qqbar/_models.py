"""The models of top and bottom quarks."""

from collections.abc import Callable, Sequence
from typing import Any, ClassVar, NamedTuple, TypeVar, overload

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._beams import Beams, native
from ._options import settings_of
from ._types import Array, OptionValue, instance, integer, names_of, optional_real, real_array, real_pair, text

SomeModel = TypeVar("SomeModel", bound="Model")
PARTS = ("s_wave", "p_wave", "electroweak", "nonresonant", "isr_constant")
OPTION_NAMES = {"preset", *(row[0] for quark in ("top", "bottom") for row in _core.Settings(quark).options())}


class Band(NamedTuple):
    """Cross sections in pb, and the scales of the extrema in GeV."""

    central: Array
    low: Array
    high: Array
    mu_at_low: Array
    mu_at_high: Array


class ContinuumSplit(NamedTuple):
    """The total in pb is `threshold` + `outer`, which include their weights."""

    threshold: float | Array
    outer: float | Array
    outer_weight: float | Array
    total: float | Array


class Moment(NamedTuple):
    """The integral of R/s^(n + 1) over s, times (10 GeV)^(2n)."""

    resonances: float
    continuum: float
    total: float


class MomentMass(NamedTuple):
    """In GeV, in the scheme of the model and as an MSbar mass at its own scale."""

    mass: float
    error: float
    msbar_mass: float
    msbar_error: float


class Model:
    """What `Top` and `Bottom` share. A model is immutable; `qqbar.options()` lists its keyword arguments."""

    _quark: ClassVar[str]
    _usual_mu_range: ClassVar[tuple[float, float]]

    def __init__(self, **options: OptionValue) -> None:
        self._settings = settings_of(self._quark, options)
        self._native = _core.Model(self._settings)

    @property
    def options(self) -> dict[str, OptionValue]:
        """The value of every option."""
        return {name: value for name, value, _, _ in self._settings.options()}

    def replace(self: SomeModel, **options: OptionValue) -> SomeModel:
        """The model with other values of these options."""
        start = settings_of(self._quark, self.options) if "preset" in options else self._settings
        if "preset" in options:
            start.set("preset", options.pop("preset"))
        return type(self)(**({name: value for name, value, _, _ in start.options()} | options))

    def __setattr__(self, name: str, value: object) -> None:
        if name in OPTION_NAMES:
            raise AttributeError(f"qqbar: a model is immutable; replace({name}=...) gives another one")
        super().__setattr__(name, value)

    def __getstate__(self) -> dict[str, OptionValue]:
        return self.options

    def __setstate__(self, options: dict[str, OptionValue]) -> None:
        Model.__init__(self, **options)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Model) and self.options == other.options

    def __hash__(self) -> int:
        return hash(tuple(tuple(value) if isinstance(value, list) else value for value in self.options.values()))

    def __repr__(self) -> str:
        defaults = {name: value for name, value, _, _ in _core.Settings(self._quark).options()}
        changed = (f"{name}={value!r}" for name, value in self.options.items() if value != defaults[name])
        return f"{type(self).__name__}({', '.join(changed)})"

    @overload
    def cross_section(self, sqrt_s: float, beams: Beams | None = None) -> float: ...  # type: ignore[misc]
    @overload
    def cross_section(self, sqrt_s: ArrayLike, beams: Beams | None = None) -> Array: ...
    def cross_section(self, sqrt_s: ArrayLike, beams: Beams | None = None) -> float | Array:
        """In pb, in the shape of `sqrt_s`; with `beams`, the observed one."""
        if isinstance(sqrt_s, float) and beams is None:
            return self._native.cross_section(sqrt_s)
        energies = energies_of(sqrt_s)
        return shaped(self._native.observed(native(beams), energies), energies)

    @overload
    def r_ratio(self, sqrt_s: float) -> float: ...  # type: ignore[misc]
    @overload
    def r_ratio(self, sqrt_s: ArrayLike) -> Array: ...
    def r_ratio(self, sqrt_s: ArrayLike) -> float | Array:
        """The cross section over 4 pi alpha^2/(3 s)."""
        energies = energies_of(sqrt_s)
        return shaped(self._native.r_ratios(energies), energies)

    @overload
    def left_right_asymmetry(self, sqrt_s: float, beams: Beams | None = None) -> float: ...  # type: ignore[misc]
    @overload
    def left_right_asymmetry(self, sqrt_s: ArrayLike, beams: Beams | None = None) -> Array: ...
    def left_right_asymmetry(self, sqrt_s: ArrayLike, beams: Beams | None = None) -> float | Array:
        """A_LR = (sigma_L - sigma_R)/(sigma_L + sigma_R), whatever the polarisations of the model."""
        energies = energies_of(sqrt_s)
        return shaped(self._native.left_right_asymmetry(native(beams), energies), energies)

    def jacobian(self, sqrt_s: ArrayLike, parameters: Sequence[str], beams: Beams | None = None) -> Array:
        """The exact derivatives of the cross section in any real options; they run along a last axis."""
        energies, names = energies_of(sqrt_s), names_of("parameters", parameters)
        return self._native.jacobian(native(beams), energies, names).reshape(*energies.shape, len(names))

    def scale_band(
        self,
        sqrt_s: ArrayLike,
        beams: Beams | None = None,
        mu: tuple[float, float] | None = None,
        mu_w: tuple[float, float] | None = None,
    ) -> Band:
        """The true extrema over a range of mu, by default 50 to 350 GeV for top and 3 to 10 GeV for bottom."""
        energies = energies_of(sqrt_s)
        scales = self._usual_mu_range if mu is None else real_pair("mu", mu)
        width_scales = None if mu_w is None else real_pair("mu_w", mu_w)
        table = self._native.scale_band(native(beams), energies, scales, width_scales)
        return Band(*(column.reshape(energies.shape) for column in table.T))

    def breakdown(self, sqrt_s: ArrayLike) -> dict[str, Array]:
        """For each part of the cross section, what LO, NLO, N2LO and N3LO add in pb, along a last axis."""
        energies = energies_of(sqrt_s)
        table = self._native.breakdown(energies).reshape(*energies.shape, 4, len(PARTS))
        return {name: table[..., k] for k, name in enumerate(PARTS)}

    @property
    def pole_mass(self) -> float:
        """At the order of the model."""
        return self._native.pole_mass()

    @property
    def threshold(self) -> float:
        """Twice the pole mass."""
        return 2 * self.pole_mass

    @property
    def alpha_s_at_mu(self) -> float:
        """The coupling in which the series is expanded."""
        return self._native.alpha_s()

    @property
    def valid_range(self) -> tuple[float, float]:
        """The energies at which the model can be trusted."""
        return self._native.valid_range()

    @property
    def threshold_range(self) -> tuple[float, float]:
        """The valid range without the option `continuum`."""
        return self._native.threshold_range()

    @overload
    def energy_level(self, n: int) -> float: ...  # type: ignore[misc]
    @overload
    def energy_level(self, n: ArrayLike) -> Array: ...
    def energy_level(self, n: ArrayLike) -> float | Array:
        """The mass of the n-th S-wave state less twice the input mass."""
        return for_each_level(self._native.energy_level, n)

    @overload
    def residue(self, n: int) -> float: ...  # type: ignore[misc]
    @overload
    def residue(self, n: ArrayLike) -> Array: ...
    def residue(self, n: ArrayLike) -> float | Array:
        """Z_n in GeV^3."""
        return for_each_level(self._native.residue, n)

    @overload
    def wave_function_squared(self, n: int) -> float: ...  # type: ignore[misc]
    @overload
    def wave_function_squared(self, n: ArrayLike) -> Array: ...
    def wave_function_squared(self, n: ArrayLike) -> float | Array:
        """|psi_n(0)|^2 in GeV^3."""
        return for_each_level(self._native.wave_function_squared, n)


def energies_of(sqrt_s: ArrayLike) -> Array:
    """In GeV; text such as "0.344 TeV" is one energy."""
    if isinstance(sqrt_s, str):
        return np.array(_core.read_quantity("sqrt_s", text("sqrt_s", sqrt_s), "GeV"))
    return real_array("sqrt_s", sqrt_s)


def for_each_level(observable: Callable[[int], float], n: ArrayLike) -> float | Array:
    """In the shape of `n`."""
    levels = real_array("n", n)
    return shaped(np.array([observable(integer("n", level)) for level in levels.flat], dtype=np.float64), levels)


def for_each_moment(row: Callable[..., tuple[float, ...]], size: int, **named: ArrayLike) -> list[Any]:
    """The `size` results of `row`, each in the shape to which the arguments broadcast."""
    arrays = [real_array(name, values) for name, values in named.items()]
    try:
        arrays = list(np.broadcast_arrays(*arrays))
    except ValueError:
        raise ValueError(f"qqbar: {', '.join(named)} must be numbers or lists of one length") from None
    table = np.array([row(*values) for values in zip(*(array.flat for array in arrays), strict=True)])
    return [shaped(column, arrays[0]) for column in table.reshape(-1, size).T]


def shaped(values: Array, like: Array) -> float | Array:
    """A float for a single number."""
    return values.reshape(like.shape) if like.ndim > 0 else float(values[0])


class Top(Model):
    """e+ e- -> W+ W- b bbar near the top-pair threshold."""

    _quark = "top"
    _usual_mu_range = (50.0, 350.0)

    @overload
    def continuum_error(self, sqrt_s: float, beams: Beams | None = None) -> float: ...  # type: ignore[misc]
    @overload
    def continuum_error(self, sqrt_s: ArrayLike, beams: Beams | None = None) -> Array: ...
    def continuum_error(self, sqrt_s: ArrayLike, beams: Beams | None = None) -> float | Array:
        """Our estimate of the relative error of the cross section. It needs the option `continuum`."""
        energies = energies_of(sqrt_s)
        return shaped(self._native.continuum_error(native(beams), energies), energies)

    def split(self, sqrt_s: ArrayLike, beams: Beams | None = None) -> ContinuumSplit:
        """The shares of the threshold result and of the outer one in the cross section."""
        energies = energies_of(sqrt_s)
        return ContinuumSplit(*(shaped(column, energies) for column in self._native.split(native(beams), energies).T))

    def lowest_energy(self, beams: Beams) -> float:
        """The energy below which the cross section counts as zero with these beams."""
        return self._native.lowest_energy(native(beams))


class Bottom(Model):
    """e+ e- -> b bbar near threshold."""

    _quark = "bottom"
    _usual_mu_range = (3.0, 10.0)

    def moment(self, n: ArrayLike, levels: int = 6, upper: float | None = None) -> Moment:
        """`levels` resonances, and the continuum up to `upper`, by default four times the pole mass.

        For a list of `n`, the members are arrays.
        """
        rest = integer("levels", levels), optional_real("upper", upper)
        return Moment(*for_each_moment(lambda k: self._native.moment(integer("n", k), *rest), 3, n=n))

    def mass_from_moment(
        self, n: ArrayLike, value: ArrayLike, error: ArrayLike = 0.0, levels: int = 6, upper: float | None = None
    ) -> MomentMass:
        """The mass at which the moment has this value; mu stays fixed. For lists, the members are arrays.

        An error such as "1.4%" is that share of the value.
        """
        rest = integer("levels", levels), optional_real("upper", upper)
        if isinstance(error, str) and error.endswith("%"):
            error = _core.read_quantity("error", text("error", error), "") * real_array("value", value)

        def row(k: float, measured: float, its_error: float) -> tuple[float, ...]:
            return self._native.mass_from_moment(integer("n", k), measured, its_error, *rest)

        return MomentMass(*for_each_moment(row, 4, n=n, value=value, error=error))


class PreparedBeams:
    """Beams at fixed energies, prepared once for many models near `reference`. Call it with a model."""

    def __init__(self, reference: Top, beams: Beams, sqrt_s: ArrayLike) -> None:
        self._arguments = (reference, beams, energies_of(sqrt_s))
        self._native = native_model("reference", reference).prepare(native(beams), self._arguments[2])

    def __reduce__(self) -> tuple[type, tuple[Top, Beams, Array]]:
        return type(self), self._arguments

    def __call__(self, model: Top) -> Array:
        return native_model("model", model).through(self._native).reshape(self._arguments[2].shape)

    def value_and_jacobian(self, model: Top, parameters: Sequence[str]) -> tuple[Array, Array]:
        """The observed cross sections, and their exact derivatives along a last axis, in one pass."""
        names, shape = names_of("parameters", parameters), self._arguments[2].shape
        values, slopes = native_model("model", model).derivatives_through(self._native, names)
        return values.reshape(shape), slopes.reshape(*shape, len(names))

    def jacobian(self, model: Top, parameters: Sequence[str]) -> Array:
        """The derivatives alone."""
        return self.value_and_jacobian(model, parameters)[1]

    @property
    def lowest_energy(self) -> float:
        """That of the reference. Every model gets its own."""
        return self._native.lowest_energy


def native_model(name: str, model: Model) -> _core.Model:
    return instance(name, model, Model, "a Top")._native
