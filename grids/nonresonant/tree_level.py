"""Derives the squared tree amplitude of e+e- -> tbar b W+ at threshold, and prints it as C++. Needs SymPy.

    python3 grids/nonresonant/tree_level.py > include/qqbar/detail/nonresonant/tree_level.hpp

Units m = 1, unitary gauge. The symbols are those of docs/physics/nonresonant.md, section 2.

An open Lorentz index is written as a vector on which the expression depends linearly. Traces are then polynomials in
scalar products, and a pair of indices is summed by `contract`.
"""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from itertools import combinations, combinations_with_replacement, permutations, product
from typing import Any, NamedTuple

import sympy

Polynomial = Any  # SymPy has no type annotations

MOMENTA = ("antitop", "bottom", "w_boson", "electron")
# The polarisation of the W, and both ends of the boson that leaves the electron line. 0: amplitude, 1: conjugate.
INDICES = tuple(f"{name}{side}" for name in ("polarisation", "lepton_end", "quark_end") for side in (0, 1))
BASIS = MOMENTA + INDICES
OPEN_PRODUCTS = [pair for pair in combinations(BASIS, 2) if pair[1] in INDICES]
INVARIANTS = ("x", "over_x", "t", "u", "n", "z")

RING, x, over_x, t, u, n, z, *OPEN = sympy.ring([*INVARIANTS, *(f"{a}_{b}" for a, b in OPEN_PRODUCTS)], sympy.QQ)
S = 4
w = S + 1 + x - t - u


def scalar_products() -> dict[tuple[str, str], Polynomial]:
    electron_w = (n - x) / 2 + (S + x - u) / 2  # the sum with positron . W is total . W
    table = {
        ("antitop", "antitop"): RING(1),
        ("bottom", "bottom"): RING(0),
        ("w_boson", "w_boson"): x,
        ("electron", "electron"): RING(0),
        ("antitop", "bottom"): (u - 1) / 2,
        ("antitop", "w_boson"): (w - 1 - x) / 2,
        ("bottom", "w_boson"): (t - x) / 2,
        ("antitop", "electron"): z / 2,
        ("w_boson", "electron"): electron_w,
        ("bottom", "electron"): (S - z) / 2 - electron_w,
        **dict(zip(OPEN_PRODUCTS, OPEN, strict=True)),
    }
    return {**table, **{(b, a): value for (a, b), value in table.items()}}


PRODUCTS = scalar_products()
Vector = dict[str, int]


def vector(**coefficients: int) -> Vector:
    return coefficients


def dot(a: Vector, b: Vector) -> Polynomial:
    return sum((a[i] * b[j] * PRODUCTS[i, j] for i in a for j in b), RING(0))


def parity(order: Sequence[int]) -> int:
    return -1 if sum(a > b for a, b in combinations(order, 2)) % 2 else 1


def trace(chain: Sequence[Vector]) -> Polynomial:
    """A quarter of the trace of the slashed vectors."""
    if not chain:
        return RING(1)
    return sum(
        (-1) ** (k + 1) * dot(chain[0], chain[k]) * trace([*chain[1:k], *chain[k + 1 :]]) for k in range(1, len(chain))
    )


def epsilon_terms(chain: Sequence[Vector]) -> list[tuple[Polynomial, list[Vector]]]:
    """The trace with gamma_5, as factors of the Levi-Civita tensor of four of the vectors."""
    terms = []
    for chosen in combinations(range(len(chain)), 4):
        rest = [k for k in range(len(chain)) if k not in chosen]
        terms.append((parity([*chosen, *rest]) * trace([chain[k] for k in rest]), [chain[k] for k in chosen]))
    return terms


def gram_determinant(rows: Sequence[Vector], columns: Sequence[Vector]) -> Polynomial:
    m = [[dot(a, b) for b in columns] for a in rows]
    return sum(parity(p) * m[0][p[0]] * m[1][p[1]] * m[2][p[2]] * m[3][p[3]] for p in permutations(range(4)))


