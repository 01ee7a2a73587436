"""The TOML project file, format 1."""

import re
from collections.abc import Collection, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ..catalog.decks import Deck
from ..core.calculation import CALCULATIONS, Calculation, find_calculation
from ..core.inputs import Entry, Input
from ..errors import InputError, quoted, simplified, suggest
from ..hints import input_hint
from ..quantities.units import System, read_system
from ..vocabulary import VOCABULARY
from .defaults import idle_notices, with_lacking_loads
from .foreign import UNKNOWN_LOAD, unknown_load, unread_cell
from .model import LEFT_OUT, UNREAD, Case, Project, Watch, collecting_errors, raise_problems, unwatched
from .own_decks import DECK, decks_from, load_decks, own_or_named
from .text import MOST_CALCULATIONS, TOO_MANY, beside, parse_toml
from .unplaced import ColumnMap, placed

FORMAT = 1
TITLE_BLOCK = ("name", "firm", "logo", "job_number", "by", "checked_by", "date", "revision")
OWN_KEYS = ("name", "type", "units", LEFT_OUT, UNREAD)  # of a calculation, besides its inputs
_SECTIONS = ("format", "project", "decks", "defaults", "columns", "calc")


def every_input() -> dict[str, Input]:
    """Gather the inputs of all types, each as a leading type declares it, or else as the first that has it."""
    found: dict[str, Input] = {}
    leading = [CALCULATIONS[name] for name in VOCABULARY.leading_types]
    for calculation in (*leading, *CALCULATIONS.values()):
        found |= {name: declared for name, declared in calculation.inputs.items() if name not in found}
    return found


def read_entry(declared: Input, value: object, decks: Mapping[str, Deck]) -> Entry:
    """Read an input as a file gives it. A deck may be one of the user's own `decks`."""
    if declared.name == DECK and isinstance(value, str):
        value = own_or_named(value, decks)
    return declared.read(value)


@cache
def _by_spelling(known: tuple[str, ...]) -> dict[str, str]:
    return {simplified(name): name for name in known}


def _with_proper_keys(
    table: object,
    known: tuple[str, ...],
    where: str,
    problems: list[str],
    inputs: Mapping[str, Input] | None = None,
    *,
    of_one_type: bool = True,
) -> dict[str, object]:
    """Respell a table's keys as the `known` keys and the `inputs` are spelt. Any other key is a problem."""
    if not isinstance(table, Mapping):
        problems.append(f"{where} must be a table of keys and values.")
        return {}
    names = _by_spelling((*known, *(inputs or ())))
    result = {}
    for key, value in table.items():
        name = names.get(simplified(key))
        if name is None:
            hint = input_hint(key, inputs.values(), known, of_one_type=of_one_type) if inputs else suggest(key, known)
            problems.append(f"{where}: {quoted(key)} is not a known key. {hint}")
        elif name in result:
            problems.append(f"{where}: {name} is given twice.")
        else:
            result[name] = value
    return result


def check_format(version: object) -> None:
    """Refuse a format version that this program cannot read."""
    if isinstance(version, bool) or not re.fullmatch(r"[1-9]\d{0,8}(\.0)?", str(version).strip()):
        raise InputError(f"{quoted(version)} is not a format version. Write format = {FORMAT}.", "format")
    if float(str(version)) > FORMAT:
        raise InputError(
            f"The file is in format {version}, from a newer deckcalc. "
            f"This one reads up to format {FORMAT}: update deckcalc to open it."
        )


class _Shared(NamedTuple):
    """What every calculation of one file is read with."""

    defaults: Mapping[str, object]
    decks: Mapping[str, Deck]
    units: System | None
    columns: ColumnMap


