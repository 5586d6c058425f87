"""Plotly's figure, in its dialog."""

import re

from playwright.sync_api import expect

from incmax_ui.palette import DARK, LIGHT
from incmax_ui.views.words import OPEN_FIGURE


def rgb(colour):
    return "rgb({}, {}, {})".format(*bytes.fromhex(colour[1:]))


def test_the_figure_opens_zooms_hides_a_curve_and_follows_the_theme(tab):
    page = tab.open("/curve?instance=teams").page
    button = page.get_by_role("button", name=OPEN_FIGURE)
    expect(button).to_be_in_viewport(ratio=1)
    button.click()
    plot = page.get_by_role("dialog").locator(".js-plotly-plot")
    lines = plot.locator(".scatterlayer .trace")
    expect(lines).to_have_count(10)

    plot.locator(".legend .traces", has_text="Greedy").locator(".legendtoggle").click()
    expect(lines).to_have_count(8)

    box = plot.locator(".nsewdrag").first.bounding_box()
    middle = box["y"] + box["height"] / 2
    page.mouse.move(box["x"] + 200, middle)
    page.mouse.down()
    page.mouse.move(box["x"] + 400, middle, steps=4)
    page.mouse.up()
    page.wait_for_function("({ layout: { xaxis } }) => xaxis.range[1] - xaxis.range[0] < 10", arg=plot.element_handle())

    for scheme, colours in (("dark", DARK), ("light", LIGHT)):
        tab.prefer(color_scheme=scheme)
        expect(lines.locator(".js-line").first).to_have_css("stroke", rgb(colours["ours"]))
        expect(plot.locator(".gtitle")).to_have_css("fill", rgb(colours["ink"]))

    assert "figure=open" in page.url
    page.get_by_role("dialog").get_by_label("Close").click()
    page.wait_for_url(lambda url: "figure" not in url)
    expect(plot).to_have_count(0)


def test_the_size_in_the_proofs_figure_survives_a_reload_and_back(tab):
    page = tab.open("/proof?instance=teams&C=22&figure=open").page
    size = page.get_by_role("dialog").get_by_role("spinbutton")
    titles = page.get_by_role("dialog").locator(".xtitle")

    def shows(C):
        # Streamlit keeps the old figure and field beside the new ones, until the run has ended.
        expect(titles).to_have_text([re.compile(f"C = {C} ")])
        expect(size).to_have_count(1)
        expect(size).to_have_value(str(C))

    shows(22)
    size.fill("9")
    size.press("Enter")
    shows(9)
    page.wait_for_url(lambda url: "figure=9" in url and "C=22" in url)
    page.go_back()
    shows(22)
    page.go_forward()
    shows(9)
    page.reload()
    shows(9)
