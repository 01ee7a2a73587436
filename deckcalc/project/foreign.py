"""Values that were given for a calculation, and for which its type has no input.

Each is kept among the calculation's entries, under a name that is no input, and makes the design not OK.
"""

import re

from ..core.inputs import Entry, Unplaced
from ..vocabulary import VOCABULARY, Absence

COLUMN = "column:"  # with a heading after it, this names a schedule's cell that is not read
UNKNOWN_LOAD = "unknown_load"  # the name that older project files give to any such cell
IGNORE = "ignore"
UNSAFE_IN_A_SHELL = re.compile(r'["$`\\!%]')
OTHER_PARTS = "other parts"  # the place of all that a file has beyond the first few strays
_ON_SCREEN = "choose under “Columns that are not read”."
# A part of a file that is no column is kept under its place and its text, as in "row 5 (LL = 250 psf)".
_STRAY = re.compile(rf"(row \d+|worksheet .+|comment \w+|text box \d+|title|{OTHER_PARTS}) \([^()]*\)")
_OFF_SCREEN = re.compile(
    r"(?:Name its input|Then pass it over) with --column .*?On a job's page, c"
    r"| ?A unit may follow the input, as in \w+ \(ft\)\.| ?`deckcalc list [\w-]+` shows its inputs\."
    r'|, as in --(?:type [\w-]+|column "[^"]*")'
)


def stray_place(heading: str) -> str | None:
    """Find the place of what is kept under a heading, if that is some part of a file other than a column."""
    found = _STRAY.fullmatch(heading)
    return found[1] if found else None


def absence_under(heading: str) -> Absence | None:
    """Find what a cell said that its member lacks, if the heading under which it is kept is marked so."""
    return next((absence for absence in VOCABULARY.absences if heading.endswith(absence.mark)), None)


def how_to_give_a_unit() -> str:
    """Tell the user how to give the unit of a column that they place."""
    return f"A unit may follow the input, as in {VOCABULARY.examples.length} (ft)."


def type_example() -> str:
    """Give the option that names a schedule's type, as a message shows it."""
    return f"--type {VOCABULARY.examples.type_name}"


def _as_typed(heading: str) -> str:
    """Spell a heading so that it can be typed on any command line."""
    return UNSAFE_IN_A_SHELL.sub("", heading).lstrip("- ")


def how_to_place(heading: str) -> str:
    """Tell the user how to say which input a column gives, on the command line, in Python and on screen."""
    typed = _as_typed(heading)
    return (
        f'Name its input with --column "{typed}=INPUT", or pass it over with --column "{typed}={IGNORE}". '
        f'In Python, give columns={{"{typed}": "INPUT"}}. On a job\'s page, {_ON_SCREEN}'
    )


def how_to_ignore(place: str) -> str:
    """Tell the user how to have a part of a file passed over, on the command line, in Python and on screen."""
    typed = _as_typed(place)
    return (
        f'Then pass it over with --column "{typed}={IGNORE}". '
        f'In Python, give columns={{"{typed}": "{IGNORE}"}}. On a job\'s page, choose to ignore it under '
        "“Columns that are not read”."
    )


def for_the_screen(notice: str) -> str:
    """Strip a notice of its advice for the command line and for Python."""
    return _OFF_SCREEN.sub(_sentence_opening, notice)


def _sentence_opening(removed: re.Match[str]) -> str:
    """Give the letters that open the advice for the screen, once the advice before it is removed."""
    if removed[0].startswith("Name"):
        return "C"
    return "Then c" if removed[0].startswith("Then") else ""


def unread_cell(heading: str, text: str) -> dict[str, Entry]:
    """Make the entry for a part of a file that gives no input. `text` is what it holds."""
    if place := stray_place(heading):
        advice = f"It is not read. If it bears on the design, give it as an input. {how_to_ignore(place)}"
        report = Unplaced(f"The schedule's {heading}", advice)
    elif absence := absence_under(heading):
        report = Unplaced(absence.title, absence.advice)
    else:
        report = Unplaced(f"The column “{heading}”", f"It is not read as any input. {how_to_place(heading)}")
    return {COLUMN + heading: Entry(text, None, place=heading, unplaced=report)}


def unknown_load() -> Entry:
    """Make the entry for the load that an older project file lists as `unknown_load`."""
    advice = "Its column was not read. Give the load as an input, and remove left_out from the project file."
    return Entry("given", None, unplaced=Unplaced("A load in the schedule", advice))
