"""A job's defaults: how they reach its calculations, and what is said of those that reach none."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ..core.calculation import CALCULATIONS, Calculation
from ..core.inputs import Entry, Input, Number
from ..errors import InputError
from ..quantities.units import dimension
from .model import Case

_ON_THE_FLOOR, _IN_THE_POUR, _CONCENTRATED = "Loads", "Construction", "Concentrated load"
# Loads on an area that belong to one member, one kind of deck or one code, and so not to every floor of a job.
_PARTICULAR = (
    "uplift",
    "framing_construction_load",
    "bare_deck_load",
    "ponding_allowance",
    "heaped_load",
    "working_area_load",
)


def _declarations(key: str) -> list[Input]:
    return [calculation.inputs[key] for calculation in CALCULATIONS.values() if key in calculation.inputs]


def is_floor_load(key: str, calculation: Calculation) -> bool:
    """Whether an input that a type lacks is a load on a stage of the floor that the type checks."""
    inputs = calculation.inputs
    if key in inputs or key == "shear_demand":
        return False
    stages = []
    if "live_load" in inputs:
        stages += [_ON_THE_FLOOR, _CONCENTRATED]
    if "construction_load" in inputs or ("live_load" in inputs and not _is_roof(calculation)):
        stages.append(_IN_THE_POUR)
    if key in ("cantilever", "occupancy"):
        return _ON_THE_FLOOR in stages
    return any(other.load and other.group in stages for other in _declarations(key))


def _is_roof(calculation: Calculation) -> bool:
    return "uplift" in calculation.inputs


def _covers_every_floor(key: str, case: Case) -> bool:
    """Whether a load that is given for a whole job lies on this calculation's floor as well."""
    if key in _PARTICULAR:
        return False
    if key == "occupancy":  # it stands for a live load, and rules on the reduction of one that is given
        reduced = any(entry.value is True for name, entry in case.entries.items() if "reduc" in name)
        return reduced or not case.entries["live_load"].given
    return any(isinstance(each, Number) and each.var.dim == dimension("psf") for each in _declarations(key))


def _load_text(key: str, value: object) -> str:
    """A default as text, or nothing if it says that there is no such load."""
    with suppress(InputError):
        entry = (declared := _declarations(key)[0]).read(value)
        if (
            entry.default
            or not entry.value
            or (not isinstance(declared, Number) and entry.same(declared.default_entry))
        ):
            return ""
    return str(value)


def with_lacking_loads(cases: list[Case], defaults: Mapping[str, Any]) -> list[Case]:
    """The calculations, each made not OK by any job-wide load that bears on it and for which it has no input.

    A load on an area bears on every floor. Any other load is taken to be meant for the calculations that
    have an input for it, and bears on the rest only if none has.
    """
    types = {case.calculation for case in cases}
    lacking = {kind: [key for key in defaults if is_floor_load(key, kind) and not _is_roof(kind)] for kind in types}
    texts = {key: _load_text(key, defaults[key]) for keys in lacking.values() for key in keys}
    stray = {key for key in texts if not any(key in kind.inputs for kind in types)} - {"occupancy", *_PARTICULAR}
    found = []
    for case in cases:
        keys = [key for key in lacking[case.calculation] if texts[key] and key not in case.entries]
        keys = [key for key in keys if key in stray or _covers_every_floor(key, case)]
        loads = {key: Entry(texts[key], None, shared=True) for key in keys}
        found.append(replace(case, entries={**case.entries, **loads}) if loads else case)
    return found


def idle_notices(cases: list[Case], defaults: Mapping[str, Any]) -> list[str]:
    """A notice for each of a job's defaults that no calculation uses. An empty job has none."""
    notices = []
    for name in defaults if cases else ():
        having = [case for case in cases if name in case.calculation.inputs]
        following = [case for case in having if case.entries[name].shared]
        if not having:
            notices.append(f"No calculation here has the default {name}.")
        elif not following:
            notices.append(f"No calculation here uses the default {name}, since each has a value of its own.")
        elif not any(case.calculation.program(case.entries).plan.reads(name) for case in following):
            notices.append(f"No calculation here uses the default {name}, with the choices that each has made.")
    return notices
