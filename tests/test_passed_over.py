"""A load or a shape that a schedule's reader passes over keeps the verdict from being OK. Ordinary files pass."""

import io
import re
import shlex
import zipfile

import openpyxl
import pytest
from openpyxl.comments import Comment
from test_job import Page
from test_office_schedules import given, verdicts

import deckcalc as dc
from deckcalc.cautions import warnings_of
from deckcalc.project import load, parse
from deckcalc.project.stating import project_text

HEADER = "Mark,Size,Span (ft),Spacing (ft)"
GOOD = f"{HEADER}\nB1,W18x35,30,10"
WEAK = "B2,W12x14,40,10"  # it fails in the pour


def read(text, kind="composite-beam", **options):
    return parse(text.encode(), "beams.csv", None, kind=kind, **options)


def with_column(heading, cell, **options):
    return read(f"{HEADER},{heading}\nB1,W18x35,30,10,{cell}", **options)


def book(comment=None, hidden=False, **others):
    """A workbook with one good beam, any comment on its cell B2, and other worksheets by their names."""
    made = openpyxl.Workbook()
    for title, text in {"Beams": GOOD, **others}.items():
        sheet = made.active if title == "Beams" else made.create_sheet(title)
        sheet.sheet_state = "hidden" if hidden and title != "Beams" else "visible"
        for line in text.splitlines():
            sheet.append(line.split(","))
    if comment:
        made.active["B2"].comment = Comment(comment, "Checker")
    made.save(data := io.BytesIO())
    return data.getvalue()


def read_book(data, **options):
    return parse(data, "beams.xlsx", None, kind="composite-beam", **options)


def advised(project):
    """What the notices say to ignore, as `columns` takes it."""
    return dict.fromkeys(re.findall(r'--column "([^"]*)=ignore"', " ".join(project.notices)), "ignore")


def assert_held_back(reader, source, names=("B1",)):
    """It is not OK, in a saved project too, and the notice's own advice makes it OK in both."""
    project = reader(source)
    assert [case.name for case in project.cases] == list(names)
    saved, columns = project_text(project).encode(), advised(project)
    assert not all(verdicts(project))
    assert verdicts(parse(saved, "a.toml", None)) == verdicts(project)
    assert all(verdicts(reader(source, columns=columns)))
    assert all(verdicts(parse(saved, "a.toml", None, columns=columns)))


class TestRowsThatAreRead:
    @pytest.mark.parametrize(("heading", "cell"), [("Bay", "A-B"), ("Floor", "2"), ("Point load", "0")])
    def test_a_heading_that_is_a_types_name(self, heading, cell):
        table = f"{HEADER},{heading}\n{WEAK},{cell}"
        assert verdicts(with_column(heading, cell)) == [True]
        assert verdicts(read(f"{table}\n\n{GOOD}")) == [False, True]
        assert verdicts(read_book(book(Upper=table))) == [True, False]

    def test_a_mark_that_starts_with_a_number_sign(self):
        assert verdicts(read(f"{GOOD}\n#2,W12x14,40,10")) == [True, False]

    def test_a_row_that_is_named_for_its_load(self):
        assert given(read("name,Span (ft)\nOffice 50 psf,9", kind="floor")) == {"Office 50 psf": {"span": "9 ft"}}

    def test_a_table_with_headings_of_its_own(self):
        text = f"Beam No.,Profile,L (ft),s (ft)\n{WEAK}\n\n{GOOD}"
        assert verdicts(read(text)) == [False, True]
        assert given(read(text, columns={"L": "beam_span", "s": "spacing"}))["B2"]["beam_span"] == "40 ft"


