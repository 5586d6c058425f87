"""Nothing that a visitor has made in the editor goes, unless they discard it."""

import json

import pytest
from playwright.sync_api import expect
from test_haste import cell, in_address, type_over
from test_own_instance import upload
from test_practice import REFUSE_STORAGE

from incmax_instances import example, files
from incmax_ui.practice.random_instances import random_instance

PASTE = """(field, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  field.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
}"""


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def chosen(page):
    return page.get_by_role("combobox", name="Instance")


def choose(page, option):
    settle(page)
    chosen(page).click()
    page.keyboard.type(option)
    page.get_by_role("option", name=option).first.click()


def settle(page):
    page.wait_for_selector("body:not([data-draft]) [data-test-script-state=notRunning]")
    return page


def spec(page):
    return in_address(settle(page)).spec()


def own_entries(page):
    entries = page.evaluate("Object.entries(localStorage)")
    return [json.loads(entry) for key, entry in entries if key.startswith("incmax-own-")]


def own_titles(page):
    return sorted(entry["sheet"]["title"] for entry in own_entries(page))


def make_mine(tab):
    page = tab.open("/editor?instance=teams").page
    type_over(page.get_by_label("Title"), "Mine")
    type_over(cell(page, "density", 1), "13\n")
    expect(chosen(page)).to_have_value("Yours · Mine")
    return page


@pytest.mark.slow
def test_ones_own_instance_outlives_the_gallery_a_link_and_a_reload(tab):
    page = make_mine(tab)
    choose(page, "Three cases")
    expect(page.get_by_text("Editing this starts a copy")).to_be_visible()
    type_over(cell(page, "size", 2), "6\n")
    copy = f"{example('three_cases').title} (copy)"
    expect(chosen(page)).to_have_value(f"Yours · {copy}")
    assert own_titles(page) == ["Mine", copy]

    # A new session, which first meets somebody else's instance.
    tab.open(f"/phases?data={files.pack(example('knapsack'))}")
    choose(page, "Yours · Mine")
    expect(page.get_by_test_id("stSidebar")).to_contain_text("Mine: 34 elements")
    assert spec(page)["groups"][0]["density"] == 13
    page.get_by_role("link", name="Your own instance").first.click()
    expect(page.get_by_label("Title")).to_have_value("Mine")
    choose(page, "Staircase")
    expect(page.get_by_text("Editing this starts a copy")).to_be_visible()
    page.get_by_role("link", name="Phases · Curve").click()
    page.wait_for_url("**/phases?instance=staircase*")
    page.get_by_role("link", name="Your own instance").first.click()
    expect(chosen(page)).to_have_value("Yours · Mine")
    assert tab.violations(".st-key-typed") == []

    button(page, "Discard").click()
    expect(chosen(page)).to_have_value(f"Yours · {copy}")
    button(page, "Discard").click()
    expect(page.get_by_text("no rows")).to_be_visible()
    assert own_titles(page) == []
    button(page, "Undo").click()
    button(page, "Undo").click()
    assert (spec(page)["title"], own_titles(page)) == ("Mine", ["Mine", copy])


def test_one_history_covers_fields_rows_pastes_and_uploads(tab):
    page = make_mine(tab)
    states = [spec(page)]
    type_over(page.get_by_label("Share"), "0.9\n")
    states.append(spec(page))
    page.get_by_label("Remove row 2").click()
    states.append(spec(page))
    cell(page, "group", 4).evaluate(PASTE, "Density\tTeam\tSize\tNotes\n2\tX\t50\tlate\n1\tY\t120\t\n")
    expect(page.locator(".st-key-paste")).to_contain_text("ignored: “Notes”")
    states.append(spec(page))
    assert states[-1]["groups"][3:] == [
        {"name": "X", "size": 50, "density": 2},
        {"name": "Y", "size": 120, "density": 1},
    ]
    upload(page, "own.csv", b"size,value\n1,4\n2,7\n")
    expect(cell(page, "value", 2)).to_have_value("7")
    states.append(spec(page))
    assert len(set(map(json.dumps, states))) == 5 and own_titles(page) == ["Mine", "own"]

    for state in reversed(states[:-1]):
        tab.press("ControlOrMeta+z")
        assert spec(page) == state
        expect(page.get_by_label("Share")).to_have_value(state["share"])
    assert own_titles(page) == ["Mine"]
    for state in states[1:]:
        button(page, "Redo").click()
        assert spec(page) == state


def test_a_table_is_typed_as_in_a_spreadsheet_and_a_fault_is_outlined_where_it_is(tab):
    page = tab.visit("/editor?instance=teams").page
    cell(page, "group", 5).click()
    tab.press("X", "Tab", *"50", "Tab", "2", "Enter", "Y", "Tab", *"120", "Tab", "1", "Enter")
    assert [(group["name"], group["size"]) for group in spec(page)["groups"][4:]] == [("X", 50), ("Y", 120)]
    page.get_by_label("Share").fill("")
    tab.press("Enter")
    expect(page.get_by_test_id("stAlertContentError")).to_contain_text("such as 0.25 or 2/3")
    expect(page.get_by_label("Share")).to_have_attribute("aria-invalid", "true")
    expect(page.locator(".draft [aria-invalid=true], .draft.faulty")).to_have_count(1)


