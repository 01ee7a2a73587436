"""The notes for a member's drawings: everything that a builder must honor for its strength to hold."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...core.expr import Const, Expr, Var
from ...core.plan import DRAWINGS
from ...core.worksheet import Worksheet
from . import construction
from .arguments import BeamLoads
from .basis import Basis
from .camber import Camber
from .composite import Composite
from .loads import plus


class Notes(NamedTuple):
    """The `sentences` that only one kind of member has, and its line and point `loads` by the words for each."""

    sentences: Sequence[str]
    loads: Mapping[str, Expr | None]


def loads_on_a_beam(loads: BeamLoads) -> dict[str, Expr | None]:
    """List a beam's line and point loads by the words for each."""
    return {
        "dead along the beam": loads.line_dead,
        "live along the beam": loads.line_live,
        "dead at a point on the beam": None if loads.point is None else loads.point.dead,
        "live at a point on the beam": None if loads.point is None else loads.point.live,
    }


def for_the_drawings(
    s: Worksheet, basis: Basis, composite: Composite, camber: Camber, reaction: Var, notes: Notes
) -> None:
    """Write the member's notes, and its label for a framing plan with its end `reaction`."""
    s.section(DRAWINGS)
    shoring = "shored until the slab has cured" if basis.construction is None else "not shored"
    s.note(f"{basis.name.title()}: {basis.shape.name}, of {basis.materials.yield_strength} steel, {shoring}.")
    s.note(f"Camber: {camber.total}.", camber.total > 0)
    _note_the_studs(s, basis, composite)
    for sentence in notes.sentences:
        s.note(sentence)
    if basis.alone:
        _note_the_slab(s, basis)
    _note_further_loads(s, basis, notes.loads)
    _note_construction_loads(s, basis)
    _label(s, basis, composite, camber.total, reaction)
    _name_what_was_chosen(s, basis, composite, camber)


def _note_the_studs(s: Worksheet, basis: Basis, composite: Composite) -> None:
    """State the number, size and place of the studs."""
    layout = composite.layout
    studs = basis.materials.studs
    s.note(
        f"{composite.total} studs, {studs.diameter} × {layout.stud_length} after welding, of {studs.strength} steel, "
        f"and nowhere more than {layout.widest} apart."
    )
    layout.describe(composite.N)
    s.note("The odd stud goes at midspan.", composite.total > plus(2 * composite.N, layout.between))
    s.note("Weld the studs over the web.", studs.diameter > 2.5 * basis.shape["t_f"])
    if studs.position == "strong":
        s.note(
            "Weld every stud in the strong position: on the side of its rib that is nearer the beam's end, "
            "with at least 2 in. (50 mm) between it and the deck's web on the side toward the greatest moment."
        )


def _note_the_slab(s: Worksheet, basis: Basis) -> None:
    """State the slab and the loads on it."""
    slab = basis.materials.slab
    s.note(
        f"Slab: {slab.depth} deep in all, of {slab.concrete_strength}, {slab.concrete_density} concrete, "
        f"on {slab.deck.deck.label} deck that is fastened at 18 in. (450 mm) or closer."
    )
    s.note(f"Loads: {basis.floor.dead} superimposed dead and {basis.floor.live} live.")
    if basis.floor.concentrated is not None:
        s.note(f"Concentrated load: {basis.floor.concentrated}, anywhere, in place of the uniform live load.")


def _note_further_loads(s: Worksheet, basis: Basis, loads: Mapping[str, Expr | None]) -> None:
    """State the line and point `loads` that there are, and any at the slab's edge."""
    every = {**loads, "dead at the slab's edge": None if basis.edge is None else basis.edge.load}
    further = [f"{load} {words}" for words, load in every.items() if load is not None and not isinstance(load, Const)]
    if further:
        s.note(f"Further loads, once the slab has cured: {'; '.join(further)}.")
        s.assume("Line and point loads come after the slab has cured.")


def _note_construction_loads(s: Worksheet, basis: Basis) -> None:
    """State the loads that a member with no shores may carry before the slab has cured."""
    if basis.construction is None:
        return
    loads = s.once(construction.live_loads, basis.construction)
    before = loads.crew if loads.bare is None else loads.bare
    s.note(
        f"Construction loads, on average over the whole floor that it carries: {loads.crew} with the wet "
        f"concrete, and {before} in all on the bare deck. Any greater load on the deck is for one sheet at a time."
    )
    if loads.line is not None:
        s.note(f"In place of the crew: {loads.line} along a beam.", loads.line > 0)


def _label(s: Worksheet, basis: Basis, composite: Composite, camber: Var, reaction: Var) -> None:
    """Sum the member up in one finding, as a framing plan would label it."""
    stud_size = f"{basis.materials.studs.diameter} × {composite.layout.stud_length}"
    lead = f"{basis.name.title()}: {basis.shape.name} with {composite.total} studs, {stud_size}"
    end = f"End reaction {reaction} ({basis.method.level.lower()})."
    s.finding(f"{lead}, and a camber of {camber}. {end}", camber > 0)
    s.finding(f"{lead}, and no camber. {end}", camber <= 0)


def _name_what_was_chosen(s: Worksheet, basis: Basis, composite: Composite, camber: Camber) -> None:
    """Name the studs and the camber beside the verdict, where the user gave none."""
    whose = "" if basis.alone else f" on the {basis.name}"
    if basis.materials.studs.number is None:
        s.chose(f"{composite.total} studs{whose}")
    if not camber.is_given:
        s.chose(f"{camber.total} camber{whose}", camber.total > 0)
        s.chose(f"no camber{whose}", camber.total <= 0)
