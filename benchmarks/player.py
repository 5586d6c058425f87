"""The app beside a plain Streamlit page, in one browser: the first chart, a step, a beat, and a move."""

import tempfile
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

from incmax_instances import files
from incmax_ui import export
from incmax_ui.lesson import lesson
from incmax_ui.player.routes import route_of
from incmax_ui.practice.random_instances import random_instance

from . import moves
from .harness import ROOT, launch, serve
from .timing import PLAIN_DRAWN, REST, REST_AFTER_A_BEAT, TEXT, changes, in_turns, opened, report, timed

STEPS, VISITS = 30, 5
# Every β is new, so no cache can answer, and each of these leaps alters the curves.
_BETAS = [f"{k - j}/101" for j in range(10) for k in (50, 80)]

_OURS_DRAWN = "document.querySelector('[data-c=\"{C}\"] .im-curve-line polyline') && " + TEXT.format(".im-facts")
_OURS_DRAWN += ".includes('β = {beta}δ')"
_BEAT_DRAWN = "document.querySelector('[data-beat={}]')"


def _presses(page: Page, button: str, conditions: Iterable[str], rest: int = REST) -> Iterator[float]:
    click = page.get_by_role("button", name=button, exact=True).click
    for condition in conditions:
        yield timed(page, "click", click, condition, rest)
    page.close()


def _steps(browser: Browser, url: str, drawn: str, count: int = STEPS) -> Iterator[float]:
    page, _ = opened(browser, url, drawn)
    conditions = (drawn.format(C=C, beta=1) for C in range(2, count + 2))
    return _presses(page, "Next" if drawn == PLAIN_DRAWN else "Next step", conditions)


def _beats(browser: Browser, url: str, beats: list[str], rest: int) -> Iterator[float]:
    page, _ = opened(browser, url, _BEAT_DRAWN.format(beats[0]))
    page.wait_for_timeout(1000)
    return _presses(page, "Next", map(_BEAT_DRAWN.format, beats[1:]), rest)


def _first_visits(browser: Browser, plain: tuple[str, str], ours: dict[str, tuple[str, str]]) -> None:
    """Each page is a URL and the condition under which it counts as drawn."""
    visits: dict[str, list[float]] = {}
    for _ in range(VISITS + 1):
        for what, (url, drawn) in ({"plain": plain} | ours).items():
            page, taken = opened(browser, url, drawn)
            visits.setdefault(what, []).append(taken)
            page.close()
    # The first round only warms the servers.
    for what in ours:
        report(what, visits["plain"][1:], visits[what][1:])


def _received(browser: Browser, url: str, drawn: str) -> str:
    """All that a first visit receives, until a second after it is drawn."""
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    fetched: list[int] = []
    sent: list[int] = []
    page.on("requestfinished", lambda request: fetched.append(request.sizes()["responseBodySize"]))
    page.on("websocket", lambda socket: socket.on("framereceived", lambda frame: sent.append(len(frame))))
    page.goto(url)
    page.wait_for_function(drawn.format(C=1, beta=1))
    page.wait_for_timeout(1000)
    page.close()
    return f"{sum(fetched) / 1e6:.2f} MB of files, and {sum(sent) / 1e6:.2f} MB over the socket"


def main() -> None:
    with serve() as app, serve(ROOT / "benchmarks" / "plain_page.py") as plain, sync_playwright() as playwright:
        browser = launch(playwright)
        if browser is None:
            raise SystemExit("This benchmark needs Chromium, Chrome or Edge.")
        proof = f"{app.url}/proof?instance=staircase&C=1"
        for what, url, drawn in (
            ("the plain page", plain.url, PLAIN_DRAWN),
            ("the lesson", app.url, _BEAT_DRAWN.format("stations")),
            ("the proof page", proof, _OURS_DRAWN),
        ):
            print(f"a first visit to {what}: {_received(browser, url, drawn)}", flush=True)
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "lesson.html")
            file.write_bytes(export.lesson_file())
            print(f"the lesson's file: {file.stat().st_size / 1e6:.2f} MB", flush=True)
            openings = {
                "first chart": (proof, _OURS_DRAWN),
                "the lesson's first beat": (app.url, _BEAT_DRAWN.format("stations")),
                "the lesson file's first beat": (file.as_uri(), _BEAT_DRAWN.format("stations")),
                "the lesson file, opened on a chart": (f"{file.as_uri()}#best", _BEAT_DRAWN.format("best")),
            }
            _first_visits(browser, (plain.url, PLAIN_DRAWN), openings)

        plain_steps = partial(_steps, browser, plain.url, PLAIN_DRAWN)
        in_turns("a step", plain_steps(), _steps(browser, proof, _OURS_DRAWN))

        token = files.pack(random_instance("separable", 2000, 1))
        large = f"{app.url}/proof?instance=custom&data={token}&C=1"
        in_turns("a step with 2,000 elements", plain_steps(), _steps(browser, large, _OURS_DRAWN))

        beats = [beat.id for beat in route_of(lesson()).beats]
        in_turns(
            "a beat of the lesson", plain_steps(len(beats) - 1), _beats(browser, app.url, beats, REST_AFTER_A_BEAT)
        )
        report("a beat, in haste", list(plain_steps()), list(_beats(browser, app.url, beats, rest=0)))

        typed = changes(browser, proof, _OURS_DRAWN, _BETAS)
        in_turns("β typed into the sidebar", changes(browser, plain.url, PLAIN_DRAWN, _BETAS), typed)
        for n in (100, 2000):
            moves.measure(browser, app.url, plain.url, n)


if __name__ == "__main__":
    main()
