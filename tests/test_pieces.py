"""The pieces of a sheet, driven by the messages that a browser sends."""

import random
import re
from html import unescape

import pytest
from support import TYPES, size

import deckcalc as dc
from deckcalc.authoring import Number
from deckcalc.core.plan import Comparison, Step
from deckcalc.render.chains import chain_of
from deckcalc.render.line_breaks import phrases
from deckcalc.result import outcome_of


class Page:
    """Keeps what a browser would show of each piece."""

    def __init__(self, sheet):
        self.sheet, self.revision, self.shown, self.held = sheet, None, {}, {}
        sheet.send = self.paint

    def paint(self, frame, files=()):
        self.revision, self.shared = frame["revision"], getattr(self, "shared", {}) | frame
        for key, patch in frame["pieces"].items():
            parts = {} if patch["whole"] else self.shown.get(key, {})
            steps = [""] * patch["count"] if "count" in patch else parts.get("steps", [])
            for place, html in patch.get("steps", {}).items():
                steps[place] = html
            numbers = patch.get("numbers", {})
            steps = [
                re.sub(r'(data-slot="(\d+)"[^>]*>)([^<]*)', lambda m, n=numbers: m[1] + n.get(int(m[2]), m[3]), s)
                for s in steps
            ]
            self.shown[key], self.held[key] = parts | patch | {"steps": steps}, patch["revision"]

    def ask(self, *pieces, **request):
        keys = [piece._about["key"] for piece in pieces]
        self.sheet._receive(
            None, {"revision": self.revision, "pieces": {k: self.held.get(k) for k in keys}, **request}, []
        )
        return [self.shown[key] for key in keys]


def words(html):
    return re.sub(r"<[^>]*>", "", html).replace("\xa0", " ")


def test_all_pieces_share_one_state():
    sheet = dc.sheet("composite-slab")
    pieces = sheet.view("M_live", inputs="span"), sheet.say("On {span}: {M_live}."), sheet.exercise("M_live")
    view, sentence, exercise = Page(sheet).ask(*pieces, edits={"span": "12"})
    assert words(view["steps"][0]).endswith("1,800 lb-ft/ft")  # 100 × 12² / 8
    assert unescape(words(sentence["text"])).strip() == "On 12'-0\": 1,800 lb-ft/ft."
    assert "12'-0\"" in unescape(words(exercise["question"]))
    assert pieces[2].check("1800 lb-ft/ft").right
    assert size(sheet.result, "span", "ft") == 12


def test_a_piece_that_missed_frames_catches_up_to_a_fresh_one():
    def pieces(sheet):
        return [sheet.view("M_u", "Positive moment", sketch="section"), sheet.view("M_pos", "M_neg_form", chart="span")]

    sheet, chance, given = dc.sheet("floor", span_count=2), random.Random(1), {}
    page, views = Page(sheet), pieces(sheet)
    options = {
        "span": ["7 ft", "13 ft"],
        "span_count": ["1", "3"],
        "live_load": ["1 psf", "300 psf"],
        "units": ["SI", "US"],
    }
    for _ in range(25):
        name = chance.choice(list(options))
        given[name] = chance.choice(options[name])
        page.ask(*chance.sample(views, chance.randint(0, 2)), edits={name: given[name]})
    fresh = dc.sheet("floor", span_count=2)
    fresh.set(**given)
    for ours, theirs in zip(page.ask(*views), Page(fresh).ask(*pieces(fresh)), strict=True):
        assert (ours["steps"], ours["sketches"]) == (theirs["steps"], theirs["sketches"])


def test_it_says_when_it_has_left_the_example():
    sheet = dc.sheet("diaphragm")
    page, view = Page(sheet), sheet.view("S_n")
    page.ask(view, edits={"fiber_dosage": "50"})
    assert page.shared["left"] == "Steel fiber dosage: 50 pcy"
    page.ask(view, edits={"fiber_dosage": "35.0", "units": "US"})
    assert page.shared["left"] == ""
    page.ask(view, edits={"slab_depth": "8"})
    page.ask(view, reset=True)
    assert (page.shared["left"], size(sheet.result, "slab_depth", "in")) == ("", 6.25)


