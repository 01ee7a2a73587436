"""The notes for the drawings hold all that a builder must honor, and the sheets' advice works when it is followed."""

import re

import pytest
from support import failing, scenarios, size

import deckcalc as dc
from deckcalc.cautions import warnings_of
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.core.inputs import Number
from deckcalc.export.parts import drawing_notes
from deckcalc.result import outcome_of
from deckcalc.teaching.problems import draw

SLABS = "composite-slab floor point-load reinforced-slab floor-en-1994 floor-csa floor-as-nzs roof-deck"
BUILT = f"{SLABS} slim-floor diaphragm shear-transfer fiber-dosage".split()
# The quantities that only the designer needs. Any other must be in the notes.
FOR_THE_DESIGNER = re.compile(
    # Demands, allowances and criteria
    r"shear_demand|horizontal_shear|beam_span|tributary_width|ponding_allowance|form_deflection_cap|heaped_length"
    r"|least_spacing|beam_stud_spacing|slab_width"
    # Properties that come with the product named in the notes
    r"|deck_(?!yield|tensile).*|k\d?|m|tau|embossment_(length|spacing).*|(moment|shear)_strength|plank_(flute|modulus)"
    # Values of the analysis
    r"|concrete_modulus|pullout_area|effective_width"
)
ALSO = {"slim-floor": {"position"}, "shear-transfer": {"span"}}


def notes(kind, **inputs):
    return "\n".join(drawing_notes(outcome_of(dc.calculate(kind, **inputs)))).replace("\N{NO-BREAK SPACE}", " ")


def advice(result, words):
    return next(text for text in result.warnings + result.findings if words in text).replace("\N{NO-BREAK SPACE}", " ")


@pytest.mark.parametrize("kind", BUILT)
def test_every_quantity_that_a_builder_must_honor_is_in_the_notes(kind):
    tried = set(ALSO.get(kind, ()))
    for inputs in scenarios(kind):
        result, before = dc.calculate(kind, **inputs), notes(kind, **inputs)
        for name, declared in CALCULATIONS[kind].inputs.items():
            is_quantity = isinstance(declared, Number) and declared.unit and not FOR_THE_DESIGNER.fullmatch(name)
            if not is_quantity or name in tried or name not in result or not outcome_of(result).plan.reads(name):
                continue
            if declared.group == "Not carried by this type":
                continue
            tried.add(name)
            changed = f"{1.05 * size(result, name, declared.unit) or declared.slider[2]:.6g} {declared.unit}"
            assert notes(kind, **inputs | {name: changed}) != before, (name, inputs)
    assert len(tried) > 3


@pytest.mark.parametrize(
    ("kind", "inputs", "words"),
    [
        ("floor", {"stud_position": "strong"}, "strong position"),
        ("shear-transfer", {"stud_position": "strong"}, "on both sides"),
        ("floor", {"check_concentrated_load": True}, "60 ksi steel, with its center 1.625 in below"),
        ("floor", {"studs_per_rib": 2, "ribs_per_stud": 2}, "2 in a rib, every 24 in"),
        ("floor-en-1994", {"stud_fixing": "holes"}, "through holes"),
        ("floor-csa", {"shores": 1}, "1 row of shores"),
        ("composite-slab", {"span": "11 ft"}, "covers 3 equal spans"),
        ("point-load", {"load_kind": "vehicle", "heading": "along"}, "only along the ribs"),
        ("slim-floor", {"shear_plane": "roughened"}, "roughened joint"),
    ],
)
def test_a_choice_on_which_the_strength_rests_is_in_the_notes(kind, inputs, words):
    assert words in notes(kind, **inputs)


def test_no_fiber_is_assumed_in_plain_concrete():
    assert not any("Dramix" in text for text in dc.calculate("diaphragm", fiber_dosage="0 pcy").assumptions)


