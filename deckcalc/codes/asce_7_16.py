"""ASCE 7-16 combinations of dead, live and vertical seismic load, and live load reduction.

A combination suits a load, a shear or a moment alike, so each is declared once for each unit.
"""

from collections.abc import Callable
from typing import Annotated

from ..core.equation import Equation, Source, Standing, equation
from ..core.expr import Const, Expr
from ..core.functions import Max, cases, sqrt
from ..core.kinds import Ft2, Psf, Pure

ASCE_7 = Source(
    "ASCE 7-16",
    "Minimum Design Loads for Buildings and Other Structures",
    "2016",
    Standing.PUBLISHED,
    {
        "K_LL": "Live load element factor",
        "A_T": "Tributary area",
        "L_o": "Unreduced live load",
        "D": "Dead load effect",
        "L": "Live load effect",
        "W": "Wind uplift",
        "S_DS": "Design spectral acceleration",
    },
)


@equation(ASCE_7, "§2.3.1", Standing.SECOND_HAND, name="U_up")
def uplift_lrfd(W: Psf, D: Psf) -> Psf:
    """Net uplift, factored."""
    return Max(W - 0.9 * D, 0)


@equation(ASCE_7, "§2.4.1", Standing.SECOND_HAND, name="U_up")
def uplift_asd(W: Psf, D: Psf) -> Psf:
    """Net uplift."""
    return Max(0.6 * W - 0.6 * D, 0)


@equation(ASCE_7, "4.7-1", Standing.SECOND_HAND)
def R_L(K_LL: Pure, A_T: Ft2, L_o: Psf) -> Pure:
    """Share of the live load that a member of one floor takes."""
    reduced = Max(0.25 + Const(15, "ft") / sqrt(K_LL * A_T), 0.5)
    heavy = (L_o > Const(100, "psf")) & (L_o > Const(4.79, "kPa"))  # the standard gives both figures
    return cases((heavy, 1), (K_LL * A_T < Const(400, "ft^2"), 1), otherwise=reduced)


UPLIFT = {"LRFD": uplift_lrfd, "ASD": uplift_asd}


def _combinations(unit: str) -> dict[tuple[str, bool], Equation]:
    """Declare the combinations for load effects in `unit`. The keys are the method, and whether it is seismic."""

    def strength(D: Expr, L: Expr) -> Expr:
        """Factored load effect."""
        return Max(1.4 * D, 1.2 * D + 1.6 * L)

    def strength_seismic(D: Expr, L: Expr, S_DS: Pure) -> Expr:
        """Factored load effect, with the vertical seismic load of Eq. 12.4-4a."""
        return Max(1.4 * D, 1.2 * D + 1.6 * L, 1.2 * D + 0.2 * S_DS * D + L)

    def service(D: Expr, L: Expr) -> Expr:
        """Service load effect."""
        return D + L

    def service_seismic(D: Expr, L: Expr, S_DS: Pure) -> Expr:
        """Service load effect, with the vertical seismic load of Eq. 12.4-4a."""
        return Max(D + L, (1 + 0.14 * S_DS) * D, (1 + 0.105 * S_DS) * D + 0.75 * L)

    def declare(function: Callable[..., Expr], number: str, standing: Standing) -> Equation:
        function.__annotations__ |= dict.fromkeys(("D", "L", "return"), Annotated[Expr, unit])
        function.__qualname__ += unit
        return equation(ASCE_7, number, standing, name="U")(function)

    return {
        ("LRFD", False): declare(strength, "§2.3.1", Standing.PUBLISHED),
        ("LRFD", True): declare(strength_seismic, "§2.3.1, §2.3.6", Standing.PUBLISHED),
        ("ASD", False): declare(service, "§2.4.1", Standing.DERIVED),
        ("ASD", True): declare(service_seismic, "§2.4.1, §2.4.5", Standing.SECOND_HAND),
    }


_BY_UNIT = {unit: _combinations(unit) for unit in ("psf", "lb", "lb/ft", "lb-ft/ft", "kip")}


def combination(method: str, dead: Expr, live: Expr, unit: str, S_DS: Expr | None = None) -> Expr:
    """Combine a dead and a live load effect in `unit`, by LRFD or ASD. `S_DS` adds the vertical seismic load."""
    if S_DS is None:
        return _BY_UNIT[unit][method, False](dead, live)
    return _BY_UNIT[unit][method, True](dead, live, S_DS)
