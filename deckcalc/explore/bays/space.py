"""The options for a bay. A `setting` is all of them but the two shapes."""

import itertools
import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ...calculations.bay.searches import BAY_SEARCH, BEAM_SPACINGS, ONE_WAY_INPUTS, RUNS, SHALLOWEST_SHAPE, SPANS
from ...calculations.framing.camber import SHORTEST_CAMBERED
from ...calculations.framing.girder import MOST_SPACES
from ...calculations.framing.searches import SHAPE_INPUTS, can_be_framed
from ...catalog.shapes import shapes
from ...core.inputs import Choice, Number
from ...core.numerics import at_most
from ...errors import InputError, quoted
from ...quantities.units import factor
from ..axes import listed, read_axis
from ..batch import Base
from ..design import MOST_OPTIONS
from ..sweep import MOST_CHOICES

MEMBERS = ("beam", "girder")
_SPACES = Number("beam_spaces", "Beam spaces", symbol="n", unit="", slider=(2, MOST_SPACES, 1), whole=True, default=3)
_DIRECTION = Choice("direction", "Direction of the beams", {"given": "As given", "turned": "Turned"}, default="given")
Inputs = dict[str, Any]


class Shapes(NamedTuple):
    """A member's options, lightest first: each one's name, row of the table, weight, depth and plastic modulus."""

    names: list[str]
    rows: Any
    W: Any
    d: Any
    Z: Any


