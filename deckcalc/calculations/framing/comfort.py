"""Whether walking on a floor of a known frequency, weight and damping is comfortable, by Design Guide 11."""

from typing import NamedTuple

from ...codes import design_guide_11 as guide
from ...codes.design_guide_11 import FELT_UP_TO, GUIDE, LOWEST, RESONANT_UP_TO
from ...core.equation import Standing
from ...core.expr import Const, Expr, Var
from ...core.functions import cases
from ...core.worksheet import Worksheet

# A calculated frequency is an estimate, so one within a tenth of 9 Hz may really lie beyond it.
_NEAR_THE_STEP = Const(8.1, "Hz")
_PERCENT = "in percent of gravity"


class Panel(NamedTuple):
    """The part of a floor that moves: its frequency, damping ratio and weight."""

    frequency: Var
    damping: Var
    weight: Var


class Response(NamedTuple):
    """The acceleration by each of the guide's two methods. `either` is that of the method which applies."""

    resonant: Var
    impulsive: Var
    either: Expr


def check_comfort(s: Worksheet, name: str, tag: str, panel: Panel, limit: Var) -> Response:
    """Make the check `name` by the method that the panel's frequency calls for.

    `tag` ends the names of its steps, and `limit` is the acceleration that the floor's use allows up to 9 Hz.
    """
    f = panel.frequency
    clause = guide.a_over_g.reference
    with s.only_if(f < LOWEST):
        s.not_checked(name, "Below 3 Hz, walking and jumping can make the floor resonate. Stiffen it.", clause)
    with s.only_if((f >= LOWEST) & (f <= RESONANT_UP_TO)):
        peak = guide.a_over_g(f, panel.damping, panel.weight)
        resonant = s.step(peak, f"a_p{tag}", "%", f"Peak acceleration, {_PERCENT}", symbol="a_{p}/g")
        s.also(resonant, f"a_over_g{tag}", "", guide.a_over_g.title)
        s.check(name, resonant, limit, clause)
    with s.only_if((f > RESONANT_UP_TO) & (f <= FELT_UP_TO)):
        s.note("Above 9 Hz the floor does not resonate. It rings after each footfall, and the guide checks that.")
        impulsive, risen = _footfall(s, tag, panel, limit)
        s.check(name, impulsive, risen, guide.a_ESPA.reference)
        needed = panel.weight * impulsive / risen
        with s.only_if(impulsive > risen):
            weight = s.step(needed, f"W_req{tag}", "lb", "Weight that would pass", guide.a_ESPA.reference)
            s.warn(
                f"{name}: at {f} the guide checks single footfalls, which is usually stricter than its check below "
                f"9 Hz, and stiffer framing may not cure it. The panel weighs {panel.weight}, and at this frequency "
                f"and damping it needs {weight}. A thicker or denser slab adds weight."
            )
    with s.only_if((f > _NEAR_THE_STEP) & (f <= RESONANT_UP_TO) & (resonant <= limit)):
        s.warn(
            f"{name}: {f} is close to 9 Hz, above which the guide checks single footfalls instead. "
            "This floor would fail that check if it proved a little stiffer than calculated.",
            _fails_past_the_step(s, tag, panel, limit),
        )
    with s.only_if(f > FELT_UP_TO):
        s.note("Above 15 Hz the guide asks for no check of the acceleration, so the check is of the frequency.")
        s.check(name, FELT_UP_TO, f, GUIDE.at("Chapter 2", Standing.RECALLED))
    return Response(resonant, impulsive, cases((f <= RESONANT_UP_TO, resonant), otherwise=impulsive))


def _footfall(s: Worksheet, tag: str, panel: Panel, limit: Var) -> tuple[Var, Var]:
    """Work out the acceleration after a footfall, and the limit at the panel's frequency."""
    f = panel.frequency
    h = s.step(guide.harmonic(f), f"h_step{tag}", symbol="h")
    pace = s.step(f / h, f"f_step{tag}", "Hz", "Frequency of the steps", guide.harmonic.reference, symbol="f_{step}")
    ringing = guide.a_ESPA(pace, f, h, panel.damping, panel.weight)
    meaning = f"Equivalent sinusoidal peak acceleration, {_PERCENT}"
    felt = s.step(ringing, f"a_ESPA{tag}", "%", meaning, symbol="a_{ESPA}/g")
    return felt, s.step(guide.a_o_high(limit, f), f"a_o_high{tag}", "%", symbol="a_{lim}/g")


def _fails_past_the_step(s: Worksheet, tag: str, panel: Panel, limit: Var) -> Expr:
    """Give the condition that the panel would fail if its frequency were just over 9 Hz."""
    with s.aside("at_9_Hz"):
        f = s.step(RESONANT_UP_TO, f"f{tag}", "Hz", "Frequency at which the method changes")
        felt, risen = _footfall(s, tag, panel._replace(frequency=f), limit)
    return felt > risen
