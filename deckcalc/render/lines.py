"""A plan's steps and checks as lines of mathematics, with a numbered slot for each live number.

All of this depends on the plan and the units alone. A change of input only refills the slots,
and picks which variant of a step (its branch, the term that governs) is shown.
"""

import math
import re
from collections.abc import Callable, Hashable, Sequence
from functools import cache, lru_cache, partial
from operator import itemgetter
from typing import Any, Literal, NamedTuple

from ..core.expr import MENTION, Const, Expr, Leaf, Var
from ..core.functions import bare, is_empirical
from ..core.outcome import Outcome
from ..core.plan import Analysis, Comparison, Item, Solved, Step
from ..core.program import Program
from ..core.verdicts import passes
from ..quantities.figures import NO_VALUE, apart, figure, ratio_figure
from ..quantities.lengths import label_of, written
from ..quantities.units import System, dimension, factor, in_system, suffix
from .forks import Taken, followed, in_values, signposts, without_idle_floors
from .typeset import BLANK, RELATIONS, Blank, lay_out

WORD = re.compile(r"\\text\{([a-z ]+)\}")  # a piece that is only words, such as "since"
Style = Literal["plain", "operand", "base", "ratio", "name", "written"]


class Token(NamedTuple):
    """A symbol's LaTeX, a fixed number's text, or the index of a slot."""

    kind: Literal["symbol", "fixed", "slot"]
    content: Any
    name: str = ""  # the variable behind it
    tip: str = ""
    governs: bool = False


class Piece(NamedTuple):
    """LaTeX with a token for each blank."""

    latex: str
    tokens: tuple[Token, ...] = ()


Judge = Callable[[Sequence[Any]], tuple[int, ...]]  # from the sizes to the term that governs each extreme
_EXTREMES: dict[str, Callable[[list[Any]], Any]] = {"min": min, "max": max}
Stage = list[Piece]  # from one equals sign to the next
Line = list[Stage]


class Governing(Leaf):
    """A term of a minimum or a maximum, marked as the one that decides it."""

    def __init__(self, leaf: Leaf) -> None:
        super().__init__("var", (), leaf.dim, leaf.unit)
        self.leaf = leaf


_figure = lru_cache(maxsize=1024)(figure)  # a value often stands in several slots


def number_text(value: float, unit: str, style: Style, digits: int = 4) -> str:
    """A number and its unit, in brackets where an operator would otherwise be misread."""
    if style == "ratio":
        return ratio_figure(value, passes(value))
    if math.isnan(value):
        return NO_VALUE
    text = _figure(value, digits) + unit
    if style != "plain" and (text[0] == "−" or (style == "base" and (unit or "×" in text))):
        return f"({text})"
    return text


