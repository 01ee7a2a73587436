"""Moments and shears in the cured slab, each checked against its strength."""

from typing import NamedTuple

from ...codes import aci_318_14 as aci
from ...codes import ibc_2021 as ibc
from ...codes.asce_7_16 import LOAD_FACTORS, combination
from ...core.declaring import usual
from ...core.equation import Reference
from ...core.expr import Const, Expr, Var
from ...core.functions import cases
from ...core.worksheet import Worksheet
from ..deck import fill, spans
from ..inputs import LOADS
from . import hogging, occupancy

EDGE_LOAD = (
    usual("edge_load", "Dead load at the cantilever's tip", "q_e", (0, 1000, 10), "0 plf")
    .as_load("Give the cantilever.")
    .having(group=LOADS)
)

_NAMES = {"M": ("M", "moment", "lb-ft/ft"), "V": ("V", "shear", "lb/ft"), "N": ("M_neg", "negative moment", "lb-ft/ft")}


class Action(NamedTuple):
    """An effect of the uniform loads. `dead` and `live` are the effects of a unit load."""

    name: str
    meaning: str
    unit: str
    dead: Expr
    live: Expr
    extra: Expr | None = None  # the effect of any other dead load


def live_load(s: Worksheet) -> Var:
    """The live load, as typed or else the occupancy's, with any allowance for partitions."""
    live = s.once(occupancy.uniform_load) if "occupancy" in s else s["live_load"]
    if (partitions := s.optional("partition_load")) is None:
        return live
    return s.step(live + partitions, "w_live", "psf", "Live load, with the partitions", ibc.PARTITIONS)


def dead_load(s: Worksheet) -> Var:
    """The whole uniform dead load."""
    return s.step(s.once(fill.cured_weight) + s["dead_load"], "w_dead", "psf", "Uniform dead load")


def span_actions(s: Worksheet) -> dict[str, Action]:
    """The positive moment `M` and the shear `V`, and on continuous spans the negative moment `N`."""
    L, a = s.once(spans.longest), s.optional("cantilever")
    unit: dict[str, tuple[Expr, Expr]] = {"M": (L**2 / 8, L**2 / 8), "V": (L / 2, L / 2)}
    by_root: dict[str, Expr] = {"V": 1 / s["span"]}  # the effects of a unit moment at a cantilever's root
    if s.choice("continuity") == "continuous":
        s.require(Const(s.choice("span_count")) > 1, "span_count", "a continuous slab needs two spans or more.")
        s.assume("Live load is patterned, and the greatest dead and live effects are added.")
        effects = {"M": ("sag", L**2), "V": ("shear", L), "N": ("hog", L**2)}
        names = [f"{load}_{effect}" for load in ("full", "live") for effect, _ in effects.values()]
        names += ["moment_sag", "moment_end", "moment_hog"] * (a is not None)
        c = spans.coefficients(s, names + ["pour_uplift"] * (not spans.are_equal(s)), tag="s")
        spans.warn_of_lifting(s, c, 1.2 * s.once(dead_load) + 1.6 * s.once(live_load))
        unit = {key: (c[f"full_{e}"] * size, c[f"live_{e}"] * size) for key, (e, size) in effects.items()}
        if a is not None:
            by_root = {"M": c["moment_sag"], "V": c["moment_end"] / L, "N": c["moment_hog"]}
    found = {}
    for key, (dead, live) in unit.items():
        if a is None or key not in by_root:
            found[key] = Action(*_NAMES[key], dead, live)
        else:
            overhang = by_root[key] * a**2 / 2
            found[key] = Action(*_NAMES[key], dead + overhang, live + overhang, s["edge_load"] * a * by_root[key])
    return found


def cantilever_actions(s: Worksheet, a: Var) -> tuple[Action, Action]:
    """The moment and the shear at a cantilever's root."""
    edge = s["edge_load"]
    return (
        Action("M_c", "cantilever moment", "lb-ft/ft", a**2 / 2, a**2 / 2, edge * a),
        Action("V_cant", "cantilever shear", "lb/ft", a, a, edge),
    )


def hold_down(s: Worksheet, moment: Var, name: str, cause: str) -> None:
    """Warn where a cantilever's factored moment outweighs the span behind it."""
    L = s["span"]
    with s.only_if(moment > 0.9 * s.once(fill.slab_weight) * L**2 / 4):
        pull = s.step(1.5 * moment / L, name, "lb/ft", "Most that it can pull on the next support")
        s.warn(f"{cause} may lift the next support, by up to {pull}. Hold the slab down there.")
        s.leave_out("The hold-down behind the cantilever")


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
                combination(method, *self._parts[name], unit),
                f"{name[0]}_{letter}{name[1:]}",
                meaning=f"{kind} {action.meaning}",
            )
        return self._required[name, method]

    def check(self, title: str, action: Action, strength: Var, clause: Reference, method: str = "LRFD") -> None:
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
        self.check("Shear in the ribs at a support", actions["V"], strength.shear, hogging.NEGATIVE)
        if a is not None:
            (moment, shear), clause = cantilever_actions(s, a), hogging.CANTILEVERED
            s.assume("The top steel is anchored in the span behind the cantilever.")
            self.check("Cantilever moment", moment, strength.moment, clause)
            self.check("Cantilever shear", shear, strength.shear, clause)
            hold_down(s, self.required(moment, "LRFD"), "R_hold", "The cantilever")
            least = s.step(aci.h_min(a, 8, s["reinforcement_strength"], s["concrete_density"]), "h_cantilever")
            s.check("Cantilever depth", least, s["slab_depth"], aci.h_min.reference)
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
