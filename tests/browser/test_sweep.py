"""Every page with every gallery instance, frame by frame; then phones, and accessibility."""

import pytest
from playwright.sync_api import expect
from tabs import DRAWN

from incmax_core import scaling
from incmax_instances import example, files, from_dict
from incmax_ui import export
from incmax_ui.gallery import GALLERY
from incmax_ui.player.model import Line, figure
from incmax_ui.practice import KINDS
from incmax_ui.practice.random_instances import random_instance
from incmax_ui.views.game import game_deck, is_playable

WITH_INSTANCE = ["/phases?", "/curve?", "/proof?", "/accountability?", "/editor?"]
WITH_INSTANCE += [f"/classes?view={view}&" for view in ("map", "checker", "halving", "augmenting")]
WITHOUT_INSTANCE = [
    "/why_delta",
    "/greedy?view=play",
    "/greedy",
    "/greedy?view=flow",
    "/bounds",
    "/bounds?view=classes",
    "/bounds?view=greedy",
    "/classes?view=halving",
    "/classes?view=split",
]
WITHOUT_INSTANCE += [f"/lower_bound?view={view}&beta={beta}" for view in ("play", "proof") for beta in ("1", "1/20")]


@pytest.fixture
def tab(tab):
    """A frame is judged at rest."""
    return tab.prefer(reduced_motion="reduce")


def slow_except(quick, names):
    return [pytest.param(name, marks=[] if name in quick else [pytest.mark.slow]) for name in names]


def assert_faultless(tab, paths):
    found = []
    for path in paths:
        found += [f"{path}: {fault}" for fault in tab.visit(path).faults()]
    assert not found, "\n".join(found)


def test_a_visit_waits_for_the_new_deck(tab):
    for page, C in [("curve", 40), ("curve", 7), ("proof", 12)]:
        assert tab.visit(f"/{page}?instance=squares&C={C}").player.get_attribute("data-c") == str(C)


def test_the_sweep_finds_a_fault(bare, monkeypatch):
    monkeypatch.setattr("incmax_ui.player.payload.check", lambda deck: None)  # it would refuse this deck
    broken = figure("sheet", "Broken", "", {}, Line("It is «lost»."))
    assert bare.play(broken).faults() == ["leftover undefined at step 1, line 0"]


@pytest.mark.parametrize("name", slow_except(["teams"], GALLERY))
def test_every_page_with_this_instance(tab, name):
    assert_faultless(tab, [f"{path}instance={name}" for path in WITH_INSTANCE])


@pytest.mark.slow
def test_the_other_pages_in_the_dark(tab):
    assert_faultless(tab.prefer(color_scheme="dark"), WITHOUT_INSTANCE)


UNUSUAL = [
    "/proof?instance=slow_team&beta=1",
    "/proof?instance=three_cases&beta=1/20&ties=smallest&show=ask",
    "/why_delta?beta=1/20",
    "/why_delta?beta=1",
    "/phases?instance=three_cases&beta=1/20",
    "/curve?instance=greedy_trap&crates=24&show=log,greedy,fixed,best",
]


@pytest.mark.slow
@pytest.mark.parametrize("path", UNUSUAL)
def test_unusual_settings(tab, path):
    assert_faultless(tab.prefer(color_scheme="dark"), [path])


@pytest.mark.parametrize("values", slow_except([[0] * 6], [[5], [0] * 6, [1, 2, 3, 4, 5], [0, 0, 1]]))
def test_edge_cases_draw(tab, values):
    token = files.pack(from_dict({"format": 1, "family": "cardinality", "values": values}))
    assert_faultless(tab, [f"{path}data={token}&ties=smallest&show=log" for path in WITH_INSTANCE[:4]])


