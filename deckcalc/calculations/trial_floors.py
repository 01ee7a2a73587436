"""The floors on which the generic tests try each calculation type.

The tests find every type by themselves, and try its defaults and then its choices and optional inputs one at a time.
A type that needs more says so in the `trial_floors.py` of its room. Those files are imported at start with the rest
of the room, so they hold only plain data.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

Floor = dict[str, str | float | bool]  # Some inputs by name, as they would be given to `deckcalc.calculate`.

CONTINUOUS_SLAB: Floor = {"continuity": "continuous", "top_reinforcement": "#4"}
# Continuity changes a result only where there are top bars and more than one span.
WHERE_CONTINUITY_GOVERNS: dict[str, Floor] = {"continuity": {"top_reinforcement": "#4", "span_count": 3}}


@dataclass(frozen=True)
class TrialFloors:
    """The floors of one type. `declare_trial_floors` describes each field."""

    passing: Floor
    combinations: Sequence[Floor]
    where_it_governs: Mapping[str, Floor]
    parts: Sequence[str]
    slow: bool


_DECLARED: dict[str, TrialFloors] = {}
_NONE_DECLARED = TrialFloors(passing={}, combinations=(), where_it_governs={}, parts=(), slow=False)


def declare_trial_floors(
    kind: str,
    *,
    passing: Floor | None = None,
    combinations: Sequence[Floor] = (),
    where_it_governs: Mapping[str, Floor] | None = None,
    parts: Sequence[str] = (),
    slow: bool = False,
) -> None:
    """Tell the generic tests what they cannot find out about a type by themselves.

    Args:
        kind: The name of the type, such as "floor-csa".
        passing: Inputs that make the floor OK, where the defaults do not. Some tests start from a floor that passes.
        combinations: Floors that reach the branches which need several choices or optional inputs at once.
        where_it_governs: For an input that changes no result at the defaults, the other inputs with which it does.
            Such an input is usually one term of a least or a greatest value.
        parts: The types that this one is made of. The tests of physics try each choice of a part on that part alone.
        slow: Whether the type takes so long to plan that trying its every input is left out of the quick tests.
    """
    _DECLARED[kind] = TrialFloors(passing or {}, combinations, where_it_governs or {}, parts, slow)


def trial_floors(kind: str) -> TrialFloors:
    """Look up the floors that a type has declared. They are empty if it has declared none."""
    return _DECLARED.get(kind, _NONE_DECLARED)
