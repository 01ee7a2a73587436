"""The live loads that the building code gives a floor for its use."""

from ...codes import ibc_2021 as ibc
from ...core.expr import Const, Var
from ...core.scope import Setting
from ...core.worksheet import Worksheet
from ..declaring import pick, switch
from ..inputs import LOADS

OCCUPANCY = pick(
    "occupancy", "Occupancy", {key: f"{use.label}, {use.uniform} psf" for key, use in ibc.OCCUPANCIES.items()}
).having(group=LOADS, customary=False, of_every_member=True, alternative="this, or a live load")
CHECK_CONCENTRATED_LOAD = switch("check_concentrated_load", "Check its concentrated load", False).having(group=LOADS)
# These say whether the sheet checks the occupancy's concentrated load, and whether it reduces a member's live load.
CONCENTRATED_LOAD_IS_CHECKED = Setting(False)
MAY_BE_REDUCED = Setting(False)


def _own_live_load(s: Worksheet) -> Var | None:
    """Read the live load, unless it is blank, or is a sample for which the user's occupancy takes over."""
    return None if s.is_default("live_load") and s.is_given("occupancy") else s.optional("live_load")


def in_use(s: Worksheet) -> ibc.Occupancy | None:
    """Find the occupancy, unless a typed live load has taken its place."""
    if s.is_given("occupancy") or s.told(CONCENTRATED_LOAD_IS_CHECKED) or _own_live_load(s) is None:
        return ibc.OCCUPANCIES[s.choice("occupancy")]
    return None


def concentrated_load(s: Worksheet) -> Var | None:
    """List the occupancy's concentrated load, if it has one and the sheet checks it."""
    use = in_use(s)
    if use is None or not use.concentrated or not s.told(CONCENTRATED_LOAD_IS_CHECKED):
        return None
    return s.step(Const(use.concentrated, "lb"), "P_L", "lb", f"Concentrated load: {use.label.lower()}", ibc.LIVE_LOADS)


def uniform_load(s: Worksheet) -> Var:
    """Find the uniform live load, as typed or else the occupancy's, and hold it to the occupancy's minimum."""
    use = in_use(s)
    live = _own_live_load(s)
    if use is None:
        return s["live_load"]
    least = Const(use.uniform, "psf")
    if live is None:
        if not s.told(MAY_BE_REDUCED):
            s.assume("The occupancy's live load is not reduced.")
        live = s.step(least, "w_L", "psf", f"Live load: {use.label.lower()}", ibc.LIVE_LOADS)
    elif s.is_given("occupancy"):
        with s.only_if((live >= least) | ibc.is_under(live, use.uniform)):  # In between, it meets the SI figure.
            s.limit("Live load for the occupancy, least", live >= least, ibc.LIVE_LOADS)
    if use is ibc.OCCUPANCIES["office"]:
        _warn_of_partitions(s, live)
    if use is ibc.OCCUPANCIES["garage"]:
        s.warn(
            "For parking, SDI's commentary on §2.4.B.11 advises continuous spans with top steel, "
            "more steel against cracking, and protection from salt, or else that the deck serve only as a form."
        )
    return live


def _warn_of_partitions(s: Worksheet, live: Var) -> None:
    """Warn where an office with this `live` load needs an allowance for partitions, and has too little."""
    is_lacking = ibc.is_under(live, ibc.PARTITIONS_WAIVED_FROM)
    if (partitions := s.optional("partition_load")) is not None:
        is_lacking &= ibc.is_under(partitions, ibc.LEAST_PARTITION_LOAD)
    s.warn("An office needs 15 psf more live load for partitions (IBC 2021 §1607.5). Set partition_load.", is_lacking)
