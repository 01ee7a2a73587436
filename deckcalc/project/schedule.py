"""A schedule: one calculation a row, and one input a column."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache

from ..core.calculation import CALCULATIONS, Calculation
from ..core.inputs import BUILT_IN, Entry, Number
from ..errors import InputError, quoted, simplified
from ..quantities.units import System, read_system
from ..vocabulary import VOCABULARY
from .cells import as_quantity, as_text, as_word, decimal_mark, formatted_as_input, refuse_thousands
from .columns import Columns
from .defaults import idle_notices, with_lacking_loads
from .foreign import IGNORE, type_example, unread_cell
from .gages import deck_in_gage, is_gage_heading
from .grid import BadCell, Cell, FormattedNumber, Grid, Row
from .headings import Match, is_quantity, own_key
from .layout import type_named
from .ledger import Ledger
from .model import Case, Project, Watch, raise_problems
from .own_decks import DECK
from .rows import SortedRows
from .strays import Stray, on_worksheet, shown, with_strays
from .text import MOST_CALCULATIONS, MOST_CHARACTERS, TOO_MANY
from .toml_file import check_format, read_entry, shared_entries
from .toml_text import case_text
from .unplaced import ColumnMap, is_nothing
from .unread import UnreadCells

_ROOM_FOR_TITLE_BLOCK = 100_000


@dataclass
class Setting:
    """What a schedule is read with.

    `job` has the defaults, the decks and the units. `kind` is the type of the rows that name none.
    A schedule that is `joining` the job's file gets its defaults there, so its rows are not worked yet.
    """

    job: Project
    columns: ColumnMap = field(default_factory=ColumnMap)
    kind: Calculation | None = None
    joining: bool = False


def parse_schedule(grids: list[Grid], strays: list[Stray], setting: Setting, watch: Watch) -> Project:
    """Make a project of a file's tables and the `strays` around them. One `InputError` reports every bad row."""
    problems: list[str] = []
    tables = [_Table(grid, setting, problems) for grid in grids]
    if sum(len(table.rows) for table in tables) > MOST_CALCULATIONS:
        raise InputError(TOO_MANY)
    cases = _read_rows(tables, watch)
    raise_problems(problems)
    if not cases:
        raise InputError("The schedule has no calculations below its header.")
    strays = strays + [stray for table in tables for stray in on_worksheet(table.grid.sheet, table.sorted.strays)]
    cases, notices = with_strays(cases, strays, setting.columns)
    notices += [notice for table in tables for notice in table.notices()]
    if setting.joining:
        return Project(cases, notices=notices, schedule=True)
    job = setting.job
    notices += idle_notices(cases, job.defaults)
    cases = with_lacking_loads(cases, job.defaults)
    return Project(
        cases,
        dict(job.block),
        notices,
        job.folder,
        schedule=True,
        defaults=job.defaults,
        decks=job.decks,
        units=job.units,
    )


def _read_rows(tables: list["_Table"], watch: Watch) -> list[Case]:
    """Read the calculation on every row that has no mistake."""
    cases = []
    size = _ROOM_FOR_TITLE_BLOCK
    for table in tables:
        for row, calculation in watch(table.rows, len(table.rows), "Reading"):
            case = table.case(row, calculation)
            if case is None:
                continue
            cases.append(case)
            # A report carries its schedule as a project file, which must be readable in its turn.
            size += len(case_text(case, case.insisted)) + 1
            if size > MOST_CHARACTERS:
                raise InputError(f"The schedule comes to more than {MOST_CHARACTERS:,} characters. Split it in two.")
    return cases