def left_handed_traces(first: Sequence[Vector], second: Sequence[Vector]) -> Polynomial:
    """The real part of the product of two traces that each begin with (1 - gamma_5) / 2."""
    odd = sum(a * b * gram_determinant(p, q) for (a, p), (b, q) in product(epsilon_terms(first), epsilon_terms(second)))
    return 4 * (trace(first) * trace(second) + odd)


def partners(expression: Polynomial, index: str) -> dict[str, Polynomial]:
    """The expression as the scalar product of `index` with a sum of the other basis vectors."""
    factors = {other: expression.diff(PRODUCTS[index, other]) for other in BASIS if other != index}
    return {other: factor for other, factor in factors.items() if factor}


def substitute(expression: Polynomial, index: str, value: Vector) -> Polynomial:
    return sum((factor * dot({other: 1}, value) for other, factor in partners(expression, index).items()), RING(0))


def contract(expression: Polynomial, a: str, b: str) -> Polynomial:
    """Replaces the two indices by the metric tensor."""
    return sum(
        (4 * f if other == b else substitute(f, b, {other: 1}) for other, f in partners(expression, a).items()), RING(0)
    )


def transverse(expression: Polynomial, a: str, b: str, momentum: Vector, inverse_mass2: Polynomial) -> Polynomial:
    """Replaces the two indices by -g + p p / M^2."""
    return substitute(substitute(expression, a, momentum), b, momentum) * inverse_mass2 - contract(expression, a, b)


ANTITOP, BOTTOM, W_BOSON, ELECTRON = ({name: 1} for name in MOMENTA)
TOTAL = vector(antitop=1, bottom=1, w_boson=1)
POSITRON = {**TOTAL, "electron": -1}
VIRTUAL_W = vector(antitop=1, bottom=1)
GRAPHS = ("top_left", "top_right", "bottom", "w_pair", "neutrino")


class Term(NamedTuple):
    """A factor, and the slashed vectors on the quark line and on the electron line."""

    factor: Polynomial
    quarks: list[Vector]
    leptons: list[Vector]


def with_w_propagator(factor: Polynomial, vertex: Vector, leptons: list[Vector]) -> list[Term]:
    """A virtual W, with the polarisation `vertex`, that decays into b tbar."""
    return [Term(factor, [vertex], leptons), Term(-factor * over_x * dot(vertex, VIRTUAL_W), [VIRTUAL_W], leptons)]


def amplitude(graph: str, side: int) -> list[Term]:
    """Without the denominators D_i. The chirality of each vertex has picked one term of the top propagator."""
    polarisation, lepton_end, current = ({f"{name}{side}": 1} for name in ("polarisation", "lepton_end", "quark_end"))
    if graph == "top_left":
        return [Term(RING(1), [polarisation, vector(bottom=1, w_boson=1), current], [lepton_end])]
    if graph == "top_right":
        return [Term(RING(1), [polarisation, current], [lepton_end])]
    if graph == "bottom":
        return [Term(RING(1), [current, vector(antitop=-1, w_boson=-1), polarisation], [lepton_end])]
    if graph == "neutrino":
        neutrino = vector(electron=1, antitop=-1, bottom=-1)
        return with_w_propagator(RING(1), current, [polarisation, neutrino, lepton_end])
    triple_vertex = (
        (dot(current, polarisation), vector(antitop=1, bottom=1, w_boson=2)),
        (dot(current, vector(antitop=1, bottom=1, w_boson=-1)), polarisation),
        (-dot(polarisation, vector(antitop=2, bottom=2, w_boson=1)), current),
    )
    return [term for factor, vertex in triple_vertex for term in with_w_propagator(-factor, vertex, [lepton_end])]


