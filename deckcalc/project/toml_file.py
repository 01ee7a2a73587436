"""The TOML project file, format 1."""

import re
from collections.abc import Collection, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from ..catalog.decks import Deck
from ..core.calculation import CALCULATIONS, Calculation, find_calculation
from ..core.inputs import Entry, Input
from ..errors import InputError, quoted, simplified, suggest
from ..hints import input_hint
from ..quantities.units import System, read_system
from ..vocabulary import VOCABULARY
from .defaults import idle_notices, with_lacking_loads
from .foreign import UNKNOWN_LOAD, unknown_load, unread_cell
from .model import LEFT_OUT, UNREAD, Case, Project, Watch, noting, refuse, unwatched
from .own_decks import DECK, decks_from, load_decks, own_or_named
from .text import MOST_CALCULATIONS, TOO_MANY, beside, parse_toml
from .unplaced import ColumnMap, placed

FORMAT = 1
TITLE_BLOCK = ("name", "firm", "logo", "job_number", "by", "checked_by", "date", "revision")
OWN_KEYS = ("name", "type", "units", LEFT_OUT, UNREAD)  # of a calculation, besides its inputs
FOREIGN = Entry("given", None)


def every_input() -> dict[str, Input]:
    """Gather the inputs of all types, each as a leading type declares it, or else as the first that has it."""
    found: dict[str, Input] = {}
    leading = [CALCULATIONS[name] for name in VOCABULARY.leading_types]
    for calculation in (*leading, *CALCULATIONS.values()):
        found |= {name: declared for name, declared in calculation.inputs.items() if name not in found}
    return found


def read_entry(declared: Input, value: object, decks: Mapping[str, Deck]) -> Entry:
    """An input as a file gives it."""
    if declared.name == DECK and isinstance(value, str):
        value = own_or_named(value, decks)
    return declared.read(value)


@cache
def _by_spelling(known: tuple[str, ...]) -> dict[str, str]:
    return {simplified(name): name for name in known}


def matched(
    table: object,
    known: tuple[str, ...],
    where: str,
    problems: list[str],
    inputs: Mapping[str, Input] | None = None,
    *,
    of_one_type: bool = True,
) -> dict[str, Any]:
    """A table under its proper keys, whatever their case and spacing. `inputs` are known too."""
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
    """A project from its file's text. Without a `folder`, it may not refer to other files.

    `known` is kept from one reading to the next, so that only the calculations that changed are read again.
    Another `job` supplies whatever defaults and title block this one lacks. `columns` places the cells that
    a schedule left unread.
    """
    document, problems = parse_toml(text), list[str]()
    top = matched(document, ("format", "project", "decks", "defaults", "columns", "calc"), "The file", problems)
    check_format(top.get("format", FORMAT))
    head = matched(top.get("project", {}), (*TITLE_BLOCK, "units"), "[project]", problems)
    problems += [f"[project]: {k} must be text." for k, v in head.items() if isinstance(v, dict | list)]
    units = None
    with noting(problems, "[project]"):
        units = read_system(head.pop("units")) if "units" in head else None
    defaults = matched(top.get("defaults", {}), (), "[defaults]", problems, every_input(), of_one_type=False)
    if job is not None:
        defaults, units = {**job.defaults, **defaults}, units or job.units
        head = {key: text for key, text in job.block.items() if key != "logo"} | head
    meanings = ColumnMap(columns)
    with noting(problems, "[columns]"):
        meanings = ColumnMap(ColumnMap(top.get("columns", {})).targets | meanings.targets)
    own = dict(decks or {})
    with noting(problems, "[decks]"):
        listed = top.get("decks", {})
        if not isinstance(listed, str):
            own |= decks_from(listed)
        elif folder is not None:
            own |= load_decks(beside(folder, listed))
        else:
            raise InputError(
                f"{quoted(listed)} is another file, which cannot be reached from here. "
                'Put each deck in this file, under [decks."My deck"].'
            )
    tables = top.get("calc", [])
    tables = tables if isinstance(tables, list) else [tables]
    if not tables and not may_be_empty:
        problems.append("The file has no calculations. Start each with a line [[calc]].")
    if len(tables) > MOST_CALCULATIONS:
        raise InputError(TOO_MANY)
    cases, read, shared = [], {}, hash(repr((defaults, own, units, meanings.targets)))
    for number, table in enumerate(watch(tables, len(tables), "Reading"), 1):
        key = "" if known is None else f"{shared} {number} {table}"
        if case := (known or {}).get(key) or _case(table, number, defaults, own, units, meanings, problems):
            cases.append(case)
            read[key] = case
    refuse(problems)
    if known is not None:
        known.clear()
        known |= read
    notices = idle_notices(cases, defaults)
    if folder is None and head.pop("logo", None):
        notices.append("The logo is another file, which cannot be reached from here, so it is left out.")
    block = {key: str(value) for key, value in head.items()}
    cases = with_lacking_loads(cases, defaults)
    return Project(
        cases, block, notices, folder or Path(), defaults=defaults, decks=own, units=units, columns=meanings.targets
    )


