"""Whatever Python lets a user write on a symbol means what it says, or is refused with the right form."""

import io
import math
import random
import re
import zipfile

import openpyxl
import pypdf
import pytest
from formulas import NOTE, UNITS, in_floats, in_symbols, random_formula, registered
from office import recalculated
from readback import assert_reads_back, read
from support import size

import deckcalc as dc
from deckcalc.authoring import Choice, Const, Number, Standing, equation, kinds, root, sin, sqrt
from deckcalc.core.equation import EQUATIONS
from deckcalc.quantities.typed import _SPELLINGS
from deckcalc.render.blocks import blocks
from deckcalc.result import outcome_of

approx = pytest.approx
FORMATS = ("pdf", "docx", "html", "xlsx")


@pytest.fixture
def own_equations():
    before = set(EQUATIONS)
    yield
    for key in set(EQUATIONS) - before:
        del EQUATIONS[key]


def worked(source, unit="", **inputs):
    with registered(lambda s: s.step(in_symbols(source, s), "y", unit, "Result")):
        return dc.calculate("mine", **inputs)


def line(result, name="y"):
    return result.steps(name)._repr_markdown_().replace(r"$ $\displaystyle {}", "").replace(r"\displaystyle", "")


def drawn(seed, count):
    chance = random.Random(seed)
    dims = [chance.choice([*UNITS, (0, 0), (0, 1)]) for _ in range(count)]
    return [(random_formula(chance, dim, chance.choice([1, 2, 3, 4])), UNITS[dim]) for dim in dims]


def sheet_of(formulas):
    def body(s):
        for number, (source, unit) in enumerate(formulas):
            s.step(in_symbols(source, s), f"y_{number}", unit, f"Formula {number}")

    return registered(body)


def base(quantity):
    return quantity.to_root_units().magnitude


@pytest.mark.parametrize("seed", range(4))
def test_random_formulas_give_pythons_values_and_print_them(seed):
    formulas = drawn(seed, 60)
    with sheet_of(formulas):
        result = dc.sheet("mine", units=("US", "SI")[seed % 2]).result
        swept = dc.sweep(result, {"n": [3, 2], "d": ["5 in", "1 in"]})
    for number, ((source, _), block) in enumerate(zip(formulas, blocks(outcome_of(result)), strict=True)):
        right = approx(in_floats(source), rel=1e-8, abs=1e-8, nan_ok=True)
        assert base(result[f"y_{number}"]) == right, source
        assert base(swept[f"y_{number}"])[1, 0] == right, source
        if "no value" not in str(block.math) and not re.search("floor|ceil", str(block.math)):
            assert_reads_back(block.math[0], False)
    assert result.ok == all(math.isfinite(in_floats(source)) for source, _ in formulas)


def test_every_reason_that_is_printed_is_true():
    formulas, signs = drawn("reasons", 150), {"<": "<", ">": ">", r"\le": "<=", r"\ge": ">=", r"\ne": "!="}
    with sheet_of([(source, unit) for source, unit in formulas if math.isfinite(in_floats(source))]):
        reasons = [
            stage for block in blocks(outcome_of(dc.calculate("mine"))) for each in block.math[1:] for stage in each
        ]
    compared = 0
    for stage in reasons:
        for place, piece in enumerate(stage):
            if (sign := piece.removeprefix("{} ").split(" ")[0]) in signs:
                last = stage[-1].removeprefix(f"{{}} {sign}")
                (a, _), (b, _) = (read([text], True) for text in (stage[place - 1], last))
                assert eval(f"{a} {signs[sign]} {b}"), stage  # noqa: S307
                compared += 1
    assert compared > 50


