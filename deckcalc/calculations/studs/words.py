"""What the trade calls a stud's size and layout."""

from ...vocabulary import VOCABULARY

VOCABULARY.add_words("stud_diameter", headings=["stud dia", "stud size"])
VOCABULARY.add_words("stud_layout", hints="studs")
