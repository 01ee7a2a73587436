"""Seeded floors for every type and its choices, well away from the examples."""

import random
import re
from functools import cache

from support import scenarios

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


def entry(declared, size):
    return str(max(round(size), 1)) if declared.whole else f"{size:.6g} {declared.unit}"


def value(result, declared):
    return result[declared.name].to(declared.unit).magnitude


def attempt(kind, inputs):
    """None for inputs that contradict each other."""
    try:
        return dc.calculate(kind, **inputs)
    except dc.InputError:
        return None


@cache
def plain_floors(kind):
    """One for each choice, at the usual numbers."""
    tried = (PASSING.get(kind, {}) | inputs for inputs in scenarios(kind) if not inputs.get("layered_analysis"))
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
