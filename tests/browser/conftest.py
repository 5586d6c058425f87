import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.harness import launch, serve

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def browser(missing):
    with sync_playwright() as playwright:
        yield launch(playwright) or missing(
            "No browser found. Install Chromium, Chrome or Edge, or set INCMAX_BROWSER."
        )


@pytest.fixture(scope="session")
def app(browser):
    with serve() as server:
        yield server


class Tab:
    """A browser tab that notes console errors, and requests that would leave this machine."""

    def __init__(self, browser, url, **settings):
        self.url = url
        self.context = browser.new_context(**{"viewport": {"width": 1366, "height": 768}, **settings})
        self.page = self.context.new_page()
        self.player = self.page.get_by_test_id("player")
        self.problems = []
        self.page.on("pageerror", lambda error: self.problems.append(str(error)))
        self.page.on("console", self._note_message)
        self.page.on("request", self._note_request)

    def _note_message(self, message):
        # On a deep link Streamlit itself first looks for its server below the page's path.
        if message.type == "error" and "_stcore" not in message.location["url"] + message.text:
            self.problems.append(message.text)

    def _note_request(self, request):
        if not request.url.startswith(("http://127.0.0.1:", "data:", "blob:", "file:")):
            self.problems.append(f"request to {request.url}")

    def open(self, path=""):
        self.page.goto(self.url + path)
        self.page.wait_for_selector(".im[data-line]")
        return self

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
        return self

    def expect(self, **data):
        for name, value in data.items():
            expect(self.player).to_have_attribute(f"data-{name}", str(value))
        return self

    def download(self, name):
        with self.page.expect_download() as download:
            self.page.get_by_role("button", name=name).click()
        return download.value.path().read_bytes()


@pytest.fixture
def new_tab(browser, app):
    tabs = []

    def make(url=app.url, **settings):
        tabs.append(Tab(browser, url, **settings))
        return tabs[-1]

    yield make
    for tab in tabs:
        tab.context.close()
    assert [problem for tab in tabs for problem in tab.problems] == []


@pytest.fixture
def tab(new_tab):
    return new_tab()
