"""Products and grades as drawings write them. Each reader gives the plain form, or else the text as it came.

None of them guesses: the nearest name in the catalogue is another product, and not a spelling.
"""

import re

from ..errors import InputError, quoted
from ..quantities import typed
from .decks import all_decks, catalogue
from .reinforcement import MESH

_INCH = r'(?:"|in\b\.?)?'
_GAGE = r"(?:gauge|gage|ga)\.?"
_DECK_WORDS = re.compile(r"\b(?:steel|metal|composite|floor|decking|deck|galvanized|galv|formlok|type|by)\b\.?")
# The sheet's width, 36 in., is part of the makers' full names.
_PROFILES = {
    "1.5VL": rf"(?:1\.5|1[- ]1/2) ?{_INCH} ?vl",
    "2VLI": rf"2(?:\.0)? ?{_INCH} ?vli",
    "3VLI": rf"3(?:\.0)? ?{_INCH} ?vli",
    "W3-": r"w-?3",
}
_OWN_DECK = "For another deck, choose “custom” and give its maker's properties, or list it among your own decks."
_COMFLOR = re.compile(r"(?:tata )?(?:0\.90? ?(?:mm)? (?:comflor|cf) ?60|(?:comflor|cf) ?60 0\.90? ?(?:mm)?)")

# The wire that each old steel wire gage, and each metric size, stands for.
_WIRE_GAGES = {"10": 1.4, "8": 2.1, "6": 2.9, "4": 4.0}
_METRIC_WIRES = {"9.1": 1.4, "13.3": 2.1, "18.7": 2.9, "25.8": 4.0}
_PITCHES = {"6": 6, "4": 4, "152": 6, "102": 4}
_MESH_WORDS = re.compile(r"\b(?:ww[frm]|w\.w\.[frm]|welded|wire|fabric|mesh|reinforcement)\b\.?")
_WIRE = rf"(mw|w|#)? ?(\d+(?:\.\d+)?) ?({_GAGE})?"
_MESH = re.compile(rf'(\d+)"? ?[x*] ?(\d+)"?(?:[- ,]+|(?=m?w)){_WIRE}(?: ?[x*/-] ?{_WIRE})?')

_BAR = r"(?:#|no\.? ?) ?(\d{1,2})(?:'s)?(?: ?(?:bars?|rebar|stirrups?|ties?))?"
_ON_CENTER = re.compile(r"(?:[ ,]*(?:(?<![a-z])(?:o\.? ?c|c/c|e\.? ?w|dia)\.?|on cent(?:er|re)s?|each way|[ø⌀]))+$")
_WIDEST_BARE = 48  # A spacing with no unit is in inches up to this. A larger one is surely in millimeters.

# EN 206's cylinder and cube strengths, with the two that BS 8500 adds.
_CUBES = {12: 15, 16: 20, 20: 25, 25: 30, 28: 35, 30: 37, 32: 40, 35: 45, 40: 50, 45: 55, 50: 60, 55: 67, 60: 75}
_CUBES |= {70: 85, 80: 95, 90: 105, 100: 115}

_ASTM = r"a[- ]?(?:36|\d{3,4})m?"
_SINGLE_GRADES = {"36": "36 ksi", "992": "50 ksi"}  # the ASTM standards that have only one yield stress


def deck_name(text: str) -> str:
    """Read a deck's name: `20 ga 3VLI`, `3VLI-36 20 ga` and `Vulcraft 3" VLI, 20 gage` are all 3VLI20."""
    words = " ".join(_DECK_WORDS.sub(" ", typed.normalized(text)).replace(",", " ").replace("_", " ").split())
    if _COMFLOR.fullmatch(words.replace("-", " ")):
        return "ComFlor-60-0.9"
    for profile, pattern in _PROFILES.items():
        listed = {deck.gage: deck for name, deck in catalogue().items() if name.startswith(profile)}
        maker = next(iter(listed.values())).maker.lower()
        rest, found = re.subn(rf"(?<![\w./]){pattern}(?![a-z])(?:[- ]36\b)?", " ", words.replace(maker, " "), count=1)
        gage = re.fullmatch(rf"[- (x/]*(?:(?:{_GAGE} ?)?#?(\d\d)[- ]?(?:{_GAGE})?)?[- )]*", rest) if found else None
        if gage is None:
            continue
        if gage[1] and int(gage[1]) in listed:
            return listed[int(gage[1])].name
        known = f"{profile.rstrip('-')} is listed in {', '.join(map(str, listed))} gage"
        if not gage[1]:
            raise InputError(f"{quoted(text)} needs its gage. {known}.")
        raise InputError(f"{quoted(text)} is not in the catalogue: {known}. {_OWN_DECK}")
    return text


def unlisted_deck(text: str) -> str:
    """Word the message for a deck that the catalogue lacks."""
    profiles = [*(profile.rstrip("-") for profile in _PROFILES), "ComFlor 60 at 0.9 mm"]
    generic = [name for name in all_decks() if name.startswith("generic-")]
    has = ", ".join(generic) if "generic" in text.lower() else f"{', '.join(profiles)}, and generic outlines"
    return f"{quoted(text)} is not in the catalogue, which has {has} (see `deckcalc list decks`). {_OWN_DECK}"


def _wire(prefix: str | None, size: str, gage: str | None) -> float | None:
    """Find the W number of a wire that is given by that number, by its metric size or by its old gage."""
    if prefix == "mw":
        return _METRIC_WIRES.get(size)
    return float(size) if not gage and (prefix == "w" or "." in size) else _WIRE_GAGES.get(size)


