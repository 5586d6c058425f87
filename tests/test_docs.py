import doctest
import pkgutil
import re

import incmax_core
from incmax_ui import SITE
from incmax_ui.gallery import GALLERY
from incmax_ui.lesson import lesson
from incmax_ui.player.routes import ROUTES, route_of, seconds


def doc(name):
    return (SITE / "docs" / name).read_text(encoding="utf-8")


def test_the_api_examples_run():
    result = doctest.testfile(str(SITE / "docs" / "api.md"), module_relative=False, encoding="utf-8")
    assert result.attempted and not result.failed


def test_every_public_name_and_gallery_instance_is_documented():
    assert [name for name in incmax_core.__all__ if f"`{name}" not in doc("api.md")] == []
    assert [name for name in GALLERY if f"`{name}`" not in doc("lecture.md")] == []


def test_the_guide_has_the_lessons_own_minutes():
    guide, elapsed, chapters = doc("lecture.md"), 0, {}
    for name in ROUTES:
        beats, minutes = route_of(lesson(), name)
        assert re.search(rf"`{name}`.* \| {len(beats)} \| {minutes} \|", guide)
    for deck in lesson().decks:
        chapters.setdefault(deck.chapter, str(round(elapsed / 60)))
        elapsed += sum(seconds(beat, deck) for beat in deck.tour if not beat.trip)
    assert {title: minute for minute, title in re.findall(r"\| (\d+) \| \[(.*?)\]", guide)} == chapters


def test_the_map_of_results_names_real_functions_and_tests():
    tests = "".join(file.read_text(encoding="utf-8") for file in (SITE / "tests").glob("test_*.py"))
    functions, named = (
        re.findall(rf"\| `({name})` \|", doc("mathematics.md")) for name in (r"incmax[\w.]+", r"test_\w+")
    )
    assert functions and len(named) > 10
    for function in functions:
        pkgutil.resolve_name(function)
    assert [test for test in named if f"def {test}" not in tests] == []


def test_links_between_docs_lead_somewhere():
    files = [SITE / "README.md", *(SITE / "docs").glob("*.md")]
    link = re.compile(r"\]\((?!http)([^)#]+)")
    targets = [file.parent / target for file in files for target in link.findall(file.read_text(encoding="utf-8"))]
    assert targets and [target for target in targets if not target.exists()] == []
