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
SINE_WAVE = Const(8) / PI**2  # the even depth that bends a span as a half sine wave of unit depth does


class Loads(NamedTuple):
    """`uniform` acts alone. `beside` acts with `point`. `service` deflects the deck."""

    uniform: Var
    beside: Var
    point: Var
    service: Var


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


def before_the_pour(s: Worksheet) -> Expr | None:
    """The live load before the concrete is placed, under a code that asks only for the crew.

    It is None unless a load on the bare deck, or stored material, was given.
    """
    bare, stored, crew = s.optional("bare_deck_load"), s.optional("stored_load"), s["construction_load"]
    if bare is None and stored is None:
        return None
    working = crew if bare is None else Max(crew, bare)
    if stored is None:
        return working
    s.assume("Stored material covers whole spans, and is cleared before the concrete is placed.")
    return working + stored


def inertia(s: Worksheet) -> Var:
    """What the form deflects on."""
    return s.once(DeckValues)["inertia_positive"]


def ponded(s: Worksheet, ell: Var, c: Leaf, lengths: int, ratios: dict[str, Var]) -> Var:
    """The weight of the concrete that fills the deck's sag."""
    if not fill.solves_ponding(s):
        return s["ponding_allowance"]
    density, I_d = s["concrete_density"], inertia(s)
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
    """`c` is the deflection coefficient on this many `lengths`. Any check of ponding adds its ratio to `ratios`."""
    wet, beside, _ = form.COMBINATIONS[s.choice("method")]
    W_dd, W_p = s.once(DeckValues)["weight"], ponded(s, ell, c, lengths, ratios)
    W_dc = s.step(s.once(fill.concrete_weight) + W_p, "W_dc_p", "psf", "Concrete, with ponding")
    bare, point = s.once(_construction_loads)
    W_wet = s.step(wet(W_dc, W_dd, s["construction_load"]))
    uniform = s.step(Max(W_wet, bare), "W_2", "psf", "Greatest uniform load", STRENGTH)
    W_1 = s.step(beside(W_dc, W_dd))
    if s.choice("method") == "ASD":
        return Loads(uniform, W_1, point, W_1)
    return Loads(uniform, W_1, point, s.step(W_dc + W_dd, "W_s", "psf", "Load that deflects the deck", DEFLECTION))
