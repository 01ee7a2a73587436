"""pint quantities that print as an engineer writes them, and that can be pickled."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import pint

from ..errors import InputError, quoted
from .figures import figure
from .labels import Term, raised, spelled_for_pint, written

Magnitude = Any  # pint leaves the type of a quantity's number open: it may be an array.

# What Python's format takes, among which pint's own flags may stand.
_SPEC = re.compile(r"(?P<align>.?[<>^])?(?P<sign>[-+ ]?)(?P<zero>0?)(?P<width>\d*)(?P<figures>.*)")
_PINT_FLAGS = re.compile(r"Lx|[~#LHPCD](?![<>^])")


def _number_text(size: Magnitude, spec: str, sign: str) -> str:
    """Print a number or an array by a format `spec`, or with none as a hand calculation would."""
    if np.ndim(size):
        each: Any = {"all": lambda x: _number_text(x, spec, sign)}
        return np.array2string(np.asarray(size), formatter=each) if spec else str(size)
    if spec:
        return format(round(size) if spec.endswith("d") else size, sign + spec)
    lead = sign.strip("-") if size >= 0 else ""
    return lead + figure(float(size))


def _latex(number: str, label: str) -> str:
    number = re.sub(r"e\+?(-?)0*(\d+)", r"\\times 10^{\1\2}", number).replace(",", "{,}").replace("−", "-")
    unit = re.sub(r"\^(-?[\d.]+)", r"}^{\1}\\text{", label).replace("%", r"\%")
    return rf"{number}\ \text{{{unit}}}".replace(r"\text{}", "") if label else number


class Quantity(pint.UnitRegistry.Quantity):  # type: ignore[type-arg]
    """A number with its unit. A format applies to the number, and a width to the whole. pint's `L` gives LaTeX."""

    @property
    def label(self) -> str:
        """Its unit, with forces before lengths, as in lb-ft/ft."""
        powers: Any = self.unit_items()
        terms = [Term(symbol_of(name), abs(power), power < 0) for name, power in powers]
        if all(term.divides for term in terms):
            terms = [Term(term.name, -term.power) for term in terms]
        return written(forces_first(terms))

    def __format__(self, spec: str) -> str:
        parts = _SPEC.fullmatch(_PINT_FLAGS.sub("", spec))
        assert parts is not None
        size = self.magnitude
        label = self.label
        figures = parts["figures"]
        if figures.endswith("%") and self.dimensionless:
            size = self.to("").magnitude
            label = ""
        if parts["zero"]:
            figures = f"0{parts['width']}{figures}"
        if any(flag.startswith("L") for flag in _PINT_FLAGS.findall(spec)):
            return _latex(_number_text(size, figures or ",.6g", parts["sign"]), label)
        text = f"{_number_text(size, figures, parts['sign'])} {raised(label)}".rstrip()
        return format(text, f"{parts['align'] or '>'}{parts['width']}")

    def __repr__(self) -> str:
        return format(self, "")

    __str__ = __repr__

    def __reduce__(self) -> tuple[Any, ...]:
        # pint would look its units up in its own registry, where lb is a mass.
        return _rebuilt_quantity, (self.magnitude, self.units)

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        return {"text/plain": repr(self)}

    _repr_html_ = _repr_latex_ = _repr_pretty_ = None  # type: ignore[assignment]


class Unit(pint.UnitRegistry.Unit):
    """The `units` of a quantity, in a form that can be pickled."""

    def __reduce__(self) -> tuple[object, ...]:
        return _rebuilt_unit, (dict((1 * self).unit_items()),)


class _Registry(pint.UnitRegistry):  # type: ignore[type-arg]
    Quantity = Quantity
    Unit = Unit


registry: Any = _Registry(Path(__file__).with_name("units.txt"), preprocessors=[spelled_for_pint])


def _rebuilt_quantity(magnitude: Magnitude, units: Unit) -> object:
    return registry.Quantity(magnitude, units)


def _rebuilt_unit(powers: dict[str, float]) -> object:
    return registry.Unit(registry.UnitsContainer(powers))


@cache
def symbol_of(name: str) -> str:
    """Return the short form of one of pint's units."""
    return "%" if name in ("%", "percent") else str(registry.get_symbol(name.removesuffix("_of_width")))


@cache
def pint_unit(label: str) -> Any:
    """Return the pint unit of a label. Labels come from a program, never straight from typed input."""
    return registry.parse_units(label)


def forces_first(terms: Iterable[Term]) -> list[Term]:
    """Put a unit's terms in their usual order, with forces before lengths."""
    return sorted(terms, key=lambda term: "[force]" not in pint_unit(term.name).dimensionality)


def with_unit(magnitude: Magnitude, label: str) -> Quantity:
    """Make a quantity from a number that is already in the unit `label`."""
    result: Quantity = registry.Quantity(magnitude, pint_unit(label))
    return result


def in_base_units(value: Any) -> tuple[Magnitude, tuple[float, ...]]:
    """Return the size in pounds and inches, and the dimension, of a quantity from any pint registry."""
    root = value.to_root_units()
    powers = dict(root.dimensionality)
    if isinstance(value, Quantity):
        return root.magnitude, tuple(powers.get(f"[{name}]", 0) for name in ("force", "length", "time"))
    mass, length, time = (powers.pop(f"[{name}]", 0) for name in ("mass", "length", "time"))
    if time and not (powers or mass or length):
        return value.to(f"s**{time}").magnitude, (0, 0, time)
    if powers or time not in (0, -2 * mass):
        raise InputError(f"{quoted(value)} is not made of forces and lengths.")
    if time:  # It holds a force, which other registries write as a mass times a length over a time squared.
        length -= mass
    unit = f"{'N' if time else 'kg'}**{mass} * m**{length}"
    return with_unit(value.to(unit).magnitude, unit).to_root_units().magnitude, (mass, length, 0)
