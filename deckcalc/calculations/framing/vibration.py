"""A bay under people walking, by Design Guide 11."""

from typing import NamedTuple

from ...codes import aisc_360 as aisc
from ...codes import design_guide_11 as guide
from ...codes.design_guide_11 import GUIDE, USES
from ...core.calculation import calculation
from ...core.equation import GEOMETRY, STATICS, Standing
from ...core.expr import Const, Expr, Num, Var
from ...core.functions import Min, cases, total
from ...core.inputs import Input
from ...core.plan import DRAWINGS
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.properties import DeckValues, mean_rib_width
from ..declaring import group, optional, pick, sample, switch, usual
from ..slab import actions
from . import inputs
from .comfort import Panel, Response, check_comfort
from .loads import plus
from .shapes import Shape, beam_shape, girder_shape

VIBRATION = "Vibration"
USE = pick("vibration_use", "Use, for vibration", {key: use.label for key, use in USES.items()})
USE = USE.having(group=VIBRATION, customary=False)
_EDGES = {"none": "None", "beam": "Along the beam", "girder": "Along the girder"}
VIBRATION_INPUTS: list[Input] = group(
    VIBRATION,
    sample("floor_width", "Run of like framing, along the girders", "B_w", (10, 300, 5), "90 ft").as_detail(),
    sample("floor_length", "Run of like framing, along the beams", "B_l", (10, 300, 5), "105 ft").as_detail(),
    switch("ceiling", "A ceiling and ducts hang below", True).adding_strength("With no ceiling", ceiling=False),
    switch("partitions_in_bay", "Full-height partitions stand in the bay", False),
    optional("damping", "Damping ratio", "beta", (0.01, 0.06, 0.005), "", "the sum of its parts").within(0.005, 0.08),
    usual("actual_dead_load", "Dead load that is really there", "w_aD", (0, 30, 1), "4 psf").as_load(),
    optional("actual_live_load", "Live load that is really there", "w_aL", (0, 30, 1), "psf", "by its use").as_load(),
    switch("beams_continue", "The beams go on into a like span", True).adding_strength(
        "With no span beyond the beams", beams_continue=False
    ),
    switch("girder_continues", "The girder runs over its column", False),
    pick("free_edge", "Free edge, as of a mezzanine", _EDGES),
)
_HUNG = ("beam_line_dead_load", "beam_point_dead_load", "girder_line_dead_load")
INPUTS = [
    *inputs.BAY_INPUTS,
    *inputs.SLAB_INPUTS,
    USE,
    *VIBRATION_INPUTS,
    *(declared for declared in (*inputs.EXTRA_LOADS, *inputs.GIRDER_INPUTS) if declared.name in _HUNG),
]
MAIN = (
    "beam_span girder_span span beam_shape girder_shape deck slab_depth concrete_strength concrete_density "
    "vibration_use floor_width floor_length"
)
_DAMPING = GUIDE.at("Table 4-2")


@calculation("floor-vibration", "Floor vibration from walking, AISC Design Guide 11", INPUTS, main=MAIN)
def floor_vibration(s: Worksheet) -> None:
    """The frequency of a regular bay, and its acceleration as people walk. Its rules are unconfirmed."""
    s.once(fill.heading)
    s.once(fill.cured_weight)
    walking(s, s.choice("vibration_use"))
    s.leave_out(
        "The strength and deflection of any member (use bay)", "Irregular bays, openings, joists and cantilevers"
    )


class Floor(NamedTuple):
    """What all its panels share: the modular ratio, the load on its area, and any along a beam and a girder."""

    use: str
    n: Var
    load: Var
    on_beam: Var | None
    on_girder: Var | None


class Mode(NamedTuple):
    """A member as it vibrates."""

    inertia: Var
    load: Var
    sag: Var
    frequency: Var


