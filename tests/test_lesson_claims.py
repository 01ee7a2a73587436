"""Each claim that a lesson's prose makes. `said` finds the words, so that neither can change alone."""

import pytest
from lessons import lesson, said
from pytest import approx  # noqa: PT013
from support import over, ratio, size

import deckcalc as dc


def edge(result, name, input_name, values):
    """The first of these values at which a check fails."""
    return next(value for value, text in values if ratio(result.having(**{input_name: text}), name) > 1)


def feet(low, high):
    return [(n / 4, f"{n / 4} ft") for n in range(4 * low, 4 * high)]


def test_the_fibers_start_to_count():
    floor = said("00", "from 20 to 35 pcy, and watch the fibers start to count and the check pass")
    assert [floor.having(fiber_dosage=f"{n} pcy").ok for n in (20, 34, 35)] == [False, False, True]


def test_the_pour_is_the_harder_job():
    floor = said(
        "01", "hardest day before anyone moves in", "More concrete helps the finished slab, but only loads the form"
    )
    deeper = floor.having(slab_depth="7.5 in")
    assert floor.governing.name == "Form: positive moment"
    assert ratio(deeper, "Positive moment") < ratio(floor, "Positive moment")
    assert ratio(deeper, "Form: positive moment") > ratio(floor, "Form: positive moment")


def test_the_worker_and_the_single_span():
    form = said(
        "10", "up to about 16 ft", "A single span reaches 8'-2\", against 9'-5\" on three", "nearly twice as much"
    )
    for span, crew_governs in ((15.5, False), (16.5, True)):
        crew = 0.094 * size(form, "W_2", "psf") * span**2
        assert (size(form.having(span=f"{span} ft"), "M_pos", "lb-ft/ft") == approx(crew)) == crew_governs
    single = form.having(span_count=1)
    assert [divmod(int(size(each, "L_unshored", "in")), 12) for each in (single, form)] == [(8, 2), (9, 5)]
    assert 1.8 < over(single["Delta_form"], form["Delta_form"]) < 2


def test_the_axis_sinks_and_deflection_comes_last():
    slab = said(
        "11",
        "It sinks",
        "A heavier deck does the same",
        "the pour fails first, then the moment, and deflection only after both",
    )
    assert slab["y_cc"] < min(slab.having(concrete_density="110 pcf")["y_cc"], slab.having(deck="3VLI18")["y_cc"])
    pour = next(span for span, text in feet(10, 30) if not slab.having(span=text).ok)
    assert (
        pour
        < edge(slab, "Positive moment", "span", feet(10, 30))
        < edge(slab, "Live load deflection", "span", feet(10, 30))
    )


def test_what_studs_are_worth():
    slab = said(
        "12", "It loses about a seventh", "Past 36 in. the method no longer applies", "about a third more moment"
    )
    full, sparse, past = (slab.having(flexure_method="ultimate", anchor_spacing=f"{s} in") for s in (12, 36, 37))
    assert 1 / (1 - over(sparse["M_n"], full["M_n"])) == approx(7, abs=0.5)
    assert (sparse.ok, past.ok) == (True, False)
    assert over(full["M_available"], slab["M_available"]) == approx(4 / 3, abs=0.03)


def test_shores_and_gages():
    floor = said(
        "13", "The total does", "creep then triples its effect", "22 gage fails, and 20 gage passes without shores"
    )
    shored = floor.having(shores=1)
    assert shored["Delta_L"] == floor["Delta_L"]
    assert over(shored["Delta_T"] - floor["Delta_T"], shored["Delta_D"] - floor["Delta_D"]) == approx(3)
    assert (floor.ok, floor.having(deck="3VLI22").ok) == (True, False)


def test_thickness_and_a_bottom_plate():
    deck = said("14", "It is more than twice as strong", "adds to the stiffness, but nothing to the sagging strength")
    assert over(*(deck.having(deck_thickness=f"{t} in")["M_pos_available"] for t in (0.07, 0.035))) > 2
    plain, cellular = (deck.having(deck=f"generic-{kind}-7.5") for kind in ("deep", "cellular"))
    assert cellular["I_d_pos"] > plain["I_d_pos"]
    assert cellular["M_pos_available"] <= plain["M_pos_available"]


def test_1975_and_today():
    then = said(
        "15",
        "within 0.3 % of its limit",
        "Shear bond still sets the live load, and today's is lower",
        "The form now fails",
    )
    today = lesson("15").names["today"]
    assert 0.997 <= then.governing.ratio < 1
    assert not then.having(span="10.25 ft").ok
    assert today["w_L_max"] == today["w_L_3"] < then["LL"]
    assert today.governing.name.startswith("Form")
    assert not today.ok


def test_the_least_dosage():
    slab = said(
        "20",
        "met at 19.05 pcy",
        "makes the answer 20 pcy",
        "Below about 3.1 in. of cover",
        "A thicker slab needs no more",
    )
    assert (size(slab, "D_tension", "pcy"), size(slab, "D_least", "pcy")) == approx((19.05, 20), abs=0.005)
    needs = [size(slab.having(slab_depth=f"{3 + cover} in"), "D_tension", "pcy") for cover in (3.05, 3.15, 6)]
    assert needs[0] > needs[1] == approx(needs[2])


