"""The cured slab of a metric floor: its factored actions and its hogging resistance."""

from collections.abc import Callable
from typing import NamedTuple

from ...codes import B
from ...core.equation import GEOMETRY, Reference
from ...core.expr import Expr, Num, Var
from ...core.functions import Max, Min
from ...core.worksheet import Worksheet
from ..deck import fill, spans
from ..deck.properties import DeckValues, require_composite
from ..slab import occupancy
from ..slab.actions import live_load
from .inputs import UNCARRIED


class LoadFactors(NamedTuple):
    """A code's factors on dead and live load. `dead_alone` is for dead load by itself, if the code has that case."""

    dead: Num
    live: Num
    dead_alone: Num | None = None

    def combine(self, G: Expr, Q: Expr) -> Expr:
        """Give the greatest factored combination of a dead load effect `G` and a live load effect `Q`."""
        both = self.dead * G + self.live * Q
        return both if self.dead_alone is None else Max(self.dead_alone * G, both)


class Actions(NamedTuple):
    """The loads on the slab and their effects. All but `dead` are factored, and `hogging` is None on simple spans."""

    dead: Var
    load: Var
    moment: Var
    shear: Var
    hogging: Var | None


def open_sheet(s: Worksheet, clause: Reference) -> None:
    """Work out the slab's cover and weight, and say what is not covered. `clause` asks for a composite deck."""
    s.once(fill.heading)
    s.once(fill.slab_weight)
    s.take(method="LRFD")
    fill.leave_out_the_usual(s, fill.LEFT_TO_A_BAY)
    s.leave_out("Cantilevers")
    UNCARRIED.report(s)
    require_composite(s, "it cannot reinforce a slab", clause)


def actions(s: Worksheet, ponded: Var, factors: LoadFactors, clause: Reference) -> Actions:
    """Work out the factored load, moments and shear. `ponded` is the weight of the concrete in the deck's sag."""
    s.section("Actions on the slab")
    s.assume("The composite section carries the slab's own weight too, shored or not.")
    L = s.once(spans.longest)
    live = s.once(live_load)
    if occupancy.in_use(s) is not None:
        s.warn("The occupancy's live load is that of IBC 2021. Check it against the code that governs this floor.")
    if s.optional("partition_load") is not None:
        s.assume("The partitions are factored as live load. For deflection, all of their weight stays in place.")
    dead = s.step(s.once(fill.slab_weight) + ponded + s["dead_load"], "w_dead", "kPa", "Dead load, with ponding")
    w = s.step(factors.combine(dead, live), "w_d", "kPa", "Factored load", clause)
    if s.choice("continuity") == "simple":
        M = s.step(w * L**2 / 8, "M_d", "kN-m/m", "Factored moment")
        V = s.step(w * L / 2, "V_d", "kN/m", "Factored shear")
        return Actions(dead, w, M, V, None)

    s.assume("Live load is patterned, with no redistribution. Bond and deflection are those of a simple span.")
    c = spans.cured_coefficients(s, w)
    M = s.step(factors.combine(c["full_sag"] * dead, c["live_sag"] * live) * L**2, "M_d", "kN-m/m", "Factored moment")
    V = s.step(factors.combine(c["full_shear"] * dead, c["live_shear"] * live) * L, "V_d", "kN/m", "Factored shear")
    over_support = factors.combine(c["full_hog"] * dead, c["live_hog"] * live) * L**2
    M_neg = s.step(over_support, "M_d_neg", "kN-m/m", "Factored negative moment")
    return Actions(dead, w, M, V, M_neg)


def check_hogging(
    s: Worksheet,
    moment: Var | None,
    steel_stress: Callable[[Var], Expr],
    concrete_stress: Expr,
    clause: Reference,
    phi: Var | None = None,
) -> None:
    """Check the moment over a support, where the top steel pulls against the bottom of the ribs.

    Args:
        moment: The factored negative moment. It is None on simple spans, where there is nothing to check.
        steel_stress: Gives the design stress of the top steel from its yield stress.
        concrete_stress: The design stress of the compression block.
        clause: The place in the code that the steps cite.
        phi: The capacity factor, for a code that puts one on the whole resistance.
    """
    if moment is None:
        return
    s.section("Hogging")
    area = s.optional("top_steel_area")
    if area is None:
        s.not_checked("Negative moment", "Give top_steel_area.", clause)
        return
    deck = s.once(DeckValues)
    d_t = s["top_steel_depth"]
    h_c = s.once(fill.cover)
    s.require(d_t < h_c, "top_steel_depth", f"{d_t} is not within the {h_c} of concrete above the deck.")
    s.leave_out("Crack widths, and the length and anchorage of the top steel")
    s.assume("In hogging the deck is left out, and the ribs are taken at their narrowest.")
    d = s.step(s["slab_depth"] - d_t, "d_s", "mm", "Bottom of the ribs to the top steel", GEOMETRY)
    narrowest = Min(deck["rib_bottom"], deck["rib_top"])
    width = s.step(B * (narrowest / deck["pitch"]), "b_ribs", "mm/m", "Width of the ribs", GEOMETRY)
    least = s.step(0.002 * B * h_c, "A_st_min", "mm^2/m", "Least top steel", clause)
    s.limit("Top steel, least", area >= least, clause)
    tension = s.step(area * steel_stress(s["reinforcement_strength"]), "N_s", "kN/m", "Force in the top steel", clause)
    block = s.step(tension / (concrete_stress * width), "a_neg", "mm", "Depth of the stress block", clause)
    deepest = s.step(0.4 * d, "a_neg_max", "mm", "Deepest block, so that the bars yield", clause)
    s.limit("Stress block in hogging, most", block <= deepest, clause)
    couple = tension * (d - block / 2)
    resistance = s.step(couple if phi is None else phi * couple, "M_R_neg", "kN-m/m", "Hogging resistance", clause)
    s.check("Negative moment", moment, resistance, clause)
