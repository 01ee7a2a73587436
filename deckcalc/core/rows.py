"""A choice of one row of a table. Its values are data, so one plan serves every row."""

from dataclasses import dataclass
from functools import cached_property

from .inputs import Choice, Entry


@dataclass(frozen=True, eq=False)
class RowChoice(Choice):
    """A choice whose value is the place of its row among the options."""

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The options, in the table's order."""
        return tuple(self.options)

    def _read(self, given: object) -> Entry:
        entry = super()._read(given)
        return entry._replace(value=float(self.names.index(entry.value)))

    def label(self, value: object) -> str:
        """Return the label of a row, from its place or its name."""
        return super().label(self.names[int(value)] if isinstance(value, float) else value)
