"""What must hold of any floor, whatever the code does. Every registered type is held to it."""

import itertools
import math
import random
import re

import pytest
from floors import attempt, built_floors, entry, loads, members, numbers, own_floors, plain_floors, value
from support import TYPES, size

import deckcalc as dc
from deckcalc.calculations.trial_floors import trial_floors
from deckcalc.catalog.decks import catalogue
from deckcalc.catalog.shapes import shapes
from deckcalc.core.calculation import CALCULATIONS

# A type that is made of others, such as the bay, takes as long as all the rest, and its parts are among them.
every = pytest.mark.parametrize(
    "kind", [pytest.param(kind, marks=[pytest.mark.slow] if trial_floors(kind).parts else []) for kind in TYPES]
)
SLACK = 1 + 1e-5


def checks(result):
    return {c.name: c for c in result.checks if not c.limit and c.ratio is not None}


def first(result, unit, *names):
    return next((size(result, name, unit) for name in names if name in result), None)


def framing_bounds(result):
    """The slab adds no more than its studs' force at its very top, and the steel can do no more than all pull."""
    bounds = {}
    for member, prefix in members(result).items():
        shape, F_y = shapes()[result.inputs[f"{member}_shape"]], size(result, "framing_yield_strength", "psi")
        bare, arm = shape["Z_x"] * F_y, shape["d"] / 2 + size(result, "slab_depth", "in")
        stud = math.pi / 4 * size(result, "stud_diameter", "in") ** 2 * size(result, "stud_strength", "psi")
        lead = f"^{member.title()}: moment" if prefix else "^Moment"
        bounds[f"{lead} in the pour"] = bare
        bounds[lead] = min(bare + size(result, prefix + "N_total") / 2 * stud * arm, shape["A_s"] * F_y * arm)
    return bounds


def plastic_bounds(result):
    """The moment of all the steel at its yield stress, by the check that it bounds. In lb and in."""
    h = first(result, "in", "slab_depth", "h")
    if result.type in ("composite-beam", "composite-girder"):
        return framing_bounds(result)
    if result.type == "mccabe-1975":
        return {"": size(result, "deck_area", "in^2/in") * size(result, "deck_yield_strength", "psi") * h}
    if result.type == "slim-floor":
        plate = size(result, "A_plate", "in^2") * size(result, "plate_yield_strength", "psi")
        bars = sum(first(result, "in^2", f"A_s{x}") or 0 for x in "tmb") * size(result, "reinforcement_strength", "psi")
        return {
            "Plate": size(result, "Z", "in^3") * size(result, "plate_yield_strength", "psi"),
            "Fire": bars * h,
            "Moment": (plate + bars) * h,
        }
    F_y, depth = first(result, "psi", "deck_yield_strength", "F_y"), first(result, "in", "d_d", "deck_depth")
    t, pitch = first(result, "in", "t", "deck_thickness"), first(result, "in", "C_s", "deck_pitch")
    if t is None:  # a sheet lists only what it uses
        t, pitch = (catalogue()[result.inputs["deck"]].get(name) for name in ("thickness", "pitch"))
    sheet = t * (1 + 2 * depth / pitch) + (first(result, "in", "deck_plate_thickness") or 0)
    bounds = {}
    if (f_y := first(result, "psi", "reinforcement_strength")) is not None:
        for pattern, names in (
            ("egative|antilever", ("A_top", "top_steel_area")),
            ("across", ("A_weak", "A_shrinkage")),
            ("^Positive|^Slab: positive", ("A_bottom",)),
        ):
            if (area := first(result, "in^2/in", *names)) is not None:
                bounds[pattern] = area * f_y * h
    if "phi_M_FRC" in result:
        bounds["across"] = size(result, "f_r1", "psi") * size(result, "h_c", "in") ** 2 / 6
    bounds = {**framing_bounds(result), "^Form" if h else "": sheet * F_y * depth / 2, **bounds}
    if (A_s := first(result, "in^2/in", "A_s", "A_o", "deck_area")) is not None and "d" in result:
        a = A_s * F_y / (0.85 * size(result, "concrete_strength", "psi"))
        bounds.setdefault("across", 0)
        bounds["oment|Longitudinal"] = A_s * F_y * (size(result, "d", "in") - (a / 2 if a < h - depth else 0))
    return bounds


@every
def test_no_strength_passes_its_plastic_bound(kind):
    for inputs, result in own_floors(kind):
        moments = [c for c in checks(result).values() if re.search(r"(lb|kip|kN)-(ft|in|m)", str(c.capacity))]
        if any(c.limit and not c.ok for c in result.checks) or not moments:
            continue
        bounds = plastic_bounds(result)
        for check in moments:
            bound = next(most for pattern, most in bounds.items() if re.search(pattern, check.name))
            assert check.capacity.to_root_units().magnitude <= bound * SLACK, (check, inputs)


