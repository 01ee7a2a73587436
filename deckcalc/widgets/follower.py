"""Any answer, asked again whenever the sheet changes."""

import base64
from collections.abc import Callable, Iterable
from html import escape
from typing import Protocol, runtime_checkable

from ..core.outcome import Outcome
from ..errors import InputError, closest, quoted
from ..progress import quietly
from ..render.charts.chart import Chart
from ..render.markdown import escaped
from ..render.prose import prose_html
from ..render.shown import Shown
from ..result import Result
from .messages import MimeBundle, Patch, PieceAction
from .piece import CONTROLS, LEFT, Home, Piece


@runtime_checkable
class _ClickableTable(Protocol):
    """A load table or a search's table, which has a design behind each of its buttons."""

    def html(self) -> str: ...

    def behind(self, row: int, column: int) -> Outcome: ...


def _markdown(answer: object) -> str | None:
    """Show any answer as Markdown. One that a notebook shows only as a picture may give None."""
    if hasattr(answer, "_repr_markdown_"):
        text: str | None = answer._repr_markdown_()
        return text
    return escaped(str(answer))


def _html(answer: object) -> str:
    """Show any answer as HTML."""
    if isinstance(answer, Chart | _ClickableTable):
        return answer.html()
    if hasattr(answer, "_repr_markdown_"):
        return prose_html(answer._repr_markdown_(), trusted=True)
    return f"<p>{escape(str(answer))}</p>"


class Follower(Piece):
    """A piece that shows what a function gives for the sheet's result. `Sheet.follow` explains its arguments."""

    kind = "follow"
    page = f'{CONTROLS}<div class="dc-answer" data-part="answer"></div>{LEFT}'
    slow = True

    def __init__(
        self, home: Home, ask: Callable[[Result], object], inputs: str | Iterable[str], others: Iterable[str] = ()
    ) -> None:
        if (name := next(iter(others), None)) is not None:
            hint = (
                "Did you mean “inputs”?" if closest(name, ["inputs"], 0.75) else "To hold an input, use now.having()."
            )
            raise InputError(f"follow() has no such argument. {hint}", name)
        if not callable(ask):
            raise InputError(f"{quoted(ask)} is not a function. Try follow(lambda now: now.summary()).")
        self.prepare(home, inputs, {})
        self._ask = quietly()(ask)
        self._asked = self.outcome()
        self._answer = self._ask(Result(self._asked))  # A mistake is raised here, where its author will see it.
        self.join()

    def _answers(self, outcome: Outcome) -> list[object]:
        """List what the function gives for this case. It is called again only if the case has changed."""
        if outcome is not self._asked:
            try:
                self._answer = self._ask(Result(outcome))
            except InputError:
                raise
            except Exception as error:  # A fault in the user's function must not stop the other pieces.
                raise InputError(f"{type(error).__name__}: {error}") from error
            self._asked = outcome
        answer = self._answer
        if type(answer) is list or type(answer) is tuple:  # A named tuple is one answer.
            return list(answer)
        return [answer]

    def parts(self, outcome: Outcome) -> Patch:
        """Show the answer for this case."""
        return self.frames.changed({"answer": "".join(map(_html, self._answers(outcome)))})

    def act(self, request: PieceAction) -> None:
        """Put the design behind a table's entry on the sheet."""
        table = next(each for each in self._answers(self._asked) if isinstance(each, _ClickableTable))
        self.state.put(table.behind(*map(int, request["cell"].split())).entries)

    def still(self, outcome: Outcome) -> Shown:
        """Show the answer as a notebook would."""
        answers = self._answers(outcome)
        texts = [_markdown(answer) for answer in answers]
        return Shown("\n\n".join(filter(None, texts)), "\n".join(map(str, answers)))

    def _repr_mimebundle_(self, **kwargs: dict[str, object]) -> MimeBundle:
        """Give a notebook the widget and its still form, which is a picture if any answer is a chart."""
        data, metadata = super()._repr_mimebundle_(**kwargs)
        charts = [each for each in self._answers(self.outcome()) if isinstance(each, Chart)]
        if charts:  # A viewer shows one form only, and a chart's pixels are not for nbval to compare.
            del data["text/markdown"]
            data["image/png"] = base64.b64encode(charts[0]._repr_png_()).decode()
        return data, metadata
