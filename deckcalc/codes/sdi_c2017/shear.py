"""Section 2.4.B.9, one-way shear, and Appendix 3, shear bond."""

from ...core.equation import Standing, equation
from ...core.functions import Min, cases, root
from ...core.kinds import Foot, In2PerFt, Inch, LbPerFt, Psf, Psi, Pure
from .. import B
from . import OMEGA_S, OMEGA_V, PHI_S, PHI_V, SDI

PUBLISHED = Standing.PUBLISHED


@equation(SDI, "Figure 2-1", PUBLISHED)
def A_c(w_b: Inch, b_h: Inch, h: Inch, C_s: Inch) -> In2PerFt:
    """Concrete area that resists shear.

    The trapezoid between a rib's webs, carried up to the top of the slab and no wider than the
    pitch.
    """
    clipped = (C_s * h - (C_s - w_b) ** 2 * h / (2 * (b_h - w_b))) * (B / C_s)
    return cases(
        (b_h > C_s, clipped),
        (b_h >= 0, (w_b + b_h) / 2 * h * (B / C_s)),
        otherwise=w_b**2 * h / (2 * (w_b - b_h)) * (B / C_s),  # re-entrant webs that meet
    )


@equation(SDI, "2.4.8a", PUBLISHED)
def V_c(lam: Pure, f_c: Psi, A_c: In2PerFt) -> LbPerFt:
    """Shear strength of the concrete."""
    return 2 * lam * root(f_c) * A_c


@equation(SDI, "2.4.7a", PUBLISHED, name="phi_V_n")
def V_lrfd(V_c: LbPerFt, V_D: LbPerFt, f_c: Psi, A_c: In2PerFt) -> LbPerFt:
    """Design one-way shear strength."""
    return Min(PHI_V * V_c + PHI_S * V_D, PHI_V * 4 * root(f_c) * A_c)


@equation(SDI, "2.4.7c", PUBLISHED, name="V_a")
def V_asd(V_c: LbPerFt, V_D: LbPerFt, f_c: Psi, A_c: In2PerFt) -> LbPerFt:
    """Allowable one-way shear strength."""
    return Min(V_c / OMEGA_V + V_D / OMEGA_S, 4 * root(f_c) * A_c / OMEGA_V)


@equation(SDI, "cap of Eq. 2.4.7a", name="V_most")
def V_most_lrfd(f_c: Psi, A_c: In2PerFt) -> LbPerFt:
    """Most design shear strength that any deck can give this concrete."""
    return PHI_V * 4 * root(f_c) * A_c


@equation(SDI, "cap of Eq. 2.4.7c", name="V_most")
def V_most_asd(f_c: Psi, A_c: In2PerFt) -> LbPerFt:
    """Most allowable shear strength that any deck can give this concrete."""
    return 4 * root(f_c) * A_c / OMEGA_V


@equation(SDI, "A3-1a", name="V_r")
def V_r_lrfd(V_t: LbPerFt) -> LbPerFt:
    """Design shear bond resistance."""
    return PHI_V * V_t


@equation(SDI, "A3-1b", name="V_r")
def V_r_asd(V_t: LbPerFt) -> LbPerFt:
    """Allowable shear bond resistance."""
    return V_t / OMEGA_V


@equation(SDI, "A3-2", name="W_r")
def W_bond(V_r: LbPerFt, L: Foot) -> Psf:
    """Uniform load that shear bond permits."""
    return 2 * V_r / L


V_available = {"LRFD": V_lrfd, "ASD": V_asd}
V_most = {"LRFD": V_most_lrfd, "ASD": V_most_asd}
V_r = {"LRFD": V_r_lrfd, "ASD": V_r_asd}
