"""A choice of one row of a table. Its values are data, so one plan serves every row."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from .inputs import Choice, Entry


@dataclass(frozen=True, eq=False)
class RowChoice(Choice):
    """An entry's value is its row's place among the options."""

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The options, in the table's order."""
        return tuple(self.options)

    def _read(self, given: object) -> Entry:
        entry = super()._read(given)
        return entry._replace(value=float(self.names.index(entry.value)))

    def label(self, value: Any) -> str:
        """A row's name."""
        return super().label(self.names[int(value)] if isinstance(value, float) else value)
