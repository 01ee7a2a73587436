"""A concentrated, line, hanging or rolling load on a composite slab: Example 5.1 of the Verco guide."""

from ...codes.sdi_c2017 import SDI
from ...codes.sdi_c2017 import flexure as sdi_flexure
from ...codes.sdi_c2017 import shear as sdi_shear
from ...core.calculation import calculation
from ...core.expr import Var
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from .. import inputs
from ..deck import fill, spans
from ..deck.choice import deck_inputs
from ..deck.form_loads import FORM_INPUTS
from ..deck.pour import pour, solve_ponding
from ..deck.properties import require_composite
from ..declaring import group, optional, pick, sample, switch, usual
from ..slab import actions, composite, flexure, hogging, notes, occupancy, uniform
from ..slab.deflection import DEFLECTION_INPUTS, deflections
from ..uncarried import Uncarried
from . import vehicle, weak_axis
from .demands import Demands, Loads, factored
from .notes import load_notes
from .one_load import one_load_demands
from .vehicle import vehicle_demands

_, _SPAN_COUNT, *_OTHER_SPANS = spans.span_inputs("9 ft", 1)
_KINDS = {
    "point": "Point load on top",
    "suspended": "Point load hung below",
    "line-across": "Line load across the ribs",
    "line-along": "Line load along the ribs",
    "vehicle": "Vehicle on two axles",
}
_NEIGHBORS = {"none": "None", "one": "On one side", "both": "On both sides"}
# What the sheet advises when one of these loads is given, but the choices leave it out.
_A_POINT = "Choose load_kind = point or suspended."
_A_LINE = "Choose load_kind = line-across or line-along."
_A_ROW = "Choose neighbors = one or both, with a point load or a line along the ribs."

_UNCARRIED = Uncarried(
    [spans.CANTILEVER, actions.EDGE_LOAD, *_OTHER_SPANS],
    "Check the whole slab with floor, and clear it here for the one span that carries this load.",
)
INPUTS: list[Input] = [
    *group(
        "Concentrated load",
        pick("load_kind", "Kind of load", _KINDS),
        sample("point_dead_load", "Point dead load", "P_D", (0, 10000, 100), "2000 lb").as_load(_A_POINT),
        usual("point_live_load", "Point live load", "P_L", (0, 10000, 100), "0 lb").as_load(_A_POINT),
        sample("line_dead_load", "Line dead load", "q_D", (0, 2000, 25), "300 plf").as_load(_A_LINE),
        usual("line_live_load", "Line live load", "q_L", (0, 2000, 25), "0 plf").as_load(_A_LINE),
        *vehicle.VEHICLE_INPUTS,
        optional("impact_factor", "Impact factor", "I", (1, 2, 0.05), "", "none").within(1).as_load(),
        switch("moving", "The load moves", False),
        optional("position", "Position, from the end support", "a", (0, 20, 0.25), "ft", "the worst").as_detail(),
        sample("bearing_width", "Bearing across ribs", "b_2", (1, 36, 0.5), "4.5 in").as_detail("load_kind"),
        sample("bearing_length", "Bearing along ribs", "b_3", (1, 36, 0.5), "4.5 in").as_detail("load_kind"),
        pick("neighbors", "Equal loads beside it", _NEIGHBORS).as_load(_A_ROW),
        sample("load_spacing", "Load spacing", "s", (6, 96, 1), "36 in").as_load(_A_ROW),
        optional(
            "hanger_strength", "Available strength of the hanger", "P_h", (100, 10000, 100), "lb", "not given"
        ).as_detail("load_kind"),
    ),
    inputs.SPAN_LENGTH,
    _SPAN_COUNT.having(meaning="Spans that a sheet of deck covers"),
    spans.SHORES,
    *hogging.HOGGING_INPUTS,
    *deck_inputs(),
    inputs.SLAB_DEPTH,
    inputs.CONCRETE_STRENGTH,
    inputs.CONCRETE_DENSITY,
    usual("topping_thickness", "Topping", "t_t", (0, 4, 0.25), "0 in").having(group=inputs.SLAB),
    inputs.METHOD,
    inputs.DEAD_LOAD,
    inputs.LIVE_LOAD,
    occupancy.OCCUPANCY,
    inputs.PARTITION_LOAD,
    sample("S_DS", "Spectral acceleration", "S_DS", (0, 2.5, 0.05), 1.15).having(group=inputs.LOADS),
    *DEFLECTION_INPUTS,
    *weak_axis.WEAK_AXIS_INPUTS,
    *group(
        "Strengths from the maker",
        optional("moment_strength", "Available moment strength", "M_c", (1000, 20000, 10), "lb-ft/ft", "worked out"),
        optional("shear_strength", "Available shear strength", "V_avail", (1000, 12000, 10), "lb/ft", "worked out"),
    ),
    *flexure.FLEXURE_INPUTS,
    *FORM_INPUTS,
    *_UNCARRIED.inputs,
]
MAIN = (
    "load_kind point_dead_load point_live_load line_dead_load line_live_load wheel_load wheelbase track position "
    "bearing_width span deck slab_depth concrete_strength weak_axis_reinforcement fiber_dosage"
)


