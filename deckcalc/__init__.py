"""Hand calculations for composite steel deck floors, with live inputs."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

from .collector import lasting_objects

with lasting_objects():
    from . import calculations as _calculations  # noqa: F401 - registers the types
    from .calculations.slab.bond_tests import fit_shear_bond
    from .core.calculation import find_calculation
    from .core.outcome import Outcome
    from .errors import InputError
    from .export import diff, report
    from .project.own_decks import load_decks
    from .published import compare
    from .quantities.typed import quantity
    from .quantities.units import read_system
    from .result import Check, Result
    from .tables import decks, side_by_side
    from .version import VERSION
    from .whatif import between, design, load_table, scatter, seek, sensitivity, sweep

if TYPE_CHECKING:
    from .lookup import Formula
    from .teaching.derivations import Derivation
    from .widgets.exercise import Exercise
    from .widgets.job_view import JobView
    from .widgets.sheet import Sheet

__version__ = VERSION
__all__ = [
    "Check",
    "InputError",
    "Result",
    "between",
    "calculate",
    "compare",
    "decks",
    "derivation",
    "design",
    "diff",
    "equation",
    "exercise",
    "fit_shear_bond",
    "job",
    "load_decks",
    "load_table",
    "quantity",
    "report",
    "scatter",
    "seek",
    "sensitivity",
    "sheet",
    "side_by_side",
    "sweep",
]


def calculate(type: str, /, *, units: str | None = None, **inputs: Any) -> Result:  # noqa: A002
    """Work one case. Inputs are text, as in `span="9'-6\\""`, or pint quantities."""
    calculation = find_calculation(type)
    system = read_system(units or calculation.units)
    return Result(Outcome(calculation, calculation.read(inputs), system))


def sheet(type: str, /, *, units: str | None = None, **inputs: Any) -> "Sheet":  # noqa: A002
    """Make a live sheet for a notebook, which opens on these inputs."""
    from .widgets.sheet import Sheet  # The command line has no need of ipywidgets.

    calculation = find_calculation(type)
    return Sheet(calculation, inputs, read_system(units or calculation.units))


def job(path: str | Path) -> "JobView":
    """Show the project at `path` in a notebook, as a table of its calculations with their sheets. It may be new."""
    from .widgets.job_view import JobView

    return JobView(path)


def exercise(type: str, find: str, /, *, units: str | None = None, **inputs: Any) -> "Exercise":  # noqa: A002
    """Set a question in a notebook: to `find` a result from these inputs. It marks the answer."""
    return sheet(type, units=units, **inputs).exercise(find)


def equation(number: str, source: str | None = None, *, name: str | None = None) -> "Formula":
    """Look up one equation, such as `equation("C-2")` or `equation("A4-9", "SDI")`."""
    from .lookup import find_equation  # A first sheet has no need of sympy.

    return find_equation(number, source, name)


def derivation(name: str) -> "Derivation":
    """Derive a code's rule from equilibrium and compatibility, as in `derivation("stress-block")`."""
    from .teaching import derivations

    return derivations.derivation(name)
