"""The loads on the deck while it is a form: SDI C-2017 section 2.4.A."""

from typing import NamedTuple

from ...codes.sdi_c2017 import E_S, SDI, form
from ...core.equation import STATICS
from ...core.expr import PI, Const, Expr, Leaf, Var
from ...core.functions import Max, kept_from_zero
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from ..declaring import group, optional, pick, usual
from . import deck_strength, fill, spans
from .properties import DeckValues

CONSTRUCTION = "Construction"
PONDING = pick("ponding", "Ponding", {"allowance": "By an allowance", "solved": "Solved from the deflection"}).having(
    group=CONSTRUCTION, of_every_member=True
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
STRENGTH = SDI.at("§2.4.A.2")
DEFLECTION = SDI.at("§2.4.A.5")
BEARING = SDI.at("§2.4.A.6")
SINE_WAVE = Const(8) / PI**2  # This even depth bends a span as much as a half sine wave of unit depth does.


class Loads(NamedTuple):
    """The loads on the form, combined for the design method.

    `uniform` is the greatest uniform load, which acts alone. `with_point` is the uniform load that acts together
    with the concentrated load, `point`. `service` is the unfactored load that deflects the deck.
    """

    uniform: Var
    with_point: Var
    point: Var
    service: Var


def _construction_loads(s: Worksheet) -> tuple[Var, Var]:
    """Hold the construction loads to SDI's minimums.

    Return the combined load on the bare deck and the concentrated load, both factored in LRFD.
    """
    W_cdl = s["bare_deck_load"]
    P_lc = s["construction_point_load"]
    method = s.choice("method")
    s.limit("Uniform construction load, least", s["construction_load"] >= form.LEAST_W_LC, STRENGTH)
    s.limit("Concentrated construction load, least", P_lc >= form.LEAST_P_LC, STRENGTH)
    s.limit("Load on the bare deck, least", W_cdl >= form.LEAST_W_CDL, STRENGTH)
    if (stored := s.optional("stored_load")) is not None:
        s.assume("Stored material covers whole spans, and is cleared before the concrete is placed.")
        W_cdl = s.step(W_cdl + stored, "W_cdl_stored", "psf", "With the stored material", SDI.at("§2.4.A.4.a"))
    _, _, bare_combination = form.COMBINATIONS[method]
    W_bare = s.step(bare_combination(s.once(DeckValues)["weight"], W_cdl))
    P = s.step(form.point_lrfd(P_lc), "P_form") if method == "LRFD" else P_lc
    return W_bare, P


def before_the_pour(s: Worksheet) -> Expr | None:
    """Give the live load before the concrete is placed, under a code that asks only for the crew.

    It is None unless a load on the bare deck, or stored material, was given.
    """
    bare = s.optional("bare_deck_load")
    stored = s.optional("stored_load")
    crew = s["construction_load"]
    if bare is None and stored is None:
        return None
    working = crew if bare is None else Max(crew, bare)
    if stored is None:
        return working
    s.assume("Stored material covers whole spans, and is cleared before the concrete is placed.")
    return working + stored


def inertia(s: Worksheet) -> Var:
    """Give the moment of inertia that the form's deflection is worked out with."""
    return s.once(DeckValues)["inertia_positive"]


def ponded(s: Worksheet, ell: Var, c: Leaf, lengths: int, ratios: dict[str, Var]) -> Var:
    """Work out the weight of the concrete that fills the deck's sag, or else give the allowance for it.

    The form runs over this many `lengths`, of at most `ell`, and `c` is its deflection coefficient.
    Where the pond is solved for, the ratio of its stability check is added to `ratios`.
    """
    if not fill.solves_ponding(s):
        return s["ponding_allowance"]
    density = s["concrete_density"]
    I_d = inertia(s)
    growth = s.step(
        SINE_WAVE * density * (spans.ponding_coefficient(s, c, lengths) * ell**4 / (E_S * I_d)),
        "PF",
        "",
        "Sag added by each unit of sag",
        note="The ponded concrete follows a half sine wave. 8/π² of its peak, spread evenly, makes the same moment.",
    )
    ratios["ponding"] = s.check("Ponding stability", growth, 1, STATICS, "r_{p}")
    extra = s.once(fill.slab_weight) * (growth / kept_from_zero(1 - growth, 0.01))
    return s.step(extra, "W_p", "psf", "Ponded concrete, once the sag has settled")


def form_loads(s: Worksheet, ell: Var, c: Leaf, lengths: int, ratios: dict[str, Var]) -> Loads:
    """Work out the combined loads on the form, with any ponding. The arguments are those of `ponded`."""
    wet_combination, point_combination, _ = form.COMBINATIONS[s.choice("method")]
    W_dd = s.once(DeckValues)["weight"]
    W_p = ponded(s, ell, c, lengths, ratios)
    W_dc = s.step(s.once(fill.concrete_weight) + W_p, "W_dc_p", "psf", "Concrete, with ponding")
    W_bare, P = s.once(_construction_loads)
    W_wet = s.step(wet_combination(W_dc, W_dd, s["construction_load"]))
    W_2 = s.step(Max(W_wet, W_bare), "W_2", "psf", "Greatest uniform load", STRENGTH)
    W_1 = s.step(point_combination(W_dc, W_dd))
    if s.choice("method") == "ASD":
        W_s = W_1
    else:
        W_s = s.step(W_dc + W_dd, "W_s", "psf", "Load that deflects the deck", DEFLECTION)
    return Loads(uniform=W_2, with_point=W_1, point=P, service=W_s)
