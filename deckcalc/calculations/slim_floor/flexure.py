"""The composite girder in bending: at ultimate by strain compatibility, and in service."""

from typing import NamedTuple

from ...codes import kennedy_2011 as eq
from ...codes.kennedy_2011 import KENNEDY, E
from ...codes.sdi_c2017 import materials
from ...core.equation import GEOMETRY, Reference
from ...core.expr import Const, Expr, Var
from ...core.functions import Max, Min, cases, total
from ...core.worksheet import Worksheet
from ..deck import fill
from . import plate
from .section import Layer, Strip, flute_at_ultimate, section

_STRIPS = ("Topping", "Flute", "Core", "Inside the plate")


class Ultimate(NamedTuple):
    """The design strength, the depth of the stress block, and the forces in the plate's parts."""

    strength: Var
    a: Var
    plate: list[Var]


def _above(strip: Strip, depth: Var) -> Expr:
    """How much of a strip's thickness lies above a depth."""
    if isinstance(strip.top, Const):
        return Min(depth, strip.thickness)
    return Min(Max(depth - strip.top, 0), strip.thickness)


def _middle(strip: Strip, thickness: Expr) -> Expr:
    """The depth to the middle of a strip's top part."""
    return thickness / 2 if isinstance(strip.top, Const) else strip.top + thickness / 2


def _stress_block_factor(s: Worksheet) -> Var:
    return s.step(materials.beta_1(s["concrete_strength"]), reference=KENNEDY.at("5.39"))


def strain_compatibility(s: Worksheet, fire: bool) -> Ultimate:
    """φMn. In a fire, the plate is left out."""
    shape, f_c, tag = s.once(section), s["concrete_strength"].to("ksi"), "_fire" if fire else ""
    steel = shape.bars if fire else shape.bars + shape.plate
    where = KENNEDY.at("5.37, 5.43" if fire else "5.54, 5.61")
    beta_1 = s.once(_stress_block_factor)
    s.once(flute_at_ultimate)
    c = s.unknown(f"c{tag}", "in", "Depth of the neutral axis", shape.depth / 10000, shape.depth, where)
    a = s.step(beta_1 * c, f"a{tag}", "in", "Depth of the stress block", where)
    topping, flute, core, _ = shape.strips
    strips = [
        topping,
        flute._replace(width=s.once(flute_at_ultimate)),
        core._replace(thickness=shape.depth),
    ]  # the core's width is kept all the way down
    rows, forces, moments, strains, stresses = [], [], [], {}, []
    for number, (title, strip) in enumerate(zip(_STRIPS, strips, strict=False), 1):
        t = s.step(_above(strip, a), f"a_{number}{tag}", "in", f"{title}: thickness in the block", GEOMETRY)
        C = s.step(0.85 * f_c * strip.width * t, f"C_{number}{tag}", "kip", f"{title}: compression", where)
        y = s.step(_middle(strip, t), f"y_{number}{tag}", "in", f"{title}: depth to that force", GEOMETRY)
        forces.append(C)
        moments.append(C * y)
        rows.append([title, f"{y}", "", "", f"{C}", ""])
    concrete = s.step(total(*forces), f"C_c{tag}", "kip", "Compression in the concrete", where)
    pulls = []
    for layer in steel:
        strain = strains[layer.tag] = s.step(
            eq.eps(layer.depth, c), f"eps_{layer.tag}{tag}", meaning=f"{layer.title}: strain"
        )
        stress = s.step(eq.f_s(strain, layer.strength), f"f_{layer.tag}{tag}", meaning=f"{layer.title}: stress")
        force = s.step(
            layer.area * _net(layer, stress, a, f_c), f"F_{layer.tag}{tag}", "kip", f"{layer.title}: force", where
        )
        pulls.append(force)
        stresses.append((layer.depth, stress))
        rows.append([layer.title, f"{layer.depth}", f"{strain}", f"{stress}", "", f"{force}"])
    tension = s.step(total(*pulls), f"T{tag}", "kip", "Net tension in the steel", where)
    s.balance(c, concrete, tension)
    header = ["Layer", "Depth", "Strain", "Stress", "Concrete", "Steel, + in tension"]
    s.table(header, [*rows, ["Sum", "", "", "", f"{concrete}", f"{tension}"]])
    about_top = total(*(force * layer.depth for force, layer in zip(pulls, steel, strict=True))) - total(*moments)
    M_n = s.step(about_top, f"M_n{tag}", "kip-ft", "Nominal moment, about the top", where)
    phi = s.step(eq.phi(strains["sb"]), f"phi{tag}", symbol=r"\phi")
    if not fire:
        s.warn(
            f"The bottom bars reach a strain of only {strains['sb']}. "
            "ACI 318-08, whose text was not checked, asks 0.004 of a beam.",
            strains["sb"] < 0.004,
        )
        bars = tuple((layer.depth, layer.area, layer.diameter) for layer in shape.bars)
        s.sketch(
            "girder",
            "Section, strain and stress at ultimate",
            bars=bars,
            stresses=tuple(stresses),
            axis=c,
            block=a,
            concrete=f_c,
            flange=topping.width,
            core=shape.b_w,
            topping=s["topping_thickness"],
            plank=s["plank_depth"],
            plate=tuple(s[f"plate_{name}"] for name in ("thickness", "width", "web_height", "return")),
        )
    in_plate = [force for force, layer in zip(pulls, steel, strict=True) if layer.diameter is None]
    return Ultimate(s.step(phi * M_n, f"phi_M_n{tag}", "kip-ft", "Design moment strength", where), a, in_plate)