class TestStrays:
    @pytest.mark.parametrize(
        "note",
        [
            "NOTES:\n1. Studs are 3/4 in dia x 4-1/2 in.\n2. Design live load = 250 psf.",
            "NOTE: ALL BEAMS CARRY LL = 250 PSF,,,",
            "* LL = 250 psf at storage",
            "Live load 250 psf, typ.",
            "1.,Beams carry a 60k post",
            "Live load:,250 psf",
            "Total load = 250 psf",
            "Live load: 250",
            "B2 W12x14 40ft",
            "\n".join(f"{number}. Allow {number}00 plf" for number in range(1, 9)),
        ],
    )
    def test_a_note_below_the_table(self, note):
        assert_held_back(read, f"{GOOD}\n{note}")

    @pytest.mark.parametrize(
        "above", ["Live load:,250 psf", "FLOOR BEAMS - LL = 250 PSF", WEAK, "Area,LL (psf)\nStore,250\n", ",SDL 90 psf"]
    )
    def test_rows_above_the_header(self, above):
        assert_held_back(read, f"{above}\n{GOOD}")

    @pytest.mark.parametrize("text", ["{0}\nNOTE: all carry LL = 250 psf", f"{HEADER}\n{WEAK}\n\n{{0}}"])
    def test_beside_a_table_that_names_its_types(self, text):
        table = "Mark,Type,Size,Span (ft)\nB1,Beam,W18x35,30"
        assert_held_back(lambda text, **options: read(text, kind=None, **options), text.format(table))

    @pytest.mark.parametrize("hidden", [False, True])
    @pytest.mark.parametrize(
        "sheet", [WEAK, "Mark,B2\nSize,W12x14\nSpan (ft),40", "Live load,250 psf", "Area,Live load\nHall,-\nStore,250"]
    )
    def test_a_worksheet(self, sheet, hidden):
        assert_held_back(read_book, book(Other=sheet, hidden=hidden))

    def test_a_comment(self):
        assert_held_back(read_book, book("Carries 60 kip post"))
        project = read_book(book("Checked on site"))
        assert (verdicts(project), "Checked on site" in project.notices[0]) == ([True], True)

    def test_a_text_box(self):
        drawing = '<wsDr xmlns="x"><sp><txBody><p><r><t>LL = 2</t></r><r><t>50 psf</t></r></p></txBody></sp></wsDr>'
        link = '<Relationships><Relationship Type="x/drawing" Target="../drawings/d.xml" Id="a"/></Relationships>'
        with zipfile.ZipFile(data := io.BytesIO(book()), "a") as archive:
            archive.writestr("xl/drawings/d.xml", drawing)
            archive.writestr("xl/worksheets/_rels/sheet1.xml.rels", link)
        assert_held_back(read_book, data.getvalue())

    @pytest.mark.parametrize(
        ("heading", "cell"),
        [
            ("Remarks", "Supports 60 kip post"),
            ("Remarks", f"{'See the sections. ' * 8}It has a 60-kip post"),
            ("Notes", "LL = 250 psf"),
            ("Description", "Beam W12x14"),
            ("Concrete", "LW 3000 psi"),
            ("Point load", "5 kip"),
            ("Line load (plf)", "900"),
            ("Structural Usage", "Girder"),
        ],
    )
    def test_a_cell(self, heading, cell):
        assert_held_back(read, f"{HEADER},{heading}\nB1,W18x35,30,10,{cell}")

    def test_a_title_of_girders(self):
        text = f"{GOOD}\n\nGIRDER SCHEDULE\n{HEADER}\nG1,W18x35,30,10\nBEAMS\nB3,W18x35,30,10"
        assert verdicts(read(text)) == [True, False, True]
        assert_held_back(read, text, names=("B1", "G1", "B3"))

    def test_revits_usage_as_the_type(self):
        text = "Mark,Type,Structural Usage\nG1,W24x55,Girder\nB1,W18x35,Joist"
        cases = read(text, columns={"Structural Usage": "type"}).cases
        assert [case.calculation.name for case in cases] == ["composite-girder", "composite-beam"]

    def test_on_the_command_line_and_in_a_report(self, command, tmp_path):
        path, options = tmp_path / "a.csv", ("--type", "composite-beam")
        path.write_text(f"{HEADER},Remarks\nB1,W18x35,30,10,Under stair wall 600 plf\n* LL = 250 psf")
        status, _, errors = command("check", path, *options)
        ignoring = shlex.split(" ".join(re.findall(r'--column "[^"]*=ignore"', errors)))
        assert (status, command("check", path, *options, *ignoring)[0]) == (1, 0)
        for more in ([], ignoring):
            command("report", path, "-o", tmp_path / f"{len(more)}.html", *options, *more)
            page = (tmp_path / f"{len(more)}.html").read_text(encoding="utf-8")
            assert "Under stair wall 600 plf" in page
            assert "LL = 250 psf" in page

    def test_on_a_jobs_page(self, tmp_path):
        page = Page(tmp_path / "job.toml")
        text = f"{HEADER},Wall\nB1,W18x35,30,10,900\n* LL = 250 psf"
        said = page("bring", name="a.csv", text=text, kind="beam")["said"]
        assert said.count("“Columns that are not read”") == 2
        assert not re.search("--column|Python|deckcalc list", said)
        assert verdicts(load(tmp_path / "job.toml")) == [False]
        for column in page.state["unread"]:
            page("place", heading=column["heading"], target="ignore")
        assert verdicts(load(tmp_path / "job.toml")) == [True]


