"""The layout of spans, and the beam coefficients that follow from it."""

from collections.abc import Sequence

from ...codes.sdi_c2017 import form
from ...core.equation import GEOMETRY
from ...core.expr import Const, Leaf, Max, Var
from ...core.inputs import Choice, Input, Number
from ...core.worksheet import Worksheet
from ...mechanics import beams
from .inputs import SPAN, SPAN_LENGTH

MOST_SPANS = 8
SHORES = Choice(
    "shores",
    "Rows of shores in each span",
    {0: "None", 1: "One", 2: "Two", 3: "Three"},
    default=0,
    group=SPAN,
)
CANTILEVER = Number(
    "cantilever", "Cantilever, before the first span", "a_c", "ft", (0.25, 6, 0.25),
    default=None, blank="none", group=SPAN,
)  # fmt: skip
_COEFFICIENTS = {
    "point_sag": ("c_P", "Moment coefficient of the concentrated load"),
    "pour_sag": ("c_M", "Positive moment coefficient"),
    "pour_hog": ("c_N", "Negative moment coefficient"),
    "pour_shear": ("c_V", "Shear coefficient"),
    "end_reaction": ("c_Re", "End reaction coefficient"),
    "inner_reaction": ("c_Ri", "Inner reaction coefficient"),
    "deflection": ("c_Delta", "Deflection coefficient"),
    "sagging_span": ("c_ell", "Span that sags most for its length, over the longest"),
    "full_sag": ("c_MD", "Positive moment coefficient, all spans loaded"),
    "full_hog": ("c_ND", "Negative moment coefficient, all spans loaded"),
    "full_shear": ("c_VD", "Shear coefficient, all spans loaded"),
    "live_sag": ("c_ML", "Positive moment coefficient, worst pattern"),
    "live_hog": ("c_NL", "Negative moment coefficient, worst pattern"),
    "live_shear": ("c_VL", "Shear coefficient, worst pattern"),
    "load_rotation": ("c_theta_w", "End rotation from the load on the spans"),
    "moment_rotation": ("c_theta_M", "End rotation from the cantilever's moment"),
    "moment_reaction": ("c_RM", "End reaction from the cantilever's moment"),
    "moment_sag": ("c_MM", "Positive moment from the cantilever's moment"),
    "moment_hog": ("c_NM", "Inner moment from the cantilever's moment"),
}


def span_inputs(span: str, count: int) -> list[Input]:
    """The first span, the number of spans, and any that differ from the first."""
    counts = {n: str(n) for n in range(1, MOST_SPANS + 1)}
    return [
        SPAN_LENGTH.having(default=span),
        Choice("span_count", "Number of spans", counts, default=count, group=SPAN),
        *(
            SPAN_LENGTH.having(
                name=f"span_{n}", meaning=f"Span {n}", symbol=f"L_{n}", default=None, blank="as the first"
            )
            for n in range(2, MOST_SPANS + 1)
        ),
    ]


def lengths(s: Worksheet) -> list[Var]:
    """Each span in turn."""
    others = (s.optional(f"span_{n}") for n in range(2, s.choice("span_count") + 1))
    return [s["span"], *(s["span"] if other is None else other for other in others)]


def _distinct(s: Worksheet) -> list[Var]:
    return list({span.name: span for span in lengths(s)}.values())


def longest(s: Worksheet) -> Var:
    """The longest span."""
    first, *others = _distinct(s)
    return s.step(Max(first, *others), "L_max", "ft", "Longest span", GEOMETRY) if others else first


def coefficients(s: Worksheet, names: Sequence[str], shores: int = 0, tag: str = "") -> dict[str, Leaf]:
    """Beam coefficients on the longest length between supports. Equal spans take Appendix 1's.

    `tag` keeps the names of a second analysis on one sheet apart from the first's.
    """
    spans = lengths(s)
    if len(_distinct(s)) > 1:
        outputs = [
            s.variable(f"{_COEFFICIENTS[name][0]}_{tag}".rstrip("_"), "", _COEFFICIENTS[name][1])
            for name in names
        ]
        s.analysis(
            "Beam analysis of the unequal spans", outputs, beams.analyser(names, shores + 1), spans,
            note="By the three-moment equation, on the worst pattern of loaded spans. "
            "Reactions and deflections have all spans loaded.",
        )  # fmt: skip
        return dict(zip(names, outputs, strict=True))
    count = len(spans) * (shores + 1)
    analysed, found = beams.coefficients([1] * count), dict[str, Leaf]()
    for name in names:
        value = round(getattr(analysed, name), 5 if name.endswith("rotation") else 4)
        if name in form.EQUAL_SPANS:
            printed = form.EQUAL_SPANS[name][min(count, 3) - 1]
            # Past three spans, only the first inner reaction outgrows Appendix 1's figure.
            value = max(printed, value) if count > 3 and name == "inner_reaction" else printed
        found[name] = Const(value, name=_COEFFICIENTS[name][0], meaning=_COEFFICIENTS[name][1])
    return found
