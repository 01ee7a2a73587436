"""Values from publications, set beside what deckcalc computes for the same inputs."""

from functools import cache

from ..errors import InputError, quoted, suggest
from ..quantities.figures import figure
from ..quantities.units import suffix
from ..render.markdown import escaped, table
from ..render.shown import Shown
from . import tables, values
from .values import Comparison

HEADER = ("Example", "Quantity", "Printed", "Computed", "Unit", "Difference", "Tolerance", "")
SOURCES = {
    "verco": ("Verco and Bekaert, guide to steel fiber deck-slabs and diaphragms, 2021", values.examples),
    "vulcraft": ("Vulcraft Deck Solutions, 2020: composite slab tables", tables.vulcraft_slabs),
    "crippling": ("Vulcraft, 2020, and Verco, 2019: web crippling tables", tables.web_crippling),
    "mccabe": ("McCabe, Design Example on Composite Steel Deck Floor Slabs, 1975", values.examples),
    "kennedy": ("Kennedy, thesis on a slim-floor girder for hollow-core planks, 2011", values.examples),
    "eurocode": ("Steel Buildings in Europe, Part 4, and Tata Steel's ComFlor 60 data", values.examples),
    "aisc": ("AISC Design Examples v16.0, and entries of the Manual's composite beam tables", values.examples),
    "handbook": ("Brockenbrough, Structural Steel Designer's Handbook: a beam, and its vibration", values.examples),
    "murray": ("Murray, AISC webinar on floor vibration, 2016", values.examples),
}


@cache
def _all_of(source: str) -> list[Comparison]:
    if source not in SOURCES:
        raise InputError(f"{quoted(source)} is not a source. {suggest(source, SOURCES)}")
    _, compare_all = SOURCES[source]
    return list(compare_all(source))


def comparisons(source: str, *examples: str) -> list[Comparison]:
    """Compare the values of a source, or of some of its examples. A table's example is a deck's name."""
    found = _all_of(source.lower())
    known = dict.fromkeys(each.example.split(",")[0] for each in found)
    if unknown := [example for example in examples if example not in known]:
        raise InputError(f"{quoted(unknown[0])} is not one of its examples. {suggest(unknown[0], known)}")
    return [each for each in found if not examples or each.example.split(",")[0] in examples]


def tabulated(found: list[Comparison]) -> tuple[list[list[str]], list[str]]:
    """Set comparisons out as rows of plain text under `HEADER`. Return the rows, and the errata that they cite."""
    notes = list(dict.fromkeys(each.erratum for each in found if each.erratum))
    rows = []
    for each in found:
        percent = round(100 * (each.computed / each.printed - 1), 1) + 0  # Adding zero turns −0 into 0.
        gap = f"{percent:+.1f} %".replace("-", "−")
        remark = f"note {notes.index(each.erratum) + 1}" if each.erratum else ""
        if each.right != each.printed:
            remark += f": should be {each.right:,.10g}"
        if not each.ok:
            remark = "DOES NOT AGREE"
        numbers = [f"{each.printed:,.10g}", figure(each.computed), suffix(each.unit).strip(), gap]
        rows.append([each.example, each.meaning, *numbers, f"{each.tolerance:.2g} %", remark])
    return rows, notes


def compare(source: str, *examples: str) -> Shown:
    """Show a table of printed and computed values, as in `compare("verco", "4.1")`."""
    found = comparisons(source, *examples)
    rows, notes = tabulated(found)
    cells = [
        [*map(escaped, row[:2]), f"${each.symbol}$", *map(escaped, row[2:])]
        for row, each in zip(rows, found, strict=True)
    ]
    listed = "\n".join(f"{number}. {escaped(note)}" for number, note in enumerate(notes, 1))
    plain = ("{}  {}: printed {}, computed {} {}".format(*row) for row in rows)
    return Shown(f"{table([*HEADER[:2], 'Symbol', *HEADER[2:]], cells)}\n\n{listed}".strip(), "\n".join(plain))
