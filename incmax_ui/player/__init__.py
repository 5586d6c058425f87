"""The player's source, joined for a browser. There is no build step."""

import base64
import json
from functools import cache

from .. import PACKAGE

_SCRIPTS = ("chart.js", "labels.js", "stage.js", "keys.js", "address.js", "save.js", "player.js")


@cache
def source(name: str) -> str:
    return (PACKAGE / "player" / name).read_text(encoding="utf-8")


@cache
def script() -> str:
    """Defines the class Player."""
    return "\n".join([f"const PLAYER_HTML = {json.dumps(source('player.html'))};", *map(source, _SCRIPTS)])


@cache
def style() -> str:
    font = base64.b64encode((PACKAGE / "assets" / "stix-two-math.woff2").read_bytes()).decode()
    face = f'@font-face {{ font-family: "IncMax Math"; src: url(data:font/woff2;base64,{font}); }}'
    return "\n".join([face, source("player.css"), source("decks.css")])
