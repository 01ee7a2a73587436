"""A view: a few steps of a sheet, with their controls and a picture."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from html import escape
from typing import Any

from ..core.inputs import Choice, Number
from ..core.outcome import Outcome
from ..core.plan import Comparison, Item, Plan, Sketch, Table
from ..core.verdicts import passes, verdict
from ..errors import InputError, quoted, suggest
from ..render import html, markdown, summary
from ..render.blocks import Block, blocks
from ..render.chains import leading_to
from ..render.charts.trace import MOST_LINES, trace
from ..render.shown import Shown
from ..render.sketches import draw
from ..teaching.absence import names_for, why_absent
from ..teaching.naming import hint, names_of
from ..teaching.pictures import PICTURES, picture
from .piece import CONTROLS, LEFT, Home, Piece

_MOST_CONTROLS = 3  # of a view that names none
_TABLE = "table"


@lru_cache(maxsize=1024)
def _places(plan: Plan, names: tuple[str, ...]) -> list[int]:
    named = [names_for(item) for item in plan.items]
    if _TABLE in names:  # the first that follows the step named before it
        before = _places(plan, names[: names.index(_TABLE)])[-1:] or [0]
        tables = [place for place, item in enumerate(plan.items) if isinstance(item, Table) and place >= before[0]]
        for place in tables[:1]:
            named[place] = [_TABLE]
    return list(dict.fromkeys(place for name in names for place, each in enumerate(named) if name in each))


class View(Piece):
    """`Sheet.view` says what its arguments are."""

    arguments = ("inputs", "sketch", "chart")
    page = (
        f'<div class="dc-side">{CONTROLS}<div class="dc-sketches"></div></div>'
        '<div class="dc-work"><p class="dc-held" data-part="held"></p><div class="dc-steps"></div>'
        '<p class="dc-absent" role="status" data-part="absent"></p>'
        f'<p class="dc-elsewhere" role="status" data-part="elsewhere"></p></div>{LEFT}'
    )

    def __init__(
        self,
        home: Home,
        steps: Sequence[str],
        inputs: str | Iterable[str] | None,
        sketch: str | None,
        chart: str | Sequence[str] | None,
        fixed: Mapping[str, Any],
    ) -> None:
        self.prepare(home, inputs or (), fixed)
        self.steps, self.sketch = tuple(steps), sketch
        if not isinstance(chart or (), Iterable):
            raise InputError('name the input to plot against, as in chart="span".', "chart")
        self.chart = tuple(names_of(chart or (), "chart"))
        self._check_names()
        if inputs is None:
            self.inputs = self._likely_inputs()
        self.kind = "view" + (" dc-poster" if not steps else "" if sketch or chart else " dc-bare")
        self.join()

    def _plans(self) -> Iterator[Plan]:
        """Those that the view can lead to. A step need only be in one of them."""
        yield self.opening.plan
        yield self.outcome().plan
        for declared in map(self.calculation.input, self.inputs):
            for option in declared.options if isinstance(declared, Choice) else ():
                yield self.calculation.program({**self.opening.entries, declared.name: declared.read(option)}).plan

    def _check_names(self) -> None:
        if not (self.steps or self.sketch or self.chart):
            raise InputError('Name a step, a check or a picture, as in view("M_u", "Positive moment").')
        charted = [name for name in self.chart[1:] if name not in self.opening.plan.variables]
        for name in (*self.steps, *charted):
            if not isinstance(name, str):
                raise InputError(f'{quoted(name)} is not a name. Give each step on its own, as in view("M_u", "V_u").')
            if not any(_places(plan, (name,)) for plan in self._plans()):
                known = [each for item in self.opening.plan.items for each in names_for(item) if each[:1] != "_"]
                if name in self.calculation.inputs:
                    raise InputError(f'{quoted(name)} is an input, not a step. Give it as inputs=["{name}"].')
                raise InputError(f"{quoted(name)} is not a step or a check. {hint(name, self.opening, known)}")
        if not isinstance(self.sketch, str | None):
            raise InputError('name one picture, as in sketch="section".', "sketch")
        own = (sketch.kind for plan in self._plans() for sketch in plan.of(Sketch))
        if self.sketch is not None and self.sketch not in PICTURES and self.sketch not in own:
            known = [*(sketch.kind for sketch in self.opening.plan.of(Sketch)), *PICTURES]
            raise InputError(f"{quoted(self.sketch)} is not a picture. {suggest(str(self.sketch), known)}", "sketch")
        if self.chart:
            self._check_chart()

    def _check_chart(self) -> None:
        varied, plan = self.calculation.input(self.chart[0]), self.opening.plan
        if not isinstance(varied, Number) or varied.name in self.fixed:
            raise InputError(f"{quoted(varied.name)} is not a number that this view can vary.", "chart")
        if len(self.chart) == 1:
            checks = [name for name in self.steps if name not in plan.variables and _places(plan, (name,))]
            self.chart += tuple(checks[:MOST_LINES]) or self.steps[-1:]
        kinds = {plan.variables[name].dim if name in plan.variables else None for name in self.chart[1:]}
        if len(kinds) != 1 or len(self.chart) > 1 + MOST_LINES:
            raise InputError(f"after its input, name up to {MOST_LINES} checks, or results of one kind.", "chart")

    def _likely_inputs(self) -> list[str]:
        """The main inputs that the steps rest on."""
        plan = self.opening.plan
        items = [plan.items[place] for place in _places(plan, self.steps)]
        ratios = [item.ratio.name for item in items if isinstance(item, Comparison) and item.ratio is not None]
        starts = leading_to(self.opening.program, [*(n for n in self.steps if n in plan.variables), *ratios]).starts
        found = [*self.chart[:1], *(name for name in self.calculation.main if name in starts)]
        return [name for name in dict.fromkeys(found) if name not in self.fixed][:_MOST_CONTROLS]

    def _shown(self, outcome: Outcome) -> list[Item]:
        items = (outcome.plan.items[place] for place in _places(outcome.plan, self.steps))
        return [item for item in items if outcome.applies(item)]

    def _figures(self, outcome: Outcome, live: bool) -> list[Block]:
        own = [each for each in outcome.plan.of(Sketch) if each.kind == self.sketch and outcome.applies(each)]
        found: list[Block | None] = [Block("sketch", each.title, text=draw(each, outcome, live)) for each in own[:1]]
        if self.sketch in PICTURES and not own:
            found.append(picture(self.sketch, outcome, live))
        if self.chart:
            varied = self.calculation.input(self.chart[0])
            assert isinstance(varied, Number)
            found.append(trace(outcome, varied, self.chart[1:], live))
        return [each for each in found if each is not None]

    def _elsewhere(self, outcome: Outcome) -> str:
        """What fails outside the view. One that shows no check tells only of a newly broken limit."""
        shown = self._shown(outcome)
        failing = [check for check, ratio in outcome.ratios.items() if not passes(ratio) and check not in shown]
        if not any(isinstance(item, Comparison) for item in shown):
            known = {check.name for check, ratio in self.opening.ratios.items() if not passes(ratio)}
            failing = [check for check in failing if check.limit and check.name not in known]
        if not failing:
            return ""
        worst = max(failing, key=lambda check: (check.limit, outcome.claim(check)))
        more = f", and {len(failing) - 1} more" if len(failing) > 1 else ""
        if worst.limit:
            return f"Outside a limit of the method: {worst.name}{more}."
        ratio = outcome.ratios[worst]
        how = "is not checked" if ratio is None else f"fails at {summary.ratio_text(ratio)}"
        return f"Elsewhere on the sheet, “{worst.name}” {how}{more}."

    def _absent(self, outcome: Outcome) -> str:
        named = dict.fromkeys(name for name in (*self.steps, *self.chart[1:]) if name != _TABLE)
        steps = (name for name in named if name not in outcome.variables)  # a chart may plot an input
        return why_absent(outcome, self.opening, steps, self.inputs)

    def _held(self) -> str:
        return f"In this step only. {self.held()}." if self.fixed else ""

    def parts(self, outcome: Outcome) -> dict[str, Any]:
        """Its steps, its pictures, and any word of the rest of the sheet."""
        words = {"held": self._held(), "absent": self._absent(outcome), "elsewhere": self._elsewhere(outcome)}
        figures = [html.figure_html(each) for each in self._figures(outcome, live=True)]
        steps = self.frames.steps(outcome, _places(outcome.plan, self.steps))
        return steps | self.frames.changed({part: escape(text) for part, text in words.items()} | {"sketches": figures})

    def still(self, outcome: Outcome) -> Shown:
        """Its pictures and steps, and in plain text their values."""
        shown, plain = self._shown(outcome), []
        for item in shown:
            if isinstance(item, Comparison):
                ratio = outcome.ratios[item]
                plain.append(f"{item.name}: {summary.ratio_text(ratio)}, {verdict(ratio)}")
            else:
                plain += [f"{n} = {outcome.printed(n, outcome.plan.variables[n].unit)}" for n in names_for(item)]
        plain += filter(None, [self._absent(outcome)])
        figures = self._figures(outcome, live=False)
        parts = [
            " ".join(markdown.image(each.text, each.title) for each in figures),
            markdown.escaped(self._held()),
            *map(markdown.block_markdown, blocks(outcome, shown)),
            markdown.escaped(self._absent(outcome)),
            markdown.escaped(self._elsewhere(outcome)),
        ]
        return Shown("\n\n".join(filter(None, parts)), "\n".join(plain or [each.title for each in figures]))
