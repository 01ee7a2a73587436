"""Seeded floors for every type and its choices, well away from the examples."""

import random
import re
from functools import cache

from support import scenarios, size

import deckcalc as dc
from deckcalc.calculations.trial_floors import trial_floors
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.core.inputs import Number

_LOAD = re.compile(r"_load$|^(uplift|shear_demand|horizontal_shear|ponding_allowance|plank_weight|impact_factor)$")


def numbers(kind):
    """Gather the declarations of a type's numerical inputs, by name."""
    return {name: d for name, d in CALCULATIONS[kind].inputs.items() if isinstance(d, Number)}


def loads(kind):
    """Gather a type's loads. They are known by their names, so that a wrong declaration cannot hide one."""
    return {name: d for name, d in numbers(kind).items() if _LOAD.search(name)}


def entry(declared, number):
    """Write a number as it would be typed for this input."""
    return str(max(round(number), 1)) if declared.whole else f"{number:.6g} {declared.unit}"


def value(result, declared):
    """Give the value that a result used for an input, in the input's own unit."""
    return result[declared.name].to(declared.unit).magnitude


def attempt(kind, inputs):
    """Work out a floor, or give None if its inputs contradict each other."""
    try:
        return dc.calculate(kind, **inputs)
    except dc.InputError:
        return None


def members(result):
    """Find each composite beam or girder of a result, with the prefix on the names of its values."""
    found = [member for member in ("beam", "girder") if f"{member}_stud_count" in CALCULATIONS[result.type].inputs]
    return {member: f"{member}_" if len(found) > 1 else "" for member in found}


def as_built(inputs, result):
    """Add the studs and camber that the sheet chose. Left blank, they would be chosen anew after a change."""
    built = {}
    for member, prefix in members(result).items():
        built[f"{member}_camber"] = f"{size(result, prefix + 'Delta_c', 'in'):.6g} in"
        if f"{member}_stud_force" not in inputs:
            built[f"{member}_stud_count"] = round(size(result, prefix + "N_total"))
    return built | inputs


def _choices(kind):
    """List the scenarios of a type, less the single choices that its parts are tried with as types of their own."""
    floors = trial_floors(kind)
    of_parts = {name for part in floors.parts for name in CALCULATIONS[part].inputs}
    return [inputs for inputs in scenarios(kind) if inputs in floors.combinations or not inputs.keys() & of_parts]


@cache
def plain_floors(kind):
    """Work out one floor for each choice, at the usual numbers. Each comes as its inputs and its result."""
    passing = trial_floors(kind).passing
    tried = (passing | inputs for inputs in _choices(kind) if not inputs.get("layered_analysis"))
    return [(inputs, result) for inputs in tried if (result := attempt(kind, inputs))]


@cache
def own_floors(kind, each=2):
    """Add to the plain floors `each` more for every choice, with a third of their numbers drawn from the sliders."""
    chance = random.Random(kind)
    found = []
    for inputs, plain in plain_floors(kind):
        used = [d for name, d in numbers(kind).items() if name in plain and not name.startswith("deck_")]
        for _ in range(each):
            drawn = {d.name: entry(d, chance.uniform(*d.slider[:2])) for d in used if chance.random() < 1 / 3}
            if result := attempt(kind, inputs | drawn):
                found.append((inputs | drawn, result))
    return plain_floors(kind) + found


@cache
def built_floors(kind):
    """Work out the floors of `own_floors` again, with their studs and camber fixed."""
    built = (as_built(inputs, result) for inputs, result in own_floors(kind))
    return [(inputs, dc.calculate(kind, **inputs)) for inputs in built]
