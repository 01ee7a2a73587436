"""The girder's three shears: vertical, between plate and core, and between core and flanges."""

from ...catalog import notation
from ...catalog.reinforcement import BARS
from ...codes import aci_318_14 as aci
from ...codes import kennedy_2011 as eq
from ...codes.kennedy_2011 import KENNEDY
from ...core.expr import Const, Var
from ...core.functions import Max, Min, cases, ceil, root, total
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from ..deck import fill
from ..declaring import group, optional, pick, sample
from ..slab import steel
from ..studs import stud
from . import plate
from .flexure import Ultimate
from .section import depth_in_shear, section, span_between_centers

_STIRRUPS = {"#3": "#3", "#4": "#4", "#5": "#5", "none": "None"}
_SURFACES = {kind: kind.title() for kind in eq.FRICTION}
SHEAR_INPUTS: list[Input] = group(
    "Shear",
    steel.bar_choice(
        "stirrup_size", "Stirrup size, two legs", _STIRRUPS, "#4", spacing="stirrup_spacing"
    ).adding_strength("With no stirrups", stirrup_size="none"),
    sample("stirrup_spacing", "Stirrup spacing", "s", (2, 12, 0.25), "4 in")
    .within("1.5 in")
    .as_detail()
    .having(spelling=notation.plain_length),
    optional("stiffener_spacing", "Web stiffener spacing", "a_s", (4, 36, 1), "in", "none"),
    stud.STUD_DIAMETER,
    stud.STUD_STRENGTH,
    sample("transverse_steel", "Steel across the shear plane", "a_vf", (0, 2, 0.02), "0.84 in^2/ft").adding_strength(
        "With no such steel", transverse_steel="0 in^2/ft"
    ),
    optional("shear_plane_depth", "Depth of the shear plane", "h_v", (1, 12, 0.25), "in", "the topping"),
    pick("shear_plane", "Concrete across it is", _SURFACES).adding_strength("On a smooth joint", shear_plane="smooth"),
)


def _yield_in_shear(s: Worksheet) -> Var:
    """Work out the bars' yield stress, held to the most that ACI counts in shear."""
    counted = Min(s["reinforcement_strength"], aci.MOST_F_Y_IN_SHEAR)
    return s.step(counted, "f_yv", "ksi", "Yield stress that counts in shear", aci.GRADES)


def core_strength(s: Worksheet) -> tuple[Var, Var]:
    """Work out the shear strengths V_c of the concrete and V_s of the stirrups, and check the stirrups' spacing."""
    b_w = s.once(section).b_w
    d = depth_in_shear(s)
    f_c = s["concrete_strength"]
    V_c = s.step(eq.V_c(s.once(fill.lightweight_factor), f_c, b_w, d), unit="kip")
    if s.choice("stirrup_size") == "none":
        s.not_checked("Stirrup spacing", "The girder needs at least the least stirrups.", eq.s_max.reference)
        return V_c, s.step(Const(0, "kip"), "V_s_used", "kip", "Strength of the stirrups", eq.V_s.reference)
    A_v = Const(2 * BARS[s.choice("stirrup_size")][0], "in^2")
    f_y = s.once(_yield_in_shear)
    spacing = s["stirrup_spacing"]
    rule = eq.s_max.reference
    V_s = s.step(eq.V_s(A_v, f_y, d, spacing))
    widest = s.step(eq.s_max(V_s, f_c, b_w, d, A_v, f_y))
    s.check("Stirrup spacing", spacing, widest, rule)
    most = s.step(8 * root(f_c) * b_w * d, "V_s_max", "lb", "Most that stirrups may be counted for", rule)
    counted = s.step(Min(V_s, most.to("kip")), "V_s_used", "kip", "Strength of the stirrups that counts", rule)
    return V_c, counted


