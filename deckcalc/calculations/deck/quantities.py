"""The materials in a floor, for ranking designs. It is not one of the calculation types."""

from ...core.calculation import Calculation
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr
from ...core.inputs import YES_NO, Choice
from ...core.worksheet import Worksheet
from .. import inputs
from . import fill
from .choice import deck_inputs
from .properties import DeckValues


def _quantities(s: Worksheet) -> None:
    """Work out the steel, concrete, weight and depth of a unit area of floor."""
    deck = s.once(DeckValues)
    steel = s.step(deck["weight"], "steel", "psf", "Weight of the deck", GEOMETRY)
    is_bare = s.choice("bare")
    concrete: Expr = Const(0, "psf") if is_bare else s.once(fill.concrete_weight)
    s.step(concrete / s["concrete_density"], "volume", "in", "Concrete on a unit of area", GEOMETRY)
    s.step(steel + concrete, "weight", "psf", "Weight of the floor", GEOMETRY)
    depth = deck["depth"] if is_bare else s["slab_depth"]
    s.step(depth, "depth", "in", "Depth of the floor", GEOMETRY)


_BARE = Choice("bare", "There is no concrete", YES_NO, default=False)
QUANTITIES = Calculation(
    "quantities", "Quantities", [_BARE, *deck_inputs(), inputs.SLAB_DEPTH, inputs.CONCRETE_DENSITY], _quantities, "US"
)
