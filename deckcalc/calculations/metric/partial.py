"""Plastic bending of a deck slab, from no shear connection to full."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...codes import B
from ...core.equation import GEOMETRY, STATICS, Reference
from ...core.expr import Const, Expr, Var
from ...core.functions import Min, cases
from ...core.program import array_function
from ...core.worksheet import Worksheet
from ...mechanics.search import as_searched, best_of, remembering
from ..deck import fill, spans
from ..deck.properties import DeckValues
from ..point_load.positions import search
from ..slab.composite import effective_depth
from . import tested
from .inputs import bond_value
from .resistances import sagging_resistance

TAU = bond_value("tau", "tau_u", "MPa", 0.8).having(allow="positive").within(None, "1.5 MPa")
_SAMPLE = {"tau": Const(0.26, "MPa", name="tau_u")}

Size = float | NDArray[np.float64]  # A number in pounds and inches, or one for each case of a sweep.


class Plastic(NamedTuple):
    """The slab's section at its design stresses.

    Attributes:
        h: The depth of the slab.
        e: The height of the deck's centroid.
        e_p: The height of the deck's plastic neutral axis.
        stress: The stress of the concrete's compression block.
        M_pa: The plastic moment of the deck by itself.
        N_p: The force that yields the deck.
        N_cf: The force in the concrete with full connection.
    """

    h: Var
    e: Var
    e_p: Var
    stress: Var
    M_pa: Var
    N_p: Var
    N_cf: Var

    def block(self, N_c: Expr) -> Expr:
        """Give the depth of concrete that carries the force `N_c`."""
        return N_c / (self.stress * B)

    def lever(self, N_c: Expr, x: Expr) -> Expr:
        """Give the lever arm of the force `N_c`, whose stress block is `x` deep."""
        return self.h - x / 2 - self.e_p + (self.e_p - self.e) * (N_c / self.N_p)

    def left_in_deck(self, N_c: Expr) -> Expr:
        """Give the moment that the deck still resists by itself, while it also pulls with the force `N_c`."""
        return Min(1.25 * self.M_pa * (1 - N_c / self.N_p), self.M_pa)

    def moment(self, N_c: Expr) -> Expr:
        """Give the moment resistance with the force `N_c` in the concrete."""
        return N_c * self.lever(N_c, self.block(N_c)) + self.left_in_deck(N_c)


class Loading(NamedTuple):
    """A factored uniform load. `point` gives the moment that any point load adds at a section."""

    uniform: Var
    point: Callable[[Expr], Expr] | None = None

    def moment(self, x: Expr, L: Var) -> Expr:
        """Give the moment at `x` from the support of a simple span `L`."""
        moment = self.uniform * x * (L - x) / 2
        return moment if self.point is None else moment + self.point(x)


def full_connection(s: Worksheet, steel: Var, concrete: Var, clause: Reference) -> tuple[Plastic, Var]:
    """Work out the plastic moment with full connection, and return the section and that moment.

    `steel` and `concrete` are design stresses. The neutral axis may lie above the deck or within it.
    """
    deck = s.once(DeckValues)
    h_c = s.once(fill.cover)
    d_p = s.once(effective_depth)
    area = deck.stated("effective_area")
    e = deck["centroid"]
    e_p = deck.stated("plastic_axis")
    if area is None:
        s.warn("The deck lists no effective area, so all of it counts, embossments too. Give deck_effective_area.")
    if e_p is None:
        s.assume("The deck's plastic neutral axis is taken at its centroid.")
        e_p = e
    s.assume("The deck's own plastic moment is taken as its design resistance in sagging.")
    A_pe = deck["area"] if area is None else area
    N_p = s.step(A_pe * steel, "N_p", "kN/m", "Force that yields the deck", clause)
    N_cf = s.step(Min(N_p, concrete * B * h_c), "N_cf", "kN/m", "Force in the concrete, with full connection", clause)
    section = Plastic(s["slab_depth"], e, e_p, concrete, s.once(sagging_resistance), N_p, N_cf)
    x = s.step(section.block(N_cf), "x_pl", "mm", "Depth of the stress block", clause)
    with s.only_if(N_cf < N_p):
        s.note("The neutral axis lies within the deck, which then also bends by itself.")
        z = s.step(section.lever(N_cf, x), "z_pl", "mm", "Lever arm", clause)
        M_pr = s.step(section.left_in_deck(N_cf), "M_pr_pl", "kN-m/m", "Reduced moment of the deck", clause)
    moment = cases((N_cf < N_p, N_cf * z + M_pr), otherwise=N_cf * (d_p - x / 2))
    return section, s.step(moment, "M_pl", "kN-m/m", "Plastic moment, with full connection", clause)


def tested_stress(s: Worksheet, check: str, clause: Reference) -> Var | None:
    """Give the tested bond stress. Without one, list the check named `check` as not made, and return None."""
    found = tested.bond_values(s, _SAMPLE, "quoted at second hand for ComFlor 60")
    if found is None:
        s.not_checked(check, "Give tau, from the maker's tests.", clause)
        return None
    return found[0]


def _critical_section(
    L: Size, gain: Size, anchorage: Size, h: Size, e: Size, e_p: Size, stress: Size, M_pa: Size, N_p: Size, N_cf: Size
) -> list[Size]:
    """Find where a uniform load's moment comes nearest the resistance, on a simple span `L`.

    The force in the concrete starts at `anchorage`, and bond adds `gain` to it in each inch. The other arguments are
    the fields of `Plastic`.

    While the resistance is a + b·x + c·x², the ratio x(L − x) over it peaks where a·L = 2a·x + (b + c·L)·x².
    It is such a parabola until the deck's own moment starts to fall, and another until connection is full.
    """
    N_0 = np.minimum(anchorage, N_cf)
    # The lever arm of a force N is arm + arm_rate·N.
    arm = h - e_p
    arm_rate = (e_p - e) / N_p - 0.5 / stress
    x_full = np.minimum((N_cf - N_0) / gain, L / 2)
    x_falling = np.minimum(np.maximum((0.2 * N_p - N_0) / gain, 0), x_full)

    def peak(deck_moment: Size, slope: Size, start: Size, end: Size) -> Size:
        """Find the peak between `start` and `end`, where the deck's own moment is `deck_moment` + `slope`·N."""
        a = deck_moment + N_0 * (arm + slope + arm_rate * N_0)
        b = gain * (arm + slope + 2 * arm_rate * N_0)
        x = L / (1 + np.sqrt(np.maximum(1 + L * (b + arm_rate * gain**2 * L) / a, 0)))
        within: Size = np.minimum(np.maximum(x, start), end)
        return within

    def ratio(x: Size) -> Size:
        """Give a number in proportion to the moment at `x` over the resistance there."""
        N = np.minimum(N_0 + gain * x, N_cf)
        resistance: Size = N * (arm + arm_rate * N) + M_pa * np.minimum(1.25 * (1 - N / N_p), 1)
        return x * (L - x) / resistance

    peaks = [peak(M_pa, 0, 0, x_falling), peak(1.25 * M_pa, -1.25 * M_pa / N_p, x_falling, x_full), L / 2]
    return [as_searched(best_of(peaks, ratio), L / 2, ratio)]


