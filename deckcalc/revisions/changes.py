"""Two issues of a job, calculation by calculation."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from typing import Literal, NamedTuple

from ..core.outcome import Outcome
from ..project import Case, Project
from ..project.model import Watch, unwatched
from ..render.grid import Grid, grid_markdown, grid_text
from ..render.summary import ok_word
from . import corrections
from .corrections import Correction, corrected, under_name
from .inputs import Edit, edits, values_of
from .ratios import ABSENT, Move, Ratios, moves, ratios_of
from .record import Record, record_of

_NOTICED = 0.0005  # the least move of a ratio that is listed
_KINDS = ("added", "removed", "changed")
HEADER = ("Calculation", "What changed", "Was", "Now")


class Change(NamedTuple):
    """One calculation that differs. A verdict is None on the side that lacks the calculation."""

    kind: Literal["added", "removed", "changed"]
    name: str
    type: str
    was_ok: bool | None
    ok: bool | None
    old_name: str = ""
    inputs: tuple[Edit, ...] = ()
    checks: tuple[Move, ...] = ()
    findings: tuple[tuple[str, str], ...] = ()  # such as the studs that the sheet chose. A side may be blank

    def rows(self) -> Iterator[tuple[str, str, str]]:
        """Yield what changed, from what, and to what."""
        was, now = (ABSENT if ok is None else ok_word(ok) for ok in (self.was_ok, self.ok))
        if was != now:
            yield "Verdict" if self.kind == "changed" else f"{self.kind.capitalize()} ({self.type})", was, now
        if self.old_name:
            yield "Renamed", self.old_name, self.name
        for edit in self.inputs:
            yield edit.meaning, *edit.texts()
        for was, now in self.findings:
            yield "Result", was or ABSENT, now or ABSENT
        for move in self.checks:
            yield f"Ratio: {move.check}", *move.texts()

    def as_json(self) -> dict[str, object]:
        """Describe the change as `--json` prints it."""
        if self.kind != "changed":
            return {"name": self.name, "type": self.type, "ok": self.was_ok if self.ok is None else self.ok}
        return {
            "name": self.name,
            "old_name": self.old_name or self.name,
            "type": self.type,
            "ok": {"old": self.was_ok, "new": self.ok},
            "inputs": [edit.as_json() for edit in self.inputs],
            "checks": [move.as_json() for move in self.checks],
            "findings": [{"old": old or None, "new": new or None} for old, new in self.findings],
        }


@dataclass(repr=False)
class Difference:
    """What changed from one issue of a job to another. It is true if anything did.

    `corrections` are where this release disagrees with a PDF about that PDF's own inputs.
    """

    changes: list[Change] = field(default_factory=list)
    corrections: list[Correction] = field(default_factory=list)
    unchanged: int = 0
    cautions: list[str] = field(default_factory=list)
    since: str = "the earlier issue"
    # These go by a calculation's place in the later issue.
    earlier: dict[int, Case] = field(default_factory=dict)
    touched: dict[int, Change] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.changes or self.corrections)

    @property
    def tally(self) -> str:
        """How many calculations were added, removed and changed."""
        counts = {kind: sum(each.kind == kind for each in self.changes) for kind in _KINDS}
        counts["unchanged"] = self.unchanged
        if not self.changes:
            return "No input, ratio or verdict has changed"
        return "Calculations: " + ", ".join(f"{count:,} {kind}" for kind, count in counts.items() if count)

    def table(self) -> list[tuple[str, ...]]:
        """List a row for each change, under `HEADER`."""
        return [row for each in self.changes for row in under_name(each.name, each.rows())]

    def as_json(self) -> dict[str, object]:
        """Describe the difference as `deckcalc diff --json` prints it."""
        kinds = {kind: [each.as_json() for each in self.changes if each.kind == kind] for kind in _KINDS}
        return {**kinds, "unchanged": self.unchanged, "corrections": [each.as_json() for each in self.corrections]}

    def grids(self) -> list[Grid]:
        """Make the table of changes, and that of any corrections."""
        changes = Grid(self.tally, list(HEADER), [*map(list, self.table())], self.cautions)
        return [changes, corrections.grid(self.corrections)] if self.corrections else [changes]

    def __repr__(self) -> str:
        return "\n\n".join(map(grid_text, self.grids()))

    def _repr_markdown_(self) -> str:
        return "\n\n".join(grid_markdown(grid) if grid.rows else f"{grid.title}." for grid in self.grids())


def _content(case: Case) -> Hashable:
    """Sum up a calculation by its type and inputs, whatever its name."""
    return case.calculation.name, tuple(sorted(values_of(case.outcome()).items()))


def _paired(old: list[Case], new: list[Case]) -> dict[int, int]:
    """Find the old place of each new calculation: by name and inputs, then by name, and then by inputs."""

    def name(case: Case) -> Hashable:
        return (case.calculation.name,) if case.unnamed else case.name

    pairs: dict[int, int] = {}
    keys: list[Callable[[Case], Hashable]] = [name, _content, lambda case: case.name]
    if any(len(set(map(name, cases))) < len(cases) for cases in (old, new)):
        keys.insert(0, lambda case: (name(case), _content(case)))
    for key in keys:
        free = defaultdict(list)
        taken = set(pairs.values())
        for place in reversed(range(len(old))):
            if place not in taken and len(pairs) < len(new):
                free[key(old[place])].append(place)
        for place, case in enumerate(new):
            if free and place not in pairs and (matches := free.get(key(case))):
                pairs[place] = matches.pop()
    return pairs


def _findings(old: Outcome, new: Outcome) -> tuple[tuple[str, str], ...]:
    """List the findings that differ, as pairs of old and new. Each stands beside the one most like it."""
    was, now = ([text.replace("\N{NO-BREAK SPACE}", " ") for text in each.findings] for each in (old, new))
    gone = [text for text in was if text not in now]
    found = []
    for text in (text for text in now if text not in was):
        alike = get_close_matches(text, gone, 1, 0.5)
        gone = [each for each in gone if each not in alike]
        found.append(("".join(alike), text))
    return (*found, *((text, "") for text in gone))


class _Issued(NamedTuple):
    """One calculation as it was issued. A PDF's `ratios` are those that its reader sees, and may need `corrections`."""

    case: Case
    outcome: Outcome
    ratios: Ratios
    corrections: list[Correction]


