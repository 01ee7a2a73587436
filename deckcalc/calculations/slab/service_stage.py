"""The cured composite slab under uniform load: SDI C-2017 section 2.4.B."""

from collections.abc import Sequence

from ...codes.sdi_c2017 import SDI
from ...core.expr import Expr, Var
from ...core.functions import Max, Min
from ...core.worksheet import Worksheet
from ..deck import fill, spans
from . import actions, composite, flexure, hogging, uniform
from .deflection import DEFLECTION_INPUTS, Deflected, deflections, loads_at_the_limits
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
    moment_strength = s.once(flexure.moment_strength)
    shear_strength = s.once(composite.shear_strength)
    s.assume("The composite section carries the slab's own weight too (SDI C-2017 §2.4.B.5).")
    fill.leave_out_the_usual(s, beyond_the_slab)
    s.leave_out("Vertical earthquake load")

    s.section("Strength of the slab")
    L = s.once(spans.longest)
    effects = s.once(actions.span_actions)
    checks = actions.StrengthChecks(s)
    checks.check("Positive moment", effects.sagging, moment_strength, SDI.at("§2.4.B.2"), method)
    checks.check("One-way shear", effects.shear, shear_strength, SDI.at("§2.4.B.9"), method)
    needs_bond = s.choice("flexure_method") == "shear-bond"
    bond_strength = flexure.shear_bond_resistance(s, L) if needs_bond else None
    if bond_strength is not None:
        checks.check("Shear bond", effects.shear, bond_strength, SDI.at("§A3.2"), method)
    supports_are_checked = checks.check_over_supports(effects)
    deflected = deflections(s, L)
    if not supports_are_checked or (needs_bond and bond_strength is None):
        return  # With a check missing, the largest load is not known.

    s.section("Largest loads")
    superimposed = None
    if s.choice("continuity") == "simple" and s.optional("cantilever") is None:
        superimposed = _largest_superimposed_load(s, L, moment_strength, shear_strength, bond_strength)
    _largest_live_load(s, L, checks, deflected, superimposed)


def _largest_superimposed_load(s: Worksheet, L: Var, moment: Var, shear: Var, bond: Var | None) -> Var:
    """Find the superimposed load that a simple span `L` can carry, with these moment, shear and bond strengths."""
    if bond is not None:
        shear = s.step(Min(shear, bond), "V_least", "lb/ft", "Lesser shear strength")
    loads = uniform.superimposed_loads(s, L, moment, shear)
    level = "factored" if s.choice("method") == "LRFD" else "service"
    meaning = f"Largest superimposed load by strength, {level}"
    largest = s.step(Max(Min(*loads), 0), "w_superimposed", "psf", meaning, SDI.at("§2.4.B.5"))
    s.headline(largest)
    return largest


def _largest_live_load(
    s: Worksheet, L: Var, checks: actions.StrengthChecks, deflected: Deflected, superimposed: Var | None
) -> None:
    """Find the live load that uses up the first of the slab's strengths and deflection limits.

    `superimposed` is the largest load by strength on a simple span, and is None on any other.
    """
    by_strength = checks.live_loads()
    by_live_deflection, by_total_deflection = loads_at_the_limits(s, L, deflected)
    if superimposed is not None:
        s.headline(by_live_deflection)
        if s.choice("method") == "ASD":
            tabulated = Min(superimposed, by_live_deflection)
            note = "A maker's table counts no creep, and does not ask whether the slab was shored."
            s.step(tabulated, "w_tabulated", "psf", "Superimposed load, as makers tabulate it", note=note)
    largest: Expr = Min(*by_strength, by_live_deflection, by_total_deflection)
    if (partitions := s.optional("partition_load")) is not None:
        largest -= partitions
    w_L_max = s.step(Max(largest, 0), "w_L_max", "psf", "Largest live load, with this dead load")
    s.headline(w_L_max)
