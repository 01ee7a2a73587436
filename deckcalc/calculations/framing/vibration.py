"""A bay under people walking, by Design Guide 11."""

from typing import NamedTuple

from ...codes import aisc_360 as aisc
from ...codes import design_guide_11 as guide
from ...codes.design_guide_11 import GUIDE, USES
from ...core.equation import GEOMETRY, STATICS, Standing
from ...core.expr import Const, Expr, Num, Var
from ...core.functions import Min, cases, total
from ...core.inputs import Input
from ...core.plan import DRAWINGS
from ...core.worksheet import Worksheet
from ..deck.fill import CuredSlab
from ..declaring import group, optional, pick, sample, switch, usual
from ..slab.carried import FloorLoads
from .arguments import Edge
from .comfort import Panel, Response, check_comfort
from .loads import plus
from .shapes import Shape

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
_DAMPING = GUIDE.at("Table 4-2")


class _Floor(NamedTuple):
    """What all the panels of a bay share. `n` is the dynamic modular ratio, and `load` is on the floor's area.

    `on_beam` and `on_girder` are any further dead loads along those members.
    """

    use: str
    slab: CuredSlab
    beam: Shape
    girder: Shape
    n: Var
    load: Var
    on_beam: Var | None
    on_girder: Var | None


class _Strip(NamedTuple):
    """A member of span `L` that carries a `width` of floor, with a `load` on its area and any `further` along it.

    `letter` is the guide's subscript for it: j for a beam, and g for a girder.
    """

    shape: Shape
    letter: str
    L: Var
    width: Expr
    at_free_edge: bool
    load: Expr
    further: Expr | None


class _Mode(NamedTuple):
    """A member as it vibrates, under the `load` along it."""

    inertia: Var
    load: Var
    sag: Var
    frequency: Var


class _MemberPanel(NamedTuple):
    """The floor that moves with one member, with its `width` and its `weight`."""

    mode: _Mode
    width: Var
    weight: Var


def walking(
    s: Worksheet,
    use: str,
    slab: CuredSlab,
    beam: Shape,
    girder: Shape,
    *,
    girder_edge: Edge | None = None,
    design_loads: FloorLoads | None = None,
) -> None:
    """Check a bay of this `slab`, `beam` and `girder` for a `use`, which is a key of the guide's `USES`.

    `girder_edge` is the slab's edge, if the girder stands at one. The loads that are really there must be
    consistent with any `design_loads`.
    """
    free_edge = s.choice("free_edge")
    s.leave_out("Rhythmic activity, running, and sensitive equipment")
    s.assume("In vibration, every member is fully composite, however few its studs.")
    if free_edge != "girder" and girder_edge is not None:
        s.assume(
            "In vibration, the slab's edge is taken as held by cladding, and the girder as if it had beams on both "
            "sides. If the edge is free, set free_edge to girder."
        )
    s.section("Loads and stiffness")
    modulus = aisc.E_c(slab.concrete_density, slab.concrete_strength)
    E_c = s.step(modulus, "E_c_v", meaning="Modulus of the concrete", symbol="E_{c}")
    n = s.step(guide.n(E_c), "n_dyn", symbol="n")
    area_load = _actual_load(s, use, slab, design_loads)
    floor = _Floor(use, slab, beam, girder, n, area_load, *_further_dead_loads(s, girder_edge))
    f_n, felt, most = _check_panels(s, floor, free_edge, "")
    if free_edge != "none":  # A free edge is not always the worse place.
        has_inner_bay = _goes_on(s, "floor_length", "beam_span") if free_edge == "girder" else f_n > 0
        with s.again("inner_"), s.only_if(has_inner_bay):
            _check_panels(s, floor, "none", ", away from the edge")
    s.headline(f_n, felt.resonant, felt.impulsive)
    s.sketch("comfort", "The bay against the limit of comfort", frequency=f_n, acceleration=felt.either, limit=most)
    _for_the_drawings(s)


