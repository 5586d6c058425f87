"""Phases, Curve and Proof as one place, where the picture follows the hand."""

import re
from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect
from tabs import SLIDE_IS_OVER

from incmax_core import scaling
from incmax_instances import example, files
from incmax_ui import export
from incmax_ui.lesson import curve_deck, phases_deck, proof_deck
from incmax_ui.practice.random_instances import random_instance
from incmax_ui.views.curve.handles import moved
from incmax_ui.views.whatif import as_view, movable

RUN = scaling(example("teams"))
FULL_SCREEN = "document.fullscreenElement && document.querySelector('[data-testid=player]:popover-open')"
HOLD_REQUESTS = """() => {
  const { send } = WebSocket.prototype;
  window.held = [];
  WebSocket.prototype.send = function (request) { held.push([this, request]); };
  window.release = () => {
    WebSocket.prototype.send = send;
    for (const [socket, request] of held) socket.send(request);
  };
}"""


def ratio(moves, beta=None, name="teams"):
    return scaling(moved(example(name), moves), beta).ratio


def in_address(tab):
    """Once the page has caught up."""
    tab.page.wait_for_selector(".im[aria-busy=false]")
    return {name: values[0] for name, values in parse_qs(urlsplit(tab.page.url).query).items()}


def turn_to(tab, view):
    tab.player.get_by_role("button", name=view, exact=True).click()
    expect(tab.player.locator(f".im-{view.lower()}")).to_be_visible()
    return tab


def drag(tab, name, size, worth):
    """Leaves the button down."""
    tab.page.locator(f"[data-handle={name}]").hover()
    tab.page.mouse.down()
    tab.page.mouse.move(*tab.on_chart(size, worth), steps=6)
    return tab


def test_each_view_opens_on_its_result(bare):
    labels = bare.page.locator(".im-labels")
    bare.play(as_view(phases_deck(RUN), RUN)).expect(ratio="5/2")
    expect(labels).to_contain_text(re.compile("c1 = 1.*c2 = 4.*c3 = 20"))
    expect(bare.page.locator(".im-order")).to_contain_text(re.compile("P1.*Q4.*T20.*R9"))
    bare.play(as_view(curve_deck(RUN), RUN)).expect(c=20)
    expect(labels).to_contain_text(re.compile(r"(?=.*c3 = 20)(?=.*worst: 2.5)(?=.*f\(π\(20\)\) = 24)"))
    bare.play(as_view(proof_deck(RUN), RUN)).expect(c=20, case=2, line=2)
    expect(labels).to_contain_text(re.compile("(?=.*Case 1)(?=.*Case 3)(?=.*roof ÷ floor: 2.5)"))
    assert len(re.findall(r"\d+(?:[./]\d+)*", bare.player.inner_text())) <= 60
    bare.page.get_by_role("button", name="Take the guided tour").click()
    bare.expect(beat="claim")


def test_a_smaller_mirror_on_all_three_views_and_back_takes_five_actions_in_full_screen(tab):
    page, worse = tab.visit("/?beat=make-it-worse").press("f").page, ratio("4-16-100", name="mirrors")
    page.get_by_role("link", name="Explore this").click()
    # The curves follow before the button is up.
    drag(tab, "T", 16, 100).expect(ratio=worse)
    page.mouse.up()
    for view in ("Phases", "Proof"):
        turn_to(tab, view).expect(ratio=worse)
        expect(page.locator(".im-outcome")).to_contain_text("2.5 →")
        assert page.evaluate(f"Boolean({FULL_SCREEN})")
    assert in_address(tab) == {"instance": "mirrors", "whatif": "4-16-100"}
    page.get_by_role("link", name="Back to the lesson").click()
    tab.expect(beat="make-it-worse")
    assert page.evaluate(f"Boolean({FULL_SCREEN})")
    tab.press("f")


