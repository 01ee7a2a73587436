"""Headed studs welded through the deck, by AISC 360."""

from ...catalog import notation
from ...codes import aci_318_14 as aci
from ...codes import aisc_360 as aisc
from ...codes.aisc_360 import AISC_360
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Num, Var
from ...core.functions import Max, Min, floor
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.properties import DeckValues, mean_rib_width
from ..declaring import group, optional, pick, sample, usual

STUDS = "Studs"
STUD_DIAMETER, STUD_STRENGTH = group(
    STUDS,
    usual("stud_diameter", "Stud diameter", "d_sa", (0.5, 0.875, 0.125), "3/4 in")
    .having(form="fraction", spelling=notation.plain_length)
    .as_detail(),
    usual("stud_strength", "Tensile strength of the stud", "F_u", (50, 80, 1), "65 ksi")
    .within(None, "80 ksi")
    .as_detail(),
)
STUD_LENGTH = (
    optional("stud_length", "Stud length, welded", "H_s", (2.5, 8, 0.125), "in", "least allowed")
    .having(form="fraction", group=STUDS)
    .as_detail()
)
STUD_INPUTS: list[Input] = group(
    STUDS,
    STUD_DIAMETER,
    STUD_STRENGTH,
    pick("stud_position", "Position in the rib", {"weak": "Weak", "strong": "Strong"}),
    pick("stud_concrete_modulus", "Concrete modulus by", {"AISC": "AISC 360", "ACI": "ACI 318"}),
    sample("support_thickness", "Flange thickness", "t_f", (0.0625, 1, 0.0625), "3/8 in")
    .having(form="fraction")
    .as_detail(),
)


def stud_area(s: Worksheet) -> Var:
    """Work out the area of one stud's shank."""
    return s.step(aisc.A_sa(s["stud_diameter"]))


def _modulus(s: Worksheet) -> Var:
    """Work out the concrete's modulus for the stud's strength, by the standard that the user chose."""
    modulus = aci.E_c if s.choice("stud_concrete_modulus") == "ACI" else aisc.E_c
    return s.step(modulus(s["concrete_density"], s["concrete_strength"]), "E_c_stud", "ksi")


def position_factor(s: Worksheet, ribs: str, reversing: bool = False) -> Var:
    """Give the position factor R_p for `ribs` that run "across" or "along" the beam.

    A stud in the strong position needs room to the web that it bears toward. Under a `reversing` shear it needs
    that room on both sides.
    """
    clause = AISC_360.at("§I8.2a")
    if ribs == "across":
        position = s.choice("stud_position")
        where = f"{position} position"
    else:
        position = "along"
        where = "ribs along the beam"
    if position == "strong":
        spare = s.once(mean_rib_width) - s["stud_diameter"]
        meaning = "Most room between a stud and the web, at half the rib's height"
        room = s.step(spare / 2 if reversing else spare, "e_mid", "in", meaning, clause)
        s.limit("Room for the strong position", room >= Const(2, "in"), clause)
    return s.step(Const(aisc.R_P[position]), "R_p", "", f"Position factor, {where}", clause)


def stud_strength(s: Worksheet, R_g: Num, R_p: Var) -> Expr:
    """Give Eq. I8-1 for one stud's strength, with these group and position factors, as a formula for a step."""
    A_sa = s.once(stud_area)
    E_c = s.once(_modulus)
    return aisc.Q_n(A_sa, s["concrete_strength"], E_c, R_g, R_p, s["stud_strength"])


def stud_limits(s: Worksheet) -> None:
    """Hold the stud, the flange, the deck and the slab to the sizes for which Eq. I8-1 holds."""
    diameter_limit(s)
    thickest = s.step(
        2.5 * s["support_thickness"],
        "d_flange",
        "in",
        "Largest stud for this flange, unless it is over the web",
        AISC_360.at("§I8.1"),
    )
    s.limit("Stud diameter for the flange", s["stud_diameter"] <= thickest, AISC_360.at("§I8.1"))
    deck_limits(s)


def diameter_limit(s: Worksheet) -> None:
    """Hold the stud to the largest diameter that may be welded through a deck."""
    s.limit("Stud diameter, most", s["stud_diameter"] <= Const(0.75, "in"), AISC_360.at("§I8.1"))


def deck_limits(s: Worksheet) -> None:
    """Hold the ribs, the cover and the concrete's strength to AISC's limits for a slab with studs."""
    deck_rules = AISC_360.at("§I3.2c")
    s.limit("Rib height for studs", s.once(DeckValues)["depth"] <= Const(3, "in"), deck_rules)
    s.limit("Rib width for studs", s.once(mean_rib_width) >= Const(2, "in"), deck_rules)
    s.limit("Concrete cover, least", s.once(fill.cover) >= Const(2, "in"), deck_rules, Const(50, "mm"))
    s.bound("Concrete strength for studs, most", s["concrete_strength"] <= Const(10, "ksi"), AISC_360.at("§I1.3"))


def length_within_limits(s: Worksheet) -> Var:
    """Find the stud's length, as typed or else the least allowed, and hold it to AISC's limits."""
    d_sa = s["stud_diameter"]
    h = s["slab_depth"]
    d_d = s.once(DeckValues)["depth"]
    in_deck = AISC_360.at("§I3.2c")
    shortest = s.step(
        Max(d_d + Const(1.5, "in"), 4 * d_sa), "H_min", "in", "Shortest stud", AISC_360.at("§I3.2c, §I8.2")
    )
    typed = s.optional("stud_length")
    if typed is None:
        length = s.written(shortest, "fraction")
    else:
        length = typed
        s.limit("Stud length, least", typed >= shortest, in_deck)
    longest = s.step(h - Const(0.5, "in"), "H_max", "in", "Longest stud, with its cover", in_deck)
    # AISC's SI figures are 38 mm above the deck in 50 mm of cover, which leave 12 mm over the stud.
    s.limit("Stud length, most", length <= longest, in_deck, h - Const(11.9, "mm"))
    return length


def widest_spacing(s: Worksheet) -> Var:
    """Work out the widest spacing that AISC allows between studs along a beam."""
    return s.step(
        Min(8 * s["slab_depth"], Const(36, "in")), "s_stud_max", "in", "Widest spacing", AISC_360.at("§I8.2d")
    )


def spacing_across(s: Worksheet) -> Var:
    """Work out the spacing of the studs on a beam that crosses the ribs."""
    spacing = s["ribs_per_stud"] * s.once(DeckValues)["pitch"]
    return s.step(spacing, "s_stud", "in", "Spacing of the studs along the beam", GEOMETRY)


def on_half_the_beam(s: Worksheet, spacing: Var, in_a_row: Var | None = None) -> Var:
    """Count the studs between a beam's end and its middle, in rows at an even `spacing`.

    Each row has one stud, unless `in_a_row` gives their number.
    """
    rows = floor(s["beam_span"] / (2 * spacing.to("ft")))
    return s.step(rows if in_a_row is None else in_a_row * rows, "N_studs", "", "Studs on half the beam", GEOMETRY)