def _goes_on(s: Worksheet, run: str, span: str) -> Expr:
    """Give the condition that the input `run` has room for another span of more than 0.7 of the input `span`."""
    return s[run] > 1.7 * s[span]


def _further_dead_loads(s: Worksheet, girder_edge: Edge | None) -> tuple[Var | None, Var | None]:
    """Turn the line and point dead loads into uniform loads on the beam and on the girder."""
    line = s.optional("beam_line_dead_load")
    point = s.optional("beam_point_dead_load")
    on_girder = s.optional("girder_line_dead_load")
    if girder_edge is not None and girder_edge.load is not None:
        meaning = "Further dead load on the girder"
        on_girder = s.step(plus(girder_edge.load, on_girder), "w_hung_g", "lb/ft", meaning, STATICS)
    for load in (line, point, on_girder):
        if load is not None:
            words = "Line and point dead loads lower the frequency, and are not counted in the weight that moves."
            s.assume(words, load > 0)
    on_beam: list[Expr] = [] if line is None else [line]
    note = ""
    if point is not None:
        on_beam.append(1.6 * point / s["beam_span"])
        note = "A point load is taken at midspan, as the uniform load that sags as much."
    if not on_beam:
        return None, on_girder
    return s.step(total(*on_beam), "w_hung", "lb/ft", "Further dead load on the beam", STATICS, note=note), on_girder


def _check_panels(s: Worksheet, floor: _Floor, free_edge: str, where: str) -> tuple[Var, Response, Var]:
    """Check the floor at one place, and return its frequency, its acceleration and the limit.

    `free_edge` names the member beside a free edge, and `where` is the words that end the titles.
    """
    s.section(f"The beam's panel{where}")
    beam, D_j = _beams_panel(s, floor, free_edge)
    s.section(f"The girder's panel{where}")
    girder = _girders_panel(s, floor, free_edge, D_j)

    s.section(f"Frequency and acceleration{where}")
    f_n = s.step(guide.f_n(beam.mode.sag + girder.mode.sag))
    reduced = s.step(guide.Delta_g_prime(girder.mode.sag, s["girder_span"], beam.width))
    W = s.step(guide.W_panel(beam.mode.sag, beam.weight, reduced, girder.weight))
    beta = _damping(s, floor.use)
    use = USES[floor.use]
    meaning = f"Limit: {use.label.lower()}"
    most = s.step(Const(use.limit, "%"), "a_o", "%", meaning, GUIDE.at("Table 4-1"), symbol="a_{o}/g")
    felt = check_comfort(s, f"Walking{where}", "", Panel(f_n, beta, W), most)
    with s.only_if(s["beam_span"] < s["girder_span"] / 2):
        s.note("The beams are short beside the girder, so they may also vibrate alone.")
        check_comfort(s, f"Walking, beams alone{where}", "_j", Panel(beam.mode.frequency, beta, beam.weight), most)
    return f_n, felt, most


def _beams_panel(s: Worksheet, floor: _Floor, free_edge: str) -> tuple[_MemberPanel, Var]:
    """Work out the beam's mode and the floor that moves with it. Return those, and the beams' stiffness."""
    L_j = s["beam_span"]
    is_free = free_edge == "beam"
    carried = s["span"] / 2 if is_free else s["span"]
    mode = _mode(s, floor, _Strip(floor.beam, "j", L_j, carried, is_free, floor.load, floor.on_beam))
    clause = guide.D_s.reference
    d_e = s.step(floor.slab.cover + floor.slab.deck["depth"] / 2, "d_e", "in", "Mean depth of the slab", clause)
    D_s = s.step(guide.D_s(d_e, floor.n))
    D_j = s.step(mode.inertia / carried, "D_j", "in^4/ft", "Stiffness of the beams", clause)
    width = guide.B(1 if is_free else 2, D_s, D_j, L_j, s["floor_width"])
    B_j = s.step(width, "B_j", meaning="Width of the beam's panel")
    continuity: Expr = Const(1)
    if s.choice("beams_continue"):
        goes_on = _goes_on(s, "floor_length", "beam_span")
        if free_edge != "girder" and (far := s.optional("far_beam_span")) is not None:
            goes_on &= far > 0.7 * L_j
        continuity = cases((goes_on, 1.5), otherwise=1)
    k_j = s.step(continuity, "k_j", "", "Continuity factor", guide.W.reference)
    s.without_sample("beams_continue", k_j, Const(1))
    W_j = s.step(guide.W(k_j, mode.load, carried, B_j, L_j), "W_j", meaning="Weight of the beam's panel")
    return _MemberPanel(mode, B_j, W_j), D_j


