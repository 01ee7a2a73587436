"""The working of a step or a check: its lines of mathematics, with a slot for each live number."""

import math
from functools import partial
from typing import NamedTuple

from ..core.expr import Const, Expr, Leaf, Var
from ..core.functions import is_empirical
from ..core.plan import Comparison, Solved, Step
from ..quantities.lengths import label_of
from ..quantities.units import System, factor, in_system, suffix
from .converters import BLANK
from .forks import Taken, followed
from .layout import RELATIONS, Blank, lay_out
from .slots import Slots, Style, number_text
from .terms import EXTREMES, Terms, extremes_in
from .variants import CheckVariant, Governing, SolvedVariant, StepVariant, sides_key


class Symbol(NamedTuple):
    """A symbol in a formula. `name` is that of the variable behind it, and `tip` says what it means."""

    latex: str
    name: str
    tip: str


class Numeral(NamedTuple):
    """A number in a formula: the text of a constant, or else the slot of the variable `name`."""

    text_or_slot: str | int
    name: str
    tip: str
    governs: bool = False


Token = Symbol | Numeral


class Piece(NamedTuple):
    """LaTeX that never breaks across lines, with a token for each blank in it."""

    latex: str
    tokens: tuple[Token, ...] = ()


Stage = list[Piece]  # from one equals sign to the next
Line = list[Stage]


class _GoverningTerm(Leaf):
    """A term of a minimum or a maximum, marked as the one that decides it."""

    def __init__(self, leaf: Leaf) -> None:
        super().__init__("var", (), leaf.dim, leaf.unit)
        self.leaf = leaf


