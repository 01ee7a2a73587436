"""One generic test of each kind, run on every registered equation."""

import random
from functools import cache
from xml.etree import ElementTree

import numpy as np
import pytest
import sympy
from latex2mathml.converter import convert
from readback import assert_reads_back

import deckcalc as dc
from deckcalc.core.equation import EQUATIONS
from deckcalc.core.functions import is_empirical
from deckcalc.core.program import array_function
from deckcalc.lookup import Formula
from deckcalc.quantities.units import dimension, factor, in_system
from deckcalc.render.blocks import blocks
from deckcalc.render.reference import formula_latex
from deckcalc.result import outcome_of

every = pytest.mark.parametrize(
    "equation", EQUATIONS.values(), ids=[f"{module.split('.')[2]}.{name}" for module, name in EQUATIONS]
)
TYPICAL = {"psi": 3000, "ksi": 30, "pcf": 120, "pcy": 35, "lb": 2000, "deg": 40, "MPa": 30, "mm": 60}


@cache
def samples(equation):
    """A few sets of numbers, in the declared units, at which the equation has a value."""
    rng, found = random.Random(equation.title), []
    for _ in range(400):
        values = {p.name: TYPICAL.get(p.unit, 2) * 10 ** rng.uniform(-1, 0.6) for p in equation.parameters}
        with np.errstate(all="ignore"):
            sizes = [values[p.name] * factor(p.unit) for p in equation.parameters]
            if np.isfinite(array_function(equation.formula, list(values))(*sizes)):
                found.append(values)
        if len(found) == 3:
            return found
    raise AssertionError("no sample has a value")


def typed(equation, values, system=None):
    entries = {}
    for p in equation.parameters:
        unit = in_system(p.unit, system) if system else p.unit
        entries[p.name] = f"{values[p.name] * factor(p.unit) / factor(unit):.15g} {unit}"
    return entries


@every
def test_dimensions_agree(equation):
    assert equation.formula.dim in (None, dimension(equation.result.unit))
    assert {v.name for v in equation.formula.variables()} == {p.name for p in equation.parameters}


@every
def test_it_is_documented(equation):
    assert equation.title != equation.name
    assert equation.reference.source.edition
    assert [p.name for p in equation.parameters if not p.meaning] == []


@every
def test_printed_substitution_gives_printed_result(equation):
    for values, units in zip(samples(equation), ("US", "SI", "US"), strict=True):
        step = blocks(outcome_of(Formula(equation)(units, **typed(equation, values))))[0]
        assert_reads_back(step.math[0], is_empirical(equation.formula))


@every
def test_scalar_and_array_agree(equation):
    names = [p.name for p in equation.parameters]
    columns = [np.array([v[p.name] for v in samples(equation)]) * factor(p.unit) for p in equation.parameters]
    together = array_function(equation.formula, names)(*columns)
    apart = [Formula(equation)(**typed(equation, v)).value.to_root_units().m for v in samples(equation)]
    assert np.broadcast_to(together, 3) == pytest.approx(apart, rel=1e-10)


@every
def test_us_and_si_input_agree(equation):
    values = samples(equation)[0]
    us, si = (Formula(equation)(**typed(equation, values, system)).value for system in ("US", "SI"))
    assert si.to(us.units).magnitude == pytest.approx(us.magnitude, rel=1e-9)


@every
def test_latex_parses(equation):
    step = blocks(outcome_of(Formula(equation)(**typed(equation, samples(equation)[0]))))[0]
    pieces = [piece for line in step.math for stage in line for piece in stage]
    for latex in [formula_latex(equation.formula), *pieces]:
        assert latex.count("{") == latex.count("}")
        assert latex.count(r"\left") == latex.count(r"\right")
        assert "\\" not in "".join(ElementTree.fromstring(convert(latex)).itertext())  # unknown command


@every
def test_sympy_holds_it(equation):
    held = {s.name for s in Formula(equation).expr.atoms(sympy.Symbol) if not s.name.startswith("\\")}
    assert held == {p.name for p in equation.parameters}


def test_every_number_can_be_looked_up():
    for equation in EQUATIONS.values():
        number, source = equation.reference.number.split(",")[0], equation.reference.source.name
        if number:
            try:
                assert dc.equation(number, source, name=equation.name).name == equation.name
            except dc.InputError as error:
                assert "could be" in str(error)  # noqa: PT017
