from playwright.sync_api import expect
from test_own_instance import upload

POLISH = """Ludność;Miasto;Wschód;Północ;Rok
670000;Łódź;19,46;51,76;1423
57000;Zgierz;19,41;51,86;1288
800000;Kraków;19,94;50,06;1257
"""


def pick(page, control, option):
    box = page.get_by_role("combobox", name=control, exact=True)
    box.click()
    page.get_by_role("option", name=option).click()


def test_an_unknown_table_is_mapped_by_hand_and_reaches_the_proof(tab):
    page = tab.open("/editor").page
    refusal = page.get_by_test_id("stAlertContentError")
    upload(page, "miasta.csv", POLISH.encode("cp1250"))
    expect(refusal).to_contain_text("encoding")
    pick(page, "encoding", "Central European")
    expect(refusal).to_contain_text("“Ludność”, “Miasto”")
    pick(page, "layout", "places")
    pick(page, "latitude", "Północ")
    pick(page, "longitude", "Wschód")
    pick(page, "population", "Ludność")
    page.get_by_label("radius", exact=True).fill("20")
    tab.press("Enter")
    expect(page.get_by_test_id("stAlertContentSuccess")).to_contain_text("“Łódź”, “Zgierz”, “Kraków”")
    expect(page.get_by_role("columnheader", name="Ludność")).to_contain_text("population")
    page.get_by_role("link", name="Open in Proof").click()
    page.wait_for_url("**/proof?*")
    tab.open(page.url.removeprefix(tab.url) + "&C=2").expect(c=2)
    expect(tab.player).to_contain_text("1\u202f527\u202f000")
