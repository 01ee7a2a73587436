"""The ratios that a PDF printed: written into it, and read back."""

import json
import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ..core.plan import Comparison
from ..errors import InputError
from ..project import Case, Project
from ..project.attachment import attached, reading
from .ratios import ENDLESS, Ratios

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
    """The file to attach."""
    listed = [{"name": name, "ok": each.ok, "ratios": each.checks} for name, each in zip(names, calcs, strict=True)]
    return json.dumps({"format": _FORMAT, "deckcalc": version, "calcs": listed}, allow_nan=False).encode()


def record_of(project: Project) -> Record | None:
    """What the PDF that a project came from says, if it came from one."""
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
        calcs = {
            place: Ratios(bool(calc["ok"]), {k: None if r is None else float(r) for k, r in calc["ratios"].items()})
            for place, (calc, _) in enumerate(zip(record["calcs"], project.cases, strict=True))
        }
        return Record(str(record["deckcalc"]), calcs)
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise damaged from None


def _from_the_pages(reader: Any, cases: Sequence[Case]) -> Record:
    """Release 0.1 attached no record, so the table of checks at the head of each calculation is read."""
    calcs, version = {}, "0.1"
    for mark in reader.outline:
        number = None if isinstance(mark, list) else re.match(r"(\d+)\. ", mark.title)
        if not number or not 0 < int(number[1]) <= len(cases):
            continue
        text, place = reader.pages[reader.get_destination_page_number(mark)].extract_text(), int(number[1]) - 1
        if banner := _BANNER.search(text):
            table, case = _TABLE.search(text), cases[place]
            names = dict.fromkeys(c.name for c in case.calculation.program(case.entries).plan.of(Comparison))
            calcs[place] = Ratios(banner[1] == "OK", _rows(table[1] if table else "", names), rounded=True)
        if made_by := re.search(r"deckcalc (\S+) ·", text):
            version = made_by[1]
    return Record(version, calcs)


def _rows(table: str, names: Iterable[str]) -> dict[str, float | None]:
    found: dict[str, float | None] = {}
    for name in names:
        if row := re.search(_ROW.format(r"\s*".join(map(re.escape, name.replace(" ", "")))), table, re.M | re.S):
            figure = row[1].replace(",", "").replace("−", "-")
            found[name] = (
                float(figure) if re.fullmatch(r"-?\d+(\.\d+)?", figure) else None if figure == "–" else ENDLESS
            )
    return found
