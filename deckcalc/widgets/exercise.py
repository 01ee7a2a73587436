"""An exercise that marks itself."""

from html import escape
from pathlib import Path
from typing import Any

import anywidget
import traitlets

from ..core.outcome import Outcome
from ..render import html, summary
from ..render.html import widget_styles
from ..render.markdown import escaped
from ..teaching.marking import Mark, mark, working

_HERE = Path(__file__).parent


class Exercise(anywidget.AnyWidget):
    """`check(answer)` marks an answer from Python."""

    _esm = (_HERE / "exercise.js").read_text(encoding="utf-8")
    _css = widget_styles()
    question = traitlets.Unicode().tag(sync=True)

    def __init__(self, result: Outcome, find: str) -> None:
        result.variable(find)  # refuses an unknown name
        self._result, self._find, self._steps = result, find, working(result, find)
        used = {find} | {var.name for step in self._steps for var in step.expr.variables()}
        rows = [*summary.input_rows(result), *summary.given_rows(result)]
        self._given = [row._replace(remark="") for row in rows if row.name in used]
        self._asked = f"{result.calculation.title}. Find: {result.plan.variables[find].meaning}."
        super().__init__(
            question=f"<p><b>Exercise.</b> {escape(self._asked)}</p>{html.values_html('Given', self._given)}"
        )
        self.on_msg(self._receive)

    def check(self, answer: str) -> Mark:
        """Whether it is `right`, with a `message` on the likely slip."""
        return mark(self._result, self._find, str(answer))

    def _receive(self, _: object, message: dict[str, Any], buffers: list[Any]) -> None:
        if "answer" in message:
            right, said = self.check(message["answer"])
            self.send({"said": f"{html.badge('OK' if right else 'NOT OK')} {escape(said)}"})
        else:
            self.send({"worked": html.steps_html(self._result, self._steps)})

    def __repr__(self) -> str:
        given = "; ".join(f"{row.meaning} {row.value}" for row in self._given)
        return f"{self._asked} Given: {given}."

    def _repr_mimebundle_(self, **kwargs: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        return data | {"text/plain": repr(self), "text/markdown": f"**Exercise.** {escaped(repr(self))}"}, metadata
