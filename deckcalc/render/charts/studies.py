"""The charts of a scatter, a sensitivity and a search for the best design."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...explore.design import BestDesigns, Design, Found
from ...explore.scatter import Scatter
from ...explore.sensitivity import Sensitivity
from ...quantities.units import factor, suffix
from ..searches import measure_unit
from ..studies import scatter_verdict
from .chart import BLUE, GREY, ORANGE, VERMILION, Chart, legend

if TYPE_CHECKING:  # matplotlib is slow to import.
    from matplotlib.axes import Axes

_PERCENTILES = {"whislo": 5, "q1": 25, "med": 50, "q3": 75, "whishi": 95}
_MOST_BARS = 12
_LONGEST_BAR_LABEL = 28


def scatter_chart(scatter: Scatter) -> Chart:
    """Draw a box for each ratio, at its 5th, 25th, 50th, 75th and 95th percentiles."""

    def draw(axes: "Axes") -> None:
        boxes = []
        for name, ratios in reversed(scatter.finite.items()):
            boxes.append({"label": name, **{part: np.percentile(ratios, rank) for part, rank in _PERCENTILES.items()}})
        if boxes:
            axes.bxp(boxes, orientation="horizontal", showfliers=False, medianprops={"color": BLUE, "linewidth": 2})
        axes.axvline(1, color="black", linewidth=1.6)
        axes.set_xlim(left=0)
        axes.set_xlabel("Demand over capacity, 5th to 95th percentile. No code reliability analysis.")

    return Chart(scatter_verdict(scatter), draw, (0.27, 0.97))


def sensitivity_chart(study: Sensitivity) -> Chart:
    """Draw a tornado chart, with the input that matters most at the top."""
    names = list(study.elasticities)[:_MOST_BARS][::-1]

    def label(name: str) -> str:
        if name in study.notes:
            return study.notes[name].partition(":")[0].lower()[:_LONGEST_BAR_LABEL]
        return f"{study.elasticities[name]:+.2f}"

    def draw(axes: "Axes") -> None:
        sizes = [study.elasticities[name] or 0 for name in names]
        bars = axes.barh(range(len(names)), sizes, color=[ORANGE if size > 0 else BLUE for size in sizes], height=0.6)
        axes.bar_label(bars, [label(name).replace("-", "−") for name in names], padding=3, size=8)
        axes.set_yticks(range(len(names)), [study.meaning(name) for name in names])
        reach = 1.3 * max([*map(abs, sizes), 0.1])
        axes.set(xlim=(-reach, reach), xlabel="Percent change for 1 % more of the input")
        axes.axvline(0, color="black", linewidth=0.8)

    return Chart(f"What drives {study.of}", draw, (0.32, 0.97))


def design_chart(design: Design) -> Chart:
    """Plot the options that pass, and mark the front. With no second measure, the governing ratio takes its place."""

    def draw(axes: "Axes") -> None:
        if design.against in design.measures:
            x = design.measures[design.against] / factor(measure_unit(design, design.against))
            across = _axis_title(design, design.against)
        else:
            x = design.sweep.ratio.ravel()
            across = "Governing ratio"
        y = design.measures[design.rank] / factor(measure_unit(design, design.rank))
        points = np.unique(np.column_stack([x[design.accepted], y[design.accepted]]), axis=0)
        axes.plot(points[:, 0], points[:, 1], ".", color=GREY, label="Passes", rasterized=True)
        for (label, places), marker, color in zip(_front_groups(design), "o^", (BLUE, VERMILION), strict=False):
            if places:
                axes.plot(x[places], y[places], marker, color=color, label=label)
        best = design.places[:1]
        axes.plot(x[best], y[best], "o", markersize=13, fillstyle="none", color="black", label="Best")
        axes.set(xlabel=across, ylabel=_axis_title(design, design.rank))
        legend(axes)

    return Chart("The trade-off front", draw)


def _front_groups(design: Design) -> list[tuple[str, list[int]]]:
    """Label the places of the front. A measure with `marks` splits them into those with none of it and the rest."""
    for name, sizes in design.measures.items():
        marks = design.headings[name].marks
        if marks is not None:
            with_none = [place for place in design.places if not sizes[place] > 0]
            with_some = [place for place in design.places if sizes[place] > 0]
            return [(f"On the front, {marks[0]}", with_none), (f"On the front, {marks[1]}", with_some)]
    return [("On the front", design.places)]


def front_chart(design: BestDesigns, misses: Sequence[Found]) -> Chart:
    """Plot the front alone, with `misses`, which are options that rank ahead of the best and fail."""

    def points(options: Sequence[Found]) -> list[list[float]]:
        return [
            [option.measures[name] / factor(measure_unit(design, name)) for option in options]
            for name in (design.against, design.rank)
        ]

    def draw(axes: "Axes") -> None:
        front = design.unbeaten
        if front:
            axes.plot(*points(front), "o-", drawstyle="steps-pre", color=BLUE, label="On the front")
            axes.plot(*points(front[:1]), "o", markersize=13, fillstyle="none", color="black", label="Best")
        if misses:
            axes.plot(*points(misses), "x", color=VERMILION, label="Fails")
        axes.set(xlabel=_axis_title(design, design.against), ylabel=_axis_title(design, design.rank))
        legend(axes)

    return Chart("The trade-off front", draw)


def _axis_title(design: BestDesigns, name: str) -> str:
    """Write a measure's heading, with its unit if it has one."""
    heading = design.headings[name].heading
    unit = measure_unit(design, name)
    return f"{heading} ({suffix(unit).strip()})" if unit else heading
