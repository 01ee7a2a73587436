"""A job's defaults: how they reach its calculations, and what is said of those that reach none."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from ..core.calculation import CALCULATIONS, Calculation
from ..core.inputs import Entry, Input, Number
from ..errors import InputError
from ..quantities.units import dimension
from ..vocabulary import VOCABULARY
from .model import Case


def _declarations(key: str) -> list[Input]:
    """List the input of this name as each type declares it."""
    return [calculation.inputs[key] for calculation in CALCULATIONS.values() if key in calculation.inputs]


def is_floor_load(key: str, calculation: Calculation) -> bool:
    """Say whether an input that a type lacks is a load on a stage of the floor that the type checks."""
    if key in calculation.inputs or key in VOCABULARY.in_plane_loads:
        return False
    stages = [stage for stage in VOCABULARY.load_stages if key in stage.further_loads]
    if not stages:
        groups = {declared.group for declared in _declarations(key) if declared.load}
        stages = [stage for stage in VOCABULARY.load_stages if groups.intersection(stage.groups)]
    return any(stage.is_checked_by(calculation.inputs) for stage in stages)


def _covers_every_floor(key: str, case: Case) -> bool:
    """Say whether a load that is given for a whole job lies on this calculation's floor as well."""
    if key in VOCABULARY.particular_loads:
        return False
    if stand_in := VOCABULARY.stand_ins.get(key):
        switches = (entry for name, entry in case.entries.items() if stand_in.switch_word in name)
        return any(entry.value is True for entry in switches) or not case.entries[stand_in.load].given
    return any(isinstance(each, Number) and each.var.dim == dimension("psf") for each in _declarations(key))


def _load_text(key: str, value: object) -> str:
    """Give a default as text. That is blank if the default says that there is no such load."""
    declared = _declarations(key)[0]
    with suppress(InputError):
        entry = declared.read(value)
        is_usual_choice = not isinstance(declared, Number) and entry.same(declared.default_entry)
        if entry.default or not entry.value or is_usual_choice:
            return ""
    return str(value)


def _lacking_loads(calculation: Calculation, defaults: Mapping[str, object]) -> list[str]:
    """List the defaults that are loads on this type's floor, and for which it has no input."""
    if VOCABULARY.is_roof(calculation.inputs):
        return []
    return [key for key in defaults if is_floor_load(key, calculation)]


def with_lacking_loads(cases: list[Case], defaults: Mapping[str, object]) -> list[Case]:
    """Make each calculation not OK if a job-wide load bears on it and it has no input for that load.

    A load on an area bears on every floor. Any other load is taken to be meant for the calculations that
    have an input for it, and bears on the rest only if none has.
    """
    types = {case.calculation for case in cases}
    lacking = {calculation: _lacking_loads(calculation, defaults) for calculation in types}
    texts = {key: _load_text(key, defaults[key]) for keys in lacking.values() for key in keys}
    carried_by_none = {key for key in texts if not any(key in calculation.inputs for calculation in types)}
    carried_by_none -= {*VOCABULARY.stand_ins, *VOCABULARY.particular_loads}
    found = []
    for case in cases:
        keys = [key for key in lacking[case.calculation] if texts[key] and key not in case.entries]
        keys = [key for key in keys if key in carried_by_none or _covers_every_floor(key, case)]
        loads = {key: Entry(texts[key], None, shared=True) for key in keys}
        found.append(replace(case, entries={**case.entries, **loads}) if loads else case)
    return found


def idle_notices(cases: list[Case], defaults: Mapping[str, object]) -> list[str]:
    """Write a notice for each of a job's defaults that no calculation uses. An empty job has none."""
    if not cases:
        return []
    notices = []
    for name in defaults:
        having = [case for case in cases if name in case.calculation.inputs]
        following = [case for case in having if case.entries[name].shared]
        if not having:
            notices.append(f"No calculation here has the default {name}.")
        elif not following:
            notices.append(f"No calculation here uses the default {name}, since each has a value of its own.")
        elif not any(case.calculation.program(case.entries).plan.reads(name) for case in following):
            notices.append(f"No calculation here uses the default {name}, with the choices that each has made.")
    return notices
