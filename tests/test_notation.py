"""Inputs as drawings and spreadsheets write them."""

import re

import openpyxl
import pytest
from support import TYPES

import deckcalc as dc
from deckcalc.catalog.decks import catalogue
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.project import load, parse
from deckcalc.project.text import decoded


def read(name, text, kind="floor"):
    return {key: entry.text for key, entry in CALCULATIONS[kind].entries({name: text}).items()}


def refusal(name, text, kind="floor"):
    with pytest.raises(dc.InputError) as caught:
        read(name, text, kind)
    assert caught.value.field == name
    return caught.value.reason.replace(text, "")


@pytest.mark.parametrize("deck", catalogue().values(), ids=str)
def test_a_deck_with_its_gage_in_any_order(deck):
    p, g = deck.name.removesuffix(str(deck.gage)).rstrip("-"), deck.gage
    forms = [f"{g} ga {p}", f"{p}-36 {g} ga", f"{p} {g} GAUGE", f"{deck.maker} {p}, {g} gage", f"{g}GA. {p}-36 deck"]
    forms += [f"{p} ({g} ga)", f"{p}-36-{g}", f"{g}-gage {deck.maker} {p}", f"{p} x {g}ga", f"{p} gage {g}", f"{p}{g}"]
    assert [form for form in forms if read("deck", form) != {"deck": deck.name}] == []


@pytest.mark.parametrize(
    ("name", "expected", "forms"),
    [
        ("deck", "1.5VL20", ['1-1/2" VL 20 ga', "1½ VL20"]),
        ("deck", "W3-18", ["W3 Formlok 18 ga", "18 ga. W-3 galv. composite deck"]),
        ("deck", "ComFlor-60-0.9", ["ComFlor 60 0.9mm", "0.9 mm CF60"]),
        ("top_reinforcement", "6x6-W2.9xW2.9", ["6x6 W2.9/W2.9", "WWF 6 × 6 – W2.9 × W2.9", "6x6-6/6", "6x6 2.9/2.9"]),
        ("top_reinforcement", "6x6-W1.4xW1.4", ["6x6-10/10", "6x6 10 ga WWM", "66-1010", "152x152 MW9.1/MW9.1"]),
        ("top_reinforcement", "4x4-W4.0xW4.0", ["4x4-4/4", "4x4 W4xW4", "4x4W4.0"]),
        ("top_reinforcement", "#4", ["No. 4", "# 4 bars"]),
        ("live_deflection_limit", "480", ["L/480", "span / 480", "1/480"]),
        ("concrete_strength", "30 MPa", ["C30/37", "c 30 / 37"]),
        ("concrete_strength", "32 MPa", ["N32", "C32/40"]),
        ("reinforcement_strength", "60 ksi", ["Grade 60", "Gr. 60"]),
        ("deck_yield_strength", "350 MPa", ["S350GD"]),
        ("span_count", "3", ["triple", "Three spans", "3-span", "Triple span"]),
        ("span_count", "1", ["single", "simple span"]),
        ("shores", "0", ["unshored", "none"]),
        ("shores", "2", ["two rows"]),
        ("studs_per_rib", "2", ["two"]),
        ("top_bar_spacing", '12"', ['12" o.c.', '12" OC EW']),
        ("fastened", "false", ["N", "no"]),
    ],
)
def test_other_wordings(name, expected, forms):
    assert [read(name, form) for form in forms] == [{name: expected}] * len(forms)


def test_every_type_reads_them():
    for kind in TYPES:
        for name, declared in CALCULATIONS[kind].inputs.items():
            if name == "concrete_strength":
                assert declared.read("C30/37").value == pytest.approx(4351.13)
            if name.endswith("deflection_limit"):
                assert declared.read("L/480").value == 480


def test_a_percentage_is_a_share_and_never_a_factor():
    assert dc.calculate("floor", sustained_fraction="25%")["sustained_fraction"] == 0.25
    assert "plain number" in refusal("impact_factor", "25%", "point-load")


