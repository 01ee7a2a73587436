"""Appendix 5: section properties, transformed to steel."""

from ...core.equation import Standing, equation
from ...core.functions import Min, sqrt
from ...core.kinds import In2PerFt, In4PerFt, Inch, Ksi, Pure
from .. import B
from . import E_S, SDI

PUBLISHED = Standing.PUBLISHED


@equation(SDI, "§A5.3", PUBLISHED)
def n(E_c: Ksi) -> Pure:
    """Modular ratio."""
    return E_S / E_c


@equation(SDI, "A3-8, A4-14", PUBLISHED)
def rho(A_s: In2PerFt, d: Inch) -> Pure:
    """Reinforcement ratio."""
    return A_s / (B * d)


@equation(SDI, "A5-1", PUBLISHED)
def y_cc(d: Inch, rho: Pure, n: Pure, h_c: Inch) -> Inch:
    """Depth of the neutral axis, cracked."""
    return Min(d * (sqrt(2 * rho * n + (rho * n) ** 2) - rho * n), h_c)


@equation(SDI, "§A5.3", PUBLISHED)
def y_cs(d: Inch, y_cc: Inch) -> Inch:
    """Neutral axis to the deck's centroid."""
    return d - y_cc


@equation(SDI, "A5-2", PUBLISHED)
def I_c(n: Pure, y_cc: Inch, A_s: In2PerFt, y_cs: Inch, I_sf: In4PerFt) -> In4PerFt:
    """Moment of inertia, cracked."""
    return B / (3 * n) * y_cc**3 + A_s * y_cs**2 + I_sf


@equation(SDI, "A5-3", PUBLISHED)
def y_cc_u(h_c: Inch, n: Pure, A_s: In2PerFt, d: Inch, W_r: Inch, d_d: Inch, h: Inch, C_s: Inch) -> Inch:
    """Depth of the neutral axis, uncracked."""
    moment = 0.5 * B * h_c**2 + n * A_s * d + W_r * d_d * (h - 0.5 * d_d) * (B / C_s)
    return moment / (B * h_c + n * A_s + W_r * d_d * (B / C_s))


@equation(SDI, "A5-4", PUBLISHED)
def I_u(
    h_c: Inch, n: Pure, y_cc: Inch, I_sf: In4PerFt, A_s: In2PerFt, y_cs: Inch, W_r: Inch, d_d: Inch, C_s: Inch, h: Inch
) -> In4PerFt:
    """Moment of inertia, uncracked."""
    cover = B * h_c**3 / (12 * n) + B * h_c / n * (y_cc - 0.5 * h_c) ** 2
    ribs = W_r * B * d_d / (n * C_s) * (d_d**2 / 12 + (h - y_cc - 0.5 * d_d) ** 2)
    return cover + I_sf + A_s * y_cs**2 + ribs


@equation(SDI, "A5-5", PUBLISHED)
def I_d(I_u: In4PerFt, I_c: In4PerFt) -> In4PerFt:
    """Moment of inertia for deflection."""
    return (I_u + I_c) / 2
