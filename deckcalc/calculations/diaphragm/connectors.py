"""The design strength of one connector between a deck-slab and a chord."""

from ...codes import aisc_360 as aisc
from ...codes import iapmo_er2018 as er
from ...codes.aisi_s100_16 import AISI_S100, members
from ...codes.aisi_s100_16 import connections as aisi
from ...codes.sdi_c2017 import SDI
from ...core.equation import SCOPE, Reference
from ...core.expr import Const, Expr, Var
from ...core.functions import Min, cases
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from ..deck.properties import DeckValues, is_brittle, mean_rib_width, specified_yield
from ..declaring import details, group, optional, usual
from ..studs import stud
from ..studs.notes import stud_note

CONNECTOR = "Connector"
CONNECTOR_INPUTS: list[Input] = group(
    CONNECTOR,
    *stud.STUD_INPUTS,
    *details(
        usual("weld_diameter", "Visible weld diameter", "d", (0.5, 1, 0.125), "5/8 in").within(None, "1.25 in"),
        usual("electrode_strength", "Electrode strength", "F_xx", (60, 80, 10), "60 ksi").within(None, "80 ksi"),
        usual("screw_diameter", "Screw diameter", "d", (0.16, 0.25, 0.002), "0.216 in").within(
            None, "0.25 in", AISI_S100.at("§J4")
        ),
        optional(
            "screw_shear_strength", "Nominal shear strength of the screw", "P_ss", (0.5, 4, 0.05), "kip", "not given"
        ),
        optional(
            "deck_tensile_strength", "Tensile strength of the deck", "F_su", (45, 90, 1), "ksi", "by grade"
        ).within(None, "90 ksi"),
        usual("support_tensile_strength", "Tensile strength of the support", "F_u2", (45, 80, 1), "58 ksi").within(
            None, "90 ksi"
        ),
        of="connector",
    ),
)


def connector_strength(s: Worksheet, connector: str, V_rib: Var | None) -> Var:
    """Work out the design strength of one "stud", "x-enp19", "weld" or "screw".

    `V_rib` is the shear on one rib, or None where the ribs run along the chord.
    """
    if connector == "stud":
        return _stud(s, V_rib)
    if connector == "x-enp19":
        return _x_enp19(s)
    if connector == "weld":
        return _weld(s)
    return _screw(s)


def _design_strength(s: Worksheet, strength: Expr, reference: Reference) -> Var:
    """Write the step that every kind of connector ends with."""
    return s.step(strength, "phi_Q_n", "kip", "Design strength of one connector", reference)


def _stud(s: Worksheet, V_rib: Var | None) -> Var:
    """Work out the design strength of a headed stud, and hold it to the limits of its size."""
    R_p = stud.position_factor(s, s.choice("ribs"), reversing=True)
    if V_rib is None:
        R_g = s.step(aisc.R_g_along(s.once(mean_rib_width), s.once(DeckValues)["depth"]))
    else:
        if s.choice("stud_position") == "strong":
            s.warn("Diaphragm shear reverses, so a stud is strong only if it is clear of the webs on both sides.")
        R_g = _group_factor(s, V_rib, R_p)
    Q_n = s.step(stud.stud_strength(s, R_g, R_p))
    strength = _design_strength(s, er.PHI_STUD * Q_n, er.ER_2018.at())
    stud.stud_limits(s)
    return strength


def _group_factor(s: Worksheet, V_rib: Var, R_p: Var) -> Var:
    """Work out R_g. It depends on the studs in a rib, which depend on R_g, so one stud is tried, and then two."""
    one, two, more = aisc.R_G_ACROSS
    most = s["most_per_rib"]
    phi = er.PHI_STUD
    Q_1 = s.step(stud.stud_strength(s, one, R_p), "Q_1", meaning="Strength of a stud alone in a rib")
    one_will_do = V_rib <= phi * Q_1
    with s.only_if(~one_will_do):
        Q_2 = s.step(stud.stud_strength(s, two, R_p), "Q_2", meaning="Strength of each of a pair")
    factor = cases(
        (one_will_do, one), (most <= 1, one), (V_rib <= 2 * phi * Q_2, two), (most <= 2, two), otherwise=more
    )
    return s.step(factor, "R_g", "", "Group factor", aisc.AISC_360.at("§I8.2a"))


def _x_enp19(s: Worksheet) -> Var:
    """Work out the design strength of a Hilti X-ENP19 fastener."""
    s.assume("The support's thickness is within the range of the fastener maker's report.")
    t = s.once(DeckValues)["thickness"]
    # Eq. H-1 has no term for the steel, so it is held to the decks of the report: 22 to 16 gage, Grade 50.
    s.bound("Deck thickness for Eq. H-1, least", t >= Const(0.029, "in"), SCOPE)
    s.bound("Deck thickness for Eq. H-1, most", t <= Const(0.06, "in"), SCOPE)
    s.bound("Deck grade for Eq. H-1, least", s.once(specified_yield) >= Const(50, "ksi"), SCOPE)
    s.bound("Flange thickness for the fastener, least", s["support_thickness"] >= Const(0.25, "in"), SCOPE)
    Q_n = s.step(er.P_nf(t), "Q_n")
    return _design_strength(s, er.PHI_X_ENP19 * Q_n, er.P_nf.reference)


