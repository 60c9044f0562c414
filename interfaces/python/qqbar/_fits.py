"""Fits, forecasts and toys of a top threshold scan."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._beams import Beams, native
from ._data import CrossSections, Scan, checked_details, details_of, rows_of
from ._fit_inputs import Nuisance, Prior, Size, Systematic, Variation, add_priors, add_systematics, amount
from ._fit_results import Contour, FitResult, Likelihood, Shifts, Toys, result_of
from ._models import Top
from ._types import Array, flag, instance, integer, names_of, real, real_array, real_pair, text, warn, wrong_type

Data = TypeVar("Data", Scan, CrossSections)
TOYS_PER_SEED = 50  # as on the command line, so that both draw the same toys
NO_NUISANCE = Nuisance()


def planned(design: Scan | CrossSections) -> _core.ScanData:
    if not isinstance(design, Scan | CrossSections):
        raise wrong_type("data", design, "a Scan or CrossSections; read_scan takes a file")
    return design._native()


def measured(data: Scan | CrossSections) -> _core.ScanData:
    if isinstance(data, Scan) and data.counts is None:
        raise ValueError("qqbar: the scan has no counts; Fitter.expected gives those of the model")
    return planned(data)


def numbers(name: str, values: ArrayLike) -> list[float]:
    listed: list[float] = real_array(name, values).ravel().tolist()
    return listed


def with_warnings(report: _core.FitReport) -> FitResult:
    report.warn()
    return result_of(report)


@dataclass(frozen=True, eq=False)
class Fitter:
    """The model holds the start of a fit, the truth of forecasts and toys, and all that is not free."""

    model: Top
    free: Sequence[str] = ("mass", "width")
    """Real options of the model, "yukawa", and the factors "luminosity", "efficiency" and "background", alone or as
    "background:NAME" for a final state or group. A prior frees its parameter too."""
    beams: Beams | None = None
    priors: Mapping[str, Prior | tuple[Size, Size] | Size] | None = None
    """A single number is the error, and a pair is (error, value)."""
    luminosity: Nuisance | tuple[Size, Size] | Size = NO_NUISANCE
    """Relative. A single number is common to all points."""
    energy: Nuisance | tuple[Size, Size] | Size = NO_NUISANCE
    """Of sqrt(s), in GeV."""
    spread: Nuisance | tuple[Size, Size] | Size = NO_NUISANCE
    """Relative to the spread."""
    standard_model_width: bool = False
    """The width follows the other parameters, in the form `width_form` of the model."""
    systematics: Sequence[Systematic] = ()
    variations: Sequence[Variation] = ()
    """Nuisance parameters: each variation is one standard deviation."""
    width_theory_error: bool = False
    """The Standard Model width has the error that the library estimates..."""
    width_error: Size = 0.0
    """...or this relative error."""
    msbar_mass: bool = False
    """Results also list m(m), as "msbar_mass"."""

    def __post_init__(self) -> None:
        _ = self._native  # bad settings fail here

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "_native"}

    @cached_property
    def _native(self) -> _core.Fitter:
        if not hasattr(self.model, "_native"):
            raise wrong_type("model", self.model, "a Top")
        settings = _core.FitSettings()
        add_priors(settings, self.model, self.priors)
        short = {"luminosity": self.luminosity, "energy": self.energy, "spread": self.spread}
        add_systematics(settings, short, self.systematics)
        for variation in self._variations(self.variations):
            settings.add_variation(variation)
        settings.standard_model_width = flag("standard_model_width", self.standard_model_width)
        settings.width_theory_error = flag("width_theory_error", self.width_theory_error)
        settings.width_error = amount("width_error", self.width_error, "")[0]
        settings.msbar_mass = flag("msbar_mass", self.msbar_mass)
        return _core.Fitter(self.model._native, native(self.beams), names_of("free", self.free), settings)

    def _variations(self, given: Iterable[Variation] | Variation) -> list[_core.Variation]:
        every = given if isinstance(given, Iterable) else [given]
        return [instance("each of variations", v, Variation, "a Variation")._native(self.model) for v in every]

    def _by_name(self, values: list[float]) -> dict[str, float]:
        return dict(zip(self._native.names(), values, strict=True))

    def fit(self, data: Scan | CrossSections) -> FitResult:
        """Raises FitError, which names the parameters, if it does not converge or the data cannot separate them."""
        return with_warnings(self._native.fit(measured(data)))

    def forecast(self, design: Scan | CrossSections) -> FitResult:
        """The expected errors; counts or values are ignored."""
        return with_warnings(self._native.forecast(planned(design)))

    def expected(self, design: Data) -> Data:
        """The design with its expected counts or values: the data for the shifts and contours of a forecast."""
        values = self._native.expected(planned(design))
        return design._with_values(values)

    def curve(self, result: FitResult, sqrt_s: ArrayLike, **details: float) -> Array:
        """The observed cross section for a result; `details` are polarisation_electron, _positron and spread."""
        if list(instance("result", result, FitResult, "a FitResult").values) != self._native.names():
            raise ValueError(f"qqbar: the result has {', '.join(result.values)}, must be one of this fitter")
        values = list(result.values.values())
        row = rows_of(checked_details({"final_state": "", **details}, np.ones(1, dtype=bool)))[0]
        pulls = [value for value, _ in result.pulls.values()]
        return np.array(self._native.curve(values, pulls, numbers("sqrt_s", sqrt_s), row))

    def toys(self, design: Scan | CrossSections, count: int, seed: int = 1) -> Toys:
        """Fits of simulated data, in which priors and calibrations fluctuate too. They have no impacts."""
        count, seed, data = integer("count", count), integer("seed", seed), planned(design)
        if not (0 <= count <= 1_000_000 and 0 <= seed < 2**32):
            raise ValueError(f"qqbar: count = {count}, seed = {seed}, must be between 0 and 1000000, and 0 and 2^32")
        self._native.forecast(data).warn()
        fits: list[FitResult] = []
        for batch, first in enumerate(range(0, count, TOYS_PER_SEED)):
            reports, _ = self._native.toys(data, min(TOYS_PER_SEED, count - first), (seed << 32) + batch)
            fits += map(result_of, reports)
        return Toys(fits, count - len(fits))

    def profile(self, data: Scan | CrossSections, parameter: str, values: ArrayLike) -> Array:
        """The rise of chi^2 with one parameter held at each of the values."""
        return np.array(self._native.profile(measured(data), text("parameter", parameter), numbers("values", values)))

    def contours(
        self, data: Scan | CrossSections, x: str, y: str, rises: ArrayLike = (2.295749, 6.180074), points: int = 48
    ) -> list[Contour]:
        """A curve in two parameters for each rise of chi^2; by default they hold 68.27 and 95.45 %."""
        levels = numbers("rises", rises)
        lines = self._native.contours(measured(data), text("x", x), text("y", y), levels, integer("points", points))
        if missing := sum(line[2] for line in lines):
            warn("open_contour", f"{missing} points of the contours in {x} and {y} were not found, and are left out")
        return [Contour(rise, np.array(xs), np.array(ys)) for rise, (xs, ys, _) in zip(levels, lines, strict=True)]

    def shifts(self, data: Scan | CrossSections, variations: Iterable[Variation] = (), **options: Any) -> Shifts:
        """Fits with each variation, and with each value of these options, as in `mu=[70, 350]`."""
        every = self._variations(variations)
        for name, values in options.items():
            listed = values if isinstance(values, Iterable) and not isinstance(values, str) else [values]
            every += self._variations(Variation(**{name: value}) for value in listed)
        rows, up, down = self._native.shifts(measured(data), every)
        moved: dict[str, dict[str, float]] = {}
        failed: dict[str, str] = {}
        for name, shifts, failure in rows:
            while name in moved or name in failed:
                name += "'"
            if failure:
                failed[name] = failure
            else:
                moved[name] = self._by_name(shifts)
        return Shifts(moved, self._by_name(up), self._by_name(down), failed)

    def scale_shifts(self, data: Scan | CrossSections, scales: Sequence[tuple[float, float]]) -> list[dict[str, float]]:
        """How the fitted values move if the prediction is made with each pair (mu, mu_w)."""
        pairs = [real_pair("each of scales", pair) for pair in scales]
        return [self._by_name(shift) for shift in self._native.scale_shifts(measured(data), pairs)]

    def forecasts(self, design: Scan | CrossSections, setting: str, values: ArrayLike) -> list[FitResult | None]:
        """A forecast for each value of a setting; None, with a warning, where it fails.

        The setting is "luminosity" (the sum, in 1/fb), "efficiency", "background", "spread" (in GeV), "prior:NAME",
        QUANTITY_correlated, QUANTITY_per_point, "width_error", or a real option of the model.
        """
        listed = numbers("values", values)
        steps = self._native.forecasts(planned(design), text("setting", setting), listed)
        for value, (_, failure) in zip(listed, steps, strict=True):
            if failure:
                warn("failed_forecast", f"there is no forecast at {setting} = {value:g}: {failure}")
        return [None if failure else with_warnings(report) for report, failure in steps]

    def optimise_scan(
        self,
        parameter: str | Sequence[str],
        inverse_fb: float,
        points: int,
        candidates: ArrayLike,
        efficiency: float = 1.0,
        background: float = 0.0,
        *,
        least_spacing: float = 0.0,
        mass_uncertainty: float = 0.0,
        rows: Scan | None = None,
        others: Scan | None = None,
    ) -> Scan:
        """The points, among the candidate energies, and the luminosities that measure the parameters best.

        The variances are averaged over true masses with the standard deviation `mass_uncertainty`, in GeV. `rows` are
        those of each energy, with fractions for their luminosities; `others` are points that stay as they are.
        """
        names = names_of("parameter", parameter)
        if not names:
            raise ValueError("qqbar: parameter is empty, must name at least one")
        given = {"inverse_fb": inverse_fb, "efficiency": efficiency, "background": background}
        given |= {"least_spacing": least_spacing, "mass_uncertainty": mass_uncertainty}
        table, details = self._native.optimise_scan(
            names,
            integer("points", points),
            numbers("candidates", candidates),
            [real(name, value) for name, value in given.items()],
            None if rows is None else instance("rows", rows, Scan, "a Scan")._native(),
            None if others is None else instance("others", others, Scan, "a Scan")._native(),
        )
        return Scan(*table.T[:4], **details_of(details))

    def likelihood(self, data: Scan | CrossSections, with_nuisances: bool = False) -> Likelihood:
        """A function of the free parameters, with the nuisance parameters either minimised or as further arguments."""
        return Likelihood(self._native.likelihood(measured(data), flag("with_nuisances", with_nuisances)))
