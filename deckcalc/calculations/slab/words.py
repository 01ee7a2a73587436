"""What the trade calls a slab and its reinforcement."""

from ...vocabulary import VOCABULARY

VOCABULARY.add_words("shrinkage_reinforcement", hints="mesh wwf wwr wwm", headings=["mesh", "WWF", "WWR"])
VOCABULARY.add_words("top_reinforcement", hints="rebar bars")
VOCABULARY.short_names["slab"] = "composite-slab"
