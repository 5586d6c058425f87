"""Back, Forward and Back in haste. The test hands the server's answers to the page itself, in the worst portions."""

import pytest
from playwright.sync_api import expect
from tabs import QUIET

FIND = "(word) => window.held.flatMap((event, k) => (new TextDecoder().decode(event.data).includes(word) ? k : []))"
HAND_OVER = """([start, stop]) => {
  for (const event of window.held.slice(start, stop)) window.socket.dispatchEvent(new MessageEvent("message", event));
  if (!stop) window.held = null;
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

    page.evaluate("window.held = []")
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
