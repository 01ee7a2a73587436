"""A load table, and a search for the best design, as tables of text."""

from ..cautions import warnings_of
from ..explore.acceptable import has_an_unchecked_load
from ..explore.bays.design import BayDesign
from ..explore.design import Design
from ..explore.load_table import Cell, LoadTable
from ..quantities.units import in_system, printed, suffix
from . import summary
from .grid import Grid

_SHORED = "* The slab cannot be poured without shores. It needs a row for each *, and the load is the shored slab's."
_MEASURES = {"weight": ("Weight", "psf"), "steel": ("Deck steel", "psf"), "depth": ("Depth", "in")}
_FOR_AN_AREA = {"cost": "Cost", "factors": "Total"}
ALLOW_SHALLOW = "To allow that, set allow_shallow_girder (--allow-shallow-girder, or its box on a sheet)."
_REFUSED = {
    "slab": "the deck or slab cannot span between the beams, unshored and on sheets over three spans.",
    "girder": f"the girder is shallower than its beams. {ALLOW_SHALLOW}",
}
_BETTER = {"weight": "lighter", "depth": "shallower", "cost": "cheaper"}


def cell_text(table: LoadTable, cell: Cell) -> str:
    """A cell's load and its marks."""
    load = "–" if cell.load is None else f"{cell.load:,g}"
    return f"{load}{'*' * cell.shores}\N{NO-BREAK SPACE}{table.marks[cell.governs]}"


def load_table_grid(table: LoadTable) -> Grid:
    """The loads, with the key to their marks, the warnings, and the inputs that all cells share."""
    what, unit = table.load.meaning.lower(), suffix(table.unit).strip()
    title = f"Largest {what} ({unit}, unfactored), by {table.across.meaning.lower()}"
    rows = [
        [*labels, *(cell_text(table, cell) for cell in cells)]
        for labels, cells in zip(table.rows, table.cells, strict=True)
    ]
    notes = ["What governs: " + "; ".join(f"{mark}, {name}" for name, mark in table.marks.items()) + "."]
    if any(cell.shores for row in table.cells for cell in row):
        notes.append(_SHORED)
    notes += ["Loads are rounded down. A dash means that no load passes.", *table.remarks]
    if table.typical is not None:
        shared = (row for row in summary.input_rows(table.typical) if row.name not in table.cells[0][0].inputs)
        listing = "; ".join(f"{row.meaning} {row.value}" + (f" ({row.remark})" if row.remark else "") for row in shared)
        notes.append(f"{table.base.calculation.title}. {listing}.")
        notes.append(f"Not covered: {summary.not_covered_text(table.typical)}")
    return Grid(title, [*table.headings, *table.columns], rows, notes, 0 if table.typical is None else 2)


def measure_heading(design: Design | BayDesign, name: str) -> tuple[str, str]:
    """What a measure of a design is called, and the unit that it is shown in."""
    units = design.base.units
    if name in _FOR_AN_AREA:
        return f"{_FOR_AN_AREA[name]} per {suffix(in_system('ft^2', units)).strip()}", ""
    if name in _MEASURES:
        heading, unit = _MEASURES[name]
        return "Steel" if name == "steel" and isinstance(design, BayDesign) else heading, in_system(unit, units)
    assert isinstance(design, Design)
    var = design.sweep.variables[name]
    return var.meaning, in_system(var.unit, units)


def measure_text(design: Design | BayDesign, name: str, size: float) -> str:
    """A measure, printed."""
    return f"{size:,.2f}" if name in _FOR_AN_AREA else printed(size, measure_heading(design, name)[1], 3)


def further_notes(design: Design | BayDesign) -> list[str]:
    """Say whether the search held each option to its occupancy's concentrated load."""
    if has_an_unchecked_load(design.base):
        return [
            "This type cannot check the occupancy's concentrated load, which often governs. Search floor, which can."
        ]
    if not design.further:
        return []
    return [
        "Each option must carry its occupancy's concentrated load. To waive that, set check_concentrated_load to false."
    ]


def design_grid(design: Design) -> Grid:
    """The front, best first."""
    inputs = [axis.input for axis in reversed(design.sweep.swept)]
    repeats_an_input = {"shores", "depth"} if "slab_depth" in design.sweep.axes else {"shores"}
    measures = {name: measure_heading(design, name) for name in design.measures if name not in repeats_an_input}
    rows = []
    for option in design.unbeaten:
        row = [declared.read(option.inputs[declared.name]).text for declared in inputs]
        row += [measure_text(design, name, option.measures[name]) for name in measures]
        rows.append([*row, summary.governing_text(option.outcome).removeprefix("Governing: ")])
    header = [*(declared.meaning for declared in inputs), *(heading for heading, _ in measures.values()), "Governs"]
    title = f"{design.passing:,} of {design.searched:,} options pass"
    if design.passing:
        title += f". The best by {design.rank} comes first"
    return Grid(title, header, rows, _design_notes(design))


def _design_notes(design: Design) -> list[str]:
    """Why the next option fails, and the best one's warnings."""
    notes, front = [], design.unbeaten
    if (miss := design.nearest_miss) is not None:
        inputs = design.base.calculation.inputs
        what = ", ".join(
            f"{inputs[n].meaning.lower()} {inputs[n].read(v).text}"
            for n, v in reversed(miss.inputs.items())
            if n not in design.further
        )
        lead = f"The next {_BETTER.get(design.rank, 'lower')} option" if front else "The nearest miss"
        notes.append(f"{lead} ({what}) fails. {summary.governing_text(miss.outcome)}.")
    elif front and not any(design.refused.values()):
        notes.append(f"No option in the search has a lower {design.rank}.")
    for reason, count in design.refused.items():
        if count:
            notes.append(f"{count:,} more would pass this type's checks, but {_REFUSED[reason]}")
    notes += further_notes(design)
    if not front:
        return notes
    if len(design.places) > len(front):
        notes.append(f"The front has {len(design.places)} options, and the first {len(front)} are listed.")
    if "deck" in design.sweep.axes:
        notes.append("A fire rating often sets the depth, and is not checked here. Design a bay, or fix slab_depth.")
    best = front[0].outcome
    if best.samples:
        notes.append(summary.samples_text(best))
    return [*notes, *warnings_of(best), f"Not covered: {summary.not_covered_text(best)}"]
