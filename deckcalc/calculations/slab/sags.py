"""The deflection of a cured slab, as far as every code works it alike."""

from collections.abc import Callable

from ...codes.sdi_c2017 import E_S
from ...core.equation import Reference
from ...core.expr import Const, Expr, Var
from ...core.worksheet import Worksheet


def uniform(w: Expr, L: Var, I_d: Var, E: Const = E_S) -> Expr:
    """Give the formula for the deflection at the middle of a simple span `L`, under a uniform load `w`."""
    return 5 * w * L.to("ft") ** 4 / (384 * E * I_d)


def line(q: Expr, x: Expr, L: Var, I_d: Var, E: Const = E_S) -> Expr:
    """Give the formula for the deflection at the middle of a simple span `L`, under a line load `q`.

    The load runs across the ribs, at `x` from the nearer support.
    """
    return q * x * (3 * L**2 - 4 * x**2) / (48 * E * I_d)


def sustained_share(s: Worksheet) -> Var:
    """Read the share of the live load that stays on long enough to creep."""
    share = s["sustained_fraction"]
    s.require(share <= 1, "sustained_fraction", f"{share} is a share, so it cannot be more than 1.")
    return share


def under_live_load(s: Worksheet, sag: Expr, L: Var, clause: Reference) -> tuple[Var, Var]:
    """Check the live load deflection, whose formula is `sag`, on the span `L`. Return it and its limit."""
    Delta_L = s.step(sag, "Delta_L", "in", "Deflection under live load")
    limit = s.step(L.to("in") / s["live_deflection_limit"], "Delta_L_max", "in", "Its limit")
    s.check("Live load deflection", Delta_L, limit, clause)
    return Delta_L, limit


def under_dead_load(s: Worksheet, whole: Var, sag: Callable[[Var], Expr]) -> Var:
    """Work out the deflection under dead load. `sag` gives the formula for it, from a uniform load.

    The deck alone carries an unshored slab's weight. A shored slab takes the `whole` dead load itself.
    """
    if s.choice("shores"):
        return s.step(sag(whole), "Delta_D", "in", "Deflection under all dead load, once the shores are out")
    return s.step(sag(s["dead_load"]), "Delta_D", "in", "Deflection under the dead load added after curing")


def in_total(s: Worksheet, sag: Expr, L: Var, creep: Reference, clause: Reference) -> Var:
    """Check the total deflection, whose formula is `sag`, on the span `L`, and return its limit.

    `creep` is the reference for the deflection, and `clause` is that for the check.
    """
    Delta_T = s.step(sag, "Delta_T", "in", "Total deflection, with creep", creep)
    limit = s.step(L.to("in") / s["total_deflection_limit"], "Delta_T_max", "in", "Its limit")
    s.check("Total deflection", Delta_T, limit, clause)
    return limit
