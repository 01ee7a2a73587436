"""The deck as a form under wet concrete: SDI C-2017 section 2.4.A."""

from typing import NamedTuple

from ...codes.aisi_s100_16 import members
from ...codes.sdi_c2017 import E_S, SDI, form
from ...core.equation import GEOMETRY, STATICS
from ...core.expr import PI, Const, Expr, Leaf, Max, Min, Var
from ...core.inputs import Choice, Number
from ...core.worksheet import Worksheet
from . import deck_strength, slab, spans
from .deck import DeckValues

_GROUP = "Construction"
FORM_INPUTS = [
    Choice(
        "ponding", "Ponding", {"allowance": "By an allowance", "solved": "Solved from the deflection"},
        default="allowance", group=_GROUP,
    ),
    Number(
        "ponding_allowance", "Ponding allowance", "W_p", "psf", (0, 15, 0.5), default="0 psf", group=_GROUP,
    ),
    Number(
        "construction_load", "Crew, with wet concrete", "W_lc", "psf", (0, 100, 5), default="20 psf",
        group=_GROUP,
    ),
    Number(
        "construction_point_load", "Concentrated crew load", "P_lc", "plf", (0, 500, 10), default="150 plf",
        group=_GROUP,
    ),
    Number(
        "bare_deck_load", "Load on the bare deck", "W_cdl", "psf", (0, 150, 5), default="50 psf",
        group=_GROUP,
    ),
    Number(
        "stored_load", "Stored on the bare deck", "W_st", "psf", (0, 200, 5), default=None, blank="nothing",
        group=_GROUP
    ),
    *deck_strength.BEARING_INPUTS,
]  # fmt: skip
_SPAN_TERMS = ("point_sag", "pour_sag", "pour_shear", "end_reaction", "deflection", "sagging_span")
_CANTILEVER_TERMS = ("load_rotation", "moment_rotation", "moment_reaction", "moment_hog")
STRENGTH, DEFLECTION, BEARING = SDI.at("§2.4.A.2"), SDI.at("§2.4.A.5"), SDI.at("§2.4.A.6")


class Loads(NamedTuple):
    """`uniform` acts alone. `beside` acts with `point`. `service` deflects the deck."""

    uniform: Var
    beside: Var
    point: Var
    service: Var


class Layout(NamedTuple):
    """The deck's length between supports, and the ratio of each check that depends on it."""

    length: Var
    ratios: dict[str, Var]


def wet_slab(s: Worksheet) -> Var:
    """The opening section. Returns the weight of the concrete."""
    s.once(slab.heading)
    s.once(slab.sdi_cover)
    s.once(slab.slab_weight)
    return s.once(slab.concrete_weight)


def form_stage(s: Worksheet) -> None:
    """Check the deck as it will be built, and find the longest span that needs no shores."""
    s.once(wet_slab)
    s.assume("The span given serves as the form's clear span, which is safe if it is between centers.")
    s.assume("The supports do not deflect. Concrete that fills their sag must be allowed for.")
    shores = s.choice("shores")
    s.once(deck_strength.strengths)
    if deck_strength.checks_crippling(s):
        s.once(deck_strength.end_crippling)
        if shores or s.choice("span_count") > 1:
            s.once(deck_strength.inner_crippling)
    layout = _check(s, shores)
    if shores:
        with s.aside("unshored"):
            layout = _check(s, 0)
    s.section("Longest span without shores")
    _longest_unshored(s, layout)


def _construction_loads(s: Worksheet) -> tuple[Var, Var]:
    """The load on the bare deck, and the concentrated load."""
    W_cdl, P_lc, method = s["bare_deck_load"], s["construction_point_load"], s.choice("method")
    s.limit("Uniform construction load, least", s["construction_load"] >= form.LEAST_W_LC, STRENGTH)
    s.limit("Concentrated construction load, least", P_lc >= form.LEAST_P_LC, STRENGTH)
    s.limit("Load on the bare deck, least", W_cdl >= form.LEAST_W_CDL, STRENGTH)
    if (stored := s.optional("stored_load")) is not None:
        s.assume("Stored material covers whole spans, and is cleared before the concrete is placed.")
        W_cdl = s.step(
            W_cdl + stored, "W_cdl_stored", "psf", "With the stored material", SDI.at("§2.4.A.4.a")
        )
    bare = s.step(form.COMBINATIONS[method][2](s.once(DeckValues)["weight"], W_cdl))
    return bare, s.step(form.point_lrfd(P_lc), "P_form") if method == "LRFD" else P_lc


