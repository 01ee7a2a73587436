"""Which input each column of one table gives, on the rows of each type."""

import re
from collections import Counter
from contextlib import suppress

from ..core.calculation import Calculation
from ..core.inputs import Number
from ..errors import InputError, quoted, simplified
from ..quantities import typed
from ..quantities.units import factor
from .cells import as_quantity, as_text
from .foreign import IGNORE, how_to_place
from .grid import Grid, Row, Title, letter
from .headings import (
    MARKS,
    Match,
    Reading,
    is_quantity,
    mark_word,
    member_of,
    misspelt,
    own_key,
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


class Columns:
    """The columns of one table.

    `own` has the column of each of the keys that are no inputs, such as "type". `mapped` has what the user
    said of some columns, and `ignored` those that are to be passed over.
    """

    def __init__(self, grid: Grid, columns: ColumnMap) -> None:
        self.grid = grid
        self.indexes = sorted({*grid.titles, *(index for row in grid.rows for index in row.cells)})
        self.headings = self._headings()
        self.mapped: dict[int, str] = {}
        self.ignored: set[int] = set()
        self.own: dict[str, int] = {}
        for index in self.indexes:
            target = columns.target(self.headings[index], *self._wordings(index), f"column {letter(index)}")
            if target == IGNORE or (target is None and self._is_marked_own(index)):
                self.ignored.add(index)
            elif target:
                self.mapped[index] = target
        for index in sorted(self.indexes, key=lambda index: index not in self.mapped):
            key = self._own_key(index)
            if (
                key
                and key not in self.own
                and (index in self.mapped or not (key == "type" and self._has_shapes(index)))
            ):
                self.own[key] = index
        if "name" not in self.own and (marks := self._mark_columns()):
            self.own["name"] = marks[0]
        self.inputs = [index for index in self.indexes if index not in self.ignored and index not in self.own.values()]

    def _headings(self) -> dict[int, str]:
        """A name for each column, by which the user can tell it from the others."""
        titles = self.grid.titles
        headings: dict[int, str] = {}
        counts = Counter(title.text for title in titles.values())
        for index in self.indexes:
            text, group = titles.get(index, ("", ""))
            text = f"{group} {text}".strip() if counts[text] > 1 else text
            text = "".join(character for character in text[:100] if character.isprintable())
            headings[index] = text if text and text not in headings.values() else f"column {letter(index)}"
        return headings

    def _wordings(self, index: int) -> list[str]:
        """A column's heading with its group's, and then alone."""
        text, group = self.grid.titles.get(index, ("", ""))
        return [f"{group} {text}", text] if group else [text]

    def _is_marked_own(self, index: int) -> bool:
        """A heading that starts with # is the user's own, but "# of studs" is a count."""
        text = self._wordings(index)[-1]
        return text.startswith("#") and not text.lower().startswith(("# of ", "# studs"))

    def _own_key(self, index: int) -> str | None:
        return None if index in self.ignored else own_key(self.mapped.get(index) or self._wordings(index)[-1])

    def _has_shapes(self, index: int) -> bool:
        """Whether a column lists shapes. A group's heading or its count, as in "W18X35: 4", may stand in any."""
        rows = [row for row in self.grid.rows[:50] if len(row.cells) > 1] or self.grid.rows[:50]
        cells = (row.cells.get(index) for row in rows)
        return any(isinstance(cell, str) and is_product(cell) and not re.search(r": \d+$", cell) for cell in cells)

    def _has_values(self, index: int) -> bool:
        """Whether a column holds anything but dashes. One that is still empty is taken to."""
        cells = {row.cells[index] for row in self.grid.rows if index in row.cells}
        return not cells or not cells <= {"-", "--", "–", "—"}

    def _mark_columns(self) -> list[int]:
        free = (index for index in self.indexes if index not in self.mapped and index not in self.ignored)
        words = {mark_word(self._wordings(index)[-1]): index for index in free}
        return [words[mark] for mark in MARKS if mark in words and not self._has_shapes(words[mark])]

    def place(self, index: int) -> str:
        """A column as a message names it."""
        text = self._wordings(index)[-1]
        return f"column {letter(index)}, {quoted(text)}" if text else f"column {letter(index)}"

    def reading(self, index: int, calculation: Calculation | None = None) -> Reading | None:
        """What a column's heading says on its own, to one type or else to any."""
        text = self.mapped.get(index) or self.wording(index)
        alone = index not in self.mapped and reading_in_any_type(text) is None
        if alone:
            text = self._wordings(index)[-1]
        found = reading_of(text, calculation) if calculation else reading_in_any_type(text)
        if found and index in self.mapped:
            return Reading(found.key, found.unit or self.unit(index), Match.MAPPED)
        group = self.grid.titles.get(index, Title("")).group
        if found and alone and found.match == Match.TRADE and group and not _PLAIN_GROUP.search(group):
            return None  # "Length" under "Opening" is not the beam's
        return found

    def wording(self, index: int) -> str:
        """A column's heading, after its group's."""
        return self._wordings(index)[0]

    def unit(self, index: int) -> str:
        """The unit in a column's heading, if it has one."""
        return words_and_unit(self._wordings(index)[-1])[1]

    def mistakes(self, may_be_placed_later: bool) -> dict[int, str]:
        """What is wrong with the header, by column. On screen, a misspelt heading `may_be_placed_later`."""
        found: dict[int, str] = {}
        taken = dict(self.own)
        for index in self.inputs:
            reading, text = self.reading(index), self._wordings(index)[-1]
            key = reading.key if reading and reading.match == Match.NAME else None
            if index not in self.mapped and not self._has_shapes(index):
                key = key or self._own_key(index)
            try:
                as_text(self.grid.header.cells.get(index, ""))
                if key in taken and taken[key] not in self.mapped:
                    raise InputError(f"{key} is given twice, here and in {self.place(taken[key])}.")
                if key:
                    taken[key] = index
                if key and reading and is_quantity(key):
                    typed.read_unit(reading.unit)
                if (
                    not (key or reading or may_be_placed_later)
                    and (meant := misspelt(text))
                    and self._has_values(index)
                ):
                    raise InputError(f"it is not an input. Did you mean “{meant}”?")
            except InputError as error:
                found[index] = f"{error} {how_to_place(self.headings[index])}"
        return found

    def readings(self, calculation: Calculation, rows: list[Row]) -> dict[int, Reading]:
        """The input that each column gives on these rows, which are all of one type."""
        filled = {index for row in rows for index in row.cells}
        found = {i: reading for i in self.inputs if i in filled and (reading := self.reading(i, calculation))}
        if "beam_shape" in calculation.inputs:
            self._settle_framing(found, calculation, rows)
        taken: dict[str, int] = {}
        for index in sorted(found, key=lambda index: found[index].match):
            # Two columns that the user named are both read, and must then agree.
            if taken.setdefault(found[index].key, index) != index and found[index].match > Match.NAME:
                del found[index]
        return found

    def is_plain_span(self, index: int) -> bool:
        """Whether a column is headed "Span" and no more."""
        return simplified(words_and_unit(self.mapped.get(index) or self._wordings(index)[-1])[0]) == "span"

    def _settle_framing(self, found: dict[int, Reading], calculation: Calculation, rows: list[Row]) -> None:
        """Settle the headings that could describe either the row's own member or the floor that it carries.

        The input `span` is the spacing of the beams, yet in a beam schedule "Span" is the beam's own. It is the
        spacing only beside a column for the member's span, or if it is spelt as the input and holds spacings.
        """
        member = member_of(calculation)
        own_span = f"{member or 'beam'}_span"
        for index in [index for index in found if found[index].key == "span" and self.is_plain_span(index)]:
            others = {each.key: each.match for other, each in found.items() if other != index}
            if others.get(own_span, Match.TRADE) < Match.TRADE:
                continue
            as_input = (self.mapped.get(index) or self._wordings(index)[-1]).startswith("span")
            may_be_spacing = "span" not in others and _are_spacings(index, found[index].unit, calculation, rows)
            if member and not (as_input and may_be_spacing):
                found[index] = found[index]._replace(key=own_span)
            elif not (as_input or may_be_spacing):  # a bay has two spans, and this could be either
                del found[index]
        keys = {reading.key: index for index, reading in found.items()}
        size = keys.get("beam_shape")
        if member == "girder" and "girder_shape" not in keys and size is not None and found[size].match == Match.TRADE:
            del found[size]  # "Beam size" may well be the girder's own


def _are_spacings(index: int, unit: str, calculation: Calculation, rows: list[Row]) -> bool:
    """Whether every length in a column is within the usual range of a beam spacing."""
    spacing = calculation.inputs["span"]
    assert isinstance(spacing, Number)
    for cell in {row.cells[index] for row in rows if index in row.cells}:
        with suppress(InputError):  # the row will report it
            number, label = typed.read(as_quantity(cell, unit, None))
            if number * factor(label or spacing.unit) > spacing.slider[1] * spacing.scale:
                return False
    return True
