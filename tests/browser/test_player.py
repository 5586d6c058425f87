import re
from itertools import pairwise

import pytest
from playwright.sync_api import expect

from benchmarks.harness import serve
from incmax_core import scaling
from incmax_instances import example, from_dict
from incmax_ui.lesson import curve_deck, phases_deck, proof_deck

RUN = scaling(example("three_cases"))


def test_a_link_opens_its_step_on_a_fresh_server(new_tab):
    with serve() as server:
        tab = new_tab(server.url).open("/proof?instance=three_cases&C=14&line=3").expect(c=14, case=2, line=3)
        expect(tab.page.locator(".im-chain .lit")).to_contain_text("18.5")
        expect(tab.page.get_by_role("link", name="Phases")).to_be_visible()
        tab.page.close()


def test_keys_step_in_the_browser_without_a_rerun(tab):
    with tab.page.expect_websocket() as opened:
        tab.open("/proof?instance=three_cases&C=13").expect(c=13, case=1)
    sent = []
    opened.value.on("framesent", lambda frame: sent.append(frame))
    tab.press("ArrowRight").expect(c=14, case=2, line=0)
    tab.press("ArrowDown", "ArrowDown", "ArrowUp").expect(c=14, line=1)
    tab.press(*["ArrowDown"] * 9).expect(c=14, line=7)
    tab.press("PageDown").expect(c=15, line=0)
    tab.press("PageUp").expect(c=14, line=7)
    tab.press("n").expect(c=19, case=3)
    tab.press("End", "ArrowRight").expect(c=26)
    tab.press("Home", "ArrowLeft").expect(c=1)
    tab.press("ArrowRight")
    expect(tab.page).to_have_url(re.compile(r"\?instance=three_cases&C=2$"))
    assert sent == []
    # A rerun would have been heard.
    tab.visit("/curve")
    assert sent


def test_play_runs_to_the_end_and_pauses(bare):
    bare.play(curve_deck(RUN), "?C=20")
    play = bare.menu("Play")
    bare.page.get_by_label("Speed").select_option("10")
    bare.press("Space").expect(c=26)
    expect(play).to_be_visible()
    bare.page.get_by_label("Speed").select_option("0.5")
    bare.press("Home", "Space")
    bare.menu("Pause").click()
    expect(bare.menu("Play")).to_be_visible()


def test_the_scrubber_follows_the_drag(bare):
    box = bare.play(curve_deck(RUN)).page.locator(".im-scrub").bounding_box()
    bare.page.mouse.move(box["x"] + 5, box["y"] + 10)
    bare.page.mouse.down()
    for C in (8, 17):
        bare.page.mouse.move(box["x"] + box["width"] * (C - 0.5) / 26, box["y"] + 10)
        bare.expect(c=C)


def test_the_chart_tells_exact_values_and_takes_clicks(bare):
    page = bare.play(curve_deck(RUN), "?C=1").page
    page.mouse.move(*bare.on_chart(19.3))
    expect(page.locator(".im-hover")).to_contain_text("19/13")
    page.mouse.down()
    page.mouse.up()
    bare.expect(c=19)


def test_rivals_and_log_scale_travel_in_the_link(tab):
    page = tab.visit("/curve?instance=greedy_trap&beat=rivals").page
    page.get_by_label("Greedy", exact=True).check()
    page.get_by_label("Log scale").check()
    expect(page).to_have_url(re.compile("show=log%2Cgreedy"))
    page.reload()
    expect(page.locator(".im-labels")).to_contain_text("Greedy")
    expect(page.locator(".tick:not([text-anchor])")).to_have_text(["1", "2", "5", "10"])


