"""Which input an unknown name was meant to be: by its spelling, its symbol, a trade word or its meaning."""

import re
from collections.abc import Iterable
from typing import Protocol, TypeVar

from .errors import closest, simplified

_FEW = 12


class Named(Protocol):
    """What a hint needs to know of an input."""

    @property
    def name(self) -> str: ...

    @property
    def meaning(self) -> str: ...

    @property
    def default(self) -> object: ...


T = TypeVar("T", bound=Named)
_TRADE_WORDS = {
    "slab_depth": "topping toppingdepth toppingthickness fill slab thickness slabthickness depth totaldepth",
    "deck": "gage gauge ga deckgage deckgauge profile decktype",
    "concrete_strength": "fc fck fpc fprimec concrete concreteclass concretegrade",
    "concrete_density": "wc unitweight concreteweight lightweight",
    "live_load": "ll live imposed imposedload",
    "dead_load": "dl sdl sidl dead superimposed finishes",
    "span": "length spanlength beamspacing joistspacing clearspan trib tribwidth tributarywidth",
    "span_count": "spans nspans numberofspans spancondition",
    "shores": "shoring shored props propped",
    "shrinkage_reinforcement": "mesh wwf wwr wwm",
    "cantilever": "overhang",
    "stud_layout": "studs",
    "top_reinforcement": "rebar bars",
    "live_deflection_limit": "deflection deflectionlimit",
}

# Loads whose nearest names belong to the pour, and so would be the wrong ones.
_ELSEWHERE = {
    "point": "A load on the finished slab has the type point-load. `deckcalc list TYPE` shows a type's inputs.",
    "snow": "Give snow as live_load.",
}


def _bare(name: str) -> str:
    """A symbol without its primes, braces and underscores."""
    return re.sub(r"[\W_]|prime", "", name)


def _words(text: str) -> set[str]:
    return {word.removesuffix("s") for word in re.findall(r"[a-z]{3,}", text.lower())} - {"the", "for"}


def meant(written: str, inputs: Iterable[T]) -> T | None:
    """The input that is most likely meant, if any is."""
    named, written = {declared.name: declared for declared in inputs}, written[:80].strip()
    symbols = [(_bare(each.symbol), each) for each in named.values() if hasattr(each, "symbol")]
    word, words = _bare(written), _words(written)
    by_meaning = [each for each in named.values() if words and words <= _words(f"{each.name} {each.meaning}")]
    found = [
        *(each for each in named.values() if simplified(each.name) == simplified(written)),
        *(each for symbol, each in symbols if symbol == word),
        *(named.get(name) for name, trade in _TRADE_WORDS.items() if word.lower() in trade.split()),
        named.get(closest(written.replace(" ", "_"), named, cutoff=0.8) or ""),
        *(each for symbol, each in symbols if symbol.lower() == word.lower()),
        *sorted(by_meaning, key=lambda each: (each.default is None, not words <= _words(each.name), len(each.name))),
        *(named.get(name) for name, trade in _TRADE_WORDS.items() if words and words <= _words(trade)),
        *(each for each in named.values() if len(words) > 1 and _words(each.name) and _words(each.name) < words),
        named.get(closest(written.replace(" ", "_"), named, cutoff=0.75) or ""),
    ]
    return next(filter(None, found), None)


def input_hint(written: str, inputs: Iterable[Named], others: Iterable[str] = ()) -> str:
    """A sentence for an unknown name. `others` are keys that are no inputs."""
    inputs, others = list(inputs), list(others)
    if other := closest(written, others, cutoff=0.75):
        return f"Did you mean “{other}”?"
    advice = _ELSEWHERE.get(_bare(written).lower().removesuffix("load"))
    if advice and any(each.name == "construction_load" for each in inputs):
        return advice
    if match := meant(written, inputs):
        return f"Did you mean “{match.name}”? That is: {match.meaning}."
    if len(inputs) <= _FEW:
        return f"Choose from: {', '.join([*others, *(each.name for each in inputs)])}."
    return "`deckcalc list TYPE` shows a type's inputs."
