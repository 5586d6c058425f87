"""Following the lesson on a phone: the sentence and the reply are in view, and a wrong answer looks wrong."""

from dataclasses import replace

import pytest
from playwright.sync_api import expect
from test_room import PHONE, SIDEWAYS, swipe
from toy_lesson import toy_lesson

from incmax_ui import export
from incmax_ui.lesson import lesson
from incmax_ui.player.model import Answer, Beat, Lesson, Question
from incmax_ui.player.routes import route_of

FAR_DOWN = '<p style="height: 1500px"></p>'
# Neither off the screen, nor under Back and Next or anything else.
READABLE = """() => {
  const box = document.querySelector(".im-say p");
  const { left, right, top, bottom } = box.getBoundingClientRect();
  const corners = [[left + 2, top + 2], [right - 2, top + 2], [left + 2, bottom - 2]];
  return corners.every(([x, y]) => box.contains(document.elementFromPoint(x, y)));
}"""
LOOK = """(node) => {
  const { backgroundColor, outlineStyle } = getComputedStyle(node);
  return { sign: getComputedStyle(node, "::after").content, paint: backgroundColor + outlineStyle };
}"""
ANSWERS = [Answer("Yes", "✓ Right.", (0, 4), right=True), Answer("No", "✗ Not quite.", (6, 10))]
OPTIONS = '<button data-answer="Yes">Yes</button><button data-answer="No">No</button>'


def lesson_of(*beats):
    return Lesson("Toy", [replace(toy_lesson().decks[0], tour=beats)])


def tall(say="Which?", by="choose"):
    """Two beats whose answers lie far below their sentence."""
    regions = {"side": f"{FAR_DOWN}<p>{OPTIONS}</p>"}
    return lesson_of(
        Beat("asks", say, regions=regions, question=Question(ANSWERS, by=by)), Beat("tells", "So.", regions=regions)
    )


@pytest.fixture
def phone(bare):
    return bare.prefer(reduced_motion="reduce").resize(*PHONE)


def scroll_down(page):
    page.locator(".im-stage").evaluate("(stage) => stage.scrollIntoView({ block: 'end' })")
    expect(page.locator(".im-chapters")).not_to_be_in_viewport()


@pytest.mark.parametrize("where", ["page", "Present", "file"])
def test_a_reply_and_each_new_sentence_are_in_view(phone, where, tmp_path, monkeypatch):
    page = phone.page
    if where == "file":
        monkeypatch.setattr(export, "lesson", tall)
        (tmp_path / "lesson.html").write_bytes(export.lesson_file())
        page = phone.context.new_page()
        page.set_viewport_size(phone.page.viewport_size)
        page.goto((tmp_path / "lesson.html").as_uri())
    else:
        phone.play(tall())
    if where == "Present":
        page.keyboard.press("f")
        page.wait_for_function("document.fullscreenElement")
    option = page.locator("[data-answer=No]")
    option.evaluate("(node) => node.scrollIntoView({ block: 'center' })")
    # At the very end of the page, it may still lie under Back and Next.
    option.dispatch_event("click")
    expect(page.locator(".im-say p")).to_contain_text("Not quite")
    assert page.evaluate(READABLE)
    expect(option).to_be_in_viewport()
    turns = [
        ("tells", page.locator("[data-act=next]").click),
        ("asks", page.locator("[data-act=back]").click),
        ("tells", lambda: swipe(page, (300, 500), -150)),
    ]
    for beat, turn in turns:
        scroll_down(page)
        turn()
        expect(page.get_by_test_id("player")).to_have_attribute("data-beat", beat)
        expect(page.locator(".im-chapters")).to_be_in_viewport(ratio=0.99)
        assert page.evaluate(READABLE)


def test_the_app_keeps_reply_and_sentence_clear_of_its_header(tab):
    picks = next(beat for beat in route_of(lesson()).beats if "im-options" in "".join(beat.regions.values()))
    page = tab.resize(390, 600).prefer(reduced_motion="reduce").visit(f"/?beat={picks.id}").page
    page.locator("[data-testid=stMain]").evaluate("(main) => main.scrollTo(0, main.scrollHeight)")
    expect(page.locator(".im-chapters")).not_to_be_in_viewport()
    header = page.get_by_test_id("stHeader").bounding_box()["height"]
    for button, topmost in (("[data-answer]", ".im-say"), ("[data-act=next]", ".im-chapters")):
        page.locator(button).last.click()
        assert page.evaluate(READABLE)
        assert page.locator(topmost).bounding_box()["y"] > header - 1


def test_a_sentence_too_tall_to_pin_comes_into_view_only_after_the_drag(phone):
    page = phone.play(tall("A long sentence. " * 70, by="drag")).page
    page.locator("[data-chart]").evaluate("(chart) => chart.scrollIntoView()")
    before = page.evaluate("scrollY")
    page.mouse.move(*phone.on_chart(2))
    page.mouse.down()
    page.mouse.move(*phone.on_chart(8))
    expect(page.locator(".im-say p")).to_contain_text("Not quite")
    assert (page.evaluate("scrollY"), page.evaluate(READABLE)) == (before, False)
    page.mouse.up()
    assert page.evaluate(READABLE)


@pytest.mark.parametrize("forced", ["none", "active"])
@pytest.mark.parametrize("stage", ["", OPTIONS, OPTIONS.replace("button", "p")], ids=["choices", "buttons", "nodes"])
def test_a_chosen_wrong_answer_differs_from_a_right_one_in_sign_and_paint(bare, stage, forced):
    asks = Beat("asks", "Which?", regions={"side": stage}, question=Question(ANSWERS))
    try:
        page = bare.prefer(forced_colors=forced).play(lesson_of(asks)).page
        looks = []
        for answer in page.locator("[data-choice], [data-answer]").all():
            answer.click()
            expect(page.locator("[data-verdict]")).to_have_count(1)
            looks.append(answer.evaluate(LOOK))
        assert [look["sign"] for look in looks] == ['"✓"', '"✗"']
        assert looks[0]["paint"] != looks[1]["paint"]
    finally:
        bare.prefer(forced_colors="none")


def test_a_question_without_a_right_answer_calls_none_wrong(bare):
    page = bare.play(toy_lesson(), "?beat=points&answer=1").page
    expect(page.locator(".im-choices [aria-pressed=true]:not([data-verdict])")).to_have_text("low")


@pytest.mark.parametrize("size", [PHONE, SIDEWAYS])
def test_a_small_board_keeps_its_first_line_its_new_ones_and_the_one_before(phone, size):
    def shown(*kinds):
        rows = "".join(f'<div class="{kind}">{k}</div>' for k, kind in enumerate(kinds, 1))
        board = Beat("board", "Look.", regions={"side": f'<div class="im-rows">{rows}</div>'})
        return phone.resize(*size).play(lesson_of(board)).page.locator(".im-rows > :visible").all_inner_texts()

    assert shown("", "", "", "new", "now new") == ["1", "3", "4", "5"]
    assert shown("", "", "", "now") == ["1", "3", "4"]


def test_the_way_back_to_the_paper_is_on_a_phones_first_screen(tab):
    link = tab.resize(*PHONE).visit("/bounds").page.get_by_role("link", name="Back to the paper")
    expect(link).to_be_in_viewport(ratio=1)
