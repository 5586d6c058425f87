import os

import pytest


@pytest.fixture(scope="session")
def missing():
    """Call this where a tool is not installed: the test is skipped at home, and fails under CI."""
    return pytest.fail if os.environ.get("CI") else pytest.skip
