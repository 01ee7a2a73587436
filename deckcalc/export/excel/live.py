"""The live formulas of a calculation's worksheet, which refer to its own cells.

Column A holds the titles, C the values, E the statuses, and H each check's claim to govern.
"""

import math
from collections.abc import Iterable, Mapping

from ...core.expr import MENTION, Expr, Var
from ...core.inputs import Number
from ...core.numerics import PASSING
from ...core.outcome import Outcome
from ...core.plan import Analysis, Comparison, Given, Item, Remark, Solved, Step
from ...core.verdicts import setback
from ...quantities.lengths import label_of
from ...quantities.units import factor, in_system, suffix
from .formulas import Term, number, string, translated
from .layout import Line, SolvedValue

STALE = "STALE"
BAD = "BAD INPUT"
IDLE = " "  # A formula saved with no text at all has no value, for a viewer that does not recalculate.


class LiveFormulas:
    """Writes the formulas for a worksheet that has these `lines`, by their rows counted from 0.

    `checks` has the row of each check. `first` and `last` are the lines' rows as Excel counts them, from 1.
    """

    def __init__(self, outcome: Outcome, lines: Mapping[int, Line]) -> None:
        self._outcome = outcome
        self._plan = outcome.plan
        self.first = min(lines) + 1
        self.last = max(lines) + 1
        self.checks = {line: row for row, line in lines.items() if isinstance(line, Comparison)}
        self._row_of = {
            line.var.name: row
            for row, line in lines.items()
            if isinstance(line, Number | Given | Step | SolvedValue) and line.var.name in self._plan.variables
        }

    # Values

    def unit(self, var: Var) -> str:
        """Give the unit that a variable's cell is in."""
        return in_system(self._plan.variables[var.name].unit, self._outcome.units)

    def value(self, var: Var) -> float:
        """Give the number that a variable's cell holds as exported."""
        return float(self._outcome.size(var) / factor(self.unit(var)))

    def _term(self, var: Var) -> Term:
        """Give what stands for a variable in a formula: its cell if it has one, or else its own formula or value."""
        if var.name in self._row_of:
            return Term(f"C{self._row_of[var.name] + 1}", factor(self.unit(var)))
        node = self._plan.nodes.get(var.name)
        if isinstance(node, Step):  # It is a condition, which has no row of its own.
            return translated(node.expr, self._term)
        size = self._outcome.size(var)
        return number(0 if math.isnan(size) else size)

    def formula(self, expr: Expr, unit: str = "") -> str:
        """Translate a formula so that it comes out in this unit."""
        return translated(expr, self._term).to(factor(unit)).text

    def if_applies(self, item: Item, then: str, otherwise: str) -> str:
        """Write the formula that gives `then` while an item is on the sheet, and `otherwise` while it is not."""
        return then if item.when is None else f"IF({self.formula(item.when)},{then},{otherwise})"

    # Solved values, which go stale

    def _solved_statuses(self, names: Iterable[str]) -> list[str]:
        """List the status cells of the solved values that the variables with these names rest on."""
        program = self._outcome.program
        solved = [program.gives(node)[0] for node in program.order(names) if isinstance(node, Solved | Analysis)]
        return [f"E{self._row_of[name] + 1}" for name in solved if name in self._row_of]

    def inputs_changed(self, var: Var) -> str:
        """Write the test of whether any input or catalogue value behind a solved value has been changed."""
        program = self._outcome.program
        behind = {name for node in program.order([var.name]) for name in program.needs(node)}
        tests = [
            self._has_changed(start)
            for name, start in self._plan.variables.items()
            if name in behind and not isinstance(self._plan.nodes.get(name), Step | Solved | Analysis)
        ]
        return f"OR({','.join(tests)})" if tests else "FALSE"

    def _has_changed(self, var: Var) -> str:
        """Write the test of whether a variable's cell differs from what was exported."""
        value = self.value(var)
        return f"ABS({self._term(var).text}-({value:.15G}))>{1e-9 * abs(value):.1E}"

    # Sentences

    def sentence(self, remark: Remark) -> str:
        """Write a remark with its live values. It is blank while it does not apply, or rests on a stale value."""
        outcome = self._outcome
        fixed = self._plan.row_names  # A row of a table is fixed, as any choice is.
        text = MENTION.sub(lambda found: outcome.filled(found[0]) if found[1] in fixed else found[0], remark.text)
        opening, *rest = MENTION.split(text)
        names = rest[::3]
        lead = {"warning": "Warning: ", "error": f"{remark.field}: "}.get(remark.kind, "")
        pieces = [string(lead + opening)]
        for name, unit, words in zip(names, rest[1::3], rest[2::3], strict=True):
            pieces.append(self._printed(self._plan.variables[name], in_system(unit, outcome.units)))
            pieces.append(string(words))
        sentence = self.if_applies(remark, "&".join(pieces), string(IDLE))
        if remark.when is not None:
            names.append(remark.when.name)
        if statuses := self._solved_statuses(names):
            is_stale = ",".join(f'{cell}="{STALE}"' for cell in statuses)
            sentence = f'IF(OR({is_stale}),"{IDLE}",{sentence})'
        return f'IFERROR({sentence},"{IDLE}")'

    def _printed(self, var: Var, unit: str) -> str:
        """Write a variable as text with its unit. A longest length is rounded down to the inch, as on the sheet."""
        if var.form == "longest" and label_of(unit, var.form) == "ft":
            inches = f"INT({self.formula(var, 'in')}+1E-6)"
            return "&".join([f"INT({inches}/12)", string("'-"), f"MOD({inches},12)", string('"')])
        return f"ROUND({self.formula(var, unit)},4)&{string(suffix(unit))}"

    # The verdict

    def column(self, letter: str) -> str:
        """Give the range of one column, over all the lines."""
        return f"{letter}{self.first}:{letter}{self.last}"

    def count(self, status: str) -> str:
        """Write the count of the lines that have this status."""
        return f'COUNTIF({self.column("E")},"{status}")'

    def claim(self, check: Comparison) -> str:
        """Write `verdicts.claim` as a formula. A sample's check stands back only until its cell is changed."""
        ratio = f"C{self.checks[check] + 1}"
        status = f"E{self.checks[check] + 1}"
        behind = f"{setback(check, self._outcome.samples):g}"
        if self._outcome.is_sample(check):
            assert isinstance(check.demand, Var)
            behind = f"IF({self._has_changed(check.demand)},0,{behind})"
        claim = f"IF({ratio}>{PASSING},{ratio},{ratio}-{behind})"
        return f'IF({status}="not used","{IDLE}",IF({status}="not checked",{PASSING},{claim}))'

    def of_governing(self, letter: str, otherwise: str) -> str:
        """Look up the governing check's cell in one column. With no check, the formula gives `otherwise`."""
        claims = self.column("H")
        return f"IFERROR(INDEX({self.column(letter)},MATCH(MAX({claims}),{claims},0)),{otherwise})"

    def verdict(self) -> str:
        """Write the verdict of the whole sheet. A bad input comes first, then a stale value, and then a failure."""
        outcome = self._outcome
        errors = [remark.when for remark in self._plan.of(Remark) if remark.kind == "error" and remark.when is not None]
        bad = [f"{self.count(BAD)}>0", *(f"IFERROR({self.formula(error)},TRUE)" for error in errors)]

        lines_above_inputs = 3 if outcome.samples else 2
        last_input = self.first + lines_above_inputs + len(self._plan.used) - 1
        ratios = [check.ratio.name for check in self.checks if check.ratio is not None]
        stale = [f'COUNTIF(E{self.first}:E{last_input},"{STALE}")>0']
        stale += [f'{cell}="{STALE}"' for cell in self._solved_statuses(ratios)]

        standing_failures = len(outcome.undefined) + int(outcome.refused_samples)
        failed = f"{self.count('NOT OK')}+{self.count('not checked')}+{standing_failures}>0"
        return f'IF(OR({",".join(bad)}),"{BAD}",IF(OR({",".join(stale)}),"{STALE}",IF({failed},"NOT OK","OK")))'