@pytest.mark.parametrize(
    ("name", "text"),
    [("deck", text) for text in ("W2-20", "3VLI21", "PLW3-20", "3VLJ20", "1.5B20", "Verco 3VLI20", "ComFlor 60 1.2")]
    + [("deck", text) for text in ("13VLI20", "3VLI 20/18", "1.5VLR20", "W3-20 cellular", "generic-roof-2")]
    + [
        ("top_reinforcement", text)
        for text in ("6x6-W2.0xW2.0", "6x6-W2.9xW1.4", "4x4-10/10", "6x12 W2.9", "#7", "15M")
    ]
    + [("top_reinforcement", text) for text in ("6x6 D2.9/D2.9", "(2) #4@12", "6x6-10/8")],
)
def test_another_product_is_never_offered_as_a_spelling(name, text):
    reason = refusal(name, text)
    assert "not in the catalogue" in reason
    assert "Did you mean" not in reason
    assert re.search("custom|Enter one", reason)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("deck", "3VLI-36", "needs its gage"),
        ("load_duration", "2 years", "Choose from"),
        ("concrete_strength", "C30", "cube"),
        ("concrete_strength", "C30/30", "not a strength class"),
        ("concrete_strength", "LC30/33", "density"),
        ("deck_thickness", "20 ga", "design thickness"),
        ("top_reinforcement", "#4@12 T&B", "one layer"),
        ("top_reinforcement", "#4@300", "needs a unit"),
    ],
)
def test_what_is_in_doubt_is_refused(name, text, words):
    assert words in refusal(name, text)


@pytest.mark.parametrize("text", ["#4@8", '#4 @ 8" o.c.', "No. 4 at 8 in", "#4 @ 0'-8\"", "#4@203.2 mm c/c"])
def test_bars_bring_their_spacing_by_every_way_in(text):
    given = {"continuity": "continuous", "span_count": 2}
    sheet = dc.sheet("floor", **given)
    sheet.set(top_reinforcement=text)
    table = "[[calc]]\ntype = 'floor'\ncontinuity = 'continuous'\nspan_count = 2\n"
    line = f"top_reinforcement = '''{text} '''\n"
    files = {"a.toml": table + line, "b.toml": f"[defaults]\n{line}{table}"}
    files["a.tsv"] = f"type\tcontinuity\tspan_count\ttop reinforcement\nfloor\tcontinuous\t2\t{text}\n"
    cases = [parse(content.encode(), name, None).cases[0].outcome() for name, content in files.items()]
    results = [dc.calculate("floor", top_reinforcement=text, **given), sheet.result, *map(dc.Result, cases)]
    results.append(dc.calculate("floor", **given).having(top_reinforcement=text))
    for result in results:
        assert (result.inputs["top_reinforcement"], "top_bar_spacing" in result.samples) == ("#4", False)
        assert result["top_bar_spacing"].to("in").magnitude == pytest.approx(8)


def test_a_spacing_is_never_dropped_or_overruled():
    assert read("bottom_bar_size", "(4) #9", "slim-floor") == {"bottom_bar_size": "#9", "bottom_bar_count": "4"}
    assert dc.calculate("floor", top_reinforcement="#4@12", top_bar_spacing="1 ft").type == "floor"
    with pytest.raises(dc.InputError, match="contradicts top_bar_spacing"):
        dc.calculate("floor", top_reinforcement="#4@12", top_bar_spacing="8 in")
    for header, row in (
        ("top_reinforcement,top_bar_spacing", "#4@12,8 in"),
        ("top_bar_spacing,top_reinforcement", "8 in,#4@12"),
    ):
        with pytest.raises(dc.InputError, match="given twice"):
            parse(f"type,{header}\nfloor,{row}\n".encode(), "a.csv", None)
    with pytest.raises(dc.InputError, match="gives top_bar_spacing too"):
        dc.sweep("floor", {"top_reinforcement": ["#4@12", "#5@12"]})


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        *[(written, "concrete_strength") for written in ("fc", "f'c", "FC", "concrete")],
        *[("topping", "slab_depth"), ("h", "slab_depth"), ("LL", "live_load"), ("SDL", "dead_load"), ("L", "span")],
        *[("f_y", "reinforcement_strength"), ("density", "concrete_density"), ("superimposed load", "dead_load")],
        *[("gauge", "deck"), ("flange", "flange_loading"), ("slab_dpeth", "slab_depth"), ("crew", "construction_load")],
    ],
)
def test_an_unknown_input_is_matched_by_symbol_and_meaning(written, meant):
    with pytest.raises(dc.InputError, match=f"Did you mean “{meant}”"):
        dc.calculate("floor", **{written: "1"})
    for text in (
        f'[[calc]]\ntype = "floor"\n"{written}" = 1',
        f'[defaults]\n"{written}" = 1\n[[calc]]\ntype = "floor"',
    ):
        with pytest.raises(dc.InputError, match=f"Did you mean “{meant}”"):
            parse(text.encode(), "a.toml", None)


def test_an_unknown_input_never_draws_the_whole_list():
    with pytest.raises(dc.InputError) as caught:
        dc.calculate("floor", zzz=1)
    assert len(str(caught.value)) < 120


