"""Bare steel deck as a roof."""

from ..codes.aisi_s100_16 import E, members
from ..codes.asce_7_16 import UPLIFT, combination
from ..core.calculation import calculation
from ..core.equation import STATICS
from ..core.expr import Var
from ..core.inputs import Number
from ..core.worksheet import Worksheet
from .parts import deck_strength, inputs, spans
from .parts.deck import DeckValues, deck_inputs
from .parts.uniform import LIVE_DEFLECTION_LIMIT

INPUTS = [
    *spans.span_inputs("6 ft", 3),
    *(each.having(group="Deck") for each in deck_inputs("generic-roof-1.5")),
    inputs.METHOD,
    inputs.DEAD_LOAD,
    inputs.LIVE_LOAD.having(meaning="Roof live or snow load", default="20 psf", slider=(0, 150, 1)),
    Number(
        "uplift", "Wind uplift, strength level", "W", "psf", (0, 150, 1), default=None, blank="none",
        group=inputs.LOADS,
    ),
    Number(
        "maintenance_load", "Concentrated load", "P", "plf", (0, 500, 10), default="200 plf",
        group=inputs.LOADS,
    ),
    LIVE_DEFLECTION_LIMIT.having(default=240),
    *deck_strength.BEARING_INPUTS,
]  # fmt: skip
_TERMS = (
    "full_sag",
    "full_hog",
    "full_shear",
    "point_sag",
    "end_reaction",
    "inner_reaction",
    "deflection",
    "sagging_span",
)
FLEXURE, SHEAR = members.M_n.reference, members.V_n.reference


@calculation("roof-deck", "Roof deck", INPUTS)
def roof_deck(s: Worksheet) -> None:
    """Bending, shear, bearing and deflection of deck with no concrete on it, by AISI S100."""
    s.assume(
        "All spans are loaded alike. Drifts, rain ponding, diaphragm forces and fasteners are not checked."
    )
    s.assume("The strengths are AISI S100's. The further rules of SDI's roof deck standard are not covered.")
    deck, method, several = s.once(DeckValues), s.choice("method"), s.choice("span_count") > 1
    s.section("Deck")
    weight = deck["weight"]
    capacity, I_d = s.once(deck_strength.strengths), deck["inertia_positive"]

    s.section("Gravity load")
    L, c, live = s.once(spans.longest), spans.coefficients(s, _TERMS), s["live_load"]
    dead = s.step(weight + s["dead_load"], "w_dead", "psf", "Uniform dead load")
    w = s.step(combination(method, dead, live, "psf"), "w", meaning="Combined load")

    def effect(coefficient: str, load: Var, name: str, meaning: str) -> Var:
        moment = name.startswith("M")
        return s.step(
            c[coefficient] * load * (L**2 if moment else L), name, "lb-ft/ft" if moment else "lb/ft", meaning
        )

    s.check("Positive moment", effect("full_sag", w, "M_pos", "Positive moment"), capacity.positive, FLEXURE)
    own = effect("full_sag", dead, "M_dead", "Moment from dead load")
    worker = s.step(
        c["point_sag"] * s["maintenance_load"] * L, "M_point", "lb-ft/ft", "Moment from the concentrated load"
    )
    both = s.step(combination(method, own, worker, "lb-ft/ft"), "M_with_point", meaning="The two combined")
    s.check("Concentrated load", both, capacity.positive, FLEXURE)
    V = effect("full_shear", w, "V", "Shear")
    s.check("Shear", V, capacity.shear, SHEAR)
    if several:
        hog = effect("full_hog", w, "M_neg", "Negative moment")
        together = s.step(members.interaction(hog, capacity.negative, V, capacity.shear), symbol="U")
        s.check("Negative moment with shear", together, 1, members.interaction.reference)
    if deck_strength.checks_crippling(s):
        bearings = {"end": deck_strength.end_crippling, "inner": deck_strength.inner_crippling}
        for where in ("end", "inner")[: 1 + several]:
            reaction = effect(f"{where}_reaction", w, f"R_{where}", f"Reaction at an {where} support")
            s.check(f"{where.title()} crippling", reaction, s.once(bearings[where]), members.P_n.reference)

    if (wind := s.optional("uplift")) is not None:
        s.section("Uplift")
        s.assume("Only the deck's own weight is counted against uplift.")
        net = s.step(UPLIFT[method](wind, weight))
        s.check(
            "Uplift, in the span",
            effect("full_sag", net, "M_up", "Moment in the span"),
            capacity.negative,
            FLEXURE,
        )
        if several:
            M, V = (
                effect("full_hog", net, "M_up_support", "Moment at a support"),
                effect("full_shear", net, "V_up", "Shear"),
            )
            together = s.step(members.interaction(M, capacity.positive, V, capacity.shear), "U_up_support")
            s.check("Uplift, at a support", together, 1, members.interaction.reference)

    s.section("Deflection")
    sag = s.step(c["deflection"] * live * L**4 / (E * I_d), "Delta_L", "in", "Deflection under live load")
    limit = s.step(
        c["sagging_span"] * L.to("in") / s["live_deflection_limit"], "Delta_L_max", "in", "Its limit"
    )
    s.check("Live load deflection", sag, limit, STATICS)
    s.headline(capacity.positive, capacity.negative)
    s.sketch("section", "Profile", **deck.outline())
    s.sketch(
        "beam",
        "Every span loaded",
        spans=tuple(spans.lengths(s)),
        load=w,
        service=live,
        modulus=E,
        inertia=I_d,
    )
