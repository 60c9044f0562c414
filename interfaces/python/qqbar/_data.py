"""The data of a threshold scan."""

import os
import warnings

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._types import Array, columns, real_array


class Scan:
    """Counted events. The expected number is 1000 inverse_fb (efficiency sigma + background), with sigma in pb."""

    def __init__(
        self,
        sqrt_s: ArrayLike,
        inverse_fb: ArrayLike,
        efficiency: ArrayLike = 1.0,
        background: ArrayLike = 0.0,
        counts: ArrayLike | None = None,
    ) -> None:
        table = columns(
            sqrt_s=sqrt_s,
            inverse_fb=inverse_fb,
            efficiency=efficiency,
            background=background,
            counts=0.0 if counts is None else counts,
        )
        self.sqrt_s: Array = table[:, 0]
        self.inverse_fb: Array = table[:, 1]
        self.efficiency: Array = table[:, 2]
        self.background: Array = table[:, 3]
        self.counts: Array | None = None if counts is None else table[:, 4]

    def __repr__(self) -> str:
        return f"Scan({', '.join(f'{name}={value!r}' for name, value in vars(self).items())})"

    def _table(self) -> Array:
        return columns(**{name: 0.0 if value is None else value for name, value in vars(self).items()})

    def _native(self) -> _core.ScanData:
        return _core.ScanData(self._table())


class CrossSections:
    """Measured cross sections in pb, with either errors or a covariance."""

    def __init__(
        self, sqrt_s: ArrayLike, values: ArrayLike, errors: ArrayLike | None = None, covariance: ArrayLike | None = None
    ) -> None:
        if (errors is None) == (covariance is None):
            raise ValueError("qqbar: exactly one of errors and covariance must be given")
        table = columns(sqrt_s=sqrt_s, values=values, errors=0.0 if errors is None else errors)
        self.sqrt_s: Array = table[:, 0]
        self.values: Array = table[:, 1]
        self.covariance = np.diag(table[:, 2] ** 2) if covariance is None else real_array("covariance", covariance)
        if self.covariance.ndim != 2:
            raise ValueError(f"qqbar: covariance has the shape {self.covariance.shape}, must be a matrix")

    def _native(self) -> _core.ScanData:
        return _core.ScanData(self.sqrt_s.tolist(), self.values.tolist(), self.covariance)


def read_scan(path: str | os.PathLike[str], covariance: str | os.PathLike[str] | None = None) -> Scan | CrossSections:
    """A table as the command line reads it; `covariance` is the file of a matrix."""
    points, has_counts, sqrt_s, values, matrix, ignored = _core.read_scan(
        os.fspath(path), None if covariance is None else os.fspath(covariance)
    )
    if ignored:
        warnings.warn(f"qqbar: these columns are ignored: {', '.join(ignored)}", stacklevel=2)
    if sqrt_s:
        return CrossSections(sqrt_s, values, covariance=matrix)
    return Scan(*points.T[: 5 if has_counts else 4])
