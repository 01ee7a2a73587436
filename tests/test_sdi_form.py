"""The deck as a form, against statics done here."""

from math import pi, radians, sin

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import check, failing, size

import deckcalc as dc
from deckcalc.catalog.decks import catalogue
from deckcalc.codes.sdi_c2017.form import EQUAL_SPANS
from deckcalc.mechanics.beams import Beam
from deckcalc.mechanics.envelopes import coefficients

approx = pytest.approx
CONCRETE, DECK, EI = 145 / 12 * 4.5, 1.9, 29.5e6 * 0.409  # the default 2VLI20 slab


def form(**inputs):
    return dc.calculate("deck-form", **inputs)


def analysed(count):
    """Under the loadings that Appendix 1 draws."""
    loadings = {"point_sag": "central_sag", "end_reaction": "full_end", "inner_reaction": "full_inner"}
    names = tuple(loadings.get(name, name) for name in EQUAL_SPANS)
    return dict(zip(EQUAL_SPANS, coefficients(names, (7,) * count), strict=True))


@pytest.mark.parametrize("count", [1, 2, 3])
def test_beam_analysis_gives_appendix_1(count):
    for name, printed in EQUAL_SPANS.items():
        last_place = 5e-5 if name == "deflection" else 5e-4
        assert analysed(count)[name] == approx(printed[count - 1], abs=last_place), name


def test_more_spans_are_no_worse_than_appendix_1_but_for_a_reaction():
    for count in range(4, 12):
        worse = {n for n, printed in EQUAL_SPANS.items() if analysed(count)[n] > printed[2] * 1.005}
        assert worse == {"inner_reaction"}
    assert size(form(span_count=4, method="ASD"), "R_inner", "plf") == approx(
        8 / 7 * (CONCRETE + DECK + 20) * 9, rel=1e-4
    )


@given(st.lists(st.floats(2, 15), min_size=1, max_size=6), st.floats(0, 20))
def test_a_beam_is_in_equilibrium_and_keeps_its_slope(spans, end_moment):
    beam = Beam(np.array(spans)[:, None])
    assert beam.uniform.reactions.sum() == approx(sum(spans))
    moments = beam.uniform.moments.sum(axis=0) + end_moment * beam.bent
    leaving, arriving = (beam.sag(moments, 1, np.array([1e-6, 1 - 1e-6])) / beam.L * 1e6).T
    assert leaving[1:] == approx(-arriving[:-1], abs=1e-2)
    assert leaving[0] == approx(beam.rotation(moments, 1)[0], abs=1e-2)
    assert moments[[0, -1], 0] == approx([-end_moment, 0], abs=1e-9)


@given(st.lists(st.tuples(st.floats(2, 15), st.sampled_from([0.002, 1])), min_size=2, max_size=8))
def test_a_beam_that_nothing_holds_down_neither_pulls_nor_sinks(loaded):
    spans, loads = np.array(loaded).T
    effects, lifts = Beam(spans[:, None] / 15).resting(loads[:, None])
    assert min(effects.reactions.min(), lifts.min()) > -1e-9
    assert abs(effects.reactions * lifts).max() < 1e-9
    assert effects.reactions.sum() == approx(spans @ loads / 15)


def test_two_unequal_spans_by_clapeyron():
    result = form(span="8 ft", span_2="10 ft", span_count=2, method="ASD")
    assert size(result, "M_neg_form", "lb-ft/ft") == approx((CONCRETE + DECK + 20) * (8**3 + 10**3) / (8 * 18))


def test_the_calculator_pages_20_gage_deck_passes():
    result = form(deck="3VLI20", slab_depth="6.25 in", span="10 ft", span_count=1)
    moment = check(result, "Form: positive moment")
    assert (moment.demand.to("kip-ft/ft").m, moment.capacity.to("kip-ft/ft").m) == approx((1.70, 1.92), abs=0.006)
    assert result.ok


def test_the_bare_deck_combination_and_stored_material():
    result = form(stored_load="60 psf")
    assert size(result, "W_2", "psf") == approx(1.2 * DECK + 1.4 * 110)
    assert failing(form(construction_load="15 psf")) == {"Uniform construction load, least"}


