"""The cured slab, against arithmetic done here."""

from math import pi, sqrt

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import check, failing, size

import deckcalc as dc

approx = pytest.approx
A_S, D, DEAD = 0.616, 5.0, 145 / 12 * 5 + 2.1 + 15  # the default 3VLI20 slab
E_C = 33 * 145**1.5 * sqrt(3000)


def slab(**inputs):
    return dc.calculate("composite-slab", **inputs)


def test_appendix_5_on_mccabes_section():
    result = slab(
        deck="custom",
        deck_depth="2.125 in",
        deck_pitch="16 in",
        deck_rib_top="7.5625 in",
        deck_rib_bottom="7.5625 in",
        deck_thickness="0.042 in",
        deck_area="0.687 in^2/ft",
        deck_gross_inertia="0.503 in^4/ft",
        deck_centroid="1.138 in",
        slab_depth="5.25 in",
        concrete_density=f"{(29.5e6 / 14 / 33 / sqrt(3000)) ** (2 / 3)} pcf",  # gives the paper's n = 14
    )
    assert (size(result, "I_c", "in^4/ft"), size(result, "I_u", "in^4/ft")) == approx((5.859, 9.632), rel=0.01)


@given(st.floats(6.5, 10), st.floats(3000, 6000))
def test_forces_balance(depth, f_c):
    result = slab(slab_depth=f"{depth} in", concrete_strength=f"{f_c} psi", flexure_method="ultimate")
    y, n, d = size(result, "y_cc", "in"), size(result, "n"), depth - 1.5
    assert 12 * y**2 / 2 == approx(n * A_S * (d - y))
    assert 0.85 * f_c * 12 * size(result, "a_u", "in") == approx(A_S * 50e3)


class TestFlexure:
    @pytest.mark.parametrize("flexure_method", ["prequalified", "shear-bond", "ultimate"])
    def test_over_reinforced(self, flexure_method):
        result = slab(deck="3VLI16", slab_depth="5 in", flexure_method=flexure_method)
        c, M_y = size(result, "c_ro", "in"), size(result, "M_y", "lb-in/ft")
        assert 3000 * 12 * 0.85 * c == approx(1.029 * 29.5e6 * 0.003 * (3.5 - c) / c)
        crushing = 0.65 * 3000 * 12 * 0.85 * c * (3.5 - 0.85 * c / 2)
        assert size(result, "M_available", "lb-in/ft") == approx(min(crushing, 0.85 * M_y))

    def test_a_tested_k_gives_vercos_strength_and_no_warning(self):
        result = slab(deck="W3-20", slab_depth="6.25 in", concrete_density="110 pcf", bond_factor=1.13)
        assert size(result, "M_available", "lb-ft/ft") == approx(7310, rel=0.015)  # K is known to "about"
        assert result.warnings == []
        assert "K = 1 is assumed" in slab().warnings[0]

    @pytest.mark.parametrize("kind", [1, 2, 3])
    def test_embossments(self, kind):
        K_11, K_12 = min(0.07 * sqrt(2.981) / 0.04, 1.55), 15 * 0.0358 / (2.981 * sqrt(0.04))
        K_1 = {1: K_11, 2: K_12, 3: (K_11 * 19.2 + K_12 * 6) / 25.2}[kind]
        result = slab(embossment=kind, embossment_height="0.04 in", slab_width="3 ft")
        assert size(result, "K") == approx(min((0.87 + 0.0688 * 3 - 0.00222 * 9) / K_1, 1))
        assert result.ok

    @pytest.mark.parametrize("spacing", [6, 36])
    def test_stud_anchorage(self, spacing):
        result = slab(flexure_method="ultimate", anchor_spacing=f"{spacing} in", method="ASD")
        web = sqrt(9 + 1.25**2)
        force = 50e3 * A_S * (1 - (web + 4.75) / (2 * web + 9.5))
        share = min(12 / spacing / (force / (0.5 * pi * 0.75**2 / 4 * sqrt(3000 * E_C))), 1)
        M_nu, M_no = A_S * 50e3 * (D - A_S * 50e3 / (0.85 * 3000 * 12) / 2), size(result, "M_y", "lb-in/ft")
        assert size(result, "M_available", "lb-in/ft") == approx((M_no + (M_nu - M_no) * share) / 1.75)
        assert (share == 1) == (spacing == 6)

    def test_shear_bond(self):
        assert check(slab(flexure_method="shear-bond"), "Shear bond").verdict == "not checked"
        result = slab(flexure_method="shear-bond", k5="600 lb/in", k6="15 psi")
        assert size(result, "V_r", "plf") == approx(0.75 * 12 * D * (600 / 30 + 15))

    def test_a_fit_recovers_the_constants(self):
        def test(t, span):
            shear = 12 * 4 * (9000 * t / span + 200 / span + 150 * t + 8)
            return {"thickness": f"{t} in", "depth": "4 in", "shear_span": f"{span} in", "shear": f"{shear} plf"}

        tests = [test(t, span) for t in (0.03, 0.06) for span in (18, 30, 60)]
        fit = dc.fit_shear_bond(tests)
        assert [float(value.split()[0]) for value in fit.values()] == approx([9000, 200, 150, 8])
        assert check(slab(flexure_method="shear-bond", **fit), "Shear bond").ratio
        assert list(dc.fit_shear_bond(tests[:3])) == ["k5", "k6"]
        for few in ([], tests[:1], tests[:4]):
            with pytest.raises(dc.InputError, match="two shear spans"):
                dc.fit_shear_bond(few)


