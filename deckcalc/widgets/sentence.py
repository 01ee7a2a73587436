"""Prose whose values follow the sheet."""

import re
from html import escape
from typing import Any

from ..core.errors import InputError, quoted, suggest
from ..core.inputs import Choice
from ..core.outcome import Outcome, verdict
from ..render import summary
from ..render.markdown import escaped
from ..render.prose import prose_html
from ..render.shown import Shown
from .piece import Home, Piece

_BLANK = re.compile(r"\$[^$]*\$|\{([^{}]+)\}")  # mathematics is passed over, since it has braces of its own
_MARK = "\ue000"  # no text has this character, so it can hold a blank's place through Markdown
_WORDS = ("verdict", "governing", "findings")


def _value(outcome: Outcome, name: str) -> str | None:
    """What stands for one name, if this case has it."""
    if name in outcome.variables:
        return outcome.printed(name, outcome.variables[name].unit)
    if isinstance(declared := outcome.calculation.inputs.get(name), Choice):
        return declared.label(outcome.entries[name].value)
    if ratios := [ratio for check, ratio in outcome.ratios.items() if check.name == name]:
        worst = None if None in ratios else max(ratio for ratio in ratios if ratio is not None)
        return verdict(worst) if worst is None else f"{summary.ratio_text(worst)} ({verdict(worst)})"
    if name == "verdict":
        return summary.overall(outcome)
    if name == "governing" and (check := outcome.governing) is not None:
        ratio = outcome.ratios[check]
        return f"“{check.name}”, " + ("not checked" if ratio is None else f"at {summary.ratio_text(ratio)}")
    if name == "findings":
        return " ".join(outcome.findings)
    part, _, whole = (outcome.variables.get(each.strip()) for each in name.partition("/"))
    if part is not None and whole is not None and part.dim == whole.dim and outcome.size(whole):
        return f"{100 * outcome.size(part) / outcome.size(whole):.0f}\N{NO-BREAK SPACE}%"
    return None


class Sentence(Piece):
    """`Sheet.say` says what its blanks can hold."""

    kind = "say"
    page = '<div data-part="text"></div>'

    def __init__(self, home: Home, text: str, fixed: dict[str, Any]) -> None:
        self.prepare(home, (), fixed)
        self._names = [found[1].strip() for found in _BLANK.finditer(text) if found[1]]
        self._text = _BLANK.sub(lambda found: _MARK if found[1] else found[0], text.replace(_MARK, ""))
        self._html = prose_html(self._text)
        opening = self.opening
        later = {*opening.plan.variables, *opening.calculation.inputs, *_WORDS}  # these may yet have a value
        for name in self._names:
            if name not in later and _value(opening, name) is None and _value(self.outcome(), name) is None:
                known = [*opening.variables, *(check.name for check in opening.ratios), *_WORDS]
                raise InputError(f"{quoted(name)} is not an input, a result or a check. {suggest(name, known)}")
        self.join()

    def _filled(self, text: str, outcome: Outcome, form: Any) -> str:
        values = (form(name, _value(outcome, name) or "(none)") for name in self._names)
        return re.sub(_MARK, lambda _: next(values), text)

    def parts(self, outcome: Outcome) -> dict[str, Any]:
        """The text, with each value marked by its name."""
        text = self._filled(
            self._html, outcome, lambda n, v: f'<span data-live data-from="{escape(n)}">{escape(v)}</span>'
        )
        return self.frames.changed({"text": text})

    def still(self, outcome: Outcome) -> Shown:
        """The text with its values in."""
        return Shown(*(self._filled(self._text, outcome, form) for form in (lambda _, v: escaped(v), lambda _, v: v)))
