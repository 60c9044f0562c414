"""Types that the modules share."""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.float64]
OptionValue: TypeAlias = float | bool | str | Sequence[float] | Array | None


def real_array(name: str, values: ArrayLike) -> Array:
    """A copy as floats. NumPy alone would drop imaginary parts and turn None into NaN."""
    given = np.asarray(values)
    if given.dtype.kind not in "iuf":
        raise TypeError(f"qqbar: {name} must be real numbers, not {values!r:.60}")
    return np.array(given, dtype=np.float64)


def columns(**named: ArrayLike) -> Array:
    """The arguments side by side; a single number stands for a whole column."""
    arrays = [np.atleast_1d(real_array(name, values)) for name, values in named.items()]
    length = len(arrays[0])
    for name, array in zip(named, arrays, strict=True):
        if array.ndim != 1 or len(array) not in (1, length):
            raise ValueError(f"qqbar: {name} has the shape {array.shape}, must be one number or a list of {length}")
    table = np.column_stack([np.broadcast_to(array, length) for array in arrays])
    table.flags.writeable = False
    return table
