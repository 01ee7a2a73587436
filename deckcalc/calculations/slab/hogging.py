"""Negative moment, where the deck is only a form and top steel carries the tension."""

from typing import NamedTuple

from ...codes import B
from ...codes import aci_318_14 as aci
from ...codes.sdi_c2017 import SDI
from ...core.equation import GEOMETRY
from ...core.expr import Num, Var
from ...core.functions import Min
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.properties import DeckValues, mean_rib_width
from ..declaring import pick, usual
from ..inputs import SPAN
from . import steel

CONTINUITY = pick(
    "continuity", "The cured slab acts as", {"simple": "Simple spans", "continuous": "Continuous spans"}
).having(group=SPAN)
HOGGING_INPUTS: list[Input] = [
    CONTINUITY,
    *steel.steel_inputs("top", "Top steel over the supports", {"none": "None"}, "none"),
    usual("top_cover", "Cover over the top steel", "c_c", (0.5, 2, 0.125), "3/4 in")
    .having(group=steel.REINFORCEMENT)
    .as_detail(),
    steel.STEEL_STRENGTH,
]
NEGATIVE = SDI.at("§2.4.B.12")
CANTILEVERED = SDI.at("§2.4.B.13")


class Hogging(NamedTuple):
    """The design strengths at a support. ACI 318 has no ASD, so they are checked against factored loads."""

    moment: Var
    shear: Var


def hogging_strength(s: Worksheet) -> Hogging | None:
    """Work out the strengths of the reinforced ribs over a support.

    With no top steel the check cannot be made, so the design is not OK and the result is None.
    """
    if s.choice("top_reinforcement") == "none":
        s.not_checked("Negative moment", "Choose the top reinforcement.", NEGATIVE)
        return None
    s.section("Strength over the supports")
    s.assume("Negative moment follows ACI 318, with factored loads in ASD too.")
    s.leave_out("The length and anchorage of the top steel")
    deck = s.once(DeckValues)
    c_c = s["top_cover"]
    h_c = s.once(fill.cover)
    d_b = steel.steel_diameter(s, "top")
    s.require(c_c + d_b <= h_c, "top_cover", f"{c_c} and the steel do not fit in the {h_c} above the deck.")
    s.limit("Cover over top steel, least", c_c >= aci.LEAST_COVER, aci.ACI_318.at("§20.6.1", aci.RESTATED))
    A_top = steel.steel_area(s, "top", "A_top")
    d = s.step(s["slab_depth"] - c_c - d_b / 2, "d_neg", "in", "Height of the top steel", GEOMETRY)
    narrowest = Min(deck["rib_bottom"], deck["rib_top"]) * (B / deck["pitch"])
    b_w = s.step(narrowest, "b_neg", "in/ft", "Width of the ribs in compression", GEOMETRY)
    moment = steel.reinforced_strength(s, "neg", A_top, b_w, d, "over the supports")
    steel.detailing(s, "top", "top", A_top, s.once(steel.ribbed_area), s["slab_depth"], c_c, "over the supports")
    shear = concrete_shear_strength(s, s.once(rib_width), d, "phi_V_neg")
    return Hogging(moment, shear)


def rib_width(s: Worksheet) -> Var:
    """Work out the mean width of the ribs in a unit width of slab."""
    width = s.once(mean_rib_width) * (B / s.once(DeckValues)["pitch"])
    return s.step(width, "b_w", "in/ft", "Mean width of the ribs", GEOMETRY)


def concrete_shear_strength(s: Worksheet, b_w: Num, d: Var, name: str) -> Var:
    """Work out φVc for a width `b_w` and a depth `d`, with no help from the deck, in the step `name`."""
    lam = s.once(fill.lightweight_factor)
    f_c = s.once(fill.sdi_strength)
    return s.step(aci.phi_V_c(lam, f_c, b_w, d), name)
