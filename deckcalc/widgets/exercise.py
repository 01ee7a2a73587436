"""Exercises that mark themselves from the sheet's state: a value to find, and a design to make."""

import math
from collections.abc import Iterable, Mapping
from html import escape
from typing import NamedTuple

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
from .controls import chooses_deck
from .messages import Patch, PieceAction
from .piece import CONTROLS, LEFT, Home, Piece

_SAID = '<p role="status" data-part="said"></p>'


class _Marking(NamedTuple):
    """A mark, with the stamp of the state in which it was given."""

    mark: Mark
    stamp: int


def _mark_html(marking: _Marking | None, stamp: int) -> str:
    """Show a mark, unless the state has changed since it was given. `stamp` is that of the present state."""
    if marking is None or marking.stamp != stamp:
        return ""
    return f"{html.badge('OK' if marking.mark.right else 'NOT OK')} {escape(marking.mark.message)}"


def _constants(outcome: Outcome, steps: Iterable[Item], find: str) -> list[summary.ValueRow]:
    """List the numbers that a choice or a standard puts in these steps, and that no input shows."""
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

    def __init__(self, home: Home, find: str, known: str | Iterable[str], fixed: Mapping[str, object]) -> None:
        self.prepare(home, (), fixed)
        self._find = find
        self._known = names_of(known, "known")
        self._check_names()
        self._marking: _Marking | None = None
        self._revealed = False
        self.join()

    def _check_names(self) -> None:
        """Refuse a value to find that is given or has no value, and known values that the sheet lacks."""
        find = self._find
        opening = self.opening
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
        """Give the case that the exercise shows now, which must have the value to find."""
        outcome = super().outcome()
        if self._find not in outcome.variables:
            raise InputError(why_absent(outcome, self.opening, [self._find]))
        return outcome

    def _given(self, outcome: Outcome) -> list[summary.ValueRow]:
        """List the values that the reader needs in order to work out the answer."""
        steps, starts = leading_to(outcome.program, [self._find], self._known)
        rows = [*summary.input_rows(outcome), *summary.given_rows(outcome), *summary.rows_of(outcome, self._known)]
        # A choice leaves no symbol in a formula, so the main ones are always stated. A deck's properties speak for it.
        chosen = {
            name
            for name, declared in self.calculation.inputs.items()
            if (name in self.fixed or name in self.calculation.main or declared.always_stated)
            and not chooses_deck(declared)
        }
        stated = {row.name: row for row in rows if row.name in starts or (row.name in chosen and not row.symbol)}
        return [*stated.values(), *_constants(outcome, steps, self._find)]

    def _asked(self, outcome: Outcome) -> str:
        return f"{self.calculation.title}. Find: {outcome.variable(self._find).meaning}."

    @property
    def question(self) -> str:
        """What is asked and what is given, as HTML."""
        outcome = self.outcome()
        values = "".join(
            f"<li>{escape(row.meaning)} <b>{symbol_mathml(row.symbol)}{' = ' if row.symbol else ''}"
            f'<span data-live data-from="{row.name}">{escape(row.value)}</span></b></li>'
            for row in self._given(outcome)
        )
        asked = (
            f"{escape(self._asked(outcome).removesuffix('.'))}, {symbol_mathml(outcome.variable(self._find).symbol)}."
        )
        return f'<p><b>Exercise.</b> {asked}</p><ul class="dc-known">{values}</ul>'

    def check(self, answer: str) -> Mark:
        """Mark an answer, which has its unit. The mark says whether it is `right`, with a `message` on any slip."""
        outcome = self.outcome()
        return mark(outcome, outcome.variable(self._find).name, str(answer))

    def act(self, request: PieceAction) -> None:
        """Mark the answer, or show or hide the working."""
        if request["do"] == "check":
            self._marking = _Marking(self.check(request["answer"]), self.state.stamp)
        else:
            self._revealed = not self._revealed

    def parts(self, outcome: Outcome) -> Patch:
        """Show the question, any working, and the mark, which goes when the question changes."""
        said = _mark_html(self._marking, self.state.stamp)
        steps = leading_to(outcome.program, [outcome.variable(self._find).name], self._known).items
        worked = html.steps_html(outcome, steps) if self._revealed else ""
        return self.frames.changed({"question": self.question, "said": said, "worked": worked})

    def still(self, outcome: Outcome) -> Shown:
        """Show the question alone."""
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
        inputs: str | Iterable[str] | Mapping[str, object],
        least: str | None,
        most: str | None,
        given: Mapping[str, object],
    ) -> None:
        free = dict(inputs) if isinstance(inputs, Mapping) else dict.fromkeys(names_of(inputs, "inputs"))
        self.prepare(home, free, {})
        self.check_arguments(given)
        if not free:
            raise InputError('name the inputs that may change, as in inputs=["slab_depth"].', "inputs")
        if (least is None) == (most is None):
            raise InputError('Name one result to make least or most, as in least="W_dd" or most="span".')
        entries = self.calculation.entries(given)
        self._question = question
        self.brief = Brief(self.worked(home.state.start | entries), free, least or most or "", least is not None)
        self.state.borrowed |= self.brief.given.plan.used
        self._marking: _Marking | None = None
        self.join(self.brief.options)

    def start(self) -> None:
        """Put the problem's values on the sheet."""
        self.state.put(self.brief.given.entries)
        self.home.push()

    def _values_missing(self) -> str:
        """Put in words the problem's values that the sheet does not hold."""
        given = self.brief.given.entries
        return self.state.described([name for name in self.state.differing(given) if name not in self.inputs], given)

    def check(self) -> Mark:
        """Mark the sheet's design. The mark says whether it is `right`, with a `message`."""
        self.outcome()  # It raises if the sheet holds another type.
        if missing := self._values_missing():
            return Mark(False, f"The sheet does not hold this problem, which has {missing}. Set the problem first.")
        if self.state.errors:
            return Mark(False, "Correct the marked input first.")
        return self.brief.mark(self.state.outcome)

    def act(self, request: PieceAction) -> None:
        """Set the problem, or mark the design."""
        self.outcome()  # It raises if the sheet holds another type.
        if request["do"] == "start":
            self.state.put(self.brief.given.entries)
        else:
            self._marking = _Marking(self.check(), self.state.stamp)

    def parts(self, outcome: Outcome) -> Patch:
        """Show the question and the mark. The ratios are shown only once the sheet holds this problem."""
        said = _mark_html(self._marking, self.state.stamp)
        var = self.brief.goal
        ready = not self._values_missing()
        goal = "The sheet does not hold this problem yet."
        if ready:
            size = outcome.printed(var.name, var.unit) if var.name in outcome.variables else "not known for this design"
            value = f"<span data-live>{escape(size)}</span>"
            goal = f"{html.badge(summary.overall(outcome))} {escape(var.meaning)}: <b>{value}</b>"
        question = prose_html(f"**Design.** {self._question}")
        bars = html.bars_html(outcome) if ready else ""
        return self.frames.changed({"question": question, "goal": goal, "bars": bars, "said": said})

    def still(self, outcome: Outcome) -> Shown:
        """Show the question alone."""
        return Shown(f"**Design.** {self._question}", self._question)
