"""Practice and the editor, when the connection or the server goes and comes back."""

import pytest
from playwright.sync_api import expect
from test_haste import cell, type_over
from test_lost_work import PASTE, button, own_titles, settle, spec
from test_network import room  # noqa: F401
from test_own_instance import upload

from incmax_instances import example, files
from incmax_ui.practice import problem

pytestmark = pytest.mark.slow


def test_the_first_check_after_a_restart_gives_its_verdict_and_one_made_offline_waits(room):  # noqa: F811
    tab, server = room
    with server():
        page = tab.open("/practice?seed=7&view=threshold", until=".pr-form").page
        page.get_by_label("Your answer").fill("1000")
    expect(page.locator(".im-offline")).to_be_visible()
    with server():
        expect(page.locator(".im-offline")).to_have_count(0)
        button(page, "Check").click()
        expect(page.get_by_text("Not yet.")).to_be_visible()
    expect(page.locator(".im-offline")).to_be_visible()
    page.get_by_label("Your answer").fill(problem("threshold", 7).answer)
    button(page, "Check").click()
    expect(page.get_by_text("Your answer is kept")).to_be_visible()
    expect(page.get_by_text("Not yet.")).to_be_hidden()
    with server():
        expect(page.get_by_text("Correct.")).to_be_visible()
        button(page, "Print this sheet").click()
        assert b"Practice sheet 7" in tab.download("The problems")


def test_an_edit_made_offline_marks_the_curve_as_old_and_catches_up(room):  # noqa: F811
    tab, server = room
    with server():
        page = tab.open("/editor?instance=three_cases").page
        type_over(page.get_by_label("Title"), "Mine\n")
        assert spec(page)["title"] == "Mine"
    expect(page.locator(".im-offline")).to_be_visible()
    type_over(cell(page, "density", 3), "4,5\n")
    note = page.get_by_text("once the connection is back")
    expect(note).to_be_visible()
    expect(page.locator(".st-key-preview")).to_have_css("opacity", "0.25")
    with server():
        expect(page.locator(".im-say")).to_contain_text("at C = 17")
        expect(page.locator(".st-key-preview")).to_have_css("opacity", "1")
        expect(note).to_be_hidden()
        assert (spec(page)["groups"][2]["density"], own_titles(page)) == ("4.5", ["Mine"])


def test_an_edit_and_a_paste_arrive_at_a_server_that_has_lost_the_upload(room):  # noqa: F811
    tab, server = room
    with server():
        page = tab.open("/editor").page
        upload(page, "own.csv", b"size,value\n1,4\n2,7\n")
        expect(page.get_by_label("Title")).to_have_value("own")
        settle(page)
    expect(page.locator(".im-offline")).to_be_visible()
    type_over(cell(page, "value", 2), "8\n")
    cell(page, "size", 3).evaluate(PASTE, "3\t9\n")
    with server():
        expect(page.get_by_text("no longer has this file")).to_be_visible()
        assert (spec(page)["values"], own_titles(page)) == ([4, 8, 9], ["own"])


ONE_WAY_LINE = """
window.WebSocket = class extends WebSocket {
  constructor(...given) {
    super(...given);
    window.line = this;
    this.addEventListener("message", (event) => this.deaf && event.stopImmediatePropagation());
  }
};"""


@pytest.mark.parametrize("linked", [False, True])
def test_an_edit_whose_answer_is_lost_on_the_way_catches_up_and_leaves_beta_alone(room, linked):  # noqa: F811
    tab, server = room
    page = tab.page
    page.add_init_script(ONE_WAY_LINE)
    with server():
        # The edit takes a linked instance's label off the sidebar's list.
        query = f"data={files.pack(example('three_cases'))}" if linked else "instance=three_cases"
        settle(tab.open(f"/editor?{query}").page)
        # The edit still reaches the server, but its answer does not come back.
        page.evaluate("line.deaf = true")
        type_over(cell(page, "density", 3), "4,5\n")
        expect(page.get_by_text("The new curve is on its way")).to_be_visible()
        page.wait_for_timeout(1000)
        tab.context.set_offline(True)
        page.evaluate("line.close()")
        page.wait_for_timeout(6000)
        tab.context.set_offline(False)
        expect(page.locator(".im-say")).to_contain_text("at C = 17")
        type_over(page.get_by_label("Title"), "Mine\n")
        assert spec(page)["title"] == "Mine" and "beta" not in page.url
