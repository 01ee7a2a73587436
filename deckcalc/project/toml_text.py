"""Values and calculations as TOML text. tomlkit would take minutes over a long schedule."""

import json
import re
from collections.abc import Collection, Iterable, Mapping

from ..core.inputs import BUILT_IN
from .model import LEFT_OUT, UNREAD, Case


def toml_value(value: object) -> str:
    """Write text, true or false, or a table of these, on one line."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Mapping):
        return "{ " + ", ".join(f"{toml_key(key)} = {toml_value(each)}" for key, each in value.items()) + " }"
    # JSON's escapes are TOML's too. Half of a surrogate pair has no place in either.
    text = re.sub("[\ud800-\udfff]", "\ufffd", str(value))
    return json.dumps(text, ensure_ascii=False).replace("\x7f", "\\u007f")


def toml_key(key: str) -> str:
    """Write a key, in quotes if it needs them."""
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else toml_value(key)


def table_text(head: str, values: Mapping[str, object]) -> str:
    """Write a table under its heading."""
    return "".join([f"{head}\n", *(f"{key} = {toml_value(value)}\n" for key, value in values.items())])


def unused_values(case: Case, shared: Collection[str] = ()) -> dict[str, object]:
    """Give the keys under which a table keeps what is not read. The `shared` loads are in [defaults] already."""
    loads = [name for name in case.foreign if not (case.entries[name].shared and name in shared)]
    return {LEFT_OUT: ", ".join(loads) or None, UNREAD: case.unread or None}


def case_values(case: Case, inputs: Iterable[str], shared: Collection[str] = ()) -> dict[str, object]:
    """Give what a case's table holds, with these of its inputs. The file has defaults for those that are `shared`."""
    declared = case.calculation.inputs
    entries = case.entries
    saved = {key: BUILT_IN if entries[key].default else declared[key].saved(entries[key]) for key in inputs}
    saved |= {key: value for key, value in unused_values(case, shared).items() if value}
    return {"name": case.name, "type": case.calculation.name, "units": case.units} | saved


def case_text(case: Case, inputs: Iterable[str], shared: Collection[str] = ()) -> str:
    """Write a case as a table, with these of its inputs."""
    return table_text("[[calc]]", case_values(case, inputs, shared))
