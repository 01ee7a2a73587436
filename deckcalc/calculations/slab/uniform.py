"""What a slab on a simple span can carry as a uniform load: section 5.1 of the Verco guide."""

from ...codes.sdi_c2017 import E_S, SDI
from ...core.expr import Var
from ...core.worksheet import Worksheet
from ..deck import fill


def stiffness_load(s: Worksheet, L: Var, I_d: Var) -> Var:
    """Work out the live load that uses up the deflection limit of a simple span `L` with the inertia `I_d`."""
    load = 384 * E_S * I_d / (5 * s["live_deflection_limit"] * L**3)
    return s.step(load, "w_deflection", "psf", "Service load at the deflection limit", symbol=r"w_{\Delta}")


def superimposed_loads(s: Worksheet, L: Var, moment: Var, shear: Var) -> tuple[Var, Var]:
    """Work out the superimposed loads that the `moment` strength and the `shear` strength allow on a simple span."""
    is_factored = s.choice("method") == "LRFD"
    weight = s.once(fill.cured_weight)
    own_weight = 1.2 * weight if is_factored else weight
    level = "Factored" if is_factored else "Service"
    clause = SDI.at("§2.4.B.5")
    w_M = s.step(8 * moment / L**2 - own_weight, "w_M", "psf", f"{level} superimposed load, by moment", clause)
    w_V = s.step(2 * shear / L - own_weight, "w_V", "psf", f"{level} superimposed load, by shear", clause)
    return w_M, w_V
