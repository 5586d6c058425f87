"""The app's colours by name, such as "opt" or "case1", read from their one home: the player's style sheet."""

import re

from . import scripts

_SHEET = scripts.source("player/player.css")
_FOUND: list[tuple[str, str]] = re.findall(r"--(\w+): (#[0-9a-f]{6});", _SHEET)

# The sheet gives each colour twice: first for the light theme, then for the dark.
LIGHT = dict(reversed(_FOUND))
DARK = dict(_FOUND)
