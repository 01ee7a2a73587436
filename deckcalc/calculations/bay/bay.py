"""A bay: the floor, a typical beam, a girder, vibration and fire. It has no equation of its own for any of them."""

from typing import NamedTuple

from ...core.calculation import calculation
from ...core.inputs import Choice, Input
from ...core.worksheet import Worksheet
from ..deck import spans
from ..floor import floor
from ..floor.slab import Framing, Slab, read_slab, slab
from ..framing import inputs, vibration
from ..framing.arguments import GirderGeometry
from ..framing.beam import beam
from ..framing.design_method import DesignMethod
from ..framing.girder import Girder, girder
from ..framing.member import Member
from ..framing.reading import read_beam, read_criteria, read_girder
from ..framing.shapes import read_shape
from ..slab import occupancy
from ..studs.beam_studs import BEAM_STUD_INPUTS
from . import fire, supports, together
from .quantities import Quantities, quantities

# The slab's spans are the beams' equal spaces, and the beams' own design sets the studs.
_IRREGULAR = ("cantilever", *(f"span_{n}" for n in range(2, spans.MOST_SPANS + 1)))
_NOT_OF_A_BAY = {*_IRREGULAR, "edge_load", *(declared.name for declared in BEAM_STUD_INPUTS)}
# Each of the vibration guide's uses stands for these occupancies.
_USE_OF = {
    "electronic-office": "office corridor upper-corridor",
    "home": "residential",
    "assembly": "classroom school-corridor upper-school-corridor public-rooms assembly fixed-seats stage",
    "mall": "retail upper-retail",
}
_USES = {"by-occupancy": "By the occupancy", **vibration.USE.options, "none": "Do not check it"}


def _of_the_slab(declared: Input) -> Input:
    """Fit one of a floor's inputs to a bay."""
    if declared.name == "flexure_method":
        assert isinstance(declared, Choice)
        return declared.having(options={key: label for key, label in declared.options.items() if key != "ultimate"})
    if declared.name == "total_deflection_limit":
        return declared.having(meaning="Slab's total deflection: span over")
    if declared.name in supports.BLANK_BEARINGS:
        return declared.having(default=None, blank=supports.BLANK_BEARINGS[declared.name])
    return declared


_FRAMING = [
    *inputs.BAY_INPUTS,
    spans.span_inputs("10 ft", 3)[1].having(meaning="Spans that a sheet of deck covers"),
    *inputs.SLAB_INPUTS,
]
INPUTS = [
    *_FRAMING,
    *(_of_the_slab(d) for d in floor.INPUTS if d.name not in _NOT_OF_A_BAY | {each.name for each in _FRAMING}),
    *inputs.BEAM_INPUTS,
    *inputs.EXTRA_LOADS,
    *inputs.GIRDER_INPUTS,
    *inputs.MEMBER_INPUTS,
    vibration.USE.having(options=_USES, default="by-occupancy", customary=True),
    *vibration.VIBRATION_INPUTS,
    *fire.FIRE_INPUTS,
]
MAIN = (
    "beam_span girder_span span beam_shape girder_shape deck slab_depth concrete_strength concrete_density "
    "dead_load occupancy live_load fire_rating"
)


class Bay(NamedTuple):
    """The results of a bay's members, and its materials."""

    slab: Slab
    beam: Member
    girder: Girder
    quantities: Quantities


