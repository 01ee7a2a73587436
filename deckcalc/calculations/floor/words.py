"""How a whole floor's inputs bear on the other calculations of a job."""

from ...vocabulary import VOCABULARY, WholeFloor

VOCABULARY.leading_types.append("floor")
# A floor's stud layout, for one, could be meant for the beam on whose row it stands.
VOCABULARY.whole_floors.append(WholeFloor("floor", unless="beam_shape"))