def test_groups_move_come_and_go_by_keys_and_undo_and_reset_take_it_back(tab):
    page = tab.visit("/curve?instance=teams").page
    tab.player.focus()
    expect(tab.press("Tab").page.locator("[data-handle=P]")).to_be_focused()
    tab.press("Tab", "Tab", "Tab")
    tab.press("ArrowLeft", "ArrowUp").expect(ratio=ratio("4-19-61"))
    expect(page.locator(".im-labels")).to_contain_text("before: 2.5")
    expect(page.locator("[data-handle=T]")).to_be_focused()
    # The second time, the key repeats.
    for _ in range(2):
        page.keyboard.down("Delete")
    page.keyboard.up("Delete")
    expect(page.locator("[data-handle]")).to_have_text(["P", "Q", "R"])
    expect(page.locator("[data-handle=R]")).to_be_focused()
    assert in_address(tab)["whatif"] == "4-0-0"
    page.get_by_role("button", name="Add a group").click()
    expect(page.locator("[data-handle=U]")).to_be_focused()
    tab.expect(ratio=ratio(in_address(tab)["whatif"]))
    assert tab.violations() == []
    for _ in range(2):
        page.get_by_role("button", name="Undo").click()
    tab.expect(ratio=ratio("4-19-61"))
    page.get_by_role("button", name="Reset").click()
    assert in_address(tab.expect(ratio="5/2")) == {"instance": "teams"}
    expect(page.locator(".im-labels")).not_to_contain_text("before")


def test_beta_past_its_limit_leads_to_the_line_that_breaks_and_one_step_back_to_the_tour(tab):
    beat = curve_deck(scaling(example("slow_team"))).tour[1].id
    page = tab.visit(f"/curve?instance=slow_team&beat={beat}").page
    box = page.get_by_role("slider", name="β").bounding_box()
    page.mouse.move(box["x"] + 20, box["y"] + 10)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"], box["y"] + 10, steps=5)
    expect(page.locator(".im-outcome")).to_contain_text("δ ≈ 2.618")
    page.mouse.up()
    page.get_by_role("link", name="Show the line that breaks").click()
    expect(page.locator(".im-chain .lit.fails")).to_be_visible()
    expect(page.locator(".im-chain tr:first-child .value span")).to_be_visible()
    page.get_by_role("button", name="Back to the tour of Curve").click()
    assert in_address(tab.expect(beat=beat)) == {"instance": "slow_team", "beta": "1", "beat": beat}
    page.evaluate("sessionStorage.clear()")


def test_the_tabs_keep_the_c_of_a_result(tab):
    worst = scaling(example("knapsack")).worst
    turn_to(tab.visit("/curve?instance=knapsack").expect(c=worst), "Proof").expect(c=worst)


def test_present_has_no_dare_and_our_curve_is_the_broadest_with_opt_on_top(bare):
    page = bare.play(movable(curve_deck(RUN), RUN, None, "")).page
    widths = page.locator(".im-curve-line").evaluate_all(
        "curves => curves.map((c) => [c.dataset.shows, +c.querySelector('polyline').getAttribute('stroke-width')])"
    )
    names = [name for name, _ in widths]
    assert max(widths, key=lambda curve: curve[1])[0] == "value" and names.index("value") < names.index("opt")
    bare.press("PageDown", "PageDown", "PageDown").expect(beat="rivals")
    dares = [page.get_by_text(words) for words in ("of the way", "Be the adversary", "Tick a rival")]
    for dare in dares:
        expect(dare).to_be_visible()
    bare.press("f")
    for dare in dares:
        expect(dare).to_be_hidden()
    bare.press("f")


def test_on_a_small_phone_a_new_handle_comes_into_view(tab):
    page = tab.visit("/curve?instance=teams").resize(390, 600).page
    page.wait_for_selector(".im.narrow")
    add = page.get_by_role("button", name="Add a group")
    add.evaluate("button => button.scrollIntoView()")
    expect(page.locator("[data-handle=Q]")).not_to_be_in_viewport()
    add.press("Enter")
    for part in ("[data-handle=U]", ".im-held"):
        expect(page.locator(part)).to_be_in_viewport(ratio=0.99)


