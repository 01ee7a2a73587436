"""Schedules as offices keep them: every row and column is read, or is accounted for."""

import json
import re
import shlex
from collections import Counter

import pytest
from support import DATA, TYPES, failing
from test_job import Page
from test_schedules import workbook

import deckcalc as dc
from deckcalc.calculations.declaring import sample
from deckcalc.core.calculation import CALCULATIONS, calculation
from deckcalc.core.equation import GIVEN
from deckcalc.core.inputs import Number
from deckcalc.project import load, parse
from deckcalc.project.stating import project_text

FILES = DATA / "schedules"


def read(text, **options):
    return parse(text.encode(), "beams.csv", None, **options)


def given(project):
    """What each row gives, as it was read."""
    return {case.name: {k: entry.text for k, entry in case.entries.items() if entry.own} for case in project.cases}


def verdicts(project):
    return [outcome.ok for _, outcome in project.outcomes()]


def spans(*feet):
    return {f"B{number}": {"beam_span": f"{span} ft"} for number, span in enumerate(feet, 1)}


@pytest.mark.parametrize(
    ("file", "expected", "notice"),
    [
        ("two-tables.csv", spans(60, 55) | {"G1": {"girder_span": "30 ft", "beam_span": "35 ft"}}, ""),
        ("ditto.csv", spans(35, 35, 60, 35), "#Notes"),
        ("merged-heading.xlsx", {"B1": {"beam_span": "45 ft", "live_load": "250 psf"}}, "rows 1, 2"),
        ("size-length.csv", {"B1": {"beam_shape": "W12X14", "beam_span": "45 ft", "beam_stud_count": "10"}}, ""),
        ("span-column.csv", {"B1": {"beam_shape": "W36X135", "beam_span": "60 ft"}}, ""),
        ("beam-spacing.csv", {"B1": {"beam_shape": "W18X35", "beam_span": "35 ft", "span": "10 ft"}}, ""),
        (
            "callouts.csv",
            {
                "B1": {"beam_shape": "W18X35", "beam_stud_count": "24", "beam_camber": "3/4 in"},
                "B2": {"beam_shape": "W18X35"},
            },
            "row 4, “TOTAL”",
        ),
        (
            "empty-fill.xlsx",
            {
                "B1": {"beam_shape": "W18X35", "beam_span": "30 ft"},
                "B2": {"beam_shape": "W12X14", "beam_span": "40 ft"},
            },
            "",
        ),
    ],
)
def test_an_offices_file_is_read(file, expected, notice):
    project = load(FILES / file)
    assert given(project) == expected
    assert notice in " ".join(project.notices)
    assert bool(project.notices) == bool(notice)


def test_a_revit_export_and_its_total():
    project = load(FILES / "revit-total.txt")
    sizes = [[case.entries[key].value for key in ("beam_span", "beam_camber")] for case in project.cases]
    assert sizes == [[360, 0.75], [390.5, 1]]
    assert re.search("Grand total: 2.*Structural Framing Schedule", " ".join(project.notices))


def test_a_revit_export_with_its_own_headings():
    text = (
        '"Structural Framing Schedule"\n"Mark"\t"Type"\t"Length"\t"Number of studs"\t"Camber Size"\t"Reference Level"\n'
        '""\t""\t""\t""\t""\t""\n"Level 2"\t""\t""\t""\t""\t""\n'
        '"B1"\t"W16X26"\t"30\' - 0"""\t"22"\t"c=3/4"""\t"Level 2"\n"Level 2: 1"\t""\t"30\' - 0"""\t""\t""\t""\n'
    )
    with pytest.raises(dc.InputError, match="--type composite-beam"):
        read(text)
    project = read(text, kind="composite-beam")
    expected = {"beam_shape": "W16X26", "beam_span": "30' - 0\"", "beam_stud_count": "22", "beam_camber": "3/4 in"}
    assert given(project) == {"B1": expected}
    assert len(project.notices) == 4  # the title, the group's heading, its total, and the level


@pytest.mark.parametrize("file", ["percent.csv", "feet-lost-space.csv"])
def test_a_slip_is_bad_input(file, command):
    status, _, errors = command("check", FILES / file)
    assert status == 2
    assert "Row 2, column C" in errors


def test_a_load_whose_formula_has_no_value_is_not_ok():
    project = load(FILES / "uncached-load.xlsx")
    assert verdicts(project) == [False]
    assert "no saved value" in project.notices[0]


