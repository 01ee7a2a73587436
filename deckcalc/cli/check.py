"""`deckcalc check`: work every calculation in a file."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections import defaultdict
from collections.abc import Iterable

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
from .parsers import Commands
from .reading import add_reading, reading

Worked = Iterable[tuple[Case, Outcome]]
_MOST_NAMED = 3  # A remark names at most this many of the rows that it is true of.


def add_strict(parser: ArgumentParser) -> None:
    """Declare the option that counts a calculation with samples as not OK."""
    parser.add_argument("--strict", action="store_true", help="count a calculation with samples as not OK")


def add_to(commands: Commands) -> None:
    """Declare the command and its options."""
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
    worked = _noting_corrections(project, corrected)
    count = len(project.cases)
    as_table = project.schedule and not args.json
    if as_table or not sys.stdout.isatty():  # Output that scrolls by is its own progress.
        worked = progress(worked, count, "Checking")
    if args.json:
        return int(_print_json(worked, project, corrected) > 0)
    failed = _print_table(worked) if as_table else _print_each(worked)
    if corrected:
        print(harmless(grid_text(corrections.grid(corrected))), end="\n\n")
    print(f"NOT OK: {failed:,} of {count:,}." if failed else f"All {count:,} OK.")
    return int(failed > 0)


def _noting_corrections(project: Project, corrected: list[Correction]) -> Worked:
    """Work each calculation in turn. One that does not give what its PDF printed is added to `corrected`."""
    record = record_of(project)
    for place, (case, outcome) in enumerate(project.outcomes()):
        corrected += corrections.corrected(record, place, case, outcome)
        yield case, outcome


def _one_line(name: str) -> str:
    """Put a name on one line, with nothing in it that a terminal would obey."""
    return harmless(name).replace("\n", " ")


def _chosen(result: Outcome) -> str:
    """Say what the program chose where the user gave nothing. The verdict holds only if it is built so."""
    return ", ".join(result.chosen)


def _print_json(worked: Worked, project: Project, corrected: list[Correction]) -> int:
    """Print the results as JSON, one at a time. It gives the count of those that are not OK."""
    failed = 0
    sys.stdout.write('{"calcs": [')
    for index, (case, result) in enumerate(worked):
        failed += not result.ok
        if index > 0:
            sys.stdout.write(", ")
        sys.stdout.write(json.dumps(as_json(case.name, result)))
    rest = {"notices": project.notices, "corrections": [each.as_json() for each in corrected], "ok": not failed}
    print(f"], {json.dumps(rest)[1:]}")
    return failed


def _print_each(worked: Worked) -> int:
    """Print each calculation's verdict and checks. It gives the count of those that are not OK."""
    failed = 0
    for case, result in worked:
        failed += not result.ok
        verdict, newline, rest = plain_text(result).partition("\n")
        chosen = f" Chosen: {_chosen(result)}." if result.chosen else ""
        print(f"{_one_line(case.name)} ({result.calculation.name}): {verdict}{chosen}{newline}{rest}\n")
    return failed


def _print_table(worked: Worked) -> int:
    """Print a line for each calculation, and then their remarks. It gives the count of those that are not OK."""
    rows: list[tuple[str, ...]] = [("Name", "Type", "Result", "Ratio", "Governing check", "Chosen")]
    failed = 0
    names_by_remark: dict[str, list[str]] = defaultdict(list)
    for case, result in worked:
        failed += not result.ok
        name = _one_line(case.name)
        check = result.governing
        ratio = "–" if check is None else ratio_text(result.ratios[check])
        governing = "" if check is None else check_name(result, check)
        rows.append((name, result.calculation.name, overall(result), ratio, governing, _chosen(result)))
        for remark in _remarks(result):
            names_by_remark[remark].append(name)
    if not any(row[-1] for row in rows[1:]):  # Nothing was chosen, so that column goes.
        rows = [row[:-1] for row in rows]
    print(columns(rows), end="\n\n")
    _print_remarks(names_by_remark)
    return failed


def _remarks(result: Outcome) -> list[str]:
    """List a calculation's warnings, its samples, what it does not cover, and its other defaults."""
    remarks = [f"Warning: {warning}" for warning in warnings_of(result)]
    if result.samples:
        remarks.append(f"Left to defaults: {settings(result, result.samples)}. THESE ARE SAMPLES.")
    remarks.append(f"Not covered: {not_covered_text(result)}")
    if customary := [key for key in result.defaults if key not in result.samples]:
        remarks.append(f"Left to defaults: {settings(result, customary)}.")
    return remarks


def _print_remarks(names_by_remark: dict[str, list[str]]) -> None:
    """Print each remark once, under the names of the rows that it is true of. Samples come first, then warnings."""
    in_order = sorted(names_by_remark, key=lambda text: (not text.endswith("SAMPLES."), not text.startswith("Warning")))
    for remark in in_order:
        names = names_by_remark[remark]
        more = f" and {len(names) - _MOST_NAMED:,} more" if len(names) > _MOST_NAMED else ""
        print(f"{', '.join(names[:_MOST_NAMED])}{more}\n  {remark}".replace("\N{NO-BREAK SPACE}", " "))
    if names_by_remark:
        print()