class Working:
    """Writes the lines of one plan's items, in one system of units.

    Where `own_units` is set, numbers stay in the units that they were declared in, as an empirical formula needs.
    """

    def __init__(self, terms: Terms, slots: Slots, system: System) -> None:
        self._terms = terms
        self._slots = slots
        self._system = system

    def stated(self, var: Var) -> Line:
        """Write a symbol and its value."""
        return [self._in_symbols(var, lead=""), self._in_numbers(var)]

    def step(self, step: Step, variant: StepVariant) -> list[Line]:
        """Write a step in symbols, then in numbers, and then its result. A second line says why it took its branch."""
        way, governing, at_bounds = variant
        forms = self._terms.steps[step]
        taken = dict(zip(forms.signposts, way, strict=True))
        formula, comparisons = followed(forms.in_symbols, taken)
        own_units = is_empirical(forms.in_symbols)
        leaves = [part for part in formula.walk() if isinstance(part, Leaf)]

        line = [self._in_symbols(step.var, lead="")]
        if any(leaf.symbol for leaf in leaves):
            line.append(self._in_symbols(formula, own_units))
        if len(leaves) > 1 and not _is_already_reduced(formula):
            with_numbers, _ = followed(forms.with_numbers, taken)
            line.append(self._in_numbers(with_numbers, own_units))
        if governing:
            reduced, _ = followed(forms.reduced, taken)
            line.append(self._in_numbers(_marked(reduced, governing), own_units))
        if own_units and step.unit != in_system(step.var.unit, self._system):
            line.append(self._in_numbers(step.var.to(step.unit), own_units))
        line.append(self._in_numbers(step.var))

        reasons = [
            Expr("==", comparison.args, comparison.dim) if sides_key(comparison) in at_bounds else comparison
            for comparison in comparisons
            if comparison.key() not in forms.unsaid
        ]
        return [line, self._reasons(reasons, taken, own_units)] if reasons else [line]

    def solved(self, solved: Solved, variant: SolvedVariant) -> list[Line]:
        """Write a solved value, and then the condition that it meets, in symbols and in numbers."""
        if solved.stated_only:
            return [self.stated(solved.var)]
        forms = self._terms.solved[solved]
        left, right = forms.in_symbols
        in_symbols = [Piece(r"\text{found so that}"), *self._in_symbols(left, lead=""), *self._in_symbols(right)]
        left, right = map(_marked, forms.reduced, variant)
        in_numbers = [Piece(r"\text{that is}"), *self._in_numbers(left, lead=""), *self._in_numbers(right)]
        return [self.stated(solved.var), [in_symbols, in_numbers]]

    def check(self, check: Comparison, variant: CheckVariant) -> Line:
        """Write the two sides of a check or a limit, with the relation that holds between them."""
        passed, digits = variant
        if check.at_least:
            sides = (check.capacity, check.demand)
            relation = RELATIONS[">=" if passed else "<"]
        else:
            sides = (check.demand, check.capacity)
            relation = RELATIONS["<=" if passed else ">"]
        if passed is None:
            relation = r"\text{ against }"
        line = []
        for lead, side in zip(("", f"{{}} {relation} "), sides, strict=True):
            number = self._numeral(side, "plain", digits=digits)
            if side.symbol:
                line.append([Piece(f"{lead}{BLANK} = {BLANK}", (self._symbol(side), number))])
            else:
                line.append([Piece(lead + BLANK, (number,))])
        return line

    def _reasons(self, comparisons: list[Expr], taken: Taken, own_units: bool) -> Line:
        """Write the comparisons that led to a branch, as in "since a = 2 < b = 3"."""
        line: Line = []
        for comparison in comparisons:
            stage = [Piece(r"\text{and}" if line else r"\text{since}")]
            for lead, side in zip(("", RELATIONS[comparison.op]), self._terms.sides(comparison), strict=True):
                if not isinstance(side.formula, Const) or side.formula.symbol:
                    formula, _ = followed(side.formula, taken)
                    stage += self._in_symbols(formula, own_units, lead)
                    stage += self._in_numbers(side.value, own_units)
                elif lead != "=":  # Otherwise it would read n = 2 = 2.
                    stage += self._in_numbers(side.value, own_units, lead)
            line.append(stage)
        return line

    def _in_symbols(self, expr: Expr, own_units: bool = False, lead: str = "=") -> Stage:
        """Write a formula after the sign `lead`, with a number only for what has no symbol."""
        return self._stage(expr, own_units, lead, symbols=True)

    def _in_numbers(self, expr: Expr, own_units: bool = False, lead: str = "=") -> Stage:
        """Write a formula after the sign `lead`, with a number for everything in it."""
        return self._stage(expr, own_units, lead, symbols=False)

    def _stage(self, expr: Expr, own_units: bool, lead: str, symbols: bool) -> Stage:
        """Lay out a formula and fill its blanks: with `symbols` where there are any, or else with numbers."""

        def token(blank: Blank) -> Token:
            if symbols and blank.leaf.symbol:
                return self._symbol(blank.leaf)
            if blank.leaf is expr:
                return self._numeral(blank.leaf, "plain", own_units)
            return self._numeral(blank.leaf, "base" if blank.base else "operand", own_units)

        layouts = lay_out(expr)
        if lead:
            layouts[0] = layouts[0].between(f"{{}} {lead} ")
        return [Piece(layout.latex, tuple(map(token, layout.blanks))) for layout in layouts]

    def _symbol(self, leaf: Leaf) -> Symbol:
        unit = suffix(in_system(leaf.unit, self._system)).strip()
        tip = f"{leaf.meaning} ({unit})" if leaf.meaning and unit else leaf.meaning
        return Symbol(leaf.symbol, leaf.name if isinstance(leaf, Var) else "", tip)

    def _numeral(self, leaf: Leaf, style: Style, own_units: bool = False, digits: int = 4) -> Numeral:
        """Print a constant, or find the slot of a variable."""
        if isinstance(leaf, _GoverningTerm):
            return self._numeral(leaf.leaf, style, own_units)._replace(governs=True)
        unit = leaf.unit if own_units else in_system(leaf.unit, self._system)
        if isinstance(leaf, Const):
            number = leaf.size / factor(unit)
            if unit == leaf.unit:
                digits = _figures_as_written(number, digits)
            return Numeral(number_text(number, suffix(unit), style, digits), "", leaf.meaning)
        assert isinstance(leaf, Var)
        return Numeral(self._slots.of(leaf.name, label_of(unit, leaf.form), style, digits), leaf.name, leaf.meaning)


def _figures_as_written(number: float, least: int) -> int:
    """Count the figures that show a constant whole, if it was written with fewer than eight."""
    for figures in range(least, 8):
        if math.isclose(float(f"{number:.{figures}g}"), number, rel_tol=1e-13):
            return figures
    return least


def _is_already_reduced(formula: Expr) -> bool:
    """Tell whether a formula has a minimum or a maximum, and every term of each is a single value."""
    terms = [term for extreme in extremes_in(formula) for term in extreme.args if term.op not in EXTREMES]
    return bool(terms) and all(isinstance(term, Leaf) for term in terms)


def _marked(reduced: Expr, governing: Governing) -> Expr:
    """Mark the terms that decide a reduced formula. One inside a term that does not govern decides nothing."""
    places = iter(governing)

    def mark(part: Expr, decides: bool = True) -> Expr | None:
        """Mark the governing term of one minimum or maximum, if that `decides` the whole."""
        if part.op not in EXTREMES:
            return None
        governing_place = next(places)
        terms: list[Expr] = []
        for place, term in enumerate(part.args):
            governs = decides and place == governing_place
            if isinstance(term, Leaf):
                terms.append(_GoverningTerm(term) if governs else term)
            else:
                terms.append(term.replaced(partial(mark, decides=governs)))
        return Expr(part.op, tuple(terms), part.dim)

    return reduced.replaced(mark)