class TestOrdinaryFiles:
    @pytest.mark.parametrize(
        "line",
        [
            "LEVEL 3 BEAM SCHEDULE",
            "BEAM AND GIRDER SCHEDULE",
            "1. See S-501 for typical details",
            "See the girder schedule on S-302",
            "NOTE: studs are 3/4 in dia x 4-1/2 in",
            "Live loads per ASCE 7-22 and the load plan S-101",
            "Live load deflection L/360",
            "Provide L4x4x1/4 at openings",
            "Lightweight concrete of 110 lb/ft3",
            "LEVEL 2 (EL. 114'-6\")",
            "W18x35: 1",
            f"#{WEAK}",
            "# LL = 250 psf was the old load",
        ],
    )
    def test_a_line_above_or_below(self, line):
        below = read(f"{GOOD}\n{line}")
        assert (verdicts(below), "row 3" in below.notices[0]) == ([True], True)
        assert line == "W18x35: 1" or verdicts(read(f"{line}\n\n{GOOD}")) == [True]

    def test_a_title_block_a_group_and_a_total(self):
        block = "Project:,Live Oak School\nJob:,1234\nFloor:,2\n"
        rows = "W18x35\nB1,Beam,W18x35,30\nTotal,,,30,1050 lb"
        assert verdicts(read(f"{block}\nMark,Type,Size,Span (ft),#Weight\n{rows}", kind=None)) == [True]

    def test_other_worksheets(self):
        sheets = {"Revisions": "Rev,Date\n1,March", "#Old": WEAK}
        assert verdicts(read_book(book(**sheets))) == [True]

    def test_columns_that_identify(self):
        headings = "Room,Room No.,Page,Level,Grid,Sheet,Quantity,Count,Revision,Element ID,Phase,Zone,Cost,Area (sf)"
        headings += ",Building,Floor,Bay No.,Pour,Workset,RFI,Piece count"
        assert verdicts(with_column(headings, ",".join(["204"] * len(headings.split(","))))) == [True]

    @pytest.mark.parametrize(
        ("heading", "cell"),
        [("Grid", "3K"), ("Place", "2nd floor"), ("Description", "Beam W18X35"), ("Line load (plf)", "-")],
    )
    def test_a_cell_with_no_bearing(self, heading, cell):
        assert verdicts(with_column(heading, cell)) == [True]


class TestAdvice:
    @pytest.mark.parametrize("cell", ["0", "-", "none"])
    def test_no_studs(self, cell):
        project = with_column("Studs", cell)
        assert verdicts(project) == verdicts(parse(project_text(project).encode(), "a.toml", None)) == [False]
        assert "bare steel members are not covered" in project.notices[0]
        assert "--column" not in " ".join([*project.notices, *warnings_of(project.cases[0].outcome())])

    def test_a_tributary_width_is_offered_the_spacing(self):
        assert "such a value: span (Beam spacing)." in read("Mark,Size,Trib width (ft)\nB1,W18x35,10").notices[0]

    @pytest.mark.parametrize("depth", ["2", "4.5"])
    def test_a_topping_is_never_offered_the_slabs_depth(self, depth):
        project = read(f"Mark,Deck,Topping (in)\nS1,3VLI20,{depth}", kind="floor")
        assert (verdicts(project), "slab_depth" in project.notices[0]) == ([False], False)

    def test_a_deck_and_its_gage(self):
        project = read("Mark,Deck,Gage\nS1,2VLI,22\nS2,3VLI20,20 ga\nS3,3VLI20,22", kind="floor")
        assert list(given(project).values()) == [
            {"deck": "2VLI22"},
            {"deck": "3VLI20"},
            {"deck": "3VLI20", "column:Gage": "22"},
        ]

    def test_a_gage_of_the_jobs_deck(self):
        job = dc.project.Project([], defaults={"deck": "3VLI18"})
        assert given(read("Mark,Gage,Span (ft)\nS1,22,9", kind="floor", job=job))["S1"]["deck"] == "3VLI22"

    def test_a_bad_load_is_shown_a_load(self):
        assert re.search(r"such as “\d+ psf”", with_column("LL (psf)", "see note 3").notices[0])