def test_a_view_does_not_pass_for_the_whole():
    sheet = dc.sheet("floor")
    page, checked, bare = Page(sheet), sheet.view("Positive moment"), sheet.view("W_dc")
    assert [each["elsewhere"] for each in page.ask(checked, bare)] == ["", ""]
    shown = page.ask(checked, bare, edits={"span": "14 ft"})
    assert ("“Form: deflection” fails" in shown[0]["elsewhere"], shown[1]["elsewhere"]) == (True, "")
    assert all(
        "Outside a limit" in each["elsewhere"] for each in page.ask(checked, bare, edits={"slab_depth": "4.5 in"})
    )


def test_a_held_input_holds_in_its_view_alone():
    sheet = dc.sheet("composite-slab")
    page, view = Page(sheet), sheet.view("N_s", inputs="anchor_spacing", flexure_method="ultimate")
    (shown,) = page.ask(view, edits={"anchor_spacing": "24"})
    assert words(shown["steps"][0]).endswith("0.5 /ft")
    assert "N_s" not in sheet.result
    page.ask(view, edits={"anchor_spacing": "wide"})
    assert list(sheet.errors) == ["anchor_spacing"]


def test_a_fault_in_a_followed_function_stays_in_its_piece():
    sheet = dc.sheet("diaphragm")
    pieces = sheet.follow(lambda now: f"<b>{1 / size(now, 'S_f', 'plf')}"), sheet.say("{S_f}")
    assert "&lt;b&gt;" in Page(sheet).ask(pieces[0])[0]["answer"]
    followed, sentence = Page(sheet).ask(*pieces, edits={"fiber_dosage": "0"})
    assert "ZeroDivisionError" in followed["trouble"]
    assert "0 kip/ft" in words(sentence["text"])


def test_a_click_in_a_followed_table_puts_that_design_on_the_sheet():
    sheet = dc.sheet("composite-slab")
    table = sheet.follow(lambda now: dc.load_table(now, {"deck": ["2VLI18"]}, {"span": ["8 ft", "9 ft"]}))
    Page(sheet).ask(table, act={"key": table._about["key"], "cell": "0 1"})
    assert (sheet.result.inputs["deck"], size(sheet.result, "span", "ft")) == ("2VLI18", 9)
    assert sheet.result.governing.ratio == pytest.approx(1, abs=0.005)


def test_a_sentence_is_text_with_mathematics():
    said = dc.sheet("diaphragm").say("<i>x</i> $S_{n}$ is {S_n}; **{S_f/S_n}** on {deck}; {Diaphragm shear}")
    assert repr(said).replace("\xa0", " ").endswith("is 13.84 kip/ft; **41 %** on Verco W3-20; 0.41 (OK)")
    html = said.frame(None)["text"]
    assert ("&lt;i&gt;" in html, "<msub>" in html, "<strong>" in html) == (True, True, True)


def test_a_design_is_marked_from_the_sheet():
    # 12,000 plf needs S_f = 15 − 8.105 kip/ft, so f_150 = 326.9 psi, which Eq. BD-1 reaches at 44.3 pcy.
    sheet = dc.sheet("diaphragm")
    design = sheet.challenge("Least fiber.", "fiber_dosage", least="fiber_dosage", shear_demand="12000 plf")
    assert "does not hold this problem" in design.check().message
    design.start()
    marks = {}
    for dosage in (44, 44.5, 45, 46):
        sheet.set(fiber_dosage=f"{dosage} pcy")
        marks[dosage] = design.check()
    assert [mark.right for mark in marks.values()] == [False, True, True, False]
    assert ("does not pass" in marks[44].message, "with less" in marks[46].message) == (True, True)
    sheet.set(fiber_dosage="40 pcy", slab_depth="8 in")
    assert sheet.result.ok
    assert "Total slab depth: 6.25 in" in design.check().message


