"""Section 2.4.A and Appendix 1: the deck as a form."""

from ...core.equation import Standing, equation
from ...core.expr import Const
from ...core.functions import Max, Min
from ...core.kinds import Foot, In4PerFt, Inch, LbFtPerFt, LbPerFt, Psf, Pure
from . import E_S, SDI

PUBLISHED = Standing.PUBLISHED
LEAST_W_LC = Const(20, "psf")
LEAST_W_CDL = Const(50, "psf")
LEAST_P_LC = Const(150, "lb/ft")

# Appendix 1, for one, two and three equal spans. Each is also found by the three-moment equation.
EQUAL_SPANS = {
    "point_sag": (0.25, 0.203, 0.20),
    "pour_sag": (0.125, 0.096, 0.094),
    "pour_hog": (0, 0.125, 0.117),
    "pour_shear": (0.5, 0.625, 0.617),
    "end_reaction": (0.5, 0.375, 0.4),
    "inner_reaction": (0, 1.25, 1.1),
    "deflection": (0.0130, 0.0054, 0.0069),
}


@equation(SDI, "2.4.1", PUBLISHED, name="W_wet")
def wet_asd(W_dc: Psf, W_dd: Psf, W_lc: Psf) -> Psf:
    """Wet concrete with the uniform construction load."""
    return W_dc + W_dd + W_lc


@equation(SDI, "2.4.2", PUBLISHED, name="W_1")
def beside_point_asd(W_dc: Psf, W_dd: Psf) -> Psf:
    """Uniform load that acts with the concentrated one."""
    return W_dc + W_dd


@equation(SDI, "2.4.3", PUBLISHED, name="W_bare")
def bare_asd(W_dd: Psf, W_cdl: Psf) -> Psf:
    """Construction load on the bare deck."""
    return W_dd + W_cdl


@equation(SDI, "2.4.4", name="W_wet")
def wet_lrfd(W_dc: Psf, W_dd: Psf, W_lc: Psf) -> Psf:
    """Wet concrete with the uniform construction load, factored."""
    return 1.6 * W_dc + 1.2 * W_dd + 1.4 * W_lc


@equation(SDI, "2.4.5", name="P")
def point_lrfd(P_lc: LbPerFt) -> LbPerFt:
    """Concentrated construction load, factored."""
    return 1.4 * P_lc


@equation(SDI, "2.4.5", name="W_1")
def beside_point_lrfd(W_dc: Psf, W_dd: Psf) -> Psf:
    """Uniform load that acts with the concentrated one, factored."""
    return 1.6 * W_dc + 1.2 * W_dd


@equation(SDI, "2.4.6", name="W_bare")
def bare_lrfd(W_dd: Psf, W_cdl: Psf) -> Psf:
    """Construction load on the bare deck, factored."""
    return 1.2 * W_dd + 1.4 * W_cdl


COMBINATIONS = {"ASD": (wet_asd, beside_point_asd, bare_asd), "LRFD": (wet_lrfd, beside_point_lrfd, bare_lrfd)}


@equation(SDI, "Figure 1 of Appendix 1", PUBLISHED)
def M_pos(c_P: Pure, P: LbPerFt, ell: Foot, c_M: Pure, W_1: Psf, W_2: Psf) -> LbFtPerFt:
    """Positive moment in the deck."""
    return Max(c_P * P * ell + c_M * W_1 * ell**2, c_M * W_2 * ell**2)


@equation(SDI, "Figure 1 of Appendix 1", PUBLISHED)
def M_neg(c_N: Pure, W_2: Psf, ell: Foot) -> LbFtPerFt:
    """Negative moment in the deck."""
    return c_N * W_2 * ell**2


@equation(SDI, "Figure 2 of Appendix 1", PUBLISHED)
def R(c_R: Pure, W_1: Psf, ell: Foot, P: LbPerFt, W_2: Psf) -> LbPerFt:
    """Reaction or shear at a support."""
    return Max(c_R * W_1 * ell + P, c_R * W_2 * ell)


@equation(SDI, "Figure 3 of Appendix 1", PUBLISHED)
def Delta(c_Delta: Pure, W_1: Psf, ell: Foot, I_d: In4PerFt) -> Inch:
    """Deflection of the deck under the wet concrete."""
    return c_Delta * W_1 * ell**4 / (E_S * I_d)


@equation(SDI, "§2.4.A.5.a", PUBLISHED)
def Delta_max(ell: Inch) -> Inch:
    """Deflection limit of the form."""
    return Min(ell / 180, Const(0.75, "in"))


@equation(SDI, "§2.4.A.5.b")
def Delta_max_cantilever(a_c: Inch) -> Inch:
    """Deflection limit of a cantilevered form."""
    return Min(a_c / 90, Const(0.75, "in"))
