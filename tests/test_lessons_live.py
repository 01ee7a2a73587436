"""Lessons and the whole sheet in real JupyterLab, on a laptop's screen."""

import re

import pytest
from playwright.sync_api import expect

LAPTOP = (1366, 768)
IN_SIGHT = """sheet => {
    const pane = sheet.querySelector(".dc-paper").getBoundingClientRect()
    const seen = ({top, bottom}) => bottom > top && top >= pane.top && bottom <= pane.bottom
    return [...sheet.querySelectorAll(".dc-step math .dc-changed")].some(node => seen(node.getBoundingClientRect()))
}"""


@pytest.fixture(scope="module")
def opened(lab):
    page = lab.open("23-point-load.ipynb", size=LAPTOP)
    page.wait_for_selector(".dc-sheet .dc-step", state="attached")
    yield page
    assert page.crashes == []
    page.close()


@pytest.fixture
def page(opened):
    opened.locator(".dc-sheet").get_by_role("button", name="Reset").click()
    expect(opened.locator(".dc-say")).to_contain_text("Under 2,000 lb")
    return opened


def view(page, step):
    return page.locator(".dc-view", has=page.locator(f"[data-gives={step}].dc-step")).first


def drag(page, target, dx=0, dy=0):
    target.hover()
    box = target.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.down()
    page.mouse.move(x + dx, y + dy, steps=8)
    page.mouse.up()
    return x + dx, y + dy


def test_a_number_dragged_in_one_view_moves_a_later_view_a_sentence_and_the_sheet(page):
    first, later = view(page, "P_bending_dead"), view(page, "M_weak")
    drag(page, first.locator("mn[data-drag=point_dead_load]").first, dx=60)
    expect(page.locator(".dc-say")).not_to_contain_text("Under 2,000 lb")
    load = first.locator("[data-gives=point_dead_load] [type=text]").input_value()
    pounds = int(load.split()[0])
    assert pounds > 3600
    expect(page.locator(".dc-say")).to_contain_text(f"Under {pounds:,} lb")
    expect(later.locator("[data-gives=P_u].dc-step")).to_contain_text(f"{1.43 * pounds:,.0f}"[:4])
    expect(page.locator(".dc-sheet .dc-verdict")).to_contain_text("NOT OK")
    expect(later.locator(".dc-left")).to_contain_text(f"Point dead load: {load}")
    later.get_by_role("button", name="Back to the example").click()
    expect(later.locator(".dc-left")).to_contain_text("the example's values")
    expect(later.locator("[data-gives=P_u].dc-step")).to_contain_text("2,860 lb")


def test_what_changed_is_marked_for_a_moment(page):
    first = view(page, "b_m")
    first.get_by_label("Bearing across ribs, slider").scroll_into_view_if_needed()
    expect(first.locator(".dc-changed")).to_have_count(0)
    first.get_by_label("Bearing across ribs, slider").fill("10")
    expect(first.locator("[data-gives=b_m].dc-step .dc-changed")).to_have_text(["10 in", "16.5 in"])
    expect(first.locator(".dc-changed")).to_have_count(0)


def test_the_load_follows_the_pointer_along_its_span(page):
    handle = view(page, "P_bending_dead").locator(".handle[data-drag=position]")
    x, _ = drag(page, handle, dx=-30)
    expect(view(page, "P_bending_dead").locator("[data-gives=position] [type=text]")).to_have_value(
        re.compile(r"^[23]")
    )
    page.wait_for_timeout(400)
    box = handle.bounding_box()
    assert box["x"] + box["width"] / 2 == pytest.approx(x, abs=6)


@pytest.mark.parametrize("target", ["mn[data-drag=slab_depth]", ".handle[data-drag=slab_depth]"])
def test_the_keyboard_does_the_same(page, target):
    first = view(page, "b_m")
    first.locator(target).first.focus()
    for depth in ("6.5 in", "6.75 in", "7 in"):
        page.keyboard.press("ArrowUp")
        expect(first.locator("[data-gives=b_e_bending].dc-step")).to_contain_text(depth)