@pytest.mark.parametrize(
    ("make", "told"),
    [
        (lambda s: s.view("M_U"), "Did you mean “M_u”"),
        (lambda s: s.view("span"), "is an input, not a step"),
        (lambda s: s.view(["M_u"]), "each step on its own"),
        (lambda s: s.view(), "Name a step"),
        (lambda s: s.view("M_u", inputs=["spam"]), "Did you mean “span”"),
        (lambda s: s.view("M_u", sketch="secton"), "Did you mean “section”"),
        (lambda s: s.view("M_u", chart="deck"), "not a number"),
        (lambda s: s.view("M_u", chart=["span", "M_u", "Delta_L"]), "of one kind"),
        (lambda s: s.view("M_u", inputs="span", span="9 ft"), "both given a control"),
        (lambda s: s.say("{M_U}"), "Did you mean “M_u”"),
        (lambda s: s.follow("M_u"), "not a function"),
        (lambda s: s.challenge("?", "span"), "least="),
        (lambda s: s.challenge("?", "span", least="slab_depth"), "^least: .* does not change with span"),
        (lambda s: s.challenge("?", "span", most="W_dd"), "^most: .* does not change with span"),
        (lambda s: s.challenge("?", "span", most="L"), "^most: .*Did you mean “span”"),
        (lambda s: s.challenge("?", {"span": ["30 ft", "40 ft"]}, most="span"), "^inputs: no value of span"),
        (lambda s: s.challenge("?", {"span": ["12 ft", "8 ft"]}, most="span"), "^span: .*least and then its most"),
        (lambda s: s.challenge("?", {"span": 12}, most="span"), "^span: give its least and its most"),
        (lambda s: s.challenge("?", {"deck": "3VLI20"}, least="W_dd"), "^deck: give two or more"),
        (lambda s: s.challenge("?", input=["span"], most="span"), "^input: .*Did you mean “inputs”"),
        (lambda s: s.challenge("?", "span", mots="span"), "^mots: .*Did you mean “most”"),
        (lambda s: s.exercise("span"), "^find: “span” is given"),
        (lambda s: s.exercise("W_dd"), "^find: “W_dd” is given"),
        (lambda s: s.exercise("M_U"), "^find: .*Did you mean “M_u”"),
        (lambda s: s.exercise("M_u", known=["M_live", "M_u"]), "^known: “M_u” is the value to find"),
        (lambda s: s.exercise("M_u", known=3), "^known: “3” is not a name"),
        (lambda s: s.exercise("M_u", knowns=["M_live"]), "Did you mean “known”"),
        (lambda s: s.view("M_u", input=["span"]), "^input: .*Did you mean “inputs”"),
        (lambda s: s.follow(str, input=["span"]), "^input: .*Did you mean “inputs”"),
        (lambda s: s.view("M_u", chart=True), '^chart: .*chart="span"'),
        (lambda s: s.view("M_u", chart=["span", 4]), "^chart: .* is not a name"),
        (lambda s: s.view("M_u", inputs=True), "^inputs: “True” is not a name"),
        (lambda s: s.view("M_u", sketch=["section"]), "^sketch: name one picture"),
        (lambda s: s.say("{L}"), "Did you mean “span”"),
        (lambda s: s.say("{L/slab_depth}"), "“L” is not .*Did you mean “span”"),
        (lambda s: s.say("$L = {spam}$"), "Did you mean “span”"),
        (lambda s: s.say("{span/M_u}"), "of different kinds"),
    ],
)
def test_a_mistake_is_explained(make, told):
    with pytest.raises(dc.InputError, match=told):
        make(dc.sheet("composite-slab"))


