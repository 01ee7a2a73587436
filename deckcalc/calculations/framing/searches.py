"""What a search asks of beams and girders besides their own checks, so that an engineer would accept the winner."""

from dataclasses import replace

import numpy as np

from ...catalog.shapes import shapes
from ...core.calculation import find_calculation
from ...core.numerics import at_most
from ...searches import Flags, Floats, Question, Rule, Start, Trials, declare_searches
from ..deck.searches import LOAD_TABLE
from ..slab.searches import SLAB_SEARCH, concentrated_load_check, slab_options

SHAPE_INPUTS = ("beam_shape", "girder_shape")
ALLOW_SHALLOW = "To allow that, set allow_shallow_girder (--allow-shallow-girder, or its box on a sheet)."
_SPANS_OF_A_SHEET = 3


def can_be_framed(beam_depth: Floats, girder_depth: Floats) -> Flags:
    """Find where a girder is no shallower than the beams that frame into its web."""
    return np.asarray(at_most(beam_depth, girder_depth))


def _slab_cannot_span(trials: Trials, question: Question) -> Flags | None:
    """Find the slabs that fail between the beams, since a type of framing does not check the slab itself.

    The slab is checked as an unshored floor. The rule does not apply if the user chose the whole slab.
    """
    start = trials.start
    if slab_options(start).keys() <= question.options.keys():
        return None
    floor = find_calculation("floor")
    entries = floor.read({"span_count": _SPANS_OF_A_SHEET})
    read_by_default = floor.program(entries).plan.used
    entries |= {name: entry for name, entry in start.entries.items() if name in read_by_default and entry.text}
    used = floor.program(entries).plan.used
    varied = {name: values for name, values in trials.ranges.items() if name in used}
    entries |= floor.entries(concentrated_load_check(Start(floor, entries, start.units), varied))
    return ~trials.passes(Start(floor, entries, start.units), varied)


def _girder_is_shallow(trials: Trials, question: Question) -> Flags | None:
    """Find the girders that are shallower than their beams. The rule applies only if a shape is searched."""
    if question.allow_shallow_girder or not trials.ranges.keys() & SHAPE_INPUTS:
        return None
    depths = np.array([shape["d"] for shape in shapes().values()])
    beam_depth, girder_depth = (depths[trials.input(name).astype(int)] for name in SHAPE_INPUTS)
    return ~can_be_framed(beam_depth, girder_depth)


_SLAB_MUST_SPAN = Rule(
    _slab_cannot_span, "the deck or slab cannot span between the beams, unshored and on sheets over three spans."
)
_GIRDER_MUST_BE_DEEPER = Rule(_girder_is_shallow, f"the girder is shallower than its beams. {ALLOW_SHALLOW}")

declare_searches(["composite-beam"], replace(SLAB_SEARCH, rules=(_SLAB_MUST_SPAN,)), LOAD_TABLE)
declare_searches(
    ["composite-girder", "floor-vibration"],
    replace(SLAB_SEARCH, rules=(_SLAB_MUST_SPAN, _GIRDER_MUST_BE_DEEPER)),
    LOAD_TABLE,
)
