"""The project that an Excel report carries in its document properties, and the changes made to its cells since."""

import base64
import json
import math
import zlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from itertools import islice

from ..errors import InputError, quoted
from .model import Case, Project, collecting_errors, raise_problems
from .text import MOST_BYTES, MOST_VALUES, check_size
from .workbook import Workbook, Worksheet

_PROPERTY = "deckcalc"
# These are columns of a calculation's worksheet.
VALUE_COLUMN = 2
NAME_COLUMN = 6
_IN_A_PROPERTY = 250  # characters. Excel's limit is 255
_ADVICE = "Put it back, or make the change in the project file and export again."

# A cell that the user can change: what it held, and its unit.
Cells = Mapping[str, tuple[float | str, str]]


def record_properties(
    project_text: str, tabs: Mapping[str, tuple[int, Cells]], titles: Mapping[str, tuple[str, str]]
) -> dict[str, str]:
    """Pack a project into a workbook's custom properties, which spreadsheet programs keep when they save it.

    `tabs` has, for each calculation's worksheet, its place in the project and its cells by their names.
    `titles` has the label and the text of each field of the title block on the first worksheet.
    """
    record = f"{json.dumps({'tabs': tabs, 'titles': titles})}\n{project_text}"
    text = base64.b64encode(zlib.compress(record.encode())).decode()
    starts = range(0, len(text), _IN_A_PROPERTY)
    return {f"{_PROPERTY} {number:06}": text[start : start + _IN_A_PROPERTY] for number, start in enumerate(starts)}


def recorded_project(book: Workbook, name: str, parse: Callable[[str], Project]) -> Project | None:
    """Read the project of a workbook that deckcalc wrote, with any changed inputs. Give None for any other."""
    packed = sorted((each.name, each.value) for each in book.custom_doc_props if each.name.startswith(f"{_PROPERTY} "))
    if not packed:
        return None
    cells, project_text = _unpacked("".join(text for _, text in packed), name)
    record = json.loads(cells)
    project = parse(project_text)
    problems: list[str] = []
    for tab, (place, exported) in record["tabs"].items():
        with collecting_errors(problems, f"Worksheet {quoted(tab)}"):
            if tab not in book.sheetnames:
                raise InputError(f"it has been renamed or removed, so its inputs cannot be read. {_ADVICE}")
            changes = _changed_cells(book[tab], exported, project.cases[place])
            if changes:
                project.cases[place] = _with_changes(project.cases[place], changes)
                said = ", ".join(f"{key} = {text}" for key, text in changes.items())
                project.notices.append(f"Worksheet {quoted(tab)} was changed after its export, and now gives {said}.")
    raise_problems(problems)
    front, *others = (sheet for sheet in book.worksheets if sheet.title not in record["tabs"])
    if front.title == "Summary":
        project.block |= _changed_titles(front, record["titles"])
    added = [sheet.title for sheet in (front, *others) if sheet.title not in ("Summary", "Revisions", "Charts")]
    project.notices += [
        f"Worksheet {quoted(title)} is no part of the report, so it was passed over." for title in added
    ]
    return project


def _unpacked(packed: str, name: str) -> tuple[str, str]:
    """Unpack the record in the workbook `name` into the JSON of its cells and the text of its project file."""
    unpacker = zlib.decompressobj()
    data = unpacker.decompress(base64.b64decode(packed), MOST_BYTES + 1)
    check_size(len(data), f"The record of inputs in {name}")
    cells, _, project_text = data.decode().partition("\n")
    if not unpacker.eof or sum(map(cells.count, "{[,")) > MOST_VALUES:
        raise InputError(f"The record of inputs in {name} is damaged.")
    return cells, project_text


def _rows(sheet: Worksheet, columns: int) -> Iterator[tuple[object, ...]]:
    sheet.reset_dimensions()
    yield from sheet.iter_rows(max_col=columns, values_only=True)


def _changed_cells(sheet: Worksheet, exported: Cells, case: Case) -> dict[str, str]:
    """Find the inputs whose cells differ from what was exported, each as it would be typed."""
    now: dict[object, object] = {}
    for row in _rows(sheet, NAME_COLUMN + 1):
        now.setdefault(row[NAME_COLUMN], row[VALUE_COLUMN])
    changes = {}
    for key, (was, unit) in exported.items():
        value = now.get(key)
        if _is_unchanged(value, was):
            continue
        if key not in case.calculation.inputs:
            raise InputError(f"it is a catalogue value, and has been changed. {_ADVICE}", key)
        if value is None:
            raise InputError(f"its cell is empty or gone, or has a formula with no saved value. {_ADVICE}", key)
        changes[key] = f"{value:.15g} {unit}".strip() if isinstance(value, int | float) else str(value)
    return changes


def _is_unchanged(value: object, was: float | str) -> bool:
    """Say whether a cell still holds what was exported. A spreadsheet may round a number's last figure."""
    if isinstance(value, int | float):
        return not isinstance(was, str) and math.isclose(value, was, rel_tol=1e-12)
    return isinstance(was, str) and (value or "") == was


def _with_changes(case: Case, changes: Mapping[str, str]) -> Case:
    """Make a copy of a calculation with these inputs changed."""
    entries = case.calculation.entries(changes)
    insisted = tuple(dict.fromkeys((*case.insisted, *entries)))
    case = replace(case, entries={**case.entries, **entries}, insisted=insisted)
    case.outcome()  # inputs that contradict each other are mistakes too
    return case


def _changed_titles(sheet: Worksheet, exported: Mapping[str, tuple[str, str]]) -> dict[str, str]:
    """Find the fields of the title block that were retyped beside their labels."""
    labels = {label: (key, was) for key, (label, was) in exported.items()}
    changed = {}
    for _, label, value in islice(_rows(sheet, 3), len(labels) + 1):
        text = "" if value is None else str(value).removesuffix(" 00:00:00")
        if isinstance(label, str) and label in labels and text != labels[label][1]:
            changed[labels[label][0]] = text
    return changed
