"""Every name that a deck uses must stand for something. A wrong one fails here, and not in front of a class."""

import re
from collections.abc import Iterable, Sequence
from itertools import chain

from ..slots import UnknownName, slots_in
from .model import Beat, Deck, Json, Line, Question, Scene
from .symbols import MEANINGS

_MARK_SETTINGS = {
    *("shape", "points", "colour", "text", "chart", "axis", "id", "term", "part", "option", "spoiler"),
    *("width", "size", "dash", "opacity", "hollow", "solid", "along", "side", "spills", "behind", "rim"),
}


def check(deck: Deck) -> None:
    _require("slot", slots_in(deck.stage + deck.notice), (), f"the stage of {deck.name}")
    always = [*deck.terms.values(), *(chart["alt"] for chart in deck.charts.values())]
    if deck.param:
        always.append(deck.counter)
    if deck.game:
        always += deck.game["says"].values()
    for scene in deck.scenes:
        values = _values(deck, scene)
        texts = [*always, *scene.regions.values(), scene.latex or ""]
        lines = [*scene.lines, scene.ask] if scene.ask else scene.lines
        _check_told(deck, lines, texts, [*deck.marks, *scene.marks, *scene.pointers], values, deck.name)
    _check_beats(deck, [deck.result, *deck.tour] if deck.result else deck.tour)


def _check_beats(deck: Deck, beats: Sequence[Beat]) -> None:
    scene_of = [scene for scene in deck.scenes for _ in scene.steps]
    marks = [*deck.marks, *(mark for beat in beats for mark in beat.marks or ())]
    parts = set(re.findall('data-part="(.*?)"', deck.stage)) | {mark.get("part", "") for mark in marks}
    parts |= {curve["part"] for chart in deck.charts.values() for curve in chart["curves"]}
    regions = re.findall('data-region="(.*?)"', deck.stage)
    for beat in beats:
        where = f"the beat {beat.id}"
        _require("part", beat.hidden, parts, where)
        _require("region", beat.regions, regions, where)
        _require("option", beat.options, deck.options, where)
        for scene in deck.scenes if beat.live else [scene_of[beat.step - 1]]:
            values = _values(deck, scene) | beat.values.keys() | _from_the_start(beat.question)
            _check_told(deck, [beat], list(beat.regions.values()), [], values, where)


def _from_the_start(question: Question | None) -> set[str]:
    """A drag and a switch show an answer's values before the first move."""
    return _given(question) if question and question.by != "choose" else set()


def _given(question: Question) -> set[str]:
    return set.intersection(*(set(answer.values) for answer in question.answers))


def _values(deck: Deck, scene: Scene) -> set[str]:
    played = {*deck.game["outcomes"][0], "order", "path", "tip"} if deck.game else set()
    return played | scene.steps[0].keys()


def _check_told(
    deck: Deck, lines: Sequence[Line | Beat], texts: list[str], marks: list[Json], values: set[str], where: str
) -> None:
    """The lines, and the `texts` and `marks` that show with them."""
    questions = [line.question for line in lines if line.question]
    texts = [*texts, *(line.say for line in lines), *(question.prompt for question in questions)]
    distinct = {id(mark): mark for mark in chain(marks, *(line.marks or () for line in lines))}
    _check(deck, texts, list(distinct.values()), values, where)
    for question in questions:
        replies = (answer.say for answer in question.answers)
        _check(deck, replies, question.marks, values | _given(question), where)
        _check_answers(question, where)


def _check_answers(question: Question, where: str) -> None:
    # Nothing fills a slot on a button.
    _require("slot", slots_in("".join(answer.html or answer.label for answer in question.answers)), (), where)
    for answer in question.answers:
        if answer.right != ("✓" in answer.say):
            raise ValueError(f"The answer “{answer.label}” of {where} has right={answer.right}, unlike its reply.")


def _check(deck: Deck, texts: Iterable[str], marks: Sequence[Json], values: set[str], where: str) -> None:
    _require("slot", slots_in("".join([*texts, *(mark["text"] for mark in marks)])), values, where)
    if marks:
        _require("slot", _coordinates(marks) - {"lo", "hi"}, values, where)
        _require("setting", set().union(*marks), _MARK_SETTINGS, where)
        _require("chart", {mark.get("chart", "main") for mark in marks}, deck.charts, where)
        _require("symbol", {mark["term"] for mark in marks if mark.get("term")}, MEANINGS, where)


def _coordinates(marks: Sequence[Json]) -> set[str]:
    """The names among the marks' points."""
    lists = [mark["points"] for mark in marks]
    points = (point for points in lists if not isinstance(points, str) for point in points)
    return {name for name in chain(lists, *points) if isinstance(name, str)}


def _require(kind: str, used: Iterable[str], known: Iterable[str], where: str) -> None:
    if unknown := set(used).difference(known):
        raise UnknownName(f"There is no {kind} “{min(unknown)}”, which {where} uses.")
