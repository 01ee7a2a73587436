"""What it takes to write your own equation and calculation, outside the package."""

from .core import kinds
from .core.calculation import calculation
from .core.equation import Source, Standing, equation
from .core.expr import PI, Const, Max, Min, cases, root, sqrt
from .core.inputs import Choice, Number
from .core.worksheet import Worksheet

__all__ = [
    "PI",
    "Choice",
    "Const",
    "Max",
    "Min",
    "Number",
    "Source",
    "Standing",
    "Worksheet",
    "calculation",
    "cases",
    "equation",
    "kinds",
    "root",
    "sqrt",
]