@pytest.mark.parametrize(
    ("inputs", "clause"),
    [
        ({"concrete_strength": "2500 psi"}, "§2.1.D.2"),
        ({"slab_depth": "4.75 in"}, "§2.4.B.6.a"),
        ({"deck": "generic-deep-4.5", "slab_depth": "7.5 in"}, "§A2.1.2.D"),
        ({"embossment": 1, "embossment_height": "0.12 in"}, "§A2.1.2.A"),
        ({"embossment": 1, "embossment_spacing": "2 in"}, "Table A2-1"),
        ({"flexure_method": "ultimate", "anchor_spacing": "48 in"}, "§A4.3.1"),
        ({"flexure_method": "ultimate", "stud_diameter": "1/2 in"}, "§A4.1.9"),
        ({"shrinkage_reinforcement": "6x6-W1.4xW1.4"}, "§2.4.B.15.a"),
        ({"shrinkage_reinforcement": "steel-fiber", "fiber_dosage": "24 pcy"}, "§2.4.B.15.a"),
        ({"cantilever": "2 ft"}, "§2.4.B.12"),
        ({"deck": "generic-roof-1.5"}, "§2.4.B.2"),
    ],
)
def test_outside_a_limit_it_is_not_ok_and_names_the_clause(inputs, clause):
    result = slab(**inputs)
    assert not result.ok
    assert result.governing.clause == f"SDI C-2017 {clause}"


def test_the_caps_on_strength():
    capped, at_cap = (slab(concrete_strength=f"{f_c} psi") for f_c in (8000, 6000))
    assert (capped["V_available"], capped["M_available"]) == (at_cap["V_available"], at_cap["M_available"])
    assert "§2.1.D.2" in capped.warnings[0]
    assert size(slab(deck_yield_strength="80 ksi"), "F_ys", "ksi") == approx(50)


def test_the_shear_area_stops_at_the_pitch():
    assert size(slab(deck="2VLI20", slab_depth="9 in"), "A_c", "in^2/ft") == approx((5 + 12) / 2 * 7 + 12 * 2)


@pytest.mark.parametrize(("shores", "sustained"), [(0, 15), (1, DEAD)])
def test_deflection_with_creep(shores, sustained):
    result = slab(shores=shores, load_duration="1 year", sustained_fraction=0.25)
    per_psf = 5 / 12 * 120**4 / (384 * 29.5e6 * size(result, "I_d", "in^4/ft"))
    assert size(result, "Delta_T", "in") == approx(per_psf * (sustained + 100 + 1.4 * (sustained + 25)))


def test_negative_moment_and_a_cantilever():
    result = slab(
        continuity="continuous",
        span_count=2,
        cantilever="3 ft",
        edge_load="100 plf",
        top_reinforcement="#4",
        method="ASD",
    )
    w_u, a = 1.2 * DEAD + 160, 0.2 * 60 / (0.85 * 3 * 4.75)
    assert size(result, "M_u_neg", "lb-ft/ft") == approx(w_u * 100 / 8)
    assert size(result, "M_u_c", "lb-ft/ft") == approx(w_u * 4.5 + 1.2 * 300)
    assert size(result, "phi_M_neg", "lb-in/ft") == approx(0.9 * 12000 * (5.5 - a / 2))
    spans, carried = 100 * (9 / 128 * DEAD + 49 / 512 * 100), ((DEAD + 100) * 4.5 + 300) / 4
    assert size(result, "M_a", "lb-ft/ft") == approx(spans + carried, rel=1e-3)


