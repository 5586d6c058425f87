"""What the player plays. A deck has scenes; a scene has steps; each step walks through the scene's lines.

A step is only a few named values, so a deck grows linearly with n. Sentences, regions and marks are
templates, in which «name» stands for such a value. The player puts values in as text, never as HTML.
"""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

Json = dict[str, Any]


@dataclass(frozen=True)
class Line:
    say: str  # HTML
    marks: Sequence[Json] = ()
    lit: str = ""  # lights the node with this data-lit
    clock: str = "C"  # the value that nodes with data-when follow


@dataclass(frozen=True)
class Scene:
    steps: Sequence[Json]
    lines: Sequence[Line]
    marks: Sequence[Json] = ()
    regions: dict[str, str] = field(default_factory=dict)  # HTML for the nodes with data-region
    axes: Json = field(default_factory=dict)  # chart → axis → changed settings
    stop: bool = True  # whether the deck's jump button stops here
    ask: Line | None = None  # shown first when "Ask first" is on …
    answer: int = 0  # … and followed by this line
    latex: str | None = None


@dataclass(frozen=True)
class Deck:
    name: str  # picks the layout in decks.css
    title: str
    stage: str  # HTML
    charts: dict[str, Json]
    scenes: Sequence[Scene]
    marks: Sequence[Json] = ()
    param: str | None = "C"  # the step's name in the address; None makes a figure with no controls
    unit: str = "C"
    counter: str = "C = «C»"
    start: int = 1
    track: str = ""
    jump: str = ""
    notice: str = ""
    options: Sequence[str] = ()  # the data-option switches that a link carries

    def to_json(self, **extras: object) -> str:
        templates: dict[str, int] = {}

        def shared(template: str) -> int:
            return templates.setdefault(template, len(templates))

        scenes = []
        for scene in self.scenes:
            first = scene.steps[0]
            constant = {k: v for k, v in first.items() if all(step[k] == v for step in scene.steps)}
            scenes.append(
                vars(scene)
                | {
                    "vars": constant,
                    "steps": [{k: v for k, v in step.items() if k not in constant} for step in scene.steps],
                    "regions": {name: shared(html) for name, html in scene.regions.items()},
                    "latex": shared(scene.latex) if scene.latex else None,
                }
            )
        deck = vars(self) | {"scenes": scenes, "templates": list(templates)} | extras
        return json.dumps(deck, default=vars, ensure_ascii=False, allow_nan=False, separators=(",", ":"))


def figure(name: str, title: str, stage: str, charts: dict[str, Json], line: Line, **values: object) -> Deck:
    """A single frame."""
    return Deck(name, title, stage, charts, [Scene([values], [line])], param=None)


def track(slices: Iterable[tuple[int, str, str]]) -> str:
    """The scrubber's background, from (number of steps, CSS class, label)."""
    return "".join(
        f'<span class="{kind}" style="--n:{n}"><b class="{"long" * (len(label) > 1)}">{label}</b></span>'
        for n, kind, label in slices
    )
