"""What a slab on a simple span can carry as a uniform load: section 5.1 of the Verco guide."""

from ...codes.sdi_c2017 import E_S, SDI
from ...core.expr import Var
from ...core.worksheet import Worksheet
from ..deck import fill


def stiffness_load(s: Worksheet, L: Var, I_d: Var) -> Var:
    """The live load that uses up the deflection limit."""
    load = 384 * E_S * I_d / (5 * s["live_deflection_limit"] * L**3)
    return s.step(load, "w_deflection", "psf", "Service load at the deflection limit", symbol=r"w_{\Delta}")


def superimposed_loads(s: Worksheet, L: Var, moment: Var, shear: Var) -> tuple[Var, Var]:
    """The superimposed load that the moment allows, and that the shear allows."""
    lrfd, weight = s.choice("method") == "LRFD", s.once(fill.cured_weight)
    own, kind = (1.2 * weight, "Factored") if lrfd else (weight, "Service")
    clause = SDI.at("§2.4.B.5")
    return (
        s.step(8 * moment / L**2 - own, "w_M", "psf", f"{kind} superimposed load, by moment", clause),
        s.step(2 * shear / L - own, "w_V", "psf", f"{kind} superimposed load, by shear", clause),
    )
