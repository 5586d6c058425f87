"""Runs that arrive in pieces. The tests hand the server's answers to the page themselves, in the worst portions."""

import re

import pytest
from playwright.sync_api import expect
from tabs import QUIET
from test_haste import in_address
from test_mapping import POLISH, pick
from test_own_instance import upload

FIND = "(word) => heldAnswers.flatMap(({ data }, k) => (new TextDecoder().decode(data).includes(word) ? k : []))"
HAND_OVER = """([start, stop]) => {
  for (const event of heldAnswers.slice(start, stop)) socket.dispatchEvent(new MessageEvent("message", event));
  if (!stop) window.heldAnswers = null;
}"""
# Only a run's first answer names the main script, and its last component is this one.
START, END = "app.py", "incmax_shown"


@pytest.mark.parametrize("cut_short", [True, False])
@pytest.mark.parametrize(
    ("first", "smaller", "its_n"), [("teams", "three_cases", 26), ("greedy_trap&crates=20", "greedy_trap&crates=2", 4)]
)
def test_a_late_deck_that_is_smaller_leaves_the_place_as_it_was(hasty, first, smaller, its_n, cut_short):
    tab = hasty(f"/curve?instance={first}&C=30")
    page = tab.page
    page.evaluate("window.lag = 0")
    page.evaluate("(query) => history.pushState(null, '', query)", f"?instance={smaller}&C=2")
    page.evaluate("dispatchEvent(new PopStateEvent('popstate'))")
    tab.expect(c=2).page.wait_for_function(QUIET)

    page.evaluate("window.heldAnswers = []")
    for runs, move in enumerate((page.go_back, page.go_forward, page.go_back), 1):
        move()
        page.wait_for_function(f"({FIND})('{END}').length === {runs}")
    starts, ends = page.evaluate(FIND, START), page.evaluate(FIND, END)
    # Where runs cut each other short, the page is never idle between them, and the second does not reach its end.
    pause, resume = (ends[0] + 1, ends[1] + 1) if cut_short else (starts[1], ends[1])
    page.evaluate(HAND_OVER, [0, pause])
    expect(tab.expect(c=30).player).to_have_attribute("aria-busy", str(cut_short).lower())
    page.evaluate(HAND_OVER, [pause, ends[1]])
    tab.expect(c=its_n).page.evaluate(HAND_OVER, [resume])

    tab.expect(c=30).page.wait_for_function(QUIET)
    expect(tab.player).to_have_attribute("aria-busy", "false")
    assert page.url.endswith(f"?instance={first}&C=30")


def test_a_link_that_is_clicked_as_soon_as_a_file_is_read_leads_to_that_file(hasty):
    page = hasty("/editor?instance=teams").page
    page.evaluate("window.lag = 0")
    page.wait_for_function(QUIET)
    # The upload itself needs an answer, so the answers are held only from its request on.
    page.route(
        "**/upload_file/**", lambda route: (page.evaluate("window.heldAnswers = []"), route.continue_()), times=1
    )
    upload(page, "own.csv", b"size,value\n1,4\n2,7\n")
    page.wait_for_function(f"window.heldAnswers && ({FIND})('{END}').length")
    pause = page.evaluate(FIND, "**Read.**")[0] + 1
    page.evaluate(HAND_OVER, [0, pause])
    expect(page.get_by_test_id("stAlertContentSuccess")).to_be_visible()
    page.get_by_role("link", name="Open in Proof").click()
    page.evaluate(HAND_OVER, [pause])
    expect(page.locator(".im-proof")).to_be_visible()
    assert "data=" in page.url and in_address(page).title == "own"


def test_a_late_answer_takes_back_no_column_that_was_picked_since(hasty):
    page = hasty("/editor?instance=teams").page
    page.evaluate("window.lag = 0")
    upload(page, "miasta.csv", POLISH.encode())
    pick(page, "layout", "places")
    expect(page.get_by_role("combobox", name="longitude")).to_be_visible()
    page.wait_for_function(QUIET)

    page.evaluate("window.heldAnswers = []")
    for runs, (role, column) in enumerate([("latitude", "Północ"), ("longitude", "Wschód")], 1):
        pick(page, role, column)
        page.wait_for_function(f"({FIND})('{END}').length === {runs}")
    pause = page.evaluate(FIND, START)[1]
    page.evaluate(HAND_OVER, [0, pause])
    expect(page.get_by_role("columnheader", name="Północ")).to_contain_text("latitude")
    pick(page, "population", "Ludność")
    expect(page.get_by_role("combobox", name="longitude")).to_have_value(re.compile("Wschód"))
    page.evaluate(HAND_OVER, [pause])
    expect(page.get_by_role("columnheader", name="Ludność")).to_contain_text("population")
    expect(page.get_by_role("columnheader", name="Wschód")).to_contain_text("longitude")