def walking(s: Worksheet, use: str) -> None:
    """Check the bay for this use."""
    edge = s.choice("free_edge")
    s.leave_out("Rhythmic activity, running, and sensitive equipment")
    s.assume("In vibration, every member is fully composite, however few its studs.")
    if edge != "girder" and _has_an_edge_girder(s):
        s.assume(
            "In vibration, the slab's edge is taken as held by cladding, and the girder as if it had beams on both "
            "sides. If the edge is free, set free_edge to girder."
        )
    s.section("Loads and stiffness")
    E_c = s.step(
        aisc.E_c(s["concrete_density"], s["concrete_strength"]),
        "E_c_v",
        meaning="Modulus of the concrete",
        symbol="E_{c}",
    )
    n, area_load = s.step(guide.n(E_c), "n_dyn", symbol="n"), _actual_load(s, use)
    floor = Floor(use, n, area_load, *_hung_loads(s))
    f_n, felt, most = _panels(s, floor, edge, "")
    if edge != "none":  # a free edge is not always the worse place
        with s.again("inner_"), s.only_if(_goes_on(s, "floor_length", "beam_span") if edge == "girder" else f_n > 0):
            _panels(s, floor, "none", ", away from the edge")
    s.headline(f_n, felt.resonant, felt.impulsive)
    s.sketch("comfort", "The bay against the limit of comfort", frequency=f_n, acceleration=felt.either, limit=most)
    _for_the_drawings(s)


def _has_an_edge_girder(s: Worksheet) -> bool:
    """Whether this is a bay whose girder has beams on one side only."""
    return "girder_position" in s and s.choice("girder_position") == "edge"


def _goes_on(s: Worksheet, run: str, span: str) -> Expr:
    """Whether the floor has room for another span of more than 0.7 of this one."""
    return s[run] > 1.7 * s[span]


def _hung_loads(s: Worksheet) -> tuple[Var | None, Var | None]:
    """The line and point dead loads, as uniform loads on the beam and on the girder."""
    line, point, along = map(s.optional, _HUNG)
    if _has_an_edge_girder(s) and (at_the_tip := s.optional("edge_load")) is not None:
        along = s.step(plus(at_the_tip, along), "w_hung_g", "lb/ft", "Further dead load on the girder", STATICS)
    on_beam: list[Expr] = [] if line is None else [line]
    on_beam += [] if point is None else [1.6 * point / s["beam_span"]]
    for load in (line, point, along):
        if load is not None:
            words = "Line and point dead loads lower the frequency, and are not counted in the weight that moves."
            s.assume(words, load > 0)
    note = "A point load is taken at midspan, as the uniform load that sags as much." * (point is not None)
    meaning = "Further dead load on the beam"
    return s.step(total(*on_beam), "w_hung", "lb/ft", meaning, STATICS, note=note) if on_beam else None, along


