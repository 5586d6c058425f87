"""Chromium's tabs, as the tests hold them."""

from pathlib import Path
from urllib.parse import urlsplit

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from incmax_ui import scripts
from incmax_ui.player.payload import to_json

FAULTS = Path(__file__).with_name("faults.js").read_text(encoding="utf-8")
LAPTOP = {"width": 1366, "height": 768}
DRAWN = ".im[data-line]"
VIEWS = "Phases · Curve · Proof"

# Streamlit follows the address when the user goes back or forward, and then needs no page load.
_MOVE = """(url) => {
  window.earlierPlayers = [...document.querySelectorAll(".im")];
  history.pushState(null, "", url);
  dispatchEvent(new PopStateEvent("popstate"));
}"""
_ARRIVED = """(until) => {
  if (window.earlierPlayers.some((player) => player.isConnected)) return false;
  if (!document.querySelector("[data-test-script-state=notRunning]")) return false;
  if (document.querySelector("[data-testid=stException]")) return true;
  return document.querySelector(until) && !document.querySelector(".im:not([data-line], .im-paper)");
}"""
SLIDE_IS_OVER = "() => new Promise((done) => setTimeout(() => requestAnimationFrame(() => setTimeout(done)), 300))"
_STILL = """async () => {
  const picture = () => [...document.querySelectorAll(".im-axes")].map((axes) => axes.innerHTML).join();
  const before = picture();
  for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
  return picture() === before;
}"""
# By the ticks, as a viewer would read it off.
_PIXEL = """(chart, [x, y]) => {
  const { left, top } = chart.getBoundingClientRect();
  const size = Number(chart.querySelector("svg").getAttribute("font-size"));
  const ticks = [...chart.querySelectorAll(".tick")];
  function place(name, value, shift) {
    const [a, b] = ticks.filter((tick) => tick.hasAttribute("text-anchor") === (name === "y"));
    const [at, of] = [(tick) => tick.getAttribute(name) - shift, (tick) => tick.textContent.replace(/\\s/g, "")];
    return at(a) + ((value - of(a)) * (at(b) - at(a))) / (of(b) - of(a));
  }
  return [left + place("x", x, 0), top + (y === null ? 75 : place("y", y, 0.35 * size))];
}"""
SLOW_LINE = """
window.lag = window.answersOnTheirWay = 0;
window.WebSocket = class extends WebSocket {
  constructor(...given) {
    super(...given);
    window.socket = this;
    let earlier = Promise.resolve();
    this.addEventListener("message", (event) => {
      if (!event.isTrusted) return;
      event.stopImmediatePropagation();
      // A test that hands the answers over itself sets this to a list.
      if (window.heldAnswers) return window.heldAnswers.push(event);
      const sent = performance.now();
      window.answersOnTheirWay++;
      earlier = earlier.then(async () => {
        while (performance.now() < sent + window.lag) await new Promise((resolve) => setTimeout(resolve, 20));
        this.dispatchEvent(new MessageEvent("message", event));
        window.answersOnTheirWay--;
        window.lastAnswer = performance.now();
      });
    });
  }
};"""
QUIET = """window.answersOnTheirWay === 0 && performance.now() - window.lastAnswer > 300
  && document.querySelector("[data-test-script-state=notRunning]")"""


