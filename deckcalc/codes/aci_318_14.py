"""ACI 318-14, in the few places where deck-slab design calls on it."""

from ..core.equation import Source, Standing, equation
from ..core.expr import Const
from ..core.functions import Max, Min, bare, cases, root, sqrt
from ..core.kinds import In2PerFt, Inch, InPerFt, Ksi, Lb, LbFtPerFt, LbPerFt, Pcf, Psi, Pure

ACI_318 = Source(
    "ACI 318-14",
    "Building Code Requirements for Structural Concrete",
    "2014",
    Standing.PUBLISHED,
    {
        "w_c": "Concrete density",
        "f_c": "Concrete strength",
        "c": "Depth of the neutral axis",
        "beta_1": "Stress block factor",
        "beta_c": "Long side over short side of the load",
        "h_c": "Concrete cover above the deck",
        "b_o": "Critical perimeter",
        "lam": "Lightweight concrete factor",
        "A_s": "Area of reinforcement",
        "f_y": "Yield strength of reinforcement",
        "b_w": "Width in compression",
        "d": "Depth to the reinforcement",
        "eps_t": "Strain in the reinforcement",
        "phi": "Resistance factor",
        "ell": "Span",
        "n": "Span over depth",
        "A_g": "Gross area of the concrete",
        "h": "Slab depth",
        "a": "Depth of the compression block",
        "c_c": "Cover to the face in tension",
    },
)

# The rules for reinforced slabs were taken from restatements, not from ACI's text.
RESTATED = Standing.SECOND_HAND
LEAST_SLAB_STRAIN = Const(0.004)
LEAST_COVER = Const(0.75, "in")
MOST_F_Y_IN_SHEAR = Const(60, "ksi")
GRADES = ACI_318.at("Table 20.2.2.4a", RESTATED)


def _density_limits(w_c: Pcf) -> dict[str, Pure]:
    return {"Concrete density, least": w_c >= Const(90, "pcf"), "Concrete density, most": w_c <= Const(160, "pcf")}


@equation(ACI_318, "19.2.2.1.a", empirical=True, limits=_density_limits)
def E_c(w_c: Pcf, f_c: Psi) -> Psi:
    """Modulus of elasticity of the concrete."""
    return 33 * w_c**1.5 * sqrt(f_c)


@equation(ACI_318, "22.2.2.4.1")
def a(beta_1: Pure, c: Inch) -> Inch:
    """Depth of the compression block."""
    return beta_1 * c


@equation(ACI_318, "§22.6.5.2")
def V_c(beta_c: Pure, h_c: Inch, b_o: Inch, lam: Pure, f_c: Psi) -> Lb:
    """Punching strength of the plain concrete.

    SDI Eq. 2.4.9 has neither λ nor the third term. Both can only lower the strength, and are kept.
    """
    alpha_s = Const(40, name="alpha_s", meaning="For a load away from the slab's edges")
    return Min(2 + 4 / beta_c, 4, 2 + alpha_s * h_c / b_o) * lam * root(f_c) * b_o * h_c


@equation(ACI_318, "§22.2.2.4", RESTATED, name="a")
def a_balanced(A_s: In2PerFt, f_y: Ksi, f_c: Ksi, b_w: InPerFt) -> Inch:
    """Depth of the compression block."""
    return A_s * f_y / (0.85 * f_c * b_w)


@equation(ACI_318, "§22.2.2.1", RESTATED)
def eps_t(beta_1: Pure, d: Inch, a: Inch) -> Pure:
    """Strain in the reinforcement when the concrete crushes."""
    return 0.003 * (beta_1 * d / a - 1)


@equation(ACI_318, "Table 21.2.2", RESTATED)
def phi(eps_t: Pure, f_y: Ksi) -> Pure:
    """Resistance factor for flexure."""
    eps_ty = f_y / Const(29000, "ksi", name="E_s", meaning="Modulus of the reinforcement")
    transition = 0.65 + 0.25 * (eps_t - eps_ty) / (0.005 - eps_ty)
    return cases((eps_t >= 0.005, 0.90), (eps_t > eps_ty, transition), otherwise=0.65)


@equation(ACI_318, "§22.3", RESTATED)
def phi_M_n(phi: Pure, A_s: In2PerFt, f_y: Ksi, d: Inch, a: Inch) -> LbFtPerFt:
    """Design moment strength of the reinforced concrete."""
    return phi * A_s * f_y * (d - a / 2)


@equation(ACI_318, "22.5.5.1", RESTATED)
def phi_V_c(lam: Pure, f_c: Psi, b_w: InPerFt, d: Inch) -> LbPerFt:
    """Design shear strength of the concrete alone."""
    return Const(0.75, name="phi", meaning="Resistance factor") * 2 * lam * root(f_c) * b_w * d


@equation(ACI_318, "Table 9.3.1.1", RESTATED)
def h_min(ell: Inch, n: Pure, f_y: Ksi, w_c: Pcf) -> Inch:
    """Depth of a ribbed slab that needs no deflection check."""
    depth = ell / n * (0.4 + bare(f_y) / 100)
    return cases((w_c > Const(115, "pcf"), depth), otherwise=depth * Max(1.65 - 0.005 * bare(w_c), 1.09))


@equation(ACI_318, "§7.6.1.1", RESTATED)
def A_s_min(A_g: In2PerFt) -> In2PerFt:
    """Least flexural steel, Grade 60."""
    return 0.0018 * A_g


@equation(ACI_318, "Table 7.6.1.1", RESTATED)
def A_s_least(A_g: In2PerFt, f_y: Ksi) -> In2PerFt:
    """Least flexural steel."""
    return cases((f_y < Const(60, "ksi"), 0.0020 * A_g), otherwise=A_s_min(A_g))


@equation(ACI_318, "Table 24.3.2", RESTATED, empirical=True)
def s_crack(f_y: Ksi, c_c: Inch) -> Inch:
    """Widest spacing of bars that controls cracking.

    The stress in service is taken as two thirds of the yield strength.
    """
    f_s = Const(2) / 3 * f_y
    return Min(15 * (40 / f_s) - 2.5 * c_c, 12 * (40 / f_s))


@equation(ACI_318, "§7.7.2.3", RESTATED)
def s_max(h: Inch) -> Inch:
    """Widest spacing of bars."""
    return Min(3 * h, Const(18, "in"))
