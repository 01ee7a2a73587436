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
    """What the strip along the ribs must carry. `shears` and `hogging` are not yet combined."""

    moment: Var
    shear: Var
    shears: Loads
    hogging: Loads | None
    shear_span: Expr
    sags: Callable[[Var], Sags]  # from the slab's inertia


def effects_of(s: Worksheet) -> spreading.Effects:
    """On a simple or a continuous span."""
    return spreading.SIMPLE if s.choice("continuity") == "simple" else spreading.CONTINUOUS


def factored(s: Worksheet, loads: Loads, name: str, what: str, method: str = "LRFD") -> Var:
    """The two parts combined, with the vertical seismic load."""
    unit = "lb/ft" if loads.dead.unit == "plf" else loads.dead.unit
    combined = combination(method, *loads, unit, s["S_DS"])
    return s.step(combined, name, meaning=f"{'Factored' if method == 'LRFD' else 'Service'} {what}")


def required(s: Worksheet, loads: Loads, letter: str, what: str, tag: str = "") -> Var:
    """The same, by the method that was chosen."""
    method = s.choice("method")
    return factored(s, loads, f"{letter}_{'u' if method == 'LRFD' else 'a'}{tag}", what, method)


def with_impact(s: Worksheet, live: Var, name: str, dead: Var | None = None) -> Var:
    """The live part of a load. All that impact adds is live, even to a machine's own weight."""
    if (impact := s.optional("impact_factor")) is None:
        return live
    struck = impact * live if dead is None else impact * live + (impact - 1) * dead
    return s.step(struck, name, live.unit, f"{live.meaning}, with impact", ibc.IMPACT)


def check_across(s: Worksheet, P_u: Var, b_e: Var, W: Var) -> None:
    """Bending across the ribs."""
    if s.choice("method") == "ASD":
        s.note("SDI C-2017 §2.4.B.11.b asks for factored loads here, in ASD too.")
    M_weak = s.step(concentrated.M_wa(P_u, b_e, W), "M_weak")
    s.check("Moment across the ribs", M_weak, weak_axis.weak_axis_strength(s), weak_axis.CLAUSE)


def check_punching(s: Worksheet, demand: Var, spacings: dict[str, Var]) -> None:
    """`spacings` are to any loads beside it, by name."""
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
