"""How soon the picture follows a hand that holds β or a handle, beside a change of β on the plain page."""

from collections.abc import Iterator
from functools import partial
from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import Browser, Page

from incmax_core import Objective, scaling
from incmax_instances import files, from_dict
from incmax_ui.views.curve.handles import moved

from .timing import PLAIN_DRAWN, REST, changes, in_turns, opened, timed

MOVES = 12
# A chart's axes are made anew for each deck, and while the hand holds still only an answer brings one.
_REDRAWN = "document.querySelector('.im-axes') !== window.axes"
_HANDLE_MOVED = "document.querySelector('[data-handle=R]').style.translate !== window.spot"
_BETA, _HANDLE = ".im-beta input", "[data-handle=R]"
DRAGS = {
    "the handle itself": ("curve?", _HANDLE, _HANDLE_MOVED),
    "a handle, to the curves": ("curve?", _HANDLE, _REDRAWN),
    "β on Curve": ("curve?", _BETA, _REDRAWN),
    "β on Proof": ("proof?", _BETA, _REDRAWN),
    "β on Phases": ("phases?", _BETA, _REDRAWN),
    "β on a step of Phases": ("phases?C=20", _BETA, _REDRAWN),
    "β on a beat of Proof": ("proof?beat=level", _BETA, _REDRAWN),
}


def teams(n: int) -> Objective:
    sizes = {"P": n // 100, "Q": 4 * n // 100, "R": 25 * n // 100, "T": 70 * n // 100}
    groups = [
        {"name": name, "size": size, "density": d} for (name, size), d in zip(sizes.items(), (12, 6, 4, 3), strict=True)
    ]
    return from_dict({"format": 1, "family": "teams", "share": "1/2", "groups": groups})


def _drag(browser: Browser, url: str, f: Objective, held: str, until: str) -> Iterator[float]:
    """Holds β or a handle, and moves it to and fro. No cache keeps an answer to that."""
    page, _ = opened(browser, url, "document.querySelector('.im[data-line]')")
    page.wait_for_timeout(1500)
    box = page.locator(held).bounding_box()
    assert box
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    for k in range(MOVES):
        page.wait_for_timeout(100)
        page.evaluate(
            "window.axes = document.querySelector('.im-axes'); window.spot = document.activeElement.style.translate"
        )
        far = 1 + k % 4
        to = (x + 25 * far, y - 10 * far) if held == _HANDLE else (x - 25 * far, y)
        yield timed(page, "pointermove", partial(page.mouse.move, *to), until, rest=REST + f.n // 4)
    page.mouse.up()
    _check(page, f)
    page.close()


def _check(page: Page, f: Objective) -> None:
    page.wait_for_selector(".im[aria-busy=false]")
    query = {name: values[0] for name, values in parse_qs(urlsplit(page.url).query).items()}
    run = scaling(moved(f, query["whatif"]) if "whatif" in query else f, query.get("beta"))
    shown = page.get_by_test_id("player").get_attribute("data-ratio")
    if not query.keys() & {"whatif", "beta"} or shown != str(run.ratio):
        raise RuntimeError(f"The picture is not that of {page.url}.")


def measure(browser: Browser, app: str, plain: str, n: int) -> None:
    f = teams(n)
    for what, (place, held, until) in DRAGS.items():
        ours = _drag(browser, f"{app}/{place}&instance=custom&data={files.pack(f)}", f, held, until)
        theirs = changes(browser, plain, PLAIN_DRAWN, [f"{k + 1}/101" for k in range(MOVES)])
        in_turns(f"{what}, {n} elements", theirs, ours)
