"""Inputs that mean the same thing in every calculation."""

from ...core.inputs import Choice, Number

SLAB, SPAN, LOADS = "Slab", "Span", "Loads"

SLAB_DEPTH = Number(
    "slab_depth", "Total slab depth", "h", "in", (3.5, 12, 0.25), default="6.25 in", group=SLAB
)
CONCRETE_STRENGTH = Number(
    "concrete_strength", "Concrete strength", "f_c", "psi", (2500, 8000, 250),
    default="3000 psi", group=SLAB,
)  # fmt: skip
CONCRETE_DENSITY = Number(
    "concrete_density", "Concrete density", "w_c", "pcf", (90, 160, 5),
    default="110 pcf", group=SLAB,
)  # fmt: skip
FIBER_DOSAGE = Number(
    "fiber_dosage", "Steel fiber dosage", "D", "pcy", (0, 70, 1), default="35 pcy", group=SLAB
)
METHOD = Choice("method", "Design method", {"LRFD": "LRFD", "ASD": "ASD"}, default="LRFD", group=LOADS)
SPAN_LENGTH = Number("span", "Span", "L", "ft", (3, 20, 0.25), default="9 ft", group=SPAN)
DEAD_LOAD = Number(
    "dead_load", "Superimposed dead load", "w_D", "psf", (0, 100, 1), default="10 psf", group=LOADS
)
LIVE_LOAD = Number("live_load", "Live load", "w_L", "psf", (0, 400, 5), default="80 psf", group=LOADS)
SHEAR_DEMAND = Number(
    "shear_demand", "Factored diaphragm shear", "V_u", "plf", (0, 20000, 100),
    default="4500 plf", group=LOADS,
)  # fmt: skip
