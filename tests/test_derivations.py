"""What sympy derives from mechanics, against the equations that the sheets use."""

import os
import re
import subprocess
import sys

import pytest
import sympy
from latex2mathml.converter import convert
from support import ROOT, size

import deckcalc as dc
from deckcalc.codes import aci_318_14, cssbi_s3, mccabe_1975
from deckcalc.codes.sdi_c2017 import flexure, section
from deckcalc.codes.sdi_c2017.form import EQUAL_SPANS
from deckcalc.core.expr import PI, Var
from deckcalc.core.symbolic import to_sympy
from deckcalc.quantities.symbols import latex_symbol
from deckcalc.teaching.derivations import NAMES, derivation, equal_spans
from deckcalc.teaching.derivations.printing import Figure, Printer, taking_out


def real(name):
    return sympy.Symbol(name, real=True)


NAMED = {latex_symbol(name): real(name) for name in ("b", "E", "phi_s", "phi_c")}


def written(equation):
    """An equation in exact numbers, with its named constants, such as b and φ, left as symbols."""

    def leaf(part):
        if isinstance(part, Var):
            return real(part.name)
        if part.size == PI.size:
            return sympy.pi
        return NAMED.get(part.symbol) or sympy.Rational(str(part.size))

    return to_sympy(equation.formula, leaf)


def put(expr, **values):
    return expr.subs({real(name): value for name, value in values.items()}, simultaneous=True)


def same(one, other):
    return sympy.simplify(one - other) == 0


def fresh(code, **env):
    run = subprocess.run([sys.executable, "-c", code], cwd=ROOT, env=os.environ | env, capture_output=True, check=True)
    return run.stdout


def test_the_cracked_axis_and_inertia_are_sdi_a5_1_and_a5_2():
    found = derivation("cracked-axis").results
    assert sympy.Min(found["y_cc"], real("h_c")) == dc.equation("A5-1", "SDI").expr.doit()
    assert same(found["I_c"], written(section.I_c))


