"""The typeset symbol of a name: `phi_M_n` is φMₙ, and `f_c` is f′c."""

import re
import unicodedata
from functools import cache

_SPECIAL = {"f_c": "f'_{c}", "lam": r"\lambda", "eps": r"\varepsilon", "ell": r"\ell"}
_PREFIXES = ("phi", "Sigma")  # These stand before a symbol, and do not take it as a subscript.
# LaTeX has no command for a Greek letter that looks like a Latin one.
_LOOKALIKES = dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True))


def _name_of(letter: str) -> str:
    name = unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")
    return name.title() if letter.isupper() else name


_LETTERS = "αβγδεζηθικλμνξοπρστυφχψω"
_NAMES = {letter: _name_of(letter) for letter in _LETTERS + _LETTERS.upper()}
_GREEK = {name: _LOOKALIKES.get(letter, f"\\{name}") for letter, name in _NAMES.items()}
_GREEK |= {"epsilon": r"\varepsilon", "varepsilon": r"\varepsilon", "varphi": r"\varphi"}
_PLAIN = {name: letter for letter, name in _NAMES.items()} | {"varepsilon": "ε", "varphi": "φ", "ell": "ℓ"}
# A Greek letter run together with a capital or a number: phiM, DeltaL, beta1.
_RUN_TOGETHER = re.compile(f"({'|'.join(_GREEK)})([A-Z].*|\\d+)")


@cache
def latex_symbol(name: str) -> str:
    """Write a name in LaTeX. Words after the first become its subscript. What is LaTeX already is kept."""
    if name in _SPECIAL:
        return _SPECIAL[name]
    if "\\" in name or "{" in name:
        return name
    spelled = "".join(_NAMES.get(c, c) for c in unicodedata.normalize("NFKC", name))
    head, *rest = [word for word in re.sub("['′]", "_prime_", spelled).split("_") if word] or [""]
    if (joined := _RUN_TOGETHER.fullmatch(head)) and not joined[2].isdigit():
        return f"{_GREEK[joined[1]]} {latex_symbol('_'.join([joined[2], *rest]))}"
    if joined:
        head = joined[1]
        rest.insert(0, joined[2])
    if head in _PREFIXES and rest and rest[0][0].isupper():
        return rf"\{head} {latex_symbol('_'.join(rest))}"
    primes = "'" * rest.count("prime")
    # As a subscript, "nu" is nominal and ultimate, unless it was typed as the Greek letter.
    subscript = ",".join(
        "nu" if word == "nu" and "ν" not in name else _word(word, 2) for word in rest if word != "prime"
    )
    return _word(head, 1) + primes + (f"_{{{subscript}}}" if subscript else "")


def _word(word: str, longest_italic: int) -> str:
    """Write one word of a name in LaTeX. It is upright if it has more than `longest_italic` letters."""
    if word in _GREEK or word in _SPECIAL:
        return _GREEK.get(word) or _SPECIAL[word]
    if word.isdigit() or (len(word) <= longest_italic and word.isalnum()) or not word:
        return word
    return r"\text{" + re.sub(r"[%&#$~^}@]", "", word) + "}"


def plain_symbol(latex: str) -> str:
    """Write a LaTeX symbol as plain text."""
    text = re.sub(r"\\([A-Za-z]+) ?", lambda command: _PLAIN.get(command[1], ""), latex)
    return re.sub(r"[{}^]", "", text).replace("'", "′")
