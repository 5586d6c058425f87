import io

import pytest
from engines import ENGINES, NotInstalled
from PIL import Image, ImageColor
from tabs import FAULTS, SLIDE_IS_OVER

from incmax_core import scaling
from incmax_instances import example
from incmax_ui import export

pytestmark = pytest.mark.slow

# {app} is the served app, and {files} a folder with EXPORTS in it.
WALKS = [
    "{app}/?beat=best",
    "{files}/lesson.html#best",
    "{app}/phases?instance=three_cases",
    "{app}/curve?instance=three_cases&C=1&show=all",
    "{app}/proof?instance=three_cases",
    "{files}/lecture.html#proof",
]
EXPORTS = {
    "lesson.html": export.lesson_file,
    "handout.html": export.handout,
    "lecture.html": lambda: export.lecture(scaling(example("three_cases"))),
}

POSITION = "JSON.stringify(document.querySelector('[data-testid=player]').dataset)"
# A slide ends with the first frame after its time is up, and on a busy machine that frame is late.
NOTE_ERRORS = """() => {
  window.errors = [];
  addEventListener("error", (event) => window.errors.push(event.message));
  addEventListener("unhandledrejection", (event) => window.errors.push(String(event.reason)));
}"""


@pytest.fixture(scope="module", params=ENGINES)
def engine(request, missing):
    try:
        with ENGINES[request.param]() as engine:
            yield engine
    except NotInstalled as error:
        missing(str(error))


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exports")
    for name, make in EXPORTS.items():
        (folder / name).write_bytes(make())
    return folder.as_uri()


@pytest.mark.parametrize("address", WALKS)
def test_page_down_walks_and_no_frame_is_broken(engine, app, files, address):
    engine.open(address.format(app=app.url, files=files)).run(NOTE_ERRORS)
    seen = {engine.run(f"() => {POSITION}")}
    for _ in range(5):
        seen.add(engine.press("PageDown").run(f"() => {POSITION}"))
    assert len(seen) == 6
    engine.run(SLIDE_IS_OVER)
    assert engine.run(FAULTS) == []
    assert engine.run("() => window.errors") == []


def test_the_handout_draws_every_chart(engine, files):
    engine.open(f"{files}/handout.html", until="[data-testid=handout]")
    charts = engine.run("""() => [...document.querySelectorAll("[data-chart]:not([hidden])")]
      .map((chart) => chart.querySelector("svg:has(.im-marks g > *)")?.getBoundingClientRect().height ?? 0)""")
    assert len(charts) > 20 and min(charts) > 150


def test_the_lit_line_has_its_bar(engine, app):
    engine.open(f"{app.url}/proof?instance=three_cases&C=14&line=3", until=".im[data-line] .im-chain .lit")
    # The first frame comes while the page is still loading, and the bar has only four pixels.
    engine.wait_for("document.querySelector('[data-test-script-state=notRunning]')").run(SLIDE_IS_OVER)
    engine.wait_for("document.fonts.status === 'loaded' && !document.getAnimations().length")
    bar = """() => {
      const line = document.querySelector(".im-chain .lit");
      const box = line.getBoundingClientRect();
      return [box.left + 2, box.top + box.height / 2, getComputedStyle(line).getPropertyValue("--tone")];
    }"""
    x, y, tone = engine.run(bar)
    picture = Image.open(io.BytesIO(engine.screenshot())).convert("RGB")
    assert engine.run(bar) == [x, y, tone], "the line has moved"
    assert picture.getpixel((int(x), int(y))) == ImageColor.getrgb(tone.strip())


def test_the_sentence_above_a_figure_shows(engine, app):
    # WebKit may keep a box hidden that was empty at first, though not on every load.
    for _ in range(4):
        engine.open(f"{app.url}/classes?instance=three_cases&view=map")
        assert engine.run("() => document.querySelector('.im-say p').offsetHeight") > 0
