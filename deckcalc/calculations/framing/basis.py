"""What the steps that a beam and a girder share need to know of either."""

from typing import NamedTuple

from ...codes.aisc_360 import AISC_360
from ...core.expr import Var
from ...core.worksheet import Worksheet
from ..slab.carried import FloorLoads
from .arguments import Construction, Criteria, Edge, Materials
from .design_method import DesignMethod
from .shapes import Shape


class Basis(NamedTuple):
    """The arguments that a beam and a girder have alike. With no `construction` loads, the member is shored.

    A member that is `alone` on its sheet has no slab before it, so its notes describe the slab too.
    """

    span: Var
    shape: Shape
    edge: Edge | None
    camber: Var | None
    materials: Materials
    floor: FloorLoads
    construction: Construction | None
    criteria: Criteria
    method: DesignMethod
    alone: bool

    @property
    def name(self) -> str:
        """The word for the member in a sentence, such as "beam"."""
        return self.shape.member


def state_the_basis(s: Worksheet, basis: Basis) -> None:
    """State how every member is taken, and what no member's sheet covers."""
    s.assume("Beams and girders are simply supported, and every load acts on the composite section at ultimate.")
    s.assume("Each beam carries the floor half way to the next, whether or not the deck runs on over it.")
    allowance = basis.materials.slab.ponding_allowance
    if allowance is None:
        s.assume("The ponded concrete fills the deck's sag. None is added for the sag of the framing.")
    else:
        s.assume(
            "The slab is poured to a constant thickness. If it is finished level, "
            "give about 10 % of its weight as ponding_allowance.",
            allowance <= 0,
        )
    s.leave_out(
        "In the framing: connections, webs where one member bears on another (AISC 360-22 §J10), web openings, "
        "slab openings beside a member, skewed ribs, negative moment, torsion, joists, columns, creep, shrinkage, "
        "a limit on the whole sag, and splitting of the slab"
    )
    s.leave_out("The slab's overhang itself, and its pour stop", when=basis.edge is not None)
    s.leave_out("The shores under the framing", when=basis.construction is None)


def require_fastening(s: Worksheet, is_fastened: bool) -> None:
    """Make the design not OK unless the deck is held down, since only then is a member composite."""
    if not is_fastened:
        lacks = "A composite member needs its deck fastened at 18 in. or closer. Set fastened = true."
        s.not_checked("Anchorage of the deck", lacks, AISC_360.at("§I3.2c.1"))