def _inertia(s: Worksheet) -> Var:
    return s.once(DeckValues)["inertia_positive"]


def _ponded(s: Worksheet, ell: Var, c: Leaf, ratios: dict[str, Var]) -> Var:
    """The weight of the concrete that fills the deck's sag."""
    if s.choice("ponding") == "allowance":
        return s["ponding_allowance"]
    density, I_d = s["concrete_density"], _inertia(s)
    shape = Const(8) / PI**2
    growth = s.step(
        shape * density * (c * ell**4 / (E_S * I_d)), "PF", "", "Sag added by each unit of sag",
        note="The ponded concrete follows a half sine wave. 8/π² of its peak, spread evenly, makes the "
        "same moment.",
    )  # fmt: skip
    ratios["ponding"] = s.check("Ponding stability", growth, 1, STATICS, "r_{p}")
    extra = s.once(slab.slab_weight) * (growth / Max(1 - growth, 0.01))
    return s.step(extra, "W_p", "psf", "Ponded concrete, once the sag has settled")


def _loads(s: Worksheet, ell: Var, c: Leaf, ratios: dict[str, Var]) -> Loads:
    wet, beside, _ = form.COMBINATIONS[s.choice("method")]
    W_dd, W_p = s.once(DeckValues)["weight"], _ponded(s, ell, c, ratios)
    W_dc = s.step(s.once(slab.concrete_weight) + W_p, "W_dc_p", "psf", "Concrete, with ponding")
    bare, point = s.once(_construction_loads)
    W_wet = s.step(wet(W_dc, W_dd, s["construction_load"]))
    uniform = s.step(Max(W_wet, bare), "W_2", "psf", "Greatest uniform load", STRENGTH)
    W_1 = s.step(beside(W_dc, W_dd))
    if s.choice("method") == "ASD":
        return Loads(uniform, W_1, point, W_1)
    return Loads(
        uniform, W_1, point, s.step(W_dc + W_dd, "W_s", "psf", "Load that deflects the deck", DEFLECTION)
    )


def _check(s: Worksheet, shores: int) -> Layout:
    several, a_c = bool(shores) or s.choice("span_count") > 1, s.optional("cantilever")
    s.section("Loads on the form")
    L = s.once(spans.longest)
    ell = s.step(
        L / (shores + 1) if shores else L, "ell", "ft", "Length between the form's supports", GEOMETRY
    )
    names = _SPAN_TERMS + ("pour_hog", "inner_reaction") * several + _CANTILEVER_TERMS * (a_c is not None)
    c, ratios = spans.coefficients(s, names, shores), dict[str, Var]()
    W = _loads(s, ell, c["deflection"], ratios)
    overhang = None if a_c is None else _cantilever(s, a_c, ell, c, W)
    capacity = s.once(deck_strength.strengths)

    def check(name: str, demand: Var, strength: Var | float, symbol: str) -> None:
        clause = BEARING if "crippling" in name else DEFLECTION if "deflection" in name else STRENGTH
        ratios[name] = s.check(f"Form: {name}", demand, strength, clause, f"r_{{{symbol}}}")

    def at_support(coefficient: str, name: str, meaning: str) -> Var:
        return s.step(form.R(c[coefficient], W.beside, ell, W.point, W.uniform), name, meaning=meaning)

    s.section("Strength of the form")
    M_pos = s.step(form.M_pos(c["point_sag"], W.point, ell, c["pour_sag"], W.beside, W.uniform))
    check("positive moment", M_pos, capacity.positive, "M+")
    check("shear", at_support("pour_shear", "V_form", "Shear in the deck"), capacity.shear, "V")
    if several:
        M_neg = s.step(form.M_neg(c["pour_hog"], W.uniform, ell), "M_neg_form")
        if overhang is not None:
            M_neg = s.step(
                M_neg + c["moment_hog"] * overhang, "M_neg_c", "lb-ft/ft", "With the cantilever's share"
            )
        check("negative moment", M_neg, capacity.negative, "M-")
        V = s.step(c["pour_shear"] * W.uniform * ell, "V_with_M", "lb/ft", "Shear that acts with it")
        both = s.step(members.interaction(M_neg, capacity.negative, V, capacity.shear), symbol="U")
        check("bending with shear", both, 1, "MV")
    reactions = {"end": at_support("end_reaction", "R_end", "Reaction at an end support")}
    if several:
        reactions["inner"] = at_support("inner_reaction", "R_inner", "Reaction at an inner support")
    if shores:
        kind = "factored" if s.choice("method") == "LRFD" else "service"
        s.finding(
            f"Each row of shores carries up to {reactions['inner']} ({kind}). "
            "Keep it until the concrete has 75 % of its strength (SDI C-2017 §3.1.A)."
        )
    for where, reaction in reactions.items() if s.choice("web_crippling") else ():
        part = deck_strength.end_crippling if where == "end" else deck_strength.inner_crippling
        check(f"{where} crippling", reaction, s.once(part), f"R{where[0]}")

    s.section("Deflection of the form")
    sag = s.step(form.Delta(c["deflection"], W.service, ell, _inertia(s)), "Delta_form")
    limited: Expr = ell if isinstance(c["sagging_span"], Const) else c["sagging_span"] * ell
    check("deflection", sag, s.step(form.Delta_max(limited), "Delta_form_max"), r"\Delta")
    advice = "" if s.choice("ponding") == "solved" else " Allow for the extra concrete, or shore the deck."
    s.warn(f"The deck sags {sag}, more than ½ in., so ponding matters.{advice}", sag > Const(0.5, "in"))
    s.sketch(
        "beam", "The form with every span loaded", spans=tuple(spans.lengths(s)), shores=shores,
        load=W.uniform,
        service=W.service, modulus=E_S, inertia=_inertia(s), overhang=0 if a_c is None else a_c,
    )  # fmt: skip
    return Layout(ell, ratios)


