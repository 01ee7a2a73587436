"""Read a quantity as an engineer types it.

pint would take `9'-6"` for a subtraction and hang on `9**9**9`, so text is matched against a
small grammar here, and pint sees only unit names from the table below.
"""

import math
import re
import unicodedata
from functools import lru_cache

from ..errors import InputError, closest, quoted
from .quantity import Quantity, with_unit

LONGEST = 80  # the most characters in one entry

_SPELLINGS = {
    "in": 'in inch inches "',
    "ft": "ft foot feet '",
    "yd": "yd yard yards",
    "mm": "mm millimeter millimeters millimetre millimetres",
    "cm": "cm centimeter centimeters centimetre centimetres",
    "m": "m meter meters metre metres",
    "lb": "lb lbs lbf pound pounds #",
    "kip": "kip kips k",
    "kg": "kg kgf kilogram kilograms",
    "N": "n newton newtons",
    "kN": "kn kilonewton kilonewtons",
    "MN": "mn",
    "Pa": "pa",
    "kPa": "kpa",
    "MPa": "mpa",
    "GPa": "gpa",
    "deg": "deg degree degrees °",
    "psi": "psi",
    "ksi": "ksi",
    "psf": "psf",
    "ksf": "ksf",
    "plf": "plf",
    "klf": "klf",
    "pcf": "pcf",
    "pcy": "pcy",
    "yd^3": "cy cuyd",
    "ft^3": "cf cuft",
    "ft^2": "sf sqft",
    "in^2": "sqin",
    "kN-m": "knm",
    "N-m": "nm",
    "N-mm": "nmm",
    "kip-ft": "kft kipft",
    "lb-ft": "lbft ftlb",
    "lb-in": "lbin inlb",
    "Hz": "hz hertz",
    "s": "s sec second seconds",
    "%": "% percent",
    "rad": "rad radian radians",
}
_UNITS = {word: label for label, words in _SPELLINGS.items() for word in words.split()}
_PUNCTUATION = str.maketrans(
    dict.fromkeys("’‘′´`", "'")
    | dict.fromkeys("”“″", '"')
    | dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("·⋅×", "*")
    | {"⁄": "/", "º": "°"}
)

_DECIMAL = r"(?:\d{1,3}(?: \d{3})+(?![\d/])(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)(?:e[+-]?\d+)?"
_NUMBER = rf"(?:(?:\d+(?: ?- ?| ))?\d+ ?/ ?\d+|{_DECIMAL})"
_FEET_INCHES = re.compile(rf"({_DECIMAL}) ?(?:'|ft\.?|feet|foot) ?-? ?({_NUMBER}) ?(?:\"|in\.?|inch|inches)?", re.ASCII)
_PLAIN = re.compile(rf"({_NUMBER}) ?(.*)", re.ASCII)
_TERM = re.compile(r"([a-z]+|['\"#°%])\.?(?:\^?([1-4])|\^(~?(?:[1-6]|\d\.\d{1,12})))?")
_COUNTS = (
    "no none zero unshored",
    "one single simple",
    "two double",
    "three triple",
    "four",
    "five",
    "six",
    "seven",
    "eight",
    "nine",
    "ten",
    "eleven",
    "twelve",
)
_COUNT_WORDS = {word: str(number) for number, words in enumerate(_COUNTS) for word in words.split()}


def counted(text: str) -> str:
    """Read a count: `triple`, `three spans` and `3-span` are all 3. Other text stays as it is."""
    found = re.fullmatch(r"(\w+?)(?:[- ]?(?:equal )?(?:spans?|rows?|bars?|studs?))?", normalized(text))
    if not found:
        return text
    return found[1] if found[1].isdigit() else _COUNT_WORDS.get(found[1], text)


def quantity(text: str) -> Quantity:
    """Read text such as `9'-6"`, `6-1/4 in` or `3,000 psi` as a pint quantity."""
    if isinstance(text, bool) or not isinstance(text, str | int | float):
        raise InputError(f"{quoted(text)} is not a number with a unit, such as “9 ft”.")
    return with_unit(*read(str(text)))


@lru_cache(maxsize=4096)
def read(text: str) -> tuple[float, str]:
    """Read typed text. Return its number, and the label of its unit."""
    if len(text) > LONGEST:
        raise InputError(f"{quoted(text)} is longer than {LONGEST} characters.")
    clean = normalized(text)
    if not clean:
        raise InputError("it is empty. Give a number with its unit, such as “9 ft”.")
    sign = -1 if clean[0] == "-" else 1
    clean = clean[1:].lstrip() if clean[0] in "+-" else clean
    if ("'" in clean or "f" in clean) and (match := _FEET_INCHES.fullmatch(clean)):
        _refuse_run_together(match[2], text, f"{match[1]} ft ")
        feet = _number(match[1], text)
        inches = _number(match[2], text)
        if inches >= 12:
            raise InputError(f"{quoted(text)} has 12 or more inches after its feet.")
        return sign * (12 * feet + inches), "in"
    if match := _PLAIN.fullmatch(clean):
        number = sign * _number(match[1], text)
        try:
            label = _label(match[2])
        except InputError:
            label = read_unit(match[2], text)  # This fails too, and its message quotes the whole entry.
        if label == "in" and "/" in match[1]:
            _refuse_run_together(match[1], text)
        return number, label
    raise InputError(f"{quoted(text)} does not start with a number, such as “9 ft”.")


