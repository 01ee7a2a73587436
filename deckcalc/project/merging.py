"""Carrying one user's changes over to a file that another may have changed meanwhile."""

from collections import defaultdict

from ..errors import InputError, quoted
from .document import Changes, Document, Part, differences


class Conflict(InputError):
    """Two users changed one thing, each in their own way."""


def clash(what: str, mine: object, theirs: object) -> str:
    """Describe one conflict in words."""

    def shown(value: object) -> str:
        return "blank" if value in (None, "") else quoted(value)

    return f"{what} is now {shown(theirs)} in the file, and yours is {shown(mine)}."


def changes_to_carry(
    base: Changes, mine: Changes, theirs: Changes, clashes: list[str], where: str = ""
) -> dict[str, object]:
    """Find my changes to a table that theirs still lacks. Any that would undo one of theirs is added to `clashes`."""
    my_changes = differences(base, mine)
    their_changes = differences(base, theirs)
    still_differing = differences(theirs, mine)
    changes = {key: value for key, value in my_changes.items() if key in still_differing}
    clashes += [clash(where + key, mine.get(key), theirs.get(key)) for key in changes if key in their_changes]
    return changes


def _by_name(document: Document) -> defaultdict[str | None, list[Part]]:
    """Group a file's calculations by their names."""
    named = defaultdict(list)
    for part in document.calcs:
        named[part.name].append(part)
    return named


def _counterparts(base: Document, theirs: Document) -> dict[object, Part]:
    """Find their calculation for each of the base's, by name. Namesakes are told apart by their values."""
    named = _by_name(theirs)
    found = {}
    for name, parts in _by_name(base).items():
        alone = len(parts) == len(named[name]) == 1
        for part in parts:
            alike = [each for each in named[name] if alone or not differences(part.values, each.values)]
            if alike:
                found[part.identity] = alike[0]
                named[name].remove(alike[0])
    return found


def merged(base: Document, mine: Document, theirs: Document) -> Document:
    """Make in `theirs` the changes that led from `base` to `mine`. Raise `Conflict` rather than undo one of theirs."""
    if theirs.text == base.text:
        return mine
    clashes: list[str] = []
    counterparts = _counterparts(base, theirs)
    my_calcs = {part.identity: part for part in mine.calcs}
    calcs = {part.identity: part for part in theirs.calcs}
    for old in base.calcs:
        new = my_calcs.get(old.identity)
        other = counterparts.get(old.identity)
        name = quoted(old.name)
        if new is not None and not differences(old.values, new.values):
            continue
        if other is None:
            clashes.append(f"{name} has been renamed or removed.")
        elif (new is None and differences(old.values, other.values)) or old.values["type"] != other.values["type"]:
            clashes.append(f"{name} has been changed by someone else.")
        elif new is None:
            del calcs[other.identity]
        else:
            changes = changes_to_carry(old.values, new.values, other.values, clashes, f"{name}: ")
            calcs[other.identity] = other.edited(changes)
    order = _ordered(base, mine, list(calcs), counterparts, clashes)
    result = [calcs.get(identity) or my_calcs[identity] for identity in order]
    my_new_names = {part.name for part in mine.calcs} - {part.name for part in base.calcs}
    taken = my_new_names & {part.name for part in theirs.calcs}
    clashes += [f"There is now another calculation named {quoted(each)}." for each in taken]
    for section in ("project", "defaults"):
        changes = changes_to_carry(base.section(section), mine.section(section), theirs.section(section), clashes)
        theirs = theirs.setting(section, changes)
    if clashes:
        raise Conflict(" ".join(clashes))
    return theirs.holding(result)


def _ordered(
    base: Document, mine: Document, order: list[object], counterparts: dict[object, Part], clashes: list[str]
) -> list[object]:
    """Rearrange their `order` of calculations as I did, and put each new one after the one that it follows."""
    standing = {old: part.identity for old, part in counterparts.items() if part.identity in order}
    was = [standing[part.identity] for part in base.calcs if part.identity in standing]
    wanted = [standing[part.identity] for part in mine.calcs if part.identity in standing]
    if wanted != was:
        shared = set(was)
        if [each for each in order if each in shared] not in (was, wanted):
            clashes.append("The calculations have been put in another order.")
        waiting = iter(wanted)
        order = [next(waiting, each) if each in shared else each for each in order]
    known = {part.identity for part in base.calcs}
    place = 0
    for part in mine.calcs:
        if part.identity not in known:
            order.insert(place, part.identity)
            place += 1
        elif part.identity in standing:
            place = order.index(standing[part.identity]) + 1
    return order
