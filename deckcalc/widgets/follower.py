"""Any answer, asked again whenever the sheet changes."""

import base64
from collections.abc import Callable, Iterable, Mapping
from html import escape
from typing import Any

from ..core.outcome import Outcome
from ..errors import InputError, closest, quoted
from ..progress import quietly
from ..render.charts.chart import Chart
from ..render.markdown import escaped
from ..render.prose import prose_html
from ..render.shown import Shown
from ..result import Result
from ..whatif.answers import BayDesign, Design, LoadTable
from .piece import CONTROLS, LEFT, Home, Piece


def _html(answer: Any) -> str:
    if isinstance(answer, Chart | LoadTable | Design | BayDesign):
        return answer.html()
    if hasattr(answer, "_repr_markdown_"):
        return prose_html(answer._repr_markdown_(), trusted=True)
    return f"<p>{escape(str(answer))}</p>"


class Follower(Piece):
    """`Sheet.follow` says what its arguments are."""

    kind = "follow"
    page = f'{CONTROLS}<div class="dc-answer" data-part="answer"></div>{LEFT}'
    slow = True

    def __init__(
        self, home: Home, ask: Callable[[Result], Any], inputs: str | Iterable[str], others: Iterable[str] = ()
    ) -> None:
        for name in others:
            hint = (
                "Did you mean “inputs”?" if closest(name, ["inputs"], 0.75) else "To hold an input, use now.having()."
            )
            raise InputError(f"follow() has no such argument. {hint}", name)
        if not callable(ask):
            raise InputError(f"{quoted(ask)} is not a function. Try follow(lambda now: now.summary()).")
        self.prepare(home, inputs, {})
        self._ask, self._asked = quietly()(ask), self.outcome()
        self._answer = self._ask(Result(self._asked))  # here a mistake is raised, where its author will see it
        self.join()

    def _answers(self, outcome: Outcome) -> list[Any]:
        if outcome is not self._asked:
            try:
                self._answer, self._asked = self._ask(Result(outcome)), outcome
            except InputError:
                raise
            except Exception as error:  # the user's function, whose fault must not stop the other pieces
                raise InputError(f"{type(error).__name__}: {error}") from error
        return list(self._answer) if type(self._answer) in (list, tuple) else [self._answer]

    def parts(self, outcome: Outcome) -> dict[str, Any]:
        """The answer for this case."""
        return self.frames.changed({"answer": "".join(map(_html, self._answers(outcome)))})

    def act(self, request: Mapping[str, Any]) -> None:
        """Put the design behind a table's entry on the sheet."""
        table = next(each for each in self._answers(self._asked) if isinstance(each, LoadTable | Design | BayDesign))
        self.state.put(table.behind(*map(int, request["cell"].split())).entries)

    def still(self, outcome: Outcome) -> Shown:
        """The answer, as a notebook would show it."""
        answers = self._answers(outcome)
        texts = [getattr(each, "_repr_markdown_", lambda each=each: escaped(str(each)))() for each in answers]
        return Shown("\n\n".join(filter(None, texts)), "\n".join(map(str, answers)))

    def _repr_mimebundle_(self, **kwargs: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = super()._repr_mimebundle_(**kwargs)
        charts = [each for each in self._answers(self.outcome()) if isinstance(each, Chart)]
        if charts:  # a viewer shows one form only, and a chart's pixels are not for nbval to compare
            del data["text/markdown"]
            data["image/png"] = base64.b64encode(charts[0]._repr_png_()).decode()
        return data, metadata
