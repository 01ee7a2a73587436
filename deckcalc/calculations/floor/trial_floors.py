"""The floors on which the generic tests try the whole floor."""

from ..trial_floors import CONTINUOUS_SLAB, WHERE_CONTINUITY_GOVERNS, declare_trial_floors

declare_trial_floors(
    "floor",
    combinations=[
        CONTINUOUS_SLAB | {"span_count": 3, "span_2": "12 ft", "cantilever": "2 ft", "shores": 1, "ponding": "solved"}
    ],
    where_it_governs=WHERE_CONTINUITY_GOVERNS,
    slow=True,
)
