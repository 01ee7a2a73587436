"""Which input an unknown name was meant to be: by its spelling, its symbol, a trade word or its meaning.

The trade words themselves are declared with their subjects. See `vocabulary`.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import NamedTuple, Protocol, TypeVar
from weakref import WeakKeyDictionary

from .errors import closest, simplified

_MOST_LISTED = 12
_LONGEST_NAME = 80


class Named(Protocol):
    """What a hint needs to know of an input."""

    @property
    def name(self) -> str: ...

    @property
    def meaning(self) -> str: ...

    @property
    def default(self) -> object: ...


class Advice(NamedTuple):
    """What to say of a load whose nearest name would be the wrong one, in a type that has the input `beside`."""

    text: str
    beside: str


AnInput = TypeVar("AnInput", bound=Named)

# The words for the input of each name, in any type. Each is in lower case, with no spaces.
TRADE_WORDS: dict[str, list[str]] = {}
# The words that an author gave to an input of their own. They go by the input itself, and so reach no namesake.
OWN_WORDS: WeakKeyDictionary[Named, Sequence[str]] = WeakKeyDictionary()
# The advice for a load, by its word without "load", such as "snow".
LOAD_ADVICE: dict[str, Advice] = {}


def _letters(name: str) -> str:
    """Strip a name or a symbol of its primes, braces, spaces and underscores."""
    return re.sub(r"[\W_]|prime", "", name)


def _key_words(text: str) -> set[str]:
    """Pick out the words that carry a text's meaning, each in the singular."""
    return {word.removesuffix("s") for word in re.findall(r"[a-z]{3,}", text.lower())} - {"the", "for"}


def _by_name_or_symbol(written: str, inputs: Mapping[str, AnInput]) -> Iterator[AnInput]:
    """Yield the inputs whose name or symbol is just what was written."""
    yield from (each for each in inputs.values() if simplified(each.name) == simplified(written))
    yield from (each for symbol, each in _symbols(inputs) if symbol == _letters(written))


def _symbols(inputs: Mapping[str, AnInput]) -> list[tuple[str, AnInput]]:
    return [(_letters(each.symbol), each) for each in inputs.values() if hasattr(each, "symbol")]


def _by_own_word(written: str, inputs: Mapping[str, AnInput], cutoff: float) -> Iterator[AnInput]:
    """Yield the input whose author gave it a word this close to what was written. A `cutoff` of 1 is the same word."""
    owners = {_letters(word): each for each in inputs.values() for word in OWN_WORDS.get(each, ())}
    if word := closest(_letters(written), owners, cutoff):
        yield owners[word]


def _by_spelling(written: str, inputs: Mapping[str, AnInput], cutoff: float) -> Iterator[AnInput]:
    if name := closest(written.replace(" ", "_"), inputs, cutoff):
        yield inputs[name]


def _by_likeness(written: str, inputs: Mapping[str, AnInput]) -> Iterator[AnInput]:
    """Yield the inputs that a trade word, a slip of spelling or a meaning points to, with the likeliest first."""
    letters = _letters(written).lower()
    words = _key_words(written)
    trade = [(inputs[name], its_words) for name, its_words in TRADE_WORDS.items() if name in inputs]
    yield from (each for each, its_words in trade if letters in its_words)
    yield from _by_spelling(written, inputs, cutoff=0.8)
    yield from (each for symbol, each in _symbols(inputs) if symbol.lower() == letters)
    if words:
        described = [each for each in inputs.values() if words <= _key_words(f"{each.name} {each.meaning}")]
        yield from sorted(
            described, key=lambda each: (each.default is None, not words <= _key_words(each.name), len(each.name))
        )
        yield from (each for each, its_words in trade if words <= _key_words(" ".join(its_words)))
    if len(words) > 1:
        yield from (each for each in inputs.values() if _key_words(each.name) and _key_words(each.name) < words)
    yield from _by_spelling(written, inputs, cutoff=0.75)


def meant(written: str, inputs: Iterable[AnInput], *, of_one_type: bool = True) -> AnInput | None:
    """Find the input that was most likely meant, if any was.

    Unless the inputs are all `of_one_type`, an author's own words come last, so that they hide no built-in hint.
    """
    by_name = {declared.name: declared for declared in inputs}
    written = written[:_LONGEST_NAME].strip()
    guesses = chain(
        _by_name_or_symbol(written, by_name),
        _by_own_word(written, by_name, cutoff=1) if of_one_type else (),
        _by_likeness(written, by_name),
        _by_own_word(written, by_name, cutoff=0.8),
    )
    return next(guesses, None)


def input_hint(written: str, inputs: Iterable[Named], others: Iterable[str] = (), *, of_one_type: bool = True) -> str:
    """Write the sentence that answers an unknown name. `others` are the known keys that are no inputs."""
    inputs = list(inputs)
    others = list(others)
    names = [each.name for each in inputs]
    if other := closest(written, others, cutoff=0.75):
        return f"Did you mean “{other}”?"
    advice = LOAD_ADVICE.get(_letters(written).lower().removesuffix("load"))
    is_own_word = of_one_type and any(_by_own_word(written, dict(zip(names, inputs, strict=True)), cutoff=1))
    if advice and advice.beside in names and not is_own_word:
        return advice.text
    if match := meant(written, inputs, of_one_type=of_one_type):
        return f"Did you mean “{match.name}”? That is: {match.meaning}."
    if len(inputs) <= _MOST_LISTED:
        return f"Choose from: {', '.join([*others, *names])}."
    return "`deckcalc list TYPE` shows a type's inputs."
