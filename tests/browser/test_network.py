"""A room whose network goes, and a server that comes back without the session."""

import re
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from benchmarks.harness import free_port, serve

pytestmark = pytest.mark.slow
# What Streamlit and the browser log while the server is away.
LOGGED = "Streamlit|WebSocket|ERR_|disconnected"
# After going to full screen, Chromium may grant no idle time until it draws another frame.
STILL_LOADING = """async () => {
  let isIdle = false;
  requestIdleCallback(() => (isIdle = true));
  while (!isIdle) await new Promise(requestAnimationFrame);
  return Boolean(document.querySelector("[data-testid=stSkeleton]"));
}"""

NOTE_IS_CLEAR = """() => {
  const note = document.querySelector(".im-offline");
  const parts = [...document.querySelectorAll(".im :is([data-chart], [data-act=next])")];
  const isAbove = (part) => part.getBoundingClientRect().bottom <= note.getBoundingClientRect().top;
  return parts.length === 2 && parts.every(isAbove) && note.scrollHeight <= note.clientHeight;
}"""


@pytest.fixture
def room(new_tab):
    """A tab, and a function that starts its server anew."""
    port = free_port()
    tab = new_tab(f"http://127.0.0.1:{port}")
    fetching = set()
    tab.page.on("request", lambda request: fetching.add(request))
    for ending in ("requestfinished", "requestfailed"):
        tab.page.on(ending, lambda request: fetching.discard(request))

    @contextmanager
    def server():
        with serve(port=port, flags=["--server.fileWatcherType=none"]):
            yield
            # Streamlit fetches a button's script some time after the page is drawn.
            tab.page.wait_for_selector("[data-test-script-state=notRunning]")
            while tab.page.evaluate(STILL_LOADING) or fetching:
                pass

    yield tab, server
    tab.page.close()
    tab.problems[:] = [problem for problem in tab.problems if not re.search(LOGGED, problem)]


def opens_the_dialog(message):
    return re.search("Is Streamlit still running|not responding", message.text)


def test_the_lesson_goes_on_without_a_server_and_its_download_works_at_once_afterwards(room):
    tab, server = room
    with server():
        page = tab.open().press("f").page
        page.wait_for_function("document.fullscreenElement")
    with page.expect_console_message(opens_the_dialog):
        expect(page.locator(".im-offline")).to_contain_text("No connection")
    first = tab.player.get_attribute("data-beat")
    expect(tab.press("PageDown").player).not_to_have_attribute("data-beat", first)
    second = tab.press("f").player.get_attribute("data-beat")
    page.get_by_role("button", name="Back", exact=True).click()
    tab.expect(beat=first)
    # A link is given up by going on, so that no page opens in the middle of the lecture.
    page.get_by_role("navigation").get_by_role("link", name="Phases").click()
    tab.press("PageDown")
    with server():
        expect(page.locator(".im-offline")).to_have_count(0)
        assert tab.download("Download the lesson").startswith(b"<!doctype html>")
        tab.expect(beat=second)


def test_a_download_that_is_asked_for_without_a_server_comes_once_that_is_back(room):
    tab, server = room
    with server():
        page = tab.open().page
    expect(page.locator(".im-offline")).to_be_visible()
    # Streamlit disables its buttons without a connection, but a click may come just before it notices.
    page.get_by_role("button", name="Download the handout").evaluate("(one) => { one.disabled = false; one.click(); }")
    with server(), page.expect_download() as download:
        expect(page.locator(".im-offline")).to_have_count(0)
    assert download.value.suggested_filename == "incmax-handout.html"


def test_the_note_lies_below_the_chart_and_next_on_any_screen(room):
    tab, server = room
    with server():
        page = tab.open("/?beat=level").page
    note = page.locator(".im-offline")
    expect(note).to_contain_text("No connection")
    expect(page.get_by_test_id("stConnectionStatus")).to_be_hidden()
    for size in ((1366, 768), (390, 844), (844, 390)):
        tab.resize(*size)
        for presenting in ("true", "false"):
            page.wait_for_function(NOTE_IS_CLEAR)
            tab.press("f").page.wait_for_function(f"Boolean(document.fullscreenElement) === {presenting}")


def test_a_link_waits_for_the_connection(room):
    tab, server = room
    with server():
        page = tab.open().page
    expect(page.locator(".im-offline")).to_be_visible()
    page.get_by_role("navigation").get_by_role("link", name="Phases").click()
    expect(page.locator(".im-offline")).to_contain_text("That page opens")
    assert "phases" not in page.url
    with server():
        expect(page.get_by_role("heading", level=1)).to_contain_text("Phases")
        assert "/phases" in page.url


def test_the_page_catches_up_with_a_step_back_in_history(room):
    tab, server = room
    with server():
        page = tab.open("/curve").visit("/proof").page
    expect(page.locator(".im-offline")).to_be_visible()
    page.go_back()
    with server():
        expect(page.get_by_role("heading", level=1)).to_contain_text("Curve")


@pytest.mark.parametrize("moved", ["[data-handle=T]", ".im-beta input"])
def test_a_move_works_at_once_after_a_restart_and_waits_in_plain_sight_without_a_server(room, moved):
    tab, server = room
    with server():
        page = tab.open("/curve?instance=teams").page
    outcome, waiting = page.locator(".im-say p"), page.locator(".im-waiting")
    before = outcome.inner_text()
    with server():
        expect(page.locator(".im-offline")).to_have_count(0)
        page.locator(moved).press("ArrowLeft")
        expect(outcome).not_to_have_text(before)
        page.wait_for_selector(".im[aria-busy=false]")
        before = outcome.inner_text()
    expect(page.locator(".im-offline")).to_be_visible()
    page.locator(moved).press("ArrowLeft")
    expect(waiting).to_be_visible()
    expect(page.locator(".im-stage")).to_have_css("opacity", "0.3")
    with server():
        expect(waiting).to_be_hidden()
        expect(outcome).not_to_have_text(before)
        assert re.search("whatif=4-18-60|beta=2%2F5", page.url)
