"""A lecturer ticks a route, picks an example, takes both along, and presents."""

import re

from playwright.sync_api import expect
from test_own_lesson import captions_in, packed_in

from incmax_core import scaling
from incmax_instances import example, files, from_dict
from incmax_ui.lesson import OwnExample, lesson
from incmax_ui.player.routes import route_of, seconds


def test_ticks_make_a_route_with_its_minutes_and_a_skipped_idea_is_offered(bare):
    page = bare.prefer(reduced_motion="reduce").play(lesson()).press("c").page
    contents = page.get_by_role("dialog", name="Contents")
    contents.get_by_role("button", name="Untick all").click()
    expect(contents.get_by_role("button", name="Copy this route’s link")).to_be_disabled()
    contents.get_by_role("checkbox", name="Proof", exact=True).check()
    proof = route_of(lesson(), "claim..summary").beats
    total = sum(seconds(beat, deck) for deck in lesson().decks for beat in deck.tour if beat in proof)
    expect(contents.locator("output")).to_have_text(
        f"{len(proof)} beats, about {int(total / 60 + 0.5)} min · skips 1 idea"
    )
    expect(page).to_have_url(re.compile(r"route=claim\.\.summary"))
    expect(contents.get_by_role("listitem")).to_have_text("“The plan” needs Theorem 6’s claim. Add “Theorem 6”")
    assert bare.violations() == []
    contents.get_by_role("button", name="Add “Theorem 6”").click()
    expect(contents.get_by_role("checkbox", name="Theorem 6", exact=True)).to_be_checked()
    assert contents.get_by_role("checkbox", name="Curve", exact=True).evaluate("(box) => box.indeterminate")
    bare.press("Escape").expect(beat="theorem")
    expect(page.get_by_role("button", pressed=True)).to_contain_text("Own route")
    page.get_by_role("button", name="Skipped: the curve").click()
    bare.expect(beat="our-values").press("PageDown", "PageDown").expect(beat="claim")
    bare.press("End").expect(beat="summary", end="true")


def test_the_link_the_downloads_and_the_way_back_follow_the_route_and_the_example(tab):
    tab.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page = tab.open("/?route=news,claim..summary").page
    page.get_by_text("Your own lesson").click()
    # A click while the box unfolds would scroll it, which closes the list.
    expect(page.get_by_role("textbox", name="β")).to_be_in_viewport(ratio=1)
    page.wait_for_function("!document.getAnimations().length")
    page.get_by_role("combobox", name="Instance").click()
    page.get_by_role("option", name=example("hours").title).first.click()
    expect(tab.expect(beat="a-best-set").page.locator(".im-caption")).to_contain_text(example("hours").title)
    page.locator(".im-chapters").click()
    page.get_by_role("checkbox", name="The plan", exact=True).uncheck()
    page.get_by_role("button", name="Copy this route’s link").click()
    expect(page.locator(".im-flash")).to_have_text("The link is copied.")
    page.get_by_role("button", name="Close").click()
    link = page.evaluate("navigator.clipboard.readText()")
    assert link == f"{tab.url}/?route=news,one-phase..summary&instance=hours"
    packed = packed_in(tab.download("Download the lesson"))
    assert packed["route"] == "news,one-phase..summary" and example("hours").title in captions_in(packed)[0]
    tab.press("PageDown").expect(beat="one-phase").page.get_by_role("link", name="Explore this").click()
    page.get_by_role("link", name="Back to the lesson").click()
    expect(page.locator(".im-caption")).to_contain_text(example("hours").title)
    tab.expect(beat="one-phase").press("PageUp").expect(beat="news")


def test_the_editor_opens_its_instance_in_the_lesson(tab):
    f = from_dict(example("teams").spec() | {"title": "Bands", "share": "2/3"})
    page = tab.visit(f"/editor?instance=custom&data={files.pack(f)}").page
    page.get_by_role("link", name="Open in the lesson").click()
    expect(tab.expect(beat="a-best-set").page.locator(".im-caption")).to_contain_text("“Bands”")
    expect(page.locator(".im-say")).to_contain_text("the share 2/3")


def test_another_example_from_the_editor_keeps_the_route(tab):
    page = tab.open("/?route=stations..scaling&beat=density").page
    tab.expect(beat="density")
    page.get_by_role("link", name="Your own instance").click()
    page.get_by_role("link", name="Open in the lesson").click()
    tab.expect(beat="a-best-set")
    page.wait_for_url(lambda url: "route=stations..scaling" in url)


def test_a_caption_stands_wherever_the_example_changes(bare):
    own = lesson(OwnExample(scaling(example("lower_bound"))))
    route = "level,ray,case-2-before-x,case-3-ramp,halve,finish"
    caption = bare.prefer(reduced_motion="reduce").play(own, f"?route={route}").page.locator(".im-caption")
    for text in ("^Example", "^Example", "no size in Case 2", "^Example", "back on its own", "^$"):
        expect(caption).to_have_text(re.compile(text))
        bare.press("PageDown")
    bare.page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert bare.page.locator(".im-handout p[id]").evaluate_all("(all) => all.map((p) => p.id)") == route.split(",")
    expect(bare.page.locator(".im-handout p.im-caption")).to_have_count(4)


def test_in_present_a_key_gives_the_sentences_room_to_the_picture_and_keeps_the_question(bare):
    page = bare.prefer(reduced_motion="reduce").play(lesson(), "?beat=x").press("h").page
    expect(page.locator(".im-flash")).to_contain_text("Press F first")
    bare.press("f")
    page.wait_for_function("document.fullscreenElement")
    sentence, before = page.locator(".im-say"), page.locator("[data-chart]").bounding_box()["height"]
    room = sentence.bounding_box()["height"]
    bare.press("h")
    expect(sentence).to_be_hidden()
    assert page.locator("[data-chart] > svg").bounding_box()["height"] >= before + room
    bare.press("PageDown").expect(beat="slope")
    expect(sentence.locator("p")).to_have_text(re.compile("^Through which point"))
    bare.press("f")
    expect(sentence).to_contain_text("Now a roof")
