import json
import re
import zipfile
from html.parser import HTMLParser

import docx
import openpyxl
import pytest
from pypdf import PdfReader
from support import ROOT, TYPES

import deckcalc as dc
from deckcalc import files
from deckcalc.export import pandoc
from deckcalc.export.pictures import sketch_pngs
from deckcalc.render.line_breaks import rows_of

HOSTILE = '=1+1 #read("x") $a_b$ <b>Bay</b> \\ {0} &amp;'
ENDINGS = ["pdf", "docx", "xlsx", "html"]
JOB = f"""
[project]
name = '{HOSTILE}'
job_number = "26-104"
date = 2026-12-21

[[calc]]
name = '{HOSTILE}'
type = "diaphragm"
fiber_dosage = "20 pcy"
shear_demand = "9 klf"

[[calc]]
name = "Welds"
type = "shear-transfer"
connector = "weld"
"""


def text_of(path):
    """What a reader sees, with its spaces taken out."""
    if path.suffix == ".pdf":
        text = "".join(page.extract_text() for page in PdfReader(path).pages)
    elif path.suffix == ".docx":
        document = docx.Document(path)
        parts = (document.sections[0].header._element, document.element, document.sections[0].footer._element)
        text = "".join(node.text or "" for part in parts for node in part.iter() if node.tag.endswith("}t"))
    elif path.suffix == ".xlsx":
        book = openpyxl.load_workbook(path, data_only=True)
        text = "".join(str(cell) for sheet in book for row in sheet.values for cell in row if cell is not None)
    else:
        seen, parser = [], HTMLParser()
        parser.handle_data = seen.append
        parser.feed(path.read_text(encoding="utf-8"))
        text = "".join(seen)
    return re.sub(r"[\s\u200b]", "", text)


@pytest.fixture(scope="module")
def job(tmp_path_factory):
    path = tmp_path_factory.mktemp("job") / "job.toml"
    path.write_text(JOB, encoding="utf-8")
    return path


@pytest.mark.parametrize("ending", ENDINGS)
def test_every_format_has_it_all_and_keeps_text_as_text(job, ending, command):
    output = job.with_suffix(f".{ending}")
    assert command("report", job, "-o", output)[0] == 1
    text = text_of(output)
    wanted = [
        HOSTILE,
        "26-104",
        "2026-12-21",
        "NOT OK: 1 of 2",
        "Diaphragm shear (1.39)",
        "Unconfirmed",
        "default",
        "IAPMO ER-2018 Eq. C-2",
        "8.10",
        "LRFD only",
        f"deckcalc {dc.__version__}",
        "Pattern at the chord",
    ]
    assert [each for each in wanted if each.replace(" ", "") not in text] == []
    assert not re.search(r"\\(frac|text|cdot|left)", text)


class TestPdf:
    def test_pages_bookmarks_and_the_attached_project(self, job, tmp_path, command):
        pdf = dc.report(job, tmp_path / "job.pdf", paper="A4")
        reader = PdfReader(pdf)
        pages = [page.extract_text() for page in reader.pages]
        assert all(f"Sheet {n} of {len(pages)}" in page and "26-104" in page for n, page in enumerate(pages, 1))
        assert all(words in pages[0] for words in ("NOT OK", "Unconfirmed", "seal", "Contents"))
        assert "2. Welds" in [mark.title for mark in reader.outline if not isinstance(mark, list)]
        assert round(reader.pages[0].mediabox.width) == 595
        assert json.loads(command("check", pdf, "--json")[1]) == json.loads(command("check", job, "--json")[1])

    def test_the_same_inputs_give_the_same_bytes(self, job, tmp_path):
        first, second = (dc.report(job, tmp_path / name).read_bytes() for name in ("a.pdf", "b.pdf"))
        assert first == second

    @pytest.mark.slow
    def test_nothing_passes_the_margin(self, tmp_path):
        pdf = dc.report([dc.calculate(kind, units="SI") for kind in TYPES], tmp_path / "all.pdf", paper="a4")
        starts = []
        for page in PdfReader(pdf).pages:
            page.extract_text(
                visitor_text=lambda text, cm, tm, *_: starts.append(text.strip() and cm[4] + tm[4] * cm[0])
            )
        assert 500 < max(filter(None, starts)) < 595.3 - 0.75 * 72


