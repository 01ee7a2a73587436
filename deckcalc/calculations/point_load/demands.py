"""What any kind of concentrated load asks of the slab, and the checks that are local to it."""

from collections.abc import Callable
from typing import NamedTuple

from ...codes import ibc_2021 as ibc
from ...codes.asce_7_16 import combination
from ...codes.sdi_c2017 import SDI, concentrated
from ...core.equation import GEOMETRY
from ...core.expr import Expr, Var
from ...core.worksheet import Worksheet
from ..slab.deflection import Sags
from . import spreading, weak_axis


class Loads(NamedTuple):
    """The dead and the live part of a load, or of its effect."""

    dead: Var
    live: Var


class Demands(NamedTuple):
    """What the strip along the ribs must carry.

    Attributes:
        moment: The required moment strength, by the chosen method.
        shear: The required shear strength, by the chosen method.
        shears: The dead and live shears, not yet combined.
        hogging: The dead and live moments over the inner support, or None on a simple span.
        shear_span: The longest shear span of the loads, for shear bond.
        sags: Gives the deflections from the slab's moment of inertia.
    """

    moment: Var
    shear: Var
    shears: Loads
    hogging: Loads | None
    shear_span: Expr
    sags: Callable[[Var], Sags]


def effects_of(s: Worksheet) -> spreading.Effects:
    """Give the load effects of a simple or a continuous span, whichever was chosen."""
    return spreading.SIMPLE if s.choice("continuity") == "simple" else spreading.CONTINUOUS


def factored(s: Worksheet, loads: Loads, name: str, what: str, method: str = "LRFD") -> Var:
    """Combine the dead and live parts, with the vertical seismic load, in a step `name` that describes `what`."""
    unit = "lb/ft" if loads.dead.unit == "plf" else loads.dead.unit
    combined = combination(method, loads.dead, loads.live, unit, s["S_DS"])
    level = "Factored" if method == "LRFD" else "Service"
    return s.step(combined, name, meaning=f"{level} {what}")


def required(s: Worksheet, loads: Loads, letter: str, what: str, tag: str = "") -> Var:
    """Combine the dead and live parts by the chosen method. For the `letter` M, the step is M_u or M_a, and `tag`."""
    method = s.choice("method")
    subscript = "u" if method == "LRFD" else "a"
    return factored(s, loads, f"{letter}_{subscript}{tag}", what, method)


def with_impact(s: Worksheet, live: Var, name: str, dead: Var | None = None) -> Var:
    """Give the live part of a load, with any impact. All that impact adds is live, even to the `dead` part."""
    if (impact := s.optional("impact_factor")) is None:
        return live
    increased = impact * live if dead is None else impact * live + (impact - 1) * dead
    return s.step(increased, name, live.unit, f"{live.meaning}, with impact", ibc.IMPACT)


def check_across(s: Worksheet, P_u: Var, b_e: Var, W: Var) -> None:
    """Check bending across the ribs, under a factored load that spreads over the width `b_e` and the length `W`."""
    if s.choice("method") == "ASD":
        s.note("SDI C-2017 §2.4.B.11.b asks for factored loads here, in ASD too.")
    M_weak = s.step(concentrated.M_wa(P_u, b_e, W), "M_weak")
    s.check("Moment across the ribs", M_weak, weak_axis.weak_axis_strength(s), weak_axis.CLAUSE)


def check_punching(s: Worksheet, demand: Var, spacings: dict[str, Var]) -> None:
    """Check punching under one load. `spacings` holds the distance to each load beside it, by the limit's title."""
    strength, b_o = weak_axis.punching_strength(s, s["bearing_width"], s["bearing_length"])
    s.check("Punching", demand, strength, SDI.at("§2.4.B.10"))
    if spacings:
        apart = s.step(
            b_o / 2,
            "s_punch",
            "in",
            "Spacing at which the loads punch separately",
            GEOMETRY,
            note="Closer loads share one perimeter. Enter them as one load on a wider bearing.",
        )
        for name, spacing in spacings.items():
            s.limit(f"{name}, least", spacing >= apart, SDI.at("§2.4.B.10"))
