"""The pieces of a sheet, driven by the messages that a browser sends."""

import random
import re

import pytest
from support import TYPES, size

import deckcalc as dc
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
    assert words(sentence["text"]).strip() == "On 12 ft: 1,800 lb-ft/ft."
    assert "12 ft" in words(exercise["question"])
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
