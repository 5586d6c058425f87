"""What only a browser shows of the practice page: the board, the ticks, and what is in view."""

import csv
import io

import pytest
from playwright.sync_api import expect

from incmax_ui.practice import KINDS, problem

BOARD = ".pr-board[data-mark]"
REFUSE_STORAGE = """
for (const name of ["getItem", "setItem", "removeItem"]) {
  const original = Storage.prototype[name];
  Storage.prototype[name] = function (key, ...rest) {
    if (key.startsWith("incmax")) throw new DOMException("Refused", "SecurityError");
    return original.call(this, key, ...rest);
  };
}
"""


def line(page, name):
    return page.locator(f".pr-pool [data-line={name}]")


def button(page, name):
    return page.get_by_role("button", name=name)


def chain(page):
    return page.locator("[data-chosen]").evaluate_all("rows => rows.map((row) => row.dataset.chosen)")


def expect_ticks(page, count):
    expect(page.locator("[data-solved]")).to_have_count(count)
    expect(page.locator(".pr-tally")).to_contain_text(f"{count} of {len(KINDS)} solved")


def test_a_case_is_rebuilt_by_keyboard_and_its_tick_survives_a_reload(tab):
    page = tab.open("/practice?seed=3&view=rebuild_3", until=BOARD).page
    lines = problem("rebuild_3", 3).answer.split()
    for name in [*lines[:1], *lines[2:], "ray_over_value"]:
        line(page, name).press("Enter")
    button(page, "Undo").press("Space")
    button(page, "Check").press("Enter")
    expect(page.get_by_text("takes more than one fact")).to_be_in_viewport(ratio=1)
    expect(page.locator(".pr-faulty")).to_have_attribute("data-chosen", lines[2])
    assert tab.violations("[data-testid=stMain]") == []

    # The missing line goes into the gap.
    line(page, lines[1]).press("Enter")
    assert chain(page) == lines
    button(page, "Check").press("Enter")
    expect(page.get_by_text("Correct.")).to_be_in_viewport(ratio=1)
    expect(button(page, "Next problem")).to_be_in_viewport(ratio=1)
    expect_ticks(page, 1)
    page.emulate_media(color_scheme="dark")
    expect(page.get_by_role("heading", name="Practice")).to_have_css("color", "rgb(233, 237, 243)")
    assert tab.violations("[data-testid=stMain]") == []

    page.reload()
    expect_ticks(page, 1)
    button(page, "Another sheet").click()
    expect_ticks(page, 0)
    page.get_by_role("spinbutton").fill("3")
    page.keyboard.press("Enter")
    expect_ticks(page, 1)
    button(page, "Clear ticks").click()
    expect_ticks(page, 0)
    assert page.evaluate("localStorage.getItem('incmax-practice-3')") is None


def test_a_phone_that_refuses_storage_still_ticks_and_goes_on(new_tab):
    tab = new_tab(viewport={"width": 390, "height": 768}, has_touch=True)
    tab.context.add_init_script(REFUSE_STORAGE)
    page = tab.open("/practice?seed=3&view=rebuild", until=BOARD).page
    for name in ("last_over_value", "old_ray"):
        line(page, name).tap()
    page.locator("[data-chosen=last_over_value] button").tap()
    line(page, "previous_set").tap()
    assert chain(page) == ["previous_set", "old_ray"]
    button(page, "Check").tap()
    expect(page.get_by_text("just as valid")).to_be_visible()
    button(page, "Next problem").tap()
    expect(page.get_by_text("Case 2 is")).to_be_visible()
    expect(page.locator("[data-chosen]")).to_have_count(0)
    expect_ticks(page, 1)
    button(page, "Name the case").tap()
    expect(page.get_by_role("radiogroup")).to_be_visible()
    assert tab.violations("[data-testid=stMain]") == []
    assert tab.faults() == []


@pytest.mark.slow
def test_unfinished_answers_outlive_other_problems_other_pages_and_a_reload(tab):
    page = tab.open("/practice?seed=7&view=rebuild_2", until=BOARD).page
    begun = problem("rebuild_2", 7).answer.split()[:2]
    for name in begun:
        line(page, name).click()
    button(page, "Name the case").click()
    page.get_by_label("Case 2", exact=True).check()
    button(page, "Run Scaling").click()
    sizes, order, *_ = problem("run", 7).answer.split("|")
    page.get_by_label("The sizes").fill(sizes)
    tab.press("Enter")
    expect(page.get_by_text("Right so far")).to_be_in_viewport(ratio=1)
    # Streamlit may draw the verdict a moment before our form hears of it.
    expect(page.get_by_label("The order")).to_be_focused()
    page.keyboard.type(order[:3])
    assert tab.violations("[data-testid=stMain]") == []

    page.get_by_role("link", name="Phases · Curve").click()
    expect(tab.player).to_be_visible()
    page.get_by_role("link", name="Practice", exact=True).click()
    # The page that is being left has this label too.
    expect(page.get_by_role("textbox", name="The order")).to_have_value(order[:3])
    page.reload()
    expect(page.get_by_label("The sizes")).to_have_value(sizes)
    button(page, "Name the case").click()
    expect(page.get_by_label("Case 2", exact=True)).to_be_checked()
    page.locator("[data-kind=rebuild_2]").click()
    expect(page.locator("[data-chosen]")).to_have_count(2)
    assert chain(page) == begun


