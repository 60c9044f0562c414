"""A whole threshold study from a card, as `qqbar forecast` and `qqbar fit` do it."""

import difflib
import numbers
import os
from collections.abc import Iterable, Mapping
from functools import cache, cached_property
from typing import Any, TypeAlias

import numpy as np

from . import _core, _figures
from ._data import CrossSections, Scan
from ._fit_inputs import Prior
from ._fit_results import FitResult, Likelihood, result_of
from ._fits import measured
from ._types import Array, OptionValue, flag, wrong_type

Path: TypeAlias = str | os.PathLike[str]
Data: TypeAlias = Path | Scan | CrossSections
Keywords: TypeAlias = list[tuple[str, list[str]]]


@cache
def kinds_of_options(is_fit: bool) -> dict[str, str]:
    return _core.study_options(is_fit)


def as_text(name: str, value: object) -> str:
    """A value as it is typed on the command line."""
    if isinstance(value, str | os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, numbers.Real):
        return repr(float(value))
    if isinstance(value, np.ndarray) and value.ndim == 0:
        return as_text(name, value.item())
    if isinstance(value, Iterable) and not isinstance(value, Mapping | bytes | set):
        return ",".join(as_text(name, item) for item in value)
    raise wrong_type(name, value, "a number, a string, True or False, or a list of them")


def entry_as_text(name: str, key: object, value: object) -> str:
    """One KEY=... of a mapping. None takes the entry of the card out."""
    if name == "prior" and isinstance(value, tuple | list):
        if len(value) not in (1, 2):
            raise wrong_type(f"prior[{key!r}]", value, "an error, or a Prior(error, value)")
        error, centre = Prior(*value)
        value = error if centre is None else f"{as_text(name, centre)}:{as_text(name, error)}"
    if name in ("vary", "over") and isinstance(value, tuple | list | np.ndarray) and np.ndim(value) == 2:
        value = [as_text(name, factors).replace(",", " ") for factors in value]
    return f"{key}={'none' if value is None else as_text(name, value)}"


def table_as_text(name: str, entry: object) -> str:
    if isinstance(entry, Mapping):
        return ",".join(f"{key}={as_text(f'{key} of {name}', value)}" for key, value in entry.items())
    if not isinstance(entry, str):
        raise wrong_type(name, entry, "a dictionary, or a list of them")
    return entry


def texts_of(name: str, kind: str, value: object) -> list[str]:
    if kind == "one":
        return [as_text(name, value)]
    if kind == "several" and isinstance(value, Mapping):
        return [entry_as_text(name, key, item) for key, item in value.items()]
    entries = value if isinstance(value, Iterable) and not isinstance(value, str | Mapping) else [value]
    return [(table_as_text if kind == "table" else as_text)(name, entry) for entry in entries]


class StudyResult:
    """What `Study.forecast` and `Study.fit` find."""

    def __init__(self, native: _core.FinishedStudy) -> None:
        self._native: _core.FinishedStudy | None = native
        self.fit: FitResult = result_of(native.fit())
        """With the covariance, chi^2 and the errors by source."""
        self.values: dict[str, float] = self.fit.values
        self.errors: dict[str, float] = self.fit.errors
        self.tables: dict[str, dict[str, Array | list[str]]] = native.tables()
        """The tables of a report, each as its columns by name, which `pandas.DataFrame` takes."""
        self.settings: dict[str, OptionValue] = dict(native.settings())
        """All that were used."""
        self.results: dict[str, OptionValue] = dict(native.results())
        """Single numbers, such as `failed_toys`."""

    def __repr__(self) -> str:
        found = ", ".join(f"{name}={value:.8g} +- {self.errors[name]:.3g}" for name, value in self.values.items())
        return f"StudyResult({found})"

    def __getstate__(self) -> dict[str, object]:
        return vars(self) | {"_drawings": self._drawings, "_native": None}

    @cached_property
    def _drawings(self) -> dict[str, dict[str, Any]]:
        return self._native.figures() if self._native else {}

    @property
    def figures(self) -> list[str]:
        """The names that `figure` takes."""
        return list(self._drawings)

    def figure(self, name: str = "fit") -> Any:
        """A figure of the report as a Matplotlib `Figure`, which can be changed, and saved as PDF."""
        if name not in self.figures:
            raise ValueError(f"qqbar: name = {name!r:.60}, must be one of {', '.join(self.figures)}")
        return _figures.draw(self._drawings[name])

    def write_report(self, folder: Path) -> None:
        """The files of `--report`. It needs no Matplotlib."""
        if self._native is None:
            raise ValueError("qqbar: a copied or unpickled result cannot write a report; run its Study again")
        self._native.write_report(as_text("folder", folder))


class Study:
    """A card, and keywords that win over it. They are the options of `qqbar forecast` and `qqbar fit`.

    `prior`, `nuisance`, `vary` and `over` take dictionaries; `run`, `final_state` and `variation` take lists of them.
    """

    def __init__(self, card: Path | None = None, **options: object) -> None:
        known = kinds_of_options(False) | kinds_of_options(True)
        for name in options:
            if name not in known:
                hint = "".join(f"; did you mean {word}?" for word in difflib.get_close_matches(name, known, 1))
                raise TypeError(f"qqbar: a study has no option {name!r}{hint}")
        self.card = None if card is None else os.path.abspath(as_text("card", card))
        self.options = {name: value for name, value in options.items() if value is not None}
        # As text at once, so that a bad type fails here, and a later change of a list does not count.
        self._texts = {name: texts_of(name, known[name], value) for name, value in self.options.items()}

    def __repr__(self) -> str:
        return f"Study({', '.join([repr(self.card), *(f'{k}={v!r}' for k, v in self.options.items())])})"

    def replace(self, **options: object) -> "Study":
        """The same card with these keywords in place of its own; None takes a keyword back."""
        given: dict[str, object] = dict(self._texts)
        return Study(self.card, **(given | options))

    def _input(self, is_fit: bool, data: Data | None) -> tuple[Keywords, bool, _core.ScanData | None]:
        used = {*kinds_of_options(is_fit), "efficiency", "background", "run", "final_state"}
        texts = {name: own for name, own in self._texts.items() if own and name in used}
        texts |= {"quiet": ["true"]} | ({"card": [self.card]} if self.card else {})
        if isinstance(data, Scan | CrossSections):
            return list(texts.items()), is_fit, measured(data) if is_fit else data._native()
        if not isinstance(data, str | os.PathLike | None):
            raise wrong_type("data", data, "a path, a Scan or CrossSections")
        return list((texts | ({} if data is None else {"data": [os.fspath(data)]})).items()), is_fit, None

    def forecast(self, design: Data | None = None) -> StudyResult:
        """The expected errors of the scan that the options describe, or of `design`."""
        return StudyResult(_core.FinishedStudy(*self._input(False, design)))

    def fit(self, data: Data | None = None) -> StudyResult:
        """A fit of `data`, or of the file that the option `data` names."""
        return StudyResult(_core.FinishedStudy(*self._input(True, data)))

    def likelihood(self, data: Data | None = None, *, with_nuisances: bool = False) -> Likelihood:
        """chi^2 with its gradient, for iminuit: of `data` or the option `data`; else of what `forecast` expects."""
        nuisances = flag("with_nuisances", with_nuisances)
        return Likelihood(_core.study_likelihood(*self._input(data is not None, data), nuisances))
