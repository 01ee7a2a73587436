"""What it takes to write your own equation and calculation, outside the package."""

from .core import kinds
from .core.calculation import calculation
from .core.equation import Source, Standing, equation
from .core.expr import PI, Const
from .core.functions import Max, Min, atan, cases, ceil, cos, exp, floor, log, root, sin, sqrt, tan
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
    "atan",
    "cases",
    "ceil",
    "cos",
    "equation",
    "exp",
    "floor",
    "kinds",
    "log",
    "root",
    "sin",
    "sqrt",
    "tan",
]
