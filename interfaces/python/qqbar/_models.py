"""The models of top and bottom quarks."""

from collections.abc import Sequence
from typing import ClassVar, NamedTuple, TypeVar, overload

from numpy.typing import ArrayLike

from . import _core
from ._beams import Beams, native
from ._options import settings_of
from ._types import Array, OptionValue, real_array

SomeModel = TypeVar("SomeModel", bound="Model")
PARTS = ("s_wave", "p_wave", "electroweak", "nonresonant", "isr_constant")


class Band(NamedTuple):
    """Cross sections in pb, and the scales of the extrema in GeV."""

    central: Array
    low: Array
    high: Array
    mu_at_low: Array
    mu_at_high: Array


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
        energies = real_array("sqrt_s", sqrt_s)
        return shaped(self._native.observed(native(beams), energies), energies)

    @overload
    def r_ratio(self, sqrt_s: float) -> float: ...  # type: ignore[misc]
    @overload
    def r_ratio(self, sqrt_s: ArrayLike) -> Array: ...
    def r_ratio(self, sqrt_s: ArrayLike) -> float | Array:
        """The cross section over 4 pi alpha^2/(3 s)."""
        energies = real_array("sqrt_s", sqrt_s)
        return shaped(self._native.r_ratios(energies), energies)

    def jacobian(self, sqrt_s: ArrayLike, parameters: Sequence[str], beams: Beams | None = None) -> Array:
        """The exact derivatives of the cross section in any real options; they run along a last axis."""
        energies, names = real_array("sqrt_s", sqrt_s), [parameters] if isinstance(parameters, str) else parameters
        return self._native.jacobian(native(beams), energies, list(names)).reshape(*energies.shape, len(names))

    def scale_band(
        self,
        sqrt_s: ArrayLike,
        beams: Beams | None = None,
        mu: tuple[float, float] | None = None,
        mu_w: tuple[float, float] | None = None,
    ) -> Band:
        """The true extrema over a range of mu, by default 50 to 350 GeV for top and 3 to 10 GeV for bottom."""
        energies = real_array("sqrt_s", sqrt_s)
        table = self._native.scale_band(native(beams), energies, mu or self._usual_mu_range, mu_w)
        return Band(*(column.reshape(energies.shape) for column in table.T))

    def breakdown(self, sqrt_s: float) -> dict[str, Array]:
        """For each part of the cross section, what LO, NLO, N2LO and N3LO add in pb."""
        return dict(zip(PARTS, self._native.breakdown(sqrt_s).T, strict=True))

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
        """The energies at which the expansion can be trusted."""
        return self._native.valid_range()

    def energy_level(self, n: int) -> float:
        """The mass of the n-th S-wave state less twice the input mass."""
        return self._native.energy_level(n)

    def residue(self, n: int) -> float:
        """Z_n in GeV^3."""
        return self._native.residue(n)

    def wave_function_squared(self, n: int) -> float:
        """|psi_n(0)|^2 in GeV^3."""
        return self._native.wave_function_squared(n)


def shaped(values: Array, like: Array) -> float | Array:
    """A float for a single number."""
    return values.reshape(like.shape) if like.ndim > 0 else float(values[0])


class Top(Model):
    """e+ e- -> W+ W- b bbar near the top-pair threshold."""

    _quark = "top"
    _usual_mu_range = (50.0, 350.0)


class Bottom(Model):
    """e+ e- -> b bbar near threshold."""

    _quark = "bottom"
    _usual_mu_range = (3.0, 10.0)

    def moment(self, n: int, levels: int = 6, upper: float | None = None) -> Moment:
        """`levels` resonances, and the continuum up to `upper`, by default four times the pole mass."""
        return Moment(*self._native.moment(n, levels, upper))

    def mass_from_moment(
        self, n: int, value: float, error: float = 0.0, levels: int = 6, upper: float | None = None
    ) -> MomentMass:
        """The mass at which the moment has this value; mu stays fixed."""
        return MomentMass(*self._native.mass_from_moment(n, value, error, levels, upper))


class PreparedBeams:
    """Beams at fixed energies, prepared once for many models near `reference`. Call it with a model."""

    def __init__(self, reference: Top, beams: Beams, sqrt_s: ArrayLike) -> None:
        self._arguments = (reference, beams, real_array("sqrt_s", sqrt_s))
        self._native = reference._native.prepare(native(beams), self._arguments[2].ravel().tolist())

    def __reduce__(self) -> tuple[type, tuple[Top, Beams, Array]]:
        return type(self), self._arguments

    def __call__(self, model: Top) -> Array:
        return model._native.through(self._native).reshape(self._arguments[2].shape)

    @property
    def lowest_energy(self) -> float:
        """The one in use."""
        return self._native.lowest_energy
