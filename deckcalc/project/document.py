"""A project file's text as parts that can be changed, moved or removed, with its comments and layout kept."""

import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Any

from ..errors import InputError, simplified
from .text import straightened
from .toml_file import FORMAT, OWN_KEYS, TITLE_BLOCK, every_input
from .toml_text import table_text, toml_key, toml_value

Table = dict[str, Any]  # as tomllib reads it
Changes = Mapping[str, object]  # a value of None removes its key
UNSAFE = "Its layout cannot be edited safely. Start each calculation with a line [[calc]]."


@lru_cache(maxsize=32_768)
def _parsed(text: str) -> Table | None:
    """Read a text as TOML, or give None if it is not valid."""
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return None


def _key_as_written(table: Iterable[str], key: str) -> str:
    """Find how a table spells a key. A key that it lacks is given back as it is."""
    return next((written for written in table if simplified(written) == simplified(key)), key)


def _with_proper_keys(table: Mapping[str, object]) -> Table:
    """Respell a table's keys as the program spells them."""
    names = {simplified(name): name for name in (*OWN_KEYS, *TITLE_BLOCK, *every_input())}
    return {names.get(simplified(key), key): value for key, value in table.items()}


@dataclass(frozen=True)
class Part:
    """A table with the comments above it. A calculation has a `name`, and keeps its `identity` when it is edited."""

    text: str
    name: str | None = None
    identity: object = field(default_factory=object)

    def table(self, section: str) -> Table | None:
        """Give what this part holds of a section, as it is written, or None if it holds nothing of it."""
        root = _parsed(self.text) or {}
        found = root.get(_key_as_written(root, section))
        return found[0] if isinstance(found, list) else found

    @cached_property
    def values(self) -> Table:
        """A calculation's values, under their proper keys."""
        return _with_proper_keys(self.table("calc") or {}) | {"name": self.name}

    def edited(self, changes: Changes, section: str = "calc") -> "Part":
        """Make a copy with these changes, and with every other line as it was."""
        import tomlkit  # only saving needs it

        if not changes:
            return self
        try:
            root: Any = tomlkit.parse(self.text)
            table = root[_key_as_written(root, section)]
            _edit(table[0] if section == "calc" else table, changes)
        except tomlkit.exceptions.TOMLKitError:
            raise InputError(UNSAFE) from None
        made = replace(self, text=root.as_string())
        if section == "calc" and "name" in changes:
            made = replace(made, name=str(changes["name"]))
        wanted = _with_proper_keys(self.table(section) or {}) | dict(changes)
        if _as_toml(_with_proper_keys(made.table(section) or {})) != _as_toml(wanted):
            raise InputError(UNSAFE)
        return made


def _as_toml(table: Changes) -> dict[str, str]:
    return {key: toml_value(value) for key, value in table.items() if value is not None}


def differences(old: Changes, new: Changes) -> dict[str, object]:
    """Find the changes that turn one table into another."""
    before = _as_toml(old)
    after = _as_toml(new)
    return {key: new.get(key) for key in before | after if before.get(key) != after.get(key)}


def _edit(table: Any, changes: Changes) -> None:
    """Make changes in one of tomlkit's tables, and keep its comments."""
    import tomlkit

    # tomlkit counts the blank lines and comments at a table's end as its own. New keys go before them.
    plain = isinstance(table, tomlkit.items.Table)
    body = table.value.body if plain else []
    tail = []
    orphans = []  # the comments of lines that are removed
    while body and isinstance(body[-1][1], tomlkit.items.Comment | tomlkit.items.Whitespace):
        tail.append(body.pop())
    for key, value in changes.items():
        written = _key_as_written(table, key)
        if written in table and (value is None or isinstance(table[written], tomlkit.items.Table)):
            if plain:
                orphans.append(table.value.item(written).trivia.comment)
            del table[written]
        if value is not None:
            table[written] = tomlkit.value(toml_value(value))
    for remark in filter(None, orphans):
        table.add(tomlkit.comment(remark.lstrip("# ")))
    body.extend(reversed(tail))


def _part_texts(text: str) -> Iterator[str]:
    """Cut a file before each calculation and each other section, and before the comments that head it."""
    lines: list[str] = []
    section = ""
    for line in re.findall(r".*\n", text):
        head = _parsed(line) if line.lstrip().startswith("[") else None
        if head and _parsed("".join(lines)) is not None:  # or it is a line of some long text
            ((key, value),) = head.items()
            if key != section or isinstance(value, list):
                cut = len(lines)
                while cut and lines[cut - 1].lstrip().startswith("#"):
                    cut -= 1
                cut = cut or len(lines)
                yield "".join(lines[:cut])
                lines = lines[cut:]
                section = key
        lines.append(line)
    yield "".join(lines)


