"""Inputs that mean the same thing in every calculation."""

from ..catalog import notation
from ..codes import aci_318_14 as aci
from .declaring import group, optional, pick, sample, usual

# These are the headings that inputs stand under.
SLAB = "Slab"
SPAN = "Span"
LOADS = "Loads"

SLAB_DEPTH, CONCRETE_STRENGTH, CONCRETE_DENSITY, FIBER_DOSAGE = group(
    SLAB,
    sample("slab_depth", "Total slab depth", "h", (3.5, 12, 0.25), "6.25 in").having(job_wide=True),
    sample("concrete_strength", "Concrete strength", "f_c", (2500, 8000, 250), "3000 psi").having(
        spelling=notation.concrete_class, job_wide=True
    ),
    sample("concrete_density", "Concrete density", "w_c", (90, 160, 5), "110 pcf")
    .having(job_wide=True)
    .within("90 pcf", "160 pcf", aci.E_c.reference),
    sample("fiber_dosage", "Steel fiber dosage", "D", (0, 70, 1), "35 pcy").as_detail(),
)
SPAN_LENGTH = sample("span", "Span", "L", (3, 20, 0.25), "9 ft").having(group=SPAN, spelling=notation.plain_length)
METHOD = pick("method", "Design method", {"LRFD": "LRFD", "ASD": "ASD"}).having(
    group=LOADS, always_stated=True, of_every_member=True
)
DEAD_LOAD, LIVE_LOAD, PARTITION_LOAD, SHEAR_DEMAND = group(
    LOADS,
    sample("dead_load", "Superimposed dead load", "w_D", (0, 100, 1), "10 psf").as_load().having(job_wide=True),
    sample("live_load", "Live load", "w_L", (0, 400, 5), "80 psf")
    .as_load()
    .having(job_wide=True, alternative="the occupancy's"),
    optional("partition_load", "Partition allowance", "w_P", (0, 40, 1), "psf", "none").as_load(),
    sample("shear_demand", "Factored diaphragm shear", "V_u", (0, 20000, 100), "4500 plf").as_load(),
)
LIVE_DEFLECTION_LIMIT = (
    usual("live_deflection_limit", "Live deflection: span over", "n_L", (120, 720, 30), 360)
    .within(120)
    .having(group=LOADS, spelling=notation.span_over)
)
