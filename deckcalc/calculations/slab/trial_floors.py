"""The floors on which the generic tests try the slabs."""

from ..trial_floors import WHERE_CONTINUITY_GOVERNS, declare_trial_floors

declare_trial_floors(
    "composite-slab",
    combinations=[
        {"flexure_method": "shear-bond", "k5": "600 lb/in", "k6": "15 psi", "method": "ASD"},
        {"flexure_method": "shear-bond", "k1": "9000 psi", "k2": "-20 lb/in", "k3": "150 lb/in3", "k4": "8 psi"},
        {"deck": "3VLI16", "slab_depth": "5 in"},
    ],
    where_it_governs=WHERE_CONTINUITY_GOVERNS,
)
