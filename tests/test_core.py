import math

import numpy as np
import pytest
import sympy
from support import check, failing, size

import deckcalc as dc
from deckcalc.core.calculation import Calculation
from deckcalc.core.equation import STATICS, Equation
from deckcalc.core.functions import root
from deckcalc.core.inputs import Number
from deckcalc.core.kinds import Inch, Lb, Psi
from deckcalc.core.numerics import find_root
from deckcalc.core.outcome import Outcome
from deckcalc.errors import DimensionError
from deckcalc.quantities.figures import figure
from deckcalc.render import cache
from deckcalc.render.blocks import blocks
from deckcalc.render.reference import formula_latex
from deckcalc.result import outcome_of


def worked(body, **inputs):
    declared = [Number(name, name, name, "", (-100, 100, 1), default=1) for name in inputs]
    calculation = Calculation("test", "Test", declared, body, "US")
    return dc.Result(Outcome(calculation, calculation.read(inputs), "US"))


def printed(result, name):
    block = next(block for block in blocks(outcome_of(result)) if block.name == name)
    return " ".join(piece for line in block.math for stage in line for piece in stage)


def test_a_dimension_mistake_is_caught():
    def adds_unlike(b: Inch, f: Psi) -> Inch:
        return b + f

    def lacks_a_length(b: Inch, f: Psi) -> Lb:
        return 2 * root(f) * b

    for function in (adds_unlike, lacks_a_length):
        with pytest.raises(DimensionError):
            _ = Equation(function, STATICS, None, False, None).formula


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.00042, "0.00042"),
        (17.1035, "17.10"),
        (17879.2, "17,879"),
        (3.25, "3.25"),
        (-3, "−3"),
        (999.96, "1,000"),
        (9.99996, "10.00"),
        (0, "0"),
        (4.2e-7, "4.200×10⁻⁷"),
        (math.inf, "∞"),
    ],
)
def test_figures(value, text):
    assert figure(value) == text


def test_terms_keep_their_order_and_negatives_their_brackets():
    def body(s):
        s.step(s["z"] - s["a"] / 0.85 - -(s["a"] + s["z"]), "y", "", "y")

    text = printed(worked(body, z=2, a=-3), "y").replace(" ", "").replace("{}", "")
    assert r"z-\frac{a}{0.85}-\left(-\left(a+z\right)\right)" in text
    assert r"2-\frac{(-3)}{0.85}" in text


def test_symbols_and_units_print_as_the_standard_has_them():
    result = dc.calculate("point-load")
    assert r"\sqrt { f'_{c} }" in printed(result, "V_c")
    assert printed(result, "phi_M_weak").startswith(r"\phi M_{\text{weak}}")
    assert printed(result, "M_u").endswith(r"3{,}141\,\text{lb-ft/ft}")
    assert str(result["M_u"]) == "3,141 lb-ft/ft"


def test_a_minimum_and_a_branch_show_what_governs():
    governs = r"\underset{\text{governs}}{\underline{%s\,\text{in}}}"
    assert governs % "55.536" in printed(dc.calculate("point-load"), "b_e_bending")
    assert governs % "38" in printed(dc.calculate("point-load"), "b_e_shear")
    assert r"34\,\text{pcy} {} < 35" in printed(dc.calculate("diaphragm", fiber_dosage="34 pcy"), "S_f")


def test_an_empirical_equation_keeps_its_own_units_in_si():
    text = printed(dc.calculate("diaphragm", units="SI"), "S_c")
    assert r"\sqrt { 3{,}000\,\text{psi} }" in text
    assert text.endswith(r"8.105\,\text{kip/ft} {} = 118.3\,\text{kN/m}")


def test_a_ratio_just_over_one_fails_and_says_so():
    capacity = size(dc.calculate("diaphragm"), "phi_S_n", "plf")
    result = dc.calculate("diaphragm", shear_demand=f"{1.004 * capacity} plf")
    assert not result.ok
    assert "ratio 1.004" in repr(result)
    assert dc.calculate("diaphragm", shear_demand=f"{capacity} plf").ok


def test_values_on_a_limit_bear_a_unit_conversion():
    result = dc.calculate("point-load", concrete_strength="3 ksi")
    assert check(result, "Concrete strength, least").ok
    assert size(dc.calculate("diaphragm", fiber_dosage="20.76467 kg/m3"), "S_f", "kip/ft") > 5
    assert failing(dc.calculate("point-load", concrete_strength="2999 psi")) == {"Concrete strength, least"}


