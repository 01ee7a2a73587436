"""The floors on which the generic tests try the diaphragm's connectors."""

from ..trial_floors import declare_trial_floors

declare_trial_floors(
    "shear-transfer",
    where_it_governs={"support_tensile_strength": {"connector": "screw", "support_thickness": "0.06 in"}},
)