@pytest.mark.parametrize(
    "inputs",
    [
        {},
        {"method": "ASD"},
        {"span": "15 ft", "shores": 1},
        {"span": "4 ft"},
        {"span": "10.5 ft", "bond_factor": 1.4},
        {"flexure_method": "shear-bond", "k5": "300 lb/in", "k6": "10 psi"},
        {"continuity": "continuous", "span_count": 3, "span_2": "12 ft", "top_reinforcement": "#4"},
        {"cantilever": "4 ft", "top_reinforcement": "#3", "edge_load": "100 plf"},
    ],
)
def test_the_largest_live_load_has_a_ratio_of_one(inputs):
    assert slab(live_load=slab(**inputs)["w_L_max"], **inputs).governing.ratio == approx(1)


@settings(max_examples=60)
@given(
    st.sampled_from(
        [
            ("floor", "dead_load"),
            ("floor", "live_load"),
            ("floor", "construction_load"),
            ("floor", "ponding_allowance"),
            ("deck-form", "stored_load"),
            ("point-load", "live_load"),
            ("reinforced-slab", "live_load"),
            ("roof-deck", "live_load"),
        ]
    ),
    st.floats(0, 300),
    st.floats(0, 100),
    st.sampled_from(["ASD", "LRFD"]),
)
def test_more_load_never_lowers_a_ratio(which, load, more, method):
    light, heavy = (dc.calculate(which[0], method=method, **{which[1]: f"{w} psf"}) for w in (load, load + more))
    for before, after in zip(light.checks, heavy.checks, strict=True):
        assert before.limit or after.ratio >= before.ratio


class TestFloor:
    def test_it_is_its_two_stages(self):
        shared = {"deck": "2VLI18", "slab_depth": "6 in", "span": "11 ft", "span_count": 2, "shores": 1}
        loads = {"concrete_strength": "3500 psi", "live_load": "125 psf"}
        parts = dc.calculate("deck-form", **shared).checks + slab(**shared, **loads).checks
        whole = dc.calculate("floor", **shared, **loads, stud_layout="none").checks
        assert {c.name: c.ratio for c in whole} == {c.name: c.ratio for c in parts}

    def test_occupancy(self):
        assert size(dc.calculate("floor"), "w_L", "psf") == approx(50)
        assert size(dc.calculate("floor", occupancy="light-storage"), "w_L", "psf") == approx(125)

    @pytest.mark.parametrize(
        ("position", "per_rib", "kips"),
        [("weak", 1, 17.2), ("weak", 2, 14.6), ("weak", 3, 12.1), ("strong", 1, 21.5), ("strong", 2, 18.3)],
    )
    def test_studs_against_the_aisc_manual(self, position, per_rib, kips):
        result = dc.calculate("floor", stud_position=position, studs_per_rib=per_rib)
        assert size(result, "Q_n", "kip") == approx(kips, abs=0.05)
        assert size(result, "N_studs") == 15 * per_rib

    def test_a_concentrated_layout(self):
        result = dc.calculate("floor", stud_layout="concentrated", studs_per_rib=2, ribs_per_stud=3)
        assert size(result, "Sigma_Q_n", "kip") == approx((12 * 0.85 + 3) * 0.6 * 65 * pi * 0.75**2 / 4)

    @pytest.mark.parametrize(
        ("inputs", "limit"),
        [
            ({"stud_diameter": "7/8 in"}, "Stud diameter, most"),
            ({"stud_length": "4 in"}, "Stud length, least"),
            ({"stud_length": "6 in"}, "Stud length, most"),
            ({"ribs_per_stud": 4}, "Stud spacing, most"),
            ({"support_thickness": "1/4 in"}, "Stud diameter for the flange"),
            ({"deck": "1.5VL16", "stud_position": "strong"}, "Room for the strong position"),
        ],
    )
    def test_detailing(self, inputs, limit):
        assert limit in failing(dc.calculate("floor", **inputs))


def test_a_reinforced_slab_on_form_deck():
    a = 0.087 * 60 / (0.85 * 3 * 12)
    assert size(dc.calculate("reinforced-slab"), "phi_M_span", "lb-in/ft") == approx(0.9 * 0.087 * 60e3 * (1.5 - a / 2))


