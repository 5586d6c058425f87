"""The player's modules, without a browser."""

import json
import re
import shutil
import subprocess
import sys
from graphlib import CycleError
from pathlib import Path

import pytest
from frames import DENO, OFFLINE, SCRIPTS, frames
from toy_lesson import toy_layers, toy_lesson, toy_trips

from incmax_core import IncMaxError, scaling
from incmax_instances import example
from incmax_ui import PACKAGE, SITE, scripts
from incmax_ui.lesson import proof_deck
from incmax_ui.player.payload import to_json
from incmax_ui.player.routes import route_of

ROUTES = {
    "seven, one ,one": "one seven",
    "two..four": "two three four",
    "a2..three,old-eight": "a2 three eight",
    "seven..c1": "seven eight c1",
    "one,nine": "names “nine”",
    "one...two": "names “.two”",
    "one..two..six": "names “two..six”",
    "four..two": "“four..two” runs backwards",
    "one..": "“one..” lacks",
    "one,,two": "lacks a beat’s name",
}


def read_route(route):
    try:
        return [beat.id for beat in route_of(toy_trips(), route).beats]
    except IncMaxError as error:
        return str(error)


@pytest.mark.parametrize(("route", "expected"), ROUTES.items())
def test_a_route_is_names_and_stretches(route, expected):
    read = read_route(route)
    assert expected in read if isinstance(read, str) else expected == " ".join(read)


def test_the_unit_tests_pass(tmp_path):
    decks = {
        "lesson": toy_lesson(),
        "trips": toy_trips(),
        "tripsOnAPage": toy_trips().decks[0],
        "layers": toy_layers(),
        "proof": proof_deck(scaling(example("three_cases"))),
        "otherBeta": proof_deck(scaling(example("three_cases"), "1/2")),
    }
    file = tmp_path / "scripts.json"
    sent = {name: json.loads(to_json(script)) for name, script in decks.items()}
    file.write_text(json.dumps(sent | {"routesInPython": {route: read_route(route) for route in ROUTES}}))
    command = [DENO, "test", "--no-config", "--no-check", f"--allow-read={file}", SCRIPTS, "--", file]
    done = subprocess.run(command, env=OFFLINE, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr


MODULES = sorted(path.relative_to(PACKAGE).as_posix() for path in PACKAGE.rglob("*.js"))


def test_every_module_is_reached_from_a_host_without_a_cycle():
    hosts = ["shell/app.js", "shell/stub.js", *(name for name in MODULES if name.startswith("player/hosts/"))]
    assert set().union(*map(scripts.modules, hosts)) == set(MODULES)


def bundled(monkeypatch, sources):
    monkeypatch.setattr(scripts, "source", sources.get)
    return scripts.bundle.__wrapped__("a.js")


def test_a_bundle_does_what_its_modules_do(monkeypatch):
    sources = {
        "a.js": 'import {\n  one as two,\n  count,\n} from "./in/b.js";\nconsole.log(two, count(), "</script>");',
        "in/b.js": 'import { count as next } from "../c.js";\nexport const one = next();\nexport const count = next;',
        "c.js": "let one = 0;\nexport function count() {\n  return ++one;\n}\n",
    }
    code = bundled(monkeypatch, sources)
    done = subprocess.run([DENO, "run", "--no-config", "-"], input=code, env=OFFLINE, capture_output=True, text=True)
    assert done.stdout == "1 2 </script>\n" and "</script" not in code


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ('import { a } from "./a.js";', CycleError),
        ("export default 1;", ValueError),
        ("export let changing = 1;", ValueError),
        ('import * as c from "./c.js";', ValueError),
    ],
)
def test_what_cannot_be_bundled_is_refused(monkeypatch, text, error):
    with pytest.raises(error):
        bundled(monkeypatch, {"a.js": 'import { b } from "./b.js";', "b.js": text})


@pytest.mark.parametrize(
    ("pattern", "owners"),
    [
        (r"\b(history\.\w+State|location\.(href|search|hash|pathname|assign|replace))|popstate", ["player/address.js"]),
        (r"data-test-|dataset\.test[A-Z]|testid=st|setStateValue|stCommVersion", ["shell/streamlit.js"]),
    ],
)
def test_the_address_and_streamlit_have_one_owner_each(pattern, owners):
    assert [name for name in MODULES if re.search(pattern, scripts.source(name))] == owners


def test_python_has_one_place_for_the_address_and_one_for_components():
    sources = {
        file.name: file.read_text(encoding="utf-8") for file in [*PACKAGE.rglob("*.py"), *SITE.glob("pages/*.py")]
    }
    for pattern, owner in (("st.query_params", "address.py"), ("st.components", "component.py")):
        assert [name for name, text in sources.items() if pattern in text] == [owner]


def test_a_fault_in_any_script_but_the_oldest_fails_each_check(tmp_path):
    """Also in a new file, which no list names."""
    older = {"player/controls/keys.js", "player/drawing/save.js", "player/drawing/stage.js"}
    untyped = older | {"player/interactions/terms.js"}
    for name in ("biome.jsonc", "deno.jsonc", ".gitignore"):
        shutil.copy(SITE / name, tmp_path)
    shutil.copytree(PACKAGE, tmp_path / "incmax_ui", ignore=shutil.ignore_patterns("__pycache__"))
    names = {*MODULES, "practice/new.js"}
    for name in names:
        with (tmp_path / "incmax_ui" / name).open("a", encoding="utf-8") as file:
            file.write("undefinedFunction( )\n")
    biome = Path(sys.executable).with_name("biome")
    flags = ["--reporter=github", "--max-diagnostics=none"]
    checks = [
        ([biome, "lint", *flags], older),
        ([biome, "format", *flags], untyped),
        ([DENO, "check", "--quiet", "incmax_ui"], untyped),
    ]
    for command, exempt in checks:
        done = subprocess.run(command, cwd=tmp_path, env=OFFLINE, capture_output=True, encoding="utf-8")
        blamed = {name for name in names if f"incmax_ui/{name}" in (done.stdout + done.stderr).replace("\\", "/")}
        assert (bool(done.returncode), names - blamed) == (True, exempt)


def test_frames_read_what_a_student_reads():
    questions, games = toy_lesson().decks
    assert next(frames(games)).say == "Laid: s-t, s-a."
    shown = {frame.where: (frame.say, frame.labels) for frame in frames(questions)}
    assert shown["drag"] == ("It is 3.", "at 3")
    assert shown["drag: 5"] == ("Place 5.", "at 5")