def test_random_formulas_reach_every_export(tmp_path):
    formulas = drawn("exports", 70)
    with sheet_of(formulas):
        result = dc.calculate("mine")
        pdf, word, page, book = (dc.report(result, tmp_path / f"b.{ending}") for ending in FORMATS)
    texts = (
        " ".join(each.extract_text() for each in pypdf.PdfReader(pdf).pages),
        zipfile.ZipFile(word).read("word/document.xml").decode(),
        page.read_text(encoding="utf-8"),
    )
    for text in texts:
        assert all(f"Formula {number}" in text for number in range(len(formulas)))
    cells = {row[6]: row[2] for row in recalculated(openpyxl.load_workbook(book), tmp_path).worksheets[1].values}
    compared = 0
    for number, (source, _) in enumerate(formulas):
        value, cell = result[f"y_{number}"].magnitude, cells[f"y_{number}"]
        if math.isfinite(value) and not (isinstance(cell, str) and re.search("[&|]", source)):  # AND() takes no error
            assert cell == approx(value, rel=1e-8, abs=1e-8), source
            compared += 1
    assert compared > 35


@pytest.mark.parametrize(
    ("source", "unit", "right"),
    [
        ("cases((n == 2, 0.5), otherwise=1.0) * b", "in", 6),
        ("cases((L == 21 * Const(25.4, 'mm'), 1), otherwise=0)", "", 1),
        ("2 * root(f_c.to('psi'))", "psi", 126.49),
        ("d**0.8 * t**0.6 / b**0.4", "in", 2.033),
        ("(d * t * b) ** (1 / 3)", "in", 120 ** (1 / 3)),
        ("10**n", "", 100),
        ("n**0.0004", "", 2**0.0004),
        ("abs(t - d)", "in", 3),
        ("math.floor(b / d) + math.ceil(b / d) + b // d", "", 7),
        ("sum([d, t, b]) + b % d", "in", 21),
        ("dc.quantity('2 ft') * d + t * dc.quantity('1 ft')", "in^2", 144),
        ("cases((dc.quantity('1 ft') > d, d), otherwise=t)", "in", 5),
        ("np.float64(2) * d + np.sqrt(4) * t", "in", 14),
        ("cases((1 > 2, d), ((2 > 1) & (n > 1), t), otherwise=b)", "in", 2),
        ("cases((n != 2, d / (n - 2)), otherwise=t)", "in", 2),
        ("t / d", "%", 40),
        ("1 - p", "", 0.6),
        ("atan(d / d)", "deg", 45),
        ("tan(Const(45, 'deg') - theta / 2) ** 2", "", 1 / 3),
        ("PI * d**2 * (theta / Const(360, 'deg'))", "in^2", math.pi * 25 / 12),
        ("7", "", 7),
    ],
)
def test_it_means_what_it_says(source, unit, right):
    result = worked(source, unit)
    assert (result.ok, size(result, "y", unit)) == (True, approx(right, rel=1e-4))
    assert "Result" in result._repr_markdown_()


