"""A deck as the compact JSON that the browser gets."""

import json
from collections.abc import Sequence

from .check import check
from .citations import cited
from .markup import plain
from .model import Answer, Beat, Deck, Json, Lesson, Line, Scene
from .routes import seconds
from .symbols import on_a_button


def to_json(script: Deck | Lesson, **extras: object) -> str:
    if isinstance(script, Lesson):
        data = vars(script) | {"decks": [_Packer().deck(deck) for deck in script.decks]}
    else:
        data = _Packer().deck(script)
    return json.dumps(data | extras, ensure_ascii=False, allow_nan=False, check_circular=False, separators=(",", ":"))


class _Packer:
    """Sends only once what is the same for all steps of a scene, and each mark and long template."""

    def __init__(self) -> None:
        self.templates: dict[str, int] = {}
        self.drawings: list[Json] = []
        self.drawn: dict[int, int] = {}

    def deck(self, deck: Deck) -> Json:
        check(deck)
        packed = {
            "scenes": [self.scene(scene) for scene in deck.scenes],
            "tour": [self.line(beat) | self.regions(beat) | {"seconds": seconds(beat, deck)} for beat in deck.tour],
            "result": self.line(deck.result) | self.regions(deck.result) if deck.result else None,
            "marks": self.marks(deck.marks),
            "stage": cited(deck.stage),
            "notice": cited(deck.notice),
        }
        return vars(deck) | packed | {"templates": list(self.templates), "drawings": self.drawings}

    def scene(self, scene: Scene) -> Json:
        others = [step for step in scene.steps if step is not scene.steps[0]]
        constant = {k: v for k, v in scene.steps[0].items() if all(step[k] == v for step in others)}
        varying = [k for k in scene.steps[0] if k not in constant]
        packed = {
            "vars": constant,
            "steps": [{k: step[k] for k in varying} for step in scene.steps],
            "lines": [self.line(line) for line in scene.lines],
            "ask": self.line(scene.ask) if scene.ask else None,
            "marks": self.marks(scene.marks),
            "pointers": self.marks(scene.pointers),
            "latex": self.template(scene.latex) if scene.latex else None,
        }
        return vars(scene) | self.regions(scene) | packed

    def line(self, line: Line | Beat) -> Json:
        packed = vars(line) | {"say": self.template(cited(line.say))}
        if line.marks is not None:
            packed["marks"] = self.marks(line.marks)
        if line.question:
            answers = [self.answer(answer) for answer in line.question.answers]
            packed["question"] = vars(line.question) | {"answers": answers, "prompt": cited(line.question.prompt)}
        return packed

    def answer(self, answer: Answer) -> Json:
        label = answer.label if answer.html else plain(answer.label)
        html = answer.html or on_a_button(answer.label)
        return vars(answer) | {"label": label, "html": self.template(html), "say": self.template(cited(answer.say))}

    def regions(self, owner: Scene | Beat) -> Json:
        """Block by block, since a tour repeats its earlier lines on every beat."""
        regions = {}
        for name, html in owner.regions.items():
            first, *others = cited(html).split("<div")
            regions[name] = [self.template(first), *(self.template("<div" + block) for block in others)]
        return {"regions": regions}

    def template(self, html: str) -> int:
        return self.templates.setdefault(html, len(self.templates))

    def marks(self, marks: Sequence[Json]) -> list[int]:
        for mark in marks:
            if id(mark) not in self.drawn:
                self.drawn[id(mark)] = len(self.drawings)
                self.drawings.append(mark)
        return [self.drawn[id(mark)] for mark in marks]
