"""A beam over equal spans, solved exactly. Sagging moments and downward deflections are positive."""

from collections.abc import Sequence
from functools import cache

from sympy import Expr, Poly, Rational, expand, real_roots, solve, symbols

w, P, ell, x, E, I_d = symbols("w P ell x E I_d", positive=True)
M_A, M_B, M_C, M_D, w_1, w_2 = symbols("M_A M_B M_C M_D w_1 w_2", real=True)
# With these values, a moment or a deflection becomes its coefficient.
_UNIT = {w: 1, P: 1, ell: 1, E: 1, I_d: 1}


def _integral(polynomial: Expr) -> Expr:
    """Integrate a polynomial from 0 to x. sympy's general integrator would only cost time."""
    return Poly(polynomial, x).integrate().as_expr()


def with_ends(curve: Expr, left: Expr = 0, right: Expr = 0) -> Expr:
    """Find the two constants of a double integration that give a curve these values at the ends of its span."""
    constant, slope = symbols("C_1 C_2")
    general = curve + constant + slope * x
    constants = solve([general.subs(x, 0) - left, general.subs(x, ell) - right], [constant, slope])
    return expand(general.subs(constants))


@cache
def moment(load: Expr, left: Expr, right: Expr) -> Expr:
    """Find the moment along one span, from its uniform load and the moments at its ends."""
    return with_ends(_integral(_integral(-load)), left, right)


def sag(bending: Expr) -> Expr:
    """Find the deflection along one span, from the moment along it."""
    return with_ends(_integral(_integral(-bending / (E * I_d))))


@cache
def slopes() -> tuple[Expr, Expr]:
    """Find the slopes at support B, first of the span AB and then of the span BC."""
    before = sag(moment(w_1, M_A, M_B)).diff(x).subs(x, ell)
    after = sag(moment(w_2, M_B, M_C)).diff(x).subs(x, 0)
    return before, after


def three_moments() -> tuple[Expr, Expr]:
    """Return the two sides of the three-moment equation, which says that the two slopes at B are equal."""
    before, after = slopes()
    kink = expand(after - before)
    loads, moments = expand(kink / kink.coeff(M_A)).as_independent(M_A, M_B, M_C)
    return moments, -loads


def _point_slope() -> Expr:
    """Find the slope at the far end of a simple span with P at its middle, where by symmetry it is level."""
    return _integral(-P / 2 * x / (E * I_d)).subs(x, ell / 2)


@cache
def support_moments(loads: Sequence[Expr], point: bool = False) -> tuple[Expr, ...]:
    """Find the moment at every support, from each span's uniform load. `point` adds P at the middle of the first."""
    inner = [M_B, M_C, M_D][: len(loads) - 1]
    at = [0, *inner, 0]
    before, after = slopes()
    kinks = []
    for i in range(len(inner)):
        here = {M_A: at[i], M_B: at[i + 1], M_C: at[i + 2], w_1: loads[i], w_2: loads[i + 1]}
        kink = (before - after).xreplace(here)
        if point and i == 0:
            kink += _point_slope()
        kinks.append(kink)
    found = solve(kinks, inner) if inner else {}
    return Rational(0), *(found[each] for each in inner), Rational(0)


@cache
def span_moments(loads: Sequence[Expr]) -> tuple[Expr, ...]:
    """Find the moment along each span, from each span's uniform load."""
    at = support_moments(loads)
    general = moment(w_1, M_A, M_B)
    return tuple(general.xreplace({w_1: load, M_A: at[i], M_B: at[i + 1]}) for i, load in enumerate(loads))


def peak(curve: Expr) -> tuple[Expr, Expr]:
    """Find where along a span a curve is highest, and its value there. Both are coefficients."""
    shape = curve.xreplace(_UNIT)
    level = [root for root in real_roots(shape.diff(x)) if 0 < root.n() < 1]
    place = max(level, key=lambda root: shape.xreplace({x: root.n()}))
    return place, expand(shape.xreplace({x: place}))


@cache
def coefficients(count: int, loaded: int) -> dict[str, Expr]:
    """Find the effects, in and beside the first span, of a uniform load on the first `loaded` of `count` spans."""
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


def deflection(count: int) -> Expr:
    """Find the coefficient of the first span's sag, with every span loaded."""
    return peak(sag(span_moments((w,) * count)[0]))[1]


def under_point(count: int) -> Expr:
    """Find the coefficient of the moment under P, at the middle of the first span."""
    reaction = P / 2 + support_moments((Rational(0),) * count, point=True)[1] / ell
    return (reaction * ell / 2).xreplace(_UNIT)
