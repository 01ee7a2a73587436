"""The trade words that an author gives to the inputs of their own type."""

import re
from collections.abc import Iterable

from ..core.calculation import CALCULATIONS, Calculation, find_calculation
from ..errors import InputError, quoted
from ..hints import OWN_WORDS
from .headings import MARKS, OWN_HEADINGS, Match, is_unit, mark_word, own_key, standard_reading, word_set


def trade_words(calculation: Calculation | str, /, **words: str | Iterable[str]) -> None:
    """Say what your office calls the inputs of your own calculation type.

        trade_words(header, header_span=["Hdr span", "Opening width"], wall_load="Wall")

    `calculation` is your type, or its name. Each keyword is one of its inputs, with one word or a list of them.

    A CSV or Excel schedule may then head that input's column with any of the words, whatever its case and
    punctuation, and with a unit after it, as in "Hdr span (ft)". In Python and in a project file, the word draws
    the hint "Did you mean “header_span”?". Give only words that can mean nothing else on a row of your type.

    The words apply to no other type. A later call replaces the words of the inputs that it names.
    """
    if not isinstance(calculation, Calculation):
        calculation = find_calculation(calculation)
    if calculation.built_in:
        raise InputError(f"{quoted(calculation.name)} is a built-in type. Trade words are for a type of your own.")
    listed = {calculation.input(name).name: _as_list(given, name) for name, given in words.items()}
    headings = {heading: name for heading, name in OWN_HEADINGS.get(calculation, {}).items() if name not in listed}
    for name, its_words in listed.items():
        for word in its_words:
            _check_word(word, name, calculation)
            owner = headings.setdefault(word_set(word), name)
            if owner != name:
                raise InputError(f"{quoted(word)} is already a word for {owner}.", name)

    OWN_HEADINGS[calculation] = headings
    built_in_inputs = {each for known in CALCULATIONS.values() if known.built_in for each in known.inputs.values()}
    for name, its_words in listed.items():
        if calculation.inputs[name] not in built_in_inputs:  # one that was borrowed keeps the hints that it has
            OWN_WORDS[calculation.inputs[name]] = its_words


def _as_list(given: object, name: str) -> list[str]:
    """List the words that were given for the input `name`, or refuse what is no word."""
    words = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    for word in words:
        if not isinstance(word, str) or not word_set(word):
            raise InputError(f'{quoted(word)} is not a word. Give text, as in "Hdr span", or a list of texts.', name)
    return [str(word) for word in words]


def _check_word(word: str, name: str, calculation: Calculation) -> None:
    """Refuse a word for the input `name` that a schedule would read as something else."""
    if own_key(word) or mark_word(word) in MARKS:
        raise InputError(f"a schedule keeps the heading {quoted(word)} for itself. Choose another word.", name)
    if any(map(is_unit, re.findall(r"[(\[](.*?)[)\]]", word))):
        raise InputError(f"leave the unit out of {quoted(word)}. A schedule may put any unit after the word.", name)
    reading = standard_reading(word, calculation)
    if reading and reading.key != name and reading.match < Match.TRADE:
        raise InputError(f"{quoted(word)} is already the name or the label of {reading.key}.", name)
