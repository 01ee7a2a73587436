"""The deck catalogue. Values are for a unit of width, in the units that `PROPERTIES` gives."""

import csv
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ..quantities.units import factor


class Property(NamedTuple):
    """A column of the catalogue, and the variable that it becomes."""

    column: str
    variable: str
    unit: str
    meaning: str


PROPERTIES = {
    "thickness": Property("t_in", "t", "in", "Design thickness"),
    "yield_strength": Property("Fy_ksi", "F_y", "ksi", "Yield stress"),
    "weight": Property("weight_psf", "W_dd", "psf", "Weight of the deck"),
    "depth": Property("depth_in", "d_d", "in", "Deck depth"),
    "pitch": Property("pitch_in", "C_s", "in", "Rib pitch"),
    "rib_top": Property("rib_top_in", "w_t", "in", "Rib width at the top"),
    "rib_bottom": Property("rib_bottom_in", "w_b", "in", "Rib width at the bottom"),
    "inertia_positive": Property("Id_pos_in4", "I_pos", "in^4/ft", "Inertia, sagging"),
    "inertia_negative": Property("Id_neg_in4", "I_neg", "in^4/ft", "Inertia, hogging"),
    "modulus_positive": Property("Se_pos_in3", "S_pos", "in^3/ft", "Effective modulus, sagging"),
    "modulus_negative": Property("Se_neg_in3", "S_neg", "in^3/ft", "Effective modulus, hogging"),
    "allowable_shear": Property("Vn_over_Omega_lb", "V_a_deck", "lb/ft", "Allowable shear, Vn/Ω"),
    "area": Property("As_in2_derived", "A_s", "in^2/ft", "Steel area"),
    "gross_inertia": Property("Ig_in4_derived", "I_sf", "in^4/ft", "Inertia of the full section"),
    "centroid": Property("centroid_in_derived", "y_b", "in", "Centroid above the bottom"),
    "web_flat": Property("web_flat_in_derived", "D_w", "in", "Flat width of a web"),
    "bend_radius": Property("bend_radius_in_derived", "R", "in", "Inside bend radius"),
    "web_angle": Property("web_angle_deg_derived", "theta", "deg", "Web angle"),
    "plate_thickness": Property("", "t_p", "in", "Thickness of the bottom plate"),
    "effective_area": Property("", "A_pe", "mm^2/m", "Effective area"),
    "plastic_axis": Property("", "e_p", "mm", "Plastic neutral axis, above the bottom"),
    "moment_positive": Property("", "M_pa", "kN-m/m", "Design resistance, sagging"),
    "moment_negative": Property("", "M_pa_neg", "kN-m/m", "Design resistance, hogging"),
    "shear_resistance": Property("", "V_Rd_deck", "kN/m", "Design resistance, shear"),
    "end_resistance": Property("", "R_w_e", "kN/m", "Design resistance, end reaction"),
    "inner_resistance": Property("", "R_w_i", "kN/m", "Design resistance, inner reaction"),
}
OUTLINE = ("depth", "pitch", "rib_top", "rib_bottom")
# Typical figures in inches, in the order of OUTLINE. They are no maker's product.
_GENERIC = {
    "roof-1.5": (1.5, 6, 2.5, 1.75),
    "roof-3": (3, 8, 2.75, 1.5),
    "form-0.6": (0.5625, 2.5, 1.75, 0.75),
    "form-1": (1, 4, 3, 1),
    **{f"{kind}-{depth}": (depth, 12, 3, 2.75) for kind in ("deep", "cellular") for depth in (4.5, 6, 7.5)},
}
_COMFLOR = {
    "thickness": (0.86, "mm"),
    "yield_strength": (350, "MPa"),
    "weight": (0.10, "kPa"),
    "depth": (60, "mm"),
    "pitch": (300, "mm"),
    "rib_top": (169.3, "mm"),
    "rib_bottom": (120, "mm"),
    "area": (1276, "mm^2/m"),
    "effective_area": (1176, "mm^2/m"),
    "centroid": (33.7, "mm"),
    "gross_inertia": (92.77, "cm^4/m"),
    "inertia_positive": (92.77, "cm^4/m"),
    "moment_positive": (9.3, "kN-m/m"),
    "moment_negative": (7.5, "kN-m/m"),
    "bend_radius": (5, "mm"),
}
_COMFLOR_DERIVATIONS = {
    "rib_top": "derived: the pitch less the crest",
    "inertia_positive": "assumed: the full inertia",
    "moment_positive": "sample, unconfirmed",
    "moment_negative": "sample, unconfirmed",
    "bend_radius": "assumed",
}
_PUBLICATIONS = {
    "Vulcraft": "Vulcraft Deck Solutions, 2020, through a third party's transcription",
    "Verco": "Verco W3 data sheet, 2019",
}
_FITTED = "derived: fitted to the published reactions"
_DERIVATIONS = {
    "area": "derived: from the 16 gage weight",
    "gross_inertia": "derived: from the 16 gage inertia",
    "centroid": "derived: nominal",
    "web_flat": _FITTED,
    "bend_radius": _FITTED,
    "web_angle": _FITTED,
}