def steel_name(text: str) -> str:
    """Read a bar or a mesh: `No. 4` is #4, and `6x6-10/10` and `WWF 6x6 W1.4/W1.4` are 6x6-W1.4xW1.4."""
    words = " ".join(_MESH_WORDS.sub(" ", typed.normalized(text)).split())
    if bar := re.fullmatch(_BAR, words):
        return f"#{bar[1]}"
    if old := re.fullmatch(r"([46])\1[- ](10|[468])\2", words):  # as in 66-1010
        words = f"{old[1]}x{old[1]}-{old[2]}"
    mesh = _MESH.fullmatch(words)
    if mesh and mesh[1] == mesh[2] and mesh[1] in _PITCHES:
        first = _wire(*mesh.group(3, 4, 5))
        second = _wire(mesh[6] or mesh[3], *mesh.group(7, 8)) if mesh[7] else first
        pitch = _PITCHES[mesh[1]]
        name = f"{pitch}x{pitch}-W{first}xW{second}"
        if name in MESH:
            return name
    return text


def unlisted_steel(text: str, options: list[str]) -> str | None:
    """Word the message for a size of bar or mesh that is not offered. Return None if the text holds no size."""
    if not re.search(r"\d", text):
        return None
    sizes = ", ".join(option for option in options if re.search(r"\d", option))
    return f"{quoted(text)} is not in the catalogue for this input. Enter one with no more steel than yours: {sizes}."


def bars_with(text: str, size: str, spacing: str = "", count: str = "") -> dict[str, str]:
    """Split `#4 @ 12" o.c.` or `4-#5` into two inputs, which the other arguments name. Other text gives none."""
    words = typed.normalized(text)
    if count and (found := re.fullmatch(rf"\(?(\d{{1,2}})\)? ?[-x]? ?{_BAR}", words)):
        return {size: f"#{found[2]}", count: found[1]}
    if not spacing or not (found := re.fullmatch(rf"{_BAR} ?(?:@|at ) ?(\d.*)", words)):
        return {}
    apart = plain_length(found[2])
    try:
        number, unit = typed.read(apart)
    except InputError:
        raise InputError(f"{quoted(text)} is not one layer of bars with its spacing, as “#4 @ 12 in” is.") from None
    if not unit and number > _WIDEST_BARE:
        raise InputError(f"{quoted(text)} needs a unit for its spacing, as in “#4 @ 300 mm”.")
    return {size: f"#{found[1]}", spacing: apart if unit else f"{apart} in"}


def plain_length(text: str) -> str:
    """Take a drawing's `o.c.` or `dia.` off the end of a length."""
    words = typed.normalized(text)
    bare = _ON_CENTER.sub("", words)
    return text if bare == words or not bare else bare


def thickness(text: str) -> str:
    """Refuse a gage in place of a thickness, since the makers' design thicknesses differ."""
    if re.fullmatch(rf"\d\d[- ]?{_GAGE}", typed.normalized(text)):
        raise InputError(f"{quoted(text)} is a gage. Give the maker's design thickness, as in “0.0358 in”.")
    return text


def span_over(text: str) -> str:
    """Read a deflection limit: `L/480` is 480."""
    found = re.fullmatch(r"(?:l|span|1) ?/ ?([\d,]+(?:\.\d+)?)", typed.normalized(text))
    return found[1] if found else text


def concrete_class(text: str) -> str:
    """Read a concrete class: `C30/37` is 30 MPa, its cylinder strength, and Australia's `N32` is 32 MPa."""
    found = re.fullmatch(r"(c|lc|n|s) ?(\d{2,3})(?: ?/ ?(\d{2,3}))?", typed.normalized(text))
    if not found or int(found[2]) > max(_CUBES):  # S355 is a steel.
        return text
    kind, cylinder, cube = found.groups()
    if kind == "lc":
        raise InputError(f"{quoted(text)} is lightweight. Give its strength, as “{cylinder} MPa”, and its density.")
    if kind == "c" and not cube:
        raise InputError(f"{quoted(text)} may be a cube's strength. Give the class in full, or a cylinder's in MPa.")
    if cube and (kind != "c" or _CUBES.get(int(cylinder)) != int(cube)):
        raise InputError(f"{quoted(text)} is not a strength class. Give the cylinder strength, as in “30 MPa”.")
    return f"{cylinder} MPa"


def steel_grade(text: str) -> str:
    """Read a steel grade: `Grade 60` is 60 ksi, `A992` is 50 ksi, and `S350GD`, `G550` and `B500B` are in MPa."""
    words = re.sub(r"^(?:(?:steel|astm)[ ,:-]*)+", "", typed.normalized(text))
    if found := re.fullmatch(rf"(?:(?:{_ASTM},? ?)?gr(?:ade|\.)? ?|{_ASTM}[- ])(\d{{2,3}})", words):
        return f"{found[1]} {'ksi' if int(found[1]) <= 120 else 'MPa'}"
    if re.fullmatch(_ASTM, words):
        standard = re.sub(r"\D", "", words)
        if standard not in _SINGLE_GRADES:
            raise InputError(f"{quoted(text)} needs its grade, as in “A572 Grade 50”, or give the yield stress.")
        return _SINGLE_GRADES[standard]
    found = re.fullmatch(r"[sgb]([2-7]\d\d)(?:gd(?: ?\+ ?z[a-z]? ?\d+)?|[abc])?", words)
    return f"{found[1]} MPa" if found else text