class Typeset:
    """The lines of one plan in one system of units."""

    def __init__(self, program: Program, system: System) -> None:
        self.program = program
        self.system = system
        self.slots: list[tuple[int, float, str, Style, int]] = []
        self._slot_of: dict[Hashable, int] = {}
        self._parts: dict[str, Var] = {}
        self._extras: list[Expr] = []
        self._index = dict(program.index)
        self._lines: dict[tuple[Item, Hashable], list[Line]] = {}
        self._pickers = [(place, *self._picker(item)) for place, item in enumerate(program.plan.items)]
        self._pickers = [each for each in self._pickers if each[1:] != (None, None)]
        self._run_extras = program.extras(self._extras)

    # One case

    def sizes(self, outcome: Outcome) -> list[Any]:
        """The values of a case, then those of the terms that only its lines show."""
        return outcome.values + self._run_extras(outcome.values)

    def variants(self, sizes: Sequence[Any]) -> list[Hashable]:
        """For each item of the plan, None if it is hidden, or else which form of it is shown."""
        variants: list[Hashable] = [()] * len(self.program.plan.items)
        for place, when, pick in self._pickers:
            variants[place] = None if when is not None and not sizes[when] else pick(sizes) if pick else ()
        return variants

    def numbers(self, sizes: Sequence[Any]) -> list[str]:
        """The text of every slot. Ask for it after the lines, which add their slots."""
        numbers: list[str] = []
        self.renumbered(sizes, sizes, numbers)
        return numbers

    def renumbered(self, sizes: Sequence[Any], before: Sequence[Any], numbers: list[str]) -> dict[int, str]:
        """Bring `numbers`, the text of the slots for the sizes `before`, up to date. Returns what changed."""
        changed, known = {}, len(numbers)
        for slot, (index, scale, unit, style, digits) in enumerate(self.slots):
            if slot >= known:
                numbers.append(self._text(sizes[index] / scale, unit, style, digits))
            elif (size := sizes[index]) != before[index]:
                plain = size > 0 and style in ("plain", "operand")  # most are, and need no brackets
                text = _figure(size / scale, digits) + unit if plain else self._text(size / scale, unit, style, digits)
                if text != numbers[slot]:
                    numbers[slot] = changed[slot] = text
        return changed

    def _text(self, value: float, unit: str, style: Style, digits: int) -> str:
        """The slot of a row, or of a length in a sentence, has its variable in place of a unit."""
        if style == "written":
            name, label = unit.split("|")
            return written(value, label, self.program.plan.variables[name].form)
        if style == "name":
            return self.program.plan.row_names[unit][int(value)]
        return number_text(value, unit, style, digits)

    def lines(self, item: Item, variant: Any) -> list[Line]:
        """An item's mathematics."""
        if (item, variant) not in self._lines:
            lines: list[Line] = []
            if isinstance(item, Step):
                lines = self._step(item, *(variant or ((), (), ())))
            elif isinstance(item, Solved):
                lines = self._solved(item, variant)
            elif isinstance(item, Analysis):
                lines = [self._stated(var) for var in item.outputs]
            elif isinstance(item, Comparison) and item.ratio is not None:
                lines = [self._comparison(item, *variant)]
            self._lines[item, variant] = lines
        return self._lines[item, variant]

    def slot(self, name: str, label: str, style: Style = "plain", digits: int = 4) -> int:
        """The slot that shows a variable in the unit `label`."""
        key = (self._index[name], factor(label), suffix(label), style, digits)
        if name in self.program.plan.row_names:
            key = (key[0], 1, name, "name", 0)
        return self._placed(key)

    def _placed(self, key: tuple[int, float, str, Style, int]) -> int:
        if key not in self._slot_of:
            self._slot_of[key] = len(self.slots)
            self.slots.append(key)
        return self._slot_of[key]

    def in_words(self, name: str, unit: str) -> int:
        """The slot that shows a variable in a sentence."""
        label, plan = in_system(unit, self.system), self.program.plan
        if label != "ft" and not plan.variables[name].form:
            return self.slot(name, label)
        return self._placed((self._index[name], 1, f"{name}|{label}", "written", 0))

    def sentence(self, text: str) -> list[str | int]:
        """A remark as its words and the slots between them."""
        parts = MENTION.split(text)
        result: list[str | int] = [parts[0]]
        for name, unit, words in zip(parts[1::3], parts[2::3], parts[3::3], strict=True):
            result += [self.in_words(name, unit), words]
        return result

    # Which variant

    def _picker(self, item: Item) -> tuple[int | None, Callable[[Sequence[Any]], Hashable] | None]:
        when = None if item.when is None else self._index[item.when.name]
        if isinstance(item, Step):
            return when, self._step_picker(item)
        if isinstance(item, Solved):
            sides = [self._judge(side) for side in self._solved_sides(item, reduced=True)]
            return when, lambda sizes: tuple([governing(sizes) for governing in sides])
        if isinstance(item, Comparison) and item.ratio is not None:
            return when, self._check_picker(item.ratio, item.demand, item.capacity)
        return when, None

    def _check_picker(self, ratio: Var, demand: Leaf, capacity: Leaf) -> Callable[..., Hashable]:
        index, scale = self._index[ratio.name], factor(in_system(demand.unit, self.system))

        def pick(sizes: Sequence[Any]) -> Hashable:
            if passes(sizes[index]):
                return True, 4
            if math.isnan(sizes[index]):
                return None, 4
            return False, apart(*(self._reader(side)(sizes) / scale for side in (demand, capacity)))

        return pick

    def _step_picker(self, step: Step) -> Callable[[Sequence[Any]], Hashable] | None:
        """A step's variant is the way taken at each of its forks, and the term that governs each extreme."""
        expr, unsaid = without_idle_floors(step.expr)
        reduced, posts = self._reduced(expr, step.unit), signposts(expr)
        self._substituted(expr)
        bounds = {}  # the comparisons that read badly when their sides are equal
        for comparison in (part for part in expr.walk() if part.op in RELATIONS and part.key() not in unsaid):
            (_, value), (_, end) = self._sides(comparison)
            if isinstance(end, Const) and not end.symbol and comparison.op not in ("==", "!="):
                bounds[_bound(comparison)] = self._reader(value), end.size
        if not posts:
            governing = self._judge(reduced)
            return (lambda sizes: ((), governing(sizes), ())) if self._extremes(reduced) else None
        places = [self._index[self._part(post, "").key()] for post in posts.values()]

        @cache
        def judge_on(way: tuple[int, ...]) -> Judge:
            return self._judge(followed(reduced, dict(zip(posts, way, strict=True)))[0])

        def pick(sizes: Sequence[Any]) -> Hashable:
            way = tuple([0 if math.isnan(sizes[place]) else int(sizes[place]) for place in places])
            met = tuple([key for key, (value, end) in bounds.items() if math.isclose(value(sizes), end)])
            return way, judge_on(way)(sizes), met

        return pick

    @staticmethod
    def _extremes(reduced: Expr) -> list[Expr]:
        return [part for part in reduced.walk() if part.op in ("min", "max")]

    def _reader(self, expr: Expr) -> Callable[[Sequence[Any]], Any]:
        """A function from the sizes to the value of a leaf, or of an extreme of leaves."""
        if isinstance(expr, Var):
            return itemgetter(self._index[expr.name])
        if isinstance(expr, Const):
            return lambda _: expr.size
        extreme, terms = _EXTREMES[expr.op], list(map(self._reader, expr.args))
        return lambda sizes: extreme([term(sizes) for term in terms])

    def _judge(self, reduced: Expr) -> Judge:
        extremes = [(_EXTREMES[each.op], list(map(self._reader, each.args))) for each in self._extremes(reduced)]

        def governing(sizes: Sequence[Any]) -> tuple[int, ...]:
            chosen: tuple[int, ...] = ()
            for extreme, terms in extremes:
                values = [term(sizes) for term in terms]
                chosen += (values.index(extreme(values)),)
            return chosen

        return governing

    # The terms that only the lines show

    def _part(self, expr: Expr, unit: str) -> Leaf:
        """A leaf for the value of part of a formula, in `unit` if that suits it."""
        if isinstance(expr, Leaf):
            return expr.to(unit) if expr.dim == dimension(unit) else expr
        if expr.dim != dimension(unit):
            unit = expr.fitting_unit()
        key = expr.key()
        if key not in self._parts:
            self._parts[key] = Var(f"_part_{len(self._parts)}", unit, symbol="")
            self._index[self._parts[key].name] = len(self.program.index) + len(self._extras)
            self._extras.append(expr)
        return self._parts[key].to(unit)

    def _reduced(self, expr: Expr, unit: str) -> Expr:
        """The formula with each term of a minimum or maximum worked down to one number."""

        def swap(part: Expr) -> Expr | None:
            if part.op not in ("min", "max"):
                return self._in_its_own_unit(part)
            terms = tuple(
                self._reduced(arg, unit) if arg.op in ("min", "max") else self._part(arg, unit) for arg in part.args
            )
            return Expr(part.op, terms, part.dim)

        return in_values(expr, swap)

    def _substituted(self, expr: Expr) -> Expr:
        """The formula as it is shown with its numbers in."""
        return in_values(expr, self._in_its_own_unit)

    def _in_its_own_unit(self, part: Expr) -> Expr | None:
        """An empirical formula's argument as one number, where its own numbers are in other units."""
        if part.op != "bare" or isinstance(inner := part.args[0], Leaf):
            return None
        if {leaf.unit for leaf in inner.walk() if isinstance(leaf, Leaf)} <= {"", part.unit}:
            return None
        return bare(self._part(inner, part.unit), part.unit)

    def _sides(self, comparison: Expr) -> list[tuple[Expr, Leaf]]:
        """Each side, and a leaf for its value."""
        unit = next((side.unit for side in comparison.args if side.unit), "")
        sides = [side.args[0] if side.op == "bare" else side for side in comparison.args]
        units = [side.unit if side.op == "bare" else unit for side in comparison.args]
        return [(side, self._part(side, unit)) for side, unit in zip(sides, units, strict=True)]

    def _solved_sides(self, solved: Solved, reduced: bool) -> list[Expr]:
        sides = [
            side.replaced(lambda e: solved.rerun.get(e.name) if isinstance(e, Var) else None)
            for side in (solved.left, solved.right)
        ]
        return [self._reduced(side, "") for side in sides] if reduced else sides

    # Lines

    def _symbol(self, leaf: Leaf) -> Token:
        unit = suffix(in_system(leaf.unit, self.system)).strip()
        tip = f"{leaf.meaning} ({unit})" if leaf.meaning and unit else leaf.meaning
        return Token("symbol", leaf.symbol, getattr(leaf, "name", ""), tip)

    def _number(self, leaf: Leaf, style: Style, declared: bool = False, digits: int = 4) -> Token:
        """`declared` keeps the leaf's own unit, as an empirical formula needs."""
        if isinstance(leaf, Governing):
            return self._number(leaf.leaf, style, declared)._replace(governs=True)
        label = leaf.unit if declared else in_system(leaf.unit, self.system)
        if isinstance(leaf, Const):
            number = leaf.size / factor(label)
            # A constant is shown whole, if it was written with few enough figures.
            whole = (n for n in range(digits, 8) if math.isclose(float(f"{number:.{n}g}"), number, rel_tol=1e-13))
            text = number_text(number, suffix(label), style, next(whole, digits) if label == leaf.unit else digits)
            return Token("fixed", text, tip=leaf.meaning)
        assert isinstance(leaf, Var)
        return Token("slot", self.slot(leaf.name, label_of(label, leaf.form), style, digits), leaf.name, leaf.meaning)

    def _stage(self, expr: Expr, numbers: bool, declared: bool = False, lead: str = "=") -> Stage:
        def token(blank: Blank) -> Token:
            if numbers or not blank.leaf.symbol:
                style: Style = "base" if blank.base else "operand"
                return self._number(blank.leaf, "plain" if blank.leaf is expr else style, declared)
            return self._symbol(blank.leaf)

        pieces = [Piece(piece.latex, tuple(map(token, piece.blanks))) for piece in lay_out(expr)]
        if lead:
            pieces[0] = pieces[0]._replace(latex=f"{{}} {lead} {pieces[0].latex}")
        return pieces

    def _stated(self, var: Leaf) -> Line:
        return [self._stage(var, False, lead=""), self._stage(var, True)]

    def _step(self, step: Step, way: tuple[int, ...], governing: tuple[int, ...], met: tuple[str, ...]) -> list[Line]:
        expr, unsaid = without_idle_floors(step.expr)
        taken = dict(zip(signposts(expr), way, strict=True))
        (formula, reasons), declared = followed(expr, taken), is_empirical(expr)
        reasons = [
            Expr("==", reason.args, reason.dim) if _bound(reason) in met else reason
            for reason in reasons
            if reason.key() not in unsaid
        ]
        line = [self._stage(step.var, False, lead="")]
        leaves = [part for part in formula.walk() if isinstance(part, Leaf)]
        if any(leaf.symbol for leaf in leaves):
            line.append(self._stage(formula, False, declared))
        terms = [t for e in self._extremes(formula) for t in e.args if t.op not in ("min", "max")]
        if len(leaves) > 1 and not (terms and all(isinstance(term, Leaf) for term in terms)):
            line.append(self._stage(followed(self._substituted(expr), taken)[0], True, declared))
        if governing:
            marked = _marked(followed(self._reduced(expr, step.unit), taken)[0], list(governing))
            line.append(self._stage(marked, True, declared))
        if declared and step.unit != in_system(step.var.unit, self.system):
            line.append(self._stage(step.var.to(step.unit), True, declared))
        line.append(self._stage(step.var, True))
        return [line, self._reasons(reasons, taken, declared)] if reasons else [line]

    def _reasons(self, comparisons: list[Expr], taken: Taken, declared: bool) -> Line:
        line: Line = []
        for comparison in comparisons:
            stage = [Piece(r"\text{and}" if line else r"\text{since}")]
            for lead, (side, value) in zip(("", RELATIONS[comparison.op]), self._sides(comparison), strict=True):
                if isinstance(side, Const) and not side.symbol:
                    if lead != "=":  # or it would read n = 2 = 2
                        stage += self._stage(value, True, declared, lead)
                else:
                    stage += self._stage(followed(side, taken)[0], False, declared, lead)
                    stage += self._stage(value, True, declared)
            line.append(stage)
        return line

    def _solved(self, solved: Solved, governing: tuple[tuple[int, ...], ...]) -> list[Line]:
        if solved.stated_only:
            return [self._stated(solved.var)]
        as_written = self._solved_sides(solved, reduced=False)
        worked = [
            _marked(side, list(chosen))
            for side, chosen in zip(self._solved_sides(solved, reduced=True), governing, strict=True)
        ]
        line = []
        for words, (left, right) in (("found so that", as_written), ("that is", worked)):
            numbers = words == "that is"
            sides = self._stage(left, numbers, lead="") + self._stage(right, numbers)
            line.append([Piece(rf"\text{{{words}}}"), *sides])
        return [self._stated(solved.var), line]

    def _comparison(self, check: Comparison, ok: bool | None, digits: int) -> Line:
        sides, relation = [check.demand, check.capacity], "<=" if ok else ">"
        if check.at_least:
            sides, relation = sides[::-1], ">=" if ok else "<"
        line = []
        between = r"\text{ against }" if ok is None else RELATIONS[relation]
        for lead, side in zip(("", f"{{}} {between} "), sides, strict=True):
            number = self._number(side, "plain", digits=digits)
            if side.symbol:
                line.append([Piece(f"{lead}{BLANK} = {BLANK}", (self._symbol(side), number))])
            else:
                line.append([Piece(lead + BLANK, (number,))])
        return line


def _bound(comparison: Expr) -> str:
    """What is equal for a comparison and its opposite."""
    return " ".join(side.key() for side in comparison.args)


def _marked(expr: Expr, governing: list[int]) -> Expr:
    """A reduced formula with its deciding terms marked. `governing` is in written order."""

    def mark(part: Expr, decides: bool = True) -> Expr | None:
        if part.op not in ("min", "max"):
            return None
        chosen = governing.pop(0)
        terms: list[Expr] = []
        for place, term in enumerate(part.args):
            wins = decides and place == chosen
            if isinstance(term, Leaf):
                terms.append(Governing(term) if wins else term)
            else:
                terms.append(term.replaced(partial(mark, decides=wins)))
        return Expr(part.op, tuple(terms), part.dim)

    return expr.replaced(mark)


@lru_cache(maxsize=256)
def typeset(program: Program, system: System) -> Typeset:
    """The lines of a plan, made once."""
    return Typeset(program, system)
