"""The search for the best bay, as a table of text. The bay's room heads the columns, and this explains the search."""

from ..calculations.bay.searches import input_text, layout_text
from ..calculations.framing.searches import ALLOW_SHALLOW
from ..explore.bays.design import BayDesign
from ..explore.bays.front import REACH
from ..explore.design import Found
from ..render import summary
from ..render.grid import Grid
from ..render.searches import cautions_about, governing_cell, measure_text

# By the stage at which the search stopped: what to say, and the shapes that it never came to choose.
_STOPPED = {
    "slab": "No slab passes",
    "beam": "No beam passes",
    "girder": "No girder passes",
    "vibration": 'Only vibration is in the way. To check it elsewhere, set vibration_use to "none"',
}
_UNREACHED = {"slab": ("beam_shape", "girder_shape"), "beam": ("girder_shape",), "girder": ("beam_shape",)}
_SHORT_NAMES = {"layout": "layout", "beam_shape": "beam", "girder_shape": "girder", "slab_depth": "slab"}


def bay_grid(design: BayDesign) -> Grid:
    """Lay out the front, best first, with notes on the options that fail and on what was not tried."""
    inputs = design.base.calculation.inputs
    columns = design.declared.columns
    in_a_column = {name for column in columns for name in column.inputs}
    others = [name for name in design.varied if name in inputs and name not in in_a_column]
    header = [column.heading for column in columns]
    header += [inputs[name].meaning for name in others]
    header += [measure.heading for measure in design.headings.values()]
    header.append("Governs")
    if not design.unbeaten:
        title = "No bay was found" if design.sure_to is not None else f"None of {design.searched:,} bays passes"
        return Grid(title, header, [], [*_why_none_passes(design), *_scope_notes(design)])
    rows = []
    for option in design.unbeaten:
        row = [column.text(option.outcome) for column in columns]
        row += [input_text(name, option.outcome) for name in others]
        row += [measure_text(design, name, option.measures[name]) for name in design.headings]
        rows.append([*row, governing_cell(option)])
    notes = [_miss_note(design, name, miss) for name, miss in design.misses.items()]
    notes += [*_scope_notes(design), *_front_notes(design), *cautions_about(design.unbeaten[0].outcome)]
    title = f"The best of {design.searched:,} bays by {design.rank} comes first"
    return Grid(title, header, rows, notes, fine_print=1)


def _miss_note(design: BayDesign, name: str, miss: Found) -> str:
    """Say why a bay fails that differs from the best in the one option `name`."""
    changed = _SHORT_NAMES.get(name) or design.base.calculation.inputs[name].meaning.lower()
    value = layout_text(miss.outcome) if name == "layout" else miss.outcome.entries[name].text
    size = measure_text(design, design.rank, miss.measures[design.rank])
    return f"Another {changed} ({value}) would give {size}, but fails. {summary.governing_text(miss.outcome)}."


def _why_none_passes(design: BayDesign) -> list[str]:
    """Describe the bay that came nearest to passing, and what stopped it."""
    ((stage, miss),) = design.misses.items()
    bay = miss.outcome
    parts = [f"beams of {layout_text(bay)}"]
    for name in ("deck", "slab_depth", "beam_shape", "girder_shape"):
        if name not in _UNREACHED.get(stage, ()):
            parts.append(bay.entries[name].text)
    described = ", ".join(parts)
    if stage == "framing":
        if design.has_a_forbidden_girder(miss):
            return [f"The best bay that passes ({described}) has a girder shallower than its beams. {ALLOW_SHALLOW}"]
        fault = "a member that is too shallow to connect or too short to camber"
        return [f"The best bay that passes ({described}) has {fault}. To allow that, give that member's shape."]
    lead = f"{_STOPPED[stage]}. " if stage in _STOPPED else ""
    not_checked = [f"{check.name}: {check.lacks}" for check in bay.ratios if check.lacks]
    return [f"{lead}The nearest miss ({described}) fails. {summary.governing_text(bay)}.", *not_checked]


def _scope_notes(design: BayDesign) -> list[str]:
    """Say what the search did not try."""
    notes = []
    if design.sure_to is not None:
        size = measure_text(design, design.rank, design.sure_to)
        notes.append(f"The search stopped early, and is complete only up to {size}. Hold more inputs to finish it.")
    if design.space.why_not_turned:
        notes.append(f"The beams were not tried the other way, since {design.space.why_not_turned}.")
    return [*notes, *design.declared.scope_notes(design.findings)]


def _front_notes(design: BayDesign) -> list[str]:
    """Say what was asked of the bays that are listed, and how to read their measures."""
    notes = []
    if not design.any_girder:
        notes.append(f"No girder was tried that is shallower than its beams. {ALLOW_SHALLOW}")
    notes += design.declared.winner_notes(design.findings, design.unbeaten[0].outcome)
    better = design.headings[design.against].better
    notes.append(
        f"Each row is {better} than the one above, and within {100 * (REACH - 1):.0f} % of the best. "
        "Weight and depth are of the slab and framing together, and steel is the framing and deck."
    )
    for name, prices in design.priced.items():
        unpriced = [material for material in ("steel", "concrete", "studs", "camber") if material not in prices]
        if unpriced:
            lead = "The cost counts" if name == "cost" else "The factors count"
            notes.append(f"{lead} nothing for {', '.join(unpriced)}.")
    return notes
