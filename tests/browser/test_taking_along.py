import re
import shutil
import subprocess
from fractions import Fraction
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from incmax_core import scaling
from incmax_instances import example
from incmax_ui import SITE
from incmax_ui.command import main
from incmax_ui.lesson import proof_deck
from incmax_ui.views.why_delta.deck import valley_deck


def test_the_export_steps_with_the_network_off(new_tab, tmp_path):
    file = tmp_path / "lecture.html"
    assert main(["export", "three_cases", "-o", str(file)]) == 0
    tab = new_tab(file.as_uri(), offline=True).open().expect(ratio="19/13")
    tab.press("Home", *["ArrowRight"] * 13).expect(c=14)
    expect(tab.page.locator(".im-say")).to_contain_text("C8")
    tab.press("2")
    expect(tab.page.locator(".im-labels")).to_contain_text("OPT(14) = 56")
    tab.page.get_by_role("button", name="Proof", exact=True).click()
    tab.expect(c=14, case=2).press("PageDown", "PageDown").expect(line=2)
    expect(tab.page).to_have_url(f"{file.as_uri()}?C=14&line=2#proof")
    tab.page.reload()
    tab.expect(c=14, case=2, line=2)


def saved(tab, what):
    tab.menu("Save").click()
    return tab.download(what)


def test_figures_carry_their_curves_and_marks(tab):
    tab.visit("/proof?instance=three_cases&C=14&line=2")
    svg = ElementTree.fromstring(saved(tab, "SVG"))
    assert {"size C", "ray", "x = 18.5"} <= set(svg.itertext())
    assert "var(--" not in ElementTree.tostring(svg, encoding="unicode")
    # The page's own font would be missing wherever the file is opened.
    assert "Source Sans" not in ElementTree.tostring(svg, encoding="unicode")
    png = saved(tab, "PNG")
    assert png.startswith(b"\x89PNG")
    assert int.from_bytes(png[16:20]) == 3 * int(svg.get("width"))


def test_a_saved_figure_has_every_chart_in_view(bare):
    page = bare.play(valley_deck(Fraction(1)), "?step=2").page
    svg = ElementTree.fromstring(saved(bare, "SVG"))
    titles = page.locator("[data-chart] .x-title").all_text_contents()
    assert len(titles) == 2 and set(titles) <= set(svg.itertext())
    assert int(svg.get("width")) == round(page.locator(".im-stage").bounding_box()["width"])


def test_the_step_table_downloads(tab):
    tab.visit("/curve?instance=three_cases").page.get_by_role("button", name="Take it along").click()
    assert tab.download("Step table").decode("utf-8-sig").splitlines()[14] == "14,C8,56,50,1.12,3,2,18.5"


@pytest.mark.parametrize(
    ("name", "C", "number"),
    [("three_cases", 8, "{13}"), ("three_cases", 14, "{18.5}"), ("cities", 3, r"\ldots"), ("two_paths", 1, r"\infty")],
)
def test_the_chain_compiles_as_latex(bare, tmp_path, missing, name, C, number):
    source = saved(bare.play(proof_deck(scaling(example(name))), f"?C={C}"), "LaTeX")
    assert number in source.decode("ascii")
    if not shutil.which("pdflatex"):
        missing("pdflatex is not installed.")
    (tmp_path / "chain.tex").write_bytes(source)
    done = subprocess.run(["pdflatex", "-interaction=nonstopmode", "chain.tex"], cwd=tmp_path, capture_output=True)
    assert done.returncode == 0, done.stdout.decode()
    assert b"Overfull" not in done.stdout


@pytest.mark.slow
def test_the_lecture_plans_links_open_the_right_steps(tab):
    plan = (SITE / "docs" / "lecture.md").read_text(encoding="utf-8")
    links = re.findall(r'\(http://127\.0\.0\.1:8501(\S+) "(.*?)"\)', plan)
    assert len(links) > 10
    for path, words in links:
        expect(tab.visit(path).page.locator(".im-say")).to_contain_text(words)
