"""Unit labels such as `lb-ft/ft`: their size, their dimension and their twin in the other system.

Calculations run on plain floats in pounds and inches. pint is asked once for each label.
"""

import re
from functools import cache
from pathlib import Path
from typing import Any, Literal

import pint

from .errors import InputError, quoted
from .figures import SUPERSCRIPTS, figure

System = Literal["US", "SI"]
Dimension = tuple[float, float]  # powers of force and of length

# The first pair that holds a label gives its twin.
_TWINS = [
    ("in", "mm"),
    ("ft", "m"),
    ("in^2", "mm^2"),
    ("ft^2", "m^2"),
    ("in^3", "mm^3"),
    ("in^4", "mm^4"),
    ("in/ft", "mm/m"),
    ("in^2/ft", "mm^2/m"),
    ("in^3/ft", "mm^3/m"),
    ("in^4/ft", "cm^4/m"),
    ("in^4/ft", "mm^4/m"),
    ("in^3/ft", "cm^3/m"),
    ("kip", "kN"),
    ("lb", "kN"),
    ("lb", "N"),
    ("lb/ft", "kN/m"),
    ("plf", "kN/m"),
    ("kip/ft", "kN/m"),
    ("lb/in", "N/mm"),
    ("kip/in", "kN/mm"),
    ("psi", "MPa"),
    ("ksi", "MPa"),
    ("ksi", "GPa"),
    ("psf", "kPa"),
    ("psf", "kN/m^2"),
    ("pcf", "kg/m^3"),
    ("pcy", "kg/m^3"),
    ("pcf", "kN/m^3"),
    ("lb-ft/ft", "kN-m/m"),
    ("lb-in/ft", "kN-m/m"),
    ("kip-ft/ft", "kN-m/m"),
    ("kip-ft", "kN-m"),
    ("lb-ft", "kN-m"),
    ("lb-in", "kN-m"),
    ("kip-in", "kN-m"),
    ("lb/in^3", "N/mm^3"),
    ("1/in", "1/m"),
    ("1/ft", "1/m"),
]
_TWIN: dict[System, dict[str, str]] = {"SI": dict(reversed(_TWINS)), "US": {si: us for us, si in reversed(_TWINS)}}
_WIDTHS = {"ft": "foot_of_width", "m": "meter_of_width"}


def _spell_out(label: str) -> str:
    """A label in pint's syntax."""
    text = re.sub(r"(?<=[A-Za-z])-(?=[A-Za-z])", "*", label)
    top, _, bottom = text.partition("/")
    if bottom in _WIDTHS and bottom in top.split("*"):
        return f"{top}/{_WIDTHS[bottom]}"
    return text


class Quantity(pint.UnitRegistry.Quantity):  # type: ignore[type-arg]
    """A pint quantity that prints as an engineer writes it."""

    def __repr__(self) -> str:
        unit = re.sub(r"_of_width", "", f"{self.units:~P}")
        unit = unit.replace("foot", "ft").replace("meter", "m").replace("·", "-")
        unit = re.sub(r"^(ft|in|m|mm)-(lb|kip|kN|N)", r"\2-\1", unit)
        size = self.magnitude
        return f"{figure(size) if isinstance(size, int | float) else size} {unit}".strip()

    __str__ = __repr__

    def __format__(self, spec: str) -> str:
        return super().__format__(spec) if spec else repr(self)

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        return {"text/plain": repr(self)}

    _repr_html_ = _repr_latex_ = _repr_pretty_ = None  # type: ignore[assignment]


class _Registry(pint.UnitRegistry):  # type: ignore[type-arg]
    Quantity = Quantity


registry: Any = _Registry(Path(__file__).with_name("units.txt"), preprocessors=[_spell_out])


@cache
def pint_unit(label: str) -> Any:
    """The pint unit of a label. Labels come from the program, never straight from a user."""
    return registry.parse_units(label)


def with_unit(magnitude: Any, label: str) -> Quantity:
    """A quantity from a number that is already in the unit `label`."""
    result: Quantity = registry.Quantity(magnitude, pint_unit(label))
    return result


@cache
def factor(label: str) -> float:
    """One `label`, in pounds and inches."""
    return float(with_unit(1.0, label).to_root_units().magnitude)


@cache
def dimension(label: str) -> Dimension:
    """The powers of force and length in a label."""
    powers = pint_unit(label).dimensionality
    return (powers["[force]"], powers["[length]"])


def in_base_units(value: Any) -> tuple[Any, Dimension]:
    """The size, in pounds and inches, and the dimension of a quantity from any pint registry."""
    root = value.to_root_units()
    powers = dict(root.dimensionality)
    if isinstance(value, Quantity):
        return root.magnitude, (powers.get("[force]", 0), powers.get("[length]", 0))
    mass, length, time = (powers.pop(f"[{name}]", 0) for name in ("mass", "length", "time"))
    if powers or time not in (0, -2 * mass):
        raise InputError(f"{quoted(value)} is not made of forces and lengths.")
    force_unit = "N" if time else "kg"
    length -= mass if time else 0
    size = value.to(f"{force_unit}**{mass} * m**{length}").magnitude
    return size * factor(force_unit) ** mass * factor("m") ** length, (mass, length)


def in_system(label: str, system: System) -> str:
    """The label that shows this kind of quantity in US or SI units."""
    return _TWIN[system].get(label, label)


def read_system(name: object) -> System:
    """`US` or `SI`, in any letter case."""
    match str(name).strip().upper():
        case "US":
            return "US"
        case "SI":
            return "SI"
    raise InputError(f"{quoted(name)} is not a system of units. Choose US or SI.", "units")


@cache
def suffix(label: str) -> str:
    """A label as it is printed after a number."""
    if label in ("", "deg"):
        return "°" if label else ""
    text = re.sub(r"\^(\d)", lambda power: power[1].translate(SUPERSCRIPTS), label)
    return "\N{NO-BREAK SPACE}" + text.removeprefix("1")


def printed(size: float, label: str, digits: int = 4) -> str:
    """A size in pounds and inches, printed in the unit `label`."""
    return figure(size / factor(label), digits) + suffix(label)