@pytest.mark.parametrize("offline", [True, pytest.param(False, marks=pytest.mark.slow)])
def test_the_views_share_c_and_each_keeps_its_beat(tab, tmp_path, offline):
    if offline:
        (tmp_path / "lecture.html").write_bytes(export.lecture(RUN))
        tab.page.goto((tmp_path / "lecture.html").as_uri() + "#proof")
    else:
        tab.visit("/proof?instance=teams")
    second = proof_deck(RUN).tour[1].id
    tab.expect(c=20).press("f", "PageDown", "PageDown").expect(beat=second)
    turn_to(tab, "Curve").expect(c=20)
    turn_to(tab, "Proof").expect(beat=second)
    turn_to(tab, "Curve").press("ArrowLeft", "e")
    turn_to(tab, "Phases").expect(c=19)
    turn_to(tab, "Proof").expect(c=19)
    expect(tab.player.get_by_label("Show everything")).to_be_checked()
    tab.player.get_by_role("button", name="Back to the guided tour").click()
    assert tab.expect(beat=second).page.evaluate(f"Boolean({FULL_SCREEN})")
    tab.press("f").page.evaluate("sessionStorage.clear()")
    tab.reusable &= not offline


def test_one_request_is_under_way_at_a_time_and_the_last_position_wins(tab):
    page = tab.visit("/curve?instance=teams").page
    page.wait_for_selector("[data-test-script-state=notRunning]")
    page.evaluate(HOLD_REQUESTS)
    drag(tab, "T", 16, 70)
    expect(page.locator(".im-held")).to_contain_text("size 16, worth 70")
    # Meanwhile the old picture is not passed off as the new one.
    expect(page.locator(".im-waiting")).to_be_visible()
    assert page.evaluate("held.length") == 1
    page.evaluate("release()")
    tab.expect(ratio=ratio("4-16-70"))
    expect(page.locator(".im-waiting")).to_be_hidden()
    page.mouse.up()
    assert in_address(tab)["whatif"] == "4-16-70"


@pytest.mark.slow
@pytest.mark.parametrize("name", ["teams", "three_cases", "hours", "squares", "tight"])
def test_a_finger_drags_a_handle_and_the_link_has_the_result(new_tab, name):
    tab = new_tab(viewport={"width": 390, "height": 844}, has_touch=True, is_mobile=True).open(
        f"/curve?instance={name}"
    )
    handle = tab.page.locator("[data-handle]").last
    handle.scroll_into_view_if_needed()
    box, touch = handle.bounding_box(), tab.context.new_cdp_session(tab.page)
    for kind, by in (("touchStart", 0), ("touchMove", 15), ("touchMove", 30), ("touchEnd", None)):
        points = [] if by is None else [{"x": box["x"] + 10 - by, "y": box["y"] + 10 - by / 2}]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    query = in_address(tab)
    wanted = ratio(query["whatif"], "1/2" if name == "hours" else query.get("beta"), name)
    tab.expect(ratio=wanted).page.wait_for_selector("[data-test-script-state=notRunning]")
    tab.page.evaluate(SLIDE_IS_OVER)
    assert tab.faults() == []
    tab.open("/proof?" + urlsplit(tab.page.url).query).expect(ratio=wanted)


def test_a_tick_starts_the_search_for_the_best_order_on_a_slow_line(hasty):
    tab = hasty(f"/curve?data={files.pack(random_instance('coverage', 18, 5))}&C=9")
    row = tab.page.get_by_role("row", name="Best order")
    expect(row).to_contain_text("tick to search")
    row.get_by_role("checkbox").check()
    tab.press("PageDown")
    expect(row.get_by_role("button")).to_be_visible()
    expect(row.get_by_role("checkbox")).to_be_checked()
    expect(tab.expect(c=10).page.locator(".im-labels")).to_contain_text("Best order")
