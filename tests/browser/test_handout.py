import re

import pytest
from playwright.sync_api import expect

from incmax_ui import export
from incmax_ui.lesson import lesson

pytestmark = pytest.mark.slow

# A4 without the handout's margins, in pixels.
WIDTH, HEIGHT = 703, 1024
_CUT = """(figures, [width, height]) => figures.filter((figure) => {
  const box = figure.getBoundingClientRect();
  const spills = (part) => part.scrollHeight > part.clientHeight + 2 || part.scrollWidth > part.clientWidth + 2;
  const kept = getComputedStyle(figure).breakInside === "avoid" && box.height < height && box.right <= width;
  return !kept || [figure, ...figure.querySelectorAll("[data-fit]")].some(spills);
}).map((figure) => figure.parentNode.querySelector("p").id)"""
# The lines that a figure's text speaks of, and that its chart does not name.
_UNDRAWN = """(sections) => sections.flatMap((section) => {
  const drawn = section.querySelector("[data-chart]:not([hidden])")?.textContent;
  if (!drawn) return [];
  return [...section.querySelectorAll("p[id] .term")]
    .filter((term) => ["ramp", "level", "ray"].includes(term.textContent) && !drawn.includes(term.textContent))
    .map((term) => [term.closest("p").id, term.textContent]);
})"""


def pages_in(pdf):
    return len(re.findall(rb"/Type\s*/Page\b", pdf))


def test_the_handout_has_every_beat_and_fits_20_pages(new_tab, tmp_path):
    file = tmp_path / "handout.html"
    file.write_bytes(export.handout(route="all"))
    tab = new_tab(file.as_uri(), offline=True, color_scheme="dark").open(until="[data-testid=handout]")
    page, beats = tab.page, [beat.id for deck in lesson().decks for beat in deck.tour]
    assert page.locator("section p[id]").evaluate_all("(all) => all.map((p) => p.id)") == beats
    assert re.findall(r"(?i).{0,30}(?:\b(?:click|drag|tap|undefined|nan)\b|[«»✗]|\[\[)", page.inner_text("main")) == []
    assert page.locator("figure").count() < 0.65 * len(beats)
    assert (
        page.locator("[data-chart]:visible").count() == page.locator("[data-chart]:has(.im-marks g > *)").count() > 20
    )
    assert page.locator("section:has(.im-proof, .im-halving)").evaluate_all(_UNDRAWN) == []
    expect(page.locator("section:has(#adversary) figure")).to_contain_text("ratio ≈1.155")
    expect(page.locator("section:has(#summary) .im-case")).to_have_count(4)

    tab.prefer(media="print").resize(WIDTH, HEIGHT)
    assert page.locator("figure").evaluate_all(_CUT, [WIDTH, HEIGHT]) == []
    assert 10 < pages_in(page.pdf(format="A4")) <= 20


def test_printing_the_lesson_gives_the_handout(tab):
    page = tab.prefer(color_scheme="dark").open("/?beat=best").page
    assert tab.download("Download the handout") == export.handout()
    assert 10 < pages_in(page.pdf(format="A4")) <= 20
    expect(page.locator(".im-handout")).to_have_count(0)
    tab.press("PageUp").expect(beat="value")
