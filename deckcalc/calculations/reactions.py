"""What a member hands to its supports."""

from typing import NamedTuple

from ..core.expr import Expr


class Reaction(NamedTuple):
    """The service loads on one support, by load case. They are formulas, which `s.step` can put on a sheet.

    `self_weight` is that of the structure, which is there from the pour. `dead` is the whole dead load, with that
    weight. `live` is not reduced. It leaves out an occupancy's concentrated load, which acts in its place.
    """

    self_weight: Expr
    dead: Expr
    live: Expr
