"""A schedule's columns that name no input: whether they could bear on a design, and how the user places them."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from functools import lru_cache

from ..catalog import notation
from ..catalog.decks import all_decks
from ..core.calculation import CALCULATIONS, Calculation
from ..core.inputs import Input, Number
from ..errors import InputError, quoted, simplified
from ..hints import input_hint, meant
from ..quantities import typed
from ..quantities.units import dimension
from ..vocabulary import VOCABULARY, FalseFriend
from .foreign import IGNORE, UNSAFE_IN_A_SHELL, absence_under, stray_place
from .headings import own_key, reading_in_any_type, reading_of, words_and_unit
from .prose import holds_a_load, shapes_in

_SUGGESTED = 3
_LOAD_WORDS = re.compile(r"\b(?:loads?|live|dead|imposed|snow|ll|dl|sdl|sidl)\b")
_RESULTS = re.compile(r"\b(?:allowable|capacity|dcr|utili[sz]ation|unity|load case|load combination)\b|^ratio$")
_DEMANDS = re.compile(r"defl|\breq|\bmin")
_NO_BEARING = re.compile(r"\b(?:elevation|elev|tos|top of steel|cost|price|date|budget)\b")
_PLAN_AREA = re.compile(r"(?:(?:floor|room|bay|slab|gross|net|plan|total) )?area")
_BOOKKEEPING = re.compile(
    r"\b(?:grids?|gridline|level|store?y|mark|id|guid|tag|item|rev|revision|sheet|drawing|dwg|detail|phase|zone"
    r"|sequence|notes?|remarks?|comments?|description|ref|reference|job|project|location|status"
    r"|rooms?|rm|suite|pages?|pg|building|bldg|wing|block|tower|sector|lot|batch|bundle|package|release|issue|version"
    r"|ver|rfi|asi|bulletin|addendum|submittal|contract|order|po|wbs|serial|seq|workset|option|priority|code|key|keynote"
    r"|year|month|week|day|hours|checked|checker|designer|engineer|author|approved|drawn|label|uid|uuid|node)\b"
    r"|^(?:no|nr|number|num|index|floor|flr|lvl|bay|line|row|from|to|by|start|end|pour|stage|group|set|unit|apartment"
    r"|piece|member|beam|girder|element|calc|calculation|case|model|plan|view|file|part|assembly|entry|record)"
    r"(?: (?:no|nr|number|num))?$"
    r"|^(?:(?:total|piece|member|beam) )?(?:qty|quantity|count|pcs|pieces|ea|each)(?: required| reqd)?$"
    r"|^(?:no|number) (?:off|required|reqd|of (?:pieces|members))$"
)
_FREE_TEXT = re.compile(r"\b(?:notes?|remarks?|comments?|description)\b")
# A deck, or a material's strength or weight, among other words, as in "LW 3000 psi".
_MATERIAL = re.compile(r"\d ?(?:psi|ksi|mpa|pcf)\b|\b\d(?:\.\d)?vl[ir]{0,2}[ -]?\d\d")
_IDENTIFIER = re.compile(r"\d+(?:st|nd|rd|th)(?: floor| level)?|\d+[a-fh-jln-z]|\d{4}-\d\d-\d\d")
_PRODUCT = re.compile(
    r"(?:.*: ?)?(?:\d*(?:w|wt|hss|hp|mc|c|l|s|m|ub|uc)[ -]?\d+(?:\.\d+)? ?[x*] ?\d.*"
    r"|(?:ipe|he[abm]) ?\d+|\d+(?:k|lh)\d+)"
    r"|(?:astm )?a ?(?:36|572|992|913)\b.*|gr(?:ade|\.)? ?\d\d|l ?/ ?\d{3}|#\d+ ?@.*|\d+ ?ga(?:u?ge)?\.?|\[\d+\]"
)
_CONDITIONS = re.compile(r"\b(?:edge|spandrel|cantilever(?:ed)?|openings?|non ?composite|unbraced)\b")


@lru_cache(maxsize=1024)
def _plain_words(heading: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", words_and_unit(heading)[0].lower().replace(".", "")))


def is_product(text: str) -> bool:
    """Say whether a cell names a steel shape, a deck, reinforcement or a grade."""
    text = text[: typed.LONGEST]
    if not re.search(r"\d", text):
        return False
    if len(text) < len("3VLI20") and not re.search("(?i)v|w", text):  # a mark or a grid line, of which there are many
        return bool(_PRODUCT.fullmatch(typed.normalized(text)))
    try:
        named = text in all_decks() or notation.deck_name(text) != text or "xW" in notation.steel_name(text)
    except InputError:  # a deck in a gage that is not listed
        return True
    return named or bool(_PRODUCT.fullmatch(typed.normalized(text)))


def is_nothing(text: str) -> bool:
    """Say whether a cell says that there is none: it is zero, a dash, or a word such as "none"."""
    words = typed.normalized(text[: typed.LONGEST])
    with suppress(InputError):
        return typed.read(words)[0] == 0
    return words in ("", "-", "--", "---", "none", "no", "n/a", "na", "n.a.", "nil", "false")


def is_bare(text: str) -> bool:
    """Say whether a cell is a number with no unit."""
    return bool(re.fullmatch(r"[\d./ -]+", text))


def promises_quantities(heading: str) -> bool:
    """Say whether a heading has a unit or speaks of a load."""
    return bool(words_and_unit(heading)[1] or _LOAD_WORDS.search(_plain_words(heading)))


def could_bear(heading: str, cell: str, own_shapes: Collection[str] = ()) -> bool:
    """Say whether an unread cell could change its row's verdict, since it holds a quantity or a product.

    Results, elevations and costs cannot. Nor can the plain numbers of grids, levels, revisions and the like,
    or a remark that only repeats one of the `own_shapes` that its row gives.
    """
    words = _plain_words(heading)
    text = typed.normalized(cell[: typed.LONGEST])
    if words == "composite":
        return text in ("no", "n", "false")
    if is_nothing(text) or (_RESULTS.search(words) and not _DEMANDS.search(words)):
        return False
    if _NO_BEARING.search(words) and not _LOAD_WORDS.search(words):
        return False
    if _PLAN_AREA.fullmatch(words) and not re.search(r"\b(?:in|mm|cm)", f"{heading.lower()} {text}"):
        return holds_a_load(cell)
    if promises_quantities(heading) or is_product(cell) or shapes_in(cell).difference(own_shapes):
        return True
    if _MATERIAL.search(text) and not _FREE_TEXT.search(words):
        return True
    if _BOOKKEEPING.search(words):  # a room or a grid may be 3K, which is no load
        is_a_name = re.fullmatch(r"\d+k", text) and not _FREE_TEXT.search(words)
        return holds_a_load(cell) and not is_a_name
    if _CONDITIONS.search(words) and text in ("yes", "y", "x", "true"):
        return True
    starts_with_a_number = bool(re.match(r"[-+~(<]? ?[.,]?\d", text))
    return holds_a_load(cell) or (starts_with_a_number and not _IDENTIFIER.fullmatch(text))


def likely_inputs(heading: str, cell: str, calculation: Calculation) -> list[Input]:
    """List the inputs of a type that could take a cell, with the likeliest first."""
    if stray_place(heading) or absence_under(heading):
        return []
    words, _ = words_and_unit(heading)
    member = VOCABULARY.member_of(calculation)
    try:
        unit = typed.read(cell)[1]
    except InputError:
        unit = ""
    inputs = _candidates(heading, calculation.inputs.values())
    if unit:
        inputs = [each for each in inputs if isinstance(each, Number) and each.var.dim == dimension(unit)]
        inputs = [each for each in inputs if _takes(each, cell)]
    nearest = meant(words, inputs)
    said = set(_plain_words(heading).split())

    def unlikeliness(declared: Input) -> tuple[bool, int, bool, bool]:
        parts = declared.name.split("_")
        is_the_members = member is not None and parts[0] == member.name
        return declared is not nearest, -len(said.intersection(parts)), not declared.load, not is_the_members

    return sorted(inputs, key=unlikeliness)


def _false_friends(heading: str) -> list[FalseFriend]:
    return [friend for friend in VOCABULARY.false_friends if re.search(friend.pattern, _plain_words(heading))]


def _candidates(heading: str, inputs: Iterable[Input]) -> list[Input]:
    """List the inputs that may be offered for a heading, which leaves out any that it only sounds like."""
    mistaken = {friend.mistaken_for for friend in _false_friends(heading)}
    return [each for each in inputs if each.name not in mistaken]


def _takes(declared: Input, cell: str) -> bool:
    """Say whether an input can read a cell."""
    try:
        declared.read(cell)
    except InputError:
        return False
    return True


def suggestion(heading: str, cell: str, calculation: Calculation) -> str:
    """Write a sentence that names the inputs which a column might give: loads, or those like its heading."""
    words = set(_plain_words(heading).split())
    listing = f"`deckcalc list {calculation.name}` shows its inputs."
    for friend in _false_friends(heading):
        if friend.mistaken_for in calculation.inputs and friend.true_input not in calculation.inputs:
            return friend.advice
    with suppress(InputError):
        if unit := typed.read(cell)[1]:
            fitting = likely_inputs(heading, cell, calculation)
            nearest = meant(words_and_unit(heading)[0], fitting)
            alike = [each for each in fitting if each is nearest or words.intersection(each.name.split("_"))]
            loads = [each for each in fitting if each.load and dimension(unit) != dimension("ft")]
            names = [f"{each.name} ({each.meaning})" for each in (loads or alike)[:_SUGGESTED]]
            if names:
                return f"Inputs that take such a value: {', '.join(names)}."
            return listing
    if holds_a_load(cell):
        return "If that load is not in the row's inputs yet, give it in a column of its own."
    return nearest_input(heading, calculation.inputs.values()) or listing


def nearest_input(heading: str, inputs: Iterable[Input]) -> str:
    """Write a sentence that names the input most like a heading. It is blank if none is like it."""
    match = meant(words_and_unit(heading)[0], _candidates(heading, inputs))
    return f"The nearest input is “{match.name}”." if match else ""


class ColumnMap:
    """What the user says that some headings mean.

    `targets` gives for each heading an input, perhaps with a unit as in "beam_span (ft)", or the word "ignore".
    """

    def __init__(self, targets: object = None) -> None:
        if not isinstance(targets, Mapping | None):
            example = f'{{"Wall (plf)": "{VOCABULARY.examples.wall_load}"}}'
            raise InputError(f"give each heading with its input, as in {example}.", "columns")
        self.targets = {str(heading): _checked_target(heading, target) for heading, target in (targets or {}).items()}
        self._headings = {_spelling(heading): heading for heading in self.targets}
        self._found: set[str] = set()

    def target(self, *headings: str) -> str | None:
        """Find what a column gives, if the user has said so under any of these headings, with or without its unit."""
        for text in (*headings, *(words_and_unit(heading)[0] for heading in headings)):
            if (heading := self._headings.get(_spelling(text))) is not None:
                self._found.add(heading)
                return self.targets[heading]
        return None

    def unmatched(self, headings: Iterable[str]) -> list[str]:
        """Write a notice for each of these headings that no column has had."""
        lacking = (heading for heading in headings if heading not in self._found)
        return [
            f"No column has the heading {quoted(heading)}, so what was said of it is not used." for heading in lacking
        ]


def _spelling(heading: str) -> str:
    return simplified(UNSAFE_IN_A_SHELL.sub("", unicodedata.normalize("NFKC", heading)))


def _checked_target(heading: object, target: object) -> str:
    """Tidy what the user says that a heading means, or refuse it if it is no input."""
    if not isinstance(target, str):
        raise InputError(f"{quoted(heading)} needs an input's name or “{IGNORE}”, not {quoted(target)}.", "columns")
    if simplified(target) in (IGNORE, "#"):
        return IGNORE
    if own_key(target) is None and reading_in_any_type(target) is None:
        inputs = {name: each for kind in CALCULATIONS.values() for name, each in kind.inputs.items()}
        hint = input_hint(target, inputs.values(), [IGNORE], of_one_type=False)
        raise InputError(f"{quoted(heading)} cannot give {quoted(target)}, which is no input. {hint}", "columns")
    return target.strip()


def placed(cell: str, target: str, calculation: Calculation) -> dict[str, str] | None:
    """Find the inputs that an unread cell gives, once its column has a `target`. Give None if the type lacks it."""
    if target == IGNORE:
        return {}
    reading = reading_of(target, calculation)
    if reading is None:
        return None
    declared = calculation.inputs[reading.key]
    with suppress(InputError):  # the input will say what is wrong with it
        if isinstance(declared, Number) and not typed.read(cell)[1]:
            cell = f"{cell} {reading.unit}".strip()
    return dict(declared.parts(cell))
