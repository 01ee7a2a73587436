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
from .bars import Layer
from .section import Strip, flute_at_ultimate, plate_sizes, section

_STRIPS = ("Topping", "Flute", "Core", "Inside the plate")


class Ultimate(NamedTuple):
    """The design strength, the depth of the stress block, and the forces in the plate's parts."""

    strength: Var
    a: Var
    plate: list[Var]


class Service(NamedTuple):
    """The gross and cracked inertias, the cracking moment, and the lever arm of the cracked section."""

    I_g: Var
    I_cr: Var
    M_cr: Var
    d_e: Var


class _ConcreteForce(NamedTuple):
    """The compression in one strip of concrete, and the depth at which it acts."""

    title: str
    force: Var
    depth: Var


class _SteelForce(NamedTuple):
    """The strain, stress and force in one layer of steel, each positive in tension."""

    layer: Layer
    strain: Var
    stress: Var
    force: Var


def _thickness_above(strip: Strip, depth: Var) -> Expr:
    """Give how much of a strip's thickness lies above a depth."""
    if isinstance(strip.top, Const):
        return Min(depth, strip.thickness)
    return Min(Max(depth - strip.top, 0), strip.thickness)


def _depth_to_middle(strip: Strip, thickness: Expr) -> Expr:
    """Give the depth to the middle of the top `thickness` of a strip."""
    return thickness / 2 if isinstance(strip.top, Const) else strip.top + thickness / 2


def _stress_block_factor(s: Worksheet) -> Var:
    """Work out β1 for the cast concrete."""
    return s.step(materials.beta_1(s["concrete_strength"]), reference=KENNEDY.at("5.39"))


def strain_compatibility(s: Worksheet, fire: bool) -> Ultimate:
    """Find the neutral axis at which the forces balance, and work out φMn. In a fire, the plate is left out."""
    shape = s.once(section)
    tag = "_fire" if fire else ""
    layers = shape.bars if fire else shape.bars + shape.plate
    where = KENNEDY.at("5.37, 5.43" if fire else "5.54, 5.61")
    beta_1 = s.once(_stress_block_factor)
    s.once(flute_at_ultimate)
    c = s.unknown(f"c{tag}", "in", "Depth of the neutral axis", shape.depth / 10000, shape.depth, where)
    a = s.step(beta_1 * c, f"a{tag}", "in", "Depth of the stress block", where)

    concrete = _concrete_forces(s, a, tag, where)
    C_c = s.step(total(*(each.force for each in concrete)), f"C_c{tag}", "kip", "Compression in the concrete", where)
    steel = [_steel_force(s, layer, c, a, tag, where) for layer in layers]
    T = s.step(total(*(each.force for each in steel)), f"T{tag}", "kip", "Net tension in the steel", where)
    s.balance(c, C_c, T)
    _tabulate_forces(s, concrete, steel, C_c, T)

    steel_moment = total(*(each.force * each.layer.depth for each in steel))
    concrete_moment = total(*(each.force * each.depth for each in concrete))
    M_n = s.step(steel_moment - concrete_moment, f"M_n{tag}", "kip-ft", "Nominal moment, about the top", where)
    bottom_strain = next(each.strain for each in steel if each.layer.tag == "sb")
    phi = s.step(eq.phi(bottom_strain), f"phi{tag}", symbol=r"\phi")
    if not fire:
        s.warn(
            f"The bottom bars reach a strain of only {bottom_strain}. "
            "ACI 318-08, whose text was not checked, asks 0.004 of a beam.",
            bottom_strain < 0.004,
        )
        _sketch_ultimate(s, steel, c, a)
    strength = s.step(phi * M_n, f"phi_M_n{tag}", "kip-ft", "Design moment strength", where)
    in_plate = [each.force for each in steel if each.layer.diameter is None]
    return Ultimate(strength, a, in_plate)


