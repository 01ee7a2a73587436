"""A sketch that is declared outside the package."""

import math
import zipfile
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

import deckcalc as dc
from deckcalc.authoring import Number, calculation
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.drawing import SKETCHES, Canvas, sketch
from deckcalc.errors import FormulaError
from deckcalc.render.blocks import sketches
from deckcalc.result import outcome_of


def elevation(canvas: Canvas, span: float) -> None:
    canvas.fit((0, 0), (span, 12))
    with canvas.member('Joist "A"'):
        canvas.box("steel", (0, 0, span, 12))
    canvas.path("dashed", [[0, 6], [span, 6]])
    canvas.dot((span / 2, 6))
    canvas.text((span / 2, 12), "oak & ash", dy=-10)
    canvas.horizontal_dimension(0, span, 0, canvas.with_unit(span, "ft"))
    canvas.vertical_dimension(0, 12, span, canvas.with_unit(12))


@pytest.fixture(autouse=True)
def _forget_what_is_declared():
    yield
    CALCULATIONS.pop("my-joist", None)
    SKETCHES.pop("my-elevation", None)


def declare(draw=elevation, kind="my-elevation", values=lambda span: {"span": span}):
    sketch("my-elevation")(draw)

    @calculation("my-joist", "Joist", [Number("span", "Span", "L", "ft", (4, 20, 1), default="10.5 ft")])
    def joist(s):
        """A joist of my own."""
        s.step(s["span"] / 2, "half", "ft", "Half of the span")
        s.sketch(kind, "Elevation of the joist", **values(s["span"]))


def write(canvas, words):
    canvas.fit((0, 0), (1, 1))
    canvas.text((0, 0), words)


def words_drawn(**inputs):
    (drawn,) = sketches(outcome_of(dc.calculate("my-joist", **inputs)))
    texts = ElementTree.fromstring(drawn.text).iter("{http://www.w3.org/2000/svg}text")
    return [text.text.replace("\xa0", " ") for text in texts]


def test_it_is_drawn_with_the_cases_numbers_in_the_readers_units():
    declare()
    assert words_drawn() == ["oak & ash", "10'-6\"", "12 in"]
    assert words_drawn(span="4 m", units="SI") == ["oak & ash", "4 m", "305 mm"]


def test_it_is_on_the_live_sheet():
    declare()
    assert "oak &amp; ash" in str(dc.sheet("my-joist").get_state())


def test_it_is_in_every_export(tmp_path):
    declare()
    result = dc.calculate("my-joist")
    for ending in ("html", "pdf", "docx", "xlsx"):
        dc.report(result, tmp_path / f"joist.{ending}")
    assert "oak &amp; ash" in (tmp_path / "joist.html").read_text(encoding="utf-8")
    assert "oak & ash" in "".join(page.extract_text() for page in PdfReader(tmp_path / "joist.pdf").pages)
    for ending in ("docx", "xlsx"):
        with zipfile.ZipFile(tmp_path / f"joist.{ending}") as package:
            assert sum(name.endswith(".png") for name in package.namelist()) == 1


def test_declaring_it_again_redraws_it():
    declare()
    assert "oak & ash" in words_drawn()
    sketch("my-elevation")(lambda canvas, span: write(canvas, "second thoughts"))
    assert words_drawn() == ["second thoughts"]


def test_failed_arithmetic_is_reported_in_place_of_the_drawing():
    declare(lambda canvas, span: write(canvas, f"{math.sqrt(span - 122):g}"))
    assert words_drawn() == ["2"]
    assert words_drawn(span="5 ft")[0].startswith("This cannot be drawn: ")


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        ({"kind": "my-elevaton"}, r'Did you mean “my-elevation”\? To declare it, write @sketch\("my-elevaton"\)'),
        ({"values": lambda span: {"length": span}}, "does not suit its function: missing a required argument: 'span'"),
        ({"values": lambda span: {"span": [span]}}, "cannot take span as it is"),
        ({"draw": lambda canvas, span: canvas.box("concret", (0, 0, 1, 1))}, "Did you mean “concrete”"),
        ({"draw": lambda canvas, span: canvas.box("steel", (0, 0, span, 1))}, r"Start it with canvas\.fit"),
    ],
)
def test_a_mistake_is_named(mistake, message):
    declare(**mistake)
    with pytest.raises(FormulaError, match=message):
        words_drawn()


def test_the_decorator_needs_a_kind():
    with pytest.raises(FormulaError, match="needs the name of its kind"):
        sketch(elevation)


def test_a_built_in_kind_cannot_be_replaced():
    built_in = SKETCHES["section"]
    with pytest.raises(dc.InputError, match=r"“section” is a built-in sketch\. Give yours another name"):
        sketch("section")(elevation)
    assert SKETCHES["section"] is built_in


def test_the_canvas_promises_only_these_methods():
    methods = {"fit", "path", "box", "dot", "text", "horizontal_dimension", "vertical_dimension", "with_unit", "member"}
    assert {name for name in dir(Canvas("US")) if not name.startswith("_")} == methods | {"height", "scale"}
