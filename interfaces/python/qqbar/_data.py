"""The data of a threshold scan."""

import os
from collections.abc import Iterable, Mapping
from functools import cached_property
from types import MappingProxyType
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._types import Array, columns, names_of, optional_real, real_array, text, warn, wrong_type

Row: TypeAlias = tuple[str, list[str], list[float | None]]
Details: TypeAlias = Mapping[str, list[Any]]
DETAILS = ("final_state", "groups", *_core.row_numbers)


def unmasked(named: Mapping[str, Any]) -> tuple[Array, NDArray[np.bool_]]:
    """The columns side by side, and which rows have no masked element."""
    table = columns(**{name: np.ma.filled(c, 0) if np.ma.isMaskedArray(c) else c for name, c in named.items()})  # type: ignore[no-untyped-call]
    kept = np.ones(len(table), dtype=bool)
    for column in named.values():
        kept &= ~np.asarray(getattr(column, "mask", False) if np.ma.isMaskedArray(column) else False)  # type: ignore[no-untyped-call]
    return table, kept


def read_only(array: Array) -> Array:
    array.flags.writeable = False
    return array


def checked_detail(name: str, value: Any) -> Any:
    if name == "final_state":
        return "" if value is None else text(name, value)
    if name == "groups":
        return [] if value is None or value == "" else names_of(name, value)
    number = None if value is np.ma.masked else optional_real(name, value)
    return None if number is None or np.isnan(number) else number


def checked_details(given: Mapping[str, Any], kept: NDArray[np.bool_]) -> Details:
    """A list for each name, of the rows that are kept."""
    details = {}
    for name, column in given.items():
        if name not in DETAILS:
            raise TypeError(f"qqbar: {name} is no column of scan data, must be one of {', '.join(DETAILS)}")
        is_list = isinstance(column, Iterable) and not isinstance(column, str) and getattr(column, "ndim", 1) > 0
        values = list(column) if is_list else [column] * len(kept)
        if len(values) != len(kept):
            raise ValueError(f"qqbar: {name} has {len(values)} entries, must be one or a list of {len(kept)}")
        details[name] = [checked_detail(name, value) for value, keep in zip(values, kept, strict=True) if keep]
    return details


def rows_of(details: Details) -> list[Row]:
    count = len(next(iter(details.values()), []))
    unset = {"final_state": "", "groups": []}
    table = [details.get(name, [unset.get(name)] * count) for name in DETAILS]
    return [(state, groups, numbers) for state, groups, *numbers in zip(*table, strict=True)]


def details_of(rows: list[Row]) -> dict[str, Any]:
    table = zip(
        DETAILS, zip(*([state, groups, *numbers] for state, groups, numbers in rows), strict=True), strict=False
    )
    return {name: column for name, column in table if any(value not in (None, "", []) for value in column)}


class Rows:
    details: Details = MappingProxyType({})

    def __setattr__(self, name: str, value: object) -> None:
        if name in DETAILS:
            raise AttributeError(f"qqbar: {name} must be given as a keyword of {type(self).__name__}")
        super().__setattr__(name, value)


