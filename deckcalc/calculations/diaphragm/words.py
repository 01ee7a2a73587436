"""How a diaphragm's inputs bear on the other calculations of a job."""

from ...vocabulary import VOCABULARY, WholeFloor

VOCABULARY.whole_floors.append(WholeFloor("diaphragm"))
VOCABULARY.in_plane_loads.add("shear_demand")
