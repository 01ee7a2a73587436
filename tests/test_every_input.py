"""Two rules, tried on every input of every type: all routes agree, and no value is lost without a word."""

import csv
import io
import math

import pytest
from every_input import changes, settings, worked
from support import TYPES

import deckcalc as dc
from deckcalc.calculations.trial_floors import trial_floors
from deckcalc.cautions import warnings_of
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.core.inputs import Number
from deckcalc.core.plan import Given, Remark
from deckcalc.project import parse
from deckcalc.project.stating import project_text
from deckcalc.project.toml_text import table_text
from deckcalc.render.blocks import sketches
from deckcalc.widgets.state import State

every = pytest.mark.parametrize(
    "kind", [pytest.param(kind, marks=[pytest.mark.slow] if trial_floors(kind).slow else []) for kind in TYPES]
)


def numbers(outcome):
    """The verdict, every check and every worked value."""
    checks = [(check.name, ratio) for check, ratio in outcome.ratios.items()]
    values = {name: outcome.size(var) for name, var in outcome.variables.items() if name in outcome.plan.nodes}
    return outcome.ok, checks, {name: None if math.isnan(size) else size for name, size in values.items()}


def everything(outcome):
    """All that is worked out or said, but for the inputs themselves: every step, sentence and drawing."""
    index = outcome.program.index
    yield [repr(outcome.values[index[name]]) for name in outcome.plan.nodes]
    yield [outcome.filled(remark.text) for remark in outcome.plan.of(Remark) if outcome.applies(remark)]
    yield [given.origin for given in outcome.plan.of(Given)], [check.lacks for check in outcome.ratios]
    yield [sketch.text for sketch in sketches(outcome)]


def differ(one, other):
    return any(mine != theirs for mine, theirs in zip(everything(one), everything(other), strict=True))


def from_file(name, text):
    (case,) = parse(text.encode(), name, None).cases
    return case.outcome()


def in_its_table(kind, name, value, others):
    return from_file("job.toml", table_text("[[calc]]", {"type": kind, **others, name: value}))


def in_the_defaults(kind, name, value, others):
    text = table_text("[defaults]", {**others, name: value}) + table_text("[[calc]]", {"type": kind})
    return from_file("job.toml", text)


def in_a_schedule(kind, name, value, others):
    text, row = io.StringIO(), {"type": kind, **others, name: value}
    csv.writer(text).writerows([row.keys(), row.values()])
    return from_file("job.csv", text.getvalue())


def on_screen(kind, name, value, others):
    state = State(CALCULATIONS[kind], others, CALCULATIONS[kind].units)
    state.edit({name: value})
    return state.current()


def from_an_export(kind, name, value, others):
    """By the text that every export carries. Other tests take it in and out of real files."""
    saved = parse(table_text("[[calc]]", {"type": kind, **others, name: value}).encode(), "job.toml", None)
    return from_file("job.toml", project_text(saved))


def assert_a_sweep_agrees(kind, name, value, others, expected):
    swept = dc.sweep(kind, {name: [value]}, **others)
    assert swept.ok[0] == expected.ok, name
    if not swept.masked[0]:
        ratio = expected.ratios[expected.governing]
        assert swept.ratio[0] == pytest.approx(math.nan if ratio is None else ratio, nan_ok=True), name


@every
def test_the_same_value_gives_the_same_result_by_every_route(kind):
    for name, others in settings(kind).items():
        value, expected = next(changes(kind, name, others))
        routes = [in_its_table, in_a_schedule, from_an_export] + [on_screen] * (worked(kind, others) is not None)
        if expected.plan.reads(name):
            assert_a_sweep_agrees(kind, name, value, others, expected)
        if all(map(expected.plan.reads, [name, *others])):
            routes.append(in_the_defaults)
        for route in routes:
            found = route(kind, name, value, others)
            assert numbers(found) == numbers(expected), (name, value, route.__name__)
            assert warnings_of(found) == warnings_of(expected), (name, value, route.__name__)


def is_reported(outcome, name):
    """Whether a warning names the input as one that was given and not used."""
    return any(name in warning and "given" in warning.lower() for warning in warnings_of(outcome))


@every
def test_changing_a_value_changes_a_result_or_draws_a_report(kind):
    lost = []
    for name, others in settings(kind).items():
        for setting in [{}, others] if others else [{}]:
            before = worked(kind, setting)
            if before is None or (setting != others and before.plan.reads(name)):
                continue
            noticed = [differ(before, after) or is_reported(after, name) for _, after in changes(kind, name, setting)]
            # A number may be idle over a part of its range, as the lesser of two values is.
            is_number = isinstance(CALCULATIONS[kind].inputs[name], Number)
            if noticed and not (any(noticed) if is_number else all(noticed)):
                lost.append((name, setting, noticed))
    assert not lost, "\n".join(map(str, lost))


@every
def test_a_quantity_that_is_given_and_not_read_is_never_ok(kind):
    """Only the detail of a part that is absent, such as the spacing of no bars, may pass with a warning."""
    for name, declared in CALCULATIONS[kind].inputs.items():
        if declared.load or (isinstance(declared, Number) and declared.unit and declared.detail is None):
            for _, outcome in changes(kind, name, {}):
                assert outcome.plan.reads(name) or not outcome.ok, name
                break
