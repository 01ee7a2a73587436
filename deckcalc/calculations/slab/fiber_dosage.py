"""Steel fibers for temperature and shrinkage: Example 3.1 of the Verco guide."""

from collections.abc import Sequence

from ...catalog.reinforcement import BARS, FIBER, FIBER_COEFFICIENTS
from ...codes import iapmo_er2018 as er
from ...codes.sdi_c2017 import SDI, materials
from ...core.calculation import calculation
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, ceil
from ...core.plan import DRAWINGS
from ...core.worksheet import Worksheet
from .. import inputs
from ..deck import fill
from ..deck.choice import deck_inputs
from .fibers import APPLY_REPORT, fiber_property, least_covered_dosage, report_applies
from .notes import concrete_note
from .shrinkage import lightest_mesh

INPUTS = [
    inputs.FIBER_DOSAGE.having(default="20 pcy").adding_strength("With no fibers", fiber_dosage="0 pcy"),
    *deck_inputs(),
    APPLY_REPORT,
    inputs.SLAB_DEPTH,
    inputs.CONCRETE_STRENGTH,
    inputs.CONCRETE_DENSITY,
]
MAIN = "fiber_dosage deck slab_depth concrete_strength concrete_density"


@calculation("fiber-dosage", "Fiber dosage for temperature and shrinkage", INPUTS, main=MAIN)
def fiber_dosage(s: Worksheet) -> None:
    """Whether a dosage of steel fiber can replace the least mesh, and the least that can."""
    s.symbols |= {"h_c": "D_{c}", "d_d": "D_{d}"}
    D = s["fiber_dosage"]
    fill.sketch_section(s, fibers=D)
    is_covered = report_applies(s)
    s.leave_out(
        "The slab's strength under any load",
        "Cracks over the supports, and at openings and embedded pipes",
        "Fire rating",
    )

    s.section("Slab")
    D_c = s.once(fill.sdi_cover)
    lam = s.once(fill.lightweight_factor)
    f_c = s.once(fill.sdi_strength)
    D_floor = s.once(least_covered_dosage)
    if not is_covered:
        s.assume(
            "IAPMO ER-2018 evaluates only Verco's decks. On this one, the verdict rests on the least dosage "
            "that SDI C-2017 asks of any steel fiber."
        )
        generic = materials.LEAST_STEEL_FIBER
        twin = materials.LEAST_STEEL_FIBER_SI
        s.limit("Fiber dosage on another maker's deck, least", D >= generic, SDI.at("§2.4.B.15.a"), twin)

    s.section("Tension across a shrinkage crack")
    R_T150 = fiber_property(s, "R_T150", f_c)
    provided = s.step(er.T_provided(lam, f_c, D_c, R_T150))
    required = s.step(er.T_required(D_c))
    s.check("Temperature and shrinkage", required, provided, er.T_required.reference)
    s.headline(provided, required)

    s.section("Least dosage")
    R_req = s.step(er.R_req(required, lam, f_c, D_c))
    minimums = [D_floor] if is_covered else [D_floor, materials.LEAST_STEEL_FIBER]
    _least_dosage(s, R_req, f_c, minimums)

    _sdi_minimums(s, D, D_c, is_covered)
    s.section(DRAWINGS)
    concrete_note(s)
    s.note(f"Temperature and shrinkage: {D} of {FIBER}, and no other fiber.")


def _least_dosage(s: Worksheet, R_req: Var, f_c: Var, minimums: Sequence[Expr]) -> None:
    """Find the least dosage that gives the strength ratio `R_req`, and that meets the other `minimums`."""
    C_1, C_2 = FIBER_COEFFICIENTS["R_T150"]
    reachable = R_req <= C_2**2 / (-4 * C_1)  # The ratio is a parabola in the dosage, and this is its peak.
    s.warn("No dosage of this fiber meets Eq. BD-2 on so thin a cover.", ~reachable)
    with s.only_if(reachable):
        D_tension = s.step(er.D_tension(C_1, C_2, R_req, f_c))
        least = s.step(Max(D_tension, *minimums), "D_least", "pcy", "Least dosage", er.D_floor.reference)
        tenth = Const(0.1, "pcy")
        rounded = s.step(ceil(least / tenth) * tenth, "D_rounded", "pcy", "The same, rounded up", GEOMETRY)
        s.finding(f"The least dosage for this slab is {rounded}.", least <= er.MOST_DOSAGE)
        s.warn(f"The {least} needed is more than the report allows.", least > er.MOST_DOSAGE)
        s.headline(least)


def _sdi_minimums(s: Worksheet, D: Var, D_c: Var, is_covered: bool) -> None:
    """List the mesh, bars or fibers that SDI asks for in a cover `D_c`, to set beside the dosage `D`.

    `is_covered` says that ER-2018 applies to the deck, so that a dosage below SDI's only draws a warning.
    """
    s.section("What SDI C-2017 asks for instead")
    clause = SDI.at("§2.4.B.15.a")
    A_ts = s.step(materials.A_ts(D_c))
    bar = Const(BARS["#3"][0], "in^2", name="A_b", meaning="Area of a #3 bar")
    spacing = s.step(bar / A_ts, "s_bars", "in", "Widest spacing of #3 bars, by area", clause)
    for name, chosen in lightest_mesh(A_ts).items():
        s.finding(f"Without fibers: {A_ts} of steel, such as {name} mesh or #3 bars at {spacing}.", chosen)
    steel = s.step(materials.LEAST_STEEL_FIBER, "D_steel", "pcy", "Least dosage of any steel fiber", clause)
    s.step(materials.LEAST_SYNTHETIC_FIBER, "D_synthetic", "pcy", "Least dosage of macrosynthetic fiber", clause)
    s.warn(
        f"{D} is below the {steel} that SDI C-2017 §2.4.B.15.a.2 asks of steel fiber in general. "
        "A lower dosage rests on IAPMO ER-2018, for this fiber alone.",
        D < steel if is_covered else False,
    )