def test_the_keyboard_keeps_its_place_when_all_the_steps_are_drawn_anew(page):
    first = view(page, "b_m")
    first.locator(".handle[data-drag=position]").press("ArrowLeft")
    expect(first.locator(".dc-left")).to_contain_text("Position")
    first.locator("mn[data-drag=slab_depth]").first.focus()
    first.locator("[data-reset]").dispatch_event("click")  # which leaves the focus where it is
    expect(first.locator(".dc-left")).to_contain_text("the example's values")
    expect(first.locator("mn[data-drag=slab_depth]").first).to_be_focused()


def test_the_design_exercise(page):
    design = page.locator(".dc-challenge")
    design.get_by_role("button", name="Set this problem").click()
    expect(design.locator(".dc-goal")).to_contain_text("NOT OK")
    for dosage, said in (("60", "with less"), ("41", "Right")):
        design.get_by_label("Steel fiber dosage, slider").fill(dosage)
        design.get_by_role("button", name="Check my design").click()
        expect(design.locator("[data-part=said]")).to_contain_text(said)


def test_a_view_says_why_its_steps_have_gone(page):
    drag(page, view(page, "P_bending_dead").locator(".handle[data-drag=position]"), dx=-30)
    expect(page.locator(".dc-absent:not(:empty)")).to_contain_text("Position, from the end support")


def test_a_design_offers_a_number_as_a_list(lab):
    page = lab.run_cells(
        'import deckcalc as dc\nsheet = dc.sheet("diaphragm", shear_demand="12000 plf", fiber_dosage="40 pcy")\n'
        'sheet.challenge("q", {"fiber_dosage": {"Light": "40 pcy", "Heavy": "50 pcy"}}, least="fiber_dosage")'
    )
    expect(page.locator(".dc-challenge option")).to_have_text(["Light", "Heavy"], timeout=60_000)
    page.locator(".dc-challenge select").select_option(label="Heavy")
    page.get_by_role("button", name="Check my design").click()
    expect(page.locator("[data-part=said]")).to_contain_text("Right")
    page.close()


def test_each_view_fits_the_screen(page):
    for piece in page.locator(".dc-view").all():
        piece.scroll_into_view_if_needed()
        assert piece.bounding_box()["height"] < 640
        assert piece.locator(".dc-work").evaluate(
            "w => w.scrollWidth <= w.clientWidth && w.scrollHeight <= w.clientHeight"
        )


def test_the_whole_sheet_shows_a_chain_and_any_drag_changes_an_equation_in_sight(lab):
    page = lab.run_cells('import deckcalc as dc\ndc.sheet("floor", span_count=3)', size=LAPTOP)
    sheet = page.locator(".dc-sheet")
    checks = sheet.locator(".dc-check:visible")
    governing = re.search(r"Governing: (.*), ratio", sheet.locator(".dc-verdict:has(span)").inner_text())[1]
    expect(checks).to_contain_text([governing])
    sheet.locator("[data-check='One-way shear']").click()
    expect(checks).to_contain_text(["One-way shear"])
    expect(sheet.locator("[data-gives=V_c].dc-step")).to_be_visible()
    expect(sheet.locator("[data-gives=I_c].dc-step")).to_be_hidden()

    assert sheet.locator(".dc-field:visible").count() == 10
    for name in ("span", "concrete_strength", "dead_load", "end_bearing", "horizontal_shear", "live_deflection_limit"):
        sheet.get_by_label("Find an input").fill(name)
        expect(sheet.locator(".dc-changed")).to_have_count(0)
        sheet.locator(f"[data-gives={name}] [type=range]").press("ArrowRight")
        page.wait_for_function(IN_SIGHT, arg=sheet.element_handle(), timeout=5000)

    sheet.get_by_role("button", name="Whole calculation").click()
    assert sheet.locator(".dc-limit:visible").count() == 0
    sheet.get_by_role("button", name="limits of the method are met").click()
    assert sheet.locator(".dc-limit:visible").count() > 10
    page.close()
