"""What it takes to write your own equations, members and types of calculation, outside the package."""

from .core import kinds
from .core.calculation import calculation
from .core.equation import Source, Standing, equation
from .core.expr import PI, Const, Expr, Var
from .core.functions import Max, Min, atan, cases, ceil, cos, exp, floor, log, root, sin, sqrt, tan
from .core.inputs import Choice, Number
from .core.worksheet import Worksheet
from .drawing import Canvas, sketch
from .project.own_words import trade_words
from .searches import search_options

__all__ = [
    "PI",
    "Canvas",
    "Choice",
    "Const",
    "Expr",
    "Max",
    "Min",
    "Number",
    "Source",
    "Standing",
    "Var",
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
    "search_options",
    "sin",
    "sketch",
    "sqrt",
    "tan",
    "trade_words",
]
