"""A derivation's steps, and how they show."""

import re
from collections.abc import Mapping, Sequence

import sympy
from sympy import Expr, Symbol

from .printing import Figure, Printer


class Step:
    """Some reasoning, and a line of mathematics. Each chain holds expressions that are equal.

    In any text, `$name$` is the symbol of that name.
    """

    def __init__(self, reason: str, *chains: Sequence[Expr]) -> None:
        self.reason = reason
        self.chains = chains


class Derivation:
    """A rule worked from mechanics. `results` holds what it finds, in sympy.

    `order` lists the symbols in the order in which they are printed. The first row of `table` is its heading.
    """

    def __init__(
        self,
        title: str,
        order: Sequence[Symbol],
        steps: Sequence[Step],
        conclusion: str,
        results: Mapping[str, Expr],
        table: Sequence[Sequence[str]] = (),
    ) -> None:
        self.title = title
        self.steps = tuple(steps)
        self._order = order
        self._conclusion = conclusion
        self._table = table
        self._results = {name: _comparable(expr) for name, expr in results.items()}

    @property
    def results(self) -> dict[str, Expr]:
        """Each result by name. Its symbols are real, as in `equation(...).expr`, so the two can be compared."""
        return dict(self._results)

    def __repr__(self) -> str:
        show = Printer(self._order, latex=False)
        lines = [self.title]
        for number, step in enumerate(self.steps, 1):
            lines += [f"{number}. {_prose(step.reason, show)}", f"   {_line(step, show, ',   ')}"]
        widths = [max(map(len, column)) for column in zip(*self._table, strict=True)]
        lines += ["  ".join(map(str.ljust, row, widths)).rstrip() for row in self._table]
        return "\n".join([*lines, _prose(self._conclusion, show)])

    def _repr_markdown_(self) -> str:
        """Show the derivation in a notebook."""
        show = Printer(self._order, latex=True)
        gap = r", \qquad "
        steps = (
            f"{number}. {_prose(step.reason, show)}  \n   $\\displaystyle {_line(step, show, gap)}$"
            for number, step in enumerate(self.steps, 1)
        )
        rows = [f"| {' | '.join(row)} |" for row in self._table]
        if rows:
            rows.insert(1, "|:--" * len(self._table[0]) + "|")
        parts = [f"**{self.title}**", *steps, "\n".join(rows), _prose(self._conclusion, show)]
        return "\n\n".join(filter(None, parts))


def _line(step: Step, show: Printer, gap: str) -> str:
    """Print a step's mathematics, with `gap` between its chains."""
    return gap.join(_chain(chain, show) for chain in step.chains)


def _chain(sides: Sequence[Expr], show: Printer) -> str:
    """Print expressions that are equal. A rounded number follows "≈" in place of "="."""
    roughly = r"\approx" if show.latex else "≈"
    text = show(sides[0])
    for side in sides[1:]:
        sign = roughly if isinstance(side, sympy.Float) else "="
        text += f" {sign} {show(side)}"
    return text


def _prose(text: str, show: Printer) -> str:
    """Print each `$name$` in a text as its symbol."""
    fence = "$" if show.latex else ""
    return re.sub(r"\$(\w+)\$", lambda name: f"{fence}{show(Symbol(name[1]))}{fence}", text)


def _comparable(expr: Expr) -> Expr:
    """Turn a code's figures into exact numbers, and make every symbol real, as an equation's symbols are."""

    def plain(symbol: Symbol) -> Expr:
        return sympy.Rational(symbol.name) if isinstance(symbol, Figure) else Symbol(symbol.name, real=True)

    return expr.xreplace({symbol: plain(symbol) for symbol in expr.free_symbols})
