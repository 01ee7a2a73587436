"""What each material counts for in a ranking: its price, its embodied carbon, or anything else."""

import math
from collections.abc import Mapping
from numbers import Real

from ..errors import InputError, quoted, suggest
from ..quantities.units import System, factor, in_system, suffix
from ..searches import Factors, Measure, Question


def read_factors(question: Question, priced_by: Mapping[str, tuple[str, str]], units: System) -> dict[str, Factors]:
    """Read the user's costs and factors, and convert each to one pound or one inch of its material.

    The result has up to two keys, `cost` and `factors`, which are the measures that these make.
    `priced_by` has the amount of each material that the user's number is for, in US and in SI units.
    """
    found: dict[str, Factors] = {}
    for measure, field, given in (("cost", "costs", question.costs), ("factors", "factors", question.factors)):
        if not isinstance(given, Mapping):
            raise InputError('name each material and its number, as in {"steel": 2}.', field)
        for material, number in given.items():
            if material not in priced_by:
                singular = field.removesuffix("s")
                raise InputError(f"{quoted(material)} is not a {singular}. {suggest(material, priced_by)}", field)
            if not isinstance(number, Real) or not 0 <= float(number) < math.inf:
                raise InputError(f"{material} must be a plain number, zero or more.", field)
            us_amount, si_amount = priced_by[material]
            amount = si_amount if units == "SI" else us_amount
            found.setdefault(measure, {})[material] = float(number) / factor(amount)
    return found


def priced_measures(priced: Mapping[str, Factors], units: System) -> dict[str, Measure]:
    """Give the headings of the measures that `read_factors` found. Each is for a unit of floor area."""
    area = suffix(in_system("ft^2", units)).strip()
    measures = {"cost": Measure(f"Cost per {area}", "", better="cheaper"), "factors": Measure(f"Total per {area}", "")}
    return {name: measures[name] for name in priced}


def unknown_rank(rank: str, known: list[str]) -> InputError:
    """Make the error for a rank that is none of the `known` measures."""
    hints = {"cost": "Give the unit costs.", "factors": "Give a factor for each material."}
    return InputError(f"there is no {quoted(rank)} to rank by. {hints.get(rank) or suggest(rank, known)}", "rank")
