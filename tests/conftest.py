import os

import pytest


def pytest_addoption(parser):
    parser.addoption("--all", action="store_true", help="add the whole sweep, the wheel, Firefox and WebKit")


def pytest_collection_modifyitems(config, items):
    if config.getoption("--all"):
        return
    config.hook.pytest_deselected(items=[item for item in items if item.get_closest_marker("slow")])
    items[:] = [item for item in items if not item.get_closest_marker("slow")]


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
