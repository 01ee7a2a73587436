"""EN 1994-1-1:2004, with the parts of EN 1990, 1991 and 1992 that it calls on."""

from ..core.equation import Source, Standing, equation
from ..core.expr import PI, Const
from ..core.functions import Max, Min, sqrt
from ..core.kinds import KN, GPa, KNmPerM, KNPerM, KPa, Meter, Mm, Mm2PerM, MPa, Pure
from . import B

TEXT = Standing.TEXT
PUBLISHED = Standing.PUBLISHED
RECALLED = Standing.RECALLED
_SYMBOLS = {
    "A_p": "Area of the sheeting",
    "d_p": "Depth to the sheeting's centroid",
    "L_s": "Shear span",
    "m": "Slope of the test line",
    "k": "Factor",
    "gamma_VS": "Partial factor, longitudinal shear",
    "gamma_V": "Partial factor, studs",
    "gamma_C": "Partial factor, concrete",
    "d": "Diameter or depth",
    "h_sc": "Stud height",
    "h_p": "Depth of the sheeting",
    "b_0": "Mean rib width",
    "n_r": "Studs in a rib",
    "f_u": "Tensile strength of the stud",
    "f_ck": "Cylinder strength",
    "E_cm": "Modulus of the concrete",
    "alpha": "Stud height factor",
    "k_t_max": "Upper limit of the factor",
    "t": "Thickness of the sheeting",
    "a": "Stud to the end of the sheet",
    "d_do": "Diameter of the weld collar",
    "k_phi": "Bearing factor",
    "f_yp_d": "Design yield stress of the sheeting",
    "h_c": "Concrete above the sheeting",
    "h_f": "Thickness of the finish",
    "a_p": "Loaded length",
    "b_p": "Loaded width",
    "rho": "Steel ratio",
    "b_m": "Width of the load at the top of the ribs",
    "L_p": "Load to the nearest support",
    "L": "Span",
    "q_c": "Weight of the wet concrete",
    "q_ca": "Least load in the working area",
    "M": "Moment at the support",
    "M_Rd": "Its resistance",
    "R": "Reaction",
    "R_Rd": "Its resistance",
}
EN_1994 = Source(
    "EN 1994-1-1", "Design of composite steel and concrete structures", "2004", Standing.SECOND_HAND, _SYMBOLS
)
EN_1992 = Source("EN 1992-1-1", "Design of concrete structures", "2004", Standing.SECOND_HAND, _SYMBOLS)
EN_1991 = Source("EN 1991-1-6", "Actions during execution", "2005", Standing.SECOND_HAND, _SYMBOLS)
EN_1993 = Source("EN 1993-1-3", "Cold-formed members and sheeting", "2006", Standing.SECOND_HAND, _SYMBOLS)
EN_1990 = Source("EN 1990", "Basis of structural design", "2002")

E_A = Const(210, "GPa", name="E_a", meaning="Modulus of the steel")
WORKING_AREA = Const(3, "m", name="a", meaning="Length of the working area")
FRESH_CONCRETE = Const(1, "kN/m^3")  # the extra weight of concrete that is still wet
# Table 6.2, by the stud's fixing: for one stud in a rib, and for two.
K_T_MAX = {"thin": (0.85, 0.70), "thick": (1.0, 0.8), "holes": (0.75, 0.60)}


@equation(EN_1991)
def q_work(q_c: KPa, q_ca: KPa) -> KPa:
    """Construction load in the working area."""
    return Max(Min(0.1 * q_c, Const(1.5, "kPa")), q_ca)


@equation(EN_1993, "§6.1.11")
def U_R(M: KNmPerM, M_Rd: KNmPerM, R: KNPerM, R_Rd: KNPerM) -> Pure:
    """Bending and reaction together."""
    return M / M_Rd + R / R_Rd


@equation(EN_1992, "", RECALLED, empirical=True)
def E_cm(f_ck: MPa) -> GPa:
    """Modulus of the concrete."""
    return 22 * ((f_ck + 8) / 10) ** 0.3


@equation(EN_1994, "9.7")
def V_l_Rd(d_p: Mm, m: MPa, A_p: Mm2PerM, L_s: Mm, k: MPa, gamma_VS: Pure) -> KNPerM:
    """Longitudinal shear resistance, by the m–k method."""
    return B.to("mm/m") * d_p / gamma_VS * (m * A_p / (B.to("mm/m") * L_s) + k)


