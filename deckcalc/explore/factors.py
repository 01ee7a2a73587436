"""What each material counts for in a ranking: its price, its embodied carbon, or anything else."""

import math
from collections.abc import Mapping
from numbers import Real
from typing import Any

import numpy as np

from ..core.numerics import at_most
from ..errors import InputError, quoted, suggest
from ..quantities.units import System, factor

# The amount that each factor is for, in US and in SI units.
COSTS = {"steel": ("lb", "kg"), "concrete": ("yd^3", "m^3"), "lightweight": ("yd^3", "m^3"), "shoring": ("ft^2", "m^2")}
BAY_COSTS = COSTS | {"deck": ("lb", "kg"), "studs": ("", ""), "camber": ("", "")}
Factors = dict[str, float]


def read_factors(
    costs: Mapping[str, Any], factors: Mapping[str, Any], known: Mapping[str, tuple[str, str]], units: System
) -> dict[str, Factors]:
    """By the measure that they make, the factors for one pound or one inch of each material."""
    found: dict[str, Factors] = {}
    for measure, field, given in (("cost", "costs", costs), ("factors", "factors", factors)):
        if not isinstance(given, Mapping):
            raise InputError('name each material and its number, as in {"steel": 2}.', field)
        for key, number in given.items():
            if key not in known:
                raise InputError(f"{quoted(key)} is not a {field[:-1]}. {suggest(key, known)}", field)
            if not isinstance(number, Real) or not 0 <= float(number) < math.inf:
                raise InputError(f"{key} must be a plain number, zero or more.", field)
            found.setdefault(measure, {})[key] = float(number) / factor(known[key][units == "SI"])
    return found


def of_the_mix(factors: Factors, density: Any) -> Any:
    """The concrete's factor. Lightweight has the ordinary one unless it is given its own."""
    ordinary = factors.get("concrete", 0)
    return np.where(at_most(density, 130 * factor("pcf")), factors.get("lightweight", ordinary), ordinary)


def unknown_rank(rank: str, known: list[str]) -> InputError:
    """What to say of a measure that there is not."""
    hints = {"cost": "Give the unit costs.", "factors": "Give a factor for each material."}
    return InputError(f"there is no {quoted(rank)} to rank by. {hints.get(rank) or suggest(rank, known)}", "rank")