class TestOtherConcentratedLoads:
    def load(self, **inputs):
        bare = {"dead_load": "0 psf", "live_load": "0 psf", "point_dead_load": "0 lb"}
        return dc.calculate("point-load", point_live_load="3000 lb", **bare, **inputs)

    def test_continuous_spans(self):
        result = self.load(continuity="continuous", top_reinforcement="#4")
        assert size(result, "b_e_bending", "in") == approx(11 + 4 / 3 * 27)
        assert size(result, "M_live", "lb-ft/ft") == approx(13 / 64 * 3000 / (47 / 12) * 9)
        assert size(result, "M_neg_live", "lb-ft/ft") == approx(0.1005 * 3000 / (47 / 12) * 9)

    @pytest.mark.parametrize("continuity", ["simple", "continuous"])
    def test_no_position_is_worse_than_the_moving_loads(self, continuity):
        inputs = {"continuity": continuity, "top_reinforcement": "#4"}
        moving = self.load(moving=True, **inputs)
        fixed = [self.load(position=f"{a} in", **inputs) for a in np.linspace(2.25, 105.75, 93)]
        for name in ["M_live", "V_live", "M_weak"] + ["M_neg_live"] * (continuity != "simple"):
            worst = max(each[name].m for each in fixed)
            assert worst * (1 - 1e-9) <= moving[name].m <= worst * 1.005, name

    def test_neighbors_share_their_width(self):
        one, both = (self.load(neighbors=side, load_spacing="30 in") for side in ("one", "both"))
        assert size(one, "M_live", "lb-ft/ft") == approx(6000 / (85.536 / 12) * 9 / 4)
        assert size(both, "M_live", "lb-ft/ft") == approx(3000 / 2.5 * 9 / 4)
        assert self.load(neighbors="one", load_spacing="8 ft")["M_weak"] == self.load()["M_weak"]

    def test_line_loads(self):
        across = self.load(load_kind="line-across", line_live_load="400 plf", position="3 ft")
        assert size(across, "M_live", "lb-ft/ft") == approx(400 * 3 * 6 / 9)
        along = self.load(load_kind="line-along", line_live_load="400 plf")
        x = np.linspace(0, 54, 2001)
        exact = 2 * np.mean(400 * x / 2 / np.minimum(11 + 2 * (1 - x / 108) * x, 55.536)) * 54 / 12
        assert exact <= size(along, "M_live", "lb-ft/ft") <= 2 * exact

    def test_mesh_across_the_ribs(self):
        result = self.load(weak_axis_reinforcement="6x6-W2.9xW2.9")
        a = 0.058 * 60 / (0.85 * 3 * 12)
        assert size(result, "phi_M_weak", "lb-in/ft") == approx(0.9 * 0.058 * 60e3 * (1.625 - a / 2))
        assert size(result, "phi_V_punch", "lb") == approx(0.75 * 16555, rel=1e-4)


def test_a_floors_anchors_are_its_beams_studs():
    assert size(dc.calculate("floor", flexure_method="ultimate", ribs_per_stud=3), "N_s", "1/ft") == approx(
        1 / 6  # shared by the two sheets at a butt joint
    )
    assert failing(dc.calculate("floor", flexure_method="ultimate", stud_layout="none")) == {"Deck anchorage"}


def test_full_anchorage_needs_nothing_of_appendix_2():
    assert slab(flexure_method="ultimate", deck="generic-deep-4.5", slab_depth="8 in", anchor_spacing="6 in").ok


def test_ponded_concrete_stays_on_the_slab():
    dry, wet = (dc.calculate("floor", ponding_allowance=f"{psf} psf") for psf in (0, 15))
    assert size(wet, "w_dead", "psf") - size(dry, "w_dead", "psf") == approx(15)


def test_a_cantilever_adds_to_the_shear_behind_it():
    loads = {"cantilever": "3 ft", "edge_load": "900 plf", "top_reinforcement": "#4", "span": "4 ft"}
    w_u, root = 1.2 * DEAD + 160, (1.2 * DEAD + 160) * 4.5 + 1.2 * 2700
    assert check(slab(**loads), "Shear in the ribs at a support").demand.m == approx(w_u * 2 + root / 4)
    continuous = slab(continuity="continuous", span_count=2, **loads)
    assert size(continuous, "V_u", "plf") >= 0.375 * w_u * 4 + 1.25 * root / 4
    assert any("lift the next support" in warning for warning in continuous.warnings)


def test_a_concentrated_dead_load_creeps():
    result = dc.calculate("point-load", dead_load="0 psf", live_load="0 psf")
    at_once = 2000 / (55.536 / 12) * 108**3 / (48 * 29.5e6 * size(result, "I_d", "in^4/ft"))
    assert size(result, "Delta_T", "in") == approx(3 * at_once)
