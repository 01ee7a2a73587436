"""The concrete on the deck: its cover, weight, strength and stiffness."""

from collections.abc import Sequence
from typing import NamedTuple

from ...codes import aci_318_14 as aci
from ...codes.sdi_c2017 import SDI, materials
from ...core.equation import GEOMETRY, SCOPE
from ...core.expr import Const, Var
from ...core.functions import cases
from ...core.worksheet import Worksheet
from .properties import DeckValues, mean_rib_width

BEYOND_THE_SLAB = ("Fire rating and vibration", "The supporting beams")
LEFT_TO_A_BAY = ("Fire rating and vibration", "The supporting beams (use bay)")
_WITH_PONDING = "Weight of the slab, with ponding"


def heading(s: Worksheet) -> None:
    """Open the section on the slab. Call it through `s.once`, since any of several parts may come first."""
    s.section("Slab")


def cover(s: Worksheet) -> Var:
    """Work out the depth of concrete above the deck, and refuse a slab that has none."""
    h = s["slab_depth"]
    d_d = s.once(DeckValues)["depth"]
    s.require(h > d_d, "slab_depth", f"{h} is the total depth, so it must exceed the deck's {d_d}.")
    return s.step(h - d_d, "h_c", "in", "Concrete cover above the deck", GEOMETRY)


def sdi_cover(s: Worksheet) -> Var:
    """Work out the concrete cover above the deck, and hold it to the least that SDI allows."""
    h_c = s.once(cover)
    s.limit("Concrete cover, least", h_c >= materials.LEAST_COVER, SDI.at("§2.4.B.6.a"), materials.LEAST_COVER_SI)
    return h_c


def lightweight_factor(s: Worksheet) -> Var:
    """Work out λ, the factor that reduces the tensile and shear strength of lightweight concrete."""
    w_c = s["concrete_density"]
    twin = materials.LIGHTWEIGHT_UP_TO_SI
    is_twin = w_c == twin
    with s.only_if(is_twin):
        w_c = s.step(
            cases((is_twin, materials.LIGHTWEIGHT_UP_TO), otherwise=w_c),
            "w_c_US",
            "pcf",
            "SDI prints 2,100 kg/m³ as the twin of 130 pcf",
            materials.lam.reference,
            symbol=w_c.symbol,
        )
    return s.step(materials.lam(w_c))


def least_strength(s: Worksheet) -> Var:
    """Hold the specified f'c to the least that SDI allows, and return it."""
    f_c = s["concrete_strength"]
    s.limit("Concrete strength, least", f_c >= materials.LEAST_F_C, SDI.at("§2.1.D.2"))
    return f_c


def sdi_strength(s: Worksheet) -> Var:
    """Give the f'c that strengths are worked out with, which is the specified f'c up to SDI's cap."""
    f_c = s.once(least_strength)
    with s.only_if(f_c > materials.MOST_F_C):
        used = s.step(materials.f_c_used(f_c), symbol=f_c.symbol)
        s.warn(f"SDI C-2017 §2.1.D.2 counts no more than {used} of the concrete's {f_c}.")
    return used


def sdi_modulus(s: Worksheet) -> Var:
    """Work out the concrete's modulus E_c by ACI 318, which is one of the forms that SDI Appendix 5 gives."""
    return s.step(aci.E_c(s["concrete_density"], s.once(sdi_strength)), unit="ksi")


def stress_block_factor(s: Worksheet) -> Var:
    """Work out β₁, the depth of the rectangular stress block over that of the neutral axis."""
    return s.step(materials.beta_1(s.once(sdi_strength)))


def concrete_weight(s: Worksheet) -> Var:
    """Work out the weight of the concrete in the cover and the ribs."""
    deck = s.once(DeckValues)
    h_c = s.once(cover)
    W_r = s.once(mean_rib_width)
    weight = s["concrete_density"] * (h_c + deck["depth"] * (W_r / deck["pitch"]))
    return s.step(weight, "W_dc", "psf", "Weight of the concrete", GEOMETRY)


def slab_weight(s: Worksheet) -> Var:
    """Work out the weight of the concrete and the deck together."""
    weight = s.once(concrete_weight) + s.once(DeckValues)["weight"]
    return s.step(weight, "w_slab", "psf", "Weight of the slab and deck", GEOMETRY)


def sketch_section(s: Worksheet, title: str = "Section", **more: object) -> None:
    """Draw the slab across its ribs. `more` has further values for the sketch, such as a neutral axis."""
    outline = s.once(DeckValues).outline()
    s.sketch("section", title, slab_depth=s["slab_depth"], **outline, **more)


def solves_ponding(s: Worksheet) -> bool:
    """Say whether the ponded concrete is found from the form's sag, rather than allowed for."""
    return bool(s.choice("ponding") == "solved")


def cured_weight(s: Worksheet) -> Var:
    """Work out the slab's weight, with any concrete that ponded while it was a form."""
    weight = s.once(slab_weight)
    ponded = s.worked("W_p") if solves_ponding(s) else s["ponding_allowance"]
    return s.step(weight + ponded, "w_cured", "psf", _WITH_PONDING)


class CuredSlab(NamedTuple):
    """A slab as its framing sees it.

    `cover` is the concrete above the deck, and `rib_width` is a rib's mean width. `weight` is that of the concrete
    and the deck, with any ponding. `ponding_allowance` is None where the pond was solved for.
    """

    deck: DeckValues
    depth: Var
    cover: Var
    rib_width: Var
    concrete_strength: Var
    concrete_density: Var
    weight: Var
    ponding_allowance: Var | None


def cured_slab(s: Worksheet) -> CuredSlab:
    """Describe the sheet's slab for its framing."""
    weight = s.once(cured_weight)
    allowance = None if solves_ponding(s) else s["ponding_allowance"]
    return _cured(s, weight, allowance)


def cured_slab_with_allowance(s: Worksheet) -> CuredSlab:
    """Describe the slab of a sheet that never solves for the pond. Any allowance for it gets a line of its own."""
    bare = s.once(slab_weight)
    allowance = s["ponding_allowance"]
    with s.only_if(allowance > 0):
        weight = s.step(bare + allowance, "w_cured", "psf", _WITH_PONDING, symbol=bare.symbol)
    return _cured(s, weight, allowance)


def _cured(s: Worksheet, weight: Var, allowance: Var | None) -> CuredSlab:
    """Gather what the framing needs of the slab, whose `weight` includes any ponding `allowance`."""
    return CuredSlab(
        deck=s.once(DeckValues),
        depth=s["slab_depth"],
        cover=s.once(cover),
        rib_width=s.once(mean_rib_width),
        concrete_strength=s["concrete_strength"],
        concrete_density=s["concrete_density"],
        weight=weight,
        ponding_allowance=allowance,
    )


def leave_out_the_usual(s: Worksheet, beyond_the_slab: Sequence[str] = BEYOND_THE_SLAB) -> None:
    """Name what no slab's sheet covers, and then the subjects `beyond_the_slab` that this one leaves out too."""
    s.leave_out("Openings, embedded pipes and slopes", "Forklifts and other repeated wheel traffic", *beyond_the_slab)


def hold_topping_weight(s: Worksheet) -> None:
    """Hold the superimposed dead load to at least the weight of the topping, which it must include."""
    t_t = s["topping_thickness"]
    lightest = Const(90, "pcf", "w_c_min", "Lightest structural concrete")
    s.assume("The superimposed dead load includes the topping's weight.", t_t > 0)
    s.bound("Dead load for the topping, least", s["dead_load"] >= lightest * t_t, SCOPE, "Least that it weighs")
