"""What a schedule's column heading means on a row of a given type."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple
from weakref import WeakKeyDictionary

from ..core.calculation import CALCULATIONS, Calculation
from ..core.inputs import Number
from ..errors import InputError, closest, simplified
from ..quantities.typed import normalized, read_unit
from ..vocabulary import VOCABULARY

OWN_KEYS = ("name", "type", "units", "format")
# Where no column is headed "name", the first of these names the rows.
MARKS = (
    *("mark", "beammark", "membermark", "piecemark", "markno", "id", "beamid", "memberid", "beamno", "memberno"),
    *("tag", "label", "member", "beam"),
)
_LONGEST = 100
_BRACKETED = re.compile(r"(.*)[(\[（](.*)[)\]）]")
_NO_UNIT = ("-", "–", "no.", "no", "ea", "ea.", "each", "qty", "#", "total")

WordSet = tuple[str, ...]
# For each outside type, the input under each heading that its author declared. Only that type's rows look here.
OWN_HEADINGS: WeakKeyDictionary[Calculation, Mapping[WordSet, str]] = WeakKeyDictionary()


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


class _Split(NamedTuple):
    """A heading, parted into its words and what may be its unit."""

    words: str
    unit: str
    bracketed: bool = False


def is_unit(text: str) -> bool:
    """Say whether a text is a unit and nothing else."""
    try:
        return bool(read_unit(text))
    except InputError:
        return False


@lru_cache(maxsize=2048)
def _splits(heading: str) -> list[_Split]:
    """List the ways to part a heading into words and a unit, as in `Span (ft)`, `span, ft` or `span_ft`."""
    text = " ".join(heading[:_LONGEST].split()).strip("“”‘’").rstrip(":*")
    if match := _BRACKETED.fullmatch(text):
        unit = match[2].strip()
        if unit.lower() in _NO_UNIT:
            unit = ""
        return [_Split(match[1].strip(), unit, bracketed=True), _Split(text, "")]
    gaps = reversed(list(re.finditer(r"[,_ ]+", text)))
    parted = [_Split(text[: gap.start()], text[gap.end() :]) for gap in gaps]
    return [_Split(text, ""), *(split for split in parted if is_unit(split.unit))]


def words_and_unit(heading: str) -> tuple[str, str]:
    """Part a heading into its words and its unit. The unit is blank if it has none."""
    splits = _splits(heading)
    for split in splits:
        if is_unit(split.unit):
            return split.words, split.unit
    return splits[0].words, ""


def own_key(heading: str) -> str | None:
    """Find which of `OWN_KEYS` a heading is, if any."""
    word = simplified(_splits(heading)[0].words)
    return word if word in OWN_KEYS else None


def mark_word(heading: str) -> str:
    """Spell a heading as `MARKS` does."""
    return simplified(heading).rstrip(".")


def word_set(text: str) -> WordSet:
    """Reduce a heading to its words, whatever their order, case and punctuation."""
    plain = normalized(text).replace("'", "").replace("#", " number ")
    return tuple(sorted(word for word in re.findall(r"[^\W_]+", plain) if word not in ("the", "of")))


def _trade_headings(calculation: Calculation) -> Iterator[tuple[str, str]]:
    """Yield each heading that an office might use on rows of this type, with the input that it gives."""
    inputs = calculation.inputs
    for text, name, beside in VOCABULARY.headings:
        if name in inputs and (not beside or beside in inputs):
            yield text, name
    designed = VOCABULARY.member_of(calculation)
    for member in VOCABULARY.members:
        prefix = f"{member.name}_"
        for name in [name for name in inputs if name.startswith(prefix)]:
            ending = name.removeprefix(prefix)
            for text in (ending, *member.headings.get(ending, ())):
                yield f"{member.name} {text}", name
                if member is designed:  # a row's own member goes without saying
                    yield text, name


@lru_cache(maxsize=256)
def _known_headings(calculation: Calculation) -> dict[str | WordSet, tuple[str, Match]]:
    """Find the input for each heading that a type knows. A label that several inputs share needs the symbol too."""
    inputs = calculation.inputs
    labelled = defaultdict(set)
    for name, declared in inputs.items():
        symbol = declared.symbol if isinstance(declared, Number) else name
        for label in (declared.meaning, f"{declared.meaning} {symbol}", f"{declared.meaning} {name}"):
            labelled[word_set(label)].add(name)
    # Each line overrides those above it.
    known: dict[str | WordSet, tuple[str, Match]] = {}
    known |= {word_set(text): (name, Match.TRADE) for text, name in _trade_headings(calculation)}
    known |= {word_set(name): (name, Match.TRADE) for name in inputs}
    known |= {words: (names.pop(), Match.LABEL) for words, names in labelled.items() if len(names) == 1}
    known |= {simplified(name): (name, Match.NAME) for name in inputs}
    return known


def _unit_fits(split: _Split, key: str, match: Match, calculation: Calculation) -> bool:
    """Say whether what follows a heading's words, if anything does, can be the unit of the input `key`."""
    if not split.unit or (split.bracketed and match == Match.NAME):
        return True
    return isinstance(calculation.inputs[key], Number) and is_unit(split.unit)


