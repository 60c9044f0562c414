"""The budgets of the Python package, as ratios within one run.

PYTHONPATH=build/interfaces/python python3 bench/python.py
"""

import resource
import time
from collections.abc import Callable

import numpy as np

import qqbar

EDGES = np.linspace(0.9, 1, 1001)
SPECTRUM = qqbar.Spectrum.from_histogram(EDGES, 1 + 500 * np.linspace(0, 1, 1000) ** 100)
RING = qqbar.Beams(isr=True, spread_per_beam=0.00186)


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


def bands() -> None:
    def cost(count: int) -> tuple[float, int]:
        spent = seconds(lambda: qqbar.Top().scale_band(np.linspace(340, 346, count), RING), 1, 1)
        return spent / count, 1024 * resource.getrusage(resource.RUSAGE_SELF).ru_maxrss

    (few, before), (many, after) = cost(512), cost(4096)
    report("scale band with beams, time an energy at 4096 over that at 512", many / few, "times", 1.2)
    report("  growth of the memory", (after - before) / (4096 - 512), "bytes an energy", 200)


if __name__ == "__main__":
    bands()
    derivatives("1000 bins", qqbar.Beams(isr=True, spectrum=SPECTRUM))
    derivatives("precise radiation", qqbar.Beams(isr_form="precise", spread_per_beam=0.00186))
