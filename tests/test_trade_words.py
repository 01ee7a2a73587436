"""An outside author's trade words reach their own type's schedules and hints, and nothing else."""

import ast
import io
import re
from pathlib import Path

import openpyxl
import pytest

import deckcalc as dc
from deckcalc.authoring import Number, Source, Standing, calculation
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.errors import InputError
from deckcalc.hints import TRADE_WORDS
from deckcalc.project import parse
from deckcalc.project.own_words import trade_words
from deckcalc.vocabulary import VOCABULARY

OFFICE = Source("Office note 1", "Bearing on a slab", "2026", Standing.RECALLED)


@pytest.fixture
def header():
    inputs = [
        Number("header_span", "Clear opening", "L_h", "ft", (2, 20, 0.5), default="6 ft"),
        Number("longest_span", "Longest opening", "L_m", "ft", (2, 20, 0.5), default="12 ft"),
        Number("header_camber", "Rise", "c", "in", (0, 2, 0.25), default="0 in"),
    ]

    @calculation("header", "Header", inputs)
    def header(s):
        """Check the span of a header."""
        s.check("Span", s["header_span"] + s["header_camber"], s["longest_span"], OFFICE.at("1"))

    yield header
    del CALCULATIONS["header"]


def read(text, **options):
    return parse(text.encode(), "schedule.csv", None, **options)


def given(case):
    return {name: entry.text for name, entry in case.entries.items() if not entry.default}


@pytest.mark.parametrize("heading", ["Hdr span (ft)", "HDR. SPAN [ft]", "hdr_span_ft", "Opening width, ft"])
def test_a_schedule_may_use_the_words_as_headings(header, heading):
    trade_words(header, header_span=["Hdr span", "Opening width"])
    project = read(f"name;type;{heading}\nH1;header;8\nH2;header;14")
    assert [given(case) for case in project.cases] == [{"header_span": "8 ft"}, {"header_span": "14 ft"}]
    assert [outcome.ok for _, outcome in project.outcomes()] == [True, False]
    assert project.notices == []


def test_a_workbook_needs_no_other_heading_once_its_type_is_named(header):
    trade_words("header", header_span="Hdr span", longest_span="Limit")
    book = openpyxl.Workbook()
    book.active.append(["Hdr span (ft)", "Limit (ft)"])
    book.active.append([8, 10])
    data = io.BytesIO()
    book.save(data)
    [case] = parse(data.getvalue(), "headers.xlsx", None, kind="header").cases
    assert given(case) == {"header_span": "8 ft", "longest_span": "10 ft"}


def test_a_word_may_be_split_over_two_rows_of_headings(header):
    trade_words(header, header_span="Opening length")
    [case] = read(",,Opening\nname,type,Length (ft)\nH1,header,8").cases
    assert given(case) == {"header_span": "8 ft"}


def test_a_second_column_for_one_input_is_not_lost(header):
    trade_words(header, header_camber=["Crown", "Camber"])
    [case] = read("name,type,Crown,Camber\nH1,header,1 in,2 in").cases
    assert case.unread == {"Camber": "2 in"}
    assert not case.outcome().ok


@pytest.mark.parametrize("key", ["lintel", "LINTEL", "lintl"])
def test_the_words_draw_hints(header, key):
    trade_words(header, header_span="Lintel")
    with pytest.raises(InputError, match="Did you mean “header_span”"):
        dc.calculate("header", **{key: "8 ft"})
    for text in (f'[[calc]]\ntype="header"\n{key}="8 ft"', f'[defaults]\n{key}="8 ft"\n[[calc]]\ntype="header"'):
        with pytest.raises(InputError, match="Did you mean “header_span”"):
            parse(text.encode(), "job.toml", None)


