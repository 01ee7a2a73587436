"""Values and calculations as TOML text. tomlkit would take minutes over a long schedule."""

import json
import re
from collections.abc import Iterable, Mapping

from .model import LEFT_OUT, Case


def toml_value(value: object) -> str:
    """Text, true or false, or a table of these, on one line."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Mapping):
        return "{ " + ", ".join(f"{toml_key(key)} = {toml_value(each)}" for key, each in value.items()) + " }"
    # JSON's escapes are TOML's too. Half of a surrogate pair has no place in either.
    text = re.sub("[\ud800-\udfff]", "\ufffd", str(value))
    return json.dumps(text, ensure_ascii=False).replace("\x7f", "\\u007f")


def toml_key(key: str) -> str:
    """A key, in quotes if it needs them."""
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else toml_value(key)


def table_text(head: str, values: Mapping[str, object]) -> str:
    """A table under its heading."""
    return "".join([f"{head}\n", *(f"{key} = {toml_value(value)}\n" for key, value in values.items())])


def case_values(case: Case, inputs: Iterable[str]) -> dict[str, object]:
    """What a case's table holds, with these of its inputs."""
    saved = {key: case.calculation.inputs[key].saved(case.entries[key]) for key in inputs}
    saved |= {LEFT_OUT: ", ".join(case.foreign)} if case.foreign else {}
    return {"name": case.name, "type": case.calculation.name, "units": case.units} | saved


def case_text(case: Case, inputs: Iterable[str]) -> str:
    """A case as a table, with these of its inputs."""
    return table_text("[[calc]]", case_values(case, inputs))