class Space:
    """`choices` has the inputs of each plan, and `numbers` an array of each input that varies within a plan."""

    def __init__(self, base: Base, options: Mapping[str, Any]) -> None:
        self.base = base
        for name in base.given & options.keys():
            raise InputError("it is both searched and given one value.", name)
        ranges = {**BAY_SEARCH.options(base), **options}
        self.shapes = {member: self._shapes(member, ranges.pop(f"{member}_shape", None)) for member in MEMBERS}
        # The members whose shape is left wholly to the search, and those of them whose camber is too.
        self._unnamed = [member for member in MEMBERS if f"{member}_shape" not in base.given | options.keys()]
        named = options.keys() | {name for name, entry in base.entries.items() if entry.given}
        self._unguided = [member for member in self._unnamed if f"{member}_camber" not in named]
        self.why_not_turned = ""  # why the beams were not turned
        self.axes = {"layout": self._layouts(ranges)}
        self.axes |= {name: self._values(name, each) for name, each in ranges.items()}
        inputs = base.calculation.inputs
        self._chosen = [name for name in ranges if not isinstance(inputs[name], Number)]
        self._numerical = [name for name in self.axes if name not in self._chosen]
        self._grid = [len(self.axes[name]) for name in self._numerical]
        plans = math.prod(len(self.axes[name]) for name in self._chosen)
        if (settings := plans * math.prod(self._grid)) > MOST_OPTIONS or plans > MOST_CHOICES:
            raise InputError(
                f"{settings:,} slabs and layouts are too many. "
                f"The limit is {MOST_OPTIONS:,}, and {MOST_CHOICES:,} combinations of choices."
            )
        self.count = settings * math.prod(len(each.names) for each in self.shapes.values())
        combined = itertools.product(*(self.axes[name] for name in self._chosen))
        self.choices = [{name: value for part in parts for name, value in part.items()} for parts in combined]
        self.size = math.prod(self._grid)
        self.numbers = {
            name: np.array([inputs[name].read(each[name]).value for each in self.axes[axis]], float)[places.ravel()]
            for axis, places in zip(self._numerical, np.indices(self._grid), strict=True)
            for name in self.axes[axis][0]
        }

    def inputs(self, plan: int, setting: int, beam: int, girder: int) -> Inputs:
        """One option, as a user would type it."""
        found: Inputs = {}
        for name, place in zip(self._numerical, np.unravel_index(setting, self._grid), strict=True):
            found |= self.axes[name][place]
        named = {f"{m}_shape": self.shapes[m].names[i] for m, i in zip(MEMBERS, (beam, girder), strict=True)}
        return found | self.choices[plan] | named

    @property
    def holds_both_shapes(self) -> bool:
        """Whether the user gave the beam and the girder, so that the search chooses neither."""
        return self.base.given >= set(SHAPE_INPUTS)

    def can_be_framed(self, beam: Any, girder: Any) -> Any:
        """Where the girders at these places are no shallower than the beams."""
        return can_be_framed(self.shapes["beam"].d[beam], self.shapes["girder"].d[girder])

    def can_be_connected(self, member: str) -> Any:
        """For each of a member's shapes, whether it has room for a usual connection, or was named by the user."""
        return (self.shapes[member].d >= SHALLOWEST_SHAPE) | (member not in self._unnamed)

    def cambers_a_short_member(self, spans: Mapping[str, Any], cambers: Mapping[str, Any]) -> Any:
        """Where a member that the search picked freely is cambered and too short for that. Both are by member."""
        found = np.False_
        for member in self._unguided:
            found = found | ((cambers[member] > 0) & ~at_most(SHORTEST_CAMBERED.size, spans[member]))
        return found

    def beside(self, plan: int, setting: int) -> dict[str, tuple[Any, Any]]:
        """By axis, the plans and settings that differ from this one on that axis alone."""

        def along(names: list[str], place: int) -> dict[str, Any]:
            grid = [len(self.axes[name]) for name in names]
            every = np.arange(math.prod(grid)).reshape(grid)
            here: Any = np.unravel_index(place, grid) if grid else ()
            return {name: every[(*here[:i], slice(None), *here[i + 1 :])] for i, name in enumerate(names)}

        found = {name: (np.full_like(line, plan), line) for name, line in along(self._numerical, setting).items()}
        return found | {name: (line, np.full_like(line, setting)) for name, line in along(self._chosen, plan).items()}

    def _values(self, name: str, values: Any) -> list[Inputs]:
        declared = self.base.calculation.input(name)
        if len(values := listed(name, values)) > MOST_OPTIONS:
            raise InputError(f"{len(values):,} values are past the limit of {MOST_OPTIONS:,}.", name)
        axis = read_axis(declared, values)
        if isinstance(declared, Number):
            return [{name: self.base.entry(declared, size, 6)} for size in axis.sizes]
        return [{name: declared.saved(entry)} for entry in axis.entries]

    def _shapes(self, member: str, values: Any) -> Shapes:
        name, table = f"{member}_shape", shapes()
        if values is None:
            values = [self.base.entries[name].text] if name in self.base.given else list(table)
        wanted = {
            int(entry.value) for entry in read_axis(self.base.calculation.input(name), listed(name, values)).entries
        }
        names = list(table)
        rows = sorted(wanted, key=lambda row: (table[names[row]]["W"], table[names[row]]["d"]))
        W, d, Z = (np.array([table[names[row]][key] for row in rows]) for key in ("W", "d", "Z_x"))
        return Shapes([names[row] for row in rows], np.array(rows), W * factor("lb/ft"), d, Z)

    def _layouts(self, ranges: dict[str, Any]) -> list[Inputs]:
        """Each spacing, with the spans that go with it. The options that this uses are taken out of `ranges`."""
        base, entries = self.base, self.base.entries
        for name in {*SPANS, *RUNS} & ranges.keys():
            raise InputError("the bay's size is not searched. Give one value.", name)
        spaces, directions, spans = (ranges.pop(name, None) for name in (*BAY_SEARCH.layout_options, "span"))
        if "span" in base.given:
            spans = [entries["span"].text]
        if spans is not None and spaces is not None:
            raise InputError("give this or span, not both.", "beam_spaces")
        layouts = []
        for turned in self._turns(directions, spans is not None or spaces is not None):
            pairs = [SPANS] if entries[RUNS[0]].default or entries[RUNS[1]].default else [SPANS, RUNS]
            sizes = {name: entries[pair[i - turned]].text for pair in pairs for i, name in enumerate(pair)}
            girder = entries[SPANS[not turned]].value
            spacings = self._values("span", spans) if spans is not None else self._spacings(girder, spaces)
            layouts += [sizes | spacing for spacing in spacings]
        if not any(each[SPANS[0]] != entries[SPANS[0]].text for each in layouts):  # so that a sample stays one
            return [{"span": each["span"]} for each in layouts]
        return layouts

    def _turns(self, directions: Any, spaced: bool) -> list[bool]:
        """The beams are tried both ways, unless something given holds for one way only."""
        entries, inputs = self.base.entries, self.base.calculation.inputs
        fixed = [name for name in ONE_WAY_INPUTS if not entries[name].same(inputs[name].default_entry)]
        if entries[RUNS[0]].default != entries[RUNS[1]].default:
            fixed += [name for name in RUNS if not entries[name].default]
        if directions is not None:
            turns = [
                entry.value == "turned" for entry in read_axis(_DIRECTION, listed("direction", directions)).entries
            ]
            if fixed and any(turns):
                raise InputError(f"{quoted(fixed[0])} holds for the beams as given, so they cannot turn.", "direction")
            return list(dict.fromkeys(turns))
        if entries["beam_span"].same(entries["girder_span"]) and entries[RUNS[0]].default:
            return [False]
        if fixed or spaced:
            self.why_not_turned = f"{fixed[0] if fixed else 'their spacing'} is given"
            return [False]
        return [False, True]

    def _spacings(self, girder: float, spaces: Any) -> list[Inputs]:
        if spaces is None:
            low, high = (size * factor("ft") for size in BEAM_SPACINGS)
            spaces = [n for n in range(2, MOST_SPACES + 1) if low <= girder / n <= high] or [
                2 if girder < high else MOST_SPACES
            ]
        counts = read_axis(_SPACES, listed("beam_spaces", spaces)).sizes
        if counts.min() < 2 or counts.max() > MOST_SPACES:
            raise InputError(f"each must be from 2 to {MOST_SPACES}.", "beam_spaces")
        return [{"span": self.base.entry(self.base.number("span"), girder / n, 6)} for n in counts]
