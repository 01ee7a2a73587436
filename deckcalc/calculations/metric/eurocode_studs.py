"""The resistance of a stud in a rib, to EN 1994-1-1."""

from ...codes import en_1994 as en
from ...codes.en_1994 import EN_1994, RECALLED, TEXT
from ...core.expr import Const, Leaf, Var
from ...core.functions import Min, cases
from ...core.worksheet import Worksheet
from ..deck.properties import DeckValues
from . import studs


def concrete_modulus(s: Worksheet) -> Var:
    """Give E_cm as it was typed, or else work it out from the concrete's strength."""
    typed = s.optional("concrete_modulus")
    usual = en.E_cm(s["concrete_strength"])
    if typed is None:
        return s.step(usual)
    s.bound("Modulus of the concrete, most", typed <= 1.2 * usual, en.E_cm.reference, "With the stiffest aggregate")
    return typed


def _in_solid_slab(s: Worksheet) -> Var:
    """Hold the studs to the code's sizes, and work out the resistance of one in a solid slab."""
    d = s["stud_diameter"]
    h_sc = s["stud_length"]
    gamma_V = s["gamma_V"]
    rule = EN_1994.at("§6.6", RECALLED)
    through_holes = s.choice("stud_fixing") == "holes"
    studs.open_section(s, rule, least_height=3, least_spacing=5, through_holes=through_holes)
    s.limit("Stud diameter, least", d >= Const(16, "mm"), rule)
    f_u = s.step(Min(s["stud_strength"], Const(450, "MPa")), "f_u", "MPa", "Strength that counts in a rib", rule)
    shank = s.step(en.P_Rd_steel(f_u, d, gamma_V))
    alpha = s.step(en.alpha(h_sc, d))
    concrete = s.step(en.P_Rd_concrete(alpha, d, s["concrete_strength"], s.once(concrete_modulus), gamma_V))
    return s.step(Min(shank, concrete), "P_Rd_solid", "kN", "Resistance in a solid slab", en.P_Rd_steel.reference)


def with_ribs_across(s: Worksheet, n_r: Leaf, tag: str = "") -> Var:
    """Work out the resistance of one of `n_r` studs in a rib that crosses the beam. `tag` ends the steps' names."""
    deck = s.once(DeckValues)
    solid = s.once(_in_solid_slab)
    if s.choice("stud_fixing") == "holes":
        single, paired = en.K_T_MAX["holes"]
        from_table = cases((n_r <= 1, single), otherwise=paired)
    else:
        is_thin = deck["thickness"] <= Const(1, "mm")
        thin_single, thin_paired = en.K_T_MAX["thin"]
        thick_single, thick_paired = en.K_T_MAX["thick"]
        from_table = cases(
            (is_thin & (n_r <= 1), thin_single),
            (is_thin, thin_paired),
            (n_r <= 1, thick_single),
            otherwise=thick_paired,
        )
    k_t_max = s.step(from_table, f"k_t_max{tag}", "", "Upper limit of the reduction", EN_1994.at("Table 6.2", TEXT))
    reduction = en.k_t(n_r, s.once(studs.rib_width), deck["depth"], s.once(studs.counted_height), k_t_max)
    k_t = s.step(reduction, f"k_t{tag}")
    return s.step(k_t * solid, f"P_Rd{tag}", "kN", "Resistance of one stud", en.k_t.reference)


def _with_ribs_along(s: Worksheet) -> Var:
    """Work out the resistance of one stud in a rib that runs along the beam."""
    solid = s.once(_in_solid_slab)
    h_p = s.once(DeckValues)["depth"]
    h_sc = s.once(studs.counted_height)
    k_l = s.step(en.k_l(s.once(studs.rib_width), h_p, h_sc))
    return s.step(k_l * solid, "P_Rd", "kN", "Resistance of one stud", en.k_l.reference)


def check_beam_studs(s: Worksheet) -> None:
    """Check the studs on a beam, with the reduction k_t for ribs across it or k_l for ribs along it."""
    if s.optional("anchor_distance") is not None:
        s.section("Studs on the beams")
    P_Rd = with_ribs_across(s, s["studs_per_rib"]) if s.choice("ribs") == "across" else _with_ribs_along(s)
    studs.check_on_the_beam(s, P_Rd, en.k_t.reference)
