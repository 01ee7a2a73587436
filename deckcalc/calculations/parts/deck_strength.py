"""The strength of the bare deck."""

from ...codes.aisi_s100_16 import members
from ...core.expr import Const, Var
from ...core.worksheet import Worksheet
from .deck import DeckValues


def nominal_shear(s: Worksheet) -> Var:
    """V_n of the deck's webs."""
    omega = Const(members.SHEAR.omega, name="Omega", meaning="Safety factor, shear")
    return s.step(
        omega * s.once(DeckValues)["allowable_shear"], "V_D", "lb/ft",
        "Nominal shear strength of the deck", members.V_n.reference,
    )  # fmt: skip


def reinforcing_yield(s: Worksheet) -> Var:
    """The yield stress that SDI lets the deck reach as the slab's reinforcement."""
    from ...codes.sdi_c2017 import materials

    return s.step(materials.F_y_ductile(s.once(DeckValues)["yield_strength"]))
