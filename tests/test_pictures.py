"""The lessons' pictures, for every type of calculation."""

import math
import re
from functools import cache
from xml.etree import ElementTree

import pytest
from support import TYPES

import deckcalc as dc
from deckcalc.authoring import Number
from deckcalc.core.calculation import CALCULATIONS, Calculation
from deckcalc.core.outcome import Outcome
from deckcalc.render.charts.trace import trace
from deckcalc.render.lettering import lettered
from deckcalc.result import outcome_of
from deckcalc.teaching.pictures import PICTURES, picture
from deckcalc.teaching.pictures.case import Case
from deckcalc.teaching.pictures.drawing import Drawing

SVG = "{http://www.w3.org/2000/svg}"


@cache
def case(kind, **inputs):
    return outcome_of(dc.calculate(kind, **inputs))


def drawn(name, outcome, live=False):
    return ElementTree.fromstring(picture(name, outcome, live).text)


def words(name, outcome):
    return ["".join(text.itertext()).replace("\xa0", " ") for text in drawn(name, outcome).iter(f"{SVG}text")]


def handles(name, outcome, live=True):
    return {g.get("data-drag"): g for g in drawn(name, outcome, live).iter(f"{SVG}g") if g.get("class") == "handle"}


def assert_all_draw(outcome):
    for name, (draw, height, caption, _) in PICTURES.items():
        drawing = Drawing(caption, outcome.units, height)
        draw(drawing, Case(outcome))  # without the fallback, which would hide a mistake
        assert not re.search(r"\bnan\b|\binf\b|\$", drawing.svg()), name
        block = picture(name, outcome)
        assert (block.kind, block.title, block.text) == ("sketch", caption, drawing.svg())
        root = ElementTree.fromstring(block.text)
        assert root.get("width") == "420"
        assert int(root.get("height")) <= (260 if name == "cutaway" else 210)


@pytest.mark.parametrize("kind", TYPES)
def test_every_picture_is_well_formed(kind):
    assert_all_draw(case(kind))


@pytest.mark.parametrize("value", [math.nan, math.inf, 0.0, -1.0])
@pytest.mark.parametrize("kind", ["floor", "point-load", "slim-floor"])
def test_a_case_with_no_sound_values_is_still_drawn(kind, value):
    outcome = outcome_of(dc.calculate(kind))
    outcome.values = [value] * len(outcome.values)
    assert_all_draw(outcome)


def test_a_type_of_the_users_own_shows_no_numbers():
    def body(s):
        s.step(2 * s["reach"], "twice", "ft", "Twice the reach")

    own = Calculation("own", "Own", [Number("reach", "Reach", "r", "ft", (1, 9, 1), default="3 ft")], body, "US")
    outcome = Outcome(own, own.read({}), "US")
    assert_all_draw(outcome)
    for name in PICTURES:
        assert not re.search(r"=\s*\d", "".join(words(name, outcome))), name
        assert not handles(name, outcome)


@pytest.mark.parametrize(
    ("name", "kind", "inputs", "expected"),
    [
        ("slab-symbols", "floor", {"slab_depth": "7 in"}, ["h = 7 in", "hc = 4 in", "pitch Cs = 12 in"]),
        ("slab-symbols", "diaphragm", {}, ["Dc = 3.25 in", "pitch d = 12 in", "f = 4.5 in"]),
        ("slab-symbols", "mccabe-1975", {}, ["D = 5.25 in"]),
        ("slab-symbols", "floor-csa", {}, ["h = 130 mm"]),
        ("pour", "deck-form", {"span": "8 ft", "shores": 1}, ["span L = 8 ft", "shore"]),
        ("loaded-span", "floor", {"units": "SI", "span": "3 m"}, ["span L = 3 m"]),
        ("spreading", "point-load", {"bearing_width": "6 in"}, ["width at the deck bm = 12.5 in"]),
        ("stud", "floor", {"stud_position": "strong"}, ["weak", "strong (this case)"]),
        ("inner-crippling", "floor-csa", {"inner_bearing": "120 mm", "end_bearing": "60 mm"}, ["Ni = 120 mm"]),
        ("slim-floor", "slim-floor", {}, ["h = 16.75 in"]),
    ],
)
def test_labels_carry_the_symbols_and_values_of_the_case(name, kind, inputs, expected):
    assert set(expected) <= set(words(name, case(kind, **inputs)))


def test_a_label_whose_variable_is_lacking_is_left_out():
    assert "cover" not in words("slab-symbols", case("mccabe-1975"))


def test_a_strength_is_not_shown_as_the_shear_that_acts():
    assert not any("Vu" in text for text in words("loaded-span", case("mccabe-1975")))


def chart_words(kind, varied, *names, live=True, **inputs):
    """Each text of a chart, with the end by which it is anchored."""
    outcome = case(kind, **inputs)
    chart = ElementTree.fromstring(trace(outcome, outcome.calculation.inputs[varied], names, live).text)
    return {"".join(text.itertext()): text.get("text-anchor") for text in chart.iter(f"{SVG}text")}


