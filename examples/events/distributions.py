"""Draws the top momentum and the forward-backward asymmetry across the threshold: docs/distributions.svg.

Usage: distributions.py [FILE [EVENTS IN EACH OF TEN BATCHES]]
"""

import sys

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.lines import Line2D

import qqbar

path = sys.argv[1] if len(sys.argv) > 1 else "distributions.svg"
size = int(sys.argv[2]) if len(sys.argv) > 2 else 50_000
batches = 10

plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "qqbar", "font.size": 11})
figure, (left, right) = plt.subplots(1, 2, figsize=(10, 4), constrained_layout=True)


def sample(generator: qqbar.EventGenerator) -> tuple[np.ndarray, np.ndarray]:
    """The momenta of the tops, and the weights."""
    seed = round(1e6 * generator.cross_section)
    drawn = (generator.draw(size, seed, skip=size * i) for i in range(batches))
    momenta, weights = zip(*((e.momentum_of("top")[:, 1:].copy(), e.weight.copy()) for e in drawn), strict=True)
    return np.concatenate(momenta), np.concatenate(weights)


edges = np.linspace(0, 70, 71)
for sqrt_s in (342, 344, 347, 350, 353):
    top, weight = sample(qqbar.EventGenerator(qqbar.Top(), sqrt_s))
    counts, _ = np.histogram(np.linalg.norm(top, axis=1), edges, weights=1000 * weight / len(weight))
    left.stairs(counts / np.diff(edges), edges, label=f"√s = {sqrt_s} GeV", linewidth=1.5)
left.set(xlabel="top momentum p [GeV]", ylabel="dσ/dp [fb/GeV]", xlim=(0, 70), title="Unpolarised beams")
left.set_ylim(0, 1.3 * left.get_ylim()[1])
left.legend(frameon=False, ncol=2, loc="upper center")

energies = np.array([340, 341, 342, 343, 344, 345, 346, 347, 348, 349, 350, 351.5, 353])
for helicity, name, colour in ((1, "right", "tab:red"), (-1, "left", "tab:blue")):
    model = qqbar.Top(polarisation_electron=helicity)
    plain, complete = [], []
    for sqrt_s in energies:
        top, weight = sample(qqbar.EventGenerator(model, sqrt_s, asymmetry_weight=True))
        plain.append(np.sign(top[:, 2]).mean())
        complete.append(np.average(np.sign(top[:, 2]), weights=weight))
    error = len(top) ** -0.5
    right.errorbar(energies, complete, error, fmt="o-", color=colour, markersize=3, label=f"{name}-handed e⁻")
    right.plot(energies, plain, ":", color=colour)
right.set(xlabel="√s [GeV]", ylabel="forward-backward asymmetry of the top", title="Polarised electrons")
right.axhline(0, color="grey", linewidth=0.5)
handles, labels = right.get_legend_handles_labels()
dotted = Line2D([], [], color="grey", linestyle=":")
right.legend([*handles, dotted], [*labels, "without the asymmetry weight"], frameon=False, loc="upper left")
figure.savefig(path, metadata={"Date": None} if path.endswith(".svg") else None)