def _girders_panel(s: Worksheet, floor: _Floor, free_edge: str, D_j: Var) -> _MemberPanel:
    """Work out the girder's mode, and the floor that moves with it. `D_j` is the stiffness of the beams."""
    L_j = s["beam_span"]
    L_g = s["girder_span"]
    S = s["span"]
    is_free = free_edge == "girder"
    reach = L_j / 2 if is_free else L_j
    if not is_free and (far := s.optional("far_beam_span")) is not None:
        reach = (L_j + far) / 2
    carried = s.step(reach, "b_v", "ft", "Width that the girder carries", GEOMETRY)
    further = floor.on_girder if floor.on_beam is None else plus(floor.on_beam * carried / S, floor.on_girder)
    mode = _mode(s, floor, _Strip(floor.girder, "g", L_g, carried, is_free, floor.load + floor.beam["W"] / S, further))
    if is_free:
        B_g = s.step(2 * L_j / 3, "B_g", "ft", "Width of the panel, at a free edge", GUIDE.at("4-4"))
    else:
        D_g = s.step(mode.inertia / carried, "D_g", "in^4/ft", "Stiffness of the girders", GUIDE.at("4-4"))
        width = guide.B(1.8, D_j, D_g, L_g, s["floor_length"])
        B_g = s.step(width, "B_g", meaning="Width of the girder's panel")
    k_g: Num = 1
    if s.choice("girder_continues"):
        continuity = cases((_goes_on(s, "floor_width", "girder_span"), 1.5), otherwise=1)
        k_g = s.step(continuity, "k_g", "", "Continuity factor", guide.W.reference)
    W_g = s.step(guide.W(k_g, mode.load, carried, B_g, L_g), "W_g", meaning="Weight of the girder's panel")
    return _MemberPanel(mode, B_g, W_g)


def _actual_load(s: Worksheet, use: str, slab: CuredSlab, design_loads: FloorLoads | None) -> Var:
    """Add up the weight that is really on the floor's area."""
    live = s.optional("actual_live_load")
    if live is None:
        standing = Standing.RECALLED if USES[use].recalled else None
        meaning = f"Live load that is really there: {USES[use].label.lower()}"
        live = s.step(Const(USES[use].live, "psf"), "w_aL", "psf", meaning, GUIDE.at("Table 3-1", standing))
    if design_loads is not None:
        _compare_with_design_loads(s, live, design_loads)
    weight = slab.weight + s["actual_dead_load"] + live
    return s.step(weight, "w_actual", "psf", "All the weight that is really there", GUIDE.at("§3.3"))


def _compare_with_design_loads(s: Worksheet, live: Var, design: FloorLoads) -> None:
    """Hold the loads that are really there, of which `live` is one, to those that the members are designed for."""
    actual = s["actual_dead_load"]
    if not s.is_given("actual_dead_load"):
        s.warn(
            f"Vibration counts {actual} of the {design.dead} dead load. More would lower the "
            "frequency: set actual_dead_load to what will really be there.",
            design.dead > actual + Const(20, "psf"),
        )
    if s.is_given("actual_dead_load") or s.is_given("actual_live_load"):
        designed_for = design.dead + design.live
        with s.only_if(actual + live > designed_for):
            there = s.step(actual + live, "w_there", "psf", "Dead and live load that is really there", STATICS)
            s.bound("Load that is really there, most", there <= designed_for, STATICS, "The design loads")


