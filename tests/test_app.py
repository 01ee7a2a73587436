"""`deckcalc app` in a real browser."""

import urllib.error
import urllib.request

import pytest
from conftest import need
from lab import browser, find_browser, serving
from playwright.sync_api import expect


@pytest.fixture(scope="module")
def app(tmp_path_factory):
    need(find_browser(), "Browser tests skipped: Chromium, Chrome or Edge")
    folder = tmp_path_factory.mktemp("app")
    with serving(["app", "--no-browser"], folder) as address, browser() as chromium:
        yield address, folder, chromium


@pytest.mark.parametrize("size", [(1366, 768), (820, 1180)], ids=["laptop", "tablet"])
def test_choose_work_explore_save_load_and_export(app, size):
    address, folder, chromium = app
    page, requests = chromium.new_page(viewport={"width": size[0], "height": size[1]}), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(address)
    page.wait_for_selector(".dc-step:visible", timeout=60_000)
    page.locator(".widget-dropdown select").select_option(label="Composite slab")
    expect(page.locator(".dc-verdict")).to_contain_text("ratio 0.43")
    span = page.locator("[data-gives=span] input[type=text]")
    span.fill("20 ft")
    span.press("Enter")
    expect(page.locator(".dc-verdict")).to_contain_text("NOT OK")
    page.get_by_role("button", name="Project").click()
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator(".dc-sheet")).to_contain_text("Saved")
    assert "20 ft" in (folder / "project.toml").read_text("utf-8")
    page.get_by_role("button", name="Reset").click()
    expect(span).to_have_value("10 ft")
    page.get_by_role("button", name="Open", exact=True).click()
    expect(span).to_have_value("20 ft")
    page.get_by_role("button", name="Explore").click()
    expect(page.locator("[data-part=chart] img")).to_be_visible()
    with page.expect_download() as download:
        page.get_by_role("button", name="PDF").click()
    assert download.value.path().read_bytes().startswith(b"%PDF")
    assert page.evaluate("document.documentElement.scrollWidth") <= size[0]
    assert "import" not in page.inner_text("body").split()
    assert [url for url in requests if not url.startswith((address.split("?")[0], "blob:", "data:"))] == []
    page.close()


def test_it_needs_its_token(app):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        with direct.open(app[0].split("?")[0]) as response:
            assert "/login" in response.url
    except urllib.error.HTTPError as error:
        assert error.code in (403, 404)  # noqa: PT017 - a refusal or the login page will do


def test_a_lesson_opens_live_with_no_code(app):
    address, _, chromium = app
    context, requests = chromium.new_context(viewport={"width": 1366, "height": 768}), []
    context.on("request", lambda request: requests.append(request.url))
    page = context.new_page()
    page.goto(address)
    page.get_by_text("the course, in live lessons").click(timeout=60_000)
    with context.expect_page() as opened:
        page.get_by_role("link", name="How much shear can the floor carry").click()
    lesson = opened.value
    lesson.get_by_label("Steel fiber dosage, slider").first.fill("34", timeout=60_000)
    expect(lesson.locator(".dc-say")).to_contain_text("the fibers give 0 % of the strength")
    text = lesson.inner_text("body")
    assert [word for word in ("import", "sheet.view", "Run All", "$", "\\sqrt") if word in text] == []
    lesson.get_by_role("link", name="what connects the floor").click()
    expect(lesson.locator(".dc-say")).to_contain_text("group factor", timeout=60_000)
    assert [url for url in requests if not url.startswith((address.split("?")[0], "blob:", "data:"))] == []
    context.close()
