"""Shear bond constants fitted to slab tests."""

from collections.abc import Iterable, Mapping

import numpy as np

from ...core.inputs import Number
from ...errors import InputError, quoted, suggest

_MEASURED = {
    "thickness": Number("thickness", "", "t", "in", (0.015, 0.075, 0.001), default="0.0358 in"),
    "depth": Number("depth", "", "d", "in", (2, 12, 0.1), default="4.5 in"),
    "shear_span": Number("shear_span", "", "l", "in", (6, 120, 1), default="30 in"),
    "shear": Number("shear", "", "V", "lb/ft", (100, 20000, 1), default="2500 lb/ft"),
}
_UNITS = {"k1": "psi", "k2": "lb/in", "k3": "lb/in^3", "k4": "psi", "k5": "lb/in", "k6": "psi"}


class BondFit(dict[str, str]):
    """The fitted constants, ready to pass as inputs. `ratios` has each test's shear over its prediction."""

    ratios: list[float]

    def __repr__(self) -> str:
        constants = ", ".join(f"{name} = {value}" for name, value in self.items())
        return f"{constants}\nTest over prediction: {min(self.ratios):.3f} to {max(self.ratios):.3f}"


def _read(number: int, test: Mapping[str, object]) -> list[float]:
    """Read one test's measurements, in pounds and inches. An error names the test by its `number`."""
    if not isinstance(test, Mapping):
        raise InputError(f"give its {', '.join(_MEASURED)} by name.", f"test {number}")
    if unknown := [key for key in test if key not in _MEASURED]:
        key = unknown[0]
        raise InputError(f"{quoted(key)} is not a measurement. {suggest(key, _MEASURED)}", f"test {number}")
    if missing := [name for name in _MEASURED if name not in test]:
        raise InputError(f"it lacks {', '.join(missing)}.", f"test {number}")
    try:
        return [declared.read(test[name]).value for name, declared in _MEASURED.items()]
    except InputError as error:
        raise InputError(error.reason, f"test {number}, {error.field}") from None


def fit_shear_bond(tests: Iterable[Mapping[str, object]]) -> BondFit:
    """Fit k1 to k4 by least squares, or k5 and k6 if the deck came in one thickness.

    Each test gives its deck `thickness`, the `depth` to the deck's centroid, its `shear_span`, and
    the `shear` at failure on a unit of width. This is the mean line: any reduction that a test
    standard asks for scatter is the user's to make.
    """
    rows = [_read(number, test) for number, test in enumerate(tests, 1)]
    t, d, span, shear = np.array(rows).reshape(-1, 4).T
    has_several_thicknesses = np.unique(np.round(t, 5)).size > 1
    # The shear over the depth is the sum of each constant times its term.
    if has_several_thicknesses:
        terms = {"k1": t / span, "k2": 1 / span, "k3": t, "k4": np.ones_like(t)}
    else:
        terms = {"k5": 1 / span, "k6": np.ones_like(t)}
    matrix = np.column_stack(list(terms.values()))
    if len(rows) < len(terms) or np.linalg.matrix_rank(matrix) < len(terms):
        raise InputError("they must cover two shear spans, on each of two thicknesses if there are several.", "tests")
    constants = np.linalg.lstsq(matrix, shear / d, rcond=None)[0]
    fit = BondFit({name: f"{value:.6g} {_UNITS[name]}" for name, value in zip(terms, constants, strict=True)})
    fit.ratios = (shear / d / (matrix @ constants)).tolist()
    return fit
