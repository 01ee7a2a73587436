"""Connectors from a diaphragm to its chords: Examples 4.2a, 4.2b and 4.3 of the Verco guide."""

from ...codes.aisc_360 import AISC_360
from ...codes.iapmo_er2018 import ER_2018
from ...codes.sdi_c2017 import SDI
from ...core.calculation import calculation
from ...core.equation import GEOMETRY, STATICS
from ...core.expr import Const, Var
from ...core.functions import Max, Min, cases, ceil, floor
from ...core.inputs import Input
from ...core.plan import DRAWINGS
from ...core.worksheet import Worksheet
from .. import inputs
from ..deck import fill
from ..deck.choice import deck_inputs
from ..deck.properties import DeckValues, require_composite, specified_yield
from ..declaring import count, group, optional, pick, usual
from ..slab.fibers import APPLY_REPORT, hold_to_the_report
from ..slab.notes import concrete_note
from .connectors import CONNECTOR, CONNECTOR_INPUTS, connector_note, connector_strength

_NAMES = {"stud": "stud", "x-enp19": "X-ENP19", "weld": "arc spot weld", "screw": "screw"}
_WIDEST = Const(36, "in")  # SDI's widest spacing along an edge.
_AVERAGE = Const(16, "in")  # SDI's widest average spacing across the ribs.
_CONNECTORS = {"stud": "Headed stud", "x-enp19": "Hilti X-ENP19", "weld": "Arc spot weld", "screw": "Screw"}
_RIBS = {"across": "Across the chord", "along": "Along the chord"}

INPUTS: list[Input] = [
    inputs.SHEAR_DEMAND,
    pick("connector", "Connector", _CONNECTORS).having(group=CONNECTOR, customary=False),
    pick("ribs", "The ribs run", _RIBS).having(group=CONNECTOR, customary=False),
    *CONNECTOR_INPUTS,
    *deck_inputs(),
    APPLY_REPORT,
    inputs.SLAB_DEPTH,
    inputs.CONCRETE_STRENGTH,
    inputs.CONCRETE_DENSITY.as_detail(),
    *group(
        "Layout",
        count("most_per_rib", "Most connectors that fit in a rib", "N_max", 1, 8, 4)
        .within(None, 8)
        .adding_strength("With room for two studs in a rib", most_per_rib=2)
        .having(customary=True),
        usual("least_spacing", "Closest practical spacing", "s_least", (1, 12, 0.25), "2 in")
        .within("1 in")
        .as_detail(),
        inputs.SPAN_LENGTH.having(meaning="Deck span"),
        optional(
            "beam_stud_spacing", "Stud spacing on composite gravity beams", "s_beam", (6, 36, 6), "in", "no studs"
        ),
    ),
]
MAIN = "shear_demand connector ribs deck slab_depth concrete_strength concrete_density span"


@calculation("shear-transfer", "Shear transfer to a chord or collector", INPUTS, main=MAIN)
def shear_transfer(s: Worksheet) -> None:
    """The connectors that carry diaphragm shear into a chord, and the least attachment elsewhere."""
    connector = s.choice("connector")
    across = s.choice("ribs") == "across"
    V_u = s["shear_demand"].to("kip/ft")
    deck = s.once(DeckValues)
    if connector in ("stud", "x-enp19"):
        hold_to_the_report(s)
    else:
        require_composite(s, "the concrete cannot pass its shear to it", ER_2018.at())
        s.leave_out("AISI S310's own factors for a diaphragm's fasteners")
    s.assume("LRFD only.")
    s.leave_out(
        "The diaphragm's field (use diaphragm)",
        "The chord or collector itself",
        "Gravity shear or uplift on the same connectors",
        "Edge distances, and openings",
    )

    s.section(f"Strength of one {_NAMES[connector]}")
    s.once(fill.sdi_cover)
    s.once(fill.least_strength)
    V_rib = None
    if across:
        V_rib = s.step(V_u * deck["pitch"].to("ft"), "V_rib", "kip", "Shear on one rib")
    phi_Q_n = connector_strength(s, connector, V_rib)

    s.section("Spacing at the chord")
    caps = [_WIDEST, 8 * s["slab_depth"]] if connector == "stud" else [_WIDEST]
    s_max = s.step(
        cases((V_u > 0, Min(phi_Q_n / V_u, *caps)), otherwise=Min(*caps)),
        "s_max",
        "in",
        "Widest spacing",
        AISC_360.at("§I8.2d") if connector == "stud" else STATICS,
    )
    name = _NAMES[connector]
    spacing = _pattern_across(s, s_max, name) if across else _spacing_along(s, s_max, name)
    strength = s.step(phi_Q_n / spacing, "phi_V_n", "kip/ft", "Design strength of the connection")
    s.check("Shear transfer", V_u, strength, ER_2018.at())
    s.headline(phi_Q_n, s_max)

    _attachment_elsewhere(s)
    _for_the_drawings(s, spacing)


