"""The layouts of a bay that are tried: which way the beams run, and how far apart they are."""

from typing import NamedTuple

from ...calculations.bay.searches import BEAM_SPACINGS, ONE_WAY_INPUTS, RUNS, SPANS
from ...calculations.framing.girder_loads import MOST_SPACES
from ...core.inputs import Choice, Number
from ...errors import InputError, quoted
from ...quantities.units import factor
from ...searches import Ranges
from ..axes import listed, read_axis, typed_options
from ..batch import Base, Inputs

LAYOUT_OPTIONS = ("beam_spaces", "direction", "span")
_SPACES = Number("beam_spaces", "Beam spaces", symbol="n", unit="", slider=(2, MOST_SPACES, 1), whole=True, default=3)
_DIRECTION = Choice("direction", "Direction of the beams", {"given": "As given", "turned": "Turned"}, default="given")


class Layouts(NamedTuple):
    """The inputs of each layout, and the reason if the beams were tried only one way."""

    inputs: list[Inputs]
    why_not_turned: str


def layouts_to_try(base: Base, options: Ranges) -> Layouts:
    """List each direction of the beams with each spacing. `options` may list either of these."""
    sizes_searched = {*SPANS, *RUNS} & options.keys()
    if sizes_searched:
        raise InputError("the bay's size is not searched. Give one value.", min(sizes_searched))
    spaces = options.get("beam_spaces")
    spacings = [base.entries["span"].text] if "span" in base.given else options.get("span")
    if spacings is not None and spaces is not None:
        raise InputError("give this or span, not both.", "beam_spaces")
    is_spaced = spacings is not None or spaces is not None
    turns, why_not_turned = _turns(base, options.get("direction"), is_spaced)
    layouts = []
    for turned in turns:
        sizes = _sizes(base, turned)
        if spacings is None:
            girder_span = base.entries["beam_span" if turned else "girder_span"].value
            spaced = _equal_spacings(base, girder_span, spaces)
        else:
            spaced = typed_options(base, "span", spacings)
        layouts += [sizes | spacing for spacing in spaced]
    if all(layout["beam_span"] == base.entries["beam_span"].text for layout in layouts):
        # The sizes are left out, so that one which is a sample stays a sample.
        layouts = [{"span": layout["span"]} for layout in layouts]
    return Layouts(layouts, why_not_turned)


def _sizes(base: Base, turned: bool) -> Inputs:
    """Give the two spans, and the two runs of framing if both were given. Turning the beams swaps each pair."""
    entries = base.entries
    has_both_runs = not any(entries[name].default for name in RUNS)
    sizes: Inputs = {}
    for pair in (SPANS, RUNS) if has_both_runs else (SPANS,):
        sources = reversed(pair) if turned else pair
        sizes |= {name: entries[source].text for name, source in zip(pair, sources, strict=True)}
    return sizes


def _turns(base: Base, directions: object, is_spaced: bool) -> tuple[list[bool], str]:
    """List whether the beams are turned, for each direction to try, and give any reason for not turning them.

    They are tried both ways, unless the bay is square or something that was given holds for one way only.
    """
    entries = base.entries
    inputs = base.calculation.inputs
    one_way = [name for name in ONE_WAY_INPUTS if not entries[name].same(inputs[name].default_entry)]
    given_runs = [name for name in RUNS if not entries[name].default]
    if len(given_runs) == 1:
        one_way += given_runs
    if directions is not None:
        turns = [entry.value == "turned" for entry in read_axis(_DIRECTION, listed("direction", directions)).entries]
        if one_way and any(turns):
            raise InputError(f"{quoted(one_way[0])} holds for the beams as given, so they cannot turn.", "direction")
        return list(dict.fromkeys(turns)), ""
    if entries["beam_span"].same(entries["girder_span"]) and entries["floor_width"].default:
        return [False], ""
    if one_way:
        return [False], f"{one_way[0]} is given"
    if is_spaced:
        return [False], "their spacing is given"
    return [False, True], ""


def _equal_spacings(base: Base, girder_span: float, spaces: object) -> list[Inputs]:
    """Divide the girder into each number of `spaces`, or if that is None, into all that give a usual spacing."""
    if spaces is None:
        closest, widest = (size * factor("ft") for size in BEAM_SPACINGS)
        usual = [count for count in range(2, MOST_SPACES + 1) if closest <= girder_span / count <= widest]
        nearest_to_usual = 2 if girder_span < widest else MOST_SPACES
        spaces = usual or [nearest_to_usual]
    counts = read_axis(_SPACES, listed("beam_spaces", spaces)).sizes
    if counts.min() < 2 or counts.max() > MOST_SPACES:
        raise InputError(f"each must be from 2 to {MOST_SPACES}.", "beam_spaces")
    return [{"span": base.entry(base.number("span"), girder_span / count, 6)} for count in counts]
