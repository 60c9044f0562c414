from typing import TypeAlias

from ._core import Beams, Model
from ._types import Array, OptionValue

Row: TypeAlias = tuple[str, list[str], list[float | None]]

__all__ = ["FitFunction", "FitReport", "FitSettings", "Fitter", "ScanData", "Variation", "read_scan", "row_numbers"]

row_numbers: list[str]

class ScanData:
    @staticmethod
    def counted(table: Array, rows: list[Row]) -> ScanData: ...
    @staticmethod
    def measured(sqrt_s: list[float], values: list[float], errors: Array, rows: list[Row]) -> ScanData: ...

class FitReport:
    names: list[str]
    values: list[float]
    errors: list[float]
    covariance: list[list[float]]
    chi2: float
    degrees_of_freedom: int
    sources: list[tuple[str, list[float]]]
    fitted: list[float]
    lowest_energy: float
    impacts: list[tuple[str, list[float]]]
    expected: list[float]
    pulls: list[tuple[str, float, float]]
    def warn(self) -> None: ...

class FitFunction:
    names: list[str]
    start: list[float]
    errors: list[float]
    def evaluate(self, values: list[float]) -> tuple[float, list[float]]: ...

class Variation:
    def __init__(
        self,
        start: Model,
        name: str,
        options: list[tuple[str, OptionValue]],
        beams: Beams | None,
        table: list[tuple[float, float]],
    ) -> None: ...

class FitSettings:
    standard_model_width: bool
    width_theory_error: bool
    width_error: float
    msbar_mass: bool
    def add_prior(self, name: str, error: float, value: float | None) -> None: ...
    def add_systematic(self, quantity: str, size: float, scope: str, name: str, relative: bool) -> None: ...
    def add_variation(self, variation: Variation) -> None: ...
    def set_spread(self, correlated: float, per_point: float) -> None: ...

class Fitter:
    def __init__(self, start: Model, beams: Beams, free: list[str], settings: FitSettings) -> None: ...
    def names(self) -> list[str]: ...
    def fit(self, data: ScanData) -> FitReport: ...
    def forecast(self, design: ScanData) -> FitReport: ...
    def expected(self, design: ScanData) -> list[float]: ...
    def toys(self, design: ScanData, count: int, seed: int) -> tuple[list[FitReport], int]: ...
    def profile(self, data: ScanData, name: str, values: list[float]) -> list[float]: ...
    def scale_shifts(self, data: ScanData, scales: list[tuple[float, float]]) -> list[list[float]]: ...
    def likelihood(self, data: ScanData, with_nuisances: bool) -> FitFunction: ...
    def shifts(
        self, data: ScanData, variations: list[Variation]
    ) -> tuple[list[tuple[str, list[float], str]], list[float], list[float]]: ...
    def contours(
        self, data: ScanData, x: str, y: str, rises: list[float], points: int
    ) -> list[tuple[list[float], list[float], int]]: ...
    def forecasts(self, design: ScanData, setting: str, values: list[float]) -> list[tuple[FitReport, str]]: ...
    def curve(self, values: list[float], pulls: list[float], sqrt_s: list[float], row: Row) -> list[float]: ...
    def optimise_scan(
        self,
        names: list[str],
        points: int,
        candidates: list[float],
        numbers: list[float],
        rows: ScanData | None,
        others: ScanData | None,
    ) -> tuple[Array, list[Row]]: ...

def read_scan(
    path: bytes, covariance: bytes | None
) -> tuple[Array, bool, list[float], list[float], Array, list[Row], list[str]]: ...