@pytest.mark.parametrize(
    ("name", "equation"),
    [("a", flexure.a), ("M_nu", flexure.M_nu), ("a_csa", cssbi_s3.a), ("M_ru", cssbi_s3.M_ru)],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_the_stress_block_is_sdi_s_and_cssbi_s(name, equation):
    assert same(derivation("stress-block").results[name], written(equation))


def test_the_stress_block_is_aci_s():
    found, bars = derivation("stress-block").results, {"F_y": real("f_y"), "b": real("b_w")}
    assert same(put(found["a"], **bars), written(aci_318_14.a_balanced))
    assert same(real("phi") * put(found["M_nu"], **bars), written(aci_318_14.phi_M_n))


def test_the_stress_block_is_the_eurocode_sheet_s():
    found, sheet = derivation("stress-block").results, dc.calculate("floor-en-1994", concrete_strength="30 MPa")
    values = {"A_pe": size(sheet, "A_pe", "mm^2/m"), "f_yp_d": size(sheet, "f_yp_d", "MPa"), "f_cd": 30 / 1.5}
    values |= {"b": 1000, "d": size(sheet, "d", "mm")}
    depth = float(put(found["x_pl"], **values))
    assert depth == pytest.approx(size(sheet, "x_pl", "mm"))
    assert float(put(found["M_pl"], x_pl=depth, **values)) == pytest.approx(size(sheet, "M_pl", "N*mm/m"))


@pytest.mark.parametrize("name", EQUAL_SPANS)
def test_each_coefficient_rounds_to_appendix_1(name):
    found, places = derivation("form-coefficients").results, 4 if name == "deflection" else 3
    assert tuple(round(float(found[f"{name}_{count}"]), places) for count in (1, 2, 3)) == EQUAL_SPANS[name]


def test_appendix_1_s_reactions_are_not_the_worst_of_a_pour():
    assert equal_spans.coefficients(3, 1)["end_reaction"] == sympy.Rational(13, 30)
    assert equal_spans.coefficients(3, 2)["inner_reaction"] == sympy.Rational(6, 5)
    assert "0.433 at the end and 1.2 within" in repr(derivation("form-coefficients"))


def test_ponding_is_mccabe_s():
    found = derivation("ponding").results
    # His formulas take feet and pcf, for a strip 12 in. wide.
    his = {"w_c": real("W_c") * 12 / 1728, "ell": 12 * real("L"), "I_d": real("I_s")}
    assert same(put(found["C"], **his), written(mccabe_1975.PF))
    assert same(put(found["Delta"], C=real("PF"), delta_0=real("Delta_s")), written(mccabe_1975.Delta_T))
    assert same(put(found["M"], Delta=real("Delta_T"), **his), put(written(mccabe_1975.PM), C=8))


@pytest.mark.parametrize(("count", "like"), [(1, 1), (2, 2), (3, 1)])
def test_ponding_is_the_sheet_s(count, like):
    found = derivation("ponding").results
    sheet = dc.calculate("deck-form", ponding="solved", span="8 ft", span_count=count, concrete_density="145 pcf")
    values = {"c_Delta": EQUAL_SPANS["deflection"][like - 1], "w_c": 145 / 1728, "ell": 96, "E": 29.5e6}
    factor = float(put(found["PF"], I_d=size(sheet, "I_pos", "in^4/in"), **values))
    assert factor == pytest.approx(size(sheet, "PF"))
    extra = put(found["W_p"], PF=factor, w_slab=size(sheet, "w_slab", "psf"))
    assert float(extra) == pytest.approx(size(sheet, "W_p", "psf"))


def test_the_eurocode_s_share_lies_between_those_for_weight_and_for_sag():
    found, sheet = derivation("ponding").results, dc.calculate("floor-en-1994", span="3.4 m", span_count=1)
    share = size(sheet, "W_p", "kPa") / (size(sheet, "gamma_wet", "kN/m^3") * size(sheet, "Delta_form", "m"))
    assert share == pytest.approx(0.7)
    assert found["k_W"] < share < found["k_Delta"] < found["k_M"]


@pytest.mark.parametrize(("tau", "keeps_its_moment"), [("0.05 MPa", True), ("0.3 MPa", False)])
def test_partial_connection_is_the_eurocode_sheet_s(tau, keeps_its_moment):
    found = derivation("partial-connection").results
    sheet = dc.calculate("floor-en-1994", tau=tau, deck_plastic_axis="36 mm")
    units = {"N_c": "N/m", "x_c": "mm", "z": "mm", "M_pr": "N*mm/m", "M_pa": "N*mm/m", "N_p": "N/m", "N_cf": "N/m"}
    units |= {"L_x": "mm", "tau_u_Rd": "MPa", "sigma_c": "MPa"}
    values = {name: size(sheet, name, unit) for name, unit in units.items()}
    values |= {"b": 1000, "h": size(sheet, "slab_depth", "mm"), "e": size(sheet, "y_b", "mm"), "e_p": 36}
    assert values["e"] != values["e_p"]
    assert (values["M_pr"] == values["M_pa"]) == keeps_its_moment
    for name in ("N_c", "x_c", "z", "M_pr"):
        assert float(put(found[name], **values)) == pytest.approx(values[name])
    assert float(put(found["M_Rd"], **values)) == pytest.approx(size(sheet, "M_R_x", "N*mm/m"))
    full = values | {"L_x": put(found["L_sf"], **values)}
    assert float(put(found["M_Rd"], **full)) == pytest.approx(size(sheet, "M_pl", "N*mm/m"))


def test_the_code_s_line_shares_its_ends_with_the_plastic_sections():
    found = derivation("partial-connection").results
    for name in ("M_flanges", "M_web", "M_pr"):
        assert [put(found[name], M_pa=1, N_p=1, N_c=force) for force in (0, 1)] == [1, 0]
    half = [put(found[name], M_pa=8, N_p=2, N_c=1) for name in ("M_flanges", "M_pr", "M_web")]
    assert half == [4, 5, 6]


@pytest.mark.parametrize("name", NAMES)
def test_each_shows_as_a_few_typeset_steps(name):
    shown = derivation(name)
    lines = re.findall(r"^   \$\\displaystyle (.+)\$$", shown._repr_markdown_(), re.MULTILINE)
    assert 3 <= len(lines) == len(shown.steps) <= 7
    for latex in re.findall(r"\$(.+?)\$", shown._repr_markdown_()):
        assert "\\" not in convert(latex)  # an unknown command comes through as it is
    assert not set(repr(shown)) & set("$\\{}")


def test_they_print_the_same_in_every_run():
    code = (
        "from deckcalc.teaching.derivations import *\n"
        "print(ascii([(repr(d), d._repr_markdown_()) for d in map(derivation, NAMES)]))"
    )
    assert fresh(code, PYTHONHASHSEED="1") == fresh(code, PYTHONHASHSEED="2")


def test_the_printer_keeps_a_textbook_s_order():
    order = A_s, F_y, f_c, b, d, a = sympy.symbols("A_s F_y f_c b d a")
    latex, plain = Printer(order, latex=True), Printer(order, latex=False)
    assert latex(F_y * A_s / (b * f_c * Figure("0.85"))) == r"\frac{A_{s}\, F_{y}}{0.85\, f'_{c}\, b}"
    assert plain(taking_out(A_s * F_y, A_s * F_y * d - a * A_s * F_y / 2)) == "A_s F_y (d - a/2)"
    assert plain(a - d) == "a - d"
    assert plain(a / (1 - b)) == "a/(1 - b)"


def test_nothing_is_derived_on_import():
    code = "import sys, deckcalc.teaching.derivations; print(*(m for m in sys.modules if '.derivations.' in m))"
    assert {name.rpartition(b".")[2] for name in fresh(code).split()} == {b"steps", b"printing"}


def test_changing_the_results_leaves_the_derivation_alone():
    derivation("stress-block").results.clear()
    assert "a" in derivation("stress-block").results


@pytest.mark.parametrize(
    ("name", "advice"), [("pondng", "Did you mean “ponding”"), (None, "cracked-axis"), ("", "Choose")]
)
def test_an_unknown_name_is_refused(name, advice):
    with pytest.raises(dc.InputError, match=advice):
        derivation(name)