def test_one_pound_less():
    floor = said("21", "One pound less costs 41 % of the strength", "it has no fiber term")
    less = floor.having(fiber_dosage="34 pcy")
    assert round(100 * (1 - over(less["phi_S_n"], floor["phi_S_n"]))) == 41
    assert less["G_prime"] == floor["G_prime"]


def test_twice_the_shear():
    chord = said("22", "Twice the studs do not", "falls to 0.85, and with three to 0.7")
    cases = [chord.having(shear_demand=f"{plf} plf") for plf in (9000, 15000, 18000)]
    assert [size(each, "R_g") for each in cases] == [1, 0.85, 0.7]
    assert size(cases[2], "N_rib") > 2 * size(cases[0], "N_rib")


def test_across_the_ribs_fails_first():
    slab = said(
        "23",
        "about 12 % more",
        "With the load at midspan, bending across the ribs fails first, near 3,500 lb",
        "a heavier gage does nothing for it",
        "its compression does not balance",
    )
    assert round(7310 / size(slab, "M_available", "lb-ft/ft"), 2) == 1.12
    assert slab.having(point_dead_load="3450 lb").ok
    assert [c.name for c in slab.having(point_dead_load="3600 lb").checks if not c.ok] == ["Moment across the ribs"]
    assert ratio(slab.having(deck="W3-16"), "Moment across the ribs") == approx(ratio(slab, "Moment across the ribs"))
    assert 0.85 * 3000 * 12 * size(slab, "a", "in") > 2 * size(slab, "F_FRC", "lb/ft")


def test_what_drives_a_diaphragm():
    floor = said(
        "30",
        "by more than two to one, and depth beats them both",
        "a slab about 8¼ in. deep",
        "Set the dosage to 35 pcy, and half the batches get no credit",
    )
    effect = dc.sensitivity(floor, "phi_S_n").elasticities
    assert effect["slab_depth"] > effect["fiber_dosage"] > 2 * effect["concrete_strength"] > 0
    stronger = floor.having(concrete_strength="3300 psi")
    assert (stronger["S_c"] > floor["S_c"], stronger["S_f"] < floor["S_f"]) == (True, True)
    assert [floor.having(fiber_dosage="0 pcy", slab_depth=f"{h} in").ok for h in (8.1, 8.4)] == [False, True]
    scattered = dc.scatter(floor, {"fiber_dosage": "± 10 %", "slab_depth": "± 1/4 in"}, fiber_dosage="35 pcy")
    assert scattered.share_failing == approx(0.5, abs=0.02)
    assert size(floor.having(fiber_dosage="34.9 pcy"), "S_f", "plf") == 0


def test_choosing_a_floor():
    floor = said(
        "31", "lighter concrete puts that off", "it is the form, over its inner support", "thin lightweight concrete"
    )
    assert floor.having(concrete_density="110 pcf")["L_unshored"] > floor["L_unshored"]
    assert floor.governing.name == "Form: bending with shear"
    assert floor.having(live_load="250 psf").governing.name == "Positive moment"
    best = dc.design(floor).best
    assert (size(best, "concrete_density", "pcf"), size(best, "h_c", "in")) == approx((110, 2))


def test_the_slim_floor():
    girder = said(
        "40",
        "weigh about as much as the live load",
        "carry 84 kip, so the limit is 3.5 in.",
        "It lowers it",
        "In the example, 28 on each half",
        "gives 13.21 in.",
        "The check fails with either",
    )
    assert over(girder["w_self"], girder["w_live"]) == approx(1, abs=0.1)
    assert [size(girder, *each) for each in (("V_s", "kip"), ("s_max", "in"), ("N_studs",), ("d_e", "in"))] == approx(
        [84, 3.5, 28, 13.21], abs=0.005
    )
    eight = girder.having(bottom_bar_count=8)
    assert (eight["M_n"] > girder["M_n"], eight["phi_M_n"] < girder["phi_M_n"]) == (True, True)
    assert ratio(girder.having(transverse_steel="2 in2/ft"), "Longitudinal shear") > 1  # a shorter arm only adds to it


def test_dk_3():
    girder = said("41", "the 97.5 kip of the test", "within 2 % of the thesis", "Steel alone is not enough")
    assert size(girder, "V_u", "kip") == approx(97.5, abs=0.1)
    assert [size(girder, name, "kip-ft") for name in ("M_n", "M_layered")] == approx([950, 911], rel=0.02)
    steel, depth = {"transverse_steel": "2 in2/ft"}, {"shear_plane_depth": "7 in"}
    cases = [girder.having(**each) for each in (steel, depth, steel | depth)]
    assert [ratio(each, "Longitudinal shear") <= 1 for each in cases] == [False, False, True]


