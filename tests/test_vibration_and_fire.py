"""A bay's vibration against a plain script, and its fire thickness against the tables and a sum of strips."""

import itertools
import math

import numpy as np
import pytest
from support import check, size

import deckcalc as dc
from deckcalc.catalog.shapes import shapes
from deckcalc.codes.fire import LEAST_THICKNESS

FLOOR = {"deck": "2VLI20", "slab_depth": "5.25 in", "concrete_strength": "4 ksi", "concrete_density": "110 pcf"}
BAYS = [  # the beam, its span and spacing, then the girder and its span
    ("W18X35", 35, 10, "W21X50", 30),
    ("W18X35", 45, 7.5, "W24X62", 30),
    ("W24X55", 45, 10, "W16X31", 20),
    ("W12X19", 18, 8, "W30X90", 40),
    ("W30X90", 60, 5, "W14X22", 10),
]


def typed(beam, L_j, S, girder, L_g):
    spans = {"beam_span": f"{L_j} ft", "span": f"{S} ft", "girder_span": f"{L_g} ft"}
    return FLOOR | spans | {"beam_shape": beam, "girder_shape": girder}


def plain(beam, L_j, S, girder, L_g, edge="none", k_j=1.5, k_g=1, floor=(150, 105), far=None, live=11, beta=0.03):
    """Design Guide 11's steps, in its own mixed units, for 3¼ in. of concrete on 2 in. of deck."""
    n, psf = 29000 / (1.35 * 110**1.5 * 2), 4.25 / 12 * 110 + 1.9 + 4 + live

    def mode(name, L, carried, one_sided, ribs, load):
        p, b = shapes()[name], 12 * min(carried, L * (0.2 if one_sided else 0.4)) / n
        blocks = [(b, 0, 3.25), (b * ribs, 3.25, 5.25)]  # about the top of the slab
        area, first, second = (
            p["A_s"] * (5.25 + p["d"] / 2) ** (i - 1) + sum(w * (low**i - high**i) / i for w, high, low in blocks)
            for i in (1, 2, 3)
        )
        inertia, w = p["I_x"] + second - first**2 / area, load * carried + p["W"]
        return inertia / carried, w / carried, 5 * w * L**4 * 1728 / (384 * 29e6 * inertia)

    D_j, w_j, sag_j = mode(beam, L_j, S / 2 if edge == "beam" else S, edge == "beam", 0, psf)
    carried = L_j / 2 if edge == "girder" else (L_j + (far or L_j)) / 2
    D_g, w_g, sag_g = mode(girder, L_g, carried, edge == "girder", 0.5, psf + shapes()[beam]["W"] / S)
    B_j = min((1 if edge == "beam" else 2) * (4.25**3 / n / D_j) ** 0.25 * L_j, floor[0] * 2 / 3)
    B_g = L_j * 2 / 3 if edge == "girder" else min(1.8 * (D_j / D_g) ** 0.25 * L_g, floor[1] * 2 / 3)
    k_j = k_j if floor[1] - L_j > 0.7 * L_j else 1  # the span beyond must fit in the floor
    k_g = k_g if floor[0] - L_g > 0.7 * L_g else 1
    W_j, W_g = k_j * w_j * B_j * L_j, k_g * w_g * B_g * L_g
    reduced = sag_g * max(0.5, L_g / B_j) if L_g < B_j else sag_g
    f_j, f_n = 0.18 * math.sqrt(386 / sag_j), 0.18 * math.sqrt(386 / (sag_j + sag_g))
    W = (sag_j * W_j + reduced * W_g) / (sag_j + reduced)
    return f_n, 65 * math.exp(-0.35 * f_n) / (beta * W), f_j, 65 * math.exp(-0.35 * f_j) / (beta * W_j)


def walking_ratio(f, resonant, beta, limit):
    """The ratio at any frequency, from the acceleration that Eq. 4-1 gives."""
    if f <= 9:
        return resonant / limit if f >= 3 else None
    if f > 15:
        return 15 / f
    W, h = 65 * math.exp(-0.35 * f) / (beta * resonant), 5 + (f > 11) + (f > 13.2)
    decay = (1 - math.exp(-4 * math.pi * h * beta)) / (h * math.pi * beta)
    return 154 / W * (f / h) ** 1.43 / f**0.3 * math.sqrt(decay) / (limit * f / 8)


