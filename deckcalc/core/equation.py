"""An equation of a standard: written once, with its reference, units, limits and standing."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property, update_wrapper
from importlib import import_module
from typing import get_type_hints

from ..errors import DimensionError, FormulaError
from ..quantities.symbols import latex_symbol
from ..quantities.units import dimension, kind_of
from . import scales
from .expr import Const, Expr, Leaf, Num, Var, as_expr, described
from .functions import bare, implied, is_empirical


class Standing(Enum):
    """How far an equation is confirmed."""

    PUBLISHED = "reproduces a published value"
    TEXT = "read from the source's text"
    DERIVED = "derived from mechanics or geometry"
    SECOND_HAND = "unconfirmed: taken from a restatement, not from the source's text"
    RECALLED = "unconfirmed: checked against neither the source's text nor a restatement"

    @property
    def confirmed(self) -> bool:
        """Whether a reader may rely on it without opening the source."""
        return self not in (Standing.SECOND_HAND, Standing.RECALLED)


@dataclass(frozen=True)
class Source:
    """A document, such as a standard. A sheet cites it by `name`, and `symbols` says what its symbols mean."""

    name: str
    title: str
    edition: str
    standing: Standing = Standing.TEXT
    symbols: Mapping[str, str] = field(default_factory=dict, compare=False)

    def at(self, number: str = "", standing: Standing | None = None) -> "Reference":
        """Cite a place in the document. `number` is an equation number, or a clause that starts with §."""
        return Reference(self, number, standing or self.standing)


@dataclass(frozen=True)
class Reference:
    """Where a step or a check comes from."""

    source: Source
    number: str
    standing: Standing

    @cached_property
    def text(self) -> str:
        """The citation as a sheet prints it, such as "SDI C-2017 Eq. A5-1"."""
        first = self.number.split(" ")[0]
        numbered = any(c.isdigit() for c in first) and not first.startswith("§")
        return f"{self.source.name} {'Eq. ' if numbered else ''}{self.number}".strip()


GEOMETRY = Source("Geometry", "Geometry", "", Standing.DERIVED).at()
STATICS = Source("Statics", "Statics and elastic beam theory", "", Standing.DERIVED).at()
# A bound that deckcalc sets, where a source gives none but its rule plainly stops holding.
SCOPE = Source("Range of the method", "Range of the method", "", Standing.DERIVED).at()
GIVEN = Source("As given", "The inputs", "", Standing.DERIVED).at()

Limits = Callable[..., Mapping[str, Expr]]


class Equation:
    """A formula with its source. Call it on a calculation's variables to make a step."""

    def __init__(
        self,
        function: Callable[..., Expr],
        reference: Reference,
        name: str | None,
        empirical: bool,
        limits: Limits | None,
        formerly: Reference | None = None,
    ) -> None:
        update_wrapper(self, function)  # This lets help() and Jupyter show its symbols and their units.
        self.name = name or function.__name__
        self.reference = reference
        self.formerly = formerly
        self.module = str(function.__module__)
        title, _, note = inspect.cleandoc(function.__doc__ or self.name).partition("\n\n")
        self.title = " ".join(title.split()).rstrip(".")
        self.note = " ".join(note.split())
        self._function = function
        self._empirical = empirical
        self._limits = limits

    @cached_property
    def _declared(self) -> dict[str, Var]:
        """A variable for each argument of the function and for its "return", in the unit of its annotation."""
        try:
            hints = get_type_hints(self._function, include_extras=True)
        except (NameError, SyntaxError):  # A unit in quotes is no annotation.
            hints = {}
        names = [*self._signature.parameters, "return"]
        if missing := [n for n in names if not hasattr(hints.get(n), "__metadata__")]:
            raise FormulaError(f"{self.name}: give {missing[0]} a unit, as in `L: kinds.Foot` or `-> kinds.Psi`")
        meanings = self.reference.source.symbols
        return {n: Var(n, hints[n].__metadata__[0], meanings.get(n, "")) for n in names}

    @cached_property
    def parameters(self) -> list[Var]:
        """The symbols on its right side, each in its declared unit."""
        return list(self._declared.values())[:-1]

    @cached_property
    def result(self) -> Var:
        """The symbol on its left side."""
        return Var(self.name, self._declared["return"].unit, self.title)

    @cached_property
    def formula(self) -> Expr:
        """Its right side, as written."""
        if self._empirical:
            expr = implied(self._function(*map(bare, self.parameters)), self.result.unit)
        else:
            expr = as_expr(self._function(*self.parameters))
        if expr.dim not in (None, self.result.dim):
            declared = kind_of(dimension(self.result.unit), self.result.unit)
            raise DimensionError(f"{self.name} is declared {declared}, but {described(expr)}.")
        scales.require_shown_in(self.result.unit, expr)
        return expr

    @cached_property
    def limits(self) -> Mapping[str, Expr]:
        """The named conditions within which it holds."""
        if self._limits is None:
            return {}
        return self._limits(*(self._declared[n] for n in inspect.signature(self._limits).parameters))

    @cached_property
    def _signature(self) -> inspect.Signature:
        return inspect.signature(self._function)

    def __reduce__(self) -> tuple[object, ...]:
        return _registered, (self.module, self._function.__qualname__)

    def __call__(self, *args: Num, **named: Num) -> Expr:
        """Put these arguments in place of its symbols. A plain number is taken to be in its symbol's unit."""
        if named or len(args) != len(self.parameters):
            args = self._in_order(args, named)
        bound = {p.name: self._argument(p, value) for p, value in zip(self.parameters, args, strict=True)}
        expr = bind(self.formula, bound).copied()  # It may be one of the arguments itself.
        expr.origins = (*expr.origins, (self, bound))
        return expr

    def _in_order(self, args: tuple[Num, ...], named: Mapping[str, Num]) -> tuple[Num, ...]:
        """Give one argument for each parameter, from a call that names some or leaves some to their defaults."""
        try:
            call = self._signature.bind(*args, **named)
        except TypeError as error:
            raise FormulaError(f"Write {self.name}({', '.join(p.name for p in self.parameters)}): {error}.") from None
        call.apply_defaults()
        return tuple(call.arguments.values())

    def _argument(self, parameter: Var, value: Num) -> Expr:
        """Check the dimension of one argument, and have it shown in the unit that the equation declares."""
        value = Const(value, parameter.unit) if isinstance(value, int | float) else as_expr(value)
        if value.op == "bare" and parameter.unit:
            raise FormulaError(
                f"An empirical equation has only plain numbers for {self.name}. Make it a step of its own."
            )
        if value.dim not in (None, parameter.dim):
            wanted = kind_of(dimension(parameter.unit), parameter.unit)
            raise DimensionError(f"In {self.name}, {parameter.name} is {wanted}, but {described(value)}.")
        if not isinstance(value, Leaf):
            return value.replaced(lambda part: _shown_in(part, parameter.unit)) if is_empirical(self.formula) else value
        leaf = value.to(parameter.unit)
        if not leaf.symbol:
            leaf.symbol = latex_symbol(parameter.name)
            leaf.meaning = parameter.meaning
        return leaf


