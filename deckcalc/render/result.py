"""A result that shows itself as a hand calculation."""

from ..core.errors import InputError, quoted, suggest
from ..core.outcome import Outcome
from . import markdown, summary
from .blocks import blocks


class Shown:
    """Markdown for a notebook, with plain text for anywhere else."""

    def __init__(self, text: str, plain: str) -> None:
        self._text = text
        self._plain = plain

    def __repr__(self) -> str:
        return self._plain

    def _repr_markdown_(self) -> str:
        return self._text


class Result(Outcome):
    """One worked case. `result["S_n"]` is a pint quantity; a notebook shows every step."""

    def __repr__(self) -> str:
        return f"{self._calculation.title}: {summary.plain_text(self)}"

    def _repr_markdown_(self) -> str:
        return markdown.to_markdown(self)

    def summary(self) -> Shown:
        """The verdict, checks and sketches, without the steps."""
        return Shown(markdown.to_markdown(self, steps=False), repr(self))

    def steps(self, *names: str) -> Shown:
        """Only the steps that give these results, and the checks with these names."""
        by_name = {block.name: block for block in blocks(self) if block.name}
        for name in names:
            if name not in by_name:
                raise InputError(f"{quoted(name)} is not a step. {suggest(name, by_name)}")
        text = "\n\n".join(markdown.block_markdown(by_name[name]) for name in names)
        return Shown(text, "\n".join(f"{n} = {self[n]}" for n in names if n in self.keys()))