def _panels(s: Worksheet, floor: Floor, edge: str, where: str) -> tuple[Var, Response, Var]:
    """The frequency, the acceleration and its limit, at one place."""
    L_j, L_g, S = s["beam_span"], s["girder_span"], s["span"]
    deck, t, (use, n, area_load, hung, along) = s.once(DeckValues), s.once(fill.cover), floor
    s.section(f"The beam's panel{where}")
    shape = s.once(beam_shape)
    carried = S / 2 if edge == "beam" else S
    beam = _mode(s, shape, "j", L_j, carried, edge == "beam", n, (area_load, hung))
    d_e = s.step(t + deck["depth"] / 2, "d_e", "in", "Mean depth of the slab", guide.D_s.reference)
    D_s = s.step(guide.D_s(d_e, n))
    D_j = s.step(beam.inertia / carried, "D_j", "in^4/ft", "Stiffness of the beams", guide.D_s.reference)
    B_j = s.step(
        guide.B(1 if edge == "beam" else 2, D_s, D_j, L_j, s["floor_width"]), "B_j", meaning="Width of the beam's panel"
    )
    far = None if edge == "girder" else s.optional("far_beam_span")
    k_j: Expr = Const(1)
    if s.choice("beams_continue"):
        room = _goes_on(s, "floor_length", "beam_span")
        k_j = cases((room if far is None else room & (far > 0.7 * L_j), 1.5), otherwise=1)
    k_j = s.step(k_j, "k_j", "", "Continuity factor", guide.W.reference)
    W_j = s.step(guide.W(k_j, beam.load, carried, B_j, L_j), "W_j", meaning="Weight of the beam's panel")

    s.section(f"The girder's panel{where}")
    reach = L_j / 2 if edge == "girder" else L_j if far is None else (L_j + far) / 2
    width = s.step(reach, "b_v", "ft", "Width that the girder carries", GEOMETRY)
    further = along if hung is None else plus(hung * width / S, along)
    girder = _mode(s, s.once(girder_shape), "g", L_g, width, edge == "girder", n, (area_load + shape["W"] / S, further))
    if edge == "girder":
        B_g = s.step(2 * L_j / 3, "B_g", "ft", "Width of the panel, at a free edge", GUIDE.at("4-4"))
    else:
        D_g = s.step(girder.inertia / width, "D_g", "in^4/ft", "Stiffness of the girders", GUIDE.at("4-4"))
        B_g = s.step(guide.B(1.8, D_j, D_g, L_g, s["floor_length"]), "B_g", meaning="Width of the girder's panel")
    k_g: Num = 1
    if s.choice("girder_continues"):
        continues = cases((_goes_on(s, "floor_width", "girder_span"), 1.5), otherwise=1)
        k_g = s.step(continues, "k_g", "", "Continuity factor", guide.W.reference)
    W_g = s.step(guide.W(k_g, girder.load, width, B_g, L_g), "W_g", meaning="Weight of the girder's panel")

    s.section(f"Frequency and acceleration{where}")
    f_n = s.step(guide.f_n(beam.sag + girder.sag))
    reduced = s.step(guide.Delta_g_prime(girder.sag, L_g, B_j))
    W = s.step(guide.W_panel(beam.sag, W_j, reduced, W_g))
    beta = _damping(s, use)
    most = s.step(
        Const(USES[use].limit, "%"),
        "a_o",
        "%",
        f"Limit: {USES[use].label.lower()}",
        GUIDE.at("Table 4-1"),
        symbol="a_{o}/g",
    )
    felt = check_comfort(s, f"Walking{where}", "", Panel(f_n, beta, W), most)
    with s.only_if(L_j < L_g / 2):
        s.note("The beams are short beside the girder, so they may also vibrate alone.")
        check_comfort(s, f"Walking, beams alone{where}", "_j", Panel(beam.frequency, beta, W_j), most)
    return f_n, felt, most


def _actual_load(s: Worksheet, use: str) -> Var:
    live = s.optional("actual_live_load")
    if live is None:
        standing = Standing.RECALLED if USES[use].recalled else None
        meaning = f"Live load that is really there: {USES[use].label.lower()}"
        live = s.step(Const(USES[use].live, "psf"), "w_aL", "psf", meaning, GUIDE.at("Table 3-1", standing))
    if "dead_load" in s:
        _compare_with_design_loads(s, live)
    weight = s.once(fill.cured_weight) + s["actual_dead_load"] + live
    return s.step(weight, "w_actual", "psf", "All the weight that is really there", GUIDE.at("§3.3"))


def _compare_with_design_loads(s: Worksheet, live: Var) -> None:
    """In a bay, the loads that are really there must be consistent with those that the members are designed for."""
    actual, design = s["actual_dead_load"], s["dead_load"]
    if not s.is_given("actual_dead_load"):
        s.warn(
            f"Vibration counts {actual} of the {design} dead load. More would lower the "
            "frequency: set actual_dead_load to what will really be there.",
            design > actual + Const(20, "psf"),
        )
    if s.is_given("actual_dead_load") or s.is_given("actual_live_load"):
        designed_for = design + s.once(actions.live_load)
        with s.only_if(actual + live > designed_for):
            there = s.step(actual + live, "w_there", "psf", "Dead and live load that is really there", STATICS)
            s.bound("Load that is really there, most", there <= designed_for, STATICS, "The design loads")


