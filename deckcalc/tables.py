"""Tables for a notebook: the deck catalogue, and several results side by side."""

from collections.abc import Mapping, Sequence

from .catalog.decks import PROPERTIES, catalogue
from .core.symbols import latex_symbol
from .core.verdicts import passes
from .errors import InputError, quoted, suggest
from .quantities.figures import figure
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
    """The catalogue's main properties, with their origin."""
    system, listed = read_system(units), catalogue().values()
    labels = {name: in_system(PROPERTIES[name].unit, system) for name in _COLUMNS}
    rows = []
    for deck in listed:
        cells = [deck.name, deck.maker]
        for name, label in labels.items():
            value = deck.get(name)
            scale = factor(PROPERTIES[name].unit) / factor(label)
            cells.append("" if value is None else figure(value * scale) + "†" * (name in deck.derived))
        rows.append(cells)
    heads = [
        f"${latex_symbol(PROPERTIES[name].variable)}$<br>{suffix(label).strip()}" for name, label in labels.items()
    ]
    origins = dict.fromkeys(f"{deck.maker}: {deck.origin}." for deck in listed)
    notes = " ".join(["† Derived, not published.", *origins])
    plain = "\n".join(f"{deck.name}  {deck.maker}" for deck in listed)
    return Shown(f"{table(['Deck', 'Maker', *heads], rows)}\n\n{notes}", plain)


def side_by_side(results: Mapping[str, Result], *names: str, checks: str | Sequence[str] = "") -> Shown:
    """A column for each result: the values with these `names`, then the ratios of the checks that start so."""
    columns, rows = list(map(outcome_of, results.values())), []
    for name in names:
        having = [result for result in columns if name in result.variables]
        if not having:
            known = dict.fromkeys(key for result in columns for key in result.variables)
            raise InputError(f"{quoted(name)} is not a result of any of them. {suggest(name, known)}")
        var = having[0].plan.variables[name]
        rows.append([var.meaning, *(r.printed(name, var.unit) if r in having else "–" for r in columns)])
    ratios = list(map(summary.ratios_by_name, columns))

    def cell(ratio: float | None) -> str:
        return "not checked" if ratio is None else summary.ratio_text(ratio) + " fails" * (not passes(ratio))

    starts = checks if isinstance(checks, str) else tuple(checks)
    for name in dict.fromkeys(name for each in ratios for name in each if name.startswith(starts)):
        rows.append([name, *(cell(each[name]) if name in each else "–" for each in ratios)])
    rows.append(["Verdict, by all checks" if checks else "Verdict", *map(summary.overall, columns)])
    header = ["", *map(str, results)]
    text = table([escaped(head) for head in header], [[escaped(each) for each in row] for row in rows])
    return Shown(text, "\n".join(" | ".join(row) for row in [header, *rows]))
