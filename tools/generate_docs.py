"""Write the pages of `docs/` that come from the code: `python tools/generate_docs.py`."""

import re
import sys
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from statistics import mode

from sdi_clauses import CLAUSES

import deckcalc as dc
from deckcalc.catalog.decks import OUTLINE, catalogue
from deckcalc.codes.sdi_c2017 import SDI
from deckcalc.core.calculation import CALCULATIONS, Calculation
from deckcalc.core.equation import EQUATIONS, GIVEN, Reference
from deckcalc.core.inputs import Choice, Input, Number, Text
from deckcalc.core.plan import Comparison, Item
from deckcalc.render.markdown import table
from deckcalc.render.reference import formula_latex
from deckcalc.result import outcome_of

ROOT = Path(__file__).parents[1]
sys.path.append(str(ROOT / "tests"))
from support import scenarios  # noqa: E402

NOTICE = "<!-- Written by tools/generate_docs.py. Change the code, not this page. -->"
SHEAR_SAFETY_FACTOR = 1.6  # The makers publish an allowable shear, and the sheet finds the nominal one.


@cache
def items(kind: str) -> list[Item]:
    """Collect every step, check and remark that a type can put on its sheet."""
    return [item for inputs in scenarios(kind) for item in outcome_of(dc.calculate(kind, **inputs)).plan.items]


@cache
def citations() -> dict[Reference, list[str]]:
    """Find the types that cite each reference."""
    cited = defaultdict(dict)
    for kind in CALCULATIONS:
        for item in items(kind):
            if reference := getattr(item, "reference", None):
                cited[reference][kind] = None
    return {reference: list(kinds) for reference, kinds in cited.items()}


def code(names: Iterable[str]) -> str:
    """Join names into a list in which each is set as code."""
    return ", ".join(f"`{name}`" for name in names)


def equations() -> list[str]:
    """Write the page that lists every equation by its source, and then the unconfirmed rules."""
    by_source = defaultdict(dict)
    built_in = [equation for equation in EQUATIONS.values() if equation.module.startswith("deckcalc.")]
    for equation in sorted(built_in, key=lambda equation: equation.module):
        reference = equation.reference
        formula = f"$`{equation.result.symbol} = {formula_latex(equation.formula)}`$"
        standing = reference.standing.value.split(":")[0]
        row = [reference.number, equation.title, formula, standing]
        by_source[reference.source][reference.number, equation.title] = row
    parts = [
        "# Equation reference",
        "`dc.equation(number)` shows any of these with its symbols, units and limits. "
        "An equation's standing says how far it is confirmed. "
        "[The unconfirmed rules](#unconfirmed-rules) are listed last.",
    ]
    for source, rows in by_source.items():
        parts += [f"## {source.name}", f"{source.title} ({source.edition})."]
        parts.append(table(["Number", "Gives", "Equation", "Standing"], rows.values()))
    doubts = {
        reference.text: [reference.text, reference.standing.value.split(": ")[1], code(kinds)]
        for reference, kinds in citations().items()
        if not reference.standing.confirmed
    }
    return [
        *parts,
        "## Unconfirmed rules",
        "A sheet or an export that rests on one says so on its first page and at the step.",
        table(["Reference", "Why", "Used by"], [doubts[text] for text in sorted(doubts)]),
    ]


def sdi_coverage() -> list[str]:
    """Write the page that lists each clause of SDI's standard, with the types that cite it."""
    cited = defaultdict(set)
    for reference, kinds in citations().items():
        if reference.source == SDI:
            for number in reference.number.split(", "):
                cited[number].update(kinds)
    rows = []
    for clause, (subject, listed, reason) in CLAUSES.items():
        numbers = [number.replace("_", " ") for number in listed.split()]
        if missing := [number for number in numbers if number not in cited]:
            raise SystemExit(f"No calculation uses SDI {missing}")
        within = [number for number in cited if f"{number}.".startswith(f"§{clause}.")]
        kinds = sorted({kind for number in (*numbers, *within) for kind in cited[number]})
        if not kinds and not reason:
            raise SystemExit(f"SDI {clause} is neither covered nor explained")
        rows.append([clause, subject, ", ".join(numbers), code(kinds), reason])
    return [
        "# What is covered of ANSI/SDI C-2017",
        "Each clause is listed with the types that cover it, or with the reason that it is left out.",
        table(["Clause", "Subject", "Equations", "Covered in", "Remarks"], rows),
    ]


def _accepts(declared: Input) -> str:
    """Describe the values that an input takes."""
    if isinstance(declared, Text):
        return f"a line of text, such as `{declared.example}`"
    if declared.name == "deck":
        return "a deck: see [decks](decks.md)"
    if isinstance(declared, Choice):
        return code(declared.read(option).text for option in declared.options)
    assert isinstance(declared, Number)
    usually = f"usually {declared.slider[0]:g} to {declared.slider[1]:g} {declared.unit}".strip()
    least, most, _ = declared.holds or (None, None, None)
    ends = [f"at {end} {size}" for end, size in (("least", least), ("most", most)) if size is not None]
    return "; ".join([usually, *ends, *(f"or `{word}`" for word in declared.words)])


def _default(declared: Input) -> str:
    """Print an input's default, in italics if it is a sample. For a blank, say what the blank means."""
    text = declared.default_entry.text
    if not text:
        return f"({declared.blank})"
    return text if declared.customary else f"*{text}*"


def _listed(calculation: Calculation) -> list[Input]:
    """List a type's inputs, apart from the deck's properties, which have a page of their own."""
    return [declared for declared in calculation.inputs.values() if declared.group != "Deck properties"]


