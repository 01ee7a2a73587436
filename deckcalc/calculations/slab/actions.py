"""Moments and shears in the cured slab, each checked against its strength."""

from typing import NamedTuple

from ...codes import aci_318_14 as aci
from ...codes import ibc_2021 as ibc
from ...codes.asce_7_16 import combination
from ...core.equation import Reference
from ...core.expr import Expr, Var
from ...core.functions import cases
from ...core.worksheet import Worksheet
from ..deck import fill, spans
from ..declaring import usual
from ..inputs import LOADS
from . import hogging, occupancy

EDGE_LOAD = (
    usual("edge_load", "Dead load at the cantilever's tip", "q_e", (0, 1000, 10), "0 plf")
    .as_load("Give the cantilever.")
    .having(group=LOADS)
)


class Kind(NamedTuple):
    """An effect's name in words, its unit, and the names of its steps."""

    meaning: str
    unit: str
    name: str
    factored: str
    service: str


SAGGING = Kind("moment", "lb-ft/ft", "M", "M_u", "M_a")
SHEAR = Kind("shear", "lb/ft", "V", "V_u", "V_a")
HOGGING = Kind("negative moment", "lb-ft/ft", "M_neg", "M_u_neg", "M_a_neg")
CANTILEVER_MOMENT = Kind("cantilever moment", "lb-ft/ft", "M_c", "M_u_c", "M_a_c")
CANTILEVER_SHEAR = Kind("cantilever shear", "lb/ft", "V_cant", "V_u_cant", "V_a_cant")


class Action(NamedTuple):
    """An effect of the uniform loads. `dead` and `live` are the effects of a unit load."""

    kind: Kind
    dead: Expr
    live: Expr
    edge: Expr | None = None  # the effect of the dead load at a cantilever's tip


class SpanActions(NamedTuple):
    """`hogging` is None on simple spans."""

    sagging: Action
    shear: Action
    hogging: Action | None = None


def live_load(s: Worksheet) -> Var:
    """The live load, as typed or else the occupancy's, with any allowance for partitions."""
    live = s.once(occupancy.uniform_load)
    if (partitions := s.optional("partition_load")) is None:
        return live
    return s.step(live + partitions, "w_live", "psf", "Live load, with the partitions", ibc.PARTITIONS)


def dead_load(s: Worksheet) -> Var:
    """The whole uniform dead load."""
    return s.step(s.once(fill.cured_weight) + s["dead_load"], "w_dead", "psf", "Uniform dead load")


def span_actions(s: Worksheet) -> SpanActions:
    """The greatest effects in the spans."""
    L, a = s.once(spans.longest), s.optional("cantilever")

    def with_cantilever(action: Action, by_root: Expr | None) -> Action:
        """`by_root` is the effect of a unit moment at the cantilever's root."""
        if a is None or by_root is None:
            return action
        overhang = by_root * a**2 / 2
        return Action(action.kind, action.dead + overhang, action.live + overhang, s["edge_load"] * a * by_root)

    if s.choice("continuity") == "simple":
        shear = with_cantilever(Action(SHEAR, L / 2, L / 2), 1 / s["span"])
        return SpanActions(Action(SAGGING, L**2 / 8, L**2 / 8), shear)
    s.assume("Live load is patterned, and the greatest dead and live effects are added.")
    of_root = () if a is None else ("moment_sag", "moment_shear", "moment_hog")
    c = spans.cured_coefficients(s, 1.2 * s.once(dead_load) + 1.6 * s.once(live_load), *of_root)
    return SpanActions(
        with_cantilever(Action(SAGGING, c["full_sag"] * L**2, c["live_sag"] * L**2), c.get("moment_sag")),
        with_cantilever(
            Action(SHEAR, c["full_shear"] * L, c["live_shear"] * L), c["moment_shear"] / L if of_root else None
        ),
        with_cantilever(Action(HOGGING, c["full_hog"] * L**2, c["live_hog"] * L**2), c.get("moment_hog")),
    )


def cantilever_actions(s: Worksheet, a: Var) -> tuple[Action, Action]:
    """The moment and the shear at a cantilever's root."""
    edge = s["edge_load"]
    return (Action(CANTILEVER_MOMENT, a**2 / 2, a**2 / 2, edge * a), Action(CANTILEVER_SHEAR, a, a, edge))


