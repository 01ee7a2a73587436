"""The guide's four calculations away from its examples, against arithmetic done here."""

from math import ceil, pi, sqrt

import pytest
from support import check, failing, size

import deckcalc as dc

approx = pytest.approx


class TestFiberDosage:
    def test_the_guides_first_trial(self):
        result = dc.calculate("fiber-dosage", fiber_dosage="15 pcy")
        assert size(result, "T_provided", "lb/ft") == approx(1414, abs=0.5)
        assert failing(result) == {"Temperature and shrinkage", "Fiber dosage, least"}

    @pytest.mark.parametrize("depth", ["5 in", "5.5 in"])
    def test_the_least_dosage_just_passes(self, depth):
        least = dc.calculate("fiber-dosage", slab_depth=depth)["D_least"]
        assert dc.calculate("fiber-dosage", slab_depth=depth, fiber_dosage=least).ok
        assert not dc.calculate("fiber-dosage", slab_depth=depth, fiber_dosage=0.999 * least).ok

    def test_limits(self):
        assert dc.calculate("fiber-dosage", concrete_density="145 pcf", fiber_dosage="15 pcy").ok
        assert failing(dc.calculate("fiber-dosage", fiber_dosage="67 pcy")) == {"Fiber dosage, most"}
        assert dc.calculate("fiber-dosage", fiber_dosage="25 pcy").warnings == []

    def test_sdi_minimums(self):
        assert size(dc.calculate("fiber-dosage", slab_depth="5 in"), "A_ts", "in^2/ft") == approx(0.028)
        assert size(dc.calculate("fiber-dosage", slab_depth="8 in"), "A_ts", "in^2/ft") == approx(0.045)


def test_diaphragm_on_another_deck():
    result = dc.calculate(
        "diaphragm",
        deck="1.5VL18",
        slab_depth="5 in",
        concrete_density="145 pcf",
        concrete_strength="4000 psi",
        fiber_dosage="34 pcy",
    )
    developed = 1.75 + 3.5 + 2 * sqrt(1.5**2 + 0.375**2)
    t_e = 3.5 + 0.75 + 0.0474 * 29.5e6 / (33 * 145**1.5 * sqrt(4000)) * 6 / developed
    assert size(result, "S_n", "kip/ft") == approx(0.0032 * 12 * t_e * sqrt(4000))
    assert "does not cover 1.5VL18" in result.warnings[0]


class TestShearTransfer:
    AREA = pi * 0.75**2 / 4

    @pytest.mark.parametrize(
        ("plf", "R_g", "per_rib"),
        [(0, 1, 1 / 3), (4500, 1, 0.5), (9000, 1, 1), (10000, 0.85, 1.5), (16000, 0.85, 2), (17000, 0.7, 3)],
    )
    def test_the_group_factor_follows_the_pattern(self, plf, R_g, per_rib):
        result = dc.calculate("shear-transfer", shear_demand=f"{plf} plf")
        assert (size(result, "R_g"), size(result, "N_rib")) == approx((R_g, per_rib))
        assert size(result, "Q_n", "kip") == approx(min(17.103, R_g * 0.6 * self.AREA * 65), rel=1e-4)
        assert result.ok

    def test_more_than_fits_fails(self):
        assert failing(dc.calculate("shear-transfer", connector="x-enp19", shear_demand="6000 plf")) == {
            "Shear transfer"
        }
        assert not dc.calculate("shear-transfer", connector="screw", ribs="along", shear_demand="9 klf").ok

    def test_the_guides_own_modulus(self):
        for ribs, printed in (("across", 17.23), ("along", 17.47)):
            result = dc.calculate("shear-transfer", ribs=ribs, stud_concrete_modulus="ACI")
            assert size(result, "Q_n", "kip") == approx(printed, abs=0.005)

    def test_narrow_ribs_along_the_chord(self):
        assert size(dc.calculate("shear-transfer", deck="1.5VL20", ribs="along"), "R_g") == 0.85

    @pytest.mark.parametrize(
        ("deck", "t", "d", "phi", "factor"),
        [
            ("W3-20", 0.0359, 0.625, 0.70, 2.2),
            ("W3-22", 0.0299, 0.625, 0.55, 0.28 * (1 + 5.59 * sqrt(29500 / 65) * 0.0299 / 0.5951)),
            ("W3-22", 0.0299, 1.0, 0.50, 1.4),
        ],
    )
    def test_welds(self, deck, t, d, phi, factor):
        result = dc.calculate("shear-transfer", connector="weld", deck=deck, weld_diameter=f"{d} in")
        assert size(result, "phi_Q_n", "kip") == approx(phi * factor * t * (d - t) * 65)
        assert any("Unconfirmed" in warning for warning in result.warnings)

    @pytest.mark.parametrize(("grade", "F_u"), [(33, 45), (80, 61.5)])
    def test_the_sheets_strength_follows_its_grade(self, grade, F_u):
        result = dc.calculate("shear-transfer", connector="screw", deck_yield_strength=f"{grade} ksi")
        assert size(result, "Q_n", "kip") == approx(2.7 * 0.0359 * 0.216 * F_u)

    def test_weld_metal_governs_in_thick_deck(self):
        result = dc.calculate("shear-transfer", connector="weld", deck="W3-16")
        assert size(result, "phi_Q_n", "kip") == approx(0.6 * pi * (0.55 * 0.625) ** 2 / 4 * 0.75 * 60)

    @pytest.mark.parametrize(("ratio", "share"), [(1, 0), (1.75, 0.5), (3, 1)])
    def test_screws(self, ratio, share):
        t_2 = 0.0359 * ratio
        bearing = min(2.7 * 0.0359 * 0.216 * 65, 2.7 * t_2 * 0.216 * 58)
        tilting = min(4.2 * sqrt(t_2**3 * 0.216) * 58, bearing)
        result = dc.calculate("shear-transfer", connector="screw", support_thickness=f"{t_2} in")
        assert size(result, "phi_Q_n", "kip") == approx(0.5 * (tilting + share * (bearing - tilting)))

    @pytest.mark.parametrize(("deck", "pitch"), [("W3-20", 12), ("1.5VL20", 6)])
    @pytest.mark.parametrize("plf", [1000, 4500, 6000, 9000])
    def test_infill_is_the_fewest_that_meets_16_inches(self, deck, pitch, plf):
        result = dc.calculate("shear-transfer", deck=deck, shear_demand=f"{plf} plf")
        assert size(result, "N_infill") == ceil(max(size(result, "s_provided", "in"), pitch) / 12) - 1

    def test_example_4_3(self):
        across, along = (dc.calculate("shear-transfer", ribs=ribs).findings for ribs in ("across", "along"))
        assert "every other rib" in across[0]
        assert "Add 1 nominal" in across[1]
        assert "no infill" in along[1]
        assert "need no fasteners" in dc.calculate("shear-transfer", span="5 ft").findings[-1]
        assert size(dc.calculate("shear-transfer", beam_stud_spacing="24 in"), "N_infill_beam") == 1


