"""Fits mass and width to a simulated scan with SciPy, and draws the result into the file that is named."""

import sys

import matplotlib.pyplot as plt
import numpy as np
from scipy.optimize import least_squares

import qqbar

beams = qqbar.Beams(isr=True, spread_per_beam=0.00186)
sqrt_s = np.linspace(340, 346, 13)
inverse_pb = 30_000
truth = qqbar.Top(mass=171.6, width=1.4)
counts = np.random.default_rng(1).poisson(inverse_pb * truth.cross_section(sqrt_s, beams))
measured, errors = counts / inverse_pb, np.sqrt(counts) / inverse_pb


def model(values):
    return qqbar.Top(mass=values[0], width=values[1])


fit = least_squares(
    lambda values: (model(values).cross_section(sqrt_s, beams) - measured) / errors,
    x0=[171.5, 1.33],
    jac=lambda values: model(values).jacobian(sqrt_s, ["mass", "width"], beams) / errors[:, None],
)
uncertainties = np.sqrt(np.diag(np.linalg.inv(fit.jac.T @ fit.jac)))
for name, value, error in zip(["mass", "width"], fit.x, uncertainties, strict=True):
    print(f"{name} = {value:.3f} +- {error:.3f} GeV")

fine = np.linspace(339.5, 346.5, 141)
band = model(fit.x).scale_band(fine, beams)
plt.fill_between(fine, band.low, band.high, alpha=0.2, label="scale variation")
plt.plot(fine, band.central, label="N3LO fit")
plt.errorbar(sqrt_s, measured, errors, fmt="ko", label="simulated data")
plt.xlabel(r"$\sqrt{s}$ [GeV]")
plt.ylabel(r"$\sigma$ [pb]")
plt.legend()
plt.savefig(sys.argv[1] if len(sys.argv) > 1 else "fit_scan.png")