def _net(layer: Layer, stress: Var, a: Var, f_c: Expr) -> Expr:
    """A bar takes the place of concrete as far as it lies within the block."""
    if layer.diameter is None:
        return stress
    return stress + 0.85 * f_c * Min(Max((a - layer.depth) / layer.diameter + 0.5, 0), 1)


class _Piece(NamedTuple):
    """A part of a transformed section, with its inertia about its own centroid."""

    title: str
    tag: str
    area: Expr
    depth: Expr
    own: Expr | None = None


def _inertia(s: Worksheet, pieces: list[_Piece], axis: Var, name: str, meaning: str, where: Reference) -> Var:
    """Piece by piece, since the whole sum would fill a third of a page."""
    shares = []
    for title, tag, area, depth, own in pieces:
        moved = area * (depth - axis) ** 2
        shares.append(
            s.step(moved if own is None else own + moved, f"{name}_{tag}", "in^4", f"{title}: its share", where)
        )
    return s.step(total(*shares), name, "in^4", meaning, where)


def _rectangle(s: Worksheet, number: int, strip: Strip, t: Expr, state: str) -> _Piece:
    title, tag = _STRIPS[number - 1], f"{state}_{number}"
    area = s.step(strip.width * t, f"A_{tag}", "in^2", f"{title}: area", GEOMETRY)
    depth = s.step(_middle(strip, t), f"y_{tag}", "in", f"{title}: depth to its centroid", GEOMETRY)
    return _Piece(title, str(number), area, depth, area * t**2 / 12)


def service(s: Worksheet) -> tuple[Var, Var, Var, Var]:
    """The gross and cracked inertias, the cracking moment, and the elastic lever arm."""
    shape, p = s.once(section), s.once(plate.properties)
    s.section("Transformed section")
    n = s.step(E / shape.E_c, "n", "", "Modular ratio", KENNEDY.at("5.78"))
    gross, cracked = KENNEDY.at("5.82, 5.83"), KENNEDY.at("5.84")
    the_plate = _Piece("Plate", "plate", n * p["A"], p["d"], n * p["I"])
    pieces = [_rectangle(s, number, strip, strip.thickness, "g") for number, strip in enumerate(shape.strips, 1)]
    pieces += [*(_Piece(bar.title, bar.tag, (n - 1) * bar.area, bar.depth) for bar in shape.bars), the_plate]
    area = s.step(total(*(each.area for each in pieces)), "A_tr", "in^2", "Transformed area", KENNEDY.at("5.79"))
    first = s.step(total(*(e.area * e.depth for e in pieces)), "Q_tr", "in^3", "Its first moment, about the top", gross)
    y_g = s.step(first / area, "y_g", "in", "Depth to its centroid", gross)
    I_g = _inertia(s, pieces, y_g, "I_g", "Gross inertia", gross)
    y_t = s.step(shape.depth - y_g, "y_t", "in", "Centroid to the bottom", GEOMETRY)
    M_cr = s.step(eq.M_cr(s.once(fill.lightweight_factor), s["concrete_strength"], I_g, y_t), unit="kip-ft")

    s.section("Cracked section")
    x = s.unknown("c_cr", "in", "Depth of the cracked neutral axis", shape.depth / 10000, shape.depth, cracked)
    concrete, steel = [], [the_plate]
    for number, (title, strip) in enumerate(zip(_STRIPS, shape.strips, strict=True), 1):
        t = s.step(_above(strip, x), f"t_cr_{number}", "in", f"{title}: uncracked thickness", GEOMETRY)
        concrete.append(_rectangle(s, number, strip, t, "cr"))
    for bar in shape.bars:
        ratio = s.step(
            cases((bar.depth < x, n - 1), otherwise=n), f"n_{bar.tag}", "", f"{bar.title}: transforming factor", cracked
        )
        steel.append(_Piece(bar.title, bar.tag, ratio * bar.area, bar.depth))
    above = s.step(
        total(*(e.area * (x - e.depth) for e in concrete)), "Q_c", "in^3", "First moment of the concrete", cracked
    )
    below = s.step(total(*(e.area * (e.depth - x) for e in steel)), "Q_s", "in^3", "First moment of the steel", cracked)
    s.balance(x, above, below)
    I_cr = _inertia(s, concrete + steel, x, "I_cr", "Cracked inertia", cracked)
    pushed = above + total(*(each.area * Max(x - each.depth, 0) for each in steel))
    pushed = s.step(pushed, "Q_pushed", "in^3", "First moment of all that is in compression", cracked)
    return (I_g, I_cr, M_cr, s.step(I_cr / pushed, "d_e", "in", "Lever arm of the cracked section", KENNEDY.at("5.74")))