def test_check_says_what_the_program_chose(command, tmp_path):
    (tmp_path / "job.toml").write_text(project_text(load(FILES / "blank-studs.csv")))
    for path in (FILES / "blank-studs.csv", tmp_path / "job.toml"):
        (calc,) = json.loads(command("check", path, "--json")[1])["calcs"]
        line = next(line for line in command("check", path)[1].splitlines() if line.startswith("B1"))
        assert re.fullmatch(r"\d+ studs, .*camber", ", ".join(calc["chosen"]))
        assert re.search(f"OK.*{', '.join(calc['chosen'])}", line)


def test_a_name_that_ends_in_a_row_number_is_a_name():
    found = dc.diff(FILES / "rows-a.toml", FILES / "rows-b.toml")
    assert [(change.kind, change.name) for change in found.changes] == [("changed", f"Grid Row {n}") for n in (1, 2)]


class TestHeadings:
    @pytest.mark.parametrize("kind", TYPES)
    def test_every_label_is_a_heading(self, kind):
        inputs = CALCULATIONS[kind].inputs
        shared = Counter(declared.meaning for declared in inputs.values())
        for name, declared in inputs.items():
            label = declared.meaning if shared[declared.meaning] == 1 else f"{declared.meaning} {name}"
            value = declared.example if isinstance(declared, Number) else declared.default_entry.text or "UL D916"
            cell = value.replace('"', '""')
            (case,) = read(f'type,"{label}"\n{kind},"{cell}"', job=dc.project.Project([])).cases
            assert [(key, entry.place) for key, entry in case.entries.items() if entry.own] == [(name, label)]

    @pytest.mark.parametrize(
        ("kind", "header", "row", "names"),
        [
            ("composite-beam", "Span (ft),Spacing (ft)", "30,10", "beam_span span"),
            ("composite-beam", "span (ft),Spacing (ft)", "18,10", "beam_span span"),
            ("composite-beam", "Span (ft)", "15", "beam_span"),
            ("composite-beam", "span (ft)", "30", "beam_span"),
            ("composite-beam", "span (ft)", "8", "span"),
            ("composite-beam", "Span (ft),beam_span (ft)", "8,30", "span beam_span"),
            ("composite-girder", "Span (ft),beam_span (ft)", "30,35", "girder_span beam_span"),
            ("Girder", "Size,No. of studs,Camber", "W24X55,30,-", "girder_shape girder_stud_count girder_camber"),
            (
                "composite-slab",
                "Span (ft),LL (psf),SDL (psf),f'c (ksi)",
                "9,80,15,4",
                "span live_load dead_load concrete_strength",
            ),
            ("floor", "overhang", "5 ft", "cantilever"),
        ],
    )
    def test_a_heading_is_read_by_its_rows_type(self, kind, header, row, names):
        (case,) = read(f"type,{header}\n{kind},{row}").cases
        places = {entry.place: key for key, entry in case.entries.items() if entry.own}
        assert [places[heading] for heading in header.split(",")] == names.split()

    @pytest.mark.parametrize("kind", ["floor", "composite-beam"])
    def test_an_overhang_is_not_dropped(self, kind):
        assert verdicts(read(f"type,overhang\n{kind},5 ft")) == [False]

    def test_one_column_serves_beams_girders_and_slabs(self):
        rows = "B1,beam,30,\nG1,girder,28,30\nS1,slab,9,"
        assert given(read(f"Mark,Type,Span (ft),Beam span (ft)\n{rows}")) == {
            "B1": {"beam_span": "30 ft"},
            "G1": {"girder_span": "28 ft", "beam_span": "30 ft"},
            "S1": {"span": "9 ft"},
        }

    def test_a_type_that_is_registered_later_is_known(self):
        read("type,Hanger load (kip)\ncomposite-slab,0")

        @calculation("my-hanger", "Hanger", [sample("hanger_load", "Hanger load", "P", (1, 50, 1), "1 kip")])
        def hanger(s):
            """A rod in tension."""
            s.check("Tension", s["hanger_load"], s.given("T", 10, "kip", "Strength", "Test"), GIVEN)

        try:
            assert verdicts(read("type,Hanger load (kip)\nmy-hanger,5\nmy-hanger,20")) == [True, False]
        finally:
            del CALCULATIONS["my-hanger"]


