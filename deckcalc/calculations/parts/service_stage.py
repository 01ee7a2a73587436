"""The cured composite slab under uniform load: SDI C-2017 section 2.4.B."""

from collections.abc import Callable

from ...codes.sdi_c2017 import SDI, materials
from ...core.expr import Const, Max, Min, Var
from ...core.inputs import Choice, Number
from ...core.worksheet import Worksheet
from . import actions, composite, flexure, hogging, spans, uniform
from .shrinkage import SHRINKAGE_INPUTS, shrinkage

_GROUP = "Deflection"
SERVICE_INPUTS = [
    actions.EDGE_LOAD,
    *flexure.FLEXURE_INPUTS,
    *hogging.HOGGING_INPUTS,
    *SHRINKAGE_INPUTS,
    uniform.LIVE_DEFLECTION_LIMIT.having(group=_GROUP),
    Number(
        "total_deflection_limit", "Total: span over", "n_T", "", (120, 720, 30), default=240, group=_GROUP
    ),
    Number(
        "sustained_fraction",
        "Share of live load sustained",
        "psi_s",
        "",
        (0, 1, 0.05),
        default=0,
        group=_GROUP,
    ),
    Choice(
        "load_duration",
        "Sustained for",
        {d: d for d in materials.CREEP_FACTORS},
        default="5 years",
        group=_GROUP,
    ),
]
DEFLECTION = SDI.at("§2.4.B.7")


def service_stage(s: Worksheet) -> None:
    """Strength, deflection and least reinforcement, and the largest load that the slab could take."""
    method = s.choice("method")
    s.once(composite.materials_and_weight)
    moment, shear = s.once(flexure.moment_strength), s.once(composite.shear_strength)
    s.assume("The composite section carries the slab's own weight too (SDI C-2017 §2.4.B.5).")
    s.assume("Fire ratings, vibration, and repeated wheel loads are not checked.")

    s.section("Strength of the slab")
    L, effects, ledger = s.once(spans.longest), actions.span_actions(s), actions.Ledger(s)
    ledger.check("Positive moment", effects["M"], moment, SDI.at("§2.4.B.2"), method)
    ledger.check("One-way shear", effects["V"], shear, SDI.at("§2.4.B.9"), method)
    bond, complete = None, True
    if s.choice("flexure_method") == "shear-bond":
        bond = flexure.shear_bond_resistance(s, L)
        complete = bond is not None
        if bond is not None:
            ledger.check("Shear bond", effects["V"], bond, SDI.at("§A3.2"), method)
    complete &= ledger.over_supports(effects)
    by_deflection = _deflections(s, L)
    shrinkage(s)
    if not complete:
        return

    s.section("Largest loads")
    if s.choice("continuity") == "simple":
        weakest = (
            shear if bond is None else s.step(Min(shear, bond), "V_least", "lb/ft", "Lesser shear strength")
        )
        loads = uniform.superimposed_loads(s, L, moment, weakest)
        kind = "factored" if method == "LRFD" else "service"
        largest = Max(Min(*loads), 0)
        s.headline(
            s.step(largest, "w_superimposed", "psf", f"Largest superimposed load, {kind}", SDI.at("§2.4.B.5"))
        )
    largest = Max(Min(*ledger.live_loads(), *by_deflection(s)), 0)
    s.headline(s.step(largest, "w_L_max", "psf", "Largest live load, with this dead load"))


def _deflections(s: Worksheet, L: Var) -> Callable[[Worksheet], list[Var]]:
    """Check both deflections. Returns the steps that give the live loads at their limits."""
    I_d, live, share = (
        s.once(composite.section_properties).I_d,
        s.once(actions.live_load),
        s["sustained_fraction"],
    )
    s.section("Deflection of the slab")
    s.require(share <= 1, "sustained_fraction", f"{share} is a share, so it cannot be more than 1.")
    if s.choice("continuity") == "continuous":
        s.assume("Deflections are those of a simple span, which is on the safe side.")
    sag = s.step(uniform.sag(live, L, I_d), "Delta_L", "in", "Deflection under live load")
    limit = s.step(L.to("in") / s["live_deflection_limit"], "Delta_L_max", "in", "Its limit")
    s.check("Live load deflection", sag, limit, DEFLECTION)

    if s.choice("shores"):
        dead, which = s.once(actions.dead_load), "all dead load, once the shores are out"
    else:
        dead, which = s["dead_load"], "the dead load added after curing"
    settled = s.step(uniform.sag(dead, L, I_d), "Delta_D", "in", f"Deflection under {which}")
    duration = s.choice("load_duration")
    creep = Const(materials.CREEP_FACTORS[duration])
    xi = s.step(creep, "xi", "", f"Creep factor, {duration}", SDI.at("§2.4.B.7.b"), symbol=r"\xi")
    total = settled + sag + xi * (settled + share * sag)
    total = s.step(total, "Delta_T", "in", "Total deflection, with creep", SDI.at("§2.4.B.7.b"))
    most = s.step(L.to("in") / s["total_deflection_limit"], "Delta_T_max", "in", "Its limit")
    s.check("Total deflection", total, most, DEFLECTION)

    def at_the_limits(s: Worksheet) -> list[Var]:
        stiff = uniform.stiffness_load(s, L, I_d)
        left = stiff * ((most - (1 + xi) * settled) / ((1 + xi * share) * limit))
        return [stiff, s.step(left, "w_L_total", "psf", "Live load allowed by total deflection")]

    return at_the_limits