def _identity(declared: Input) -> tuple[str, ...]:
    """Return what makes two types' inputs the same one. Their defaults and sliders may differ."""
    return declared.name, declared.meaning, re.sub("usually [^;]*", "", _accepts(declared))


def _shared_inputs() -> dict[str, Input]:
    """Find the commonest form of each input that several types have."""
    forms = defaultdict(list)
    for calculation in CALCULATIONS.values():
        for declared in _listed(calculation):
            forms[_identity(declared)].append(declared)
    shared = {}
    for alike in sorted(forms.values(), key=len, reverse=True):
        if len(alike) > 1:
            defaults = [_default(declared) for declared in alike]
            commonest = alike[defaults.index(mode(defaults))]
            shared.setdefault(commonest.name, commonest)
    return shared


def _input_table(inputs: list[Input]) -> str:
    rows = ([f"`{each.name}`", each.meaning, _default(each), _accepts(each)] for each in inputs)
    return table(["Input", "Meaning", "Default", "Accepts"], rows)


def _group_link(group: str, present: list[str], lacking: list[str]) -> str:
    """Link to a group of shared inputs, and name those that a type has or lacks, whichever are fewer."""
    anchor = re.sub("[^a-z-]", "", group.lower().replace(" ", "-"))
    link = f"[{group}](#{anchor})"
    if not lacking:
        return link
    if len(present) <= len(lacking):
        return f"{link} (only {code(present)})"
    return f"{link} (less {code(lacking)})"


def _inputs_of(calculation: Calculation, shared: dict[str, Input], groups: dict[str, list[Input]]) -> list[str]:
    """List a type's shared inputs by group, then any defaults that differ, and then its own inputs."""
    in_common = {}
    own = []
    for declared in _listed(calculation):
        if declared.name in shared and _identity(declared) == _identity(shared[declared.name]):
            in_common[declared.name] = declared
        else:
            own.append(declared)
    links = []
    for group, inputs in groups.items():
        present = [each.name for each in inputs if each.name in in_common]
        lacking = [each.name for each in inputs if each.name not in in_common]
        if present:
            links.append(_group_link(group, present, lacking))
    own_defaults = [
        f"`{name}` {_default(each)}" for name, each in in_common.items() if _default(each) != _default(shared[name])
    ]
    parts = []
    if links:
        parts.append(f"**Shared inputs.** {'; '.join(links)}.")
    if own_defaults:
        parts.append(f"**Its own defaults.** {'; '.join(own_defaults)}.")
    if own:
        parts.append(_input_table(own))
    return parts


def calculations() -> list[str]:
    """Write the page that lists each type's inputs, checks and limits."""
    parts = [
        "# Calculations",
        "Every input has a default, so each type runs as it stands. A default in *italics* is a sample, "
        "and the rest are customary, as [What an OK means](verdicts.md) explains. "
        "Inputs that several types have are [listed once](#shared-inputs), and `deckcalc list TYPE` prints them all. "
        "The `deck_…` properties of a generic or custom deck are in [decks](decks.md).",
    ]
    shared = _shared_inputs()
    groups = defaultdict(list)
    for declared in shared.values():
        groups[declared.group].append(declared)
    for kind, calculation in CALCULATIONS.items():
        parts += [f"## `{kind}`", f"{calculation.title}. {calculation.summary}"]
        for title, limit in (("Checks", False), ("Limits", True)):
            found = {
                item.name: item.reference.text
                for item in items(kind)
                if isinstance(item, Comparison) and item.limit == limit and item.reference != GIVEN
            }
            if found:
                parts.append(f"**{title}.** " + "; ".join(f"{name} ({clause})" for name, clause in found.items()) + ".")
        parts.append(f"**Not covered.** {'; '.join(dc.calculate(kind).not_covered)}.")
        parts += _inputs_of(calculation, shared, groups)
    parts.append("## Shared inputs")
    for group, inputs in groups.items():
        parts += [f"### {group}", _input_table(inputs)]
    return parts


def outlines() -> list[str]:
    """Write the page that compares the properties from each deck's outline with the published ones."""
    compared = {
        "W_o": "weight",
        "I_d_pos": "inertia_positive",
        "S_e_pos": "modulus_positive",
        "S_e_neg": "modulus_negative",
    }
    rows = []
    for deck in catalogue().values():
        sizes = {f"deck_{name}": f"{deck.get(name)} in" for name in (*OUTLINE, "thickness")}
        result = dc.calculate("roof-deck", deck="custom", **sizes)
        ratios = [result[key].m / deck.get(name) for key, name in compared.items()]
        ratios.append(result["V_D"].m / SHEAR_SAFETY_FACTOR / deck.get("allowable_shear"))
        rows.append([deck.name, *(f"{ratio:.2f}" for ratio in ratios)])
    return [
        "# Outlines against the catalogue",
        "Each figure is the property worked out from the deck's plain outline, divided by the maker's published one. "
        "The 12 in. profiles have stiffeners in their wide flanges, which an outline lacks, "
        "so it falls well short of them. For the 1.5 in. profile it is close, and its moduli are a little too high.",
        table(["Deck", "Weight", "Inertia", "Modulus, sagging", "Modulus, hogging", "Shear"], rows),
    ]


def pages() -> dict[Path, str]:
    """Return the text of each generated page, by its path."""
    written = {
        "equations.md": equations(),
        "sdi-coverage.md": sdi_coverage(),
        "calculations.md": calculations(),
        "outlines.md": outlines(),
    }
    return {ROOT / "docs" / name: "\n\n".join([NOTICE, *parts]) + "\n" for name, parts in written.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8", newline="\n")