class _Table:
    """Reads the rows under one header, and adds their mistakes to `problems`. A column goes by its index."""

    def __init__(self, grid: Grid, setting: Setting, problems: list[str]) -> None:
        self.grid = grid
        self.setting = setting
        self.problems = problems
        self.sheet = f"Worksheet {quoted(grid.sheet)}: " if grid.sheet else ""
        self.columns = columns = Columns(grid, setting.columns)
        self._check_format()
        self._refuse_a_summary()

        # A column repeats a few values down thousands of rows.
        self.entries_in = cache(self._entries_in)
        self.job_entries = cache(self._job_entries)
        self.type_named = cache(type_named)

        in_any_type = {index: columns.reading(index) for index in columns.inputs}
        known = {index: reading or columns.own_reading(index, setting.kind) for index, reading in in_any_type.items()}
        self.sorted = SortedRows(columns, known, setting.kind)
        self.rows = [(row, self._type_of(row)) for row in self.sorted.calculations]
        by_type = defaultdict(list)
        for row, calculation in self.rows:
            if isinstance(calculation, Calculation):
                by_type[calculation].append(row)

        self.refused = columns.mistakes(by_type.keys(), may_be_placed_later=setting.joining)
        for index, reason in self.refused.items():
            problems.append(f"{self._cell_place(grid.header, index)}: {reason}")
        self.readings = {calculation: columns.readings(calculation, rows) for calculation, rows in by_type.items()}
        self.decimal_mark = self._find_decimal_mark()
        unknown = (index for index, reading in in_any_type.items() if not reading)
        self.gage_column = next((index for index in unknown if is_gage_heading(columns.headings[index])), None)
        self.ledger = Ledger(columns, self.sorted.skipped)
        self.unread = UnreadCells(self.ledger, self.readings, in_any_type, self.decimal_mark)

    def _row_place(self, row: Row) -> str:
        return f"{self.sheet}Row {row.number}"

    def _cell_place(self, row: Row, index: int) -> str:
        return f"{self._row_place(row)}, {self.columns.place(index)}"

    def _check_format(self) -> None:
        """Refuse a newer format outright, since what look like its other mistakes may be none."""
        index = self.columns.own.get("format", -1)
        for row in self.grid.rows:
            if index in row.cells:
                try:
                    check_format(as_word(row.cells[index]).replace(",", "."))
                except InputError as error:
                    raise InputError(f"{self._cell_place(row, index)}: {error.reason}") from None

    def _refuse_a_summary(self) -> None:
        """Refuse a report's summary. It has a name and a type for each row, which would be worked on samples."""
        headings = {simplified(heading) for heading in self.columns.headings.values()}
        if "governingcheck" in headings and not any(map(self.columns.reading, self.columns.inputs)):
            raise InputError(
                "This is the summary of a report, which holds results and no inputs that can be read back. "
                "Open the project file or the report's PDF instead."
            )

    def _find_decimal_mark(self) -> str | None:
        """Find the decimal mark that the columns of quantities use."""
        numeric: set[int] = set()
        for readings in self.readings.values():
            numeric.update(index for index, reading in readings.items() if is_quantity(reading.key))
        return decimal_mark(
            (row.cells.get(index, "") for row, _ in self.rows for index in numeric), self.grid.delimiter
        )

    # Rows

    def _type_of(self, row: Row) -> Calculation | InputError:
        """Find a row's type, or else the error to report when the row is reached."""
        if self.columns.gives_type(row):
            try:
                return self.type_named(as_word(row.cells[self.columns.own["type"]]))
            except InputError as error:
                return error
        if self.setting.kind:
            return self.setting.kind
        if "type" in self.columns.own:
            return InputError(f"it is blank. Choose from: {', '.join(CALCULATIONS)}.")
        return InputError(f"the rows have no type. Name it, as in {type_example()}.")

    def case(self, row: Row, calculation: Calculation | InputError) -> Case | None:
        """Read a row's calculation. If the row has a mistake, add that to `problems` and give None."""
        if self.grid.delimiter and max(row.cells) > max(self.grid.titles):
            self.problems.append(
                f"{self._cell_place(row, max(row.cells))}: the row has more cells than the header. "
                f"Put quotes around any cell that holds a {quoted(self.grid.delimiter)}, or add a heading."
            )
            return None
        if isinstance(calculation, InputError):
            index = self.columns.own.get("type")
            place = f"{self.sheet}The schedule" if index is None else self._cell_place(row, index)
            self.problems.append(f"{place}: {calculation.reason}")
            return None
        problems_before = len(self.problems)
        name, units, read = self._read_cells(row, calculation)
        for below in self.sorted.continued.get(row.number, ()):
            read = self.unread.further_line(row, below, calculation) | read
        shared = self.job_entries(calculation, frozenset(read))
        if len(self.problems) > problems_before:
            return None
        case = Case(
            name or f"{self.grid.sheet} Row {row.number}".strip(),
            calculation,
            calculation.read({}) | shared | read,
            units or calculation.units,
            insisted=tuple(key for key in calculation.inputs if key in read and not read[key].default),
            where=self._row_place(row),
            unnamed=not name,
        )
        if not (self.setting.joining or self.refused):  # or a default would stand in for a refused column
            self._check_inputs_agree(case)
        return case

    def _read_cells(self, row: Row, calculation: Calculation) -> tuple[str, System | None, dict[str, Entry]]:
        """Read a row's name, its units and its entries."""
        own = self.columns.own
        name = ""
        units = self.setting.job.units
        row, read = self._with_gage(row, calculation)
        read |= self._contradicting_title(row, calculation)
        loose = {index for index, reading in self.readings[calculation].items() if reading.match > Match.NAME}
        for index in sorted(row.cells, key=loose.__contains__):  # a column under an input's own name comes first
            cell = row.cells[index]
            try:
                if index == own.get("name"):
                    is_mark = own_key(self.columns.headings[index]) is None
                    name = "" if is_mark and isinstance(cell, BadCell) else as_text(cell)
                elif index == own.get("units"):
                    units = read_system(as_word(cell))
                elif index in self.unread.in_any_type and index not in self.refused:
                    read |= self._read_cell(row, index, calculation, read)
            except InputError as error:
                self.problems.append(f"{self._cell_place(row, index)}: {error.reason}")
        return name, units, read

    def _with_gage(self, row: Row, calculation: Calculation) -> tuple[Row, dict[str, Entry]]:
        """Take a row's gage into its deck. Give the row without its gage, and any entry that the gage makes alone."""
        index = self.gage_column
        readings = self.readings[calculation]
        if index is None or index not in row.cells or index in readings or DECK not in calculation.inputs:
            return row, {}
        gage = shown(row.cells[index])
        if is_nothing(gage):
            return row, {}
        cells = {other: cell for other, cell in row.cells.items() if other != index}
        deck_column = next((other for other, each in readings.items() if each.key == DECK and other in cells), None)
        deck = str(self.setting.job.defaults.get(DECK, "")) if deck_column is None else shown(cells[deck_column])
        try:
            deck = deck_in_gage(deck, gage, may_differ=deck_column is None)
        except InputError as error:
            return Row(row.number, cells), self.unread.hold_back(row, index, calculation, error.reason)
        if deck_column is not None:
            return Row(row.number, cells | {deck_column: deck}), {}
        entry = read_entry(calculation.inputs[DECK], deck, self.setting.job.decks)
        return Row(row.number, cells), {DECK: entry._replace(place=self.columns.headings[index])}

    def _contradicting_title(self, row: Row, calculation: Calculation) -> dict[str, Entry]:
        """Make the foreign entry of a row that is taken for one member, although its title says that it is another."""
        if row.number not in self.sorted.titles or self.columns.gives_type(row):
            return {}
        title, member = self.sorted.titles[row.number]
        if VOCABULARY.member_of(calculation) is not member.carries:
            return {}
        stray = Stray("title", f"of {member.name}s", title)
        if self.setting.columns.target(stray.label, stray.place) == IGNORE:
            return {}
        self.ledger.titled[title, member].append(row.number)
        return unread_cell(stray.label, stray.holds)

    def _job_entries(self, calculation: Calculation, given: frozenset[str]) -> dict[str, Entry]:
        """Read the job's defaults for a row of this type that has its own values for the inputs `given`."""
        if self.setting.joining:
            return {}
        job = self.setting.job
        return shared_entries(calculation, job.defaults, job.decks, given, self.problems)

    def _check_inputs_agree(self, case: Case) -> None:
        """Work a row out, since inputs that contradict each other are mistakes too."""
        try:
            case.outcome()
        except InputError as error:
            columns = {reading.key: index for index, reading in self.readings[case.calculation].items()}
            index = columns.get(error.field or "")
            if index is None:
                self.problems.append(f"{case.where}: {error}")
            else:
                self.problems.append(f"{case.where}, {self.columns.place(index)}: {error.reason}")

    # Cells

    def _read_cell(self, row: Row, index: int, calculation: Calculation, read: Mapping[str, Entry]) -> dict[str, Entry]:
        """Find the entries that one cell adds to those `read`. One that could bear and is not read is foreign."""
        cell = row.cells[index]
        reading = self.readings[calculation].get(index)
        if reading is None:
            return self.unread.account_for(row, index, calculation)
        try:
            entries = self.entries_in(calculation, index, cell)
            _refuse_disagreement(read, entries)
        except InputError as error:
            if reading.match <= Match.NAME:
                raise
            # The heading was only like that input's, so the column may be something else.
            if not isinstance(cell, BadCell) and is_nothing(as_word(cell)):
                return self.unread.says_none(row, index, reading.key)
            return self.unread.hold_back(row, index, calculation, f"It cannot be {reading.key}: {error.reason}")
        for key in entries.keys() - calculation.inputs.keys():  # the studs in the callout of another member
            self.ledger.lacking[index, key, calculation].append(row.number)
        return {key: entry for key, entry in entries.items() if key in calculation.inputs}

    def _entries_in(self, calculation: Calculation, index: int, cell: Cell) -> dict[str, Entry]:
        """Read a cell as its column's input. A callout may give several inputs at once."""
        key, unit, _ = self.readings[calculation][index]
        declared = calculation.inputs[key]
        decks = self.setting.job.decks
        place = self.columns.headings[index]
        text = as_word(cell)
        if isinstance(cell, FormattedNumber):
            if as_input := formatted_as_input(cell, declared):
                return {key: read_entry(declared, as_input, decks)._replace(place=place)}
            self.ledger.formats[index] = f"{cell.before} {cell.after}".strip()
        if isinstance(declared, Number) and text and text.lower() not in (BUILT_IN, *declared.words):
            text = self._quantity_text(cell, declared, unit)
        entries = {}
        for name, part in declared.parts(text or BUILT_IN).items():
            its_input = calculation.inputs.get(name)
            entry = read_entry(its_input, part, decks) if its_input else Entry(part, None)
            entries[name] = entry if entry.default else entry._replace(place=place)
        return entries

    def _quantity_text(self, cell: Cell, declared: Number, unit: str) -> str:
        """Write a cell as its quantity would be typed. `unit` is the heading's."""
        written = as_word(cell)
        plain = declared.plain(written)
        try:
            text = as_quantity(cell if plain == written else plain, unit, self.decimal_mark)
        except InputError as error:
            raise InputError(error.reason.replace("such as “9 ft”", f"such as “{declared.example}”")) from None
        if self.decimal_mark == "." and self.grid.delimiter == ";":
            refuse_thousands(plain, declared, declared.read(text).value)
        return text

    def notices(self) -> list[str]:
        """List what was not read. Call it after the rows have been read."""
        return [self.sheet + notice for notice in self.ledger.notices(self.readings, self.setting.job.defaults)]


def _refuse_disagreement(read: Mapping[str, Entry], entries: Mapping[str, Entry]) -> None:
    """Refuse a cell whose `entries` differ from those that its row has `read` for the same inputs."""
    for name, entry in entries.items():
        if name in read and not read[name].same(entry):
            raise InputError(f"{name} is given twice, as {quoted(read[name].text)} and {quoted(entry.text)}.")
