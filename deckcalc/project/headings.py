"""What a schedule's column heading means on a row of a given type."""

import re
from collections import defaultdict
from collections.abc import Iterator
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from ..core.calculation import CALCULATIONS, Calculation
from ..core.inputs import Number
from ..errors import InputError, closest, simplified
from ..quantities.typed import normalized, read_unit

OWN_KEYS = ("name", "type", "units", "format")
# Where no column is headed "name", the first of these names the rows.
MARKS = (
    *("mark", "beammark", "membermark", "piecemark", "markno", "id", "beamid", "memberid", "beamno", "memberno"),
    *("tag", "label", "member", "beam"),
)
_LONGEST = 100
_BRACKETED = re.compile(r"(.*)[(\[（](.*)[)\]）]")
_NO_UNIT = ("-", "–", "no.", "no", "ea", "ea.", "each", "qty", "#", "total")

# What offices call an input. Only wording with one meaning is here: "Depth" and "Topping" have several.
_TRADE_HEADINGS = {
    "live_load": "LL, live, floor live load, imposed load",
    "dead_load": "DL, SDL, SIDL, dead, superimposed dead, superimposed DL, super dead",
    "partition_load": "partitions",
    "cantilever": "overhang, cantilever length, overhang length",
    "deck": "deck type, deck profile, steel deck, metal deck",
    "slab_depth": "total depth, total thickness, total slab thickness, overall slab depth",
    "concrete_strength": "f'c, fc, fck, concrete f'c, conc strength, concrete grade",
    "concrete_density": "wc, concrete unit weight, conc density",
    "span": "beam spacing, joist spacing, deck span",
    "span_count": "spans, number of spans, no of spans, span condition",
    "shrinkage_reinforcement": "mesh, WWF, WWR",
    "stud_diameter": "stud dia, stud size",
    "framing_yield_strength": "Fy, grade, steel grade, material, structural material, steel",
    "framing_shored": "shored",
}
# The same for a beam or a girder. Each is the end of an input's name, such as beam_shape.
_MEMBER_HEADINGS = {
    "shape": "size, section, section size, member, member size, designation, profile, type, family and type",
    "span": "length, span length",
    "stud_count": "studs, shear studs, total studs, number of studs, no of studs, stud qty, stud quantity",
    "camber": "camber size, precamber",
}
_MEMBERS = ("beam", "girder")


class Match(IntEnum):
    """How a heading names its input. Where two columns name the same input, the lower one has it."""

    MAPPED = 0
    NAME = 1
    LABEL = 2
    TRADE = 3


class Reading(NamedTuple):
    """The input that a column gives, and the unit in its heading."""

    key: str
    unit: str
    match: Match


def is_unit(text: str) -> bool:
    """Whether text is a unit and nothing else."""
    try:
        return bool(read_unit(text))
    except InputError:
        return False


class _Split(NamedTuple):
    words: str
    unit: str
    bracketed: bool = False


@lru_cache(maxsize=2048)
def _splits(heading: str) -> list[_Split]:
    """The ways to part a heading into words and a unit, as in `Span (ft)`, `span [ft]`, `span, ft` or `span_ft`."""
    text = " ".join(heading[:_LONGEST].split()).strip("“”‘’").rstrip(":*")
    if match := _BRACKETED.fullmatch(text):
        unit = match[2].strip()
        return [_Split(match[1].strip(), "" if unit.lower() in _NO_UNIT else unit, True), _Split(text, "")]
    gaps = reversed(list(re.finditer(r"[,_ ]+", text)))
    parted = [_Split(text[: gap.start()], text[gap.end() :]) for gap in gaps]
    return [_Split(text, ""), *(split for split in parted if is_unit(split.unit))]


def words_and_unit(heading: str) -> tuple[str, str]:
    """A heading's words, and its unit if it has one."""
    splits = _splits(heading)
    return next(((words, unit) for words, unit, _ in splits if is_unit(unit)), (splits[0].words, ""))


def own_key(heading: str) -> str | None:
    """Which of `OWN_KEYS` a heading is, if any."""
    word = simplified(_splits(heading)[0].words)
    return word if word in OWN_KEYS else None


def mark_word(heading: str) -> str:
    """A heading as `MARKS` spells it."""
    return simplified(heading).rstrip(".")


