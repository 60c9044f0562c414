"""The measured moments, and the bottom mass from them."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

from numpy.typing import ArrayLike

from . import _core
from ._models import Bottom
from ._types import Array, OptionValue, flag, instance, integer, optional_real, real, real_array, text

Path: TypeAlias = str | os.PathLike[str]


def measurement(name: str, value: float | str, unit: str, whole: float | None = None) -> float:
    """A number, or text with a unit; a per cent is a share of `whole`."""
    return _core.read_measurement(name, text(name, value), unit, whole) if isinstance(value, str) else real(name, value)


def reals(name: str, values: ArrayLike) -> list[float]:
    return [float(value) for value in real_array(name, values).flat]


def integers(name: str, values: ArrayLike) -> list[int]:
    return [integer(name, value) for value in reals(name, values)]


def rows(name: str, values: ArrayLike, widths: Sequence[int]) -> Array:
    table = real_array(name, values)
    if table.ndim != 2 or table.shape[1] not in widths:
        raise ValueError(
            f"qqbar: {name} has the shape {table.shape}, must have {' or '.join(map(str, widths))} columns"
        )
    return table


class MeasuredMoment(NamedTuple):
    """The integral of R_b/s^(n + 1) over s, times (10 GeV)^(2n)."""

    n: int
    resonances: float
    continuum: float
    total: float
    error: float


class MeasuredMoments:
    """The moments of R_b from the built-in measurements, or from files or arrays. Call it with n.

    Rows of `resonances` are (mass, its error, leptonic width, its error) in GeV. Rows of `r_b` are bins (low, high,
    R_b, error, common error) or points (sqrt_s, R_b, error, common error). `tail` is R_b above the last of them.
    """

    def __init__(
        self,
        resonances: Path | ArrayLike | None = None,
        r_b: Path | ArrayLike | None = None,
        tail: float = 0.3,
        tail_error: float | str = 0.2,
        alpha: float = 1 / 132.274,
    ) -> None:
        states = bins = None
        if isinstance(resonances, str | os.PathLike):
            states = _core.read_resonances(os.fspath(resonances))
        elif resonances is not None:
            states = rows("resonances", resonances, [4])
        if isinstance(r_b, str | os.PathLike):
            bins = _core.read_ratio_bins(os.fspath(r_b))
        elif r_b is not None:
            bins = rows("r_b", r_b, [4, 5])
            bins = _core.bins_from_points(bins) if bins.shape[1] == 4 else bins
        tail = real("tail", tail)
        self._numbers = (tail, measurement("tail_error", tail_error, "", tail), real("alpha", alpha))
        self._native = _core.MeasuredMoments(states, bins, *self._numbers)

    def __reduce__(self) -> tuple[type, tuple[Array, Array, float, float, float]]:
        return type(self), (self.resonances, self.bins, *self._numbers)

    def __call__(self, n: int) -> MeasuredMoment:
        return MeasuredMoment(*self._native.moment(integer("n", n)))

    def covariance(self, n: ArrayLike) -> Array:
        """The matrix for these moments."""
        which = integers("n", n)
        return self._native.covariance(which).reshape(len(which), len(which))

    @property
    def resonances(self) -> Array:
        """The rows in use."""
        return self._native.resonances()

    @property
    def bins(self) -> Array:
        """The rows in use, without the tail."""
        return self._native.bins()


class MassErrors(NamedTuple):
    """Shifts in GeV, in the scheme of the model and of the MSbar mass. Those named down are negative."""

    up: float
    down: float
    msbar_up: float
    msbar_down: float


@dataclass(frozen=True)
class SumRuleResult:
    """Masses in GeV, with the errors by source."""

    mass: float
    msbar_mass: float
    total: MassErrors
    errors: dict[str, MassErrors]
    moment: float
    moment_error: float

    def __str__(self) -> str:
        lines = [f"{'':12}{'mass':>17}{'MSbar mass':>20}", f"{'value':12}{self.mass:17.4f}{self.msbar_mass:20.4f}"]
        for name, e in {"total": self.total, **self.errors}.items():
            lines.append(f"{name:12}{e.up:+9.4f}{e.down:+8.4f}{e.msbar_up:+12.4f}{e.msbar_down:+8.4f}")
        return "\n".join(lines)


class SumRule:
    """The bottom mass from a measured moment, by default with the recipe of arXiv:1411.3132.

    Further keywords are the options of `Bottom`; here the charm mass is 0.986 GeV at 3 GeV, with double insertions.
    Unless `mu` is among them, it is tied to the mass. An empty list leaves a source of error out.
    """

    def __init__(
        self,
        n: int = 10,
        moments: MeasuredMoments | None = None,
        *,
        levels: int = 6,
        upper: float | None = None,
        tie_mu: bool | None = None,
        vary_mu: ArrayLike | None = None,
        vary_scheme_scale: ArrayLike | None = None,
        vary_conversion_mu: ArrayLike | None = None,
        vary_n: ArrayLike | None = None,
        alpha_s_error: float | str | None = None,
        charm_error: float | str | None = None,
        fewer_levels: int | None = None,
        **options: OptionValue,
    ) -> None:
        charm = dict(
            zip(("light_mass", "light_mass_scale", "double_light_insertion"), _core.sum_rule_charm(), strict=True)
        )
        self.model = Bottom(**(charm | options))
        used = self.model.options
        alpha, alpha_s = real("alpha", used["alpha"]), real("alpha_s", used["alpha_s"])
        self.moments = (
            MeasuredMoments(alpha=alpha) if moments is None else instance("moments", moments, MeasuredMoments)
        )
        tied = "mu" not in options if tie_mu is None else flag("tie_mu", tie_mu)
        if tied and "mu" in options:
            raise ValueError("qqbar: tie_mu = True, must be False if mu is given")
        self._recipe: dict[str, Any] = {
            "n": integer("n", n),
            "levels": integer("levels", levels),
            "upper": optional_real("upper", upper),
            "tie_mu": tied,
        }
        scales = {"vary_mu": vary_mu, "vary_scheme_scale": vary_scheme_scale, "vary_conversion_mu": vary_conversion_mu}
        self._recipe |= {name: reals(name, values) for name, values in scales.items() if values is not None}
        if vary_n is not None:
            self._recipe["vary_n"] = integers("vary_n", vary_n)
        if alpha_s_error is not None:
            self._recipe["alpha_s_error"] = measurement("alpha_s_error", alpha_s_error, "", alpha_s)
        if charm_error is not None:
            self._recipe["charm_error"] = measurement("charm_error", charm_error, "")
        if fewer_levels is not None:
            self._recipe["fewer_levels"] = integer("fewer_levels", fewer_levels)

    def _settings(self) -> _core.SumRuleSettings:
        settings = _core.SumRuleSettings(self.moments._native)
        for name, value in self._recipe.items():
            setattr(settings, name, value)
        return settings

    def fit(self) -> SumRuleResult:
        """The masses with the whole error budget."""
        mass, msbar_mass, moment, moment_error, sources = _core.sum_rule(self.model._native, self._settings())
        errors = {name: MassErrors(*shifts) for name, *shifts in sources}
        return SumRuleResult(mass, msbar_mass, errors.pop("total"), errors, moment, moment_error)

    def plot(self, path: Path, mu: ArrayLike = range(3, 11), n: ArrayLike = range(6, 15, 2), title: str = "") -> None:
        """Writes an SVG file with the mass against mu and against n, at each order."""
        name = os.fspath(path)
        if not name.lower().endswith(".svg"):
            raise ValueError(f"qqbar: path = {name!r}, must end in .svg")
        _core.plot_sum_rule(
            self.model._native, self._settings(), reals("mu", mu), integers("n", n), name, text("title", title)
        )
