"""Writing a project: whole, or into a file that the user keeps."""

import codecs
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..core.errors import InputError, quoted
from ..core.inputs import Entry, simplified
from ..files import write_output
from .editing import Document
from .model import Case, Project
from .text import decoded, read_bytes
from .toml_file import BUILT_IN, FORMAT, TITLE_BLOCK, parse_project
from .toml_text import case_text, case_values, table_text


def _stated(case: Case) -> list[str]:
    """The inputs to write. One that is unused would draw a warning, unless it draws one already."""
    used, entries = case.calculation.program(case.entries).plan.used, case.entries
    idle = [key for key in case.insisted if key not in used]  # in the order that the warning gives
    keys = [key for key in case.calculation.inputs if key in used] + idle
    return [key for key in keys if not entries[key].default and entries[key].text]


def _text(project: Project, block: Mapping[str, str]) -> str:
    head = [table_text("[project]", block)] if block else []
    return "\n".join([f"format = {FORMAT}\n", *head, *(case_text(c, _stated(c)) for c in project.cases)])


def _block(project: Project) -> dict[str, str]:
    return {key: project.block[key] for key in TITLE_BLOCK if project.block.get(key, "").strip()}


def project_text(project: Project) -> str:
    """A project file that stands alone, and so has no logo. It loads to the same results."""
    return _text(project, {key: text for key, text in _block(project).items() if key != "logo"})


def save(project: Project, path: str | Path) -> None:
    """Write the project's cases to `path`. What else an existing file holds is kept."""
    path, block = Path(path), _block(project)
    if path.suffix.lower() != ".toml":
        raise InputError(f"{path} will not do for a project file. End its name with .toml.")
    if "logo" in block:
        block["logo"] = _seen_from(path.parent, project.folder, block["logo"])
    old = read_bytes(path) if os.path.isfile(path) else b""  # noqa: PTH113 - Path's may raise
    if not old.strip():
        write_output(path, _text(project, block).encode())
        return
    try:
        text = _merged(decoded(old), path.parent, project.cases, block)
    except InputError as error:
        raise InputError(f"{path} was left as it is. Put this right, or choose another name:\n{error}") from None
    if b"\r\n" in old.replace(b"\0", b""):
        text = text.replace("\n", "\r\n")
    write_output(path, text.encode("utf-8-sig" if old.startswith(codecs.BOM_UTF8) else "utf-8"))


def _seen_from(folder: Path, origin: Path, name: str) -> str:
    if Path(name).is_absolute():
        return name
    try:
        return Path(os.path.relpath(origin / name, folder)).as_posix()
    except ValueError:  # on another drive
        return (origin / name).absolute().as_posix()


def _merged(text: str, folder: Path, cases: list[Case], block: Mapping[str, str]) -> str:
    before = parse_project(text, folder, may_be_empty=True)
    document, names = Document(text), [case.name for case in before.cases]
    document.update_block({key: value for key, value in block.items() if before.block.get(key) != value})
    given = [case.name for case in cases]
    for case in cases:
        if names.count(case.name) > 1 or given.count(case.name) > 1:
            raise InputError(f"More than one calculation is named {quoted(case.name)}.")
        if case.name in names:
            index = names.index(case.name)
            old, present = before.cases[index], document.keys(index)
            values = _values(case, old, present, document.defaults())
            same = [key for key in values if simplified(key) in present and _unchanged(key, case, old)]
            document.replace(index, values, same)
        else:
            document.append(_values(case, None, set(), document.defaults()))
    text = document.text()
    after = {case.name: case for case in parse_project(text, folder, may_be_empty=True).cases}
    if any(_essence(case) != _essence(after.get(case.name)) for case in cases) or not after.keys() >= {*names}:
        raise InputError("Its layout cannot be edited safely.")
    return text


def _unchanged(key: str, case: Case, old: Case) -> bool:
    """Whether the file's own wording of a value, such as a deck's name, may stay."""
    if key in case.entries:
        return bool(_saved(case, key) == _saved(old, key))
    return case_values(case, ())[key] == case_values(old, ())[key]


def _saved(case: Case, key: str) -> Any:
    entry: Entry | None = case.entries.get(key)
    if entry is None or entry.default or not entry.text:
        return BUILT_IN
    return case.calculation.inputs[key].saved(entry)


def _values(case: Case, old: Case | None, present: set[str], defaults: set[str]) -> dict[str, Any]:
    """A case's table, in a file whose [defaults] and units would reach it."""
    values, stated = case_values(case, ()), _stated(case)
    if old and old.calculation is case.calculation and old.units == case.units and "units" not in present:
        del values["units"]
    for key in dict.fromkeys((*stated, *case.calculation.inputs)):
        shared, saved = simplified(key) in defaults, _saved(case, key)
        if key in stated:
            # What came from [defaults], and is as it was, goes on following them.
            if not (shared and old and simplified(key) not in present and saved == _saved(old, key)):
                values[key] = saved
        elif shared and saved == BUILT_IN:
            values[key] = BUILT_IN
    return values


def _essence(case: Case | None) -> object:
    """All that a case's result rests on."""
    if case is None:
        return None
    used = case.calculation.program(case.entries).plan.used
    return case.calculation, case.units, {key: _saved(case, key) for key in used}