def test_the_eurocode():
    floor = said("50", "push the span to 3.8 m, to see it switch on", "It lies short of midspan")
    assert size(floor, "PF") == 0 < size(floor.having(shores=0, span="3.8 m"), "PF")
    assert over(floor["L_x"], floor["span"]) < 0.5


def test_canada():
    floor = said("51", "Shear bond fails while flexure is not a third used, and stronger concrete does nothing")
    loaded = floor.having(live_load="3.75 kPa")
    assert ratio(loaded, "Shear bond") > 1 > 3 * ratio(loaded, "Positive moment")
    assert loaded.having(concrete_strength="40 MPa")["V_r"] == loaded["V_r"]


def test_stacked_material():
    floor = said(
        "52",
        "The stacked material does",
        "The deck fails first here",
        "buys only about 2 % more span",
        "nearer their limit than the slab is in bending",
    )
    assert size(floor, "M_pos_form", "kN-m/m") == approx(0.096 * size(floor, "w_stack", "kPa") * 2.1**2)
    assert floor.governing.name == "Form: bending with crippling"
    assert round(over(floor.having(stored_load="2 kPa")["L_unshored"], floor["L_unshored"]), 2) == 1.02
    assert ratio(floor, "Vertical shear") > ratio(floor, "Positive moment")


@pytest.mark.parametrize(("span", "ponds"), [("3.9 m", False), ("4.1 m", True)])
def test_four_codes(span, ponds):
    floor = said(
        "53",
        "past 4 m to see the Eurocode's ponding switch on",
        "SDI's moment ratio is highest",
        "The Eurocode's inertia is lowest",
    )
    codes = lesson("53").names["four_codes"](floor)
    assert (size(floor.having(span=span), "PF") > 0) == ponds
    assert max(codes, key=lambda name: ratio(codes[name], "Positive moment")) == "SDI C-2017"
    assert min(codes, key=lambda name: codes[name]["I_d"]) == "EN 1994"


def test_a_quarter_to_spare():
    post = said("60", "a quarter to spare in strength is only an eighth in width")
    assert post.governing.ratio == approx(3 / 4, abs=0.01)
    assert post.having(width="3.5 in").governing.ratio == approx(1, abs=0.02)


@pytest.mark.parametrize(
    ("studs", "ok"),
    [({"anchor_spacing": "36 in"}, True), ({"anchor_spacing": "48 in"}, False), ({"stud_diameter": "1/2 in"}, False)],
)
def test_an_over_reinforced_slab_keeps_the_limits_on_its_studs(studs, ok):
    slab = said("12", "Studs then add no strength, so their steps drop out. Their limits still hold")
    thin = slab.having(flexure_method="ultimate", span="5 ft", deck="1.5VL16", slab_depth="3.5 in")
    assert thin["c_over_d"] > thin["c_over_d_b"]
    assert thin.having(**studs)["M_available"] == thin["M_available"]
    assert thin.having(**studs).ok == ok


def test_an_over_reinforced_floor_with_no_studs_cannot_use_the_ultimate_method():
    thin = dc.calculate(
        "floor", flexure_method="ultimate", span="5 ft", deck="1.5VL16", slab_depth="3.5 in", stud_layout="none"
    )
    assert [each.name for each in thin.checks if not each.ok] == ["Deck anchorage"]


def test_the_two_meanings_of_psi_s():
    sdi, nz = said("13", "the share of the live load that lasts"), said("52", "is the *short-term* share")
    assert sdi.having(sustained_fraction=0.5)["Delta_L"] == sdi["Delta_L"]
    assert sdi.having(sustained_fraction=0.5)["Delta_T"] > sdi["Delta_T"]
    assert over(nz["Delta_L"], nz.having(psi_s=1)["Delta_L"]) == approx(0.7)


def test_the_fibers_factors():
    slab = said("23", "the first two are 1, and $K_c$ is 0.85")
    assert over(slab["f_nu"], slab["f_r4"]) == approx(0.85 * size(slab, "alpha_c"))


def test_the_eurocodes_lever_arm_and_studs():
    floor = said("50", "the last term of the lever arm $z$ is zero", "A narrow rib or a short stud loses more")
    assert size(floor, "z", "mm") == approx(130 - size(floor, "x_c", "mm") / 2 - size(floor, "y_b", "mm"))
    assert size(said("50", "In the example it is zero"), "q_form", "kPa") == 0
    assert floor.having(stud_length="80 mm")["k_t"] < floor["k_t"]


def test_the_longest_span_without_shores():
    floor = said("53", "SDI does, at 3.4 m", "Canada and the Eurocode to about 2.8 m, and AS/NZS to 2.3 m")
    codes = lesson("53").names["four_codes"](floor)
    spans = {name: round(size(each, "L_unshored", "m"), 1) for name, each in codes.items()}
    assert spans == {"SDI C-2017": 3.4, "EN 1994": 2.8, "Canada": 2.8, "AS/NZS": 2.3}
    limiting = [each.having(span=str(each["L_unshored"])).governing.name for each in codes.values()]
    assert [name == "Form: bending with crippling" for name in limiting] == [False, True, True, True]
