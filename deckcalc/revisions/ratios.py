"""A calculation's verdict and ratios, and how two sets of them differ."""

from collections.abc import Mapping
from typing import NamedTuple

from ..core.outcome import Outcome
from ..core.verdicts import passes, verdict
from ..quantities.figures import ratio_figure
from ..render.summary import ratios_by_name

ENDLESS = 1e99  # JSON has no infinity
ABSENT = "–"
# One side of a comparison. It is empty if the check is not there, and holds None if the check was not made.
Side = tuple[float | None, ...]


class Ratios(NamedTuple):
    """A calculation's verdict, and the ratio of each check. Samples do not touch `ok`.

    `checks` leaves out the limits that are met, and has None for a check that was not made.
    `rounded` ratios were read from a printed page.
    """

    ok: bool
    checks: Mapping[str, float | None]
    rounded: bool = False


class Move(NamedTuple):
    """A check whose ratio differs between two issues."""

    check: str
    old: Side
    new: Side

    def texts(self) -> tuple[str, str]:
        """Write both sides, with enough decimals to tell them apart."""
        old = _ratio_text(self.old)
        new = _ratio_text(self.new)
        for decimals in range(3, 10):
            if old == new and self.old and self.new:
                old = f"{self.old[0]:.{decimals}f}"
                new = f"{self.new[0]:.{decimals}f}"
        return _with_verdict(old, self.old), _with_verdict(new, self.new)

    def as_json(self) -> dict[str, object]:
        """Describe the move as `--json` prints it."""
        return {"name": self.check, "old": _side_json(self.old), "new": _side_json(self.new)}


def _side_json(side: Side) -> dict[str, object] | None:
    return {"ratio": side[0], "verdict": verdict(side[0])} if side else None


def _ratio_text(side: Side) -> str:
    """Write one side's ratio as a report prints it."""
    if not side:
        return ABSENT
    ratio = side[0]
    if ratio is None:
        return verdict(None)
    return ratio_figure(ratio if ratio < ENDLESS else float("inf"), passes(ratio))


def _with_verdict(text: str, side: Side) -> str:
    return f"{text}, NOT OK" if side and side[0] is not None and not passes(side[0]) else text


def ratios_of(outcome: Outcome) -> Ratios:
    """Gather a calculation's verdict and ratios. Of two checks with one name, the worse counts."""
    worst = ratios_by_name(outcome)
    checks = {
        name: None if ratio is None else min(max(float(ratio), -ENDLESS), ENDLESS) for name, ratio in worst.items()
    }
    return Ratios(all(map(passes, checks.values())) and not outcome.undefined, checks)


def moves(old: Ratios, new: Ratios, least: float) -> list[Move]:
    """List the checks that came or went, changed their verdict, or moved by more than `least`."""

    def same(was: float | None, now: float | None) -> bool:
        """Say whether two ratios have one verdict, and are too close to be worth listing."""
        if was is None or now is None or passes(was) != passes(now):
            return was is now
        if old.rounded or new.rounded:
            rounding = 5e-4 * was if was >= 1000 else 0.00501  # a page has two decimals, or else four figures
            return abs(was - now) <= max(least, rounding)
        return abs(was - now) <= least * max(1, abs(was))

    found = []
    for name in {**new.checks, **old.checks}:
        was = (old.checks[name],) if name in old.checks else ()
        now = (new.checks[name],) if name in new.checks else ()
        if not (was and now and same(was[0], now[0])):
            found.append(Move(name, was, now))
    return found
