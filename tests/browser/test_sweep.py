"""Every page with every gallery instance, frame by frame; then phones, and accessibility."""

from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from incmax_core import example, files, from_dict, scaling
from incmax_ui import export
from incmax_ui.gallery import GALLERY
from incmax_ui.practice import KINDS
from incmax_ui.practice.random_instances import random_instance

FAULTS = Path(__file__).with_name("faults.js").read_text(encoding="utf-8")
WITH_INSTANCE = ["/phases?", "/curve?", "/proof?", "/accountability?", "/editor?"]
WITH_INSTANCE += [f"/classes?view={view}&" for view in ("map", "checker", "halving", "augmenting")]
WITHOUT_INSTANCE = ["/", "/greedy", "/greedy?view=flow", "/bounds", "/bounds?view=greedy", "/classes?view=split"]
WITHOUT_INSTANCE += [f"/lower_bound?view={view}&beta={beta}" for view in ("play", "proof") for beta in ("1", "1/20")]


def assert_faultless(tab, paths):
    found = []
    for path in paths:
        tab.open(path).page.evaluate("document.fonts.ready")
        found += [f"{path}: {fault}" for fault in tab.page.evaluate(FAULTS)]
    assert not found, "\n".join(found)


@pytest.mark.parametrize("name", GALLERY)
def test_every_page_with_this_instance(tab, name):
    assert_faultless(tab, [f"{path}instance={name}" for path in WITH_INSTANCE])


def test_the_other_pages_and_settings(new_tab):
    unusual = ["/proof?instance=slow_team&beta=1", "/proof?beta=1/20&ties=smallest&show=ask", "/phases?beta=1/20"]
    unusual += ["/curve?instance=greedy_trap&crates=24&show=log,greedy,fixed,best"]
    assert_faultless(new_tab(color_scheme="dark"), WITHOUT_INSTANCE + unusual)


@pytest.mark.parametrize("values", [[5], [0] * 6, [1, 2, 3, 4, 5], [0, 0, 1]])
def test_edge_cases_draw(tab, values):
    token = files.pack(from_dict({"format": 1, "family": "cardinality", "values": values}))
    assert_faultless(tab, [f"{path}data={token}&ties=smallest&show=log" for path in WITH_INSTANCE[:4]])


def test_the_start_page_with_every_small_instance(tab):
    page = tab.open().page
    for name in (name for name in GALLERY if example(name).n <= 30):
        page.get_by_role("combobox", name="Instance to order").fill(GALLERY[name].title)
        page.get_by_role("option", name=GALLERY[name].title).click()
        first = example(name).elements[0]
        page.get_by_role("button", name=first, exact=True).click()
        expect(page.locator(".im-figure .el.in")).to_have_count(1)
        assert page.evaluate(FAULTS) == []
        page.get_by_role("button", name="Undo").click()
        expect(page.locator(".im-figure .el.in")).to_have_count(0)


@pytest.mark.parametrize("width", [1366, 390])
def test_every_exercise_is_typeset(new_tab, width):
    tab = new_tab(viewport={"width": width, "height": 768})
    for kind in KINDS:
        tab.page.goto(f"{tab.url}/practice?view={kind}")
        expect(tab.page.get_by_role("button", name="Check")).to_be_visible()
        if kind in ("reason", "broken_line"):
            expect(tab.page.locator(".katex").first).to_be_visible()
        assert tab.page.evaluate(FAULTS) == []


LARGEST = {"separable": 2000, "cardinality": 2000, "places": 500, "matching": 500, "knapsack": 200, "table": 20}


@pytest.mark.parametrize(("layout", "n"), [*LARGEST.items(), ("flow", 16)])
def test_the_largest_instances_step(tab, tmp_path, layout, n):
    files.save(random_instance(layout, n, 1), tmp_path / "large.csv")
    page = tab.open("/editor").page
    page.locator("input[type=file]").set_input_files(tmp_path / "large.csv")
    expect(page.get_by_test_id("stAlertContentSuccess")).to_contain_text(f"{n} elements")
    for view, part in (("6 · Proof", ".im-chain"), ("5 · Curve", ".im-table"), ("4 · Phases", ".im-code")):
        page.get_by_role("link", name=view).click()
        expect(page.locator(part)).to_be_visible()
        tab.press("Home", "ArrowRight").expect(c=2)
        tab.press("End")
        assert int(tab.player.get_attribute("data-c")) >= n


def test_nothing_scrolls_sideways_on_a_phone(new_tab):
    phone = new_tab(viewport={"width": 390, "height": 844})
    assert_faultless(phone, [f"{path}instance=knapsack" for path in WITH_INSTANCE] + WITHOUT_INSTANCE)


def violations(page, selector):
    found = Axe().run(page, context=selector).response["violations"]
    return [(violation["id"], node["html"][:120]) for violation in found for node in violation["nodes"]]


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_in_the_player_or_the_export(new_tab, tmp_path, scheme):
    tab = new_tab(color_scheme=scheme)
    for path in ["/proof?instance=slow_team&beta=1&C=3&line=1", "/phases?instance=cities&C=9", "/curve", "/bounds"]:
        assert violations(tab.open(path).page, ".im") == []
    file = tmp_path / "lecture.html"
    file.write_bytes(export.lecture(scaling(example("knapsack"))))
    for view in ("phases", "curve", "proof"):
        offline = new_tab(file.as_uri(), color_scheme=scheme).open(f"?C=9#{view}")
        assert violations(offline.page, "html") == []


def test_the_player_works_by_tab_and_enter_with_visible_focus(tab):
    page = tab.open("/proof?C=14").page
    tab.player.focus()
    tab.press("Tab", "Tab")
    expect(page.locator(":focus")).to_have_text("Next")
    expect(page.locator(":focus")).to_have_css("outline-style", "solid")
    tab.press("Enter", "Space").expect(c=14, line=2)
    expect(page.locator(".im [aria-live=polite]")).to_contain_text("ray")
