"""`deckcalc check`: work every calculation in a file."""

import json
import sys
from argparse import Namespace
from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from ..cautions import warnings_of
from ..core.outcome import Outcome
from ..progress import progress
from ..project import Case, Project, load
from ..project.model import as_json
from ..render.grid import grid_text
from ..render.summary import check_name, not_covered_text, overall, plain_text, ratio_text, settings
from ..revisions import corrections
from ..revisions.corrections import Correction
from ..revisions.record import record_of
from .console import harmless
from .listing import columns
from .reading import add_reading, reading

Worked = Iterable[tuple[Case, Outcome]]
_NAMED = 3


def add_strict(parser: Any) -> None:
    """The option that refuses samples."""
    parser.add_argument("--strict", action="store_true", help="count a calculation with samples as not OK")


def add_to(commands: Any) -> None:
    """Declare the command."""
    parser = commands.add_parser("check", help="work every calculation in a project file or a schedule")
    parser.add_argument("file", metavar="FILE", help="a .toml, .csv or .xlsx file, or a report's PDF")
    parser.add_argument("--json", action="store_true", help="print every value, as JSON")
    add_reading(parser)
    add_strict(parser)
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    """Print each result. None is kept, so a long schedule needs little memory."""
    project = load(args.file, **reading(args), watch=progress)
    project.strict = args.strict
    for notice in project.notices:
        print(f"deckcalc: {harmless(notice)}", file=sys.stderr)
    corrected: list[Correction] = []
    worked = _noting(project, corrected)
    tabled, count = project.schedule and not args.json, len(project.cases)
    if tabled or not sys.stdout.isatty():  # output that scrolls by is its own progress
        worked = progress(worked, count, "Checking")
    if args.json:
        return int(_print_json(worked, project, corrected) > 0)
    failed = _print_table(worked) if tabled else _print_each(worked)
    if corrected:
        print(harmless(grid_text(corrections.grid(corrected))), end="\n\n")
    print(f"NOT OK: {failed:,} of {count:,}." if failed else f"All {count:,} OK.")
    return int(failed > 0)


def _noting(project: Project, corrected: list[Correction]) -> Worked:
    """Each calculation in turn. One that no longer gives what its PDF printed is added to `corrected`."""
    record = record_of(project)
    for place, (case, outcome) in enumerate(project.outcomes()):
        corrected += corrections.corrected(record, place, case, outcome)
        yield case, outcome


def _shown(name: str) -> str:
    """A name on one line, with nothing that a terminal would obey."""
    return harmless(name).replace("\n", " ")


def _chosen(result: Outcome) -> str:
    """What the program chose where the user gave nothing. The verdict holds only if it is built so."""
    return ", ".join(result.chosen)


def _print_json(worked: Worked, project: Project, corrected: list[Correction]) -> int:
    failed = 0
    sys.stdout.write('{"calcs": [')
    for index, (case, result) in enumerate(worked):
        failed += not result.ok
        sys.stdout.write(", " * (index > 0) + json.dumps(as_json(case.name, result)))
    rest = {"notices": project.notices, "corrections": [each.as_json() for each in corrected], "ok": not failed}
    print(f"], {json.dumps(rest)[1:]}")
    return failed


def _print_each(worked: Worked) -> int:
    failed = 0
    for case, result in worked:
        failed += not result.ok
        verdict, newline, rest = plain_text(result).partition("\n")
        chosen = f" Chosen: {_chosen(result)}." if result.chosen else ""
        print(f"{_shown(case.name)} ({result.calculation.name}): {verdict}{chosen}{newline}{rest}\n")
    return failed


def _print_table(worked: Worked) -> int:
    rows: list[tuple[str, ...]] = [("Name", "Type", "Result", "Ratio", "Governing check", "Chosen")]
    failed = 0
    remarks: dict[str, list[str]] = defaultdict(list)  # each is said once, with the rows that it is true of
    for case, result in worked:
        failed += not result.ok
        name, check = _shown(case.name), result.governing
        governing = ("–", "") if check is None else (ratio_text(result.ratios[check]), check_name(result, check))
        rows.append((name, result.calculation.name, overall(result), *governing, _chosen(result)))
        for warning in warnings_of(result):
            remarks[f"Warning: {warning}"].append(name)
        if result.samples:
            remarks[f"Left to defaults: {settings(result, result.samples)}. THESE ARE SAMPLES."].append(name)
        remarks[f"Not covered: {not_covered_text(result)}"].append(name)
        if customary := [key for key in result.defaults if key not in result.samples]:
            remarks[f"Left to defaults: {settings(result, customary)}."].append(name)
    if not any(row[-1] for row in rows[1:]):
        rows = [row[:-1] for row in rows]
    print(columns(rows), end="\n\n")
    for remark in sorted(remarks, key=lambda text: (not text.endswith("SAMPLES."), not text.startswith("Warning"))):
        names = remarks[remark]
        more = f" and {len(names) - _NAMED:,} more" if len(names) > _NAMED else ""
        print(f"{', '.join(names[:_NAMED])}{more}\n  {remark}".replace("\N{NO-BREAK SPACE}", " "))
    if remarks:
        print()
    return failed
