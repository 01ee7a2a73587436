"""Appendices 2, 3 and 4: positive moment strength. They print several equations more than once."""

from ...core.equation import equation
from ...core.expr import Const
from ...core.functions import Min, cases, sqrt
from ...core.kinds import In2, In2PerFt, In4PerFt, Inch, Kip, KipPerFt, Ksi, LbFtPerFt, PerFt, Psi, Pure
from .. import B
from . import E_S, OMEGA_S, PHI_S, SDI

EPS_CU = Const(0.003, name="eps_cu", meaning="Crushing strain of concrete")
PHI_C = Const(0.65, name="phi_c", meaning="Resistance factor, concrete")
OMEGA_C = Const(2.30, name="Omega_c", meaning="Safety factor, concrete")


@equation(SDI, "A2-5, A3-3, A4-1")
def c_over_d(A_s: In2PerFt, F_y: Psi, f_c: Psi, d: Inch, beta_1: Pure) -> Pure:
    """Compression depth ratio."""
    return A_s * F_y / (0.85 * f_c * d * B * beta_1)


@equation(SDI, "A2-6, A3-4, A4-2")
def c_over_d_b(h: Inch, d_d: Inch, F_y: Ksi, d: Inch) -> Pure:
    """Compression depth ratio at balance."""
    return 0.003 * (h - d_d) / ((F_y / E_S + 0.003) * d)


@equation(SDI, "A2-9")
def M_y(F_y: Ksi, I_cr: In4PerFt, h: Inch, y_cc: Inch) -> LbFtPerFt:
    """Yield moment of the cracked section."""
    return F_y * I_cr / (h - y_cc)


@equation(SDI, "A2-8")
def M_no(K: Pure, M_y: LbFtPerFt) -> LbFtPerFt:
    """Nominal moment strength without studs."""
    return K * M_y


@equation(SDI, "A2-16, A3-5a, A4-11a", name="M_r")
def M_r_lrfd(M_n: LbFtPerFt) -> LbFtPerFt:
    """Design moment strength, under-reinforced."""
    return PHI_S * M_n


@equation(SDI, "A2-15, A3-5b, A4-11b", name="M_r")
def M_r_asd(M_n: LbFtPerFt) -> LbFtPerFt:
    """Allowable moment strength, under-reinforced."""
    return M_n / OMEGA_S


@equation(SDI, "A3-9, A4-15")
def m(f_c: Ksi, beta_1: Pure) -> Pure:
    """Strain compatibility factor."""
    return E_S * EPS_CU / (f_c * beta_1)


@equation(SDI, "A3-7, A4-13")
def c(d: Inch, rho: Pure, m: Pure) -> Inch:
    """Depth of the neutral axis when the concrete crushes."""
    return d * (sqrt(rho * m + (rho * m / 2) ** 2) - rho * m / 2)


@equation(SDI, "A3-6a, A4-12a", name="M_ro")
def M_ro_lrfd(f_c: Psi, beta_1: Pure, c: Inch, d: Inch, M_no: LbFtPerFt) -> LbFtPerFt:
    """Design moment strength, over-reinforced.

    Appendices 2 and 4 print this without the factor c, which leaves no moment. Appendix 3 has it.
    """
    return Min(PHI_C * f_c * B * beta_1 * c * (d - beta_1 * c / 2), PHI_S * M_no)


@equation(SDI, "A3-6b, A4-12b", name="M_ro")
def M_ro_asd(f_c: Psi, beta_1: Pure, c: Inch, d: Inch, M_no: LbFtPerFt) -> LbFtPerFt:
    """Allowable moment strength, over-reinforced.

    Appendices 2 and 4 print this without the factor c, which leaves no moment. Appendix 3 has it.
    """
    return Min(f_c * B * beta_1 * c * (d - beta_1 * c / 2) / OMEGA_C, M_no / OMEGA_S)


@equation(SDI, "A4-5")
def a(A_s: In2PerFt, F_y: Ksi, f_c: Ksi) -> Inch:
    """Depth of the compression block."""
    return A_s * F_y / (0.85 * f_c * B)


@equation(SDI, "A4-4")
def M_nu(A_s: In2PerFt, F_y: Ksi, d: Inch, a: Inch) -> LbFtPerFt:
    """Nominal moment strength with full anchorage."""
    return A_s * F_y * (d - a / 2)


@equation(SDI, "A4-7")
def F_T(F_y: Ksi, A_s: In2PerFt, A_webs: In2PerFt, A_bf: In2PerFt) -> KipPerFt:
    """Anchorage force that develops the whole deck."""
    return F_y * (A_s - A_webs / 2 - A_bf)


@equation(SDI, "A4-8")
def Q_n(A_sa: In2, f_c: Ksi, E_c: Ksi) -> Kip:
    """Strength of one stud as a deck anchor."""
    return 0.5 * A_sa * sqrt(f_c * E_c)


@equation(SDI, "A4-6")
def N_su(F_T: KipPerFt, Q_n: Kip) -> PerFt:
    """Studs for full anchorage."""
    return F_T / Q_n


@equation(SDI, "A4-9, A4-10")
def M_n(N_s: PerFt, N_su: PerFt, M_no: LbFtPerFt, M_nu: LbFtPerFt) -> LbFtPerFt:
    """Nominal moment strength with the studs provided."""
    partial = M_no + (M_nu - M_no) * (N_s / N_su)
    return cases((N_s >= N_su, M_nu), otherwise=partial)


M_r = {"LRFD": M_r_lrfd, "ASD": M_r_asd}
M_ro = {"LRFD": M_ro_lrfd, "ASD": M_ro_asd}
