"""A visitor who never waits for the server, on a line where every answer is late."""

import json
import re
from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect
from tabs import QUIET

from benchmarks.curve import random_sets
from incmax_instances import files, from_dict
from incmax_ui.practice.random_instances import random_instance


@pytest.fixture
def six(request):
    """The editor on six sizes. The title keeps it apart from an earlier test's draft."""
    f = from_dict({"format": 1, "family": "cardinality", "title": request.node.name, "values": [1, 2, 3, 4, 5, 6]})
    return f"/editor?data={files.pack(f)}"


def in_address(page):
    return files.unpack(parse_qs(urlsplit(page.url).query)["data"][0])


def cell(page, column, row):
    return page.get_by_label(f"{column}, row {row}", exact=True)


def type_over(field, text):
    field.click()
    field.page.keyboard.press("ControlOrMeta+a")
    field.page.keyboard.type(text)


def test_the_page_survives_a_link_clicked_before_an_answer(hasty):
    page = hasty("/proof?instance=staircase").page
    page.wait_for_selector("[data-test-script-state=notRunning]")
    # With Streamlit's default, the proof page's messages are now one finished run away from being dropped.
    hasty("/curve?instance=staircase")
    page.evaluate("window.lag = Infinity")
    page.get_by_role("button", name="Back to the standard example").click()
    page.wait_for_timeout(1500)
    page.get_by_role("button", name="Proof", exact=True).click()
    page.evaluate("window.lag = 1000")
    expect(page.locator("h1").or_(page.get_by_role("dialog")).last).to_contain_text(re.compile("Proof|MISS"))
    page.wait_for_selector("[data-test-script-state=notRunning]")
    expect(page.get_by_text("ForwardMsg")).to_have_count(0)


def test_a_title_without_enter_reaches_the_proof(hasty):
    page = hasty("/editor?instance=teams").page
    type_over(page.get_by_label("Share"), "1/2")
    type_over(page.get_by_label("Title"), "Late title")
    page.get_by_role("link", name="Open in Proof").click()
    expect(page.get_by_test_id("stSidebar")).to_contain_text("Late title")
    page.wait_for_url("**/proof?*")
    assert (in_address(page).title, str(in_address(page).beta_star)) == ("Late title", "1/2")


def test_a_column_typed_at_full_speed_is_in_the_download(hasty, six):
    tab = hasty(six)
    type_over(cell(tab.page, "value", 1), "11\n22\n33\n")
    tab.page.keyboard.type("44\n55\n66\n", delay=120)
    tab.page.keyboard.press("Shift+Tab")
    tab.page.keyboard.type("7")
    tab.press("Tab", "7", "7")
    assert json.loads(tab.download("Download JSON"))["values"] == [11, 22, 33, 44, 55, 66, 77]


@pytest.mark.slow
def test_a_download_that_waits_long_for_an_edit_holds_that_edit(hasty, six):
    tab = hasty(six)
    page = tab.page
    # Whatever the browser asks for meanwhile sets out from the old address, and all answers then come at once.
    page.evaluate("window.lag = Infinity")
    type_over(cell(page, "value", 6), "66\n")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download JSON").click()
        page.evaluate("dispatchEvent(new Event('focus'))")
        page.wait_for_timeout(3000)
        field = cell(page, "value", 6).element_handle()
        page.evaluate("window.lag = 0")
    assert json.loads(download.value.path().read_bytes())["values"][-1] == 66
    page.wait_for_selector("body:not([data-draft]) [data-test-script-state=notRunning]")
    assert field.evaluate("(field) => field.isConnected") and in_address(page).opt(6) == 66


@pytest.mark.slow
def test_a_click_on_the_slider_does_not_undo_an_edit(hasty, six):
    page = hasty(six).page
    type_over(cell(page, "value", 6), "9")
    page.get_by_test_id("stSidebar").get_by_test_id("stSlider").click(delay=400)
    page.get_by_role("link", name="Open in Curve").click()
    page.wait_for_url("**/curve?*")
    assert in_address(page).opt(6) == 9


@pytest.mark.slow
def test_the_list_of_instances_opens_once_the_edits_have_arrived(hasty):
    page = hasty("/editor?instance=teams").page
    type_over(page.get_by_label("Title"), "Mine")
    type_over(cell(page, "density", 1), "13")
    page.get_by_role("combobox", name="Instance").click()
    page.get_by_role("option", name="Staircase").first.click()
    expect(page.get_by_label("Title")).to_have_value(re.compile("^Staircase"))
    page.get_by_role("button", name="Mine", exact=True).click()
    expect(cell(page, "density", 1)).to_have_value("13")


