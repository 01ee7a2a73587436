"""The notes for the drawings of a slim-floor girder."""

from ...core.plan import DRAWINGS
from ...core.worksheet import Worksheet
from ..slab import occupancy
from ..studs.notes import stud_note
from .bars import LAYERS

_JOINTS = {"monolithic": "cast with no joint", "roughened": "a roughened joint", "smooth": "a smooth joint"}


def for_the_drawings(s: Worksheet) -> None:
    """State everything that the builder must honor for the checks to hold."""
    s.section(DRAWINGS)
    _load_notes(s)
    s.note(f"Span: {s['span']} clear, between supports {s['support_width']} wide.")
    shores = s["shore_count"]
    s.note(f"Shores: {shores}, evenly spaced, in place before the planks and until the concrete has cured.", shores > 0)
    _plate_note(s)
    _plank_note(s)
    s.note(f"Concrete: {s['concrete_strength']}, {s['concrete_density']}, with a topping of {s['topping_thickness']}.")
    _reinforcement_notes(s)
    stud_note(s, None)
    s.note(f"Stud layout: at least {s.worked('N_studs')} on each half of the span, at {s.worked('s_stud')}.")


def _plate_note(s: Worksheet) -> None:
    """State the plate's sizes and grade, and any stiffeners."""
    spacing = s.optional("stiffener_spacing")
    stiffeners = "" if spacing is None else f" Stiffen the webs every {spacing}."
    s.note(
        f"Plate: {s['plate_thickness']} thick and {s['plate_width']} wide, with webs {s['plate_web_height']} clear "
        f"and returns of {s['plate_return']}, of {s['plate_yield_strength']} steel.{stiffeners}"
    )


def _plank_note(s: Worksheet) -> None:
    """State the planks' depth, weight and bearing, and their strength if it was given."""
    bearing = s.optional("plank_bearing")
    strength = s.optional("plank_strength")
    seat = "the whole return" if bearing is None else f"{bearing}"
    concrete = "" if strength is None else f" Their concrete is {strength}."
    s.note(f"Planks: {s['plank_depth']} deep and {s['plank_weight']}, bearing on {seat}.{concrete}")


def _load_notes(s: Worksheet) -> None:
    """State the loads in service and during construction."""
    partitions = s.optional("partition_load")
    with_partitions = "" if partitions is None else f", and {partitions} of partitions"
    s.note(f"Loads: {s['dead_load']} superimposed dead and {s.once(occupancy.uniform_load)} live{with_partitions}.")
    bare = s.optional("bare_deck_load")
    on_bare_planks = "" if bare is None else f", and {bare} on the bare planks"
    s.note(f"Construction loads: {s['construction_load']} with the wet concrete{on_bare_planks}.")
    if (stored := s.optional("stored_load")) is not None:
        s.note(f"Stored material: a further {stored} on the bare planks, cleared before the pour.")


def _reinforcement_notes(s: Worksheet) -> None:
    """State the bars, the stirrups, and the steel across the shear plane."""
    for layer in LAYERS:
        if (count := s.optional(f"{layer}_bar_count")) is not None:
            size = s.choice(f"{layer}_bar_size")
            depth = s[f"{layer}_bar_depth"]
            s.note(f"{layer.title()} bars: {count} {size}, with their centers {depth} below the top.", count > 0)
    if s.choice("stirrup_size") != "none":
        s.note(f"Stirrups: {s.choice('stirrup_size')} with two legs, at {s['stirrup_spacing']}.")
    plane = s.optional("shear_plane_depth")
    through = "the topping" if plane is None else f"{plane} of concrete"
    s.note(
        f"Across the shear plane at each side of the core: {s['transverse_steel']} of steel, through "
        f"{through}. The plane is {_JOINTS[s.choice('shear_plane')]}."
    )
    s.note(f"All bars: {s['reinforcement_strength']}.")
