"""The slab as a member: the deck as a form, the cured slab, and the notes for its drawings."""

from dataclasses import dataclass
from itertools import zip_longest
from typing import NamedTuple

from ...catalog.decks import Deck
from ...core.expr import Expr, Var
from ...core.functions import total
from ...core.worksheet import Worksheet
from ..deck import fill, spans
from ..deck.form_stage import form_stage
from ..point_load.notes import across_the_ribs
from ..reactions import Reaction
from ..slab import actions, composite, flexure, notes, occupancy
from ..slab.carried import Floor, floor_loads
from ..slab.service_stage import service_stage
from ..studs import notes as stud_notes
from ..studs.beam_studs import beam_studs
from ..studs.stud import spacing_across
from . import occupancy_point


class SlabGeometry(NamedTuple):
    """`spans` has each span that a sheet of deck covers, and any `cantilever` stands before the first.

    `depth` is the slab's total depth, and `shores` is the number of rows of shores in each span.
    """

    spans: tuple[Var, ...]
    depth: Var
    shores: int = 0
    cantilever: Var | None = None


class SlabMaterials(NamedTuple):
    """The deck, and the concrete on it."""

    deck: Deck
    concrete_strength: Var
    concrete_density: Var


class SlabLoads(NamedTuple):
    """The superimposed loads on the floor's area. Where `live` is None, it is the occupancy's."""

    dead: Var
    live: Var | None = None
    partitions: Var | None = None


class Framing(NamedTuple):
    """What a slab must know of its framing, on a sheet that designs that too.

    A floor of a given `floor_width` may be too narrow for all the spans of a sheet of deck.
    """

    floor_width: Var | None = None
    reduces_live_load: bool = False
    has_listed_fire_design: bool = False


@dataclass(frozen=True, eq=False)
class Slab(Floor):
    """A finished slab, which is the `Floor` that its beams carry.

    Its strengths and its `reactions` are for a unit of its width. There is a reaction for each support, from the
    first. They are those of simple spans, since the framing is taken to carry the floor half way to the next support.
    """

    moment_strength: Var
    shear_strength: Var
    reactions: tuple[Reaction, ...]


def read_slab(s: Worksheet) -> tuple[SlabGeometry, SlabMaterials, SlabLoads]:
    """Read the arguments of `slab` from the inputs of their usual names."""
    return (
        SlabGeometry(tuple(spans.lengths(s)), s["slab_depth"], s.choice("shores"), spans.cantilever(s)),
        SlabMaterials(s.choice("deck"), s["concrete_strength"], s["concrete_density"]),
        SlabLoads(s["dead_load"], s.optional("live_load"), s.optional("partition_load")),
    )


def slab(
    s: Worksheet, geometry: SlabGeometry, materials: SlabMaterials, loads: SlabLoads, framing: Framing | None = None
) -> Slab:
    """Check a composite slab to ANSI/SDI C-2017, both as a form and once it has cured.

    With no `framing`, the beams are designed elsewhere, and the studs that they need are checked here.
    The slab's options, such as its construction loads and its mesh, are the sheet's inputs in `floor.INPUTS`.
    """
    s = _with_arguments(s, geometry, materials, loads)
    s.tell(occupancy.CONCENTRATED_LOAD_IS_CHECKED, s.choice("check_concentrated_load"))
    if framing is None:
        s.tell(flexure.ANCHORED_BY_THE_BEAMS_STUDS, True)
    else:
        s.tell(spans.FLOOR_WIDTH, framing.floor_width)
        s.tell(occupancy.MAY_BE_REDUCED, framing.reduces_live_load)
    s.once(composite.materials_and_weight)
    form_stage(s)
    service_stage(s, fill.LEFT_TO_A_BAY if framing is None else ())
    occupancy_point.concentrated_load_and_mesh(s)
    has_studs = framing is None and s.choice("stud_layout") != "none"
    if has_studs:
        beam_studs(s)
    _for_the_drawings(s, has_studs)
    notes.closing(s, framing is not None, framing is not None and framing.has_listed_fire_design)
    moment = s.once(flexure.moment_strength)
    shear = s.once(composite.shear_strength)
    return Slab(fill.cured_slab(s), s.once(spans.longest), floor_loads(s), moment, shear, _reactions(s, geometry))


def _with_arguments(s: Worksheet, geometry: SlabGeometry, materials: SlabMaterials, loads: SlabLoads) -> Worksheet:
    """Give the view of the sheet in which the shared steps find this slab's arguments."""
    first, *others = geometry.spans
    return s.with_inputs(
        span=first,
        span_count=len(geometry.spans),
        **{f"span_{number}": None if span is first else span for number, span in enumerate(others, 2)},
        cantilever=geometry.cantilever,
        shores=geometry.shores,
        slab_depth=geometry.depth,
        deck=materials.deck,
        concrete_strength=materials.concrete_strength,
        concrete_density=materials.concrete_density,
        dead_load=loads.dead,
        live_load=loads.live,
        partition_load=loads.partitions,
    )


def _for_the_drawings(s: Worksheet, has_studs: bool) -> None:
    """Write the notes that SDI asks for, with everything else on which the floor's strength rests."""
    notes.opening(s)
    if (load := s.once(occupancy.concentrated_load)) is not None:
        s.note(f"Concentrated load: {load} on {s.worked('b_2')} square, anywhere but at a free edge.")
        across_the_ribs(s)
    notes.composite_notes(s)
    if has_studs:
        length = s.optional("stud_length")
        stud_notes.stud_note(s, s.worked("H_min") if length is None else length)
        stud_notes.layout_note(s, s.once(spacing_across))


def _reactions(s: Worksheet, geometry: SlabGeometry) -> tuple[Reaction, ...]:
    """Work out the reaction at each support, with the live load on every span."""
    lengths = geometry.spans
    overhang = geometry.cantilever
    beside = zip_longest((None, *lengths), lengths)
    widths = [total(*(span for span in pair if span is not None)) / 2 for pair in beside]
    from_the_tip: list[Expr] = []
    if overhang is not None:  # The cantilever is a lever about the first support, and so lifts the second.
        lever = overhang / lengths[0]
        widths[0] += overhang + overhang * lever / 2
        widths[1] -= overhang * lever / 2
        from_the_tip = [s["edge_load"] * (1 + lever), -s["edge_load"] * lever]
    weight = s.once(fill.cured_weight)
    dead = s.once(actions.dead_load)
    live = s.once(actions.live_load)
    return tuple(
        Reaction(weight * width, dead * width if tip is None else dead * width + tip, live * width)
        for width, tip in zip_longest(widths, from_the_tip)
    )
