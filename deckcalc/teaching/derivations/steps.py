"""A derivation's steps, and how they show."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import sympy

from .printing import Figure, Printer


class Step:
    """Some reasoning, and a line of mathematics. Each chain holds expressions that are equal.

    In any text, `$name$` is the symbol of that name.
    """

    def __init__(self, reason: str, *chains: Sequence[Any]) -> None:
        self.reason = reason
        self.chains = chains


class Derivation:
    """A rule worked from mechanics. `results` holds what it finds, in sympy."""

    def __init__(
        self,
        title: str,
        order: Sequence[Any],
        steps: Sequence[Step],
        conclusion: str,
        results: Mapping[str, Any],
        table: Sequence[Sequence[str]] = (),
    ) -> None:
        self.title = title
        self.steps = tuple(steps)
        self._order, self._conclusion, self._table = order, conclusion, table
        self._results = {name: _comparable(expr) for name, expr in results.items()}

    @property
    def results(self) -> dict[str, Any]:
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
        show, gap = Printer(self._order, latex=True), r", \qquad "
        steps = (
            f"{number}. {_prose(step.reason, show)}  \n   $\\displaystyle {_line(step, show, gap)}$"
            for number, step in enumerate(self.steps, 1)
        )
        rows = [f"| {' | '.join(row)} |" for row in self._table]
        if rows:
            rows.insert(1, "|:--" * len(self._table[0]) + "|")
        parts = f"**{self.title}**", *steps, "\n".join(rows), _prose(self._conclusion, show)
        return "\n\n".join(filter(None, parts))


def _line(step: Step, show: Printer, gap: str) -> str:
    def chain(exprs: Sequence[Any]) -> str:
        sides = [("≈" if not show.latex else r"\approx", e) if isinstance(e, sympy.Float) else ("=", e) for e in exprs]
        return " ".join(f"{sign} {show(expr)}" for sign, expr in sides).partition(" ")[2]

    return gap.join(map(chain, step.chains))


def _prose(text: str, show: Printer) -> str:
    fence = "$" if show.latex else ""
    return re.sub(r"\$(\w+)\$", lambda name: f"{fence}{show(sympy.Symbol(name[1]))}{fence}", text)


def _comparable(expr: Any) -> Any:
    def plain(symbol: Any) -> Any:
        return sympy.Rational(symbol.name) if isinstance(symbol, Figure) else sympy.Symbol(symbol.name, real=True)

    return expr.xreplace({symbol: plain(symbol) for symbol in expr.free_symbols})
