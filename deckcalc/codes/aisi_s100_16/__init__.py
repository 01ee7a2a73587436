"""AISI S100-16, cold-formed steel, without its supplements."""

from ...core.equation import Source, Standing
from ...core.expr import Const, Expr

AISI_S100 = Source(
    "AISI S100-16",
    "North American Specification for the Design of Cold-Formed Steel Structural Members",
    "2016",
    Standing.TEXT,
    {
        "t": "Sheet thickness",
        "d": "Diameter of the weld or screw",
        "d_a": "Average weld diameter",
        "d_e": "Effective weld diameter",
        "F_xx": "Electrode strength",
        "F_u": "Tensile strength of the sheet",
        "t_1": "Thickness under the screw head",
        "t_2": "Thickness of the support",
        "F_u1": "Tensile strength of the deck",
        "F_u2": "Tensile strength of the support",
        "P_tilt": "Strength in tilting or bearing",
        "P_bear": "Strength in bearing",
        "F_su": "Specified tensile strength",
        "F_sy": "Specified yield stress",
        "F_y": "Design yield stress",
        "S_e": "Effective section modulus",
        "h": "Flat width of the web",
        "V_y": "Shear yield force",
        "V_cr": "Shear buckling force",
        "M": "Required moment",
        "M_a": "Available moment",
        "V": "Required shear",
        "V_a": "Available shear",
        "N": "Bearing length",
        "R": "Inside bend radius",
        "theta": "Web angle",
        "C": "Web crippling coefficient",
        "C_R": "Bend radius coefficient",
        "C_N": "Bearing length coefficient",
        "C_h": "Web slenderness coefficient",
        "w": "Flat width",
        "f": "Compressive stress",
        "k": "Plate buckling coefficient",
        "lam": "Slenderness",
        "psi": "Ratio of the edge stresses",
        "b_e": "Effective width",
        "b_1": "Effective part at the compressed edge",
        "h_o": "Depth of the web",
        "b_o": "Width of the compression flange",
        "I_e": "Effective moment of inertia",
        "I_g": "Gross moment of inertia",
    },
)

E = Const(29500, "ksi", name="E", meaning="Modulus of elasticity of the deck steel")
DUCTILE_UP_TO = Const(70, "ksi")  # Stronger sheet, such as Grade 80, is taken to be of low ductility.


def stretches_little(F_sy: Expr, t: Expr) -> Expr:
    """Build the condition that a sheet stretches less than 10 %, as thin Grade 60 and all stronger grades may."""
    grade_60 = Const(60, "ksi")
    return (F_sy > grade_60) | ((F_sy >= grade_60) & (t <= Const(0.028, "in")))
