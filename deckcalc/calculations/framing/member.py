"""A finished beam or girder, and the steps that the two take alike in the pour, in camber and in shear."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from ...codes.aisc_360 import AISC_360
from ...core.equation import STATICS
from ...core.expr import Expr, Var
from ...core.functions import Max
from ...core.worksheet import Worksheet
from ..reactions import Reaction
from . import steel
from .basis import Basis
from .camber import Camber, choose_camber
from .composite import Composite
from .drawings import Notes, for_the_drawings
from .facade import Sag
from .shapes import Shape

_NOTICED = 240  # A sag of more than the span over this draws a warning.


class StudCounts(NamedTuple):
    """`total` is the number on the whole member, and `most` is the number that fit one shear span.

    `needed` is the fewest in a shear span that pass, before rounding. It is None where the studs were given.
    """

    total: Var
    most: Var
    needed: Var | None


@dataclass(frozen=True, eq=False)
class Member:
    """The results of a beam or a girder."""

    shape: Shape
    weight: Var  # This is the steel's, for a unit of length.
    strength: Var  # This is the available moment of the composite section.
    inertia: Var
    studs: StudCounts
    camber: Camber
    wet_sag: Var  # This is the deflection under the slab, before camber.
    half_live_sag: Var
    least_half_live_sag: Callable[[], Expr]  # This works out the same sag with all the studs that the member may have.
    design_reaction: Var  # This is the greater end reaction under the combined loads, for the connections.
    reactions: tuple[Reaction, Reaction]  # These are at the left end and at the right.


class Wet(NamedTuple):
    """The bare steel's moment, shear, strength and sag in the pour."""

    moment: Var
    shear: Expr
    strength: Var
    sag: Var


class Effects(NamedTuple):
    """What the loads do to a member, beyond bending its composite section.

    `wet` is None if it is shored. `under_slab` and `later` are its sags under the slab and the later dead load.
    """

    wet: Wet | None
    shear: Var
    under_slab: Sag
    later: Sag
    reactions: tuple[Reaction, Reaction]


def check_the_pour(s: Worksheet, shape: Shape, moment: Var, shear: Expr, strength: Var, sag: Sag) -> Wet:
    """Check the `moment` in the bare steel against its `strength`, and work out its `sag` under the wet slab."""
    s.check("Moment in the pour", moment, strength, AISC_360.at("§I3.1b"))
    wet = s.step(sag(shape["I_x"]), "Delta_wet", "in", "Deflection under the wet slab", STATICS)
    return Wet(moment, shear, strength, wet)


def finish(s: Worksheet, basis: Basis, composite: Composite, effects: Effects, notes: Notes) -> Member:
    """Choose the camber, check the shear, and write the notes for the drawings, with this member's own `notes`."""
    cured = composite.cured
    s.section("Camber and shear")
    if effects.wet is None:
        s.assume("The framing is shored until the slab has cured, so its bare steel is not checked.")
        sag = s.step(effects.under_slab(cured.inertia), "Delta_D", "in", "Deflection once the shores are out", STATICS)
    else:
        sag = effects.wet.sag
    camber = choose_camber(s, basis, sag)
    _warn_of_the_whole_sag(s, basis, composite, sag - camber.total, effects.later)
    reaction = _check_shear(s, basis, effects)
    for_the_drawings(s, basis, composite, camber, reaction, notes)
    return Member(
        shape=basis.shape,
        weight=basis.shape["W"],
        strength=cured.plastic.strength,
        inertia=cured.inertia,
        studs=StudCounts(composite.total, composite.layout.most, composite.needed),
        camber=camber,
        wet_sag=sag,
        half_live_sag=cured.half_live,
        least_half_live_sag=composite.least_half_live,
        design_reaction=reaction,
        reactions=effects.reactions,
    )


def _check_shear(s: Worksheet, basis: Basis, effects: Effects) -> Var:
    """Check the shear in service and in the pour, and return the greater as the end reaction."""
    strength = steel.shear_strength(s, basis.method, basis.shape, basis.materials.yield_strength)
    s.check("Shear", effects.shear, strength, AISC_360.at("§I4.3"))
    if effects.wet is None:
        return effects.shear
    with s.only_if(effects.wet.shear > effects.shear):
        in_the_pour = s.step(effects.wet.shear, "V_wet", "kip", "Shear in the pour", STATICS)
        s.check("Shear in the pour", in_the_pour, strength, AISC_360.at("§I3.1b"))
    greater = Max(effects.shear, effects.wet.shear)
    return basis.method.required(greater, "R_{}", "kip", "end reaction, in service or in the pour")


def _warn_of_the_whole_sag(s: Worksheet, basis: Basis, composite: Composite, after_camber: Expr, later: Sag) -> None:
    """Add up the sag under all loads. Neither AISC nor its examples limit it, so a large one draws only a warning."""
    cured = composite.cured
    added = s.step(later(cured.inertia), "Delta_SD", "in", "Deflection under the dead load added later", STATICS)
    whole = s.step(after_camber + added + cured.live, "Delta_total", "in", "Whole sag, after camber", STATICS)
    s.warn(
        f"Under all its load the {basis.name} sags {whole}, more than its span over {_NOTICED}. "
        "No limit is put on that: see that the finishes can take it.",
        whole > basis.span / _NOTICED,
    )
