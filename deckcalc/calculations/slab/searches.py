"""The search for the best slab. A type that declares no search gets this one, as far as it has these inputs."""

from ...catalog.decks import catalogue
from ...codes.ibc_2021 import OCCUPANCIES
from ...core.outcome import Outcome
from ...searches import ANY_OTHER_TYPE, Between, DesignSearch, Findings, Ranges, Start, declare_searches
from ..deck.searches import LOAD_TABLE, MEASURES, PRICED_BY, take_off
from ..uncarried import is_carried

_CONCENTRATED = "check_concentrated_load"


def slab_options(start: Start) -> Ranges:
    """List the decks, depths, concretes and shores to try, leaving out what the user holds."""
    is_metric = start.units == "SI"
    usual = {
        "shores": [0, 1],
        "concrete_strength": ["25 MPa", "30 MPa"] if is_metric else ["3000 psi", "4000 psi"],
        "concrete_density": ["145 pcf", "110 pcf"],
        "deck": list(catalogue()),
        "slab_depth": Between("90 mm", "250 mm", 33) if is_metric else Between("3.5 in", "10 in", 27),
    }
    # A code that fixes its own decks or concrete has no such input, and then it is not searched.
    used = start.calculation.program(start.entries).plan.used
    return {name: values for name, values in usual.items() if name in used and name not in start.given}


def concentrated_load_check(start: Start, options: Ranges) -> dict[str, object]:
    """Give the input that switches on the check of the occupancy's concentrated load, unless the user has set it."""
    entries = start.entries
    if not _can_check_concentrated_load(start) or _CONCENTRATED in options or entries[_CONCENTRATED].given:
        return {}
    if "occupancy" in options:
        return {_CONCENTRATED: True}
    # A live load with no occupancy belongs to no row of the code's table.
    has_own_live_load = entries["live_load"].given or "live_load" in options
    has_occupancy = entries["occupancy"].given or not has_own_live_load
    if has_occupancy and OCCUPANCIES[entries["occupancy"].value].concentrated:
        return {_CONCENTRATED: True}
    return {}


def _can_check_concentrated_load(start: Start) -> bool:
    """Tell whether the type has steps for the occupancy's concentrated load."""
    inputs = start.calculation.inputs
    return start.calculation.built_in and _CONCENTRATED in inputs and is_carried(inputs[_CONCENTRATED])


def _has_an_unchecked_load(start: Start) -> bool:
    """Tell whether the occupancy that was given has a concentrated load, which this type cannot check."""
    calculation = start.calculation
    if not calculation.built_in or "occupancy" not in calculation.inputs or _can_check_concentrated_load(start):
        return False
    occupancy = start.entries["occupancy"]
    return occupancy.given and bool(OCCUPANCIES[occupancy.value].concentrated)


def concentrated_load_notes(findings: Findings) -> list[str]:
    """Say whether the search held each option to its occupancy's concentrated load."""
    if _has_an_unchecked_load(findings.start):
        return [
            "This type cannot check the occupancy's concentrated load, which often governs. Search floor, which can."
        ]
    if not findings.further_checks:
        return []
    return [
        "Each option must carry its occupancy's concentrated load. To waive that, set check_concentrated_load to false."
    ]


def _fire_notes(findings: Findings, best: Outcome) -> list[str]:
    """Remind the user that a search of decks and slabs has not looked at fire."""
    if "deck" not in findings.varied:
        return []
    return ["A fire rating often sets the depth, and is not checked here. Design a bay, or fix slab_depth."]


SLAB_SEARCH = DesignSearch(
    options=slab_options,
    further_checks=concentrated_load_check,
    depth_input="slab_depth",
    rank="weight",
    measures=MEASURES,
    take_off=take_off,
    priced_by=PRICED_BY,
    chart_against=("steel", "weight"),
    scope_notes=concentrated_load_notes,
    winner_notes=_fire_notes,
    comma_lists=("deck",),
    further_boxes=("keep_shoring", "shoring"),
    keep_boxes={
        "depth": ("slab_depth",),
        "concrete": ("concrete_strength", "concrete_density"),
        "shoring": ("shores",),
        "spacing": ("span",),
    },
)
declare_searches([ANY_OTHER_TYPE], SLAB_SEARCH, LOAD_TABLE)
