"""The camber of a beam or a girder, and the check of the sag that it leaves under the slab.

Where none is given, a member gets the usual camber of AISC's examples. If that leaves too much sag, in the
member or in the middle of its bay, the camber is raised by quarters of an inch, but never past the member's own sag.
"""

from typing import NamedTuple

from ...codes import aisc_360_beams as aisc
from ...core.equation import STATICS
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, Min, cases, ceil, floor
from ...core.worksheet import Worksheet
from .basis import Basis

_PRACTICE = aisc.Delta_wet_max.reference
_QUARTER = Const(0.25, "in")
_LEAST = Const(0.5, "in")
_USUAL_LEAST = Const(0.75, "in")
SHORTEST_CAMBERED = Const(24, "ft")  # Fabricators' machines seldom take a shorter member.
HOW_IT_IS_RAISED = "It is in steps of ¼ in., makes at least ¾ in. where the sag allows, and never passes the sag."


class Camber(NamedTuple):
    """A member's `total` camber, and its `own` part before any that a bay adds.

    `is_given` says that the user gave it. `may_be_raised` says that the program chose it, so that a bay may add more.
    """

    total: Var
    own: Var
    is_given: bool
    may_be_raised: bool


def choose_camber(s: Worksheet, basis: Basis, sag: Var) -> Camber:
    """Give a member its camber, and check what that leaves of its `sag` under the slab."""
    most = Min(basis.span / 360, basis.criteria.wet_sag_limit)
    allowed = s.step(most, "Delta_wet_max", "in", aisc.Delta_wet_max.title, _PRACTICE)
    given = basis.camber
    if given is not None:
        s.warn(
            f"The {basis.name}'s camber of {given} is more than its sag of {sag}, which thins the slab.", given > sag
        )
        rise = s.step(given, "Delta_c", "in", "Camber", _PRACTICE)
        camber = Camber(rise, rise, is_given=True, may_be_raised=False)
    elif basis.edge is not None:
        rise = s.step(Const(0, "in"), "Delta_c", "in", "Camber: none is chosen for an edge member", _PRACTICE)
        camber = Camber(rise, rise, is_given=False, may_be_raised=False)
    else:
        camber = _chosen(s, basis, sag, allowed)
        _warn_if_hard_to_make(s, basis, camber.total)
    s.written(camber.total, "fraction")
    left = abs(sag - camber.total) if camber.is_given else sag - camber.total
    s.check("Sag after camber", s.step(left, "Delta_net", "in", "Sag that remains", _PRACTICE), allowed, _PRACTICE)
    return camber


def _chosen(s: Worksheet, basis: Basis, sag: Var, allowed: Var) -> Camber:
    """Choose the camber that leaves no more of the `sag` than is `allowed`, and add any that the bay needs."""
    usual = s.step(aisc.Delta_c(sag), "Delta_c_usual", meaning="Usual camber", symbol=r"\Delta_{c,0}")
    is_enough = sag - usual <= allowed
    with s.only_if(~is_enough):
        excess = s.step(sag - usual - allowed, "Delta_over", "in", "Sag beyond what may remain", STATICS)
        more = s.step(
            further_camber(excess, sag, usual),
            "Delta_c_more",
            "in",
            "Further camber",
            STATICS,
            symbol=r"\Delta_{c,more}",
            note=HOW_IT_IS_RAISED,
        )
    needed = cases((is_enough, usual), otherwise=usual + more)
    bay = basis.criteria.bay
    if bay is None:
        rise = s.step(needed, "Delta_c", "in", "Camber", _PRACTICE)
        return Camber(rise, rise, is_given=False, may_be_raised=True)
    meaning = f"Camber for the {basis.name} alone"
    own = s.step(needed, "Delta_c_own", "in", meaning, _PRACTICE, symbol=r"\Delta_{c,own}")
    note = "What the bay needs is worked out after the girder, under “with the beam”."
    rise = s.step(own + bay.further_camber, "Delta_c", "in", "Camber", _PRACTICE, note=note)
    return Camber(rise, own, is_given=False, may_be_raised=True)


def further_camber(excess: Expr, sag: Var, present: Var) -> Expr:
    """Give the camber to add to the `present` one so as to take up an `excess`, as far as the member's `sag` allows."""
    wanted = Max(_QUARTER * ceil(excess / _QUARTER), _USUAL_LEAST - present)
    room = _QUARTER * floor(sag / _QUARTER) - present
    return cases((excess <= 0, 0), (sag < _LEAST, 0), otherwise=Min(wanted, room))


def _warn_if_hard_to_make(s: Worksheet, basis: Basis, rise: Var) -> None:
    """Warn of a camber that is very small, or that is on a short member."""
    stiffer = "stiffen the bay, starting with the member that sags more"
    if basis.criteria.bay is None:
        stiffer = f"use a stiffer {basis.name}"
    advice = f"Confirm it with the fabricator, or {stiffer}."
    is_small = rise < _USUAL_LEAST
    s.warn(f"The {basis.name} needs a camber of {rise}, less than is usually made. {advice}", (rise > 0) & is_small)
    s.warn(
        f"The {basis.name} has a camber of {rise}, and is short for cambering. {advice}",
        ~is_small & (basis.span < SHORTEST_CAMBERED),
    )
