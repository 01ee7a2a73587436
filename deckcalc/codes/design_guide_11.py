"""Walking vibration, by chapters 2 to 4 of AISC Design Guide 11. Its text was not read: no rule is confirmed."""

from typing import NamedTuple

from ..core.equation import Source, Standing, equation
from ..core.expr import PI, Const
from ..core.functions import Max, Min, cases, exp, sqrt
from ..core.kinds import Foot, Hz, In4, In4PerFt, Inch, Ksi, Lb, LbPerFt, Pure
from .aisc_360_beams import E

GUIDE = Source(
    "Design Guide 11",
    "AISC Design Guide 11: Vibrations of Steel-Framed Structural Systems Due to Human Activity",
    "2nd",
    Standing.SECOND_HAND,
    {
        "E_c": "Modulus of concrete",
        "w": "Actual load on the member",
        "L": "Span",
        "I_t": "Transformed moment of inertia",
        "Delta": "Deflection under the actual load",
        "d_e": "Mean depth of the slab",
        "n": "Dynamic modular ratio",
        "C": "Panel width factor",
        "D_across": "Stiffness across the member",
        "D_along": "Stiffness along the member",
        "B_floor": "Run of like framing across the member",
        "k": "Continuity factor",
        "S": "Width that the member carries",
        "B": "Width of the panel",
        "Delta_j": "Deflection of the beam",
        "Delta_g": "Deflection of the girder",
        "L_g": "Span of the girder",
        "B_j": "Width of the beam's panel",
        "W_j": "Weight of the beam's panel",
        "W_g": "Weight of the girder's panel",
        "f_n": "Natural frequency",
        "beta": "Damping ratio",
        "W": "Weight of the panel",
        "h": "Harmonic of the walk that matches the floor",
        "f_step": "Frequency of the steps",
        "a_o": "Limit of comfort up to 8 Hz",
    },
)
GRAVITY = Const(386, "in/s^2", "g", "Gravity")
P_O = Const(65, "lb", "P_o", "Force of walking")
# Walking makes a floor resonate up to 9 Hz. Above that, each footfall rings and dies away.
LOWEST = Const(3, "Hz")
RESONANT_UP_TO = Const(9, "Hz")
FELT_UP_TO = Const(15, "Hz")
# What each part of the building adds to the damping ratio.
STRUCTURE = 0.01
CEILING = 0.01
PARTITIONS = 0.02


class Use(NamedTuple):
    """A use of the floor: the damping of its fit-out, its actual live load in psf, and its limit in percent of g."""

    label: str
    damping: float
    live: float
    limit: float = 0.5
    recalled: bool = True  # The live load is from memory, and not from a restatement.


USES = {
    "electronic-office": Use("Electronic office", 0.005, 8),
    "paper-office": Use("Paper office", 0.01, 11, recalled=False),
    "home": Use("Home", 0, 6, recalled=False),
    "assembly": Use("Church, school or assembly", 0, 0),
    "mall": Use("Shopping mall", 0, 0, 1.5),
}


@equation(GUIDE, "§3.2")
def n(E_c: Ksi) -> Pure:
    """Dynamic modular ratio."""
    return E / (1.35 * E_c)


@equation(GUIDE, "3-3")
def Delta(w: LbPerFt, L: Foot, I_t: In4) -> Inch:
    """Deflection under the actual load."""
    return 5 * w * L**4 / (384 * E * I_t)


@equation(GUIDE, "3-3, 3-4")
def f_n(Delta: Inch) -> Hz:
    """Natural frequency."""
    return 0.18 * sqrt(GRAVITY / Delta)


@equation(GUIDE, "4-3")
def D_s(d_e: Inch, n: Pure) -> In4PerFt:
    """Stiffness of the slab."""
    return d_e**3 / (12 * n)


@equation(GUIDE, "4-3, 4-4")
def B(C: Pure, D_across: In4PerFt, D_along: In4PerFt, L: Foot, B_floor: Foot) -> Foot:
    """Width of the panel."""
    return Min(C * (D_across / D_along) ** 0.25 * L, 2 * B_floor / 3)


@equation(GUIDE, "4-2")
def W(k: Pure, w: LbPerFt, S: Foot, B: Foot, L: Foot) -> Lb:
    """Weight of the panel."""
    return k * (w / S) * B * L


@equation(GUIDE, "4-6")
def Delta_g_prime(Delta_g: Inch, L_g: Foot, B_j: Foot) -> Inch:
    """Deflection of the girder, reduced where the beam's panel is wider than its span."""
    return Delta_g * Min(Max(L_g / B_j, 0.5), 1)


@equation(GUIDE, "4-5")
def W_panel(Delta_j: Inch, W_j: Lb, Delta_g: Inch, W_g: Lb) -> Lb:
    """Weight of the combined panel."""
    return (Delta_j * W_j + Delta_g * W_g) / (Delta_j + Delta_g)


@equation(GUIDE, "4-1")
def a_over_g(f_n: Hz, beta: Pure, W: Lb) -> Pure:
    """Peak acceleration, as a share of gravity."""
    return P_O * exp(-(Const(0.35, "s") * f_n)) / (beta * W)


@equation(GUIDE, "2-10", name="h")
def harmonic(f_n: Hz) -> Pure:
    """Harmonic of the walk that matches a floor of 9 to 15 Hz."""
    return cases((f_n <= Const(11, "Hz"), 5), (f_n <= Const(13.2, "Hz"), 6), otherwise=7)


# The one restatement seen has no square root. The root is recalled, and is what the mean square of the motion gives.
@equation(GUIDE, "2-10", Standing.RECALLED, empirical=True)
def a_ESPA(f_step: Hz, f_n: Hz, h: Pure, beta: Pure, W: Lb) -> Pure:
    """Equivalent sinusoidal peak acceleration after a footfall, as a share of gravity."""
    return (154 / W) * (f_step**1.43 / f_n**0.3) * sqrt((1 - exp(-4 * PI * h * beta)) / (h * PI * beta))


@equation(GUIDE, "Figure 2-1")
def a_o_high(a_o: Pure, f_n: Hz) -> Pure:
    """Limit of comfort above 8 Hz, where people feel less."""
    return a_o * f_n / Const(8, "Hz")
