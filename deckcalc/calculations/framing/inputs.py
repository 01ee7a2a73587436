"""The inputs of the framing. `span` is the slab's, and so the spacing of the beams."""

from dataclasses import dataclass
from functools import partial

from ...catalog import callouts, notation, shapes
from ...codes.aisc_360 import AISC_360
from ...core.inputs import Input
from ...core.rows import RowChoice
from .. import inputs
from ..deck import spans
from ..deck.choice import deck_inputs
from ..deck.deck_strength import BEARING_INPUTS
from ..deck.form_loads import BARE_DECK_LOAD, CONSTRUCTION, CREW, CREW_POINT, PONDING, PONDING_ALLOWANCE, STORED_LOAD
from ..declaring import count, group, optional, pick, sample, switch, usual
from ..slab import occupancy
from ..studs import stud

BEAM = "Beam"
GIRDER = "Girder"
FRAMING = "Framing"
_IF_SHORED = "Choose framing_shored = false, or remove it and design the shores for it."
_POSITIONS = {"inner": "Slab on both sides", "edge": "At the slab's edge"}


@dataclass(frozen=True, eq=False)
class ShapeChoice(RowChoice):
    """A W shape."""

    def refusal(self, text: str) -> str:
        """Say that a shape is not listed. No other shape is offered in its place."""
        return shapes.unlisted_shape(text)


def shape_input(member: str, default: str) -> Input:
    """Declare the choice of a W shape for a `member`. For "beam", the input is named `beam_shape`."""
    options = {name: name for name in shapes.shapes()}
    callout = partial(callouts.member_parts, member=member)
    return ShapeChoice(
        f"{member}_shape", member.title(), options, default=default, spelling=shapes.shape_name, splitting=callout
    )


def _studs_and_camber(member: str) -> list[Input]:
    """Declare the studs and the camber of the "beam" or the "girder". Both are chosen if they are left blank."""
    least = "the least that passes"
    return [
        count(f"{member}_stud_count", f"Studs on the whole {member}", "N_t", 2, 150, None).having(
            blank=least, spelling=callouts.stud_count
        ),
        optional(f"{member}_stud_force", f"Stud force on half the {member}", "Sigma_Q", (20, 1500, 5), "kip", least),
        optional(
            f"{member}_camber", f"Camber of the {member}", "Delta_c", (0, 4, 0.25), "in", "what the sag needs"
        ).having(form="fraction", spelling=callouts.camber),
    ]


