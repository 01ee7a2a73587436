"""What the trade calls the inputs that all rooms share, and which loads lie on a finished floor."""

from ..vocabulary import VOCABULARY, FalseFriend, LoadStage, StandIn

VOCABULARY.add_words(
    "live_load", hints="ll live imposed imposedload", headings=["LL", "live", "floor live load", "imposed load"]
)
VOCABULARY.add_words(
    "dead_load",
    hints="dl sdl sidl dead superimposed finishes",
    headings=["DL", "SDL", "SIDL", "dead", "superimposed dead", "superimposed DL", "super dead"],
)
VOCABULARY.add_words("partition_load", headings=["partitions"])
VOCABULARY.add_words("live_deflection_limit", hints="deflection deflectionlimit")
VOCABULARY.add_words("cantilever", hints="overhang", headings=["overhang", "cantilever length", "overhang length"])
VOCABULARY.add_words(
    "concrete_strength",
    hints="fc fck fpc fprimec concrete concreteclass concretegrade",
    headings=["f'c", "fc", "fck", "concrete f'c", "conc strength", "concrete grade"],
)
VOCABULARY.add_words(
    "concrete_density",
    hints="wc unitweight concreteweight lightweight",
    headings=["wc", "concrete unit weight", "conc density"],
)
# "Depth" and "Topping" have several meanings, so they are hints and not headings.
VOCABULARY.add_words(
    "slab_depth",
    hints="topping toppingdepth toppingthickness fill slab thickness slabthickness depth totaldepth",
    headings=["total depth", "total thickness", "total slab thickness", "overall slab depth"],
)
VOCABULARY.false_friends.append(
    FalseFriend(
        pattern=r"\b(?:topping|fill|(?:above|over) (?:the )?(?:deck|flutes?|ribs?))\b",
        mistaken_for="slab_depth",
        true_input="topping_thickness",
        advice="If it is the concrete above the deck, add the deck's height, and give the sum in a column Total depth.",
    )
)
VOCABULARY.add_load_advice("snow", "Give snow as live_load.", beside="construction_load")

VOCABULARY.service_loads.add("live_load")
VOCABULARY.load_stages.append(
    LoadStage(
        groups=("Loads", "Concentrated load"),
        is_checked_by=lambda inputs: "live_load" in inputs,
        further_loads=("cantilever", "occupancy"),
    )
)
# An occupancy gives a live load, and also rules on the reduction of one that is given.
VOCABULARY.stand_ins["occupancy"] = StandIn("live_load", switch_word="reduc")