def _concrete_forces(s: Worksheet, a: Var, tag: str, where: Reference) -> list[_ConcreteForce]:
    """Work out the compression in the topping, the flute and the core, under a stress block `a` deep."""
    shape = s.once(section)
    f_c = s["concrete_strength"].to("ksi")
    topping, flute, core, _ = shape.strips
    # The core's width is kept all the way down.
    strips = [topping, flute._replace(width=s.once(flute_at_ultimate)), core._replace(thickness=shape.depth)]
    forces = []
    for number, strip in enumerate(strips, 1):
        title = _STRIPS[number - 1]
        t = s.step(_thickness_above(strip, a), f"a_{number}{tag}", "in", f"{title}: thickness in the block", GEOMETRY)
        C = s.step(0.85 * f_c * strip.width * t, f"C_{number}{tag}", "kip", f"{title}: compression", where)
        y = s.step(_depth_to_middle(strip, t), f"y_{number}{tag}", "in", f"{title}: depth to that force", GEOMETRY)
        forces.append(_ConcreteForce(title, C, y))
    return forces


def _steel_force(s: Worksheet, layer: Layer, c: Var, a: Var, tag: str, where: Reference) -> _SteelForce:
    """Work out the force in a layer of steel, with the neutral axis at `c` and a stress block `a` deep."""
    strain = s.step(eq.eps(layer.depth, c), f"eps_{layer.tag}{tag}", meaning=f"{layer.title}: strain")
    stress = s.step(eq.f_s(strain, layer.strength), f"f_{layer.tag}{tag}", meaning=f"{layer.title}: stress")
    net = _net_stress(layer, stress, a, s["concrete_strength"].to("ksi"))
    force = s.step(layer.area * net, f"F_{layer.tag}{tag}", "kip", f"{layer.title}: force", where)
    return _SteelForce(layer, strain, stress, force)


def _net_stress(layer: Layer, stress: Var, a: Var, f_c: Expr) -> Expr:
    """Give a layer's stress, less that of the concrete which a bar displaces as far as it lies within the block."""
    if layer.diameter is None:
        return stress
    return stress + 0.85 * f_c * Min(Max((a - layer.depth) / layer.diameter + 0.5, 0), 1)


def _tabulate_forces(s: Worksheet, concrete: list[_ConcreteForce], steel: list[_SteelForce], C_c: Var, T: Var) -> None:
    """Set the forces side by side, above their sums `C_c` and `T`."""
    rows = [[title, f"{depth}", "", "", f"{force}", ""] for title, force, depth in concrete]
    for layer, strain, stress, force in steel:
        rows.append([layer.title, f"{layer.depth}", f"{strain}", f"{stress}", "", f"{force}"])
    rows.append(["Sum", "", "", "", f"{C_c}", f"{T}"])
    s.table(["Layer", "Depth", "Strain", "Stress", "Concrete", "Steel, + in tension"], rows)


def _sketch_ultimate(s: Worksheet, steel: list[_SteelForce], c: Var, a: Var) -> None:
    """Draw the section with its strains and stresses, with the neutral axis at `c` and a stress block `a` deep."""
    shape = s.once(section)
    topping = shape.strips[0]
    s.sketch(
        "girder",
        "Section, strain and stress at ultimate",
        bars=tuple((layer.depth, layer.area, layer.diameter) for layer in shape.bars),
        stresses=tuple((each.layer.depth, each.stress) for each in steel),
        axis=c,
        block=a,
        concrete=s["concrete_strength"].to("ksi"),
        flange=topping.width,
        core=shape.b_w,
        topping=s["topping_thickness"],
        plank=s["plank_depth"],
        plate=plate_sizes(s),
    )


class _Piece(NamedTuple):
    """A part of a transformed section. `own` is its inertia about its own centroid, where that counts."""

    title: str
    tag: str
    area: Expr
    depth: Expr
    own: Expr | None = None


def _inertia(s: Worksheet, pieces: list[_Piece], axis: Var, name: str, meaning: str, where: Reference) -> Var:
    """Work out the inertia about `axis` piece by piece, since the whole sum would fill a third of a page."""
    shares = []
    for piece in pieces:
        share = piece.area * (piece.depth - axis) ** 2
        if piece.own is not None:
            share = piece.own + share
        shares.append(s.step(share, f"{name}_{piece.tag}", "in^4", f"{piece.title}: its share", where))
    return s.step(total(*shares), name, "in^4", meaning, where)


def _rectangle(s: Worksheet, number: int, strip: Strip, t: Expr, state: str) -> _Piece:
    """Work out the top `t` of a numbered strip as a piece. `state` is "g" for the gross section, or "cr" if cracked."""
    title = _STRIPS[number - 1]
    tag = f"{state}_{number}"
    area = s.step(strip.width * t, f"A_{tag}", "in^2", f"{title}: area", GEOMETRY)
    depth = s.step(_depth_to_middle(strip, t), f"y_{tag}", "in", f"{title}: depth to its centroid", GEOMETRY)
    return _Piece(title, str(number), area, depth, area * t**2 / 12)


