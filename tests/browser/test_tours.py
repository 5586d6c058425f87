"""The lesson and the three tours, as a clicker gives them."""

import re
from itertools import permutations
from pathlib import Path

import pytest
from playwright.sync_api import expect

from incmax_core import scaling
from incmax_instances import example
from incmax_ui.lesson import lesson, proof_deck

RUN = scaling(example("teams"))
IDS = [beat.id for deck in lesson().decks for beat in deck.tour]

WALK = Path(__file__).with_name("walk.js").read_text(encoding="utf-8")
SHOW_BEAT = "(id) => playing.move({ type: 'beat', stop: playing.script.stops.findIndex(({ beat }) => beat.id === id) })"

INTRODUCED = {
    r"\bC\b": "best",
    "OPT": "best",
    r"\bratio\b": "adversary",
    r"\bramp\b": "ramp",
    "β": "ramp",
    r"\bf\b": "subadditive",
    r"\bS\b": "subadditive",
    "accountable": "definition",
    r"\bg\b": "too-slow",
    "δ": "growth",
    "Scaling": "density",
    "dens(ity|est|er)": "density",
    "[Pp]hase": "density",
    r"\bc ?[_\d]": "density",
    "π": "building",
    r"π ?\(": "our-values",
    r"f ?\( ?π": "our-values",
    "Σ": "one-phase",
    r"\blevel\b": "level",
    r"\bfloor\b": "level",
    r"\bx\b": "crossing",
    r"\broof\b": "slope",
    r"\bray\b": "ray",
    "⌈": "slope",
    "previous ray": "previous-ray",
    "[Cc]ase": "cases",
}


def test_no_symbol_is_used_before_the_beat_that_introduces_it(bare):
    beats = bare.prefer(reduced_motion="reduce").play(lesson(), "?route=all").page.evaluate(WALK, ".im")
    assert [beat["id"] for beat in beats] == IDS
    first = {symbol: next(beat for beat in beats if re.search(symbol, beat["text"])) for symbol in INTRODUCED}
    assert {symbol: beat["id"] for symbol, beat in first.items()} == INTRODUCED
    assert [symbol for symbol, beat in first.items() if not re.search(symbol, beat["say"])] == []
    # The digits in a name, such as T12, are no number.
    numbers = {beat["id"]: len(re.findall(r"(?<![A-Za-z\d])\d+(?:[./\u202f]\d+)*", beat["text"])) for beat in beats}
    assert {beat: count for beat, count in numbers.items() if count > 40} == {}


@pytest.mark.parametrize("size", [(1366, 768), (390, 844)])
def test_all_that_a_beat_needs_is_in_view(tab, size):
    tab.resize(*size).prefer(reduced_motion="reduce")
    for path in ("/?beat=stations&route=all", "/phases", "/curve", "/proof"):
        tab.visit(path)
        # Or a view would go on where an earlier test left its tour.
        tab.page.evaluate("sessionStorage.clear()")
        if "beat" not in path:
            tab.page.get_by_role("button", name="guided tour").click()
        beats = tab.page.evaluate(WALK, "body")
        assert [(beat["id"], beat["missing"]) for beat in beats if beat["missing"]] == []
    numbers = [len(re.findall(r"\d+(?:[./\u202f]\d+)*", beat["text"])) for beat in beats[:-1]]
    assert 10 < max(numbers) <= 40


@pytest.mark.parametrize("size", [(1366, 768), pytest.param((390, 844), marks=pytest.mark.slow)])
def test_no_beat_is_broken(tab, size):
    tab.resize(*size).prefer(reduced_motion="reduce", color_scheme="dark").visit("/?beat=best&route=all")
    tab.press("Home")
    assert tab.faults() == []
    tab.expect(beat=IDS[-1], end="true")


@pytest.mark.parametrize("scheme", ["light", pytest.param("dark", marks=pytest.mark.slow)])
def test_axe_finds_nothing_in_the_lesson(bare, scheme, request):
    some = ["stations", "idea", "halve", "valley", "guess-third", "case-3-ramp"]
    bare.prefer(reduced_motion="reduce", color_scheme=scheme).play(lesson())
    for beat in IDS:
        if beat in some or request.config.getoption("--all"):
            bare.page.evaluate(SHOW_BEAT, beat)
            assert bare.expect(beat=beat).violations() == []


def test_the_lesson_needs_no_rerun_stays_in_full_screen_and_resumes(tab):
    with tab.page.expect_websocket() as opened:
        page = tab.open("/?beat=best").page
    sent = []
    opened.value.on("framesent", lambda frame: sent.append(frame))
    tab.press("f", *["n"] * 6, "Space", "PageDown").expect(beat="level")
    assert page.evaluate("Boolean(document.fullscreenElement && document.querySelector('.im:popover-open'))")
    page.get_by_role("button", name="Contents").click()
    page.get_by_role("button", name="Our values").click()
    tab.press("PageDown").expect(beat="theorem")
    expect(page).to_have_url(re.compile(r"/\?beat=theorem$"))
    assert sent == []
    page.reload()
    tab.expect(beat="theorem")


def test_a_beat_leads_into_its_page_and_back(tab):
    page = tab.visit("/?beat=crossing").page
    page.get_by_role("link", name="Explore this").click()
    expect(page).to_have_url(re.compile(r"/proof\?instance=mirrors&beat=crossing"))
    expect(page.get_by_label("Show everything")).to_be_visible()
    tab.expect(beat="crossing").press("PageDown").expect(beat="x")
    page.get_by_role("link", name="Back to the lesson").click()
    expect(page.get_by_role("button", name="Download the lesson")).to_be_visible()
    tab.expect(beat="crossing").press("End")
    page.get_by_role("link", name="On to: Practice").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("Practice")


def test_arrows_leave_the_tour_and_next_leads_back(bare):
    page = bare.play(proof_deck(RUN), "?beat=cases").page
    bare.expect(case=1, asks="true").press("ArrowRight").expect(c=9, case=1)
    assert bare.player.get_attribute("data-beat") is None
    page.get_by_role("button", name="Next line").click()
    expect(page.locator(".im-chain .numbers math:visible")).to_have_count(1)
    bare.press("PageDown").expect(beat="case-1-previous-set")
    page.get_by_label("Show everything").check()
    expect(page.locator(".im-chain .numbers math:visible")).to_have_count(4)
    bare.press("PageDown").expect(c=8, line=3)
    page.get_by_label("Show everything").uncheck()
    bare.expect(beat="case-1-previous-set")


def test_a_beat_that_does_not_exist_gets_a_message(bare):
    bare.play(lesson(), "?beat=<b>nope").expect(beat="stations")
    expect(bare.page.locator(".im-flash")).to_contain_text("<b>nope")


@pytest.mark.slow
def test_any_chapter_can_follow_any_other(bare):
    page = bare.prefer(reduced_motion="reduce").play(lesson()).page
    for pair in permutations(["best", "valley", "guess-third", "our-values", "theorem", "case-3-ramp", "blocks"], 2):
        for beat in pair:
            page.evaluate(SHOW_BEAT, beat)
        assert (pair, bare.expect(beat=pair[1]).problems) == (pair, [])
