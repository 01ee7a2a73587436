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

_CLAUSE = SDI.at("§2.4.A.3")


def check_cantilever(s: Worksheet, a: Var, ell: Var, c: dict[str, Leaf], loads: Loads) -> tuple[Var, list[Var]]:
    """Check an overhang of length `a`, and return the moment at its root and the ratios of its checks.

    `ell` is the length between the supports behind it, and `c` has their beam coefficients.
    """
    capacity = s.once(deck_strength.strengths)
    s.section("Cantilever of the form")
    s.assume("The cantilever is fastened at both supports, and is poured after its span (SDI C-2017 §3.1.E).")
    if not s.choice("fastened"):
        s.not_checked("Form cantilever: hold-down", "A cantilever must be fastened.", SDI.at("§3.1.E"))
    moment = Max(loads.with_point * a**2 / 2 + loads.point * a, loads.uniform * a**2 / 2)
    M = s.step(moment, "M_cantilever_form", "lb-ft/ft", "Moment at its root", _CLAUSE, symbol="M_{c}")
    shear = Max(loads.with_point * a + loads.point, loads.uniform * a)
    V = s.step(shear, "V_cantilever_form", "lb/ft", "Shear at its root", _CLAUSE, symbol="V_{c}")
    behind = c["pour_end"] * loads.uniform * ell + c["moment_end"] * M / ell
    V_span = s.step(behind, "V_behind", "lb/ft", "Shear on the span's side of the root", _CLAUSE)
    V_root = s.step(Max(V, V_span), "V_root", "lb/ft", "The greater of the two", _CLAUSE)
    interaction = s.step(members.interaction(M, capacity.negative, V_root, capacity.shear), "U_c")
    ratios = [s.check("Form cantilever: bending with shear", interaction, 1, _CLAUSE, "r_{c,MV}")]
    if s.choice("web_crippling"):
        R = s.step(V + V_span, "R_cantilever", "lb/ft", "Reaction at its root", _CLAUSE)
        ratios.append(_check_crippling(s, a, R))
    ratios.append(_check_deflection(s, a, ell, c, loads.service))
    return M, ratios


def _check_crippling(s: Worksheet, a: Var, R: Var) -> Var:
    """Check the webs under the reaction `R` at the root of an overhang `a`, and return the ratio."""
    end = s.once(deck_strength.end_crippling)
    inner = s.once(deck_strength.inner_crippling)
    is_clear_of_the_end = a - s["inner_bearing"] / 2 > 1.5 * s.once(DeckValues)["web_flat"]
    strength = s.step(
        cases((is_clear_of_the_end, inner), otherwise=end),
        "R_root_available",
        "lb/ft",
        "Available reaction at its root",
        members.N_used.reference,
        note="A support well clear of the sheet's end is an inner one.",
    )
    return s.check("Form cantilever: crippling", R, strength, BEARING, "r_{c,R}")


def _check_deflection(s: Worksheet, a: Var, ell: Var, c: dict[str, Leaf], W_s: Var) -> Var:
    """Check the tip's deflection under the service load `W_s`, and return the ratio."""
    deck = s.once(DeckValues)
    I_c = s.step(Min(inertia(s), deck["inertia_negative"]), "I_least", "in^4/ft", "Lesser inertia", GEOMETRY)
    # The overhang turns its root down, and the load on the span behind turns it back up.
    root_rotation = c["moment_rotation"] * a**2 * ell / 2 - c["full_rotation"] * ell**3
    tip = Max(W_s * a * (a**3 / 8 + root_rotation) / (E_S * I_c), 0)
    sag = s.step(tip, "Delta_cantilever", "in", "Deflection at its tip, downward")
    limit = s.step(form.Delta_max_cantilever(a))
    return s.check("Form cantilever: deflection", sag, limit, DEFLECTION, r"r_{c,\Delta}")
