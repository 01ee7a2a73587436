"""Each envelope against a brute-force search."""

import random

import numpy as np
import pytest
from plain_beam import Beam
from support import check, size

import deckcalc as dc

pytestmark = pytest.mark.slow
seeded = pytest.mark.parametrize("seed", range(8))
MESH = 1.002  # what the plain solver's nodes can add


def unequal(seed, low=2, high=12, unit="ft"):
    chance = random.Random(seed)
    spans = [round(chance.uniform(low, high), 2) for _ in range(chance.randint(2, 4))]
    inputs = {f"span_{n}".removesuffix("_1"): f"{span} {unit}" for n, span in enumerate(spans, 1)}
    return spans, inputs | {"span_count": len(spans)}


def demand(result, name, unit):
    return check(result, name).demand.to(unit).magnitude


def assert_bounds(found, brute, slack, exact=MESH):
    """No less than the search finds, and not far more."""
    for effect, value in found.items():
        assert brute[effect] / exact <= value, (effect, value, brute[effect])
        assert slack == np.inf or value <= brute[effect] * slack, (effect, value, brute[effect])


def form_demands(result, force="lb", length="ft"):
    names = {
        "sag": "positive moment",
        "hog": "negative moment",
        "shear": "shear",
        "end": "end crippling",
        "inner": "inner crippling",
    }
    return {
        effect: demand(
            result, f"Form: {name}", f"{force}*{length}/{length}" if "moment" in name else f"{force}/{length}"
        )
        for effect, name in names.items()
    }


def pour(beam, result):
    W_1, W_2 = size(result, "W_1", "psf"), size(result, "W_2", "psf")
    return [W_2 * run for run in beam.runs()] + beam.with_point([W_1 * run for run in beam.runs()], 210)


@seeded
@pytest.mark.parametrize("shores", [0, 1])
def test_a_pour_on_unequal_spans(seed, shores):
    spans, inputs = unequal(seed)
    result = dc.calculate("deck-form", shores=shores, **inputs)
    beam = Beam([span / (shores + 1) for span in spans for _ in range(shores + 1)])
    assert_bounds(form_demands(result), beam.effects(pour(beam, result)), 1.25)
    sag = beam.effects([beam.on_spans(range(beam.count))])["deflection"] * 1728 / (29.5e6 * 0.409)
    assert size(result, "Delta_form", "in") == pytest.approx(size(result, "W_s", "psf") * sag, rel=0.003)


@pytest.mark.parametrize("seed", range(16))
def test_a_deck_that_is_free_to_lift(seed):
    spans, inputs = unequal(seed) if seed > 2 else ([8] * (seed + 2), {"span": "8 ft", "span_count": seed + 2})
    result, beam = dc.calculate("deck-form", fastened=False, **inputs), Beam(spans)
    whole, W_2 = beam.on_spans(range(beam.count)), size(result, "W_2", "psf")
    sag = beam.effects([whole], beam.resting(whole))["deflection"] * 1728 / (29.5e6 * 0.409)
    if seed > 2:  # equal spans keep Appendix 1's figure
        assert size(result, "Delta_form", "in") == pytest.approx(size(result, "W_s", "psf") * sag, rel=0.003)
    for run in beam.runs():
        load = (W_2 - 2.28) * run + 2.28 * whole
        assert_bounds(form_demands(result), beam.effects([load], beam.resting(load)), np.inf)


@seeded
def test_a_pour_with_a_cantilever(seed):
    spans, inputs = unequal(seed, 4)
    result, beam = dc.calculate("deck-form", cantilever="3 ft", **inputs), Beam(spans, 3)
    W_2, found = size(result, "W_2", "psf"), form_demands(result)
    brute = beam.effects([W_2 * (beam.between(-3, 0) + beam.on_spans(range(n))) for n in range(1, len(spans) + 1)])
    assert found["sag"] * MESH >= brute["sag"]
    assert found["inner"] * MESH >= brute["inner"]
    assert max(found["hog"], size(result, "M_cantilever_form", "lb-ft/ft")) * MESH >= brute["hog"]
    assert max(found["end"], size(result, "R_cantilever", "plf")) * MESH >= brute["end"]


