"""The options for a bay.

An option has four parts. Its *family* is its deck and any other choice, which together fix the steps of the sheet.
Its *slab* is all its numerical inputs: the depth, the concrete, and the layout of the beams under it.
The other two parts are the shapes of its *beam* and its *girder*. Each part is known by its index.
"""

import itertools
import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ...calculations.bay.searches import BAY_SEARCH, SHALLOWEST_SHAPE
from ...calculations.framing.searches import SHAPE_INPUTS, can_be_framed
from ...catalog.shapes import shapes
from ...core.inputs import Number
from ...errors import InputError
from ...quantities.units import factor
from ...searches import Flags, Floats, Ranges
from ..axes import MOST_OPTIONS, listed, read_axis, typed_options
from ..batch import Base, Indices, Inputs
from ..sweep import MOST_CHOICES
from .layouts import LAYOUT_OPTIONS, layouts_to_try

MEMBERS = ("beam", "girder")
Index = int | Indices  # One index, or an array of them.
LIGHTEST = 0  # The index of a member's lightest shape.


class Place(NamedTuple):
    """One option, as the index of each of its parts."""

    family: int
    slab: int
    beam: int
    girder: int


class Bays(NamedTuple):
    """Many options of one family, as three arrays of indices with the same length."""

    slab: Indices
    beam: Indices
    girder: Indices

    @classmethod
    def of(cls, slab: Indices, beam: Index = LIGHTEST, girder: Index = LIGHTEST) -> "Bays":
        """Make a bay from each slab. A shape that is left out is the lightest."""
        return cls(slab, np.broadcast_to(beam, len(slab)), np.broadcast_to(girder, len(slab)))

    @classmethod
    def joined(cls, groups: Iterable["Bays"]) -> "Bays":
        """Put several groups of bays into one."""
        return cls(*(np.concatenate(parts) for parts in zip(*groups, strict=True)))

    @property
    def size(self) -> int:
        """The number of bays."""
        return len(self.slab)

    def only(self, chosen: Flags | Indices) -> "Bays":
        """Keep the bays that a mask or a list of positions picks out."""
        return Bays(self.slab[chosen], self.beam[chosen], self.girder[chosen])

    def place(self, family: int, position: int) -> Place:
        """Give the place of one of the bays."""
        return Place(family, int(self.slab[position]), int(self.beam[position]), int(self.girder[position]))


class Shapes(NamedTuple):
    """The W shapes that are tried for one member, lightest first. `rows` has their places in the catalogue."""

    names: list[str]
    rows: Indices
    weight: Floats
    depth: Floats
    plastic_modulus: Floats


