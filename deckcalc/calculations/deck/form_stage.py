"""The deck as a form under wet concrete: SDI C-2017 section 2.4.A."""

from typing import NamedTuple

from ...codes.aisi_s100_16 import members
from ...codes.sdi_c2017 import E_S, SDI, form
from ...core.declaring import group, optional, pick, usual
from ...core.equation import GEOMETRY, STATICS
from ...core.expr import PI, Const, Expr, Leaf, Var
from ...core.functions import Max, Min, cases
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from . import deck_strength, fill, spans
from .properties import DeckValues

CONSTRUCTION = "Construction"
PONDING = pick("ponding", "Ponding", {"allowance": "By an allowance", "solved": "Solved from the deflection"}).having(
    group=CONSTRUCTION
)
PONDING_ALLOWANCE, CREW, CREW_POINT, BARE_DECK_LOAD, STORED_LOAD = group(
    CONSTRUCTION,
    usual("ponding_allowance", "Ponding allowance", "W_p", (0, 15, 0.5), "0 psf").as_load(
        "Choose ponding = allowance."
    ),
    usual("construction_load", "Crew, with wet concrete", "W_lc", (0, 100, 5), "20 psf").as_load(),
    usual("construction_point_load", "Concentrated crew load", "P_lc", (0, 500, 10), "150 plf").as_load(),
    usual("bare_deck_load", "Load on the bare deck", "W_cdl", (0, 150, 5), "50 psf").as_load(),
    optional("stored_load", "Stored on the bare deck", "W_st", (0, 200, 5), "psf", "nothing").as_load(),
)
POUR_INPUTS: list[Input] = [
    PONDING_ALLOWANCE,
    CREW,
    CREW_POINT,
    BARE_DECK_LOAD,
    STORED_LOAD,
    *deck_strength.BEARING_INPUTS,
]
FORM_INPUTS = [PONDING, *POUR_INPUTS]
STRENGTH, DEFLECTION, BEARING = SDI.at("§2.4.A.2"), SDI.at("§2.4.A.5"), SDI.at("§2.4.A.6")
ANY_LENGTH = (Const(0.1, "in"), Const(100, "ft"))


class Loads(NamedTuple):
    """`uniform` acts alone. `beside` acts with `point`. `service` deflects the deck."""

    uniform: Var
    beside: Var
    point: Var
    service: Var


class Layout(NamedTuple):
    """The deck's length between supports, and the ratios of the checks of its spans and its cantilever."""

    length: Var
    ratios: dict[str, Var]
    cantilever: list[Var]


def wet_slab(s: Worksheet) -> Var:
    """The opening section. Returns the weight of the concrete."""
    s.once(fill.heading)
    s.once(fill.sdi_cover)
    s.once(fill.slab_weight)
    return s.once(fill.concrete_weight)


def form_stage(s: Worksheet) -> None:
    """Check the deck as it will be built, and find the longest span that needs no shores."""
    s.once(wet_slab)
    s.assume("The span given serves as the form's clear span, which is safe if it is between centers.")
    s.assume("The supports do not deflect. Concrete that fills their sag must be allowed for.")
    s.leave_out("The deck's fasteners", *["The shores themselves"] * bool(s.choice("shores")))
    shores = s.choice("shores")
    s.once(deck_strength.strengths)
    if deck_strength.checks_crippling(s):
        s.once(deck_strength.end_crippling)
        if shores or s.choice("span_count") > 1 or spans.cantilever(s) is not None:
            s.once(deck_strength.inner_crippling)
    s.section("Loads on the form")
    with s.while_wet():
        layout = check_form(s, between_supports(s, shores), shores, s.choice("span_count"))
    if shores:
        with s.aside("unshored"):
            layout = check_form(s, between_supports(s, 0), 0, s.choice("span_count"))
    s.section("Longest span without shores")
    _longest_unshored(s, layout)


def between_supports(s: Worksheet, shores: int) -> Var:
    """The longest length that the form spans."""
    L = s.once(spans.longest)
    return s.step(L / (shores + 1) if shores else L, "ell", "ft", "Length between the form's supports", GEOMETRY)


def _construction_loads(s: Worksheet) -> tuple[Var, Var]:
    """The load on the bare deck, and the concentrated load."""
    W_cdl, P_lc, method = s["bare_deck_load"], s["construction_point_load"], s.choice("method")
    s.limit("Uniform construction load, least", s["construction_load"] >= form.LEAST_W_LC, STRENGTH)
    s.limit("Concentrated construction load, least", P_lc >= form.LEAST_P_LC, STRENGTH)
    s.limit("Load on the bare deck, least", W_cdl >= form.LEAST_W_CDL, STRENGTH)
    if (stored := s.optional("stored_load")) is not None:
        s.assume("Stored material covers whole spans, and is cleared before the concrete is placed.")
        W_cdl = s.step(W_cdl + stored, "W_cdl_stored", "psf", "With the stored material", SDI.at("§2.4.A.4.a"))
    bare = s.step(form.COMBINATIONS[method][2](s.once(DeckValues)["weight"], W_cdl))
    return bare, s.step(form.point_lrfd(P_lc), "P_form") if method == "LRFD" else P_lc


