"""The routes, the side trips, and the place to which a student returns."""

import re

import pytest
from playwright.sync_api import expect
from toy_lesson import toy_trips

from incmax_ui.lesson import lesson
from incmax_ui.player.payload import to_json
from incmax_ui.player.routes import route_of
from incmax_ui.views.bounds.words import VIEWS as BOUNDS
from incmax_ui.views.classes.words import VIEWS as CLASSES
from incmax_ui.views.greedy.words import VIEWS as GREEDY
from incmax_ui.views.lower_bound.words import VIEWS as LOWER_BOUND

TABS = {"classes": CLASSES, "bounds": BOUNDS, "greedy": GREEDY, "lower_bound": LOWER_BOUND}
PAGES = ["accountability", "why_delta", "phases", "curve", "proof"]
PAGES += [f"{page}?view={view}" for page, views in TABS.items() for view in views]
PRESENTING = ".im.presenting[data-testid]:popover-open"


@pytest.fixture
def still(bare):
    return bare.prefer(reduced_motion="reduce")


def come_back(tab, query=""):
    """As on another day: only what the browser keeps is left."""
    tab.page.evaluate("playing.destroy(); sessionStorage.clear()")
    tab.page.evaluate("([deck, query]) => play(deck, query)", [to_json(toy_trips()), query])
    return tab


def test_the_first_screen_and_the_contents_give_the_minutes_that_python_does(still):
    page = still.play(lesson()).page
    names = {"full": "The lesson", "short": "Short route", "all": "With side trips"}
    labels = [f"{name} about {route_of(lesson(), route).minutes} min" for route, name in names.items()]
    for box in (".im-offers", ".im-contents"):
        expect(page.locator(f"{box} .im-routes button")).to_have_text(labels)
    still.press("c")
    page.get_by_role("dialog").get_by_role("button", name="With side trips").click()
    expect(page.get_by_role("dialog").get_by_role("button", pressed=True)).to_have_text(labels[2])
    expect(page).to_have_url(re.compile(r"\?route=all$"))


@pytest.mark.parametrize("script", [toy_trips(), toy_trips().decks[0]], ids=["lesson", "page"])
def test_a_side_trip_is_offered_under_the_picture_and_named_in_the_bar_and_the_contents(still, script):
    page = still.play(script, "?beat=three").page
    before = page.locator(".im-stage").bounding_box()
    still.press("PageUp").expect(beat="two")
    offers = ["Side trip: Aside · 3 min", "Side trip: By the way · 1 min"]
    expect(page.locator(".im-trips button")).to_have_text(offers)
    expect(page.locator(".im-trips")).to_be_in_viewport(ratio=1)
    after = page.locator(".im-stage").bounding_box()
    assert after["y"] == before["y"] and after["height"] > 0.92 * before["height"]
    page.get_by_role("button", name=offers[0]).click()
    expect(still.expect(beat="a1").page.locator(".im-chapters small")).to_have_text("side trip")
    still.press("PageDown", "PageDown").expect(beat="three")
    expect(page.locator(".im-chapters small")).to_be_hidden()
    still.press("c")
    expect(page.locator(".im-contents p.trip")).to_have_text([*offers, "Side trip: Coda · 1 min"])
    assert still.violations() == []


def test_the_offer_to_resume_survives_hasty_presses_and_a_reload_and_restores_the_route(still):
    page = still.play(toy_trips(), "?route=short&beat=eight").page
    come_back(still).expect(beat="one").press(*["PageDown"] * 4).expect(beat="five")
    come_back(still, "?beat=five")
    page.get_by_role("button", name="Go on where you stopped: eight").click()
    expect(page).to_have_url(re.compile(r"beat=eight&route=short$"))
    still.press("PageUp", "PageUp").expect(beat="two")


def test_a_student_who_begins_anew_gets_a_new_place_and_going_back_brings_no_offer(still):
    resume = still.play(toy_trips(), "?beat=c2").page.locator(".im-resume")
    come_back(still).press(*["PageDown"] * 6).expect(beat="seven")
    expect(come_back(still).page.locator(".im-resume")).to_contain_text("seven")
    resume.click()
    for _ in range(6):
        expect(resume).to_be_hidden()
        still.press("PageUp")
    still.expect(beat="one")


def test_a_place_that_was_kept_without_a_route_and_under_a_former_name_is_offered(still):
    page = still.play(toy_trips()).page
    page.evaluate("localStorage.setItem('incmax-beat', 'old-seven')")
    come_back(still, "?route=short")
    page.get_by_role("button", name="Go on where you stopped: seven").click()
    expect(page).to_have_url(re.compile(r"\?route=short&beat=seven$"))


@pytest.mark.parametrize("hrefs", [["classes"], pytest.param(PAGES, marks=pytest.mark.slow)], ids=["a figure", "all"])
def test_a_page_stays_in_present_and_leads_back_to_the_beat_and_the_route(tab, hrefs):
    page = tab.visit("/?beat=best&route=short").press("f").page
    for href in hrefs:
        explore = page.locator(PRESENTING).get_by_role("link", name="Explore this")
        explore.evaluate("(link, href) => link.setAttribute('href', href)", href)
        explore.click()
        page.locator(PRESENTING).get_by_role("link", name="Back to the lesson").click()
        expect(page.locator(f"{PRESENTING}[data-beat=best] .im-chapters small")).to_have_text("short")
        assert (href, page.evaluate("Boolean(document.fullscreenElement)")) == (href, True)
    tab.press("f")


def test_each_tab_with_a_figure_has_the_way_back_and_a_figure_beside_a_player_has_none(tab):
    page = tab.visit("/?beat=best").visit("/bounds").page
    back = page.get_by_role("link", name="Back to the lesson")
    page.get_by_role("tab", name=BOUNDS["classes"]).click()
    expect(page.get_by_test_id("figure").get_by_role("link")).to_have_text(["← Back to the lesson"])
    tab.press("PageDown", "F5")
    page.locator(PRESENTING).get_by_role("button", name="Leave").click()
    page.get_by_role("tab", name=BOUNDS["gap"]).click()
    expect(tab.player.get_by_role("button", name="Next", exact=True)).to_be_visible()
    tab.visit("/proof").page.locator(".st-key-observation summary").click()
    expect(page.get_by_test_id("figure")).to_be_visible()
    expect(back).to_have_count(1)
    tab.press("f")
    expect(page.locator(PRESENTING)).to_have_attribute("data-testid", "player")
    tab.press("f")
