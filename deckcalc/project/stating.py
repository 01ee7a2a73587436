"""What a calculation's table must say, for a file to give that calculation back."""

from collections.abc import Collection, Mapping

from ..core.inputs import BUILT_IN, Entry, Input
from ..errors import InputError
from .defaults import is_floor_load
from .model import Case, Project
from .own_decks import DECK
from .toml_file import FORMAT, TITLE_BLOCK, read_entry
from .toml_text import case_text, table_text, unused_values


def used_by(case: Case) -> Collection[str]:
    """Name the inputs that a calculation's choices call for."""
    return case.calculation.program(case.entries).plan.used


def saved(case: Case, key: str) -> object:
    """Write one of a calculation's inputs as a file holds it."""
    return _as_saved(case, key, case.entries[key])


def _as_saved(case: Case, key: str, entry: Entry) -> object:
    return BUILT_IN if entry.default or not entry.text else case.calculation.inputs[key].saved(entry)


def design_basis(case: Case) -> object:
    """Gather all that a calculation's result rests on, so that two can be compared."""
    return case.calculation, case.units, {key: saved(case, key) for key in used_by(case)}


def project_text(project: Project) -> str:
    """Write a project file that stands alone, and so has no logo. It loads to the same results."""
    block = {key: project.block[key] for key in TITLE_BLOCK if key != "logo" and project.block.get(key, "").strip()}
    head = [table_text("[project]", block)] if block else []
    shared = _shared_values(project.cases)
    if shared:
        head.append(table_text("[defaults]", shared))
    tables = (case_text(case, _inputs_to_write(case, shared), shared) for case in project.cases)
    return "\n".join([f"format = {FORMAT}\n", *head, *tables])


def _shared_values(cases: list[Case]) -> dict[str, object]:
    """Find the job's defaults that these calculations follow. They stay defaults, which need not be used."""
    shared: dict[str, object] = {}
    for case in cases:
        for key, entry in case.entries.items():
            if key in shared or not (entry.shared and entry.given):
                continue
            if key not in case.calculation.inputs:
                shared[key] = entry.text
            elif key in used_by(case):
                shared[key] = saved(case, key)
    # A load that came from another job must not reach a calculation on which it was not laid.
    other_types = {case.calculation for case in cases if not any(entry.shared for entry in case.entries.values())}
    kept_apart = {key for key in shared if any(is_floor_load(key, calculation) for calculation in other_types)}
    return {key: value for key, value in shared.items() if key not in kept_apart}


def _inputs_to_write(case: Case, shared: Mapping[str, object]) -> list[str]:
    """List the inputs that a calculation's table must state, in a file with these defaults."""
    stated = _stated(case)

    def must_be_written(key: str) -> bool:
        if key not in shared:
            return key in stated
        follows_the_default = case.entries[key].shared and saved(case, key) == shared[key]
        return not follows_the_default

    return list(filter(must_be_written, case.calculation.inputs))


def _stated(case: Case) -> list[str]:
    """List the inputs that were given for a calculation, and the job's defaults that it uses."""
    used = used_by(case)
    entries = case.entries
    return [key for key in case.calculation.inputs if entries[key].own or (entries[key].given and key in used)]


def offered(case: Case, project: Project) -> dict[str, Entry]:
    """Read the project's defaults as this calculation's type reads them."""
    inputs = case.calculation.inputs
    found = {}
    for key, value in case.calculation.spread(project.defaults).items():
        if key in inputs:
            try:
                found[key] = read_entry(inputs[key], value, project.decks)._replace(shared=True)
            except InputError:  # it suits other types, so this one must give its own
                found[key] = Entry("?", None)
    return found


def table_changes(
    case: Case, project: Project, old: Case | None = None, own: Mapping[str, object] = {}
) -> dict[str, object]:
    """Find the changes that make a calculation's table read as `case`. A value of None removes its key.

    The table holds the values `own`, and reads as `old`. With neither, the changes are a whole new table.
    """
    calculation = case.calculation
    stated = _stated(case)
    defaults = offered(case, project)
    changes: dict[str, object] = {}
    if old is None or old.calculation is not calculation:
        changes = dict.fromkeys(own) | {"name": case.name, "type": calculation.name}
        old = None
        own = {}
    if case.units != (old.units if old else None):
        changes["units"] = case.units
    was_unused = unused_values(old, project.defaults) if old else {}
    for key, value in unused_values(case, project.defaults).items():
        if value != was_unused.get(key):
            changes[key] = value
    spread = calculation.spread(own)
    for key in calculation.inputs:
        wanted = saved(case, key)
        entry = case.entries[key]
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
    if old and changes.keys() & spread.keys():
        changes = with_callouts_split(changes, own, calculation.inputs)
    return changes


def with_callouts_split(
    changes: dict[str, object], table: Mapping[str, object], inputs: Mapping[str, Input]
) -> dict[str, object]:
    """Add to the changes of a table, so that a line such as #4@12 becomes two lines if one of its parts is changed."""
    for key, value in table.items():
        parts = inputs[key].parts(value) if key in inputs else {}
        if len(parts) > 1 and changes.keys() & parts.keys():
            changes = dict(parts) | changes
    return changes
