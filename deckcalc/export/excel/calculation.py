"""One calculation as a worksheet of input cells and live formulas."""

import math
from collections.abc import Iterable
from typing import Any

from ...cautions import cautions_of
from ...core.expr import MENTION, Const, Expr, Var
from ...core.inputs import Number
from ...core.numerics import PASSING
from ...core.outcome import Outcome
from ...core.plan import Analysis, Comparison, Given, Heading, Item, Node, Remark, Solved, Step, Table
from ...core.symbols import plain_symbol
from ...core.verdicts import setback, verdict
from ...quantities.lengths import label_of
from ...quantities.units import factor, in_system, suffix
from ...render import summary
from ...render.blocks import citation, in_body, title_of
from ..parts import basis
from .formulas import Term, number, string, translated
from .styles import Styles

MEANING, SYMBOL, VALUE, UNIT, STATUS, REFERENCE, NAME, CLAIM = range(8)
STALE, BAD = "STALE", "BAD INPUT"
_IDLE = " "  # a formula saved with no text at all has no value, for a viewer that does not recalculate


def _rows(items: Iterable[Any]) -> list[Any]:
    """What goes on each row. An analysis takes one for each of its results."""
    return [
        row
        for item in items
        for row in ([(item, var) for var in item.outputs] if isinstance(item, Analysis) else [item])
    ]