@dataclass(frozen=True)
class Deck:
    """A deck profile in one thickness. `derived` says how each unpublished value was found."""

    name: str
    maker: str
    origin: str
    values: tuple[tuple[str, float], ...]
    derived: Mapping[str, str] = field(default_factory=dict, compare=False)
    gage: int | None = None
    composite: bool = True  # It has embossments, and so can reinforce a slab.
    cellular: bool = False
    table: tuple[tuple[str, str | bool], ...] = ()  # a user's deck, as it was typed

    @property
    def label(self) -> str:
        """Its name in a list."""
        return f"{self.maker} {self.name.removeprefix('generic-')}".strip()

    def __str__(self) -> str:
        return self.name

    def get(self, name: str) -> float | None:
        """Return a property in its unit in `PROPERTIES`, or None if this deck does not list it."""
        return dict(self.values).get(name)


@cache
def catalogue() -> dict[str, Deck]:
    """Load the makers' decks, by name."""
    decks = {}
    with Path(__file__).with_name("decks.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            values = tuple((name, float(row[p.column])) for name, p in PROPERTIES.items() if p.column)
            derived = dict(_DERIVATIONS)
            if row["name"].startswith("1.5VL"):
                derived["rib_top"] = derived["rib_bottom"] = "derived: from the published shear"
            if row["name"].startswith("2VLI"):
                derived["area"] = derived["centroid"] = "derived: fitted to the published slab inertias"
            origin = _PUBLICATIONS[row["maker"]]
            decks[row["name"]] = Deck(row["name"], row["maker"], origin, values, derived, int(row["gage"]))
    return decks


@cache
def all_decks() -> dict[str, Deck]:
    """Gather the makers' decks, the generic outlines, and `custom`, whose properties are all inputs."""
    grade = (("yield_strength", 50.0),)
    assumed = dict.fromkeys(OUTLINE, "generic") | {"yield_strength": "assumed"}
    decks = dict(catalogue())
    metric = tuple((k, size * factor(unit) / factor(PROPERTIES[k].unit)) for k, (size, unit) in _COMFLOR.items())
    origin = "Tata Steel's ComFlor 60 data, at 0.9 mm"
    decks["ComFlor-60-0.9"] = Deck("ComFlor-60-0.9", "Tata", origin, metric, _COMFLOR_DERIVATIONS)
    for name, sizes in _GENERIC.items():
        decks[f"generic-{name}"] = Deck(
            f"generic-{name}",
            "Generic",
            "a generic outline with no stiffeners",
            (*zip(OUTLINE, sizes, strict=True), *grade),
            assumed,
            composite=name.startswith(("deep", "cellular")),
            cellular=name.startswith("cellular"),
        )
    return decks | {"custom": Deck("custom", "", "the properties typed in", grade, assumed)}
