"""The clauses of ANSI/SDI C-2017, for the page that says which are covered.

Each clause has three texts: its subject, the equation numbers that belong to it, and why any of it is left out.
Spaces separate the numbers, so a name such as "Figure 2-1" is written with underscores. A clause with no reason
must be cited by some calculation.
"""
# ruff: noqa: E501 - a table, one clause a line

SPECIFICATION = "This is a matter for the specification or the site, with nothing to calculate."
S310 = "It needs AISI S310, which is not covered. `diaphragm` follows IAPMO ER-2018 instead."

CLAUSES: dict[str, tuple[str, str, str]] = {
    "1.1, 1.2": (
        "Scope and references",
        "",
        "There is nothing to calculate. The SI equations are informative, so the US ones are converted.",
    ),
    "1.3": (
        "Construction documents",
        "",
        "`floor` lists this data, apart from the framing plan, finish and fastener type.",
    ),
    "2.1.A, 2.1.B": ("Sheet steel", "", SPECIFICATION),
    "2.1.C": ("Yield stress and ductility", "", ""),
    "2.1.D": ("Concrete and reinforcement", "", ""),
    "2.2, 2.3": ("Tolerances and finish", "", SPECIFICATION),
    "2.4.A.1": ("Strength of the form", "", "It is covered through AISI S100-16, as the equation reference shows."),
    "2.4.A.2": ("Construction loads", "2.4.1 2.4.2 2.4.3 2.4.4 2.4.5 2.4.6", ""),
    "2.4.A.3": ("Cantilevered form", "", ""),
    "2.4.A.4": ("Special loads and unequal spans", "", ""),
    "2.4.A.5": ("Deflection of the form", "", ""),
    "2.4.A.6": ("Bearing", "", "Fastener edge distances are not checked."),
    "2.4.A.7": ("Bare deck diaphragm", "", S310),
    "2.4.A.8": (
        "Connections",
        "",
        "`shear-transfer` has welds and screws in shear. Uplift on fasteners is not covered.",
    ),
    "2.4.B.1, 2.4.B.3, 2.4.B.4": (
        "Methods and load combinations",
        "",
        "ASD and LRFD are covered, with the combinations of ASCE 7-16.",
    ),
    "2.4.B.2": ("Flexural resistance", "", ""),
    "2.4.B.5": ("Superimposed load", "", ""),
    "2.4.B.6": ("Concrete cover", "", ""),
    "2.4.B.7": ("Deflection and creep", "", "Only `bay` and `floor-vibration` check vibration."),
    "2.4.B.8": (
        "Suspended, concentrated and moving loads",
        "",
        "`point-load` takes a vehicle and an impact factor. Cyclic loads are not covered: the standard gives no method.",
    ),
    "2.4.B.9": ("One-way shear", "2.4.7a 2.4.7c 2.4.8a Figure_2-1", ""),
    "2.4.B.10": ("Punching", "2.4.9a 2.4.9c", ""),
    "2.4.B.11": ("Concentrated loads", "2.4.10 2.4.11 2.4.12 2.4.13 2.4.14 2.4.15a", ""),
    "2.4.B.12": ("Negative reinforcement", "", "Bar cutoffs and anchorage are not checked."),
    "2.4.B.13": ("Cantilevered slab", "", ""),
    "2.4.B.14": ("Diaphragm", "", S310),
    "2.4.B.15": ("Temperature and shrinkage", "", ""),
    "2.4.B.16": ("Fire resistance", "", "Ratings come from tested assemblies. `bay` checks the insulation only."),
    "2.5": ("Accessories", "", "They are not covered, since they are designed to AISI S100 or AISC 360."),
    "3.1.A": ("Shoring", "", "The load on each row is given. The shores themselves are not designed."),
    "3.1.B": ("Attachment to supports", "", ""),
    "3.1.C": ("Sidelaps", "", "`floor` states the spacing for the drawings."),
    "3.1.D": ("Attachment along edges", "", ""),
    "3.1.E to 3.1.G": ("Cantilevers, edge distance, contact", "", SPECIFICATION),
    "3.2": ("Welding", "", "The least weld and sheet are checked. The rest is workmanship."),
    "3.3 to 3.6": ("Fasteners, accessories, cleaning", "", SPECIFICATION),
    "Appendix 1": (
        "Construction load diagrams",
        "Figure_1_of_Appendix_1 Figure_2_of_Appendix_1 Figure_3_of_Appendix_1",
        "",
    ),
    "A2": (
        "Prequalified sections",
        " ".join(f"A2-{n}" for n in (*range(1, 7), "7a", *range(8, 17))) + " Table_A2-1",
        "",
    ),
    "A3": (
        "Shear bond",
        "A3-1a A3-1b A3-2 A3-3 A3-4 A3-5a A3-5b A3-6a A3-6b A3-7 A3-8 A3-9",
        "The test constants take the form in CSSBI S3, as SDI T-CD was not at hand.",
    ),
    "A4": (
        "Ultimate strength",
        " ".join(f"A4-{n}" for n in (1, 2, "3a", *range(4, 11), "11a", "11b", "12a", "12b", 13, 14, 15)),
        "",
    ),
    "A5": ("Section properties", "A5-1 A5-2 A5-3 A5-4 A5-5", ""),
}
