"""The girder's three shears: vertical, between plate and core, and between core and flanges."""

from ...catalog.reinforcement import BARS
from ...codes import kennedy_2011 as eq
from ...codes.kennedy_2011 import KENNEDY
from ...core.expr import Const, Min, Var, ceil, root, total
from ...core.inputs import Choice, Number
from ...core.worksheet import Worksheet
from ..parts import slab, studs
from . import plate
from .section import section, span_between_centers

_GROUP = "Shear"
SHEAR_INPUTS = [
    Choice(
        "stirrup_size", "Stirrup size, two legs", {bar: bar for bar in ("#3", "#4", "#5")}, default="#4",
        group=_GROUP,
    ),
    Number("stirrup_spacing", "Stirrup spacing", "s", "in", (2, 12, 0.25), default="4 in", group=_GROUP),
    Number(
        "stiffener_spacing", "Web stiffener spacing", "a_s", "in", (4, 36, 1), default=None, blank="none",
        group=_GROUP,
    ),
    *(declared.having(group=_GROUP) for declared in studs.STUD_INPUTS[:2]),
    Number(
        "transverse_steel", "Steel across the shear plane", "a_vf", "in^2/ft", (0, 2, 0.02),
        default="0.84 in^2/ft", group=_GROUP,
    ),
    Number(
        "shear_plane_depth", "Depth of the shear plane", "h_v", "in", (1, 12, 0.25), default=None,
        blank="the topping", group=_GROUP,
    ),
    Choice(
        "shear_plane", "Concrete across it is", {kind: kind.title() for kind in eq.FRICTION},
        default="monolithic", group=_GROUP,
    ),
]  # fmt: skip


def core_strength(s: Worksheet) -> tuple[Var, Var]:
    """V_c and V_s, with the rules for stirrups."""
    b_w, d, f_c, f_y = (
        s.once(section).b_w,
        s["bottom_bar_depth"],
        s["concrete_strength"],
        s["reinforcement_strength"],
    )
    A_v = Const(2 * BARS[s.choice("stirrup_size")][0], "in^2")
    V_c = s.step(eq.V_c(s.once(slab.lightweight_factor), f_c, b_w, d), unit="kip")
    V_s = s.step(eq.V_s(A_v, f_y, d, s["stirrup_spacing"]))
    s.check(
        "Stirrup spacing",
        s["stirrup_spacing"],
        s.step(eq.s_max(V_s, f_c, b_w, d, A_v, f_y)),
        eq.s_max.reference,
    )
    most = s.step(
        8 * root(f_c) * b_w * d, "V_s_max", "lb", "Most that stirrups may be counted for", eq.s_max.reference
    )
    return V_c, s.step(
        Min(V_s, most.to("kip")),
        "V_s_used",
        "kip",
        "Strength of the stirrups that counts",
        eq.s_max.reference,
    )


def plate_studs(s: Worksheet, a: Var) -> None:
    """The studs that make the plate act with the core."""
    shape, f_c, d = s.once(section), s["concrete_strength"].to("ksi"), s["stud_diameter"]
    s.section("Studs")
    crushing = (
        0.85 * f_c * a * shape.b_w + total(*(bar.area for bar in shape.bars)) * s["reinforcement_strength"]
    )
    yielding = s.once(plate.properties)["A"] * s["plate_yield_strength"]
    force = s.step(
        Min(crushing, yielding), "V_prime", "kip", "Horizontal shear on half the span", KENNEDY.at("5.69")
    )
    Q_n = s.step(eq.Q_n(s.once(studs.stud_area), f_c, shape.E_c, s["stud_strength"]))
    count = s.step(ceil(force / Q_n), "N_studs", "", "Studs on half the span", KENNEDY.at("5.71"))
    rule = KENNEDY.at("5.72")
    spacing = Min(s["span"].to("in") / 2 / count, 8 * shape.slab, Const(36, "in"))
    spacing = s.step(spacing, "s_stud", "in", "Their spacing", rule)
    s.check("Stud spacing", s.step(6 * d, "s_stud_min", "in", "Closest spacing", rule), spacing, rule)
    thickest = s.step(2.5 * s["plate_thickness"], "d_stud_max", "in", "Largest stud for this plate", rule)
    s.check("Stud diameter", d, thickest, rule)
    s.finding(f"At least {count} studs on each half of the span, at {spacing}.")


def longitudinal(s: Worksheet, V_u: Var, a: Var, d_e: Var) -> None:
    """Shear friction on the plane at each side of the core."""
    s.section("Longitudinal shear")
    f_c, kind, typed, where = (
        s["concrete_strength"],
        s.choice("shear_plane"),
        s.optional("shear_plane_depth"),
        eq.V_ln.reference,
    )
    depth = s["topping_thickness"] if typed is None else typed
    if typed is not None:
        floor = s["topping_thickness"] + s["plank_depth"]
        s.require(typed <= floor, "shear_plane_depth", f"{typed} is deeper than the topping and the planks.")
        s.assume("Concrete is continuous, and reinforced, across the whole depth of the shear plane.")
    L_v = s.step(
        s.once(span_between_centers) / 2, "L_v", "ft", "Length of the shear plane", eq.V_lu.reference
    )
    demand = s.step(eq.V_lu(V_u, L_v, d_e, f_c, a, s.once(section).b_w))
    A_vf = s.step(s["transverse_steel"] * L_v, "A_vf", "in^2", "Steel across it", where)
    A_c = s.step(depth * L_v.to("in"), "A_cv", "in^2", "Its area", where)
    f_y = s.step(
        Min(s["reinforcement_strength"], Const(60, "ksi")), "f_yv", "ksi", "Yield stress that counts", where
    )
    cap = s.step((eq.v_max_smooth if kind == "smooth" else eq.v_max_rough)(f_c))
    V_ln = s.step(eq.V_ln(eq.FRICTION[kind], s.once(slab.lightweight_factor), A_vf, f_y, cap, A_c))
    strength = s.step(0.75 * V_ln, "phi_V_ln", "kip", "Design strength of the plane", KENNEDY.at("5.73"))
    s.check("Longitudinal shear", demand, strength, KENNEDY.at("5.73"))
