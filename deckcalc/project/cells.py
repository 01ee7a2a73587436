"""A schedule's cell as the text of an input, undoing what spreadsheets and locales do to numbers."""

import re
from collections.abc import Iterable

from ..core.inputs import Input, Number
from ..errors import InputError, quoted
from ..quantities import typed
from ..quantities.units import factor
from .grid import BadCell, Cell, FormattedNumber

_MONTH = (
    r"(?:jan|ene|gen|f[eé][bv]|m[aä]r|mrz|a[pbv]r|ma[yig]|ju[nli]|giu|lug|aug|ago|aoû|se[pt]|o[ckut]t"
    r"|nov|d[eéi][cz])[^\W\d]*\.?"
)
_DATE = re.compile(
    rf"\d{{1,4}}([/.-])\d{{1,2}}\1\d{{1,4}}(?:[ T]\d.*)?|\d{{1,2}}[-./ ]+{_MONTH}(?:[-./ ]+\d{{2,4}})?"
    rf"|{_MONTH}[-./ ]+\d{{1,4}}(?:,? \d{{4}})?",
    re.IGNORECASE,
)
_DIGITS = re.compile(r"\d[\d.,]*\d")
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")  # 1,250 may be a thousand and more, or one and a quarter
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})+")
# In a workbook, text with its unit was typed, and reads as it would in a live sheet. A bare number
# held as text was pasted from somewhere unknown.
_AS_TYPED = "as typed"
# Curly quotes, and the two ways of keeping a spreadsheet from reading text as a date.
_WRAPPED = re.compile(r"""[“„‘](.*)[”“’]|="(.*)"|'(.*?)'?""")


def date_refusal(shown: str) -> str:
    """Explain why a date stands where none belongs."""
    return (
        f"{quoted(shown)} is a date. A spreadsheet turns a fraction such as 3/4 into one. "
        "Type it with its unit, as in “3/4 in”, or format the column as text and type it again."
    )


def as_text(cell: Cell) -> str:
    """Give a cell as text, or raise an `InputError` if it has no usable value."""
    if isinstance(cell, BadCell):
        raise InputError(cell.reason)
    if isinstance(cell, str):
        return cell
    number = cell.number if isinstance(cell, FormattedNumber) else cell
    return f"{number:.15g}"


def formatted_as_input(cell: FormattedNumber, declared: Input) -> str | None:
    """Write what a formatted number shows as the text of an input. Give None if its words mean nothing to it."""
    if cell.doubt:
        raise InputError(cell.doubt)
    shown = f"{cell.before}{as_text(cell)} {cell.after}".strip()
    try:
        if not isinstance(declared, Number):
            return declared.read(shown).text
        if (plain := declared.plain(shown)) != shown:
            return plain
        unit = typed.read_unit(cell.after) if cell.after else typed.read_unit(cell.before)
    except InputError:
        return None
    return f"{as_text(cell)} {unit}"


def as_word(cell: Cell) -> str:
    """Give a cell as text, without any quotes around it."""
    text = as_text(cell)
    match = _WRAPPED.fullmatch(text) if len(text) <= typed.LONGEST else None
    return match[match.lastindex or 0].strip() if match else text


def _mark_proved_by(digits: str) -> str | None:
    """Find the decimal mark that a number proves, if it proves one."""
    if _AMBIGUOUS.fullmatch(digits) or digits.isdigit():
        return None
    if grouped := _GROUPED.fullmatch(digits):
        return "," if grouped[1] == "." else "."
    return "," if digits.rfind(",") > digits.rfind(".") else "."


def decimal_mark(numbers: Iterable[Cell], delimiter: str) -> str | None:
    """Find a file's decimal mark, or `_AS_TYPED`. Give None if its numbers show no mark, or show both."""
    texts = {n for n in numbers if isinstance(n, str) and len(n) <= typed.LONGEST and not _DATE.fullmatch(n)}
    marks = {_mark_proved_by(digits) for text in texts for digits in _DIGITS.findall(text)} - {None}
    if not delimiter and marks == {"."}:  # what was typed proves nothing of what was pasted
        marks &= {_mark_proved_by(text) for text in texts if _DIGITS.fullmatch(text)}
    if not marks:  # semicolons, tabs and workbooks come from every locale
        return {",": ".", "": _AS_TYPED}.get(delimiter)
    return marks.pop() if len(marks) == 1 else None


def _plain_digits(digits: str, mark: str | None, text: str) -> str:
    """Rewrite a number with a decimal point and no grouping. `text` is the whole cell, and `mark` is the file's."""
    if ambiguous := _AMBIGUOUS.fullmatch(digits):
        if mark == _AS_TYPED:
            mark = None if text == digits else "."
        # Among decimal commas, a spreadsheet groups 1.250, but a person may well have typed 1.250 in.
        if mark is None or (mark == "," and ambiguous[1] == "." and text != digits):
            whole = re.sub(r"[.,]", "", digits)
            small = digits.replace(",", ".")
            raise InputError(
                f"{quoted(text)} is ambiguous in this file: it may mean {whole} or {float(small):g}. "
                f"Write {whole}, or {digits}0."
            )
    else:
        mark = _mark_proved_by(digits)
    group = "." if mark == "," else ","
    if not re.fullmatch(rf"(?:\d+|[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+)(?:[{mark or '.'}]\d+)?", digits):
        raise InputError(f"{quoted(text)} has a number that cannot be read.")
    return digits.replace(group, "").replace(",", ".")


def as_quantity(cell: Cell, unit: str, mark: str | None) -> str:
    """Write a cell as a quantity would be typed. `unit` is the heading's, which a unit in the cell overrides."""
    text = as_word(cell)
    if isinstance(cell, str) and len(text) <= typed.LONGEST:
        if _DATE.fullmatch(text):
            raise InputError(date_refusal(text))
        text = _DIGITS.sub(lambda digits: _plain_digits(digits[0], mark, digits.string), text)
    return f"{text} {unit}" if unit and not typed.read(text)[1] else text


def refuse_thousands(text: str, declared: Number, size: float | None) -> None:
    """Refuse a number such as 4.500 if 4500 would be a usual `size` for the input.

    Files with semicolons come from places that group thousands so, even if a decimal point stands elsewhere.
    """
    digits = _DIGITS.search(text)
    if not (size and digits and "." in digits[0] and _AMBIGUOUS.fullmatch(digits[0])):
        return
    low, high, _ = declared.slider
    if low <= 1000 * size / factor(declared.unit) <= high:
        _plain_digits(digits[0], None, text)  # with no mark known, this raises
