"""What a job's page shows: its rows, its shared values, and the questions for a new calculation."""

from collections.abc import Mapping
from typing import NamedTuple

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
from .controls import chooses_deck, control, shown_entry, with_shown_unit
from .job_messages import Box, JobRow, SharedForm, UnreadColumn


def job_wide_inputs() -> list[str]:
    """Name the inputs that a job's page always offers as the job's own values."""
    return [name for name, declared in every_input().items() if declared.job_wide]


def row_of(case: Case) -> JobRow:
    """Work a calculation, and make its line in the table."""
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


def _box(declared: Input, project: Project, units: System) -> Box:
    """Make the box for an input. A choice suggests its options, and a choice of deck has the job's own decks first."""
    about = control(declared, units)
    options = list(project.decks) if chooses_deck(declared) else []
    options += [value for value, _ in about.get("options", [])]
    return {"name": declared.name, "label": declared.meaning, "unit": about.get("unit", ""), "options": options}


def _known_inputs(project: Project) -> dict[str, Input]:
    """Gather the inputs of the job's types, each as it is declared by the first type in the job that has it."""
    kinds = dict.fromkeys(case.calculation for case in reversed(project.cases))
    return {name: declared for calculation in kinds for name, declared in calculation.inputs.items()}


def units_of(project: Project) -> System:
    """Find the system of units that a bare number is taken in."""
    return project.units or next((case.units for case in project.cases), "US")


def typed_default(project: Project, name: str, text: str) -> str:
    """Complete what was typed for one of the job's values. A bare number takes the unit that its box shows."""
    return with_shown_unit((every_input() | _known_inputs(project))[name], text, units_of(project))


def default_text(project: Project, name: str) -> str:
    """Print one of the job's values as its box shows it."""
    value = project.defaults.get(name, "")
    if isinstance(value, Mapping):
        return str(value.get("name", "Own deck"))
    return str(value).lower() if isinstance(value, bool) else str(value)


def shared_form(project: Project) -> SharedForm:
    """Make the boxes of the job's values, each with the count of rows that follow it, and of those it could hold."""
    known = _known_inputs(project)
    inputs = every_input() | known
    units = units_of(project)
    uses = [(case, used_by(case)) for case in project.cases]
    shown = dict.fromkeys((*job_wide_inputs(), *project.defaults))
    boxes: list[Box] = []
    for name in shown:
        entries = [case.entries[name] for case, used in uses if name in used]
        following = sum(entry.shared for entry in entries)
        note = f"{following:,} of {len(entries):,} follow" if name in project.defaults else ""
        boxes.append({**_box(inputs[name], project, units), "text": default_text(project, name), "note": note})
    used_by_any = {name for _, used in uses for name in used}
    others: list[Box] = [
        {**_box(declared, project, units), "group": declared.group}
        for name, declared in known.items()
        if name in used_by_any and name not in shown
    ]
    return {"boxes": boxes, "others": others}


class Answers(NamedTuple):
    """The questions for a new calculation, with the `texts` that were typed and the `errors` in them.

    `missing` names the main inputs for which a sample would stand in.
    """

    questions: list[Box]
    texts: dict[str, str]
    errors: dict[str, str]
    missing: list[str]


def answers(calculation: Calculation, project: Project, typed: Mapping[str, str]) -> Answers:
    """Read what has been `typed` for a new calculation, and work out what to ask.

    It asks for the main inputs that the choices so far call for, and then for any other sample.
    """
    units = project.units or calculation.units
    offers = offered(Case("", calculation, {}, units), project)
    job_entries = {name: entry for name, entry in offers.items() if entry.shared}
    own_entries, errors = _read_typed(calculation, project, typed, units)
    entries = calculation.read({}) | job_entries | own_entries
    used = calculation.program(entries).plan.used
    try:
        samples = Outcome(calculation, entries, units).samples
    except InputError as error:
        samples = calculation.may_be_samples
        if error.field in own_entries:
            errors[error.field] = error.reason
    alternatives = {name for name, declared in calculation.inputs.items() if declared.alternative}
    either_will_do = len(alternatives) > 1 and alternatives <= used

    questions: list[Box] = []
    missing = []
    further = [name for name in calculation.inputs if name in samples or typed.get(name)]
    for name in dict.fromkeys((*calculation.main, *further)):
        if name not in used and name not in alternatives:  # One that the other has replaced may still be given.
            continue
        declared = calculation.inputs[name]
        is_main = name in calculation.main
        is_sample = name in samples or (name in calculation.may_be_samples and name in typed)
        if name in job_entries:
            blank = f"the job's: {shown_entry(declared, job_entries[name], units).text}"
        else:
            blank = _blank_words(declared, units, is_main, is_sample, either_will_do)
            if is_main and is_sample and name not in own_entries:
                missing.append(name)
        questions.append({**_box(declared, project, units), "blank": blank, "main": is_main})
    texts = {name: entry.text for name, entry in own_entries.items() if name in used}
    return Answers(questions, texts, {name: reason for name, reason in errors.items() if name in used}, missing)


def _read_typed(
    calculation: Calculation, project: Project, typed: Mapping[str, str], units: System
) -> tuple[dict[str, Entry], dict[str, str]]:
    """Read the boxes that are filled in. It gives their entries, and the reason for each that is refused."""
    entries: dict[str, Entry] = {}
    errors = {}
    for name, text in typed.items():
        if name not in calculation.inputs or not text.strip():
            continue
        declared = calculation.inputs[name]
        try:
            parts = declared.parts(with_shown_unit(declared, text, units))
            entries |= {key: read_entry(calculation.input(key), part, project.decks) for key, part in parts.items()}
        except InputError as error:
            errors[name] = error.reason
    return entries, errors


def _blank_words(declared: Input, units: System, is_main: bool, is_sample: bool, either_will_do: bool) -> str:
    """Say what leaving a question blank means. `either_will_do` says that the type's alternatives are all in use."""
    default = declared.default_entry
    if either_will_do and declared.alternative and (is_sample or not default.text):
        return declared.alternative
    if is_sample:
        return "needed" if is_main else f"sample: {shown_entry(declared, default, units).text}"
    if isinstance(declared, Choice):
        return declared.label(default.value)
    return default.text or "none"


def unread_columns(project: Project) -> list[UnreadColumn]:
    """List each column of a schedule that keeps rows from being OK, with the inputs that could take it."""
    cases_under: dict[str, list[Case]] = {}
    for case in project.cases:
        for heading in case.unread:
            cases_under.setdefault(heading, []).append(case)
    return [_unread_column(heading, cases_under[heading]) for heading in sorted(cases_under)]


def _unread_column(heading: str, cases: list[Case]) -> UnreadColumn:
    """Describe the column with this heading, from the rows that have a cell in it."""
    first_cell_of: dict[Calculation, str] = {}
    for case in cases:
        first_cell_of.setdefault(case.calculation, case.unread[heading])
    options = {
        declared.name: f"{declared.meaning} ({declared.name})"
        for calculation, cell in first_cell_of.items()
        for declared in likely_inputs(heading, cell, calculation)
    }
    cell = cases[0].unread[heading]
    return UnreadColumn(heading=heading, cell=cell, rows=len(cases), bare=is_bare(cell), options=list(options.items()))
