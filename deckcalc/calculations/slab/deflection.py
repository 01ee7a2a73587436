"""Deflection of the cured slab, with creep: SDI C-2017 section 2.4.B.7."""

from typing import NamedTuple

from ...catalog import notation
from ...codes.sdi_c2017 import SDI, materials
from ...core.expr import Const, Expr, Var
from ...core.functions import total
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from ..declaring import group, pick, usual
from ..inputs import LIVE_DEFLECTION_LIMIT
from . import actions, composite, sags, uniform

DEFLECTION_INPUTS: list[Input] = group(
    "Deflection",
    LIVE_DEFLECTION_LIMIT,
    usual("total_deflection_limit", "Total deflection: span over", "n_T", (120, 720, 30), 240)
    .within(120)
    .having(spelling=notation.span_over),
    usual("sustained_fraction", "Share of live load sustained", "psi_s", (0, 1, 0.05), 0),
    pick("load_duration", "Load is sustained for", {d: d for d in materials.CREEP_FACTORS}, "5 years"),
)
DEFLECTION = SDI.at("§2.4.B.7")
_CREEP = SDI.at("§2.4.B.7.b")


class Sags(NamedTuple):
    """The deflections under the dead part and the live part of a load."""

    dead: Expr
    live: Expr


class Deflected(NamedTuple):
    """The deflection `Delta_D` under dead load, the creep factor `xi`, and the limits on live and total deflection."""

    Delta_D: Var
    xi: Var
    live_limit: Var
    total_limit: Var


def deflections(s: Worksheet, L: Var, *others: Sags) -> Deflected:
    """Check the live and the total deflection of the span `L`, under the uniform loads and any `others`."""
    I_d = s.once(composite.section_properties).I_d
    live = s.once(actions.live_load)
    s.section("Deflection of the slab")
    share = sags.sustained_share(s)
    duration = s.choice("load_duration")
    s.warn(
        "A load this heavy is often stored, yet none of it is counted as sustained. Set sustained_fraction.",
        (live >= Const(125, "psf")) & (share <= 0),
    )
    s.assume(
        "Deflections are those of a simple span, which is on the safe side.", s.choice("continuity") == "continuous"
    )

    def by_dead(w: Var) -> Expr:
        return total(sags.uniform(w, L, I_d), *(other.dead for other in others))

    by_live = total(sags.uniform(live, L, I_d), *(other.live for other in others))
    Delta_L, live_limit = sags.under_live_load(s, by_live, L, DEFLECTION)
    Delta_D = sags.under_dead_load(s, s.once(actions.dead_load), by_dead)
    xi = s.step(Const(materials.CREEP_FACTORS[duration]), "xi", "", f"Creep factor, {duration}", _CREEP)
    with_creep = Delta_D + Delta_L + xi * (Delta_D + share * Delta_L)
    total_limit = sags.in_total(s, with_creep, L, _CREEP, DEFLECTION)
    return Deflected(Delta_D, xi, live_limit, total_limit)


def loads_at_the_limits(s: Worksheet, L: Var, deflected: Deflected) -> tuple[Var, Var]:
    """Find the uniform live load that uses up the limit on live load deflection, and that for total deflection."""
    Delta_D, xi, live_limit, total_limit = deflected
    share = s["sustained_fraction"]
    by_live = uniform.stiffness_load(s, L, s.once(composite.section_properties).I_d)
    by_total = by_live * ((total_limit - (1 + xi) * Delta_D) / ((1 + xi * share) * live_limit))
    return by_live, s.step(by_total, "w_L_total", "psf", "Live load allowed by total deflection")
