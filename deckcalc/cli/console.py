"""Printing on a console or a pipe whose code page lacks our symbols."""

import codecs
import io
import sys
import unicodedata

_STAND_INS = {
    "−": "-",
    "≤": "<=",
    "≥": ">=",
    "′": "'",
    "″": '"',
    "⁄": "/",
    "√": "sqrt",
    "∞": "inf",
    "✓": "OK",
    "✗": "x",
    "–": "-",
    "“": '"',
    "”": '"',
    "’": "'",
    "·": "*",
    "⋅": "*",
    "×": "x",
    "§": "Sec. ",
    "→": "->",
    "≈": "~",
}


def _plain(character: str) -> str:
    """Spell one character in ASCII."""
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        letter = name.split()[-1].replace("LAMDA", "LAMBDA")
        return letter.title() if "CAPITAL" in name else letter.lower()
    parts = "".join(_STAND_INS.get(part, part) for part in unicodedata.normalize("NFKD", character))
    plain = _STAND_INS.get(character) or parts.encode("ascii", "ignore").decode() or "?"
    return f"^{plain}" if name.startswith("SUPERSCRIPT") else plain


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    """Give a codec the ASCII for the characters that it cannot encode, and the place to go on from."""
    assert isinstance(error, UnicodeEncodeError)
    text = error.object[error.start : error.end]
    # Without a gap, 10¼ would print as 101/4.
    is_mixed = error.object[error.start - 1 : error.start].isdigit() and "FRACTION" in unicodedata.name(text[0], "")
    gap = " " if is_mixed else ""
    return gap + "".join(map(_plain, text)), error.end


def harmless(text: str) -> str:
    """Blank out of some lines every character that a terminal would obey."""
    return "".join(c if c.isprintable() or c == "\n" else " " for c in text)


def prepare() -> None:
    """Make a minus sign print as - and φ as phi, wherever they cannot print as themselves."""
    codecs.register_error("deckcalc", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="deckcalc")
