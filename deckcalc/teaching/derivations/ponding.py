"""The concrete that fills a form's sag, and the sag that it adds."""

from sympy import Expr, expand, integrate, pi, sin, solve, symbols

from .equal_spans import with_ends
from .steps import Derivation, Step


def derive() -> Derivation:
    """Derive the ponding from the bending of a simple span, whose sag is taken as a half sine wave."""
    order = symbols("c_Delta w_slab w_c W_p delta_0 C Delta E I_d x ell q v M PF k_M k_Delta k_W", positive=True)
    c_Delta, w_slab, w_c, W_p, delta_0, C, Delta, E, I_d, x, ell, q, v, M, PF, k_M, k_Delta, k_W = order

    def effects(load: Expr) -> tuple[Expr, Expr, Expr]:
        """Find the moment and the sag at midspan under a load, and the load's whole weight."""
        moment = with_ends(integrate(-load, x, x))
        sag = with_ends(integrate(-moment / (E * I_d), x, x))
        return moment.subs(x, ell / 2), sag.subs(x, ell / 2), integrate(load, (x, 0, ell))

    pond = w_c * Delta * sin(pi * x / ell)
    of_pond = effects(pond)
    moment, added, _ = of_pond
    growth = added / Delta
    final_sag = solve(delta_0 + C * Delta - Delta, Delta)[0]
    settled = delta_0 / expand(delta_0 / final_sag)  # This puts it over 1 - C, as a textbook does.

    # Find the even layers that match the pond's moment, its sag and its weight.
    of_layer = effects(W_p)
    layers = [solve(even - wave, W_p)[0] for even, wave in zip(of_layer, of_pond, strict=True)]
    by_moment, by_sag, by_weight = (layer / (w_c * Delta) for layer in layers)

    flexibility = c_Delta * ell**4 / (E * I_d)
    factor = by_moment * w_c * flexibility
    under_whole_load = layers[0].subs(Delta, flexibility * (w_slab + W_p))
    in_terms_of_PF = under_whole_load.subs(c_Delta, solve(factor - PF, c_Delta)[0])
    layer_weight = solve(in_terms_of_PF - W_p, W_p)[0]
    extra = w_slab * PF / expand((w_slab * PF / layer_weight).cancel())  # This puts it over 1 - PF.

    _, layer_sag, _ = of_layer
    on_simple_span = solve(layer_sag - W_p * flexibility, c_Delta)[0]
    excess = (factor / growth).subs(c_Delta, on_simple_span)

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
