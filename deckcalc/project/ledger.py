"""What one table of a schedule left unread, and the notices that say so."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field

from ..core.calculation import Calculation
from ..errors import quoted
from ..vocabulary import VOCABULARY, Absence, Member
from .columns import Columns
from .foreign import how_to_give_a_unit, how_to_ignore, how_to_place
from .grid import Row, rows_in_words
from .headings import Reading
from .layout import row_text
from .prose import holds_a_load, is_wordy, one_line, shapes_in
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


def _is_weighty(text: str) -> bool:
    """Say whether a cell is a remark, and one that holds a load or a shape."""
    is_remark = (is_wordy(text) or text[:1].isalpha()) and " " in text
    return is_remark and (holds_a_load(text) or bool(shapes_in(text)))


class Ledger:
    """The record of what one table leaves unread. A column goes by its index, and a row by its number."""

    def __init__(self, columns: Columns, skipped: Mapping[str, list[Row]]) -> None:
        self.columns = columns
        self.unread: dict[tuple[int, Calculation], Unread] = {}  # these make their rows not OK
        self.passed: set[int] = set()  # columns with cells that have no bearing
        self.lacking: dict[tuple[int, str, Calculation], list[int]] = defaultdict(list)  # inputs of other types
        self.formats: dict[int, str] = {}  # words of a number format that are no unit
        self.skipped = skipped  # rows, by the reason
        self.absent: dict[Absence, list[int]] = defaultdict(list)  # rows whose member lacks a part that it needs
        # These rows stand under a title that calls them another member.
        self.titled: dict[tuple[str, Member], list[int]] = defaultdict(list)

    def notices(self, readings: Readings, defaults: Collection[str]) -> list[str]:
        """List every notice, with those that make a row not OK first. `defaults` names the job's inputs."""
        found = (
            *self._unplaced_notices(),
            *self._column_notices(readings),
            *self._row_notices(),
            *self._spacing_notices(readings, defaults),
        )
        return [notice.strip() for notice in found]

    def _unplaced_notices(self) -> Iterator[str]:
        """Tell of the cells and titles that make their rows not OK."""
        columns = self.columns
        for (index, calculation), unread in self.unread.items():
            why = unread.reason or suggestion(columns.full_heading(index), unread.cell, calculation)
            unit = how_to_give_a_unit() if is_bare(unread.cell) else ""
            yield (
                f"Could not place {columns.place(index)}, so {calculation.name} is not OK in "
                f"{rows_in_words(unread.rows)}. {self._remarks(index, set(unread.rows))}{why} "
                f"{how_to_place(columns.headings[index])} {unit}"
            )
        for absence, rows in self.absent.items():
            yield f"{absence.title} is not OK, in {rows_in_words(rows)}. {absence.advice}"
        for (title, member), rows in self.titled.items():
            assert member.carries is not None
            yield (
                f"The title {quoted(title)} is of {member.name}s, so {member.carries.type_name} is not OK in "
                f"{rows_in_words(rows)}. Name the {member.name}s' type, as in --type {member.type_name}, or give "
                f"each row its own in a column “type”. If they are loaded as {member.carries.name}s are, the title "
                f"has no bearing. {how_to_ignore('title')}"
            )

    def _remarks(self, index: int, rows: Collection[int] | None = None) -> str:
        """Quote the remarks in a column that hold a load or a shape, on these `rows` or on all."""
        first: dict[str, int] = {}
        for row in self.columns.grid.rows:
            if index in row.cells and (rows is None or row.number in rows):
                first.setdefault(shown(row.cells[index]), row.number)
        remarks = [
            f"Row {number} says “{one_line(text[:300])}”. " for text, number in first.items() if _is_weighty(text)
        ]
        said = "".join(remarks[:_MOST_REMARKS_QUOTED])
        more = len(remarks) - _MOST_REMARKS_QUOTED
        return f"{said}There are {more:,} more such remarks. " if more > 0 else said

    def _column_notices(self, readings: Readings) -> Iterator[str]:
        """Tell of the columns that were passed over."""
        columns = self.columns
        place = columns.place
        inputs = [declared for calculation in readings for declared in calculation.inputs.values()]
        for index in sorted(self.passed - {index for index, _ in self.unread}):
            if any(index in read for read in readings.values()):
                yield f"Passed over some cells of {place(index)}: they give nothing to their rows."
            elif heading := columns.full_heading(index):
                yield f"Passed over {place(index)}: it is not an input. {nearest_input(heading, inputs)}"
            else:
                yield f"Passed over {place(index)}: it has no heading."
        for index in sorted(columns.ignored):
            if any(index in row.cells for row in columns.grid.rows):
                yield f"Passed over {place(index)}, as you asked. {self._remarks(index)}"
        for (index, key, calculation), rows in self.lacking.items():
            yield (
                f"Passed over {place(index)}, in {rows_in_words(rows)}: {calculation.name} has no such input as {key}. "
                f"{nearest_input(key, calculation.inputs.values())}"
            )
        for index, words in self.formats.items():
            yield f"Passed over {quoted(words)} in the number format of {place(index)}: it is no unit."

    def _row_notices(self) -> Iterator[str]:
        """Tell of the rows that were passed over."""
        for reason, rows in self.skipped.items():
            for row in rows[:_MOST_ROWS_QUOTED]:
                yield f"Passed over row {row.number}, {row_text(row)}: {reason}."
            if more := [row.number for row in rows[_MOST_ROWS_QUOTED:]]:
                yield f"Passed over {rows_in_words(more)} for the same reason."

    def _spacing_notices(self, readings: Readings, defaults: Collection[str]) -> Iterator[str]:
        """Say where "Span" was read as the members' spacing, if nothing gives the span of the member itself."""
        for calculation, read in readings.items():
            spaced = VOCABULARY.spaced_member_in(calculation)
            if spaced is None:
                continue
            span = (VOCABULARY.member_of(calculation) or spaced).span
            if span in defaults or any(reading.key == span for reading in read.values()):
                continue
            for index, reading in read.items():
                if reading.key == spaced.spacing and self.columns.is_headed(index, spaced.spacing):
                    yield (
                        f"In {calculation.name} rows, {self.columns.place(index)}, is the spacing of the "
                        f"{spaced.name}s. If it is the member's own span, head it {span}."
                    )
