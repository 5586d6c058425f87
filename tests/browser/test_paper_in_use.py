"""The page /paper, and citations that open in place."""

import re

import pytest
from playwright.sync_api import expect
from tabs import DRAWN

from incmax_core import scaling
from incmax_instances import example
from incmax_ui import export
from incmax_ui.lesson import lesson, proof_deck
from incmax_ui.paper.words import DOORS

PAPER = ".im-paper[data-theme]"
TOO_WIDE = (
    "(all) => all.filter((node) => node.getBoundingClientRect().right > innerWidth).map((node) => node.textContent)"
)


def test_a_citation_opens_by_mouse_and_keys_and_keeps_the_beat(bare):
    page = bare.play(lesson(), "?beat=flatter").page
    citation, dialog = page.get_by_role("button", name="Obs. 5 (iii)"), page.get_by_role("dialog")
    citation.click()
    expect(dialog.locator(".meant")).to_contain_text("(iii)")
    expect(dialog).to_contain_text("We depart")
    expect(dialog.get_by_role("link")).to_have_count(0)
    assert bare.violations() == []
    dialog.get_by_role("button", name="Theorem 6").click()
    expect(dialog.get_by_role("heading")).to_contain_text("Theorem 6")
    page.mouse.click(5, 5)
    expect(dialog).to_be_hidden()

    bare.press("Shift+Tab", "Tab")
    for opens, closes in (("Enter", "Escape"), ("Space", "PageDown")):
        expect(citation).to_be_focused()
        bare.press(opens, "ArrowRight")
        expect(dialog).to_be_visible()
        bare.press(closes)
        expect(dialog).to_be_hidden()
    bare.expect(beat="flatter").press("PageDown").expect(beat="blocks")


def test_a_citation_in_a_line_of_the_chain_does_not_move_to_that_line(bare):
    page = bare.play(proof_deck(scaling(example("mirrors"))), "?C=15&line=1").page
    page.get_by_role("button", name="Obs. 5 (ii)", exact=True).click()
    expect(page.locator(".meant")).to_contain_text("(ii)")
    page.get_by_role("button", name="Close").click()
    bare.expect(c=15, line=1)


@pytest.mark.slow
def test_a_finger_opens_a_citation_in_the_offline_files(new_tab, tmp_path):
    (tmp_path / "lesson.html").write_bytes(export.lesson_file())
    (tmp_path / "lecture.html").write_bytes(export.lecture(scaling(example("mirrors"))))
    tab = new_tab(tmp_path.as_uri(), offline=True, has_touch=True, viewport={"width": 390, "height": 844})
    for path in ("/lesson.html#geometric", "/lecture.html?beat=geometric#proof"):
        page = tab.open(path).page
        page.get_by_role("button", name="Obs. 5 (ii)", exact=True).tap()
        expect(page.get_by_role("dialog")).to_be_in_viewport(ratio=1)
        expect(page.get_by_role("dialog").get_by_role("link")).to_have_count(0)
        page.get_by_role("button", name="Close").tap()
        tab.expect(beat="geometric")


def test_from_a_citation_to_its_entry_to_its_line_and_back(tab):
    page = tab.visit("/?beat=geometric").page
    page.get_by_role("button", name="Obs. 5 (ii)", exact=True).click()
    page.get_by_role("link", name="More in").click()
    expect(page.get_by_role("heading", name="Observation 5")).to_be_in_viewport()
    page.locator("[data-entry=case-2] li").nth(2).get_by_role("link", name="example").click()
    tab.expect(case=2, line=3).page.go_back()
    expect(page.get_by_role("heading", name="Case 2")).to_be_in_viewport()
    page.go_back()
    tab.expect(beat="geometric")


def test_the_contents_the_code_and_the_dictionary(tab):
    page = tab.visit("/paper", PAPER).page
    page.get_by_role("button", name="choose_phases").click()
    expect(page.get_by_role("dialog")).to_contain_text("def choose_phases")
    tab.press("Escape").page.get_by_role("link", name="Dictionary").click()
    expect(page.get_by_role("heading", name="Dictionary")).to_be_in_viewport()
    words = page.locator(".dictionary:visible dt")
    expect(words.get_by_text("ramp", exact=True)).to_have_count(1)
    page.get_by_label("From the paper’s").check()
    expect(words.filter(has_text="arg max")).to_have_count(1)
    expect(words.get_by_text("ramp", exact=True)).to_have_count(0)
    page.go_back()
    expect(page.get_by_role("heading", level=1)).to_be_in_viewport()


def test_a_side_page_gets_the_instance_and_leads_back_to_the_entry(tab):
    page = tab.visit("/curve?instance=squares").page
    page.get_by_role("link", name="The paper").click()
    doors = page.locator(".doors a")
    expect(doors).to_have_count(len(DOORS))
    expect(doors.filter(has_text="ours")).to_have_attribute("href", re.compile("why_delta"))
    doors.filter(has_text="accountability").click()
    expect(page.locator(DRAWN)).to_contain_text("β* = 2/3")
    page.get_by_role("link", name="Back to the paper").click()
    page.locator("[data-entry=theorem-13]").get_by_role("link", name="Bounds").click()
    page.get_by_role("link", name="Back to the paper").click()
    expect(page.get_by_role("heading", name="Theorem 13")).to_be_in_viewport()


@pytest.mark.slow
@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_page_fits_a_small_phone_and_axe_finds_nothing(tab, scheme):
    page = tab.prefer(color_scheme=scheme).resize(340, 700).open("/paper?show=case-3", PAPER).page
    expect(page.get_by_role("heading", name=re.compile("^Case 3 "))).to_be_in_viewport()
    assert page.locator(".im-paper :is(math, a, [data-cite])").evaluate_all(TOO_WIDE) == []
    assert tab.violations() == []
