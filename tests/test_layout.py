"""The layout that docs/architecture.md describes."""

import ast
import re
import subprocess
import sys
from importlib.util import resolve_name
from pathlib import PurePosixPath

import pytest

import incmax_core
from incmax_ui import SITE

# Each part may import those before it, in its own package and in the packages above its line.
LAYERS = {
    "incmax_core": "errors basics subsets objective orders scaling proof bounds rivals halves propositions __init__",
    "incmax_instances": "dice formulas solvers families classes files adversary examples __init__",
    "incmax_ui": "__init__ slots display gallery player pictures views paper scripts practice lesson palette "
    "figures reports export shell command __main__",
}
PLACES = [f"{package}.{part}" for package, parts in LAYERS.items() for part in parts.split()]
# Streamlit is for the shell and what follows it, and no package may import the scripts around them.
PLACES.insert(PLACES.index("incmax_ui.shell"), "streamlit")
PLACES += ["app", "pages", "manage", "benchmarks", "tests"]

FORWARDED = {f"incmax_core.{name}" for name in incmax_core.__all__ if name not in vars(incmax_core)}
# A module that is loaded by its name could be any, so each such call is listed.
LOADERS = {"import_module", "__import__", "run_module", "run_path", "spec_from_file_location"}
LOADED_BY_NAME = {
    ("incmax_core/__init__.py", "import_module('incmax_instances')"),
    ("incmax_instances/families/__init__.py", "import_module(f'{__name__}.{module}')"),
}


def imports(file, tree):
    """The full names of what the file imports, and of what it takes from a module as an attribute."""
    package = ".".join(PurePosixPath(file).parent.parts)
    nodes = list(ast.walk(tree))
    for node in nodes:
        if isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            for alias in node.names:
                yield alias.name
                taken = (ast.unparse(other).split(".") for other in nodes if isinstance(other, ast.Attribute))
                yield from (
                    f"{alias.name}.{attr}" for owner, attr, *_ in taken if owner == (alias.asname or alias.name)
                )


def loads(tree):
    """The calls that load a module by its name, and the imports that would disguise such a call."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and getattr(node.func, "id", getattr(node.func, "attr", "")) in LOADERS:
            yield ast.unparse(node)
        if isinstance(node, ast.alias) and node.name in LOADERS and node.asname:
            yield ast.unparse(node)


def height(name):
    """Other people's libraries lie below all of our parts."""
    if name in FORWARDED or name == "incmax_core.*":
        return PLACES.index("incmax_instances.__init__")
    top, part, *_ = [*name.split("."), ""]
    return next((PLACES.index(place) for place in (f"{top}.{part}", f"{top}.__init__", top) if place in PLACES), -1)


def faults(file, source):
    own = ".".join(PurePosixPath(file).with_suffix("").parts[:2])
    if own not in PLACES:
        return [f"{own} has no place in LAYERS"]
    tree = ast.parse(source)
    names = set(imports(file, tree))
    if own == "incmax_core.__init__":
        names -= {name.replace("incmax_core", "incmax_instances") for name in FORWARDED}
    upward = [f"{file} imports {name}" for name in sorted(names) if height(name) > PLACES.index(own)]
    return upward + [f"{file} has {call}" for call in loads(tree) if (file, call) not in LOADED_BY_NAME]


@pytest.mark.parametrize("package", LAYERS)
def test_no_import_runs_upward(package):
    sources = {file.relative_to(SITE).as_posix(): file.read_bytes() for file in (SITE / package).rglob("*.py")}
    assert sources
    assert [fault for file, source in sources.items() for fault in faults(file, source)] == []


@pytest.mark.parametrize(
    ("file", "source"),
    [
        ("incmax_core/scaling.py", "from incmax_instances import example"),
        ("incmax_core/scaling.py", "import incmax_ui"),
        ("incmax_core/scaling.py", "from .proof import proof_step"),
        ("incmax_core/scaling.py", "from . import proof"),
        ("incmax_core/scaling.py", "from . import greedy"),
        ("incmax_core/scaling.py", "import incmax_core"),
        ("incmax_core/basics/exact.py", "def late():\n    from ..objective import Objective"),
        ("incmax_core/__init__.py", "from incmax_instances.families import FAMILIES"),
        ("incmax_core/__init__.py", "import_module('incmax_ui')"),
        ("incmax_instances/dice.py", "from incmax_ui.display import short"),
        ("incmax_instances/adversary.py", "from .examples import example"),
        ("incmax_instances/families/teams.py", "from .. import load"),
        ("incmax_instances/families/teams.py", "from incmax_core import load"),
        ("incmax_instances/families/teams.py", "from incmax_core import *"),
        ("incmax_instances/families/teams.py", "import incmax_core as core\ncore.load('file')"),
        ("incmax_instances/files/text.py", "import streamlit"),
        ("incmax_ui/__init__.py", "from . import slots"),
        ("incmax_ui/export.py", "from .shell import frame"),
        ("incmax_ui/export.py", "from streamlit.web import cli"),
        ("incmax_ui/reports.py", "import incmax_ui.command"),
        ("incmax_ui/shell/frame.py", "from pages import curve"),
        ("incmax_ui/views/game.py", "if TYPE_CHECKING:\n    from ..lesson import lesson"),
        ("incmax_ui/views/game.py", "import importlib\nimportlib.import_module('incmax_ui.shell')"),
        ("incmax_ui/views/game.py", "from importlib import import_module as load"),
        ("incmax_ui/views/game.py", "__import__('streamlit')"),
        ("incmax_ui/unlisted.py", ""),
        ("incmax_core/unlisted/module.py", ""),
    ],
)
def test_a_planted_fault_is_found(file, source):
    assert len(faults(file, source)) == 1


def test_one_script_alone_knows_the_names_in_streamlits_page():
    names = re.compile(r"st-key-|data-testid=.?st[A-Z]|data-test-|data-retained|data-stale")
    scripts = (SITE / "incmax_ui").rglob("*.js")
    assert [script.name for script in scripts if names.search(script.read_text("utf-8"))] == ["streamlit.js"]


def test_a_page_shows_while_another_visitor_is_importing_pandas():
    visit = """
import sys, types
from streamlit.testing.v1 import AppTest
app = AppTest.from_file(sys.argv[1], default_timeout=60).run()
assert "pandas" not in sys.modules
sys.modules["pandas"] = types.ModuleType("pandas")
assert not app.switch_page("pages/proof.py").run().exception, app.exception
"""
    assert subprocess.run([sys.executable, "-c", visit, SITE / "app.py"], cwd=SITE).returncode == 0
