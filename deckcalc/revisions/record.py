"""The ratios that a PDF printed: written into it, and read back."""

import json
import re
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from ..core.plan import Comparison
from ..errors import InputError
from ..project import Case, Project
from ..project.attachment import attached, reading
from .ratios import ENDLESS, Ratios

if TYPE_CHECKING:
    from pypdf import PdfReader

RECORD = "ratios.json"
_FORMAT = 1
_MOST_MARKS = 2000  # brackets and commas for one calculation, which has a few hundred checks at most
_BANNER = re.compile(r"^(OK|NOT OK)\.", re.MULTILINE)
_TABLE = re.compile(
    r"^Check Demand Capacity Ratio Verdict Clause$(.*?)(?:^(?:Results|Warnings|Inputs)$|\Z)", re.M | re.S
)
_ROW = r"^{}\s+(?=[\d−–∞]|no value).*?(\S+)\s+(?:OK|NOT\s+OK|not\s+checked)\b"


class Record(NamedTuple):
    """The release that wrote a PDF, and the ratios of each calculation that it shows, by its place."""

    version: str
    calcs: dict[int, Ratios]


def record_json(version: str, names: Iterable[str], calcs: Iterable[Ratios]) -> bytes:
    """Write the file of ratios that is attached to a PDF."""
    listed = [{"name": name, "ok": each.ok, "ratios": each.checks} for name, each in zip(names, calcs, strict=True)]
    return json.dumps({"format": _FORMAT, "deckcalc": version, "calcs": listed}, allow_nan=False).encode()


def record_of(project: Project) -> Record | None:
    """Read the ratios in the PDF that a project came from. Give None if it came from no PDF."""
    if project.pdf is None:
        return None
    with reading(*project.pdf) as reader:
        if (data := attached(reader, RECORD)) is None:
            return _from_the_pages(reader, project.cases)
    damaged = InputError(f"The {RECORD} in {project.pdf[1]} is damaged, or is of another project.")
    if sum(map(data.count, (b"{", b"[", b","))) > _MOST_MARKS * len(project.cases) + _MOST_MARKS:
        raise damaged  # before it is parsed, which would take far more memory than its length
    try:
        record = json.loads(data)
        calcs = {}
        for place, (calc, _) in enumerate(zip(record["calcs"], project.cases, strict=True)):
            checks = {name: None if ratio is None else float(ratio) for name, ratio in calc["ratios"].items()}
            calcs[place] = Ratios(bool(calc["ok"]), checks)
        return Record(str(record["deckcalc"]), calcs)
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise damaged from None


def _from_the_pages(reader: "PdfReader", cases: Sequence[Case]) -> Record:
    """Read the table of checks at the head of each calculation, since release 0.1 attached no record."""
    calcs = {}
    version = "0.1"
    for bookmark in reader.outline:
        if isinstance(bookmark, list):  # these are the bookmarks within a calculation
            continue
        number = re.match(r"(\d+)\. ", bookmark.title or "")
        if not number or not 0 < int(number[1]) <= len(cases):
            continue
        page = reader.get_destination_page_number(bookmark)
        if page is None:
            raise InputError("A bookmark leads to no page.")
        place = int(number[1]) - 1
        text = reader.pages[page].extract_text()
        if banner := _BANNER.search(text):
            table = _TABLE.search(text)
            plan = cases[place].calculation.program(cases[place].entries).plan
            names = dict.fromkeys(check.name for check in plan.of(Comparison))
            calcs[place] = Ratios(banner[1] == "OK", _printed_ratios(table[1] if table else "", names), rounded=True)
        if made_by := re.search(r"deckcalc (\S+) ·", text):
            version = made_by[1]
    return Record(version, calcs)


def _printed_ratios(table: str, names: Iterable[str]) -> dict[str, float | None]:
    """Read the ratio of each of these checks from the text of a printed table."""
    found: dict[str, float | None] = {}
    for name in names:
        spaced_anyhow = r"\s*".join(map(re.escape, name.replace(" ", "")))
        if row := re.search(_ROW.format(spaced_anyhow), table, re.M | re.S):
            figure = row[1].replace(",", "").replace("−", "-")
            if re.fullmatch(r"-?\d+(\.\d+)?", figure):
                found[name] = float(figure)
            else:
                found[name] = None if figure == "–" else ENDLESS
    return found
