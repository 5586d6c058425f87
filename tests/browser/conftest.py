"""A first visit costs several seconds, so each worker keeps one server, one tab for the app and one for bare decks."""

import pytest
from playwright.sync_api import expect, sync_playwright
from tabs import QUIET, SLOW_LINE, BareTab, Tab

from benchmarks.harness import launch, serve

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def browser(missing):
    with sync_playwright() as playwright:
        yield launch(playwright, "--disable-gpu", "--disable-software-rasterizer") or missing(
            "No browser found. Install Chromium, Chrome or Edge, or set INCMAX_BROWSER."
        )


@pytest.fixture(scope="session")
def app():
    # Watching the code costs every new session half a second.
    with serve(flags=["--server.fileWatcherType=none"]) as server:
        yield server


@pytest.fixture(scope="module")
def cloud():
    """The app under Community Cloud's base path."""
    with serve(base="/~/+", flags=["--server.fileWatcherType=none"]) as server:
        yield server


@pytest.fixture(scope="session")
def kept():
    return {}


def lend(kept, name, make):
    """A tab is kept for the next test only if it is still open and could be reset."""
    tab = kept.pop(name, None) or make()
    yield tab
    problems = list(tab.problems)
    if not tab.page.is_closed():
        tab.reset()
        tab.problems.clear()
        kept[name] = tab
    assert problems == []


@pytest.fixture
def tab(kept, browser, app):
    """It may still hold the last test's app. For an init script, a clock or a listener, take `new_tab`."""
    yield from lend(kept, "app", lambda: Tab(browser, app.url))


@pytest.fixture
def bare(kept, browser, tmp_path_factory):
    """bare.play(deck) shows any deck without Streamlit."""
    yield from lend(kept, "bare", lambda: BareTab(browser, tmp_path_factory.mktemp("bare")))


@pytest.fixture
def new_tab(browser, app):
    """Makes tabs that share nothing, with any of Playwright's context settings."""
    tabs = []

    def make(url=app.url, **settings):
        tabs.append(Tab(browser, url, **settings))
        return tabs[-1]

    yield make
    for tab in tabs:
        tab.context.close()
    assert [problem for tab in tabs for problem in tab.problems] == []


@pytest.fixture(scope="session")
def slow_tab(browser, app):
    tab = Tab(browser, app.url)
    tab.page.add_init_script(SLOW_LINE)
    yield tab
    tab.context.close()


@pytest.fixture
def hasty(slow_tab):
    """hasty(path) visits the app on a line where every answer is `window.lag` milliseconds late."""

    def start(path):
        if slow_tab.page.url.startswith(slow_tab.url):
            # The last test's answers are still on their way, and would bring its address back.
            slow_tab.page.evaluate("window.lag = 0; window.heldAnswers = null")
            slow_tab.page.wait_for_function(QUIET)
            slow_tab.page.evaluate("localStorage.clear()")
        slow_tab.visit(path).page.evaluate("window.lag = 600")
        return slow_tab

    slow_tab.problems.clear()
    yield start
    assert slow_tab.problems == []
