"""The floors on which the generic tests try the metric codes."""

from ..trial_floors import declare_trial_floors

declare_trial_floors(
    "floor-en-1994",
    passing={"tau": "0.3 MPa", "span": "2.4 m", "mesh_area": "300 mm^2/m"},
    combinations=[
        {
            "continuity": "continuous",
            "span_count": 3,
            "top_steel_area": "400 mm2/m",
            "point_live_load": "5 kN",
            "tau": "0.3 MPa",
            "anchor_distance": "40 mm",
            "shores": 1,
            "span_2": "3.2 m",
        },
        {"bond_method": "m-k", "sample_bond": True, "point_live_load": "5 kN"},
    ],
    slow=True,
)

declare_trial_floors(
    "floor-csa",
    passing={"k5": "60 N/mm", "k6": "0.2 MPa", "span": "2.4 m"},
    combinations=[{"deck": "3VLI16", "k5": "100 N/mm", "k6": "0.1 MPa", "ribs": "along"}],
    where_it_governs={"stud_strength": {"concrete_strength": "40 MPa"}},
    slow=True,
)

declare_trial_floors(
    "floor-as-nzs",
    passing={"tau": "0.3 MPa", "span": "2 m"},
    where_it_governs={"stud_strength": {"concrete_strength": "50 MPa"}},
    slow=True,
)
