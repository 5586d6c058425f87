"""A first visit costs several seconds, so each worker keeps one server, one tab for the app and one for bare decks."""

import pytest
from playwright.sync_api import expect, sync_playwright
from tabs import BareTab, Tab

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