@calculation("bay", "A whole bay: slab, beams, girder, vibration and fire", INPUTS, main=MAIN)
def bay(s: Worksheet) -> Bay:
    """A regular bay in one table of ratios, with its framing plan and quantities. Each load is entered once."""
    s.without(*_IRREGULAR)
    supports.support_the_deck(s)
    with s.member("Slab"):
        the_slab = slab(s, *read_slab(s), _framing_under_the_slab(s))
    s.plan.results.clear()  # The most that the slab carries says nothing of the bay.
    with s.again("girder_"):  # The bay works these out among the girder's steps.
        beams_needs = together.needs_of(s, "beam")
        girders_needs = together.needs_of(s, "girder")

    with s.member("Beam", "beam_"):
        shape = read_shape(s, "beam")
        the_beam = beam(s, *read_beam(s, shape, the_slab), read_criteria(s, beams_needs))
        supports.check_given_bearings(s, shape)
        s.leave_out("An edge beam (use composite-beam)")

    with s.member("Girder", "girder_"):
        geometry, materials, loads = read_girder(s, the_slab)
        criteria = read_criteria(s, girders_needs)
        the_girder = girder(s, geometry, materials, loads, criteria)
        _leave_out_the_far_girder(s, geometry)
        together.check_together(s, the_beam, the_girder, criteria.wet_sag_limit, criteria.half_live_sag_limit)

    with s.member("Vibration"):
        _check_walking(s, the_slab, geometry)
    with s.member("Fire"):
        fire.insulation(s)

    amounts = quantities(s, geometry, the_slab.cured, the_beam, the_girder)
    s.headline(amounts.framing, amounts.depth)
    _sketch_the_plan(s, geometry, the_beam, the_girder, DesignMethod(s, criteria.method))
    return Bay(the_slab, the_beam, the_girder, amounts)


def _framing_under_the_slab(s: Worksheet) -> Framing:
    """Read what the slab must know of the rest of the bay."""
    may_be_too_narrow = s.is_given("floor_width") and s.choice("span_count") > 1
    return Framing(
        floor_width=s["floor_width"] if may_be_too_narrow else None,
        reduces_live_load=s.choice("live_load_reduction"),
        has_listed_fire_design=bool(s.choice("fire_design")),
    )


def _far_girder_is_alike(geometry: GirderGeometry) -> bool:
    """Say whether the girder at the beams' other end carries the same floor as the one that is checked."""
    return geometry.edge is None and geometry.far_beam_span is None


def _leave_out_the_far_girder(s: Worksheet, geometry: GirderGeometry) -> None:
    """Say so where the checked girder does not stand for the one at the beams' other end."""
    if _far_girder_is_alike(geometry):
        return
    s.leave_out("The girder at the beams' far end (check it in a bay of its own, or use composite-girder)")
    s.assume("The quantities count the far girder as the same shape, though it is not checked.")
    s.warn(
        "Only the edge girder is checked. If the floor goes on past the far girder, that one carries about twice "
        "the floor: check it with girder_position = inner.",
        geometry.edge is not None,
    )


def _check_walking(s: Worksheet, the_slab: Slab, geometry: GirderGeometry) -> None:
    """Check vibration for the use that was chosen, or else for the one that suits the occupancy."""
    use = s.choice("vibration_use")
    if use == "by-occupancy" and occupancy.in_use(s) is None:
        s.stand_in("vibration_use")
        s.assume("With no occupancy given, vibration is checked as for an electronic office.")
        use = "electronic-office"
    elif use == "by-occupancy":
        use = next((key for key, names in _USE_OF.items() if s.choice("occupancy") in names.split()), "none")
    if use == "none":
        s.leave_out("Vibration (set vibration_use)")
        return
    shapes = (geometry.beams.shape, geometry.shape)
    vibration.walking(s, use, the_slab.cured, *shapes, girder_edge=geometry.edge, design_loads=the_slab.loads)


def _sketch_the_plan(
    s: Worksheet, geometry: GirderGeometry, the_beam: Member, the_girder: Girder, method: DesignMethod
) -> None:
    """Draw the framing plan, with each member labelled as on a drawing."""
    beams_label, girders_label = (
        (member.shape.name, member.studs.total, member.camber.total, member.design_reaction)
        for member in (the_beam, the_girder)
    )
    s.sketch(
        "framing-plan",
        f"Framing plan: shape, [studs], camber, and {method.level.lower()} end reactions",
        beam_span=geometry.beams.span,
        girder_span=geometry.span,
        spaces=the_girder.spaces.n,
        beam=beams_label,
        girder=girders_label,
        at_edge=geometry.edge is not None,
        far_is_alike=_far_girder_is_alike(geometry),
    )