def check_plate_studs(s: Worksheet, ultimate: Ultimate) -> None:
    """Count the studs that make the plate act with the core, and check their spacing and diameter."""
    shape = s.once(section)
    f_c = s["concrete_strength"].to("ksi")
    d = s["stud_diameter"]
    s.section("Studs")
    bar_area = total(*(bar.area for bar in shape.bars))
    crushing = 0.85 * f_c * ultimate.a * shape.b_w + bar_area * s["reinforcement_strength"]
    yielding = s.once(plate.properties).area * s["plate_yield_strength"]
    V_thesis = s.step(Min(crushing, yielding), "V_thesis", "kip", "Horizontal shear, by the thesis", KENNEDY.at("5.69"))
    force = s.step(
        Max(V_thesis, total(*ultimate.plate)),
        "V_prime",
        "kip",
        "Horizontal shear on half the span",
        note="Eq. 5.69 counts only the core's width, but the studs must deliver all of the plate's force.",
    )
    Q_n = s.step(eq.Q_n(s.once(stud.stud_area), f_c, shape.E_c, s["stud_strength"]))
    count = s.step(ceil(force / Q_n), "N_studs", "", "Studs on half the span", KENNEDY.at("5.71"))
    rule = KENNEDY.at("5.72")
    widest = Min(s["span"].to("in") / 2 / count, 8 * shape.slab, Const(36, "in"))
    spacing = s.step(widest, "s_stud", "in", "Their spacing", rule)
    closest = s.step(6 * d, "s_stud_min", "in", "Closest spacing", rule)
    s.check("Stud spacing", closest, spacing, rule)
    thickest = s.step(2.5 * s["plate_thickness"], "d_stud_max", "in", "Largest stud for this plate", rule)
    s.check("Stud diameter", d, thickest, rule)
    s.finding(f"At least {count} studs on each half of the span, at {spacing}.")
    s.chose(f"{count} studs on each half")


def check_longitudinal(s: Worksheet, V_u: Var, a: Var, d_e: Var) -> None:
    """Check shear friction on the plane at each side of the core.

    `V_u` is the factored shear, `a` is the depth of the stress block, and `d_e` is the cracked section's lever arm.
    """
    s.section("Longitudinal shear")
    f_c = s["concrete_strength"]
    surface = s.choice("shear_plane")
    depth = s.optional("shear_plane_depth")
    where = eq.V_ln.reference
    if depth is None:
        depth = s["topping_thickness"]
    else:
        deepest = s["topping_thickness"] + s["plank_depth"]
        s.require(depth <= deepest, "shear_plane_depth", f"{depth} is deeper than the topping and the planks.")
        s.assume("Concrete is continuous, and reinforced, across the whole depth of the shear plane.")
    L_v = s.step(s.once(span_between_centers) / 2, "L_v", "ft", "Length of the shear plane", eq.V_lu.reference)
    demand = s.step(eq.V_lu(V_u, L_v, d_e, f_c, a, s.once(section).b_w))
    A_vf = s.step(s["transverse_steel"] * L_v, "A_vf", "in^2", "Steel across it", where)
    A_c = s.step(depth * L_v.to("in"), "A_cv", "in^2", "Its area", where)
    f_y = s.once(_yield_in_shear)
    lam = s.once(fill.lightweight_factor)
    if surface == "smooth":
        cap = s.step(eq.v_max_smooth(f_c))
    else:
        by_weight = cases((lam < 1, eq.v_max_smooth(f_c)), otherwise=eq.v_max_rough(f_c))
        note = "The higher cap is for normal-weight concrete only."
        cap = s.step(by_weight, "v_max", "psi", "Cap on shear friction", eq.v_max_rough.reference, note=note)
    V_ln = s.step(eq.V_ln(eq.FRICTION[surface], lam, A_vf, f_y, cap, A_c))
    strength = s.step(0.75 * V_ln, "phi_V_ln", "kip", "Design strength of the plane", KENNEDY.at("5.73"))
    s.check("Longitudinal shear", demand, strength, KENNEDY.at("5.73"))