class TestLayout:
    @pytest.mark.parametrize(
        "text",
        [
            'name,type,beam_span (ft)\nB1,composite-beam,30\nB2,","\nB3,ditto,45',
            'name,type,beam_span (ft)\nB1,composite-beam,30\nB2,"""",〃\nB3,composite-beam,45',
            "name,type,Span\n,,(ft)\nB1,composite-beam,30\nB2,composite-beam,30\nB3,composite-beam,45",
            "name,type,Span ft\nB1,beam,30\nB2,beam,30\nSubtotal,,60\n\nLevel 3\ntype,name,Length (ft)\nbeam,B3,45",
            "name,type,Span ft,,name,type,Span ft\nB1,beam,30,,B3,beam,45\nB2,beam,30,,,,",
            "Type:,Office\nJob,1234\n\nname,type,Span ft\nB1,beam,30\nB2,beam,30\nname,type,Span ft\nB3,beam,45",
        ],
        ids=["bare dittos", "quoted dittos", "units row", "two tables", "side by side", "title block"],
    )
    def test_the_same_beams_however_they_are_laid_out(self, text):
        assert given(read(text)) == spans(30, 30, 45)

    def test_a_table_with_no_type_is_named_and_the_advice_reads_it(self):
        text = "Mark,Span (ft)\nB1,60\n\nMark,Type,Span (ft)\nB2,Beam,30"
        assert re.search(r"rows 1, 2.*NOT checked.*--type composite-beam", read(text).notices[0])
        assert given(read(text, kind="composite-beam")) == spans(60, 30)

    def test_a_wider_heading_can_change_what_a_column_means(self):
        project = read("Mark,Type,Beam,Girder,Opening\n,,Span (ft),Span (ft),Length (ft)\nB1,Beam,30,20,4")
        assert given(project) == {"B1": {"beam_span": "30 ft", "column:Length (ft)": "4 ft"}}

    def test_a_note_under_no_heading_is_no_quantity(self):
        rows = (["type", "Remarks"], ["beam", "typical", *[None] * 8, "checked"], [None, "Total"])
        assert verdicts(parse(workbook(*rows), "a.xlsx", None)) == [True]

    def test_headings_under_a_wider_one(self):
        rows = (
            ["Mark", "Type", "Loads (psf)", None, "Span"],
            [None, None, "Dead", "Live"],
            ["B1", "Beam", 20, 80, "9 m"],
        )

        def merge(book):
            for cells in ("A1:A2", "B1:B2", "C1:D1", "E1:E2"):
                book.active.merge_cells(cells)

        text = "Mark,Type,Loads (psf),,Span\n,,Dead,Live,\nB1,Beam,20,80,9 m"
        expected = {"B1": {"dead_load": "20 psf", "live_load": "80 psf", "beam_span": "9 m"}}
        assert given(parse(workbook(*rows, edit=merge), "a.xlsx", None)) == given(read(text)) == expected

    @pytest.mark.parametrize(
        ("text", "message"),
        [
            ('name,type,beam_span\nB1,composite-beam,"', "Row 2, column C.*no value above"),
            ('name,type,#\nB1,composite-beam,"typ\nB2,composite-beam,6"', "Row 2.*takes in the next row"),
            ("B0,composite-beam,60 ft\nname,type,beam_span\nB1,composite-beam,30 ft", "Row 1 is a calculation"),
            ("name,type,Size\nB1,composite-beam,W18X35\nB2,,W12X14", "Row 3, column B.*blank"),
        ],
    )
    def test_no_row_is_lost(self, text, message):
        with pytest.raises(dc.InputError, match=message):
            read(text)


