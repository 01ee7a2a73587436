"""A beam over equal spans, solved exactly. Sagging moments and downward deflections are positive."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from sympy import Poly, Rational, expand, real_roots, solve, symbols

w, P, ell, x, E, I_d = symbols("w P ell x E I_d", positive=True)
M_A, M_B, M_C, M_D, w_1, w_2 = symbols("M_A M_B M_C M_D w_1 w_2", real=True)
_UNIT = {w: 1, P: 1, ell: 1, E: 1, I_d: 1}


def _integral(expr: Any) -> Any:
    """From 0 to x. Every moment is a polynomial, so the general integrator would only cost time."""
    return Poly(expr, x).integrate().as_expr()


def moment(load: Any, left: Any, right: Any) -> Any:
    """Along one span, from its uniform load and the moments at its ends."""
    shear = symbols("V")
    along = left + _integral(shear - _integral(load))
    return expand(along.subs(shear, solve(along.subs(x, ell) - right, shear)[0]))


def sag(bending: Any) -> Any:
    """The deflection whose curvature is M/EI, and which is zero at both supports."""
    free = _integral(_integral(-bending / (E * I_d)))
    return expand(free - free.subs(x, ell) * x / ell)


@cache
def slopes() -> tuple[Any, Any]:
    """The slope at support B of the span AB, and of the span BC."""
    return sag(moment(w_1, M_A, M_B)).diff(x).subs(x, ell), sag(moment(w_2, M_B, M_C)).diff(x).subs(x, 0)


def three_moments() -> tuple[Any, Any]:
    """The two sides of the equation which says that these slopes are equal."""
    before, after = slopes()
    kink = expand(after - before)
    loads, moments = expand(kink / kink.coeff(M_A)).as_independent(M_A, M_B, M_C)
    return moments, -loads


def _point_slope() -> Any:
    """At the far end of a simple span, with P at its middle, where by symmetry the slope is zero."""
    return _integral(-P / 2 * x / (E * I_d)).subs(x, ell / 2)


@cache
def support_moments(loads: Sequence[Any], point: bool = False) -> tuple[Any, ...]:
    """At every support, under each span's uniform load. `point` adds P at the middle of the first."""
    inner = [M_B, M_C, M_D][: len(loads) - 1]
    at, (before, after) = [0, *inner, 0], slopes()
    kinks = [
        (before - after).xreplace(
            dict(zip((M_A, M_B, M_C, w_1, w_2), (*at[i : i + 3], *loads[i : i + 2]), strict=True))
        )
        + (_point_slope() if point and i == 0 else 0)
        for i in range(len(inner))
    ]
    found = solve(kinks, inner) if inner else {}
    return Rational(0), *(found[each] for each in inner), Rational(0)


@cache
def span_moments(loads: Sequence[Any]) -> tuple[Any, ...]:
    """Along each span."""
    at, general = support_moments(loads), _general_moment()
    return tuple(general.xreplace({w_1: load, M_A: at[i], M_B: at[i + 1]}) for i, load in enumerate(loads))


@cache
def _general_moment() -> Any:
    return moment(w_1, M_A, M_B)


def peak(curve: Any) -> tuple[Any, Any]:
    """Where along a span a curve is highest, and its value there. Both are coefficients."""
    shape = curve.xreplace(_UNIT)
    level = [root for root in real_roots(shape.diff(x)) if 0 < root.n() < 1]
    place = max(level, key=lambda root: shape.xreplace({x: root.n()}))
    return place, expand(shape.xreplace({x: place}))


@cache
def coefficients(count: int, loaded: int) -> dict[str, Any]:
    """What a uniform load on the first `loaded` of `count` spans causes, at and beside the first span."""
    loads = tuple(w if i < loaded else Rational(0) for i in range(count))
    spans = [each.xreplace(_UNIT) for each in span_moments(loads)]
    shears = [(each.diff(x).subs(x, 0), each.diff(x).subs(x, 1)) for each in spans]
    return {
        "pour_sag": peak(spans[0])[1],
        "pour_hog": -spans[0].subs(x, 1),
        "pour_shear": max(abs(end) for ends in shears for end in ends),
        "end_reaction": shears[0][0],
        "inner_reaction": shears[1][0] - shears[0][1] if count > 1 else Rational(0),
    }


def deflection(count: int) -> Any:
    """The coefficient of the first span's sag, with every span loaded."""
    return peak(sag(span_moments((w,) * count)[0]))[1]


def under_point(count: int) -> Any:
    """The coefficient of the moment under P, at the middle of the first span."""
    reaction = P / 2 + support_moments((Rational(0),) * count, point=True)[1] / ell
    return (reaction * ell / 2).xreplace(_UNIT)
