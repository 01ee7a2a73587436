"""The slab's thickness for a fire rating: by calculation, or against a listed design that the user cites."""

from ...codes import fire
from ...core.equation import GEOMETRY, GIVEN, SCOPE
from ...core.expr import Const, Expr, Var
from ...core.functions import cases, ceil
from ...core.inputs import Input
from ...core.plan import DRAWINGS
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.properties import DeckValues
from ..declaring import group, optional, pick, text

_AGGREGATES = {"by-density": "Siliceous, or sand-lightweight to 120 pcf"} | {
    k: k.capitalize() for k in fire.LEAST_THICKNESS
}
_HEAVIEST = {"sand-lightweight": 120, "lightweight": 115}  # pcf
_LISTED_TOPPING = "Listed topping"
_SI_ROUNDING = Const(1, "mm")  # a listing's topping in millimeters is its topping in inches, rounded


def _in_hours(text: str) -> str:
    """Spell a rating as its option does, so that "1-1/2 hr" becomes "1.5 h"."""
    number = text.lower().replace("-1/2", ".5").replace("½", ".5").rstrip("hours. -")
    return f"{number} h" if number[:1].isdigit() else text


FIRE_INPUTS: list[Input] = group(
    "Fire",
    pick("fire_rating", "Fire rating", {"none": "None"} | {each: each for each in fire.HOURS}).having(
        spelling=_in_hours
    ),
    pick("aggregate", "Aggregate", _AGGREGATES),
    text("fire_design", "Listed fire design", "UL D916", "none: the thickness is calculated"),
    optional("fire_design_topping", "Topping of the listed design", "h_listed", (2, 6, 0.0625), "in", "none"),
)


def insulation(s: Worksheet) -> None:
    """Check the slab against the listed design if one is cited, or else calculate its insulation for the rating."""
    rating = s.choice("fire_rating")
    design = s.choice("fire_design")
    topping = s.optional("fire_design_topping")
    if rating == "none" and not design and topping is None:
        s.leave_out("Fire (set fire_rating)")
        return
    s.leave_out("Strength in a fire, and the protection of the steel")
    if design and topping is not None:
        _listed(s, rating, design, topping)
        return
    if design:
        lacks = f"{design} is cited without its topping. Give fire_design_topping, or remove fire_design."
        s.not_checked(_LISTED_TOPPING, lacks, GIVEN)
    elif topping is not None:
        s.drop("fire_design_topping", "Name the listed design that it comes from in fire_design, or remove it.")
    if rating != "none":
        _calculated(s, rating)


def _listed(s: Worksheet, rating: str, design: str, topping: Var) -> None:
    """Check the concrete above the deck against the topping that the user read from a listing."""
    s.section("Listed design")
    s.check(_LISTED_TOPPING, topping, s.once(fill.cover), GIVEN)
    purpose = "" if rating == "none" else f" for {rating}"
    s.assume(
        f"The designer states that {design} applies to this floor, and that it needs {topping} of concrete above "
        f"the deck{purpose}. deckcalc has not read that listing, and does not calculate the slab's insulation."
    )
    s.leave_out(f"All that {design} requires besides its topping")
    if rating == "none":
        s.warn(f"No rating is given for {design}, so the drawings cannot state one. Set fire_rating.")
    elif rating in fire.LISTED:
        _compare_with_usual(s, rating, topping)
    s.section(DRAWINGS)
    s.note(
        f"Fire: build to {design}{purpose}, with at least {topping} of concrete above the deck, as stated by the "
        "designer. The listing also governs the concrete's density and strength, the deck, the reinforcement, "
        "the restraint and the protection of the steel."
    )


def _usual_toppings(s: Worksheet, rating: str) -> tuple[Var, Var]:
    """Put on the sheet the toppings that listings usually have, of normal-weight and of lightweight concrete."""
    normal, light = (Const(size, "in") for size in fire.LISTED[rating])
    return (
        s.step(normal, "h_listed_NW", "in", "Usual listed topping, normal-weight", fire.LISTINGS),
        s.step(light, "h_listed_LW", "in", "Usual listed topping, lightweight", fire.LISTINGS),
    )


def _compare_with_usual(s: Worksheet, rating: str, topping: Var) -> None:
    """Warn of a topping that looks as if it were read for another rating, or for a lighter concrete."""
    density = s["concrete_density"]
    normal, light = (Const(size, "in") - _SI_ROUNDING for size in fire.LISTED[rating])
    is_light = density <= Const(fire.LISTED_LIGHTWEIGHT_UP_TO, "pcf")
    is_normal = density > Const(_HEAVIEST["sand-lightweight"], "pcf")
    thin = (topping < light) | (is_normal & (topping < normal))
    # No figure is known for the densities between, except that they need more than the lighter ones.
    thin = thin | (~is_light & (topping <= light + 2 * _SI_ROUNDING))
    with s.only_if(thin):
        usual_normal, usual_light = _usual_toppings(s, rating)
        s.warn(
            f"A topping of {topping} is thin for {rating} with {density} concrete. {_guide(usual_normal, usual_light)} "
            "Check that fire_design_topping is the listing's figure for this rating and this concrete."
        )


def _guide(normal: Var, light: Var) -> str:
    """Write the sentence that gives the usual listed toppings."""
    return (
        f"As a guide, listed designs usually have {normal} of normal-weight concrete, or {light} of lightweight "
        f"up to about {fire.LISTED_LIGHTWEIGHT_UP_TO} pcf ({16.02 * fire.LISTED_LIGHTWEIGHT_UP_TO:.0f} kg/m³)."
    )


def _calculated(s: Worksheet, rating: str) -> None:
    """Check the slab's equivalent thickness, and find the least topping that would pass."""
    deck = s.once(DeckValues)
    t = s.once(fill.cover)
    s.section("Insulation")
    t_e = s.step(
        fire.t_e(t, deck["depth"], deck["rib_top"], deck["rib_bottom"], deck["pitch"]), "t_mean", symbol="t_{e}"
    )
    counted = s.step(fire.t_fire(t, t_e, deck["pitch"]))
    needed = _needed(s, rating)
    s.check("Insulation", needed, counted, fire.t_e.reference)
    topping = s.variable("h_c_fire", "in", f"Least topping for {rating}")
    s.seek(topping, t, (Const(0.5, "in"), needed + Const(0.5, "in")), counted, needed, fire.t_e.reference)
    s.headline(topping)
    # The printed topping is rounded either way, so the depth to build is rounded up, with a hair to spare
    # for its own rounding in millimeters.
    eighth = Const(0.125, "in")
    rounded = eighth * ceil((deck["depth"] + topping + Const(0.002, "in")) / eighth)
    depth = s.step(rounded, "h_fire", "in", "Slab depth that gives it, rounded up", GEOMETRY)
    finding = f"The least topping for {rating} of insulation is {topping}, which a slab {depth} deep gives."
    if rating in fire.LISTED:
        finding += f" {_guide(*_usual_toppings(s, rating))}"
    s.finding(finding)
    s.warn(
        "A calculated thickness is no listed fire rating. Build to a listed design, which also protects the steel. "
        "To check the slab against one instead, give fire_design and fire_design_topping."
    )


def _needed(s: Worksheet, rating: str) -> Var:
    """Look up the equivalent thickness that a `rating` needs, for the slab's aggregate."""
    aggregate = s.choice("aggregate")
    density = s["concrete_density"]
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
