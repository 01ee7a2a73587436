"""Bond values, which only a maker's tests can give, and the samples that may stand in for them."""

from ...core.equation import Source, Standing
from ...core.expr import Const, Var
from ...core.worksheet import Worksheet

SAMPLE = Source("Sample", "A sample value, to be replaced by a test result", "no edition", Standing.SECOND_HAND).at()


def refuse_incomplete_set(s: Worksheet, names: list[str]) -> None:
    """Refuse to let the sample stand in where some of the inputs `names` are given, but not all."""
    missing = [name for name in names if s.optional(name) is None]
    if 0 < len(missing) < len(names):
        s.require(not s.choice("sample_bond"), missing[0], f"give all of {', '.join(names)}, or none with the sample.")


def bond_values(s: Worksheet, samples: dict[str, Const], origin: str) -> list[Var] | None:
    """Give the tested bond values, or else the samples if they are asked for, or else None.

    `samples` holds the sample for each input by its name, and `origin` says where the samples come from.
    """
    typed = [value for name in samples if (value := s.optional(name)) is not None]
    if len(typed) == len(samples):
        s.assume("The bond values come from the maker's tests of this deck.")
        return typed
    refuse_incomplete_set(s, list(samples))
    if not s.choice("sample_bond"):
        return None
    s.stand_in("sample_bond")
    s.warn(
        f"The bond values are a SAMPLE, {origin}. Design only with the maker's tested values. "
        "Without them the bond is not checked.",
        grave=True,
    )
    meaning = "SAMPLE bond value, not tested for this design"
    return [
        s.step(value, f"{name}_sample", value.unit, meaning, SAMPLE, symbol=value.symbol)
        for name, value in samples.items()
    ]
