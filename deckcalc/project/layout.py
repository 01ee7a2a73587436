"""Finding the tables among a file's rows: their headers, and the titles around them."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice, pairwise, takewhile

from ..core.calculation import CALCULATIONS, Calculation, find_calculation
from ..errors import InputError, closest, quoted, simplified
from ..vocabulary import VOCABULARY
from .foreign import IGNORE, type_example
from .grid import BadCell, Cell, Grid, Row, Title, rows_in_words
from .headings import MARKS, is_unit, mark_word, own_key, own_reading, reading_in_any_type, words_and_unit
from .strays import Stray, shown, stray_in, strays_by_row
from .text import MOST_CALCULATIONS, TOO_MANY
from .unplaced import ColumnMap, is_product

MOST_ABOVE_HEADER = 50
MOST_ROWS = MOST_CALCULATIONS + 5000  # which leaves room for titles, totals and repeated headers
_MOST_TITLES_NAMED = 10
_DITTO_MARKS = ('"', '""', "''", "”", "“", "″", "〃", '-"-', "↓")
_DITTO_WORDS = ("do", "do.", "-do-", "ditto", "same as above", "as above")
_DITTO_OF_NOTHING = BadCell("it is a ditto mark, and there is no value above it.", may_be_a_quantity=False)


def no_header() -> InputError:
    """Make the error for a file in which no table was found."""
    return InputError(
        "No header row was found. A schedule needs a row of headings with a column “type”, as in: name, type, "
        f"span (ft). If all its rows are of one type, you may name that instead, as in {type_example()}."
    )


def type_named(text: str) -> Calculation:
    """Find the type that a schedule names, in full or by a word of the trade such as "Beam"."""
    word = simplified(text)
    if word in VOCABULARY.aliases:
        return find_calculation(VOCABULARY.aliases[word])
    if word in map(simplified, CALCULATIONS):
        return find_calculation(text)
    return find_calculation(VOCABULARY.short_names.get(word, text))


@lru_cache(maxsize=1024)
def _nearest_type(text: str, types: tuple[str, ...], cutoff: float) -> str | None:
    return closest(simplified(text), map(simplified, types), cutoff)


def names_a_type(cell: Cell) -> bool:
    """Say whether a cell is the full name of a calculation type."""
    return isinstance(cell, str) and bool(_nearest_type(cell[:100], tuple(CALCULATIONS), 1))


def resembles_a_type(cell: Cell) -> bool:
    """Say whether a cell is a type, or a slip for one."""
    return isinstance(cell, str) and bool(_nearest_type(cell[:100], (*CALCULATIONS, *VOCABULARY.short_names), 0.8))


def is_value(cell: Cell) -> bool:
    """Say whether a cell is a number or a product, which no heading is."""
    return not isinstance(cell, str) or bool(re.match(r"[-+]?[.,]?\d", cell)) or is_product(cell)


def _is_wording(row: Row) -> bool:
    """Say whether a row could be part of a header. A heading may be a type's name, as "Bay" and "Floor" are."""
    return not any(map(is_value, row.cells.values()))


def _unit_in(text: str) -> str:
    """Find the unit that a cell holds alone, as in `(ft)`."""
    bare = text.strip("()[] ")
    return bare if is_unit(bare) and bare != "#" else ""