def test_keys_work_after_beta_was_touched_and_steal_no_typing(tab):
    page = tab.visit("/proof?instance=three_cases&C=5").page
    page.get_by_text("Exact β and ties").click()
    field = page.get_by_label("β as a fraction or decimal")
    field.click()
    tab.press("2", "4", "5", "5", "ArrowLeft", "ArrowLeft", "/").expect(c=5)
    expect(field).to_have_value("24/55")
    tab.press("Enter")
    expect(page.locator(".im-facts")).to_contain_text("β = 24/55")
    tab.expect(c=5).press("ArrowRight").expect(c=6)

    slider = page.get_by_role("slider", name="β")
    slider.click(position={"x": 200, "y": 10})
    expect(page.locator(".im-facts")).not_to_contain_text("24/55")
    tab.press("ArrowRight").expect(c=7)

    page.get_by_role("combobox", name="Instance").click()
    page.get_by_role("option", name="Squares").click()
    expect(page.locator(".im.opening")).to_be_visible()
    tab.press("Home", "ArrowRight").expect(c=2)


def test_instance_beta_and_c_follow_to_another_view(tab):
    page = tab.visit("/phases?instance=cities&radius=80&beta=1/2&C=7").page
    tab.press("ArrowRight").expect(c=8)
    page.get_by_role("link", name="See the proof for this C").click()
    expect(page.locator(".im-facts")).to_contain_text("β = 1/2")
    tab.expect(c=8)
    expect(page.get_by_role("combobox", name="Instance")).to_have_value("Applied · Stations for Germany")
    expect(page.get_by_test_id("stSliderThumbValue")).to_have_text(["80"])
    expect(page).to_have_url(re.compile("instance=cities&radius=80&beta=1%2F2&C=8"))
    page.get_by_role("button", name="Curve", exact=True).click()
    expect(page.locator(".im-curve")).to_be_visible()
    expect(page).to_have_url(re.compile(r"curve\?instance=cities&radius=80&beta=1%2F2&C=8$"))


def test_a_step_that_does_not_exist_gets_a_message(bare):
    bare.play(proof_deck(RUN), "?C=999").expect(c=26)
    expect(bare.page.locator(".im-flash")).to_contain_text("1 to 26")


def test_the_broken_line_is_marked_and_explained(bare):
    bare.play(proof_deck(scaling(example("slow_team"), 1)))
    bare.page.get_by_role("button", name="Show the line that breaks").click()
    expect(bare.page.locator(".im-chain .lit.fails")).to_contain_text("Definition 1")
    expect(bare.page.locator(".im-say")).to_contain_text("β is too large")


def test_ask_first_hides_the_answer_until_the_next_press(bare):
    page = bare.play(proof_deck(RUN), "?C=13").page
    bare.press("a", "PageDown", "ArrowRight").expect(c=14, line=-1)
    assert not re.search("✓|No:|caught up|14…18", bare.player.inner_text())
    expect(page.locator(".im-labels")).not_to_contain_text("Case")
    bare.press("ArrowRight").expect(c=14, line=0)
    expect(page.locator(".im-say")).to_contain_text("Case 2")

    expect(page).to_have_url(re.compile("C=14.*line=0"))
    bare.play(proof_deck(RUN), "?" + page.url.split("?")[1]).expect(c=14, line=0)

    bare.play(phases_deck(RUN), "?C=7&show=ask").expect(line=-1)
    assert "= 20" not in bare.player.inner_text() + page.locator(".im-labels").text_content()
    bare.press("PageDown")
    expect(page.locator(".im-say")).to_contain_text("c3 = 20")


@pytest.mark.parametrize("size", [(1366, 768), pytest.param((1920, 1080), marks=pytest.mark.slow)])
@pytest.mark.parametrize("path", ["/proof?instance=cities&C=11", "/phases?C=7", "/curve"])
def test_presenting_fills_the_screen_with_large_type(tab, path, size):
    tab.resize(*size).visit(path).press("f")
    tab.page.wait_for_function("document.fullscreenElement && document.querySelector('.im:popover-open')")
    assert tab.player.bounding_box() == {"x": 0, "y": 0, "width": size[0], "height": size[1]}
    assert tab.player.evaluate("im => im.scrollHeight <= im.clientHeight && im.scrollWidth <= im.clientWidth")
    assert tab.page.locator(".im-say p").evaluate("p => parseFloat(getComputedStyle(p).fontSize)") > size[1] / 40
    tab.press("?")
    expect(tab.page.get_by_role("dialog", name="Keys")).to_contain_text("Page Down")
    tab.press("Escape", "f")
    expect(tab.player).not_to_have_class(re.compile("presenting"))


