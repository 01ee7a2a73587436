"""The two slow conversions: arithmetic to LaTeX by handcalcs, and LaTeX to MathML by latex2mathml.

What they give for the built-in calculations is shipped in `assets/layouts.json`, with a fingerprint of this file.
After any change here, run `python tools/ship_layouts.py`. Each library is imported only when it is needed.
"""

import json
import re
from html import escape, unescape
from importlib.resources import files

BLANK = r"\text{@}"  # where a symbol or a number will go
MATHML_BLANK = "<mtext>@</mtext>"

# These override whatever the user has set for their own handcalcs cells.
_HANDCALCS_SETTINGS = {
    "decimal_separator": ".",
    "greek_exclusions": [],
    "custom_symbols": {},
    "custom_brackets": {},
    "use_scientific_notation": False,
    "line_break": r"\\",
}


class _Marker:
    """Stands in for a number, so that handcalcs leaves a blank."""

    def __format__(self, _: str) -> str:
        return BLANK

    def __str__(self) -> str:
        return BLANK


def arithmetic_to_latex(source: str) -> str:
    """Lay out Python arithmetic, such as `v * v / v`, with a blank for each `v`."""
    from handcalcs.handcalcs import LatexRenderer

    settings = json.loads((files("handcalcs") / "config.json").read_bytes()) | _HANDCALCS_SETTINGS
    options = {"precision": 3, "sci_not": False, "override": "long"}
    rendered: str = LatexRenderer(f"y = {source}", {"v": _Marker(), "y": _Marker()}, options).render(settings)
    with_numbers = rendered.split("&=")[2]  # It writes the result's name, the symbols, the numbers and the result.
    latex = " ".join(with_numbers.replace(r"\\", "").split())
    # handcalcs brackets every base of a power. Whatever fills the blank does so only where it is needed.
    return latex.replace(rf"\left( {BLANK} \right) ^", f"{{{BLANK}}}^")


def latex_to_mathml(latex: str) -> str:
    """Convert LaTeX to what goes inside a `math` element."""
    from latex2mathml.converter import convert

    mathml = re.sub(r"^<math[^>]*>|</math>$", "", convert(latex))
    mathml = re.sub(r"&#x[0-9A-F]{5};", lambda code: escape(unescape(code[0])), mathml)
    mathml = mathml.replace(' stretchy="true" fence="true" form="prefix"', "")
    mathml = mathml.replace(' stretchy="true" fence="true" form="postfix"', "")
    mathml = re.sub("<mo>(min|max)</mo>", r"<mi>\1</mi>", mathml)  # An operator would have a space after it.
    return re.sub("<mi>([Α-Ω])", r'<mi mathvariant="normal">\1', mathml)