def check_along_the_span(
    s: Worksheet,
    check: str,
    section: Plastic,
    tau: Var,
    loading: Loading,
    clause: Reference,
    anchorage: Var | None = None,
    phi: Var | None = None,
) -> None:
    """Check the section where the moment comes nearest the resistance that bond has built up.

    Args:
        check: The name of the check.
        section: The section at its design stresses.
        tau: The design bond stress.
        loading: The factored loads on the span.
        clause: The place in the code that the steps cite.
        anchorage: The force that any end anchorage adds to the bond.
        phi: The capacity factor, for a code that puts one on the whole resistance.
    """
    L = s.once(spans.longest)
    x = s.variable("L_x", "m", "Critical section, from the support")
    bond = tau * B * x
    force = Min(bond if anchorage is None else bond + anchorage, section.N_cf)
    resistance = section.moment(force) if phi is None else phi * section.moment(force)
    moment = loading.moment(x, L)
    if loading.point is None:
        sizes = [L, tau * B, Const(0) if anchorage is None else anchorage, *section]
        s.analysis("Search along the span", [x], remembering(_critical_section), sizes, STATICS)
    else:
        search(s, x, moment / resistance, Const(0), L / 2)
    N_c = s.step(force, "N_c", "kN/m", "Force that the concrete has gained by there", clause)
    s.step(N_c / section.N_cf, "eta", "", "Degree of connection", GEOMETRY)
    block = s.step(section.block(N_c), "x_c", "mm", "Depth of the stress block", clause)
    z = s.step(section.lever(N_c, block), "z", "mm", "Lever arm", clause)
    M_pr = s.step(section.left_in_deck(N_c), "M_pr", "kN-m/m", "Reduced moment of the deck", clause)
    nominal = N_c * z + M_pr
    M_R = s.step(nominal if phi is None else phi * nominal, "M_R_x", "kN-m/m", "Resistance there", clause)
    M_d = s.step(moment, "M_d_x", "kN-m/m", "Factored moment there", STATICS)
    s.check(check, M_d, M_R, clause)
    _sketch_along_the_span(s, moment, resistance, x, L)


def _sketch_along_the_span(s: Worksheet, moment: Expr, resistance: Expr, x: Var, L: Var) -> None:
    """Draw the moment and the resistance, which are formulas in `x`, and mark the critical section."""
    others = tuple(var for var in (moment / resistance).variables() if var.name != x.name)
    names = [x.name, *(var.name for var in others)]
    s.sketch(
        "along-span",
        "Moment and resistance, up to midspan",
        demand=array_function(moment, names),
        supply=array_function(resistance, names),
        sizes=others,
        span=L,
        critical=x,
    )
