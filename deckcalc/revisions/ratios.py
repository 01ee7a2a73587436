"""A calculation's verdict and ratios, and how two sets of them differ."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ..core.outcome import Outcome
from ..core.verdicts import passes, verdict
from ..quantities.figures import ratio_figure
from ..render.summary import ratios_by_name

ENDLESS = 1e99  # JSON has no infinity
ABSENT = "–"


class Ratios(NamedTuple):
    """`checks` leaves out the limits that are met, and has None for one not made. Samples do not touch `ok`.

    `rounded` ratios were read from a printed page.
    """

    ok: bool
    checks: Mapping[str, float | None]
    rounded: bool = False


class Move(NamedTuple):
    """A check whose ratio differs. Each side holds its ratio, or is empty if the check is not there."""

    check: str
    old: tuple[float | None, ...]
    new: tuple[float | None, ...]

    def texts(self) -> tuple[str, str]:
        """Both sides, with enough decimals to tell them apart."""
        old, new = (_text(side) for side in (self.old, self.new))
        for decimals in range(3, 10):
            if old == new and self.old and self.new:
                old, new = (f"{side[0]:.{decimals}f}" for side in (self.old, self.new))
        return _with_verdict(old, self.old), _with_verdict(new, self.new)

    def as_json(self) -> dict[str, Any]:
        """As `--json` prints it."""
        old, new = ({"ratio": side[0], "verdict": verdict(side[0])} if side else None for side in (self.old, self.new))
        return {"name": self.check, "old": old, "new": new}


def _text(side: tuple[float | None, ...]) -> str:
    if not side or side[0] is None:
        return verdict(None) if side else ABSENT
    return ratio_figure(side[0] if side[0] < ENDLESS else float("inf"), passes(side[0]))


def _with_verdict(text: str, side: tuple[float | None, ...]) -> str:
    return f"{text}, NOT OK" if side and side[0] is not None and not passes(side[0]) else text


def ratios_of(outcome: Outcome) -> Ratios:
    """Of two checks with one name, the worse counts."""
    worst = ratios_by_name(outcome)
    checks = {
        name: None if ratio is None else min(max(float(ratio), -ENDLESS), ENDLESS) for name, ratio in worst.items()
    }
    return Ratios(all(map(passes, checks.values())) and not outcome.undefined, checks)


def moves(old: Ratios, new: Ratios, least: float) -> list[Move]:
    """The checks that came or went, changed their verdict, or moved by more than `least`."""

    def same(was: float | None, now: float | None) -> bool:
        if was is None or now is None or passes(was) != passes(now):
            return was is now
        if old.rounded or new.rounded:
            return abs(was - now) <= max(least, 0.00501, 5e-4 * abs(was) * (was >= 1000))
        return abs(was - now) <= least * max(1, abs(was))

    found = []
    for name in {**new.checks, **old.checks}:
        was, now = ((side.checks[name],) if name in side.checks else () for side in (old, new))
        if not (was and now and same(was[0], now[0])):
            found.append(Move(name, was, now))
    return found
