"""Options by name, and the functions that need no model."""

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


def alpha_s(mu: float, quark: str = "top", **given: OptionValue) -> float:
    """The strong coupling at `mu`, with five flavours for top and four for bottom."""
    return settings_of(quark, {"mu": mu, **given}).alpha_s()


def top_width(order: str = "n2lo", **given: OptionValue) -> float:
    """The Standard Model width for the options of `Top`."""
    return settings_of("top", {"order": order, **given}).top_width()


def convert_mass(
    mass: float, scheme: str, to: str, to_scale: float | None = None, quark: str = "top", **given: OptionValue
) -> float:
    """The mass in another scheme. Without `to_scale`, a PS mass has its usual mu_f and an MSbar mass its own scale."""

    def full_name(name: str) -> str:
        return {"msbar": "msbar_shift", "1s": "one_s"}.get(name.lower(), name)

    settings = settings_of(quark, {"mass": mass, "scheme": full_name(scheme), **given})
    return settings.convert_mass(full_name(to), to_scale)
