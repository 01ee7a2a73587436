"""The five effects of load on a bare deck."""

from typing import NamedTuple

from ...core.expr import Expr


class Effect(NamedTuple):
    """One effect of load, such as the shear or the positive moment.

    `key` ends the names of its beam coefficients. `name` and `meaning` are those of its step on the sheet.
    """

    key: str
    name: str
    meaning: str
    is_moment: bool = False

    @property
    def unit(self) -> str:
        """The unit that the effect is shown in, for a foot of width."""
        return "lb-ft/ft" if self.is_moment else "lb/ft"

    def of_uniform(self, coefficient: Expr, w: Expr, L: Expr) -> Expr:
        """Give the formula for this effect under a uniform load `w` on spans of length `L`."""
        return coefficient * w * (L**2 if self.is_moment else L)

    def of_line(self, coefficient: Expr, P: Expr, L: Expr) -> Expr:
        """Give the formula for this effect under a line load `P` across the ribs, on spans of length `L`."""
        return coefficient * P * L if self.is_moment else coefficient * P


SAG = Effect("sag", "M_pos", "Positive moment", is_moment=True)
HOG = Effect("hog", "M_neg", "Negative moment", is_moment=True)
SHEAR = Effect("shear", "V", "Shear")
END = Effect("end", "R_end", "Reaction at an end support")
INNER = Effect("inner", "R_inner", "Reaction at an inner support")


def effects_on(lengths: int) -> list[Effect]:
    """List the effects in a deck that runs over this many `lengths` between supports."""
    return [SAG, SHEAR, END] if lengths == 1 else [SAG, SHEAR, END, HOG, INNER]