@equation(EN_1994, "9.11", TEXT)
def k_phi(a: Mm, d_do: Mm) -> Pure:
    """Bearing factor of the sheet on a stud."""
    return Min(1 + a / d_do, 6)


@equation(EN_1994, "9.10", TEXT)
def P_pb_Rd(k_phi: Pure, d_do: Mm, t: Mm, f_yp_d: MPa) -> KN:
    """Anchorage that one stud gives the sheet."""
    return k_phi * d_do * t * f_yp_d


@equation(EN_1992, "§6.2.2", name="k")
def size_factor(d: Mm) -> Pure:
    """Size factor."""
    return Min(1 + sqrt(Const(200, "mm") / d), 2)


@equation(EN_1992, "§6.2.2", empirical=True)
def v_Rd_c(gamma_C: Pure, k: Pure, rho: Pure, f_ck: MPa) -> MPa:
    """Shear stress that the concrete resists."""
    return Max(0.18 / gamma_C * k * (100 * rho * f_ck) ** (1 / 3), 0.035 * k**1.5 * sqrt(f_ck))


@equation(EN_1994, "§9.7.6")
def c_p(h_c: Mm, b_p: Mm, h_f: Mm, a_p: Mm, d_p: Mm) -> Mm:
    """Critical perimeter."""
    return 2 * PI * h_c + 2 * (b_p + 2 * h_f) + 2 * (a_p + 2 * h_f + 2 * d_p - 2 * h_c)


@equation(EN_1994, "§9.4.3", RECALLED)
def b_m(b_p: Mm, h_c: Mm, h_f: Mm) -> Mm:
    """Width of the load at the top of the ribs."""
    return b_p + 2 * (h_c + h_f)


@equation(EN_1994, "§9.4.3", RECALLED)
def b_em(b_m: Meter, L_p: Meter, L: Meter) -> Meter:
    """Effective width in bending, on a simple or an end span."""
    return b_m + 2 * L_p * (1 - L_p / L)


@equation(EN_1994, "§9.4.3", RECALLED)
def b_em_inner(b_m: Meter, L_p: Meter, L: Meter) -> Meter:
    """Effective width in bending, on an inner span."""
    return b_m + 1.33 * L_p * (1 - L_p / L)


@equation(EN_1994, "§9.4.3", RECALLED)
def b_ev(b_m: Meter, L_p: Meter, L: Meter) -> Meter:
    """Effective width in vertical shear."""
    return b_m + L_p * (1 - L_p / L)


@equation(EN_1994, "§6.6.3.1", TEXT)
def alpha(h_sc: Mm, d: Mm) -> Pure:
    """Stud height factor."""
    return Min(0.2 * (h_sc / d + 1), 1)


@equation(EN_1994, "§6.6.3.1", PUBLISHED)
def P_Rd_steel(f_u: MPa, d: Mm, gamma_V: Pure) -> KN:
    """Resistance of the stud's shank."""
    return 0.8 * f_u * PI * d**2 / (4 * gamma_V)


@equation(EN_1994, "§6.6.3.1", PUBLISHED)
def P_Rd_concrete(alpha: Pure, d: Mm, f_ck: MPa, E_cm: MPa, gamma_V: Pure) -> KN:
    """Resistance of the concrete around the stud."""
    return 0.29 * alpha * d**2 * sqrt(f_ck * E_cm) / gamma_V


@equation(EN_1994, "§6.6.4", TEXT)
def k_l(b_0: Mm, h_p: Mm, h_sc: Mm) -> Pure:
    """Reduction for ribs along the beam."""
    return Min(0.6 * (b_0 / h_p) * (h_sc / h_p - 1), 1)


@equation(
    EN_1994,
    "§6.6.4",
    PUBLISHED,
    limits=lambda b_0, h_p, n_r: {
        "Rib height for studs": h_p <= Const(85, "mm"),
        "Rib width for studs": b_0 >= h_p,
        "Studs in a rib, most": n_r <= 2,
    },
)
def k_t(n_r: Pure, b_0: Mm, h_p: Mm, h_sc: Mm, k_t_max: Pure) -> Pure:
    """Reduction for ribs across the beam."""
    return Min(0.7 / sqrt(n_r) * (b_0 / h_p) * (h_sc / h_p - 1), k_t_max)
