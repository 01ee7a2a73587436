"""The concrete above the deck, spanning across the ribs under a concentrated load."""

from ...codes import B
from ...codes import aci_318_14 as aci
from ...codes import iapmo_er0465 as frc
from ...codes.sdi_c2017 import SDI, concentrated
from ...core.equation import GEOMETRY
from ...core.expr import Const, Var
from ...core.functions import Max, Min, cases, sqrt
from ...core.worksheet import Worksheet
from .. import inputs
from ..deck import fill
from ..declaring import optional
from ..slab import steel
from ..slab.fibers import fiber_property, least_covered_dosage
from ..slab.shrinkage import FIBERS

_KINDS = {"fibers": "Dramix steel fibers", "none": "None"}
_KIND, _SPACING = steel.steel_inputs("weak_axis", "Reinforcement across the ribs", _KINDS, "fibers")
_DEPTH = (
    optional("weak_axis_depth", "Depth to that steel", "d_w", (0.75, 6, 0.125), "in", "half the cover")
    .as_detail()
    .having(group=steel.REINFORCEMENT)
)
WEAK_AXIS_INPUTS = [
    _KIND.adding_strength("With no fibers", weak_axis_reinforcement="none"),
    _SPACING,
    inputs.FIBER_DOSAGE.adding_strength("With no fibers", weak_axis_reinforcement="none").having(
        group=steel.REINFORCEMENT
    ),
    _DEPTH,
]
# A whole floor has shrinkage steel, which serves unless other steel is named.
FLOOR_WEAK_AXIS_INPUTS = [
    _KIND.having(options={"shrinkage": "The shrinkage steel", **_KIND.options}, default="shrinkage"),
    _SPACING,
    _DEPTH,
]
CLAUSE = SDI.at("§2.4.B.11.b")


def _wide_crack_strength(s: Worksheet) -> Var:
    """Work out the fibers' residual strength f_r4, and hold them to the least dosage that their report covers."""
    s.once(least_covered_dosage)
    return fiber_property(s, "f_r4")


def _layer(s: Worksheet) -> str:
    """Name the layer of reinforcement that spans across the ribs."""
    return "shrinkage" if s.choice("weak_axis_reinforcement") == "shrinkage" else "weak_axis"


def steel_depth(s: Worksheet) -> Var:
    """Give the depth from the top of the slab to the steel across the ribs."""
    h_c = s.once(fill.cover)
    d = s.optional("weak_axis_depth")
    if d is None:
        return s.step(h_c / 2, "d_weak", "in", "Depth to the steel, at half the cover", GEOMETRY)
    radius = steel.steel_diameter(s, _layer(s)) / 2
    fits = (d + radius <= h_c) & (d >= radius)
    s.require(fits, "weak_axis_depth", f"steel {d} down does not fit in the {h_c} above the deck.")
    return d


def mesh_needed(s: Worksheet, moment: Var) -> Var | None:
    """Work out the area of mesh that carries a moment across the ribs. It is None unless the program picks the mesh."""
    if _layer(s) != "shrinkage" or s.choice("shrinkage_reinforcement") != "lightest-mesh":
        return None
    d = s.once(steel_depth)
    f_y = s["reinforcement_strength"]
    f_c = s.once(fill.sdi_strength)
    block = d - sqrt(Max(d**2 - 2 * moment / (0.9 * 0.85 * f_c * B), 0))
    a = s.step(block, "a_needed", "in", "Compression block that carries this moment", aci.phi_M_n.reference)
    area = Max(0.85 * f_c * B * a / f_y, aci.A_s_least(B * s.once(fill.cover), f_y))
    return s.step(area, "A_weak_needed", "in^2/ft", "Steel needed across the ribs", aci.phi_M_n.reference)


def weak_axis_strength(s: Worksheet) -> Var:
    """Work out the design moment strength across the ribs, with bars, mesh, fibers or nothing."""
    h_c = s.once(fill.cover)
    layer = _layer(s)
    kind = s.choice(f"{layer}_reinforcement")
    if kind == "fibers":
        return _fiber_strength(s, h_c)
    if kind in ("none", *FIBERS):
        note = "SDI counts only reinforced concrete here. Give weak_axis_reinforcement: bars, mesh or Dramix fibers."
        return s.step(
            Const(0, "lb-in/ft"), "phi_M_weak", "lb-in/ft", "Design strength across the ribs", CLAUSE, note=note
        )
    A_s = s.worked("A_shrinkage") if layer == "shrinkage" else steel.steel_area(s, layer, "A_weak")
    d = s.once(steel_depth)
    radius = steel.steel_diameter(s, layer) / 2
    steel.detailing(s, layer, "weak", A_s, B * h_c, h_c, h_c - d - radius, "across the ribs")
    if kind == "lightest-mesh":
        s.warn(
            f"To carry the concentrated load, the slab needs {s.worked('A_weak_needed')} across the ribs, "
            "which is more than any listed mesh has. Give bars as weak_axis_reinforcement.",
            A_s < s.worked("A_weak_needed"),
        )
    elif layer == "shrinkage":
        s.warn(
            f"To bend under a concentrated load, the slab needs at least {s.worked('A_min_weak')} across the ribs. "
            "Choose shrinkage_reinforcement = lightest-mesh, or give a weak_axis_reinforcement.",
            A_s < s.worked("A_min_weak"),
        )
    return steel.reinforced_strength(s, "weak", A_s, B, d, "across the ribs")


