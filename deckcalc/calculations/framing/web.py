"""A beam's web under a point load that bears on its flange: AISC 360-22 section J10."""

from ...codes import aisc_360_beams as aisc
from ...core.equation import SCOPE
from ...core.expr import Const, Var
from ...core.worksheet import Worksheet
from .arguments import PointLoad
from .basis import Basis

# Each limit state has its name, its resistance factor and its safety factor.
_LIMIT_STATES = (("yielding", 1.0, 1.5), ("crippling", 0.75, 2.0))


def check_web(s: Worksheet, basis: Basis, point: PointLoad, combined: Var, distance: Var) -> str:
    """Check the web under a `point` load, and return a note for the drawings.

    `combined` is its dead and live load together, and `distance` is from the nearer end.
    """
    if point.is_stiffened:
        s.leave_out("The stiffeners or the web connection at the point load (AISC 360-22 §J10.8)")
        return "Carry the point load on full-depth stiffeners, or on a connection to the web."
    s.section("The web under the point load")
    s.leave_out("Sidesway buckling of the web under the point load (AISC 360-22 §J10.4)")
    l_b = point.bearing
    if l_b is None:
        l_b = s.step(Const(4, "in"), "l_b", "in", "Bearing length, where none is given", SCOPE)
    s.assume(f"The point load bears on {l_b} of the top flange, with no stiffeners, and the slab does not spread it.")
    shape = basis.shape
    F_y = basis.materials.yield_strength
    t_w = shape["t_w"]
    d = shape["d"]
    x = distance.to("in")
    formulas = (
        aisc.R_n_yielding(F_y, t_w, shape["k"], l_b, x, d),
        aisc.R_n_crippling(F_y, t_w, shape["t_f"], l_b, x, d),
    )
    ratios = []
    for formula, (state, phi, omega) in zip(formulas, _LIMIT_STATES, strict=True):
        clause = formula.origins[-1][0].reference
        nominal = s.step(formula, symbol="R_{n}")
        strength = basis.method.available(nominal, f"R_n_{state}", f"Available strength in {state}", clause, phi, omega)
        ratios.append(s.check(f"Web local {state}", combined, strength, clause))
    s.warn(
        f"The web cannot carry the point load. Give a longer {basis.name}_point_bearing, or add stiffeners and "
        "set it to stiffened.",
        (ratios[0] > 1) | (ratios[1] > 1),
    )
    return f"The point load must bear on at least {l_b} of the top flange."