@pytest.mark.parametrize(
    ("source", "advice"),
    [
        ("0.5 if n == 2 else 1.0", "cases"),
        ("0.5 if n in (1, 2) else 1.0", "cases"),
        ("0.5 if n in {1, 2} else 1.0", "cases"),
        ("{2: 0.5}.get(n, 1.0)", "cases"),
        ("[1, 2, 3][n]", "cases"),
        ("min(n, 3)", "Min"),
        ("cases((1 < n < 3, 1), otherwise=0)", "&"),
        ("cases((n > 1 & n < 3, 1), otherwise=0)", "brackets"),
        ("cases((n, 1), otherwise=0)", "not a condition"),
        ("cases(n > 1, 1, otherwise=0)", "otherwise=1"),
        ("cases((n > 1, 1))", "otherwise=1"),
        ("(n > 1) * 2", "cases"),
        ("n > 1", "cases"),
        ("~n", "not a condition"),
        ("n ^ 2", r"x\*\*2"),
        ("n << 2", "<="),
        ("n(1 + k)", r"x \* "),
        ("math.sqrt(n)", "Use sqrt"),
        ("np.sqrt(n)", "Use sqrt"),
        ("np.minimum(n, 1)", "Min"),
        ("np.where(n > 1, 1, 0)", "Use sqrt"),
        ("round(n)", "floor"),
        ("int(n)", "floor"),
        ("Min([n, k])", "one by one"),
        ("(d + 2) / t", r'Const\(2, "in"\)'),
        ("(d + '2 in') / t", r'Const\(2, "in"\)'),
        ("n == 'two'", "not a number"),
        ("d**n", "Divide it"),
        ("floor(d)", "Divide it"),
        ("cases((theta > 45, 1), otherwise=0)", r'Const\(45, "deg"\)'),
        ("cases((p > 50, 1), otherwise=0)", r'Const\(50, "%"\)'),
        ("tan(45 - theta / 2)", r'Const\(45, "deg"\)'),
        ("s.check('Slope', atan(d / t), 45, NOTE)", r'Const\(45, "deg"\)'),
        ("s.step(cases((n > 1, 30), otherwise=45), 'x', 'deg', 'X')", r'Const\(30, "deg"\)'),
        ("s.step(15 * n, 'x', 'deg', 'X')", "not an angle"),
        ("sin(30)", r'Const\(30, "deg"\)'),
        ("sin(theta * PI / 180)", "no converting"),
        ("atan(n) * 180 / math.pi", "no converting"),
        ("ceil(theta)", "rounded to"),
        ("cases((p <= 1, 1), otherwise=0)", r'Const\(1, "%"\)'),
        ("2 * sqrt(f_c) / f_c", r"root\(f_c\)"),
        ("s.require(d > t, d, 'Too thin.')", "in quotes"),
        ("s.step(d, 'x', 'in', 'X', symbol='M_{n')", "Pair its braces"),
        ("2 * root(f_c) / f_c", r'f_c.to\("psi"\)'),
        ("d * t", "declared a plain number, but d \\* t is an area"),
        ("Const(2, 'min')", "not a unit"),
        ("Const(2, 'furlong')", "not a unit"),
        ("s['width']", "not one of the inputs"),
        ("s.choice('n')", "is a number"),
        ("s.warn(f'{2 * d}')", "work it out first"),
        ("s.warn(f'{d:.1f}')", "own figures"),
        ("s.warn('Deep', d)", "not a condition"),
        ("s.section(f'At {d}')", "s.note"),
        ("s.step(d, 'b', 'in', 'Width')", "another name"),
        ("s.step(d, 'd 2', 'in', 'Depth')", "letters, digits"),
        ("s.check('Depth', d, P, NOTE)", "a length and P is a force"),
        ("s.limit('Depth', (d >= t) & (d <= b), NOTE)", "two limits"),
    ],
)
def test_or_it_is_refused_with_the_right_form(source, advice):
    with pytest.raises(TypeError, match=advice):
        worked(source)


@pytest.mark.parametrize(
    "capacity",
    [
        "d / (n - 2)",
        "Min(b, d / (n - 2))",
        "b + d / (1 / (n - 2))",
        "d * (n - 2) ** -1",
        "b - d * log(n - 2)",
        "Max(b, d * sqrt(1 - n))",
        "b * sqrt(1 - n) ** 4",
        "cases((1 / (n - 2) < 0, t / 2), otherwise=b)",
    ],
)
def test_a_capacity_with_no_value_is_not_ok(capacity):
    with registered(lambda s: s.check("Depth", s["t"], in_symbols(capacity, s), NOTE)):
        result, swept = dc.calculate("mine"), dc.sweep("mine", {"n": [2, 2]})
    assert (result.ok, result.governing.verdict, swept.ok.any()) == (False, "not checked", False)
    assert "division by zero" in result.warnings[0]


def test_checks_and_limits_of_one_name_all_count():
    def body(s):
        s.limit("Width", s["b"] >= Const(4, "in"), NOTE)
        s.limit("Width", s["b"] <= 2 * Const(4, "in"), NOTE)
        s.check("Depth", s["d"], s["t"], NOTE)
        s.check("Depth", s["t"], s["b"], NOTE)

    with registered(body):
        assert [check.ratio for check in dc.calculate("mine").checks] == approx([1 / 3, 1.5, 2.5, 1 / 6])
        assert list(dc.sweep("mine", {"d": ["1 in", "5 in"]}, b="6 in").ok) == [True, False]


