"""What goes into a package, whatever its format."""

import hashlib
import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from ..cautions import Caution, cautions_of
from ..core.outcome import Outcome
from ..core.verdicts import passes
from ..errors import InputError, quoted
from ..project import Project
from ..project.model import Watch, unwatched
from ..project.text import beside
from ..render import summary
from ..render.blocks import Block
from ..revisions.changes import Difference, difference
from ..revisions.corrections import Correction, corrected
from ..revisions.inputs import values_of
from ..revisions.ratios import Ratios, ratios_of
from ..revisions.record import record_of
from ..version import VERSION
from .account import Account

PAPERS = {"letter": (8.5, 11), "a4": (8.27, 11.69)}  # inches
DETAILS = ("summary", "checks", "full")
MOST_WORKED = 500
MOST_CHANGED = 50  # rows of a schedule that get pages because they changed
LABELS = {
    "name": "Project",
    "job_number": "Job number",
    "by": "By",
    "checked_by": "Checked by",
    "date": "Date",
    "revision": "Revision",
}


class Row(NamedTuple):
    """A calculation in the summary."""

    number: str
    name: str
    type: str
    governing: str
    ratio: str
    verdict: str


@dataclass
class Package:
    """`worked` are the calculations that have pages of their own, by their place in `rows`."""

    project: Project
    paper: str
    rows: list[Row] = field(default_factory=list)
    worked: dict[int, Outcome] = field(default_factory=dict)
    failures: list[str] = field(default_factory=list)
    warnings: dict[Caution, list[str]] = field(default_factory=dict)  # and the rows that raise each
    samples: dict[str, list[str]] = field(default_factory=dict)  # and the rows that rest on each set
    not_covered: dict[str, list[str]] = field(default_factory=dict)
    chosen: dict[str, list[str]] = field(default_factory=dict)  # and the rows for which the program chose so
    account: Account = field(default_factory=Account)
    figures: list[Block] = field(default_factory=list)
    fingerprint: str = ""
    logo: bytes | None = None
    watch: Watch = unwatched
    detail: str = "full"
    ratios: list[Ratios] = field(default_factory=list)  # of each row
    revision: Difference | None = None
    corrections: list[Correction] = field(default_factory=list)  # to the PDF that the project came from

    @property
    def ok(self) -> bool:
        """Whether every calculation is OK."""
        return not self.failures

    def text(self, key: str) -> str:
        """A field of the title block, or nothing."""
        return printable(self.project.block.get(key, ""))

    @property
    def colophon(self) -> str:
        """What made it, and from what."""
        return f"deckcalc {VERSION} · inputs {self.fingerprint}"


def printable(text: str) -> str:
    """One line, without the control characters that XML refuses."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def read_paper(name: str) -> str:
    """`letter` or `a4`."""
    if str(name).lower() not in PAPERS:
        raise InputError(f"{quoted(name)} is not a paper size. Choose letter or a4.", "paper")
    return str(name).lower()


def read_detail(name: str) -> str:
    """One of the `DETAILS`."""
    if str(name).lower() not in DETAILS:
        raise InputError(f"{quoted(name)} is not a level of detail. Choose summary, checks or full.", "detail")
    return str(name).lower()


def _severity(result: Outcome) -> tuple[bool, float]:
    return not result.ok, -math.inf if result.governing is None else result.claim(result.governing)


def _failures(result: Outcome) -> list[str]:
    """Why a calculation is not OK."""
    failed = [
        f"{check.name} ({'not checked' if ratio is None else summary.ratio_text(ratio)})"
        for check, ratio in result.ratios.items()
        if not passes(ratio)
    ]
    return failed + ["it rests on samples"] * result.refused_samples or ["a step has no value"]


def _inputs(result: Outcome) -> str:
    shown = (f"{name}={value}" for name, value in sorted(values_of(result).items()))
    return f"{result.calculation.name}:{','.join(shown)};"


def _refuse_too_many(project: Project) -> None:
    plans = (case.calculation.program(case.entries).plan for case in project.cases[: MOST_WORKED + 1])
    if sum(len(plan.members) or 1 for plan in plans) > MOST_WORKED:
        members = ", counting each member of a bay" * (len(project.cases) <= MOST_WORKED)
        raise InputError(f"A report works {MOST_WORKED} calculations in full at most{members}. Split the file.")


def assemble(
    project: Project,
    paper: str = "letter",
    all_rows: bool = False,
    figures: Iterable[Any] = (),
    watch: Watch = unwatched,
    *,
    detail: str = "full",
    since: Project | None = None,
) -> Package:
    """Work every calculation. Of a schedule, only the worst row of each type is kept in full."""
    package, digest = Package(project, read_paper(paper)), hashlib.sha256()
    package.watch, package.detail, record = watch, read_detail(detail), record_of(project)
    in_full = all_rows or not project.schedule
    if in_full:
        _refuse_too_many(project)
    if since is not None:
        package.revision = difference(since, replace(project, pdf=None), watch)
    worst: dict[str, tuple[int, Outcome]] = {}
    for place, (case, result) in enumerate(package.watch(project.outcomes(), len(project.cases), "Checking")):
        check, name, number = result.governing, printable(case.name), str(place + 1)
        ratio = "" if check is None else summary.ratio_text(result.ratios[check])
        governing = "" if check is None else summary.check_name(result, check)
        package.rows.append(Row(number, name, result.calculation.name, governing, ratio, summary.overall(result)))
        if not result.ok:
            package.failures.append(f"{number}. {name}: {'; '.join(_failures(result))}")
        if result.samples:
            package.samples.setdefault(summary.samples_text(result), []).append(number)
        for subject in result.not_covered:
            package.not_covered.setdefault(subject, []).append(number)
        for warning in cautions_of(result):
            package.warnings.setdefault(warning, []).append(number)
        if result.chosen:
            package.chosen.setdefault(", ".join(result.chosen), []).append(number)
        package.account.add(number, result)
        package.ratios.append(ratios_of(result))
        package.corrections += corrected(record, place, case, result)
        digest.update(_inputs(result).encode())
        changed = package.revision is not None and place in package.revision.touched
        if in_full or (changed and len(package.worked) < MOST_CHANGED):
            package.worked[place] = result
        if in_full:
            continue
        if result.calculation.name not in worst or _severity(result) > _severity(worst[result.calculation.name][1]):
            worst[result.calculation.name] = place, result
    package.worked = dict(sorted((package.worked | dict(worst.values())).items()))
    package.fingerprint = digest.hexdigest()[:12]
    for figure in figures:
        if not hasattr(figure, "svg"):
            raise InputError(f"{quoted(figure)} is not one of deckcalc's charts.", "figures")
        package.figures.append(Block("sketch", figure.title, text=figure.svg()))
    if project.block.get("logo"):
        from .pictures import logo_png

        package.logo = logo_png(beside(project.folder, project.block["logo"]))
    return package