def walked(bay, **inputs):
    usual = {"vibration_use": "paper-office", "floor_width": "150 ft", "floor_length": "105 ft"}
    return dc.calculate("floor-vibration", **typed(*bay) | usual | inputs)


@pytest.mark.parametrize("bay", BAYS)
@pytest.mark.parametrize(
    ("inputs", "same", "limit"),
    [
        ({}, {}, 0.005),
        ({"free_edge": "beam"}, {"edge": "beam"}, 0.005),
        ({"free_edge": "girder"}, {"edge": "girder"}, 0.005),
        ({"beams_continue": False, "girder_continues": True}, {"k_j": 1, "k_g": 1.5}, 0.005),
        ({"floor_width": "40 ft", "floor_length": "60 ft"}, {"floor": (40, 60)}, 0.005),
        ({"far_beam_span": "12 ft"}, {"far": 12, "k_j": 1}, 0.005),
        ({"far_beam_span": "43 ft"}, {"far": 43}, 0.005),
        ({"vibration_use": "electronic-office"}, {"live": 8, "beta": 0.025}, 0.005),
        ({"vibration_use": "home", "partitions_in_bay": True}, {"live": 6, "beta": 0.04}, 0.005),
        ({"vibration_use": "mall", "ceiling": False}, {"live": 0, "beta": 0.01}, 0.015),
    ],
)
def test_walking_follows_a_plain_script(bay, inputs, same, limit):
    result, expected = walked(bay, **inputs), {}
    assert size(result, "f_n", "Hz") == pytest.approx(plain(*bay, **same)[0])
    for where, case in ({"": same} | ({", away from the edge": {}} if "edge" in same else {})).items():
        f_n, felt, f_j, alone = plain(*bay, **case)
        beta = case.get("beta", 0.03)
        expected[f"Walking{where}"] = walking_ratio(f_n, felt, beta, limit)
        if bay[1] < bay[4] / 2:
            expected[f"Walking, beams alone{where}"] = walking_ratio(f_j, alone, beta, limit)
    assert {each.name: each.ratio for each in result.checks if not each.limit} == pytest.approx(expected)


def test_there_is_no_pass_below_3_hertz():
    bay = ("W18X35", 55, 10, "W24X62", 30)
    assert plain(*bay)[0] < 3
    result = walked(bay, damping=0.08)
    assert check(result, "Walking").verdict == "not checked"
    assert not result.ok
    assert any("Below 3 Hz" in warning and "Stiffen it" in warning for warning in result.warnings)
    assert result.having(beam_shape="W30X90").ok


def test_a_frequency_is_a_quantity():
    assert dc.quantity("5 Hz").to("1/s").magnitude == pytest.approx(5)
    assert dc.quantity("3 Hz") < walked(BAYS[0])["f_n"] < dc.quantity("5 Hz")


@pytest.mark.parametrize("bay", BAYS[:3])
@pytest.mark.parametrize(
    ("occupancy", "live", "beta", "limit"),
    [
        ("office", 8, 0.025, 0.005),
        ("residential", 6, 0.02, 0.005),
        ("classroom", 0, 0.02, 0.005),
        ("retail", 0, 0.02, 0.015),
    ],
)
def test_a_bay_vibrates_by_its_occupancy(bay, occupancy, live, beta, limit):
    result = dc.calculate("bay", **typed(*bay), occupancy=occupancy, floor_width="150 ft", floor_length="105 ft")
    assert check(result, "Vibration: walking").ratio == pytest.approx(plain(*bay, live=live, beta=beta)[1] / limit)


RIBS = {"1.5VL20": (1.5, 6, 2.5, 1.75), "2VLI20": (2, 12, 7, 5), "3VLI20": (3, 12, 7.25, 4.75)}
ACI_216 = {  # Table 4.2
    "siliceous": (3.5, 4.3, 5.0, 6.2, 7.0),
    "carbonate": (3.2, 4.0, 4.6, 5.7, 6.6),
    "sand-lightweight": (2.7, 3.3, 3.8, 4.6, 5.4),
    "lightweight": (2.5, 3.1, 3.6, 4.4, 5.1),
}


def by_strips(deck, t):
    """IBC §722.2.2.1.3, from the slab's depth at each point across one rib."""
    depth, pitch, top, bottom = RIBS[deck]
    x = (np.arange(4000) + 0.5) / 4000 * pitch / 2
    mean = np.minimum(t + np.interp(x, [bottom / 2, top / 2], [depth, 0]), 2 * t).mean()
    return t + np.clip(4 * t / pitch - 1, 0, 1) * (mean - t)


