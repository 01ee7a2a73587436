"""A project in memory, whatever file it came from."""

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Protocol, TypeVar

from ..catalog.decks import Deck
from ..cautions import warnings_of
from ..core.calculation import Calculation
from ..core.inputs import Entry
from ..core.outcome import Outcome
from ..core.verdicts import passes, verdict
from ..errors import InputError
from ..quantities.units import System, factor, in_system
from .foreign import COLUMN

_MOST_REPORTED = 1000
LEFT_OUT = "left_out"  # the key under which a project file keeps the names of foreign loads
UNREAD = "unread_columns"  # and that under which it keeps the cells of a schedule that name no input
Item = TypeVar("Item")


class Watch(Protocol):
    """Passes on the items of a long job, given their count and `what` is done to them, and may show progress."""

    def __call__(self, items: Iterable[Item], total: int, what: str, /) -> Iterable[Item]: ...


def unwatched(items: Iterable[Item], total: int, what: str) -> Iterable[Item]:
    """Pass on the items, and show no progress."""
    return items


@dataclass
class Case:
    """One named calculation. `where` says where in its file it stands.

    `insisted` names the inputs that the file gave for it, which are written back even if they are unused.
    An `unnamed` calculation has a name that only tells its place, such as "Row 2".
    """

    name: str
    calculation: Calculation
    entries: Mapping[str, Entry]
    units: System
    insisted: tuple[str, ...] = ()
    where: str = ""
    unnamed: bool = field(default=False, compare=False)

    @property
    def foreign(self) -> list[str]:
        """The loads that were given for it, and that its type lacks."""
        return [name for name in self.entries if name not in self.calculation.inputs and not name.startswith(COLUMN)]

    @property
    def unread(self) -> dict[str, str]:
        """The cells of its schedule's row that could bear on it and are not read, by their headings."""
        return {
            name.removeprefix(COLUMN): entry.text for name, entry in self.entries.items() if name.startswith(COLUMN)
        }

    def outcome(self, strict: bool = False) -> Outcome:
        """Work it out. If `strict`, it is not OK while it rests on a sample."""
        return Outcome(self.calculation, self.entries, self.units, strict=strict)


@dataclass
class Project:
    """The calculations of one file. `block` is its title block, and `notices` tell what was passed over.

    A project file also has `defaults`, as it writes them, its own `decks`, and perhaps `units`.
    Its `columns` say what the headings of the job's schedules mean.
    One that came out of a `pdf` keeps that file's contents and name.
    """

    cases: list[Case]
    block: dict[str, str] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    folder: Path = Path()
    schedule: bool = False
    strict: bool = False
    defaults: Mapping[str, object] = field(default_factory=dict)
    decks: Mapping[str, Deck] = field(default_factory=dict)
    units: System | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    pdf: tuple[bytes, str] | None = field(default=None, repr=False, compare=False)

    def outcomes(self) -> Iterator[tuple[Case, Outcome]]:
        """Work out each calculation in turn."""
        for case in self.cases:
            yield case, case.outcome(self.strict)


@contextmanager
def collecting_errors(problems: list[str], where: str) -> Iterator[None]:
    """Add an `InputError` to the list and carry on, so that all mistakes are reported at once."""
    try:
        yield
    except InputError as error:
        problems.append(f"{where}: {error}" if where else str(error))


def raise_problems(problems: Iterable[str]) -> None:
    """Raise one `InputError` for all the mistakes in a file, if there are any."""
    listed = list(dict.fromkeys(problems))
    if len(listed) > _MOST_REPORTED:
        listed[_MOST_REPORTED:] = [f"... and {len(listed) - _MOST_REPORTED:,} more."]
    if listed:
        raise InputError("\n".join(listed))


def _finite(number: float | None) -> float | None:
    return number if number is not None and math.isfinite(number) else None


def as_json(name: str, result: Outcome) -> dict[str, Any]:
    """Describe one calculation as `check --json` prints it. JSON has no infinity, so that is null."""
    values = {}
    for key, var in result.variables.items():
        unit = in_system(var.unit, result.units)
        values[key] = {"value": _finite(result.size(var) / factor(unit)), "unit": unit}
    checks = [
        {
            "name": check.name,
            "ratio": _finite(ratio),
            "ok": passes(ratio),
            "verdict": verdict(ratio),
            "clause": check.reference.text,
            "limit": check.limit,
            "sample": result.is_sample(check),
        }
        for check, ratio in result.ratios.items()
    ]
    return {
        "name": name,
        "type": result.calculation.name,
        "ok": result.ok,
        "values": values,
        "checks": checks,
        "warnings": warnings_of(result),
        "findings": result.findings,
        "chosen": result.chosen,
        "defaults": result.defaults,
        "samples": result.samples,
        "not_covered": result.not_covered,
        "unused": result.unused,
    }
