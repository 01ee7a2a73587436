"""The plastic moment of a slab whose deck yields throughout."""

from sympy import Expr, Integral, solve, symbols

from .printing import Figure, taking_out
from .steps import Derivation, Step


def derive() -> Derivation:
    """Derive the block and the moment from the balance of the two forces, and their couple."""
    order = symbols("alpha_1 phi_s phi_c A_s A_pe F_y f_yp_d f_c f_cd b d a y C T M_{nu} x_pl", positive=True)
    alpha_1, phi_s, phi_c, A_s, A_pe, F_y, f_yp_d, f_c, f_cd, b, d, a, y, C, T, M_nu, x_pl = order
    share = Figure("0.85")

    def balanced(force: Expr, stress: Expr) -> tuple[Expr, Expr]:
        """Find the block's depth, and its moment about the deck's centroid."""
        balance = Integral(stress * b, (y, 0, a)).doit() - force
        moment = Integral(stress * b * (d - y), (y, 0, a)).doit()
        return solve(balance, a)[0], taking_out(force, moment.subs(b, solve(balance, b)[0]))

    tension = A_s * F_y
    stress = share * f_c
    compression = Integral(stress * b, (y, 0, a))
    depth, moment = balanced(tension, stress)
    canadian, canadian_moment = balanced(phi_s * tension, alpha_1 * phi_c * f_c)
    european, european_moment = balanced(A_pe * f_yp_d, share * f_cd)

    steps = [
        Step(
            "Near collapse the whole deck has yielded, provided that it does not slip and the concrete does not "
            "crush first. Its force acts at its centroid, $d$ below the top.",
            (T, tension),
        ),
        Step(
            "An even stress over a depth $a$ stands in for the concrete's curved one. "
            "The 0.85 comes from tests, not from mechanics.",
            (C, compression, compression.doit()),
        ),
        Step(
            "Nothing else acts along the slab, so the forces are equal. That fixes the block, "
            "which must fit above the ribs.",
            (C, T),
            (a, depth),
        ),
        Step(
            "Take moments about the deck's centroid, and put $T$ for the block's force. "
            "The lever arm runs to the middle of the block.",
            (M_nu, Integral(stress * b * (d - y), (y, 0, a)), moment),
        ),
        Step(
            "Canada and Europe reduce each material's strength, where SDI and ACI reduce the moment. "
            "The same balance gives their blocks, the Canadian first.",
            (a, canadian),
            (x_pl, european),
        ),
    ]
    conclusion = (
        "Step 5 gives the blocks of CSSBI S3 and EN 1994-1-1 §9.7.2, as the sheets have them, unconfirmed. "
        "Steps 3 and 4 are ACI 318-14 §22.2.2.4 and §22.3 for bars, and SDI C-2017 Eq. A4-5 and Eq. A4-4 for a deck."
    )
    results = {
        "a": depth,
        "M_nu": moment,
        "a_csa": canadian,
        "M_ru": canadian_moment,
        "x_pl": european,
        "M_pl": european_moment.subs(a, x_pl),
    }
    return Derivation("The stress block and the plastic moment", order, steps, conclusion, results)
