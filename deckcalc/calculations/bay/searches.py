"""The search for the best bay: what it tries, what it prices, and how its results are headed.

A bay has about two billion options, so `explore.bays` searches it member by member.
"""

from dataclasses import replace
from functools import partial

from ...core.outcome import Outcome
from ...quantities.lengths import to_a_quarter, written
from ...quantities.units import in_system
from ...searches import Column, Findings, Measure, Ranges, Start, declare_searches
from ..deck.searches import LOAD_TABLE, MEASURES, PRICED_BY
from ..framing.camber import SHORTEST_CAMBERED
from ..slab.searches import SLAB_SEARCH, concentrated_load_notes, slab_options

BEAM_SPACINGS = (5, 15)  # The closest and the widest that are tried, in feet.
SHALLOWEST_SHAPE = 7.5  # In inches. A W4, W5 or W6 has no room in its web for a connection with two rows of bolts.
SPANS = ("beam_span", "girder_span")
RUNS = ("floor_width", "floor_length")
# If one of these is given, it holds for the beams as they lie, and they are not tried the other way.
ONE_WAY_INPUTS = (
    "far_beam_span girder_position girder_line_dead_load free_edge beams_continue girder_continues "
    "beam_unbraced_length beam_line_dead_load beam_line_live_load beam_point_dead_load beam_point_live_load "
    "beam_stud_count beam_stud_force beam_camber girder_stud_count girder_stud_force girder_camber"
).split()
_SLAB_INPUTS = ("slab_depth", "concrete_strength", "concrete_density")


def _cites_a_listing(start: Start) -> bool:
    """Tell whether a listed fire design is cited. Its topping holds for one concrete, which a search must keep."""
    return bool(start.entries["fire_design"].value)


def _bay_options(start: Start) -> Ranges:
    """List the slabs to try. They are a floor's, without shores."""
    held = {"shores"}
    if _cites_a_listing(start):
        held |= {"concrete_density", "concrete_strength"}
    return {name: values for name, values in slab_options(start).items() if name not in held}


def layout_text(bay: Outcome) -> str:
    """Write the beams' span and spacing, as in 30'-0" at 10'-0"."""
    unit = in_system("ft", bay.units)
    sizes = (bay.size(bay.variables[name]) for name in ("beam_span", "span"))
    return " at ".join(written(to_a_quarter(size, unit), unit) for size in sizes)


def _member_text(member: str, bay: Outcome) -> str:
    """Label the beam or the girder as a framing plan does, with its shape, studs and camber."""
    studs = bay.size(bay.variables[f"{member}_N_total"])
    label = f"{bay.entries[f'{member}_shape'].text} [{studs:.0f}]"
    camber = f"{member}_Delta_c"
    return f"{label} c={bay.printed(camber, 'in')}" if bay.size(bay.variables[camber]) else label


def input_text(name: str, bay: Outcome) -> str:
    """Write the value of one input, in the units that are shown."""
    if name in bay.plan.inputs:
        return bay.printed(name, bay.variables[name].unit)
    return bay.entries[name].text


def _slab_text(bay: Outcome) -> str:
    """Write the slab's depth, and its concrete's strength and density."""
    return ", ".join(input_text(name, bay) for name in _SLAB_INPUTS)


def _scope_notes(findings: Findings) -> list[str]:
    """Say what every option had to carry, and whether the concrete was held."""
    notes = concentrated_load_notes(findings)
    if _cites_a_listing(findings.start):
        notes.append(
            "A listed design's topping holds for one concrete, so no other was tried unless you named it. "
            "Check that the listing covers the deck."
        )
    return notes


def _winner_notes(findings: Findings, best: Outcome) -> list[str]:
    """Say what was asked of the winner's camber, and whether it has been checked for fire."""
    start = findings.start
    notes = []
    if min(start.entries[name].value for name in SPANS) < SHORTEST_CAMBERED.size:
        shortest = written(SHORTEST_CAMBERED.size, in_system("ft", start.units))
        notes.append(f"No member shorter than {shortest} is cambered, unless you named its shape or its camber.")
    if best.entries["fire_rating"].value == "none" and not _cites_a_listing(start):
        notes.append("No fire rating is given, and one usually sets the slab's depth. Set fire_rating.")
    return notes


BAY_SEARCH = replace(
    SLAB_SEARCH,
    method="member by member",
    options=_bay_options,
    layout_options=("beam_spaces", "direction"),
    measures={"weight": MEASURES["weight"], "steel": Measure("Steel", "psf"), "depth": MEASURES["depth"]},
    priced_by=PRICED_BY | {"deck": ("lb", "kg"), "studs": ("", ""), "camber": ("", "")},
    columns=(
        Column("Beams", layout_text, (*SPANS, *RUNS, "span")),
        Column("Beam [studs]", partial(_member_text, "beam"), ("beam_shape",)),
        Column("Girder [studs]", partial(_member_text, "girder"), ("girder_shape",)),
        Column("Deck", partial(input_text, "deck"), ("deck",)),
        Column("Slab", _slab_text, _SLAB_INPUTS),
    ),
    chart_against=("depth", "weight"),
    scope_notes=_scope_notes,
    winner_notes=_winner_notes,
    further_boxes=("keep_spacing", "allow_shallow_girder", "deck", "studs", "camber"),
)
declare_searches(["bay"], BAY_SEARCH, LOAD_TABLE)
