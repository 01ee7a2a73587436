"""Moment–curvature of any section in sagging, by layers, and from it load–deflection."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..core.numerics import Array, find_root

Law = Callable[[Array], Array]  # from strains to stresses
_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)


class Band(NamedTuple):
    """An area spread evenly between two depths, or at one. A negative area makes a hole."""

    law: Law
    area: float
    top: float
    bottom: float


class Curve(NamedTuple):
    """A moment–curvature curve, from no load to crushing. Its points are all NaN if any one did not converge."""

    curvature: Array
    moment: Array
    axis: Array  # depth of the neutral axis
    imbalance: Array  # the net force, over the total tension

    @property
    def peak(self) -> float:
        """The greatest moment."""
        return float(self.moment.max())


def _fibers(bands: Sequence[Band], layers: int) -> list[tuple[Law, Array, Array]]:
    """Cut the bands into fibers. Return each material's law, with the depths and the areas of its fibers."""
    shares = ((np.arange(layers)[:, None] + _GAUSS) / layers).ravel()
    depths: dict[Law, list[Array]] = {}
    areas: dict[Law, list[Array]] = {}
    for law, area, top, bottom in bands:
        places = top + (bottom - top) * shares if bottom > top else np.array([top])
        depths.setdefault(law, []).append(places)
        areas.setdefault(law, []).append(np.full(len(places), area / len(places)))
    return [(law, np.concatenate(depths[law]), np.concatenate(areas[law])) for law in depths]


def moment_curvature(bands: Sequence[Band], crushing: float = 0.003, layers: int = 16, points: int = 50) -> Curve:
    """Strain the top fiber up to `crushing`. Each band has `layers` layers, of two Gauss points."""
    groups = _fibers(bands, layers)
    strain = crushing * np.linspace(0, 1, points + 1)[1:] ** 1.5  # closer together where it cracks

    def stresses(axis: Array) -> list[tuple[Array, Array, Array]]:
        curvature = (strain / axis)[:, None]
        return [(law(curvature * depths - strain[:, None]), depths, areas) for law, depths, areas in groups]

    depth = max(band.bottom for band in bands)
    with np.errstate(all="ignore"):
        ends = np.full(points, depth / 1e4), np.full(points, float(depth))
        axis = find_root(lambda c: sum(stress @ areas for stress, _, areas in stresses(c)), *ends)
        found = stresses(axis)
        moment = sum(stress @ (areas * depths) for stress, depths, areas in found)
        tension = sum(np.maximum(stress, 0) @ np.abs(areas) for stress, _, areas in found)
        imbalance = sum(stress @ areas for stress, _, areas in found) / tension
    curve = Curve(strain / axis, np.asarray(moment), axis, np.asarray(imbalance))
    if (np.abs(imbalance) < 1e-6).all():
        return curve
    no_value = np.full(points, np.nan)
    return Curve(no_value, no_value, no_value, no_value)


def load_deflection(curve: Curve, span: float, positions: Sequence[float] = ()) -> tuple[Array, Array]:
    """Find the total load and the greatest deflection of a simple span, up to the peak moment.

    Equal loads stand at `positions`, as shares of the span. With none, the load is uniform.
    """
    x = np.union1d(np.linspace(0, 1, 161), positions)
    loads = [np.minimum(x * (1 - a), a * (1 - x)) for a in positions]
    shape = span * (np.mean(loads, axis=0) if loads else x * (1 - x) / 2)  # moment for a unit total load
    # Under a rising load, the section jumps across any dip after cracking.
    rising = curve.moment >= np.maximum.accumulate(curve.moment)
    moment, curvature = (np.append(0, values[rising]) for values in (curve.moment, curve.curvature))
    total = moment / shape.max()
    bent = np.interp(total[:, None] * shape, moment, curvature)
    influence = np.minimum(x[:, None] * (1 - x), x * (1 - x[:, None])) * span**2
    weights = np.diff(x, prepend=0) / 2 + np.diff(x, append=1) / 2
    return total, ((bent * weights) @ influence).max(axis=1)