# A browser's own bars leave about 640 of a laptop's 768 pixels.
@pytest.mark.parametrize(("scheme", "height"), [("light", 768), ("dark", 768), ("light", 640)])
def test_controls_chart_and_proof_share_a_laptop_screen(tab, scheme, height):
    tab.prefer(color_scheme=scheme).resize(1366, height)
    tab.visit("/proof?instance=three_cases&C=20&line=7").expect(theme=scheme)
    for part in (".im-controls", ".im-say", "[data-chart]", ".im-chain"):
        expect(tab.page.locator(part)).to_be_in_viewport(ratio=0.995)


def test_the_cases_do_not_interleave_on_a_small_screen(tab):
    tab.resize(1024, 768).visit("/proof?instance=three_cases&C=20")
    boxes = [part.bounding_box() for part in tab.page.locator(".im-cases .case3 > *").all()]
    for a, b in pairwise(boxes):
        assert b["x"] >= a["x"] + a["width"] - 1 or b["y"] >= a["y"] + a["height"] - 1


def test_a_long_name_leaves_the_sentence_readable(bare):
    items = [{"name": letter * 150, "size": 1, "value": 2} for letter in "VWXYZ"]
    bare.play(phases_deck(scaling(from_dict({"format": 1, "family": "knapsack", "capacity": 5, "items": items}))))
    assert bare.prefer(reduced_motion="reduce").faults() == []


def test_a_first_visit_fetches_no_plotly(new_tab):
    tab, fetched = new_tab(), []
    tab.page.on("request", lambda request: fetched.append(request.url))
    tab.open("/?beat=best")
    for view in ("phases", "curve", "proof"):
        expect(tab.visit(f"/{view}").page.locator(".im-axes")).to_be_visible()
    assert [url for url in fetched if "plotly" in url.lower()] == []
    with tab.page.expect_request(re.compile("plotly", re.IGNORECASE)):
        tab.page.get_by_role("button", name="Zoom into the figure").click()


def test_a_print_holds_the_step_whole(tab):
    page = tab.prefer(color_scheme="dark").visit("/proof?instance=three_cases&C=20&line=7").page
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    # An A4 page is 718 px wide between its margins.
    tab.prefer(media="print").resize(718, 1040)
    for part in (".im-say", ".im [data-chart] > svg", ".im-chain"):
        expect(page.locator(part)).to_be_in_viewport(ratio=0.995)
    expect(tab.player).to_have_css("background-color", "rgb(255, 255, 255)")


def test_a_worked_solution_links_to_its_step(tab):
    page = tab.open("/practice?seed=1&view=threshold", until="h1").page
    page.get_by_label("Your answer").fill("1,5")
    tab.press("Enter")
    page.get_by_text("Worked solution", exact=True).click()
    link = page.get_by_role("link", name="See this step")
    expect(link).to_be_visible()
    # The link moves while the solution unfolds, so a pointer could miss it.
    with tab.context.expect_page() as opened:
        link.press("Enter")
    expect(opened.value.get_by_test_id("player")).to_have_attribute("data-c", "16")
    expect(opened.value.locator(".im-labels")).to_contain_text("x = 16")


def test_the_title_does_not_lie_under_the_sidebars_button(tab):
    page = tab.open("/curve").page
    page.get_by_test_id("stSidebar").hover()
    page.get_by_test_id("stSidebarCollapseButton").locator("button").click()
    expect(page.locator("h1")).not_to_have_css("padding-left", "0px")
