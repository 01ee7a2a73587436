"""One calculation as a worksheet of input cells and live formulas."""

import math
from typing import NamedTuple

from ...core.expr import Const, Var
from ...core.inputs import Choice, Input, Number
from ...core.numerics import PASSING
from ...core.outcome import Outcome
from ...core.plan import Comparison, Given, Heading, Remark, Step
from ...core.verdicts import verdict
from ...quantities.symbols import plain_symbol
from ...quantities.units import factor, in_system, suffix
from ...render import summary
from ...render.blocks import citation, title_of
from .formulas import string
from .layout import Line, SolvedValue, lines_of
from .live import BAD, IDLE, STALE, LiveFormulas
from .styles import Format, Styles, Tab

MEANING, SYMBOL, VALUE, UNIT, STATUS, REFERENCE, NAME, CLAIM = range(8)  # These are the columns A to H.
_HEAD_ROWS = 5  # The verdict, the governing check, its ratio and a line of advice stand above the lines.
_STALE_ADVICE = "A value marked STALE does not follow your change. Rerun deckcalc with the new inputs."


class Linked(NamedTuple):
    """A cell in the column of values that the summary repeats, and what it holds as exported."""

    row: int
    value: float | str


class CalculationSheet:
    """Writes one calculation on a worksheet, from the row `top` down.

    Afterwards, `end` is the first free row, and `linked` has the cells of the governing check, its ratio and the
    verdict. `changeable` has the value and the unit of each input and catalogue value, by its name.
    """

    def __init__(self, sheet: Tab, styles: Styles, outcome: Outcome, top: int) -> None:
        self.sheet = sheet
        self.styles = styles
        self.outcome = outcome
        self.changeable: dict[str, tuple[float | str, str]] = {}
        lines = dict(enumerate(lines_of(outcome), top + _HEAD_ROWS))
        self.live = LiveFormulas(outcome, lines)
        for row, line in lines.items():
            self._write(row, line)
        self.end = top + _HEAD_ROWS + len(lines)
        self._write_claims()
        self.linked = self._write_head(top)

    def _put(self, row: int, column: int, formula: str, value: float | str, style: Format = None) -> None:
        """Write a formula, with the `value` that a viewer shows until it recalculates."""
        if isinstance(value, float) and not math.isfinite(value):
            value = "n/a" if math.isnan(value) else math.copysign(1e99, value)
        self.sheet.write_formula(row, column, f"={formula}", style, value)

    def _describe(self, row: int, var: Var, reference: str) -> None:
        """Write the meaning, symbol, unit, reference and name that stand beside a variable's value."""
        self.sheet.write_string(row, MEANING, var.meaning, self.styles.wrapped)
        self.sheet.write_string(row, SYMBOL, plain_symbol(var.symbol))
        self.sheet.write_string(row, UNIT, suffix(self.live.unit(var)).strip())
        self.sheet.write_string(row, REFERENCE, reference, self.styles.wrapped)
        self.sheet.write_string(row, NAME, "" if var.name.startswith("_") else var.name, self.styles.soft)

    def _write(self, row: int, line: Line) -> None:
        """Write any one line on its row."""
        match line:
            case str():
                self.styles.paragraph(self.sheet, row, NAME, line)
            case Remark():
                self._write_remark(row, line)
            case Heading():
                blanks = [""] * NAME  # They carry the heading's color across the page.
                self.sheet.write_row(row, 0, [line.text, *blanks], self.styles.heading)
            case Comparison():
                self._write_check(row, line)
            case Step():
                self._write_step(row, line)
            case SolvedValue():
                self._write_solved(row, line)
            case Given():
                self._write_catalogue_value(row, line)
            case Number() if line.name in self.outcome.plan.inputs:
                self._write_number(row, line)
            case Input():
                self._write_fixed_input(row, line)

    def _write_remark(self, row: int, remark: Remark) -> None:
        """Write a sentence that follows the cells, and that is blank while it does not apply."""
        text = self.outcome.filled(remark.text)
        self.styles.paragraph(self.sheet, row, NAME, text)
        if self.outcome.applies(remark):
            shown = f"Warning: {text}" if remark.kind == "warning" else text
        else:
            shown = IDLE
            self.sheet.set_row(row, 15 if len(text) < 130 else 30)
        self._put(row, MEANING, self.live.sentence(remark), shown, self.styles.wrapped)

    def _write_step(self, row: int, step: Step) -> None:
        """Write a step as a live formula. One that does not always apply says whether it is used."""
        self._describe(row, step.var, citation(step))
        value = self.live.value(step.var)
        formula = self.live.formula(step.expr, self.live.unit(step.var))
        if step.when is not None:
            formula = f'IFERROR({formula},"n/a")'
        self._put(row, VALUE, formula, value, self.styles.number(value))
        if step.when is not None:
            status = "used" if self.outcome.applies(step) else "not used"
            self._put(row, STATUS, self.live.if_applies(step, '"used"', '"not used"'), status, self.styles.soft)

    def _write_solved(self, row: int, solved: SolvedValue) -> None:
        """Write a value that no formula gives. It is marked as stale once a cell that it rests on is changed."""
        self._describe(row, solved.var, f"{citation(solved.item)}; solved by deckcalc")
        value = self.live.value(solved.var)
        self.sheet.write(row, VALUE, "n/a" if math.isnan(value) else value, self.styles.number(value, "fixed"))
        self._put(row, STATUS, f'IF({self.live.inputs_changed(solved.var)},"{STALE}","fixed")', "fixed")

    def _write_catalogue_value(self, row: int, given: Given) -> None:
        """Write a catalogue value in a cell that the user may change."""
        var = given.var
        self._describe(row, var, given.origin)
        self.sheet.write_number(row, VALUE, self.live.value(var), self.styles.number(0, "input"))
        if not var.name.startswith("_"):
            self.changeable.setdefault(var.name, (self.live.value(var), self.live.unit(var)))

    def _source(self, declared: Input) -> str:
        """Say where an input's value came from."""
        if declared.name in self.outcome.samples:
            return "sample default"
        return "default" if self.outcome.entries[declared.name].default else "given"

    def _write_number(self, row: int, declared: Number) -> None:
        """Write an input in a cell that the user may change, with a status that says whether it is in range."""
        value = self.live.value(declared.var)
        unit = self.live.unit(declared.var)
        self._describe(row, declared.var, self._source(declared))
        self.sheet.write_number(row, VALUE, value, self.styles.number(0, "input"))
        self.changeable[declared.name] = value, unit
        cell = f"C{row + 1}"
        low, high = (f"{bound / factor(unit):.15G}" for bound in declared.bounds)
        conditions = f"ISNUMBER({cell}),{cell}>={low},{cell}<={high}"
        if declared.whole:
            conditions += f",N({cell})=INT(N({cell}))"
        self._put(row, STATUS, f'IF(AND({conditions}),"in range","{BAD}")', "in range", self.styles.soft)

    def _write_fixed_input(self, row: int, declared: Input) -> None:
        """Write a choice, or a number that is blank or left out. It picks the equations, so a change makes it stale."""
        entry = self.outcome.entries[declared.name]
        if isinstance(declared, Number):
            text = declared.words.get(entry.text, entry.text or declared.blank)
            unit = in_system(declared.unit, self.outcome.units)
        else:
            assert isinstance(declared, Choice)
            text = declared.label(entry.value)
            unit = ""
        self.changeable[declared.name] = text, unit
        self.sheet.write_string(row, MEANING, declared.meaning)
        self.sheet.write_string(row, VALUE, text, self.styles.number(0, "fixed"))
        self._put(row, STATUS, f'IF(C{row + 1}={string(text)},"fixed","{STALE}")', "fixed")
        self.sheet.write_string(row, REFERENCE, f"{self._source(declared)}; it selects the equations")
        self.sheet.write_string(row, NAME, declared.name, self.styles.soft)

    def _write_check(self, row: int, check: Comparison) -> None:
        """Write a check or a limit, with its live ratio and verdict."""
        self.sheet.write_string(row, MEANING, title_of(check), None if check.limit else self.styles.bold)
        self.sheet.write_string(row, REFERENCE, citation(check), self.styles.wrapped)
        ratio = self.outcome.ratios.get(check)
        if check.ratio is None:
            self.sheet.write_string(row, VALUE, "n/a", self.styles.ratio)
            judged = '"not checked"'
        else:
            self.sheet.write_string(row, SYMBOL, "ratio")
            formula = self.live.if_applies(check, self.live.formula(check.ratio), '"n/a"')
            self._put(row, VALUE, f'IFERROR({formula},"n/a")', "n/a" if ratio is None else ratio, self.styles.ratio)
            cell = f"C{row + 1}"
            judged = f'IF(ISNUMBER({cell}),IF({cell}<={PASSING},"OK","NOT OK"),"not checked")'
            self._write_bound(row, check)
        status = verdict(ratio) if self.outcome.applies(check) else "not used"
        self._put(row, STATUS, self.live.if_applies(check, judged, '"not used"'), status)

    def _write_bound(self, row: int, check: Comparison) -> None:
        """State the fixed number that a limit sets, since no cell holds it."""
        constants = [side for side in (check.demand, check.capacity) if isinstance(side, Const)]
        if check.limit and len(constants) == 1:
            (bound,) = constants
            unit = in_system(bound.unit, self.outcome.units)
            self.sheet.write_string(row, NAME, f"limit {bound.size / factor(unit):.5g}{suffix(unit)}", self.styles.soft)

    def _write_claims(self) -> None:
        """Write each check's claim to govern in a hidden column, since Excel nests no more than 64 IFs."""
        self.sheet.set_column(CLAIM, CLAIM, options={"hidden": True})
        for check, row in self.live.checks.items():
            claim = self.outcome.claim(check) if check in self.outcome.ratios else IDLE
            self._put(row, CLAIM, self.live.claim(check), claim)

    def _write_head(self, top: int) -> list[Linked]:
        """Write the verdict, the governing check and its ratio above the lines. It gives the cells for the summary."""
        outcome = self.outcome
        live = self.live
        check = outcome.governing
        worst = 0.0 if check is None else outcome.ratios[check]
        overall = Linked(top, summary.overall(outcome))
        governing = Linked(top + 1, IDLE if check is None else title_of(check))
        ratio = Linked(top + 2, "n/a" if worst is None else min(worst, 1e99))
        for cell, label in ((overall, "Verdict"), (governing, "Governing check"), (ratio, "Its ratio")):
            self.sheet.write_string(cell.row, MEANING, label, self.styles.bold)
        self._put(overall.row, VALUE, live.verdict(), overall.value, self.styles.verdict)
        self._put(ratio.row, VALUE, live.of_governing("C", "0"), ratio.value, self.styles.ratio)
        self._put(governing.row, VALUE, live.of_governing("A", string(IDLE)), governing.value)
        advice = f'IF({live.count(STALE)}>0,{string(_STALE_ADVICE)},"{IDLE}")'
        self._put(top + 3, MEANING, advice, IDLE, self.styles.alarm)
        self.styles.stress_failures(self.sheet, f"C{overall.row + 1}", live.column("E"))
        greyed = {"type": "formula", "criteria": f'=$E{live.first}="not used"', "format": self.styles.unused}
        self.sheet.conditional_format(f"A{live.first}:G{live.last}", greyed)
        return [governing, ratio, overall]