def test_a_choice_may_stand_in_a_condition():
    def body(s):
        s.step(in_symbols("cases(((s.choice('kind') == 'a') & (n > 1), d), otherwise=t)", s), "y", "in", "Result")
        s.warn("It is b.", s.choice("kind") == "b")

    with registered(body, [Choice("kind", "Kind", {"a": "A", "b": "B"}, default="a")]):
        first, second = (dc.calculate("mine", kind=kind) for kind in "ab")
    assert (size(first, "y", "in"), first.warnings, size(second, "y", "in"), second.warnings) == (
        5,
        [],
        2,
        ["It is b."],
    )


@pytest.mark.parametrize(("argument", "shown"), [("0.85 * f_c", r"0.85 \cdot 4{,}000\,"), ("P / d / t", r"37\,")])
@pytest.mark.usefixtures("own_equations")
def test_an_empirical_equation_shows_its_numbers_in_its_own_units(argument, shown):
    @equation(NOTE.source, "2", limits=lambda f: {"Strength, least": f >= Const(10, "psi")})
    def v_c(f: kinds.Psi) -> kinds.Psi:
        return 2 * root(f)

    @equation(NOTE.source, "3", empirical=True)
    def v_e(f: kinds.Psi) -> kinds.Psi:
        return 2 * sqrt(f)

    with registered(lambda s: [s.step(each(in_symbols(argument, s))) for each in (v_c, v_e)]):
        result = dc.calculate("mine")
    for name in ("v_c", "v_e"):
        assert size(result, name, "psi") == approx(2 * math.sqrt(in_floats(argument)))
        assert shown + r"\text{psi}" in line(result, name)


@pytest.mark.parametrize(
    ("source", "unit", "us", "si"),
    [
        ("t / d", "%", "40 %", "40 %"),
        ("1 / d", "in^-1", "0.2 in⁻¹", "0.007874 mm⁻¹"),
        ("P * b", "kip*ft", "0.37 kip-ft", "0.5017 kN-m"),
        ("P * b", "ft·kip", "0.37 kip-ft", "0.5017 kN-m"),
        ("P * d * t", "kip*in**2", "3.7 kip-in²", "10,618 kN-mm²"),
        ("P / d / b", "kip/(in*ft)", "0.074 kip/in/ft", "0.04252 kN/mm/m"),
        ("sqrt(d)", "in^0.5", "2.236 in^0.5", "11.27 mm^0.5"),
    ],
)
def test_a_unit_prints_well_in_both_systems(source, unit, us, si):
    for units, text in (("US", us), ("SI", si)):
        with registered(lambda s: s.finding(f"{s.step(in_symbols(source, s), 'y', unit, 'Result')}")):
            assert dc.calculate("mine", units=units).findings == [text.replace(" ", "\N{NO-BREAK SPACE}")]


GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu "
GREEK += "nu xi omicron pi rho sigma tau upsilon phi chi psi omega"


@pytest.mark.parametrize(
    ("name", "latex"),
    [
        ("epsilon_c", r"\varepsilon_{c}"),
        ("omega", r"\omega"),
        ("phiM_n", r"\phi M_{n}"),
        ("DeltaL", r"\Delta L"),
        ("beta1", r"\beta_{1}"),
        ("lambda_", r"\lambda"),
        ("φ_b", r"\phi_{b}"),
        ("M_theta_max", r"M_{\theta,\text{max}}"),
    ],
)
def test_greek_names(name, latex):
    with registered(lambda s: s.step(2 * s["n"], name, "", "Result")):
        assert f"${{ {latex}}}$" in line(dc.calculate("mine"), name)


