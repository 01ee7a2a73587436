"""How a bay's inputs bear on the other calculations of a job."""

from ...vocabulary import VOCABULARY, WholeFloor

VOCABULARY.whole_floors.append(WholeFloor("bay"))
