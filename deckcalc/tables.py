"""Tables for a notebook: the deck catalogue, and several results side by side."""

from collections.abc import Mapping, Sequence

from .catalog.decks import PROPERTIES, Deck, catalogue
from .core.outcome import Outcome
from .core.verdicts import passes
from .errors import InputError, quoted, suggest
from .quantities.figures import figure
from .quantities.symbols import latex_symbol
from .quantities.units import factor, in_system, read_system, suffix
from .render import summary
from .render.markdown import escaped, table
from .render.shown import Shown
from .result import Result, outcome_of

_COLUMNS = (
    "thickness",
    "depth",
    "pitch",
    "weight",
    "inertia_positive",
    "modulus_positive",
    "modulus_negative",
    "allowable_shear",
    "area",
    "gross_inertia",
)


def decks(units: str = "US") -> Shown:
    """Tabulate the main properties of the catalogue's decks, and say where they come from. `units` is US or SI."""
    system = read_system(units)
    listed = catalogue().values()
    unit_of = {name: in_system(PROPERTIES[name].unit, system) for name in _COLUMNS}
    rows = [
        [deck.name, deck.maker, *(_property_cell(deck, name, unit) for name, unit in unit_of.items())]
        for deck in listed
    ]
    headings = [
        f"${latex_symbol(PROPERTIES[name].variable)}$<br>{suffix(unit).strip()}" for name, unit in unit_of.items()
    ]
    origins = dict.fromkeys(f"{deck.maker}: {deck.origin}." for deck in listed)
    notes = " ".join(["† Derived, not published.", *origins])
    plain = "\n".join(f"{deck.name}  {deck.maker}" for deck in listed)
    return Shown(f"{table(['Deck', 'Maker', *headings], rows)}\n\n{notes}", plain)


def _property_cell(deck: Deck, name: str, unit: str) -> str:
    """Print one property of a deck in `unit`, with a dagger if the maker does not publish it."""
    value = deck.get(name)
    if value is None:
        return ""
    scale = factor(PROPERTIES[name].unit) / factor(unit)
    text = figure(value * scale)
    return f"{text}†" if name in deck.derived else text


def side_by_side(results: Mapping[str, Result], *names: str, checks: str | Sequence[str] = "") -> Shown:
    """Tabulate several results, with a column for each under its key in `results`.

    The rows are the values that have these `names`, then the ratios of the checks, and then the verdict.
    `checks` keeps only the checks whose names start with that text, or with one of several.
    """
    outcomes = [outcome_of(result) for result in results.values()]
    rows = [_value_row(outcomes, name) for name in names]
    rows += _ratio_rows(outcomes, checks if isinstance(checks, str) else tuple(checks))
    rows.append(["Verdict, by all checks" if checks else "Verdict", *map(summary.overall, outcomes)])
    header = ["", *map(str, results)]
    text = table([escaped(heading) for heading in header], [[escaped(cell) for cell in row] for row in rows])
    return Shown(text, "\n".join(" | ".join(row) for row in [header, *rows]))


def _value_row(outcomes: Sequence[Outcome], name: str) -> list[str]:
    """Make the row of one value, in the unit of the first case that has it."""
    having = [outcome for outcome in outcomes if name in outcome.variables]
    if not having:
        known = dict.fromkeys(key for outcome in outcomes for key in outcome.variables)
        raise InputError(f"{quoted(name)} is not a result of any of them. {suggest(name, known)}")
    var = having[0].plan.variables[name]
    return [var.meaning, *(outcome.printed(name, var.unit) if outcome in having else "–" for outcome in outcomes)]


def _ratio_rows(outcomes: Sequence[Outcome], prefixes: str | tuple[str, ...]) -> list[list[str]]:
    """Make a row for each check whose name starts with one of the `prefixes`."""
    columns = [summary.ratios_by_name(outcome) for outcome in outcomes]
    names = dict.fromkeys(name for ratios in columns for name in ratios if name.startswith(prefixes))
    return [[name, *(_ratio_cell(ratios[name]) if name in ratios else "–" for ratios in columns)] for name in names]


def _ratio_cell(ratio: float | None) -> str:
    if ratio is None:
        return "not checked"
    text = summary.ratio_text(ratio)
    return text if passes(ratio) else f"{text} fails"
