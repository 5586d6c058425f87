import gc
import os
from functools import cache

import pytest
from streamlit.components.v2 import manifest_scanner

# Each new AppTest would read the metadata of every installed package again, which takes longer than most pages.
manifest_scanner.scan_component_manifests = cache(manifest_scanner.scan_component_manifests)


def pytest_addoption(parser):
    parser.addoption("--all", action="store_true", help="add the whole sweep, the wheel, Firefox and WebKit")


def pytest_collection_modifyitems(config, items):
    if config.getoption("--all"):
        return
    config.hook.pytest_deselected(items=[item for item in items if item.get_closest_marker("slow")])
    items[:] = [item for item in items if not item.get_closest_marker("slow")]


def pytest_collection_finish():
    # The libraries and the caches are large and stay, so the collector need not go through them again and again.
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.fixture(scope="session")
def missing():
    """Call this where a tool is not installed: the test is skipped at home, and fails under CI."""
    return pytest.fail if os.environ.get("CI") else pytest.skip


@pytest.fixture
def says():
    """says(phrase, text) is `phrase in text`, for a condition. If it is never true, nothing was checked: that fails."""
    sought, found = set(), set()

    def look(phrase, text):
        sought.add(phrase)
        if phrase in text:
            found.add(phrase)
        return phrase in text

    yield look
    assert not sought - found, f"Never said: {sought - found}"