def _shown_in(part: Expr, unit: str) -> Expr | None:
    """Have a symbol shown in the unit that an empirical equation needs, if it is of that dimension."""
    if part.op in ("bare", "implied"):
        return part
    return part.to(unit) if unit and isinstance(part, Leaf) and part.dim == dimension(unit) else None


def bind(expr: Expr, bound: Mapping[str, Expr]) -> Expr:
    """Replace an equation's symbols in a formula by the arguments that they are `bound` to."""
    if isinstance(expr, Var):
        argument = bound[expr.name]
        bound_expr = argument.to(expr.unit) if isinstance(argument, Leaf) and argument.unit != expr.unit else argument
    elif expr.args:
        bound_expr = Expr(expr.op, tuple([bind(arg, bound) for arg in expr.args]), expr.dim, expr.unit)
    else:
        bound_expr = expr
    if expr.origins:  # It holds another equation, whose own arguments are in these symbols too.
        inner = [(each, {name: bind(arg, bound) for name, arg in args.items()}) for each, args in expr.origins]
        kept = bound_expr.origins if isinstance(expr, Var) else ()
        bound_expr = bound_expr.copied()
        bound_expr.origins = (*kept, *inner)
    return bound_expr


EQUATIONS: dict[tuple[str, str], Equation] = {}  # by module and function name
SUPERSEDED: list[tuple[str, str]] = []  # the keys of those that have been defined again


def _registered(module: str, name: str) -> Equation:
    import_module(module)
    return EQUATIONS[module, name]


def equation(
    source: Source,
    number: str = "",
    standing: Standing | None = None,
    *,
    name: str | None = None,
    empirical: bool = False,
    limits: Limits | None = None,
    formerly: Reference | None = None,
) -> Callable[[Callable[..., Expr]], Equation]:
    """Register a function as an equation. Its docstring is the title, and then a note.

    `name` is the result's symbol, where it is not the function's name. An `empirical` equation
    works on the bare numbers in its declared units; `root` marks only a √f'c as such.
    `limits` takes some of the symbols and returns named comparisons, which become checks.
    `formerly` is a citation that has been corrected, by which programs may still look it up.
    """

    def register(function: Callable[..., Expr]) -> Equation:
        made = Equation(function, source.at(number, standing), name, empirical, limits, formerly)
        key = made.module, function.__qualname__
        if key in EQUATIONS:  # A notebook's cell was run again, so what was built on the old one is stale.
            SUPERSEDED.append(key)
            for each in EQUATIONS.values():
                vars(each).pop("formula", None)
        EQUATIONS[key] = made
        return made

    return register
