"""The player's source, joined for a browser. There is no build step."""

import base64
import json
from functools import cache

from .. import PACKAGE
from .symbols import MEANINGS

_SCRIPTS = (
    "chart.js",
    "labels.js",
    "stage.js",
    "keys.js",
    "address.js",
    "save.js",
    "slide.js",
    "tour.js",
    "guess.js",
    "game.js",
    "terms.js",
    "controls.js",
    "actions.js",
    "player.js",
    "understudy.js",
)


@cache
def source(name: str) -> str:
    return (PACKAGE / "player" / name).read_text(encoding="utf-8")


@cache
def script() -> str:
    """Defines the class Player."""
    constants = {"PLAYER_HTML": source("player.html"), "MEANINGS": MEANINGS}
    declared = [f"const {name} = {json.dumps(value)};" for name, value in constants.items()]
    # Joined, the files share one scope; `export` only tells a reader what the others use.
    return "\n".join([*declared, *map(source, _SCRIPTS)]).replace("\nexport ", "\n")


@cache
def style() -> str:
    font = base64.b64encode((PACKAGE / "assets" / "stix-two-math.woff2").read_bytes()).decode()
    face = f'@font-face {{ font-family: "IncMax Math"; src: url(data:font/woff2;base64,{font}); }}'
    return "\n".join([face, source("player.css"), source("decks.css"), source("pictures.css"), source("print.css")])
