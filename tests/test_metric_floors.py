"""EN 1994, Canada and AS/NZS. Nothing here is published: each expected value is an independent
derivation, in newtons and millimeters. The published ones are in test_published."""

import math
import re

import numpy as np
import pytest
from support import check, size

import deckcalc as dc

EN, CSA, AS = KINDS = ("floor-en-1994", "floor-csa", "floor-as-nzs")
A_P, A_PE, E, RIB = 1.276, 1.176, 33.7, 144.65 / 300  # ComFlor 60, on a millimeter of width
VOLUME = 70 + 60 * RIB
G = 9.80665e-9  # N/mm³ for each kg/m³
SX009 = {
    "deck": "custom",
    "deck_depth": "45 mm",
    "deck_yield_strength": "320 MPa",
    "deck_area": "955 mm2/m",
    "deck_centroid": "19 mm",
    "deck_moment_positive": "5.29 kNm/m",
    "slab_depth": "120 mm",
    "deck_gross_inertia": "33 cm4/m",
    "deck_weight": "0.08 kN/m2",
}


def near(value, rel=1e-4):
    return pytest.approx(value, rel=rel)


def test_sagging_with_the_axis_above_the_sheet():
    result = dc.calculate(EN, **SX009)
    assert size(result, "N_cf", "kN/m") == near(305.6)
    assert size(result, "x_pl", "mm") == near(305.6 / (0.85 * 25 / 1.5))
    assert size(result, "M_pl", "kN*m/m") == near(27.6, 0.002)


def test_the_two_positions_of_the_axis_meet():
    depth = 45 + 305.6 / (0.85 * 25 / 1.5)
    above, within = (
        dc.calculate(EN, **SX009 | {"slab_depth": f"{depth + d} mm"}, stud_layout="none") for d in (0.001, -0.001)
    )
    assert "M_pr_pl" in within
    assert "M_pr_pl" not in above
    assert size(within, "M_pl", "kN*m/m") == near(size(above, "M_pl", "kN*m/m"), 2e-4)


def test_sagging_with_the_axis_within_the_sheet():
    result = dc.calculate(EN, **SX009 | {"slab_depth": "60 mm"}, deck_plastic_axis="15 mm", stud_layout="none")
    N = 0.85 * 25 / 1.5 * 15
    moment = N * (60 - 7.5 - 15 + (15 - 19) * N / 305.6) + 1.25 * 5290 * (1 - N / 305.6)
    assert size(result, "M_pl", "kN*m/m") == near(moment / 1000)


def test_partial_connection_runs_from_the_bare_sheet_to_the_full_moment():
    none, full = (dc.calculate(EN, tau=tau) for tau in ("0.00001 MPa", "100 MPa"))
    assert size(none, "M_R_x", "kN*m/m") == near(9.3, 0.001)
    assert size(full, "M_R_x", "kN*m/m") == near(size(full, "M_pl", "kN*m/m"))


@pytest.mark.parametrize("anchored", [False, True])
def test_the_critical_section_against_a_fine_scan(anchored):
    result = dc.calculate(EN, tau="0.26 MPa", **{"anchor_distance": "40 mm"} if anchored else {})
    x, N_p = np.linspace(0, 1350, 5000), A_PE * 350
    N = np.minimum(0.26 / 1.25 * x + anchored * (1 + 40 / 20.9) * 20.9 * 0.86 * 350 / 300, N_p)
    resistance = N * (130 - N / (0.85 * 25 / 1.5) / 2 - E) + np.minimum(9300, 1.25 * 9300 * (1 - N / N_p))
    w = 1.35 * (2500 * G * VOLUME + 1.1e-3) + 1.5 * 3e-3
    assert check(result, "Longitudinal shear").ratio == near((w * x * (2700 - x) / 2 / resistance).max())


