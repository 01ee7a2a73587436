"""The project that an Excel report carries in its document properties, and the changes made to its cells since."""

import base64
import json
import math
import zlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from itertools import islice
from typing import Any

from ..errors import InputError, quoted
from .model import Case, Project, noting, refuse
from .text import MOST_BYTES, MOST_VALUES, check_size

_PROPERTY = "deckcalc"
VALUE_COLUMN, NAME_COLUMN = 2, 6  # on a calculation's worksheet
_IN_A_PROPERTY = 250  # characters. Excel's limit is 255
_ADVICE = "Put it back, or make the change in the project file and export again."

# A cell that the user can change: what it held, and its unit.
Cells = Mapping[str, tuple[float | str, str]]


def record_properties(
    project_text: str, tabs: Mapping[str, tuple[int, Cells]], titles: Mapping[str, tuple[str, str]]
) -> dict[str, str]:
    """The workbook's custom properties, which spreadsheet programs keep when they save it.

    `tabs` has, for each calculation's worksheet, its place in the project and its cells by their names.
    `titles` has the label and the text of each field of the title block on the first worksheet.
    """
    record = f"{json.dumps({'tabs': tabs, 'titles': titles})}\n{project_text}"
    text = base64.b64encode(zlib.compress(record.encode())).decode()
    starts = range(0, len(text), _IN_A_PROPERTY)
    return {f"{_PROPERTY} {number:06}": text[start : start + _IN_A_PROPERTY] for number, start in enumerate(starts)}


def recorded_project(book: Any, name: str, parse: Callable[[str], Project]) -> Project | None:
    """The project of a workbook that deckcalc wrote, with any inputs that were changed in it. None for any other."""
    pieces = sorted((each.name, each.value) for each in book.custom_doc_props if each.name.startswith(f"{_PROPERTY} "))
    if not pieces:
        return None
    unpacker = zlib.decompressobj()
    data = unpacker.decompress(base64.b64decode("".join(text for _, text in pieces)), MOST_BYTES + 1)
    check_size(len(data), f"The record of inputs in {name}")
    cells, _, text = data.decode().partition("\n")
    if not unpacker.eof or sum(map(cells.count, "{[,")) > MOST_VALUES:
        raise InputError(f"The record of inputs in {name} is damaged.")
    record, project, problems = json.loads(cells), parse(text), list[str]()
    for tab, (place, exported) in record["tabs"].items():
        with noting(problems, f"Worksheet {quoted(tab)}"):
            if tab not in book.sheetnames:
                raise InputError(f"it has been renamed or removed, so its inputs cannot be read. {_ADVICE}")
            changes = _changes(book[tab], exported, project.cases[place])
            if changes:
                project.cases[place] = _changed(project.cases[place], changes)
                said = ", ".join(f"{key} = {text}" for key, text in changes.items())
                project.notices.append(f"Worksheet {quoted(tab)} was changed after its export, and now gives {said}.")
    refuse(problems)
    front, *others = (sheet for sheet in book.worksheets if sheet.title not in record["tabs"])
    if front.title == "Summary":
        project.block |= _changed_titles(front, record["titles"])
    added = [sheet.title for sheet in (front, *others) if sheet.title not in ("Summary", "Revisions", "Charts")]
    project.notices += [
        f"Worksheet {quoted(title)} is no part of the report, so it was passed over." for title in added
    ]
    return project


def _rows(sheet: Any, columns: int) -> Iterator[tuple[Any, ...]]:
    sheet.reset_dimensions()
    yield from sheet.iter_rows(max_col=columns, values_only=True)


def _changes(sheet: Any, exported: Cells, case: Case) -> dict[str, str]:
    """The inputs whose cells no longer hold what was exported, each as it would be typed."""
    now: dict[str, Any] = {}
    for row in _rows(sheet, NAME_COLUMN + 1):
        now.setdefault(row[NAME_COLUMN], row[VALUE_COLUMN])
    changes = {}
    for key, (was, unit) in exported.items():
        value: Any = now.get(key)
        is_number = isinstance(value, int | float)
        if (value or "") == (was or "") and is_number != isinstance(was, str):
            continue
        if is_number and not isinstance(was, str) and math.isclose(value, was, rel_tol=1e-12):
            continue
        if key not in case.calculation.inputs:
            raise InputError(f"it is a catalogue value, and has been changed. {_ADVICE}", key)
        if value is None:
            raise InputError(f"its cell is empty or gone, or has a formula with no saved value. {_ADVICE}", key)
        changes[key] = f"{value:.15g} {unit}".strip() if is_number else str(value)
    return changes


def _changed(case: Case, changes: Mapping[str, str]) -> Case:
    entries = case.calculation.entries(changes)
    case = replace(case, entries={**case.entries, **entries}, insisted=tuple(dict.fromkeys((*case.insisted, *entries))))
    case.outcome()  # inputs that contradict each other are mistakes too
    return case


def _changed_titles(sheet: Any, exported: Mapping[str, tuple[str, str]]) -> dict[str, str]:
    """The fields of the title block that were retyped beside their labels."""
    labels = {label: (key, was) for key, (label, was) in exported.items()}
    changed = {}
    for _, label, value in islice(_rows(sheet, 3), len(labels) + 1):
        text = "" if value is None else str(value).removesuffix(" 00:00:00")
        if label in labels and text != labels[label][1]:
            changed[labels[label][0]] = text
    return changed