class Tab:
    """A browser tab that notes console errors, and requests that would leave this machine."""

    def __init__(self, browser, url, **settings):
        self.url = url
        self.context = browser.new_context(**{"viewport": LAPTOP, **settings})
        self.page = self.context.new_page()
        self.player = self.page.get_by_test_id("player")
        self.problems = []
        self.reusable, self.narrowed = False, False
        self.page.on("pageerror", lambda error: self.problems.append(error.stack or str(error)))
        self.page.on("console", self._note_message)
        self.page.on("request", self._note_request)

    def _note_message(self, message):
        # On a deep link Streamlit itself first looks for its server below the page's path.
        if message.type == "error" and "_stcore" not in message.location["url"] + message.text:
            self.problems.append(message.text)

    def _note_request(self, request):
        if not request.url.startswith(("http://127.0.0.1:", "data:", "blob:", "file:")):
            self.problems.append(f"request to {request.url}")

    def open(self, path="", until=DRAWN):
        """Load the page as a new visitor would, and wait for the selector `until`."""
        self.reusable = False
        self.page.goto(self.url + path)
        self.page.wait_for_selector(f"{until}, [data-testid=stException]")
        return self._without_exception()

    def visit(self, path, until=DRAWN):
        """Like `open`, but within the loaded app, in a third of the time.

        As after a click on a link, the session and the place in the lesson carry over.
        """
        if not self.page.url.startswith(self.url):
            self.open(path, until).reusable = True
            return self
        here = urlsplit(self.page.url).path
        # Only a change of page replaces the players, and so tells the new deck from the old.
        if urlsplit(self.url + path).path == here:
            if here.endswith("/practice"):
                self._move("/bounds", DRAWN)
            else:
                self._move("/practice", "h1")
        return self._move(path, until)

    def _move(self, path, until):
        self.page.evaluate(_MOVE, self.url + path)
        self.page.wait_for_function(_ARRIVED, arg=until)
        return self._without_exception()

    def _without_exception(self):
        shown = self.page.get_by_test_id("stException").all_inner_texts()
        assert not shown, "\n".join(shown)
        return self

    def resize(self, width, height):
        self.page.set_viewport_size({"width": width, "height": height})
        # A narrow window shuts the sidebar.
        self.narrowed |= width < 900
        return self

    def prefer(self, **media):
        """For example color_scheme="dark" or reduced_motion="reduce"."""
        self.page.emulate_media(**media)
        return self

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
        return self

    def expect(self, **data):
        for name, value in data.items():
            expect(self.player).to_have_attribute(f"data-{name}", str(value))
        return self

    def menu(self, name):
        """Open the player's menu, and give this button of it."""
        self.player.get_by_label("More").click()
        return self.player.get_by_role("button", name=name, exact=True)

    def download(self, name):
        with self.page.expect_download() as download:
            self.page.get_by_role("button", name=name).click()
        return download.value.path().read_bytes()

    def faults(self):
        """Walk through the page's deck, and list what a viewer would call broken."""
        self.page.evaluate("document.fonts.ready")
        return self.page.evaluate(FAULTS)

    def violations(self, selector=".im"):
        found = Axe().run(self.page, context=selector).response["violations"]
        return [(violation["id"], node["html"][:120]) for violation in found for node in violation["nodes"]]

    def click_chart(self, x, y=None, chart="main"):
        self.page.mouse.click(*self.on_chart(x, y, chart))
        return self

    def on_chart(self, x, y=None, chart="main"):
        """Where a point of the chart is on the screen, once that has stopped sliding."""
        self.page.wait_for_function(_STILL)
        return self.page.locator(f"[data-chart={chart}]").evaluate(_PIXEL, [x, y])

    def reset(self):
        """Undo what a test did, but keep the page: its process holds the compiled scripts."""
        for page in self.context.pages:
            if page is not self.page:
                page.close()
        self.page.unroute_all(behavior="ignoreErrors")
        self.context.unroute_all(behavior="ignoreErrors")
        self._leave()
        self.context.set_offline(False)
        self.context.clear_permissions()
        self.page.mouse.up()
        self.page.mouse.move(0, 0)
        self.resize(**LAPTOP).prefer(media="null", color_scheme="light", reduced_motion="no-preference")
        self.player = self.page.get_by_test_id("player")

    def _leave(self):
        if self.page.url.startswith(self.url):
            self.page.evaluate("localStorage.clear(); sessionStorage.clear()")
            self.page.evaluate("document.querySelector('.im-notices')?.remove()")
        # Only an app that was reached by `visit` alone is clean enough for the next test.
        if self.narrowed or not self.reusable:
            self.page.goto("about:blank")
            self.reusable, self.narrowed = False, False


_BARE_PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Player</title>
<style>{style} body {{ margin: 1rem; }}</style>
<main></main>
<script>
async function play(deck, query) {{
  history.replaceState(null, "", location.pathname + query);
  // Run anew for each deck, the player's script remembers nothing.
  const {{ Player }} = (() => {{ {script}; return {{ Player }}; }})();
  window.playing = new Player(document.querySelector("main"), {{ canOpen: () => false }});
  window.playing.setTheme(matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  window.playing.load(JSON.parse(deck));
}}
</script>
"""


class BareTab(Tab):
    """A page with the player, and no Streamlit."""

    def __init__(self, browser, folder):
        file = folder / "player.html"
        script = scripts.bundle("player/player.js").replace("export class Player", "class Player")
        page = _BARE_PAGE.format(style=scripts.style(), script=script)
        file.write_text(page, encoding="utf-8")
        super().__init__(browser, file.as_uri())
        self.page.goto(self.url)

    def play(self, deck, query=""):
        """Show a Deck, as if the address ended in this query, such as "?C=14&line=2"."""
        self._leave()
        self.page.evaluate("([deck, query]) => play(deck, query)", [to_json(deck), query])
        self.page.wait_for_selector(DRAWN)
        return self

    def _leave(self):
        self.page.evaluate("window.playing?.destroy(); delete window.playing")
        self.page.evaluate("sessionStorage.clear(); localStorage.clear()")