@every
def test_no_effective_width_passes_the_slabs(kind):
    for inputs, _ in own_floors(kind) if "slab_width" in numbers(kind) else ():
        result = dc.calculate(kind, **inputs | {"slab_width": "14 in"})
        widths = [name for name in result if re.match("b_[es]_", name)]
        assert [name for name in widths if size(result, name, "in") > 14 * SLACK] == [], inputs
    for inputs, result in own_floors(kind):
        if "b_eff" in result or ("effective_width" in result and result.ok):
            assert first(result, "in", "b_eff", "effective_width") <= size(result, "tributary_width", "in"), inputs
        for member, prefix in members(result).items():
            own, across = ("beam_span", "span") if member == "beam" else ("girder_span", "beam_span")
            beyond = first(result, "in", "e_max", "cantilever", "slab_edge", "far_beam_span") or 0
            room = max(size(result, across, "in"), size(result, across, "in") / 2 + beyond)
            assert size(result, prefix + "b", "in") <= min(size(result, own, "in") / 4, room) * SLACK, inputs


_WEAKER = re.compile(
    r"strength$|^(fiber_dosage|studs_per_rib|bond_factor|tau|\w+_area|transverse_steel|\w+_bar_count)$"
    r"|_stud_(count|force)$"
)
_SPARSER = re.compile(r"^(ribs_per_stud|anchor_spacing|stud_spacing|\w+_bar_spacing|stirrup_spacing)$")
# The input, the checks whose strength may rise as it weakens, and why.
WEAKER_YET_STRONGER = [
    (
        "deck_yield_strength",
        "",
        "AISI A3.1.2 and A3.1.3 cut the strength of the less ductile grades from 60 ksi up",
        lambda r: size(r, "deck_yield_strength", "ksi") >= 60,
    ),
    (
        "deck_yield_strength",
        "[Mm]oment",
        "Weaker steel can take a slab from over-reinforced (φ = 0.65) to under-reinforced (0.85)",
        lambda r: "M_ro" in r,
    ),
    (
        "concrete_strength",
        "across the ribs|Diaphragm|[Pp]unching",
        "Eq. BD-1 has D/√f'c, so the same fibers do more in weaker concrete",
        lambda r: "f_r4" in r or "f_150" in r,
    ),
    (
        "reinforcement_strength|_bar_count|_bar_spacing|plate_yield",
        "[Mm]oment",
        "φ rises from 0.65 to 0.90 as less steel strains further",
        lambda r: any(size(r, n) < 0.9 for n in r if re.fullmatch("phi(_fire|_neg|_span|_weak)?", n)),
    ),
    (
        "reinforcement_strength|top_steel_area|_bar_spacing",
        "egative moment",
        "Past the limit on the stress block, more steel only shortens the lever arm",
        lambda r: not r.ok,
    ),
    (
        "middle_bar_count|bottom_bar_count",
        "[Ss]hear",
        "The depth in shear is to the centroid of two layers of bars (Eq. 5.49)",
        lambda r: "A_sm" in r,
    ),
    (
        "top_bar_count|reinforcement_strength",
        "[Mm]oment",
        "A bar just above the neutral axis pushes on a shorter arm than the concrete does",
        lambda r: any(
            f"f_st{case}" in r
            and r[f"a{case}"] / 2 < r["top_bar_depth"] < r[f"c{case}"]
            and -r[f"f_st{case}"] < r["reinforcement_strength"] / 2
            for case in ("", "_fire")
        ),
    ),
    (
        "framing_yield_strength",
        "^(Beam: |Girder: )?[Ss]hear",
        "AISC G2.1(a) raises φ from 0.90 to 1.00 once the web is stocky for its steel",
        lambda r: any(r[f"{each}lam_w"] > r[f"{each}lam_v"] for each in members(r).values()),
    ),
    (
        "framing_yield_strength",
        "oment in the pour",
        "AISC's elastic and inelastic buckling moments differ by a tenth of a percent where they meet, at L_r",
        lambda r: "S_g" in r and any(r["S_g"] > r[name] for name in ("L_r", "girder_L_r") if name in r),
    ),
    (
        "stud_strength|concrete_strength",
        "oment at ",
        "A typed force is met with whole studs, so weaker ones can put a little more force before a load",
        lambda r: any(f"{member}_stud_force" in r for member in members(r)),
    ),
    (
        "studs_per_rib",
        "Studs",
        "A further stud in a rib lowers the strength of them all",
        lambda r: size(r, "studs_per_rib") > 2,
    ),
    (
        "",
        "Stirrup spacing|Stud spacing",
        "These are spacings that follow from the strength, not strengths",
        lambda r: True,
    ),
    (
        "",
        "Longitudinal shear",
        "The critical section moves, so the strengths are of two places: the ratio is compared",
        lambda r: "L_x" in r or "L_p_bond" in r,
    ),
    (
        "",
        "Shear transfer",
        "The pattern is designed for the demand, so weaker connectors are set closer",
        lambda r: True,
    ),
]


