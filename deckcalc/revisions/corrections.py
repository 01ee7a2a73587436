"""Where this release works a PDF's own inputs to other ratios than the PDF printed."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..core.outcome import Outcome
from ..project import Case
from ..render.grid import Grid
from ..render.summary import ok_word
from ..version import VERSION
from .ratios import Move, moves, ratios_of
from .record import Record

_NOISE = 1e-5  # a solver's last figures differ between machines


class Correction(NamedTuple):
    """One calculation, as the release `version` printed it and as it is worked now."""

    name: str
    version: str
    was_ok: bool
    ok: bool
    checks: list[Move]

    def rows(self) -> Iterator[tuple[str, str, str]]:
        """Yield what moved, from what, and to what."""
        if self.was_ok != self.ok:
            yield "Verdict", ok_word(self.was_ok), ok_word(self.ok)
        for move in self.checks:
            yield move.check, *move.texts()

    def as_json(self) -> dict[str, object]:
        """Describe the correction as `--json` prints it."""
        checks = [move.as_json() for move in self.checks]
        ok = {"old": self.was_ok, "new": self.ok}
        return {"name": self.name, "recorded_by": self.version, "ok": ok, "checks": checks}


def corrected(record: Record | None, place: int, case: Case, outcome: Outcome) -> list[Correction]:
    """Compare the calculation at `place` with a PDF's record of it. Give a list of one correction or none."""
    if record is None or place not in record.calcs:
        return []
    was = record.calcs[place]
    now = ratios_of(outcome)
    moved = moves(was, now, _NOISE)
    return [Correction(case.name, record.version, was.ok, now.ok, moved)] if moved or was.ok != now.ok else []


def under_name(name: str, rows: Iterable[tuple[str, ...]]) -> Iterator[tuple[str, ...]]:
    """Put a first column before a calculation's rows, with its name in the top row only."""
    for number, row in enumerate(rows):
        yield (name if number == 0 else "", *row)


def grid(corrections: list[Correction]) -> Grid:
    """Make a table with a row for each thing that moved."""
    versions = " and ".join(dict.fromkeys(each.version for each in corrections))
    title = f"Corrected: from the same inputs, deckcalc {VERSION} gives other ratios than {versions} printed in the PDF"
    rows = [list(row) for each in corrections for row in under_name(each.name, each.rows())]
    advice = "If that PDF was sealed or sent out, its engineer should look at these."
    return Grid(title, ["Calculation", "Check", "In the PDF", "Now"], rows, [advice])
