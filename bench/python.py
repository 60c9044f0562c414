"""The budgets of the Python package, as ratios within one run.

PYTHONPATH=build/interfaces/python python3 bench/python.py
"""

import resource
import time
from collections.abc import Callable

import iminuit
import numpy as np

import qqbar

EDGES = np.linspace(0.9, 1, 1001)
SPECTRUM = qqbar.Spectrum.from_histogram(EDGES, 1 + 500 * np.linspace(0, 1, 1000) ** 100)
FCC_EE = qqbar.Beams(isr=True, spread_per_beam=0.00186)


def seconds(work: Callable[[], object], calls: int, turns: int) -> float:
    """The CPU time of the best turn."""
    best = float("inf")
    for _ in range(turns):
        start = time.process_time()
        for _ in range(calls):
            work()
        best = min(best, time.process_time() - start)
    return best


def report(name: str, value: float, unit: str, budget: float) -> None:
    print(f"{name:64} {value:10.3g} {unit:19} budget {budget:<6g} {'met' if value <= budget else 'MISSED'}")


def derivatives(name: str, beams: qqbar.Beams) -> None:
    prepared = qqbar.PreparedBeams(qqbar.Top(), beams, np.linspace(340, 346, 25))
    model, names = qqbar.Top(mass=171.53), ["mass", "width", "alpha_s", "yukawa"]
    both = seconds(lambda: prepared.value_and_jacobian(model, names), 50, 9)
    report(
        f"value and four derivatives over the value, {name}", both / seconds(lambda: prepared(model), 50, 9), "times", 6
    )


def minuit(name: str, beams: qqbar.Beams) -> None:
    """A user's own chi2 of 25 points, with priors on the last two of its four parameters."""
    prepared = qqbar.PreparedBeams(qqbar.Top(), beams, np.linspace(340, 346, 25))
    names, start = ["mass", "width", "alpha_s", "yukawa_factor"], np.array([171.5, 1.33, 0.1184, 1])
    data, prior_weights = prepared(qqbar.Top(mass=171.55, width=1.4)), np.array([0, 0, 1e-4**-2, 0.03**-2])
    weights = 1e5 / data

    def model(x: np.ndarray) -> qqbar.Top:
        return qqbar.Top(**dict(zip(names, x, strict=True)))

    def chi2(x: np.ndarray) -> float:
        return weights @ (prepared(model(x)) - data) ** 2 + prior_weights @ (x - start) ** 2

    def gradient(x: np.ndarray) -> np.ndarray:
        values, slopes = prepared.value_and_jacobian(model(x), names)
        return 2 * (weights * (values - data)) @ slopes + 2 * prior_weights * (x - start)

    def cost(grad: Callable[[np.ndarray], np.ndarray] | None) -> float:
        def fit() -> None:
            minimiser = iminuit.Minuit(chi2, start, grad=grad)
            minimiser.errordef, minimiser.errors = 1, [0.01, 0.02, 1e-4, 0.03]
            if not minimiser.migrad().valid:
                raise RuntimeError("the fit has failed")

        return seconds(fit, 3, 9)

    report(f"Minuit with our gradient over Minuit without, {name}", cost(gradient) / cost(None), "times", 1)


def bands() -> None:
    def cost(count: int) -> tuple[float, int]:
        spent = seconds(lambda: qqbar.Top().scale_band(np.linspace(340, 346, count), FCC_EE), 1, 1)
        return spent / count, 1024 * resource.getrusage(resource.RUSAGE_SELF).ru_maxrss

    (few, before), (many, after) = cost(512), cost(4096)
    report("scale band with beams, time an energy at 4096 over that at 512", many / few, "times", 1.2)
    report("  growth of the memory", (after - before) / (4096 - 512), "bytes an energy", 200)


if __name__ == "__main__":
    bands()
    for label, collider in {
        "1000 bins": qqbar.Beams(isr=True, spectrum=SPECTRUM),
        "precise radiation": qqbar.Beams(isr_form="precise", spread_per_beam=0.00186),
    }.items():
        derivatives(label, collider)
        minuit(label, collider)