def _for_the_drawings(s: Worksheet, spacing: Var) -> None:
    """State the connectors, which are `spacing` apart on average, and what they join."""
    connector = s.choice("connector")
    deck = s.once(DeckValues)
    s.chose(f"one {_NAMES[connector]} every {spacing}")
    s.section(DRAWINGS)
    if s.choice("ribs") == "across":
        s.note(f"At the chord: one {_NAMES[connector]} every {spacing} on average, with {s.worked('N_rib')} to a rib.")
    else:
        s.note(f"At the chord: one {_NAMES[connector]} every {spacing}.")
    connector_note(s)
    steel = "" if connector == "stud" else f", design thickness {deck['thickness']}"
    if s.plan.reads("deck_yield_strength"):
        steel += f", yield stress {s.once(specified_yield)}"
    s.note(f"Deck: {deck.deck.label}{steel}.")
    concrete_note(s)


def _ribs_per_attachment(s: Worksheet) -> Var:
    """Work out the most ribs that SDI allows from one attachment to the next."""
    pitch = s.once(DeckValues)["pitch"]
    s.warn(f"Ribs {pitch} apart need more attachments than one in each.", pitch > _AVERAGE)
    return s.step(
        Max(floor(_AVERAGE / pitch), 1),
        "k_SDI",
        "",
        "Most ribs from one attachment to the next",
        SDI.at("§3.1.B"),
        note="An even pattern within the 16 in. average is within the 18 in. too.",
    )


def _pattern_across(s: Worksheet, s_max: Var, name: str) -> Var:
    """Choose a pattern of the connector `name` in ribs that cross the chord, and return its average spacing.

    The pattern has one connector in every few ribs, or else goes up by half a connector to a rib.
    """
    deck = s.once(DeckValues)
    C_s = deck["pitch"]
    needed = s.step(C_s / s_max, "N_req", "", "Connectors needed for each rib", GEOMETRY)
    N = s.step(
        cases((needed <= 1, 1 / floor(s_max / C_s)), otherwise=Min(ceil(2 * needed) / 2, s["most_per_rib"])),
        "N_rib",
        "",
        "Connectors provided for each rib, on average",
        GEOMETRY,
    )
    spacing = s.step(C_s / N, "s_provided", "in", "Average spacing provided", GEOMETRY)
    with s.only_if(N < 1):
        k = s.step(1 / N, "k_rib", "", "Ribs from one connector to the next", GEOMETRY)
        s.finding(f"At the chord: one {name} in every other rib ({spacing}).", k <= 2)
        s.finding(f"At the chord: one {name} in every {k} ribs ({spacing}).", k > 2)
    with s.only_if(N >= 1):
        s.finding(f"At the chord: {name}, {N} in every rib.", N <= floor(N))
        with s.only_if(N > floor(N)):
            whole = s.step(floor(N), "N_every", "", "Connectors in every rib", GEOMETRY)
            s.finding(f"At the chord: {name}, {whole} in every rib plus 1 in every other rib.")
    if s.choice("connector") == "stud":
        _room_for_studs(s, N)

    s.section("Least attachment")
    k_SDI = s.once(_ribs_per_attachment)
    infill = s.step(
        ceil(1 / (N * k_SDI)) - 1, "N_infill", "", "Infill fasteners between connectors at the chord", SDI.at("§3.1.B")
    )
    s.finding(f"Add {infill} nominal fastener in the bare ribs between connectors.", (infill > 0) & (infill <= 1))
    s.finding(f"Add {infill} nominal fasteners in the bare ribs between connectors.", infill > 1)
    s.finding("The chord needs no infill fasteners.", infill <= 0)
    s.sketch(
        "ribs",
        "Pattern at the chord",
        slab_depth=s["slab_depth"],
        **deck.outline(),
        per_rib=N,
        infill=infill,
        connector=s.choice("connector"),
    )
    return spacing


