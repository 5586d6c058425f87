"""Every download arrives or says why not, whatever else the server is doing."""

import asyncio
import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from playwright.sync_api import expect

from benchmarks.curve import random_sets
from benchmarks.harness import ROOT, serve
from benchmarks.visitor import Hand, Visitor
from incmax_instances import files, from_dict
from incmax_ui import export

FAILING_PAGE = """
from incmax_core import IncMaxError
from incmax_ui.shell import component, download

def refuse():
    raise IncMaxError("<b>Too large</b>.")

component.load_scripts()
download.listen()
download.button("Refused", refuse, "a.txt", "text/plain")
download.button("Broken", lambda: 1 / 0, "b.txt", "text/plain")
download.button("Sound", lambda: bytes(range(256)), "c.bin", "application/octet-stream")
"""


def others_drag(server):
    async def drag():
        async with Visitor.arriving(server) as visitor:
            hand = await Hand.on_curve(visitor)
            for size in (30, 40):
                await hand.move(size, 100)

    with ThreadPoolExecutor(3) as pool:
        for visit in [pool.submit(asyncio.run, drag()) for _ in range(3)]:
            visit.result()


def notices(page):
    return page.locator(".im-notices")


def test_the_lesson_arrives_though_three_others_drag_while_the_answer_is_on_its_way(hasty, app):
    page = hasty("/").page
    page.wait_for_selector("[data-test-script-state=notRunning]")
    with page.expect_download() as download:
        page.evaluate("window.lag = Infinity")
        page.get_by_role("button", name="Download the lesson").click()
        page.wait_for_function("window.answersOnTheirWay > 0")
        others_drag(app)
        page.evaluate("window.lag = 100")
    assert download.value.path().read_bytes() == export.lesson_file()
    with page.expect_download() as again:
        notices(page).get_by_role("link", name="incmax-lesson.html").click()
    assert again.value.path().read_bytes() == export.lesson_file()


def test_files_arrive_though_their_popover_shuts_and_the_visitor_goes_on(hasty):
    page, arrived = hasty("/curve?instance=three_cases").page, []
    page.get_by_role("button", name="Take it along").click()
    page.get_by_role("button", name="Step table").wait_for()
    with page.expect_download(lambda download: arrived.append(download) or len(arrived) == 2):
        page.evaluate("window.lag = Infinity")
        page.get_by_role("button", name="Offline lecture").dblclick()
        page.get_by_role("button", name="Step table").click()
        expect(notices(page)).to_contain_text("Step table (CSV): preparing")
        page.keyboard.press("Escape")
        page.get_by_role("navigation").get_by_role("link", name="Practice").click()
        page.evaluate("window.lag = 100")
    assert [download.suggested_filename for download in arrived] == ["incmax-lecture.html", "incmax-steps.csv"]
    assert b"14,C8,56,50" in arrived[1].path().read_bytes()


def test_an_instance_can_be_saved_while_it_is_being_solved(tab):
    sets = {f"S{k}": [f"i{item}" for item in items] for k, items in enumerate(random_sets(101)[0])}
    f = from_dict({"format": 1, "family": "coverage", "sets": sets})
    page = tab.open(f"/editor?data={files.pack(f)}", until=".stProgress").page
    assert json.loads(tab.download("Download JSON"))["sets"] == sets
    expect(page.locator(".stProgress")).to_be_visible()
    expect(page.get_by_test_id("stAlertContentError")).to_have_count(0)


@pytest.mark.slow
def test_a_failure_is_told_and_holds_up_no_other_file(new_tab, tmp_path, monkeypatch):
    (tmp_path / "page.py").write_text(FAILING_PAGE)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    with serve(tmp_path / "page.py") as server:
        tab = new_tab(server.url).open(until=".downloads-ready .stButton")
        for label in ("Refused", "Broken"):
            tab.page.get_by_role("button", name=label).click()
        assert tab.download("Sound") == bytes(range(256))
        expect(notices(tab.page).get_by_role("alert")).to_contain_text(
            ["Refused: there is no file. <b>Too large</b>.", "Broken: there is no file. Something went wrong"]
        )
        tab.page.close()
