"""A sweep's charts: lines against one input, and a map over two."""

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from ...core.inputs import Number
from ...errors import InputError
from ...explore.axes import Axis
from ...explore.batch import Base
from ...explore.sweep import Sweep
from ...quantities.units import factor
from ...searches import Floats
from .chart import COLORS, DASHES, GREY, Chart, axis_title, legend

if TYPE_CHECKING:  # matplotlib is slow to import.
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes

OUTSIDE = "Outside the method's limits"
_MOST_MARKS = 8


def _positions(base: Base, axis: Axis) -> tuple[Floats, float | None]:
    """Find where an input's values stand along the chart, and where the present design does."""
    now = base.entries[axis.input.name]
    if isinstance(axis.input, Number):
        scale = factor(base.label(axis.input))
        return axis.sizes / scale, None if now.value is None else now.value / scale
    texts = [entry.text for entry in axis.entries]
    return np.arange(len(axis), dtype=float), texts.index(now.text) if now.text in texts else None


def _name_x_axis(axes: "Axes", base: Base, axis: Axis) -> None:
    """Title the horizontal axis, and name a choice's options along it. Many options are set at a slant."""
    axes.set_xlabel(axis_title(base, axis.input))
    if axis.is_numerical:
        return
    options = [entry.text for entry in axis.entries]
    if len(options) <= 6:
        axes.set_xticks(range(len(options)), options, size=7.5)
    else:
        axes.set_xticks(range(len(options)), options, size=7.5, rotation=60, ha="right")
        axes.figure.subplots_adjust(bottom=0.24)


def _name_y_axis(axes: "Axes", base: Base, axis: Axis) -> None:
    """Title the vertical axis, and name a choice's options along it."""
    axes.set_ylabel(axis_title(base, axis.input))
    if not axis.is_numerical:
        axes.set_yticks(range(len(axis)), [entry.text for entry in axis.entries], size=7.5)


def _lines(sweep: Sweep, name: str | None, axes: "Axes") -> None:
    """Draw every ratio, or else the result `name`, against the one swept input."""
    base = sweep.base
    (axis,) = sweep.swept
    x, now = _positions(base, axis)
    order = np.argsort(x)
    x = x[order]
    curves = sweep.ratios if name is None else {name: sweep[name].magnitude}
    marker = "o" if len(x) < 30 else ""
    drawn = {label: y[order] for label, y in curves.items() if np.isfinite(y).any()}
    for i, (label, y) in enumerate(drawn.items()):
        axes.plot(
            x, y, color=COLORS[i % 6], linestyle=DASHES[i % 4], label=None if name else label, marker=marker, ms=3
        )
    if name is None:
        top = np.nanmax([1, *sweep.ratio[np.isfinite(sweep.ratio)]])
        axes.set(ylabel="Demand over capacity", ylim=(0, 1.12 * min(top, 2.5)))
        axes.axhline(1, color="black", linewidth=1.6, label="Limit")
        _mark_changes(axes, x, sweep.governing[order])
    else:
        axes.set_ylabel(axis_title(base, sweep.variables[name]))
    if sweep.masked_count:
        outside = sweep.masked[order].tolist()
        label = f"{OUTSIDE} ({sweep.masked_count:,})"
        full_height = axes.get_xaxis_transform()
        axes.fill_between(x, 0, 1, where=outside, label=label, transform=full_height, color=GREY, linewidth=1)
    if now is not None and x[0] <= now <= x[-1]:
        axes.axvline(now, color="#555555", linewidth=0.8, label="This design")
    _name_x_axis(axes, base, axis)
    if axes.get_legend_handles_labels()[0]:
        legend(axes)


def _mark_changes(axes: "Axes", x: Floats, governing: NDArray[np.object_]) -> None:
    """Mark each place at which another check starts to govern."""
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


