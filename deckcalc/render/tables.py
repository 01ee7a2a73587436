"""The deck catalogue as a table."""

from ..catalog.decks import PROPERTIES, catalogue
from ..core.figures import figure
from ..core.symbols import latex_symbol
from ..core.units import factor, in_system, read_system, suffix
from .markdown import table
from .result import Shown

_COLUMNS = (
    "thickness", "depth", "pitch", "weight", "inertia_positive", "modulus_positive",
    "modulus_negative", "allowable_shear", "area", "gross_inertia",
)  # fmt: skip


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
        f"${latex_symbol(PROPERTIES[name].variable)}$<br>{suffix(label).strip()}"
        for name, label in labels.items()
    ]
    origins = dict.fromkeys(f"{deck.maker}: {deck.origin}." for deck in listed)
    notes = " ".join(["† Derived, not published.", *origins])
    plain = "\n".join(f"{deck.name}  {deck.maker}" for deck in listed)
    return Shown(f"{table(['Deck', 'Maker', *heads], rows)}\n\n{notes}", plain)
