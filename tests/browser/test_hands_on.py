"""Games, guesses, drags and symbols: by mouse, keyboard and touch, with no server."""

import pytest
from playwright.sync_api import expect
from test_redrawing import FIRST_FRAME

from incmax_core import scaling
from incmax_instances import example, worst_case
from incmax_ui import export
from incmax_ui.lesson import lesson, proof_deck
from incmax_ui.player.model import Lesson


def at(bare, beat):
    deck = next(deck for deck in lesson().decks if beat in [own.id for own in deck.tour])
    return bare.prefer(reduced_motion="reduce").play(Lesson("One deck", [deck]), f"?beat={beat}").expect(beat=beat)


def says(tab, words):
    expect(tab.page.locator(".im-say p")).to_contain_text(words)


def test_pipes_are_laid_by_clicking_them(bare):
    page = at(bare, "pipes").page
    for pipe in (1, 0):
        page.locator(f"[data-el='{pipe}'] .arrow").click(force=True)
    says(bare, "stops you after 1 element")
    page.get_by_role("button", name="Start over").click()
    for name in ("s-t", "s-a", "a-b", "b-t"):
        page.get_by_role("button", name=name).press("Enter")
    says(bare, "10 times as much. That factor is your ratio. ✓ No order does better.")
    page.get_by_role("button", name="Undo").click()
    expect(page.locator(".el.in")).to_have_count(3)
    bare.press("PageDown").expect(beat="hopeless")
    expect(page.locator(".el.in")).to_have_count(3)
    says(bare, "Narrow pipe first")


def test_an_order_on_the_map_is_held_against_its_target(bare):
    page = at(bare, "your-turn").page

    def build(*sites):
        for site in sites:
            page.get_by_role("button", name=site, exact=True).click()

    build("Frankfurt", "Braunschweig")
    says(bare, "Go on, for a later size may be worse. The ratio to beat is ≈1.155.")
    build("München", "Stuttgart", "Berlin", "Hamburg", "Bielefeld")
    says(bare, "✓ That beats ≈1.155. The best order has the ratio ≈1.055.")
    page.get_by_role("button", name="Back to the explanation").click()
    says(bare, "Can an order beat")


def test_stations_are_built_on_the_map(bare):
    page = at(bare, "stations").page
    place = page.locator(".im-figure > svg").bounding_box()
    page.locator(".el", has_text="Frankfurt").locator(".site").click()
    says(bare, "with 1 station; 10.6 million is possible.")
    page.locator(".el text", has_text="Braunschweig").click()
    says(bare, "You reach 18.7 million with 2 stations. ✓")
    assert page.locator(".im-figure > svg").bounding_box() == place
    for _ in range(2):
        page.get_by_role("button", name="Undo").click()
    expect(page.locator(".im-say p")).not_to_contain_text("You reach")


def test_a_mirror_is_pale_until_it_is_finished(bare):
    page = at(bare, "cleverer").page
    tiles = page.locator(".el", has_text="Q").locator(".spot")
    for k, light in ((3, "0.4"), (0, "0.4"), (1, "0.4"), (2, "1")):
        tiles.nth(k).click()
        expect(tiles.nth(k)).to_have_css("fill-opacity", light)


def test_tiles_fill_their_square_wherever_they_are_clicked(bare):
    page = at(bare, "observatory").page
    for tile in ("M9", "M16"):
        page.locator(".el", has_text=tile).click()
    expect(page.locator(".laid")).to_have_text("M1, M2")
    says(bare, "After 2 years your range is 100; 121 is possible.")


def test_mirrors_are_switched_on_the_ladder(bare):
    page = at(bare, "idea").page
    for worth in (88, 95, 96):
        page.locator(".im-mirrors button", has_text=f"worth {worth}").click()
    says(bare, "One mirror fewer would help")
    page.locator(".im-mirrors button", has_text="worth 96").press("Enter")
    expect(page.locator(".im-mirrors [aria-pressed=true]")).to_have_count(2)


def test_the_student_makes_the_proofs_moves(bare):
    at(bare, "level").page.locator("[data-answer=A]").click()
    says(bare, "went on earlier sets")
    bare.press("PageDown", "PageDown").expect(beat="crossing").page.locator("[data-answer=C]").click()
    says(bare, "We must divide by β")
    bare.press("PageDown", "PageDown").expect(beat="slope")
    for point, reply in (((6, 30), "was not allowed"), ((18, 36), "no roof"), ((25, 100), "Right")):
        says(bare.click_chart(*point), reply)
    says(at(bare, "case-3-ray-over-ramp").click_chart(27), "shrinks towards 1")
    says(bare.click_chart(20), "Right")
    at(bare, "halve").page.get_by_role("button", name="Right half").click()
    says(bare, "Right. This half is worth 200, and the other 126.")
    at(bare, "choose").page.get_by_role("button", name="Scaling").first.click()
    says(bare, "with the luckiest ties ≈1.155")


@pytest.mark.parametrize(
    ("beat", "start", "end", "reply"),
    [
        ("cases", (6, 30), (22, 30), "C = 22 is in Case 3"),
        ("too-slow", (35, 380), (7, 380), "Small mirrors clutter the order"),
        ("too-fast", (7, 380), (35, 380), "We wait too long"),
        ("make-it-worse", (25, 100), (15, 100), "With 15 tiles it is 3"),
        ("first-i", (5, 75), (15, 150), "At i = 15 it is H1, of size 8"),
        ("valley", (1.5, 4.5), (2, 4.5), "With g = 2,"),
        ("inside-out", (16, 300), (16, 150), "β = 1/2 is the steepest"),
        ("any-beta", (4, 7), (2.7, 7), "k = 5 and d = 4/15"),
    ],
)
def test_a_dragged_answer_follows_the_hand(bare, beat, start, end, reply):
    mouse = at(bare, beat).page.mouse
    mouse.move(*bare.on_chart(*start))
    mouse.down()
    mouse.move(*bare.on_chart(*end), steps=3)
    says(bare, reply)
    mouse.up()