@lru_cache(maxsize=8192)
def standard_reading(heading: str, calculation: Calculation) -> Reading | None:
    """Find the input of a type that a heading names: by its name, by its label, or in the built-in trade words."""
    known = _known_headings(calculation)
    splits = _splits(heading)
    by_name = [(known.get(simplified(split.words)), split) for split in splits]
    by_words = [(known.get(word_set(split.words)), split) for split in splits]
    for found, split in by_name + by_words:
        if found:
            key, match = found
            if _unit_fits(split, key, match, calculation):
                return Reading(key, split.unit, match)
    return None


def own_reading(heading: str, calculation: Calculation) -> Reading | None:
    """Find the input of an outside type that a heading names in the words of the type's author."""
    headings = OWN_HEADINGS.get(calculation)
    if not headings:
        return None
    for split in _splits(heading):
        key = headings.get(word_set(split.words))
        if key and _unit_fits(split, key, Match.TRADE, calculation):
            return Reading(key, split.unit, Match.TRADE)
    return None


def reading_of(heading: str, calculation: Calculation) -> Reading | None:
    """Find the input of a type that a heading names. An author's own word goes before a built-in trade word."""
    standard = standard_reading(heading, calculation)
    if standard and standard.match < Match.TRADE:
        return standard
    return own_reading(heading, calculation) or standard


def reading_in_any_type(heading: str) -> Reading | None:
    """Find the best reading of a heading among all the types.

    This decides how the rows of every type treat a column that is not theirs, so an author's own words do not count.
    """
    return _best_reading(heading, tuple(CALCULATIONS.values()))


@lru_cache(maxsize=2048)
def _best_reading(heading: str, types: tuple[Calculation, ...]) -> Reading | None:
    readings = filter(None, (standard_reading(heading, calculation) for calculation in types))
    return min(readings, key=lambda reading: reading.match, default=None)


def is_quantity(key: str) -> bool:
    """Say whether any type has a number of this name."""
    return any(isinstance(calculation.inputs.get(key), Number) for calculation in CALCULATIONS.values())


def misspelt(heading: str) -> str | None:
    """Find the key that a heading was surely meant to be, if there is one."""
    word = simplified(words_and_unit(heading)[0])
    if word in ("lineload", "pointload"):  # each is near an input's name, yet may be another load
        return None
    names = (*OWN_KEYS, *(name for calculation in CALCULATIONS.values() for name in calculation.inputs))
    keys = {simplified(name): name for name in names if simplified(name)[:1] == word[:1]}
    same_letters = next((key for key in keys if sorted(key) == sorted(word)), None)
    return keys.get(same_letters or closest(word, keys, cutoff=0.8) or "")
