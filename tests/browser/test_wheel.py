import json
import os
import subprocess
import sys
import venv
import zipfile

import pytest
from playwright.sync_api import expect
from tabs import DRAWN

from benchmarks.harness import ROOT, free_port, running
from incmax_ui.shell.route import PAGES

SHOWN = f"{DRAWN}, .im-paper[data-theme], [data-testid=stAlertContentInfo]"


@pytest.mark.slow
def test_the_wheel_works_outside_the_checkout(new_tab, tmp_path):
    subprocess.run([sys.executable, "-m", "build", "--outdir", tmp_path, ROOT], check=True, capture_output=True)
    (wheel,) = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        top = {name.split("/")[0] for name in archive.namelist()}
    assert {name for name in top if not name.endswith(".dist-info")} == {"incmax_core", "incmax_instances", "incmax_ui"}

    venv.create(tmp_path / "env", with_pip=True)
    scripts = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    subprocess.run([scripts / "python", "-m", "pip", "install", "--quiet", wheel], check=True)
    printed = subprocess.check_output([scripts / "incmax", "run", "cities", "--json"], cwd=tmp_path)
    assert len(json.loads(printed)["order"]) == 50

    port = free_port()
    with running([scripts / "incmax", "--port", str(port), "--no-browser"], port) as server:
        tab = new_tab(server.url, color_scheme="dark").open("/phases?instance=cities&C=9")
        expect(tab.page.get_by_test_id("stApp")).to_have_css("background-color", "rgb(17, 21, 28)")
        expect(tab.page.locator(".land").first).to_be_visible()
        for script in PAGES:
            tab.visit("/" + script.removeprefix("pages/").removesuffix(".py").removesuffix("app"), until=SHOWN)
        tab.page.close()