@every
def test_weaker_steel_weaker_concrete_or_fewer_studs_never_raise_a_strength(kind):
    chance = random.Random(kind)
    for inputs, strong in built_floors(kind):
        if any(c.limit and not c.ok and c.clause == "Geometry" for c in strong.checks):
            continue  # its typed properties are those of no deck
        for name, declared in numbers(kind).items():
            if name in strong and (_WEAKER.search(name) or _SPARSER.search(name)):
                change = chance.uniform(0.6, 0.95) ** (1 if _WEAKER.search(name) else -1)
                if not value(strong, declared) or not (
                    weak := attempt(kind, inputs | {name: entry(declared, change * value(strong, declared))})
                ):
                    continue
                for title, before in checks(strong).items():
                    after = checks(weak).get(title, before)
                    if title == "Longitudinal shear" and kind != "slim-floor":
                        assert after.ratio * SLACK >= before.ratio, (name, inputs)
                    excused = (
                        re.search(a, name) and re.search(b, title) and holds(strong)
                        for a, b, _, holds in WEAKER_YET_STRONGER
                    )
                    assert after.capacity <= abs(before.capacity) * SLACK or any(excused), (name, title, inputs)


HEAVIER_YET_SAFER = [
    ("shear_demand", "Shear transfer", "The pattern is designed for the demand, and comes in steps"),
    ("ponding_allowance", "cantilever: deflection", "Concrete on the span lifts the tip"),
    *((load, "alking", "A walker has more mass to move") for load in ("ponding_allowance", "actual_dead_load")),
    ("actual_live_load", "alking", "The same"),
]


def gains_a_rib(light, heavy, title):
    """A spread load draws the greatest moment from a point load toward midspan, past another rib's studs."""
    beam = members(light).get("beam")
    moved = f"{beam}x_M" in light and heavy[f"{beam}Sigma_Q_n"] > light[f"{beam}Sigma_Q_n"]
    return moved and re.search("^(Beam: m|M)oment$|[Ll]ive", title)


def levels_a_hump(light, title):
    """Weight brings a member with too much camber nearer to level."""
    sags = {each: first(light, "in", f"{each}Delta_wet", f"{each}Delta_D") for each in members(light).values()}
    return "after camber" in title and any(size(light, f"{each}Delta_c", "in") > sag for each, sag in sags.items())


@every
def test_more_load_never_lowers_a_ratio(kind):
    chance = random.Random(kind)
    for inputs, light in built_floors(kind):
        for name, declared in loads(kind).items():
            if name not in light:
                continue
            more = entry(declared, value(light, declared) + chance.uniform(0, declared.slider[1] / 4))
            result = dc.calculate(kind, **inputs | {name: more})
            heavy = checks(result)
            for title, before in checks(light).items():
                if title not in heavy and "alking" in title:  # below 3 Hz
                    assert not result.ok, (name, inputs)
                    continue
                # The pour's shear is shown only while it is the greater.
                after = heavy[title if title in heavy else title.replace("hear in the pour", "hear")]
                excused = any(name == load and check in title for load, check, _ in HEAVIER_YET_SAFER)
                excused = excused or levels_a_hump(light, title) or gains_a_rib(light, result, title)
                assert after.ratio * SLACK >= before.ratio or excused, (name, title, inputs)


@every
def test_any_load_made_large_enough_fails_the_design(kind):
    passing = [inputs for inputs, result in plain_floors(kind) if result.ok]
    assert passing
    for inputs, (name, declared) in itertools.product(passing, loads(kind).items()):
        heavy = dc.calculate(kind, **inputs | {name: entry(declared, 300 * declared.slider[1])})
        assert not heavy.ok, (name, inputs)


@every
@pytest.mark.slow
def test_a_load_that_is_left_out_says_how_to_bring_it_in(kind):
    for (inputs, _), (name, declared) in itertools.product(plain_floors(kind), loads(kind).items()):
        result = dc.calculate(kind, **inputs | {name: entry(declared, declared.slider[1])})
        if name not in result:
            (said,) = (warning for warning in result.warnings if f"{name} is given" in warning)
            assert re.search(r"leave it out\. \w", said), said


# Sizes that may be as large or as small as a floor makes them, because the checks follow them all the way.
UNBOUNDED = re.compile(
    r"span(_\d)?$|cantilever|slab_depth|slab_width|position|spacing$|bearing(_width|_length)?$|wheelbase|track"
    r"|hanger_strength|screw_shear_strength|S_DS|tributary_width|shore_count|stud_zone|stud_length|_dosage"
    r"|_camber"
)


