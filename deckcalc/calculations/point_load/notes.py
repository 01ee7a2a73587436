"""The notes for the drawings on which a slab's strength under a concentrated load rests."""

from ...core.worksheet import Worksheet
from ..slab.notes import reinforcement
from . import weak_axis

_LINES = {"line-across": "across the ribs", "line-along": "along the ribs"}
_HEADINGS = {"either": "either way", "along": "only along the ribs", "across": "only across the ribs"}


def across_the_ribs(s: Worksheet) -> None:
    """State the reinforcement that spreads a concentrated load, with the grade and depth of any steel."""
    kind = s.choice("weak_axis_reinforcement")
    if kind == "none":
        return
    words = "the shrinkage reinforcement" if kind == "shrinkage" else reinforcement(s, "weak_axis")
    if s.plan.reads("weak_axis_depth"):
        depth = s.once(weak_axis.steel_depth)
        words += f", of {s['reinforcement_strength']} steel, with its center {depth} below the top of the slab"
    s.note(f"Across the ribs: {words}.")


def load_notes(s: Worksheet) -> None:
    """State the concentrated load, where it may stand, and what spreads it."""
    kind = s.choice("load_kind")
    s.note(_describe_vehicle(s) if kind == "vehicle" else _describe_load(s, kind))
    if s.plan.reads("load_spacing"):
        s.note(f"Equal loads beside it are at least {s['load_spacing']} away.")
    if s.plan.reads("hanger_strength") and (hanger := s.optional("hanger_strength")) is not None:
        s.note(f"Hanger: an available strength of at least {hanger}.")
    topping = s["topping_thickness"]
    s.note(f"Topping: {topping} thick.", topping > 0)
    if kind != "line-across":
        across_the_ribs(s)


def _describe_vehicle(s: Worksheet) -> str:
    """Describe the vehicle's wheels, and the ways that it may drive."""
    front = s["wheel_load"]
    rear = s.optional("rear_wheel_load")
    loads = f"{front} on each wheel" if rear is None else f"{front} on each front wheel and {rear} on each rear wheel"
    return (
        f"Vehicle: {loads}, on a contact of {s['bearing_width']} by {s['bearing_length']}, with a wheelbase of "
        f"{s['wheelbase']} and a track of {s['track']}. It may drive {_HEADINGS[s.choice('heading')]}."
    )


def _describe_load(s: Worksheet, kind: str) -> str:
    """Describe a point, hanging or line load, with its bearing and its position."""
    if kind in _LINES:
        words = f"Line load: {s['line_dead_load']} dead and {s['line_live_load']} live, {_LINES[kind]}"
        if kind == "line-along":
            return f"{words}, on a bearing {s['bearing_width']} wide."
    else:
        title = "Hanging" if kind == "suspended" else "Point"
        words = (
            f"{title} load: {s['point_dead_load']} dead and "
            f"{s['point_live_load']} live, on a bearing {s['bearing_width']} across the ribs by "
            f"{s['bearing_length']} along them"
        )
    position = None if s.choice("moving") else s.optional("position")
    return f"{words}, anywhere in the span." if position is None else f"{words}, {position} from the end support."
