"""The moment that a slab resists where bond has not yet developed the deck."""

from sympy import Integral, Min, Rational, expand, interpolate, solve, symbols

from .printing import Figure, taking_out
from .steps import Derivation, Step


def derive() -> Derivation:
    """Derive the moment from equilibrium, and from the Eurocode's two straight lines where that is not enough."""
    order = symbols("M_pa h x_c e_p e tau_u_Rd sigma_c b L_x N_c N_p N_cf z M_pr x y e_t M_Rd L_sf", positive=True)
    M_pa, h, x_c, e_p, e, tau_u_Rd, sigma_c, b, L_x, N_c, N_p, N_cf, z, M_pr, x, y, e_t, M_Rd, L_sf = order
    M_flanges, M_web = symbols("M_flanges M_web", positive=True)

    bond = Integral(tau_u_Rd * b, (x, 0, L_x))
    force = bond.doit()
    length = solve(force - N_cf, L_x)[0]
    block = solve(Integral(sigma_c * b, (y, 0, x_c)).doit() - N_c, x_c)[0]
    couple = Integral(N_c / x_c * (h - y - e_t), (y, 0, x_c)).doit()
    arm = expand(couple / N_c)

    used = N_c / N_p
    line = expand(interpolate([(0, e_p), (1, e)], x))
    height = line.subs(x, 0) - (-line.coeff(x)) * used  # The two minus signs give the code's own bracket.
    lever = arm.subs(e_t, height)

    # Two decks of unit depth. In the web, a band at mid-depth carries the force, and the rest is left to bend.
    web = 2 * Integral(N_p * y, (y, used / 2, Rational(1, 2))).doit()
    top = solve(N_p / 2 - y - N_c, y)[0]  # The lower flange yields, and the upper one pushes with what is left.
    flanges = (N_p / 2 + top) / 2
    in_flanges, in_web = (taking_out(M_pa, M_pa * each / each.subs(N_c, 0)) for each in (flanges, web))

    falling = interpolate([(Rational(1, 5), 1), (1, 0)], x)
    start = falling.subs(x, 0)
    reduced = Min(Figure(f"{float(start):g}") * M_pa * expand(falling / start).subs(x, used), M_pa, evaluate=False)
    resistance = N_c * lever.subs(x_c, block) + M_pr

    steps = [
        Step(
            "Only bond pushes on the concrete between the support and a section $L_x$ away. If it holds its design "
            "stress $tau_u_Rd$ as it slips, the force grows evenly until connection is full, at $L_sf$.",
            (N_c, bond, force),
            (L_sf, length),
        ),
        Step(
            "That force fixes a block at the stress $sigma_c$, and the deck pulls equally, $e_t$ above the soffit. "
            "The slab resists their couple, plus the moment $M_pr$ that the deck still carries by itself.",
            (x_c, block),
            (z, arm),
            (M_Rd, N_c * z + M_pr),
        ),
        Step(
            "A small pull acts at the deck's plastic axis $e_p$, and the pull $N_p$ that yields it all acts at its "
            "centroid $e$. The code joins these by a straight line.",
            (e_t, height),
            (z, lever),
        ),
        Step(
            "Steel that pulls is not free to bend. How fast the plastic moment $M_pa$ falls depends on the shape: "
            "take two thin flanges, and then a plain web.",
            (M_flanges, in_flanges),
            (M_web, in_web),
        ),
        Step(
            "For every shape, the code keeps all of $M_pa$ up to a fifth of $N_p$, and then runs straight to zero.",
            (M_pr, reduced),
        ),
        Step("Together these give the resistance at any section up to $L_sf$.", (M_Rd, resistance.subs(N_c, force))),
    ]
    conclusion = (
        "Steps 3 and 5 are the code's interpolation, between ends that mechanics fixes. The rest is mechanics. "
        "The result is that of EN 1994-1-1 Eq. 9.8 and Eq. 9.9, which the sheet has at second hand."
    )
    results = {
        "N_c": force,
        "L_sf": length,
        "x_c": block,
        "z": lever,
        "M_flanges": in_flanges,
        "M_web": in_web,
        "M_pr": reduced,
        "M_Rd": resistance.xreplace({M_pr: reduced}).xreplace({N_c: force}),
    }
    return Derivation("Partial shear connection", [*order, M_flanges, M_web], steps, conclusion, results)
