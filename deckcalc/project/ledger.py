"""What one table of a schedule left unread, and the notices that say so."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field

from ..core.calculation import Calculation
from ..errors import quoted
from .columns import Columns
from .foreign import BARE_BEAM, UNIT_AFTER_INPUT, how_to_ignore, how_to_place
from .grid import Row, listed
from .headings import Reading, member_of
from .layout import row_text
from .prose import holds_a_load, is_wordy, shapes_in
from .strays import shown
from .unplaced import is_bare, nearest_input, suggestion

_MOST_ROWS_QUOTED = 5
_MOST_REMARKS_QUOTED = 20
Readings = Mapping[Calculation, Mapping[int, Reading]]


@dataclass
class Unread:
    """The rows of one type on which a column could bear and is not read, with the first cell and any reason."""

    cell: str
    reason: str
    rows: list[int] = field(default_factory=list)


class Ledger:
    """It is filled in as the rows are read. A column goes by its index, and a row by its number."""

    def __init__(self, columns: Columns, skipped: Mapping[str, list[Row]]) -> None:
        self.columns = columns
        self.unread: dict[tuple[int, Calculation], Unread] = {}  # these make their rows not OK
        self.passed: set[int] = set()  # columns with cells that have no bearing
        self.lacking: dict[tuple[int, str, Calculation], list[int]] = defaultdict(list)  # inputs of other types
        self.formats: dict[int, str] = {}  # words of a number format that are no unit
        self.skipped = skipped  # rows, by the reason
        self.bare: list[int] = []  # rows that give a member no studs
        self.titled: dict[str, list[int]] = defaultdict(list)  # rows of beams, by the title that calls them girders

    def notices(self, readings: Readings, defaults: Collection[str]) -> list[str]:
        """Every notice, with those that make a row not OK first. `defaults` names the inputs that the job gives."""
        found = (*self._of_unread(), *self._of_columns(readings), *self._of_rows(), *self._of_spans(readings, defaults))
        return [notice.strip() for notice in found]

    def _of_unread(self) -> Iterator[str]:
        columns = self.columns
        for (index, calculation), unread in self.unread.items():
            why = unread.reason or suggestion(columns.wording(index), unread.cell, calculation)
            unit = UNIT_AFTER_INPUT if is_bare(unread.cell) else ""
            yield (
                f"Could not place {columns.place(index)}, so {calculation.name} is not OK in {listed(unread.rows)}. "
                f"{self._remarks(index, set(unread.rows))}{why} {how_to_place(columns.headings[index])} {unit}"
            )
        if self.bare:
            yield f"A member with no studs is not OK, in {listed(self.bare)}. {BARE_BEAM}"
        for title, rows in self.titled.items():
            yield (
                f"The title {quoted(title)} is of girders, so composite-beam is not OK in {listed(rows)}. Name the "
                f"girders' type, as in --type composite-girder, or give each row its own in a column “type”. "
                f"If they are loaded as beams are, the title has no bearing. {how_to_ignore('title')}"
            )

    def _remarks(self, index: int, rows: Collection[int] | None = None) -> str:
        """The remarks in a column that hold a load or a shape, word for word, on these rows or on all."""
        first: dict[str, int] = {}
        for row in self.columns.grid.rows:
            if index in row.cells and (rows is None or row.number in rows):
                first.setdefault(shown(row.cells[index]), row.number)
        said = [
            f"Row {number} says “{' '.join(''.join(c if c.isprintable() else ' ' for c in text[:300]).split())}”. "
            for text, number in first.items()
            if (is_wordy(text) or text[:1].isalpha()) and " " in text and (holds_a_load(text) or shapes_in(text))
        ]
        more = len(said) - _MOST_REMARKS_QUOTED
        return "".join(said[:_MOST_REMARKS_QUOTED]) + (f"There are {more:,} more such remarks. " if more > 0 else "")

    def _of_columns(self, readings: Readings) -> Iterator[str]:
        columns, place = self.columns, self.columns.place
        inputs = [declared for calculation in readings for declared in calculation.inputs.values()]
        for index in sorted(self.passed - {index for index, _ in self.unread}):
            if any(index in read for read in readings.values()):
                yield f"Passed over some cells of {place(index)}: they give nothing to their rows."
            elif heading := columns.wording(index):
                yield f"Passed over {place(index)}: it is not an input. {nearest_input(heading, inputs)}"
            else:
                yield f"Passed over {place(index)}: it has no heading."
        for index in sorted(columns.ignored):
            if any(index in row.cells for row in columns.grid.rows):
                yield f"Passed over {place(index)}, as you asked. {self._remarks(index)}"
        for (index, key, calculation), rows in self.lacking.items():
            yield (
                f"Passed over {place(index)}, in {listed(rows)}: {calculation.name} has no such input as {key}. "
                f"{nearest_input(key, calculation.inputs.values())}"
            )
        for index, words in self.formats.items():
            yield f"Passed over {quoted(words)} in the number format of {place(index)}: it is no unit."

    def _of_rows(self) -> Iterator[str]:
        for reason, rows in self.skipped.items():
            for row in rows[:_MOST_ROWS_QUOTED]:
                yield f"Passed over row {row.number}, {row_text(row)}: {reason}."
            if more := [row.number for row in rows[_MOST_ROWS_QUOTED:]]:
                yield f"Passed over {listed(more)} for the same reason."

    def _of_spans(self, readings: Readings, defaults: Collection[str]) -> Iterator[str]:
        """Say where `span` was read as the beams' spacing, if nothing gives the span of the member itself."""
        for calculation, read in readings.items():
            span = f"{member_of(calculation) or 'beam'}_span"
            given = {*defaults, *(reading.key for reading in read.values())}
            if "beam_shape" not in calculation.inputs or span in given:
                continue
            for index, reading in read.items():
                if reading.key == "span" and self.columns.is_plain_span(index):
                    yield (
                        f"In {calculation.name} rows, {self.columns.place(index)}, is the spacing of the beams. "
                        f"If it is the member's own span, head it {span}."
                    )