def test_no_download_that_waits_for_an_edit_is_dropped_in_silence(hasty, six):
    tab = hasty(six)
    page, names = tab.page, []
    page.evaluate("window.lag = Infinity")
    type_over(page.get_by_label("Title"), "Six: 1/2")
    type_over(cell(page, "value", 6), "66")
    for kind in ("JSON", "CSV"):
        page.get_by_role("button", name=f"Download {kind}").click()
    with page.expect_download(lambda download: names.append(download.suggested_filename) or len(names) == 2):
        page.evaluate("window.lag = 200")
    assert sorted(names) == ["Six 1 2.csv", "Six 1 2.json"]
    type_over(cell(page, "value", 6), "six")
    page.get_by_role("button", name="Download JSON").click()
    expect(page.get_by_text("your click did nothing")).to_be_visible()
    assert json.loads(tab.download("Download JSON"))["values"][-1] == 66


def test_a_typo_stops_the_link_and_later_edits_outlive_a_reload(hasty, six):
    page = hasty(six).page
    type_over(cell(page, "value", 4), "four\n50")
    page.get_by_role("link", name="Open in Proof").click()
    expect(page.get_by_test_id("stAlertContentError")).to_contain_text("“four”")
    expect(page.get_by_text("your click did nothing")).to_be_visible()
    type_over(cell(page, "value", 6), "60")
    page.reload()
    expect(page.get_by_test_id("stAlertContentError")).to_contain_text("“four”")
    type_over(cell(page, "value", 4), "40\n")
    expect(page.get_by_test_id("stAlertContentError")).to_have_count(0)
    assert in_address(page).spec()["values"] == [1, 2, 3, 40, 50, 60]


@pytest.mark.slow
def test_pasted_cells_and_a_removed_row(hasty, six):
    tab = hasty(six)
    cell(tab.page, "size", 6).evaluate(
        """(field) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", "6\\t7\\r\\n7\\t8\\r\\n8\\t9\\r\\n");
          field.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
        }"""
    )
    tab.page.get_by_label("Remove row 8").click()
    assert json.loads(tab.download("Download JSON"))["values"] == [1, 2, 3, 4, 5, 7, 8]


@pytest.mark.slow
def test_an_instance_too_large_for_a_link_is_offered_and_outlives_a_reload(hasty, six):
    tab = hasty(six)
    page, f = tab.page, random_instance("places", 500, 1)
    file = {"name": "large.json", "mimeType": "text/plain", "buffer": files.write(f, "json")}
    page.locator("input[type=file]").set_input_files(file)
    expect(page.get_by_text("too large for a link.")).to_be_visible()
    expect(page.get_by_text("The link carries")).to_have_count(0)
    expect(cell(page, "name", 1)).to_have_value(f.elements[0])
    page.locator(".draft-view").evaluate("(view) => view.scrollTo(0, view.scrollHeight)")
    type_over(cell(page, "name", 500), "Last")
    page.reload()
    assert files.read(tab.download("Save it as a file")).f.elements == (*f.elements[:-1], "Last")


@pytest.mark.slow
def test_stop_leaves_no_bar_and_the_work_goes_on_when_asked(tab):
    sets, _ = random_sets(100)
    named = {f"s{k}": [f"i{item}" for item in items] for k, items in enumerate(sets)}
    token = files.pack(from_dict({"format": 1, "family": "coverage", "sets": named}))
    page = tab.open(f"/curve?data={token}", until="h1").page
    bar, go_on = page.get_by_role("progressbar"), page.get_by_role("button", name="Go on")
    expect(bar).to_be_visible()
    expect(go_on).to_be_hidden()
    page.get_by_role("button", name="Stop").click()
    expect(bar).to_be_hidden()
    go_on.click()
    expect(bar).to_be_visible()


@pytest.mark.slow
def test_the_old_instances_player_dims_during_a_long_solve(tab):
    sets, _ = random_sets(99)
    named = {f"s{k}": [f"i{item}" for item in items] for k, items in enumerate(sets)}
    token = files.pack(from_dict({"format": 1, "family": "coverage", "sets": named}))
    page = tab.open("/curve?instance=teams").page
    page.evaluate(
        "(url) => (history.pushState(0, '', url), dispatchEvent(new PopStateEvent('popstate')))", f"?data={token}"
    )
    expect(page.get_by_role("progressbar")).to_be_visible()
    expect(page.locator(".st-key-player")).to_have_css("opacity", "0.33")
    page.get_by_role("button", name="Stop").click()


def test_a_pick_wins_though_the_tab_has_noted_its_address_beside_the_old_table(hasty):
    page = hasty("/editor?instance=teams").page
    type_over(page.get_by_label("Title"), "Mine\n")
    expect(page.get_by_role("combobox", name="Instance")).to_have_value("Yours · Mine")
    page.wait_for_function(QUIET)
    page.get_by_role("combobox", name="Instance").click()
    # The new address comes a moment before the new table. This has the tab take its note in between.
    page.evaluate("""() => history.pushState = new Proxy(history.pushState, { apply(push, self, given) {
      history.pushState = push;
      push.apply(self, given);
      dispatchEvent(new Event("pagehide"));
    }})""")
    page.get_by_role("option", name="Staircase").first.click()
    expect(page.get_by_label("Title")).to_have_value(re.compile("^Staircase"))
