"""A sweep's charts: lines against one input, and a map over two."""

from typing import Any

import numpy as np

from ...core.inputs import Number
from ...errors import InputError
from ...explore.axes import Axis
from ...explore.batch import Base
from ...explore.sweep import Sweep
from ...quantities.units import factor
from .chart import COLORS, DASHES, GREY, Chart, axis_title, legend

OUTSIDE = "Outside the method's limits"
_MOST_MARKS = 8


def _positions(base: Base, axis: Axis) -> tuple[Any, float | None]:
    """Where an axis's values stand, and where the present design does."""
    now = base.entries[axis.input.name]
    if isinstance(axis.input, Number):
        scale = factor(base.label(axis.input))
        return axis.sizes / scale, None if now.value is None else now.value / scale
    texts = [entry.text for entry in axis.entries]
    return np.arange(len(axis)), texts.index(now.text) if now.text in texts else None


def _name_axis(side: Any, base: Base, axis: Axis) -> None:
    side.set_label_text(axis_title(base, axis.input))
    if not axis.is_numerical:
        turned = {"rotation": 60, "ha": "right"} if side.axis_name == "x" and len(axis) > 6 else {}
        side.set_ticks(range(len(axis)), [entry.text for entry in axis.entries], size=7.5, **turned)
        if turned:
            side.figure.subplots_adjust(bottom=0.24)


def _lines(sweep: Sweep, name: str | None, axes: Any) -> None:
    base, (axis,) = sweep.base, sweep.swept
    x, now = _positions(base, axis)
    order = np.argsort(x)
    x, curves = x[order], sweep.ratios if name is None else {name: sweep[name].magnitude}
    marker = {"marker": "o", "markersize": 3} if len(x) < 30 else {}
    drawn = {label: y[order] for label, y in curves.items() if np.isfinite(y).any()}
    for i, (label, y) in enumerate(drawn.items()):
        axes.plot(x, y, color=COLORS[i % 6], linestyle=DASHES[i % 4], label=None if name else label, **marker)
    if name is None:
        top = np.nanmax([1, *sweep.ratio[np.isfinite(sweep.ratio)]])
        axes.set(ylabel="Demand over capacity", ylim=(0, 1.12 * min(top, 2.5)))
        axes.axhline(1, color="black", linewidth=1.6, label="Limit")
        _mark_changes(axes, x, sweep.governing[order])
    else:
        axes.set_ylabel(axis_title(base, sweep.variables[name]))
    if sweep.masked_count:
        band = {"transform": axes.get_xaxis_transform(), "color": GREY, "linewidth": 1}
        axes.fill_between(x, 0, 1, where=sweep.masked[order], label=f"{OUTSIDE} ({sweep.masked_count:,})", **band)
    if now is not None and x[0] <= now <= x[-1]:
        axes.axvline(now, color="#555555", linewidth=0.8, label="This design")
    _name_axis(axes.xaxis, base, axis)
    if axes.get_legend_handles_labels()[0]:
        legend(axes)


def _mark_changes(axes: Any, x: Any, governing: Any) -> None:
    changes = [i for i in range(1, len(x)) if governing[i] != governing[i - 1] and governing[i] and governing[i - 1]]
    for i in changes[:_MOST_MARKS]:
        at = (x[i] + x[i - 1]) / 2
        axes.axvline(at, color="#555555", linewidth=0.8, linestyle=":")
        axes.annotate(
            f"{governing[i]} governs",
            (at, 0.99),
            xycoords=("data", "axes fraction"),
            rotation=90,
            ha="left",
            va="top",
            size=7,
            xytext=(2, 0),
            textcoords="offset points",
        )


def _edges(centers: Any) -> Any:
    middles = (centers[1:] + centers[:-1]) / 2
    if not len(middles):
        return centers[0] + np.array([-0.5, 0.5])
    return np.concatenate([[2 * centers[0] - middles[0]], middles, [2 * centers[-1] - middles[-1]]])


def _map(sweep: Sweep, name: str | None, axes: Any) -> None:
    from matplotlib.lines import Line2D
    from matplotlib.patches import Patch

    base, (across, upward) = sweep.base, sweep.swept
    (x, x_now), (y, y_now) = _positions(base, across), _positions(base, upward)
    order = np.ix_(np.argsort(x), np.argsort(y))
    x, y = np.sort(x), np.sort(y)
    values = np.minimum(sweep.ratio, 2) if name is None else sweep[name].magnitude
    colors = {"cmap": "PuOr_r", "vmin": 0, "vmax": 2} if name is None else {"cmap": "cividis"}
    axes.set_facecolor(GREY)
    image = axes.pcolorfast(_edges(x), _edges(y), np.ma.masked_invalid(values[order].T), **colors)
    bar = axes.figure.colorbar(image, cax=axes.figure.add_axes((0.65, 0.13, 0.018, 0.77)))
    for scale in (axes, bar.ax):  # ticks take a third of the time of a frame
        scale.locator_params(nbins=5)
    bar.set_label("Governing ratio (2 and over alike)" if name is None else axis_title(base, sweep.variables[name]))
    ok, handles = sweep.ok[order].T, list[Any]()
    if ok.any() and not ok.all() and min(ok.shape) > 1:
        axes.contour(x, y, ok.astype(float), levels=[0.5], colors="black", linewidths=1.6)
        handles.append(Line2D([], [], color="black", label="Edge of what is OK"))
    counts = f"{int(ok.sum()):,} of {ok.size:,} OK"
    handles.append(Line2D([], [], linestyle="", label=counts))
    if sweep.masked_count:
        handles.append(Patch(color=GREY, label=f"Outside the limits ({sweep.masked_count:,})"))
    if name is None and (unchecked := int((np.isnan(values) & ~sweep.masked).sum())):
        handles.append(Patch(color=GREY, label=f"A check is not made ({unchecked:,})"))
    if x_now is not None and y_now is not None:
        dot = {"markerfacecolor": "white", "markeredgecolor": "black", "scalex": False, "scaley": False}
        handles += axes.plot(x_now, y_now, "o", label="This design", **dot)
    _name_axis(axes.xaxis, base, across)
    _name_axis(axes.yaxis, base, upward)
    axes.figure.legend(handles=handles, loc="upper right", bbox_to_anchor=(1, 0.9), handlelength=1.2)


def sweep_chart(sweep: Sweep, name: str | None) -> Chart:
    """The chart that suits the number of swept inputs."""
    if len(sweep.shape) > 2:
        raise InputError("A chart takes one or two swept inputs. For more, use to_frame().")
    if name is not None:
        sweep[name]  # an unknown name is refused now, not when the chart is drawn
    what = "Ratios" if name is None else sweep.variables[name].meaning
    title = f"{what} against {' and '.join(axis.input.meaning.lower() for axis in sweep.swept)}"
    if len(sweep.shape) == 1:
        return Chart(title, lambda axes: _lines(sweep, name, axes))
    return Chart(title, lambda axes: _map(sweep, name, axes), (0.11, 0.63))
