"""The design example of T. J. McCabe, 1975, as he prints it. It is history, not a method for new work."""

from typing import Annotated

from ..core.equation import Source, Standing, equation
from ..core.expr import PI, Const, Expr
from ..core.functions import Max, sqrt
from ..core.kinds import Foot, In2PerFt, In3PerFt, In4PerFt, Inch, Kip, LbInPerFt, LbPerFt, Pcf, Psf, Psi, Pure

MCCABE = Source(
    "McCabe 1975",
    "Design Example on Composite Steel Deck Floor Slabs",
    "Third International Specialty Conference on Cold-Formed Steel Structures, 1975",
    Standing.PUBLISHED,
    {
        "A_s": "Area of the deck",
        "W_c": "Concrete density",
        "D": "Slab depth",
        "d_1": "Deck depth",
        "C_s": "Rib pitch",
        "W_r": "Mean rib width",
        "L": "Span",
        "I_s": "Inertia of the deck",
        "W_d": "Weight of slab and deck",
        "Delta_s": "Deflection without ponding",
        "PF": "Ponding factor",
        "Delta_T": "Deflection with ponding",
        "C": "Divisor of the moment",
        "W": "Uniform load",
        "M_1": "Dead load moment",
        "M_2": "Construction load moment",
        "S": "Section modulus",
        "t": "Deck thickness",
        "N": "Bearing length",
        "d": "Effective depth",
        "m": "Slope of the test line",
        "k": "Intercept of the test line",
        "f_c": "Concrete strength",
        "V_u": "Ultimate shear",
        "W_3": "Superimposed dead load",
        "I_c": "Cracked inertia",
        "I_f": "Uncracked inertia",
        "F_y": "Yield stress",
        "DLf": "Dead load stress",
        "S_c": "Composite modulus, to the bottom",
        "S_T": "Composite modulus, to the top",
    },
)

E = Const(29.5e6, name="E", meaning="Modulus of elasticity of steel, psi")
WebsPerFt = Annotated[Expr, "1/ft"]
printed = equation(MCCABE, empirical=True)


@printed
def W_d(A_s: In2PerFt, W_c: Pcf, D: Inch, d_1: Inch, C_s: Inch, W_r: Inch) -> Psf:
    """Weight of the slab and deck."""
    return 3.4 * A_s + W_c / 12 * (D + d_1 / C_s * (W_r - C_s))


@printed
def PF(W_c: Pcf, L: Foot, I_s: In4PerFt) -> Pure:
    """Ponding factor, after Chinn."""
    return W_c * L**4 * 144 / (E * I_s * PI**4)


@printed
def Delta_s(W_d: Psf, L: Foot, I_s: In4PerFt) -> Inch:
    """Deflection under the wet concrete."""
    return 3 * W_d * L**4 * 1728 / (384 * E * I_s)


@equation(MCCABE)
def Delta_T(Delta_s: Inch, PF: Pure) -> Inch:
    """Deflection with ponding."""
    return Delta_s * (1 / (1 - PF))


@printed
def PM(C: Pure, W_c: Pcf, Delta_T: Inch, L: Foot) -> LbInPerFt:
    """Moment from the ponded concrete."""
    return 8 / C * W_c * Delta_T * (L**2 / PI**2)


@printed
def M_uniform(W: Psf, L: Foot, C: Pure) -> LbInPerFt:
    """Moment from a uniform load."""
    return W * L**2 * 12 / C


@printed
def PCM(L: Foot, C: Pure) -> LbInPerFt:
    """Moment from the 150 lb load."""
    return 150 * L * 12 / C


@equation(MCCABE)
def f(M_1: LbInPerFt, M_2: LbInPerFt, S: In3PerFt) -> Psi:
    """Bending stress in the deck."""
    return (M_1 + M_2) / S


@printed
def P_max(t: Inch, N: Inch) -> Kip:
    """Allowable reaction on one web.

    The paper labels the result as pounds, and prints N/t as 2,125/.035 for 2.125/0.042.
    """
    return t**2 * (305 + 2.3 * (N / t) - 0.022 * (N / t) ** 2 - 0.011 * (N / t))


@printed
def V(W_d: Psf, L: Foot) -> LbPerFt:
    """Reaction at an inner support."""
    return Max(1.1 * (W_d + 20) * L, 1.1 * W_d * L + 150)


@printed
def N_w(C_s: Inch) -> WebsPerFt:
    """Webs in a foot of width."""
    return 24 / C_s


@printed
def V_u(d: Inch, m: Pure, A_s: In2PerFt, L: Foot, k: Pure, f_c: Psi) -> LbPerFt:
    """Ultimate shear, by shear bond."""
    phi = Const(0.8, name="phi", meaning="Capacity reduction factor")
    return phi * d * (m * A_s / (3 * L) + 12 * k * sqrt(f_c))


@equation(MCCABE)
def LL(V_u: LbPerFt, L: Foot, W_3: Psf) -> Psf:
    """Live load that shear bond allows."""
    return Const(1) / 1.7 * (2 * V_u / L - 1.4 * W_3)


@printed
def W_360(I_c: In4PerFt, I_f: In4PerFt, L: Foot) -> Psf:
    """Live load at a deflection of L/360."""
    return 43704 * (I_c + I_f) / (2 * L**3)


@printed
def W_steel(F_y: Psi, DLf: Psi, S_c: In3PerFt, L: Foot) -> Psf:
    """Superimposed load that the steel's stress allows."""
    return (F_y - DLf) / (1.5 * L**2) * 0.6 * S_c


@printed
def W_concrete(f_c: Psi, S_T: In3PerFt, L: Foot) -> Psf:
    """Superimposed load that the concrete's stress allows."""
    return 0.3 * f_c * S_T / L**2