def _mode(s: Worksheet, floor: _Floor, strip: _Strip) -> _Mode:
    """Work out the deflection and the frequency of one member alone."""
    shape = strip.shape
    letter = strip.letter
    inertia = _transformed_inertia(s, floor, strip)
    along = strip.load * strip.width + shape["W"]
    w = s.step(along, f"w_{letter}", "lb/ft", f"Actual load on the {shape.member}", GUIDE.at("§3.3"))
    deflection = guide.Delta(plus(w, strip.further), strip.L, inertia)
    sag = s.step(deflection, f"Delta_{letter}", meaning=f"Deflection of the {shape.member}")
    frequency = s.step(guide.f_n(sag), f"f_{letter}", meaning=f"Frequency of the {shape.member} alone")
    return _Mode(inertia, w, sag, frequency)


def _transformed_inertia(s: Worksheet, floor: _Floor, strip: _Strip) -> Var:
    """Work out a member's fully composite inertia. The concrete in the ribs counts only along a girder."""
    clause = guide.n.reference
    letter = strip.letter
    t = floor.slab.cover
    h_r = floor.slab.deck["depth"]
    share_of_span = 0.2 if strip.at_free_edge else 0.4
    b = s.step(Min(strip.width, share_of_span * strip.L), f"b_v{letter}", "in", "Effective width", clause)
    A_s = strip.shape["A_s"]
    d = strip.shape["d"]
    top = s.step(b * t / floor.n, f"A_c{letter}", "in^2", "Concrete above the deck, as steel", clause)
    # Each part has its area, the height of its center above the steel's, and its own inertia.
    parts: list[tuple[Var, Expr, Expr]] = [(top, d / 2 + h_r + t / 2, top * t**2 / 12)]
    if letter == "g":
        filled = b * h_r * (floor.slab.rib_width / floor.slab.deck["pitch"]) / floor.n
        ribs = s.step(filled, "A_rg", "in^2", "Concrete in the ribs, as steel", clause)
        parts.append((ribs, (d + h_r) / 2, ribs * h_r**2 / 12))
    centroid = total(*(area * height for area, height, _ in parts)) / total(A_s, *(area for area, _, _ in parts))
    y = s.step(centroid, f"y_{letter}", "in", "Elastic axis, above the middle of the steel", STATICS)
    of_the_concrete = [own + area * (height - y) ** 2 for area, height, own in parts]
    transformed = total(strip.shape["I_x"] + A_s * y**2, *of_the_concrete)
    return s.step(transformed, f"I_{letter}", "in^4", "Transformed moment of inertia", clause)


def _damping(s: Worksheet, use: str) -> Var:
    """Read the damping ratio, or else add it up from the parts of the floor."""
    if (typed := s.optional("damping")) is not None:
        return typed
    parts = [Const(guide.STRUCTURE, name="beta_frame", meaning="The structure")]
    ceiling = Const(guide.CEILING, name="beta_ceiling", meaning="Ceiling and ducts")
    if s.choice("ceiling"):
        parts.append(ceiling)
    if USES[use].damping:
        parts.append(Const(USES[use].damping, name="beta_furniture", meaning=USES[use].label))
    if s.choice("partitions_in_bay"):
        parts.append(Const(guide.PARTITIONS, name="beta_partitions", meaning="Full-height partitions"))
    note = "Damping is a judgement, and divides the answer directly."
    beta = s.step(total(*parts), "beta", "", "Damping ratio, as the sum of its parts", _DAMPING, note=note)
    s.without_sample("ceiling", beta, total(*(part for part in parts if part is not ceiling)))
    return beta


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
