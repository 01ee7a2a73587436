"""A project file's text as parts that can be changed, moved or removed, with its comments and layout kept."""

import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

from ..errors import InputError, simplified
from .text import straightened
from .toml_file import FORMAT, OWN_KEYS, TITLE_BLOCK, every_input
from .toml_text import table_text, toml_key, toml_value

Changes = Mapping[str, Any]  # a value of None removes its key
UNSAFE = "Its layout cannot be edited safely. Start each calculation with a line [[calc]]."


@lru_cache(maxsize=32_768)
def _parsed(text: str) -> dict[str, Any] | None:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return None


def _spelt(table: Iterable[str], key: str) -> str:
    """A key as the file writes it."""
    return next((written for written in table if simplified(written) == simplified(key)), key)


def _proper(table: Mapping[str, Any]) -> dict[str, Any]:
    names = {simplified(name): name for name in (*OWN_KEYS, *TITLE_BLOCK, *every_input())}
    return {names.get(simplified(key), key): value for key, value in table.items()}


@dataclass(frozen=True)
class Part:
    """A table with the comments above it. A calculation has a `name`, and keeps its `identity` when it is edited."""

    text: str
    name: str | None = None
    identity: object = field(default_factory=object)

    def table(self, section: str) -> dict[str, Any] | None:
        """What it holds of a section, as written."""
        root = _parsed(self.text) or {}
        found = root.get(_spelt(root, section))
        return found[0] if isinstance(found, list) else found

    @cached_property
    def values(self) -> dict[str, Any]:
        """A calculation's values, under their proper keys."""
        return _proper(self.table("calc") or {}) | {"name": self.name}

    def edited(self, changes: Changes, section: str = "calc") -> "Part":
        """With these changes, and every other line as it was."""
        import tomlkit  # only saving needs it

        if not changes:
            return self
        try:
            root: Any = tomlkit.parse(self.text)
            table = root[_spelt(root, section)]
            _edit(table[0] if section == "calc" else table, changes)
        except tomlkit.exceptions.TOMLKitError:
            raise InputError(UNSAFE) from None
        made = replace(self, text=root.as_string(), name=changes.get("name", self.name) if section == "calc" else None)
        wanted = _proper(self.table(section) or {}) | dict(changes)
        if _shown(_proper(made.table(section) or {})) != _shown(wanted):
            raise InputError(UNSAFE)
        return made


def _shown(table: Changes) -> dict[str, str]:
    return {key: toml_value(value) for key, value in table.items() if value is not None}


def differences(old: Changes, new: Changes) -> dict[str, Any]:
    """The changes that turn one table into another."""
    before, after = _shown(old), _shown(new)
    return {key: new.get(key) for key in before | after if before.get(key) != after.get(key)}


def _edit(table: Any, changes: Changes) -> None:
    import tomlkit

    # tomlkit counts the blank lines and comments at a table's end as its own. New keys go before them.
    plain = isinstance(table, tomlkit.items.Table)
    body, tail, orphans = table.value.body if plain else [], [], []
    while body and isinstance(body[-1][1], tomlkit.items.Comment | tomlkit.items.Whitespace):
        tail.append(body.pop())
    for key, value in changes.items():
        written = _spelt(table, key)
        if written in table and (value is None or isinstance(table[written], tomlkit.items.Table)):
            orphans += [table.value.item(written).trivia.comment] if plain else []
            del table[written]
        if value is not None:
            table[written] = tomlkit.value(toml_value(value))
    for remark in filter(None, orphans):
        table.add(tomlkit.comment(remark.lstrip("# ")))
    body.extend(reversed(tail))


def _texts(text: str) -> Iterator[str]:
    """Cut before each calculation and each other section, and before the comments that head it."""
    lines, section = list[str](), ""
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
                lines, section = lines[cut:], key
        lines.append(line)
    yield "".join(lines)


def _spaced(part: Part, last: bool) -> Part:
    text = part.text.rstrip("\n") + ("\n" if last else "\n\n") if part.text.strip() else ""
    return part if text == part.text else replace(part, text=text)


