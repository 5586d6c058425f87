import json

import pytest
from playwright.sync_api import expect

from benchmarks.harness import free_port, serve
from incmax_instances import files, from_dict

GERMAN_CSV = (
    "Standorte 2025;;;\r\n\r\nName;Breite;Länge;Einwohner\r\n"
    "Köln;50,93333;6,95;1.024.621\r\nDüsseldorf;51,22319;6,77927;618.685\r\nMünchen;48,13743;11,57549;1.505.005\r\n"
).encode("cp1252")
AWKWARD = ["<img src=x onerror=alert(1)>", "$a$ **b** :smile:", "«C» </script>", "www.example.org \\frac"]


def upload(page, name, content):
    page.locator("input[type=file]").set_input_files({"name": name, "mimeType": "text/plain", "buffer": content})


def test_a_german_excel_csv_reaches_the_proof(tab):
    page = tab.open("/editor").page
    upload(page, "Städte.csv", GERMAN_CSV)
    page.get_by_label("radius", exact=True).fill("50")
    tab.press("Enter")
    expect(page.get_by_test_id("stAlertContentSuccess")).to_contain_text("Köln")
    page.get_by_role("link", name="Open in Proof").click()
    page.get_by_role("button", name="Take the guided tour").click()
    tab.expect(beat="claim").press("Home")
    expect(page.locator(".im-say")).to_contain_text(f"{1024621 + 618685:,}".replace(",", "\u202f"))


def type_into_cell(page, column, row, text):
    page.locator(".draft-body .draft-row").nth(row).locator("input").nth(column).fill(text)
    page.keyboard.press("Enter")


def test_a_faulty_edit_keeps_the_text_and_the_last_result(tab):
    page = tab.open("/editor?instance=three_cases").page
    type_into_cell(page, 2, 2, "4,5")
    expect(page.locator(".im-say")).to_contain_text("at C = 17")
    type_into_cell(page, 2, 1, "ten")
    for _ in range(2):
        expect(page.get_by_test_id("stAlertContentError")).to_contain_text("“ten”")
        expect(page.get_by_label("density, row 2")).to_have_value("ten")
        expect(page.locator(".im-say")).to_contain_text("at C = 17")
        page.get_by_role("link", name="Phases · Curve").click()
        page.wait_for_url("**/phases?*")
        page.get_by_role("link", name="Your own instance").first.click()
    # A download that is asked for before the fault shows is refused, with a remark.
    expect(page.get_by_test_id("stAlertContentError")).to_contain_text("“ten”")
    assert json.loads(tab.download("Download JSON"))["groups"][2]["density"] == "4.5"
    assert files.read(tab.download("Download Excel")).f.n == 26


def test_names_stay_text_everywhere(tab, tmp_path):
    items = [{"name": name, "size": 1, "value": 9 - k} for k, name in enumerate(AWKWARD)]
    f = from_dict({"format": 1, "family": "knapsack", "title": " ".join(AWKWARD), "capacity": 3, "items": items})
    page = tab.open(f"/phases?instance=custom&data={files.pack(f)}&line=3").page
    caption = page.get_by_test_id("stSidebar").get_by_test_id("stCaptionContainer").first
    assert caption.inner_text().replace("\u2060", "").startswith(f.title)
    page.get_by_role("button", name="Take it along").click()
    (tmp_path / "lecture.html").write_bytes(tab.download("Offline lecture"))
    tab.press("Escape")
    for url in (page.url, (tmp_path / "lecture.html").as_uri() + "?line=3"):
        page.goto(url)
        expect(page.locator(".im-say")).to_contain_text(AWKWARD[0][:20])
        cells = page.locator(".im-strip .real i").all_text_contents()
        assert [cell.replace("\u2060", "") for cell in cells] == AWKWARD
        assert page.locator("img[src=x], .katex, a[href*=example]").count() == 0


@pytest.mark.slow
def test_a_copied_link_and_a_reload_outlive_the_server(new_tab):
    port = free_port()
    with serve(port=port) as server:
        tab = new_tab(server.url, permissions=["clipboard-read", "clipboard-write"]).open("/editor")
        upload(tab.page, "own.csv", b"size,value\n1,4\n2,7\n3,9\n4,9\n5,13\n")
        expect(tab.page.get_by_test_id("stAlertContentSuccess")).to_be_visible()
        tab.page.get_by_role("link", name="Open in Curve").click()
        tab.expect(c=1).press("End").expect(c=5)
        # The address takes the place only once the page's run has ended, which needs the server.
        tab.page.wait_for_url("**C=5*")
        tab.menu("Copy link").click()
        link = tab.page.evaluate("navigator.clipboard.readText()")
    with serve(port=port):
        tab.page.reload()
        for visitor in (tab, new_tab(link).open()):
            expect(visitor.expect(c=5).page.locator(".im-say")).to_contain_text("worth 13")
            visitor.page.close()
    # The first tab rightly complained while its server was away.
    tab.problems.clear()


def test_a_typed_formula_gets_its_verdict_and_a_faulty_one_stays(tab):
    page = tab.open("/editor?instance=observatory").page
    shown = page.locator(".st-key-formulas-preview")
    expect(shown).to_contain_text("β* = 2/3. f is subadditive")
    type_into_cell(page, 2, 1, "2k^2")
    expect(page.get_by_test_id("stAlertContentError")).to_contain_text("in group “M”, at character 2")
    expect(page.get_by_label("formula, row 2")).to_have_value("2k^2")
    expect(shown).to_have_count(0)
    type_into_cell(page, 2, 1, "2 * min(k, 12)^2")
    expect(shown).to_contain_text("β* = 1/12. f is not subadditive: in M, g(6) + g(6) is 144, but g(12) is 288.")
    expect(shown.locator("[data-chart] text", has_text="ramp")).to_have_count(2)
    expect(page.locator(".st-key-preview .im-say")).to_contain_text("Scaling’s ratio is")
    assert files.read(tab.download("Download CSV")).f.groups[1].text == "2 * min(k, 12)^2"