@every
def test_no_factor_strength_or_size_helps_without_end(kind):
    """Thirty times past its usual range, an input must not make a passing floor far safer, and still pass."""
    for inputs, usual in plain_floors(kind):
        for name, declared in numbers(kind).items():
            if not usual.ok or name not in usual or name in loads(kind) or UNBOUNDED.search(name):
                continue
            low, high, step = declared.slider
            for far in (30 * high, (low if low > 0 else step) / 30):
                if (absurd := attempt(kind, inputs | {name: entry(declared, far)})) and absurd.ok:
                    gains = {
                        t: c.ratio / checks(absurd)[t].ratio
                        for t, c in checks(usual).items()
                        if t in checks(absurd) and checks(absurd)[t].ratio
                    }
                    assert {t for t, gain in gains.items() if gain > 4 and "bond" not in t} == set(), (
                        name,
                        far,
                        inputs,
                    )


# Names that mean one thing in one type, and another in another.
HOMONYMS = {
    "d",
    "a",
    "c",
    "w",
    "V",
    "r",
    "Q_n",
    "E_c",
    "k",
    "s_max",
    "V_u",
    "M_u",
    "M_a",
    "V_a",
    "M_dead",
    "M_live",
    "V_dead",
    "V_live",
    "Delta_L",
    "Delta_D",
    "Delta_T",
    "w_L_1",
    "w_L_2",
    "L_pour",
}
SDI_TYPES = ["deck-form", "composite-slab", "floor", "point-load", "diaphragm", "fiber-dosage", "shear-transfer"]


def one_slab(chance):
    deck = chance.choice(list(catalogue().values()))
    return {
        "deck": deck.name,
        "slab_depth": f"{deck.get('depth') + chance.uniform(2, 4.5):.2f} in",
        "concrete_strength": f"{chance.uniform(3000, 7000):.0f} psi",
        "concrete_density": f"{chance.uniform(100, 150):.0f} pcf",
        "span": f"{chance.uniform(5, 15):.2f} ft",
        "span_count": chance.randint(1, 4),
        "shores": chance.choice([0, 0, 1]),
        "method": chance.choice(["ASD", "LRFD"]),
        "dead_load": f"{chance.uniform(0, 40):.0f} psf",
        "live_load": f"{chance.uniform(40, 250):.0f} psf",
        "ponding_allowance": f"{chance.choice([0, 5])} psf",
        "fiber_dosage": "40 pcy",
        "deck_yield_strength": chance.choice(["", "33 ksi", "40 ksi"]),
    }


def given_to(kind, slab):
    return dc.calculate(kind, **{name: text for name, text in slab.items() if name in CALCULATIONS[kind].inputs})


@pytest.mark.parametrize("seed", range(25))
def test_two_types_given_one_slab_agree(seed):
    slab = one_slab(random.Random(seed))
    results = {kind: given_to(kind, slab) for kind in SDI_TYPES}
    for (a, one), (b, other) in itertools.combinations(results.items(), 2):
        homonyms = set() if (a, b) == ("composite-slab", "floor") else HOMONYMS
        for name in set(one) & set(other) - homonyms:
            assert one[name].to(other[name].units).m == pytest.approx(other[name].m), (a, b, name)
    form, cured, floor = (results[kind] for kind in SDI_TYPES[:3])
    assert form.ok or not cured.ok
    assert cured.ok == floor.ok or "Studs" in floor.governing.name
    assert not results["point-load"].ok or any(given_to("deck-form", slab | {"span_count": n}).ok for n in (1, 2, 3))


@pytest.mark.parametrize("seed", range(10))
def test_the_metric_floors_agree_on_what_no_code_decides(seed):
    slab = one_slab(random.Random(seed)) | {"concrete_density": "2400 kg/m^3"}
    us = given_to("floor", slab)
    for kind in ("floor-en-1994", "floor-csa", "floor-as-nzs"):
        metric = given_to(kind, slab)
        for name in ("h_c", "W_r", "W_dc", "w_slab", "d", "V_D", "ell"):
            assert metric[name].to(us[name].units).m == pytest.approx(us[name].m), (kind, name)


@every
def test_every_default_is_seen_for_what_it_is(kind):
    result = dc.calculate(kind)
    somebodys = {"span", "deck", "slab_depth", "concrete_strength", "concrete_density", "dead_load", "live_load"}
    assert somebodys & set(result.inputs) <= set(result.samples) <= set(result.defaults)
    assert dc.calculate(kind, **{name: result.inputs[name] for name in result.samples}).samples == []
    assert 3 <= len(result.not_covered) <= 10
    assert any("penings" in subject for subject in result.not_covered)