def _room_for_studs(s: Worksheet, N: Var) -> None:
    """Work out the width of flange that `N` studs in a rib need, where they are more than one."""
    with s.only_if(N > 1):
        row = (4 * ceil(N) - 2) * s["stud_diameter"]
        note = "Four diameters between studs, and one from a stud's center to the edge."
        width = s.step(row, "b_flange", "in", "Flange that a row of them needs", AISC_360.at("§I8.2d"), note=note)
        s.finding(f"The chord's flange must be {width} wide, or else the studs staggered.")
    if not s.is_given("most_per_rib"):
        s.stand_in("most_per_rib", N > 2)


def _spacing_along(s: Worksheet, s_max: Var, name: str) -> Var:
    """Choose the spacing of the connector `name` in a rib that runs along the chord, to a quarter of an inch."""
    closest = s["least_spacing"]
    if s.choice("connector") == "stud":
        closest = s.step(Max(closest, 6 * s["stud_diameter"]), "s_min", "in", "Closest spacing", AISC_360.at("§I8.2d"))
    quarter = Const(0.25, "in")
    spacing = s.step(
        Max(floor(s_max / quarter) * quarter, closest), "s_provided", "in", "Spacing provided, rounded down", GEOMETRY
    )
    s.limit("Connector spacing, most", spacing <= _WIDEST, SDI.at("§3.1.D"))
    s.finding(f"At the chord: one {name} every {spacing}.")
    s.finding("The chord needs no infill fasteners.", spacing <= _WIDEST)
    s.sketch(
        "row", "Spacing along the chord", slab_depth=s["slab_depth"], spacing=spacing, connector=s.choice("connector")
    )
    s.section("Least attachment")
    return spacing


def _attachment_elsewhere(s: Worksheet) -> None:
    """State the least attachment on the gravity beams and along the other edges."""
    k_SDI = s.once(_ribs_per_attachment)
    C_s = s.once(DeckValues)["pitch"]
    spacing = s.step(k_SDI * C_s, "s_gravity", "in", "Spacing on gravity beams", SDI.at("§3.1.B"))
    s.finding(f"On gravity beams across the ribs: one fastener every {spacing}.", C_s <= _AVERAGE)
    s.finding("On gravity beams across the ribs: one fastener every 16 in. (400 mm) on average.", C_s > _AVERAGE)
    if (s_beam := s.optional("beam_stud_spacing")) is not None:
        infill = s.step(
            ceil(s_beam / spacing) - 1,
            "N_infill_beam",
            "",
            "Infill fasteners between studs on a composite beam",
            SDI.at("§3.1.B"),
        )
        s.finding(f"On composite beams: {infill} nominal between each two studs.", infill > 0)
        s.finding("On composite beams the studs are attachment enough.", infill <= 0)
    with s.only_if(s["span"] > Const(5, "ft")):
        edge = s.step(_WIDEST, "s_edge", "in", "Spacing along other edges", SDI.at("§3.1.D"))
        s.finding(f"On other edges along the ribs: one fastener every {edge}.")
    s.finding("Other edges along the ribs need no fasteners.", s["span"] <= Const(5, "ft"))