def test_eurocode_shears():
    result = dc.calculate(EN, bond_method="m-k", m="150 MPa", k="0.05 MPa", point_live_load="4 kN", position="0.9 m")
    w, least = 1.35 * (2500 * G * VOLUME + 1.1e-3) + 4.5e-3, 0.035 * 2**1.5 * 5
    line = 6000 / (190 + 2 * 900 * (2 / 3))
    L_s = (w * 2700**2 / 8 + line * 600) / (w * 1350 + line * 2 / 3)
    assert size(result, "V_l_Rd", "kN/m") == near(96.3 * (150 * A_P / L_s + 0.05) / 1.25)
    assert size(result, "V_v_Rd", "kN/m") == near(least * RIB * 96.3)
    assert size(result, "V_d_Q", "kN/m") == near(w * 1350 + 6000 / (190 + 600) * 2 / 3)
    perimeter = 2 * math.pi * 70 + 100 + 2 * (50 + 2 * 96.3 - 140)
    assert size(result, "V_p_Rd", "N") == near(max(least, 0.24 * (100 * 0.193 / 70 * 25) ** (1 / 3)) * perimeter * 70)


@pytest.mark.parametrize(("span", "ponds"), [(2700, False), (3300, True)])
def test_eurocode_ponding_counts_past_a_tenth_of_the_depth(span, ponds):
    result = dc.calculate(EN, span=f"{span} mm", span_count=1)
    wet, sag = 2500 * G + 1e-6, 0
    for _ in range(50):
        sag = 0.013 * (wet * (VOLUME + 0.7 * sag * ponds) + 1e-4) * span**4 / (210e3 * 927.7)
    assert size(result, "Delta_form", "mm") == near(sag)
    assert (sag > 13) == ponds


def test_the_moving_three_meters_on_a_simple_span():
    result = dc.calculate(EN, span="3.1 m", span_count=1, working_area_load="1.5 kPa", slab_depth="150 mm")
    patch = 1.5 * 0.75 * 3
    expected = size(result, "w_form", "kPa") * 3.1**2 / 8 + patch * (3.1 / 4 - 3 / 8)
    assert size(result, "M_pos_form", "kN*m/m") == near(expected)


@pytest.mark.parametrize("count", [2, 3])
def test_a_heap_on_continuous_spans_is_bounded_closely(count):
    result = dc.calculate(AS, span_count=count, stored_load="0 kPa")
    x, w, worst = np.linspace(0, 2.7, 201), size(result, "w_beside", "kPa"), 0
    for start in np.linspace(0, 1.1, 23):
        at = start + 1.6 * (np.arange(80) + 0.5) / 80
        free = 4.5 * 1.6 / 80 * np.minimum(x[:, None] * (2.7 - at), at * (2.7 - x[:, None])).sum(axis=1) / 2.7
        support = {2: 1 / 4, 3: 4 / 15}[count] * (4.5 * 1.6 / 80 * at * (1 - (at / 2.7) ** 2)).sum()
        poured = w * x * (2.7 - x) / 2 - {2: 1 / 16, 3: 1 / 15}[count] * w * 2.7 * x
        worst = max(worst, (free - support * x / 2.7 + poured).max())
    assert worst <= size(result, "M_pos_form", "kN*m/m") <= 1.1 * worst


def test_hogging():
    result = dc.calculate(EN, continuity="continuous", top_steel_area="393 mm2/m")
    pull = 0.393 * 500 / 1.15
    assert size(result, "M_R_neg", "kN*m/m") == near(pull * (100 - pull / (0.85 * 25 / 1.5 * 0.4) / 2) / 1000)
    assert size(result, "M_d_neg", "kN*m/m") == near(size(result, "w_d", "kPa") * 2.7**2 / 8)
    assert check(dc.calculate(EN, continuity="continuous"), "Negative moment").ratio is None


def test_eurocode_stud_along_the_ribs_and_in_pairs():
    assert size(dc.calculate(EN, ribs="along"), "k_l") == near(0.6 * 144.65 / 60 * (100 / 60 - 1))
    assert size(dc.calculate(EN, studs_per_rib=2), "k_t") == near(0.70)


def test_canada():
    result = dc.calculate(CSA, k5="100 N/mm", k6="0.1 MPa")
    pull = 0.9 * A_P * 350
    assert size(result, "M_r", "kN*m/m") == near(pull * (96.3 - pull / (0.8125 * 0.65 * 25) / 2) / 1000)
    assert size(result, "V_r", "kN/m") == near(0.7 * 96.3 * (100 / 675 + 0.1))
    assert size(result, "w_d", "kPa") == near(1.25 * size(result, "w_dead", "kPa") + 4.5)
    E_c = 23400 * (2400 / 2300) ** 1.5
    solid = 0.8 * math.pi * 19**2 / 4 * min(0.5 * math.sqrt(25 * E_c), 450)
    assert size(result, "q_rs", "N") == near(solid)
    assert size(result, "q_rr", "N") == near(0.35 * 0.8 * math.sqrt(2) * 200 * 144.65 * 5)
    along = dc.calculate(CSA, ribs="along")
    assert size(along, "q_rr", "N") == near(solid * (0.75 + 0.167 * (144.65 / 60 - 1.5)))


