"""Any screen and any hand: phones, zoom, clickers, translation, forced colours, and the ways through the lesson."""

import io
import re

import pytest
from PIL import Image
from playwright.sync_api import expect
from toy_lesson import toy_lesson

from incmax_core import scaling
from incmax_instances import example
from incmax_ui.command import main
from incmax_ui.lesson import curve_deck, phases_deck, proof_deck

RUN = scaling(example("three_cases"))
PHONE, SIDEWAYS, ZOOMED = (390, 844), (844, 390), (683, 384)
KNOB = """(scrubber) => {
  const { left, width } = getComputedStyle(scrubber, "::after");
  return parseFloat(left) + parseFloat(width) / 2;
}"""
# As Chrome's translation does.
TRANSLATE = """(root) => {
  const texts = [root, ...root.querySelectorAll("*")].flatMap((node) => [...node.childNodes]);
  for (const text of texts.filter((node) => node instanceof Text && !node.parentElement.closest("[translate=no]"))) {
    text.replaceWith(Object.assign(document.createElement("font"), { textContent: text.data }));
  }
}"""


@pytest.fixture
def still(bare):
    return bare.prefer(reduced_motion="reduce")


@pytest.mark.parametrize("size", [SIDEWAYS, pytest.param(ZOOMED, marks=pytest.mark.slow)])
def test_a_low_screen_holds_sentence_chart_and_formula_together(new_tab, size):
    tab = new_tab(viewport={"width": size[0], "height": size[1]}).open("/proof?instance=three_cases&C=14&line=2")
    for _ in ("in the page", "presenting"):
        for part in (".im-controls", ".im-say", ".im [data-chart]", ".im-chain .lit"):
            expect(tab.page.locator(part)).to_be_in_viewport(ratio=0.99)
        assert tab.page.locator(".im [data-chart]").bounding_box()["height"] > 0.45 * size[1]
        assert tab.player.bounding_box()["width"] > 0.9 * size[0]
        tab.press("f")


def test_next_is_in_view_beside_the_sidebar_of_a_small_laptop(tab):
    page = tab.resize(1024, 768).visit("/phases?instance=three_cases&C=7").page
    expect(page.get_by_role("button", name="Next", exact=True)).to_be_in_viewport(ratio=1)
    expect(tab.player.get_by_label("More")).to_be_in_viewport(ratio=1)


def test_a_phone_has_next_under_the_thumb_and_a_present_button(still):
    page = still.resize(*PHONE).play(toy_lesson()).page
    assert page.get_by_role("button", name="Next", exact=True).bounding_box()["y"] > 0.9 * PHONE[1]
    page.get_by_role("button", name="Present").click()
    expect(still.player).to_have_class(re.compile("presenting"))
    page.get_by_role("button", name="Next", exact=True).click()
    page.get_by_role("button", name="Leave").click()
    still.expect(beat="live")


def swipe(page, start, across, down=0):
    finger = page.context.new_cdp_session(page)
    for kind, share in (("touchStart", 0), ("touchMove", 0.5), ("touchMove", 1)):
        point = {"x": start[0] + share * across, "y": start[1] + share * down}
        finger.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
    finger.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    finger.detach()


def test_a_swipe_turns_the_beat_but_a_drag_and_a_scroll_do_not(still):
    page = still.resize(*PHONE).play(toy_lesson(), "?beat=tiles").page
    swipe(page, still.on_chart(8), -150)
    still.expect(beat="drag")
    swipe(page, still.on_chart(8), -150)
    expect(page.locator(".im-say")).to_contain_text("Place")
    sentence = (100, page.locator(".im-say p").bounding_box()["y"] + 10)
    swipe(page, sentence, 70, 200)
    swipe(page, sentence, 150)
    still.expect(beat="tiles")


@pytest.mark.parametrize("size", [PHONE, SIDEWAYS])
def test_a_games_picture_stays_under_the_finger(still, size):
    page = still.resize(*size).play(toy_lesson(), "?beat=laid").page
    picture = page.locator(".im-figure > svg")
    place = "(node) => [node.getBoundingClientRect().top + scrollY, node.clientHeight]"
    before = picture.evaluate(place)
    for name in ("a-b", "b-t", "Start over"):
        page.get_by_role("button", name=name).click()
        assert picture.evaluate(place) == before


def test_present_on_an_old_projector_has_legible_subscripts(still):
    still.resize(1024, 768)
    deck = proof_deck(RUN)
    smallest = "all => Math.min(...all.map((node) => parseFloat(getComputedStyle(node).fontSize)))"
    for query in ("?C=14&line=2", f"?beat={[beat.id for beat in deck.tour if beat.case == 3][1]}"):
        page = still.play(deck, query).press("f").page
        page.wait_for_function("document.fullscreenElement")
        assert page.locator(".im-stage msub > :last-child:visible").evaluate_all(smallest) >= 13
        still.press("f").page.wait_for_function("!document.fullscreenElement")


def test_in_the_lesson_the_arrows_are_next_and_back_unless_the_scrubber_has_the_focus(still):
    page = still.play(toy_lesson()).page
    still.press("ArrowRight").expect(beat="live", c=2)
    page.locator(".im-scrub").focus()
    still.press("ArrowRight", "ArrowRight").expect(beat="live", c=4)
    still.press("PageDown", "ArrowRight").expect(beat="points").press("ArrowLeft").expect(beat="spans")


def test_a_clickers_f5_presents_and_its_dot_blanks(still):
    page = still.play(toy_lesson()).press("F5").page
    expect(still.player).to_have_class(re.compile("presenting"))
    page.wait_for_function("document.fullscreenElement")
    for key in (".", "b"):
        still.press(key)
        assert Image.open(io.BytesIO(page.screenshot())).convert("L").getextrema() == (0, 0)
        still.press("PageDown").expect(beat="start")
        expect(page.locator(".im-blank")).to_be_hidden()