@pytest.mark.parametrize("name", [name for name in GALLERY if is_playable(example(name))])
def test_ordering_every_small_instance_by_hand(bare, name):
    page = bare.play(game_deck(example(name))).page
    page.get_by_role("button", name=example(name).elements[0], exact=True).click()
    expect(page.locator(".im-figure .el.in")).to_have_count(1)
    assert bare.faults() == []
    page.get_by_role("button", name="Undo").click()
    expect(page.locator(".im-figure .el.in")).to_have_count(0)


@pytest.mark.slow
@pytest.mark.parametrize("width", [1366, 390])
def test_every_exercise_is_typeset(tab, width):
    tab.resize(width, 768)
    for kind in KINDS:
        tab.visit(f"/practice?view={kind}", until="h1")
        expect(tab.page.get_by_role("button", name="Check")).to_be_visible()
        if kind in ("reason", "broken_line"):
            expect(tab.page.locator(".katex").first).to_be_visible()
        assert tab.faults() == []


LARGEST = {"separable": 2000, "teams": 2000, "cardinality": 2000, "places": 500, "matching": 500, "knapsack": 200}
LARGEST |= {"table": 20, "flow": 16}


@pytest.mark.slow
@pytest.mark.parametrize("layout", LARGEST)
def test_the_largest_instances_step(tab, tmp_path, layout):
    n = LARGEST[layout]
    files.save(random_instance(layout, n, 1), tmp_path / "large.csv")
    page = tab.open("/editor").page
    page.locator("input[type=file]").set_input_files(tmp_path / "large.csv")
    expect(page.get_by_test_id("stAlertContentSuccess")).to_contain_text(f"{n} elements")
    page.get_by_role("link", name="Open in Proof").click()
    for view, part in (("Proof", ".im-proof"), ("Curve", ".im-curve"), ("Phases", ".im-phases")):
        tab.player.get_by_role("button", name=view, exact=True).click()
        expect(page.locator(part)).to_be_visible()
        tab.press("Home", "ArrowRight").expect(c=2)
        tab.press("End")
        assert int(tab.player.get_attribute("data-c")) >= n


@pytest.mark.slow
def test_nothing_scrolls_sideways_on_a_phone(tab):
    assert_faultless(tab.resize(390, 844), [f"{path}instance=knapsack" for path in WITH_INSTANCE])


@pytest.mark.slow
def test_the_other_pages_on_a_phone(tab):
    assert_faultless(tab.resize(390, 844), WITHOUT_INSTANCE)


FOR_AXE = ["/proof?instance=slow_team&beta=1&C=3&line=1", "/phases?instance=cities&C=9", "/curve?C=3", "/bounds"]
FOR_AXE += ["/why_delta", "/classes", "/lower_bound"]


@pytest.mark.parametrize("path", slow_except(FOR_AXE[:1], FOR_AXE))
@pytest.mark.parametrize("scheme", slow_except(["light"], ["light", "dark"]))
def test_axe_finds_nothing_in_the_player(tab, scheme, path):
    assert tab.prefer(color_scheme=scheme).visit(path).violations() == []


@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.slow
def test_axe_finds_nothing_in_the_export(new_tab, tmp_path, scheme):
    file = tmp_path / "lecture.html"
    file.write_bytes(export.lecture(scaling(example("knapsack"))))
    offline = new_tab(file.as_uri(), color_scheme=scheme, reduced_motion="reduce")
    for view in ("phases", "curve", "proof"):
        offline.open(f"?C=9#{view}", until=f"{DRAWN} .im-{view}")
        assert offline.violations("html") == []


def test_the_player_works_by_tab_and_enter_with_visible_focus(tab):
    page = tab.visit("/proof?instance=three_cases&C=14").page
    page.get_by_role("button", name="Present").focus()
    tab.press("Tab", "Tab")
    expect(page.locator(":focus")).to_have_text("Next")
    expect(page.locator(":focus")).to_have_css("outline-style", "solid")
    tab.press("Enter", "Space").expect(c=14, line=2)
    expect(page.locator(".im [aria-live=polite]")).to_contain_text("ray")
