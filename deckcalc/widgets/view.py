"""A view: a few steps of a sheet, with their controls and a picture."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from html import escape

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
from .messages import Patch
from .piece import CONTROLS, LEFT, Home, Piece

_MOST_CONTROLS = 3  # A view that names no inputs gets at most this many.
_TABLE = "table"


@lru_cache(maxsize=1024)
def _places(plan: Plan, names: tuple[str, ...]) -> list[int]:
    """Find where the items with these names stand in a plan.

    The name "table" means the first table that follows the step named before it.
    """
    named = [names_for(item) for item in plan.items]
    if _TABLE in names:
        before = _places(plan, names[: names.index(_TABLE)])
        start = before[-1] if before else 0
        tables = [place for place, item in enumerate(plan.items) if isinstance(item, Table) and place >= start]
        if tables:
            named[tables[0]] = [_TABLE]
    return list(dict.fromkeys(place for name in names for place, each in enumerate(named) if name in each))


class View(Piece):
    """A piece that shows a few steps, with controls and a picture. `Sheet.view` explains its arguments."""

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
        fixed: Mapping[str, object],
    ) -> None:
        self.prepare(home, inputs or (), fixed)
        self.steps = tuple(steps)
        self.sketch = sketch
        if not isinstance(chart or (), Iterable):
            raise InputError('name the input to plot against, as in chart="span".', "chart")
        self.chart = tuple(names_of(chart or (), "chart"))
        self._check_names()
        if inputs is None:
            self.inputs = self._likely_inputs()
        if not steps:
            self.kind = "view dc-poster"
        elif sketch or chart:
            self.kind = "view"
        else:
            self.kind = "view dc-bare"
        self.join()

    def _plans(self) -> Iterator[Plan]:
        """Give the plans that the view's controls can lead to. A step need only be in one of them."""
        yield self.opening.plan
        yield self.outcome().plan
        for declared in map(self.calculation.input, self.inputs):
            if not isinstance(declared, Choice):
                continue
            for option in declared.options:
                yield self.calculation.program({**self.opening.entries, declared.name: declared.read(option)}).plan

    def _check_names(self) -> None:
        """Refuse a view that names nothing, or that names something which the sheet cannot show."""
        if not (self.steps or self.sketch or self.chart):
            raise InputError('Name a step, a check or a picture, as in view("M_u", "Positive moment").')
        charted = [name for name in self.chart[1:] if name not in self.opening.plan.variables]
        for name in (*self.steps, *charted):
            self._check_step(name)
        if self.sketch is not None:
            self._check_sketch(self.sketch)
        if self.chart:
            self._complete_chart()

    def _check_step(self, name: object) -> None:
        """Refuse what is not the name of a step or a check."""
        if not isinstance(name, str):
            raise InputError(f'{quoted(name)} is not a name. Give each step on its own, as in view("M_u", "V_u").')
        if any(_places(plan, (name,)) for plan in self._plans()):
            return
        if name in self.calculation.inputs:
            raise InputError(f'{quoted(name)} is an input, not a step. Give it as inputs=["{name}"].')
        known = [each for item in self.opening.plan.items for each in names_for(item) if not each.startswith("_")]
        raise InputError(f"{quoted(name)} is not a step or a check. {hint(name, self.opening, known)}")

    def _check_sketch(self, name: object) -> None:
        """Refuse what is not the name of one of the sheet's sketches, or of a teaching picture."""
        if not isinstance(name, str):
            raise InputError('name one picture, as in sketch="section".', "sketch")
        own = (sketch.kind for plan in self._plans() for sketch in plan.of(Sketch))
        if name not in PICTURES and name not in own:
            known = [*(sketch.kind for sketch in self.opening.plan.of(Sketch)), *PICTURES]
            raise InputError(f"{quoted(name)} is not a picture. {suggest(name, known)}", "sketch")

    def _complete_chart(self) -> None:
        """Choose a chart's lines if it names only its input, and refuse a chart that cannot be drawn."""
        varied = self.calculation.input(self.chart[0])
        plan = self.opening.plan
        if not isinstance(varied, Number) or varied.name in self.fixed:
            raise InputError(f"{quoted(varied.name)} is not a number that this view can vary.", "chart")
        if len(self.chart) == 1:
            checks = [name for name in self.steps if name not in plan.variables and _places(plan, (name,))]
            self.chart += tuple(checks[:MOST_LINES]) or self.steps[-1:]
        kinds = {plan.variables[name].dim if name in plan.variables else None for name in self.chart[1:]}
        if len(kinds) != 1 or len(self.chart) > 1 + MOST_LINES:
            raise InputError(f"after its input, name up to {MOST_LINES} checks, or results of one kind.", "chart")

    def _likely_inputs(self) -> list[str]:
        """Choose controls for a view that names none, from the main inputs that its steps rest on."""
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
        """Draw the view's sketch or picture, and its chart. A `live` one has handles for its inputs."""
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
        """Say what fails outside the view. A view that shows no check tells only of a newly broken limit."""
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
        """Say why any of the view's steps are not on the sheet in this case."""
        named = dict.fromkeys(name for name in (*self.steps, *self.chart[1:]) if name != _TABLE)
        steps = (name for name in named if name not in outcome.variables)  # A chart may plot an input.
        return why_absent(outcome, self.opening, steps, self.inputs)

    def _held(self) -> str:
        return f"In this step only. {self.held()}." if self.fixed else ""

    def parts(self, outcome: Outcome) -> Patch:
        """Show the steps, the pictures, and any word of the rest of the sheet."""
        words = {"held": self._held(), "absent": self._absent(outcome), "elsewhere": self._elsewhere(outcome)}
        figures = [html.figure_html(each) for each in self._figures(outcome, live=True)]
        steps = self.frames.steps(outcome, _places(outcome.plan, self.steps))
        parts = {part: escape(text) for part, text in words.items()}
        return {**steps, **self.frames.changed({**parts, "sketches": figures})}

    def still(self, outcome: Outcome) -> Shown:
        """Show the pictures and the steps. The plain text has only their values."""
        shown = self._shown(outcome)
        plain = []
        for item in shown:
            if isinstance(item, Comparison):
                ratio = outcome.ratios[item]
                plain.append(f"{item.name}: {summary.ratio_text(ratio)}, {verdict(ratio)}")
            else:
                plain += [
                    f"{name} = {outcome.printed(name, outcome.plan.variables[name].unit)}" for name in names_for(item)
                ]
        if absent := self._absent(outcome):
            plain.append(absent)
        figures = self._figures(outcome, live=False)
        parts = [
            " ".join(markdown.image(each.text, each.title) for each in figures),
            markdown.escaped(self._held()),
            *map(markdown.block_markdown, blocks(outcome, shown)),
            markdown.escaped(absent),
            markdown.escaped(self._elsewhere(outcome)),
        ]
        return Shown("\n\n".join(filter(None, parts)), "\n".join(plain or [each.title for each in figures]))
