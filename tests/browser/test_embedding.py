"""The app as Community Cloud and course sites serve it: in a frame, under a base path."""

import re
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

from benchmarks.harness import serve


@pytest.fixture(scope="module")
def cloud(browser):
    with serve(base="/~/+") as server:
        yield server


@pytest.fixture
def course_site(tmp_path):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)) as site:
        threading.Thread(target=site.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{site.server_port}"
        site.shutdown()


@pytest.mark.parametrize("allow", ["fullscreen; clipboard-write", ""])
def test_keys_links_and_full_screen_in_a_frame(new_tab, cloud, course_site, tmp_path, allow):
    (tmp_path / "index.html").write_text(
        f'<link rel="icon" href="data:,"><iframe src="{cloud.url}/proof?instance=squares&C=12" allow="{allow}" '
        'width="1300" height="700"></iframe>'
    )
    tab = new_tab(course_site, permissions=["clipboard-read", "clipboard-write"])
    tab.page.goto(course_site)
    frame = tab.page.frame_locator("iframe")
    tab.player = frame.get_by_test_id("player")
    tab.expect(c=12)
    frame.get_by_role("heading", level=1).click()
    tab.press("ArrowRight").expect(c=13)

    frame.get_by_role("button", name="Copy link").click()
    if allow:
        expect(frame.locator(".im-flash")).to_contain_text("copied")
        link = tab.page.evaluate("navigator.clipboard.readText()")
    else:
        expect(frame.get_by_label("Link to this step")).to_be_visible()
        link = frame.get_by_label("Link to this step").input_value()
        tab.press("Escape")
        tab.problems[:] = [problem for problem in tab.problems if "ermissions policy" not in problem]
    assert link == f"http://127.0.0.1:{cloud.port}/proof?instance=squares&C=13"

    tab.press("f")
    expect(tab.player).to_have_class(re.compile("presenting"))
    if allow:
        tab.page.wait_for_function("document.fullscreenElement")
    expect(tab.player).to_have_js_property("offsetWidth", 1366 if allow else 1300)
    tab.press("PageDown").expect(line=1).press("f")

    frame.get_by_role("link", name="5 · Curve").click()
    expect(frame.locator(".im-labels")).to_contain_text("OPT(13) = 3")
