"""What goes into a package, whatever its format."""

import hashlib
import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Protocol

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
MOST_CHANGED = 50  # At most this many rows of a schedule get pages because they changed.
LABELS = {
    "name": "Project",
    "job_number": "Job number",
    "by": "By",
    "checked_by": "Checked by",
    "date": "Date",
    "revision": "Revision",
}


class Figure(Protocol):
    """A chart that can go at the end of a package."""

    title: str

    def svg(self) -> str: ...


class Row(NamedTuple):
    """A calculation's line in the summary."""

    number: str
    name: str
    type: str
    governing: str
    ratio: str
    verdict: str


@dataclass
class Package:
    """All that a report says, ready for any of the writers.

    `rows` has every calculation, and `worked` has those with pages of their own, by their place in `rows`.
    `warnings`, `samples`, `not_covered` and `chosen` give, for each remark, the numbers of the rows that it is true of.
    """

    project: Project
    paper: str
    rows: list[Row] = field(default_factory=list)
    worked: dict[int, Outcome] = field(default_factory=dict)
    failures: list[str] = field(default_factory=list)
    warnings: dict[Caution, list[str]] = field(default_factory=dict)
    samples: dict[str, list[str]] = field(default_factory=dict)
    not_covered: dict[str, list[str]] = field(default_factory=dict)
    chosen: dict[str, list[str]] = field(default_factory=dict)
    account: Account = field(default_factory=Account)
    figures: list[Block] = field(default_factory=list)
    fingerprint: str = ""
    logo: bytes | None = None
    watch: Watch = unwatched
    detail: str = "full"
    ratios: list[Ratios] = field(default_factory=list)  # There is one for each row.
    revision: Difference | None = None
    corrections: list[Correction] = field(default_factory=list)  # These correct the PDF that the project came from.

    @property
    def ok(self) -> bool:
        """Whether every calculation is OK."""
        return not self.failures

    def text(self, key: str) -> str:
        """Get a field of the title block, or "" if it is not filled in."""
        return printable(self.project.block.get(key, ""))

    @property
    def colophon(self) -> str:
        """The footer, which names the program and the fingerprint of the inputs."""
        return f"deckcalc {VERSION} · inputs {self.fingerprint}"

    def add_row(self, name: str, outcome: Outcome) -> None:
        """Add a calculation to the summary, with its remarks."""
        name = printable(name)
        number = str(len(self.rows) + 1)
        check = outcome.governing
        ratio = "" if check is None else summary.ratio_text(outcome.ratios[check])
        governing = "" if check is None else summary.check_name(outcome, check)
        self.rows.append(Row(number, name, outcome.calculation.name, governing, ratio, summary.overall(outcome)))
        if not outcome.ok:
            self.failures.append(f"{number}. {name}: {'; '.join(_failures(outcome))}")
        if outcome.samples:
            self.samples.setdefault(summary.samples_text(outcome), []).append(number)
        for subject in outcome.not_covered:
            self.not_covered.setdefault(subject, []).append(number)
        for warning in cautions_of(outcome):
            self.warnings.setdefault(warning, []).append(number)
        if outcome.chosen:
            self.chosen.setdefault(", ".join(outcome.chosen), []).append(number)
        self.account.add(number, outcome)
        self.ratios.append(ratios_of(outcome))