@pytest.mark.parametrize("kind", TYPES)
def test_a_chain_has_all_that_its_check_uses(kind):
    outcome = outcome_of(dc.calculate(kind))
    for check in outcome.ratios:
        items, starts = chain_of(outcome.program, check.name)
        given = {
            *starts,
            *(
                name
                for item in items
                if hasattr(item, "var") or hasattr(item, "outputs")
                for name in outcome.program.gives(item)
            ),
        }
        used = [v for item in items if isinstance(item, Step) for v in item.expr.variables()]
        used += [v for side in (check.demand, check.capacity) for v in side.variables()]
        hidden = {name for name, node in outcome.plan.nodes.items() if node not in outcome.plan.items}
        assert {var.name for var in used} <= given | hidden
        assert isinstance(items[-1], Comparison)


def test_a_long_line_breaks_at_a_comma_and_not_in_a_product():
    text = dc.calculate("point-load").steps("M_u").markdown
    formulas = re.findall(r"\$\{\\displaystyle (.*?)\}\$", text)
    assert len(formulas) > 5
    for before, formula in zip(formulas, formulas[1:], strict=False):  # noqa: RUF007
        assert formula.startswith("{} =") or before.endswith(",")
    assert phrases(["{} = aaaa", r"{} \cdot bbbb", "{} + cccc"], 14) == [r"{} = aaaa  \cdot bbbb", "{} + cccc"]


def test_a_design_is_compared_only_with_those_that_have_its_goal():
    sheet = dc.sheet("floor", span="6 ft")
    decks = ["generic-deep-4.5", "custom", "3VLI22", "3VLI20"]  # the first two have no catalogue weight
    design = sheet.challenge("q", inputs={"deck": decks}, least="W_dd", slab_depth="7.5 in")
    design.start()
    marks = {}
    for deck in decks:
        sheet.set(deck=deck)
        (shown,) = Page(sheet).ask(design, act={"key": design._about["key"], "do": "check"})
        marks[deck] = design.check()
        assert words(shown["said"]).startswith("OK" if deck == "3VLI22" else "NOT OK", 2)
    assert "no “Weight of the deck” to compare" in marks["custom"].message
    assert "among the options listed" in marks["3VLI22"].message
    assert "with less" in marks["3VLI20"].message


def test_the_marker_says_how_finely_it_searched():
    sheet = dc.sheet("diaphragm", shear_demand="12000 plf", fiber_dosage="45 pcy")
    said = sheet.challenge("q", "fiber_dosage", least="fiber_dosage").check().message
    assert "“Steel fiber dosage” tried in steps of 1 pcy" in words(said)


@pytest.mark.parametrize("dosages", [["40 pcy", "50 pcy", "60 pcy"], {"Light": "40 pcy", "Heavy": "50 pcy"}])
def test_a_number_may_be_offered_as_a_list(dosages):
    sheet = dc.sheet("diaphragm", shear_demand="12000 plf")  # which needs 44.3 pcy
    design = sheet.challenge("q", {"fiber_dosage": dosages}, least="fiber_dosage")
    marks = []
    for dosage in ("40 pcy", "45 pcy", "50.0 pcy"):
        sheet.set(fiber_dosage=dosage)
        marks.append(design.check())
    assert [mark.right for mark in marks] == [False, False, True]
    assert "from the list" in marks[1].message


def test_a_view_says_which_input_took_its_steps_away():
    sheet = dc.sheet("point-load")
    page, view = Page(sheet), sheet.view("b_e_shear_worst", "One-way shear")
    assert page.ask(view)[0]["absent"] == ""
    said = page.ask(view, edits={"position": "3 ft"})[0]["absent"]
    assert said.startswith("Left out: “Effective width for shear”.")
    assert "because “Position, from the end support” is 3 ft, and not left blank" in said
    assert "One-way shear" not in said
    assert said in repr(view)
    assert page.ask(view, edits={"position": ""})[0]["absent"] == ""


