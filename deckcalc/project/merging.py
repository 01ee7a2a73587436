"""Carrying one user's changes over to a file that another may have changed meanwhile."""

from collections import defaultdict
from typing import Any

from ..errors import InputError, quoted
from .document import Changes, Document, Part, differences


class Conflict(InputError):
    """Two users changed one thing, each in their own way."""


def clash(what: str, mine: object, theirs: object) -> str:
    """One conflict, in words."""
    shown = ["blank" if value in (None, "") else quoted(value) for value in (theirs, mine)]
    return f"{what} is now {shown[0]} in the file, and yours is {shown[1]}."


def carried(base: Changes, mine: Changes, theirs: Changes, clashes: list[str], where: str = "") -> dict[str, Any]:
    """My changes to a table. Any that would undo one of theirs is added to `clashes` too."""
    changes, others, apart = differences(base, mine), differences(base, theirs), differences(theirs, mine)
    clashes += [clash(where + key, mine.get(key), theirs.get(key)) for key in changes if key in others and key in apart]
    return {key: value for key, value in changes.items() if key in apart}


def _counterparts(base: Document, theirs: Document) -> dict[object, Part]:
    """Their calculation for each of the base's, by name. Namesakes are told apart by their values."""
    named, namesakes = (defaultdict[str | None, list[Part]](list) for _ in range(2))
    for document, index in ((theirs, named), (base, namesakes)):
        for part in document.calcs:
            index[part.name].append(part)
    found = {}
    for name, parts in namesakes.items():
        alone = len(parts) == len(named[name]) == 1
        for part in parts:
            alike = [each for each in named[name] if alone or not differences(part.values, each.values)]
            if alike:
                found[part.identity] = alike[0]
                named[name].remove(alike[0])
    return found


def merged(base: Document, mine: Document, theirs: Document) -> Document:
    """`theirs`, with the changes that led from `base` to `mine`. Raises `Conflict` rather than undo one of theirs."""
    if theirs.text == base.text:
        return mine
    clashes: list[str] = []
    found, after = _counterparts(base, theirs), {part.identity: part for part in mine.calcs}
    calcs = {part.identity: part for part in theirs.calcs}
    for old in base.calcs:
        new, other, name = after.get(old.identity), found.get(old.identity), quoted(old.name)
        if new is not None and not differences(old.values, new.values):
            continue
        if other is None:
            clashes.append(f"{name} has been renamed or removed.")
        elif (new is None and differences(old.values, other.values)) or old.values["type"] != other.values["type"]:
            clashes.append(f"{name} has been changed by someone else.")
        elif new is None:
            del calcs[other.identity]
        else:
            calcs[other.identity] = other.edited(carried(old.values, new.values, other.values, clashes, f"{name}: "))
    order = _ordered(base, mine, list(calcs), found, clashes)
    result = [calcs.get(identity) or after[identity] for identity in order]
    taken = ({part.name for part in mine.calcs} - {part.name for part in base.calcs}) & {p.name for p in theirs.calcs}
    clashes += [f"There is now another calculation named {quoted(each)}." for each in taken]
    for section in ("project", "defaults"):
        changes = carried(base.section(section), mine.section(section), theirs.section(section), clashes)
        theirs = theirs.setting(section, changes)
    if clashes:
        raise Conflict(" ".join(clashes))
    return theirs.holding(result)


def _ordered(
    base: Document, mine: Document, order: list[object], found: dict[object, Part], clashes: list[str]
) -> list[object]:
    """Their calculations in my order, if I changed it, and mine that are new, each after the one that it followed."""
    standing = {old: part.identity for old, part in found.items() if part.identity in order}
    was, wanted = ([standing[p.identity] for p in each.calcs if p.identity in standing] for each in (base, mine))
    if wanted != was:
        shared = set(was)
        if [each for each in order if each in shared] not in (was, wanted):
            clashes.append("The calculations have been put in another order.")
        waiting = iter(wanted)
        order = [next(waiting, each) if each in shared else each for each in order]
    known, place = {part.identity for part in base.calcs}, 0
    for part in mine.calcs:
        if part.identity not in known:
            order.insert(place, part.identity)
            place += 1
        elif part.identity in standing:
            place = order.index(standing[part.identity]) + 1
    return order
