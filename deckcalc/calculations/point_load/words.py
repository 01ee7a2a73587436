"""Where to send someone who gives a point load to another type, whose nearest input would belong to the pour."""

from ...vocabulary import VOCABULARY

VOCABULARY.add_load_advice(
    "point",
    "A load on the finished slab has the type point-load. `deckcalc list TYPE` shows a type's inputs.",
    beside="construction_load",
)
