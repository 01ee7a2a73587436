"""The cured composite slab under uniform load: SDI C-2017 section 2.4.B."""

from collections.abc import Sequence

from ...codes.sdi_c2017 import SDI
from ...core.expr import Expr
from ...core.functions import Max, Min
from ...core.worksheet import Worksheet
from ..deck import fill, spans
from . import actions, composite, flexure, hogging, uniform
from .deflection import DEFLECTION_INPUTS, deflections, loads_at_the_limits
from .shrinkage import SHRINKAGE_INPUTS

SERVICE_INPUTS = [
    actions.EDGE_LOAD,
    *flexure.FLEXURE_INPUTS,
    *hogging.HOGGING_INPUTS,
    *SHRINKAGE_INPUTS,
    *DEFLECTION_INPUTS,
]


def service_stage(s: Worksheet, beyond_the_slab: Sequence[str] = fill.BEYOND_THE_SLAB) -> None:
    """Check strength and deflection, and find the largest load that the slab could take.

    `beyond_the_slab` names the subjects, such as the beams, that the rest of the sheet does not cover.
    """
    method = s.choice("method")
    s.once(composite.materials_and_weight)
    moment, shear = s.once(flexure.moment_strength), s.once(composite.shear_strength)
    s.assume("The composite section carries the slab's own weight too (SDI C-2017 §2.4.B.5).")
    fill.leave_out_the_usual(s, beyond_the_slab)
    s.leave_out("Vertical earthquake load")

    s.section("Strength of the slab")
    L, effects, ledger = s.once(spans.longest), s.once(actions.span_actions), actions.Ledger(s)
    ledger.check("Positive moment", effects.sagging, moment, SDI.at("§2.4.B.2"), method)
    ledger.check("One-way shear", effects.shear, shear, SDI.at("§2.4.B.9"), method)
    bond, complete = None, True
    if s.choice("flexure_method") == "shear-bond":
        bond = flexure.shear_bond_resistance(s, L)
        complete = bond is not None
        if bond is not None:
            ledger.check("Shear bond", effects.shear, bond, SDI.at("§A3.2"), method)
    complete &= ledger.over_supports(effects)
    deflected = deflections(s, L)
    if not complete:
        return

    s.section("Largest loads")
    strongest = None
    if s.choice("continuity") == "simple" and s.optional("cantilever") is None:
        weakest = shear if bond is None else s.step(Min(shear, bond), "V_least", "lb/ft", "Lesser shear strength")
        loads = uniform.superimposed_loads(s, L, moment, weakest)
        kind = "factored" if method == "LRFD" else "service"
        meaning = f"Largest superimposed load by strength, {kind}"
        strongest = s.step(Max(Min(*loads), 0), "w_superimposed", "psf", meaning, SDI.at("§2.4.B.5"))
        s.headline(strongest)
    by_strength, (stiffest, settled) = ledger.live_loads(), loads_at_the_limits(s, L, deflected)
    if strongest is not None:
        s.headline(stiffest)
        if method == "ASD":
            note = "A maker's table counts no creep, and does not ask whether the slab was shored."
            s.step(
                Min(strongest, stiffest), "w_tabulated", "psf", "Superimposed load, as makers tabulate it", note=note
            )
    largest: Expr = Min(*by_strength, stiffest, settled)
    if (partitions := s.optional("partition_load")) is not None:
        largest -= partitions
    s.headline(s.step(Max(largest, 0), "w_L_max", "psf", "Largest live load, with this dead load"))
