"""Which rows under a header are calculations, and which are comments, totals, notes and titles."""

import re
from collections import defaultdict

from ..core.calculation import Calculation
from ..vocabulary import Member
from .columns import Columns
from .grid import Row
from .headings import Reading
from .layout import is_value, resembles_a_type
from .prose import holds_a_load, is_wordy, member_in_title, speaks_of_loads, starts_a_note
from .strays import Stray, is_numbered_mark, shown, stray_in
from .unplaced import could_bear, is_product

_TOTAL = re.compile(r"(?i)(?:grand |sub[- ]?)?(?:totals?|sum):?")
# A row's first cell may say more, as in "Total, Level 2". Revit ends a group with its count, as in "Level 2: 14".
_FIRST_OF_A_TOTAL = re.compile(r"(?i)(?<![a-z])(?:sub)?totals?(?![a-z])|\S: \d+$")
# These are the reasons for which a row is skipped, as a notice gives them.
_COMMENT = "it is a comment"
_A_TOTAL = "it is a total"
_NOTE = "it is a note"
_TITLE = "it has a title and no inputs"
_NO_CALCULATION = "there is no calculation there"


class SortedRows:
    """The rows of one table. `readings` has each column's input in any type, and `kind` is the type that was named.

    `skipped` has the rows that are no calculations, by the reason, and `strays` those of them that hold a load or
    a shape. By a calculation's row number, `continued` has the rows that may be further lines of it, and
    `titles` has the title above it and the member that this names, if that member carries others.
    """

    def __init__(self, columns: Columns, readings: dict[int, Reading | None], kind: Calculation | None) -> None:
        self._columns = columns
        self._kind = kind
        self._inputs = {index for index, reading in readings.items() if reading}
        self._known = {*columns.own.values(), *self._inputs}
        self.calculations: list[Row] = []
        self.skipped: dict[str, list[Row]] = defaultdict(list)
        self.strays: list[Stray] = []
        self.continued: dict[int, list[Row]] = defaultdict(list)
        self.titles: dict[int, tuple[str, Member]] = {}
        self._title: tuple[str, Member] | None = None
        for title in columns.grid.captions:
            self._take_title(title)
        rows = columns.grid.rows
        for place, row in enumerate(rows):
            if reason := self._why_skipped(row):
                self._skip(row, reason, rows[place + 1 : place + 2])
            else:
                self.calculations.append(row)
                if self._title:
                    self.titles[row.number] = self._title

    def _take_title(self, title: str) -> None:
        """Put the rows that follow under a title, if it names a member."""
        if member := member_in_title(title):
            self._title = (title, member) if member.carries else None

    def _why_skipped(self, row: Row) -> str:
        """Give the reason why a row is no calculation. It is blank for a row that is one."""
        kind = row.cells.get(self._columns.own.get("type", -1), "")
        if resembles_a_type(kind):
            return ""
        index, first = next(iter(row.cells.items()))
        words = first if isinstance(first, str) else ""
        in_first_column = index == min(self._columns.grid.titles)
        if kind == "" and words.startswith("#") and in_first_column:
            is_mark = self._kind and is_numbered_mark(words) and index not in self._inputs
            return "" if is_mark and row.cells.keys() & self._inputs else _COMMENT
        if kind in ("", first) and _is_a_total(row):
            return _A_TOTAL
        if (in_first_column or index in self._known) and self._is_a_note(row, words):
            return _NOTE
        if not row.cells.keys() & self._known:
            return _NO_CALCULATION
        if len(row.cells) > 1 or not words or not self._inputs:
            return ""
        is_input = could_bear("", words) and (kind or index in self._inputs) and not is_wordy(words)
        return "" if is_input else _TITLE

    def _is_a_note(self, row: Row, words: str) -> bool:
        """Say whether a row is a note, which may run on into the next cells at its commas or after a label."""
        first, *others = row.cells
        is_label = len(others) == 1 and speaks_of_loads(words) and not holds_a_load(words)
        if is_label and holds_a_load(f"{words}: {shown(row.cells[others[0]])}"):
            reading = self._columns.reading(others[0]) if others[0] in self._inputs else None
            return not (reading and reading.key.endswith("load"))  # or it is a calculation named for its load
        if any(is_value(row.cells[index]) and index in self._inputs for index in others):
            return False
        is_input = first in self._inputs and not is_wordy(words)
        return starts_a_note(words) or (holds_a_load(words) and not is_input)

    def _skip(self, row: Row, reason: str, following: list[Row]) -> None:
        """Record a row that is no calculation, and any load or shape in it. `following` has the next row, if any."""
        self.skipped[reason].append(row)
        cells = {index: cell for index, cell in row.cells.items() if index not in self._columns.ignored}
        first = shown(next(iter(row.cells.values())))
        if reason in (_TITLE, _NO_CALCULATION) and len(row.cells) == 1:
            self._take_title(first)
        if reason == _NO_CALCULATION and self.calculations:  # it may be a second line, such as another load
            self.continued[self.calculations[-1].number].append(row)
            return
        heads_a_group = reason == _TITLE and any(first in below.cells.values() for below in following)
        if not heads_a_group and (reason != _A_TOTAL or speaks_of_loads(first)):
            searched = row if reason in (_NOTE, _COMMENT) else Row(row.number, cells)
            self.strays += stray_in(f"row {row.number}", [searched])


def _is_a_total(row: Row) -> bool:
    """Say whether a row that names no type is a total. One with a shape after its first cell is a member."""
    first, *others = map(str, row.cells.values())
    if any(map(is_product, others)) or starts_a_note(first):
        return False
    return bool(_FIRST_OF_A_TOTAL.search(first)) or any(map(_TOTAL.fullmatch, (first, *others)))
