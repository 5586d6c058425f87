"""What a user takes along: the lesson, its handout, the offline lecture and the step table."""

import base64
import gzip
import html
from functools import partial

from incmax_core import Run, proof_step
from incmax_instances.files import csv_bytes

from . import scripts
from .display import equals
from .gallery import GALLERY
from .lesson import curve_deck, lesson, phases_deck, proof_deck
from .lesson.words import PAGE
from .player.model import Lesson
from .player.payload import to_json
from .player.routes import DEFAULT_ROUTE
from .player.symbols import glossary
from .slots import complete
from .views.curve.words import RIVALS
from .views.whatif import as_view

_PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>«title» · IncMax</title>
<link rel="icon" href="data:,">
<style>
«style»
body { margin: 0; padding: 0.5rem 1rem; font: 15px/1.35 system-ui, sans-serif; --above-player: 60px; }
h1 { margin: 0 0 0.5rem; font-size: 1.25rem; overflow-wrap: anywhere; }
@keyframes not-yet { from, to { visibility: hidden; } }
#needs-scripts { animation: not-yet 1s; }
h1 span { font-weight: 400; }
footer { margin-top: 1.5rem; max-width: 60rem; overflow-wrap: anywhere; }
@media (max-width: 900px) { h1 { font-size: 1rem; } footer { padding-bottom: 4rem; } }
body:has(.im.low) { padding-top: 0.3rem; }
body:has(.im.low) > header { position: absolute; opacity: 0; pointer-events: none; }
@media (prefers-color-scheme: dark) { :root { color-scheme: dark; color: #e9edf3; background: #11151c; } }
</style>
</head>
<body>
<p id="needs-scripts">This page needs scripts. If it stays empty, this browser or this site forbids them: allow
them, or download the file and open it in another browser.</p>
«body»
<script type="text/plain" id="decks">«decks»</script>
<script type="module">
«script»
</script>
</body>
</html>
"""
_CITIES = "Cities: GeoNames, CC BY 4.0. "
_AROUND_THE_PLAYER = """<header><h1>«title» <span>«facts»</span></h1></header>
<main></main>
<footer>
<details><summary>Symbols</summary>«symbols»</details>
<p>After Yann Disser and David Weckbecker, <i>Incremental Maximization for a Broad Class of Objectives</i>,
ESA 2025, doi:10.4230/LIPIcs.ESA.2025.92. «credit»Formulas are set in STIX Two Math (SIL OFL).</p>
</footer>
"""


def lesson_file(script: Lesson | None = None, route: str = DEFAULT_ROUTE) -> bytes:
    """The whole lesson as one HTML file, which opens on this route."""
    body = _around_the_player(PAGE.title, credit=_CITIES)
    return _page(PAGE.title, body, to_json(script or lesson(), route=route), "offline_lesson.js")


def handout(script: Lesson | None = None, route: str = DEFAULT_ROUTE) -> bytes:
    """The route as one page to scroll or print. The browser makes it from the lesson's own frames."""
    return _page(PAGE.title, "", to_json(script or lesson(), route=route), "handout.js")


def lecture(run: Run) -> bytes:
    """One HTML file with the three views, which needs neither a server nor a network."""
    # A file cannot ask for a rival later.
    views = (phases_deck, partial(curve_deck, rivals=list(RIVALS)), proof_deck)
    decks = ",".join(to_json(as_view(build(run), run)) for build in views)
    title = run.f.title or "Scaling"
    facts = f"· n = {run.f.n} · β = {run.beta} · δ {equals(run.delta)}"
    credit = _CITIES if GALLERY["cities"].title in run.f.title else ""
    return _page(title, _around_the_player(title, facts, credit), f"[{decks}]", "offline.js")


def _around_the_player(title: str, facts: str = "", credit: str = "") -> str:
    return complete(_AROUND_THE_PLAYER, title=html.escape(title), facts=facts, symbols=glossary(), credit=credit)


def _page(title: str, body: str, decks: str, host: str) -> bytes:
    """`host` is the script that reads the `decks`, which are JSON."""
    packed = base64.b64encode(gzip.compress(decks.encode(), 6, mtime=0)).decode()
    script = scripts.bundle(f"player/hosts/{host}")
    return complete(
        _PAGE, title=html.escape(title), style=scripts.style(), body=body, decks=packed, script=script
    ).encode()


def step_table(run: Run) -> bytes:
    """Decimals, because a spreadsheet would turn 19/13 into a date. `incmax run --json` has the fractions."""
    table = run.to_frame()
    steps = [proof_step(run, C) for C in table.index]
    table["phase"] = [step.phase.index for step in steps]
    table["case"] = [step.case for step in steps]
    table["x"] = [float(step.x) for step in steps]
    for column in ("opt", "value", "ratio", "x"):
        table[column] = table[column].map("{:.15g}".format)
    table = table.reset_index()
    return csv_bytes([list(table.columns), *table.to_numpy().tolist()])
