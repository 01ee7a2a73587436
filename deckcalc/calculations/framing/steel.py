"""The W shape alone: in bending during the pour, and in shear."""

from ...codes import aisc_360_beams as aisc
from ...codes.aisc_360 import AISC_360
from ...core.equation import GEOMETRY
from ...core.expr import Expr, Num, Var
from ...core.functions import Min, cases, sqrt
from ...core.worksheet import Worksheet
from .design_method import OMEGA_B, PHI_B, DesignMethod
from .shapes import Shape


def bending_strength(s: Worksheet, method: DesignMethod, shape: Shape, F_y: Var, L_b: Var | None, C_b: Num = 1) -> Var:
    """Work out the available moment. With no unbraced length `L_b`, the shape is braced all along."""
    S_x = shape["S_x"]
    M_p = s.step(aisc.M_p(F_y, shape["Z_x"]))
    lam = s.step(shape["b_f"] / (2 * shape["t_f"]), "lam_f", "", "Slenderness of the flange", aisc.lam_p.reference)
    lam_p = s.step(aisc.lam_p(F_y))
    with s.only_if(lam > lam_p):
        lam_r = s.step(aisc.lam_r(F_y))
        M_flb = s.step(aisc.M_flb(M_p, F_y, S_x, lam, lam_p, lam_r))
    least: Expr = cases((lam > lam_p, M_flb), otherwise=M_p)
    if L_b is not None:
        j = s.step(shape["J"] / (S_x * shape["h_o"]), "j", "", "Torsion ratio", aisc.L_r.reference)
        L_p = s.step(aisc.L_p(shape["r_y"], F_y))
        L_r = s.step(aisc.L_r(shape["r_ts"], F_y, j))
        least = Min(least, s.step(aisc.M_ltb(C_b, M_p, F_y, S_x, L_b, L_p, L_r, shape["r_ts"], j)))
    M_n = s.step(least, "M_n_steel", "kip-ft", "Nominal moment of the bare steel", AISC_360.at("§F2, §F3"))
    return method.available(M_n, "M_n_steel", "Available moment of the bare steel", AISC_360.at("§F1"))


def shear_strength(s: Worksheet, method: DesignMethod, shape: Shape, F_y: Var) -> Var:
    """Work out the available shear, which is the steel's alone."""
    clause = aisc.V_n.reference
    d = shape["d"]
    t_w = shape["t_w"]
    lam = s.step((d - 2 * shape["k"]) / t_w, "lam_w", "", "Slenderness of the web", GEOMETRY, symbol="h/t_{w}")
    s.bound("Web slenderness, most", lam <= 3.76 * sqrt(aisc.E / F_y), AISC_360.at("§I3.2a"), "For a plastic moment")
    stocky = lam <= s.step(aisc.lam_v(F_y))
    with s.only_if(~stocky):
        slender = s.step(aisc.C_v1(F_y, lam))
    V_n = s.step(aisc.V_n(F_y, d, t_w, cases((stocky, 1), otherwise=slender)))
    if method.is_lrfd:
        factor = s.step(cases((stocky, 1), otherwise=PHI_B), "phi_v", "", "Resistance factor in shear", clause)
    else:
        factor = s.step(cases((stocky, 1.5), otherwise=OMEGA_B), "Omega_v", "", "Safety factor in shear", clause)
    return method.available(V_n, "V_n", "Available shear", clause, factor, factor)
