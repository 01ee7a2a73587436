"""The cured composite slab under uniform load."""

from ...codes import B
from ...codes.sdi_c2017 import E_S
from ...core.calculation import calculation
from ...core.equation import GEOMETRY
from ...core.functions import sqrt
from ...core.worksheet import Worksheet
from .. import inputs
from ..deck import fill, spans
from ..deck.choice import deck_inputs
from ..deck.form_loads import FORM_INPUTS
from ..deck.pour import pour, solve_ponding
from ..deck.properties import DeckValues, mean_rib_width, specified_yield
from ..uncarried import Uncarried
from . import layered, notes, occupancy
from .layered import Part
from .service_stage import SERVICE_INPUTS, service_stage
from .shrinkage import shrinkage

_UNCARRIED = Uncarried([occupancy.CHECK_CONCENTRATED_LOAD], "Use floor, which can.")
INPUTS = [
    *spans.span_inputs("10 ft", 1),
    spans.SHORES,
    spans.CANTILEVER,
    *deck_inputs("3VLI20"),
    inputs.SLAB_DEPTH.having(default="6.5 in"),
    inputs.CONCRETE_STRENGTH,
    inputs.CONCRETE_DENSITY.having(default="145 pcf"),
    inputs.METHOD,
    inputs.DEAD_LOAD.having(default="15 psf"),
    inputs.LIVE_LOAD.having(default="100 psf"),
    occupancy.OCCUPANCY,
    inputs.PARTITION_LOAD,
    *SERVICE_INPUTS,
    *FORM_INPUTS,
    *layered.LAYERED_INPUTS,
    *_UNCARRIED.inputs,
]
MAIN = "span span_count shores deck slab_depth concrete_strength concrete_density dead_load live_load flexure_method"


@calculation("composite-slab", "Composite slab", INPUTS, main=MAIN)
def composite_slab(s: Worksheet) -> None:
    """Moment, shear and deflection of the cured slab, and the largest load that it can carry."""
    s.leave_out("Concentrated loads and walls (use point-load)")
    _UNCARRIED.report(s)
    solve_ponding(s)
    service_stage(s)
    shrinkage(s)
    if s.choice("layered_analysis"):
        _by_layers(s)
    sheets = pour(s)
    notes.opening(s)
    notes.composite_notes(s, sheets)
    notes.closing(s)


def _by_layers(s: Worksheet) -> None:
    """Find the strength with perfect bond by a layered analysis, to set beside Appendix 4's."""
    deck = s.once(DeckValues)
    h = s["slab_depth"]
    h_c = s.once(fill.cover)
    F_y = s.once(specified_yield)
    A_s = deck["area"]
    d_d = deck["depth"]
    C_s = deck["pitch"]
    f_c = s.once(fill.sdi_strength)
    E_c = s.once(fill.sdi_modulus)
    s.section("Layered analysis")
    s.note("This is a cross-check of Appendix 4's nominal strength. It assumes perfect bond, and decides no check.")
    flare = deck["rib_top"] - deck["rib_bottom"]
    web = s.step(sqrt(d_d**2 + (flare / 2) ** 2), "l_sloping", "in", "Length of a web", GEOMETRY)
    webs = s.step(A_s * (2 * web / (2 * web + C_s - flare)), "A_sloping", "in^2/ft", "Area of the webs", GEOMETRY)
    top_flange = s.step(
        A_s * (deck["centroid"] / d_d) - webs / 2, "A_upper", "in^2/ft", "Top flange, to suit the centroid", GEOMETRY
    )
    bottom_flange = A_s - webs - top_flange
    ribs = B * d_d * s.once(mean_rib_width) / C_s
    parts = [
        Part("concrete", f_c, E_c, B * h_c, top=0, bottom=h_c),
        Part("concrete", f_c, E_c, ribs, top=h_c, bottom=h),
        Part("steel", F_y, E_S, top_flange, top=h_c, bottom=h_c),
        Part("steel", F_y, E_S, webs, top=h_c, bottom=h),
        Part("steel", F_y, E_S, bottom_flange, top=h, bottom=h),
    ]
    layered.analyse(s, parts, "lb-ft/ft", s.once(spans.longest))
