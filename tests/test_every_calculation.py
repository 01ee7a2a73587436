"""Generic tests, run on every calculation type and over its whole range of inputs."""

import json
import math
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from readback import assert_reads_back
from support import TYPES, scenarios

import deckcalc as dc
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.core.functions import is_empirical
from deckcalc.core.inputs import Choice, Number, Text
from deckcalc.core.plan import Step
from deckcalc.project.model import as_json
from deckcalc.quantities.units import factor, in_system
from deckcalc.render.blocks import blocks, sketches
from deckcalc.result import outcome_of
from deckcalc.widgets.frames import Frames
from deckcalc.widgets.paper import paper

every = pytest.mark.parametrize("kind", TYPES)


@every
def test_it_runs_with_no_arguments(kind):
    result = dc.calculate(kind)
    assert result.checks
    assert not outcome_of(result).undefined
    assert result.defaults == list(result.inputs)
    assert dc.sheet(kind).result.ok == result.ok


@every
@pytest.mark.slow
def test_every_printed_step_reads_back(kind):
    seen = set()
    for number, inputs in enumerate(scenarios(kind)):
        result = dc.calculate(kind, units=("US", "SI")[number % 2], **inputs)
        for block in blocks(outcome_of(result)):
            expr = getattr(outcome_of(result).plan.nodes.get(block.name), "expr", None)
            if block.kind == "step" and expr is not None and str(block.math) not in seen:
                seen.add(str(block.math))
                assert_reads_back(block.math[0], is_empirical(expr))
    assert seen


@every
def test_arrays_agree_with_single_cases(kind):
    result = dc.calculate(kind)
    numbers = list(outcome_of(result).plan.arguments)
    varied = next(name for name in ("slab_depth", "span") if name in numbers)
    sizes = outcome_of(result).entries[varied].value * np.array([0.9, 1, 1.3])
    columns = [sizes if name == varied else np.asarray(outcome_of(result).entries[name].value) for name in numbers]
    with np.errstate(all="ignore"):
        together = outcome_of(result).program.compile(result.keys(), arrays=True)(columns)
    for place, each in enumerate(sizes):
        single = dc.calculate(kind, **{varied: f"{each:.17g} in"})
        for name, values in zip(result.keys(), together, strict=True):
            expected = outcome_of(single).size(outcome_of(single).plan.variables[name])
            assert np.broadcast_to(values, 3)[place] == pytest.approx(expected, rel=1e-8, nan_ok=True), name


@every
def test_si_input_gives_the_same_design(kind):
    us = dc.calculate(kind)
    inputs = {}
    for name, var in outcome_of(us).plan.inputs.items():
        unit = in_system(var.unit, "SI")
        inputs[name] = f"{outcome_of(us).size(var) / factor(unit):.9g} {unit}"
    si = dc.calculate(kind, units="SI", **inputs)
    assert [c.verdict for c in si.checks] == [c.verdict for c in us.checks]
    assert [c.ratio or 0 for c in si.checks] == pytest.approx([c.ratio or 0 for c in us.checks], rel=1e-6)


@every
@pytest.mark.parametrize("units", ["US", "SI"])
def test_quantity_reads_every_printed_unit(kind, units):
    result = dc.calculate(kind, units=units)
    for name, printed in as_json("", outcome_of(result))["values"].items():
        again = dc.quantity(f"{printed['value']!r} {printed['unit']}")
        assert again.to(result[name].units).magnitude == pytest.approx(result[name].magnitude)


def entry(declared):
    if isinstance(declared, Text):
        return st.sampled_from(["", declared.example])
    if isinstance(declared, Choice):
        return st.sampled_from(list(declared.options))
    low, high, step = declared.slider
    on_a_notch = st.integers(0, round((high - low) / step)).map(lambda n: low + n * step)
    number = on_a_notch if declared.whole else on_a_notch | st.floats(low, high).map(lambda x: round(x, 4))
    return number.map(lambda x: f"{x:.10g} {declared.unit}")


@every
@settings(max_examples=60)
@given(data=st.data())
@pytest.mark.slow
def test_any_input_in_range_gives_numbers_or_names_a_field(kind, data):
    inputs = CALCULATIONS[kind].inputs
    chosen = data.draw(st.fixed_dictionaries({}, optional={n: entry(d) for n, d in inputs.items()}))
    try:
        result = dc.calculate(kind, **chosen)
    except dc.InputError as error:
        assert error.field in inputs  # noqa: PT017
        return
    outcome = outcome_of(result)
    assert [step for step in outcome.undefined if isinstance(step, Step)] == []
    if not outcome.undefined:
        assert [name for name, var in outcome.variables.items() if not math.isfinite(outcome.size(var))] == []
    assert result.ok == (all(check.ok for check in result.checks) and not outcome.undefined)
    json.dumps(as_json("", outcome), allow_nan=False)
    for sketch in sketches(outcome_of(result)):
        assert "nan" not in sketch.text
        ElementTree.fromstring(sketch.text)


@every
def test_the_ends_of_what_is_accepted_raise_nothing_else(kind):
    default = dc.calculate(kind)
    for name in outcome_of(default).plan.inputs:
        declared = CALCULATIONS[kind].inputs[name]
        assert isinstance(declared, Number)
        for end in declared.bounds:
            try:
                paper(
                    Frames(),
                    outcome_of(dc.calculate(kind, **{name: f"{end / factor(declared.unit)!r} {declared.unit}"})),
                )
            except dc.InputError as error:
                assert error.field  # noqa: PT017
