"""Exercises, problem sets and verification. The answers are worked by hand here."""

from dataclasses import replace

import pytest
from pypdf import PdfReader
from support import TYPES

import deckcalc as dc
from deckcalc import published
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.teaching.problems import draw

# 3VLI20, 6.5 in. deep, 110 pcf: Vc = 2 λ √f'c Ac, on the area between the webs.
SHEAR = 2 * 0.75 * 3000**0.5 * (4.75 + 4.75 + 2.5 * 6.5 / 3) / 2 * 6.5


@pytest.mark.parametrize(
    ("find", "answer", "said"),
    [
        ("V_c", f"{SHEAR:.0f} plf", "Right"),
        ("V_c", f"{SHEAR * 0.014594:.1f} kN/m", "Right"),
        ("V_c", f"{SHEAR / 0.75:.0f} plf", "λ = 0.75"),
        ("V_c", f"{SHEAR:.0f} lb/in", "feet and inches"),
        ("V_c", f"{SHEAR:.0f} kip/ft", "pounds and kips"),
        ("V_c", f"{SHEAR:.0f}", "Give a unit"),
        ("V_c", "3 psi", "wrong kind"),
        ("V_c", f"{SHEAR * 1.03:.0f} plf", "Close"),
        ("V_c", "1 plf", "too low"),
        ("M_u", f"{1.4 * (110 * 5 / 12 + 17.1) * 12.5:.0f} lb-ft/ft", "The greatest governs"),
        ("lam", "1", "wrong branch"),
    ],
)
def test_the_likely_slip(find, answer, said):
    right, message = dc.exercise("composite-slab", find, concrete_density="110 pcf").check(answer)
    assert said in message
    assert right == (said == "Right")


def test_a_missing_resistance_factor():
    nominal = dc.calculate("diaphragm")["S_n"]
    assert "missing" in dc.exercise("diaphragm", "phi_S_n").check(f"{nominal.to('plf').magnitude:.0f} plf").message


@pytest.mark.parametrize("answer", ["", "about five", "<b>1</b> in", "1e999 in"])
def test_nonsense_is_only_wrong(answer):
    assert not dc.exercise("composite-slab", "y_cc").check(answer).right


@pytest.mark.parametrize("kind", TYPES)
def test_problems_differ_repeat_and_keep_to_the_limits(kind):
    def drawn(count, seed):
        calculation = CALCULATIONS[kind]
        cases = draw(calculation, [f"S{n}" for n in range(count)], seed, {}, [], calculation.units)
        return list(map(dc.Result, cases.values()))

    cases = drawn(12, "a")
    assert len({str(case.inputs) for case in cases}) == 12
    assert all(check.ok for case in cases for check in case.checks if check.limit)
    assert [case.inputs for case in drawn(4, "a")] == [case.inputs for case in cases[:4]]
    assert [case.inputs for case in drawn(4, "b")] != [case.inputs for case in cases[:4]]


def test_a_problem_set(command, tmp_path):
    (tmp_path / "class.txt").write_text("Seat #1 *\nSeat 2\n", "utf-8")
    assert command("problems", "diaphragm", "--students", tmp_path / "class.txt", "-o", tmp_path)[0] == 0
    problems = PdfReader(tmp_path / "problems.pdf")
    assert "Seat #1 *" in problems.pages[0].extract_text()
    assert len(problems.pages) == 2
    assert not problems.attachments
    assert "OK" not in problems.pages[0].extract_text().replace("design is OK", "")
    assert "2. Seat 2" in "".join(page.extract_text() for page in PdfReader(tmp_path / "solutions.pdf").pages)


@pytest.mark.parametrize(
    ("options", "field"),
    [
        (["--students=0"], "students"),
        (["--students=99", "--vary=slab_depth"], "vary"),
        (["--students=2", "--vary=deck"], "deck"),
    ],
)
def test_a_set_that_cannot_be_made(command, tmp_path, options, field):
    status, _, errors = command("problems", "diaphragm", *options, "-o", tmp_path)
    assert (status, list(tmp_path.iterdir())) == (2, [])
    assert field in errors


def test_verify(command, tmp_path):
    status, output, _ = command("verify", "kennedy", "eurocode", "-o", tmp_path / "quality.pdf")
    assert status == 0
    assert "904,711" in output
    assert "leaves out the moment of the top bars" in output
    assert "published values agree" in PdfReader(tmp_path / "quality.pdf").pages[0].extract_text()


def test_verify_fails_on_a_miss(command, monkeypatch):
    first, *others = published.comparisons("eurocode")
    monkeypatch.setattr(published, "_all_of", lambda _: [replace(first, computed=0.8), *others])
    status, output, _ = command("verify", "eurocode")
    assert status == 1
    assert "DOES NOT AGREE" in output