@seeded
def test_patterned_live_load_on_a_cured_slab(seed):
    spans, inputs = unequal(seed)
    result = dc.calculate("composite-slab", continuity="continuous", top_reinforcement="#4", **inputs)
    beam = Beam(spans)
    dead = 1.2 * size(result, "w_dead", "psf") * beam.on_spans(range(beam.count))
    found = {
        "sag": size(result, "M_u", "lb-ft/ft"),
        "hog": size(result, "M_u_neg", "lb-ft/ft"),
        "shear": size(result, "V_u", "plf"),
    }
    assert_bounds(found, beam.effects([dead + 160 * pattern for pattern in beam.patterns()]), 1.1)


@seeded
def test_a_roof(seed):
    spans, inputs = unequal(seed, 2, 8)
    result, beam = dc.calculate("roof-deck", method="ASD", **inputs), Beam(spans)
    dead = size(result, "w_dead", "psf") * beam.on_spans(range(beam.count))
    brute = beam.effects([dead + 20 * pattern for pattern in beam.patterns()] + beam.with_point([dead], 200))
    found = {
        "sag": max(demand(result, name, "lb-ft/ft") for name in ("Positive moment", "Concentrated load")),
        "hog": size(result, "M_neg_worst", "lb-ft/ft"),
        "shear": demand(result, "Shear", "plf"),
        "end": demand(result, "End crippling", "plf"),
        "inner": demand(result, "Inner crippling", "plf"),
    }
    assert_bounds(found, brute, 1.3)


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("kind", ["floor-en-1994", "floor-csa", "floor-as-nzs"])
def test_a_metric_pour(kind, seed):
    spans, inputs = unequal(seed, 1.5, 4.5, "m")
    if seed < 4:
        spans, inputs = [spans[0]] * (seed + 2), {"span": inputs["span"], "span_count": seed + 2}
    extra = {"floor-en-1994": {"working_area_load": "1.5 kPa"}, "floor-as-nzs": {"stored_load": "0 kPa"}}
    result, beam = dc.calculate(kind, **inputs, **extra.get(kind, {})), Beam(spans)
    cases = [size(result, "w_form", "kPa") * run for run in beam.runs()]
    beside = cases if kind == "floor-en-1994" else [size(result, "w_beside", "kPa") * run for run in beam.runs()]
    if kind == "floor-csa":
        cases += beam.with_point(beside, 3)
    else:
        length, q = 3 if kind == "floor-en-1994" else 1.6, size(result, "q_form", "kPa")
        cases = cases + [load + q * beam.between(at, at + length) for load in beside for at in beam.x[::4]]
    assert_bounds(form_demands(result, "kN", "m"), beam.effects(cases), 1.7, exact=1.005)


def strip_loads(beam, at, P, b_m, k, beside=np.inf, cap=55.536):
    """A wheel as a load on a strip one foot wide, by SDI's effective width. `k` is 2, 4/3 or 1."""
    load = np.zeros(beam.size)
    if 0 <= at <= beam.x[-1]:
        node, ends = np.abs(beam.x - at).argmin(), beam.x[beam.supports]
        span = min(np.searchsorted(ends, beam.x[node], "right") - 1, beam.count - 1)
        L, x = 12 * (ends[span + 1] - ends[span]), 12 * (beam.x[node] - ends[span])
        b_e = min(b_m + k * x * (1 - x / L), cap)
        load[node] = 12 * P / min(b_e, (b_e + beside) / 2)
    return load


def clear_of_supports(beam, at, clear):
    return np.abs(beam.x[beam.supports] - at).min() >= clear - 1e-9


@seeded
@pytest.mark.parametrize("count", [1, 2, 3])
def test_a_vehicle(seed, count):
    chance = random.Random(seed)
    L = chance.choice([5, 7.5, 10])
    wheelbase, track = (L / 40 * chance.randint(*steps) for steps in ((12, 50), (10, 24)))
    front, rear = chance.uniform(500, 2000), chance.uniform(500, 2000)
    result = dc.calculate(
        "point-load",
        load_kind="vehicle",
        span=f"{L} ft",
        wheel_load=f"{front} lb",
        rear_wheel_load=f"{rear} lb",
        wheelbase=f"{wheelbase} ft",
        track=f"{track} ft",
        continuity="simple" if count == 1 else "continuous",
    )
    beam = Beam([L] * count)
    headings = [
        (front, rear, wheelbase, track),
        (rear, front, wheelbase, track),
        (max(front, rear),) * 2 + (track, wheelbase),
    ]

    def search(k):
        return beam.effects(
            [
                strip_loads(beam, at, first, 11, k, 12 * beside)
                + strip_loads(beam, at + gap, second, 11, k, 12 * beside)
                for first, second, gap, beside in headings
                for at in np.arange(-50, 40 * count) * L / 40
                if clear_of_supports(beam, at, 2.25 / 12) and clear_of_supports(beam, at + gap, 2.25 / 12)
            ]
        )

    brute = search(2 if count == 1 else 4 / 3) | {"shear": search(1)["shear"]}
    found = {"sag": size(result, "M_wheels", "lb-ft/ft"), "shear": size(result, "V_wheels", "plf")}
    found |= {"hog": size(result, "M_neg_wheels", "lb-ft/ft")} if count > 1 else {}
    assert_bounds(found, brute, 1.2 if count == 1 else 2.2)
    if count == 1:
        assert found["sag"] == pytest.approx(brute["sag"], rel=0.01)
        sag = brute["deflection"] * 1728 / (29.5e6 * size(result, "I_d", "in^4/ft"))
        assert sag <= size(result, "Delta_L", "in")


