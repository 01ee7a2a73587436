"""The concrete on the deck: its cover, weight, strength and stiffness."""

from ...codes import aci_318_14 as aci
from ...codes.sdi_c2017 import SDI, materials
from ...core.equation import GEOMETRY
from ...core.expr import Var
from ...core.worksheet import Worksheet
from .deck import DeckValues, mean_rib_width


def heading(s: Worksheet) -> None:
    """The section that opens a slab calculation, whichever part comes first."""
    s.section("Slab")


def cover(s: Worksheet) -> Var:
    """The concrete above the deck, which must exist."""
    h, d_d = s["slab_depth"], s.once(DeckValues)["depth"]
    s.require(h > d_d, "slab_depth", f"{h} is the total depth, so it must exceed the deck's {d_d}.")
    return s.step(h - d_d, "h_c", "in", "Concrete cover above the deck", GEOMETRY)


def sdi_cover(s: Worksheet) -> Var:
    """The cover, held to the least that SDI allows."""
    h_c = s.once(cover)
    s.limit("Concrete cover, least", h_c >= materials.LEAST_COVER, SDI.at("§2.4.B.6.a"))
    return h_c


def lightweight_factor(s: Worksheet) -> Var:
    """λ."""
    return s.step(materials.lam(s["concrete_density"]))


def least_strength(s: Worksheet) -> Var:
    """The specified f'c, held to the least that SDI allows."""
    f_c = s["concrete_strength"]
    s.limit("Concrete strength, least", f_c >= materials.LEAST_F_C, SDI.at("§2.1.D.2"))
    return f_c


def sdi_strength(s: Worksheet) -> Var:
    """The f'c that SDI lets a strength rest on."""
    f_c = s.once(least_strength)
    with s.only_if(f_c > materials.MOST_F_C):
        used = s.step(materials.f_c_used(f_c), symbol=f_c.symbol)
        s.warn(f"SDI C-2017 §2.1.D.2 counts no more than {used} of the concrete's {f_c}.")
    return used


def warn_outside_sdi_strength(s: Worksheet) -> None:
    """For a method with its own limits on f'c, say where SDI's differ."""
    f_c = s["concrete_strength"]
    s.warn(
        f"At {f_c}, the concrete is outside the 3,000 to 6,000 psi that SDI C-2017 §2.1.D.2 "
        "lets a composite slab's strength rest on.",
        (f_c < materials.LEAST_F_C) | (f_c > materials.MOST_F_C),
    )


def sdi_modulus(s: Worksheet) -> Var:
    """E_c by ACI 318, which is one of the forms that SDI Appendix 5 gives."""
    return s.step(aci.E_c(s["concrete_density"], s.once(sdi_strength)), unit="ksi")


def stress_block_factor(s: Worksheet) -> Var:
    """β₁."""
    return s.step(materials.beta_1(s.once(sdi_strength)))


def concrete_weight(s: Worksheet) -> Var:
    """The weight of the cover and the ribs."""
    deck, h_c, W_r = s.once(DeckValues), s.once(cover), s.once(mean_rib_width)
    weight = s["concrete_density"] * (h_c + deck["depth"] * (W_r / deck["pitch"]))
    return s.step(weight, "W_dc", "psf", "Weight of the concrete", GEOMETRY)


def slab_weight(s: Worksheet) -> Var:
    """The weight of the concrete and the deck."""
    weight = s.once(concrete_weight) + s.once(DeckValues)["weight"]
    return s.step(weight, "w_slab", "psf", "Weight of the slab and deck", GEOMETRY)


def sketch_section(s: Worksheet, title: str = "Section", **more: object) -> None:
    """Draw the slab across its ribs."""
    outline = s.once(DeckValues).outline()
    s.sketch("section", title, slab_depth=s["slab_depth"], **outline, **more)


def cured_weight(s: Worksheet) -> Var:
    """The slab's weight, with any concrete that ponded while it was a form."""
    if "ponding" not in s:
        return s.once(slab_weight)
    ponded = s.worked("W_p" if s.choice("ponding") == "solved" else "ponding_allowance")
    return s.step(s.once(slab_weight) + ponded, "w_cured", "psf", "Weight of the slab, with ponding")
