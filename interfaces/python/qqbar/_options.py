"""Options by name."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from . import _core
from ._types import OptionValue, real_array, text, wrong_type


class Option(NamedTuple):
    """One keyword argument of a model."""

    default: OptionValue
    unit: str
    description: str


def settings_of(quark: str, given: Mapping[str, OptionValue]) -> _core.Settings:
    """The preset comes first, so that other options can change it."""
    settings = _core.Settings(text("quark", quark))
    for name in sorted(given, key=lambda name: name != "preset"):
        value = given[name]
        if value is None or isinstance(value, bool | float):
            settings.set(name, value)
        elif isinstance(value, str):
            settings.set(name, text(name, value))
        elif isinstance(value, np.bool_):
            settings.set(name, bool(value))
        elif (array := real_array(name, value)).ndim <= 1:
            settings.set(name, array.tolist())
        else:
            raise wrong_type(name, value, "a number or a flat list")
    return settings


def options(quark: str = "top") -> dict[str, Option]:
    """All keyword arguments of `Top` or `Bottom`; `preset="version_1"` or `"version_2"` is one more."""
    return {name: Option(*rest) for name, *rest in settings_of(quark, {}).options()}  # type: ignore[arg-type]
