"""The live loads of the International Building Code, 2021."""

from typing import NamedTuple

from ..core.equation import Source
from ..core.expr import Const, Expr

IBC = Source(
    "IBC 2021",
    "International Building Code",
    "2021",
    symbols={
        "t": "Concrete above the deck",
        "h_r": "Rib height",
        "w_t": "Rib width at the top",
        "w_b": "Rib width at the bottom",
        "s": "Spacing of the ribs",
    },
)
LIVE_LOADS = IBC.at("Table 1607.1")
PARTITIONS = IBC.at("§1607.5")
IMPACT = IBC.at("§1607.11.2")
LEAST_PARTITION_LOAD = 15  # psf
PARTITIONS_WAIVED_FROM = 80  # psf
_KPA_IN_A_PSF = 0.04788


def si_twin(psf: float) -> Const:
    """Write a load in psf as the code does in SI units, to a hundredth of a kilopascal: 80 psf is 3.83 kPa."""
    return Const(round(psf * _KPA_IN_A_PSF, 2), "kPa")


def is_under(load: Expr, psf: float) -> Expr:
    """Build the condition that a load falls short both of a figure in psf and of that figure in SI units."""
    return (load < Const(psf, "psf")) & (load < si_twin(psf))


class Occupancy(NamedTuple):
    """A uniform load in psf, and a concentrated one in pounds on a square whose `side` is in inches."""

    label: str
    uniform: int
    concentrated: int = 0
    side: float = 30
    reducible: bool = True  # whether its live load may be reduced on a member that carries a large area


# Where one name covers several rows of the table, it has the greatest of their concentrated loads.
OCCUPANCIES = {
    "office": Occupancy("Office", 50, 2000),
    "corridor": Occupancy("Lobby or first-floor corridor", 100, 2000),
    "upper-corridor": Occupancy("Corridor above the first floor", 80, 2000),
    "classroom": Occupancy("Classroom", 40, 1000),
    "school-corridor": Occupancy("School corridor, first floor", 100, 1000),
    "upper-school-corridor": Occupancy("School corridor, upper floors", 80, 1000),
    "residential": Occupancy("Residential rooms", 40),
    "public-rooms": Occupancy("Public rooms of a hotel or apartments", 100, reducible=False),
    "assembly": Occupancy("Assembly, movable seats", 100, reducible=False),
    "fixed-seats": Occupancy("Assembly, fixed seats", 60, reducible=False),
    "stage": Occupancy("Stage", 150, reducible=False),
    "retail": Occupancy("Retail, first floor", 100, 1000),
    "upper-retail": Occupancy("Retail, upper floors", 75, 1000),
    "wholesale": Occupancy("Wholesale", 125, 1000),
    "light-storage": Occupancy("Light storage", 125),
    "heavy-storage": Occupancy("Heavy storage", 250),
    "light-manufacturing": Occupancy("Light manufacturing", 125, 2000),
    "heavy-manufacturing": Occupancy("Heavy manufacturing", 250, 3000),
    "garage": Occupancy("Passenger garage", 40, 3000, 4.5, reducible=False),
}