class TestColumnsThatAreNotPlaced:
    @pytest.mark.parametrize(
        ("heading", "cell", "ok"),
        [
            ("Wall", "900", False),
            ("Opening", "2'-6\"", False),
            ("As built", "W12X14", False),
            ("Size", "HSS6X6X1/4", False),
            ("Length", "45", False),
            ("LL (plf)", "900", False),
            ("Mix strength (psi)", "2500", False),
            ("tributary_width", "20 ft", False),
            ("wheel_load", "3 kip", False),
            ("Composite", "No", False),
            ("Equipment", "RTU 5 kips", False),
            ("Wall (plf)", "0", True),
            ("Wall (plf)", "-", True),
            ("Level", "2", True),
            ("Qty", "12", True),
            ("T.O.S. elevation", "112'-6\"", True),
            ("Remarks", "2 coats of primer", True),
            ("girder_span", "30 ft", True),
        ],
    )
    def test_a_quantity_or_a_shape_keeps_its_row_from_being_ok(self, heading, cell, ok):
        project = read(f"type,{heading}\ncomposite-beam,{cell}\ncomposite-beam,")
        saved = parse(project_text(project).encode(), "a.toml", None)
        assert verdicts(project) == verdicts(saved) == [ok, True]
        assert heading in project.notices[0]

    def test_a_load_on_a_line_of_its_own_is_not_lost(self):
        text = "name,type,Wall (plf)\nB1,beam,\n,,900\nB2,beam,"
        assert verdicts(read(text)) == [False, True]
        assert verdicts(read(text, columns={"Wall": "ignore"})) == [True, True]

    def test_a_load_that_is_mapped_to_an_input_which_its_row_lacks(self):
        assert verdicts(read("type,Wall (plf)\nslab,900", columns={"Wall": "beam_line_dead_load"})) == [False]

    def test_studs_that_contradict_the_callout(self):
        project = read("type,Size,Studs\nbeam,W18X35 [30],30\nbeam,W18X35 [30],12")
        assert verdicts(project) == [True, False]
        assert "given twice" in project.notices[0]

    def loaded(self):
        loads = {"beam_line_dead_load": "900 plf", "beam_point_dead_load": "40 kip"}
        return dc.calculate("composite-beam", beam_shape="W18X35", beam_span="35 ft", **loads)

    def test_the_advice_works_on_the_command_line(self, command, tmp_path):
        path = FILES / "line-loads.csv"
        status, _, errors = command("check", path)
        assert status == 1
        ignoring = shlex.split(" ".join(re.findall(r'--column "[^"]*=ignore"', errors)))
        assert command("check", path, *ignoring)[0] == 0
        advice = re.findall(r'such a value: (\w+).*?(--column "[^"]*=INPUT")', errors)
        naming = shlex.split(" ".join(option.replace("INPUT", first) for first, option in advice))
        assert command("report", path, "-o", tmp_path / "a.xlsx")[0] == 1
        for source in (path, tmp_path / "a.xlsx"):
            (calc,) = json.loads(command("check", source, "--json", *naming)[1])["calcs"]
            assert {check["name"] for check in calc["checks"] if not check["ok"]} == failing(self.loaded())
            assert calc["values"]["beam_point_dead_load"] == {"value": 40, "unit": "kip"}

    def test_in_python(self, tmp_path):
        columns = {"Wall (plf)": "line_dead_load", "point": "point_dead_load"}
        dc.report(FILES / "line-loads.csv", tmp_path / "a.xlsx", columns=columns)
        assert not dc.diff(tmp_path / "a.xlsx", {"B1": self.loaded()})
        assert "“Wal”" in load(FILES / "line-loads.csv", columns={"Wal": "ignore"}).notices[-1]
        with pytest.raises(dc.InputError, match=r"columns: .*Did you mean “live_load”"):
            load(FILES / "line-loads.csv", columns={"Wall (plf)": "live_lod"})

    def test_on_a_jobs_page(self, tmp_path):
        page = Page(tmp_path / "job.toml")
        page(
            "bring",
            name="pasted.tsv",
            text="Mark\tSize\tLength\tWall (plf)\tFinish (mm)\nB1\tW18X35\t35\t900\t3",
            kind="beam",
        )
        _, length, wall = page.state["unread"]
        assert (length["bare"], wall["options"][0][0]) == (True, "beam_line_dead_load")
        assert page("place", heading="Length", target="beam_span")["failed"]
        page("place", heading="Length", target="beam_span", unit="ft")
        page("place", heading="Wall (plf)", target="beam_line_dead_load")
        page("place", heading="Finish (mm)", target="ignore")
        expected = {"beam_shape": "W18X35", "beam_span": "35 ft", "beam_line_dead_load": "900 plf"}
        assert (page.state["unread"], given(load(tmp_path / "job.toml"))) == ([], {"B1": expected})
        page("undo")
        assert [column["heading"] for column in page.state["unread"]] == ["Finish (mm)"]

    def test_every_notice_reaches_a_report(self, tmp_path):
        headings = [f"Remark {letter}" for letter in "ABCDEFGHI"]
        (tmp_path / "a.csv").write_text(f"type,{','.join(headings)}\ncomposite-slab{',text' * 9}")
        page = dc.report(tmp_path / "a.csv", tmp_path / "a.html", detail="summary").read_text(encoding="utf-8")
        assert all(heading in page for heading in headings)