@calculation("point-load", "Concentrated load on a composite slab", INPUTS, main=MAIN)
def point_load(s: Worksheet) -> None:
    """Bending and shear along the ribs, bending across them, and punching, under a heavy load."""
    s.symbols |= {"h_c": "t_{c}"}
    L = s["span"]
    _state_basis(s)
    _UNCARRIED.report(s)
    s.once(composite.materials_and_weight)
    solve_ponding(s)
    fill.hold_topping_weight(s)
    w = Loads(s.once(actions.dead_load), s.once(actions.live_load))
    demands = vehicle_demands(s, w) if s.choice("load_kind") == "vehicle" else one_load_demands(s, w)
    s.headline(demands.moment, demands.shear)

    moment, shear = _strengths(s)
    s.section("Strength along the ribs")
    s.check("Moment along the ribs", demands.moment, moment, SDI.at("§2.4.B.2"))
    s.check("One-way shear", demands.shear, shear, SDI.at("§2.4.B.9"))
    if s.choice("flexure_method") == "shear-bond":
        span = s.step(demands.shear_span, "L_s", "in", "Longest shear span of these loads", symbol=r"\ell'")
        if (V_r := flexure.shear_bond_resistance(s, L, span)) is not None:
            s.check("Shear bond", demands.shear, V_r, SDI.at("§A3.2"))
    _check_inner_support(s, demands)

    I_d = s.once(composite.section_properties).I_d
    deflections(s, L, demands.sags(I_d))
    s.section("Uniform load that a simple span could carry instead")
    uniform.superimposed_loads(s, L, moment, shear)
    uniform.stiffness_load(s, L, I_d)
    sheets = pour(s)
    notes.opening(s)
    load_notes(s)
    notes.composite_notes(s, sheets, with_shrinkage=False)


def _check_inner_support(s: Worksheet, demands: Demands) -> None:
    """Check the negative moment and the shear at the inner support, if the slab is continuous."""
    if demands.hogging is None:
        return
    M_u = factored(s, demands.hogging, "M_u_neg", "negative moment")
    V_u = factored(s, demands.shears, "V_u_neg", "shear")
    if (strength := s.once(hogging.hogging_strength)) is not None:
        s.check("Negative moment", M_u, strength.moment, hogging.NEGATIVE)
        s.check("Shear at the inner support", V_u, strength.shear, hogging.NEGATIVE)


def _state_basis(s: Worksheet) -> None:
    """State what the sheet assumes, and what it leaves out."""
    kind = s.choice("load_kind")
    s.assume(
        "The one span given serves for the moments and for the effective widths. "
        "SDI measures the latter between the supports' centers.",
        kind != "line-across",
    )
    s.assume("The greatest effects of the uniform and the concentrated load are added.")
    if s.choice("continuity") == "continuous":
        s.assume("The load is in the end span of two or more equal spans, with patterned live load.")
    other = "vehicle" if kind == "vehicle" else "load"
    s.leave_out(f"A load beside a free edge, or a second {other} on the same ribs", "Cantilevers", "Shrinkage steel")
    fill.leave_out_the_usual(s)


def _strengths(s: Worksheet) -> tuple[Var, Var]:
    """Give the moment and shear strengths along the ribs. A typed one may not exceed the section's best."""
    moment = s.optional("moment_strength")
    shear = s.optional("shear_strength")
    method = s.choice("method")
    if moment is not None or shear is not None:
        s.warn(
            "A strength along the ribs was typed in, so it does not follow the deck, the depth, "
            "the concrete or the method. Check that it is this slab's."
        )
    if moment is None:
        moment = s.once(flexure.moment_strength)
    else:
        s.once(composite.section_properties)
        s.section("Most that the typed moment strength may be")
        require_composite(s, "use reinforced-slab", SDI.at("§2.4.B.2"))
        most = s.step(sdi_flexure.M_r[method](s.once(flexure.plastic_moment)), "M_most")
        s.limit("Moment strength, most", moment <= most, sdi_flexure.M_nu.reference)
    if shear is None:
        return moment, s.once(composite.shear_strength)
    s.section("Most that the typed shear strength may be")
    most = s.step(sdi_shear.V_most[method](s.once(fill.sdi_strength), s.once(composite.shear_area)))
    s.limit("Shear strength, most", shear <= most, SDI.at("§2.4.B.9"))
    return moment, shear