def rated(deck, t, **inputs):
    return dc.calculate("bay", **{"deck": deck, "slab_depth": f"{RIBS[deck][0] + t} in", "fire_rating": "2 h"} | inputs)


@pytest.mark.parametrize(("deck", "t"), list(itertools.product(RIBS, (2, 2.5, 3.25, 3.5, 4.5, 5.25, 6.5))))
def test_the_equivalent_thickness(deck, t):
    counted = check(rated(deck, t), "Fire: insulation").capacity
    assert counted.to("in").magnitude == pytest.approx(by_strips(deck, t), rel=1e-5)


def test_the_fire_table():
    assert LEAST_THICKNESS == ACI_216


@pytest.mark.parametrize(("column", "aggregate"), list(enumerate(["lightweight", *ACI_216])))
def test_each_ratings_thickness_and_least_topping(column, aggregate):
    rating, needed = ("1 h", "1.5 h", "2 h", "3 h", "4 h")[column], ACI_216[aggregate][column]
    result = rated("3VLI20", 3.25, fire_rating=rating, aggregate=aggregate, concrete_density="110 pcf")
    assert size(result, "t_rated", "in") == pytest.approx(needed)
    assert check(result, "Fire: insulation").ok == (needed <= by_strips("3VLI20", 3.25))
    assert by_strips("3VLI20", size(result, "h_c_fire", "in")) == pytest.approx(needed, rel=1e-4)


@pytest.mark.parametrize(("pcf", "needed"), [(110, 3.8), (120, 3.8), (121, 5.0), (145, 5.0)])
def test_with_no_aggregate_named_the_density_chooses_the_thicker_kind(pcf, needed):
    assert size(rated("2VLI20", 4.5, concrete_density=f"{pcf} pcf"), "t_rated", "in") == pytest.approx(needed)


def test_a_floor_of_one_bay_has_no_continuity():
    one = {"floor_length": "35 ft", "floor_width": "30 ft"}
    claimed, simple = (
        dc.calculate("floor-vibration", **one, beams_continue=both, girder_continues=both) for both in (True, False)
    )
    assert claimed["a_p"] == simple["a_p"]


@pytest.mark.parametrize("edge", ["beam", "girder"])
def test_a_free_edge_does_not_excuse_the_bay_behind_it(edge):
    inner = dc.calculate("floor-vibration", beam_shape="W18X40", girder_shape="W21X50")
    edged = inner.having(free_edge=edge)
    assert check(edged, "Walking, away from the edge").ratio == pytest.approx(check(inner, "Walking").ratio)
    assert not edged.ok


def test_a_line_load_lowers_the_frequency_as_the_same_weight_on_the_floor_does():
    bay = dc.calculate("bay", beam_span="45 ft", girder_span="40 ft", beam_shape="W24X55", girder_shape="W33X130")
    lined, spread = bay.having(beam_line_dead_load="600 plf"), bay.having(actual_dead_load="64 psf")
    assert size(lined, "f_n", "Hz") == pytest.approx(size(spread, "f_n", "Hz"))
    assert size(lined, "W_j", "lb") == size(bay, "W_j", "lb")
    for load in ({"beam_point_dead_load": "5 kip"}, {"girder_line_dead_load": "500 plf"}):
        assert size(bay.having(**load), "f_n", "Hz") < size(bay, "f_n", "Hz")


@pytest.mark.parametrize("kind", ["floor-vibration", "bay"])
@pytest.mark.parametrize("more", [{}, {"free_edge": "beam", "beam_span": "30 ft"}, {"beam_span": "14 ft"}], ids=str)
@pytest.mark.parametrize(("sample", "words"), [("ceiling", "With no ceiling"), ("beams_continue", "With no span")])
def test_a_sample_s_warning_gives_the_ratio_of_the_floor_without_it(kind, more, sample, words):
    floor = {"beam_shape": "W16X36", "girder_shape": "W30X108", "live_load": "40 psf"} | more
    if kind == "floor-vibration":
        del floor["live_load"]
    without = dc.calculate(kind, **floor, **{sample: False})
    (warning,) = [text for text in dc.calculate(kind, **floor).warnings if words in text]
    (named,) = [check for check in without.checks if f"“{check.name}”" in warning]
    assert f"is {named.ratio:.2f}" in warning