def test_a_charts_key_tells_apart_results_of_one_meaning():
    found = chart_words("point-load", "bearing_width", "V_u_worst", "V_u")
    assert {"Factored shear Vu,worst", "Factored shear Vu"} <= found.keys()


def test_a_saved_chart_names_its_axes():
    found = chart_words("diaphragm", "fiber_dosage", "phi_S_n", live=False)
    assert {"Steel fiber dosage", "Design shear strength"} <= found.keys()


@pytest.mark.parametrize(("varied", "anchor"), [("fiber_dosage", "end"), ("shear_demand", "start")])
def test_the_word_fails_keeps_clear_of_the_curve(varied, anchor):
    assert chart_words("diaphragm", varied, "Diaphragm shear", shear_demand="9000 plf")["fails"] == anchor


def curves(kind, varied, *names, **inputs):
    """A chart's caption, and the first and last x of each line that is not its key's, by its style."""
    outcome = case(kind, **inputs)
    block = trace(outcome, outcome.calculation.inputs[varied], names, live=True)
    paths = {
        p.get("class", ""): p.get("d")
        for p in ElementTree.fromstring(block.text).iter(f"{SVG}path")
        if "h" not in p.get("d")
    }
    across = {style: [float(x) for x in re.findall(r"([\d.]+),", d)] for style, d in paths.items()}
    return block.title, {style: (xs[0], xs[-1]) for style, xs in across.items() if style.startswith("deck")}


def test_a_chart_wholly_outside_a_limit_is_greyed_and_not_blank():
    title, lines = curves("fiber-dosage", "slab_depth", "T_required", fiber_dosage="15 pcy")
    assert list(lines) == ["deck greyed"]
    assert lines["deck greyed"][1] - lines["deck greyed"][0] > 250
    assert "outside a limit" in title


def test_a_curve_turns_grey_at_the_limit():
    _, lines = curves("composite-slab", "anchor_spacing", "M_n", flexure_method="ultimate")
    at_36 = 84 + 306 * (36 - 3) / (48 - 3)  # the plot runs from 3 in. to 48 in., over 306 pixels
    assert lines["deck"] == pytest.approx((84, at_36), abs=1)
    assert lines["deck greyed"] == pytest.approx((at_36, 390), abs=1)


def test_no_curve_is_drawn_for_a_slab_thinner_than_its_deck():
    outcome = case("composite-slab", deck="generic-deep-6", slab_depth="9 in")
    low, high, _ = outcome.calculation.inputs["slab_depth"].slider
    _, lines = curves("composite-slab", "slab_depth", "h_c", deck="generic-deep-6", slab_depth="9 in")
    assert min(start for start, _ in lines.values()) == pytest.approx(84 + 306 * (6 - low) / (high - low), abs=3)


def test_a_symbol_is_italic_with_a_lowered_subscript():
    line = lettered(r"$\phi M_{n,\text{pos}}$ < 1")
    text = ElementTree.fromstring(f"<text>{line}</text>")
    spans = [(span.text, span.get("font-style"), span.get("dy")) for span in text.iter("tspan") if span.text]
    assert spans == [("φM", "italic", None), ("n", "italic", "3"), (",pos", None, None), (" < 1", None, "-3")]


@pytest.mark.parametrize("kind", TYPES)
def test_handles_are_only_on_live_pictures_and_for_numbers_that_are_read(kind):
    outcome = case(kind)
    for name, entry in PICTURES.items():
        assert not handles(name, outcome, live=False)
        inputs = CALCULATIONS[kind].inputs
        read = {each for each in entry.drags if isinstance(inputs.get(each), Number) and outcome.plan.reads(each)}
        assert set(handles(name, outcome)) == read, name


@pytest.mark.parametrize(
    ("name", "kind", "dragged", "sizes"),
    [
        ("cutaway", "floor", "slab_depth", (5.5, 7.5)),
        ("slab-symbols", "floor", "slab_depth", (5.5, 7.5)),
        ("transformed", "floor", "slab_depth", (5.5, 7.5)),
        ("spreading", "point-load", "slab_depth", (5.5, 7.5)),
        ("pour", "deck-form", "span", (84, 132)),
        ("loaded-span", "floor", "span", (84, 132)),
        ("web-crippling", "deck-form", "end_bearing", (2, 4)),
        ("inner-crippling", "floor-csa", "inner_bearing", (4, 8)),
        ("spreading", "point-load", "position", (24, 72)),
    ],
)
def test_a_knob_follows_the_pointer(name, kind, dragged, sizes):
    knobs = [handles(name, case(kind, **{dragged: f"{size} in"}))[dragged] for size in sizes]
    axis = "xy".index(knobs[0].get("data-axis"))
    start, end = (float(re.findall(r"[-\d.]+", knob.get("transform"))[axis]) for knob in knobs)
    assert float(knobs[0].get("data-size")) == pytest.approx(sizes[0])
    assert (end - start) * float(knobs[0].get("data-rate")) == pytest.approx(sizes[1] - sizes[0], rel=0.02)
