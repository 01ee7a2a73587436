"""The least topping for a fire rating. It shows insulation only."""

from ...codes import fire
from ...core.declaring import group, pick
from ...core.equation import SCOPE
from ...core.expr import Const, Expr, Var
from ...core.functions import cases
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.properties import DeckValues

_AGGREGATES = {"by-density": "Siliceous, or sand-lightweight to 120 pcf"} | {
    k: k.capitalize() for k in fire.LEAST_THICKNESS
}
_HEAVIEST = {"sand-lightweight": 120, "lightweight": 115}  # pcf


def _in_hours(text: str) -> str:
    number = text.lower().replace("-1/2", ".5").replace("½", ".5").rstrip("hours. -")
    return f"{number} h" if number[:1].isdigit() else text


FIRE_INPUTS: list[Input] = group(
    "Fire",
    pick("fire_rating", "Fire rating", {"none": "None"} | {each: each for each in fire.HOURS}).having(
        spelling=_in_hours
    ),
    pick("aggregate", "Aggregate", _AGGREGATES),
)


def insulation(s: Worksheet) -> None:
    """Check the slab's thickness for the rating, if there is one."""
    rating = s.choice("fire_rating")
    if rating == "none":
        s.leave_out("Fire (set fire_rating)")
        return
    deck, t = s.once(DeckValues), s.once(fill.cover)
    s.section("Insulation")
    t_e = s.step(
        fire.t_e(t, deck["depth"], deck["rib_top"], deck["rib_bottom"], deck["pitch"]), "t_mean", symbol="t_{e}"
    )
    counted, needed = s.step(fire.t_fire(t, t_e, deck["pitch"])), _needed(s, rating)
    s.check("Insulation", needed, counted, fire.t_e.reference)
    topping = s.variable("h_c_fire", "in", f"Least topping for {rating}")
    s.seek(topping, t, (Const(0.5, "in"), needed + Const(0.5, "in")), counted, needed, fire.t_e.reference)
    s.headline(topping)
    guide = f"The least topping for {rating} of insulation is {topping}."
    if rating in fire.LISTED:
        normal, light = (
            s.step(Const(size, "in"), f"h_listed_{name}", "in", f"Usual listed topping, {words}", fire.LISTINGS)
            for size, name, words in zip(
                fire.LISTED[rating], ("NW", "LW"), ("normal-weight", "lightweight"), strict=True
            )
        )
        guide += (
            f" As a guide, listed designs usually have {normal} of normal-weight concrete, or {light} of lightweight."
        )
    s.finding(guide)
    s.warn("A calculated thickness is no listed fire rating. Build to a listed design, which also protects the steel.")
    s.leave_out("Strength in a fire, and the protection of the steel")


def _needed(s: Worksheet, rating: str) -> Var:
    aggregate, density = s.choice("aggregate"), s["concrete_density"]
    least = {kind: Const(row[fire.HOURS.index(rating)], "in") for kind, row in fire.LEAST_THICKNESS.items()}
    if aggregate == "by-density":
        light = density <= Const(_HEAVIEST["sand-lightweight"], "pcf")
        thickness: Expr = cases((light, least["sand-lightweight"]), otherwise=least["siliceous"])
        s.assume("For fire, the concrete is taken as sand-lightweight, from its density.", light)
        s.assume("For fire, the aggregate is taken as siliceous, which needs the most.", ~light)
    else:
        thickness = least[aggregate]
        if aggregate in _HEAVIEST:
            s.limit("Density for this aggregate, most", density <= Const(_HEAVIEST[aggregate], "pcf"), SCOPE)
    return s.step(thickness, "t_rated", "in", f"Thickness that {rating} needs", fire.ACI_216.at("Table 4.2"))
