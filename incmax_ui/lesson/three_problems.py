"""The last picture: the map, the observatory and the pipes side by side, each above its choice of method."""

from collections.abc import Mapping

from incmax_core import Objective

from ..pictures import Timeline, picture
from ..player.markup import prose
from ..player.model import Deck, Line, figure

METHODS = ("Greedy", "Scaling", "Hopeless")


def deck(problems: Mapping[str, Objective]) -> Deck:
    columns = ""
    for name, f in problems.items():
        built = picture(f, Timeline(f, dict.fromkeys(f.optimal_set(4), 0)))
        columns += f'<div><b>The {name}</b>{built}<div data-region="{name}"></div></div>'
    return figure("three", "Three problems", columns, {}, Line(""), C=1)


def label(name: str, method: str) -> str:
    return f"{method} for the {name}"


def buttons(name: str) -> str:
    return "".join(f'<button data-answer="{label(name, method)}">{method}</button>' for method in METHODS)


def verdict(words: str) -> str:
    return f"<p>{prose(words)}</p>"
