"""What a calculation's table must say, for a file to give that calculation back."""

from collections.abc import Collection, Mapping
from typing import Any

from ..core.inputs import BUILT_IN, Entry
from ..errors import InputError
from .defaults import is_floor_load
from .model import Case, Project
from .own_decks import DECK
from .toml_file import FORMAT, TITLE_BLOCK, read_entry
from .toml_text import case_text, table_text, unused_values


def used_by(case: Case) -> Collection[str]:
    """The inputs that its choices call for."""
    return case.calculation.program(case.entries).plan.used


def saved(case: Case, key: str) -> Any:
    """One input as a file holds it."""
    return _as_saved(case, key, case.entries[key])


def _as_saved(case: Case, key: str, entry: Entry) -> Any:
    return BUILT_IN if entry.default or not entry.text else case.calculation.inputs[key].saved(entry)


def essence(case: Case) -> object:
    """All that its result rests on."""
    return case.calculation, case.units, {key: saved(case, key) for key in used_by(case)}


def project_text(project: Project) -> str:
    """A project file that stands alone, and so has no logo. It loads to the same results."""
    block = {key: project.block[key] for key in TITLE_BLOCK if key != "logo" and project.block.get(key, "").strip()}
    head = [table_text("[project]", block)] if block else []
    shared = _shared_values(project.cases)
    if shared:
        head.append(table_text("[defaults]", shared))
    tables = (case_text(case, _apart_from(case, shared), shared) for case in project.cases)
    return "\n".join([f"format = {FORMAT}\n", *head, *tables])


def _shared_values(cases: list[Case]) -> dict[str, Any]:
    """The job's defaults that these calculations follow. They stay defaults, which a calculation need not use."""
    shared: dict[str, Any] = {}
    for case in cases:
        for key in (key for key, entry in case.entries.items() if entry.shared and entry.given and key not in shared):
            if key not in case.calculation.inputs:
                shared[key] = case.entries[key].text
            elif key in used_by(case):
                shared[key] = saved(case, key)
    # A load that came from another job must not reach a calculation on which it was not laid.
    strangers = {
        (case.calculation, key) for case in cases if not any(e.shared for e in case.entries.values()) for key in shared
    }
    kept_apart = {key for calculation, key in strangers if is_floor_load(key, calculation)}
    return {key: value for key, value in shared.items() if key not in kept_apart}


def _apart_from(case: Case, shared: Mapping[str, Any]) -> list[str]:
    """The inputs that a calculation's table must state, in a file with these defaults."""
    stated, entries = _stated(case), case.entries
    return [
        key
        for key in case.calculation.inputs
        if (not (entries[key].shared and saved(case, key) == shared[key]) if key in shared else key in stated)
    ]


def _stated(case: Case) -> list[str]:
    """The inputs to write: all that were given for it, and the job's defaults that it uses."""
    used, entries = used_by(case), case.entries
    return [key for key in case.calculation.inputs if entries[key].own or (entries[key].given and key in used)]


def offered(case: Case, project: Project) -> dict[str, Entry]:
    """The project's defaults, as this type reads them."""
    inputs, found = case.calculation.inputs, {}
    for key, value in case.calculation.spread(project.defaults).items():
        if key in inputs:
            try:
                found[key] = read_entry(inputs[key], value, project.decks)._replace(shared=True)
            except InputError:  # it suits other types, so this one must give its own
                found[key] = Entry("?", None)
    return found


def table_changes(case: Case, project: Project, old: Case | None = None, own: Mapping[str, Any] = {}) -> dict[str, Any]:
    """The changes to a table that holds `own` and reads as `old`. With neither, a whole new table."""
    calculation, stated, defaults = case.calculation, _stated(case), offered(case, project)
    changes: dict[str, Any] = {}
    if old is None or old.calculation is not calculation:
        changes = dict.fromkeys(own) | {"name": case.name, "type": calculation.name}
        old, own = None, {}
    if case.units != (old.units if old else None):
        changes["units"] = case.units
    was_unused = unused_values(old, project.defaults) if old else {}
    for key, value in unused_values(case, project.defaults).items():
        if value != was_unused.get(key):
            changes[key] = value
    spread = calculation.spread(own)
    for key in calculation.inputs:
        wanted, entry = saved(case, key), case.entries[key]
        follows = key in defaults and wanted == _as_saved(case, key, defaults[key])
        if (follows and entry.shared) or (wanted != BUILT_IN and key not in stated):
            wanted = None
        elif old and wanted == saved(old, key):
            continue
        elif wanted == BUILT_IN and key not in defaults:
            wanted = None
        elif key == DECK and project.decks.get(entry.text) == entry.value:
            wanted = entry.text
        if wanted is not None or key in spread:
            changes[key] = wanted
    if old and changes.keys() & spread.keys():  # a line such as #4@12 may have to become two
        for key in own.keys() & calculation.inputs.keys():
            if len(parts := calculation.inputs[key].parts(own[key])) > 1 and changes.keys() & parts.keys():
                changes = dict(parts) | changes
    return changes