@dataclass
class Layout:
    """Finds the tables of one file or worksheet.

    `kind` is the rows' type, if the user has named it, so that a header needs no column for it. `across` has
    the last column of each cell that is merged across several, by its row and its first column.
    `strays` gathers what is passed over and holds a load or a shape.
    """

    columns: ColumnMap
    kind: str | None = None
    across: Mapping[tuple[int, int], int] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    strays: list[Stray] = field(default_factory=list)

    def _heading(self, cell: Cell) -> str:
        """Read a cell as a heading, or as what the user has said that this heading means."""
        if not isinstance(cell, str):
            return ""
        target = self.columns.target(cell) if self.columns.targets else None
        return target if target and target != IGNORE else cell

    def _type_columns(self, row: Row) -> list[int]:
        headings = ((index, self._heading(cell)) for index, cell in row.cells.items())
        return [index for index, text in headings if "type" in text.lower() and own_key(text) == "type"]

    def _is_known(self, heading: str) -> bool:
        """Say whether a heading names a key, a mark or an input."""
        if own_key(heading) or mark_word(heading) in MARKS or reading_in_any_type(heading):
            return True
        with suppress(InputError):  # a type that is unknown is reported once the tables are found
            return bool(self.kind and own_reading(heading, type_named(self.kind)))
        return False

    def score(self, row: Row, needs_type: bool = True) -> int:
        """Count the columns that a row names, or give 0 for a row that is no header.

        If it `needs_type`, a row is a header only with a column for the type, or where the user has named that.
        """
        has_type = bool(self._type_columns(row))
        may_lack_type = self.kind or not needs_type
        if not has_type and not (may_lack_type and len(row.cells) > 1 and _is_wording(row)):
            return 0
        headings = filter(None, map(self._heading, row.cells.values()))
        known = sum(map(self._is_known, headings))
        return known if has_type or known > 1 else 0

    def _names_a_type_under(self, header: Row, row: Row) -> bool:
        """Say whether a row has the full name of a type in one of a header's columns for types."""
        return any(names_a_type(row.cells.get(index, "")) for index in self._type_columns(header))

    def _starts_a_table(self, row: Row, header: Row | None) -> bool:
        """Say whether a row could be a header. Under an earlier `header`, a calculation may itself be named "Type"."""
        if header and self._names_a_type_under(header, row):
            return _is_wording(row) and self.score(row) > 2
        return self.score(row) > 0

    def grids(self, rows: Iterable[Row]) -> list[Grid]:
        """Find every table in these rows. Reading stops as soon as a limit is passed."""
        filled = (row for row in rows if row.cells)
        kept = list(islice(filled, MOST_ABOVE_HEADER + 1))
        if not any(map(self.score, kept)):
            return []
        kept += islice(filled, MOST_ROWS)
        if len(kept) > MOST_ROWS:
            raise InputError(TOO_MANY)
        grids, titles = self._cut_at_headers(kept)
        self._pass_over_titles(titles, has_types=any(self._type_columns(grid.header) for grid in grids))
        grids = [part for grid in grids for part in self._side_by_side(grid)]
        for grid in grids:
            _fill_dittos(grid)
        return grids

    def _cut_at_headers(self, rows: list[Row]) -> tuple[list[Grid], list[Row]]:
        """Part the rows into a table for each header, and the titles that belong to no table."""
        grids: list[Grid] = []
        titles: list[Row] = []
        end = 0
        for start, following in pairwise([*self._header_positions(rows), len(rows)]):
            header = rows[start]
            above = self._upper_rows(rows[end:start], header, follows_a_table=bool(grids))
            before = rows[end : start - len(above)]
            if grids:
                self._add_rows(grids[-1], before, titles)
            else:
                titles += before
            below = self._lower_rows(header, rows[start + 1 : min(following, start + 3)])
            header_rows = [*above, header, *below]
            grid = Grid(header, self._titles(header_rows, header), captions=_captions(before, bool(grids)))
            self._find_strays_in_header(header_rows)
            if not grids or grid.titles != grids[-1].titles:  # or it is the same header, repeated for a new page
                grids.append(grid)
                if len(header_rows) > 1:
                    numbers = [row.number for row in header_rows]
                    self.notices.append(f"The headings were read from {rows_in_words(numbers)} together.")
            end = start + 1 + len(below)
        grids[-1].rows += rows[end:]
        return grids, titles

    def _header_positions(self, rows: list[Row]) -> list[int]:
        """Find where the headers are in `rows`. A title block, or an upper heading, may hold the word "type" too."""
        places: list[int] = []
        for place, row in enumerate(rows):
            if self._starts_a_table(row, rows[places[-1]] if places else None):
                places.append(place)
        headers: list[int] = []
        for place, following in pairwise([*places, len(rows)]):
            header = rows[place]
            body = rows[place + 1 : following]
            kinds = (row.cells.get(index, "") for index in self._type_columns(header) for row in body)
            names_several = self.score(header) > 1
            has_rows = any(map(resembles_a_type, kinds)) or (body and names_several and _is_wording(header))
            is_last = following == len(rows)
            if has_rows or (is_last and (not headers or names_several)):
                headers.append(place)
        return headers

    def _upper_rows(self, before: list[Row], header: Row, follows_a_table: bool) -> list[Row]:
        """Find the rows directly above a header that are part of it."""
        above: list[Row] = []
        for row in reversed(before[-2:]):
            lower = above[0] if above else header
            is_merged_down = any(lower.cells.get(index) == cell for index, cell in row.cells.items())
            is_title = len(row.cells) == 1 and min(row.cells) <= min(lower.cells)
            is_data = follows_a_table and not is_merged_down and min(row.cells) <= min(lower.cells)
            if row.number != lower.number - 1 or is_title or is_data or not _is_wording(row):
                break
            if self._names_a_type_under(header, row):
                break
            above.insert(0, row)
        return above

    def _lower_rows(self, header: Row, after: list[Row]) -> list[Row]:
        """Find the rows directly below a header that hold its units, or the headings under a wider one."""
        below: list[Row] = []
        first = min(header.cells)
        for row in after:
            if row.number != header.number + len(below) + 1 or not _is_wording(row):
                break
            units = all(_unit_in(str(cell)) or cell in ("-", "–") for cell in row.cells.values())
            if not units and row.cells.keys() & {first, *self._type_columns(header)}:
                break
            below.append(row)
        return below

    def _titles(self, rows: list[Row], header: Row) -> dict[int, Title]:
        """Put together each column's title from the `rows` that make up a header."""
        parts: dict[int, list[str]] = {}
        for row, lower in zip(rows, [*rows[1:], None], strict=True):
            for index, cell in row.cells.items():
                last = self.across.get((row.number, index), index) if lower else index
                while row is header and lower and last + 1 in lower.cells and last + 1 not in row.cells:
                    last += 1  # a text file keeps a merged heading only in its first column
                text = "" if isinstance(cell, BadCell) else " ".join(str(cell).removesuffix(".0").split())
                for column in range(index, last + 1):
                    if text not in parts.setdefault(column, []) and text not in ("-", "–"):
                        parts[column].append(text)
        return {index: _title(texts) for index, texts in sorted(parts.items())}

    def _add_rows(self, grid: Grid, rows: list[Row], titles: list[Row]) -> None:
        """Give a table the rows up to the next header. Any that repeats its own header goes to `titles`."""
        for row in rows:
            if row.cells == grid.header.cells:
                titles.append(row)
            else:
                grid.rows.append(row)

    def _find_strays_in_header(self, rows: list[Row]) -> None:
        """Look for a load that is written beside or over the headings, where it gives nothing to any row."""
        for row in rows:
            cells = (cell for cell in row.cells.values() if not self.columns.target(shown(cell)))
            alone = (stray_in(f"row {row.number}", [Row(row.number, {0: cell})]) for cell in cells)
            self.strays += next(filter(None, alone), [])

    def _pass_over_titles(self, titles: list[Row], has_types: bool) -> None:
        """Give notice of the rows above the header. If the file `has_types`, one that is a calculation is a mistake."""
        said = [row for row in titles if not re.fullmatch("sep=.?", str(row.cells.get(0)))]
        self.strays += strays_by_row(said)
        if has_types:
            _refuse_calculations_among(said)
        first = next((place for place, row in enumerate(said[:-1]) if self.score(row, needs_type=False)), None)
        if first is not None and not _is_wording(said[first + 1]):
            self._pass_over_typeless_table(said[first:])
            del said[first:]
        for row in said[:_MOST_TITLES_NAMED]:
            self.notices.append(f"Passed over row {row.number}, {row_text(row)}: it is a title.")
        if more := [row.number for row in said[_MOST_TITLES_NAMED:]]:
            self.notices.append(f"Passed over {rows_in_words(more)}: they are above the header.")

    def _pass_over_typeless_table(self, table: list[Row]) -> None:
        """Give notice of a table that has no column for its type. It counts as one stray, and not one for each row."""
        places = {f"row {row.number}" for row in table}
        self.strays[:] = [stray for stray in self.strays if stray.place not in places]
        self.strays += stray_in(f"row {table[0].number}", table)
        self.notices.append(
            f"Passed over the table in {rows_in_words([row.number for row in table])}, which was NOT checked: "
            f"it has no column “type”. Add one, or name the type, as in {type_example()}."
        )

    def _side_by_side(self, grid: Grid) -> list[Grid]:
        """Part a table into those that stand beside each other in it, with an empty column between them."""
        cuts = [0]
        for left, right in pairwise(self._type_columns(grid.header)):
            cuts += [index for index in range(left, right) if index not in grid.titles][-1:]
        if len(cuts) == 1:
            return [grid]
        grids = []
        all_rows = [grid.header, *grid.rows]
        width = 1 + max(max(row.cells) for row in all_rows)
        for low, high in pairwise([*cuts, width]):
            header, *rows = (
                Row(row.number, {index: cell for index, cell in row.cells.items() if low <= index < high})
                for row in all_rows
            )
            titles = {index: title for index, title in grid.titles.items() if low <= index < high}
            grids.append(Grid(header, titles, [row for row in rows if row.cells], captions=grid.captions))
        return grids