@dataclass(frozen=True)
class Document:
    """The text of a project file that is known to load. Each change gives a new one."""

    parts: tuple[Part, ...] = (Part(f"format = {FORMAT}\n"),)

    @classmethod
    def of(cls, text: str) -> "Document":
        """From a file's text."""
        text = text if text.endswith("\n") else text + "\n"
        texts = list(_texts(text))
        if any(_parsed(each) is None for each in texts):
            texts = list(_texts(straightened(text)))
        parts, number = [], 0
        for each in texts:
            part = Part(each)
            if (table := part.table("calc")) is not None:
                number += 1
                part = Part(each, str(table.get(_spelt(table, "name"), f"Calculation {number}")))
            parts.append(part)
        return cls(tuple(parts))

    @cached_property
    def text(self) -> str:
        """The file."""
        return "".join(part.text for part in self.parts)

    @cached_property
    def calcs(self) -> list[Part]:
        """The calculations, in order."""
        return [part for part in self.parts if part.name is not None]

    @property
    def editable(self) -> bool:
        """Whether each calculation stands whole under a heading of its own."""
        return all(re.search(r"(?m)^[ \t]*\[\[", part.text) for part in self.calcs)

    def section(self, name: str) -> dict[str, Any]:
        """The values of `project` or `defaults`."""
        return _proper({k: v for part in self.parts if part.name is None for k, v in (part.table(name) or {}).items()})

    def setting(self, section: str, changes: Changes) -> "Document":
        """With these changes to `project` or `defaults`."""
        parts = list(self.parts)
        for key, value in differences(old := self.section(section), {**old, **changes}).items():
            holders = [i for i, part in enumerate(parts) if part.name is None and part.table(section) is not None]
            if holders:
                place = next((i for i in holders if key in _proper(parts[i].table(section) or {})), holders[0])
                parts[place] = parts[place].edited({key: value}, section)
            else:
                place = (
                    1
                    if section == "project"
                    else next((i for i, p in enumerate(parts) if p.name is not None), len(parts))
                )
                new = Part(table_text(f"[{section}]", {key: value}))
                parts[place - 1 : place] = [_spaced(parts[place - 1], False), _spaced(new, place == len(parts))]
        return Document(tuple(parts))

    def new(self, values: Changes) -> Part:
        """A calculation that could stand in this file."""
        head = toml_key(_spelt(_parsed(self.calcs[0].text) or {}, "calc")) if self.calcs else "calc"
        return Part(table_text(f"[[{head}]]", {k: v for k, v in values.items() if v is not None}), values["name"])

    def holding(self, calcs: Iterable[Part]) -> "Document":
        """With these calculations in place of its own."""
        named = [
            part
            if part.name == f"Calculation {number}" or "name" in _proper(part.table("calc") or {})
            else part.edited({"name": part.name})
            for number, part in enumerate(calcs, 1)
        ]
        waiting = iter(named)
        parts = [each for part in self.parts if (each := part if part.name is None else next(waiting, None))]
        parts += waiting
        # Only where a part has a new neighbor is the gap between them touched.
        pairs = set(zip((order := [part.identity for part in self.parts]), [*order[1:], None], strict=True))
        after = [*(part.identity for part in parts[1:]), None]
        return Document(
            tuple(p if (p.identity, n) in pairs else _spaced(p, n is None) for p, n in zip(parts, after, strict=True))
        )

    def editing(self, place: int, changes: Changes) -> "Document":
        """With these changes to one calculation."""
        old = self.calcs[place]
        return Document(tuple(old.edited(changes) if part is old else part for part in self.parts))


def unused_name(name: str, taken: Iterable[str | None]) -> str:
    """The name, or else it with the first number that makes it new."""
    taken, stem, number = set(taken), re.sub(r" \(\d+\)$", "", name), 1
    while name in taken:
        name = f"{stem} ({(number := number + 1)})"
    return name
