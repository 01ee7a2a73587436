"""Exercises that mark themselves from the sheet's state: a value to find, and a design to make."""

import math
from collections.abc import Iterable, Mapping
from html import escape
from typing import Any

from ..core.expr import Const
from ..core.outcome import Outcome
from ..core.plan import Given, Item, Step
from ..errors import InputError, quoted
from ..quantities.units import in_system, printed
from ..render import html, summary
from ..render.chains import leading_to
from ..render.markdown import escaped
from ..render.mathml import symbol_mathml
from ..render.prose import prose_html
from ..render.shown import Shown
from ..teaching.absence import why_absent
from ..teaching.brief import Brief
from ..teaching.marking import Mark, mark
from ..teaching.naming import names_of, variable
from .piece import CONTROLS, LEFT, Home, Piece

_SAID = '<p role="status" data-part="said"></p>'


def _said(marked: Mark | None) -> str:
    return "" if marked is None else f"{html.badge('OK' if marked.right else 'NOT OK')} {escape(marked.message)}"


def _constants(outcome: Outcome, steps: Iterable[Item], find: str) -> list[summary.ValueRow]:
    """The numbers that a choice or a standard puts in these steps, and that no input shows."""
    rows: dict[str, summary.ValueRow] = {}
    for step in (step for step in steps if isinstance(step, Step) and outcome.applies(step)):
        if isinstance(step.expr, Const) and step.var.name != find:
            rows |= {row.symbol: row for row in summary.rows_of(outcome, [step.var.name])}
            continue
        for part in step.expr.walk():
            if isinstance(part, Const) and part.symbol and part.meaning:
                value = printed(part.size, in_system(part.unit, outcome.units))
                rows[part.symbol] = summary.ValueRow("", part.meaning, part.symbol, value, "")
    return list(rows.values())


class Exercise(Piece):
    """A value to find by hand. `check(answer)` marks an answer from Python."""

    kind = "exercise"
    arguments = ("known",)
    page = (
        '<div data-part="question"></div><p><label>Your answer, with its unit '
        '<input type="text" autocomplete="off" data-answer></label> '
        '<button type="button" data-act="check">Check</button> '
        f'<button type="button" data-act="reveal">Show the working</button></p>{_SAID}<div data-part="worked"></div>'
    )

    def __init__(self, home: Home, find: str, known: str | Iterable[str], fixed: Mapping[str, Any]) -> None:
        self.prepare(home, (), fixed)
        self._find, self._known = find, names_of(known, "known")
        self._check_names()
        self._marked: tuple[int, Mark] | None = None  # with the state that it was marked in
        self._revealed = False
        self.join()

    def _check_names(self) -> None:
        find, opening = self._find, self.opening
        if isinstance(find, str) and (
            find in self.calculation.inputs or isinstance(opening.plan.nodes.get(find), Given)
        ):
            raise InputError(f"{quoted(find)} is given, so there is nothing to work out. Name a step.", "find")
        if not math.isfinite(opening.size(variable(opening, find, "find"))):
            raise InputError(f"{quoted(find)} has no value with these inputs.", "find")
        for name in self._known:
            if variable(opening, name, "known").name == find:
                raise InputError(f"{quoted(name)} is the value to find, so it cannot be given too.", "known")

    def outcome(self) -> Outcome:
        """The case that it shows now, which must have the value to find."""
        outcome = super().outcome()
        if self._find not in outcome.variables:
            raise InputError(why_absent(outcome, self.opening, [self._find]))
        return outcome

    def _given(self, outcome: Outcome) -> list[summary.ValueRow]:
        steps, starts = leading_to(outcome.program, [self._find], self._known)
        rows = [*summary.input_rows(outcome), *summary.given_rows(outcome), *summary.rows_of(outcome, self._known)]
        # A choice leaves no symbol in a formula, so the main ones are always stated.
        chosen = {*self.fixed, *self.calculation.main, "method"} - {"deck"}
        stated = {row.name: row for row in rows if row.name in starts or (row.name in chosen and not row.symbol)}
        return [*stated.values(), *_constants(outcome, steps, self._find)]

    def _asked(self, outcome: Outcome) -> str:
        return f"{self.calculation.title}. Find: {outcome.variable(self._find).meaning}."

    @property
    def question(self) -> str:
        """What is asked and what is given, as HTML."""
        outcome = self.outcome()
        values = "".join(
            f"<li>{escape(row.meaning)} <b>{symbol_mathml(row.symbol)}{' = ' * bool(row.symbol)}"
            f'<span data-live data-from="{row.name}">{escape(row.value)}</span></b></li>'
            for row in self._given(outcome)
        )
        asked = f"{escape(self._asked(outcome)[:-1])}, {symbol_mathml(outcome.variable(self._find).symbol)}."
        return f'<p><b>Exercise.</b> {asked}</p><ul class="dc-known">{values}</ul>'

    def check(self, answer: str) -> Mark:
        """Whether it is `right`, with a `message` on the likely slip."""
        outcome = self.outcome()
        return mark(outcome, outcome.variable(self._find).name, str(answer))

    def act(self, request: Mapping[str, Any]) -> None:
        """Mark the answer, or show or hide the working."""
        if request["do"] == "check":
            self._marked = self.state.stamp, self.check(request["answer"])
        else:
            self._revealed = not self._revealed

    def parts(self, outcome: Outcome) -> dict[str, Any]:
        """A mark goes when the question changes."""
        marked = self._marked[1] if self._marked and self._marked[0] == self.state.stamp else None
        steps = leading_to(outcome.program, [outcome.variable(self._find).name], self._known).items
        worked = html.steps_html(outcome, steps) if self._revealed else ""
        return self.frames.changed({"question": self.question, "said": _said(marked), "worked": worked})

    def still(self, outcome: Outcome) -> Shown:
        """The question."""
        given = "; ".join(f"{row.meaning} {row.value}" for row in self._given(outcome))
        plain = f"{self._asked(outcome)} Given: {given}."
        return Shown(f"**Exercise.** {escaped(plain)}", plain)


