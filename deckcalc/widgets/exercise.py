"""Exercises that mark themselves from the sheet's state: a value to find, and a design to make."""

from collections.abc import Iterable, Mapping
from html import escape
from typing import Any

from ..core.errors import InputError
from ..core.outcome import Outcome
from ..render import html, summary
from ..render.chains import leading_to
from ..render.markdown import escaped
from ..render.mathml import symbol_mathml
from ..render.prose import prose_html
from ..render.shown import Shown
from ..teaching.brief import Brief
from ..teaching.marking import Mark, mark
from .piece import CONTROLS, LEFT, Home, Piece, names_of

_SAID = '<p role="status" data-part="said"></p>'


def _said(marked: Mark | None) -> str:
    return "" if marked is None else f"{html.badge('OK' if marked.right else 'NOT OK')} {escape(marked.message)}"


class Exercise(Piece):
    """A value to find by hand. `check(answer)` marks an answer from Python."""

    kind = "exercise"
    page = (
        '<div data-part="question"></div><p><label>Your answer, with its unit '
        '<input type="text" autocomplete="off" data-answer></label> '
        '<button type="button" data-act="check">Check</button> '
        f'<button type="button" data-act="reveal">Show the working</button></p>{_SAID}<div data-part="worked"></div>'
    )

    def __init__(self, home: Home, find: str, known: str | Iterable[str], fixed: Mapping[str, Any]) -> None:
        self.prepare(home, (), fixed)
        self._find, self._known = find, names_of(known)
        for name in (find, *self._known):
            self.opening.variable(name)  # refuses an unknown name
        self._marked: tuple[int, Mark] | None = None  # with the state that it was marked in
        self._revealed = False
        self.join()

    def _given(self, outcome: Outcome) -> list[summary.ValueRow]:
        starts = leading_to(outcome.program, [outcome.variable(self._find).name], self._known).starts
        rows = [*summary.input_rows(outcome), *summary.given_rows(outcome), *summary.rows_of(outcome, self._known)]
        # A choice leaves no symbol in a formula, so the main ones are always stated.
        chosen = {*self.fixed, *self.calculation.main, "method"} - {"deck"}
        return [row for row in rows if row.name in starts or (row.name in chosen and not row.symbol)]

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
        free = dict(inputs) if isinstance(inputs, Mapping) else dict.fromkeys(names_of(inputs))
        self.prepare(home, free, {})
        least, most = goals
        if not free or (least is None) == (most is None):
            raise InputError('Name the inputs that may change, and one result, as in least="W_dd" or most="span".')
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
        var, ready = self.brief.goal, not self._strayed() and self.brief.goal.name in outcome.variables
        goal = "The sheet does not hold this problem yet."
        if ready:
            value = f"<span data-live>{escape(outcome.printed(var.name, var.unit))}</span>"
            goal = f"{html.badge(summary.overall(outcome))} {escape(var.meaning)}: <b>{value}</b>"
        question = prose_html(f"**Design.** {self._question}")
        bars = html.bars_html(outcome) if ready else ""
        return self.frames.changed({"question": question, "goal": goal, "bars": bars, "said": _said(marked)})

    def still(self, outcome: Outcome) -> Shown:
        """The question."""
        return Shown(f"**Design.** {self._question}", self._question)
