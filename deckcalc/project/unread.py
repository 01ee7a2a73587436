"""What becomes of a schedule's cell that gives no input: it is passed over, or it keeps its row from being OK."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cache

from ..core.calculation import CALCULATIONS, Calculation
from ..core.inputs import Entry
from ..errors import InputError, quoted, simplified
from ..vocabulary import SHAPE_ENDING, VOCABULARY
from .cells import as_quantity, as_word
from .defaults import is_floor_load
from .foreign import unread_cell
from .grid import BadCell, Cell, FormattedNumber, Row
from .headings import Match, Reading, misspelt
from .ledger import Ledger, Readings, Unread
from .prose import shapes_in
from .strays import shown
from .toml_file import every_input
from .unplaced import could_bear, is_nothing, promises_quantities

# Under a heading with one of these words, a cell says what its member is.
_USAGE_WORDS = {"usage", "use", "function", "role", "class", "category", "kind", "type", "member", "description"}
_LONGEST_KEPT = 100


class UnreadCells:
    """Judges the unread cells of one table, and enters each in the `ledger`.

    The public methods give the foreign entries that a cell adds to its row, which are none if the cell is harmless.
    `readings` has each column's input on the rows of each type, and `in_any_type` has what any type would make of it.
    """

    def __init__(
        self, ledger: Ledger, readings: Readings, in_any_type: Mapping[int, Reading | None], decimal_mark: str | None
    ) -> None:
        self.in_any_type = in_any_type
        self._ledger = ledger
        self._columns = ledger.columns
        self._readings = readings
        self._decimal_mark = decimal_mark
        self._misspelt_columns = set()
        self._usage_columns = set()
        for index, reading in in_any_type.items():
            heading = self._columns.full_heading(index)
            if misspelt(heading) not in (None, "name"):
                self._misspelt_columns.add(index)
            if not reading and _USAGE_WORDS.intersection(heading.lower().split()):
                self._usage_columns.add(index)
        self._could_bear = cache(self._could_bear_on_design)  # a column repeats a few values down thousands of rows

    def account_for(self, row: Row, index: int, calculation: Calculation) -> dict[str, Entry]:
        """Judge a cell whose column gives nothing to its row's type."""
        cell = row.cells[index]
        other = self.in_any_type[index]
        if other and other.key not in calculation.inputs and not self._columns.own_reading(index, calculation):
            is_load = self._is_lacking_load(other.key, row, calculation)
            if is_load or self._is_of_another_part(index, other, calculation):
                self._ledger.lacking[index, other.key, calculation].append(row.number)
                if is_load and not is_nothing(self._kept_text(index, cell)):
                    return {other.key: Entry("given", None, place=self._columns.headings[index])}
                return {}
        if self._names_another_member(row, index, calculation):
            reason = (
                f"It says {quoted(shown(cell))}, which is another type. Head the column “type”, "
                f'or have it read as the type, as in --column "{self._columns.headings[index]}=type".'
            )
            return self.hold_back(row, index, calculation, reason)
        # The first test is the quick one, and the second excuses a remark that repeats the row's own shape.
        if self._could_bear(index, cell) and self._could_bear(index, cell, self._own_shapes(row, calculation)):
            return self.hold_back(row, index, calculation)
        self._ledger.passed.add(index)
        return {}

    def says_none(self, row: Row, index: int, key: str) -> dict[str, Entry]:
        """Judge a cell that says "none", which the input `key` cannot take. Most such cells are harmless."""
        for absence in VOCABULARY.absences:
            if key.endswith(absence.ending):
                self._ledger.absent[absence].append(row.number)
                return unread_cell(self._columns.headings[index][:80] + absence.mark, as_word(row.cells[index]))
        self._ledger.passed.add(index)
        return {}

    def further_line(self, row: Row, below: Row, calculation: Calculation) -> dict[str, Entry]:
        """Judge the cells of the row `below`, which has no calculation of its own and so may belong to `row`."""
        reason = f"Row {below.number} has no calculation of its own, and may belong to the one above it."
        entries: dict[str, Entry] = {}
        for index, cell in below.cells.items():
            if self._could_bear(index, cell):
                entries = self.hold_back(Row(row.number, below.cells), index, calculation, reason) | entries
        return entries

    def hold_back(self, row: Row, index: int, calculation: Calculation, reason: str = "") -> dict[str, Entry]:
        """Keep a row from being OK until the user has placed this cell. Without a `reason`, inputs are suggested."""
        text = self._kept_text(index, row.cells[index])
        self._ledger.unread.setdefault((index, calculation), Unread(text, reason)).rows.append(row.number)
        return unread_cell(self._columns.headings[index], text)

    def _is_lacking_load(self, key: str, row: Row, calculation: Calculation) -> bool:
        """Say whether another type's input is a load on this row. One that only stands for a given load is not."""
        stand_in = VOCABULARY.stand_ins.get(key)
        readings = self._readings[calculation]
        if stand_in and any(each.key == stand_in.load and index in row.cells for index, each in readings.items()):
            return False
        return is_floor_load(key, calculation)

    def _is_of_another_part(self, index: int, other: Reading, calculation: Calculation) -> bool:
        """Say whether a column is the input of a part of the floor which this type does not check."""
        if other.match > Match.NAME:
            is_a_members = any(other.key.endswith(member.plainly_its_own) for member in VOCABULARY.members)
            return is_a_members and VOCABULARY.member_of(calculation) is None
        if VOCABULARY.service_loads.isdisjoint(calculation.inputs):
            return True
        if other.match == Match.MAPPED and every_input()[other.key].load:
            return False  # the user has said that it is a load, and it stands on this row
        if other.match == Match.NAME and any(index in readings for readings in self._readings.values()):
            return True
        wholes = (whole for whole in VOCABULARY.whole_floors if whole.unless not in calculation.inputs)
        return any(other.key in CALCULATIONS[whole.type_name].inputs for whole in wholes)

    def _names_another_member(self, row: Row, index: int, calculation: Calculation) -> bool:
        """Say whether a cell, under a heading such as "Usage", contradicts the type that was named for all rows."""
        if index not in self._usage_columns or self._columns.gives_type(row):
            return False
        member = VOCABULARY.member_of(calculation)
        return member is not None and simplified(shown(row.cells[index])) in member.other_usages

    def _own_shapes(self, row: Row, calculation: Calculation) -> frozenset[str]:
        """Find the steel shapes that a row gives as inputs."""
        columns = (index for index, each in self._readings[calculation].items() if each.key.endswith(SHAPE_ENDING))
        return frozenset(shape for index in columns for shape in shapes_in(shown(row.cells.get(index, ""))))

    def _could_bear_on_design(self, index: int, cell: Cell, own_shapes: frozenset[str] = frozenset()) -> bool:
        """Say whether an unread cell could change its row's verdict."""
        if index in self._columns.ignored:
            return False
        heading = self._columns.full_heading(index)
        if isinstance(cell, BadCell):
            return promises_quantities(heading) or (cell.may_be_a_quantity and could_bear(heading, "1"))
        if index == 0 and not heading:
            heading = "item"  # the row numbers that some programs write first
        text = self._kept_text(index, cell)
        whole = cell if isinstance(cell, str) and len(cell) > len(text) else text  # a long remark is kept only in part
        return could_bear(heading, whole, own_shapes) or (index in self._misspelt_columns and not is_nothing(text))

    def _kept_text(self, index: int, cell: Cell) -> str:
        """Write an unread cell as a project file keeps it, so that it can be placed later."""
        if isinstance(cell, BadCell):
            return "no value"
        if isinstance(cell, FormattedNumber):
            return "in doubt" if cell.doubt else shown(cell)
        try:
            text = as_quantity(cell, "", self._decimal_mark)
        except InputError:
            return f"{as_word(cell)[:_LONGEST_KEPT]} (in doubt)"
        with suppress(InputError):
            return as_quantity(text, self._columns.unit(index), ".")
        return text[:_LONGEST_KEPT]