@pytest.mark.slow
def test_two_tabs_that_edit_one_instance_keep_both_versions(tab):
    page = make_mine(tab)
    other = tab.context.new_page()
    other.goto(f"{tab.url}/editor")
    expect(other.get_by_label("Title")).to_have_value("Mine")
    type_over(other.get_by_label("Title"), "Second\n")
    # What one tab stores takes a moment to reach the other.
    settle(other)
    type_over(page.get_by_label("Title"), "First\n")
    assert own_titles(settle(page)) == ["First", "Second"]


@pytest.mark.slow
def test_discard_and_undo_in_one_tab_leave_the_rows_of_another(tab):
    page = make_mine(tab)
    other = tab.context.new_page()
    other.goto(f"{tab.url}/editor")
    for column, text in (("group", "X"), ("size", "50"), ("density", "2\n")):
        type_over(cell(other, column, 5), text)
    assert len(spec(other)["groups"]) == 5
    button(page, "Discard").click()
    expect(page.get_by_text("Another tab has changed")).to_be_visible()
    button(page, "Undo").click()
    entries = own_entries(settle(page))
    assert sorted(len(entry["sheet"]["rows"]) for entry in entries) == [4, 5]


def test_a_double_click_removes_one_row_and_discards_one_instance(tab):
    page = make_mine(tab)
    page.get_by_label("Remove row 2").dblclick()
    assert len(spec(page)["groups"]) == 3
    upload(page, "own.csv", b"size,value\n1,4\n")
    expect(page.get_by_label("Title")).to_have_value("own")
    button(page, "Discard").dblclick()
    assert own_titles(settle(page)) == ["Mine"]


def test_a_paste_asks_as_a_file_does_and_can_be_read_another_way(tab):
    page = make_mine(tab)
    cell(page, "density", 1).evaluate(PASTE, "1,200\n950\n")
    expect(page.get_by_test_id("stAlertContentError")).to_contain_text("“1,200” may mean two things")
    expect(cell(page, "density", 1)).to_have_value("13")
    button(page, "Read it as 1200").click()
    expect(cell(page, "density", 1)).to_have_value("1200")
    # The second sets out before the first is answered.
    cell(page, "group", 1).evaluate(
        f"(field) => ['A\\t7', 'Team\\tSize\\nB\\t9'].forEach((text) => ({PASTE})(field, text))"
    )
    expect(cell(page, "group", 1)).to_have_value("B")
    button(page, "Read it as data").click()
    expect(cell(page, "group", 2)).to_have_value("B")
    button(page, "Undo").click()
    button(page, "Undo").click()
    assert spec(page)["groups"][0] == {"name": "A", "size": 7, "density": 1200}
    expect(page.locator(".st-key-paste")).to_have_count(0)


@pytest.mark.slow
def test_a_draft_that_the_last_release_left_in_the_tab_opens(tab):
    page = tab.open("/practice", until="h1").page
    sheet = {
        "layout": "cardinality",
        "columns": ["size", "value"],
        "rows": [["1", "ten"]],
        "settings": {},
        "title": "Old",
    }
    left = {"version": "0", "instance": json.dumps(["teams", None, None, None]), "sheet": sheet}
    page.evaluate("(left) => sessionStorage.setItem('incmax draft', left)", json.dumps(left))
    tab.open("/editor?instance=teams")
    expect(page.get_by_test_id("stAlertContentError")).to_contain_text("“ten”")
    assert own_titles(page) == ["Old"]


@pytest.mark.slow
def test_a_drag_on_curve_leaves_ones_own_instance_as_it_was_and_can_be_edited_as_a_copy(tab):
    page = make_mine(tab)
    made = spec(page)
    page.get_by_role("link", name="Open in Curve").click()
    page.locator("[data-handle]").last.press("ArrowUp")
    page.wait_for_url("**whatif=*")
    page.get_by_role("link", name="Your own instance").first.click()
    page.wait_for_url(lambda url: "/editor?" in url and "whatif" not in url)
    assert (spec(page), own_titles(page)) == (made, ["Mine"])

    page.get_by_role("link", name="Open in Curve").click()
    page.locator("[data-handle]").last.press("ArrowUp")
    page.get_by_role("link", name="Edit a copy").click()
    expect(page.get_by_label("Title")).to_have_value("Mine, changed")
    type_over(cell(page, "density", 1), "14\n")
    first, *_, last = spec(page)["groups"]
    assert first["density"] == 14 and last != made["groups"][-1]
    assert own_titles(page) == ["Mine", "Mine, changed (copy)"]
    button(page, "Mine").click()
    assert spec(page) == made


@pytest.mark.slow
def test_an_instance_too_large_for_a_link_is_on_offer_in_a_new_session(tab):
    page = tab.open("/editor").page
    f = random_instance("places", 500, 1)
    f.title = "Large"
    upload(page, "large.json", files.write(f, "json"))
    expect(chosen(page)).to_have_value("Yours · Large")
    # The sidebar comes first. The browser keeps the instance once the table has it.
    expect(page.get_by_label("Title")).to_have_value("Large")
    tab.open("/phases?instance=teams")
    choose(page, "Yours · Large")
    expect(page.get_by_test_id("stSidebar")).to_contain_text("Large: 500 elements")
    assert files.read(tab.download("Save it as a file")).f.spec() == f.spec()


@pytest.mark.slow
def test_a_browser_that_refuses_storage_says_so_and_keeps_the_instance_for_the_visit(new_tab):
    tab = new_tab()
    tab.context.add_init_script(REFUSE_STORAGE)
    page = make_mine(tab)
    expect(page.get_by_text("This browser cannot keep it")).to_be_visible()
    choose(page, "Three cases")
    button(page, "Mine").click()
    assert spec(page)["groups"][0]["density"] == 13