def service(s: Worksheet) -> Service:
    """Work out the elastic properties of the girder, transformed to concrete, before it cracks and after."""
    shape = s.once(section)
    bare = s.once(plate.properties)
    s.section("Transformed section")
    n = s.step(E / shape.E_c, "n", "", "Modular ratio", KENNEDY.at("5.78"))
    plate_piece = _Piece("Plate", "plate", n * bare.area, bare.depth, n * bare.inertia)
    I_g, M_cr = _gross_section(s, n, plate_piece)
    I_cr, d_e = _cracked_section(s, n, plate_piece)
    return Service(I_g, I_cr, M_cr, d_e)


def _gross_section(s: Worksheet, n: Var, plate_piece: _Piece) -> tuple[Var, Var]:
    """Work out the gross inertia and the cracking moment, with the modular ratio `n`."""
    shape = s.once(section)
    where = KENNEDY.at("5.82, 5.83")
    concrete = [_rectangle(s, number, strip, strip.thickness, "g") for number, strip in enumerate(shape.strips, 1)]
    bars = [_Piece(bar.title, bar.tag, (n - 1) * bar.area, bar.depth) for bar in shape.bars]
    pieces = [*concrete, *bars, plate_piece]
    A_tr = s.step(total(*(piece.area for piece in pieces)), "A_tr", "in^2", "Transformed area", KENNEDY.at("5.79"))
    first_moment = total(*(piece.area * piece.depth for piece in pieces))
    Q_tr = s.step(first_moment, "Q_tr", "in^3", "Its first moment, about the top", where)
    y_g = s.step(Q_tr / A_tr, "y_g", "in", "Depth to its centroid", where)
    I_g = _inertia(s, pieces, y_g, "I_g", "Gross inertia", where)
    y_t = s.step(shape.depth - y_g, "y_t", "in", "Centroid to the bottom", GEOMETRY)
    M_cr = s.step(eq.M_cr(s.once(fill.lightweight_factor), s["concrete_strength"], I_g, y_t), unit="kip-ft")
    return I_g, M_cr


def _cracked_section(s: Worksheet, n: Var, plate_piece: _Piece) -> tuple[Var, Var]:
    """Find the cracked neutral axis, and work out the cracked inertia and the lever arm, with the modular ratio `n`."""
    shape = s.once(section)
    where = KENNEDY.at("5.84")
    s.section("Cracked section")
    c = s.unknown("c_cr", "in", "Depth of the cracked neutral axis", shape.depth / 10000, shape.depth, where)
    concrete = []
    for number, strip in enumerate(shape.strips, 1):
        title = _STRIPS[number - 1]
        t = s.step(_thickness_above(strip, c), f"t_cr_{number}", "in", f"{title}: uncracked thickness", GEOMETRY)
        concrete.append(_rectangle(s, number, strip, t, "cr"))
    steel = [plate_piece]
    for bar in shape.bars:
        by_side = cases((bar.depth < c, n - 1), otherwise=n)
        factor = s.step(by_side, f"n_{bar.tag}", "", f"{bar.title}: transforming factor", where)
        steel.append(_Piece(bar.title, bar.tag, factor * bar.area, bar.depth))

    of_concrete = total(*(piece.area * (c - piece.depth) for piece in concrete))
    Q_c = s.step(of_concrete, "Q_c", "in^3", "First moment of the concrete", where)
    of_steel = total(*(piece.area * (piece.depth - c) for piece in steel))
    Q_s = s.step(of_steel, "Q_s", "in^3", "First moment of the steel", where)
    s.balance(c, Q_c, Q_s)
    I_cr = _inertia(s, concrete + steel, c, "I_cr", "Cracked inertia", where)
    of_steel_above = total(*(piece.area * Max(c - piece.depth, 0) for piece in steel))
    Q = s.step(Q_c + of_steel_above, "Q_pushed", "in^3", "First moment of all that is in compression", where)
    d_e = s.step(I_cr / Q, "d_e", "in", "Lever arm of the cracked section", KENNEDY.at("5.74"))
    return I_cr, d_e
