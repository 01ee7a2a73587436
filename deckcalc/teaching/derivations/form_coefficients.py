"""The coefficients of SDI's Appendix 1, each from the loading that gives it."""

from sympy import Expr, Rational, expand, symbols

from ...codes.sdi_c2017.form import EQUAL_SPANS
from . import equal_spans as beam
from .equal_spans import M_A, M_B, M_C, E, I_d, ell, w, w_1, w_2, x
from .printing import taking_out
from .steps import Derivation, Step

_COUNTS = (1, 2, 3)
_LOADED = {"first": 1, "first two": 2, "all": 3}
# Each coefficient's title, and the spans that are loaded to give it.
_ROWS = {
    "point_sag": ("+M / Pℓ", "first, middle"),
    "pour_sag": ("+M / wℓ²", "first"),
    "pour_hog": ("−M / wℓ²", "first two"),
    "pour_shear": ("Shear / wℓ", "first two"),
    "end_reaction": ("End reaction / wℓ", "all"),
    "inner_reaction": ("Inner reaction / wℓ", "all"),
    "deflection": ("Sag · EI / wℓ⁴", "all"),
}


def _coefficient(name: str, count: int) -> Expr:
    """Derive one coefficient for a deck on `count` equal spans."""
    if name == "point_sag":
        return beam.under_point(count)
    if name == "deflection":
        return beam.deflection(count)
    _, loading = _ROWS[name]
    return beam.coefficients(count, min(count, _LOADED[loading]))[name]


def _cell(derived: Expr, printed: float) -> str:
    """Print a derived coefficient, with SDI's figure in brackets."""
    if derived == 0:
        return "none"
    exact = f"{derived.p}/{derived.q}" if derived.is_Rational else f"{float(derived):.4g}…"
    return f"{exact} ({printed:g})"


def derive() -> Derivation:
    """Derive the coefficients from the equilibrium of each span, and one slope over each support."""
    M, theta_B, M_max = symbols("M theta_B M_max")
    order = [M_A, M_B, M_C, w, w_1, w_2, E, I_d, x, ell, M, theta_B, M_max]
    results = {f"{name}_{count}": _coefficient(name, count) for name in _ROWS for count in _COUNTS}

    general = beam.moment(w_1, M_A, M_B)
    along = sum(taking_out(each, each * general.coeff(each)) for each in (M_A, M_B))
    along += w_1 * x * expand(2 * general.coeff(w_1) / x) / 2
    moments, loads = beam.three_moments()
    first_only = (w, Rational(0), Rational(0))
    _, at_B, at_C, _ = beam.support_moments(first_only)
    place, most = beam.peak(beam.span_moments(first_only)[0])

    steps = [
        Step(
            "Cut out the span AB. Statics gives its moment from its load and the unknown moments at its ends.",
            (M, along),
        ),
        Step(
            "Integrating the curvature gives each span's slope at B. "
            "The deck has no kink there, so the two are equal: the three-moment equation.",
            (moments, taking_out(ell**2 / -4, loads)),
        ),
        Step(
            "Take three spans, with concrete on only the first, and solve that equation at B and C. "
            "The moment peaks where the shear is zero.",
            (M_B, at_B),
            (M_C, at_C),
            (x, place * ell),
            (M_max, most * w * ell**2),
        ),
    ]
    table = [["Derived (SDI)", "Loaded", "One span", "Two spans", "Three spans"]]
    for name, row in _ROWS.items():
        table.append([*row, *(_cell(results[f"{name}_{n}"], EQUAL_SPANS[name][n - 1]) for n in _COUNTS)])
    inner = beam.coefficients(3, 2)["inner_reaction"]
    end = beam.coefficients(3, 1)["end_reaction"]
    _, alternate = beam.peak(beam.span_moments((w, Rational(0), w))[0])
    conclusion = (
        "Every figure follows from its loading, but that loading is not always the worst. On three spans, the pour "
        f"itself passes through reactions of {float(end):.3g} at the end and {float(inner):.3g} within, "
        f"and loading both end spans gives a moment of {float(alternate):.3g}. "
        "The figures in brackets are those of SDI C-2017 Appendix 1, Figures 1 to 3."
    )
    return Derivation("The form's coefficients", order, steps, conclusion, results, table)
