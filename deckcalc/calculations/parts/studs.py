"""Headed studs welded through the deck, by AISC 360."""

from ...codes import aci_318_14 as aci
from ...codes import aisc_360 as aisc
from ...codes.aisc_360 import AISC_360
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Num, Var
from ...core.inputs import Choice, Number
from ...core.worksheet import Worksheet
from . import slab
from .deck import DeckValues, mean_rib_width

STUDS = "Studs"
STUD_DIAMETER = Number(
    "stud_diameter", "Stud diameter", "d_sa", "in", (0.5, 0.875, 0.125),
    default="3/4 in", group=STUDS,
)  # fmt: skip
STUD_INPUTS = [
    STUD_DIAMETER,
    Number(
        "stud_strength", "Tensile strength of the stud", "F_u", "ksi", (50, 80, 1),
        default="65 ksi", group=STUDS,
    ),
    Choice(
        "stud_position", "Position in the rib", {"weak": "Weak", "strong": "Strong"},
        default="weak", group=STUDS,
    ),
    Choice(
        "stud_concrete_modulus", "Concrete modulus by", {"AISC": "AISC 360", "ACI": "ACI 318"},
        default="AISC", group=STUDS,
    ),
    Number(
        "support_thickness", "Flange thickness", "t_f", "in", (0.0625, 1, 0.0625),
        default="3/8 in", group=STUDS,
    ),
]  # fmt: skip


def stud_area(s: Worksheet) -> Var:
    """The area of one stud."""
    return s.step(aisc.A_sa(s["stud_diameter"]))


def _modulus(s: Worksheet) -> Var:
    modulus = aci.E_c if s.choice("stud_concrete_modulus") == "ACI" else aisc.E_c
    return s.step(modulus(s["concrete_density"], s["concrete_strength"]), "E_c_stud", "ksi")


def position_factor(s: Worksheet, ribs: str) -> Var:
    """R_p."""
    position = s.choice("stud_position") if ribs == "across" else "along"
    where = f"{position} position" if ribs == "across" else "ribs along the beam"
    if position == "strong":
        room = s.step(
            s.once(mean_rib_width) - s["stud_diameter"], "e_mid", "in",
            "Most room between a stud and the web, at half the rib's height", AISC_360.at("§I8.2a"),
        )  # fmt: skip
        s.limit("Room for the strong position", room >= Const(2, "in"), AISC_360.at("§I8.2a"))
    factor = Const(aisc.R_P[position])
    return s.step(factor, "R_p", "", f"Position factor, {where}", AISC_360.at("§I8.2a"))


def stud_strength(s: Worksheet, R_g: Num, R_p: Var) -> Expr:
    """Eq. I8-1, ready to be made a step."""
    A_sa, E_c = s.once(stud_area), s.once(_modulus)
    return aisc.Q_n(A_sa, s["concrete_strength"], E_c, R_g, R_p, s["stud_strength"])


def stud_limits(s: Worksheet) -> None:
    """The sizes within which Eq. I8-1 holds for studs in a deck."""
    d_sa, deck_rules = s["stud_diameter"], AISC_360.at("§I3.2c")
    s.limit("Stud diameter, most", d_sa <= Const(0.75, "in"), AISC_360.at("§I8.1"))
    thickest = s.step(
        2.5 * s["support_thickness"], "d_flange", "in",
        "Largest stud for this flange, unless it is over the web", AISC_360.at("§I8.1"),
    )  # fmt: skip
    s.limit("Stud diameter for the flange", d_sa <= thickest, AISC_360.at("§I8.1"))
    s.limit("Rib height for studs", s.once(DeckValues)["depth"] <= Const(3, "in"), deck_rules)
    s.limit("Rib width for studs", s.once(mean_rib_width) >= Const(2, "in"), deck_rules)
    s.limit("Concrete cover, least", s.once(slab.cover) >= Const(2, "in"), deck_rules)


def spacing_across(s: Worksheet) -> Var:
    """The spacing of studs on a beam that crosses the ribs."""
    spacing = s["ribs_per_stud"] * s.once(DeckValues)["pitch"]
    return s.step(spacing, "s_stud", "in", "Spacing of the studs along the beam", GEOMETRY)
