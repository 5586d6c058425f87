"""Times on the page's own clock, from an input to the painted frame."""

from collections.abc import Callable, Iterator
from functools import partial
from statistics import median

from playwright.sync_api import Browser, Page

# Milliseconds after each result. The picture then slides into place, which must not slow the plain page's turn.
REST, REST_AFTER_A_BEAT = 300, 600

# Resolves with the time at which the first frame that meets the condition has been painted.
_PAINTED = """(condition) => new Promise((resolve) => {
  const met = new Function(`return ${condition}`);
  const look = () => (met() ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(look));
  requestAnimationFrame(look);
})"""
TEXT = "document.querySelector('{}')?.textContent"
PLAIN_DRAWN = TEXT.format(".gtitle") + " == 'step {C} at {beta}' && document.querySelectorAll('.katex').length == 5"


def opened(browser: Browser, url: str, drawn: str) -> tuple[Page, float]:
    """A visit with an empty cache, and the milliseconds until `drawn` holds on the screen."""
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.add_init_script(f"window.first = ({_PAINTED})({drawn.format(C=1, beta=1)!r})")
    page.goto(url)
    return page, page.evaluate("window.first")


def timed(page: Page, event: str, act: Callable[[], None], condition: str, rest: int = REST) -> float:
    """Milliseconds from the input event to the painted result, on the page's own clock."""
    page.evaluate(
        f"""(condition) => {{ window.taken = new Promise((resolve) => {{
          const measure = async (event) => resolve(await ({_PAINTED})(condition) - event.timeStamp);
          window.addEventListener("{event}", measure, {{ once: true, capture: true }});
        }}); }}""",
        condition,
    )
    act()
    taken: float = page.evaluate("window.taken")
    page.wait_for_timeout(rest)
    return taken


def changes(browser: Browser, url: str, drawn: str, betas: list[str]) -> Iterator[float]:
    page, _ = opened(browser, url, drawn)
    if drawn != PLAIN_DRAWN:
        page.get_by_text("Exact β and ties").click()
    field = page.get_by_label("β as a fraction or decimal")
    for beta in betas:
        field.fill(beta)
        yield timed(page, "keydown", partial(field.press, "Enter"), drawn.format(C=1, beta=beta))
    page.close()


def in_turns(what: str, plain: Iterator[float], ours: Iterator[float]) -> None:
    """The machine's speed drifts, so the two pages take turns."""
    turns = list(zip(plain, ours, strict=True))
    report(what, [taken for taken, _ in turns], [taken for _, taken in turns])


def report(what: str, plain: list[float], ours: list[float]) -> None:
    a, b = median(plain), median(ours)
    ratio = f"{a / b:.1f} times as fast" if a > 2 * b else f"{b / a:.2f} of the plain page's time"
    slowest = f"slowest {max(ours):.0f} ms, {max(ours) / a:.2f} of plain"
    print(f"{what}: plain {a:.0f} ms, ours {b:.0f} ms ({slowest}): {ratio}", flush=True)