def _fiber_strength(s: Worksheet, h_c: Var) -> Var:
    """Work out the design moment strength of fiber concrete `h_c` thick, from its report's block of stresses."""
    f_r4 = s.once(_wide_crack_strength)
    f_r1 = fiber_property(s, "f_r1")
    beta_1 = s.once(fill.stress_block_factor)
    model = frc.c.reference
    has_fibers = (f_r4 > 0) & (f_r1 > 0)
    with s.only_if(has_fibers):
        r = s.step(f_r4 / f_r1, "r", "", "Ratio of the residual strengths", frc.alpha_c.reference)
        f_ns = s.step(frc.f_ns(r, f_r1, f_r4))
        alpha_c = s.step(frc.alpha_c(r))
        f_nu = s.step(frc.f_nu(alpha_c, f_r4))
        c = s.step(frc.c(h_c))
        a = s.step(aci.a(beta_1, c))
        rise = s.step(frc.c_prime(c))
        fall = s.step(h_c - c - rise, "c_prime_prime", "in", "Peak stress to the top of the deck", model)
        A_1 = s.step(f_ns * rise / 2, "A_1", "lb/in", "Triangle of tension", model)
        A_2 = s.step((f_ns + f_nu) / 2 * fall, "A_2", "lb/in", "Trapezoid of tension", model)
        y_2 = s.step(
            rise + fall / 3 * ((f_ns + 2 * f_nu) / (f_ns + f_nu)),
            "y_2",
            "in",
            "Neutral axis to the trapezoid's centroid",
            model,
        )
        y_t = s.step(
            (A_1 * (2 * rise / 3) + A_2 * y_2) / (A_1 + A_2),
            "y_t",
            "in",
            "Neutral axis to the centroid of the tension",
            model,
        )
        force = s.step(B * (A_1 + A_2), "F_FRC", "lb/ft", "Tension in the fiber concrete", model)
        strength = s.step(frc.phi_M_n(force, c, y_t, a), "phi_M_FRC")
        s.sketch(
            "stress-block",
            "Stresses across the ribs",
            depth=h_c,
            axis=c,
            block=a,
            rise=rise,
            compression=s.once(fill.sdi_strength),
            peak=f_ns,
            residual=f_nu,
            centroid=y_t,
        )
    return s.step(
        cases((has_fibers, strength), otherwise=0),
        "phi_M_weak",
        "lb-in/ft",
        "Design strength across the ribs",
        frc.phi_M_n.reference,
    )


def punching_strength(s: Worksheet, b_2: Var, b_3: Var) -> tuple[Var, Var]:
    """Work out the available punching strength under a bearing `b_2` by `b_3`. Returns it and the perimeter."""
    t_c = s.once(fill.cover)
    lam = s.once(fill.lightweight_factor)
    f_c = s.once(fill.sdi_strength)
    method = s.choice("method")
    b_o = s.step(concentrated.b_o(b_2, b_3, t_c))
    sides = Max(b_2, b_3) / Min(b_2, b_3)
    beta_c = s.step(sides, "beta_c", "", "Long side over short side", SDI.at("§2.4.B.10"))
    V_n = s.step(aci.V_c(beta_c, t_c, b_o, lam, f_c), "V_c_punch")
    if s.choice("weak_axis_reinforcement") == "fibers":
        if method == "LRFD":
            stress = s.step(frc.v_FRC(s.once(_wide_crack_strength)))
            V_FRC = s.step(frc.V_FRC(stress, t_c, b_o, V_n))
            V_n = s.step(frc.V_n(V_n, V_FRC), "V_n_punch")
        else:
            s.note("The fibers are left out: their report gives no safety factor for ASD.")
    name = "phi_V_punch" if method == "LRFD" else "V_a_punch"
    return s.step(concentrated.V_pr[method](V_n), name), b_o
