"""The floors on which the generic tests try the bay."""

from ..trial_floors import CONTINUOUS_SLAB, declare_trial_floors

declare_trial_floors(
    "bay",
    combinations=[
        {"method": "ASD", "ponding": "solved", "span_count": 1, "beam_shape": "W21X50", "girder_shape": "W24X76"},
        {"shores": 1, "framing_shored": True, "occupancy": "office", "live_load_reduction": True},
        {"girder_position": "edge", "free_edge": "girder", "girder_line_dead_load": "300 plf", "vibration_use": "mall"},
        {"beam_point_live_load": "4 kip", "beam_point_position": "8 ft", "beam_line_dead_load": "100 plf"},
        {"girder_span": "20 ft", "floor_width": "20 ft", "stored_load": "40 psf", "construction_point_load": "250 plf"},
        {"floor_width": "150 ft", "bare_deck_load": "70 psf", "check_concentrated_load": True},
        CONTINUOUS_SLAB
        | {"span": "6 ft", "far_beam_span": "25 ft", "beam_camber": "1/2 in", "girder_stud_force": "400 kip"},
    ],
    # An office is already taken as an electronic one, so another occupancy is needed to see the use change anything.
    where_it_governs={"vibration_use": {"occupancy": "residential"}},
    parts=["floor", "composite-beam", "composite-girder", "floor-vibration"],
    slow=True,
)
