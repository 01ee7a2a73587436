"""A slim-floor girder: a bent plate, hollow-core planks and a cast core. Kennedy's Appendix A."""

from typing import NamedTuple

from ...codes import ibc_2021 as ibc
from ...codes import kennedy_2011 as eq
from ...codes.kennedy_2011 import KENNEDY, E
from ...core.calculation import calculation
from ...core.equation import GEOMETRY
from ...core.expr import Num, Var
from ...core.functions import Max
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from .. import inputs
from ..deck.form_loads import BARE_DECK_LOAD, CREW, PONDING_ALLOWANCE, STORED_LOAD
from ..deck.outline import STEEL_DENSITY
from ..declaring import count, group, pick, sample, switch, usual
from ..inputs import LIVE_DEFLECTION_LIMIT
from ..slab import layered, occupancy
from ..slab.layered import LAYERED, Part
from . import flexure, notes, plate, shear
from .section import SECTION_INPUTS, section

_LOADINGS = {"uniform": "Uniform", "fifth-points": "Four loads at the fifth points", "one-load": "One load"}
INPUTS: list[Input] = [
    *group(
        inputs.SPAN,
        inputs.SPAN_LENGTH.having(meaning="Clear span", default="28 ft", slider=(8, 40, 0.25)),
        sample("support_width", "Width of a support", "b_s", (0, 4, 0.25), "2 ft").within(None, "6 ft"),
        sample("tributary_width", "Tributary width", "B", (8, 40, 1), "30 ft"),
        count("shore_count", "Shores", "n_s", 0, 12, 6).adding_strength("With no shores", shore_count=0),
    ),
    *group(
        inputs.LOADS,
        inputs.DEAD_LOAD,
        inputs.LIVE_LOAD.having(default="100 psf"),
        occupancy.OCCUPANCY,
        inputs.PARTITION_LOAD,
        switch("reduce_live_load", "Reduce the live load", False),
        CREW.within("20 psf"),
        BARE_DECK_LOAD.having(meaning="Load on the bare planks", default=None, blank="the crew"),
        STORED_LOAD.having(meaning="Stored on the bare planks"),
        PONDING_ALLOWANCE.having(default=None, blank="none").as_load(),
        LIVE_DEFLECTION_LIMIT,
    ),
    *SECTION_INPUTS,
    *shear.SHEAR_INPUTS,
    *group(
        LAYERED,
        *layered.LAYERED_INPUTS,
        pick("loading", "Load pattern for the curve", _LOADINGS),
        usual("position", "Position of that load", "a_P", (0.5, 20, 0.25), "28 in").having(unit="ft").as_detail(),
    ),
]
MAIN = (
    "span tributary_width dead_load live_load concrete_strength plate_thickness "
    "plate_width bottom_bar_count bottom_bar_size stirrup_spacing"
)


class _Loads(NamedTuple):
    """The loads on a length of girder: the floor's own weight, all the dead load, and the live load."""

    weight: Var
    dead: Var
    live: Var


@calculation("slim-floor", "Slim-floor girder (provisional)", INPUTS, main=MAIN)
def slim_floor(s: Worksheet) -> None:
    """A U-plate girder under hollow-core planks, in construction, in a fire, at ultimate and in service."""
    s.warn("This procedure is provisional research, from a thesis of 2011. It is not a standard.")
    s.tell(occupancy.MAY_BE_REDUCED, s.choice("reduce_live_load"))
    s.assume("The girder is simply supported and uniformly loaded, with planks on both sides. LRFD only.")
    s.leave_out(
        "The planks, the end connections and the shores",
        "Twist while the planks are on one side only",
        "An edge girder, planks of unequal spans, and cantilevers",
        "Concentrated loads, walls and wheel traffic",
        "Openings, embedded pipes and slopes",
        "Vibration, creep, and a listed fire rating",
        "The anchorage of bars, and their cover in a fire",
    )
    s.once(section)
    s.once(plate.strengths)
    loads = _loads(s)
    with s.while_wet():
        plate.check_construction(s, loads.weight)
    V_c, V_s = _check_fire(s, loads)

    s.section("At ultimate")
    factored = Max(1.4 * loads.dead, 1.2 * loads.dead + 1.6 * loads.live)
    w_u = s.step(factored, "w_u", "plf", "Factored load", KENNEDY.at("5.53"))
    M_u, V_u = _moment_and_shear(s, w_u)
    ultimate = flexure.strain_compatibility(s, fire=False)
    s.check("Moment", M_u, ultimate.strength, KENNEDY.at("5.53"))
    phi_V_n = s.step(eq.phi_V_n(V_c, V_s, s.once(plate.strengths).shear))
    s.check("Shear", V_u, phi_V_n, KENNEDY.at("5.66"))
    s.headline(ultimate.strength, phi_V_n)
    shear.check_plate_studs(s, ultimate)

    service = flexure.service(s)
    _check_deflection(s, loads, service)
    shear.check_longitudinal(s, V_u, ultimate.a, service.d_e)
    if s.choice("layered_analysis"):
        _analyse_by_layers(s)
    notes.for_the_drawings(s)


