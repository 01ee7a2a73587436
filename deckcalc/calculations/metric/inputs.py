"""The inputs of `floor` under the same names, with metric ranges and defaults."""

from ...catalog import notation
from ...core.inputs import Choice, Input, Number
from ...quantities import typed
from ...quantities.units import factor, in_system
from .. import inputs
from ..deck import deck_strength, spans
from ..deck.choice import deck_inputs
from ..deck.form_loads import CONSTRUCTION, FORM_INPUTS
from ..declaring import Slider, group, optional, pick, sample, switch, usual
from ..slab.actions import EDGE_LOAD
from ..slab.bond import BOND
from ..slab.deflection import DEFLECTION_INPUTS
from ..slab.hogging import HOGGING_INPUTS
from ..slab.occupancy import CHECK_CONCENTRATED_LOAD, OCCUPANCY
from ..slab.steel import REINFORCEMENT
from ..studs.beam_studs import BEAM_STUD_INPUTS
from ..studs.stud import STUDS
from ..uncarried import Uncarried

FACTORS = "Factors"
DEFLECTION = "Deflection"
_FLOOR = {
    declared.name: declared
    for declared in (
        inputs.SLAB_DEPTH,
        inputs.CONCRETE_STRENGTH,
        inputs.CONCRETE_DENSITY,
        inputs.DEAD_LOAD,
        inputs.LIVE_LOAD,
        inputs.PARTITION_LOAD,
        *FORM_INPUTS,
        *HOGGING_INPUTS,
        *DEFLECTION_INPUTS,
        *BEAM_STUD_INPUTS,
    )
}


def as_in_floor(name: str, slider: Slider, default: str | float) -> Number:
    """Declare one of `floor`'s numbers with a new range and default. Its unit is that of the default."""
    declared = _FLOOR[name]
    assert isinstance(declared, Number)
    _, unit = typed.read(str(default))
    return declared.having(default=default, unit=unit, slider=slider)


def blank_as_in_floor(name: str, slider: Slider, unit: str) -> Number:
    """Declare one of `floor`'s loads that a metric code does not ask for. It is carried if it is given."""
    return as_in_floor(name, slider, f"0 {unit}").having(default=None, blank="none").as_load()


def in_metric(declared: Input) -> Input:
    """Declare the same input with a metric unit, and with its range in round metric figures."""
    if not isinstance(declared, Number):
        return declared
    unit = in_system(declared.unit, "SI")
    low, high, step = (size * declared.scale / factor(unit) for size in declared.slider)
    return declared.having(unit=unit, slider=(float(f"{low:.1g}"), float(f"{high:.2g}"), float(f"{step:.1g}")))


def customary_factor(name: str, meaning: str, default: float, low: float = 1, high: float = 2) -> Number:
    """Declare a factor whose name is its symbol. Its slider runs from `low` to `high`."""
    return usual(name, meaning, name, (low, high, 0.05), default)


def bond_value(name: str, symbol: str, unit: str, most: float) -> Number:
    """Declare a bond value, which only a maker's tests can give. Its slider runs up to `most`.

    It may be negative, since it comes from a line fitted to the tests.
    """
    declared = optional(name, "Tested bond value", symbol, (0, most, most / 100), unit, "not tested")
    return declared.having(allow="negative", group=BOND).within(None, f"{3 * most:g} {unit}").as_detail("bond_method")


SAMPLE_BOND = switch("sample_bond", "Use sample bond values", False).having(group=BOND)
CLOSE_WEBS = switch("exempt_close_webs", "Close webs are exempt from bending with crippling", False).having(
    group="Bearing"
)
STORED_LOAD = blank_as_in_floor("stored_load", (0, 8, 0.25), "kPa")
CREW_POINT = blank_as_in_floor("construction_point_load", (0, 8, 0.1), "kN/m")
UNCARRIED = Uncarried(
    [in_metric(spans.CANTILEVER), in_metric(EDGE_LOAD), CHECK_CONCENTRATED_LOAD],
    "Check it by hand and clear it here, or use floor, which follows the US standards.",
)