def test_guesses_are_told_why_and_never_block(bare):
    at(bare, "guess-third")
    for size, reply in ((6, "too small"), (14, "another allowed size is denser"), (25, "Right")):
        says(bare.click_chart(size), reply)
    bare.page.get_by_role("button", name="36, worth 100").click()
    says(bare, "Size 36")
    bare.press("PageDown").expect(beat="why-densest")
    at(bare, "our-values").click_chart(20).page.get_by_label("Your guess").press("ArrowDown")
    says(bare, "At C = 21")
    at(bare, "summary").page.get_by_role("button", name="Case 2").click()
    says(bare, "stands on the level")
    bare.play(proof_deck(scaling(example("teams"))), "?C=16&show=ask")
    says(bare.click_chart(23), "No: 16 has not reached x = 21")


def test_a_drag_answers_before_the_button_is_released(bare):
    mouse = at(bare, "share").page.mouse
    mouse.move(*bare.on_chart(3, 10))
    mouse.down()
    mouse.move(*bare.on_chart(3, 0), steps=3)
    expect(bare.page.locator(".im-counter")).to_have_text("share 0")
    mouse.up()
    bare.page.locator(".im-scrub").focus()
    bare.press("ArrowRight", "ArrowLeft", "ArrowRight").expect(beat="share")
    expect(bare.page.locator(".im-counter")).not_to_have_text("share 0")


def test_a_symbol_tells_its_meaning_and_value_and_lights_up(bare):
    page = at(bare, "case-3-after-x").page
    tip = page.locator(".im-tip")
    # Σ is not drawn on this beat, until it is pointed at.
    page.locator(".im-rows [data-term=start]").last.hover()
    expect(tip).to_have_text("Σ: the sum of all earlier sizes: this phase begins after Σ steps. Σ = 5")
    expect(page.locator("text.pointed")).to_have_text("Σ = 5")
    page.mouse.move(0, 0)
    expect(tip).to_be_empty()
    page.locator(".im-say [data-term=x]").first.focus()
    expect(tip).to_contain_text("x = 19")
    bare.press("Escape")
    expect(page.locator(".pointed")).to_have_count(0)


def test_the_exported_lesson_works_by_touch_without_a_network(new_tab, tmp_path):
    file = tmp_path / "lesson.html"
    file.write_bytes(export.lesson_file())
    tab = new_tab(file.as_uri(), offline=True, has_touch=True, viewport={"width": 390, "height": 844}).open()
    page = tab.expect(beat="stations").page
    page.locator(".el", has_text="Bielefeld").locator(".site").tap()
    says(tab, "10.6 million with 1 station. ✓")
    tab.open("#guess-worst").expect(beat="our-values")
    page.touchscreen.tap(*tab.on_chart(25))
    says(tab, "Right")
    page.locator(".im-say [data-term=C]").first.tap()
    expect(page.locator(".im-tip")).to_contain_text("a size")
    tab.open("#valley").expect(beat="valley")
    finger = tab.context.new_cdp_session(page)
    for kind, g in (("touchStart", 8), ("touchMove", 5), ("touchMove", 3)):
        x, y = tab.on_chart(g)
        finger.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
    finger.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    says(tab, "g = 3,")
    tab.press("PageDown")
    expect(page).to_have_url(f"{file.as_uri()}#bottom")
    page.reload()
    tab.expect(beat="bottom")


@pytest.mark.parametrize(("motion", "slides"), [("no-preference", True), ("reduce", False)])
def test_the_bar_slides_unless_motion_is_reduced(bare, motion, slides):
    at(bare, "case-2-previous-set").prefer(reduced_motion=motion)
    # A font that arrives has the chart drawn anew, which ends a slide.
    bare.page.evaluate("document.fonts.ready")
    end = bare.on_chart(19)[0] - bare.page.locator("[data-chart]").bounding_box()["x"]
    bar = "[...document.querySelectorAll('.im-marks > g:first-child line')].at(-1).getAttribute('x1')"
    before, at_once = bare.page.evaluate(bar), bare.page.evaluate(f"{FIRST_FRAME}('next').then(() => {bar})")
    assert (abs(float(at_once) - end) > abs(float(before) - end) / 2) == slides
    bare.page.wait_for_function(f"Math.abs({bar} - {end}) < 1")


def test_one_click_opens_the_adversarys_instance(tab):
    page = tab.open("/why_delta?beta=1").page
    elements = worst_case(1, 2).f.n
    page.locator(".im").get_by_role("link", name="Proof").click()
    tab.expect(ratio=str(scaling(worst_case(1, 2).f, 1).ratio))
    expect(page.get_by_test_id("stSidebar")).to_contain_text(f"growth 2 at β = 1: {elements} elements")


def test_an_answer_is_typeset_and_a_click_on_its_symbol_gives_it(bare):
    symbol = at(bare, "blocks").page.locator(".im-choices button:has(.term)").first
    symbol.locator(".term").first.click()
    expect(symbol).to_have_attribute("aria-pressed", "true")
