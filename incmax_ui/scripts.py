"""The scripts and styles as a browser gets them, in the app and in a file alike. There is no build step."""

import base64
import json
import posixpath
import re
from functools import cache
from graphlib import TopologicalSorter

from incmax_instances.families import LAYOUTS

from . import PACKAGE
from .paper.setting import statements
from .player.symbols import MEANINGS

_IMPORT = re.compile(r'^import (\{[^}]*\}) from "(\..*)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export ((?:const|class|function|async function) (\w+))", re.MULTILINE)
_OTHER_FORM = re.compile(r"^(?:import|export)\b.*", re.MULTILINE)


@cache
def source(path: str) -> str:
    """A file of this package."""
    if path == "player/kit.js":
        constants = {
            "HTML": source("player/player.html"),
            "MEANINGS": MEANINGS,
            "LAYOUTS": list(LAYOUTS),
            "STATEMENTS": statements(),
        }
        return "".join(f"export const {name} = {json.dumps(value)};\n" for name, value in constants.items())
    return (PACKAGE / path).read_text(encoding="utf-8")


def modules(entry: str) -> list[str]:
    """`entry` and all that it imports, each after its own imports. A cycle raises graphlib.CycleError."""
    imports: dict[str, list[str]] = {}
    waiting = [entry]
    while waiting:
        if (path := waiting.pop()) not in imports:
            imports[path] = [_resolved(path, found[2]) for found in _IMPORT.finditer(source(path))]
            waiting += imports[path]
    return list(TopologicalSorter(imports).static_order())


@cache
def bundle(entry: str) -> str:
    """One module that does what `entry` does, and fetches nothing. It is safe inside <script>."""
    parts = ["const MODULES = {};"]
    for path in modules(entry)[:-1]:
        body = _EXPORT.sub(r"\1", _linked(path))
        if other := _OTHER_FORM.search(body):
            raise ValueError(f"{path} has “{other[0]}”. Only named imports and exported declarations can be bundled.")
        exported = ", ".join(found[2] for found in _EXPORT.finditer(source(path)))
        parts.append(f'MODULES["{path}"] = (() => {{\n{body}return {{ {exported} }};\n}})();')
    return "\n".join([*parts, _linked(entry)]).replace("</script", "<\\/script")


def _linked(path: str) -> str:
    def lookup(found: re.Match[str]) -> str:
        return f'const {found[1].replace(" as ", ": ")} = MODULES["{_resolved(path, found[2])}"];'

    return _IMPORT.sub(lookup, source(path))


def _resolved(importer: str, relative: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(importer), relative))


@cache
def math_font() -> str:
    font = base64.b64encode((PACKAGE / "assets" / "stix-two-math.woff2").read_bytes()).decode()
    return f'@font-face {{ font-family: "IncMax Math"; src: url(data:font/woff2;base64,{font}); }}'


@cache
def style() -> str:
    sheets = ("player", "screens", "decks", "pictures", "lesson", "whatif", "notices", "paper", "print", "handout")
    return "\n".join([math_font(), *(source(f"player/{name}.css") for name in sheets)])
