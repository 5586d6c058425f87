"""A chart keeps what it can from frame to frame, and slides. It must end as the picture that a fresh player draws."""

import pytest
from playwright.sync_api import expect

from incmax_core import scaling
from incmax_instances import example
from incmax_ui.lesson import curve_deck, lesson, proof_deck
from incmax_ui.player.payload import to_json
from incmax_ui.practice.random_instances import random_instance

PICTURE = """() => [...document.querySelectorAll("[data-chart]:not([hidden]) > svg")].map((chart) =>
  chart.innerHTML.replaceAll(' opacity="1"', ""))"""
# Each press comes in the middle of the last one's slide, and the clock then skips to the end of the last.
HASTE = """async (presses) => {
  let clock = performance.now();
  performance.now = () => clock;
  for (const action of presses) {
    playing.act(action);
    clock += 100;
    await new Promise(requestAnimationFrame);
  }
  clock += 1000;
  await new Promise(requestAnimationFrame);
  delete performance.now;
}"""
FIRST_FRAME = """(async (action) => {
  const clock = performance.now();
  performance.now = () => clock;
  playing.act(action);
  await new Promise(requestAnimationFrame);
  delete performance.now;
})"""
STAIRCASE = scaling(example("staircase"))


def play(tab, deck, query=""):
    tab.play(deck, query).page.evaluate("document.fonts.ready")
    return tab.page


@pytest.mark.parametrize("whole", [False, pytest.param(True, marks=pytest.mark.slow)])
def test_a_chart_that_has_slid_into_place_is_the_chart_drawn_on_the_spot(bare, whole):
    script = lesson() if whole else curve_deck(scaling(example("teams")))
    names = [beat.id for deck in (script.decks if whole else [script]) for beat in deck.tour]
    page = play(bare, script, f"?beat={names[0]}&route=all")
    slid = {}
    for name in names[1:]:
        page.evaluate(HASTE, ["next", "back", "next"])
        slid[name] = page.evaluate(PICTURE)
    for name in names[1 :: 5 if whole else 1]:
        assert play(bare, script, f"?beat={name}&route=all").evaluate(PICTURE) == slid[name]


@pytest.mark.parametrize(("motion", "slides"), [("no-preference", True), ("reduce", False)])
def test_the_next_phases_axes_slide_in_unless_motion_is_reduced(bare, motion, slides):
    deck, C = proof_deck(STAIRCASE), STAIRCASE.phases[1].end
    page = play(bare.prefer(reduced_motion=motion), deck, f"?C={C}")
    at_once = page.evaluate(f"{FIRST_FRAME}('nextStep').then({PICTURE})")
    # A step within the phase must not leave the axes where the slide was.
    page.evaluate(HASTE, ["nextStep", "previousStep"])
    slid = page.evaluate(PICTURE)
    assert (at_once != slid) == slides
    assert slid == play(bare, deck, f"?C={C + 1}").evaluate(PICTURE)


@pytest.mark.parametrize("change", ["theme", "size"])
def test_a_chart_follows_the_theme_and_the_size(bare, change):
    deck = curve_deck(scaling(example("teams")))
    page = play(bare, deck, "?C=7")
    before = page.evaluate(PICTURE)
    if change == "theme":
        bare.prefer(color_scheme="dark").page.evaluate("playing.setTheme('dark')")
    else:
        bare.resize(1100, 700).page.wait_for_function("playing.screen.size === playing.screen.measure()")
    assert before != page.evaluate(PICTURE) == play(bare, deck, "?C=7").evaluate(PICTURE)


@pytest.mark.parametrize(("beta", "same_order"), [("99/101", True), ("1/5", False)])
def test_another_beta_shows_its_own_curves(bare, beta, same_order):
    first, second = (scaling(example("staircase"), value) for value in ("100/101", beta))
    assert (first.order == second.order) == same_order
    page = play(bare.prefer(reduced_motion="reduce"), proof_deck(first), "?C=40")
    page.evaluate("(deck) => playing.load(JSON.parse(deck))", to_json(proof_deck(second)))
    assert page.evaluate(PICTURE) == play(bare, proof_deck(second), "?C=40").evaluate(PICTURE)


def test_2000_elements_answer_the_pointer_and_have_log_axes(bare):
    run = scaling(random_instance("separable", 2000, 1))
    page = play(bare, curve_deck(run), "?C=5")
    page.mouse.move(*bare.on_chart(1500))
    told = page.locator(".im-hover li", has_text="OPT").inner_text()
    C = int(told[4 : told.index(")")])
    assert abs(C - 1500) <= 3 and told.replace("\u202f", "") == f"OPT({C}) = {run.f.opt(C)}"
    page.get_by_label("Log scale").check()
    expect(page.locator(".im-hover")).to_have_count(0)
    expect(page.locator(".tick:not([text-anchor])")).to_contain_text(["1", "10", "100", "1000"])