SPACING = inputs.SPAN_LENGTH.having(meaning="Beam spacing", default="10 ft", symbol="S", group=FRAMING)
BEAM_SPAN, GIRDER_SPAN, BEAM_SHAPE, GIRDER_SHAPE, FAR_BEAM_SPAN = group(
    FRAMING,
    sample("beam_span", "Beam span", "L_j", (10, 60, 0.5), "35 ft"),
    sample("girder_span", "Girder span", "L_g", (10, 60, 0.5), "30 ft"),
    shape_input("beam", "W18X35"),
    shape_input("girder", "W24X62"),
    optional("far_beam_span", "Beam span on the girder's other side", "L_j2", (10, 60, 0.5), "ft", "the same"),
)
BAY_INPUTS: list[Input] = [BEAM_SPAN, GIRDER_SPAN, SPACING, BEAM_SHAPE, GIRDER_SHAPE, FAR_BEAM_SPAN]
SLAB_INPUTS: list[Input] = [
    *deck_inputs("3VLI18"),
    inputs.SLAB_DEPTH,
    inputs.CONCRETE_STRENGTH.having(default="4000 psi"),
    inputs.CONCRETE_DENSITY,
    PONDING_ALLOWANCE,
]
LOAD_INPUTS: list[Input] = [
    inputs.METHOD,
    inputs.DEAD_LOAD.having(default="15 psf"),
    inputs.LIVE_LOAD.having(default=None, blank="by occupancy"),
    occupancy.OCCUPANCY,
    inputs.PARTITION_LOAD,
    inputs.LIVE_DEFLECTION_LIMIT,
]
# AISC's examples take both from Design Guide 3. They are guidance, and no rule of the Specification.
SAG_LIMITS = group(
    FRAMING,
    usual("wet_sag_limit", "Most sag under the slab, after camber", "Delta_lim", (0.5, 2, 0.125), "1 in").within(
        None, "3 in"
    ),
    usual("half_live_sag_limit", "Most sag under half the live load", "Delta_limL", (0.5, 2, 0.125), "1 in").within(
        None, "3 in"
    ),
)
_STEEL = usual("framing_yield_strength", "Yield stress of the framing", "F_y", (36, 70, 1), "50 ksi")
MEMBER_INPUTS: list[Input] = [
    switch("live_load_reduction", "Reduce the framing's live load", False).having(group=inputs.LOADS),
    usual("framing_construction_load", "Crew, on the framing", "w_con", (0, 60, 5), "20 psf")
    .as_load(_IF_SHORED)
    .within("20 psf")
    .having(group=CONSTRUCTION),
    switch("framing_shored", "Beams and girders are shored", False).having(group=CONSTRUCTION),
    *group(
        FRAMING,
        _STEEL.within(None, "75 ksi", AISC_360.at("§I1.3")).having(spelling=notation.steel_grade),
        sample("slab_edge", "Slab beyond an edge member's center", "e_s", (3, 36, 1), "6 in")
        .within(None, "4 ft")
        .as_detail("beam_position", "girder_position"),
        optional("edge_load", "Dead load at the slab's edge", "q_e", (0, 1000, 10), "plf", "none").as_load(
            "Set the member's position to edge, or remove it."
        ),
        optional("facade_deflection_limit", "Facade's deflection: span over", "n_F", (120, 1200, 30), "", "as live")
        .within(120)
        .having(spelling=notation.span_over),
        optional(
            "facade_movement", "Most that the facade can deflect", "Delta_F", (0.125, 1.5, 0.125), "in", "no limit"
        )
        .having(form="fraction")
        .within(None, "2 in")
        .as_detail("beam_position", "girder_position"),
    ),
    *SAG_LIMITS,
    stud.STUD_LENGTH,
    *(declared for declared in stud.STUD_INPUTS if declared.name != "support_thickness"),
]
# A bay's slab declares these, and they bear on a member that stands alone too.
SHARED_WITH_THE_SLAB: list[Input] = [
    occupancy.CHECK_CONCENTRATED_LOAD,
    PONDING,
    *(
        load.having(default=None, blank="nothing more").as_load(_IF_SHORED)
        for load in (CREW, CREW_POINT, BARE_DECK_LOAD, STORED_LOAD)
    ),
    next(declared for declared in BEARING_INPUTS if declared.name == "fastened"),
]
EXTRA_LOADS: list[Input] = group(
    BEAM,
    optional("beam_line_dead_load", "Dead load along the beam", "q_D", (0, 1500, 10), "plf", "none").as_load(),
    optional("beam_line_live_load", "Live load along the beam", "q_L", (0, 1500, 10), "plf", "none").as_load(),
    optional("beam_point_dead_load", "Dead point load on the beam", "P_D", (0, 20, 0.5), "kip", "none").as_load(),
    optional("beam_point_live_load", "Live point load on the beam", "P_L", (0, 20, 0.5), "kip", "none").as_load(),
    optional(
        "beam_point_position", "Point load's distance from an end", "x_P", (1, 30, 0.5), "ft", "midspan"
    ).as_detail(),
)
BEAM_POSITION = pick("beam_position", "Beam's place", _POSITIONS).having(group=BEAM)
# This is a floor's name for an edge beam's overhang, so that a job's cantilever reaches the beam that carries it.
CANTILEVER = (
    spans.CANTILEVER.having(meaning="Slab's cantilever past an edge beam", group=BEAM, blank="as the slab's edge")
    .within(None, "4 ft")
    .as_load("Set beam_position to edge, or remove it.")
)
GIRDER_CANTILEVER = CANTILEVER.having(meaning="Slab's cantilever past an edge girder", group=GIRDER).as_load(
    "Set girder_position to edge, or remove it."
)
BEAM_INPUTS: list[Input] = group(
    BEAM,
    *_studs_and_camber("beam"),
    optional(
        "beam_unbraced_length", "Unbraced length in the pour", "L_b", (1, 60, 0.5), "ft", "the deck braces it"
    ).as_detail("framing_shored"),
    optional("beam_point_bearing", "Bearing length of the point load", "l_b", (1, 18, 0.5), "in", "4 in")
    .having(words={"stiffened": "Stiffeners or a web connection take the load"})
    .as_detail(),
)
GIRDER_INPUTS: list[Input] = group(
    GIRDER,
    pick("girder_position", "Girder's place", {"inner": "Beams on both sides", "edge": "Beams on one side"}),
    *_studs_and_camber("girder"),
    optional("girder_line_dead_load", "Dead load along the girder", "q_g", (0, 1500, 10), "plf", "none").as_load(),
)


def another_beam(member: str, span: str, shape: str) -> list[Input]:
    """Declare the inputs of a further beam on a sheet, with a sample `span` and `shape`.

    They are the typical beam's span, shape, studs, camber and further loads, with the word `member` for "beam".
    """
    renamed = [
        declared.having(
            name=declared.name.replace("beam", member),
            meaning=declared.meaning.replace("beam", member).replace("Beam", member.title()),
        )
        for declared in (BEAM_SPAN.having(default=span), *BEAM_INPUTS, *EXTRA_LOADS)
    ]
    return group(member.title(), shape_input(member, shape), *renamed)