class Challenge(Piece):
    """A design to make on the sheet. `start()` sets the problem, and `check()` marks the sheet as it stands."""

    kind = "challenge"
    arguments = ("inputs", "least", "most")
    page = (
        '<div data-part="question"></div>'
        '<p><button type="button" data-act="start">Set this problem on the sheet</button></p>'
        f'<div class="dc-side">{CONTROLS}</div><div class="dc-work">'
        '<p class="dc-goal" data-part="goal"></p><div class="dc-bars" data-part="bars"></div></div>'
        f'<p><button type="button" data-act="check">Check my design</button></p>{_SAID}{LEFT}'
    )

    def __init__(
        self,
        home: Home,
        question: str,
        inputs: str | Iterable[str] | Mapping[str, Any],
        goals: tuple[str | None, str | None],
        given: Mapping[str, Any],
    ) -> None:
        free = dict(inputs) if isinstance(inputs, Mapping) else dict.fromkeys(names_of(inputs, "inputs"))
        self.prepare(home, free, {})
        self.check_arguments(given)
        least, most = goals
        if not free:
            raise InputError('name the inputs that may change, as in inputs=["slab_depth"].', "inputs")
        if (least is None) == (most is None):
            raise InputError('Name one result to make least or most, as in least="W_dd" or most="span".')
        entries = self.calculation.entries(given)
        self._question = question
        self.brief = Brief(self.worked(home.state.start | entries), free, least or most or "", least is not None)
        self.state.borrowed |= self.brief.given.plan.used
        self._marked: tuple[int, Mark] | None = None
        self.join(self.brief.options)

    def start(self) -> None:
        """Put the problem's values on the sheet."""
        self.state.put(self.brief.given.entries)
        self.home.push()

    def _strayed(self) -> str:
        """The problem's values that the sheet does not hold, in words."""
        given = self.brief.given.entries
        return self.state.described([name for name in self.state.differing(given) if name not in self.inputs], given)

    def check(self) -> Mark:
        """Whether the sheet's design is `right`, with a `message`."""
        self.outcome()
        if strayed := self._strayed():
            return Mark(False, f"The sheet does not hold this problem, which has {strayed}. Set the problem first.")
        if self.state.errors:
            return Mark(False, "Correct the marked input first.")
        return self.brief.mark(self.state.outcome)

    def act(self, request: Mapping[str, Any]) -> None:
        """Set the problem, or mark the design."""
        self.outcome()
        if request["do"] == "start":
            self.state.put(self.brief.given.entries)
        else:
            self._marked = self.state.stamp, self.check()

    def parts(self, outcome: Outcome) -> dict[str, Any]:
        """The ratios are shown once the sheet holds the problem, so that they are never another's."""
        marked = self._marked[1] if self._marked and self._marked[0] == self.state.stamp else None
        var, ready = self.brief.goal, not self._strayed()
        goal = "The sheet does not hold this problem yet."
        if ready:
            size = outcome.printed(var.name, var.unit) if var.name in outcome.variables else "not known for this design"
            value = f"<span data-live>{escape(size)}</span>"
            goal = f"{html.badge(summary.overall(outcome))} {escape(var.meaning)}: <b>{value}</b>"
        question = prose_html(f"**Design.** {self._question}")
        bars = html.bars_html(outcome) if ready else ""
        return self.frames.changed({"question": question, "goal": goal, "bars": bars, "said": _said(marked)})

    def still(self, outcome: Outcome) -> Shown:
        """The question."""
        return Shown(f"**Design.** {self._question}", self._question)
