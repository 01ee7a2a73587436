"""A load table, and a search for the best design, as tables of text."""

from ..cautions import warnings_of
from ..core.outcome import Outcome
from ..explore.design import BestDesigns, Design, Found
from ..explore.load_table import Cell, LoadTable
from ..quantities.units import in_system, printed, suffix
from . import summary
from .grid import Grid

_SHORED = "* The slab cannot be poured without shores. It needs a row for each *, and the load is the shored slab's."


def cell_text(table: LoadTable, cell: Cell) -> str:
    """Write a cell's load, with a star for each row of shores and the letter of the check that governs."""
    load = "–" if cell.load is None else f"{cell.load:,g}"
    stars = "*" * cell.shores
    return f"{load}{stars}\N{NO-BREAK SPACE}{table.marks[cell.governs]}"


def load_table_grid(table: LoadTable) -> Grid:
    """Lay out the loads, with the key to their marks, the warnings, and the inputs that all cells share."""
    unit = suffix(table.unit).strip()
    title = f"Largest {table.load.meaning.lower()} ({unit}, unfactored), by {table.across.meaning.lower()}"
    rows = []
    for labels, cells in zip(table.rows, table.cells, strict=True):
        rows.append([*labels, *(cell_text(table, cell) for cell in cells)])
    notes = ["What governs: " + "; ".join(f"{mark}, {name}" for name, mark in table.marks.items()) + "."]
    if any(cell.shores for row in table.cells for cell in row):
        notes.append(_SHORED)
    notes += ["Loads are rounded down. A dash means that no load passes.", *table.remarks]
    fine_print = [] if table.typical is None else _table_fine_print(table, table.typical)
    return Grid(title, [*table.headings, *table.columns], rows, [*notes, *fine_print], len(fine_print))


def _table_fine_print(table: LoadTable, typical: Outcome) -> list[str]:
    """List the inputs that all cells share, and what the calculation leaves out."""
    varied = table.cells[0][0].inputs
    shared = []
    for row in summary.input_rows(typical):
        if row.name not in varied:
            shared.append(f"{row.meaning} {row.value} ({row.remark})" if row.remark else f"{row.meaning} {row.value}")
    return [
        f"{table.base.calculation.title}. {'; '.join(shared)}.",
        f"Not covered: {summary.not_covered_text(typical)}",
    ]


def measure_unit(design: BestDesigns, name: str) -> str:
    """Give the unit in which a measure of a design is shown."""
    return in_system(design.headings[name].unit, design.base.units)


def measure_text(design: BestDesigns, name: str, size: float) -> str:
    """Write a measure with its unit. A cost has two decimals and no unit."""
    return f"{size:,.2f}" if name in design.priced else printed(size, measure_unit(design, name), 3)


def governing_cell(option: Found) -> str:
    """Write the check that governs a design, and its ratio."""
    return summary.governing_text(option.outcome).removeprefix("Governing: ")


def cautions_about(best: Outcome) -> list[str]:
    """List the best design's samples and warnings, and lastly what its calculation leaves out."""
    samples = [summary.samples_text(best)] if best.samples else []
    return [*samples, *warnings_of(best), f"Not covered: {summary.not_covered_text(best)}"]


def design_grid(design: Design) -> Grid:
    """Lay out the front, best first, with a column for each input that was varied and for each measure."""
    inputs = [axis.input for axis in reversed(design.sweep.swept)]
    measures = [name for name in design.measures if _has_a_column(design, name)]
    rows = []
    for option in design.unbeaten:
        row = [declared.read(option.inputs[declared.name]).text for declared in inputs]
        row += [measure_text(design, name, option.measures[name]) for name in measures]
        rows.append([*row, governing_cell(option)])
    header = [declared.meaning for declared in inputs]
    header += [design.headings[name].heading for name in measures]
    title = f"{design.passing:,} of {design.searched:,} options pass"
    if design.passing:
        title += f". The best by {design.rank} comes first"
    return Grid(title, [*header, "Governs"], rows, _design_notes(design))


def _has_a_column(design: Design, name: str) -> bool:
    """Tell whether a measure says something that the columns of the inputs do not."""
    measure = design.headings[name]
    return measure.marks is None and measure.same_as not in design.varied


def _design_notes(design: Design) -> list[str]:
    """Say why the next option fails, what was turned away, and what the best one rests on."""
    front = design.unbeaten
    notes = []
    if design.nearest_miss is not None:
        notes.append(_miss_note(design, design.nearest_miss))
    elif front and not any(design.refused.values()):
        notes.append(f"No option in the search has a lower {design.rank}.")
    for reason, count in design.refused.items():
        if count:
            notes.append(f"{count:,} more would pass this type's checks, but {reason}")
    notes += design.declared.scope_notes(design.findings)
    if not front:
        return notes
    if len(design.places) > len(front):
        notes.append(f"The front has {len(design.places)} options, and the first {len(front)} are listed.")
    best = front[0].outcome
    return [*notes, *design.declared.winner_notes(design.findings, best), *cautions_about(best)]


def _miss_note(design: Design, miss: Found) -> str:
    """Describe an option that fails, and say why it does."""
    described = []
    for name, value in reversed(miss.inputs.items()):
        if name not in design.further:
            declared = design.base.calculation.inputs[name]
            described.append(f"{declared.meaning.lower()} {declared.read(value).text}")
    lead = f"The next {design.headings[design.rank].better} option" if design.unbeaten else "The nearest miss"
    return f"{lead} ({', '.join(described)}) fails. {summary.governing_text(miss.outcome)}."
