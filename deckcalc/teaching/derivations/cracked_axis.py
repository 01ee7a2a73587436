"""The neutral axis and the inertia of a cracked, elastic slab."""

from sympy import Dummy, Integral, Poly, expand, solve, sqrt, symbols

from .steps import Derivation, Step


def derive() -> Derivation:
    """Derive the axis and the inertia from plane sections and no net force."""
    order = symbols("rho n b A_s E_s kappa d y_cc y y_cs I_sf sigma_c sigma_s C T M I_c", positive=True)
    rho, n, b, A_s, E_s, kappa, d, y_cc, y, y_cs, I_sf, sigma_c, sigma_s, C, T, M, I_c = order

    steel = E_s * kappa * y
    concrete = steel / n
    compression = Integral(concrete * b, (y, 0, y_cc))
    tension = A_s * steel.subs(y, d - y_cc)
    above, below = (force.doit() / (E_s * kappa) for force in (compression, tension))

    root = Dummy()  # Unlike y_cc it may be negative, so sympy gives both roots.
    roots = solve((above - below).subs({A_s: rho * b * d, y_cc: root}), root)
    # Each version of sympy arranges the roots in its own way. Their mean plus half their gap is the standard's form.
    mean = expand(sum(roots) / (2 * d))
    half_gap = sqrt(expand((roots[0] / d - mean) ** 2))
    axis = d * (mean + half_gap)

    # About the deck's own centroid, its area has these zeroth, first and second moments.
    area_moments = [A_s, 0, I_sf]
    about_centroid = Poly((steel * y).subs(y, y_cs + y), y)
    in_deck = sum(coefficient * area_moments[power] for (power,), coefficient in about_centroid.terms())
    moment = Integral(concrete * b * y, (y, 0, y_cc)).doit() + in_deck
    inertia = expand(moment / (E_s * kappa))

    steps = [
        Step(
            "Plane sections stay plane, so at a distance $y$ from the neutral axis the strain is the curvature "
            "$kappa$ times $y$. Concrete is $n$ times less stiff than steel, and below the axis it has cracked.",
            (sigma_s, steel),
            (sigma_c, concrete),
        ),
        Step(
            "The concrete pushes over the depth $y_cc$. The deck pulls with the stress at its centroid, "
            "$d$ below the top.",
            (C, compression, compression.doit()),
            (T, tension),
        ),
        Step(
            "In pure bending the two forces are equal, and the curvature cancels. "
            "What is left balances the first moments of area, with the concrete narrowed $n$ times.",
            (above, below),
        ),
        Step(
            "Write the deck's area as a ratio $rho$. Only one root of the quadratic lies inside the slab.",
            (rho, A_s / (b * d)),
            (y_cc, axis),
        ),
        Step(
            "Now take moments about the axis. The deck's centroid is $y_cs$ below it, "
            "and the deck also bends about that centroid, with its own inertia $I_sf$.",
            (y_cs, d - y_cc),
            (I_c, M / (E_s * kappa), inertia),
        ),
    ]
    conclusion = (
        "The width $b$ holds only above the ribs. The standard stops $y_cc$ at the cover $h_c$, "
        "which is its own simplification. Up to there, these are SDI C-2017 Eq. A5-1 and Eq. A5-2."
    )
    return Derivation("The cracked section", order, steps, conclusion, {"y_cc": axis, "I_c": inertia})