def test_typst_fractions_are_never_left_to_a_slash():
    typst = pandoc.converted([r"\frac{ {(3\,\text{in})}^{2} }{ 12 }"], "typst").decode()
    assert typst.startswith("$frac(")


def test_word_equations_are_native_and_broken_to_fit(job, tmp_path):
    body = zipfile.ZipFile(dc.report(job, tmp_path / "job.docx")).read("word/document.xml").decode()
    assert all(f"<m:{tag}>" in body for tag in ("oMath", "f", "rad", "sSub"))
    assert len(rows_of([["x"], *[["{} = " + "1" * 50]] * 3], 88)) == 3


def test_html_needs_no_network(job, tmp_path):
    page = dc.report(job, tmp_path / "job.html").read_text(encoding="utf-8")
    assert "<script" not in page
    assert all(link.startswith(("#", "data:")) for link in re.findall(r'(?:src="|href="|url\()([^")]*)', page))


def test_the_fingerprint_follows_the_values_not_their_spelling(tmp_path):
    def fingerprint(depth):
        page = dc.report(dc.calculate("diaphragm", slab_depth=depth), tmp_path / "a.html").read_text("utf-8")
        return re.search(r"inputs (\w{12})", page)[1]

    assert fingerprint("6-1/2 in") == fingerprint("165.1 mm") != fingerprint("6.6 in")


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_logo(ending, tmp_path):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><rect width="90" height="30"/></svg>'
    (tmp_path / "logo.png").write_bytes(sketch_pngs([svg])[svg])
    result = dc.calculate("diaphragm")
    plain, marked = (
        dc.report(result, tmp_path / f"a.{ending}", logo=logo).stat().st_size for logo in (None, tmp_path / "logo.png")
    )
    assert marked > plain + 200
    (tmp_path / "logo.png").write_text("not a picture")
    with pytest.raises(dc.InputError, match=r"logo: .* cannot be read"):
        dc.report(result, tmp_path / f"a.{ending}", logo=tmp_path / "logo.png")


def test_a_schedule_works_the_worst_row_of_each_type(tmp_path, command):
    schedule = tmp_path / "bays.csv"
    schedule.write_text("name,type,slab_depth\nA,diaphragm,7 in\nB,diaphragm,6 in\nC,fiber-dosage,7 in\n")
    for options, worked in (((), ["2. B", "3. C"]), (("--all-rows",), ["1. A", "2. B", "3. C"])):
        command("report", schedule, "-o", tmp_path / "a.html", *options)
        assert re.findall(r"<h1[^>]*>(\d.*?)</h1>", (tmp_path / "a.html").read_text("utf-8")) == worked


@pytest.mark.parametrize(
    ("output", "message"), [("no/such/a.html", "folder"), ("a.txt", "must end in"), ("bays.xlsx", "is the input")]
)
def test_a_bad_output_is_named(output, message, tmp_path, command):
    book = openpyxl.Workbook()
    book.active.append(["name", "type"])
    book.active.append(["A", "diaphragm"])
    book.save(tmp_path / "bays.xlsx")
    status, _, errors = command("report", tmp_path / "bays.xlsx", "-o", tmp_path / output)
    assert status == 2
    assert message in errors


def test_an_interrupted_write_leaves_the_old_file(tmp_path, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    (tmp_path / "a.html").write_text("old")
    monkeypatch.setattr(files.os, "fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        dc.report(dc.calculate("diaphragm"), tmp_path / "a.html")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("a.html", "old")]


def test_the_kept_package_is_current(tmp_path, command):
    command("report", ROOT / "examples" / "office.toml", "-o", tmp_path / "office.html")

    def wording(folder):  # the markup of mathematics differs between versions of its library
        text = re.sub(r"(?s)<style>.*?</style>|<[^>]*>|&#?\w+;", " ", (folder / "office.html").read_text("utf-8"))
        return "".join(re.findall(r"[A-Za-z0-9.]+", text))

    assert len(wording(tmp_path)) > 5000
    assert wording(tmp_path) == wording(ROOT / "exports")