def _mode(
    s: Worksheet, shape: Shape, tag: str, L: Var, carried: Expr, at_edge: bool, n: Var, loads: tuple[Expr, Expr | None]
) -> Mode:
    """`loads` are on its area, and along it. The concrete in the ribs counts only where they run along the member."""
    load, further = loads
    clause, t, h_r = guide.n.reference, s.once(fill.cover), s.once(DeckValues)["depth"]
    b = s.step(Min(carried, (0.2 if at_edge else 0.4) * L), f"b_v{tag}", "in", "Effective width", clause)
    A_s, d = shape["A_s"], shape["d"]
    top = s.step(b * t / n, f"A_c{tag}", "in^2", "Concrete above the deck, as steel", clause)
    # Each part's area, the height of its center above the steel's, and its own inertia.
    parts: list[tuple[Var, Expr, Expr]] = [(top, d / 2 + h_r + t / 2, top * t**2 / 12)]
    if tag == "g":
        filled = b * h_r * (s.once(mean_rib_width) / s.once(DeckValues)["pitch"]) / n
        ribs = s.step(filled, "A_rg", "in^2", "Concrete in the ribs, as steel", clause)
        parts.append((ribs, (d + h_r) / 2, ribs * h_r**2 / 12))
    centroid = total(*(area * height for area, height, _ in parts)) / total(A_s, *(area for area, _, _ in parts))
    y = s.step(centroid, f"y_{tag}", "in", "Elastic axis, above the middle of the steel", STATICS)
    transformed = total(shape["I_x"] + A_s * y**2, *(own + area * (height - y) ** 2 for area, height, own in parts))
    inertia = s.step(transformed, f"I_{tag}", "in^4", "Transformed moment of inertia", clause)
    w = s.step(load * carried + shape["W"], f"w_{tag}", "lb/ft", f"Actual load on the {shape.member}", GUIDE.at("§3.3"))
    sag = s.step(guide.Delta(plus(w, further), L, inertia), f"Delta_{tag}", meaning=f"Deflection of the {shape.member}")
    return Mode(inertia, w, sag, s.step(guide.f_n(sag), f"f_{tag}", meaning=f"Frequency of the {shape.member} alone"))


def _damping(s: Worksheet, use: str) -> Var:
    if (typed := s.optional("damping")) is not None:
        return typed
    parts = [Const(guide.STRUCTURE, name="beta_frame", meaning="The structure")]
    if s.choice("ceiling"):
        parts.append(Const(guide.CEILING, name="beta_ceiling", meaning="Ceiling and ducts"))
    if USES[use].damping:
        parts.append(Const(USES[use].damping, name="beta_furniture", meaning=USES[use].label))
    if s.choice("partitions_in_bay"):
        parts.append(Const(guide.PARTITIONS, name="beta_partitions", meaning="Full-height partitions"))
    note = "Damping is a judgement, and divides the answer directly."
    return s.step(total(*parts), "beta", "", "Damping ratio, as the sum of its parts", _DAMPING, note=note)


def _for_the_drawings(s: Worksheet) -> None:
    """Note the fit-out whose damping the check counts on."""
    if (typed := s.optional("damping")) is not None:
        counted = [f"a fit-out that gives a damping ratio of {typed}"]
    else:
        fit_out = {"ceiling": "a ceiling and ducts below", "partitions_in_bay": "full-height partitions in the bay"}
        counted = [words for name, words in fit_out.items() if s.choice(name)]
    if counted:
        s.section(DRAWINGS)
        s.note(f"Vibration: the check of walking counts on {', and on '.join(counted)}.")
