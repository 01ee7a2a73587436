"""What a job's page shows: its rows, its shared values, and the questions for a new calculation."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ..core.calculation import Calculation
from ..core.inputs import Choice, Entry, Input
from ..core.outcome import Outcome
from ..errors import InputError
from ..project import Case, Project
from ..project.stating import offered, used_by
from ..project.toml_file import every_input, read_entry
from ..project.unplaced import is_bare, likely_inputs
from ..quantities.units import System
from ..render import summary
from .controls import control, shown_entry, with_shown_unit

SLAB_AND_LOADS = ("deck", "slab_depth", "concrete_strength", "concrete_density", "dead_load", "live_load")
_EITHER = {"occupancy": "this, or a live load", "live_load": "the occupancy's"}


def row_of(case: Case) -> dict[str, Any]:
    """A calculation's line in the table."""
    outcome = case.outcome()
    check = outcome.governing
    ratio = None if check is None else outcome.ratios[check]
    return {
        "name": case.name,
        "type": case.calculation.name,
        "check": "" if check is None else summary.check_name(outcome, check),
        "ratio": summary.ratio_text(ratio),
        "bar": min(ratio or 0, 1),
        "verdict": summary.overall(outcome),
        "samples": len(outcome.samples),
        "which": summary.sample_values(outcome),
    }


def _box(declared: Input, project: Project, units: System) -> dict[str, Any]:
    """A box takes any wording, and a choice suggests its options."""
    about = control(declared, units)
    options = [*project.decks] * (declared.name == "deck") + [value for value, _ in about.get("options", ())]
    return {"name": declared.name, "label": declared.meaning, "unit": about.get("unit", ""), "options": options}


def _known_inputs(project: Project) -> dict[str, Input]:
    """Each as the first type in the job that has it declares it."""
    kinds = dict.fromkeys(case.calculation for case in reversed(project.cases))
    return {name: declared for calculation in kinds for name, declared in calculation.inputs.items()}


def units_of(project: Project) -> System:
    """The units that a bare number is taken in."""
    return project.units or next((case.units for case in project.cases), "US")


def typed_default(project: Project, name: str, text: str) -> str:
    """A bare number takes the unit that its box shows."""
    return with_shown_unit((every_input() | _known_inputs(project))[name], text, units_of(project))


def default_text(project: Project, name: str) -> str:
    """One of the job's values, as its box shows it."""
    value = project.defaults.get(name, "")
    if isinstance(value, Mapping):
        return str(value.get("name", "Own deck"))
    return str(value).lower() if isinstance(value, bool) else str(value)


def shared_form(project: Project) -> dict[str, Any]:
    """The job's values, each with the count of rows that follow it, and the other inputs that it could hold."""
    known, units = _known_inputs(project), units_of(project)
    inputs, boxes, uses = every_input() | known, [], [(case, used_by(case)) for case in project.cases]
    for name in dict.fromkeys((*SLAB_AND_LOADS, *project.defaults)):
        entries = [case.entries[name] for case, used in uses if name in used]
        note = f"{sum(e.shared for e in entries):,} of {len(entries):,} follow" if name in project.defaults else ""
        boxes.append(_box(inputs[name], project, units) | {"text": default_text(project, name), "note": note})
    used = {name for _, each in uses for name in each} - {*SLAB_AND_LOADS, *project.defaults}
    others = [_box(known[name], project, units) | {"group": known[name].group} for name in known if name in used]
    return {"boxes": boxes, "others": others}


class Answers(NamedTuple):
    """The questions for a new calculation, with what was typed for each and what is wrong with it."""

    questions: list[dict[str, Any]]
    texts: dict[str, str]
    errors: dict[str, str]
    missing: list[str]


def answers(calculation: Calculation, project: Project, typed: Mapping[str, str]) -> Answers:
    """It asks for the main inputs that the choices so far call for, and then for any other sample."""
    units, texts, errors = project.units or calculation.units, dict[str, str](), {}
    jobs = offered(Case("", calculation, {}, units), project)
    entries: dict[str, Entry] = calculation.read({}) | {name: e for name, e in jobs.items() if e.shared}
    for name, text in typed.items():
        if name in calculation.inputs and text.strip():
            try:
                parts = calculation.inputs[name].parts(with_shown_unit(calculation.inputs[name], text, units))
                read = {key: read_entry(calculation.input(key), part, project.decks) for key, part in parts.items()}
                entries |= read
                texts |= {key: entry.text for key, entry in read.items()}
            except InputError as error:
                errors[name] = error.reason
    used, samples = calculation.program(entries).plan.used, list(calculation.may_be_samples)
    try:
        samples = Outcome(calculation, entries, units).samples
    except InputError as error:
        if error.field in texts:
            errors[error.field] = error.reason
    questions, missing = [], []
    for name in dict.fromkeys((*calculation.main, *(n for n in calculation.inputs if n in samples or typed.get(n)))):
        if name not in used and name not in _EITHER:  # an occupancy still sets the least live load
            continue
        declared, main = calculation.inputs[name], name in calculation.main
        if name in jobs and jobs[name].shared:
            blank = f"the job's: {shown_entry(declared, jobs[name], units)[0]}"
        elif name in samples or (name in calculation.may_be_samples and name in typed):
            blank = "needed" if main else f"sample: {shown_entry(declared, declared.default_entry, units)[0]}"
            missing += [name] * (main and name not in texts)
            blank = _EITHER.get(name, blank) if _EITHER.keys() <= set(used) else blank
        else:
            entry = declared.default_entry
            blank = declared.label(entry.value) if isinstance(declared, Choice) else entry.text or "none"
            blank = _EITHER.get(name, blank) if _EITHER.keys() <= set(used) and not entry.text else blank
        questions.append(_box(declared, project, units) | {"blank": blank, "main": main})
    asked = {name: why for name, why in errors.items() if name in used}
    return Answers(questions, {name: text for name, text in texts.items() if name in used}, asked, missing)


def unread_columns(project: Project) -> list[dict[str, Any]]:
    """Each schedule column that keeps rows from being OK, with a sample cell and the inputs that could take it."""
    columns: dict[str, dict[str, Any]] = {}
    for case in project.cases:
        for heading, cell in case.unread.items():
            column = columns.setdefault(heading, {"cell": cell, "rows": 0, "types": {}})
            column["rows"] += 1
            column["types"].setdefault(case.calculation, cell)
    found = []
    for heading, column in sorted(columns.items()):
        offers = [each for kind, cell in column["types"].items() for each in likely_inputs(heading, cell, kind)]
        options = {declared.name: f"{declared.meaning} ({declared.name})" for declared in offers}
        about = {"heading": heading, "cell": column["cell"], "rows": column["rows"], "bare": is_bare(column["cell"])}
        found.append(about | {"options": list(options.items())})
    return found
