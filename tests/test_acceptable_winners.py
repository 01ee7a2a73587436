"""A search's winner is a design that an engineer would accept, and each rule for that can be waived."""

import pytest
from support import TYPES, failing, ratio, size

import deckcalc as dc
from deckcalc.calculations.trial_floors import trial_floors
from deckcalc.catalog.shapes import shapes
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.result import outcome_of
from deckcalc.widgets.exploring import explore

SLAB = {"deck": "2VLI20", "slab_depth": "5.25 in", "concrete_strength": "4000 psi", "concrete_density": "110 pcf"}
# Long beams on a short girder, which needs little depth.
OBLONG = SLAB | {"beam_span": "40 ft", "girder_span": "16 ft", "span": "8 ft", "occupancy": "upper-retail"}


def depths(result):
    return [shapes()[result.inputs[f"{member}_shape"]]["d"] for member in ("beam", "girder")]


def is_shallow(result):
    beam, girder = depths(result)
    return girder < beam


def test_a_girder_is_no_shallower_than_its_beams_unless_that_is_allowed():
    usual, allowed = (dc.design("bay", rank="steel", allow_shallow_girder=each, **OBLONG) for each in (False, True))
    assert not any(is_shallow(option.result) for option in usual.front)
    assert is_shallow(allowed.best)
    assert allowed.best["w_framing"] < usual.best["w_framing"]
    assert [any("allow_shallow_girder" in note for note in each.notes) for each in (usual, allowed)] == [True, False]


def test_the_small_office_can_be_framed():
    found = dc.design("bay", beam_span="15 ft", girder_span="15 ft", occupancy="office", deck="1.5VL22")
    assert found.front
    for option in found.front:
        beam, girder = depths(option.result)
        assert 7.5 < beam <= girder
        assert size(option.result, "beam_Delta_c", "in") == size(option.result, "girder_Delta_c", "in") == 0


def test_when_only_a_shallow_girder_passes_the_search_says_how_to_allow_it():
    options = {"beam_shape": ["W21X44", "W21X50"], "girder_shape": ["W18X35", "W18X40"]}
    found = dc.design("bay", options, **OBLONG)
    assert found.best is None
    assert "shallower than its beams. To allow that, set allow_shallow_girder" in found.notes[0]
    assert dc.design("bay", options, allow_shallow_girder=True, **OBLONG).best.ok
    assert dc.design("bay", beam_shape="W21X44", girder_shape="W18X40", **OBLONG).best.ok


def test_the_command_and_the_sheet_can_allow_a_shallow_girder(command):
    held = [part for pair in (OBLONG | {"beam_shape": "W21X44"}).items() for part in ("--set", "=".join(pair))]
    asked = ["design", "bay", *held, "--vary", "girder_shape=W18X40"]
    assert (command(*asked)[0], command(*asked, "--allow-shallow-girder")[0]) == (1, 0)
    request = {"view": "design", "rank": "steel", "keep_depth": "on", "keep_concrete": "on", "keep_spacing": "on"}
    sheet = outcome_of(dc.calculate("bay", **OBLONG))
    for box, expected in (({}, False), ({"allow_shallow_girder": "on"}, True)):
        best = explore(sheet, request | box)[2].unbeaten[0]
        assert is_shallow(dc.calculate("bay", **OBLONG | best.inputs)) == expected


def test_allowing_takes_only_true_or_false():
    with pytest.raises(dc.InputError) as error:
        dc.design("bay", allow_shallow_girder="no", **OBLONG)
    assert error.value.field == "allow_shallow_girder"


def test_a_short_member_is_cambered_only_if_its_shape_is_named():
    bay = SLAB | {"beam_span": "21 ft", "girder_span": "20 ft", "span": "10 ft", "vibration_use": "none"}
    free = dc.design("bay", rank="steel", **bay)
    assert size(free.best, "beam_Delta_c", "in") == size(free.best, "girder_Delta_c", "in") == 0
    named = dc.design("bay", {"beam_shape": ["W10X12", "W12X14"]}, rank="steel", **bay).best
    assert size(named, "beam_Delta_c", "in") > 0
    assert named["w_framing"] < free.best["w_framing"]


@pytest.mark.parametrize(
    ("kind", "sizes"), [("bay", {"beam_span": "60 ft", "girder_span": "27 ft"}), ("floor", {"span": "9 ft"})]
)
def test_a_winner_carries_its_occupancys_concentrated_load(kind, sizes):
    given = sizes | {"occupancy": "garage", "deck": "2VLI20"}
    found = dc.design(kind, **given)
    assert found.front
    for option in found.front:
        assert option.inputs["check_concentrated_load"] is True
        again = dc.calculate(kind, **given | option.inputs)
        assert again.ok
        assert size(again, "P_L", "lb") == 3000
        assert again.governing.ratio == option.result.governing.ratio
    waived = dc.design(kind, check_concentrated_load=False, **given)
    assert not waived.best.having(check_concentrated_load=True).ok
    assert waived.front[0].measures["weight"] < found.front[0].measures["weight"]


@pytest.mark.parametrize("loads", [{"live_load": "60 psf"}, {"occupancy": "residential"}])
def test_no_concentrated_load_is_made_up(loads):
    found = dc.design("floor", deck="2VLI20", **loads)
    assert "P_L" not in found.best
    assert not any("must carry" in note for note in found.notes)


def test_a_listed_topping_keeps_its_concrete():
    listing = {"fire_rating": "2 h", "fire_design": "UL D916", "fire_design_topping": "3.25 in"}
    found = dc.design("bay", deck="2VLI20", **listing)
    assert not any({"concrete_density", "concrete_strength"} & option.inputs.keys() for option in found.front)
    assert ratio(found.best, "Fire: listed topping") == pytest.approx(1)
    assert not any("No fire rating" in note for note in found.notes)


@pytest.mark.parametrize("kind", ["composite-beam", "composite-girder", "floor-vibration"])
def test_a_search_of_framing_picks_a_slab_that_spans_between_the_beams(kind):
    decks = {"deck": ["1.5VL22", "2VLI20"]}
    found = dc.design(kind, decks, span="10 ft")
    assert found.front
    for option in found.front:
        assert dc.calculate("floor", span="10 ft", span_count=3, **option.inputs | {"check_concentrated_load": True}).ok
    assert any("cannot span between the beams" in note for note in found.notes)
    assert found.next_lighter is None or not found.next_lighter.result.ok


def test_a_search_of_girders_keeps_them_as_deep_as_their_beams():
    bay = OBLONG | {"beam_shape": "W21X44"}
    options = {"girder_shape": ["W16X31", "W18X35", "W21X44", "W24X55"]}
    for allowed, expected in ((False, "W21X44"), (True, "W16X31")):
        found = dc.design("composite-girder", options, rank="girder_W", allow_shallow_girder=allowed, **bay)
        assert found.best.inputs["girder_shape"] == expected


@pytest.mark.parametrize("kind", [kind for kind in TYPES if {"occupancy", "deck"} <= CALCULATIONS[kind].inputs.keys()])
def test_every_search_with_an_occupancy_checks_its_concentrated_load_or_says_that_it_cannot(kind):
    given = trial_floors(kind).passing | {"occupancy": "office"}
    found = dc.design(kind, {"deck": ["3VLI18"]}, **given)
    checked = any("must carry" in note for note in found.notes)
    assert checked != any("cannot check the occupancy's" in note for note in found.notes)
    for option in filter(None, [*found.front, found.next_lighter]):
        assert ("check_concentrated_load" in option.inputs) == checked
        assert "check_concentrated_load" not in failing(option.result)
