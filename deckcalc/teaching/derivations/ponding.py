"""The concrete that fills a form's sag, and the sag that it adds."""

from typing import Any

from sympy import expand, integrate, pi, sin, solve, symbols

from .steps import Derivation, Step


def derive() -> Derivation:
    """From the bending of a simple span, whose sag is taken as a half sine wave."""
    order = symbols("c_Delta w_slab w_c W_p delta_0 C Delta E I_d x ell q v M PF k_M k_Delta k_W", positive=True)
    c_Delta, w_slab, w_c, W_p, delta_0, C, Delta, E, I_d, x, ell, q, v, M, PF, k_M, k_Delta, k_W = order

    def supported(second: Any) -> Any:
        """The curve with minus this second derivative, and which is zero at both supports."""
        free = -integrate(integrate(second, x), x)
        left, right = free.subs(x, 0), free.subs(x, ell)
        return expand(free - left - (right - left) * x / ell)

    def effects(load: Any) -> tuple[Any, Any, Any]:
        """The moment and the sag at midspan, and the whole weight."""
        moment = supported(load)
        sag = supported(moment / (E * I_d))
        return moment.subs(x, ell / 2), sag.subs(x, ell / 2), integrate(load, (x, 0, ell))

    pond = w_c * Delta * sin(pi * x / ell)
    moment, added, _ = ponded = effects(pond)
    growth = added / Delta
    settled = delta_0 / expand(delta_0 / solve(delta_0 + C * Delta - Delta, Delta)[0])

    evens = [solve(even - wave, W_p)[0] for even, wave in zip(effects(W_p), ponded, strict=True)]
    by_moment, by_sag, by_weight = (even / (w_c * Delta) for even in evens)

    flexibility = c_Delta * ell**4 / (E * I_d)
    factor = by_moment * w_c * flexibility
    filled = evens[0].subs(Delta, flexibility * (w_slab + W_p)).subs(c_Delta, solve(factor - PF, c_Delta)[0])
    extra = w_slab * PF / expand((w_slab * PF / solve(filled - W_p, W_p)[0]).cancel())
    excess = (factor / growth).subs(c_Delta, solve(effects(W_p)[1] - W_p * flexibility, c_Delta)[0])

    steps = [
        Step(
            "The top is struck level, so concrete of density $w_c$ fills the sag $Delta$. On a simple span take that "
            "sag as a half sine wave, and integrate the load twice for the moment and twice more for the added sag.",
            (q, pond),
            (M, moment),
            (v, added),
        ),
        Step(
            "Each unit of sag adds $C$ more, and the whole is the first sag $delta_0$ plus what the pond adds. "
            "If $C$ reaches 1, the deck never settles.",
            (C, growth),
            (Delta, delta_0 + C * Delta, settled),
        ),
        Step(
            "An even layer, some share of $Delta$ deep, can stand in for the pond. "
            "The share depends on what must match: the moment, the sag or the weight.",
            (k_M, by_moment, by_moment.n()),
            (k_Delta, by_sag, by_sag.n()),
            (k_W, by_weight, by_weight.n()),
        ),
        Step(
            "The sheet takes the largest share, and a deflection coefficient $c_Delta$. "
            "The layer's weight $W_p$ then grows with the whole load: the slab's weight, and its own.",
            (PF, factor),
            (W_p, PF * (w_slab + W_p), extra),
        ),
    ]
    conclusion = (
        f"On a simple span $PF$ is {float(excess):.3f} times $C$. No pond grows faster, so the sheet keeps that "
        "span's $c_Delta$ for continuous deck, unless two equal spans balance. "
        "The 0.7 of EN 1994-1-1 §9.3.2 is none of the three shares. "
        "Step 4 is the sheet's solved ponding, and step 2 is McCabe's ponding factor and deflection."
    )
    results = {
        "C": growth,
        "Delta": settled,
        "M": moment,
        "k_M": by_moment,
        "k_Delta": by_sag,
        "k_W": by_weight,
        "PF": factor,
        "W_p": extra,
    }
    return Derivation("Ponding", order, steps, conclusion, results)
