"""Units by their labels: their size, their dimension and their twin in the other system.

Calculations run on plain floats in pounds and inches. pint is asked once for each label.
"""

import math
from fractions import Fraction
from functools import cache, lru_cache
from typing import Literal

import pint

from ..errors import FormulaError, InputError, quoted
from .figures import NO_VALUE, figure
from .labels import Term, raised, terms_of, written
from .quantity import forces_first, pint_unit, symbol_of, with_unit

System = Literal["US", "SI"]
Dimension = tuple[float, ...]  # powers of force, length and time

# The first pair that holds a label gives its twin. Any other label is turned one unit at a time.
_TWINS = [
    pair.partition(" = ")[::2]
    for line in (
        "in = mm, ft = m, yd = m, in = cm",
        "in/ft = mm/m, in^2/ft = mm^2/m, in^3/ft = mm^3/m, in^3/ft = cm^3/m, in^4/ft = cm^4/m, in^4/ft = mm^4/m",
        "kip = kN, lb = kN, lb = N, lb = kg, kip = MN",
        "lb/ft = kN/m, plf = kN/m, kip/ft = kN/m, klf = kN/m, lb/in = N/mm, kip/in = kN/mm",
        "psi = MPa, ksi = MPa, ksi = GPa, psi = N/mm^2, psf = kPa, psf = kN/m^2, ksf = kPa, psf = Pa",
        "pcf = kg/m^3, pcy = kg/m^3, pcf = kN/m^3, lb/in^3 = N/mm^3",
        "lb-ft/ft = kN-m/m, lb-in/ft = kN-m/m, kip-ft/ft = kN-m/m",
        "kip-ft = kN-m, lb-ft = kN-m, lb-in = kN-m, kip-in = kN-m",
        "1/in = 1/m, 1/ft = 1/m",
    )
    for pair in line.split(", ")
]
_TWIN: dict[System, dict[str, str]] = {"SI": dict(reversed(_TWINS)), "US": {si: us for us, si in reversed(_TWINS)}}
PURE: Dimension = (0, 0, 0)
_KINDS: dict[Dimension, tuple[str, str]] = {
    PURE: ("a plain number", ""),
    (0, 1, 0): ("a length", "in"),
    (0, 2, 0): ("an area", "in^2"),
    (1, 0, 0): ("a force", "lb"),
    (1, -1, 0): ("a force per length", "lb/in"),
    (1, -2, 0): ("a stress or pressure", "psi"),
    (1, -3, 0): ("a density", "pcf"),
    (1, 1, 0): ("a moment", "lb-in"),
    (0, 0, -1): ("a frequency", "Hz"),
}


@cache
def _terms(label: str) -> tuple[Term, ...]:
    """Split a label into terms with pint's short names, or refuse it."""
    terms = terms_of(label) if isinstance(label, str) else None
    try:
        if terms is not None and all(term.name != "min" for term in terms):  # pint would read "min" as milli-inch.
            return tuple(term._replace(name=symbol_of(term.name)) for term in terms)
    except pint.UndefinedUnitError:
        pass
    raise FormulaError(
        f"{quoted(label)} is not a unit that deckcalc knows. Units are of force, length and time, or deg or %, "
        'and are written as in "kip-ft", "in^2/ft" or "kN/m^2". A plain number has the unit "".'
    )


@cache
def tidy(label: str) -> str:
    """Give a label its usual spelling: `ft*kip` is `kip-ft`."""
    return written(forces_first(_terms(label)))


@cache
def factor(label: str) -> float:
    """Return the size of the unit `label` in pounds and inches: for "ft" it is 12."""
    return float(with_unit(1.0, tidy(label)).to_root_units().magnitude)


def snapped(power: float) -> float:
    """Take the rounding error off a power, so that 0.8 + 0.6 − 0.4 is 1."""
    if power % 1 == 0:
        return power
    near = float(Fraction(power).limit_denominator(10**6))
    return near if abs(near - power) < 1e-11 else power


@cache
def dimension(label: str) -> Dimension:
    """Return the powers of force, length and time in a label."""
    powers = pint_unit(tidy(label)).dimensionality
    return snapped(powers["[force]"]), snapped(powers["[length]"]), snapped(powers["[time]"])


def scaled(dim: Dimension, power: float) -> Dimension:
    """Raise a dimension to a power."""
    return tuple([snapped(each * power) for each in dim])


def label_for(dim: Dimension) -> str:
    """Name a unit that has this dimension."""
    if dim in _KINDS:
        return _KINDS[dim][1]
    powers = zip(("lb", "in", "s"), dim, strict=True)
    return written(Term(name, abs(power), power < 0) for name, power in powers if power)


def kind_of(dim: Dimension, unit: str = "") -> str:
    """Describe a dimension in words, such as "a length"."""
    return _KINDS[dim][0] if dim in _KINDS else f"in units like {unit or label_for(dim)}"


@cache
def in_system(label: str, system: System) -> str:
    """Return the label that shows this kind of quantity in US or SI units."""
    twins = _TWIN[system]
    if tidy(label) in twins:
        return twins[tidy(label)]
    turned = []
    for term in _terms(tidy(label)):
        twin = "N" if system == "SI" and term.name == "lb" else twins.get(term.name, term.name)
        turned += [Term(part.name, part.power * term.power, part.divides != term.divides) for part in _terms(twin)]
    return written(turned)


def read_system(name: object) -> System:
    """Read `US` or `SI`, in any letter case."""
    match str(name).strip().upper():
        case "US":
            return "US"
        case "SI":
            return "SI"
    raise InputError(f"{quoted(name)} is not a system of units. Choose US or SI.", "units")


@cache
def suffix(label: str) -> str:
    """Write a label as it is printed after a number."""
    label = tidy(label)
    if label in ("", "deg"):
        return "°" if label else ""
    return "\N{NO-BREAK SPACE}" + raised(label).removeprefix("1")


@lru_cache(maxsize=1024)  # Most of the numbers in a redraw were in the one before.
def printed(size: float, label: str, digits: int = 4) -> str:
    """Take a size in pounds and inches, and print it in the unit `label`."""
    return NO_VALUE if math.isnan(size) else figure(size / factor(label), digits) + suffix(label)
