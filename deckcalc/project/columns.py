"""Which input each column of one table gives, on the rows of each type."""

import re
from collections import Counter
from collections.abc import Collection
from contextlib import suppress

from ..core.calculation import Calculation
from ..core.inputs import Input, Number
from ..errors import InputError, quoted, simplified
from ..quantities import typed
from ..quantities.units import factor
from ..vocabulary import VOCABULARY, Member
from .cells import as_quantity, as_text
from .foreign import IGNORE, how_to_place
from .grid import Grid, Row, Title, column_letter
from .headings import (
    MARKS,
    Match,
    Reading,
    is_quantity,
    mark_word,
    misspelt,
    own_key,
    own_reading,
    reading_in_any_type,
    reading_of,
    words_and_unit,
)
from .unplaced import ColumnMap, is_product

# A heading over several columns that leaves the meaning of each as it is.
_PLAIN_GROUP = re.compile(
    r"(?i)schedule|:$|^(?:(?:geometry|dimensions?|members?|beams?|framing|section|steel|composite|slab|deck|design"
    r"|data|properties|floor|uniform|area|service|superimposed|loads?|loading|and)\b\W*)+$"
)
_ROWS_SAMPLED = 50


class Columns:
    """The columns of one table, each known by its index.

    `own` has the column of each of the keys that are no inputs, such as "type". `mapped` has what the user
    said of some columns, and `ignored` has those that are to be passed over. `inputs` lists all the rest.
    """

    def __init__(self, grid: Grid, column_map: ColumnMap) -> None:
        self.grid = grid
        self.indexes = sorted({*grid.titles, *(index for row in grid.rows for index in row.cells)})
        self.headings = self._distinct_headings()
        self.mapped: dict[int, str] = {}
        self.ignored: set[int] = set()
        for index in self.indexes:
            target = column_map.target(
                self.headings[index], self.full_heading(index), self._heading(index), f"column {column_letter(index)}"
            )
            if target == IGNORE or (target is None and self._is_commented_out(index)):
                self.ignored.add(index)
            elif target:
                self.mapped[index] = target
        self.own = self._own_columns()
        self.inputs = [index for index in self.indexes if index not in self.ignored and index not in self.own.values()]

    # Headings

    def _title(self, index: int) -> Title:
        return self.grid.titles.get(index, Title(""))

    def _heading(self, index: int) -> str:
        """Give a column's heading, without its group's."""
        return self._title(index).text

    def full_heading(self, index: int) -> str:
        """Give a column's heading after its group's, as in "Beam Size"."""
        text, group = self._title(index)
        return f"{group} {text}" if group else text

    def _target_or_heading(self, index: int) -> str:
        """Give what the user said that a column is, or else its heading."""
        return self.mapped.get(index) or self._heading(index)

    def _distinct_headings(self) -> dict[int, str]:
        """Name each column so that the user can tell it from the others."""
        headings: dict[int, str] = {}
        counts = Counter(title.text for title in self.grid.titles.values())
        for index in self.indexes:
            text = self._heading(index)
            if counts[text] > 1:
                text = self.full_heading(index).strip()
            text = "".join(character for character in text[:100] if character.isprintable())
            headings[index] = text if text and text not in headings.values() else f"column {column_letter(index)}"
        return headings

    def place(self, index: int) -> str:
        """Name a column as a message does."""
        text = self._heading(index)
        return f"column {column_letter(index)}, {quoted(text)}" if text else f"column {column_letter(index)}"

    def unit(self, index: int) -> str:
        """Give the unit in a column's heading, if it has one."""
        return words_and_unit(self._heading(index))[1]

    def is_headed(self, index: int, word: str) -> bool:
        """Say whether a column's heading is this word and no more, but for its unit."""
        words, _ = words_and_unit(self._target_or_heading(index))
        return simplified(words) == simplified(word)

    def _is_commented_out(self, index: int) -> bool:
        """Say whether a heading starts with #, which marks a column as the user's own. "# of studs" is a count."""
        text = self._heading(index)
        return text.startswith("#") and not text.lower().startswith(("# of ", "# studs"))

    # The columns that are no inputs

    def _own_columns(self) -> dict[str, int]:
        """Find the column of each key that is no input. One that the user mapped goes before any other."""
        own: dict[str, int] = {}
        for index in sorted(self.indexes, key=lambda index: index not in self.mapped):
            key = self._own_key(index)
            if not key or key in own:
                continue
            # Revit heads its shapes "Type".
            if key != "type" or index in self.mapped or not self._has_shapes(index):
                own[key] = index
        if "name" not in own and (marks := self._mark_columns()):
            own["name"] = marks[0]
        return own

    def gives_type(self, row: Row) -> bool:
        """Say whether a row names its own type."""
        return self.own.get("type") in row.cells

    def _own_key(self, index: int) -> str | None:
        return None if index in self.ignored else own_key(self._target_or_heading(index))

    def _mark_columns(self) -> list[int]:
        """List the columns that could name the rows, with the best first."""
        free = (index for index in self.indexes if index not in self.mapped and index not in self.ignored)
        words = {mark_word(self._heading(index)): index for index in free}
        return [words[mark] for mark in MARKS if mark in words and not self._has_shapes(words[mark])]

    def _has_shapes(self, index: int) -> bool:
        """Say whether a column lists shapes. A group's heading or its count, as in "W18X35: 4", may stand in any."""
        top = self.grid.rows[:_ROWS_SAMPLED]
        rows = [row for row in top if len(row.cells) > 1] or top
        cells = (row.cells.get(index) for row in rows)
        return any(isinstance(cell, str) and is_product(cell) and not re.search(r": \d+$", cell) for cell in cells)

    def _has_values(self, index: int) -> bool:
        """Say whether a column holds anything but dashes. One that is still empty is taken to."""
        cells = {row.cells[index] for row in self.grid.rows if index in row.cells}
        return not cells or not cells <= {"-", "--", "–", "—"}

    # The columns that are inputs

    def reading(self, index: int, calculation: Calculation | None = None) -> Reading | None:
        """Find what a column's heading says on its own, to one type or else to any."""

        def read(text: str) -> Reading | None:
            return reading_of(text, calculation) if calculation else reading_in_any_type(text)

        if index in self.mapped:
            found = read(self.mapped[index])
            return Reading(found.key, found.unit or self.unit(index), Match.MAPPED) if found else None
        full = self.full_heading(index)
        if reading_in_any_type(full) or (calculation and own_reading(full, calculation)):
            return read(full)
        text, group = self._title(index)
        found = read(text)
        if found and found.match == Match.TRADE and group and not _PLAIN_GROUP.search(group):
            return None  # "Length" under "Opening" is not the beam's
        return found

    def own_reading(self, index: int, calculation: Calculation | None) -> Reading | None:
        """Find what a column says to an outside type, if its heading is in the words of that type's author."""
        texts = (self.full_heading(index), self._heading(index))
        if calculation and any(own_reading(text, calculation) for text in texts):
            return self.reading(index, calculation)
        return None

    def mistakes(self, types: Collection[Calculation], may_be_placed_later: bool) -> dict[int, str]:
        """Find what is wrong with the header, by column.

        `types` are those of the table's rows. On screen, a misspelt heading `may_be_placed_later`.
        """
        found: dict[int, str] = {}
        taken = dict(self.own)
        for index in self.inputs:
            reading = self.reading(index)
            key = reading.key if reading and reading.match == Match.NAME else None
            if index not in self.mapped and not self._has_shapes(index):
                key = key or self._own_key(index)
            try:
                as_text(self.grid.header.cells.get(index, ""))  # this refuses a spreadsheet's error
                if key:
                    self._claim(key, index, taken)
                    if reading and is_quantity(key):
                        typed.read_unit(reading.unit)
                elif not (reading or may_be_placed_later or any(self.own_reading(index, each) for each in types)):
                    self._refuse_misspelling(index)
            except InputError as error:
                found[index] = f"{error} {how_to_place(self.headings[index])}"
        return found

    def _claim(self, key: str, index: int, taken: dict[str, int]) -> None:
        """Record in `taken` that a column gives `key`, or refuse it if another column does."""
        if key in taken and taken[key] not in self.mapped:
            raise InputError(f"{key} is given twice, here and in {self.place(taken[key])}.")
        taken[key] = index

    def _refuse_misspelling(self, index: int) -> None:
        meant = misspelt(self._heading(index))
        if meant and self._has_values(index):
            raise InputError(f"it is not an input. Did you mean “{meant}”?")

    def readings(self, calculation: Calculation, rows: list[Row]) -> dict[int, Reading]:
        """Find the input that each column gives on these rows, which are all of one type."""
        filled = {index for row in rows for index in row.cells}
        found = {}
        for index in self.inputs:
            if index in filled and (reading := self.reading(index, calculation)):
                found[index] = reading
        if spaced := VOCABULARY.spaced_member_in(calculation):
            self._tell_span_from_spacing(found, spaced, calculation, rows)
        _drop_doubtful_shape(found, VOCABULARY.member_of(calculation))
        taken: dict[str, int] = {}
        for index in sorted(found, key=lambda index: found[index].match):
            # Two columns that the user named are both read, and must then agree.
            if taken.setdefault(found[index].key, index) != index and found[index].match > Match.NAME:
                del found[index]
        return found

    def _tell_span_from_spacing(
        self, found: dict[int, Reading], spaced: Member, calculation: Calculation, rows: list[Row]
    ) -> None:
        """Decide, in `found`, whether a column headed "Span" is the row's own span or the spacing of its members.

        The input of that name is the spacing, yet in a schedule of members "Span" is each one's own. It is the
        spacing only beside a column for the member's span, or if it is spelt as the input and holds spacings.
        """
        spacing = spaced.spacing
        member = VOCABULARY.member_of(calculation)
        own_span = (member or spaced).span
        for index in [index for index in found if found[index].key == spacing and self.is_headed(index, spacing)]:
            others = {each.key: each.match for other, each in found.items() if other != index}
            if others.get(own_span, Match.TRADE) < Match.TRADE:
                continue
            spelt_as_input = self._target_or_heading(index).startswith(spacing)
            may_be_spacing = spacing not in others and _are_within_usual_range(
                rows, index, found[index].unit, calculation.inputs[spacing]
            )
            if member and not (spelt_as_input and may_be_spacing):
                found[index] = found[index]._replace(key=own_span)
            elif not (spelt_as_input or may_be_spacing):  # the type has several members, and it could be any one's
                del found[index]


def _drop_doubtful_shape(found: dict[int, Reading], member: Member | None) -> None:
    """Drop from `found` a column such as "Beam size" on a girder's row, where it may well be the girder's own."""
    if member is None or member.carries is None:
        return
    columns = {reading.key: index for index, reading in found.items()}
    index = columns.get(member.carries.shape)
    if index is not None and member.shape not in columns and found[index].match == Match.TRADE:
        del found[index]


def _are_within_usual_range(rows: list[Row], index: int, unit: str, declared: Input) -> bool:
    """Say whether no length in a column is above the usual range of an input. `unit` is the heading's."""
    assert isinstance(declared, Number)
    for cell in {row.cells[index] for row in rows if index in row.cells}:
        with suppress(InputError):  # the row will report it
            number, label = typed.read(as_quantity(cell, unit, None))
            if number * factor(label or declared.unit) > declared.slider[1] * declared.scale:
                return False
    return True