class Space:
    """All the options of one search.

    Attributes:
        axes: For each thing that varies besides the shapes, the inputs of each of its options.
        families: The inputs that make each family.
        numbers: For each numerical input that varies, its value in each slab.
        shapes: The shapes of the `beam` and of the `girder`.
        slab_count: The number of slabs in each family.
        count: The number of options in all.
        free_cambers: The members whose shape and camber are both left to the search.
        why_not_turned: The reason why the beams were tried only one way, if there is one.
    """

    def __init__(self, base: Base, options: Ranges) -> None:
        self.base = base
        both = base.given & options.keys()
        if both:
            raise InputError("it is both searched and given one value.", min(both))
        ranges = {**BAY_SEARCH.options(base), **options}
        self.shapes = {member: _shapes_to_try(base, f"{member}_shape", ranges) for member in MEMBERS}
        layouts, self.why_not_turned = layouts_to_try(base, ranges)
        others = [name for name in ranges if name not in (*SHAPE_INPUTS, *LAYOUT_OPTIONS)]
        self.axes = {"layout": layouts} | {name: typed_options(base, name, ranges[name]) for name in others}
        self._family_axes = [name for name in others if not isinstance(base.calculation.inputs[name], Number)]
        self._slab_axes = [name for name in self.axes if name not in self._family_axes]

        family_count = math.prod(self._lengths(self._family_axes))
        self.slab_count = math.prod(self._lengths(self._slab_axes))
        all_slabs = family_count * self.slab_count
        if all_slabs > MOST_OPTIONS or family_count > MOST_CHOICES:
            raise InputError(
                f"{all_slabs:,} slabs and layouts are too many. "
                f"The limit is {MOST_OPTIONS:,}, and {MOST_CHOICES:,} combinations of choices."
            )
        self.count = all_slabs * math.prod(len(each.names) for each in self.shapes.values())
        combinations = itertools.product(*(self.axes[name] for name in self._family_axes))
        self.families = [_merged(parts) for parts in combinations]
        self.numbers = self._slab_numbers()

        # The rules for what is easy to build apply only to what the user left wholly to the search.
        self._free_shapes = [member for member in MEMBERS if f"{member}_shape" not in base.given | options.keys()]
        named = options.keys() | {name for name, entry in base.entries.items() if entry.given}
        self.free_cambers = [member for member in self._free_shapes if f"{member}_camber" not in named]

    def _lengths(self, axes: list[str]) -> list[int]:
        return [len(self.axes[name]) for name in axes]

    def _slab_numbers(self) -> dict[str, Floats]:
        """Read each numerical input that varies, and spread its values over all the slabs."""
        inputs = self.base.calculation.inputs
        numbers = {}
        for axis, indices in zip(self._slab_axes, np.indices(self._lengths(self._slab_axes)), strict=True):
            for name in self.axes[axis][0]:
                values = np.array([inputs[name].read(option[name]).value for option in self.axes[axis]], float)
                numbers[name] = values[indices.ravel()]
        return numbers

    def inputs(self, place: Place) -> Inputs:
        """Write one option's inputs as a user would type them."""
        indices = np.unravel_index(place.slab, self._lengths(self._slab_axes))
        slab = _merged(self.axes[axis][index] for axis, index in zip(self._slab_axes, indices, strict=True))
        beam = self.shapes["beam"].names[place.beam]
        girder = self.shapes["girder"].names[place.girder]
        return slab | self.families[place.family] | {"beam_shape": beam, "girder_shape": girder}

    @property
    def holds_both_shapes(self) -> bool:
        """Whether the user gave the beam and the girder, so that the search chooses neither."""
        return self.base.given >= set(SHAPE_INPUTS)

    def can_be_framed(self, bays: Bays) -> Flags:
        """Find the bays whose girder is no shallower than their beams."""
        return can_be_framed(self.shapes["beam"].depth[bays.beam], self.shapes["girder"].depth[bays.girder])

    def lightest_beams_that_frame(self, beams: Flags, girders: Indices) -> tuple[Indices, Flags]:
        """For each slab and each of `girders`, find the lightest beam that is no deeper, and whether there is one.

        `beams` is a table of the beams to choose from, with a row for each slab and a column for each shape.
        """
        depths = self.shapes["beam"].depth
        usable = np.flatnonzero(beams.any(axis=0))
        shallowest_first = usable[np.argsort(depths[usable])]
        none = len(depths)  # This is past the last index. A lower index is a lighter shape.
        lightest_so_far = np.minimum.accumulate(np.where(beams[:, shallowest_first], shallowest_first, none), axis=1)
        fitting = can_be_framed(depths[shallowest_first], self.shapes["girder"].depth[girders, None]).sum(axis=1)
        lightest = lightest_so_far[:, fitting - 1]
        exists = (lightest < none) & (fitting > 0)
        return np.where(exists, lightest, LIGHTEST), exists

    def can_be_connected(self, member: str) -> Flags:
        """Find the shapes of a member that have room for a usual connection. Any that the user named will do."""
        return (self.shapes[member].depth >= SHALLOWEST_SHAPE) | (member not in self._free_shapes)

    def neighbors(self, place: Place) -> dict[str, list[Place]]:
        """List the options that differ from this one in one thing only, by the name of that thing."""
        beams = np.flatnonzero(self.can_be_connected("beam")).tolist()
        girders = np.flatnonzero(self.can_be_connected("girder")).tolist()
        found = {
            "beam_shape": [place._replace(beam=beam) for beam in beams],
            "girder_shape": [place._replace(girder=girder) for girder in girders],
        }
        for axis, slabs in self._lines_through(place.slab, self._slab_axes).items():
            found[axis] = [place._replace(slab=slab) for slab in slabs]
        for axis, families in self._lines_through(place.family, self._family_axes).items():
            found[axis] = [place._replace(family=family) for family in families]
        return found

    def _lines_through(self, index: int, axes: list[str]) -> dict[str, list[int]]:
        """In the grid that these axes make, list the indices that lie in line with `index` along each axis."""
        lines = {}
        stride = math.prod(self._lengths(axes))
        for axis, length in zip(axes, self._lengths(axes), strict=True):
            stride //= length
            start = index - (index // stride % length) * stride
            lines[axis] = [start + step * stride for step in range(length)]
        return lines


def _merged(parts: Iterable[Inputs]) -> Inputs:
    return {name: value for part in parts for name, value in part.items()}


def _shapes_to_try(base: Base, name: str, ranges: Ranges) -> Shapes:
    """Look up the shapes for the input `name`: those that were listed or given, or else the whole catalogue."""
    table = shapes()
    names = list(table)
    values = ranges.get(name)
    if values is None:
        values = [base.entries[name].text] if name in base.given else names
    wanted = {int(entry.value) for entry in read_axis(base.calculation.input(name), listed(name, values)).entries}
    rows = sorted(wanted, key=lambda row: (table[names[row]]["W"], table[names[row]]["d"]))

    def column(key: str) -> Floats:
        return np.array([table[names[row]][key] for row in rows])

    weight = column("W") * factor("lb/ft")
    return Shapes([names[row] for row in rows], np.array(rows), weight, column("d"), column("Z_x"))