def workbook(tmp_path, heading, value, form="General", change=bool):
    book = openpyxl.Workbook()
    book.active.append(["type", heading])
    book.active.append(["floor", value])
    book.active["B2"].number_format = form
    change(book.active)
    book.save(tmp_path / "a.xlsx")
    return load(tmp_path / "a.xlsx")


@pytest.mark.parametrize(
    ("heading", "value", "form", "size"),
    [
        ("span (ft)", 5.5, '0.00 "m"', 5.5 / 0.0254),
        ("span (ft)", 5.5, r"0.0\ \m;[Red]\-0.0\ \m", 5.5 / 0.0254),
        ("span", 9, r"0\'", 108),
        ("span (ft)", 9, "#,##0.00_);(#,##0.00)", 108),
        ("span (ft)", 9, '_(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_)', 108),
        ("slab_depth (mm)", 6.25, '# ?/?\\"', 6.25),
        ("concrete_strength (psi)", 4, 'General" ksi"', 4000),
        ("live_deflection_limit", 480, '"L/"0', 480),
        ("top_bar_spacing (mm)", 8, '0" in. o.c."', 8),
        ("sustained_fraction", 0.25, "0%", 0.25),
        ("sustained_fraction", 25, '0"%"', 0.25),
        ("top_reinforcement", 4, '"#"0', "#4"),
        ("span_count", 3, '0" spans"', 3),
    ],
)
def test_a_unit_in_a_number_format(tmp_path, heading, value, form, size):
    project = workbook(tmp_path, heading, value, form)
    assert project.cases[0].entries[heading.split()[0]].value == pytest.approx(size)
    assert project.notices == []


@pytest.mark.parametrize("form", ['0.0, "m"', '[>99]0 "mm";0 "ft"', '0 "psf"', "0\\'-00\\\""])
def test_a_number_format_in_doubt_is_refused(tmp_path, form):
    with pytest.raises(dc.InputError, match="Row 2, column B"):
        workbook(tmp_path, "span (ft)", 9, form)


def test_what_a_workbook_hides_draws_a_notice(tmp_path):
    def hide(sheet):
        sheet.row_dimensions[2].hidden = sheet.column_dimensions["B"].hidden = True

    assert workbook(tmp_path, "span (ft)", 9, change=hide).notices[0].endswith("read all the same: row 2; column B.")
    assert "“typ.”" in workbook(tmp_path, "span (ft)", 9, '0 "typ."').notices[0]


def test_a_stray_byte_spoils_no_other_accent():
    assert decoded("Café 6¼ ".encode() + "Müller".encode("cp1252")) == "Café 6¼ Müller"
    assert decoded("“CAFÉ” Ø¾".encode("cp1252")) == "“CAFÉ” Ø¾"


def test_paths_as_people_write_them(tmp_path, monkeypatch, command):
    for home in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(home, str(tmp_path))
    (tmp_path / "sub").mkdir()
    (tmp_path / "sub" / "new.toml").write_text("")
    (tmp_path / "a.toml").write_text('decks = "sub\\new.toml"\n[[calc]]\ntype = "diaphragm"')
    for path in ("~/a.toml", f'"{tmp_path / "a.toml"}" '):
        assert command("report", path, "-o", '"~/a.html"')[0] == 0
        (tmp_path / "a.html").unlink()
    with pytest.raises(dc.InputError, match="backslash"):
        parse(b'[project]\nlogo = "C:\\Users\\a.png"', "a.toml", None)


@pytest.mark.parametrize(("text", "meant"), [('61/4"', "6 1/4"), ("11/2 in", "1 1/2"), ('315/16"', "3 15/16")])
def test_a_fraction_that_has_lost_its_space(text, meant):
    assert f"“{meant} in”" in refusal("slab_depth", text)
    assert [dc.quantity(f"{each} in").magnitude for each in ("15/16", "3/2", "19/4")] == [0.9375, 1.5, 4.75]


def test_a_refusal_gives_an_example_of_its_own_kind():
    assert "psi”" in refusal("concrete_strength", "S355")
    assert "stored_load" not in refusal("snow_load", "20 psf")
    assert "“span”" in refusal("span_length", "9 ft")


def test_shrinkage_bars_far_apart_draw_a_warning():
    near, far = (dc.calculate("floor", shrinkage_reinforcement=f"#6@{s} in").warnings for s in (18, 96))
    assert [any("shrinkage cracks" in text for text in each) for each in (near, far)] == [False, True]
