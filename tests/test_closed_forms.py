"""sympy proves the forms that are written out by hand: those of `mechanics`, and the equations that are rearranged."""

import numpy as np
import pytest
import sympy

from deckcalc.codes import iapmo_er2018
from deckcalc.core.expr import Var
from deckcalc.core.symbolic import to_sympy
from deckcalc.mechanics.beams import Beam
from deckcalc.mechanics.envelopes import Coefficients

L, u, a = sympy.symbols("L u a", positive=True)
w, M_A, M_B = sympy.symbols("w M_A M_B", real=True)
END_MOMENTS = np.array([M_A, M_B])


def beam_of(*spans):
    return Beam(np.array(spans, dtype=object))


def is_zero(expr):
    return sympy.simplify(expr) == 0


def test_the_moment_is_in_equilibrium_with_the_load_and_meets_the_end_moments():
    (moment,) = beam_of(L).moment(END_MOMENTS, w, u)
    assert is_zero(moment.diff(u, 2) / L**2 + w)
    assert (moment.subs(u, 0), moment.subs(u, 1)) == (M_A, M_B)


def test_the_deflection_has_the_curvature_of_the_moment_and_is_zero_at_the_supports():
    (moment,) = beam_of(L).moment(END_MOMENTS, w, u)
    (sag,) = beam_of(L).sag(END_MOMENTS, w, u)
    assert is_zero(sag.diff(u, 2) / L**2 + moment)
    assert (sag.subs(u, 0), sag.subs(u, 1)) == (0, 0)


def test_the_rotation_is_the_slope_of_the_deflection():
    (sag,) = beam_of(L).sag(END_MOMENTS, w, u)
    assert is_zero(sag.diff(u).subs(u, 0) / L - beam_of(L).rotation(END_MOMENTS, w))


def test_a_point_load_on_the_middle_of_three_unequal_spans_meets_the_three_moment_equation():
    left, right = sympy.symbols("L_1 L_3", positive=True)
    starts, ends = beam_of(left, L, right).under_point(a)
    # The moment of a simple span under the load, before it and after it, and by virtual work its end rotations.
    parts = [(L * u * (1 - a), 0, a), (L * a * (1 - u), a, 1)]
    turn_a = sum(sympy.integrate(moment * (1 - u) * L, (u, low, high)) for moment, low, high in parts)
    turn_b = sum(sympy.integrate(moment * u * L, (u, low, high)) for moment, low, high in parts)
    kinks = [2 * M_A * (left + L) + M_B * L + 6 * turn_a, M_A * L + 2 * M_B * (L + right) + 6 * turn_b]
    assert all(is_zero(kink.subs({M_A: starts[1], M_B: ends[1]})) for kink in kinks)


@pytest.mark.parametrize("spans", [(1, 1), (1, 0.3, 0.8), (0.2, 1, 0.1, 0.6)])
def test_the_worst_effect_of_a_point_load_is_the_peak_of_its_influence_line(spans):
    beam = Coefficients(np.array(spans, float)[:, None])
    thirds = [sympy.Rational(i, 3) for i in range(4)]
    effects = [beam.effects(beam.under_point(at), 1 - at, at) for at in map(float, thirds)]

    def greatest(at_thirds):
        peaks = []
        for values in np.array(at_thirds).reshape(4, -1).T:
            line = sympy.Poly(sympy.interpolate(list(zip(thirds, map(sympy.Rational, values), strict=True)), u), u)
            level = [root.n() for root in line.diff().real_roots()]
            peaks += [float(line.eval(at)) for at in (0, 1, *level) if 0 <= at <= 1]
        return max(peaks)

    assert beam.point_hog[0] == pytest.approx(greatest([-each.moments for each in effects]), rel=1e-9)
    assert beam.point_inner[0] == pytest.approx(greatest([each.reactions[:, 1:-1] for each in effects]), rel=1e-9)


@pytest.mark.parametrize(
    ("printed", "unknown", "rearranged", "result"),
    [
        (iapmo_er2018.y, "D", iapmo_er2018.D_tension, "R_T150"),
        (iapmo_er2018.T_provided, "R_T150", iapmo_er2018.R_req, "T"),
    ],
    ids=["BD-1", "BD-2"],
)
def test_a_rearranged_equation_solves_the_printed_one(printed, unknown, rearranged, result):
    def exact(leaf):
        return sympy.Symbol(leaf.name, real=True) if isinstance(leaf, Var) else sympy.Rational(str(leaf.size))

    original, solution = (to_sympy(each.formula, exact) for each in (printed, rearranged))
    put_back = original.subs(sympy.Symbol(unknown, real=True), solution)
    assert is_zero(put_back - sympy.Symbol(result, real=True))
