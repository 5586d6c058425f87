"""The address stays true, whatever reruns happen in between."""

import re

from playwright.sync_api import expect
from tabs import VIEWS


def query(tab, text):
    expect(tab.page).to_have_url(re.compile(rf"\?{text}$"))


def test_a_rerun_brings_back_no_old_step_or_switch(tab):
    page = tab.visit("/proof?instance=cities&C=6&show=ask").page
    page.get_by_text("Exact β and ties").click()
    page.get_by_label("β as a fraction or decimal").fill("1/2")
    tab.press("Enter")
    expect(page.locator(".im-facts")).to_contain_text("β = 1/2")
    page.get_by_role("heading", level=1).click()
    tab.press("a", *["ArrowRight"] * 5).expect(c=11)
    page.get_by_text("smallest", exact=True).click()
    expect(page).to_have_url(re.compile("^(?!.*show)(?=.*C=11)(?=.*ties=smallest)"))
    # This rerun leaves the deck as it is.
    page.get_by_label("β as a fraction or decimal").fill("0.5")
    tab.press("Enter")
    expect(page).to_have_url(re.compile("^(?!.*show)(?=.*C=11)(?=.*beta=0.5)"))
    page.reload()
    tab.expect(c=11, line=0)


def test_a_bare_page_keeps_its_instance_over_a_reload(tab):
    tab.visit("/proof").press("ArrowRight")
    query(tab, "instance=mirrors&C=26")
    tab.visit("/proof?C=14").expect(case=2).page.get_by_role("button", name="Take the guided tour").click()
    query(tab, "instance=three_cases&beat=claim")


def test_another_view_or_instance_starts_afresh(tab):
    page = tab.visit("/greedy?step=3").page
    page.get_by_text("Every order fails").click()
    expect(page.locator(".im-say")).to_contain_text("place 1")
    expect(page).to_have_url(re.compile("^(?=.*step=1)(?=.*view=flow)"))


def test_an_experiment_elsewhere_does_not_derail_the_tours(tab):
    page = tab.open("/accountability?instance=squares&beta=1").page
    page.get_by_role("link", name="Phases").click()
    expect(page.locator(".im-order")).to_contain_text("T25")
    expect(page.locator(".im-notice")).to_be_empty()
    query(tab, "instance=mirrors")


def test_a_released_link_keeps_its_instance_and_its_step_past_n(tab):
    page = tab.visit("/phases?instance=teams&C=50").expect(c=50).page
    expect(page.locator(".im-scrubber .im-counter")).to_have_text("25 of 34 placed")
    expect(page.locator(".im-flash")).to_be_empty()
    expect(tab.open("/curve?embed=true").page).to_have_url(re.compile("instance=teams"))


def test_a_click_on_the_map_chooses_an_instance(tab):
    page = tab.visit("/classes").page
    page.get_by_role("link", name="Squares").click()
    assert "β* = 2/3" in page.locator(".im-say").inner_text()
    expect(page.get_by_role("combobox", name="Instance")).to_have_value(re.compile("Squares"))
    expect(page.locator(".im-pin.lit")).to_have_text("Squares")
    phases = page.get_by_role("navigation").get_by_role("link", name="Phases")
    expect(phases).to_have_attribute("href", "phases?instance=squares")


def test_a_propositions_tab_says_that_it_shows_another_instance_and_keeps_the_chosen_one(tab):
    page = tab.visit("/classes?instance=teams").page
    page.get_by_role("tab", name="Prop. 8").click()
    tab.expect(beat="halve").press("PageDown").expect(beat="halve-again")
    expect(page.get_by_text("not known to be subadditive, so this shows")).to_be_visible()
    expect(page).to_have_url(re.compile("^(?=.*instance=teams)(?=.*beat=halve-again)"))
    page.get_by_role("tab", name="Prop. 10").click()
    expect(page.get_by_text("not made of such groups, so this shows")).to_be_visible()
    query(tab, "instance=teams&view=split")
    page.go_back()
    tab.expect(beat="halve-again").page.get_by_role("button", name="all the same").click()
    expect(page.get_by_text("so this shows")).to_have_count(0)
    page.get_by_role("tab", name="Map").click()
    expect(page.locator(".im-pin.lit")).to_have_text("Teams")


def test_the_list_of_pages_has_one_entry_for_each_place(tab):
    links = tab.visit("/proof").page.get_by_role("navigation", name="Pages", exact=True).get_by_role("link")
    expect(links).to_have_text(["The lesson", VIEWS, "Practice", "Your own instance", "The paper"])
    expect(tab.page.locator("[aria-current=page]")).to_have_text(VIEWS)
    tab.visit("/bounds")
    expect(tab.page.locator("nav [aria-current=true]")).to_have_text("The paper")
    links.get_by_text(VIEWS).click()
    expect(tab.page.locator(".im-proof")).to_be_visible()


def test_back_returns_to_the_page_and_step_that_a_link_left(tab):
    page = tab.open("/curve?instance=squares&C=12").page
    tab.press("ArrowRight").player.locator(".im-aside-link").click()
    tab.expect(c=13, case=2).press("ArrowRight")
    query(tab, "instance=squares&C=14")
    tab.player.get_by_role("button", name="Phases").click()
    expect(page.locator(".im-phases")).to_be_visible()
    for title, C in (("Proof", 14), ("Curve", 13)):
        page.go_back()
        expect(page.locator(".im-views [aria-pressed=true]")).to_have_text(title)
        tab.expect(c=C)


def test_the_list_of_pages_follows_the_choice_and_opens_new_tabs(tab):
    page = tab.open("/proof?instance=squares").page
    page.get_by_text("Exact β and ties").click()
    page.get_by_label("β as a fraction or decimal").fill("1/2")
    tab.press("Enter")
    link = page.get_by_role("navigation").get_by_role("link", name=VIEWS)
    expect(link).to_have_attribute("href", "proof?instance=squares&beta=1%2F2")
    assert tab.violations("nav") == []
    with tab.context.expect_page() as opened:
        link.click(modifiers=["ControlOrMeta"])
    expect(opened.value).to_have_url(re.compile(r"/proof\?instance=squares&beta=1%2F2"))


def test_an_anchor_leaves_the_steps_in_the_address(tab):
    tab.visit("/proof?instance=squares&C=12").page.evaluate("location.hash = 'stMain'")
    query(tab.press("ArrowRight"), "instance=squares&C=13#stMain")