def test_an_over_reinforced_canadian_slab_balances_its_forces():
    result = dc.calculate(CSA, deck="3VLI16", slab_depth="130 mm", concrete_strength="20 MPa")
    c, d = size(result, "c", "mm"), 130 - 38.1
    assert 0.82 * 0.65 * 20 * 0.92 * c == near(0.9 * 1.029 * 25.4 / 12 * 203e3 * 0.0035 * (d - c) / c)
    assert result["M_r"] < result["M_ru"]


def test_australia_and_new_zealand():
    result = dc.calculate(AS, rib_factor=0.8)
    pull = A_PE * 350
    assert size(result, "phi_M_u", "kN*m/m") == near(0.8 * pull * (96.3 - pull / (0.85 * 32) / 2) / 1000)
    assert size(result, "w_stack", "kPa") == near(1.2 * 0.1 + 1.5 * 5)
    assert size(result, "phi_V_u", "kN/m") == near(0.7 * 0.1 * RIB * 0.9 * 96.3 * math.sqrt(32))
    E_c = 0.043 * 2400**1.5 * math.sqrt(32)
    assert size(result, "P_stud", "N") == near(0.8 * 0.8 * 361 * min(315, 0.29 * math.sqrt(32 * E_c)))
    per_kpa = 5e-3 * 2700**4 / (384 * 200e3 * size(result, "I_d", "mm^4/mm"))
    assert size(result, "Delta_T", "mm") == near(per_kpa * (3 * 1 + 0.7 * 3 + 2 * 0.4 * 3))
    assert "claims no compliance" in result.warnings[0]
    assert not any("2327" in each.clause for each in result.checks)


@pytest.mark.parametrize("kind", KINDS)
def test_bond_is_never_assumed(kind):
    bare, sample = dc.calculate(kind, span="2 m"), dc.calculate(kind, span="2 m", sample_bond=True)
    assert (bare.ok, bare.governing.verdict, bare.units) == (False, "not checked", "SI")
    assert sample.ok
    assert "sample_bond" in sample.samples
    assert any("SAMPLE" in warning for warning in sample.warnings)
    (doubts,) = (warning for warning in sample.warnings if warning.startswith("Unconfirmed"))
    unnumbered = re.findall(r"[:;] ([^;(]+) \(", doubts)
    assert len(unnumbered) == len(set(unnumbered)) > 1


@pytest.mark.parametrize("kind", KINDS)
def test_a_load_table_holds_and_says_that_it_rests_on_a_sample(kind):
    table = dc.load_table(kind, {"slab_depth": ["130 mm"]}, {"span": ["2.5 m"]}, sample_bond=True)
    assert table.result(0, 0).ok
    assert table.result(0, 0).governing.ratio > 0.98
    assert any("SAMPLE" in note for note in table.notes)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    ("given", "limit"),
    [
        ({"stud_length": "62 mm"}, "Stud length, least"),
        ({"stud_diameter": "25 mm"}, "Stud diameter, most"),
        ({"ribs": "along", "stud_spacing": "20 mm"}, "Stud spacing, least"),
        ({"ribs_per_stud": 4}, "Stud spacing, most"),
    ],
)
def test_stud_detailing(kind, given, limit):
    assert not check(dc.calculate(kind, **given), limit).ok


def test_a_point_load_with_no_position_is_put_beside_a_support_for_shear():
    result = dc.calculate(EN, point_live_load="7 kN")
    share = 1 - 0.095 / 2.7  # half its bearing, and the 70 mm that it spreads through, from the support
    assert size(result, "V_d_Q", "kN/m") == near(size(result, "V_d", "kN/m") + 10.5 * share / (0.19 + 0.095 * share))


def test_a_sample_never_replaces_part_of_a_tested_set():
    with pytest.raises(dc.InputError, match="give all of m, k"):
        dc.calculate(EN, bond_method="m-k", m="5 MPa", sample_bond=True)
