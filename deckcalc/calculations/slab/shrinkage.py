"""Reinforcement for temperature and shrinkage: SDI C-2017 section 2.4.B.15."""

from ...catalog.reinforcement import MESH
from ...codes.sdi_c2017 import SDI, materials
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, cases
from ...core.worksheet import Worksheet
from .. import inputs
from ..deck import fill
from . import steel

# Each kind of fiber has its least dosage, and that dosage as SDI rounds it in SI units.
FIBERS = {
    "steel-fiber": (materials.LEAST_STEEL_FIBER, materials.LEAST_STEEL_FIBER_SI),
    "synthetic-fiber": (materials.LEAST_SYNTHETIC_FIBER, None),
}
SHRINKAGE_INPUTS = [
    *steel.steel_inputs(
        "shrinkage",
        "For temperature and shrinkage",
        {
            "lightest-mesh": "The lightest mesh that will do",
            "steel-fiber": "Steel fiber",
            "synthetic-fiber": "Macrosynthetic fiber",
        },
        "lightest-mesh",
    ),
    inputs.FIBER_DOSAGE.having(meaning="Fiber dosage", default="25 pcy", group=steel.REINFORCEMENT),
]
CLAUSE = SDI.at("§2.4.B.15.a")


def lightest_mesh(A_ts: Expr) -> dict[str, Expr]:
    """Give, for each mesh, the condition under which it is the lightest that has the area `A_ts`."""
    conditions = {}
    next_lighter = Const(0, "in^2/ft")
    for name, size in MESH.items():
        area = Const(size, "in^2/ft")
        conditions[name] = (A_ts > next_lighter) & (A_ts <= area)
        next_lighter = area
    return conditions


def _choose_mesh(s: Worksheet, needed: Var, purpose: str) -> Var:
    """Return the area of the lightest mesh that has the area `needed`, or of the heaviest if none has."""
    *lighter, heaviest = (Const(area, "in^2/ft") for area in MESH.values())
    area = cases(*((needed <= each, each) for each in lighter), otherwise=heaviest)
    provided = s.step(area, "A_shrinkage", "in^2/ft", "Area of the lightest mesh that will do", CLAUSE)
    for mesh, suits in lightest_mesh(needed).items():
        s.finding(f"Use {mesh} mesh for {purpose}.", suits)
    for mesh, chosen in lightest_mesh(provided).items():
        s.chose(f"{mesh} mesh", chosen)
    return provided


def shrinkage(s: Worksheet, for_bending: Var | None = None) -> None:
    """Check the mesh, bars or fibers. It is a minimum, so it governs only when it is not met.

    `for_bending` is the area that the same mesh needs to carry a concentrated load across the ribs.
    """
    kind = s.choice("shrinkage_reinforcement")
    name = "Temperature and shrinkage"
    s.section(name)
    if kind in FIBERS:
        s.assume("The fiber's maker recommends no higher dosage for this use.")
        least, twin = FIBERS[kind]
        s.limit(name, s["fiber_dosage"] >= least, CLAUSE, twin)
        return
    A_ts = s.step(materials.A_ts(s.once(fill.cover)))
    if kind != "lightest-mesh":
        provided = steel.steel_area(s, "shrinkage", "A_shrinkage")
    elif for_bending is None:
        provided = _choose_mesh(s, A_ts, "temperature and shrinkage")
    else:
        needed = s.step(Max(A_ts, for_bending), "A_mesh_needed", "in^2/ft", "Area that the mesh needs", CLAUSE)
        provided = _choose_mesh(s, needed, "temperature and shrinkage, and to carry the concentrated load")
    if kind.startswith("#"):
        spacing = s["shrinkage_bar_spacing"]
        s.warn(
            f"Bars {spacing} apart do little against shrinkage cracks. SDI sets no spacing; "
            "the usual most is 18 in., or five times the slab's depth.",
            (spacing > Const(18, "in")) | (spacing > 5 * s["slab_depth"]),
        )
    s.limit(name, provided >= A_ts, CLAUSE)
