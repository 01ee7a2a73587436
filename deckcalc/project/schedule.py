"""A schedule: one calculation a row, and one input a column."""

from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache

from ..core.calculation import CALCULATIONS, Calculation
from ..core.inputs import BUILT_IN, Entry, Number
from ..errors import InputError, quoted, simplified
from ..quantities.units import read_system
from ..vocabulary import SHAPE_ENDING, VOCABULARY
from .cells import as_quantity, as_text, as_word, decimal_mark, refuse_thousands, undressed
from .columns import Columns
from .defaults import idle_notices, is_floor_load, with_lacking_loads
from .foreign import IGNORE, type_example, unread_cell
from .gages import deck_in_gage, is_gage_heading
from .grid import Cell, Dressed, Grid, Row, Spoilt
from .headings import Match, Reading, is_quantity, misspelt, own_key
from .layout import type_named
from .ledger import Ledger, Unread
from .model import Case, Project, Watch, refuse
from .own_decks import DECK
from .prose import shapes_in
from .rows import SortedRows
from .strays import Stray, on_worksheet, shown, with_strays
from .text import MOST_CALCULATIONS, MOST_CHARACTERS, TOO_MANY
from .toml_file import check_format, every_input, read_entry, shared_entries
from .toml_text import case_text
from .unplaced import ColumnMap, could_bear, is_nothing, promises_quantities

_ROOM_FOR_TITLE_BLOCK = 100_000
# The words of a heading under which a cell says what its member is.
_USAGE_WORDS = ("usage", "use", "function", "role", "class", "category", "kind", "type", "member", "description")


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
    """A project from a file's tables, and the `strays` around them. Every bad row is reported in one `InputError`."""
    problems: list[str] = []
    tables = [_Table(grid, setting, problems) for grid in grids]
    if sum(len(table.rows) for table in tables) > MOST_CALCULATIONS:
        raise InputError(TOO_MANY)
    cases, notices, size = [], [], _ROOM_FOR_TITLE_BLOCK
    for table in tables:
        for row, calculation in watch(table.rows, len(table.rows), "Reading"):
            if (case := table.case(row, calculation)) is None:
                continue
            cases.append(case)
            # A report carries its schedule as a project file, which must be readable in its turn.
            size += len(case_text(case, case.insisted)) + 1
            if size > MOST_CHARACTERS:
                raise InputError(f"The schedule comes to more than {MOST_CHARACTERS:,} characters. Split it in two.")
        notices += table.notices()
    refuse(problems)
    if not cases:
        raise InputError("The schedule has no calculations below its header.")
    strays = strays + [stray for table in tables for stray in on_worksheet(table.grid.sheet, table.sorted.strays)]
    cases, of_strays = with_strays(cases, strays, setting.columns)
    notices = of_strays + notices
    job = setting.job
    if setting.joining:
        return Project(cases, notices=notices, schedule=True)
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


