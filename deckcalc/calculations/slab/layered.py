"""The layered analysis, as an optional step of any calculation that can describe its section."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from ...core.expr import Expr, Num, Var, as_expr
from ...core.numerics import Numbers
from ...core.worksheet import Worksheet
from ...mechanics import layers, materials
from ..declaring import group, pick, switch

LAYERED = "Layered analysis"
LAYERED_INPUTS = group(
    LAYERED,
    switch("layered_analysis", "Run a layered analysis", False),
    pick("steel_law", "Steel follows", {"ramberg-osgood": "Ramberg–Osgood", "bilinear": "A bilinear law"}),
)
_STEELS = {"ramberg-osgood": materials.RambergOsgood, "bilinear": materials.Bilinear}
_CONSTANTS = (
    "Popovics concrete with n = 1 + f'c/2500 psi, crushing at 0.003, and cracking at 7.5√f'c. "
    "The steel does not harden; its Ramberg–Osgood exponent is 10. There is no slip, and no resistance factor."
)


class Part(NamedTuple):
    """An `area` of one material, spread evenly between the depths `top` and `bottom`."""

    material: Literal["concrete", "steel"]
    strength: Expr
    modulus: Expr
    area: Expr
    top: Num
    bottom: Num


def bands_of(kinds: Sequence[str], steel: str, sizes: Sequence[float]) -> list[layers.Band]:
    """Build the section from the material of each part, in `kinds`, and the name of the `steel`'s law.

    `sizes` has five numbers for each part in turn: its strength, modulus, area, top and bottom.
    """
    bands = []
    for place, kind in enumerate(kinds):
        strength, modulus, area, top, bottom = sizes[5 * place : 5 * place + 5]
        law = (
            materials.Popovics(strength, modulus, rupture=7.5 * strength**0.5)
            if kind == "concrete"
            else _STEELS[steel](strength, modulus)
        )
        bands.append(layers.Band(law, area, top, bottom))
    return bands


def analyse(s: Worksheet, parts: Sequence[Part], unit: str, span: Var, positions: tuple[Num, ...] = ()) -> Var:
    """Find the peak moment of a section of these `parts`, in `unit`, and chart its curvature and deflection.

    The chart of deflection is for a simple `span`. Equal loads stand at `positions`, which are shares of the span.
    With none, the load is uniform.
    """
    kinds = [part.material for part in parts]
    steel = s.choice("steel_law")

    @lru_cache(maxsize=8)
    def curve(*sizes: float) -> layers.Curve:
        return layers.moment_curvature(bands_of(kinds, steel, sizes))

    def peaks(*sizes: Numbers) -> list[Numbers]:
        """Find the peak moment of each case in turn, since there are more sizes than `np.vectorize` can take."""
        cases = np.stack(np.broadcast_arrays(*sizes), axis=-1).astype(float)
        found = [curve(*case).peak for case in cases.reshape(-1, len(sizes)).tolist()]
        return [np.reshape(found, cases.shape[:-1])]

    args = tuple(
        as_expr(size) for part in parts for size in (part.strength, part.modulus, part.area, part.top, part.bottom)
    )
    peak = s.variable("M_layered", unit, "Peak moment, by layers")
    s.analysis("Layered analysis", [peak], peaks, args, note=_CONSTANTS)
    s.sketch("moment-curvature", "Moment against curvature", curve=curve, sizes=args, unit=unit)
    s.sketch(
        "load-deflection", "Load against deflection", curve=curve, sizes=args, unit=unit, span=span, positions=positions
    )
    s.headline(peak)
    return peak