def _refuse_run_together(digits: str, text: str, feet: str = "") -> None:
    """Refuse 61/4", which is what 6¼" becomes when it is copied from a drawing. `feet` stands before the inches."""
    top, _, bottom = digits.replace(" /", "/").replace("/ ", "/").partition("/")
    if top.isdigit() and bottom in ("2", "4", "8", "16") and int(top) > int(bottom):
        for whole, rest in ((top[:-2], top[-2:]), (top[:-1], top[-1:])):
            if whole and int(rest) % 2 and int(rest) < int(bottom) and rest[0] != "0":
                meant = f"{feet}{whole} {rest}/{bottom} in"
                raise InputError(f"{quoted(text)} may have lost a space. Did you mean “{meant}”?")


def normalized(text: str) -> str:
    """Put text in lower case, with plain quotes, dashes, fractions and spaces."""
    if text.isascii():
        return " ".join(text.lower().replace("`", "'").replace("''", '"').split())
    # NFKC alone would turn 6¼ into 61/4 and 10² into 102.
    text = re.sub(r"([¼-¾⅐-⅞])", r" \1", text.translate(_PUNCTUATION))
    text = re.sub(r"([⁻⁰¹²³⁴-⁹]+)", r"^\1", text)
    text = unicodedata.normalize("NFKC", text).translate(_PUNCTUATION)
    return " ".join(text.lower().replace("''", '"').split())


def _number(digits: str, text: str) -> float:
    """Read a fraction, or a decimal with either kind of separator. `text` is the whole entry, for the message."""
    if digits.replace(".", "", 1).isdigit():  # as a slider sends it
        return float(digits)
    if "/" in digits:
        *whole, top, bottom = map(int, re.findall(r"\d+", digits))
        if bottom == 0 or (whole and top >= bottom):
            raise InputError(f"{quoted(text)} has a fraction that cannot be read.")
        return sum(whole) + top / bottom
    digits = digits.replace(" ", "")
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):
        digits = digits.replace(",", "")
    elif re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+,\d+", digits):
        digits = digits.replace(".", "")
    try:
        value = float(digits.replace(",", "."))
    except ValueError:
        raise InputError(f"{quoted(text)} has a number that cannot be read.") from None
    if not math.isfinite(value) or value > 1e100:
        raise InputError(f"{quoted(text)} is too large.")
    return value


@lru_cache(maxsize=256)
def _label(unit: str) -> str:
    return read_unit(unit)


def read_unit(unit: str, text: str | None = None) -> str:
    """Read a typed unit, and return its label. `text` is the whole entry, for the message."""
    whole = unit if text is None else text
    unit = normalized(unit).replace("**", "^").replace("per ", "/").replace("^-", "^~")  # A dash would join two units.
    unit = re.sub(r"\b(?:sq|square)\.? ([a-z]+)", r"\1^2", unit)
    unit = re.sub(r"\b(?:cu|cubic)\.? ([a-z]+)", r"\1^3", unit)
    if not unit:
        return ""
    parts = []
    for index, part in enumerate(unit.split("/")):
        terms = re.split(r"\.?[ *-]+|\.(?=[a-z])", part.strip())
        if index == 0 and terms in ([""], ["1"]) and "/" in unit:
            parts.append("1")
        else:
            product = "-".join(_term(term, whole) for term in terms)
            parts.append(product.replace("-", "/") if index else product)
    label = "/".join(parts)
    if len(re.split("[-/]", label)) > 1 and "%" in label:
        raise InputError(f"{quoted(whole)} is not one number and one unit, such as “9 ft”.")
    return label


def _term(term: str, text: str) -> str:
    """Read one unit with its power, such as `in2`. `text` is the whole entry, for the message."""
    match = _TERM.fullmatch(term)
    if not match:
        raise InputError(f"{quoted(text)} is not one number and one unit, such as “9 ft”.")
    label = _UNITS.get(match[1])
    power = match[2] or (match[3] or "").replace("~", "-")
    if label is None or (power and not label.isalpha()):
        near = closest(match[1], _SPELLINGS, cutoff=0.7)
        hint = f" Did you mean “{near}”?" if near else ""
        raise InputError(f"{quoted(text)} has an unknown unit, {quoted(term)}.{hint}")
    return f"{label}^{power}" if power else label
