"""The layered section analysis, against closed forms and its own invariants."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import size

import deckcalc as dc
from deckcalc.mechanics import layers
from deckcalc.mechanics.layers import Band, Curve, load_deflection, moment_curvature
from deckcalc.mechanics.materials import Bilinear, Popovics, RambergOsgood


@st.composite
def tees(draw):
    """From a trace of steel to far too much, so that the axis falls in the flange or deep in the web."""
    f_c, flange, depth = draw(st.floats(3000, 8000)), draw(st.floats(1.5, 5)), draw(st.floats(10, 24))
    concrete = Popovics(f_c, 57000 * f_c**0.5, 7.5 * f_c**0.5)
    steel = draw(st.sampled_from([Bilinear, RambergOsgood]))(draw(st.floats(36e3, 70e3)), 29e6)
    return [
        Band(concrete, draw(st.floats(16, 90)) * flange, 0, flange),
        Band(concrete, 15 * (depth - flange), flange, depth),
        Band(steel, draw(st.floats(2, 25)), depth - 2, depth - 2),
        Band(steel, draw(st.floats(0.5, 8)), depth - 6, depth),
    ]


@given(tees())
@settings(max_examples=40, deadline=None)
def test_forces_balance_at_every_curvature(bands):
    curve = moment_curvature(bands, layers=64)
    shares = (np.arange(4000) + 0.5) / 4000  # a finer sum, by another rule than the solver's
    for curvature, axis in zip(curve.curvature, curve.axis, strict=True):
        forces = np.concatenate(
            [law(curvature * (top + (bottom - top) * shares - axis)) * area / 4000 for law, area, top, bottom in bands]
        )
        assert abs(forces.sum()) < 0.002 * np.abs(forces).sum()
    assert np.abs(curve.imbalance).max() < 1e-6


@given(tees())
@settings(max_examples=40, deadline=None)
def test_doubling_the_layers_barely_moves_the_peak(bands):
    assert moment_curvature(bands, layers=32).peak == pytest.approx(moment_curvature(bands).peak, rel=0.002)


def test_a_steel_rectangle_follows_its_closed_form():
    curve = moment_curvature([Band(Bilinear(50e3, 29e6), 2 * 10, 0, 10)], crushing=0.01)
    first_yield, plastic = 50e3 / 29e6 / 5, 50e3 * 2 * 10**2 / 4
    past = plastic * (1 - (first_yield / curve.curvature) ** 2 / 3)
    expected = np.where(curve.curvature > first_yield, past, 29e6 * 2 * 10**3 / 12 * curve.curvature)
    assert curve.moment == pytest.approx(expected, rel=1e-3)


def test_popovics_peaks_at_its_strength_and_starts_at_its_modulus():
    law = Popovics(4000, 3.6e6)
    assert law(-np.linspace(0, 0.003, 3001)).min() == pytest.approx(-4000, rel=1e-5)
    assert law(np.array(-1e-7)) == pytest.approx(-0.36, rel=1e-4)


@pytest.mark.parametrize(("positions", "coefficient"), [((), 5 / 384), ((0.5,), 1 / 48)])
def test_an_elastic_curve_gives_the_textbook_deflection(positions, coefficient):
    curvature = np.linspace(1e-5, 1e-3, 20)
    load, sag = load_deflection(Curve(curvature, 7e9 * curvature, None, None), 300, positions)
    assert sag == pytest.approx(coefficient * load * 300**3 / 7e9, rel=1e-3)


def test_a_section_that_cannot_balance_gives_no_number():
    assert np.isnan(moment_curvature([Band(Popovics(4000, 3.6e6), 100, 0, 10)]).moment).all()


def test_a_sheet_says_when_the_solver_fails(monkeypatch):
    monkeypatch.setattr(layers, "find_root", lambda _, low, high: (low + high) / 2)
    result = dc.calculate("composite-slab", layered_analysis=True, slab_depth="6.4321 in")
    assert np.isnan(result["M_layered"].magnitude)
    assert not result.ok
    assert any("found no solution" in warning for warning in result.warnings)


def test_a_deck_slab_comes_near_its_plastic_moment():
    tension = 0.616 * 50_000  # 3VLI20, on a foot of a 6.5 in. slab
    plastic = tension * (5 - tension / (0.85 * 3000 * 12) / 2) / 12
    result = dc.calculate("composite-slab", layered_analysis=True, steel_law="bilinear")
    assert size(result, "M_layered", "lb-ft/ft") == pytest.approx(plastic, rel=0.02)
