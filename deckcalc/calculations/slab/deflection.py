"""Deflection of the cured slab, with creep: SDI C-2017 section 2.4.B.7."""

from collections.abc import Callable

from ...codes.sdi_c2017 import SDI, materials
from ...core.declaring import group, pick, usual
from ...core.expr import Const, Expr, Var
from ...core.functions import total
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from . import actions, composite, uniform

DEFLECTION_INPUTS: list[Input] = group(
    "Deflection",
    uniform.LIVE_DEFLECTION_LIMIT,
    usual("total_deflection_limit", "Total deflection: span over", "n_T", (120, 720, 30), 240).within(120),
    usual("sustained_fraction", "Share of live load sustained", "psi_s", (0, 1, 0.05), 0),
    pick("load_duration", "Load is sustained for", {d: d for d in materials.CREEP_FACTORS}, "5 years"),
)
DEFLECTION = SDI.at("§2.4.B.7")


def deflections(s: Worksheet, L: Var, *others: tuple[Expr, Expr]) -> Callable[[Worksheet], list[Var]]:
    """Check both deflections. `others` are the sags from the dead and live part of any other load.

    Returns the steps that give the uniform live loads at the two limits.
    """
    I_d, live, share = (s.once(composite.section_properties).I_d, s.once(actions.live_load), s["sustained_fraction"])
    s.section("Deflection of the slab")
    s.require(share <= 1, "sustained_fraction", f"{share} is a share, so it cannot be more than 1.")
    s.warn(
        "A load this heavy is often stored, yet none of it is counted as sustained. Set sustained_fraction.",
        (live >= Const(125, "psf")) & (share <= 0),
    )
    if s.choice("continuity") == "continuous":
        s.assume("Deflections are those of a simple span, which is on the safe side.")
    sag = s.step(
        total(uniform.sag(live, L, I_d), *(part for _, part in others)), "Delta_L", "in", "Deflection under live load"
    )
    limit = s.step(L.to("in") / s["live_deflection_limit"], "Delta_L_max", "in", "Its limit")
    s.check("Live load deflection", sag, limit, DEFLECTION)

    if s.choice("shores"):
        dead, which = s.once(actions.dead_load), "all dead load, once the shores are out"
    else:
        dead, which = s["dead_load"], "the dead load added after curing"
    settled = s.step(
        total(uniform.sag(dead, L, I_d), *(part for part, _ in others)), "Delta_D", "in", f"Deflection under {which}"
    )
    duration = s.choice("load_duration")
    creep = Const(materials.CREEP_FACTORS[duration])
    xi = s.step(creep, "xi", "", f"Creep factor, {duration}", SDI.at("§2.4.B.7.b"), symbol=r"\xi")
    summed = settled + sag + xi * (settled + share * sag)
    summed = s.step(summed, "Delta_T", "in", "Total deflection, with creep", SDI.at("§2.4.B.7.b"))
    most = s.step(L.to("in") / s["total_deflection_limit"], "Delta_T_max", "in", "Its limit")
    s.check("Total deflection", summed, most, DEFLECTION)

    def at_the_limits(s: Worksheet) -> list[Var]:
        stiff = uniform.stiffness_load(s, L, I_d)
        left = stiff * ((most - (1 + xi) * settled) / ((1 + xi * share) * limit))
        return [stiff, s.step(left, "w_L_total", "psf", "Live load allowed by total deflection")]

    return at_the_limits