def printable(text: str) -> str:
    """Put text on one line, without the control characters that XML refuses."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def read_paper(name: str) -> str:
    """Read the name of a paper size, which is `letter` or `a4`."""
    if str(name).lower() not in PAPERS:
        raise InputError(f"{quoted(name)} is not a paper size. Choose letter or a4.", "paper")
    return str(name).lower()


def read_detail(name: str) -> str:
    """Read the name of a level of detail, which is one of the `DETAILS`."""
    if str(name).lower() not in DETAILS:
        raise InputError(f"{quoted(name)} is not a level of detail. Choose summary, checks or full.", "detail")
    return str(name).lower()


def _severity(outcome: Outcome) -> tuple[bool, float]:
    """Rank a calculation: any that fails is worse than any that passes, and then the governing check decides."""
    claim = -math.inf if outcome.governing is None else outcome.claim(outcome.governing)
    return not outcome.ok, claim


def _failures(outcome: Outcome) -> list[str]:
    """List the reasons why a calculation is not OK."""
    reasons = [
        f"{check.name} ({'not checked' if ratio is None else summary.ratio_text(ratio)})"
        for check, ratio in outcome.ratios.items()
        if not passes(ratio)
    ]
    if outcome.refused_samples:
        reasons.append("it rests on samples")
    return reasons or ["a step has no value"]


def _inputs_text(outcome: Outcome) -> str:
    """Write out a calculation's type and inputs, for the package's fingerprint."""
    shown = (f"{name}={value}" for name, value in sorted(values_of(outcome).items()))
    return f"{outcome.calculation.name}:{','.join(shown)};"


def _refuse_too_many(project: Project) -> None:
    """Refuse a project that is too long to work in full. Each member of a calculation counts as one."""
    cases = project.cases[: MOST_WORKED + 1]
    counts = [len(case.calculation.program(case.entries).plan.members) or 1 for case in cases]
    if sum(counts) <= MOST_WORKED:
        return
    counting = ""
    if len(cases) <= MOST_WORKED:
        largest = cases[counts.index(max(counts))]
        counting = f", counting each member of a {largest.calculation.name}"
    raise InputError(f"A report works {MOST_WORKED} calculations in full at most{counting}. Split the file.")


def _figure_block(figure: Figure) -> Block:
    """Draw one of the user's charts."""
    if not hasattr(figure, "svg"):
        raise InputError(f"{quoted(figure)} is not one of deckcalc's charts.", "figures")
    return Block("sketch", figure.title, text=figure.svg())


def _work_cases(package: Package, in_full: bool) -> None:
    """Work each of the project's calculations into the package, and keep those that get pages of their own."""
    project = package.project
    record = record_of(project)
    digest = hashlib.sha256()
    worst: dict[str, tuple[int, Outcome]] = {}  # This has the place and the case of each type's worst row.
    for place, (case, outcome) in enumerate(package.watch(project.outcomes(), len(project.cases), "Checking")):
        package.add_row(case.name, outcome)
        package.corrections += corrected(record, place, case, outcome)
        digest.update(_inputs_text(outcome).encode())
        changed = package.revision is not None and place in package.revision.touched
        if in_full or (changed and len(package.worked) < MOST_CHANGED):
            package.worked[place] = outcome
        kind = outcome.calculation.name
        if not in_full and (kind not in worst or _severity(outcome) > _severity(worst[kind][1])):
            worst[kind] = place, outcome
    package.worked = dict(sorted((package.worked | dict(worst.values())).items()))
    package.fingerprint = digest.hexdigest()[:12]


def assemble(
    project: Project,
    paper: str = "letter",
    all_rows: bool = False,
    figures: Iterable[Figure] = (),
    watch: Watch = unwatched,
    *,
    detail: str = "full",
    since: Project | None = None,
) -> Package:
    """Work every calculation of a project, and gather what a report says of them.

    Of a schedule, only the worst row of each type gets pages of its own, unless `all_rows` is True.
    `watch` shows the progress, and `since` is an earlier issue to compare with.
    """
    package = Package(project, read_paper(paper), watch=watch, detail=read_detail(detail))
    in_full = all_rows or not project.schedule
    if in_full:
        _refuse_too_many(project)
    if since is not None:
        package.revision = difference(since, replace(project, pdf=None), watch)
    _work_cases(package, in_full)
    package.figures = [_figure_block(figure) for figure in figures]
    if project.block.get("logo"):
        from .pictures import logo_png

        package.logo = logo_png(beside(project.folder, project.block["logo"]))
    return package