def _with_gap(part: Part, last: bool) -> Part:
    """End a part with a blank line, or with none if it is the `last`."""
    ending = "\n" if last else "\n\n"
    text = part.text.rstrip("\n") + ending if part.text.strip() else ""
    return part if text == part.text else replace(part, text=text)


def _keeping_its_name(part: Part, number: int) -> Part:
    """Write a calculation's name into its table, if it was named only by a place that is not its new `number`."""
    if part.name == f"Calculation {number}" or "name" in _with_proper_keys(part.table("calc") or {}):
        return part
    return part.edited({"name": part.name})


@dataclass(frozen=True)
class Document:
    """The text of a project file that is known to load. Each change gives a new one."""

    parts: tuple[Part, ...] = (Part(f"format = {FORMAT}\n"),)

    @classmethod
    def of(cls, text: str) -> "Document":
        """Cut a file's text into its parts."""
        text = text if text.endswith("\n") else text + "\n"
        texts = list(_part_texts(text))
        if any(_parsed(each) is None for each in texts):
            texts = list(_part_texts(straightened(text)))
        parts = []
        number = 0
        for each in texts:
            part = Part(each)
            if (table := part.table("calc")) is not None:
                number += 1
                part = Part(each, str(table.get(_key_as_written(table, "name"), f"Calculation {number}")))
            parts.append(part)
        return cls(tuple(parts))

    @cached_property
    def text(self) -> str:
        """The text of the whole file."""
        return "".join(part.text for part in self.parts)

    @cached_property
    def calcs(self) -> list[Part]:
        """The calculations, in order."""
        return [part for part in self.parts if part.name is not None]

    @property
    def editable(self) -> bool:
        """Whether each calculation stands whole under a heading of its own."""
        return all(re.search(r"(?m)^[ \t]*\[\[", part.text) for part in self.calcs)

    def section(self, name: str) -> Table:
        """Give the values of the section `project` or `defaults`."""
        values: Table = {}
        for part in self.parts:
            if part.name is None:
                values |= part.table(name) or {}
        return _with_proper_keys(values)

    def setting(self, section: str, changes: Changes) -> "Document":
        """Make a copy with these changes to the section `project` or `defaults`."""
        parts = list(self.parts)
        old = self.section(section)
        for key, value in differences(old, {**old, **changes}).items():
            holders = [i for i, part in enumerate(parts) if part.name is None and part.table(section) is not None]
            if holders:
                place = next(
                    (i for i in holders if key in _with_proper_keys(parts[i].table(section) or {})), holders[0]
                )
                parts[place] = parts[place].edited({key: value}, section)
            else:
                first_calc = next((i for i, part in enumerate(parts) if part.name is not None), len(parts))
                place = 1 if section == "project" else first_calc
                new = Part(table_text(f"[{section}]", {key: value}))
                parts[place - 1] = _with_gap(parts[place - 1], last=False)
                parts.insert(place, _with_gap(new, last=place == len(parts)))
        return Document(tuple(parts))

    def new(self, values: Changes) -> Part:
        """Make a calculation that could stand in this file."""
        head = toml_key(_key_as_written(_parsed(self.calcs[0].text) or {}, "calc")) if self.calcs else "calc"
        given = {key: value for key, value in values.items() if value is not None}
        return Part(table_text(f"[[{head}]]", given), str(values["name"]))

    def holding(self, calcs: Iterable[Part]) -> "Document":
        """Make a copy with these calculations in place of its own."""
        waiting = (_keeping_its_name(part, number) for number, part in enumerate(calcs, 1))
        parts = []
        for part in self.parts:
            if part.name is None:
                parts.append(part)
            elif calc := next(waiting, None):
                parts.append(calc)
        parts += waiting
        # Only where a part has a new neighbor is the gap between them touched.
        old_neighbors = set(pairwise([*(part.identity for part in self.parts), None]))
        spaced = []
        for part, following in zip(parts, [*(part.identity for part in parts[1:]), None], strict=True):
            is_unmoved = (part.identity, following) in old_neighbors
            spaced.append(part if is_unmoved else _with_gap(part, last=following is None))
        return Document(tuple(spaced))

    def editing(self, place: int, changes: Changes) -> "Document":
        """Make a copy with these changes to the calculation at `place`."""
        old = self.calcs[place]
        return Document(tuple(old.edited(changes) if part is old else part for part in self.parts))


def unused_name(name: str, taken: Iterable[str | None]) -> str:
    """Give the name back, or if it is `taken`, add the first number that makes it new."""
    taken = set(taken)
    stem = re.sub(r" \(\d+\)$", "", name)
    number = 1
    while name in taken:
        number += 1
        name = f"{stem} ({number})"
    return name
