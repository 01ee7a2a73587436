"""The search for the best bay, as a table of text."""

from ..calculations.framing.camber import SHORTEST_CAMBERED
from ..cautions import warnings_of
from ..explore.bays.design import BayDesign
from ..explore.bays.search import REACH
from ..explore.design import Found, cites_a_listing
from ..quantities.lengths import to_a_quarter, written
from ..quantities.units import in_system
from . import summary
from .grid import Grid
from .searches import ALLOW_SHALLOW, further_notes, measure_heading, measure_text

_STOPPED = {"slab": "No slab passes", "beam": "No beam passes", "girder": "No girder passes"}
_STOPPED["vibration"] = 'Only vibration is in the way. To check it elsewhere, set vibration_use to "none"'
_UNREACHED = {"slab": ("beam_shape", "girder_shape"), "beam": ("girder_shape",), "girder": ("beam_shape",)}
_CHANGED = {"layout": "layout", "beam_shape": "beam", "girder_shape": "girder", "slab_depth": "slab"}
_IN_THE_ROW = (
    "beam_span girder_span floor_width floor_length span deck slab_depth concrete_strength concrete_density "
    "beam_shape girder_shape"
)


def _layout(option: Found) -> str:
    outcome, unit = option.outcome, in_system("ft", option.outcome.units)
    sizes = (outcome.size(outcome.variables[name]) for name in ("beam_span", "span"))
    return " at ".join(written(to_a_quarter(size, unit), unit) for size in sizes)


def _member(option: Found, member: str) -> str:
    """As a framing plan labels it."""
    outcome = option.outcome
    studs, camber = (outcome.size(outcome.variables[f"{member}_{name}"]) for name in ("N_total", "Delta_c"))
    rise = f" c={outcome.printed(f'{member}_Delta_c', 'in')}" if camber else ""
    return f"{option.inputs[f'{member}_shape']} [{studs:.0f}]{rise}"


def _text(option: Found, name: str) -> str:
    outcome = option.outcome
    return (
        outcome.printed(name, outcome.variables[name].unit)
        if name in outcome.plan.inputs
        else outcome.entries[name].text
    )


def bay_grid(design: BayDesign) -> Grid:
    """The front, best first."""
    inputs = design.base.calculation.inputs
    others = [name for name in design.space.axes if name in inputs and name not in _IN_THE_ROW.split()]
    measures = ["weight", "steel", "depth", *design.priced]
    rows = []
    for option in design.unbeaten:
        depth, strength, density = (
            _text(option, name) for name in ("slab_depth", "concrete_strength", "concrete_density")
        )
        rows.append(
            [
                _layout(option),
                _member(option, "beam"),
                _member(option, "girder"),
                option.outcome.entries["deck"].text,
                f"{depth}, {strength}, {density}",
                *(_text(option, name) for name in others),
                *(measure_text(design, name, option.measures[name]) for name in measures),
                summary.governing_text(option.outcome).removeprefix("Governing: "),
            ]
        )
    header = ["Beams", "Beam [studs]", "Girder [studs]", "Deck", "Slab", *(inputs[name].meaning for name in others)]
    header += [*(measure_heading(design, name)[0] for name in measures), "Governs"]
    if not rows:
        title = "No bay was found" if design.sure_to is not None else f"None of {design.searched:,} bays passes"
        return Grid(title, header, rows, [*_nearest(design), *_scope(design)])
    best = design.unbeaten[0].outcome
    notes = [*_misses(design), *_scope(design), *([summary.samples_text(best)] if best.samples else [])]
    fine_print = [*warnings_of(best), f"Not covered: {summary.not_covered_text(best)}"]
    title = f"The best of {design.searched:,} bays by {design.rank} comes first"
    return Grid(title, header, rows, [*notes, *fine_print], 1)


def _misses(design: BayDesign) -> list[str]:
    notes, inputs = [], design.base.calculation.inputs
    for name, miss in design.misses.items():
        what = _layout(miss) if name == "layout" else miss.outcome.entries[name].text
        changed = _CHANGED.get(name) or inputs[name].meaning.lower()
        size = measure_text(design, design.rank, miss.measures[design.rank])
        notes.append(
            f"Another {changed} ({what}) would give {size}, but fails. {summary.governing_text(miss.outcome)}."
        )
    return notes


def _nearest(design: BayDesign) -> list[str]:
    ((stage, miss),) = design.misses.items()
    named = (
        name for name in ("deck", "slab_depth", "beam_shape", "girder_shape") if name not in _UNREACHED.get(stage, ())
    )
    what = ", ".join([f"beams of {_layout(miss)}", *(miss.outcome.entries[name].text for name in named)])
    if stage == "framing":
        beam, girder = (miss.outcome.size(miss.outcome.variables[f"{member}_d"]) for member in ("beam", "girder"))
        if not design.any_girder and girder < beam:
            return [f"The best bay that passes ({what}) has a girder shallower than its beams. {ALLOW_SHALLOW}"]
        fault = "a member that is too shallow to connect or too short to camber"
        return [f"The best bay that passes ({what}) has {fault}. To allow that, give that member's shape."]
    lead = f"{_STOPPED[stage]}. " if stage in _STOPPED else ""
    lacking = [f"{check.name}: {check.lacks}" for check in miss.outcome.ratios if check.lacks]
    return [f"{lead}The nearest miss ({what}) fails. {summary.governing_text(miss.outcome)}.", *lacking]


def _scope(design: BayDesign) -> list[str]:
    """What the search did, and did not do."""
    notes = []
    if design.sure_to is not None:
        size = measure_text(design, design.rank, design.sure_to)
        notes.append(f"The search stopped early, and is complete only up to {size}. Hold more inputs to finish it.")
    if design.space.held:
        notes.append(f"The beams were not tried the other way, since {design.space.held}.")
    notes += further_notes(design)
    is_listed = cites_a_listing(design.base)
    if is_listed:
        notes.append(
            "A listed design's topping holds for one concrete, so no other was tried unless you named it. "
            "Check that the listing covers the deck."
        )
    if not design.unbeaten:
        return notes
    if not design.any_girder:
        notes.append(f"No girder was tried that is shallower than its beams. {ALLOW_SHALLOW}")
    if min(design.base.entries[name].value for name in ("beam_span", "girder_span")) < SHORTEST_CAMBERED.size:
        shortest = written(SHORTEST_CAMBERED.size, in_system("ft", design.base.units))
        notes.append(f"No member shorter than {shortest} is cambered, unless you named its shape or its camber.")
    if design.unbeaten[0].outcome.entries["fire_rating"].value == "none" and not is_listed:
        notes.append("No fire rating is given, and one usually sets the slab's depth. Set fire_rating.")
    better = "lighter" if design.rank == "depth" else "shallower"
    notes.append(
        f"Each row is {better} than the one above, and within {100 * (REACH - 1):.0f} % of the best. "
        "Weight and depth are of the slab and framing together, and steel is the framing and deck."
    )
    for name, prices in design.priced.items():
        if free := [key for key in ("steel", "concrete", "studs", "camber") if key not in prices]:
            notes.append(f"The {name} count{'s' * (name == 'cost')} nothing for {', '.join(free)}.")
    return notes
