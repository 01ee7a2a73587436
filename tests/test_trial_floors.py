"""The floors that each room declares for the generic tests."""

import pytest
from support import TYPES, scenarios

import deckcalc as dc
from deckcalc.calculations import trial_floors as registry
from deckcalc.calculations.trial_floors import trial_floors
from deckcalc.core.calculation import CALCULATIONS


def test_floors_are_declared_only_for_types_that_exist():
    assert set(registry._DECLARED) <= set(TYPES)


@pytest.mark.parametrize("kind", TYPES)
def test_declared_floors_name_only_the_inputs_of_their_type(kind):
    floors = trial_floors(kind)
    named = set(floors.where_it_governs)
    for floor in [floors.passing, *floors.combinations, *floors.where_it_governs.values()]:
        named.update(floor)
    assert named <= set(CALCULATIONS[kind].inputs)
    assert set(floors.parts) <= set(TYPES)


@pytest.mark.parametrize("kind", [kind for kind in TYPES if trial_floors(kind).passing])
def test_a_floor_that_is_declared_to_pass_does(kind):
    assert dc.calculate(kind, **trial_floors(kind).passing).ok


def test_a_type_that_declares_nothing_is_still_tried_with_its_choices(monkeypatch):
    monkeypatch.setattr(registry, "_DECLARED", {})
    tried = scenarios("diaphragm")
    assert tried[0] == {}
    assert {"deck": "custom"} in tried
