"""The exported files on a course site, which may forbid much; and keys, fingers and addresses that differ from ours."""

import html
import re
from contextlib import nullcontext
from functools import cache

import pytest
from playwright.sync_api import expect
from test_embedding import course_site  # noqa: F401
from test_three_views import drag, ratio

from incmax_core import scaling
from incmax_instances import example
from incmax_ui import export
from incmax_ui.lesson import lesson

INLINE_ONLY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'"
REFUSED = "Content Security Policy|sandbox|ermissions policy"
REFUSE_THE_ADDRESS = """
window.refusing = true;
for (const name of ["pushState", "replaceState"]) {
  const write = History.prototype[name];
  History.prototype[name] = function (...given) {
    if (window.refusing) throw new DOMException("Too often", "SecurityError");
    write.apply(this, given);
  };
}"""


@cache
def file(kind):
    make = {"lesson": export.lesson_file, "handout": export.handout}.get(kind)
    return (make() if make else export.lecture(scaling(example("teams")))).decode()


@pytest.fixture
def site(new_tab, course_site, tmp_path):  # noqa: F811
    """Serves a file under a content policy, or in a frame with these attributes."""
    tab = new_tab(course_site)

    def serve(kind, place="", policy="", frame=None):
        head = f'<head><meta http-equiv="Content-Security-Policy" content="{policy}">' if policy else "<head>"
        # A file that is replaced within a second keeps its date, and the browser would show the old one.
        name = f"{kind}.html"
        (tmp_path / name).write_text(file(kind).replace("<head>", head, 1), encoding="utf-8")
        around = f'<link rel="icon" href="data:,"><iframe src="{name}{place}" {frame} width="1300" height="700">'
        (tmp_path / "index.html").write_text(f'<meta charset="utf-8">{around}</iframe>', encoding="utf-8")
        tab.page.goto(f"{course_site}/{name + place if frame is None else ''}")
        inside = tab.page if frame is None else tab.page.frame_locator("iframe")
        tab.player = inside.get_by_test_id("player")
        return tab, inside

    yield serve
    tab.problems[:] = [problem for problem in tab.problems if not re.search(REFUSED, problem)]


def test_the_files_run_where_only_inline_scripts_may(site):
    tab, page = site("lesson", "#best", INLINE_ONLY)
    expect(tab.expect(beat="best").player.locator(".im-axes")).to_be_visible()
    expect(page.get_by_text("needs scripts")).to_have_count(0)
    tab.menu("Save").click()
    assert b"<svg" in tab.download("SVG")
    tab.menu("Save").click()
    page.get_by_role("button", name="PNG").click()
    expect(page.locator(".im-flash")).to_contain_text("Save the chart as SVG")
    site("lecture", policy=INLINE_ONLY)[0].expect(ratio="5/2")
    expect(site("handout", policy=INLINE_ONLY)[1].get_by_test_id("handout")).to_be_visible()


@pytest.mark.parametrize("how", [{"policy": "script-src 'none'"}, {"frame": "sandbox"}])
def test_without_scripts_a_file_says_that_it_needs_them(site, how):
    expect(site("lesson", **how)[1].get_by_text("This page needs scripts")).to_be_visible()


@pytest.mark.parametrize("downloads", ["", "allow-downloads"])
def test_dialogs_work_in_a_sandbox_and_save_says_why_it_may_not(site, downloads):
    tab, frame = site("lesson", "#best", frame=f'sandbox="allow-scripts {downloads}"')
    dialog = frame.get_by_role("dialog")
    for name in ("Keys", "Copy link", "Save"):
        tab.menu(name).click()
        dialog.get_by_role("button", name="Close").click()
        expect(dialog).to_have_count(0)
    tab.press("b")
    dialog.get_by_role("button").click()
    frame.get_by_role("button", name="Contents").click()
    frame.get_by_role("button", name="Our values").click()
    expect(dialog).to_have_count(0)
    tab.press("PageDown").expect(beat="theorem").menu("Save").click()
    # The note does not last, so it is read before the wait for the file.
    with tab.page.expect_download() if downloads else nullcontext():
        frame.get_by_role("button", name="PNG" if downloads else "SVG").click()
        expect(frame.locator(".im-flash")).to_contain_text("If no file arrives")


@pytest.mark.parametrize("sandbox", ["", 'sandbox="allow-scripts"'])
def test_the_lectures_tabs_work_in_a_frame_that_has_no_address(site, sandbox):
    tab, frame = site("lecture", frame=f'{sandbox} srcdoc="{html.escape(file("lecture"))}"')
    frame.get_by_role("button", name="Curve", exact=True).click()
    tab.expect(c=20).press("ArrowRight")
    frame.get_by_role("link", name="See the proof for this C").click()
    expect(tab.expect(c=21, case=3).player.locator(".im-proof")).to_be_visible()
    tab.menu("Copy link").click()
    expect(frame.locator(".im-flash")).to_contain_text("no address of its own")


def test_the_app_goes_on_while_the_address_is_refused_and_catches_up(new_tab):
    tab = new_tab()
    tab.page.add_init_script(REFUSE_THE_ADDRESS)
    page = tab.open("/curve?instance=squares").page
    page.get_by_role("combobox", name="Instance").click()
    page.get_by_role("option", name="Teams").first.click()
    drag(tab.expect(ratio="5/2"), "T", 24, 70).page.mouse.up()
    page.get_by_role("heading", level=1).click()
    tab.press("Home", "ArrowRight").expect(c=2, ratio=ratio("4-24-70"))
    expect(page.locator(".im-say")).to_contain_text("size 2 ")
    assert page.url.endswith("?instance=squares")
    page.evaluate("window.refusing = false")
    expect(page).to_have_url(re.compile(r"\?instance=teams&whatif=4-24-70&C=2$"))
    page.wait_for_selector(".im[aria-busy=false]")
    page.evaluate("window.refusing = true")
    tab.player.get_by_role("button", name="Proof", exact=True).click()
    expect(page.locator(".im-proof")).to_be_visible()
    tab.expect(c=2, ratio=ratio("4-24-70"))


def test_a_swipe_on_a_tablet_turns_the_beat_and_not_the_history(new_tab, tmp_path):
    (tmp_path / "lesson.html").write_text(file("lesson"), encoding="utf-8")
    url = (tmp_path / "lesson.html").as_uri()
    tab = new_tab(url, viewport={"width": 1024, "height": 768}, has_touch=True).open("#second-station")
    finger = tab.context.new_cdp_session(tab.page)
    for kind, x in (("touchStart", 150), *(("touchMove", x) for x in range(180, 900, 30))):
        finger.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": 130}]})
    finger.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    tab.expect(beat="stations")
    expect(tab.page).to_have_url(url)
    expect(tab.page.locator("html")).to_have_css("overscroll-behavior-x", "none")


def test_the_letter_keys_work_on_a_cyrillic_keyboard(bare):
    page = bare.play(lesson()).page
    for key, code in (("т", "KeyN"), ("С", "KeyC")):
        page.locator("body").dispatch_event("keydown", {"key": key, "code": code})
    expect(page.locator(".im-chapters")).to_contain_text("2/9")
    expect(page.get_by_role("dialog", name="Contents")).to_be_visible()