@pytest.mark.parametrize("kind", ["composite-slab", "point-load"])
@pytest.mark.parametrize("deck", ["2VLI22", "3VLI20"])
def test_the_pours_advice_works(kind, deck):
    wet = "The deck under wet concrete"
    slab = {"deck": deck, "slab_depth": "6.5 in", "concrete_density": "145 pcf"}
    result = dc.calculate(kind, span="14 ft", **slab)
    assert wet in failing(result)
    assert wet not in failing(dc.calculate(kind, span="14 ft", shores=1, **slab))
    slab["span"] = re.findall(r"spans (.*) at most", advice(result, "without shores"))[0]
    shortened = dc.calculate(kind, **slab)
    assert wet not in failing(shortened)
    count = re.findall(r"covers (\d)", notes(kind, **slab))[0]
    assert wet not in failing(dc.calculate(kind, span_count=count, **slab))


def test_more_shores_are_not_advised_for_a_cantilever_that_fails():
    slab = {"deck": "1.5VL22", "span": "5 ft", "shores": 1, "top_reinforcement": "#4", "slab_depth": "6 in"}
    result = dc.calculate("composite-slab", cantilever="4 ft", **slab)
    assert "Shorten it" in advice(result, "cantilever cannot")
    assert not any("Add another row" in text for text in result.warnings)
    assert "The deck under wet concrete" not in failing(dc.calculate("composite-slab", cantilever="1 ft", **slab))


@pytest.mark.parametrize("density", ["110 pcf", "145 pcf"])
@pytest.mark.parametrize("depth", ["5 in", "5.25 in", "5.5 in", "6.25 in"])
def test_the_least_dosage_passes_as_it_is_printed(depth, density):
    slab = {"slab_depth": depth, "concrete_density": density}
    least = re.findall(r"slab is (.*)\.$", advice(dc.calculate("fiber-dosage", **slab), "least dosage"))[0]
    assert dc.calculate("fiber-dosage", fiber_dosage=least, **slab).ok


@pytest.mark.parametrize("span", [8, 12, 20, 28, 40])
@pytest.mark.parametrize("width", [8, 16, 30])
@pytest.mark.parametrize("thickness", ["0.25 in", "0.75 in"])
def test_the_plate_passes_on_the_shores_that_it_is_said_to_need(span, width, thickness):
    girder = {"span": f"{span} ft", "tributary_width": f"{width} ft", "plate_thickness": thickness}
    needed = round(size(dc.calculate("slim-floor", **girder), "N_shores"))
    assert not any(
        name.startswith("Plate:") for name in failing(dc.calculate("slim-floor", shore_count=needed, **girder))
    )


@pytest.mark.parametrize("kind", ["floor-en-1994", "floor-csa", "floor-as-nzs"])
def test_entering_the_inputs_that_a_metric_sheet_names_ends_its_warnings(kind):
    floor = {"deck": "3VLI20", "slab_depth": "160 mm"}
    values = {"moment": "8 kN-m/m", "resistance": "20 kN/m", "area": "1100 mm^2/m"}
    named = re.findall(r"deck_\w+", " ".join(dc.calculate(kind, **floor).warnings))
    assert len(named) >= 5
    given = {name: next(value for word, value in values.items() if word in name) for name in named}
    result = dc.calculate(kind, **floor, **given)
    assert not any("deck_" in text for text in result.warnings)


@pytest.mark.parametrize("kind", CALCULATIONS)
def test_a_problems_key_is_the_answer_to_the_problem_as_printed(kind):
    students = [str(number) for number in range(60 if kind == "composite-slab" else 3)]
    for key in draw(CALCULATIONS[kind], students, "1", {}, [], "US").values():
        typed = outcome_of(dc.calculate(kind, **key.inputs))
        assert {c.name: r for c, r in typed.ratios.items()} == {c.name: r for c, r in key.ratios.items()}
        assert (typed.ok, typed.governing.name) == (key.ok, key.governing.name)
        assert not any("several spans" in text for text in warnings_of(key))