def test_a_check_without_its_data_is_not_ok():
    result = dc.calculate("point-load", load_kind="suspended", point_dead_load="100 lb")
    hanger = check(result, "Hanger")
    assert (hanger.ratio, hanger.verdict, result.ok) == (None, "not checked", False)
    assert result.governing == hanger


def test_an_input_that_has_no_effect_is_reported():
    result = dc.calculate("shear-transfer", connector="x-enp19", stud_diameter="1/2 in")
    assert any("not used" in w and "stud_diameter" in w for w in result.warnings)


def test_a_solved_step():
    def body(s):
        x = s.unknown("x", "", "Root", 0, 10)
        s.balance(x, s.step(x**3, "cube", "", "Cube"), s["y"])

    assert size(worked(body, y=27), "x") == pytest.approx(3, rel=1e-10)
    lost = worked(body, y=-1)
    assert not lost.ok
    assert math.isnan(size(lost, "x"))
    assert "no solution" in lost.warnings[0]


def test_roots_of_arrays():
    targets = np.array([1e-6, 2, 50, 200])
    with np.errstate(all="ignore"):
        roots = find_root(lambda x: x**2 - targets, np.asarray(0.0), np.asarray(10.0))
    assert roots == pytest.approx([1e-3, 2**0.5, 50**0.5, math.nan], rel=1e-9, nan_ok=True)


@pytest.mark.parametrize("state", ["missing", "corrupt", "tampered", "unwritable"])
def test_the_cache_never_matters(state, tmp_path, monkeypatch):
    path = tmp_path / "layouts.txt"
    if state == "unwritable":
        path.write_text("a file where a folder should be")
        path = path / "layouts.txt"
    elif state != "missing":
        path.write_bytes(b"\xff\x00" if state == "corrupt" else b'1\n{"key": "wrong"}')
    monkeypatch.setattr(cache, "_path", lambda: path)
    monkeypatch.setattr(cache, "_entries", cache.cache(cache._entries.__wrapped__))
    assert cache.remembered("key", lambda: "right") == "right"
    cache.save()
    assert cache._entries.__wrapped__() == ({} if state == "unwritable" else {"key": "right"})


class TestLookup:
    FIBER = {"C_1": -30, "C_2": 105, "f_c": "3000 psi"}  # noqa: RUF012

    def test_evaluate(self):
        assert dc.equation("bd-1")(D="20 pcy", **self.FIBER).value.m == pytest.approx(34.3, abs=0.05)
        assert dc.equation("Eq. C-2").name == "S_c"

    def test_solve_names_the_other_root(self):
        solved = dc.equation("BD-1").solve("D", y=32.896, **self.FIBER)
        assert solved.value.to("pcy").m == pytest.approx(19.05, abs=0.005)
        assert "also met" in solved.warnings[0]
        with pytest.raises(dc.InputError, match="D: no value"):
            dc.equation("BD-1").solve("D", y=200, **self.FIBER)

    def test_solve_in_symbols(self):
        V_n, V_c = sympy.symbols("V_n V_c", real=True)
        (solution,) = dc.equation("A4-9", "0465").solve("V_FRC")
        assert float(solution.subs({V_n: 23839, V_c: 16555})) == pytest.approx(6622, abs=0.5)
        assert len(dc.equation("2.4.11").solve("x")) == 2

    def test_differentiate(self):
        slope = dc.equation("H-1").diff("t", t="0.0359 in")
        assert slope.to("kip/in").m == pytest.approx(56 * (1 - 2 * 0.0359))
        assert dc.equation("C-1").diff("S_f") == 1
        with pytest.raises(dc.InputError, match="jump"):
            dc.equation("C-3").diff("D", D="35 pcy", f_150="272 psi", D_c="3 in", D_d="3 in")

    def test_a_shared_number_lists_both(self):
        with pytest.raises(dc.InputError, match=r"(?s)(?=.*ER-0465 Eq. A4-9)(?=.*SDI C-2017 Eq. A4-9)"):
            dc.equation("A4-9")

    def test_mistakes(self):
        with pytest.raises(dc.InputError, match="Did you mean"):
            dc.equation("BD-7")
        with pytest.raises(dc.InputError, match=r"also needs f_c \(psi\)"):
            dc.equation("C-4")(t_e="5 in")

    def test_shown(self):
        assert formula_latex(dc.equation("C-1")._equation.formula) == "S_{c} + S_{f}"
        assert r"\begin{cases}" in dc.equation("C-3")._repr_markdown_()
