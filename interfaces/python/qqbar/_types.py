"""Types, checks of arguments and warnings that the modules share."""

import numbers
import sys
import warnings
from collections.abc import Iterable, Sequence
from types import FrameType
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.float64]
OptionValue: TypeAlias = float | bool | str | Sequence[float] | Array | None
Kind = TypeVar("Kind")


class TrustWarning(UserWarning):
    """A number that should not be trusted, or an input that has no effect. `topic` is a fixed word."""

    def __init__(self, message: str, topic: str = "") -> None:
        super().__init__(message)
        self.topic = topic


def warn(topic: str, message: str) -> None:
    """Issues a `TrustWarning` that points at the first caller outside this package."""
    if topic == message:  # the notes of cards and flags, each of which is shown
        topic = "unused_input"
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame is not None and str(frame.f_globals.get("__name__")).split(".")[0] in (__package__, "dataclasses"):
        frame, level = frame.f_back, level + 1
    warnings.warn(TrustWarning(f"qqbar: {message}", topic), stacklevel=level)


def wrong_type(name: str, value: object, wanted: str) -> TypeError:
    """The error for an argument of the wrong type."""
    return TypeError(f"qqbar: {name} = {value!r:.60}, must be {wanted}")


def instance(name: str, value: object, kind: type[Kind], wanted: str = "") -> Kind:
    """The value, if it has this type."""
    if not isinstance(value, kind):
        raise wrong_type(name, value, wanted or f"a {kind.__name__}")
    return value


def text(name: str, value: object) -> str:
    """A string that can be written as UTF-8."""
    return instance(name, value, str, "a string").encode(errors="backslashreplace").decode()


def flag(name: str, value: object) -> bool:
    """True, False, 1 or 0. Python alone would take "false" as true."""
    if not (isinstance(value, numbers.Real | np.bool_) and value in (0, 1)):
        raise wrong_type(name, value, "True or False")
    return bool(value)


def real(name: str, value: Any) -> float:
    """One real number."""
    if isinstance(value, float):
        return value
    array = real_array(name, value)
    if array.size != 1:
        raise wrong_type(name, value, "one number")
    return float(array.item())


def optional_real(name: str, value: object) -> float | None:
    """One real number, or None."""
    return None if value is None else real(name, value)


def integer(name: str, value: object) -> int:
    """A whole number that fits into a C int."""
    number = float(value if isinstance(value, bool) else real(name, value))
    if not (abs(number) < 2**31 and number == round(number)):
        raise ValueError(f"qqbar: {name} = {number:.10g}, must be a whole number below 2^31")
    return round(number)


def real_pair(name: str, value: ArrayLike) -> tuple[float, float]:
    """Two real numbers, such as the ends of a range."""
    array = real_array(name, value)
    if array.shape != (2,):
        raise wrong_type(name, value, "a pair of numbers")
    return float(array[0]), float(array[1])


def names_of(name: str, value: str | Iterable[str]) -> list[str]:
    """A list of strings; a single string stands for a list of one."""
    if not isinstance(value, Iterable):
        raise wrong_type(name, value, "a list of names")
    return [text(name, item) for item in ([value] if isinstance(value, str) else value)]


def is_real(value: object) -> bool:
    """Decimal is a Number without being Real or Complex."""
    if isinstance(value, bool):
        return False
    return isinstance(value, numbers.Real) or (
        isinstance(value, numbers.Number) and not isinstance(value, numbers.Complex)
    )


def real_array(name: str, values: ArrayLike) -> Array:
    """A copy as floats. NumPy alone would drop imaginary parts and masks, and turn None into NaN."""
    if np.ma.isMaskedArray(values) and np.ma.is_masked(values):  # type: ignore[no-untyped-call]
        raise ValueError(f"qqbar: {name} has masked elements, must have none; compressed() leaves them out")
    try:
        given = np.asarray(values)
        # pandas gives its own Int64 and Float64 columns as objects.
        if given.dtype.kind in "iuf" or (given.dtype.kind == "O" and all(map(is_real, given.flat))):
            return np.array(given, dtype=np.float64)
    except (ValueError, OverflowError):
        pass  # rows of unequal length, or an integer beyond the floats
    raise TypeError(f"qqbar: {name} must be real numbers, not {values!r:.60}")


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
