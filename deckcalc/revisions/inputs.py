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
        """Write both sides for a table."""
        return self.old or ABSENT, self.new or ABSENT

    def as_json(self) -> dict[str, str | None]:
        """Describe the edit as `--json` prints it."""
        old, new = (text and text.replace("\N{NO-BREAK SPACE}", " ") for text in (self.old, self.new))
        return {"name": self.name, "old": old, "new": new}


def values_of(outcome: Outcome) -> dict[str, Hashable]:
    """Write the inputs in use so that equal values are the same text, however they were typed."""
    found: dict[str, Hashable] = {}
    for name, text in outcome.inputs.items():
        value = outcome.entries[name].value
        if isinstance(value, float):
            found[name] = f"{value:.9g}"
        elif value is None:
            found[name] = text
        else:  # a deck of one's own may keep its name and change its values
            found[name] = f"{value}{getattr(value, 'values', '')}"
    return found


def _rows(outcome: Outcome) -> dict[str, summary.ValueRow]:
    """Give each input's row as a sheet prints it, by name, with the samples marked."""
    return {
        row.name: row._replace(value=f"{row.value} (sample)") if row.name in outcome.samples else row
        for row in summary.input_rows(outcome)
    }


def edits(old: Outcome, new: Outcome) -> list[Edit]:
    """List the inputs that differ. A sample that became the engineer's own value counts, even at the same number."""
    found = []
    if old.calculation is not new.calculation:
        found.append(Edit("type", "Type", old.calculation.name, new.calculation.name))
    was = _rows(old)
    now = _rows(new)
    before = values_of(old)
    after = values_of(new)
    for name, row in (was | now).items():
        if before.get(name) == after.get(name) and (name in old.samples) == (name in new.samples):
            continue
        old_text = was[name].value if name in was else None
        new_text = now[name].value if name in now else None
        if old_text != new_text:
            found.append(Edit(name, row.meaning, old_text, new_text))
        elif old.inputs[name] != new.inputs[name]:  # closer than a sheet prints
            found.append(Edit(name, row.meaning, old.inputs[name], new.inputs[name]))
        else:  # a deck of one's own, under the same name
            found += _catalogue_edits(old, new) or [Edit(name, row.meaning, old_text, f"{new_text}, with other values")]
    return found


def _catalogue_edits(old: Outcome, new: Outcome) -> list[Edit]:
    """List the catalogue values that differ, such as the properties of a deck."""
    was = {row.name: row.value for row in summary.given_rows(old)}
    rows = summary.given_rows(new)
    return [Edit(row.name, row.meaning, was.get(row.name), row.value) for row in rows if was.get(row.name) != row.value]