@pytest.mark.parametrize("units", ["US", "SI"])
def test_every_unit_and_greek_name_reaches_every_export(units, tmp_path):
    labels = [*_SPELLINGS, "in^-1", "kip*ft", "1/ft", "in^1.5", "kN/m^2", "lb*in^-2", "N/mm**2", "kip-ft/ft"]
    names = [f"{name}_1" for name in (*GREEK.split(), *GREEK.title().split())]
    given = [
        Number(f"x_{n}", f"Input {n}", names[n % 48], label, (0, 9, 1), default=f"3 {label}")
        for n, label in enumerate(labels)
    ]

    def body(s):
        for n, name in enumerate(names):
            s.headline(s.step(2 * s[f"x_{n % len(labels)}"], name, labels[n % len(labels)], f"Twice {n}"))

    with registered(body, given):
        result = dc.sheet("mine", units=units).result
        pdf, _, page, book = (dc.report(result, tmp_path / f"b.{ending}") for ending in FORMATS)
    for block in blocks(outcome_of(result)):
        assert_reads_back(block.math[0], False)
    symbols = [row[1] for row in openpyxl.load_workbook(book).worksheets[1].values if row[6] in names]
    assert [len(symbol) for symbol in symbols] == [len("α_1")] * len(names)
    text = " ".join(each.extract_text() for each in pypdf.PdfReader(io.BytesIO(pdf.read_bytes())).pages)
    body_of_page = re.sub("<style>.*?</style>|<[^>]*>", " ", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    assert not re.search(rf"\b({GREEK.replace(' psi', '').replace(' ', '|')})\b|\\", text + body_of_page, re.IGNORECASE)


@pytest.mark.usefixtures("own_equations")
class TestOneEquationInAnother:
    @pytest.fixture
    def pair(self):
        @equation(NOTE.source, "4", Standing.RECALLED, limits=lambda f: {"Strength, most": f <= Const(3, "ksi")})
        def v(f: kinds.Psi, k: kinds.Pure = 2) -> kinds.Psi:
            return k * root(f)

        @equation(NOTE.source, "5")
        def V(f: kinds.Ksi, b: kinds.Inch) -> kinds.Kip:
            return v(f) * b**2

        return v, V

    @pytest.mark.parametrize("use", ["V(f_c, b)", "0.9 * v(f_c) * b * d", "cases((n > 1, V(f_c, b)), otherwise=P)"])
    def test_keeps_its_limits_its_standing_and_its_units(self, pair, use):
        with registered(lambda s: s.step(in_symbols(use, s, v=pair[0], V=pair[1]), "y", "kip", "Result")):
            result, other_branch = dc.calculate("mine"), dc.calculate("mine", n=1)
        assert (result.governing.name, result.governing.ratio) == ("Strength, most", approx(4 / 3))
        assert any("Unconfirmed" in text and "Eq. 4" in text for text in result.warnings)
        assert r"4{,}000\,\text{psi}" in line(result)
        assert other_branch.ok == use.startswith("cases")

    def test_an_equation_that_is_written_again_takes_effect(self):
        names = {}

        def define(factor):
            @equation(NOTE.source, "6")
            def y(a: kinds.Inch) -> kinds.Inch:
                return factor * a

            names["y"] = y

        define(2)
        with registered(lambda s: s.step(names["y"](s["d"]))):
            assert size(dc.calculate("mine"), "y", "in") == 10
            define(3)
            assert size(dc.calculate("mine"), "y", "in") == 15

    def test_an_empirical_equation_takes_no_sine(self):
        @equation(NOTE.source, "7", empirical=True)
        def y(angle: kinds.Degree) -> kinds.Pure:
            return sin(angle)

        with registered(lambda s: s.step(y(s["theta"]))), pytest.raises(TypeError, match="number of degrees"):
            dc.calculate("mine")


def test_signed_moments_are_not_passed_by_their_signs():
    with registered(lambda s: s.check("Hogging", -s["b"], -s["d"], NOTE)):
        result = dc.calculate("mine")
    assert (result.ok, result.governing.verdict) == (False, "not checked")
    assert "abs()" in result.warnings[0]


def test_a_sweep_fails_a_step_with_no_value_that_no_check_needs():
    with registered(lambda s: [s.step(1 / (s["n"] - 2), "y", "", "Result"), s.check("Depth", s["t"], s["d"], NOTE)]):
        assert (
            list(dc.sweep("mine", {"n": [2, 3]}).ok) == [dc.calculate("mine", n=n).ok for n in (2, 3)] == [False, True]
        )


def test_latex_that_cannot_be_set_is_named(tmp_path):
    with registered(lambda s: s.step(s["d"], "y", "in", "Result", symbol=r"\nosuch")):
        result = dc.calculate("mine")
    with pytest.raises(dc.InputError, match="nosuch"):
        dc.report(result, tmp_path / "a.pdf")
