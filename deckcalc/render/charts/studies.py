"""The charts of a scatter, a sensitivity and a search for the best design."""

from typing import Any

import numpy as np

from ...errors import InputError
from ...explore.bays.design import BayDesign
from ...explore.design import Design, Found
from ...explore.scatter import Scatter
from ...explore.sensitivity import Sensitivity
from ...quantities.units import factor, suffix
from ..searches import measure_heading
from ..studies import scatter_verdict
from .chart import BLUE, GREY, ORANGE, VERMILION, Chart, legend

_PERCENTILES = {"whislo": 5, "q1": 25, "med": 50, "q3": 75, "whishi": 95}
_MOST_BARS = 12


def scatter_chart(scatter: Scatter) -> Chart:
    """Each ratio's 5th, 25th, 50th, 75th and 95th percentiles."""

    def draw(axes: Any) -> None:
        boxes = [
            {"label": name} | {part: np.percentile(ratios, share) for part, share in _PERCENTILES.items()}
            for name, ratios in reversed(scatter.finite.items())
        ]
        if boxes:
            axes.bxp(boxes, orientation="horizontal", showfliers=False, medianprops={"color": BLUE, "linewidth": 2})
        axes.axvline(1, color="black", linewidth=1.6)
        axes.set_xlim(left=0)
        axes.set_xlabel("Demand over capacity, 5th to 95th percentile. No code reliability analysis.")

    return Chart(scatter_verdict(scatter), draw, (0.27, 0.97))


def sensitivity_chart(study: Sensitivity) -> Chart:
    """A tornado chart."""
    shown = list(study.elasticities.items())[:_MOST_BARS][::-1]

    def draw(axes: Any) -> None:
        sizes = [elasticity or 0 for _, elasticity in shown]
        bars = axes.barh(range(len(shown)), sizes, color=[ORANGE if size > 0 else BLUE for size in sizes], height=0.6)
        words = [study.notes[n].partition(":")[0].lower()[:28] if n in study.notes else f"{e:+.2f}" for n, e in shown]
        axes.bar_label(bars, [word.replace("-", "−") for word in words], padding=3, size=8)
        axes.set_yticks(range(len(shown)), [study.meaning(name) for name, _ in shown])
        reach = 1.3 * max([*map(abs, sizes), 0.1])
        axes.set(xlim=(-reach, reach), xlabel="Percent change for 1 % more of the input")
        axes.axvline(0, color="black", linewidth=0.8)

    return Chart(f"What drives {study.of}", draw, (0.32, 0.97))


def design_chart(design: Design) -> Chart:
    """The passing options, with the front marked."""
    other = "weight" if design.rank == "steel" else "steel"
    if other not in design.measures:
        raise InputError("This type has no deck, so there is no trade-off to chart.")

    def scaled(name: str) -> tuple[Any, str]:
        heading, unit = measure_heading(design, name)
        return design.measures[name] / factor(unit), _with_unit(heading, unit)

    def draw(axes: Any) -> None:
        (x, across), (y, upward), front = scaled(other), scaled(design.rank), np.array(design.places, int)
        ok, shored = design.accepted, design.measures["shores"][front] > 0
        points = np.unique(np.column_stack([x[ok], y[ok]]), axis=0)
        axes.plot(points[:, 0], points[:, 1], ".", color=GREY, label="Passes", rasterized=True)
        for chosen, style, color, label in ((~shored, "o", BLUE, "no shores"), (shored, "^", VERMILION, "shored")):
            if chosen.any():
                axes.plot(x[front[chosen]], y[front[chosen]], style, color=color, label=f"On the front, {label}")
        axes.plot(x[front[:1]], y[front[:1]], "o", markersize=13, fillstyle="none", color="black", label="Best")
        axes.set(xlabel=across, ylabel=upward)
        legend(axes)

    return Chart("The trade-off front", draw)


def bay_chart(design: BayDesign) -> Chart:
    """The front, and the options just ahead of the best, which fail."""
    (across, x_unit), (upward, y_unit) = (measure_heading(design, name) for name in (design.against, design.rank))

    def points(options: list[Found]) -> tuple[list[float], list[float]]:
        return (
            [option.measures[design.against] / factor(x_unit) for option in options],
            [option.measures[design.rank] / factor(y_unit) for option in options],
        )

    def draw(axes: Any) -> None:
        front = design.unbeaten
        if front:
            axes.plot(*points(front), "o-", drawstyle="steps-pre", color=BLUE, label="On the front")
            axes.plot(*points(front[:1]), "o", markersize=13, fillstyle="none", color="black", label="Best")
        if design.misses:
            axes.plot(*points(list(design.misses.values())), "x", color=VERMILION, label="Fails")
        axes.set(xlabel=_with_unit(across, x_unit), ylabel=_with_unit(upward, y_unit))
        legend(axes)

    return Chart("The trade-off front", draw)


def _with_unit(heading: str, unit: str) -> str:
    return f"{heading} ({suffix(unit).strip()})" if unit else heading
