"""The inputs that differ between two cases."""

from collections.abc import Hashable
from typing import NamedTuple

from ..core.outcome import Outcome
from ..render import summary
from .ratios import ABSENT


class Edit(NamedTuple):
    """An input, with its value on each side as a sheet prints it. That is None where it is blank or unused."""

    name: str
    meaning: str
    old: str | None
    new: str | None

    def texts(self) -> tuple[str, str]:
        """Both sides, for a table."""
        return self.old or ABSENT, self.new or ABSENT

    def as_json(self) -> dict[str, str | None]:
        """As `--json` prints it."""
        old, new = (text and text.replace("\N{NO-BREAK SPACE}", " ") for text in (self.old, self.new))
        return {"name": self.name, "old": old, "new": new}


def values_of(outcome: Outcome) -> dict[str, Hashable]:
    """The inputs in use, the same however they were typed."""
    found: dict[str, Hashable] = {}
    for name, text in outcome.inputs.items():
        value = outcome.entries[name].value
        shown = f"{value:.9g}" if isinstance(value, float) else text if value is None else value
        found[name] = f"{shown}{getattr(value, 'values', '')}"
    return found


def _rows(outcome: Outcome) -> dict[str, summary.ValueRow]:
    rows = summary.input_rows(outcome)
    return {r.name: r._replace(value=r.value + " (sample)" * (r.name in outcome.samples)) for r in rows}


def edits(old: Outcome, new: Outcome) -> list[Edit]:
    """A sample that became the engineer's own value counts, although the number is the same."""
    found = []
    if old.calculation is not new.calculation:
        found.append(Edit("type", "Type", old.calculation.name, new.calculation.name))
    (was, now), before, after = (_rows(old), _rows(new)), values_of(old), values_of(new)
    for name, row in (was | now).items():
        if before.get(name) == after.get(name) and (name in old.samples) == (name in new.samples):
            continue
        texts = [side[name].value if name in side else None for side in (was, now)]
        if texts[0] != texts[1]:
            found.append(Edit(name, row.meaning, *texts))
        elif old.inputs[name] != new.inputs[name]:  # closer than a sheet prints
            found.append(Edit(name, row.meaning, old.inputs[name], new.inputs[name]))
        else:  # a deck of one's own, under the same name
            found += _catalogue(old, new) or [Edit(name, row.meaning, texts[0], f"{texts[1]}, with other values")]
    return found


def _catalogue(old: Outcome, new: Outcome) -> list[Edit]:
    was = {row.name: row.value for row in summary.given_rows(old)}
    rows = summary.given_rows(new)
    return [Edit(r.name, r.meaning, was.get(r.name), r.value) for r in rows if was.get(r.name) != r.value]
