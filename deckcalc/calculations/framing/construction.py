"""The construction loads that the deck hands to its framing."""

from typing import NamedTuple

from ...core.equation import STATICS
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, cases
from ...core.worksheet import Worksheet
from .arguments import Construction, DeckLoad
from .basis import Basis
from .loads import plus

# These are the SI twins of SDI's least loads on the bare deck and on one foot of its width, which are a little
# greater. They stand for workers on a single sheet, so the framing takes them only where the user has raised them.
_LEAST_ON_BARE_DECK = Const(2.4, "kPa")
_LEAST_ON_ONE_FOOT = Const(2.2, "kN/m")


class LiveLoads(NamedTuple):
    """The live loads on the framing before the slab has cured.

    `crew` acts with the wet concrete. `line` lies along a beam, in place of the crew. `bare` acts before the
    concrete is placed. The last two are None unless the user gave a load that calls for them.
    """

    crew: Var
    line: Var | None
    bare: Var | None


def live_loads(s: Worksheet, given: Construction) -> LiveLoads:
    """Work out the construction loads that the framing carries, from those that are `given`."""
    crew = given.crew
    if given.crew_on_deck is not None:
        meaning = "Crew on the framing, and no less than on the deck"
        crew = s.step(Max(crew, given.crew_on_deck), "w_crew", "psf", meaning, STATICS)
    line = None
    if (raised := _if_raised(s, given.point_on_deck, _LEAST_ON_ONE_FOOT)) is not None:
        line = s.step(raised, "q_crew", "lb/ft", "Concentrated crew load, taken all along a beam", STATICS)
    bare = None
    raised = _if_raised(s, given.on_bare_deck, _LEAST_ON_BARE_DECK)
    if raised is not None or given.stored is not None:
        workers = crew if raised is None else Max(crew, raised)
        meaning = "Workers and stored material on the bare deck"
        bare = s.step(plus(workers, given.stored), "w_bare", "psf", meaning, STATICS)
    if given.stored is not None:
        s.assume("Stored material covers all the floor that a member carries, and is cleared before the pour.")
    return LiveLoads(crew, line, bare)


def _if_raised(s: Worksheet, local: DeckLoad | None, least: Const) -> Expr | None:
    """Give one of the deck's local loads, if it was changed. It counts as zero unless it is above SDI's `least`."""
    if local is None:
        return None
    load = local.load
    s.assume(
        f"The deck's {load} ({load.name}) is SDI's load for workers on one sheet, and is not put on the whole framing.",
        load <= least,
    )
    return cases((load > least, load), otherwise=0) if local.is_changed else None


class Share(NamedTuple):
    """How much of each kind of load reaches one place on a member.

    `area` is the floor that it carries, as a width or an area. `line` multiplies a load that lies along a beam,
    and is None if no such load reaches this place. `steel` is the weight of the framing.
    """

    area: Expr
    line: Expr | int | None
    steel: Expr


def worst_load(s: Worksheet, basis: Basis, slab: Expr, share: Share, letter: str, unit: str, place: str) -> Var:
    """Work out the greater of the combined loads in the pour and on the bare deck.

    `slab` is the weight of the wet slab and the steel. `letter` starts the names of the steps, and `place`
    says where the load acts, as in "load at each beam".
    """
    assert basis.construction is not None
    loads = s.once(live_loads, basis.construction)
    live = loads.crew * share.area
    if loads.line is not None and share.line is not None:
        live = Max(live, loads.line if isinstance(share.line, int) else loads.line * share.line)
    wet = basis.method.combined(slab, live, f"{letter}_{{}}_wet", unit, f"{place} in the pour")
    if loads.bare is None:
        return wet
    dead = basis.materials.slab.deck["weight"] * share.area + share.steel
    bare = basis.method.combined(dead, loads.bare * share.area, f"{letter}_{{}}_bare", unit, f"{place} before the pour")
    return s.step(Max(wet, bare), f"{letter}_steel_max", unit, "The greater of the two, on the bare steel", STATICS)