class Scan(Rows):
    """Counted events. The expected number is 1000 inverse_fb (efficiency sigma + background), with sigma in pb.

    Rows with a masked element are left out. The `details` are further columns, in which None or NaN leaves a row unset:
    final_state, groups, polarisation_electron and _positron, spread (of sqrt(s), in GeV), and the sizes of per-point
    errors, such as luminosity_error. Rows with final states share the nuisance parameters of their point.
    """

    def __init__(
        self,
        sqrt_s: ArrayLike,
        inverse_fb: ArrayLike,
        efficiency: ArrayLike = 1.0,
        background: ArrayLike = 0.0,
        counts: ArrayLike | None = None,
        **details: Any,
    ) -> None:
        given = {"sqrt_s": sqrt_s, "inverse_fb": inverse_fb, "efficiency": efficiency, "background": background}
        table, kept = unmasked(given | {"counts": 0.0 if counts is None else counts})
        table = read_only(table[kept])
        self.sqrt_s: Array = table[:, 0]
        self.inverse_fb: Array = table[:, 1]
        self.efficiency: Array = table[:, 2]
        self.background: Array = table[:, 3]
        self.counts: Array | None = None if counts is None else table[:, 4]
        if details:
            self.details = checked_details(details, kept)

    def __repr__(self) -> str:
        return (
            f"Scan({', '.join(f'{name}={value!r}' for name, value in (self._columns() | dict(self.details)).items())})"
        )

    def _columns(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in ("sqrt_s", "inverse_fb", "efficiency", "background", "counts")}

    def _with_values(self, counts: list[float]) -> "Scan":
        return Scan(**(self._columns() | {"counts": counts}), **self.details)

    def _native(self) -> _core.ScanData:
        table = columns(**{name: 0.0 if value is None else value for name, value in self._columns().items()})
        return _core.ScanData.counted(table, rows_of(self.details))


class CrossSections(Rows):
    """Measured cross sections in pb, with either errors or a covariance. Masks and `details` are those of `Scan`."""

    def __init__(
        self,
        sqrt_s: ArrayLike,
        values: ArrayLike,
        errors: ArrayLike | None = None,
        covariance: ArrayLike | None = None,
        **details: Any,
    ) -> None:
        if (errors is None) == (covariance is None):
            raise ValueError("qqbar: exactly one of errors and covariance must be given")
        table, kept = unmasked({"sqrt_s": sqrt_s, "values": values, "errors": 0.0 if errors is None else errors})
        table = read_only(table[kept])
        self.sqrt_s: Array = table[:, 0]
        self.values: Array = table[:, 1]
        if details:
            self.details = checked_details(details, kept)
        if covariance is None:
            self._errors: Array = np.abs(table[:, 2])
            return
        matrix = real_array("covariance", covariance)
        if matrix.shape != (len(kept), len(kept)):
            raise ValueError(f"qqbar: covariance has the shape {matrix.shape}, must be a matrix of {len(kept)} rows")
        self.covariance = matrix[np.ix_(kept, kept)]

    @cached_property
    def covariance(self) -> Array:
        """In pb^2. For independent errors it is made only when it is asked for."""
        return np.diag(self._errors**2)

    @property
    def errors(self) -> Array:
        return np.sqrt(np.diag(self.covariance)) if "covariance" in vars(self) else self._errors

    def _with_values(self, values: list[float]) -> "CrossSections":
        if "covariance" in vars(self):
            return CrossSections(self.sqrt_s, values, None, self.covariance, **self.details)
        return CrossSections(self.sqrt_s, values, self._errors, None, **self.details)

    def _native(self) -> _core.ScanData:
        errors = self.covariance if "covariance" in vars(self) else self._errors
        return _core.ScanData.measured(self.sqrt_s.tolist(), self.values.tolist(), errors, rows_of(self.details))


def file_name(name: str, path: str | os.PathLike[str]) -> bytes:
    if not isinstance(path, str | bytes | os.PathLike):
        raise wrong_type(name, path, "the name of a file")
    return os.fsencode(path)


def read_scan(path: str | os.PathLike[str], covariance: str | os.PathLike[str] | None = None) -> Scan | CrossSections:
    """A table as the command line reads it; `covariance` is the file of a matrix."""
    points, has_counts, sqrt_s, values, errors, rows, ignored = _core.read_scan(
        file_name("path", path), None if covariance is None else file_name("covariance", covariance)
    )
    if ignored:
        warn("ignored_column", f"these columns are ignored: {', '.join(ignored)}")
    if not sqrt_s:
        return Scan(*points.T[: 5 if has_counts else 4], **details_of(rows))
    if errors.ndim == 2:
        return CrossSections(sqrt_s, values, None, errors, **details_of(rows))
    return CrossSections(sqrt_s, values, errors, None, **details_of(rows))
