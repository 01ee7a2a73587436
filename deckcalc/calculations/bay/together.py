"""A bay's beam and girder together. Its middle sinks by the beam's deflection and by the girder's under that beam.

So the bay may ask a member for more camber, or more studs, than the member would need alone.
"""

from ...codes import aisc_360_beams as aisc
from ...core.equation import STATICS
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, cases
from ...core.worksheet import Worksheet
from ..framing.arguments import BayNeeds
from ..framing.camber import HOW_IT_IS_RAISED, further_camber
from ..framing.girder import Girder
from ..framing.member import Member

_PRACTICE = aisc.EXAMPLES.at("Example III-1")
_NEARLY_NONE = Const(0.001, "in")


def needs_of(s: Worksheet, member: str) -> BayNeeds:
    """Name what the bay will ask of its "beam" or its "girder", so that the member's steps can use it.

    `check_together` works these values out afterwards. Call both under the same prefix.
    """
    camber = s.variable(f"Delta_c_bay_{member}", "in", "Further camber for the bay", _further_camber_symbol(member))
    with s.aside("bay"):
        return BayNeeds(camber, s.variable(f"{member}_allowance", "in", ""))


def check_together(s: Worksheet, beam: Member, girder: Girder, wet_limit: Var, half_live_limit: Var) -> None:
    """Check the sag in the middle of the bay, after camber against `wet_limit`, and under half the live load."""
    s.warn(
        f"The girder ({girder.shape.name}) is shallower than its beams, so their connection needs special care.",
        girder.shape["d"] < beam.shape["d"] - Const(1, "in"),
    )
    s.section("With the beam")
    n = girder.spaces.n
    at_middle_beam = cases((2 * girder.spaces.k == n, 1), otherwise=5 * (n**2 - 1) / (5 * n**2 + 1))
    share = s.step(at_middle_beam, "k_beam", "", "Deflection at the middle beam, over that at midspan", STATICS)
    _raise_the_cambers(s, beam, girder, share, wet_limit)
    _share_the_live_sag(s, beam, girder, share, half_live_limit)
    _check_after_camber(s, beam, girder, share, wet_limit)
    meaning = "deflection under half the live load"
    live = whose(beam, beam.half_live_sag, meaning) + share * whose(girder, girder.half_live_sag, meaning)
    half = s.step(live, "Delta_bay_L", "in", "The bay under half the unreduced live load", STATICS)
    s.check("With the beam, half live", half, half_live_limit, _PRACTICE)


def whose(member: Member, var: Var, meaning: str) -> Var:
    """Show a member's value with a subscript that says whose it is, for a formula that has the other's too."""
    name = member.shape.member
    return var.shown_as(f"{var.symbol.removesuffix('}')},{name[0]}}}", f"The {name}'s {meaning}")


def _check_after_camber(s: Worksheet, beam: Member, girder: Member, share: Var, limit: Var) -> None:
    """Check the sag under the slab. `share` is the girder's deflection at the middle beam, over that at midspan."""
    beam_sag = whose(beam, beam.wet_sag, "deflection under the slab")
    girder_sag = whose(girder, girder.wet_sag, "deflection under the slab")
    beam_camber = whose(beam, beam.camber.total, "camber")
    girder_camber = whose(girder, girder.camber.total, "camber")
    wet = beam_sag - beam_camber + share * (girder_sag - girder_camber)
    if beam.camber.is_given or girder.camber.is_given:
        wet = abs(wet)  # A hump is as far from level as a sag.
    left = s.step(wet, "Delta_bay", "in", "Sag that remains in the middle of the bay", STATICS)
    ratio = s.check("With the beam, after camber", left, limit, _PRACTICE)
    s.warn(
        "The middle of the bay sags too far under the slab. No camber is chosen for an edge member, or for one that "
        "sags less than ½ in. Stiffen the member that is left with more sag, give it a camber, or raise wet_sag_limit.",
        (ratio > 1) & (beam_sag >= beam_camber) & (girder_sag >= girder_camber),
    )


def _share_the_live_sag(s: Worksheet, beam: Member, girder: Member, share: Var, limit: Var) -> None:
    """Work out, off the sheet, how far each member may sag under half the live load, which sets its studs.

    The beam gets the studs that it would need if the girder had all that fit. The girder then gets those that
    are still needed.
    """
    allowances = {"beam": limit - share * girder.least_half_live_sag(), "girder": (limit - beam.half_live_sag) / share}
    with s.aside("bay"):
        for member, allowance in allowances.items():
            meaning = f"Most that the {member} may sag"
            s.step(Max(allowance, _NEARLY_NONE), f"{member}_allowance", "in", meaning, STATICS)


def _raise_the_cambers(s: Worksheet, beam: Member, girder: Member, share: Var, limit: Var) -> None:
    """Work out the further camber that the middle of the bay needs. The member that sags more is raised first."""
    if not (beam.camber.may_be_raised or girder.camber.may_be_raised):
        return
    beam_sag, beam_camber = _sag_and_own_camber(beam)
    girder_sag, girder_camber = _sag_and_own_camber(girder)
    left = beam_sag - beam_camber + share * (girder_sag - girder_camber)
    meaning = "Sag in the middle of the bay beyond its limit, with each member cambered for itself"
    excess = s.step(left - limit, "Delta_bay_over", "in", meaning, STATICS, symbol=r"\Delta_{over}")
    for_girder: Expr = excess
    if beam.camber.may_be_raised and girder.camber.may_be_raised:
        girder_sags_more = girder_sag > beam_sag
        with s.only_if((excess > 0) & girder_sags_more):
            meaning = "Camber that the girder, which sags more, can add"
            possible = further_camber(excess / share, girder_sag, girder_camber)
            first = s.step(possible, "Delta_c_first", "in", meaning, STATICS, symbol=r"\Delta_{c,first}")
        with s.only_if(excess > 0):
            remains = cases((girder_sags_more, excess - share * first), otherwise=excess)
            for_beam = s.step(remains, "Delta_for_beam", "in", "Sag for the beam to take up", STATICS)
        more = cases((excess <= 0, 0), otherwise=further_camber(for_beam, beam_sag, beam_camber))
        for_girder -= _add_camber(s, "beam", more)
    elif beam.camber.may_be_raised:
        _add_camber(s, "beam", further_camber(excess, beam_sag, beam_camber))
    if girder.camber.may_be_raised:
        _add_camber(s, "girder", further_camber(for_girder / share, girder_sag, girder_camber))


def _sag_and_own_camber(member: Member) -> tuple[Var, Var]:
    """Give a member's sag under the slab and its own camber, with symbols that say whose they are."""
    name = member.shape.member
    sag = member.wet_sag.shown_as(rf"\Delta_{{wet,{name[0]}}}", f"The {name}'s deflection under the slab")
    return sag, member.camber.own.shown_as(rf"\Delta_{{c,own,{name[0]}}}", f"The {name}'s own camber")


def _add_camber(s: Worksheet, member: str, more: Expr) -> Var:
    """Write the step that `needs_of` named, and that the member's camber has already used."""
    meaning = f"Further camber of the {member}, for the bay"
    symbol = _further_camber_symbol(member)
    return s.step(more, f"Delta_c_bay_{member}", "in", meaning, STATICS, symbol=symbol, note=HOW_IT_IS_RAISED)


def _further_camber_symbol(member: str) -> str:
    return rf"\Delta_{{c,bay,{member[0]}}}"
