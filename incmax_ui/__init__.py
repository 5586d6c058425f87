"""The app's pages, player and command. Only the module `figures` is a public Python interface."""

from pathlib import Path

__all__: list[str] = []

VERSION = "1.1.0"
PACKAGE = Path(__file__).resolve().parent
# A wheel carries app.py and pages/ inside the package; a checkout has them beside it.
SITE = PACKAGE / "site" if (PACKAGE / "site").is_dir() else PACKAGE.parent
