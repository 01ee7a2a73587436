"""Changing a project file's text, with its comments and layout kept."""

from collections.abc import Collection, Mapping
from typing import Any

from ..core.errors import InputError
from ..core.inputs import simplified
from .text import straightened
from .toml_text import table_text, toml_value


def _spelt(table: Mapping[str, Any], key: str) -> str:
    """A key as the file writes it."""
    return next((written for written in table if simplified(written) == simplified(key)), key)


class Document:
    """The text of a project file that is known to load."""

    def __init__(self, text: str) -> None:
        import tomlkit  # only saving needs it

        text = text if text.endswith("\n") else text + "\n"
        try:
            try:
                self._root: Any = tomlkit.parse(text)
            except tomlkit.exceptions.TOMLKitError:
                self._root = tomlkit.parse(straightened(text))
        except tomlkit.exceptions.TOMLKitError as error:
            raise InputError(f"Its layout cannot be edited safely: {error}.") from None
        self._calc = _spelt(self._root, "calc")
        if self._calc in self._root and not isinstance(self._root[self._calc], tomlkit.items.AoT):
            raise InputError("Start each calculation with a line [[calc]].")
        self._added: list[str] = []

    def defaults(self) -> set[str]:
        """The simplified keys of [defaults]."""
        return {simplified(key) for key in self._root.get(_spelt(self._root, "defaults"), {})}

    def keys(self, index: int) -> set[str]:
        """The simplified keys of one calculation."""
        return {simplified(key) for key in self._root[self._calc][index]}

    def update_block(self, values: Mapping[str, str]) -> None:
        """Set these keys of the title block."""
        key = _spelt(self._root, "project")
        if key in self._root:
            _edit(self._root[key], values, [])
        elif values:
            self._added.append(table_text("[project]", values))

    def replace(self, index: int, values: Mapping[str, Any], same: Collection[str]) -> None:
        """Make a calculation hold just `values`. The lines of the keys in `same` are not touched."""
        table, wanted = self._root[self._calc][index], {simplified(key) for key in values}
        changed = {key: value for key, value in values.items() if key not in same}
        _edit(table, changed, [key for key in table if simplified(key) not in wanted])

    def append(self, values: Mapping[str, Any]) -> None:
        """Add a calculation at the end."""
        head = self._calc if self._calc.isalpha() else toml_value(self._calc)
        self._added.append(table_text(f"[[{head}]]", values))

    def text(self) -> str:
        """The file as it now stands."""
        kept: str = self._root.as_string()
        return "\n".join([kept.rstrip("\n") + "\n", *self._added]) if self._added else kept


def _edit(table: Any, values: Mapping[str, Any], removed: list[str]) -> None:
    import tomlkit

    # tomlkit counts the comments above the next table as the end of this one. New keys go before them.
    body = table.value.body if isinstance(table, tomlkit.items.Table) else []
    tail = []
    while body and isinstance(body[-1][1], tomlkit.items.Comment | tomlkit.items.Whitespace):
        tail.append(body.pop())
    orphans = []
    for key in removed:
        orphans.append(table.item(key).trivia.comment)
        del table[key]
    for key, value in values.items():
        written = _spelt(table, key)
        if isinstance(table.get(written), tomlkit.items.Table):  # a deck under [calc.deck]
            del table[written]
        table[written] = tomlkit.value(toml_value(value))
    for remark in filter(None, orphans):
        table.add(tomlkit.comment(remark.lstrip("# ")))
    body.extend(reversed(tail))