def _cantilever(s: Worksheet, a: Var, ell: Var, c: dict[str, Leaf], W: Loads) -> Var:
    """Check the overhang, and return its moment."""
    capacity, clause = s.once(deck_strength.strengths), SDI.at("§2.4.A.3")
    s.section("Cantilever of the form")
    s.assume("The cantilever is fastened at both supports, and is poured after its span (SDI C-2017 §3.1.E).")
    moment = Max(W.beside * a**2 / 2 + W.point * a, W.uniform * a**2 / 2)
    M = s.step(moment, "M_cantilever_form", "lb-ft/ft", "Moment at its root", clause, symbol="M_{c}")
    shear = Max(W.beside * a + W.point, W.uniform * a)
    V = s.step(shear, "V_cantilever_form", "lb/ft", "Shear at its root", clause, symbol="V_{c}")
    behind = c["end_reaction"] * W.uniform * ell + c["moment_reaction"] * M / ell
    V_span = s.step(behind, "V_behind", "lb/ft", "Shear on the span's side of the root", clause)
    worst = s.step(Max(V, V_span), "V_root", "lb/ft", "The greater of the two", clause)
    both = s.step(members.interaction(M, capacity.negative, worst, capacity.shear), "U_c")
    s.check("Form cantilever: bending with shear", both, 1, clause)
    if s.choice("web_crippling"):
        R = s.step(
            V + V_span, "R_cantilever", "lb/ft", "Reaction at its root", clause,
            note="It is set against the end strength, which is the lower one, however long the overhang.",
        )  # fmt: skip
        s.check("Form cantilever: crippling", R, s.once(deck_strength.end_crippling), BEARING)
    deck = s.once(DeckValues)
    I_c = s.step(Min(_inertia(s), deck["inertia_negative"]), "I_least", "in^4/ft", "Lesser inertia", GEOMETRY)
    turn = c["moment_rotation"] * a**2 * ell / 2 - c["load_rotation"] * ell**3
    tip = Max(W.service * a * (a**3 / 8 + turn) / (E_S * I_c), 0)
    sag = s.step(tip, "Delta_cantilever", "in", "Deflection at its tip, downward")
    s.check("Form cantilever: deflection", sag, s.step(form.Delta_max_cantilever(a)), DEFLECTION)
    return M


def _longest_unshored(s: Worksheet, layout: Layout) -> None:
    worst = Max(*layout.ratios.values())
    if s.optional("cantilever") is not None:
        s.warn("The longest unshored span leaves out the cantilever's own checks. Try that span to see them.")
    L = s.seek(
        Var("L_unshored", "in", "Longest span without shores"), layout.length,
        (Const(0.1, "in"), Const(100, "ft")), worst, 1, SDI.at("§2.4.A"),
        "Each r is the ratio of one of the form's checks at that span. Unequal spans keep their proportions.",
    )  # fmt: skip
    s.headline(L)
    for name, ratio in layout.ratios.items():
        s.finding(
            f"Without shores the deck can span {L:ft}, and {name} governs.", s.at_solution(L, ratio) >= 1
        )