def _deck_tensile_strength(s: Worksheet) -> Var:
    """Work out the deck's design tensile strength, which is reduced in a grade that stretches little."""
    F_y = s.once(specified_yield)
    specified = s.optional("deck_tensile_strength")
    if specified is None:
        specified = s.step(aisi.F_su(F_y))
    F_u = s.step(aisi.F_u(F_y, specified))
    with s.only_if(is_brittle(s, F_y)):
        k = s.step(members.k_ductile(F_y, s.once(DeckValues)["thickness"]))
        meaning = "Design tensile strength, reduced"
        return s.step(k * F_u, "F_u_reduced", "ksi", meaning, members.k_ductile.reference, symbol=F_u.symbol)


def _weld(s: Worksheet) -> Var:
    """Work out the design strength of an arc spot weld: the lesser of the weld metal's and the sheet's."""
    d = s["weld_diameter"]
    t = s.once(DeckValues)["thickness"]
    F_u = _deck_tensile_strength(s)
    clause = aisi.d_e.reference
    s.assume("Each weld joins one thickness of deck to the support.")
    s.require(d > 3 * t, "weld_diameter", f"{d} is too small for a weld through {t} of deck.")
    s.limit("Weld diameter, least", d >= Const(0.625, "in"), SDI.at("§3.2.C"))
    s.limit("Deck thickness without weld washers", t >= Const(0.028, "in"), SDI.at("§3.2.B"), Const(0.71, "mm"))
    s.bound("Deck thickness for a spot weld, most", t <= Const(0.15, "in"), AISI_S100.at("§J2.2"))
    s.bound("Flange thickness for a spot weld, least", s["support_thickness"] >= t, SCOPE)
    with s.only_if(is_brittle(s, s.once(specified_yield))):
        lacks = "AISI gives no weld strength in a grade that stretches less than 10 %."
        s.not_checked("Weld in this grade", lacks, members.k_ductile.reference)
    d_e = s.step(aisi.d_e(d, t))
    s.warn(
        f"The fused diameter, {d_e}, is under the 3/8 in. of AISI S100-16 §J2.2, "
        "although SDI C-2017 §3.2.C allows a 5/8 in. weld.",
        d_e < Const(0.375, "in"),
    )
    metal = s.step(aisi.P_weld(d_e, s["electrode_strength"]))
    d_a = s.step(d - t, "d_a", "in", "Average diameter of the weld", clause)
    sheet = s.step(aisi.P_sheet(t, d_a, F_u))
    phi = s.step(aisi.phi_sheet(t, d_a, F_u))
    by_metal = aisi.PHI_WELD_METAL * metal
    by_sheet = phi * sheet
    governing = cases((by_metal <= by_sheet, metal), otherwise=sheet)
    s.step(governing, "Q_n", "kip", "Nominal strength of the part that governs", clause)
    return _design_strength(s, Min(by_metal, by_sheet), clause)


def _screw(s: Worksheet) -> Var:
    """Work out the design strength of a screw in bearing and tilting, and in its own shear if that is given."""
    d = s["screw_diameter"]
    t_1 = s.once(DeckValues)["thickness"]
    t_2 = s["support_thickness"]
    F_u1 = _deck_tensile_strength(s)
    F_u2 = s["support_tensile_strength"]
    s.limit("Screw diameter, least", d >= Const(0.19, "in"), SDI.at("§3.1.D"))
    bearing = s.step(aisi.P_bear(t_1, t_2, d, F_u1, F_u2))
    with s.only_if(t_2 / t_1 < 2.5):
        tilting = s.step(aisi.P_tilt(t_2, d, F_u2, bearing))
    Q_n = s.step(aisi.P_nv(t_1, t_2, tilting, bearing), "Q_n")
    if (own := s.optional("screw_shear_strength")) is None:
        s.warn("The screw's own shear strength is not included. Give screw_shear_strength, from its maker.")
        s.leave_out("Shear of the screw itself")
    else:
        Q_n = s.step(Min(Q_n, own), "Q_least", "kip", "The lesser of the sheet and the screw", AISI_S100.at("§J4"))
    return _design_strength(s, aisi.PHI_SCREW * Q_n, aisi.P_nv.reference)


def connector_note(s: Worksheet) -> None:
    """State for the drawings the connector's size and steel, and the flange that it needs."""
    connector = s.choice("connector")
    flange = s["support_thickness"]
    if connector == "stud":
        stud_note(s, None)
        if s.plan.reads("stud_position") and s.choice("stud_position") == "strong":
            s.note("Diaphragm shear reverses, so keep that distance from the webs on both sides.")
    elif connector == "weld":
        size = s["weld_diameter"]
        electrode = s["electrode_strength"]
        s.note(f"Welds: visible diameter {size}, with {electrode} electrodes, on a flange {flange} thick.")
    elif connector == "screw":
        own = s.optional("screw_shear_strength")
        support = s["support_tensile_strength"]
        strength = "" if own is None else f", with a nominal shear strength of {own}"
        s.note(
            f"Screws: diameter {s['screw_diameter']}{strength}. "
            f"The support is {flange} thick, with a tensile strength of {support}."
        )
    else:
        s.note(f"Fasteners: Hilti X-ENP19, into a flange {flange} thick.")
    if s.plan.reads("deck_tensile_strength") and (tensile := s.optional("deck_tensile_strength")) is not None:
        s.note(f"The deck's tensile strength is at least {tensile}.")
