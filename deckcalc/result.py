"""A worked case as its user sees it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

from .cautions import warnings_of
from .core.outcome import Outcome
from .core.plan import Comparison
from .core.verdicts import passes, verdict
from .errors import InputError, quoted, suggest
from .quantities.figures import ratio_figure
from .quantities.quantity import Quantity
from .quantities.units import System
from .render import markdown
from .render.blocks import blocks
from .render.shown import Shown
from .render.summary import plain_text


@dataclass(frozen=True, repr=False)
class Check:
    """A demand set against a capacity.

    If the check lacks its data, `ratio` is None and `ok` is False. `limit` is True for a limit of the method,
    and `sample` is True if the demand is itself a sample.
    """

    name: str
    demand: Quantity | None
    capacity: Quantity | None
    ratio: float | None
    ok: bool
    clause: str
    limit: bool
    sample: bool = False

    @property
    def verdict(self) -> str:
        """The verdict in words: OK, NOT OK or not checked."""
        return verdict(self.ratio)

    def __repr__(self) -> str:
        ratio = "" if self.ratio is None else f"ratio {ratio_figure(self.ratio, self.ok)}, "
        return f"{self.name}: {ratio}{self.verdict} ({self.clause})"


class Result:
    """One worked case. `result["S_n"]` is a pint quantity; a notebook shows every step."""

    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome

    @property
    def type(self) -> str:
        """The name of its type of calculation."""
        return self._outcome.calculation.name

    @property
    def units(self) -> System:
        """The system of units that it is shown in: US or SI."""
        return self._outcome.units

    @property
    def ok(self) -> bool:
        """Whether every check was made and passed."""
        return self._outcome.ok

    @cached_property
    def checks(self) -> list[Check]:
        """The checks and the limits of the method, in the sheet's order."""
        return [self._check(item) for item in self._outcome.ratios]

    @property
    def governing(self) -> Check | None:
        """The worst check. A limit of the method, or a sample's check, governs only when it fails."""
        item = self._outcome.governing
        return None if item is None else self._check(item)

    def _check(self, item: Comparison) -> Check:
        """Turn one of the plan's comparisons into the `Check` that a user sees."""
        outcome = self._outcome
        ratio = outcome.ratios[item]
        return Check(
            name=item.name,
            demand=None if item.lacks else outcome.quantity(item.demand),
            capacity=None if item.lacks else outcome.quantity(item.capacity),
            ratio=ratio,
            ok=passes(ratio),
            clause=item.reference.text,
            limit=item.limit,
            sample=outcome.is_sample(item),
        )

    @property
    def warnings(self) -> list[str]:
        """What the reader must know before relying on the result."""
        return warnings_of(self._outcome)

    @property
    def findings(self) -> list[str]:
        """Conclusions in words, such as a fastener pattern."""
        return self._outcome.findings

    @property
    def assumptions(self) -> list[str]:
        """The design basis."""
        return self._outcome.assumptions

    @property
    def not_covered(self) -> list[str]:
        """The subjects that an OK says nothing about."""
        return self._outcome.not_covered

    @property
    def samples(self) -> list[str]:
        """The names of the inputs for which somebody else's value stands in."""
        return list(self._outcome.samples)

    @property
    def inputs(self) -> dict[str, str]:
        """The inputs that this case uses, as they were typed."""
        return self._outcome.inputs

    @property
    def defaults(self) -> list[str]:
        """The names of the inputs that were left to a built-in default."""
        return self._outcome.defaults

    def keys(self) -> list[str]:
        """List the names of the inputs and results that can be looked up."""
        return list(self._outcome.variables)

    def __iter__(self) -> Iterator[str]:
        return iter(self._outcome.variables)

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and name in self._outcome.variables

    def __getitem__(self, name: str) -> Quantity:
        return self._outcome.quantity(self._outcome.variable(name))

    def having(self, **inputs: object) -> "Result":
        """Work the same case again, with these inputs changed."""
        old = self._outcome
        entries = {**old.entries, **old.calculation.entries(inputs)}
        return Result(Outcome(old.calculation, entries, old.units))

    def summary(self) -> Shown:
        """Show the verdict, the checks and the sketches, without the steps."""
        return Shown(markdown.to_markdown(self._outcome, steps=False), repr(self))

    def steps(self, *names: str) -> Shown:
        """Show only the steps that give these results, and the checks that have these names."""
        named = [block for block in blocks(self._outcome) if block.name]
        known = dict.fromkeys(block.name for block in named)
        for name in names:
            if name not in known:
                raise InputError(f"{quoted(name)} is not a step. {suggest(name, known)}")
        text = "\n\n".join(markdown.block_markdown(block) for name in names for block in named if block.name == name)
        return Shown(text, "\n".join(f"{name} = {self[name]}" for name in names if name in self))

    def __repr__(self) -> str:
        return f"{self._outcome.calculation.title}: {plain_text(self._outcome)}"

    def _repr_markdown_(self) -> str:
        return markdown.to_markdown(self._outcome)


class HasResult(Protocol):
    """Anything that holds a result, as a live sheet does."""

    @property
    def result(self) -> Result: ...


def outcome_of(subject: object) -> Outcome:
    """Get the worked case behind a result or a sheet, or raise an `InputError` if `subject` is neither."""
    result = getattr(subject, "result", subject)
    if not isinstance(result, Result):
        raise InputError(f"{quoted(subject)} is not a result or a sheet.")
    return result._outcome  # noqa: SLF001 - the one way in
