"""What became of each of a job's defaults, and of each column of a schedule."""

from dataclasses import dataclass, field

from ..core.outcome import Outcome
from ..render import summary

_MOST_NUMBERS = 12  # More calculations than this are counted, and not listed.


@dataclass
class _Usage:
    """The use of one default or one column. The lists hold the numbers of the calculations that it reached."""

    meaning: str
    value: str = ""
    used: list[str] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)

    def add(self, number: str, is_read: bool) -> None:
        (self.used if is_read else self.unused).append(number)


@dataclass
class Account:
    """A record of which calculations used each default and each column.

    It is given each calculation in turn, so that a long schedule need not be kept.
    """

    count: int = 0
    _defaults: dict[str, _Usage] = field(default_factory=dict)
    _columns: dict[tuple[str, str], _Usage] = field(default_factory=dict)

    def add(self, number: str, outcome: Outcome) -> None:
        """Note what the calculation with this number took from the job's defaults and from its row."""
        self.count += 1
        for name, entry in outcome.entries.items():
            if not entry.given or (declared := outcome.calculation.inputs.get(name)) is None:
                continue
            if entry.shared:
                if name not in self._defaults:
                    self._defaults[name] = _Usage(declared.meaning, summary.as_given(declared, entry))
                self._defaults[name].add(number, outcome.plan.reads(name))
            elif entry.place:
                line = self._columns.setdefault((entry.place, name), _Usage(declared.meaning))
                line.add(number, outcome.plan.reads(name))

    def default_rows(self) -> list[tuple[str, str, str, str]]:
        """Make a row for each default: its meaning, its value, who used it, and on whom it has no bearing."""
        return [(line.meaning, line.value, *self._users(line)) for line in self._defaults.values()]

    def column_rows(self) -> list[tuple[str, str, str, str]]:
        """Make a row for each column: its heading, the input that it was read as, who used it, and who did not."""
        return [(heading, line.meaning, *self._users(line)) for (heading, _), line in self._columns.items()]

    def _users(self, line: _Usage) -> tuple[str, str]:
        """Name the calculations that used a value, and then those that did not."""
        return self._named(line.used) or "None", self._named(line.unused)

    def _named(self, numbers: list[str]) -> str:
        """Name some calculations by their numbers, or count them if they are many."""
        if len(numbers) == self.count > 1:
            return f"All {self.count:,}"
        if len(numbers) > _MOST_NUMBERS:
            return f"{len(numbers):,} calculations"
        return f"No. {', '.join(numbers)}" if numbers else ""
