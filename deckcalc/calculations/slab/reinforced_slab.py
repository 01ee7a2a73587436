"""A reinforced concrete slab on deck that serves only as its form."""

from ...codes import B
from ...codes import aci_318_14 as aci
from ...core.calculation import calculation
from ...core.equation import GEOMETRY
from ...core.expr import Expr, Var
from ...core.functions import cases
from ...core.worksheet import Worksheet
from .. import inputs
from ..deck import fill, spans
from ..deck.choice import deck_inputs
from ..deck.form_loads import FORM_INPUTS
from ..deck.form_notes import form_notes
from ..deck.form_stage import form_stage
from ..deck.properties import DeckValues
from ..declaring import optional
from ..uncarried import Uncarried
from . import actions, composite, hogging, notes, occupancy, steel

_BOTTOM, _BOTTOM_SPACING = steel.steel_inputs("bottom", "Steel in the span", {}, "4x4-W2.9xW2.9")
_UNCARRIED = Uncarried([occupancy.CHECK_CONCENTRATED_LOAD], "Check that load by hand, and set this to no here.")
INPUTS = [
    *spans.span_inputs("4 ft", 3),
    spans.SHORES,
    spans.CANTILEVER,
    *deck_inputs("generic-form-1"),
    inputs.SLAB_DEPTH.having(default="4 in", slider=(2.5, 12, 0.25)),
    inputs.CONCRETE_STRENGTH,
    inputs.CONCRETE_DENSITY.having(default="145 pcf"),
    inputs.DEAD_LOAD.having(default="15 psf"),
    inputs.LIVE_LOAD.having(default="50 psf"),
    occupancy.OCCUPANCY,
    inputs.PARTITION_LOAD,
    actions.EDGE_LOAD,
    _BOTTOM.adding_strength("Without it the slab has no strength in bending, and the ratio is ∞"),
    _BOTTOM_SPACING,
    optional("bottom_steel_depth", "Depth to that steel", "d_s", (1, 11, 0.125), "in", "customary").having(
        group=steel.REINFORCEMENT
    ),
    *hogging.HOGGING_INPUTS,
    inputs.METHOD.having(meaning="Design method of the form", group="Construction"),
    *FORM_INPUTS,
    *_UNCARRIED.inputs,
]
MAIN = "span span_count deck slab_depth concrete_strength concrete_density dead_load live_load bottom_reinforcement"


@calculation("reinforced-slab", "Reinforced slab on form deck", INPUTS, main=MAIN)
def reinforced_slab(s: Worksheet) -> None:
    """The deck as a form, and then a slab in which bars or mesh, not the deck, carry the tension."""
    s.once(composite.materials_and_weight)
    s.assume("The cured slab follows ACI 318 with factored loads, and carries its own weight.")
    s.assume("The form is checked by the rules of SDI C-2017.")
    s.assume("Nothing that the slab carries would be damaged by its deflection (ACI Table 9.3.1.1).")
    if (partitions := s.optional("partition_load")) is not None:
        s.warn("If the partitions could be damaged, work out the slab's deflection too.", partitions > 0)
    s.leave_out(
        "Concentrated loads, walls and vertical earthquake load",
        "Steel across the ribs, and the anchorage of all steel",
        "SDI's standard for form deck",
    )
    fill.leave_out_the_usual(s)
    _UNCARRIED.report(s)
    form_stage(s)

    s.section("Strength of the slab")
    h = s["slab_depth"]
    h_c = s.once(fill.cover)
    A_s = steel.steel_area(s, "bottom", "A_bottom")
    d = _steel_depth(s)
    moment = steel.reinforced_strength(s, "span", A_s, B, d, "in the span")
    s.limit("Compression block above the deck", s.worked("a_span") <= h_c, aci.a_balanced.reference)
    cover = _cover_to_the_tension_face(s, d)
    steel.detailing(s, "bottom", "bottom", A_s, s.once(steel.ribbed_area), h, cover, "in the span")
    b_v = s.step(
        cases((d > h_c, s.once(hogging.rib_width)), otherwise=B),
        "b_v",
        "in/ft",
        "Width of concrete down to the steel",
        GEOMETRY,
    )
    shear = hogging.concrete_shear_strength(s, b_v, d, "phi_V_c")
    effects = actions.span_actions(s)
    checks = actions.StrengthChecks(s)
    checks.check("Positive moment", effects.sagging, moment, aci.phi_M_n.reference)
    checks.check("One-way shear", effects.shear, shear, aci.phi_V_c.reference)
    checks.check_over_supports(effects)

    span_over_depth = 16 if s.choice("continuity") == "simple" else 18.5
    needed = aci.h_min(s.once(spans.longest), span_over_depth, s["reinforcement_strength"], s["concrete_density"])
    s.check("Slab depth", s.step(needed), h, aci.h_min.reference)
    s.headline(moment)
    fill.sketch_section(s, bar_depth=d)
    _for_the_drawings(s, d)


def _for_the_drawings(s: Worksheet, d: Var) -> None:
    """Write the notes on the loads, the form, the concrete and the steel, whose center is `d` below the top."""
    notes.opening(s)
    form_notes(s)
    notes.concrete_note(s)
    bars = notes.reinforcement(s, "bottom")
    s.note(f"Steel in the span: {bars}, {s['reinforcement_strength']}, with its center {d} below the top of the slab.")
    notes.top_steel_note(s)


def _has_bars(s: Worksheet) -> bool:
    """Say whether the steel in the span is bars, rather than mesh."""
    return bool(s.choice("bottom_reinforcement").startswith("#"))


def _steel_depth(s: Worksheet) -> Var:
    """Find the depth to the steel in the span, as typed or else as is customary, and make sure that it fits."""
    h = s["slab_depth"]
    h_c = s.once(fill.cover)
    d_b = steel.steel_diameter(s, "bottom")
    has_bars = _has_bars(s)
    d = s.optional("bottom_steel_depth")
    if d is None:
        depth = h - aci.LEAST_COVER - d_b / 2 if has_bars else h_c / 2
        where = "low in the ribs" if has_bars else "at half the cover"
        d = s.step(depth, "d_span", "in", f"Depth to the steel, {where}", GEOMETRY)
    room = h if has_bars else h_c  # Mesh cannot go down into the ribs.
    fits = (d > 0) & (d + d_b / 2 <= room)
    s.require(fits, "bottom_steel_depth", f"steel {d} down does not fit in {room} of concrete.")
    if has_bars:
        with s.only_if(d + d_b / 2 > h_c):
            s.note("These bars lie in the ribs, one in each at most.")
            s.limit("Bar spacing in the ribs, least", s["bottom_bar_spacing"] >= s.once(DeckValues)["pitch"], GEOMETRY)
            under = s.step(h - d - d_b / 2, "c_bottom", "in", "Cover under the bars", GEOMETRY)
            s.limit("Cover under the bars, least", under >= aci.LEAST_COVER, aci.ACI_318.at("§20.6.1", aci.RESTATED))
    return d


def _cover_to_the_tension_face(s: Worksheet, d: Var) -> Expr:
    """Find the concrete under steel at the depth `d`. For bars above the ribs, it ends at the top of the deck."""
    to_the_bottom = s["slab_depth"] - d - steel.steel_diameter(s, "bottom") / 2
    if not _has_bars(s):
        return to_the_bottom
    is_in_the_ribs = d > s.once(fill.cover)
    cover = cases((is_in_the_ribs, to_the_bottom), otherwise=to_the_bottom - s.once(DeckValues)["depth"])
    return s.step(cover, "c_c_bottom", "in", "Cover to the face in tension", GEOMETRY)
