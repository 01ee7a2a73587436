"""The inputs of `floor` under the same names, with metric ranges and defaults."""

from ...core.inputs import YES_NO, Choice, Input, Number
from ...core.units import factor, in_system
from ..parts import deck, deck_strength, inputs, spans
from ..parts.beam_studs import BEAM_STUD_INPUTS
from ..parts.deflection import DEFLECTION_INPUTS
from ..parts.form_stage import FORM_INPUTS
from ..parts.hogging import HOGGING_INPUTS
from ..parts.steel import REINFORCEMENT
from ..parts.studs import STUDS

BOND, CONSTRUCTION, FACTORS = "Bond", "Construction", "Factors"
_FLOOR = {
    declared.name: declared
    for declared in (
        inputs.SLAB_DEPTH, inputs.CONCRETE_STRENGTH, inputs.CONCRETE_DENSITY, inputs.DEAD_LOAD,
        inputs.LIVE_LOAD, *FORM_INPUTS, *HOGGING_INPUTS, *DEFLECTION_INPUTS, *BEAM_STUD_INPUTS,
    )
}  # fmt: skip


def as_in_floor(name: str, default: str, low: float, high: float, step: float, **changes: str) -> Input:
    """One of `floor`'s numbers, in the unit of its new default."""
    return _FLOOR[name].having(
        default=default, unit=default.partition(" ")[2], slider=(low, high, step), **changes
    )


def in_metric(declared: Input) -> Input:
    """The same input, with its range turned into round metric figures."""
    if not isinstance(declared, Number):
        return declared
    unit = in_system(declared.unit, "SI")
    low, high, step = (size * declared.scale / factor(unit) for size in declared.slider)
    return declared.having(
        unit=unit, slider=(float(f"{low:.1g}"), float(f"{high:.2g}"), float(f"{step:.1g}"))
    )


def plain(
    name: str, meaning: str, default: float, low: float = 1, high: float = 2, group: str = FACTORS
) -> Number:
    """A factor, whose name is its symbol."""
    return Number(name, meaning, name, "", (low, high, 0.05), default=default, group=group)


def bond_value(name: str, symbol: str, unit: str, most: float, allow_negative: bool = True) -> Number:
    """A bond value, which only a maker's tests can give."""
    return Number(
        name, "Tested bond value", symbol, unit, (0, most, most / 100),
        "negative" if allow_negative else "positive",
        default=None, blank="not tested", group=BOND,
    )  # fmt: skip


SAMPLE_BOND = Choice("sample_bond", "Use sample bond values", YES_NO, default=False, group=BOND)


def slab_inputs(strength: str, symbol: str, density: str) -> list[Input]:
    """Spans, deck, concrete and loads."""
    return [
        *(
            each.having(unit="m", slider=(1, 6, 0.05)) if isinstance(each, Number) else each
            for each in spans.span_inputs("2.7 m", 2)
        ),
        spans.SHORES,
        _FLOOR["continuity"],
        *map(in_metric, deck.deck_inputs("ComFlor-60-0.9", resistances=True)),
        as_in_floor("slab_depth", "130 mm", 80, 250, 5),
        as_in_floor("concrete_strength", strength, 20, 60, 1, symbol=symbol),
        as_in_floor("concrete_density", density, 1700, 2600, 50),
        as_in_floor("dead_load", "1 kPa", 0, 5, 0.05),
        as_in_floor("live_load", "3 kPa", 0, 15, 0.25),
    ]  # fmt: skip


def sheeting_inputs(construction_load: str, deflection_limit: int) -> list[Input]:
    """What every code asks of the deck as a form."""
    return [
        as_in_floor("construction_load", construction_load, 0, 5, 0.05),
        Number(
            "form_deflection_limit", "Form deflection: span over", "n_f", "", (100, 360, 10),
            default=deflection_limit, group=CONSTRUCTION,
        ),
        as_in_floor("end_bearing", "75 mm", 25, 200, 5),
        as_in_floor("inner_bearing", "150 mm", 25, 300, 5),
        *(each for each in deck_strength.BEARING_INPUTS if isinstance(each, Choice)),
    ]  # fmt: skip


def service_inputs(live_limit: int, total_limit: int, bar_strength: str) -> list[Input]:
    """Top steel, and the limits of deflection."""
    return [
        Number(
            "top_steel_area", "Top steel over the supports", "A_st", "mm^2/m", (50, 1500, 1), default=None,
            blank="none", group=REINFORCEMENT,
        ),
        Number(
            "top_steel_depth", "Top of the slab to its center", "d_t", "mm", (15, 60, 1), default="30 mm",
            group=REINFORCEMENT,
        ),
        as_in_floor("reinforcement_strength", bar_strength, 300, 600, 10),
        _FLOOR["live_deflection_limit"].having(default=live_limit, slider=(120, 720, 10)),
        _FLOOR["total_deflection_limit"].having(default=total_limit, slider=(120, 720, 10)),
    ]  # fmt: skip


def creep_inputs(sustained: float) -> list[Input]:
    """For a code that multiplies the sustained deflection."""
    return [
        _FLOOR["sustained_fraction"].having(default=sustained, symbol="psi_l"),
        Number(
            "creep_factor",
            "Creep over instant deflection",
            "xi",
            "",
            (0, 3, 0.1),
            default=2,
            group="Deflection",
        ),
    ]


STUD_INPUTS = [
    _FLOOR["stud_layout"].having(options={"uniform": "Uniform", "none": "None"}),
    Choice(
        "ribs", "The ribs run", {"across": "Across the beam", "along": "Along the beam"}, default="across",
        group=STUDS,
    ),
    as_in_floor("beam_span", "9 m", 3, 18, 0.25),
    as_in_floor("horizontal_shear", "600 kN", 0, 4000, 25),
    _FLOOR["studs_per_rib"],
    _FLOOR["ribs_per_stud"],
    Number("stud_spacing", "Stud spacing", "s", "mm", (75, 600, 5), default="200 mm", group=STUDS),
    as_in_floor("stud_diameter", "19 mm", 12, 25, 1),
    as_in_floor("stud_length", "100 mm", 65, 200, 5),
    as_in_floor("stud_strength", "450 MPa", 400, 550, 10),
]  # fmt: skip
