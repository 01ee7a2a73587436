"""ANSI/SDI C-2017. Its SI equations are informative only (1.1.E): the US forms are converted."""

from ...core.equation import Source
from ...core.expr import Const

SDI = Source(
    "SDI C-2017",
    "Standard for Composite Steel Floor Deck-Slabs",
    "2017",
    symbols={
        "A_bf": "Area of the bottom flanges", "A_c": "Concrete area that resists shear",
        "A_s": "Area of the deck", "A_sa": "Stud area", "A_webs": "Area of the webs",
        "C_s": "Rib pitch", "D_w": "Flat width of the web", "E_c": "Modulus of concrete",
        "F_T": "Anchorage force", "F_y": "Yield stress of the deck",
        "I_c": "Cracked moment of inertia", "I_cr": "Cracked moment of inertia",
        "I_sf": "Moment of inertia of the full deck", "I_u": "Uncracked moment of inertia",
        "K": "Bond factor", "K_1": "Embossment coefficient", "K_3": "Width coefficient",
        "K_11": "Coefficient of the Type 1 embossments", "L": "Span",
        "K_12": "Coefficient of the Type 2 embossments", "M_n": "Nominal moment strength",
        "M_no": "Moment strength without studs", "M_nu": "Moment strength with full anchorage",
        "M_y": "Yield moment", "N": "Ribs in the slab's width", "N_s": "Studs provided",
        "N_su": "Studs for full anchorage", "P": "Concentrated load",
        "P_lc": "Concentrated construction load", "Q_n": "Strength of one stud",
        "S": "Length of one embossment pattern", "V_D": "Shear strength of the deck",
        "V_c": "Shear strength of the concrete", "V_r": "Shear bond resistance",
        "V_t": "Tested shear bond resistance", "W": "Effective length of the load",
        "W_cdl": "Construction load on the bare deck", "W_dc": "Weight of the concrete",
        "W_dd": "Weight of the deck", "W_lc": "Construction load with wet concrete",
        "W_r": "Mean rib width", "a": "Depth of the compression block",
        "b_2": "Bearing width, across the ribs", "b_3": "Bearing length, along the ribs",
        "b_e": "Effective width of the load", "b_m": "Projected width of the load",
        "b_o": "Critical perimeter", "b_h": "Width between the webs, at the top of the slab",
        "beta_1": "Stress block factor", "c": "Depth of the neutral axis",
        "d": "Depth to the deck's centroid", "d_d": "Deck depth", "f_c": "Concrete strength",
        "h": "Slab depth", "h_c": "Concrete cover above the deck",
        "l_1": "Length of the first embossment", "l_2": "Length of the second embossment",
        "l_e": "Embossment length", "lam": "Lightweight concrete factor",
        "m": "Strain compatibility factor", "n": "Modular ratio", "p_h": "Embossment height",
        "p_s1": "Embossment factor, Type 1", "p_s2": "Embossment factor, Type 2",
        "rho": "Reinforcement ratio", "t": "Deck thickness",
        "t_c": "Concrete cover above the deck", "t_t": "Thickness of a rigid topping",
        "w_b": "Rib width at the bottom", "w_c": "Concrete density",
        "x": "Distance from the load to the nearest support",
        "y_cc": "Depth of the neutral axis", "y_cs": "Neutral axis to the deck's centroid",
        "W_1": "Uniform load that acts with P", "W_2": "Greatest uniform load", "ell": "Span of the form",
        "c_P": "Moment coefficient of P", "c_M": "Positive moment coefficient",
        "c_N": "Negative moment coefficient", "c_R": "Reaction or shear coefficient",
        "c_Delta": "Deflection coefficient", "I_d": "Moment of inertia for deflection",
        "a_c": "Length of the cantilever",
    },
)  # fmt: skip

B = Const(12, "in/ft", name="b", meaning="Unit width")
E_S = Const(29500, "ksi", name="E_s", meaning="Modulus of elasticity of the deck steel")
PHI_S = Const(0.85, name="phi_s", meaning="Resistance factor, steel")
PHI_V = Const(0.75, name="phi_v", meaning="Resistance factor, shear")
OMEGA_S = Const(1.75, name="Omega_s", meaning="Safety factor, steel")
OMEGA_V = Const(2.00, name="Omega_v", meaning="Safety factor, shear")
