"""Seeded floors for every type and its choices, well away from the examples."""

import random
import re
from functools import cache

from support import COMBINED, scenarios, size

import deckcalc as dc
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.core.inputs import Number

_LOAD = re.compile(r"_load$|^(uplift|shear_demand|horizontal_shear|ponding_allowance|plank_weight|impact_factor)$")
# Without these, a floor is never OK, and a test that it stays so would prove nothing.
PASSING = {
    "floor-en-1994": {"tau": "0.3 MPa", "span": "2.4 m", "mesh_area": "300 mm^2/m"},
    "floor-csa": {"k5": "60 N/mm", "k6": "0.2 MPa", "span": "2.4 m"},
    "floor-as-nzs": {"tau": "0.3 MPa", "span": "2 m"},
    "slim-floor": {"stirrup_spacing": "3.5 in", "shear_plane_depth": "7 in"},
}


def numbers(kind):
    return {name: d for name, d in CALCULATIONS[kind].inputs.items() if isinstance(d, Number)}


def loads(kind):
    """Known by their names, and not by what their declarations say."""
    return {name: d for name, d in numbers(kind).items() if _LOAD.search(name)}


def entry(declared, number):
    return str(max(round(number), 1)) if declared.whole else f"{number:.6g} {declared.unit}"


def value(result, declared):
    return result[declared.name].to(declared.unit).magnitude


def attempt(kind, inputs):
    """None for inputs that contradict each other."""
    try:
        return dc.calculate(kind, **inputs)
    except dc.InputError:
        return None


def members(result):
    """Each beam or girder of a result, with what the names of its values start with."""
    alone = {"composite-beam": {"beam": ""}, "composite-girder": {"girder": ""}}
    return {"beam": "beam_", "girder": "girder_"} if result.type == "bay" else alone.get(result.type, {})


def as_built(inputs, result):
    """With the studs and the camber that the sheet chose. Left blank, they would be chosen anew after a change."""
    built = {}
    for member, prefix in members(result).items():
        built[f"{member}_camber"] = f"{size(result, prefix + 'Delta_c', 'in'):.6g} in"
        if f"{member}_stud_force" not in inputs:
            built[f"{member}_stud_count"] = round(size(result, prefix + "N_total"))
    return built | inputs


def _choices(kind):
    if kind != "bay":
        return scenarios(kind)
    # Its parts are tried with every choice as types of their own, and each plan of a bay is slow to make.
    parts = ("floor", "composite-beam", "composite-girder", "floor-vibration")
    theirs = {name for part in parts for name in CALCULATIONS[part].inputs}
    return [inputs for inputs in scenarios(kind) if inputs in COMBINED[kind] or not inputs.keys() & theirs]


@cache
def plain_floors(kind):
    """One for each choice, at the usual numbers."""
    tried = (PASSING.get(kind, {}) | inputs for inputs in _choices(kind) if not inputs.get("layered_analysis"))
    return [(inputs, result) for inputs in tried if (result := attempt(kind, inputs))]


@cache
def own_floors(kind, each=2):
    """A few for each choice, with a third of their numbers drawn from the sliders."""
    chance, found = random.Random(kind), []
    for inputs, plain in plain_floors(kind):
        used = [d for name, d in numbers(kind).items() if name in plain and not name.startswith("deck_")]
        for _ in range(each):
            drawn = {d.name: entry(d, chance.uniform(*d.slider[:2])) for d in used if chance.random() < 1 / 3}
            if result := attempt(kind, inputs | drawn):
                found.append((inputs | drawn, result))
    return plain_floors(kind) + found


@cache
def built_floors(kind):
    built = (as_built(inputs, result) for inputs, result in own_floors(kind))
    return [(inputs, dc.calculate(kind, **inputs)) for inputs in built]