def hold_down(s: Worksheet, moment: Var, name: str, cause: str) -> None:
    """Warn where a cantilever's factored moment outweighs the span behind it."""
    L = s["span"]
    with s.only_if(moment > 0.9 * s.once(fill.slab_weight) * L**2 / 4):
        pull = s.step(1.5 * moment / L, name, "lb/ft", "Most that it can pull on the next support")
        s.warn(f"{cause} may lift the next support, by up to {pull}. Hold the slab down there.")
        s.leave_out("The hold-down behind the cantilever")


class _Checked(NamedTuple):
    title: str
    action: Action
    strength: Var
    method: str


class Ledger:
    """Checks each action, and keeps what is needed to say how much live load the slab could take."""

    def __init__(self, s: Worksheet) -> None:
        self.s = s
        self._dead: dict[Kind, Var] = {}
        self._live: dict[Kind, Var] = {}
        self._required: dict[tuple[Kind, str], Var] = {}
        self._checked: list[_Checked] = []

    def required(self, action: Action, method: str) -> Var:
        """The combined effect. Each of its steps is written once."""
        s, kind = self.s, action.kind
        if kind not in self._dead:
            dead, what = s.once(dead_load) * action.dead, kind.meaning.capitalize()
            if action.edge is not None:
                dead += action.edge
            self._dead[kind] = s.step(dead, f"{kind.name}_dead", kind.unit, f"{what} from dead load")
            live = s.once(live_load) * action.live
            self._live[kind] = s.step(live, f"{kind.name}_live", kind.unit, f"{what} from live load")
        if (kind, method) not in self._required:
            name, level = (kind.factored, "Factored") if method == "LRFD" else (kind.service, "Service")
            both = combination(method, self._dead[kind], self._live[kind], kind.unit)
            self._required[kind, method] = s.step(both, name, meaning=f"{level} {kind.meaning}")
        return self._required[kind, method]

    def check(self, title: str, action: Action, strength: Var, clause: Reference, method: str = "LRFD") -> None:
        """Check one action."""
        self.s.check(title, self.required(action, method), strength, clause)
        self._checked.append(_Checked(title, action, strength, method))

    def over_supports(self, actions: SpanActions) -> bool:
        """Check the negative moments, if there are any. False if they could not be checked."""
        s, a = self.s, self.s.optional("cantilever")
        if actions.hogging is None and a is None:
            return True
        strength = s.once(hogging.hogging_strength)
        if strength is None:
            return False
        if actions.hogging is not None:
            self.check("Negative moment", actions.hogging, strength.moment, hogging.NEGATIVE)
        self.check("Shear in the ribs at a support", actions.shear, strength.shear, hogging.NEGATIVE)
        if a is not None:
            moment, shear = cantilever_actions(s, a)
            s.assume("The top steel is anchored in the span behind the cantilever.")
            s.leave_out(
                "A second cantilever at the far end", "Guard rails and other live loads at the cantilever's tip"
            )
            self.check("Cantilever moment", moment, strength.moment, hogging.CANTILEVERED)
            self.check("Cantilever shear", shear, strength.shear, hogging.CANTILEVERED)
            hold_down(s, self.required(moment, "LRFD"), "R_hold", "The cantilever")
            least = s.step(aci.h_min(a, 8, s["reinforcement_strength"], s["concrete_density"]), "h_cantilever")
            s.check("Cantilever depth", least, s["slab_depth"], aci.h_min.reference)
        return True

    def live_loads(self) -> list[Var]:
        """The live load that would use up each strength."""
        loads = []
        for number, (title, action, strength, method) in enumerate(self._checked, 1):
            dead = self._dead[action.kind]
            if method == "LRFD":
                spare = cases((1.4 * dead <= strength, (strength - 1.2 * dead) / (1.6 * action.live)), otherwise=0)
            else:
                spare = (strength - dead) / action.live
            loads.append(self.s.step(spare, f"w_L_{number}", "psf", f"Live load allowed by {title.lower()}"))
        return loads
