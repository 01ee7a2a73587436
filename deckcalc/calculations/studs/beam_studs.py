"""Studs on a beam that crosses the ribs: their strength, number and detailing."""

from ...codes import aisc_360 as aisc
from ...codes.aisc_360 import AISC_360
from ...core.equation import GEOMETRY
from ...core.expr import Var
from ...core.functions import cases, floor
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from ..deck.properties import DeckValues
from ..declaring import count, group, pick, sample
from . import stud
from .stud import STUDS

_LAYOUTS = {"uniform": "Uniform", "concentrated": "Concentrated at the ends", "none": "None"}
BEAM_STUD_INPUTS: list[Input] = group(
    STUDS,
    pick("stud_layout", "Studs on the beams", _LAYOUTS),
    sample("beam_span", "Beam span", "L_b", (10, 60, 1), "30 ft").as_detail("stud_layout"),
    sample("horizontal_shear", "Shear on half the beam", "V_prime", (0, 1000, 5), "200 kip").as_load(
        "Choose stud_layout = uniform."
    ),
    count("studs_per_rib", "Studs in a rib", "N_r", 1, 3, 1).within(None, 4),
    count("ribs_per_stud", "Ribs from stud to stud", "k_r", 1, 6, 1),
    sample("stud_zone", "Length of each end zone", "L_z", (1, 20, 0.5), "6 ft").as_detail("stud_layout"),
    stud.STUD_LENGTH,
    *stud.STUD_INPUTS,
)


def beam_studs(s: Worksheet) -> None:
    """Check the studs between a beam's end and its middle."""
    deck = s.once(DeckValues)
    in_rib = s["studs_per_rib"]
    clause = AISC_360.at("§I8.2a")
    s.section("Studs on the beams")
    s.assume(
        f"The beam is designed elsewhere, and needs {s['horizontal_shear']} of studs between each end and its middle."
    )
    for_one, for_two, for_more = aisc.R_G_ACROSS
    group_factor = cases((in_rib <= 1, for_one), (in_rib <= 2, for_two), otherwise=for_more)
    R_g = s.step(group_factor, "R_g", "", "Group factor", clause)
    R_p = stud.position_factor(s, "across")
    Q_n = s.step(stud.stud_strength(s, R_g, R_p))
    C_s = deck["pitch"]
    half_span = s["beam_span"] / 2
    spacing = s.once(stud.spacing_across)
    if s.choice("stud_layout") == "uniform":
        N_studs = stud.on_half_the_beam(s, spacing, in_rib)
        strength = N_studs * Q_n
        closest = spacing
    else:
        zone = s["stud_zone"]
        s.require(zone <= half_span, "stud_zone", f"{zone} is more than half of the beam's {s['beam_span']}.")
        ribs_in_zone = floor(zone / C_s.to("ft"))
        N_zone = s.step(in_rib * ribs_in_zone, "N_zone", "", "Studs in an end zone, in every rib", GEOMETRY)
        N_rest = s.step(floor((half_span - zone) / spacing.to("ft")), "N_rest", "", "Single studs beyond it", GEOMETRY)
        N_studs = s.step(N_zone + N_rest, "N_studs", "", "Studs on half the beam", GEOMETRY)
        Q_1 = s.step(stud.stud_strength(s, for_one, R_p), "Q_1", meaning="Strength of a stud alone in a rib")
        strength = N_zone * Q_n + N_rest * Q_1
        closest = C_s
    total = s.step(strength, "Sigma_Q_n", "kip", "Their strength", clause)
    s.check("Studs", s["horizontal_shear"], total, AISC_360.at("§I8.2"))
    length = _detailing(s, spacing, closest)
    s.finding(f"{N_studs} studs on each half of a beam, {s['stud_diameter']} × {length}, at {Q_n} each.")


def _detailing(s: Worksheet, widest: Var, closest: Var) -> Var:
    """Hold the studs' size, and their `widest` and `closest` spacings, to AISC's limits. Return their length."""
    d_sa = s["stud_diameter"]
    spacing_rules = AISC_360.at("§I8.2d")
    stud.stud_limits(s)
    length = stud.length_within_limits(s)
    most = stud.widest_spacing(s)
    s.limit("Stud spacing, most", widest <= most, spacing_rules)
    least = s.step(4 * d_sa, "s_stud_min", "in", "Closest spacing, in any direction", spacing_rules)
    s.limit("Stud spacing, least", closest >= least, spacing_rules)
    s.note(
        f"Studs that share a rib must be {least} apart. Check that the flange is wide enough.", s["studs_per_rib"] > 1
    )
    return length