def test_shores_cut_the_span_and_carry_the_reaction():
    shored, bare = form(span="12 ft", span_count=1, shores=1, method="ASD"), form(span_count=1, method="ASD")
    assert size(shored, "R_inner", "plf") == approx(
        max(1.25 * 6 * (CONCRETE + DECK + 20), 1.25 * 6 * (CONCRETE + DECK) + 150)
    )
    assert size(shored, "L_unshored", "in") == approx(size(bare, "L_unshored", "in"))


def test_a_cantilever():
    result = form(span="4 ft", span_count=1, cantilever="3 ft", method="ASD")
    w, a, span = (CONCRETE + DECK) / 12, 36, 48
    assert size(result, "M_cantilever_form", "lb-ft/ft") == approx(12 * w * 4.5 + 150 * 3)
    tip = w * a * (4 * a**2 * span - span**3 + 3 * a**3) / (24 * 29.5e6 * 0.407)
    assert size(result, "Delta_cantilever", "in") == approx(tip, rel=1e-3)
    assert size(result, "Delta_max_cantilever", "in") == approx(0.4)


def test_solved_ponding_against_pouring_it_step_by_step():
    result = form(span="8.5 ft", span_count=1, ponding="solved")
    x = np.linspace(0, 102, 400)
    sag = np.zeros_like(x)
    for _ in range(40):  # the sine series of a simple beam's deflection
        load = (CONCRETE + DECK) / 12 + 145 / 144 * sag
        modes = [(n * pi / 102, np.sin(n * pi * x / 102)) for n in range(1, 16, 2)]
        sag = sum(2 * np.mean(load * shape) * 400 / 399 / (EI * k**4) * shape for k, shape in modes)
    assert size(result, "Delta_form", "in") == approx(sag.max(), rel=0.005)
    assert any("more than ½ in." in warning for warning in result.warnings)
    assert "Ponding stability" in failing(form(span="20 ft", span_count=1, ponding="solved"))


@settings(max_examples=40)
@given(
    st.sampled_from(["1.5VL22", "2VLI19", "3VLI22", "W3-16"]),
    st.floats(5, 9),
    st.integers(1, 4),
    st.sampled_from(["ASD", "LRFD"]),
    st.sampled_from(["allowance", "solved"]),
)
def test_the_longest_unshored_span_has_a_ratio_of_one(deck, depth, count, method, ponding):
    inputs = {"deck": deck, "slab_depth": f"{depth} in", "span_count": count, "method": method, "ponding": ponding}
    at_limit = form(span=form(**inputs)["L_unshored"], **inputs)
    assert at_limit.ok
    assert at_limit.governing.ratio == approx(1, abs=1e-6)
    assert at_limit.governing.name.removeprefix("Form: ") in at_limit.findings[0]


@pytest.mark.parametrize("deck", [deck for deck in catalogue().values() if deck.maker == "Verco"], ids=str)
def test_web_shear_reproduces_the_published_value(deck):
    h, t = (f"{deck.get(name)} in" for name in ("web_flat", "thickness"))
    V_y = dc.equation("G2.1", name="V_y")(h=h, t=t, F_y="50 ksi").value
    V_n = dc.equation("G2.1", name="V_n")(V_y=V_y, V_cr=dc.equation("G2.1", name="V_cr")(h=h, t=t).value)
    per_foot = 2 * V_n.value.to("lb").m * sin(radians(deck.get("web_angle"))) / 1.6
    assert per_foot == approx(deck.get("allowable_shear"), rel=0.01)


def test_grades():
    strength = {g: size(form(deck_yield_strength=f"{g} ksi"), "M_pos_available", "lb-in/ft") for g in (33, 50, 80)}
    assert strength == approx({33: 0.9 * 0.326 * 33e3, 50: 0.9 * 0.326 * 50e3, 80: 0.9 * 0.326 * 50e3})
    assert size(form(deck="custom", deck_yield_strength="80 ksi"), "F_y_design", "ksi") == approx(60)
    assert "Deck yield stress, least" in failing(form(deck_yield_strength="30 ksi"))


def test_roof_deck():
    result = dc.calculate("roof-deck", deck="1.5VL20", span_count=2, method="ASD", uplift="100 psf")
    assert size(result, "M_neg", "lb-ft/ft") == approx(32 * 36 / 8)
    assert size(result, "M_up_support", "lb-ft/ft") == approx(0.6 * 98 * 36 / 8)
    assert size(result, "M_pos_available", "lb-in/ft") == approx(0.224 * 50e3 / 1.67)