def _inertia(s: Worksheet) -> Var:
    return s.once(DeckValues)["inertia_positive"]


def _ponded(s: Worksheet, ell: Var, c: Leaf, ratios: dict[str, Var]) -> Var:
    """The weight of the concrete that fills the deck's sag."""
    if not fill.solves_ponding(s):
        return s["ponding_allowance"]
    density, I_d = s["concrete_density"], _inertia(s)
    shape = Const(8) / PI**2
    growth = s.step(
        shape * density * (c * ell**4 / (E_S * I_d)),
        "PF",
        "",
        "Sag added by each unit of sag",
        note="The ponded concrete follows a half sine wave. 8/π² of its peak, spread evenly, makes the same moment.",
    )
    ratios["ponding"] = s.check("Ponding stability", growth, 1, STATICS, "r_{p}")
    extra = s.once(fill.slab_weight) * (growth / Max(1 - growth, 0.01))
    return s.step(extra, "W_p", "psf", "Ponded concrete, once the sag has settled")


def _loads(s: Worksheet, ell: Var, c: Leaf, ratios: dict[str, Var]) -> Loads:
    wet, beside, _ = form.COMBINATIONS[s.choice("method")]
    W_dd, W_p = s.once(DeckValues)["weight"], _ponded(s, ell, c, ratios)
    W_dc = s.step(s.once(fill.concrete_weight) + W_p, "W_dc_p", "psf", "Concrete, with ponding")
    bare, point = s.once(_construction_loads)
    W_wet = s.step(wet(W_dc, W_dd, s["construction_load"]))
    uniform = s.step(Max(W_wet, bare), "W_2", "psf", "Greatest uniform load", STRENGTH)
    W_1 = s.step(beside(W_dc, W_dd))
    if s.choice("method") == "ASD":
        return Loads(uniform, W_1, point, W_1)
    return Loads(uniform, W_1, point, s.step(W_dc + W_dd, "W_s", "psf", "Load that deflects the deck", DEFLECTION))


def _coefficients(s: Worksheet, shores: int, count: int) -> dict[str, Leaf]:
    """Those that this layout needs."""
    parts = count * (shores + 1)
    names = ["point_sag", "pour_sag", "pour_shear", "pour_end", "deflection", "sagging_span"]
    if parts > 1:
        names += ["pour_hog", "pour_inner"]
    if not spans.are_equal(s):
        names += ["point_hog", "point_shear", "point_end", "point_inner", "pour_uplift"]
    if spans.cantilever(s) is not None:
        names += ["full_rotation", "moment_rotation", "moment_end"]
        names += ["moment_sag", "moment_hog", "moment_inner", "moment_far_end", "moment_deflection"] * (parts > 1)
    held = deck_strength.is_held(s, parts)
    return spans.coefficients(s, names, shores=shores, count=count, held=held, appendix_1=True)


