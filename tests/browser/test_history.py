"""Back, Forward, a reload and a copied link show what was on screen, however late the answers come."""

import re
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect
from tabs import QUIET
from test_three_views import drag, ratio

# Some of these were races, so with --all each is run again at other lags.
pytestmark = pytest.mark.parametrize("lag", [150, *(pytest.param(lag, marks=pytest.mark.slow) for lag in (0, 40, 700))])


@pytest.fixture
def start(hasty, lag):
    def start(path):
        tab = hasty(path)
        tab.page.evaluate("(lag) => (window.lag = lag)", lag)
        return tab

    return start


def in_address(tab, **params):
    tab.page.wait_for_url(lambda url: dict(parse_qsl(urlsplit(url).query)) == params, wait_until="commit")
    return tab


def entry(tab):
    return tab.page.evaluate("navigation.currentEntry.key")


def pick(tab, option, label="Instance"):
    tab.page.get_by_role("combobox", name=label).click()
    tab.page.keyboard.type(option)
    tab.page.get_by_role("option", name=option).first.click()


def lists(tab, option, label="Instance"):
    expect(tab.page.get_by_role("combobox", name=label)).to_have_value(re.compile(option))
    return tab


def rests(tab):
    """Nothing that is still on its way may change the address."""
    before = tab.page.url, entry(tab)
    tab.page.wait_for_function(QUIET)
    assert (tab.page.url, entry(tab)) == before
    return tab


def test_back_returns_to_a_dragged_team(start):
    tab = drag(start("/curve?instance=teams"), "T", 24, 70)
    tab.page.mouse.up()
    pick(tab, "Squares")
    in_address(tab, instance="squares")
    # Before the new instance has been drawn, and again after.
    for _ in range(2):
        tab.page.go_back()
        lists(tab, "Teams").expect(ratio=ratio("4-24-70"))
        in_address(rests(tab), instance="teams", whatif="4-24-70").expect(ratio=ratio("4-24-70"))
        tab.page.go_forward()
        lists(tab, "Squares").expect(ratio=ratio("", name="squares"))


def test_back_returns_to_the_line_and_forward_to_a_typed_beta(start):
    tab = start("/proof?instance=teams&C=21").press("ArrowRight", "ArrowDown").expect(c=22, line=1)
    page = tab.page
    pick(tab, "Squares")
    in_address(tab, instance="squares")
    page.go_back()
    lists(tab, "Teams").expect(c=22, line=1)
    page.get_by_text("Exact β and ties").click()
    field = page.get_by_role("textbox", name="β as a fraction or decimal")
    field.fill("1/3")
    tab.press("Enter")
    expect(page.locator(".im-facts")).to_contain_text("β = 1/3")
    tab.press("ArrowRight")
    in_address(tab, instance="teams", C="23", beta="1/3")
    page.go_back()
    expect(page.locator(".im-facts")).to_contain_text("β = 1/2")
    expect(field).to_have_value("")
    in_address(rests(tab.expect(c=22, line=1)), instance="teams", C="22", line="1").page.go_forward()
    expect(field).to_have_value("1/3")
    expect(tab.expect(c=23).page.locator(".im-facts")).to_contain_text("β = 1/3")


def test_back_and_forward_in_haste_leave_every_entry_as_it_was(start):
    tab = start("/curve?instance=teams&C=30")
    page = tab.page
    pick(tab, "Three cases")
    lists(in_address(tab, instance="three_cases"), "Three cases").expect(ratio="19/13")
    page.get_by_role("heading", level=1).click()
    tab.press("Home", "ArrowRight").player.get_by_role("button", name="Proof", exact=True).click()
    expect(page.locator(".im-proof")).to_be_visible()
    for move in (page.go_back, page.go_back, page.go_forward, page.go_back):
        move()
    rests(tab).expect(c=30, ratio="5/2")
    in_address(lists(tab, "Teams"), instance="teams", C="30")
    for view in ("curve", "proof"):
        page.go_forward()
        expect(tab.expect(c=2, ratio="19/13").player.locator(f".im-{view}")).to_be_visible()
        in_address(rests(tab), instance="three_cases", C="2")


def test_the_lessons_last_button_leads_to_a_sheet_that_keeps_its_answer(start, lag):
    tab = start("/?beat=best").press("End")
    page = tab.page
    page.get_by_role("link", name="On to: Practice").click()
    page.get_by_label("Your size").fill(f"1{lag}")
    expect(page.get_by_role("spinbutton")).to_have_value("1")
    page.get_by_role("button", name="Check").click()
    expect(page.locator(".pr-form")).to_have_attribute("data-mark", "false")
    expect(page.get_by_label("Your size")).to_have_value(f"1{lag}")
    in_address(rests(tab), seed="1", view="next_size").page.go_back()
    tab.expect(beat="recap")


def test_the_first_beat_and_an_answer_are_screens_too(start):
    tab = start("/")
    page = tab.page
    page.locator(".el", has_text="Frankfurt").locator(".site").click()
    page.get_by_role("navigation").get_by_role("link", name="Phases").click()
    page.get_by_role("link", name="Back to the lesson").click()
    tab.expect(beat="stations").press(*["n"] * 5).expect(beat="our-values").click_chart(25)
    page.wait_for_url("**answer=*")
    page.go_back()
    page.go_back()
    expect(tab.expect(beat="stations").page.locator(".im-say")).to_contain_text("with 1 station;")
    page.go_forward()
    page.go_forward()
    expect(tab.expect(beat="our-values").page.locator(".im-say")).to_contain_text("Right")


def test_a_game_keeps_its_instance_and_its_order(start):
    tab = start("/greedy?view=play")
    page, laid = tab.page, tab.page.locator(".laid")
    for name in ("s-a", "s-t"):
        page.get_by_role("button", name=name).click()
    pick(tab, "knapsack", "Instance to order")
    page.get_by_role("button", name="safe", exact=True).click()
    page.wait_for_url("**game=*order=1*")
    page.go_back()
    expect(laid).to_have_text("s-a, s-t")
    page.go_forward()
    expect(laid).to_have_text("safe")
    page.get_by_role("link", name="Back to the paper").click()
    page.locator(".doors").get_by_role("link", name="Lower bound").click()
    page.get_by_role("button", name="e2", exact=True).click()
    page.wait_for_url("**/lower_bound*order=2")
    page.reload()
    expect(laid).to_have_text("e2")


def test_a_tab_of_classes_is_one_entry(start):
    tab = start("/classes")
    page = tab.page
    page.get_by_role("link", name="Squares").click()
    on_the_map = entry(lists(tab, "Squares"))
    page.get_by_role("tab", name="Groups").click()
    expect(page.get_by_text("so this shows")).to_be_visible()
    in_address(rests(lists(tab, "Squares")), instance="squares", view="split").page.go_back()
    expect(page.locator(".im-pin.lit")).to_have_text("Squares")
    expect(page.get_by_role("tab", name="Map")).to_have_attribute("aria-selected", "true")
    assert entry(tab) == on_the_map


def test_the_figure_opens_on_the_players_step_and_back_closes_it(start):
    tab = start("/proof?instance=teams&C=7").press("ArrowRight", "ArrowRight").expect(c=9)
    tab.page.get_by_role("button", name="Zoom into the figure").click()
    expect(tab.page.get_by_role("dialog").get_by_role("spinbutton")).to_have_value("9")
    tab.page.go_back()
    expect(tab.page.get_by_role("dialog")).to_have_count(0)
    in_address(rests(tab), instance="teams", C="9").expect(c=9)
