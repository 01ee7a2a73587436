"""Chapter 5 of Kennedy's thesis: a provisional procedure, built on AISC 360-05 and ACI 318-08.

Equations that its example does not reach were restated from those two codes, and are unconfirmed.
"""

from typing import Annotated

from ..core.equation import Source, Standing, equation
from ..core.expr import Const, Expr
from ..core.functions import Max, Min, cases, root, sqrt
from ..core.kinds import Ft2, In2, In3, In4, Inch, Kip, KipFt, Ksi, Lb, Psf, Psi, Pure

KENNEDY = Source(
    "Kennedy 2011",
    "Thesis on a composite shallow floor framing system, North Carolina State University",
    "2011, provisional research",
    Standing.PUBLISHED,
    {
        "F_y": "Yield stress of the plate",
        "Z": "Plastic modulus",
        "S": "Least elastic modulus",
        "M_p": "Plastic moment",
        "lam": "Slenderness, or the lightweight factor",
        "lam_p": "Compact limit",
        "lam_r": "Noncompact limit",
        "k_c": "Buckling coefficient",
        "h": "Flat depth of a web",
        "t": "Plate thickness",
        "h_c": "Twice the web's depth in compression, elastic",
        "h_p": "The same, plastic",
        "C_v": "Web shear coefficient",
        "k_v": "Shear buckling coefficient",
        "L_o": "Unreduced live load",
        "A_T": "Tributary area",
        "eps_t": "Strain in the bottom bars",
        "L": "Span between centers",
        "b": "Plate width",
        "t_s": "Topping and flute",
        "B": "Girder spacing",
        "d": "Depth to the steel",
        "c": "Depth of the neutral axis",
        "eps": "Strain",
        "f_y": "Yield stress of the steel",
        "f_c": "Concrete strength",
        "b_w": "Width of the core",
        "A_v": "Area of a stirrup's legs",
        "s": "Stirrup spacing",
        "V_s": "Strength of the stirrups",
        "V_c": "Strength of the concrete",
        "V_p": "Strength of the plate",
        "V_u": "Factored shear",
        "L_v": "Length of the shear plane",
        "d_e": "Lever arm",
        "a": "Depth of the stress block",
        "mu": "Friction coefficient",
        "A_vf": "Steel across the plane",
        "v_max": "Cap on the shear stress",
        "A_c": "Area of the plane",
        "M_cr": "Cracking moment",
        "M_a": "Service moment",
        "I_g": "Gross inertia",
        "I_cr": "Cracked inertia",
        "y_t": "Centroid to the bottom",
        "A_sc": "Stud area",
        "E_c": "Modulus of concrete",
        "F_u": "Tensile strength of the stud",
        "E_p": "Modulus of the planks",
    },
)

RESTATED = Standing.SECOND_HAND
E = Const(29000, "ksi", name="E", meaning="Modulus of elasticity of steel")
LbIn = Annotated[Expr, "lb-in"]
# Table 5.1, for 1 to 6 shores. The first row, for none, is the simple span's.
SHORING = {
    "pos": (0.125, 0.07, 0.08, 0.077, 0.078, 0.078, 0.078),
    "neg": (0, 0.125, 0.10, 0.107, 0.105, 0.106, 0.106),
    "shear": (0.5, 5 / 8, 6 / 10, 17 / 28, 23 / 38, 63 / 104, 86 / 142),
}
FRICTION = {"monolithic": 1.4, "roughened": 1.0, "smooth": 0.6}


@equation(KENNEDY, "5.2")
def M_p(F_y: Ksi, Z: In3, S: In3) -> KipFt:
    """Plastic moment of the plate."""
    return Min(F_y * Z, 1.6 * F_y * S)


@equation(KENNEDY, "5.7")
def k_c(h: Inch, t: Inch) -> Pure:
    """Flange buckling coefficient.

    Chapter 5 caps it at 0.75. Its example, like AISC, uses 0.76.
    """
    return Min(Max(4 / sqrt(h / t), 0.35), 0.76)


@equation(KENNEDY, "5.3, 5.4, 5.5")
def M_n(lam: Pure, lam_p: Pure, lam_r: Pure, M_p: KipFt, F_y: Ksi, S: In3, k_c: Pure) -> KipFt:
    """Moment strength of the plate, by flange buckling.

    A slender flange takes the example's critical stress, which is lower than that of Eq. 5.6.
    """
    noncompact = M_p - (M_p - 0.7 * F_y * S) * ((lam - lam_p) / (lam_r - lam_p))
    return cases((lam <= lam_p, M_p), (lam <= lam_r, noncompact), otherwise=0.9 * E * k_c / lam**2 * S)


@equation(KENNEDY, "5.11, 5.12")
def lam_pw(h_c: Inch, h_p: Inch, F_y: Ksi, M_p: KipFt, S: In3) -> Pure:
    """Compact limit of the webs."""
    return Min(h_c / h_p * sqrt(E / F_y) / (0.54 * (M_p / (F_y * S)) - 0.09) ** 2, 5.70 * sqrt(E / F_y))


@equation(KENNEDY, "5.24, 5.25, 5.26")
def C_v(h: Inch, t: Inch, k_v: Pure, F_y: Ksi) -> Pure:
    """Web shear coefficient.

    In the elastic range the thesis prints 1.10 where AISC has 1.51.
    """
    reach = sqrt(k_v * E / F_y)
    elastic = 1.51 * E * k_v / ((h / t) ** 2 * F_y)
    return cases((h / t <= 1.10 * reach, 1), (h / t <= 1.37 * reach, 1.10 * reach / (h / t)), otherwise=elastic)