def shared_entries(
    calculation: Calculation,
    defaults: Mapping[str, Any],
    decks: Mapping[str, Deck],
    given: Collection[str],
    problems: list[str],
) -> dict[str, Entry]:
    """The job's defaults as a type reads them, but for the inputs that are `given` to the calculation itself."""
    entries = {}
    with noting(problems, "[defaults]"):
        for key, value in calculation.spread(defaults).items():
            if key in calculation.inputs and key not in given:
                with noting(problems, "[defaults]"):
                    entries[key] = read_entry(calculation.inputs[key], value, decks)._replace(shared=True)
    return entries


def _unread_cells(
    cells: object, calculation: Calculation, meanings: ColumnMap, given: dict[str, Any]
) -> dict[str, Entry]:
    """The foreign entries for a schedule's unread cells. Any that `meanings` places is added to `given` instead."""
    if not isinstance(cells, Mapping):
        raise InputError('give each heading with its cell, as in { "Wall (plf)" = "900 plf" }.', UNREAD)
    entries = {}
    for heading, cell in cells.items():
        target = meanings.target(heading)
        inputs = placed(str(cell), target, calculation) if target else None
        if inputs is None:
            shown = "".join(character for character in heading[:100] if character.isprintable())
            entries.update(unread_cell(shown, str(cell)))
        elif twice := inputs.keys() & given.keys():
            raise InputError(f"it is given twice, once by the column {quoted(heading)}.", min(twice))
        else:
            given |= inputs
    return entries


def _case(
    table: object,
    number: int,
    defaults: Mapping[str, Any],
    decks: Mapping[str, Deck],
    units: System | None,
    meanings: ColumnMap,
    problems: list[str],
) -> Case | None:
    if not isinstance(table, dict):
        problems.append(f"Calculation {number} must start with a line [[calc]].")
        return None
    own = {simplified(key): value for key, value in table.items()}
    name = str(own.get("name", f"Calculation {number}"))
    where, before = f"Calculation {number}" + f", {quoted(name)}" * ("name" in own), len(problems)
    with noting(problems, where):
        if "type" not in own:
            raise InputError(f"it is missing. Choose from: {', '.join(CALCULATIONS)}.", "type")
        calculation = find_calculation(own["type"])
        given = calculation.spread(matched(table, OWN_KEYS, where, problems, calculation.inputs))
        unread = _unread_cells(given.get(UNREAD, {}), calculation, meanings, given)
        system = read_system(given.get("units", units or calculation.units))
        entries = calculation.read({}) | shared_entries(calculation, defaults, decks, given, problems) | unread
        for key in (key for key in calculation.inputs | given if key in given and key not in OWN_KEYS):
            with noting(problems, where):  # a callout may give studs to a type that has none
                entries[key] = read_entry(calculation.input(key), given[key], decks)
        for key in re.findall(r"\w+", str(given.get(LEFT_OUT, ""))):
            if key != UNKNOWN_LOAD and key not in every_input():
                raise InputError(f"{quoted(key)} is not a load that this type lacks.", LEFT_OUT)
            if key not in given:
                if key in calculation.inputs or key == UNKNOWN_LOAD:
                    # The type may have gained this input since the file was written, and its value is lost.
                    entries[UNKNOWN_LOAD] = unknown_load()
                else:
                    entries[key] = FOREIGN
        if len(problems) == before:
            insisted = tuple(key for key in given if key in calculation.inputs and not entries[key].default)
            case = Case(name, calculation, entries, system, insisted, where, unnamed="name" not in own)
            case.outcome()  # inputs that contradict each other are mistakes too
            return case
    return None