def slab_inputs(strength: Number, density: str) -> list[Input]:
    """List the inputs for the spans, deck, concrete and loads, with a code's own concrete strength and density."""
    span_inputs = [
        declared.having(unit="m", slider=(1, 6, 0.05)) if isinstance(declared, Number) else declared
        for declared in spans.span_inputs("2.7 m", 2)
    ]
    return [
        *span_inputs,
        spans.SHORES,
        _FLOOR["continuity"],
        *map(in_metric, deck_inputs("ComFlor-60-0.9", resistances=True)),
        as_in_floor("slab_depth", (80, 250, 5), "130 mm"),
        strength,
        as_in_floor("concrete_density", (1700, 2600, 50), density).within("1500 kg/m^3", "2600 kg/m^3"),
        as_in_floor("dead_load", (0, 5, 0.05), "1 kPa"),
        as_in_floor("live_load", (0, 15, 0.25), "3 kPa"),
        OCCUPANCY,
        blank_as_in_floor("partition_load", (0, 2, 0.05), "kPa"),
    ]


def concrete_strength(default: str) -> Number:
    """Declare the concrete's strength. Each code then adds its own limits."""
    return as_in_floor("concrete_strength", (20, 60, 1), default)


def sheeting_inputs(construction_load: str, deflection_limit: int) -> list[Input]:
    """List the inputs that every code needs for the deck as a form. The arguments are the code's defaults."""
    limit = usual("form_deflection_limit", "Form deflection: span over", "n_f", (100, 360, 10), deflection_limit)
    return [
        as_in_floor("construction_load", (0, 5, 0.05), construction_load),
        blank_as_in_floor("bare_deck_load", (0, 8, 0.25), "kPa"),
        blank_as_in_floor("ponding_allowance", (0, 1, 0.05), "kPa"),
        limit.within(130).having(group=CONSTRUCTION, spelling=notation.span_over),
        as_in_floor("end_bearing", (25, 200, 5), "75 mm"),
        as_in_floor("inner_bearing", (25, 300, 5), "150 mm").having(customary=False),
        *(each for each in deck_strength.BEARING_INPUTS if isinstance(each, Choice)),
    ]


def service_inputs(live_limit: int, total_limit: int, bar_strength: str) -> list[Input]:
    """List the inputs for the top steel and the limits of deflection. The arguments are the code's defaults."""
    return [
        *group(
            REINFORCEMENT,
            optional("top_steel_area", "Top steel over the supports", "A_st", (50, 1500, 1), "mm^2/m", "none")
            .within(None, "4000 mm^2/m")
            .as_detail(),
            sample("top_steel_depth", "Top of the slab to its center", "d_t", (15, 60, 1), "30 mm")
            .within("20 mm")
            .as_detail(),
            as_in_floor("reinforcement_strength", (300, 600, 10), bar_strength).within(None, "600 MPa"),
        ),
        as_in_floor("live_deflection_limit", (120, 720, 10), live_limit),
        as_in_floor("total_deflection_limit", (120, 720, 10), total_limit),
    ]


def creep_inputs(sustained: float) -> list[Input]:
    """List the inputs of a code with a creep factor. `sustained` is the share of live load that stays, by default."""
    return group(
        DEFLECTION,
        _FLOOR["sustained_fraction"].having(default=sustained, symbol="psi_l"),
        usual("creep_factor", "Creep over instant deflection", "xi", (0, 3, 0.1), 2).within(0.8),
    )


STUD_INPUTS: list[Input] = group(
    STUDS,
    _FLOOR["stud_layout"].having(options={"uniform": "Uniform", "none": "None"}),
    pick("ribs", "The ribs run", {"across": "Across the beam", "along": "Along the beam"}),
    as_in_floor("beam_span", (3, 18, 0.25), "9 m"),
    as_in_floor("horizontal_shear", (0, 4000, 25), "600 kN"),
    _FLOOR["studs_per_rib"],
    _FLOOR["ribs_per_stud"],
    sample("stud_spacing", "Stud spacing", "s", (75, 600, 5), "200 mm").as_detail(),
    as_in_floor("stud_diameter", (12, 25, 1), "19 mm"),
    as_in_floor("stud_length", (65, 200, 5), "100 mm"),
    as_in_floor("stud_strength", (400, 550, 10), "450 MPa"),
)
MAIN = "span span_count shores deck slab_depth concrete_strength concrete_density dead_load live_load sample_bond"