def _loads(s: Worksheet) -> _Loads:
    """Work out the loads on a length of girder, with the live load reduced if that was chosen and is allowed."""
    s.section("Loads")
    B = s["tributary_width"]
    live = s.once(occupancy.uniform_load)
    b_w = s.once(section).b_w
    area = s["plate_width"] * s["plate_web_height"] + b_w * s["plank_depth"] + s["topping_thickness"] * B.to("in")
    A_cast = s.step(area, "A_cast", "in^2", "Area of the cast concrete", GEOMETRY)
    weight = s["plank_weight"] * B + s["concrete_density"] * A_cast + STEEL_DENSITY * s.once(plate.properties).area
    if (ponded := s.optional("ponding_allowance")) is not None:
        weight += ponded * B
    weight = s.step(weight, "w_self", "plf", "Weight of planks, concrete and plate", GEOMETRY)
    use = occupancy.in_use(s)
    if s.choice("reduce_live_load") and use is not None and not use.reducible:
        s.assume("The live load of a garage, or of a place of assembly, is not reduced.")
    elif s.choice("reduce_live_load"):
        s.assume("The live load may be reduced: the floor is neither a garage nor for public assembly.", use is None)
        A_T = s.step(s["span"] * B, "A_T", "ft^2", "Tributary area", GEOMETRY)
        live = s.step(eq.w_reduced(live, A_T))
    if (partitions := s.optional("partition_load")) is not None:
        live = s.step(live + partitions, "w_L_all", "psf", "Live load, with the partitions", ibc.PARTITIONS)
    w_dead = s.step(weight + s["dead_load"] * B, "w_dead", "plf", "Dead load")
    w_live = s.step(live * B, "w_live", "plf", "Live load")
    return _Loads(weight, w_dead, w_live)


def _moment_and_shear(s: Worksheet, w: Var, tag: str = "") -> tuple[Var, Var]:
    """Work out the moment and the shear of the simple span under the factored load `w`. `tag` ends their names."""
    L = s["span"]
    M_u = s.step(w * L**2 / 8, f"M_u{tag}", "kip-ft", "Factored moment")
    V_u = s.step(w * L / 2, f"V_u{tag}", "kip", "Factored shear")
    return M_u, V_u


def _check_fire(s: Worksheet, loads: _Loads) -> tuple[Var, Var]:
    """Check the girder without its plate. Returns the core's strengths V_c and V_s, which serve at ultimate too."""
    s.section("In a fire, without the plate")
    w_u = s.step(1.2 * loads.dead + 0.5 * loads.live, "w_u_fire", "plf", "Factored load in a fire", KENNEDY.at("5.31"))
    M_u, V_u = _moment_and_shear(s, w_u, "_fire")
    estimate = M_u / (0.9 * s["reinforcement_strength"] * 0.95 * s["bottom_bar_depth"])
    s.step(estimate, "A_s_trial", "in^2", "First estimate of the bottom bars", KENNEDY.at("5.32"))
    in_fire = flexure.strain_compatibility(s, fire=True)
    s.check("Fire: moment", M_u, in_fire.strength, KENNEDY.at("5.30"))

    s.section("Shear in a fire, and stirrups")
    V_c, V_s = shear.core_strength(s)
    strength = s.step(0.75 * (V_c + V_s), "phi_V_n_fire", "kip", "Design shear strength in a fire", KENNEDY.at("5.48"))
    s.check("Fire: shear", V_u, strength, KENNEDY.at("5.47"))
    return V_c, V_s


def _check_deflection(s: Worksheet, loads: _Loads, service: flexure.Service) -> None:
    """Check the live load deflection, on the effective inertia of a girder that the whole service load has cracked."""
    s.section("Deflection")
    L = s["span"]
    E_c = s.once(section).E_c
    note = "The dead load cracks the girder too. The thesis's example counts only the live load."
    M_a = s.step((loads.dead + loads.live) * L**2 / 8, "M_a", "kip-ft", "Service moment", note=note)
    I_e = s.step(eq.I_e(service.M_cr, M_a, service.I_g, service.I_cr))
    sag = s.step(5 * loads.live * L**4 / (384 * E_c * I_e), "Delta_L", "in", "Deflection under live load")
    limit = s.step(L.to("in") / s["live_deflection_limit"], "Delta_L_max", "in", "Its limit")
    s.check("Live load deflection", sag, limit, KENNEDY.at("§5.2.2.2"))


def _analyse_by_layers(s: Worksheet) -> None:
    """Trace the girder's curves of moment and of load by a layered analysis of its concrete, bars and plate."""
    shape = s.once(section)
    f_c = s["concrete_strength"]
    L = s["span"]
    t = s["plate_thickness"]
    s.section("Layered analysis")
    s.assume("The layered analysis leaves out the planks, whose joints cross the span.")
    topping, flute, core, inside = shape.strips
    whole_core = core._replace(top=flute.top, thickness=flute.thickness + core.thickness)
    strips = (topping, whole_core, inside)
    parts = [Part("concrete", f_c, shape.E_c, b * thick, top, top + thick) for b, top, thick in strips]
    for bar in shape.bars:
        parts.append(Part("steel", bar.strength, E, bar.area, bar.depth, bar.depth))
        parts.append(Part("concrete", f_c, shape.E_c, -bar.area, bar.depth, bar.depth))
    for layer, half in zip(shape.plate, (t / 2, s["plate_web_height"] / 2, t / 2), strict=True):
        parts.append(Part("steel", layer.strength, E, layer.area, layer.depth - half, layer.depth + half))
    layered.analyse(s, parts, "kip-ft", L, _load_positions(s))


def _load_positions(s: Worksheet) -> tuple[Num, ...]:
    """List where the point loads of the chosen pattern stand, as shares of the span. A uniform load has none."""
    loading = s.choice("loading")
    if loading == "uniform":
        return ()
    if loading == "fifth-points":
        return (0.2, 0.4, 0.6, 0.8)
    position = s["position"]
    L = s["span"]
    s.require(position < L, "position", f"{position} is beyond the span of {L}.")
    return (position / L,)