@equation(KENNEDY, "5.23")
def V_plate(F_y: Ksi, h: Inch, t: Inch, C_v: Pure) -> Kip:
    """Shear strength of the plate, with φ = 1."""
    return 0.6 * F_y * 2 * h * t * C_v


@equation(KENNEDY, "5.29", empirical=True)
def w_reduced(L_o: Psf, A_T: Ft2) -> Psf:
    """Reduced live load."""
    K_LL = Const(2, name="K_LL", meaning="Live load element factor, interior beam")
    reduced = L_o * Max(0.25 + 15 / sqrt(K_LL * A_T), 0.5)
    heavy = L_o > 100.05  # ASCE 7 also gives its 100 psf as 4.79 kPa, which is 100.04 psf
    return cases((heavy, L_o), (K_LL * A_T < 400, L_o), otherwise=reduced)


@equation(KENNEDY, "5.33")
def phi(eps_t: Pure) -> Pure:
    """Resistance factor for flexure."""
    return Min(Max(0.65 + (eps_t - 0.002) * (Const(250) / 3), 0.65), 0.90)


@equation(KENNEDY, "5.34, 5.35")
def b_eff(L: Inch, b: Inch, t_s: Inch, B: Inch) -> Inch:
    """Effective width of the flange."""
    return Min(L / 4, b + 2 * 8 * t_s, B)


@equation(KENNEDY, "", Standing.DERIVED, empirical=True)
def f_cp(E_p: Psi) -> Psi:
    """Strength of the planks, from their modulus.

    It is ACI's formula for the modulus, rearranged for concrete of 150 pcf.
    """
    return (E_p / (33 * Const(150) ** 1.5)) ** 2


@equation(KENNEDY, "5.44, 5.62")
def eps(d: Inch, c: Inch) -> Pure:
    """Strain, positive in tension."""
    return 0.003 * (d - c) / c


@equation(KENNEDY, "5.45, 5.63")
def f_s(eps: Pure, f_y: Ksi) -> Ksi:
    """Stress in the steel."""
    return Max(Min(E * eps, f_y), -f_y)


@equation(KENNEDY, "5.49a")
def V_c(lam: Pure, f_c: Psi, b_w: Inch, d: Inch) -> Lb:
    """Shear strength of the core."""
    return 2 * lam * root(f_c) * b_w * d


@equation(KENNEDY, "5.50")
def V_s(A_v: In2, f_y: Ksi, d: Inch, s: Inch) -> Kip:
    """Shear strength of the stirrups."""
    return A_v * f_y * d / s


@equation(KENNEDY, "5.52", RESTATED)
def s_max(V_s: Lb, f_c: Psi, b_w: Inch, d: Inch, A_v: In2, f_y: Psi) -> Inch:
    """Widest stirrup spacing."""
    least_steel = (A_v * f_y / (0.75 * root(f_c) * b_w), A_v * f_y / (Const(50, "psi") * b_w))
    wide, close = Min(d / 2, Const(24, "in"), *least_steel), Min(d / 4, Const(12, "in"), *least_steel)
    return cases((V_s <= 4 * root(f_c) * b_w * d, wide), otherwise=close)


@equation(KENNEDY, "5.67")
def phi_V_n(V_c: Kip, V_s: Kip, V_p: Kip) -> Kip:
    """Design shear strength, with half of the plate's."""
    return 0.75 * (V_c + V_s) + V_p / 2


@equation(KENNEDY, "5.70")
def Q_n(A_sc: In2, f_c: Ksi, E_c: Ksi, F_u: Ksi) -> Kip:
    """Strength of one stud."""
    return Min(0.5 * A_sc * sqrt(f_c * E_c), A_sc * F_u)


@equation(KENNEDY, "5.74")
def V_lu(V_u: Kip, L_v: Inch, d_e: Inch, f_c: Ksi, a: Inch, b_w: Inch) -> Kip:
    """Longitudinal shear on one plane."""
    return Max((V_u * L_v / d_e - 0.85 * f_c * a * b_w) / 2, 0)


@equation(KENNEDY, "5.76", Standing.TEXT, name="v_max")
def v_max_rough(f_c: Psi) -> Psi:
    """Cap on shear friction, in normal-weight concrete that is monolithic or roughened."""
    return Min(0.2 * f_c, Const(480, "psi") + 0.08 * f_c, Const(1600, "psi"))


@equation(KENNEDY, "5.76", Standing.TEXT, name="v_max")
def v_max_smooth(f_c: Psi) -> Psi:
    """Cap on shear friction, in all other cases."""
    return Min(0.2 * f_c, Const(800, "psi"))


@equation(KENNEDY, "5.75")
def V_ln(mu: Pure, lam: Pure, A_vf: In2, f_y: Ksi, v_max: Ksi, A_c: In2) -> Kip:
    """Longitudinal shear strength of one plane.

    The thesis's example does not apply the cap.
    """
    return Min(mu * lam * A_vf * f_y, v_max * A_c)


@equation(KENNEDY, "5.81")
def M_cr(lam: Pure, f_c: Psi, I_g: In4, y_t: Inch) -> LbIn:
    """Cracking moment."""
    return 7.5 * lam * root(f_c) * I_g / y_t


@equation(KENNEDY, "5.80")
def I_e(M_cr: KipFt, M_a: KipFt, I_g: In4, I_cr: In4) -> In4:
    """Effective moment of inertia."""
    return cases((M_a <= M_cr, I_g), otherwise=(M_cr / M_a) ** 3 * I_g + (1 - (M_cr / M_a) ** 3) * I_cr)