@pytest.mark.parametrize(("ticks", "place"), [(2, "seed=1&view=threshold"), (len(KINDS), "seed=2&view=next_size")])
def test_a_link_opens_the_first_unsolved_problem(tab, ticks, place):
    page = tab.visit("/practice?seed=5", until=".pr-form").page
    page.evaluate("(kinds) => localStorage.setItem('incmax-practice-1', kinds)", " ".join(list(KINDS)[:ticks]))
    tab.visit("/practice?seed=1&view=unsolved", until=".pr-form")
    page.wait_for_url(f"**/practice?{place}")
    page.go_back()
    assert "unsolved" not in page.url


def results(tab):
    """By kind, the cells from “solved” to “solution opened”."""
    header, *rows = csv.reader(io.StringIO(tab.download("Download results").decode("utf-8-sig"), newline=""))
    assert header[3:8] == ["solved", "answer", "attempts", "answers checked", "solution opened"]
    assert [[*row[:3], row[8]] for row in rows] == [
        ["7", str(number), title, "self-reported"] for number, title in enumerate(KINDS.values(), 1)
    ]
    return {kind: row[3:8] for kind, row in zip(KINDS, rows, strict=True)}


def answer_with(page, text, reply):
    page.get_by_role("textbox").fill(text)
    button(page, "Check").dblclick()
    expect(page.locator(".st-key-verdict")).to_contain_text(reply)
    expect(page.locator(".pr-form")).to_have_attribute("data-waiting", "no")


def test_answers_and_attempts_outlive_a_reload_and_reach_the_results(tab):
    page = tab.open("/practice?seed=7&view=threshold", until=".pr-form").page
    right = problem("threshold", 7).answer
    answer_with(page, "=1+1", "Type one number")
    answer_with(page, "8/3", "Not yet")
    answer_with(page, right, "Correct")
    button(page, "Pick the next size").click()
    expect(page.get_by_label("Your size")).to_be_visible()
    answer_with(page, "1", "Size 1 is too small")
    answer_with(page, "1/2", "a whole number")
    expect(page.get_by_text("The size must be at least")).to_be_visible()
    page.get_by_role("textbox").fill('=1+1;"@x')
    page.locator("[data-kind=rebuild]").click()
    lines = problem("rebuild", 7).answer.split()
    for name in lines:
        line(page, name).click()
    button(page, "Check").click()
    # This event waits for the next frame, which the reload may not.
    page.evaluate("addEventListener('toggle', (event) => event.stopPropagation(), true)")
    page.get_by_text("Worked solution", exact=True).click()
    expect(page.get_by_text("contains the previous set")).to_be_visible()

    page.reload()
    expect(page.get_by_text("Check again")).to_be_visible()
    assert chain(page) == lines and page.locator(".pr-faulty").count() == 0
    button(page, "Compute x").click()
    expect(page.get_by_role("textbox")).to_have_value(right)
    answer_with(page, right, "Correct")
    letters = "'" + " ".join(problem("rebuild", 7).letters[name] for name in lines)
    assert results(tab) == dict.fromkeys(KINDS, ["no", "", "0", "", "no"]) | {  # noqa: RUF024
        "next_size": ["no", "'=1+1;'\"@x", "2", "'1 → 1/2", "yes"],
        "threshold": ["yes", f"'{right}", "2", f"'8/3 → {right}", "no"],
        "rebuild": ["yes", letters, "1", letters, "yes"],
    }


def test_work_from_before_attempts_were_kept_opens_and_none_are_invented(tab):
    page = tab.visit("/practice?seed=5", until=".pr-form").page
    kept = {
        "incmax-practice-7": "case reason halving",
        "incmax-answer-7-threshold": "8/3",
        "incmax-answer-7-run": "|||",
        "incmax-history-7-beat": '{"tried": 3}',
    }
    page.evaluate("(kept) => Object.assign(localStorage, kept)", kept)
    tab.visit("/practice?seed=7&view=threshold", until=".pr-form")
    expect(page.get_by_role("textbox")).to_have_value("8/3")
    expect_ticks(page, 3)
    unknown = "not recorded"
    found = results(tab)
    assert found["case"] == ["yes", unknown, unknown, "", unknown]
    assert found["threshold"] == ["no", "'8/3", unknown, "", unknown]
    assert found["beat"] == ["no", "", unknown, "", unknown] and found["run"] == ["no", "", "0", "", "no"]

    answer_with(page, problem("threshold", 7).answer, "Correct")
    button(page, "Clear ticks").click()
    expect_ticks(page, 0)
    found = results(tab)
    assert (found["threshold"][2], found["case"]) == ("at least 1", ["no", "", unknown, "", unknown])
    assert page.evaluate("localStorage['incmax-history-7-beat']") == kept["incmax-history-7-beat"]


def test_a_finished_sheet_leads_on_by_one_button(tab):
    page = tab.visit("/practice?seed=5", until=".pr-form").page
    expect(button(page, "Next sheet")).to_have_count(0)
    page.evaluate("(kinds) => localStorage.setItem('incmax-practice-999999', kinds)", " ".join(KINDS))
    tab.visit("/practice?seed=999999&view=threshold", until=".pr-form")
    expect(page.get_by_text("that answer was not kept")).to_be_visible()
    expect(button(page, "Next sheet")).to_be_in_viewport()
    answer_with(page, problem("threshold", 999_999).answer, "Next sheet")
    expect(button(page, "Next sheet")).to_have_count(1)
    button(page, "Name the case").click()
    page.locator(".pr-tally [data-next]").click()
    page.wait_for_url("**/practice?seed=0&view=next_size")
    expect_ticks(page, 0)
