"""The overhang of a form: SDI C-2017 section 2.4.A.3."""

from ...codes.aisi_s100_16 import members
from ...codes.sdi_c2017 import E_S, SDI, form
from ...core.equation import GEOMETRY
from ...core.expr import Leaf, Var
from ...core.functions import Max, Min, cases
from ...core.worksheet import Worksheet
from . import deck_strength
from .form_loads import BEARING, DEFLECTION, Loads, inertia
from .properties import DeckValues


def check_cantilever(s: Worksheet, a: Var, ell: Var, c: dict[str, Leaf], W: Loads) -> tuple[Var, list[Var]]:
    """Check the overhang. Returns its moment, and the ratios."""
    capacity, clause = s.once(deck_strength.strengths), SDI.at("§2.4.A.3")
    s.section("Cantilever of the form")
    s.assume("The cantilever is fastened at both supports, and is poured after its span (SDI C-2017 §3.1.E).")
    if not s.choice("fastened"):
        s.not_checked("Form cantilever: hold-down", "A cantilever must be fastened.", SDI.at("§3.1.E"))
    moment = Max(W.beside * a**2 / 2 + W.point * a, W.uniform * a**2 / 2)
    M = s.step(moment, "M_cantilever_form", "lb-ft/ft", "Moment at its root", clause, symbol="M_{c}")
    shear = Max(W.beside * a + W.point, W.uniform * a)
    V = s.step(shear, "V_cantilever_form", "lb/ft", "Shear at its root", clause, symbol="V_{c}")
    behind = c["pour_end"] * W.uniform * ell + c["moment_end"] * M / ell
    V_span = s.step(behind, "V_behind", "lb/ft", "Shear on the span's side of the root", clause)
    worst = s.step(Max(V, V_span), "V_root", "lb/ft", "The greater of the two", clause)
    both = s.step(members.interaction(M, capacity.negative, worst, capacity.shear), "U_c")
    ratios = [s.check("Form cantilever: bending with shear", both, 1, clause, "r_{c,MV}")]
    if s.choice("web_crippling"):
        R = s.step(V + V_span, "R_cantilever", "lb/ft", "Reaction at its root", clause)
        end, inner = s.once(deck_strength.end_crippling), s.once(deck_strength.inner_crippling)
        clear = a - s["inner_bearing"] / 2 > 1.5 * s.once(DeckValues)["web_flat"]
        strength = s.step(
            cases((clear, inner), otherwise=end),
            "R_root_available",
            "lb/ft",
            "Available reaction at its root",
            members.N_used.reference,
            note="A support well clear of the sheet's end is an inner one.",
        )
        ratios.append(s.check("Form cantilever: crippling", R, strength, BEARING, "r_{c,R}"))
    deck = s.once(DeckValues)
    I_c = s.step(Min(inertia(s), deck["inertia_negative"]), "I_least", "in^4/ft", "Lesser inertia", GEOMETRY)
    turn = c["moment_rotation"] * a**2 * ell / 2 - c["full_rotation"] * ell**3
    tip = Max(W.service * a * (a**3 / 8 + turn) / (E_S * I_c), 0)
    sag = s.step(tip, "Delta_cantilever", "in", "Deflection at its tip, downward")
    most = s.step(form.Delta_max_cantilever(a))
    return M, [*ratios, s.check("Form cantilever: deflection", sag, most, DEFLECTION, r"r_{c,\Delta}")]
