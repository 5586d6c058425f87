"""What stands in for an iPhone on Community Cloud: WebKit, a phone's frame under Cloud's path, a finger, and lag.

WebKitGTK's driver turns a finger into a mouse. It taps and drags; a swipe is WebKit's touch events, sent by script.
"""

import json

import pytest
from engines import NotInstalled, webkit
from lag import lagging

from incmax_ui import export

pytestmark = pytest.mark.slow

PAGE = "frames[0].document"
PLAYER = f"{PAGE}.querySelector('[data-testid=player]')"
IDLE = f"{PAGE}.querySelector('[data-test-script-state=notRunning]')"
FRAME = """(src) => {
  localStorage.clear(); // Streamlit would remember an open sidebar
  const frame = Object.assign(document.createElement("iframe"), { src, width: 390, height: 750 });
  frame.style = "position: fixed; left: 0; top: 0; border: 0";
  document.body.replaceChildren(frame);
}"""
# Only once it lies still, on top, and on the screen.
MIDDLE = """async (selector) => {
  const node = [...frames[0].document.querySelectorAll(selector)].find((one) => one.offsetWidth);
  if (!node) return null;
  node.scrollIntoView({ block: "center" });
  function middle() {
    const { x, y, width, height } = node.getBoundingClientRect();
    return [x + width / 2, y + height / 2].map(Math.round);
  }
  const before = middle();
  await new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 100));
  const isOnTop = node.contains(node.ownerDocument.elementFromPoint(...before));
  return isOnTop && String(before) === String(middle()) ? before : null;
}"""
SWEEP = """([x, y], across, down) => {
  const view = frames[0];
  const target = view.document.elementFromPoint(x, y);
  const moves = [["down", "start", 0], ["move", "move", 0.5], ["move", "move", 1], ["up", "end", 1]];
  for (const [pointer, type, share] of moves) {
    const [clientX, clientY] = [x + share * across, y + share * down];
    const sent = { bubbles: true, cancelable: true, clientX, clientY };
    target.dispatchEvent(new view.PointerEvent(`pointer${pointer}`, { ...sent, pointerId: 1, pointerType: "touch" }));
    const touch = view.document.createTouch(view, target, 1, clientX, clientY, clientX, clientY);
    const [changedTouches, none] = [view.document.createTouchList(touch), view.document.createTouchList()];
    const touches = type === "end" ? none : changedTouches;
    target.dispatchEvent(new view.TouchEvent(`touch${type}`, { ...sent, touches, changedTouches }));
  }
}"""


class Phone:
    def __init__(self, engine, url):
        self.engine, self.url = engine, url

    def open(self, path):
        self.engine.open(f"{self.url}/_stcore/health", until="body").run(FRAME, self.url + path)
        return self.shows(f"{PLAYER}?.dataset.line && {IDLE}")

    def shows(self, condition):
        self.engine.wait_for(condition)
        return self

    def read(self, expression):
        return self.engine.run(f"() => {expression}")

    def tap(self, selector):
        self.engine.touch(self.engine.until(MIDDLE, selector))
        return self

    def sweep(self, selector, across, down=0):
        self.engine.run(SWEEP, self.engine.until(MIDDLE, selector), across, down)
        return self


@pytest.fixture(scope="module")
def phone(cloud, missing):
    try:
        with webkit() as engine, lagging(cloud.port, 0.1) as url:
            yield Phone(engine, f"{url}/~/+")
    except NotInstalled as error:
        missing(str(error))


def test_taps_swipes_and_a_clicker_turn_the_lessons_beats(phone):
    beat = f"{PLAYER}.dataset.beat"
    first = phone.open("/").read(beat)
    second = phone.tap(".im [data-act=next]").shows(f"{beat} !== {json.dumps(first)}").read(beat)
    assert phone.sweep(".im-say p", 70, 200).read(beat) == second
    assert phone.sweep(".im-say p", 150).read(beat) == first
    assert phone.sweep(".im-say p", -150).read(beat) == second
    phone.engine.press("PageUp")
    phone.shows(f"{beat} === {json.dumps(first)}")


def test_the_lesson_downloads_from_the_sidebar(phone):
    # The test's browser has nowhere to save it, so the file is read from the link.
    phone.open("/").read("void (frames[0].HTMLAnchorElement.prototype.click = function () { top.saved = this.href })")
    phone.tap("[data-testid=stExpandSidebarButton]").tap("[class*=st-key-download-] button").shows("window.saved")
    assert phone.read("frames[0].fetch(saved).then((file) => file.text())") == export.lesson_file().decode()


def test_a_finger_drags_a_team_and_turns_no_step(phone):
    phone.open("/curve?instance=teams&C=3")
    x, y = phone.engine.until(MIDDLE, "[data-handle=T]")
    phone.engine.touch((x, y), (x - 35, y), (x - 70, y))
    phone.shows(f"frames[0].location.search.includes('whatif=4-') && {IDLE}")
    phone.shows(f"{PLAYER}.ariaBusy === 'false' && {PLAYER}.textContent.includes('before: 2.5')")
    assert phone.read(f"{PLAYER}.dataset.c") == "3"