def numerator(first: str, second: str) -> Polynomial:
    """F_ij. Without the neutrino it is averaged over the direction of the beam."""
    averaged = second != "neutrino"
    total = RING(0)
    for a, b in product(amplitude(first, 0), amplitude(second, 1)):
        with_mass = (len(a.quarks) + len(b.quarks)) % 2 == 1
        quarks = [BOTTOM, *a.quarks, *([] if with_mass else [ANTITOP]), *reversed(b.quarks)]
        leptons = [ELECTRON, *reversed(b.leptons), POSITRON, *a.leptons]
        traces = 2 * trace(quarks) if averaged else left_handed_traces(quarks, leptons)
        total += (-1 if with_mass else 1) * a.factor * b.factor * traces
    if averaged:
        total = transverse(total, "quark_end0", "quark_end1", TOTAL, RING(1) / S) * (2 * S) / 3
    else:
        total = contract(contract(total, "lepton_end0", "quark_end0"), "lepton_end1", "quark_end1")
    return transverse(total, "polarisation0", "polarisation1", W_BOSON, over_x)


def horner(expression: Any, variables: Sequence[Any]) -> str:
    if not variables or expression.is_Number:
        return str(expression)
    text = ""
    for coefficient in sympy.Poly(expression, variables[0]).all_coeffs():
        if text:
            factor = f"({text})" if " + " in text or " - " in text else text
            text = f"{factor} * {variables[0]}".removeprefix("1 * ").replace("-1 * ", "-")
        if coefficient != 0:
            inner = horner(coefficient, variables[1:])
            text = f"{text} + {inner}".replace("+ -", "- ") if text else inner
    return text


def statement(target: str, first: str, second: str) -> str:
    """Sorted by powers of the invariant in the denominator of the graphs."""
    symbol = {name: sympy.Symbol(name) for name in "xtuwnz"}
    value = numerator(first, second).as_expr().subs(sympy.Symbol("over_x"), 1 / symbol["x"])
    order = "nzutx"
    if "bottom" in (first, second) and second != "neutrino":
        value, order = value.subs(symbol["u"], S + 1 + symbol["x"] - symbol["t"] - symbol["w"]), "wtx"
    top, bottom = sympy.fraction(sympy.cancel(sympy.expand(value)))
    content, polynomial = top.as_content_primitive()
    number, power = bottom.as_coeff_exponent(symbol["x"])
    scale = " * ".join([f"{content}.0" + (f" / {number}" if number != 1 else ""), *["over_x"] * power]).removeprefix(
        "1.0 * "
    )
    text = f"{target} = {scale} * ({horner(polynomial, [symbol[name] for name in order])});"
    return textwrap.fill(text, 120, initial_indent="  ", subsequent_indent="      ", break_on_hyphens=False)


HEADER = """\
// Written by grids/nonresonant/tree_level.py; do not edit.
// The squared tree amplitude of e+e- -> tbar b W+ at s = 4 m^2, as numerators F_ij of pairs of graphs: equation (4) of
// docs/physics/nonresonant.md. Exact; a test compares their sum with amplitudes from explicit Dirac matrices.
// Units m = 1; x = mW^2, t = (b + W)^2, u = (b + tbar)^2, w = (tbar + W)^2.
#pragma once

#include <array>

#include <qqbar/detail/nonresonant/couplings.hpp>

namespace qqbar::detail::nonres {{

/// A symmetric matrix over the graphs; only the entries [i][j] with i <= j are used.
using graph_pairs = std::array<std::array<double, graph_count>, graph_count>;

// clang-format off
/// The ten numerators without neutrino exchange, averaged over the beam direction.
inline graph_pairs s_channel_numerators(double x, double t, double u) {{
  const double w = 5 + x - t - u, over_x = 1 / x;
  graph_pairs f{{}};
{s_channel}
  return f;
}}

/// The numerators of each graph times the neutrino graph; n = (e+ - W)^2 and z = 2 e- . tbar.
inline std::array<double, graph_count> neutrino_numerators(double x, double t, double u, double n, double z) {{
  const double over_x = 1 / x;
  std::array<double, graph_count> f{{}};
{neutrino}
  return f;
}}
// clang-format on

}}  // namespace qqbar::detail::nonres"""

if __name__ == "__main__":
    pairs = combinations_with_replacement(GRAPHS[:-1], 2)
    print(
        HEADER.format(
            s_channel="\n".join(statement(f"f[{i}][{j}]", i, j) for i, j in pairs),
            neutrino="\n".join(statement(f"f[{i}]", i, "neutrino") for i in GRAPHS),
        )
    )
