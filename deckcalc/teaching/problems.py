"""A problem set: other numbers for each student, and the worked solutions."""

import random
from collections.abc import Iterator, Mapping, Sequence

from ..calculations.metric.tested import SAMPLE
from ..core.calculation import Calculation
from ..core.inputs import Number
from ..core.outcome import Outcome
from ..core.plan import Step
from ..core.verdicts import passes
from ..errors import InputError
from ..export import case_of, rendered
from ..export.elements import Element, Heading, Points
from ..export.package import Package, assemble, printable
from ..export.parts import values_table
from ..project import Project
from ..quantities.units import System, factor, in_system
from ..render import summary

# The inputs that differ from student to student, unless the teacher names others.
USUALLY_VARIED = (
    "span",
    "slab_depth",
    "concrete_strength",
    "dead_load",
    "live_load",
    "fiber_dosage",
    "shear_demand",
    "point_dead_load",
    "tributary_width",
)
_SPREAD = 0.25  # An input moves by up to this share of its value.
_TRIES = 400  # for each student


def _round_values(declared: Number, size: float, units: System) -> list[str]:
    """List the slider's steps within a quarter of `size`. In other units, list round figures near them."""
    low, high, step = (each * declared.scale for each in declared.slider)
    steps = (low + step * n for n in range(round((high - low) / step) + 1))
    near = [each for each in steps if abs(each - size) <= max(_SPREAD * size, step) * 1.001] or [size]
    unit = in_system(declared.unit, units)
    digits = 6 if unit == declared.unit else 2
    rounded = (float(f"{each / factor(unit):.{digits}g}") for each in near)
    return list(dict.fromkeys(f"{number:g} {unit}".strip() for number in rounded))


def _is_within_limits(result: Outcome) -> bool:
    """Tell whether a case lies within the limits of its method. It may still fail a check."""
    return not result.undefined and all(passes(ratio) for check, ratio in result.ratios.items() if check.limit)


def _as_printed(calculation: Calculation, given: Mapping[str, str], units: System) -> Outcome:
    """Work a case with every input that its problem prints taken as given.

    A default would leave the program free to choose. It might run the sheets over more spans than the problem says.
    """
    entries = calculation.read(given)
    while True:
        result = Outcome(calculation, entries, units)
        printed = [name for name in result.defaults if result.plan.reads(name)]
        if not printed:
            return result
        entries = entries | {name: entries[name]._replace(default=False) for name in printed}


def draw(
    calculation: Calculation,
    students: Sequence[str],
    seed: str,
    fixed: Mapping[str, str],
    vary: Sequence[str],
    units: System,
) -> dict[str, Outcome]:
    """Draw a different case for each student. A name added at the end changes no one else's case.

    `fixed` gives the inputs that all share, and `vary` names those that move.
    """
    base = Outcome(calculation, calculation.read(fixed), units)
    names = vary or [name for name in USUALLY_VARIED if name in base.plan.inputs and name not in fixed]
    options = {}
    for name in names:
        declared = calculation.input(name)
        if not isinstance(declared, Number) or name not in base.plan.inputs:
            raise InputError("it is not a number that this calculation uses, so it cannot be varied.", name)
        options[name] = _round_values(declared, base.entries[name].value, units)
    found: dict[str, Outcome] = {}
    taken = set()
    for student in students:
        chance = random.Random(f"{seed}:{student}")
        for _ in range(_TRIES):
            # Only random() is promised to repeat across versions of Python.
            values = tuple(each[int(chance.random() * len(each))] for each in options.values())
            try:
                result = _as_printed(calculation, {**fixed, **dict(zip(options, values, strict=True))}, units)
            except InputError:
                continue
            if values not in taken and _is_within_limits(result):
                taken.add(values)
                found[student] = result
                break
        if student not in found:
            raise InputError(
                f"only {len(found)} different problems lie within the method's limits. Vary more inputs.", "vary"
            )
    return found


def _problem(student: str, result: Outcome) -> Iterator[Element]:
    """Write one student's problem: what to find, and what is given."""
    calculation = result.calculation
    yield Heading(1, f"{printable(student)}: {calculation.title}")
    yield Points([calculation.summary])
    yield Heading(2, "Find")
    tasks = [f"{row.meaning}." for row in summary.headline_rows(result)]
    checks = ", ".join(check.name.lower() for check in summary.leading_checks(result))
    yield Points([*tasks, f"The ratio of each check: {checks}.", "Whether the design is OK, and what governs."])
    yield from values_table("Given", [row._replace(remark="") for row in summary.input_rows(result)], "")
    yield from values_table("Catalogue values", summary.given_rows(result), "Origin")
    yield from values_table("Sample bond values", summary.rows_of(result, _sampled(result)), "")


def _sampled(result: Outcome) -> list[str]:
    """Name the steps that only state a sample value, which no student could work out."""
    return [step.var.name for step in result.plan.of(Step) if step.reference == SAMPLE]


def pdfs(cases: Mapping[str, Outcome], title: str, paper: str) -> tuple[bytes, bytes]:
    """Typeset two PDFs: the problems, each on its own page, and the solutions."""
    from ..export.pdf import typeset

    project = Project([case_of(result, student) for student, result in cases.items()], {"name": f"{title}: solutions"})
    solutions = assemble(project, paper)
    cover = Package(Project([], {"name": title}), solutions.paper, fingerprint=solutions.fingerprint)
    pages = (element for student, result in cases.items() for element in _problem(student, result))
    return typeset(cover, pages), rendered(solutions, "pdf")
