"""Plastic bending of a deck slab, from no shear connection to full."""

from collections.abc import Callable
from typing import NamedTuple

from ...codes import B
from ...core.equation import GEOMETRY, STATICS, Reference
from ...core.expr import Const, Expr, Var
from ...core.functions import Min, cases
from ...core.program import array_function
from ...core.worksheet import Worksheet
from ...mechanics.search import position_of_greatest
from ..deck import fill, spans
from ..deck.properties import DeckValues
from . import cured, sheeting
from .inputs import bond_value

TAU = bond_value("tau", "tau_u", "MPa", 0.8).having(allow="positive").within(None, "1.5 MPa")
_SAMPLE = {"tau": Const(0.26, "MPa", name="tau_u")}


class Plastic(NamedTuple):
    """A section at its design stresses. `N_p` yields the deck, and `N_cf` is full connection."""

    h: Var
    e: Var
    e_p: Var
    stress: Var
    M_pa: Var
    N_p: Var
    N_cf: Var

    def block(self, N_c: Expr) -> Expr:
        """The depth of concrete that carries a force."""
        return N_c / (self.stress * B)

    def lever(self, N_c: Expr, x: Expr) -> Expr:
        """Its lever arm."""
        return self.h - x / 2 - self.e_p + (self.e_p - self.e) * (N_c / self.N_p)

    def left_in_deck(self, N_c: Expr) -> Expr:
        """The moment that the deck still resists by itself."""
        return Min(1.25 * self.M_pa * (1 - N_c / self.N_p), self.M_pa)

    def moment(self, N_c: Expr) -> Expr:
        """The resistance with this force in the concrete."""
        return N_c * self.lever(N_c, self.block(N_c)) + self.left_in_deck(N_c)


class Loading(NamedTuple):
    """A factored uniform load. `point` gives the moment that any point load adds at a section."""

    uniform: Var
    point: Callable[[Expr], Expr] | None = None

    def moment(self, x: Expr, L: Var) -> Expr:
        """On a simple span."""
        moment = self.uniform * x * (L - x) / 2
        return moment if self.point is None else moment + self.point(x)


def full_connection(s: Worksheet, steel: Var, concrete: Var, clause: Reference) -> tuple[Plastic, Var]:
    """The section, and its moment with the neutral axis above the deck or within it."""
    deck, h_c, d_p = s.once(DeckValues), s.once(fill.cover), cured.depth(s)
    area, e, e_p = deck.stated("effective_area"), deck["centroid"], deck.stated("plastic_axis")
    if area is None:
        s.warn("The deck lists no effective area, so all of it counts, embossments too. Enter the maker's.")
    if e_p is None:
        s.assume("The deck's plastic neutral axis is taken at its centroid.")
    s.assume("The deck's own plastic moment is taken as its design resistance in sagging.")
    N_p = s.step((deck["area"] if area is None else area) * steel, "N_p", "kN/m", "Force that yields the deck", clause)
    N_cf = s.step(Min(N_p, concrete * B * h_c), "N_cf", "kN/m", "Force in the concrete, with full connection", clause)
    section = Plastic(
        s["slab_depth"], e, e if e_p is None else e_p, concrete, s.once(sheeting.sagging_resistance), N_p, N_cf
    )
    x = s.step(section.block(N_cf), "x_pl", "mm", "Depth of the stress block", clause)
    with s.only_if(N_cf < N_p):
        s.note("The neutral axis lies within the deck, which then also bends by itself.")
        z = s.step(section.lever(N_cf, x), "z_pl", "mm", "Lever arm", clause)
        M_pr = s.step(section.left_in_deck(N_cf), "M_pr_pl", "kN-m/m", "Reduced moment of the deck", clause)
    moment = cases((N_cf < N_p, N_cf * z + M_pr), otherwise=N_cf * (d_p - x / 2))
    return section, s.step(moment, "M_pl", "kN-m/m", "Plastic moment, with full connection", clause)


def tested_stress(s: Worksheet, check: str, clause: Reference) -> Var | None:
    """The bond stress. Without one, the check is left open."""
    found = cured.bond_values(s, _SAMPLE, "quoted at second hand for ComFlor 60")
    if found is None:
        s.not_checked(check, "Give tau, from the maker's tests.", clause)
    return found[0] if found else None


def along_the_span(
    s: Worksheet,
    check: str,
    section: Plastic,
    tau: Var,
    loading: Loading,
    clause: Reference,
    anchorage: Var | None = None,
    phi: Var | None = None,
) -> None:
    """Check the section where the moment comes nearest the resistance that bond has built up."""
    L = s.once(spans.longest)
    x = s.variable("L_x", "m", "Critical section, from the support")
    bond = tau * B * x
    force = Min(bond if anchorage is None else bond + anchorage, section.N_cf)
    resistance = section.moment(force) if phi is None else phi * section.moment(force)
    others = tuple(var for var in (loading.moment(x, L) / resistance).variables() if var.name != x.name)
    names = [x.name, *(var.name for var in others)]
    demand, supply = (array_function(side, names) for side in (loading.moment(x, L), resistance))

    ratio = array_function(loading.moment(x, L) / resistance, names)

    def search(*args: float) -> list[float]:
        return [position_of_greatest(ratio, *args)]

    s.analysis("Search along the span", [x], search, [Const(0), L / 2, *others], STATICS)
    N_c = s.step(force, "N_c", "kN/m", "Force that the concrete has gained by there", clause)
    s.step(N_c / section.N_cf, "eta", "", "Degree of connection", GEOMETRY)
    block = s.step(section.block(N_c), "x_c", "mm", "Depth of the stress block", clause)
    z = s.step(section.lever(N_c, block), "z", "mm", "Lever arm", clause)
    M_pr = s.step(section.left_in_deck(N_c), "M_pr", "kN-m/m", "Reduced moment of the deck", clause)
    M_R = s.step(
        N_c * z + M_pr if phi is None else phi * (N_c * z + M_pr), "M_R_x", "kN-m/m", "Resistance there", clause
    )
    s.check(check, s.step(loading.moment(x, L), "M_d_x", "kN-m/m", "Factored moment there"), M_R, clause)
    s.sketch(
        "along-span",
        "Moment and resistance, up to midspan",
        demand=demand,
        supply=supply,
        sizes=others,
        span=L,
        critical=x,
    )