class CalculationSheet:
    """`linked` are the rows and values of the cells that the summary shows, and `end` the first free row.

    `changeable` has the value and the unit of each input and catalogue value, by its name.
    """

    def __init__(self, sheet: Any, styles: Styles, outcome: Outcome, top: int) -> None:
        self.sheet, self.styles, self.outcome, self.plan = sheet, styles, outcome, outcome.plan
        self.verdict, self.governing, self.ratio = top, top + 1, top + 2
        self._row_of: dict[str, int] = {}
        self._checks: dict[Comparison, int] = {}
        self._lines: list[Any] = []
        self.changeable: dict[str, tuple[float | str, str]] = {}
        self._lay_out(top + 5)
        for row, line in enumerate(self._lines, top + 5):
            self._write(row, line)
        self.end = top + 5 + len(self._lines)
        self.linked = self._head()

    def _lay_out(self, first: int) -> None:
        """Give each thing its row first, since a formula may refer to a later one."""
        plan, inputs = self.plan, self.outcome.calculation.inputs
        remarks = [r for kind in ("error", "warning", "finding") for r in plan.of(Remark) if r.kind == kind]
        # A table only repeats the steps above it.
        body = _rows(item for item in plan.items if in_body(item) and not isinstance(item, Table))
        unseen = _rows(self._unseen())
        self._lines = [
            *[f"As exported, {summary.samples_text(self.outcome)}"] * bool(self.outcome.samples),
            f"Not covered: {summary.not_covered_text(self.outcome)}",
            Heading("Inputs: change the yellow cells"),
            *(d for name, d in inputs.items() if name in plan.used),
            *[Heading("Catalogue values")] * bool(plan.of(Given)),
            *plan.of(Given),
            *body,
            *[Heading("Further working behind the checks")] * bool(unseen),
            *unseen,
            Heading("Warnings and findings"),
            *remarks,
            *self._standing_warnings(),
            Heading("Design basis"),
            *basis(self.outcome),
        ]
        for row, line in enumerate(self._lines, first):
            if isinstance(line, Comparison):
                self._checks[line] = row
            elif isinstance(line, tuple):
                self._row_of[line[1].name] = row
            elif hasattr(line, "var") and line.var.name in plan.variables:
                self._row_of[line.var.name] = row

    def _unseen(self) -> list[Node]:
        """Steps that the sheet does not show, but that have a name or that a check rests on. Each needs a cell."""
        ratios = [check.ratio.name for check in self.plan.of(Comparison) if check.ratio is not None]
        shown = {*self.plan.items, *(self.plan.nodes[name] for name in ratios)}
        behind = self.outcome.program.order([*ratios, *self.outcome.variables])
        return [n for n in behind if n not in shown and (not isinstance(n, Step) or n.var.meaning)]

    def _standing_warnings(self) -> list[str]:
        live = {self.outcome.filled(remark.text) for remark in self.outcome.remarks("warning")}
        return [
            f"Warning: {each.text}"
            for each in cautions_of(self.outcome)
            if each.text not in live and not each.broken_limit
        ]

    # Formulas

    def _label(self, var: Var) -> str:
        return in_system(self.plan.variables[var.name].unit, self.outcome.units)

    def _value(self, var: Var) -> float:
        return float(self.outcome.size(var) / factor(self._label(var)))

    def _cell(self, var: Var) -> Term:
        if var.name in self._row_of:
            return Term(f"C{self._row_of[var.name] + 1}", factor(self._label(var)))
        node = self.plan.nodes.get(var.name)
        if isinstance(node, Step):  # a condition, which has no row of its own
            return translated(node.expr, self._cell)
        size = self.outcome.size(var)
        return number(0 if math.isnan(size) else size)

    def _formula(self, expr: Expr, label: str = "") -> str:
        return translated(expr, self._cell).to(factor(label)).text

    def _when(self, item: Item, then: str, otherwise: str) -> str:
        return then if item.when is None else f"IF({self._formula(item.when)},{then},{otherwise})"

    def _fixed_behind(self, names: Iterable[str]) -> list[str]:
        """The status cells of the solved values that some variables rest on."""
        fixed = [n for n in self.outcome.program.order(names) if isinstance(n, Solved | Analysis)]
        first = (self.outcome.program.gives(node)[0] for node in fixed)
        return [f"E{self._row_of[name] + 1}" for name in first if name in self._row_of]

    def _changed(self, var: Var) -> str:
        """Whether any cell that a solved value rests on has been changed."""
        program = self.outcome.program
        behind = {name for node in program.order([var.name]) for name in program.needs(node)}
        typed = [
            v
            for n, v in self.plan.variables.items()
            if n in behind and not isinstance(self.plan.nodes.get(n), Step | Solved | Analysis)
        ]
        return f"OR({','.join(map(self._differs, typed))})" if typed else "FALSE"

    def _differs(self, var: Var) -> str:
        """Whether a cell has been changed."""
        return f"ABS({self._cell(var).text}-({self._value(var):.15G}))>{1e-9 * abs(self._value(var)):.1E}"

    def _in_words(self, var: Var, label: str) -> str:
        """A longest span is rounded down to the inch, as on the sheet."""
        if var.form == "longest" and label_of(label, var.form) == "ft":
            inches = f"INT({self._formula(var, 'in')}+1E-6)"
            return "&".join([f"INT({inches}/12)", string("'-"), f"MOD({inches},12)", string('"')])
        return f"ROUND({self._formula(var, label)},4)&{string(suffix(label))}"

    def _sentence(self, remark: Remark) -> str:
        rows = self.plan.row_names  # a shape is fixed, as any choice is
        parts = MENTION.split(MENTION.sub(lambda m: self.outcome.filled(m[0]) if m[1] in rows else m[0], remark.text))
        pieces = [string({"warning": "Warning: ", "error": f"{remark.field}: "}.get(remark.kind, "") + parts[0])]
        for name, unit, words in zip(parts[1::3], parts[2::3], parts[3::3], strict=True):
            label = in_system(unit, self.outcome.units)
            pieces += [self._in_words(self.plan.variables[name], label), string(words)]
        sentence = self._when(remark, "&".join(pieces), string(_IDLE))
        names = [*parts[1::3], *([] if remark.when is None else [remark.when.name])]
        if fixed := self._fixed_behind(names):
            sentence = f'IF(OR({",".join(f"{cell}={string(STALE)}" for cell in fixed)}),"{_IDLE}",{sentence})'
        return f'IFERROR({sentence},"{_IDLE}")'

    # Rows

    def _put(self, row: int, column: int, formula: str, value: Any, style: Any = None) -> None:
        if isinstance(value, float) and not math.isfinite(value):
            value = "n/a" if math.isnan(value) else math.copysign(1e99, value)
        self.sheet.write_formula(row, column, f"={formula}", style, value)

    def _describe(self, row: int, var: Var, reference: str) -> None:
        texts = {
            MEANING: var.meaning,
            SYMBOL: plain_symbol(var.symbol),
            UNIT: suffix(self._label(var)).strip(),
            REFERENCE: reference,
        }
        for column, text in texts.items():
            self.sheet.write_string(row, column, text, self.styles.wrapped if column in (MEANING, REFERENCE) else None)
        self.sheet.write_string(row, NAME, "" if var.name[0] == "_" else var.name, self.styles.soft)

    def _write(self, row: int, line: Any) -> None:
        if isinstance(line, str | Remark):
            text = line if isinstance(line, str) else self.outcome.filled(line.text)
            self.styles.paragraph(self.sheet, row, NAME, text)
            if isinstance(line, Remark):
                lead = "Warning: " * (line.kind == "warning")
                self._put(
                    row,
                    MEANING,
                    self._sentence(line),
                    lead + text if self.outcome.applies(line) else _IDLE,
                    self.styles.wrapped,
                )
                if not self.outcome.applies(line):
                    self.sheet.set_row(row, 15 if len(text) < 130 else 30)
        elif isinstance(line, Heading):
            self.sheet.write_row(row, 0, [line.text, *[""] * NAME], self.styles.heading)
        elif isinstance(line, Comparison):
            self._check(row, line)
        elif isinstance(line, Step):
            self._describe(row, line.var, citation(line))
            formula, value = self._formula(line.expr, self._label(line.var)), self._value(line.var)
            self._put(
                row,
                VALUE,
                formula if line.when is None else f'IFERROR({formula},"n/a")',
                value,
                self.styles.number(value),
            )
            if line.when is not None:
                status = "used" if self.outcome.applies(line) else "not used"
                self._put(row, STATUS, self._when(line, '"used"', '"not used"'), status, self.styles.soft)
        elif isinstance(line, Solved | tuple):
            item, var = line if isinstance(line, tuple) else (line, line.var)
            self._describe(row, var, f"{citation(item)}; solved by deckcalc")
            value = self._value(var)
            self.sheet.write(row, VALUE, "n/a" if math.isnan(value) else value, self.styles.number(value, "fixed"))
            self._put(row, STATUS, f'IF({self._changed(var)},"{STALE}","fixed")', "fixed")
        elif isinstance(line, Given):
            self._describe(row, line.var, line.origin)
            self.sheet.write_number(row, VALUE, self._value(line.var), self.styles.number(0, "input"))
            if not line.var.name.startswith("_"):
                self.changeable.setdefault(line.var.name, (self._value(line.var), self._label(line.var)))
        else:
            self._input(row, line)

    def _input(self, row: int, declared: Any) -> None:
        entry, here = self.outcome.entries[declared.name], f"C{row + 1}"
        source = "sample default" if declared.name in self.outcome.samples else "default" if entry.default else "given"
        if isinstance(declared, Number) and entry.value is not None:
            self._describe(row, declared.var, source)
            self.sheet.write_number(row, VALUE, self._value(declared.var), self.styles.number(0, "input"))
            self.changeable[declared.name] = self._value(declared.var), self._label(declared.var)
            low, high = (f"{bound / factor(self._label(declared.var)):.15G}" for bound in declared.bounds)
            sound = f"ISNUMBER({here}),{here}>={low},{here}<={high}" + f",N({here})=INT(N({here}))" * declared.whole
            self._put(row, STATUS, f'IF(AND({sound}),"in range","{BAD}")', "in range", self.styles.soft)
            return
        text = (
            declared.words.get(entry.text, declared.blank)
            if isinstance(declared, Number)
            else declared.label(entry.value)
        )
        unit = in_system(declared.unit, self.outcome.units) if isinstance(declared, Number) else ""
        self.changeable[declared.name] = text, unit
        self.sheet.write_string(row, MEANING, declared.meaning)
        self.sheet.write_string(row, VALUE, text, self.styles.number(0, "fixed"))
        self._put(row, STATUS, f'IF({here}={string(text)},"fixed","{STALE}")', "fixed")
        self.sheet.write_string(row, REFERENCE, f"{source}; it selects the equations")
        self.sheet.write_string(row, NAME, declared.name, self.styles.soft)

    def _check(self, row: int, check: Comparison) -> None:
        applies, here = self.outcome.applies(check), f"C{row + 1}"
        self.sheet.write_string(row, MEANING, title_of(check), self.styles.bold if not check.limit else None)
        self.sheet.write_string(row, REFERENCE, citation(check), self.styles.wrapped)
        ratio, judged = self.outcome.ratios.get(check), '"not checked"'
        if check.ratio is None:
            self.sheet.write_string(row, VALUE, "n/a", self.styles.ratio)
        else:
            self.sheet.write_string(row, SYMBOL, "ratio")
            formula = self._when(check, self._formula(check.ratio), '"n/a"')
            self._put(row, VALUE, f'IFERROR({formula},"n/a")', "n/a" if ratio is None else ratio, self.styles.ratio)
            judged = f'IF(ISNUMBER({here}),IF({here}<={PASSING},"OK","NOT OK"),"not checked")'
            if isinstance(check.capacity, Const) != isinstance(check.demand, Const) and check.limit:
                bound = check.capacity if isinstance(check.capacity, Const) else check.demand
                assert isinstance(bound, Const)
                label = in_system(bound.unit, self.outcome.units)
                self.sheet.write_string(
                    row, NAME, f"limit {bound.size / factor(label):.5g}{suffix(label)}", self.styles.soft
                )
        self._put(row, STATUS, self._when(check, judged, '"not used"'), verdict(ratio) if applies else "not used")

    def _claim(self, check: Comparison, row: int) -> str:
        """`verdicts.claim` as a formula. A sample's check no longer stands back once its cell is changed."""
        ratio, status = f"C{row + 1}", f"E{row + 1}"
        behind = f"{setback(check, self.outcome.samples):g}"
        if self.outcome.is_sample(check):
            assert isinstance(check.demand, Var)
            behind = f"IF({self._differs(check.demand)},0,{behind})"
        made = f"IF({ratio}>{PASSING},{ratio},{ratio}-{behind})"
        return f'IF({status}="not used","{_IDLE}",IF({status}="not checked",{PASSING},{made}))'

    def _head(self) -> list[tuple[int, Any]]:
        outcome, first, last = self.outcome, self.verdict + 6, self.verdict + 5 + len(self._lines)
        status = f"E{first}:E{last}"

        def count(word: str, cells: str = status) -> str:
            return f'COUNTIF({cells},"{word}")'

        ratios = [check.ratio.name for check in self._checks if check.ratio is not None]
        choices = f"E{first}:E{first + len(self.plan.used) + 1 + bool(outcome.samples)}"
        stale = [f"{count(STALE, choices)}>0", *(f'{cell}="{STALE}"' for cell in self._fixed_behind(ratios))]
        errors = (self._formula(r.when) for r in self.plan.of(Remark) if r.kind == "error" and r.when is not None)
        bad = [f"{count(BAD)}>0", *(f"IFERROR({error},TRUE)" for error in errors)]
        failed = f"{count('NOT OK')}+{count('not checked')}+{len(outcome.undefined) + outcome.refused_samples}>0"
        overall = f'IF(OR({",".join(bad)}),"{BAD}",IF(OR({",".join(stale)}),"{STALE}",IF({failed},"NOT OK","OK")))'
        check_now = outcome.governing
        name = _IDLE if check_now is None else title_of(check_now)
        ratio_now = 0.0 if check_now is None else outcome.ratios[check_now]
        worst = "n/a" if ratio_now is None else min(ratio_now, 1e99)
        # A hidden column, since Excel nests no more than 64 IFs.
        self.sheet.set_column(CLAIM, CLAIM, options={"hidden": True})
        for check, row in self._checks.items():
            self._put(row, CLAIM, self._claim(check, row), outcome.claim(check) if check in outcome.ratios else _IDLE)
        claims = f"H{first}:H{last}"
        place = f"MATCH(MAX({claims}),{claims},0)"
        for row, label in ((self.verdict, "Verdict"), (self.governing, "Governing check"), (self.ratio, "Its ratio")):
            self.sheet.write_string(row, MEANING, label, self.styles.bold)
        self._put(self.verdict, VALUE, overall, summary.overall(outcome), self.styles.verdict)
        self._put(self.ratio, VALUE, f"IFERROR(INDEX(C{first}:C{last},{place}),0)", worst, self.styles.ratio)
        self._put(self.governing, VALUE, f'IFERROR(INDEX(A{first}:A{last},{place}),"{_IDLE}")', name)
        advice = "A value marked STALE does not follow your change. Rerun deckcalc with the new inputs."
        self._put(self.ratio + 1, MEANING, f'IF({count(STALE)}>0,{string(advice)},"{_IDLE}")', _IDLE, self.styles.alarm)
        self.styles.stress_failures(self.sheet, f"C{self.verdict + 1}", status)
        self.sheet.conditional_format(
            f"A{first}:G{last}", {"type": "formula", "criteria": f'=$E{first}="not used"', "format": self.styles.unused}
        )
        return [(self.governing, name), (self.ratio, worst), (self.verdict, summary.overall(outcome))]
