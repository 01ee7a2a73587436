"""What a bay's framing means for its deck: how much bearing the beams give it."""

from ...core.equation import GEOMETRY, SCOPE
from ...core.expr import Const, Var
from ...core.worksheet import Worksheet
from ..framing.shapes import Shape, read_shape

# This is what a blank bearing means in a bay, by the input's name.
BLANK_BEARINGS = {"end_bearing": "half the beam's flange", "inner_bearing": "the beam's flange"}


def support_the_deck(s: Worksheet) -> None:
    """Have the deck bear on the beam's flange wherever no bearing is given. Call this before the slab's steps."""
    s.fill_blank("end_bearing", _end_bearing)
    s.fill_blank("inner_bearing", _inner_bearing)


def _end_bearing(s: Worksheet) -> Var:
    meaning = "End bearing, where two sheets meet on the beam's flange"
    return s.step(read_shape(s, "beam")["b_f"] / 2, "N_e", "in", meaning, GEOMETRY)


def _inner_bearing(s: Worksheet) -> Var:
    if s.choice("shores"):
        meaning = "Inner bearing, on a shore that is narrower than any flange"
        return s.step(Const(3.5, "in"), "N_i", "in", meaning, SCOPE)
    return s.step(read_shape(s, "beam")["b_f"], "N_i", "in", "Inner bearing, on the beam's flange", GEOMETRY)


def check_given_bearings(s: Worksheet, shape: Shape) -> None:
    """Check that the flange of the beam's `shape` is wide enough for any bearing that was given."""
    flange = shape["b_f"]
    if s.reads("end_bearing") and (end := s.optional("end_bearing")) is not None:
        s.bound("Flange under two sheets' ends", end <= flange / 2, GEOMETRY, "Half the flange")
    is_continuous = s.reads("inner_bearing") and s.choice("span_count") > 1
    if is_continuous and (inner := s.optional("inner_bearing")) is not None:
        s.bound("Flange under the deck", inner <= flange, GEOMETRY)
