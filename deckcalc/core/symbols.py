"""The typeset symbol of a name: `phi_M_n` is φMₙ, and `f_c` is f′c."""

from functools import cache

_GREEK = {
    "alpha",
    "beta",
    "gamma",
    "delta",
    "eta",
    "theta",
    "kappa",
    "lambda",
    "mu",
    "nu",
    "pi",
    "rho",
    "sigma",
    "tau",
    "phi",
    "psi",
    "Delta",
    "Sigma",
    "Omega",
}
_SPECIAL = {"f_c": "f'_{c}", "lam": r"\lambda", "eps": r"\varepsilon", "ell": r"\ell"}
_PREFIXES = ("phi", "Sigma")


@cache
def latex_symbol(name: str) -> str:
    """LaTeX for a name. Words after the first become its subscript."""
    if name in _SPECIAL:
        return _SPECIAL[name]
    head, *rest = name.split("_")
    if head in _PREFIXES and rest and rest[0][0].isupper():
        return rf"\{head} {latex_symbol('_'.join(rest))}"
    primes = "'" * rest.count("prime")
    subscript = ",".join(_word(word, 2) for word in rest if word != "prime")
    return _word(head, 1) + primes + (f"_{{{subscript}}}" if subscript else "")


def _word(word: str, longest_italic: int) -> str:
    if word in _GREEK:
        return "\\" + word
    if word in _SPECIAL:
        return _SPECIAL[word]
    italic = word.isdigit() or len(word) <= longest_italic
    return word if italic else rf"\text{{{word}}}"
