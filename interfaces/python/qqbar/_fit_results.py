"""What fits return."""

import inspect
import keyword
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from . import _core
from ._types import Array, real_array


@dataclass(frozen=True, eq=False)
class FitResult:
    """The covariance has the order of `values`. The errors of all sources add in quadrature to the whole."""

    values: dict[str, float]
    errors: dict[str, float]
    covariance: Array
    chi2: float
    degrees_of_freedom: int
    errors_by_source: dict[str, dict[str, float]]
    fitted: Array
    """The observed cross section at each point."""
    impacts: dict[str, dict[str, float]] = field(default_factory=dict)
    """What an error loses, in quadrature, if a source is fixed; "statistics" is the error with all fixed."""
    pulls: dict[str, tuple[float, float]] = field(default_factory=dict)
    """The value and error of each nuisance parameter that points share, in units of its error before the fit."""
    expected: Array = field(default_factory=lambda: np.empty(0))
    """The counts or the cross section of each row, with all nuisance parameters as fitted."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        FitResult.__init__(self, **state)  # the pickles of version 1.0 lack the last three


class Toys(NamedTuple):
    """The fits that converged, and how many did not."""

    fits: list[FitResult]
    failed: int


class Shifts(NamedTuple):
    """How the fitted values move under each variation, their envelope, and why any variation failed."""

    by_variation: dict[str, dict[str, float]]
    up: dict[str, float]
    down: dict[str, float]
    failed: dict[str, str]


class Contour(NamedTuple):
    """A closed curve on which chi^2 lies `rise` above its minimum; the first point is not repeated."""

    rise: float
    x: Array
    y: Array


def result_of(report: _core.FitReport) -> FitResult:
    names = report.names

    def by_name(numbers: list[float]) -> dict[str, float]:
        return dict(zip(names, numbers, strict=True))

    return FitResult(
        by_name(report.values),
        by_name(report.errors),
        np.array(report.covariance),
        report.chi2,
        report.degrees_of_freedom,
        {source: by_name(errors) for source, errors in report.sources},
        np.array(report.fitted),
        {source: by_name(errors) for source, errors in report.impacts},
        {name: (value, error) for name, value, error in report.pulls},
        np.array(report.expected),
    )


def identifiers(names: list[str]) -> list[str]:
    """The names as distinct arguments of a function: "background:hadronic" is background_hadronic."""
    made: dict[str, None] = {}
    for name in names:
        word = re.sub(r"\W+", "_", name, flags=re.ASCII).strip("_")
        word = word if word.isidentifier() and not keyword.iskeyword(word) else f"p_{word}"
        while word in made:
            word += "_"
        made[word] = None
    return list(made)


class Likelihood:
    """chi^2, or -2 ln L, with its gradient: `iminuit.Minuit(likelihood, **likelihood.start)`.

    It takes one number for each of `names`, or one array of them. Where the model refuses the values it is above 1e20,
    and rises away from the start, so that a minimiser turns back; `value_and_gradient` raises the reason instead.
    """

    errordef = 1.0
    has_grad = True

    def __init__(self, function: _core.FitFunction) -> None:
        self._function = function
        self._last: tuple[list[float], tuple[float, Array]] | None = None
        self.names = identifiers(function.names)
        self.start: Mapping[str, float] = dict(zip(self.names, function.start, strict=True))
        self.errors: Mapping[str, float] = dict(zip(self.names, function.errors, strict=True))
        """Those of a forecast, which suit as first steps."""
        # Versions of iminuit look for the names in one or the other.
        self._parameters = dict.fromkeys(self.names)
        kind = inspect.Parameter.POSITIONAL_OR_KEYWORD
        self.__signature__ = inspect.Signature([inspect.Parameter(name, kind) for name in self.names])

    def value_and_gradient(self, *values: Any, **by_name: float) -> tuple[float, Array]:
        """Also the function for `scipy.optimize.minimize(..., jac=True)`."""
        point = self._point(values, by_name)
        last = self._last
        if last is None or last[0] != point:
            value, gradient = self._function.evaluate(point)
            last = self._last = point, (value, np.array(gradient))
        return last[1][0], last[1][1].copy()

    def __call__(self, *values: Any, **by_name: float) -> float:
        return self._within_wall(self._point(values, by_name))[0]

    def grad(self, *values: Any, **by_name: float) -> Array:
        return self._within_wall(self._point(values, by_name))[1]

    def _point(self, values: tuple[Any, ...], by_name: dict[str, float]) -> list[float]:
        if by_name:
            values = self.__signature__.bind(*values, **by_name).args
        point: list[float] = real_array("the values", values).ravel().tolist()
        if len(point) != len(self.names):
            raise TypeError(f"qqbar: {len(point)} values are given, must be one for each of {', '.join(self.names)}")
        return point

    def _within_wall(self, point: list[float]) -> tuple[float, Array]:
        try:
            return self.value_and_gradient(point)
        except (ValueError, _core.FitError):
            errors = np.array(self._function.errors)
            distance = (np.array(point) - self._function.start) / errors
            return 1e20 * (1 + float(distance @ distance)), 2e20 * distance / errors
