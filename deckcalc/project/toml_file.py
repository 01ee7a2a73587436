"""The TOML project file, format 1."""

import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ..core.calculation import CALCULATIONS, find_calculation
from ..core.errors import InputError, quoted, suggest
from ..core.inputs import simplified
from ..core.units import System, read_system
from .model import Case, Project, refuse

FORMAT = 1
TITLE_BLOCK = ("name", "firm", "logo", "job_number", "by", "checked_by", "date", "revision")
MOST_CALCULATIONS = 5000
MOST_CHARACTERS = 5_000_000
MOST_NESTING = 20
_CURLY = re.compile(r"""^([ \t]*[\w-]+[ \t]*=[ \t]*)[“”„‘](.*)[”“’]([ \t]*(?:#.*)?)$""", re.MULTILINE)


@contextmanager
def noting(problems: list[str], where: str) -> Iterator[None]:
    """Add an `InputError` to the list and carry on, so that all mistakes are reported at once."""
    try:
        yield
    except InputError as error:
        problems.append(f"{where}: {error}" if where else str(error))


def straightened(text: str) -> str:
    """With the curly quotes that a word processor puts around a value made straight."""
    return _CURLY.sub(lambda m: f'{m[1]}"{m[2].replace(chr(34), "”")}"{m[3]}', text)


def parse_toml(text: str) -> dict[str, Any]:
    """The tables in a TOML text."""
    if len(text) > MOST_CHARACTERS:
        raise InputError(f"A project file may hold {MOST_CHARACTERS:,} characters at most.")
    too_deep = InputError(f"The file nests more than {MOST_NESTING} levels deep.")
    if re.search(rf"(?m)^[ \t\[]*(?:[\w\"' -]+\.){{{MOST_NESTING}}}", text):
        raise too_deep
    try:
        try:
            return tomllib.loads(text)
        except tomllib.TOMLDecodeError:
            return tomllib.loads(straightened(text))
    except RecursionError:
        raise too_deep from None
    except ValueError as error:
        line = re.search(r"line (\d+)", str(error))
        shown = f" {quoted(text.splitlines()[int(line[1]) - 1].strip())}." if line else ""
        raise InputError(
            f"The file is not valid TOML: {error}.{shown} "
            'Put each value in quotes, as in span = "9 ft", and write an inch mark as in or \\".'
        ) from None


def matched(table: object, known: Iterable[str], where: str, problems: list[str]) -> dict[str, Any]:
    """A table under its proper keys, whatever their case and spacing."""
    if not isinstance(table, Mapping):
        problems.append(f"{where} must be a table of keys and values.")
        return {}
    names = {simplified(name): name for name in known}
    result = {}
    for key, value in table.items():
        name = names.get(simplified(key))
        if name is None:
            problems.append(f"{where}: {quoted(key)} is not a known key. {suggest(key, names.values())}")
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


def parse_project(text: str, folder: Path) -> Project:
    """A project from its file's text."""
    document, problems = parse_toml(text), list[str]()
    top = matched(document, ("format", "project", "defaults", "calc"), "The file", problems)
    check_format(top.get("format", FORMAT))
    head = matched(top.get("project", {}), (*TITLE_BLOCK, "units"), "[project]", problems)
    problems += [f"[project]: {k} must be text." for k, v in head.items() if isinstance(v, dict | list)]
    units = None
    with noting(problems, "[project]"):
        units = read_system(head.pop("units")) if "units" in head else None
    every_input = {name: None for c in CALCULATIONS.values() for name in c.inputs}
    defaults = matched(top.get("defaults", {}), every_input, "[defaults]", problems)
    tables = top.get("calc", [])
    tables = tables if isinstance(tables, list) else [tables]
    if not tables:
        problems.append("The file has no calculations. Start each with a line [[calc]].")
    if len(tables) > MOST_CALCULATIONS:
        raise InputError(f"A project file may hold {MOST_CALCULATIONS:,} calculations. Use a schedule.")
    cases = [
        case
        for number, table in enumerate(tables, 1)
        if (case := _case(table, number, defaults, units, problems)) is not None
    ]
    refuse(problems)
    idle = [name for name in defaults if not any(name in c.calculation.inputs for c in cases)]
    notices = [f"No calculation here has the default {name}." for name in idle]
    return Project(cases, {key: str(value) for key, value in head.items()}, notices, folder)


def _case(
    table: object,
    number: int,
    defaults: Mapping[str, Any],
    units: System | None,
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
        given = matched(table, ("name", "type", "units", *calculation.inputs), where, problems)
        system = read_system(given.get("units", units or calculation.units))
        entries = calculation.read({})
        for key, declared in calculation.inputs.items():
            if key in given or key in defaults:
                with noting(problems, where if key in given else "[defaults]"):
                    entries[key] = declared.read(given[key] if key in given else defaults[key])
        if len(problems) == before:
            insisted = tuple(key for key in given if key in calculation.inputs)
            case = Case(name, calculation, entries, system, insisted, where)
            case.result()  # inputs that contradict each other are mistakes too
            return case
    return None