def _refuse_calculations_among(titles: list[Row]) -> None:
    """Refuse a row above the header that has a type and a value, since it would never be checked."""
    for row in titles:
        unlabelled = (cell for cell in row.cells.values() if not str(cell).endswith(":"))  # as in "Floor:, 2"
        if any(map(names_a_type, unlabelled)) and any(map(is_value, row.cells.values())):
            raise InputError(f"Row {row.number} is a calculation, with no header above it that has a column “type”.")


def _captions(before: list[Row], follows_a_table: bool) -> list[str]:
    """List the titles among the rows before a header. After another table, they are the last rows of one cell."""
    rows = list(takewhile(lambda row: len(row.cells) == 1, reversed(before)))[::-1] if follows_a_table else before
    return [shown(next(iter(row.cells.values()))) for row in rows]


def _title(texts: list[str]) -> Title:
    """Make a column's title from its cells, top to bottom. A unit below it or in its group is its own."""
    unit = _unit_in(texts.pop()) if len(texts) > 1 and _unit_in(texts[-1]) else ""
    *upper, text = texts or [""]
    groups = [words_and_unit(each) for each in upper]
    unit = unit or next((each for _, each in reversed(groups) if each), "")
    if unit and not words_and_unit(text)[1]:
        text = f"{text} ({unit})"
    return Title(text, groups[-1][0] if groups else "")


def _fill_dittos(grid: Grid) -> None:
    """Replace each ditto mark with the value above it. A row of one cell, such as a subtitle, does not count."""
    above: dict[int, Cell] = {}
    first = min(grid.titles, default=0)
    for row in grid.rows:
        for index, cell in row.cells.items():
            if cell in _DITTO_MARKS or (isinstance(cell, str) and index != first and cell.lower() in _DITTO_WORDS):
                row.cells[index] = above.get(index, _DITTO_OF_NOTHING)
        if len(row.cells) > 1 or len(grid.titles) == 1:
            above = row.cells


def row_text(row: Row) -> str:
    """Quote the start of a row, so that a reader can tell which it is."""
    cells = [cell for cell in row.cells.values() if isinstance(cell, str | float)]
    return quoted(", ".join(cell if isinstance(cell, str) else f"{cell:g}" for cell in cells))
