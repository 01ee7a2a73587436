"""How an office's schedule speaks of beams and girders."""

from ...vocabulary import VOCABULARY, Absence, Examples, Member

# Each key is the end of an input's name, such as beam_shape.
_HEADINGS = {
    "shape": "size, section, section size, member, member size, designation, profile, type, family and type".split(
        ", "
    ),
    "span": ["length", "span length"],
    "stud_count": [
        "studs",
        "shear studs",
        "total studs",
        "number of studs",
        "no of studs",
        "stud qty",
        "stud quantity",
    ],
    "camber": ["camber size", "precamber"],
}
# On a slab's row, "Studs" and "Camber" are plainly the beam's, but "Length" could be the slab's own.
_PLAINLY_A_MEMBERS = ("_stud_count", "_camber")

_BEAM = Member(
    "beam",
    type_name="composite-beam",
    designed_with="beam_stud_count",
    headings=_HEADINGS,
    plainly_its_own=_PLAINLY_A_MEMBERS,
    other_usages=("girder", "compositegirder"),
    spacing="span",
)
_GIRDER = Member(
    "girder",
    type_name="composite-girder",
    designed_with="girder_stud_count",
    headings=_HEADINGS,
    plainly_its_own=_PLAINLY_A_MEMBERS,
    other_usages=("joist", "purlin", "compositebeam"),
    carries=_BEAM,
)
VOCABULARY.members += [_BEAM, _GIRDER]
VOCABULARY.short_names |= {"beam": _BEAM.type_name, "girder": _GIRDER.type_name}
# These are Revit's words for a beam that bears on girders.
VOCABULARY.aliases |= {"joist": _BEAM.type_name, "purlin": _BEAM.type_name}
VOCABULARY.examples = Examples(_BEAM.type_name, length=_BEAM.span, wall_load="line_dead_load")

VOCABULARY.add_words("span", headings=["spacing"], beside="beam_shape")
VOCABULARY.add_words(
    "framing_yield_strength", headings=["Fy", "grade", "steel grade", "material", "structural material", "steel"]
)
VOCABULARY.add_words("framing_shored", headings=["shored"])
VOCABULARY.absences.append(
    Absence(
        ending="stud_count",
        mark=" (no studs)",
        title="A member with no studs",
        advice="It is not composite, and bare steel members are not covered yet. Give it a count of studs, "
        "or leave its cell blank to have them chosen, or remove its row and check it by other means.",
    )
)
VOCABULARY.particular_loads.add("framing_construction_load")
