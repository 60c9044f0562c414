"""Fits, forecasts and toys of a top threshold scan."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._beams import Beams, native
from ._data import CrossSections, Scan
from ._models import Top
from ._types import Array, real_array

TOYS_PER_CALL = 50  # Python can be interrupted between two calls


class Prior(NamedTuple):
    """Gaussian. Without a value it is centred on the parameter of the model."""

    error: float
    value: float | None = None


class Nuisance(NamedTuple):
    """Standard deviations of a shift of all points, and of an independent shift of each."""

    correlated: float = 0.0
    per_point: float = 0.0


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


class Toys(NamedTuple):
    """The fits that converged, and how many did not."""

    fits: list[FitResult]
    failed: int


def result_of(report: _core.FitReport) -> FitResult:
    def by_name(numbers: list[float]) -> dict[str, float]:
        return dict(zip(report.names, numbers, strict=True))

    return FitResult(
        by_name(report.values),
        by_name(report.errors),
        np.array(report.covariance),
        report.chi2,
        report.degrees_of_freedom,
        {source: by_name(errors) for source, errors in report.sources},
        np.array(report.fitted),
    )


def measured(data: Scan | CrossSections) -> _core.ScanData:
    if isinstance(data, Scan) and data.counts is None:
        raise ValueError("qqbar: the scan has no counts; Fitter.expected gives those of the model")
    return data._native()


NO_NUISANCE = Nuisance()


@dataclass(frozen=True, eq=False)
class Fitter:
    """The model holds the start of a fit, the truth of forecasts and toys, and all that is not free."""

    model: Top
    free: Sequence[str] = ("mass", "width")
    """Among mass, width, alpha_s and yukawa. A prior frees its parameter too."""
    beams: Beams | None = None
    priors: Mapping[str, Prior | float] | None = None
    """A single number is the error."""
    luminosity: Nuisance = NO_NUISANCE
    """Relative."""
    energy: Nuisance = NO_NUISANCE
    """Of sqrt(s), in GeV."""
    spread: Nuisance = NO_NUISANCE
    """Relative to the spread."""
    standard_model_width: bool = False

    def __post_init__(self) -> None:
        _ = self._native  # bad settings fail here

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "_native"}

    @cached_property
    def _native(self) -> _core.Fitter:
        priors = [(name, p if isinstance(p, Prior) else Prior(p)) for name, p in (self.priors or {}).items()]
        return _core.Fitter(
            self.model._native,
            native(self.beams),
            [self.free] if isinstance(self.free, str) else list(self.free),
            [(name, p.error, p.value) for name, p in priors],
            [*self.luminosity, *self.energy, *self.spread],
            self.standard_model_width,
        )

    def fit(self, data: Scan | CrossSections) -> FitResult:
        """Raises FitError, which names the parameters, if it does not converge or the data cannot separate them."""
        return result_of(self._native.fit(measured(data)))

    def forecast(self, design: Scan | CrossSections) -> FitResult:
        """The expected errors; counts or values are ignored."""
        return result_of(self._native.forecast(design._native()))

    def expected(self, design: Scan) -> Scan:
        """The scan with its expected counts."""
        return Scan(*self._native.expected(design._table()).T)

    def toys(self, design: Scan | CrossSections, count: int, seed: int = 1) -> Toys:
        """Fits of simulated data, in which priors and calibrations fluctuate too."""
        if not (0 <= count <= 1_000_000 and 0 <= seed < 2**32):
            raise ValueError(f"qqbar: count = {count}, seed = {seed}, must be between 0 and 1000000, and 0 and 2^32")
        fits: list[FitResult] = []
        for batch, first in enumerate(range(0, count, TOYS_PER_CALL)):
            reports, _ = self._native.toys(design._native(), min(TOYS_PER_CALL, count - first), (seed << 32) + batch)
            fits += map(result_of, reports)
        return Toys(fits, count - len(fits))

    def profile(self, data: Scan | CrossSections, parameter: str, values: ArrayLike) -> Array:
        """The rise of chi^2 with one parameter held at each of the values."""
        return np.array(self._native.profile(measured(data), parameter, real_array("values", values).ravel().tolist()))

    def scale_shifts(self, data: Scan | CrossSections, scales: Sequence[tuple[float, float]]) -> list[dict[str, float]]:
        """How the fitted values move if the prediction is made with each pair (mu, mu_w)."""
        names = self.forecast(data).values
        shifts = self._native.scale_shifts(measured(data), list(scales))
        return [dict(zip(names, shift, strict=True)) for shift in shifts]

    def optimise_scan(
        self,
        parameter: str,
        inverse_fb: float,
        points: int,
        candidates: ArrayLike,
        efficiency: float = 1.0,
        background: float = 0.0,
    ) -> Scan:
        """The points, among the candidate energies, and the luminosities that measure one parameter best."""
        energies = real_array("candidates", candidates).ravel().tolist()
        return Scan(*self._native.optimise_scan(parameter, inverse_fb, points, energies, efficiency, background).T[:4])
