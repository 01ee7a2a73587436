"""The live sheet's Python half, driven by the messages that a browser sends."""

import re

import pytest
from support import size

import deckcalc as dc


class Browser:
    """Applies patches as the real one does, to a list of steps."""

    def __init__(self, sheet):
        self.sheet, self.steps = sheet, []
        sheet.send = self.paint
        self.paint(sheet._first_frame)

    def paint(self, frame, files=()):
        self.frame, self.files = frame, files
        frame = self.paper = frame["pieces"]["sheet"]
        self.steps = [""] * frame["count"] if "count" in frame else self.steps
        for place, html in frame["steps"].items():
            self.steps[place] = html

        def refill(slot):
            return slot[1] + frame["numbers"].get(int(slot[2]), slot[3])

        self.steps = [re.sub(r'(data-slot="(\d+)"[^>]*>)([^<]*)', refill, html) for html in self.steps]

    def edit(self, **edits):
        held = {"revision": self.frame["revision"], "pieces": {"sheet": self.paper["revision"]}}
        self.sheet._receive(None, {"edits": edits, **held}, [])
        return self.frame


def test_patches_add_up_to_a_fresh_sheet():
    browser, inputs = Browser(dc.sheet("point-load")), {}
    changes = [
        {"position": "1 ft"},
        {"fiber_dosage": "0 pcy"},
        {"concrete_strength": "7000 psi"},
        {"fiber_dosage": "50 pcy"},
        {"units": "SI"},
        {"deck": "2VLI18"},
        {"point_dead_load": "9 kip"},
    ]
    for change in changes:
        inputs |= change
        browser.edit(**change)
        assert browser.steps == Browser(dc.sheet("point-load", **inputs)).steps


def test_a_bad_entry_keeps_the_last_good_result():
    sheet = dc.sheet("diaphragm")
    browser, good = Browser(sheet), sheet.result
    frame = browser.edit(slab_depth="<b>deep</b>")
    assert "does not start with a number" in frame["errors"]["slab_depth"]
    assert frame["entries"]["slab_depth"][0] == "<b>deep</b>"
    browser.edit(fiber_dosage="20 pcy")
    assert sheet.result is good
    assert browser.edit(slab_depth="7")["errors"] == {}
    assert (size(sheet.result, "slab_depth", "in"), size(sheet.result, "S_f", "plf")) == (7, 0)


def test_inputs_that_contradict_can_be_mended_from_either_side():
    sheet = dc.sheet("point-load", position="8 ft")
    browser = Browser(sheet)
    assert list(browser.edit(span="6 ft")["errors"]) == ["position"]
    assert browser.edit(span="10 ft")["errors"] == {}


def test_switching_units_changes_no_value():
    sheet = dc.sheet("diaphragm")
    frame = Browser(sheet).edit(units="SI")
    assert frame["entries"]["slab_depth"][0] == "158.75 mm"
    assert size(sheet.result, "S_n", "kip/ft") == pytest.approx(13.844, rel=1e-4)


def test_set_and_reset_from_python():
    sheet = dc.sheet("diaphragm", fiber_dosage="20 pcy")
    sheet.set(fiber_dosage="35 pcy")
    with pytest.raises(dc.InputError, match="slab_depth"):
        sheet.set(slab_depth="1 in")
    assert size(sheet.result, "S_f", "kip/ft") == pytest.approx(5.739, rel=1e-3)
    sheet.reset()
    assert size(sheet.result, "S_f", "kip/ft") == 0


def test_save_load_and_export_from_python(tmp_path):
    sheet, other = dc.sheet("floor", span="11 ft"), dc.sheet("diaphragm")
    sheet.set(shores=1, units="SI")
    sheet.save(tmp_path / "job.toml", "Bay 2")
    other.save(tmp_path / "job.toml")
    other.load(tmp_path / "job.toml", "Bay 2")
    assert (repr(other.result), other.result.units) == (repr(sheet.result), "SI")
    other.export(tmp_path / "bay.html")
    assert "Bay 2" in (tmp_path / "bay.html").read_text(encoding="utf-8")


def test_a_stale_sheet_is_not_exported(tmp_path):
    sheet = dc.sheet("diaphragm")
    Browser(sheet).edit(slab_depth="deep")
    for export in (sheet.export, lambda path: dc.report(sheet, path)):
        with pytest.raises(dc.InputError, match=r"slab_depth: .* stale"):
            export(tmp_path / "a.html")


def test_only_a_sample_is_tagged_as_one():
    sheet = dc.sheet("point-load", load_kind="vehicle")
    tagged = {name for name, (_, _, origin) in sheet._first_frame["entries"].items() if origin == "sample"}
    assert tagged == set(sheet.result.samples)
