"""The app as Community Cloud and course sites serve it: in a frame, under a base path."""

import re
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect


@pytest.fixture
def course_site(tmp_path):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)) as site:
        threading.Thread(target=site.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{site.server_port}"
        site.shutdown()


@pytest.mark.parametrize("allow", ["fullscreen; clipboard-write", pytest.param("", marks=pytest.mark.slow)])
def test_keys_links_and_full_screen_in_a_frame(new_tab, cloud, course_site, tmp_path, allow):
    (tmp_path / "index.html").write_text(
        f'<link rel="icon" href="data:,"><iframe src="{cloud.url}/proof?instance=squares&C=12&embed=true" '
        f'allow="{allow}" width="1300" height="700"></iframe>'
    )
    tab = new_tab(course_site, permissions=["clipboard-read", "clipboard-write"])
    tab.page.goto(course_site)
    frame = tab.page.frame_locator("iframe")
    tab.player = frame.get_by_test_id("player")
    tab.expect(c=12)
    frame.get_by_role("heading", level=1).click()
    tab.press("ArrowRight").expect(c=13)

    tab.menu("Copy link").click()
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

    frame.get_by_role("button", name="Curve").click()
    expect(frame.locator(".im-curve")).to_be_visible()
    expect(frame.get_by_role("combobox", name="Instance")).to_have_value(re.compile("Squares"))
    assert "embed=true" in tab.page.frames[1].url

    frame.get_by_role("button", name="Take it along").click()
    with tab.page.expect_download() as download:
        frame.get_by_role("button", name="Step table").click()
    assert len(download.value.path().read_bytes().splitlines()) == 1 + 50


def test_the_page_around_clouds_frame_hears_the_step_and_the_page(tab, cloud):
    outer = f"http://127.0.0.1:{cloud.port}/outer"
    listen = """onmessage = ({ data }) => {
      if (data.type == "SET_QUERY_PARAM") history.replaceState(0, "", location.pathname + data.queryParams);
      if (data.type == "SET_CURRENT_PAGE_NAME") history.replaceState(0, "", data.currentPageName + location.search);
    }"""
    frame = f'<iframe src="{cloud.url}/proof?instance=squares&C=12" width="1300" height="700"></iframe>'
    html = f'<link rel="icon" href="data:,"><script>{listen}</script>{frame}'
    tab.page.route(outer, lambda route: route.fulfill(content_type="text/html", body=html))
    tab.reusable = False
    tab.page.goto(outer)
    app = tab.page.frame_locator("iframe")
    app.get_by_role("button", name="Next step").click()
    expect(tab.page).to_have_url(f"http://127.0.0.1:{cloud.port}/proof?instance=squares&C=13")
    app.get_by_role("button", name="Curve").click()
    expect(tab.page).to_have_url(f"http://127.0.0.1:{cloud.port}/curve?instance=squares&C=13")