def test_a_view_names_the_choice_that_would_bring_a_step():
    view = dc.sheet("composite-slab").view("N_s", inputs="flexure_method")
    assert "and not “Ultimate strength (Appendix 4)”" in view.frame(None)["absent"]


def test_a_view_and_an_exercise_say_which_branch_took_a_step_away():
    sheet = dc.sheet("composite-slab", flexure_method="ultimate")
    pieces = sheet.view("N_su", "Positive moment"), sheet.exercise("N_su")
    view, exercise = Page(sheet).ask(*pieces, edits={"deck": "1.5VL16", "slab_depth": "3.5 in"})
    why = r"“Compression depth ratio” \(.*\) is not less than “Compression depth ratio at balance”.*over-reinforced"
    assert re.search(why, view["absent"])
    assert re.search(why, exercise["trouble"])


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("$L = {span}$", "$L = 10 ft$"),
        (r"$$2 \cdot{span} + \frac{{span}}{2}$$", r"$$2 \cdot10 ft + \frac{10 ft}{2}$$"),
        ("$5 a foot on {span} is $50", "$5 a foot on 10'-0\" is $50"),
        ("$5/{span}/$6 and $M_{n}$", "$5/10'-0\"/$6 and $M_{n}$"),
        (r"$\frac{d}{n} + \sqrt{n} + x^{n} + \text{span} + 1{,}000$", None),
        ("{span/slab_depth} times", "19.2 times"),  # 120 / 6.25
        ("{slab_depth/span}", "5 %"),
    ],
)
def test_a_blank_is_filled_wherever_it_stands(text, plain):
    said = dc.sheet("composite-slab", slab_depth="6.25 in").say(text)
    assert repr(said).replace("\xa0", " ") == (plain or text)
    assert said.frame(None)["text"].count("data-live") == (text.count("span") if plain else 0)


def test_money_is_not_set_as_mathematics():
    sheet = dc.sheet("composite-slab")
    assert "<math" not in sheet.say("$5 on {span} is $50").frame(None)["text"]
    assert sheet.say("$L = {span}$").still(outcome_of(sheet.result)).markdown == r"$L = {10\,\text{ft}}$"


def test_an_exercise_gives_the_numbers_that_no_input_shows():
    assert "0.4 in²" in words(repr(dc.exercise("slim-floor", "V_s")))  # two legs of a #4 bar
    assert "34.5 N/mm" in words(repr(dc.exercise("floor-csa", "V_r", sample_bond=True)))


@pytest.mark.parametrize(("default", "told"), [(4, "needs a unit, as in “4 in”"), ("4 psi", "as in “7 in”")])
def test_a_faulty_default_is_not_its_own_example(default, told):
    with pytest.raises(dc.InputError, match=f"^width: .*{told}"):
        _ = Number("width", "Width", "b", "in", (2, 12, 1), default=default).default_entry


@pytest.mark.parametrize("slider", [(2, 12), (12, 2, 1), (2, 12, 0), ("2 in", "12 in", "1 in"), 12])
def test_a_faulty_slider_is_explained(slider):
    with pytest.raises(dc.InputError, match=r"^width: its slider must be the least, the most and the step"):
        Number("width", "Width", "b", "in", slider, default="4 in")


def test_a_slow_piece_leaves_no_progress_on_the_page(monkeypatch, capsys):
    monkeypatch.setattr("deckcalc.progress.PATIENCE", 0)
    sheet, decks = dc.sheet("composite-slab"), {"deck": ["3VLI20", "3VLI18"]}
    sheet.follow(lambda now: repr(dc.sweep(now, decks)))
    sheet.challenge("q", decks, least="W_dd")
    assert capsys.readouterr().err == ""
    dc.sweep(sheet.result, decks)
    assert "Setting up" in capsys.readouterr().err
