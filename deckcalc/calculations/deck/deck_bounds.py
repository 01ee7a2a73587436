"""The most that a sheet of some thickness and outline could give, however it was stiffened.

A property typed past its bound is a slip of the pen or of the unit, and no design may rest on it.
"""

from collections.abc import Callable, Mapping

from ...codes import B
from ...core.equation import GEOMETRY, SCOPE
from ...core.expr import Const, Expr, Var
from ...core.functions import Max
from ...core.worksheet import Worksheet
from .outline import Sizes

_WITH_STIFFENERS = 1.25  # Stiffeners, dovetails and laps add well under a quarter to the steel.


def hold(s: Worksheet, deck: Sizes, stated: Mapping[str, Var], grade: Callable[[], Var]) -> None:
    """Hold each of the `stated` properties, by name, to the most that the deck's outline could give.

    `grade` gives the yield stress. It and the bounds are functions, so that the sheet lists only the values in use.
    """

    def area(stiffened: bool = True) -> Expr:
        """Give the steel area of the outline as if its webs were upright, with any bottom plate."""
        d = deck["depth"]
        pitch = deck["pitch"]
        undercut = Max(deck["rib_bottom"] - deck["rib_top"], 0)
        thickness = _WITH_STIFFENERS * deck["thickness"] if stiffened else deck["thickness"]
        sheet = thickness * (pitch + 2 * d + 2 * undercut) * (B / pitch)
        return sheet + B * stated["plate_thickness"] if "plate_thickness" in stated else sheet

    def yielding_webs() -> Expr:
        """Give the force that yields the webs of a foot of deck over their whole depth."""
        return grade() * deck["thickness"] * deck["depth"] * (2 * B / deck["pitch"])

    # The section's bounds put all the steel in two flanges.
    bounds: dict[tuple[str, ...], Callable[[], Expr]] = {
        ("area", "effective_area"): area,
        ("modulus_positive", "modulus_negative"): lambda: area() * deck["depth"] / 2,
        ("inertia_positive", "inertia_negative", "gross_inertia"): lambda: area() * deck["depth"] ** 2 / 4,
        # A design moment is reduced by its factor, which leaves it nothing to gain from the stiffeners.
        ("moment_positive", "moment_negative"): lambda: grade() * area(stiffened=False) * deck["depth"] / 2,
        ("allowable_shear", "shear_resistance"): lambda: 0.6 * yielding_webs(),
        ("end_resistance", "inner_resistance"): lambda: 2 * yielding_webs(),
        ("centroid", "plastic_axis"): lambda: deck["depth"],
        ("web_flat",): lambda: 2 * deck["depth"],
    }
    for names, most in bounds.items():
        for name in names:
            if name in stated:
                var = stated[name]
                s.bound(f"{var.meaning}, most", var <= most(), GEOMETRY, "Most that this sheet could give")
    if "centroid" in stated:
        s.bound("Centroid above the bottom, least", stated["centroid"] >= deck["depth"] / 8, GEOMETRY, "Its least")
    if {"area", "effective_area"} <= stated.keys():
        s.bound("Effective area, within the area", stated["effective_area"] <= stated["area"], GEOMETRY)
    s.bound("Design thickness, least", deck["thickness"] >= Const(0.014, "in"), SCOPE)
    s.bound("Design thickness, most", deck["thickness"] <= Const(0.15, "in"), SCOPE)