class _Table:
    """Reads the rows under one header, adding their mistakes to `problems`."""

    def __init__(self, grid: Grid, setting: Setting, problems: list[str]) -> None:
        self.grid = grid
        self.setting = setting
        self.problems = problems
        self.sheet = f"Worksheet {quoted(grid.sheet)}: " if grid.sheet else ""
        self.columns = Columns(grid, setting.columns)
        self._check_format()
        self._refuse_a_summary()
        # A column repeats a few values down thousands of rows.
        self.entries = cache(self._entries)
        self.shared = cache(self._shared)
        self.find = cache(type_named)
        self.could_bear = cache(self._could_bear)
        self.in_any_type = {index: self.columns.reading(index) for index in self.columns.inputs}
        self.near_inputs = {
            i for i in self.columns.inputs if misspelt(self.columns.full_heading(i)) not in (None, "name")
        }
        known = {i: reading or self.columns.own_reading(i, setting.kind) for i, reading in self.in_any_type.items()}
        self.sorted = SortedRows(self.columns, known, setting.kind)
        self.ledger = Ledger(self.columns, self.sorted.skipped)
        self.rows = [(row, self._type_of(row)) for row in self.sorted.calculations]
        unknown = [index for index, reading in self.in_any_type.items() if not reading]
        self.gage = next((index for index in unknown if is_gage_heading(self.columns.headings[index])), None)
        self.usages = {
            i for i in unknown if set(self.columns.full_heading(i).lower().split()).intersection(_USAGE_WORDS)
        }
        by_type = defaultdict(list)
        for row, calculation in self.rows:
            if isinstance(calculation, Calculation):
                by_type[calculation].append(row)
        self.refused = self.columns.mistakes(by_type.keys(), may_be_placed_later=setting.joining)
        for index, reason in self.refused.items():
            problems.append(f"{self.sheet}Row {grid.header.number}, {self.columns.place(index)}: {reason}")
        self.readings = {kind: self.columns.readings(kind, rows) for kind, rows in by_type.items()}
        numeric = {i for each in self.readings.values() for i, reading in each.items() if is_quantity(reading.key)}
        self.mark = decimal_mark((row.cells.get(i, "") for row, _ in self.rows for i in numeric), grid.delimiter)

    def _check_format(self) -> None:
        """A newer format is refused outright, since its other mistakes may be none."""
        index = self.columns.own.get("format", -1)
        for row in self.grid.rows:
            if index in row.cells:
                try:
                    check_format(as_word(row.cells[index]).replace(",", "."))
                except InputError as error:
                    where = f"{self.sheet}Row {row.number}, {self.columns.place(index)}"
                    raise InputError(f"{where}: {error.reason}") from None

    def _refuse_a_summary(self) -> None:
        """A report's summary has a name and a type for each calculation, which would be worked on samples."""
        headings = {simplified(heading) for heading in self.columns.headings.values()}
        if "governingcheck" in headings and not any(map(self.columns.reading, self.columns.inputs)):
            raise InputError(
                "This is the summary of a report, which holds results and no inputs that can be read back. "
                "Open the project file or the report's PDF instead."
            )

    # Rows

    def _type_of(self, row: Row) -> Calculation | InputError:
        cell = row.cells.get(self.columns.own.get("type", -1))
        try:
            if cell is not None:
                return self.find(as_word(cell))
        except InputError as error:
            return error
        if "type" not in self.columns.own:
            return self.setting.kind or InputError(f"the rows have no type. Name it, as in {type_example()}.")
        return self.setting.kind or InputError(f"it is blank. Choose from: {', '.join(CALCULATIONS)}.")

    def case(self, row: Row, calculation: Calculation | InputError) -> Case | None:
        """The row's calculation, if it has no mistake."""
        own, where = self.columns.own, f"{self.sheet}Row {row.number}"
        if self.grid.delimiter and max(row.cells) > max(self.grid.titles):
            self.problems.append(
                f"{where}, {self.columns.place(max(row.cells))}: the row has more cells than the header. "
                f"Put quotes around any cell that holds a {quoted(self.grid.delimiter)}, or add a heading."
            )
            return None
        if isinstance(calculation, InputError):
            place = f"{where}, {self.columns.place(own['type'])}" if "type" in own else self.sheet + "The schedule"
            self.problems.append(f"{place}: {calculation.reason}")
            return None
        before, units = len(self.problems), self.setting.job.units
        name, read = "", dict[str, Entry]()
        row, of_gage = self._with_gage(row, calculation)
        read |= of_gage | self._under_title(row, calculation)
        loose = {index for index, reading in self.readings[calculation].items() if reading.match > Match.NAME}
        for index in sorted(row.cells, key=loose.__contains__):  # a column under an input's own name comes first
            cell = row.cells[index]
            try:
                if index == own.get("name"):
                    is_mark = own_key(self.columns.headings[index]) is None
                    name = "" if is_mark and isinstance(cell, Spoilt) else as_text(cell)
                elif index == own.get("units"):
                    units = read_system(as_word(cell))
                elif index in self.in_any_type and index not in self.refused:
                    read |= self._cell(row, index, calculation, read)
            except InputError as error:
                self.problems.append(f"{where}, {self.columns.place(index)}: {error.reason}")
        for below in self.sorted.continued.get(row.number, ()):
            for index in (index for index, cell in below.cells.items() if self.could_bear(index, cell)):
                reason = f"Row {below.number} has no calculation of its own, and may belong to the one above it."
                read = self._unplaced(Row(row.number, below.cells), index, calculation, reason) | read
        shared = self.shared(calculation, frozenset(read))
        if len(self.problems) > before:
            return None
        insisted = tuple(key for key in calculation.inputs if key in read and not read[key].default)
        entries = calculation.read({}) | shared | read
        called = name or f"{self.grid.sheet} Row {row.number}".strip()
        case = Case(called, calculation, entries, units or calculation.units, insisted, where, unnamed=not name)
        if not (self.setting.joining or self.refused):  # or a default would stand in for a refused column
            self._work(case)
        return case

    def _with_gage(self, row: Row, calculation: Calculation) -> tuple[Row, dict[str, Entry]]:
        """The row with its gage taken into its deck, and any entry that the gage gives on its own."""
        if self.gage is None or self.gage not in row.cells or DECK not in calculation.inputs:
            return row, {}
        gage, cells = shown(row.cells[self.gage]), {i: cell for i, cell in row.cells.items() if i != self.gage}
        if is_nothing(gage) or self.gage in self.readings[calculation]:
            return row, {}
        column = next((i for i, each in self.readings[calculation].items() if each.key == DECK and i in cells), None)
        deck = str(self.setting.job.defaults.get(DECK, "")) if column is None else shown(cells[column])
        try:
            deck = deck_in_gage(deck, gage, may_differ=column is None)
        except InputError as error:
            return Row(row.number, cells), self._unplaced(row, self.gage, calculation, error.reason)
        if column is not None:
            return Row(row.number, cells | {column: deck}), {}
        entry = read_entry(calculation.inputs[DECK], deck, self.setting.job.decks)
        return Row(row.number, cells), {DECK: entry._replace(place=self.columns.headings[self.gage])}

    def _names_its_type(self, row: Row) -> bool:
        return self.columns.own.get("type") in row.cells

    def _under_title(self, row: Row, calculation: Calculation) -> dict[str, Entry]:
        """Make the foreign entry of a row that is taken for one member, although its title says that it is another."""
        if row.number not in self.sorted.titles or self._names_its_type(row):
            return {}
        title, member = self.sorted.titles[row.number]
        if VOCABULARY.member_of(calculation) is not member.carries:
            return {}
        stray = Stray("title", f"of {member.name}s", title)
        if self.setting.columns.target(stray.label, stray.place) == IGNORE:
            return {}
        self.ledger.titled[title, member].append(row.number)
        return unread_cell(stray.label, stray.holds)

    def _shared(self, calculation: Calculation, given: frozenset[str]) -> dict[str, Entry]:
        job = self.setting.job
        return (
            {} if self.setting.joining else shared_entries(calculation, job.defaults, job.decks, given, self.problems)
        )

    def _work(self, case: Case) -> None:
        """Inputs that contradict each other are mistakes too."""
        try:
            case.outcome()
        except InputError as error:
            columns = {reading.key: index for index, reading in self.readings[case.calculation].items()}
            index = columns.get(error.field or "")
            said = f": {error}" if index is None else f", {self.columns.place(index)}: {error.reason}"
            self.problems.append(case.where + said)

    # Cells

    def _cell(self, row: Row, index: int, calculation: Calculation, read: Mapping[str, Entry]) -> dict[str, Entry]:
        """What one cell adds to those `read`. If it could bear and is not read, that is a foreign entry."""
        cell, reading = row.cells[index], self.readings[calculation].get(index)
        if reading is None:
            return self._not_read(row, index, calculation)
        try:
            entries = self.entries(calculation, index, cell)
            _refuse_disagreement(read, entries)
        except InputError as error:
            if reading.match <= Match.NAME:
                raise
            # The heading was only like that input's, so the column may be something else.
            if not isinstance(cell, Spoilt) and is_nothing(as_word(cell)):
                return self._says_none(row, index, reading.key)
            return self._unplaced(row, index, calculation, f"It cannot be {reading.key}: {error.reason}")
        for key in entries.keys() - calculation.inputs.keys():  # the studs in the callout of another member
            self.ledger.lacking[index, key, calculation].append(row.number)
        return {key: entry for key, entry in entries.items() if key in calculation.inputs}

    def _says_none(self, row: Row, index: int, key: str) -> dict[str, Entry]:
        """Account for a cell that says "none", which the input `key` cannot take. Most such cells are harmless."""
        for absence in VOCABULARY.absences:
            if key.endswith(absence.ending):
                self.ledger.absent[absence].append(row.number)
                return unread_cell(self.columns.headings[index][:80] + absence.mark, as_word(row.cells[index]))
        self.ledger.passed.add(index)
        return {}

    def _entries(self, calculation: Calculation, index: int, cell: Cell) -> dict[str, Entry]:
        key, unit, _ = self.readings[calculation][index]
        declared, text = calculation.inputs[key], as_word(cell)
        decks, place = self.setting.job.decks, self.columns.headings[index]
        if isinstance(cell, Dressed):
            if bare := undressed(cell, declared):
                return {key: read_entry(declared, bare, decks)._replace(place=place)}
            self.ledger.formats[index] = f"{cell.before} {cell.after}".strip()
        if isinstance(declared, Number) and text and text.lower() not in (BUILT_IN, *declared.words):
            plain = declared.plain(text)
            try:
                text = as_quantity(cell if plain == text else plain, unit, self.mark)
            except InputError as error:
                raise InputError(error.reason.replace("such as “9 ft”", f"such as “{declared.example}”")) from None
            if self.mark == "." and self.grid.delimiter == ";":
                refuse_thousands(plain, declared, read_entry(declared, text, decks).value)
        entries = {}
        for name, part in declared.parts(text or BUILT_IN).items():
            entry = (
                read_entry(calculation.inputs[name], part, decks) if name in calculation.inputs else Entry(part, None)
            )
            entries[name] = entry if entry.default else entry._replace(place=place)
        return entries

    def _not_read(self, row: Row, index: int, calculation: Calculation) -> dict[str, Entry]:
        """Account for a cell whose column gives nothing to this type."""
        cell, other = row.cells[index], self.in_any_type[index]
        if other and other.key not in calculation.inputs and not self.columns.own_reading(index, calculation):
            is_load = is_floor_load(other.key, calculation)
            stand_in = VOCABULARY.stand_ins.get(other.key)
            if stand_in and self._gives(row, stand_in.load, calculation):
                is_load = False
            if is_load or self._is_of_another_part(index, other, calculation):
                self.ledger.lacking[index, other.key, calculation].append(row.number)
                text = self._kept_text(index, cell)
                if is_load and not is_nothing(text):
                    return {other.key: Entry("given", None, place=self.columns.headings[index])}
                return {}
        member = VOCABULARY.member_of(calculation)
        is_another_member = member is not None and simplified(shown(cell)) in member.other_usages
        if is_another_member and index in self.usages and not self._names_its_type(row):
            reason = (
                f"It says {quoted(shown(cell))}, which is another type. Head the column “type”, "
                f'or have it read as the type, as in --column "{self.columns.headings[index]}=type".'
            )
            return self._unplaced(row, index, calculation, reason)
        if self.could_bear(index, cell) and self.could_bear(index, cell, self._own_shapes(row, calculation)):
            return self._unplaced(row, index, calculation)
        self.ledger.passed.add(index)
        return {}

    def _own_shapes(self, row: Row, calculation: Calculation) -> frozenset[str]:
        columns = (index for index, reading in self.readings[calculation].items() if reading.key.endswith(SHAPE_ENDING))
        return frozenset(shape for index in columns for shape in shapes_in(shown(row.cells.get(index, ""))))

    def _gives(self, row: Row, key: str, calculation: Calculation) -> bool:
        return any(reading.key == key and i in row.cells for i, reading in self.readings[calculation].items())

    def _is_of_another_part(self, index: int, other: Reading, calculation: Calculation) -> bool:
        """Whether a column is the input of a part of the floor which this type does not check."""
        if other.match > Match.NAME:
            is_a_members = any(other.key.endswith(member.plainly_its_own) for member in VOCABULARY.members)
            return is_a_members and VOCABULARY.member_of(calculation) is None
        if VOCABULARY.service_loads.isdisjoint(calculation.inputs):
            return True
        if other.match == Match.MAPPED and every_input()[other.key].load:
            return False  # the user has said that it is a load, and it stands on this row
        if other.match == Match.NAME and any(index in readings for readings in self.readings.values()):
            return True
        wholes = (whole for whole in VOCABULARY.whole_floors if whole.unless not in calculation.inputs)
        return any(other.key in CALCULATIONS[whole.type_name].inputs for whole in wholes)

    def _could_bear(self, index: int, cell: Cell, own_shapes: frozenset[str] = frozenset()) -> bool:
        if index in self.columns.ignored:
            return False
        heading = self.columns.full_heading(index)
        if isinstance(cell, Spoilt):
            return promises_quantities(heading) or (cell.may_be_a_quantity and could_bear(heading, "1"))
        if index == 0 and not heading:
            heading = "item"  # the row numbers that some programs write first
        text = self._kept_text(index, cell)
        whole = cell if isinstance(cell, str) and len(cell) > len(text) else text  # a long remark is kept only in part
        return could_bear(heading, whole, own_shapes) or (index in self.near_inputs and not is_nothing(text))

    def _kept_text(self, index: int, cell: Cell) -> str:
        """An unread cell as a project file keeps it, so that it can be placed later."""
        if isinstance(cell, Spoilt):
            return "no value"
        if isinstance(cell, Dressed):
            return "in doubt" if cell.doubt else shown(cell)
        try:
            text = as_quantity(cell, "", self.mark)
        except InputError:
            return f"{as_word(cell)[:100]} (in doubt)"
        with suppress(InputError):
            return as_quantity(text, self.columns.unit(index), ".")
        return text[:100]

    def _unplaced(self, row: Row, index: int, calculation: Calculation, reason: str = "") -> dict[str, Entry]:
        heading, text = self.columns.headings[index], self._kept_text(index, row.cells[index])
        self.ledger.unread.setdefault((index, calculation), Unread(text, reason)).rows.append(row.number)
        return unread_cell(heading, text)

    def notices(self) -> list[str]:
        """What was not read, once the rows are."""
        return [self.sheet + notice for notice in self.ledger.notices(self.readings, self.setting.job.defaults)]


def _refuse_disagreement(read: Mapping[str, Entry], entries: Mapping[str, Entry]) -> None:
    """Two cells of a row may give one input only if they agree."""
    for name, entry in entries.items():
        if name in read and not read[name].same(entry):
            raise InputError(f"{name} is given twice, as {quoted(read[name].text)} and {quoted(entry.text)}.")