def test_a_translated_sentence_keeps_its_numbers_live_and_formulas_stay_as_they_are(still):
    page = still.play(proof_deck(RUN), "?C=14&show=all").page
    expected = still.press("ArrowRight", "ArrowRight").player.locator(".im-say, [data-region]").all_text_contents()
    still.press("ArrowLeft", "ArrowLeft").player.evaluate(TRANSLATE)
    assert page.locator(".im-say font").count() and not page.locator("math font").count()
    still.press("ArrowRight", "ArrowRight").expect(c=16)
    assert still.player.locator(".im-say, [data-region]").all_text_contents() == expected


def colours(page, box):
    return {colour for _, colour in Image.open(io.BytesIO(page.screenshot(clip=box))).convert("RGB").getcolors(10**5)}


def test_forced_colours_leave_swatches_progress_and_track_in_sight(still):
    try:
        page = still.prefer(forced_colors="active").play(phases_deck(RUN), "?C=7").page
        swatches = [key.bounding_box() | {"width": 10} for key in page.locator(".im-figure .im-key:visible").all()]
        assert len({frozenset(colours(page, box)) for box in swatches}) == len(swatches) > 1
        still.play(toy_lesson(), "?beat=live")
        for part in (".im-beats i.on", ".im-beats i:not(.on)", ".im-track"):
            box = page.locator(part).first.bounding_box()
            assert len(colours(page, box | {"x": box["x"] + box["width"] - 6, "width": 4})) > 1
    finally:
        still.prefer(forced_colors="none")


@pytest.mark.parametrize(
    ("view", "name", "sizes"), [(curve_deck, "three_cases", (1, 9, 26)), (proof_deck, "cities", (10, 12))]
)
def test_the_scrubbers_knob_stands_under_its_place_on_the_axis(still, view, name, sizes):
    scrubber = still.play(view(scaling(example(name))), "?C=10").page.locator(".im-scrubber")
    for C in sizes:
        x, track = still.on_chart(C)[0], scrubber.bounding_box()
        still.page.mouse.click(x, track["y"] + 10)
        still.expect(c=C)
        assert track["x"] + scrubber.evaluate(KNOB) == pytest.approx(x, abs=1)


def test_the_scrubbers_counter_covers_no_name_and_the_first_size_has_room_on_a_phone(still):
    page = still.resize(*PHONE).play(curve_deck(scaling(example("teams"))), "?C=14").page
    expect(page.locator(".im-labels")).to_contain_text("c1 = 1")
    shown = []
    for _ in range(8):
        counter, name = page.locator(".im-scrubber .im-counter").bounding_box(), page.get_by_text("phase 3", exact=True)
        shown.append(name.is_visible())
        box = name.bounding_box()
        apart = max(box["x"] - counter["x"] - counter["width"], counter["x"] - box["x"] - box["width"])
        assert apart > -1 or not shown[-1]
        still.press("ArrowRight")
    assert shown[0] and shown[-1]


@pytest.mark.slow
@pytest.mark.parametrize("path", ["/curve", "/bounds", "/lower_bound?view=proof", "/classes?view=halving"])
def test_a_low_screen_cuts_neither_the_counter_nor_the_panel(tab, path):
    page = tab.resize(*SIDEWAYS).open(path).page
    expect(page.locator(".im-scrubber .im-counter")).to_be_in_viewport(ratio=0.99)
    expect(page.locator(".im-side :is(p, math, .im-halves):visible").last).to_be_in_viewport(ratio=0.99)


def test_the_contents_name_every_beat_and_lead_to_it(still):
    page = still.play(toy_lesson()).page
    page.get_by_role("button", name="Contents").click()
    contents = page.get_by_role("dialog", name="Contents")
    names = [beat.title or beat.id for deck in toy_lesson().decks for beat in deck.tour]
    expect(contents.locator(".list button")).to_have_text(names)
    assert still.violations() == []
    contents.get_by_role("button", name="laid").click()
    still.expect(beat="laid").press("PageDown").expect(beat="end")
    expect(page.get_by_role("button", name="Contents")).to_have_text("2/2 · Games")


def test_the_short_route_is_offered_first_and_has_a_link(still):
    page = still.play(toy_lesson()).page
    expect(page.locator(".im-offers .im-routes button")).to_have_count(2)
    page.get_by_role("button", name="Short route").click()
    still.press("PageDown").expect(beat="switch")
    expect(page).to_have_url(re.compile(r"\?route=short&beat=switch$"))
    expect(page.get_by_role("button", name="Short route")).to_be_hidden()
    still.play(toy_lesson(), "?route=short&beat=switch").press("PageDown").expect(beat="laid", end="true")
    still.press("PageUp", "PageUp").expect(beat="start")


@pytest.mark.slow
def test_the_command_exports_the_short_route_and_a_new_tab_is_offered_the_last_beat(new_tab, tmp_path, monkeypatch):
    monkeypatch.setattr("incmax_ui.command.lesson", lambda own=None: toy_lesson())
    file = tmp_path / "short.html"
    assert main(["export", "teams", "--short", "-o", str(file)]) == 2
    assert main(["export", "--lesson", "--short", "-o", str(file)]) == 0
    tab = new_tab(file.as_uri()).open()
    expect(tab.page.locator(".im-resume")).to_be_hidden()
    tab.press("PageDown", "PageDown").expect(beat="laid")
    second = tab.context.new_page()
    second.goto(tab.url)
    second.get_by_role("button", name="Go on where you stopped: laid").click()
    expect(second.get_by_test_id("player")).to_have_attribute("data-beat", "laid")