def check_form(s: Worksheet, ell: Var, shores: int, count: int) -> Layout:
    """Every check of sheets that cover `count` spans, with these rows of shores in each."""
    c, ratios = _coefficients(s, shores, count), dict[str, Var]()
    W, a_c = _loads(s, ell, c["deflection"], ratios), spans.cantilever(s)
    overhang, of_cantilever = (None, []) if a_c is None else _cantilever(s, a_c, ell, c, W)
    capacity = s.once(deck_strength.strengths)

    def check(name: str, demand: Var, strength: Var | float, symbol: str) -> None:
        clause = BEARING if "crippling" in name else DEFLECTION if "deflection" in name else STRENGTH
        ratios[name] = s.check(f"Form: {name}", demand, strength, clause, f"r_{{{symbol}}}")

    def at_support(effect: str, name: str, meaning: str) -> Var:
        P = c[f"point_{effect}"] * W.point if f"point_{effect}" in c else W.point
        return s.step(form.R(c[f"pour_{effect}"], W.beside, ell, P, W.uniform), name, meaning=meaning)

    def with_cantilever(effect: Var, coefficient: str, name: str, per_length: bool = False) -> Var:
        """A cantilever's moment changes sign from span to span, so somewhere it adds to each effect."""
        share = c.get(coefficient)
        if overhang is None or share is None or (isinstance(share, Const) and not share.size):
            return effect
        added = share * overhang
        if per_length:  # of the span as given, which a search for the longest one leaves alone
            added = (shores + 1) * added / s.once(spans.longest) if shores else added / s.once(spans.longest)
        return s.step(effect + added, name, effect.unit, "With the cantilever's share")

    s.section("Strength of the form")
    M_pos = s.step(form.M_pos(c["point_sag"], W.point, ell, c["pour_sag"], W.beside, W.uniform))
    check("positive moment", with_cantilever(M_pos, "moment_sag", "M_pos_c"), capacity.positive, "M+")
    V_most = at_support("shear", "V_form", "Shear in the deck")
    check("shear", V_most, capacity.shear, "V")
    if "pour_hog" in c:
        M_neg = s.step(form.M_neg(c["pour_hog"], W.uniform, ell), "M_neg_form")
        V = s.step(c["pour_shear"] * W.uniform * ell, "V_with_M", "lb/ft", "Shear that acts with it")
        if "point_hog" in c:
            beside = c["point_hog"] * W.point * ell + c["pour_hog"] * W.beside * ell**2
            M_neg = s.step(Max(M_neg, beside), "M_neg_P", "lb-ft/ft", "Or with the concentrated load")
            V = V_most
        M_neg = with_cantilever(M_neg, "moment_hog", "M_neg_c")
        check("negative moment", M_neg, capacity.negative, "M-")
        both = s.step(members.interaction(M_neg, capacity.negative, V, capacity.shear), symbol="U")
        check("bending with shear", both, 1, "MV")
    R_end = at_support("end", "R_end", "Reaction at an end support")
    reactions = {"end": with_cantilever(R_end, "moment_far_end", "R_end_c", per_length=True)}
    if "pour_inner" in c:
        R_inner = at_support("inner", "R_inner", "Reaction at an inner support")
        reactions["inner"] = with_cantilever(R_inner, "moment_inner", "R_inner_c", per_length=True)
    kind = "factored" if s.choice("method") == "LRFD" else "service"
    if shores:
        s.finding(
            f"Each row of shores carries up to {reactions['inner']} ({kind}). "
            "Keep it until the concrete has 75 % of its strength (SDI C-2017 §3.1.A)."
        )
    for where, reaction in reactions.items() if s.choice("web_crippling") else ():
        part = deck_strength.end_crippling if where == "end" else deck_strength.inner_crippling
        check(f"{where} crippling", reaction, s.once(part), f"R{where[0]}")
    if "pour_uplift" in c and s.choice("fastened"):
        with s.only_if(c["pour_uplift"] > spans.USUAL_UPLIFT):
            pull = s.step(c["pour_uplift"] * W.uniform * ell, "R_uplift", "lb/ft", "Greatest pull on a support")
            s.warn(f"A long span lifts a short one. The deck's fasteners must hold down {pull} ({kind}).")

    s.section("Deflection of the form")
    sag = s.step(form.Delta(c["deflection"], W.service, ell, _inertia(s)), "Delta_form")
    if a_c is not None and "moment_deflection" in c:
        bent = c["moment_deflection"] * W.service * a_c**2 * ell**2 / (2 * E_S * _inertia(s))
        sag = s.step(sag + bent, "Delta_c", "in", "With the cantilever's share")
    limited: Expr = ell if isinstance(c["sagging_span"], Const) else c["sagging_span"] * ell
    check("deflection", sag, s.step(form.Delta_max(limited), "Delta_form_max"), r"\Delta")
    advice = "" if fill.solves_ponding(s) else " Allow for the extra concrete, or shore the deck."
    s.warn(f"The deck sags {sag}, more than ½ in., so ponding matters.{advice}", sag > Const(0.5, "in"))
    s.sketch(
        "beam",
        "The form with every span loaded and held down",
        spans=tuple(spans.lengths(s)),
        shores=shores,
        load=W.uniform,
        service=W.service,
        modulus=E_S,
        inertia=_inertia(s),
        overhang=0 if a_c is None else a_c,
    )
    return Layout(ell, ratios, of_cantilever)


def _cantilever(s: Worksheet, a: Var, ell: Var, c: dict[str, Leaf], W: Loads) -> tuple[Var, list[Var]]:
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
    I_c = s.step(Min(_inertia(s), deck["inertia_negative"]), "I_least", "in^4/ft", "Lesser inertia", GEOMETRY)
    turn = c["moment_rotation"] * a**2 * ell / 2 - c["full_rotation"] * ell**3
    tip = Max(W.service * a * (a**3 / 8 + turn) / (E_S * I_c), 0)
    sag = s.step(tip, "Delta_cantilever", "in", "Deflection at its tip, downward")
    most = s.step(form.Delta_max_cantilever(a))
    return M, [*ratios, s.check("Form cantilever: deflection", sag, most, DEFLECTION, r"r_{c,\Delta}")]


def _longest_unshored(s: Worksheet, layout: Layout) -> None:
    worst = Max(*layout.ratios.values())
    if s.optional("cantilever") is not None:
        s.warn("The longest unshored span leaves out the cantilever's own checks. Try that span to see them.")
    L = s.seek(
        Var("L_unshored", "in", "Longest span without shores"),
        layout.length,
        ANY_LENGTH,
        worst,
        1,
        SDI.at("§2.4.A"),
        "Each r is the ratio of one of the form's checks at that span. Unequal spans keep their proportions.",
    )
    s.headline(L)
    for name, ratio in layout.ratios.items():
        s.finding(f"Without shores the deck can span {L:ft}, and {name} governs.", s.at_solution(L, ratio) >= 1)
