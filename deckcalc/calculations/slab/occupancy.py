"""The live loads that the building code gives a floor for its use."""

from ...codes import ibc_2021 as ibc
from ...core.expr import Const, Var
from ...core.worksheet import Worksheet
from ..declaring import pick, switch
from ..inputs import LOADS
from ..uncarried import is_carried

OCCUPANCY = pick(
    "occupancy", "Occupancy", {key: f"{use.label}, {use.uniform} psf" for key, use in ibc.OCCUPANCIES.items()}
).having(group=LOADS, customary=False, of_every_member=True, alternative="this, or a live load")
CHECK_CONCENTRATED_LOAD = switch("check_concentrated_load", "Check its concentrated load", False).having(group=LOADS)


def _own_live_load(s: Worksheet) -> Var | None:
    """The live load, unless it is blank, or is a sample for which the user's occupancy takes over."""
    is_sample = s.inputs["live_load"].default is not None and not s.is_given("live_load")
    return None if is_sample and s.is_given("occupancy") else s.optional("live_load")


def in_use(s: Worksheet) -> ibc.Occupancy | None:
    """The occupancy, unless a typed live load has taken its place."""
    checked = "check_concentrated_load"
    # Asking whether an input is given costs a second plan, so it is asked only where the answer matters.
    is_needed = checked in s and (is_carried(s.inputs[checked]) or s.is_given(checked)) and s.choice(checked)
    if s.is_given("occupancy") or is_needed or _own_live_load(s) is None:
        return ibc.OCCUPANCIES[s.choice("occupancy")]
    return None


def uniform_load(s: Worksheet) -> Var:
    """The live load: as typed, or else the occupancy's."""
    use, live = in_use(s), _own_live_load(s)
    if use is None:
        return s["live_load"]
    least = Const(use.uniform, "psf")
    if live is None:
        if not any(name in s and s.choice(name) for name in ("live_load_reduction", "reduce_live_load")):
            s.assume("The occupancy's live load is not reduced.")
        live = s.step(least, "w_L", "psf", f"Live load: {use.label.lower()}", ibc.LIVE_LOADS)
    elif s.is_given("occupancy"):
        with s.only_if((live >= least) | ibc.is_under(live, use.uniform)):  # in between, it meets the SI figure
            s.limit("Live load for the occupancy, least", live >= least, ibc.LIVE_LOADS)
    if use is ibc.OCCUPANCIES["office"]:
        partitions, needed = s.optional("partition_load"), ibc.is_under(live, ibc.PARTITIONS_WAIVED_FROM)
        s.warn(
            "An office needs 15 psf more live load for partitions (IBC 2021 §1607.5). Set partition_load.",
            needed if partitions is None else needed & ibc.is_under(partitions, ibc.LEAST_PARTITION_LOAD),
        )
    if use is ibc.OCCUPANCIES["garage"]:
        s.warn(
            "For parking, SDI's commentary on §2.4.B.11 advises continuous spans with top steel, "
            "more steel against cracking, and protection from salt, or else that the deck serve only as a form."
        )
    return live
