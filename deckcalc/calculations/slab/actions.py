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
    """A kind of effect, such as moment or shear.

    `meaning` is its name in words. `name` starts the names of its dead and live steps, and `factored` and `service`
    name its combined step in LRFD and in ASD.
    """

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
    """An effect of the uniform loads.

    `dead` and `live` are the effects of a unit load of each kind. `edge` is the whole effect of the dead load at a
    cantilever's tip.
    """

    kind: Kind
    dead: Expr
    live: Expr
    edge: Expr | None = None


class SpanActions(NamedTuple):
    """The greatest positive moment, shear and negative moment in the spans. `hogging` is None on simple spans."""

    sagging: Action
    shear: Action
    hogging: Action | None = None


def live_load(s: Worksheet) -> Var:
    """Find the live load, as typed or else the occupancy's, and add any allowance for partitions."""
    live = s.once(occupancy.uniform_load)
    if (partitions := s.optional("partition_load")) is None:
        return live
    return s.step(live + partitions, "w_live", "psf", "Live load, with the partitions", ibc.PARTITIONS)


def dead_load(s: Worksheet) -> Var:
    """Work out the whole uniform dead load, which is the slab's weight and the superimposed dead load."""
    return s.step(s.once(fill.cured_weight) + s["dead_load"], "w_dead", "psf", "Uniform dead load")


def span_actions(s: Worksheet) -> SpanActions:
    """Find the greatest moments and shear in the spans, with what any cantilever adds to them."""
    L = s.once(spans.longest)
    a = s.optional("cantilever")
    if s.choice("continuity") == "simple":
        sagging = Action(SAGGING, L**2 / 8, L**2 / 8)
        shear = Action(SHEAR, L / 2, L / 2)
        if a is not None:
            shear = _with_cantilever(s, shear, a, 1 / s["span"])
        return SpanActions(sagging, shear)
    s.assume("Live load is patterned, and the greatest dead and live effects are added.")
    factored_load = 1.2 * s.once(dead_load) + 1.6 * s.once(live_load)
    for_cantilever = () if a is None else ("moment_sag", "moment_shear", "moment_hog")
    c = spans.cured_coefficients(s, factored_load, *for_cantilever)
    sagging = Action(SAGGING, c["full_sag"] * L**2, c["live_sag"] * L**2)
    shear = Action(SHEAR, c["full_shear"] * L, c["live_shear"] * L)
    negative = Action(HOGGING, c["full_hog"] * L**2, c["live_hog"] * L**2)
    if a is not None:
        sagging = _with_cantilever(s, sagging, a, c["moment_sag"])
        shear = _with_cantilever(s, shear, a, c["moment_shear"] / L)
        negative = _with_cantilever(s, negative, a, c["moment_hog"])
    return SpanActions(sagging, shear, negative)


def _with_cantilever(s: Worksheet, action: Action, a: Var, by_root: Expr) -> Action:
    """Add to an `action` what a cantilever of length `a` causes.

    `by_root` is the effect of a unit moment at the cantilever's root.
    """
    by_overhang = by_root * a**2 / 2
    by_edge_load = s["edge_load"] * a * by_root
    return Action(action.kind, action.dead + by_overhang, action.live + by_overhang, by_edge_load)


def cantilever_actions(s: Worksheet, a: Var) -> tuple[Action, Action]:
    """Give the moment and the shear at the root of a cantilever of length `a`."""
    edge = s["edge_load"]
    moment = Action(CANTILEVER_MOMENT, a**2 / 2, a**2 / 2, edge * a)
    shear = Action(CANTILEVER_SHEAR, a, a, edge)
    return moment, shear


def hold_down(s: Worksheet, moment: Var, name: str, cause: str) -> None:
    """Warn where a cantilever's factored `moment` outweighs the span behind it.

    `name` is that of the step for the pull on the next support, and `cause` starts the warning.
    """
    L = s["span"]
    with s.only_if(moment > 0.9 * s.once(fill.slab_weight) * L**2 / 4):
        pull = s.step(1.5 * moment / L, name, "lb/ft", "Most that it can pull on the next support")
        s.warn(f"{cause} may lift the next support, by up to {pull}. Hold the slab down there.")
        s.leave_out("The hold-down behind the cantilever")


