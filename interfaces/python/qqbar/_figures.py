"""Draws the figures of a study with Matplotlib, which is imported only then."""

import importlib
import re
from typing import Any

PALETTE = ("#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#7F7F7F", "#000000")
MARKERS = "os^D"
STYLE: dict[str, object] = {
    "font.size": 12,
    "text.usetex": False,
    "axes.formatter.useoffset": False,
    "legend.frameon": False,
    "xtick.direction": "in",
    "ytick.direction": "in",
    "xtick.minor.visible": True,
    "ytick.minor.visible": True,
    "xtick.top": True,
    "ytick.right": True,
}


def mathtext(label: str) -> str:
    """Matplotlib shares our formulas and the escaped dollar sign, but no other escape."""
    if label == "√s [GeV]":
        return r"$\sqrt{s}$ [GeV]"
    return re.sub(r"\\([\\{}$])", lambda found: found[0] if found[1] == "$" else found[1], label)


def colour_of(item: dict[str, Any], otherwise: str) -> str:
    place: int | None = item["colour"]
    return otherwise if place is None else PALETTE[place % len(PALETTE)]


def draw_series(axes: Any, series: dict[str, Any]) -> Any:
    marker, size = MARKERS[(series["colour"] or 0) % len(MARKERS)], 4.5 if len(series["x"]) <= 40 else 2
    style = {"fmt": marker, "markersize": size, "color": colour_of(series, "k")}
    layer = 1 if len(series["x"]) > 200 else 3  # crowded points would hide the curves
    return axes.errorbar(series["x"], series["y"], series["error"] or None, zorder=layer, **style)


def draw_curve(axes: Any, curve: dict[str, Any], layer: int) -> Any:
    """Returns its entry in the legend. Nested contours add up to a darker middle."""
    colour = colour_of(curve, PALETTE[0])
    if not curve["filled"]:
        return axes.plot(curve["x"], curve["y"], color=colour, marker="o" if curve["marked"] else "", markersize=4)[0]
    axes.fill(curve["x"], curve["y"], facecolor=colour + "33", edgecolor=colour)
    return axes.fill([], [], facecolor=f"{colour}{round(255 * (1 - 0.8 ** (layer + 1))):02x}", edgecolor=colour)[0]


def make_room_for_legend(figure: Any, axes: Any) -> None:
    """Raises the top of the frame until no line crosses the legend."""
    for _ in range(8):
        figure.canvas.draw()
        box = axes.get_legend().get_window_extent()
        paths = [
            line.get_transform().transform_path(line.get_path()) for line in axes.lines if line.get_linestyle() == "-"
        ]
        if not any(len(path) > 2 and path.intersects_bbox(box, filled=False) for path in paths):
            return
        low, high = axes.get_ylim()
        axes.set_ylim(low, high + 0.1 * (high - low))


def draw_graph(figure: Any, drawing: dict[str, Any]) -> None:
    heights = [3, 1] if drawing["ratios"] else [1]
    panels = figure.subplots(len(heights), sharex=True, squeeze=False, gridspec_kw={"height_ratios": heights})[:, 0]
    axes = panels[0]
    entries = [(draw_series(axes, series), series["label"]) for series in drawing["series"]]
    has_contours = any(curve["filled"] for curve in drawing["curves"])
    curves = [(draw_curve(axes, curve, k), curve["label"]) for k, curve in enumerate(drawing["curves"])]
    entries += curves[::-1] if has_contours else curves
    entries += [(axes.plot([], [], linestyle="")[0], note) for note in drawing["notes"]]
    shown = [(handle, mathtext(label)) for handle, label in entries if label]
    place = "upper left" if has_contours else "best"
    axes.legend(
        *zip(*shown, strict=True), fontsize=10.5, loc=place, labelspacing=0.3, handlelength=1.4, handletextpad=0.5
    )
    if has_contours:
        axes.set_ylim(top=axes.dataLim.y1 + 0.3 * axes.dataLim.height)
    if drawing["log_x"]:
        axes.set_xscale("log")
    else:
        axes.locator_params(axis="x", nbins=7, steps=[1, 2, 5, 10])
    if drawing["from_zero"] and axes.dataLim.y0 >= 0:
        axes.set_ylim(0, 1.1 * axes.dataLim.y1 or None)
    elif drawing["from_zero"]:
        axes.axhline(0, color="0.6", linewidth=0.8, zorder=0)
    axes.set_ylabel(mathtext(drawing["y_label"]))
    if drawing["ratios"]:
        panels[1].axhline(1, color="0.5", linewidth=0.8, zorder=0)
        for series in drawing["ratios"]:
            draw_series(panels[1], series)
        panels[1].set_ylabel(mathtext(drawing["ratio_label"]))
        figure.align_ylabels()
    panels[-1].set_xlabel(mathtext(drawing["x_label"]))
    if drawing["notes"]:
        make_room_for_legend(figure, axes)


def draw_bars(figure: Any, drawing: dict[str, Any]) -> None:
    places = range(len(drawing["rows"]))
    panels = figure.subplots(1, len(drawing["panels"]), sharey=True, squeeze=False)[0]
    for k, (axes, (label, values)) in enumerate(zip(panels, drawing["panels"], strict=True)):
        bars = axes.barh(places, values, height=0.65, color=[PALETTE[k % len(PALETTE)]] * (len(values) - 1) + ["0.27"])
        decimals = 0 if max(values) >= 100 else 1 if max(values) >= 10 else 2
        axes.bar_label(bars, fmt=f"%.{decimals}f" if max(values) >= 0.1 else "%.2g", padding=3, fontsize=10)
        axes.set_xlim(0, 1.28 * max(values))
        axes.set_xlabel(mathtext(label))
        axes.tick_params(axis="y", which="both", left=False, right=False)
    panels[0].set_yticks(places, [mathtext(row) for row in drawing["rows"]])
    panels[0].set_ylim(len(places) - 0.2, -0.8)


def draw(drawing: dict[str, Any]) -> Any:
    """A bar chart if the drawing has rows, else curves and data."""
    try:
        pyplot = importlib.import_module("matplotlib.pyplot")
    except ImportError as error:
        raise ImportError("qqbar: this needs Matplotlib; write_report draws the same figures without it") from error
    is_bars = "rows" in drawing
    size = (2.6 + 2.4 * len(drawing["panels"]), 1.1 + 0.27 * len(drawing["rows"])) if is_bars else (6.4, 4.8)
    with pyplot.rc_context(STYLE):
        figure = pyplot.figure(figsize=size, constrained_layout=True)
        (draw_bars if is_bars else draw_graph)(figure, drawing)
    return figure
