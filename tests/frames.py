"""Every frame of a deck as the player would put it together, without a browser."""

import html
import json
import re
from typing import NamedTuple

from incmax_ui.player.payload import to_json


class Frame(NamedTuple):
    where: str  # a beat's id, or "step 3, line 1"
    say: str
    beside: str  # the regions
    labels: str  # on the charts
    values: dict


def plain(markup):
    markup = re.sub(r"<sub>(.*?)</sub>", r"_{\1}", markup)
    markup = re.sub(r"</(p|div|small|mfrac|button|li|td)>", " ", markup)
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


def fill(template, values):
    """Raises KeyError for a slot that no value fills."""
    return re.sub(r"«(\w+)»", lambda slot: str(values[slot[1]]), template)


def frames(deck, steps=True):
    """First the tour, each question with all its answers; then each line of each step."""
    data = json.loads(to_json(deck))
    listed = [(scene, scene["vars"] | step) for scene in data["scenes"] for step in scene["steps"]]

    def shown(where, scene, values, line, beat):
        marks = [*data["marks"], *scene["marks"], *line["marks"]]
        told = beat or line
        if beat and beat["marks"] is not None:
            marks = beat["marks"]
        marks = [data["drawings"][k] for k in marks]
        marks = [mark for mark in marks if mark.get("part") not in beat.get("hidden", ()) and "option" not in mark]
        regions = scene["regions"] | beat.get("regions", {})
        values = values | beat.get("values", {})
        if game := data["game"]:
            values |= game["outcomes"][0] | {"now": 0, "order": "", "path": [], "tip": []}
            for sentence in game["says"].values():
                fill(sentence, values)
        for template in [*data["terms"].values(), *(chart["alt"] for chart in data["charts"].values())]:
            fill(template, values)
        if scene["latex"] is not None:
            fill(data["templates"][scene["latex"]], values)
        labels([data["drawings"][k] for k in scene["pointers"]], values)
        beside = " ".join(plain(fill(data["templates"][k], values)) for blocks in regions.values() for k in blocks)
        yield Frame(where, plain(fill(data["templates"][told["say"]], values)), beside, labels(marks, values), values)
        for answer in told["question"]["answers"] if told["question"] else ():
            guessed = values | answer["values"]
            reply = plain(fill(data["templates"][answer["say"]], guessed))
            yield Frame(
                f"{where}: {answer['label']}", reply, beside, labels(told["question"]["marks"], guessed), guessed
            )

    assert "«" not in data["stage"] + data["notice"]
    for beat in data["tour"]:
        for scene, values in listed if beat["live"] and steps else [listed[beat["step"] - 1]]:
            yield from shown(beat["id"], scene, values, scene["lines"][beat["line"]], beat)
    for number, (scene, values) in enumerate(listed if steps else (), 1):
        for k, line in enumerate([scene["ask"], *scene["lines"]], -1):
            if line:
                yield from shown(f"step {number}, line {k}", scene, values, line, {})


def labels(marks, values):
    for mark in marks:
        points = values[mark["points"]] if isinstance(mark["points"], str) else mark["points"]
        for coordinate in (part for point in points for part in point if isinstance(part, str)):
            assert coordinate in ("lo", "hi") or coordinate in values, coordinate
    return " | ".join(fill(mark["text"], values) for mark in marks)
