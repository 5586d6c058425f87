"""What the browser has kept may be damaged. It is skipped and told of, and stays."""

import json

import pytest
from playwright.sync_api import expect
from test_lost_work import settle
from toy_lesson import toy_lesson

from incmax_ui.player.payload import to_json

SHEET = {"layout": "cardinality", "columns": ["size", "value"], "rows": [["1", "5"]], "settings": {}, "title": "Sound"}
SOUND = {"id": "sound", "sheet": SHEET, "link": {}, "behind": True, "seen": 1}
SHEETS = [5, {}, *(SHEET | {field: wrong} for field in SHEET for wrong in (None, 7, [7], {"a": 7}))]
SHEETS += [SHEET | {"layout": "unheard of"}, SHEET | {"rows": [[1, 5]]}]
CHANGES = [{"sheet": sheet} for sheet in SHEETS] + [{"link": None}, {"link": {"data": 5}}, {"id": 3}, {"seen": "x"}]
OWN = {f"incmax-own-{k}": json.dumps(SOUND | {"id": str(k), "seen": 2} | change) for k, change in enumerate(CHANGES)}
OWN |= {f"incmax-own-{text}": text for text in ("null", "[]", "3", '"text"', "{cut")}


def put(page, entries, store="localStorage"):
    page.evaluate(f"(entries) => Object.assign({store}, entries)", entries)


def kept(page, store="localStorage"):
    return page.evaluate(f"({{ ...{store} }})")


def notice(page):
    return page.locator(".im-notices").get_by_role("alert")


def test_damaged_instances_stay_beside_a_sound_one_that_is_edited(tab):
    page = tab.visit("/bounds").page
    put(page, OWN | {"incmax-own-sound": json.dumps(SOUND)})
    put(page, {"incmax draft": '{"instance": 5}'}, "sessionStorage")
    tab.open("/editor", until=".draft")
    expect(notice(page)).to_contain_text("an instance of your own")
    expect(notice(page)).to_contain_text("what you last edited")
    expect(page.get_by_label("Title")).to_have_value("Sound")
    page.get_by_label("Title").fill("Edited")
    page.keyboard.press("Enter")
    expect(page.get_by_test_id("stSidebar")).to_contain_text("Edited")
    assert '{"instance": 5}' in kept(settle(page), "sessionStorage").values()

    notice(page).get_by_role("button").click()
    tab.open("/editor", until=".draft")
    expect(notice(settle(page))).to_have_count(0)
    assert OWN.items() <= kept(page).items()


def test_damaged_ticks_and_a_damaged_place_in_a_tour_break_nothing(tab):
    page = tab.visit("/bounds").page
    tab.reusable = False
    put(page, {"incmax-practice-5": '{"a":[1]} next_size', "incmax-answer-5-threshold": "[null]"})
    put(page, {"incmax-history-5-threshold": '{"version": 1, "tried": 3}'})
    put(page, {"incmax-curve-teams": "{cut", "incmax-proof-teams": "7"}, "sessionStorage")
    tab.visit("/curve?instance=teams").page.get_by_role("button", name="Proof", exact=True).click()
    expect(page.locator(".im-proof")).to_be_visible()
    tab.visit("/practice?seed=5&view=threshold", until="[data-solved]")
    expect(page.locator("[data-solved]")).to_have_attribute("data-kind", "next_size")
    expect(notice(page)).to_contain_text("your place in a tour; the ticks of a practice sheet")
    expect(notice(page)).to_contain_text("your attempts at a problem")
    assert '{"a":[1]}' in kept(page)["incmax-practice-5"] and "{cut" in kept(page, "sessionStorage").values()


@pytest.mark.parametrize("text", ['{"beat": 3}', "null"])
def test_a_damaged_bookmark_is_copied_before_the_next_place_is_kept(bare, text):
    page = bare.page
    put(page, {"incmax-beat": text, "damaged incmax-beat": "[1]"})
    page.evaluate("(deck) => play(deck, '')", to_json(toy_lesson()))
    bare.press("PageDown").expect(beat="live")
    expect(notice(page)).to_contain_text("your place in the lesson")
    assert kept(page)["incmax-beat"] == "live" and {text, "[1]"} <= set(kept(page).values())
    notice(page).get_by_role("button").click()
