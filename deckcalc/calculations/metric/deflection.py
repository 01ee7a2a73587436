"""The deflection of a metric floor's cured slab, on the mean of its cracked and uncracked inertias."""

from typing import NamedTuple

from ...codes import B
from ...core.equation import GEOMETRY, STATICS, Reference
from ...core.expr import Const, Expr, Var
from ...core.worksheet import Worksheet
from ..deck import fill, spans
from ..deck.properties import DeckValues, mean_rib_width
from ..slab import composite, occupancy, sags
from ..slab.composite import effective_depth


class LineLoad(NamedTuple):
    """A live load across the ribs, and its distance from the nearer support."""

    load: Expr
    position: Var


class SimpleSpan(NamedTuple):
    """The slab's longest span, taken as simply supported. Its inertia `I_d` is in steel of modulus `E`."""

    L: Var
    I_d: Var
    E: Const

    def sag(self, w: Expr) -> Expr:
        """Give the deflection at midspan under the uniform load `w`."""
        return sags.uniform(w, self.L, self.I_d, self.E)


def simple_span(s: Worksheet, steel_modulus: Const, modular_ratio: Var, clause: Reference) -> SimpleSpan:
    """Work out the moment of inertia for deflection, and give the span that deflects on it."""
    I_d = _mean_inertia(s, modular_ratio, clause)
    return SimpleSpan(s.once(spans.longest), I_d, steel_modulus)


def _mean_inertia(s: Worksheet, n: Var, clause: Reference) -> Var:
    """Work out the mean of the cracked and uncracked inertias, with the modular ratio `n`.

    Each uncracked rib is taken as a trapezoid. SDI's rectangle of the mean width is a little stiffer.
    """
    deck = s.once(DeckValues)
    h_c = s.once(fill.cover)
    d = s.once(effective_depth)
    W_r = s.once(mean_rib_width)
    A_s = deck["area"]
    d_d = deck["depth"]
    w_t = deck["rib_top"]
    w_b = deck["rib_bottom"]
    _, y_cc, I_c = composite.cracked_section(s, n, STATICS)
    A_1 = s.step(B * h_c / n, "A_1", "mm^2/m", "Concrete above the deck, as steel", GEOMETRY)
    A_2 = s.step(B * d_d * W_r / (n * deck["pitch"]), "A_2", "mm^2/m", "Ribs, as steel", GEOMETRY)
    y_2 = s.step(h_c + d_d * (w_t + 2 * w_b) / (6 * W_r), "y_2", "mm", "Depth to their centroid", GEOMETRY)
    I_2 = s.step(A_2 * d_d**2 * (2 + w_t * w_b / W_r**2) / 36, "I_2", "cm^4/m", "Their own inertia", GEOMETRY)
    y_u = s.step((A_1 * h_c / 2 + A_2 * y_2 + A_s * d) / (A_1 + A_2 + A_s), "y_u", "mm", "Neutral axis, uncracked")
    of_cover = A_1 * (h_c**2 / 12 + (y_u - h_c / 2) ** 2)
    uncracked = of_cover + I_2 + A_2 * (y_2 - y_u) ** 2 + deck["gross_inertia"] + A_s * (d - y_u) ** 2
    I_u = s.step(uncracked, "I_u", "cm^4/m", "Moment of inertia, uncracked")
    fill.sketch_section(s, "Neutral axes", cracked=y_cc, uncracked=y_u, centroid=d)
    return s.step((I_u + I_c) / 2, "I_d", "cm^4/m", "Moment of inertia for deflection", clause)


def part_of_live_load(s: Worksheet, share: Var) -> Expr:
    """Give a share of the uniform live load, with the whole weight of any partitions."""
    part = share * s.once(occupancy.uniform_load)
    partitions = s.optional("partition_load")
    return part if partitions is None else part + partitions


def check_live(s: Worksheet, span: SimpleSpan, live: Expr, clause: Reference, line: LineLoad | None = None) -> Var:
    """Check the deflection under the uniform load `live` and any `line` load, and return that deflection."""
    sag = span.sag(live)
    if line is not None:
        sag += sags.line(line.load, line.position, span.L, span.I_d, span.E)
    Delta_L, _ = sags.under_live_load(s, sag, span.L, clause)
    return Delta_L


def check_total(s: Worksheet, span: SimpleSpan, dead: Var, Delta_L: Var, clause: Reference) -> None:
    """Check the total deflection, for a code whose modular ratio already allows for creep."""
    Delta_D = sags.under_dead_load(s, dead, span.sag)
    sags.in_total(s, Delta_D + Delta_L, span.L, clause, clause)


def check_total_with_creep(s: Worksheet, span: SimpleSpan, dead: Var, Delta_L: Var, clause: Reference) -> None:
    """Check the total deflection, for a code that multiplies the sustained deflection by a creep factor.

    The type declares the inputs of `inputs.creep_inputs`.
    """
    Delta_D = sags.under_dead_load(s, dead, span.sag)
    sustained = part_of_live_load(s, sags.sustained_share(s))
    Delta_S = s.step(span.sag(sustained), "Delta_S", "mm", "Deflection under the sustained live load")
    creep = s["creep_factor"] * (Delta_D + Delta_S)
    sags.in_total(s, Delta_D + Delta_L + creep, span.L, clause, clause)