def parse_project(
    text: str,
    folder: Path | None,
    decks: Mapping[str, Deck] | None = None,
    watch: Watch = unwatched,
    may_be_empty: bool = False,
    known: dict[str, Case] | None = None,
    *,
    job: Project | None = None,
    columns: Mapping[str, str] | None = None,
) -> Project:
    """Read a project from its file's text. Without a `folder`, it may not refer to other files.

    `known` is kept from one reading to the next, so that only the calculations that changed are read again.
    Another `job` supplies whatever defaults and title block this one lacks. `columns` places the cells that
    a schedule left unread.
    """
    problems: list[str] = []
    top = _with_proper_keys(parse_toml(text), _SECTIONS, "The file", problems)
    check_format(top.get("format", FORMAT))
    block, units = _read_title_block(top.get("project", {}), problems)
    defaults = _with_proper_keys(top.get("defaults", {}), (), "[defaults]", problems, every_input(), of_one_type=False)
    if job is not None:
        defaults = {**job.defaults, **defaults}
        units = units or job.units
        block = {**{key: value for key, value in job.block.items() if key != "logo"}, **block}
    column_map = ColumnMap(columns)
    with collecting_errors(problems, "[columns]"):
        column_map = ColumnMap(ColumnMap(top.get("columns", {})).targets | column_map.targets)
    own_decks = dict(decks or {})
    with collecting_errors(problems, "[decks]"):
        own_decks |= _read_decks(top.get("decks", {}), folder)

    listed = top.get("calc", [])
    tables = listed if isinstance(listed, list) else [listed]
    if not tables and not may_be_empty:
        problems.append("The file has no calculations. Start each with a line [[calc]].")
    cases = _read_cases(tables, _Shared(defaults, own_decks, units, column_map), known, watch, problems)

    notices = idle_notices(cases, defaults)
    if folder is None and block.pop("logo", None):
        notices.append("The logo is another file, which cannot be reached from here, so it is left out.")
    return Project(
        with_lacking_loads(cases, defaults),
        {key: str(value) for key, value in block.items()},
        notices,
        folder or Path(),
        defaults=defaults,
        decks=own_decks,
        units=units,
        columns=column_map.targets,
    )


def _read_title_block(table: object, problems: list[str]) -> tuple[dict[str, object], System | None]:
    """Read the table [project], which has the title block and may have the job's units."""
    block = _with_proper_keys(table, (*TITLE_BLOCK, "units"), "[project]", problems)
    problems += [f"[project]: {key} must be text." for key, value in block.items() if isinstance(value, dict | list)]
    units = None
    if "units" in block:
        with collecting_errors(problems, "[project]"):
            units = read_system(block.pop("units"))
    return block, units


def _read_decks(listed: object, folder: Path | None) -> dict[str, Deck]:
    """Read a file's own decks, which are `listed` as tables or as the name of another file."""
    if not isinstance(listed, str):
        return decks_from(listed)
    if folder is None:
        raise InputError(
            f"{quoted(listed)} is another file, which cannot be reached from here. "
            'Put each deck in this file, under [decks."My deck"].'
        )
    return load_decks(beside(folder, listed))


def _read_cases(
    tables: list[object], shared: _Shared, known: dict[str, Case] | None, watch: Watch, problems: list[str]
) -> list[Case]:
    """Read every calculation, or raise one `InputError` for all the file's `problems`. Then renew those `known`."""
    if len(tables) > MOST_CALCULATIONS:
        raise InputError(TOO_MANY)
    cases = []
    read = {}
    job_key = hash(repr((shared.defaults, shared.decks, shared.units, shared.columns.targets)))
    for number, table in enumerate(watch(tables, len(tables), "Reading"), 1):
        key = "" if known is None else f"{job_key} {number} {table}"
        if case := (known or {}).get(key) or _read_case(table, number, shared, problems):
            cases.append(case)
            read[key] = case
    raise_problems(problems)
    if known is not None:
        known.clear()
        known |= read
    return cases