class _Checked(NamedTuple):
    """A check that was made: an `action` against a `strength`, in LRFD or ASD."""

    title: str
    action: Action
    strength: Var
    method: str


class StrengthChecks:
    """The slab's strength checks. They are kept, so as to find how much live load the slab could take."""

    def __init__(self, s: Worksheet) -> None:
        self.s = s
        self._dead: dict[Kind, Var] = {}
        self._live: dict[Kind, Var] = {}
        self._required: dict[tuple[Kind, str], Var] = {}
        self._checked: list[_Checked] = []

    def required(self, action: Action, method: str) -> Var:
        """Combine the dead and live parts of an `action` by the design `method`. No step is written twice."""
        s = self.s
        kind = action.kind
        if kind not in self._dead:
            what = kind.meaning.capitalize()
            dead = s.once(dead_load) * action.dead
            if action.edge is not None:
                dead += action.edge
            self._dead[kind] = s.step(dead, f"{kind.name}_dead", kind.unit, f"{what} from dead load")
            live = s.once(live_load) * action.live
            self._live[kind] = s.step(live, f"{kind.name}_live", kind.unit, f"{what} from live load")
        if (kind, method) not in self._required:
            name = kind.factored if method == "LRFD" else kind.service
            level = "Factored" if method == "LRFD" else "Service"
            combined = combination(method, self._dead[kind], self._live[kind], kind.unit)
            self._required[kind, method] = s.step(combined, name, meaning=f"{level} {kind.meaning}")
        return self._required[kind, method]

    def check(self, title: str, action: Action, strength: Var, clause: Reference, method: str = "LRFD") -> None:
        """Check an `action`, combined by the design `method`, against its available `strength`."""
        self.s.check(title, self.required(action, method), strength, clause)
        self._checked.append(_Checked(title, action, strength, method))

    def check_over_supports(self, actions: SpanActions) -> bool:
        """Check any negative moments, and the shear with them. Return False if there is no top steel to check."""
        s = self.s
        a = s.optional("cantilever")
        if actions.hogging is None and a is None:
            return True
        strength = s.once(hogging.hogging_strength)
        if strength is None:
            return False
        if actions.hogging is not None:
            self.check("Negative moment", actions.hogging, strength.moment, hogging.NEGATIVE)
        self.check("Shear in the ribs at a support", actions.shear, strength.shear, hogging.NEGATIVE)
        if a is not None:
            self._check_cantilever(a, strength)
        return True

    def _check_cantilever(self, a: Var, strength: hogging.Hogging) -> None:
        """Check the moment, shear and depth of a cantilever of length `a`."""
        s = self.s
        moment, shear = cantilever_actions(s, a)
        s.assume("The top steel is anchored in the span behind the cantilever.")
        s.leave_out("A second cantilever at the far end", "Guard rails and other live loads at the cantilever's tip")
        self.check("Cantilever moment", moment, strength.moment, hogging.CANTILEVERED)
        self.check("Cantilever shear", shear, strength.shear, hogging.CANTILEVERED)
        hold_down(s, self.required(moment, "LRFD"), "R_hold", "The cantilever")
        least = s.step(aci.h_min(a, 8, s["reinforcement_strength"], s["concrete_density"]), "h_cantilever")
        s.check("Cantilever depth", least, s["slab_depth"], aci.h_min.reference)

    def live_loads(self) -> list[Var]:
        """Work out, for each check so far, the live load that would use up its strength."""
        loads = []
        for number, (title, action, strength, method) in enumerate(self._checked, 1):
            dead = self._dead[action.kind]
            if method == "LRFD":
                spare = cases((1.4 * dead <= strength, (strength - 1.2 * dead) / (1.6 * action.live)), otherwise=0)
            else:
                spare = (strength - dead) / action.live
            loads.append(self.s.step(spare, f"w_L_{number}", "psf", f"Live load allowed by {title.lower()}"))
        return loads