def _edges(centers: Floats) -> Floats:
    """Find the edges of a map's cells from their centers."""
    middles = (centers[1:] + centers[:-1]) / 2
    if not len(middles):
        return np.array([centers[0] - 0.5, centers[0] + 0.5])
    return np.concatenate([[2 * centers[0] - middles[0]], middles, [2 * centers[-1] - middles[-1]]])


def _map(sweep: Sweep, name: str | None, axes: "Axes") -> None:
    """Color the governing ratio, or else the result `name`, over the two swept inputs, and outline what is OK."""
    from matplotlib.lines import Line2D

    base = sweep.base
    across, upward = sweep.swept
    x, x_now = _positions(base, across)
    y, y_now = _positions(base, upward)
    order = np.ix_(np.argsort(x), np.argsort(y))
    x = np.sort(x)
    y = np.sort(y)
    values = np.minimum(sweep.ratio, 2) if name is None else sweep[name].magnitude
    cells = np.ma.masked_invalid(values[order].T)
    axes.set_facecolor(GREY)
    if name is None:
        image = axes.pcolorfast(_edges(x), _edges(y), cells, cmap="PuOr_r", vmin=0, vmax=2)
    else:
        image = axes.pcolorfast(_edges(x), _edges(y), cells, cmap="cividis")
    bar = axes.figure.colorbar(image, cax=axes.figure.add_axes((0.65, 0.13, 0.018, 0.77)))
    for scale in (axes, bar.ax):  # Ticks take a third of the time of a frame.
        scale.locator_params(nbins=5)
    bar.set_label("Governing ratio (2 and over alike)" if name is None else axis_title(base, sweep.variables[name]))
    ok = sweep.ok[order].T
    handles: list[Artist] = []
    if ok.any() and not ok.all() and min(ok.shape) > 1:
        axes.contour(x, y, ok.astype(float), levels=[0.5], colors="black", linewidths=1.6)
        handles.append(Line2D([], [], color="black", label="Edge of what is OK"))
    handles += _counts(sweep, shows_the_ratio=name is None)
    if x_now is not None and y_now is not None:
        handles += axes.plot(
            x_now, y_now, "o", label="This design", mfc="white", mec="black", scalex=False, scaley=False
        )
    _name_x_axis(axes, base, across)
    _name_y_axis(axes, base, upward)
    axes.figure.legend(handles=handles, loc="upper right", bbox_to_anchor=(1, 0.9), handlelength=1.2)


def _counts(sweep: Sweep, shows_the_ratio: bool) -> list["Artist"]:
    """Make the entries of a map's legend that count the cases which are OK, and those which are grey."""
    from matplotlib.lines import Line2D
    from matplotlib.patches import Patch

    entries: list[Artist] = [Line2D([], [], linestyle="", label=f"{int(sweep.ok.sum()):,} of {sweep.ok.size:,} OK")]
    if sweep.masked_count:
        entries.append(Patch(color=GREY, label=f"Outside the limits ({sweep.masked_count:,})"))
    unchecked = int((np.isnan(sweep.ratio) & ~sweep.masked).sum())
    if shows_the_ratio and unchecked:
        entries.append(Patch(color=GREY, label=f"A check is not made ({unchecked:,})"))
    return entries


def sweep_chart(sweep: Sweep, name: str | None) -> Chart:
    """Draw the chart that suits the number of swept inputs, of the result `name` or else of the ratios."""
    if len(sweep.shape) > 2:
        raise InputError("A chart takes one or two swept inputs. For more, use to_frame().")
    if name is not None:
        sweep[name]  # An unknown name is refused here, and not when the chart is drawn.
    what = "Ratios" if name is None else sweep.variables[name].meaning
    title = f"{what} against {' and '.join(axis.input.meaning.lower() for axis in sweep.swept)}"
    if len(sweep.shape) == 1:
        return Chart(title, lambda axes: _lines(sweep, name, axes))
    return Chart(title, lambda axes: _map(sweep, name, axes), (0.11, 0.63))