class TestPointLoad:
    W_DEAD = 110 / 12 * 4.75 + 2.3 + 10

    @pytest.mark.parametrize("position", ["1 ft", "8 ft"])
    def test_near_either_support(self, position):
        result = dc.calculate("point-load", position=position, point_live_load="1000 lb")
        w_u, P_u = 1.2 * self.W_DEAD + 1.6 * 80, 1.2 * 2000 + 1.6 * 1000
        bending, shear = ((11 + k * 12 * 8 / 9) / 12 for k in (2, 1))
        assert size(result, "M_u", "lb-ft/ft") == approx(w_u * 81 / 8 + P_u / bending * 8 / 9)
        assert size(result, "V_u", "lb/ft") == approx(w_u * 4.5 + P_u / shear * 8 / 9)

    @pytest.mark.parametrize(("S_DS", "factor"), [(0, 1.4), (2, 1.6)])
    def test_the_governing_combination(self, S_DS, factor):
        assert size(dc.calculate("point-load", S_DS=S_DS), "P_u", "lb") == approx(factor * 2000)

    def test_a_long_bearing_punches_sooner(self):
        result = dc.calculate("point-load", bearing_width="2 in", bearing_length="12 in")
        assert size(result, "V_c_punch", "lb") == approx((2 + 4 / 6) * 0.75 * sqrt(3000) * 41 * 3.25)

    def test_uniform_capacities(self):
        result = dc.calculate("point-load", moment_strength="7310 lb-ft/ft", shear_strength="6150 lb/ft")
        own = 1.2 * (self.W_DEAD - 10)
        assert size(result, "w_M", "psf") == approx(8 * 7310 / 81 - own)
        assert size(result, "w_V", "psf") == approx(2 * 6150 / 9 - own)
        stiffness = 384 * 29.5e6 * size(result, "I_d", "in^4/ft") / (5 * 360 * 108**3) * 12
        assert size(result, "w_deflection", "psf") == approx(stiffness)

    def test_the_examples_strengths_never_stand_in(self):
        thin, thick = (dc.calculate("point-load", slab_depth=depth) for depth in ("5 in", "8 in"))
        for name in ("Moment along the ribs", "One-way shear"):
            assert check(thin, name).capacity < check(thick, name).capacity

    def test_no_fibers_no_strength_across_the_ribs(self):
        assert "Moment across the ribs" in failing(dc.calculate("point-load", fiber_dosage="0 pcy"))
