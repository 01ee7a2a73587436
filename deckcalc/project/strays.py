"""The parts of a file that belong to no calculation, and yet hold a load or a shape.

Every reader hands what it passes over to `stray_in`. Each stray then keeps the whole schedule from being OK,
until the user says to ignore it.
"""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ..catalog.decks import all_decks
from ..core.inputs import Entry
from ..errors import quoted
from .cells import as_text
from .foreign import IGNORE, OTHER_PARTS, how_to_ignore, unread_cell
from .grid import BadCell, Cell, FormattedNumber, Row
from .model import Case
from .prose import heads_loads, holds_a_load, one_line, shapes_in
from .unplaced import ColumnMap, is_bare, is_nothing

_MOST_NAMED = 5
_LONGEST_LABEL = 100


class Stray(NamedTuple):
    """A load or a shape that is not read.

    `place` is what the user calls it, such as "row 5". It `holds` "a load" or "a shape", in `text`.
    """

    place: str
    holds: str
    text: str

    @property
    def label(self) -> str:
        """Its place with the start of its text, which a calculation keeps as it keeps an unread column's heading."""
        text = one_line(re.sub(r"[()\[\]（）]", " ", self.text[:200]))
        room = _LONGEST_LABEL - len(self.place) - len(" ()")
        if len(text) > room:
            text = text[: room - 3] + "..."
        return f"{self.place} ({text})"


def shown(cell: Cell) -> str:
    """Write a cell as its spreadsheet shows it. One with no value is blank."""
    if isinstance(cell, FormattedNumber):
        return f"{cell.before}{as_text(cell)} {cell.after}".strip()
    return "" if isinstance(cell, BadCell) else as_text(cell)


def stray_in(place: str, rows: Iterable[Row]) -> list[Stray]:
    """Find the first load or shape in some rows that are passed over, as a list of one or none.

    `place` names the rows for the user. A comment, which starts with #, is not searched.
    """
    over: dict[int, str] = {}  # the headings that speak of loads, by column
    for row in rows:
        cells = {index: shown(cell) for index, cell in row.cells.items()}
        text = ", ".join(cells.values())
        if text.startswith("#") and not is_numbered_mark(next(iter(cells.values()))):
            continue
        if shapes_in(text) or any(cell in all_decks() for cell in cells.values()):
            return [Stray(place, "a shape", text)]
        if holds_a_load(text):
            return [Stray(place, "a load", text)]
        for index, cell in cells.items():
            if index in over and is_bare(cell) and not is_nothing(cell):
                return [Stray(place, "a load", f"{over[index]}: {cell}")]
            if heads_loads(cell):
                over[index] = cell
    return []


def strays_by_row(rows: list[Row]) -> list[Stray]:
    """Find each of these rows that holds a load or a shape, alone or under a heading in the row before it."""
    found: list[Stray] = []
    before: list[Row] = []
    for row in rows:
        strays = stray_in(f"row {row.number}", [*before, row])
        found += strays
        before = [] if strays else [row]
    return found


def is_numbered_mark(text: str) -> bool:
    """Say whether a text that starts with # is a mark such as #2, and so no comment."""
    return bool(re.fullmatch(r"# ?\d{1,4}[A-Za-z]?", text))


def on_worksheet(sheet: str, strays: list[Stray]) -> list[Stray]:
    """Add the name of their worksheet, if they have one, to the places of these strays."""
    return [stray._replace(place=f"worksheet {sheet} {stray.place}") for stray in strays] if sheet else strays


def with_strays(cases: list[Case], strays: list[Stray], columns: ColumnMap) -> tuple[list[Case], list[str]]:
    """Make every calculation not OK for each stray that the user has not said to ignore. Give them and the notices."""
    ignored = {stray for stray in strays if columns.target(stray.label, stray.place) == IGNORE}
    named = strays[:_MOST_NAMED] + [stray for stray in strays[_MOST_NAMED:] if stray in ignored]
    if rest := [stray.place for stray in strays[_MOST_NAMED:] if stray not in ignored]:
        named.append(Stray(OTHER_PARTS, "loads or shapes", ", ".join(rest)))
    entries: dict[str, Entry] = {}
    notices = []
    for stray in named:
        if columns.target(stray.label, stray.place) == IGNORE:
            notices.append(f"Ignored {stray.place}, {quoted(stray.text)}, as you asked.")
            continue
        entries.update(unread_cell(stray.label, stray.holds))
        notices.append(
            f"No calculation is OK, because there {'are' if stray.place == OTHER_PARTS else 'is'} {stray.holds} in "
            f"{stray.place}, {quoted(stray.text)}, which is not read. If it bears on the design, give it in a "
            f"table's own rows and columns. {how_to_ignore(stray.place)}"
        )
    if entries:
        cases = [replace(case, entries={**case.entries, **entries}) for case in cases]
    return cases, notices
