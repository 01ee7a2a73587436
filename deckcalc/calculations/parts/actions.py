"""Moments and shears in the cured slab, each checked against its strength."""

from typing import NamedTuple

from ...codes import aci_318_14 as aci
from ...codes.asce_7_16 import ASCE_7, LOAD_FACTORS, OCCUPANCIES, combination
from ...core.equation import Reference, Standing
from ...core.expr import Const, Expr, Var, cases
from ...core.inputs import Number
from ...core.worksheet import Worksheet
from . import hogging, slab, spans
from .inputs import LOADS

EDGE_LOAD = Number(
    "edge_load",
    "Dead load at the cantilever's tip",
    "q_e",
    "plf",
    (0, 1000, 10),
    default="0 plf",
    group=LOADS,
)


class Action(NamedTuple):
    """An effect of the uniform loads. `dead` and `live` are the effects of a unit load."""

    name: str
    meaning: str
    unit: str
    dead: Expr
    live: Expr
    extra: Expr | None = None  # the effect of any other dead load


def live_load(s: Worksheet) -> Var:
    """The live load: as typed, or else the occupancy's."""
    if (typed := s.optional("live_load")) is not None:
        return typed
    occupancy = s.choice("occupancy")
    label, psf = OCCUPANCIES[occupancy]
    s.assume("The occupancy's live load is not reduced, and has no allowance for partitions.")
    table = ASCE_7.at("Table 4.3-1", Standing.TEXT if occupancy == "office" else Standing.RECALLED)
    return s.step(Const(psf, "psf"), "w_L", "psf", f"Live load: {label.lower()}", table)


def dead_load(s: Worksheet) -> Var:
    """The whole uniform dead load."""
    return s.step(s.once(slab.slab_weight) + s["dead_load"], "w_dead", "psf", "Uniform dead load")


def span_actions(s: Worksheet) -> dict[str, Action]:
    """The positive moment `M` and the shear `V`, and on continuous spans the negative moment `N`."""
    L, a = s.once(spans.longest), s.optional("cantilever")
    if s.choice("continuity") == "simple":
        moment, shear = L**2 / 8, L / 2 if a is None else L / 2 + a**2 / (2 * s["span"])
        edge = None if a is None else s["edge_load"] * (a / s["span"])
        return {
            "M": Action("M", "moment", "lb-ft/ft", moment, moment),
            "V": Action("V", "shear", "lb/ft", shear, shear, edge),
        }
    s.require(Const(s.choice("span_count")) > 1, "span_count", "a continuous slab needs two spans or more.")
    s.assume("Live load is patterned, and the greatest dead and live effects are added.")
    effects = ("sag", "hog", "shear")
    c = spans.coefficients(s, [f"{load}_{effect}" for load in ("full", "live") for effect in effects])
    return {
        "M": Action("M", "moment", "lb-ft/ft", c["full_sag"] * L**2, c["live_sag"] * L**2),
        "V": Action("V", "shear", "lb/ft", c["full_shear"] * L, c["live_shear"] * L),
        "N": Action("M_neg", "negative moment", "lb-ft/ft", c["full_hog"] * L**2, c["live_hog"] * L**2),
    }


class Ledger:
    """Checks each action, and keeps what is needed to say how much live load the slab could take."""

    def __init__(self, s: Worksheet) -> None:
        self.s = s
        self._parts: dict[str, tuple[Var, Var]] = {}
        self._required: dict[tuple[str, str], Var] = {}
        self._checked: list[tuple[str, Action, Var, str]] = []

    def required(self, action: Action, method: str) -> Var:
        """The combined effect."""
        s, name, unit = self.s, action.name, action.unit
        if name not in self._parts:
            dead = s.once(dead_load) * action.dead
            dead = dead if action.extra is None else dead + action.extra
            what = action.meaning.capitalize()
            self._parts[name] = (
                s.step(dead, f"{name}_dead", unit, f"{what} from dead load"),
                s.step(s.once(live_load) * action.live, f"{name}_live", unit, f"{what} from live load"),
            )
        if (name, method) not in self._required:
            kind, letter = ("Factored", "u") if method == "LRFD" else ("Service", "a")
            self._required[name, method] = s.step(
                combination(method, *self._parts[name], unit), f"{name[0]}_{letter}{name[1:]}",
                meaning=f"{kind} {action.meaning}",
            )  # fmt: skip
        return self._required[name, method]

    def check(
        self, title: str, action: Action, strength: Var, clause: Reference, method: str = "LRFD"
    ) -> None:
        """Check one action."""
        self.s.check(title, self.required(action, method), strength, clause)
        self._checked.append((title, action, strength, method))

    def over_supports(self, actions: dict[str, Action]) -> bool:
        """Check the negative moments, if there are any. False if they could not be checked."""
        s, a = self.s, self.s.optional("cantilever")
        if "N" not in actions and a is None:
            return True
        strength = s.once(hogging.hogging_strength)
        if strength is None:
            return False
        if "N" in actions:
            self.check("Negative moment", actions["N"], strength.moment, hogging.NEGATIVE)
            self.check("Shear at inner supports", actions["V"], strength.shear, hogging.NEGATIVE)
        if a is not None:
            edge, clause = s["edge_load"], hogging.CANTILEVERED
            s.assume("The top steel is anchored in the span behind the cantilever.")
            moment = Action("M_c", "cantilever moment", "lb-ft/ft", a**2 / 2, a**2 / 2, edge * a)
            self.check("Cantilever moment", moment, strength.moment, clause)
            self.check(
                "Cantilever shear",
                Action("V_cant", "cantilever shear", "lb/ft", a, a, edge),
                strength.shear,
                clause,
            )
            table = aci.ACI_318.at("Table 9.3.1.1", Standing.RECALLED)
            least = s.step(
                a.to("in") / 8, "h_cantilever", "in", "Depth that needs no deflection check", table
            )
            s.check("Cantilever depth", least, s["slab_depth"], table)
        return True

    def live_loads(self) -> list[Var]:
        """The live load that would use up each strength."""
        loads = []
        for number, (title, action, strength, method) in enumerate(self._checked, 1):
            dead, (on_dead, on_live) = self._parts[action.name][0], LOAD_FACTORS[method]
            spare = (strength - dead) / action.live
            if method == "LRFD":
                spare = (strength - on_dead * dead) / (on_live * action.live)
                spare = cases((1.4 * dead <= strength, spare), otherwise=0)
            loads.append(self.s.step(spare, f"w_L_{number}", "psf", f"Live load allowed by {title.lower()}"))
        return loads
