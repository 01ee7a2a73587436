"""Scatter and sensitivity, as tables of text."""

import numpy as np

from ..core.numerics import PASSING
from ..explore.scatter import Scatter
from ..explore.sensitivity import Sensitivity
from .markdown import escaped, table
from .shown import Shown

CAVEAT = "This is no code reliability analysis. It shows only how the stated scatter moves the ratios."


def scatter_verdict(scatter: Scatter) -> str:
    """Say how many of the samples fail."""
    outside = f", with {scatter.share_outside:.1%} outside the method's limits" if scatter.share_outside else ""
    return f"{scatter.share_failing:.1%} of {scatter.count:,} samples are not OK{outside}"


def scatter_text(scatter: Scatter) -> Shown:
    """Tabulate each ratio's spread, and how often it fails."""
    rows = [
        [
            name,
            *(f"{p:.2f}" for p in np.percentile(ratios, (5, 50, 95))),
            f"{(scatter.ratios[name] > PASSING).mean():.1%}",
        ]
        for name, ratios in scatter.finite.items()
    ]
    verdict = scatter_verdict(scatter)
    seed = f"(seed {scatter.seed})."
    cells = table(["Ratio", "5 %", "Median", "95 %", "Fails"], [list(map(escaped, row)) for row in rows])
    plain = "\n".join([f"{verdict} {seed}", *("  ".join(row) for row in rows), CAVEAT])
    return Shown(f"**{verdict}** {seed}\n\n{cells}\n\n{CAVEAT}", plain)


def sensitivity_text(study: Sensitivity) -> Shown:
    """Tabulate each input's effect, the greatest first."""
    rows = [
        [study.meaning(name), "–" if effect is None else f"{round(effect, 2) + 0:+.2f}", study.notes.get(name, "")]
        for name, effect in study.elasticities.items()
    ]
    cells = table(["Input", "Percent per percent", ""], [list(map(escaped, row)) for row in rows])
    plain = "\n".join([f"Percent per percent of {study.of}:", *("  ".join(row).rstrip() for row in rows)])
    return Shown(f"**What drives {escaped(study.of)}**\n\n{cells}", plain)