def shared_entries(
    calculation: Calculation,
    defaults: Mapping[str, object],
    decks: Mapping[str, Deck],
    given: Collection[str],
    problems: list[str],
) -> dict[str, Entry]:
    """Read the job's defaults for a type, but for the inputs that are `given` to the calculation itself."""
    entries = {}
    with collecting_errors(problems, "[defaults]"):
        for key, value in calculation.spread(defaults).items():
            if key in calculation.inputs and key not in given:
                with collecting_errors(problems, "[defaults]"):
                    entries[key] = read_entry(calculation.inputs[key], value, decks)._replace(shared=True)
    return entries


def _unread_cells(
    cells: object, calculation: Calculation, column_map: ColumnMap, given: dict[str, object]
) -> dict[str, Entry]:
    """Make the foreign entries for a schedule's unread cells. Any that has been placed is added to `given` instead."""
    if not isinstance(cells, Mapping):
        raise InputError('give each heading with its cell, as in { "Wall (plf)" = "900 plf" }.', UNREAD)
    entries = {}
    for heading, cell in cells.items():
        target = column_map.target(heading)
        inputs = placed(str(cell), target, calculation) if target else None
        if inputs is None:
            shown = "".join(character for character in heading[:100] if character.isprintable())
            entries.update(unread_cell(shown, str(cell)))
        elif twice := inputs.keys() & given.keys():
            raise InputError(f"it is given twice, once by the column {quoted(heading)}.", min(twice))
        else:
            given |= inputs
    return entries


def _left_out_loads(calculation: Calculation, given: Mapping[str, object]) -> dict[str, Entry]:
    """Make the foreign entries for the loads that a table lists under `left_out`."""
    entries = {}
    for key in re.findall(r"\w+", str(given.get(LEFT_OUT, ""))):
        if key != UNKNOWN_LOAD and key not in every_input():
            raise InputError(f"{quoted(key)} is not a load that this type lacks.", LEFT_OUT)
        if key in given:
            continue
        if key in calculation.inputs or key == UNKNOWN_LOAD:
            # The type may have gained this input since the file was written, and its value is lost.
            entries[UNKNOWN_LOAD] = unknown_load()
        else:
            entries[key] = Entry("given", None)
    return entries


def _read_case(table: object, number: int, shared: _Shared, problems: list[str]) -> Case | None:
    """Read one table [[calc]]. If it has mistakes, add them to `problems` and give None."""
    if not isinstance(table, dict):
        problems.append(f"Calculation {number} must start with a line [[calc]].")
        return None
    own = {simplified(key): value for key, value in table.items()}
    name = str(own.get("name", f"Calculation {number}"))
    where = f"Calculation {number}, {quoted(name)}" if "name" in own else name
    problems_before = len(problems)
    with collecting_errors(problems, where):
        if "type" not in own:
            raise InputError(f"it is missing. Choose from: {', '.join(CALCULATIONS)}.", "type")
        calculation = find_calculation(own["type"])
        given = calculation.spread(_with_proper_keys(table, OWN_KEYS, where, problems, calculation.inputs))
        unread = _unread_cells(given.get(UNREAD, {}), calculation, shared.columns, given)
        units = read_system(given.get("units", shared.units or calculation.units))
        of_the_job = shared_entries(calculation, shared.defaults, shared.decks, given, problems)
        entries = calculation.read({}) | of_the_job | unread
        # The inputs are read in the type's order. A callout may add one that the type lacks, which is a mistake.
        for key in calculation.inputs | given:
            if key in given and key not in OWN_KEYS:
                with collecting_errors(problems, where):
                    entries[key] = read_entry(calculation.input(key), given[key], shared.decks)
        entries |= _left_out_loads(calculation, given)
        if len(problems) == problems_before:
            insisted = tuple(key for key in given if key in calculation.inputs and not entries[key].default)
            case = Case(name, calculation, entries, units, insisted, where, unnamed="name" not in own)
            case.outcome()  # inputs that contradict each other are mistakes too
            return case
    return None