def member_of(calculation: Calculation) -> str:
    """The one member that a type designs, "beam" or "girder". It is empty for any other type."""
    designed = [member for member in _MEMBERS if f"{member}_stud_count" in calculation.inputs]
    return designed[0] if len(designed) == 1 else ""


def _wording(text: str) -> tuple[str, ...]:
    """The words of a heading, whatever their order, case and punctuation."""
    plain = normalized(text).replace("'", "").replace("#", " number ")
    return tuple(sorted(word for word in re.findall(r"[^\W_]+", plain) if word not in ("the", "of")))


def _trade_headings(calculation: Calculation) -> Iterator[tuple[str, str]]:
    """Each heading that an office might use, with the input that it gives."""
    inputs, own = calculation.inputs, member_of(calculation)
    for name, headings in _TRADE_HEADINGS.items():
        if name != "span" or "deck" in inputs:
            yield from ((heading, name) for heading in headings.split(", "))
    if "beam_shape" in inputs:
        yield "spacing", "span"
    for member in _MEMBERS:
        for name in (name for name in inputs if name.startswith(f"{member}_")):
            ending = name.removeprefix(f"{member}_")
            for heading in [ending, *filter(None, _MEMBER_HEADINGS.get(ending, "").split(", "))]:
                yield f"{member} {heading}", name
                if member == own:
                    yield heading, name


@lru_cache(maxsize=256)
def _vocabulary(calculation: Calculation) -> dict[object, tuple[str, Match]]:
    """The input for each heading that a type knows. A label that several inputs share needs the symbol too."""
    inputs, labelled = calculation.inputs, defaultdict(set)
    for name, declared in inputs.items():
        symbol = declared.symbol if isinstance(declared, Number) else name
        for label in (declared.meaning, f"{declared.meaning} {symbol}", f"{declared.meaning} {name}"):
            labelled[_wording(label)].add(name)
    known: dict[object, tuple[str, Match]] = {}
    known |= {_wording(text): (name, Match.TRADE) for text, name in _trade_headings(calculation) if name in inputs}
    known |= {_wording(name): (name, Match.TRADE) for name in inputs}
    known |= {words: (names.pop(), Match.LABEL) for words, names in labelled.items() if len(names) == 1}
    return known | {simplified(name): (name, Match.NAME) for name in inputs}


@lru_cache(maxsize=8192)
def reading_of(heading: str, calculation: Calculation) -> Reading | None:
    """The input of this type that a heading names: by its name, by its label, or in the words of the trade."""
    known, splits = _vocabulary(calculation), _splits(heading)
    by_name = [(known.get(simplified(split.words)), split) for split in splits]
    by_words = [(known.get(_wording(split.words)), split) for split in splits]
    for found, (_, unit, bracketed) in by_name + by_words:
        if found is None:
            continue
        key, match = found
        if not unit or (bracketed and match == Match.NAME):
            return Reading(key, unit, match)
        if isinstance(calculation.inputs[key], Number) and is_unit(unit):
            return Reading(key, unit, match)
    return None


def reading_in_any_type(heading: str) -> Reading | None:
    """The best reading of a heading among all the types that are registered now."""
    return _best_reading(heading, tuple(CALCULATIONS.values()))


@lru_cache(maxsize=2048)
def _best_reading(heading: str, types: tuple[Calculation, ...]) -> Reading | None:
    readings = filter(None, (reading_of(heading, calculation) for calculation in types))
    return min(readings, key=lambda reading: reading.match, default=None)


def is_quantity(key: str) -> bool:
    """Whether any type has a number of this name."""
    return any(isinstance(calculation.inputs.get(key), Number) for calculation in CALCULATIONS.values())


def misspelt(heading: str) -> str | None:
    """The key that a heading was surely meant to be."""
    word = simplified(words_and_unit(heading)[0])
    if word in ("lineload", "pointload"):  # each is near an input's name, yet may be another load
        return None
    names = (*OWN_KEYS, *(name for calculation in CALCULATIONS.values() for name in calculation.inputs))
    keys = {simplified(name): name for name in names if simplified(name)[:1] == word[:1]}
    swapped = next((key for key in keys if sorted(key) == sorted(word)), None)
    return keys.get(swapped or closest(word, keys, cutoff=0.8) or "")
