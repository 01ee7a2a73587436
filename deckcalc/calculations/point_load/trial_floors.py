"""The floors on which the generic tests try a concentrated load."""

from ..trial_floors import CONTINUOUS_SLAB, declare_trial_floors

declare_trial_floors(
    "point-load",
    combinations=[
        CONTINUOUS_SLAB | {"moving": True, "neighbors": "one"},
        CONTINUOUS_SLAB | {"load_kind": "line-along"},
    ],
    slow=True,
)
