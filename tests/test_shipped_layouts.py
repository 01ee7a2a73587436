"""The layouts that come with the package, so that a new install does not wait for handcalcs."""

import os
import re
import subprocess
import sys
import zipfile
from html import unescape
from importlib.metadata import version

import pytest
from support import ROOT

from deckcalc.core import kernels
from deckcalc.render import cache
from deckcalc.render.converters import arithmetic_to_latex, latex_to_mathml

ADVICE = "Run: python tools/ship_layouts.py"


def python(*arguments, cache_folder):
    environment = os.environ | {"DECKCALC_CACHE": str(cache_folder), "PYTHONUTF8": "1"}
    done = subprocess.run(
        [sys.executable, *arguments], cwd=ROOT, env=environment, capture_output=True, encoding="utf-8", check=False
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def shipped(library):
    layouts = cache.shipped()["layouts"].items()
    return [(key.removeprefix(f"{library} "), layout) for key, layout in layouts if key.startswith(f"{library} ")]


def is_the_shipped_version(library):
    return version(library) == cache.shipped()["libraries"][library]


@pytest.mark.parametrize("scope", [["--quick"], pytest.param([], marks=pytest.mark.slow)], ids=["defaults", "floors"])
def test_they_are_current(scope, tmp_path):
    python("tools/ship_layouts.py", "--check", *scope, cache_folder=tmp_path)


@pytest.mark.parametrize("one_in", [20, pytest.param(1, marks=pytest.mark.slow)])
def test_they_are_what_handcalcs_gives(one_in):
    layouts = shipped("handcalcs")[::one_in]
    assert len(layouts) > 10
    for source, latex in layouts:
        made = arithmetic_to_latex(source)
        assert made.replace(" ", "") == latex.replace(" ", ""), ADVICE
        assert made == latex or not is_the_shipped_version("handcalcs"), ADVICE


def test_they_are_what_latex2mathml_gives():
    """Its versions differ in their markup, so another version is held to the same characters in the same order."""

    def characters(mathml):
        return "".join(unescape(re.sub(r"<[^>]*>", "", mathml)).split())

    layouts = shipped("mathml")
    assert len(layouts) > 100
    for latex, mathml in layouts:
        made = latex_to_mathml(latex)
        assert characters(made) == characters(mathml), ADVICE
        assert made == mathml or not is_the_shipped_version("latex2mathml"), ADVICE


def test_only_a_users_own_formula_waits_for_the_libraries(tmp_path):
    script = """
import sys
import deckcalc as dc
from deckcalc.authoring import Number, calculation, sqrt

def imported():
    return sorted({"handcalcs", "latex2mathml"} & set(sys.modules))

for kind in ("floor", "floor-en-1994", "composite-beam"):
    dc.sheet(kind)._repr_mimebundle_()
    dc.sheet(kind, units="SI", live_load="400 psf")._repr_mimebundle_()
dc.equation("C-2")._repr_markdown_()
print(imported())

@calculation("my-roots", "Roots", [Number("x", "A number", "x", "", (1, 9, 1), default=2)])
def roots(s):
    x = s["x"]
    s.step(sqrt(sqrt(sqrt(x / sqrt(x)))), "y", "", "Its roots")

print(dc.sheet("my-roots")._repr_mimebundle_()[0]["text/markdown"].count("sqrt"), imported())
"""
    assert python("-c", script, cache_folder=tmp_path).splitlines()[-2:] == ["[]", "8 ['handcalcs', 'latex2mathml']"]
    assert python("-c", script, cache_folder=tmp_path).splitlines()[-1] == "8 []"


def test_no_first_sheet_waits_for_sympy(tmp_path):
    script = """
import sys
import deckcalc as dc
from deckcalc.core.calculation import CALCULATIONS

for kind in CALCULATIONS:
    dc.sheet(kind)._repr_mimebundle_()
    assert not {"sympy", "handcalcs"} & set(sys.modules), kind
print(len(CALCULATIONS))
"""
    assert int(python("-c", script, cache_folder=tmp_path)) >= 18


def test_they_are_in_the_wheel(tmp_path):
    python("-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path, cache_folder=tmp_path)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert wheel.read("deckcalc/render/assets/layouts.json") == cache.SHIPPED_FILE.read_bytes()
        assert wheel.read("deckcalc/core/kernels.json") == kernels.SHIPPED_FILE.read_bytes()