def _as_issued(case: Case, place: int, record: Record | None) -> _Issued:
    """Work out the calculation at `place` in a project, whose PDF, if it came from one, has this `record`."""
    outcome = case.outcome()
    ratios = record.calcs[place] if record and place in record.calcs else ratios_of(outcome)
    return _Issued(case, outcome, ratios, corrected(record, place, case, outcome))


def _change_between(was: _Issued, now: _Issued) -> Change | None:
    """Compare two issues of one calculation. Give None if nothing differs."""
    is_renamed = was.case.name != now.case.name and not (was.case.unnamed and now.case.unnamed)
    change = Change(
        "changed",
        now.case.name,
        now.case.calculation.name,
        was.ratios.ok,
        now.ratios.ok,
        old_name=was.case.name if is_renamed else "",
        inputs=tuple(edits(was.outcome, now.outcome)),
        checks=tuple(moves(was.ratios, now.ratios, _NOTICED)),
        findings=_findings(was.outcome, now.outcome),
    )
    differs = change.old_name or change.inputs or change.checks or change.findings or change.was_ok != change.ok
    return change if differs else None


def difference(old: Project, new: Project, watch: Watch = unwatched) -> Difference:
    """Compare two projects. The order of their calculations does not count."""
    old_record = record_of(old)
    new_record = record_of(new)
    pairs = _paired(old.cases, new.cases)
    found = Difference()
    if revision := old.block.get("revision", "").strip():
        found.since = f"revision {revision}"
    if date := old.block.get("date", "").strip():
        found.since += f" ({date})"
    for place, case in watch(enumerate(new.cases), len(new.cases), "Comparing"):
        now = _as_issued(case, place, new_record)
        found.corrections += now.corrections
        if place in pairs:
            found.earlier[place] = replace(old.cases[pairs[place]], units=case.units)
            was = _as_issued(found.earlier[place], pairs[place], old_record)
            found.corrections += [each for each in was.corrections if each not in now.corrections]
            change = _change_between(was, now)
        else:
            change = Change("added", case.name, case.calculation.name, None, now.ratios.ok)
        if change:
            found.changes.append(change)
            found.touched[place] = change
        else:
            found.unchanged += 1
    for place in sorted(set(range(len(old.cases))) - set(pairs.values())):
        was = _as_issued(old.cases[place], place, old_record)
        found.changes.append(Change("removed", was.case.name, was.case.calculation.name, was.ratios.ok, None))
        found.corrections += was.corrections
    names = Counter(case.name for case in new.cases)
    changed = (new.cases[place] for place, change in found.touched.items() if change.kind == "changed")
    if len(new.cases) > 1 and any(case.unnamed or names[case.name] > 1 for case in changed):
        found.cautions.append("Calculations with no name of their own are paired in order. Name them to be sure.")
    return found
