"""The design strength of one connector between a deck-slab and a chord."""

from collections.abc import Callable

from ...codes import aisc_360 as aisc
from ...codes import iapmo_er2018 as er
from ...codes.aisi_s100_16 import connections as aisi
from ...codes.sdi_c2017 import SDI
from ...core.equation import Reference
from ...core.expr import Const, Expr, Min, Var, cases
from ...core.inputs import Number
from ...core.worksheet import Worksheet
from . import studs
from .deck import DeckValues, mean_rib_width, specified_yield

CONNECTOR = "Connector"
CONNECTOR_INPUTS = [
    *(declared.having(group=CONNECTOR) for declared in studs.STUD_INPUTS),
    Number(
        "weld_diameter", "Visible weld diameter", "d", "in", (0.5, 1, 0.125),
        default="5/8 in", group=CONNECTOR,
    ),
    Number(
        "electrode_strength", "Electrode strength", "F_xx", "ksi", (60, 80, 10),
        default="60 ksi", group=CONNECTOR,
    ),
    Number(
        "screw_diameter", "Screw diameter", "d", "in", (0.16, 0.25, 0.002),
        default="0.216 in", group=CONNECTOR,
    ),
    Number(
        "deck_tensile_strength", "Tensile strength of the deck", "F_su", "ksi", (45, 90, 1),
        default=None, blank="by grade", group=CONNECTOR,
    ),
    Number(
        "support_tensile_strength", "Tensile strength of the support", "F_u2", "ksi", (45, 80, 1),
        default="58 ksi", group=CONNECTOR,
    ),
]  # fmt: skip


def _design_strength(s: Worksheet, strength: Expr, reference: Reference) -> Var:
    return s.step(strength, "phi_Q_n", "kip", "Design strength of one connector", reference)


def _stud(s: Worksheet, V_rib: Var | None) -> Var:
    R_p = studs.position_factor(s, s.choice("ribs"))
    if V_rib is not None and s.choice("stud_position") == "strong":
        s.warn("Diaphragm shear reverses, and a stud in the strong position one way is weak the other way.")
    if V_rib is None:
        R_g = s.step(aisc.R_g_along(s.once(mean_rib_width), s.once(DeckValues)["depth"]))
    else:
        R_g = _group_factor(s, V_rib, R_p)
    Q_n = s.step(studs.stud_strength(s, R_g, R_p))
    strength = _design_strength(s, er.PHI_STUD * Q_n, er.ER_2018.at())
    studs.stud_limits(s)
    return strength


def _group_factor(s: Worksheet, V_rib: Var, R_p: Var) -> Var:
    """R_g depends on the studs in a rib, which depend on R_g: try one, then two."""
    one, two, more = aisc.R_G_ACROSS
    most, phi = s["most_per_rib"], er.PHI_STUD
    Q_1 = s.step(studs.stud_strength(s, one, R_p), "Q_1", meaning="Strength of a stud alone in a rib")
    one_will_do = V_rib <= phi * Q_1
    with s.only_if(~one_will_do):
        Q_2 = s.step(studs.stud_strength(s, two, R_p), "Q_2", meaning="Strength of each of a pair")
    factor = cases(
        (one_will_do, one), (most <= 1, one), (V_rib <= 2 * phi * Q_2, two), (most <= 2, two),
        otherwise=more,
    )  # fmt: skip
    return s.step(factor, "R_g", "", "Group factor", aisc.AISC_360.at("§I8.2a"))


def _x_enp19(s: Worksheet, _: Var | None) -> Var:
    s.assume("The support's thickness is within the range of the fastener maker's report.")
    Q_n = s.step(er.P_nf(s.once(DeckValues)["thickness"]), "Q_n")
    return _design_strength(s, er.PHI_X_ENP19 * Q_n, er.P_nf.reference)


def _deck_strength(s: Worksheet) -> Var:
    F_y, specified = s.once(specified_yield), s.optional("deck_tensile_strength")
    if specified is None:
        specified = s.step(aisi.F_su(F_y))
    return s.step(aisi.F_u(F_y, specified))


def _weld(s: Worksheet, _: Var | None) -> Var:
    d, t, F_u = s["weld_diameter"], s.once(DeckValues)["thickness"], _deck_strength(s)
    clause = aisi.d_e.reference
    s.assume("Each weld joins one thickness of deck to the support.")
    s.require(d > 3 * t, "weld_diameter", f"{d} is too small for a weld through {t} of deck.")
    s.limit("Weld diameter, least", d >= Const(0.625, "in"), SDI.at("§3.2.C"))
    s.limit("Deck thickness without weld washers", t >= Const(0.028, "in"), SDI.at("§3.2.B"))
    metal = s.step(aisi.P_weld(s.step(aisi.d_e(d, t)), s["electrode_strength"]))
    d_a = s.step(d - t, "d_a", "in", "Average diameter of the weld", clause)
    sheet, phi = s.step(aisi.P_sheet(t, d_a, F_u)), s.step(aisi.phi_sheet(t, d_a, F_u))
    by_metal, by_sheet = aisi.PHI_WELD_METAL * metal, phi * sheet
    governing = cases((by_metal <= by_sheet, metal), otherwise=sheet)
    s.step(governing, "Q_n", "kip", "Nominal strength of the part that governs", clause)
    return _design_strength(s, Min(by_metal, by_sheet), clause)


def _screw(s: Worksheet, _: Var | None) -> Var:
    d, t_1, t_2 = s["screw_diameter"], s.once(DeckValues)["thickness"], s["support_thickness"]
    F_u1, F_u2 = _deck_strength(s), s["support_tensile_strength"]
    s.warn("The screw's own shear strength is not included. Take it from the screw's maker.")
    s.limit("Screw diameter, least", d >= Const(0.19, "in"), SDI.at("§3.1.D"))
    bearing = s.step(aisi.P_bear(t_1, t_2, d, F_u1, F_u2))
    with s.only_if(t_2 / t_1 < 2.5):
        tilting = s.step(aisi.P_tilt(t_2, d, F_u2, bearing))
    Q_n = s.step(aisi.P_nv(t_1, t_2, tilting, bearing), "Q_n")
    return _design_strength(s, aisi.PHI_SCREW * Q_n, aisi.P_nv.reference)


# Each takes the shear on one rib, where the ribs cross the chord.
STRENGTHS: dict[str, Callable[[Worksheet, Var | None], Var]] = {
    "stud": _stud,
    "x-enp19": _x_enp19,
    "weld": _weld,
    "screw": _screw,
}