def test_a_later_call_replaces_the_words_of_the_inputs_that_it_names(header):
    trade_words(header, header_span="Width", longest_span="Limit")
    trade_words(header, header_span="Gap")
    [case] = read("type,Gap,Width,Limit\nheader,8 ft,9 ft,10 ft").cases
    assert given(case) == {"header_span": "8 ft", "longest_span": "10 ft", "column:Width": "9 ft"}


def as_read(name, text, kind=None):
    try:
        project = parse(text.encode(), name, None, kind=kind)
    except InputError as error:
        return str(error)
    return [(given(case), outcome.ok) for case, outcome in project.outcomes()], project.notices


def test_the_words_change_nothing_for_a_built_in_type(header):
    files = [
        ("a.csv", "name,type,Sag (in)\nS1,composite-slab,2"),
        ("a.csv", "name,type,LL (psf),Wall (plf)\nS1,composite-slab,80,900"),
        ("a.csv", "name,type,live_laod\nS1,composite-slab,80 psf"),
        ("a.csv", "name,type,span,Wall\nS1,deck-form,8 ft,\n,,,900 plf"),
        ("a.csv", "Wall,Sag\n9 ft,1 in", "composite-slab"),
        ("a.toml", '[defaults]\nll = "80 psf"\n[[calc]]\ntype = "composite-slab"\nwall = "9 ft"'),
    ]
    before = [as_read(*file) for file in files]
    trade_words(header, header_camber="Sag", header_span=["Wall", "LL", "live laod"])
    assert [as_read(*file) for file in files] == before


def test_a_built_in_row_beside_an_outside_one_does_not_pass_over_its_cell(header):
    trade_words(header, header_camber="Sag")
    mine, slab = read("name,type,Sag (in)\nH1,header,1\nS1,composite-slab,2").cases
    assert given(mine) == {"header_camber": "1 in"}
    assert slab.unread == {"Sag (in)": "2 in"}
    assert not slab.outcome().ok


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ({"header_spam": "Gap"}, "Did you mean “header_span”"),
        ({"header_span": "Longest span"}, "name or the label of longest_span"),
        ({"header_span": "Rise"}, "name or the label of header_camber"),
        ({"header_span": "Gap", "longest_span": "gap"}, "already a word for header_span"),
        ({"header_span": ["Gap", "Mark"]}, "keeps the heading"),
        ({"header_span": "Type"}, "keeps the heading"),
        ({"header_span": "Gap (ft)"}, "leave the unit out"),
        ({"header_span": 3}, "is not a word"),
        ({"header_span": ["Gap", " "]}, "is not a word"),
    ],
)
def test_a_word_that_would_be_misread_is_refused_and_none_is_kept(header, words, message):
    with pytest.raises(InputError, match=message):
        trade_words(header, **words)
    assert read("type,Gap\nheader,8 ft").cases[0].unread == {"Gap": "8 ft"}


def test_a_built_in_type_takes_no_words():
    with pytest.raises(InputError, match="built-in type"):
        trade_words("composite-slab", live_load="Wall")


def test_the_rooms_declare_words_only_for_inputs_and_types_that_exist():
    inputs = {name for each in CALCULATIONS.values() for name in each.inputs}
    words = VOCABULARY
    assert {*TRADE_WORDS, *words.particular_loads, *words.in_plane_loads, *words.stand_ins} <= inputs
    types = {*words.short_names.values(), *words.aliases.values(), *(each.type_name for each in words.whole_floors)}
    assert types <= CALCULATIONS.keys()


def test_the_readers_of_files_name_no_type():
    package = Path(dc.__file__).parent
    built_in = [name for name, each in CALCULATIONS.items() if each.built_in]
    # "floor" and "bay" are plain words too, so they count only as a whole text.
    pattern = re.compile("|".join(name if "-" in name else f"^{name}$" for name in built_in))
    for path in [package / "hints.py", package / "vocabulary.py", *(package / "project").glob("*.py")]:
        constants = (node.value for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Constant))
        assert [text for text in constants if isinstance(text, str) and pattern.search(text)] == [], path.name
