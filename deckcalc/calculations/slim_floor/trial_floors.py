"""The floors on which the generic tests try the slim floor."""

from ..trial_floors import declare_trial_floors

declare_trial_floors(
    "slim-floor",
    passing={"stirrup_spacing": "3.5 in", "shear_plane_depth": "7 in"},
    combinations=[{"layered_analysis": True, "loading": "one-load", "steel_law": "bilinear"}],
    where_it_governs={"shear_plane": {"transverse_steel": "0.05 in2/ft"}},
    slow=True,
)