@seeded
def test_an_occupancys_load_on_unequal_continuous_spans(seed):
    spans, inputs = unequal(seed, 4)
    result = dc.calculate(
        "floor",
        occupancy="garage",
        check_concentrated_load=True,
        continuity="continuous",
        top_reinforcement="#4",
        **inputs,
    )
    beam = Beam(spans)
    dead = 1.2 * size(result, "w_dead", "psf") * beam.on_spans(range(beam.count))

    def search(k):
        places = [at for at in beam.x if clear_of_supports(beam, at, 2.25 / 12)]
        return beam.effects([dead + strip_loads(beam, at, 1.6 * 3000, 11, k) for at in places])

    found = {
        "sag": demand(result, "Point load: positive moment", "lb-ft/ft"),
        "hog": demand(result, "Point load: negative moment", "lb-ft/ft"),
        "shear": demand(result, "Point load: one-way shear", "plf"),
    }
    assert_bounds(found, search(4 / 3) | {"shear": search(1)["shear"]}, 2.3)


@pytest.mark.parametrize(
    ("kind", "inputs", "positions"),
    [
        *(
            (
                "point-load",
                {"point_live_load": "3000 lb", "load_kind": load_kind} | more,
                [f"{a} in" for a in np.linspace(2.25, 105.75, 47)],
            )
            for load_kind in ("point", "suspended")
            for more in (
                {},
                {"continuity": "continuous", "top_reinforcement": "#4"},
                {"flexure_method": "shear-bond", "k5": "600 lb/in", "k6": "15 psi"},
            )
        ),
        *(
            (
                "floor-en-1994",
                {"point_live_load": "5 kN", "sample_bond": True} | more,
                [f"{a} mm" for a in np.linspace(20, 2680, 134)],
            )
            for more in (
                {},
                {"bond_method": "m-k"},
                {"tau": "0.05 MPa"},
                {"continuity": "continuous", "top_steel_area": "400 mm2/m"},
            )
        ),
    ],
)
def test_a_load_with_no_position_is_at_its_worst(kind, inputs, positions):
    placed = [dc.calculate(kind, position=a, **inputs) for a in positions]
    for anywhere in (c for c in dc.calculate(kind, **inputs).checks if c.ratio is not None):
        worst = max(check(result, anywhere.name).ratio for result in placed)
        assert worst <= anywhere.ratio * (1 + 1e-6), anywhere.name
        assert anywhere.ratio <= worst * 1.05 or anywhere.name == "Shear bond", anywhere.name


@pytest.mark.parametrize("kind", ["deck-form", "floor-csa", "floor-as-nzs"])
@pytest.mark.parametrize("spans", [(10,), (10, 10), (10, 9), (10, 6), (10, 10, 10), (10, 8, 10), (10,) * 4])
def test_solved_ponding_bounds_a_pour_that_is_topped_up_until_level(kind, spans):
    given = {f"span_{n}": f"{span} ft" for n, span in enumerate(spans[1:], 2) if span != spans[0]}
    given |= {"ponding": "solved"} if kind == "deck-form" else {}
    result = dc.calculate(kind, deck="2VLI20", span="10 ft", span_count=len(spans), concrete_density="145 pcf", **given)
    beam, stiffness = Beam(spans), 29.5e6 * size(result, "I_pos", "in^4/ft") / 144
    share, sags = beam.on_spans(range(len(spans))), [0]
    for _ in range(40):
        sags.append(beam.solve(share * (size(result, "w_slab", "psf") + 145 * sags[-1]) / stiffness)[0])
    true = max(sags[-1]) / max(sags[1])
    assert true <= 1 / (1 - size(result, "PF")) <= 1.15 * true
