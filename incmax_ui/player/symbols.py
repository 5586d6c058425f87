"""Every symbol of the app, with its meaning. In a sentence, each becomes something to point at."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from ..slots import filled
from .markup import prose, text


class Symbol(NamedTuple):
    spellings: tuple[str, ...]  # the first one is its name
    meaning: str


def _symbol(*spellings: str, means: str) -> Symbol:
    return Symbol(spellings, means)


# Marks, curves and formulas refer to a symbol by its key.
_SYMBOLS = {
    "C": _symbol("C", means="a size: the number of elements placed so far"),
    "opt": _symbol("OPT(C)", "OPT(«C»)", "OPT", means="the value of the best set of that size"),
    "f": _symbol("f(S)", means="the value of the set S. Adding an element never lowers it: f is monotone"),
    "order": _symbol("π", "π(C)", means="an order of all elements; π(C) is the set of its first C"),
    "value": _symbol("f(π(C))", "f(π(«C»))", means="what the first C elements of our order are worth"),
    "ratio": _symbol("ratio", means="the best value divided by ours. An order’s ratio is its worst; 1 is perfect"),
    "beta": _symbol("β", means="how steadily value must build up: the ramp ends at β times a set’s value"),
    "beta_star": _symbol("β*", means="the largest β that holds for every set of this instance"),
    "growth": _symbol("g", means="a growth factor: each size is at least g times the one before"),
    "delta": _symbol("δ", means="Scaling’s growth factor, and also the ratio that it guarantees"),
    "density": _symbol("density", means="the best value per element at a size"),
    "c": _symbol("c_{i}", "c_{«i»}", means="the size chosen for this phase"),
    "prev": _symbol("c_{i−1}", "c_{«before»}", means="the size chosen for the previous phase"),
    "set": _symbol("S_{i}", "S_{«i»}", means="a best set of this phase’s size"),
    "opt_c": _symbol("OPT(c_{i})", means="the value of this phase’s set"),
    "start": _symbol("Σ", means="the sum of all earlier sizes: this phase begins after Σ steps"),
    "level": _symbol("level", "OPT(c_{i−1})", means="the value of the previous set, which we own in full"),
    "ramp": _symbol("ramp", means="the least that a partly built set must be worth, by Definition 1"),
    "x": _symbol("x", means="the size at which the ramp, continued if need be, reaches the level"),
    "ray": _symbol("ray", means="the line from 0 whose slope is the density of this phase’s size"),
    "old_ray": _symbol("previous ray", means="the line from 0 whose slope is the density of the previous size"),
    "earliest": _symbol("⌈δc_{i−1}⌉", means="the smallest allowed size: δ times the previous one, rounded up"),
}
_OTHERS = {
    "n": "the number of elements",
    "|S|": "the size of S",
    "slack": "how much larger a line of the proof is than the line before it",
    "padding": "worthless elements, imagined when a phase wants more than n",
    "γ, α": "the two parameters of augmentability: how much the best next element is sure to add",
    "φ": "the golden ratio, (1 + √5)/2",
}

MEANINGS = {key: f"<b>{prose(symbol.spellings[0])}</b>: {prose(symbol.meaning)}." for key, symbol in _SYMBOLS.items()}

_KEYS = {prose(spelling): key for key, symbol in _SYMBOLS.items() for spelling in symbol.spellings}
_LONGEST_FIRST = "|".join(map(re.escape, sorted(_KEYS, key=len, reverse=True)))
# Tags and slots are matched too, so that nothing inside them is taken for a symbol.
_PATTERN = re.compile(rf"(?<!\w)(?:{_LONGEST_FIRST})(?![\w-])|<[^>]*>|«\w+»")
_TAB_STOP = ' tabindex="0"'


def say(template: str, **values: object) -> str:
    """One of our sentences as HTML. `values` fill their «slots», as text; the player fills the others."""
    return filled(_with_terms(template), **{name: text(str(value)) for name, value in values.items()})


@lru_cache(maxsize=512)
def on_a_button(label: str) -> str:
    """Typeset like a sentence, but the Tab key stops only at the button."""
    return say(label).replace(_TAB_STOP, "")


@lru_cache(maxsize=512)
def _with_terms(template: str) -> str:
    seen: set[str] = set()

    def pointable(match: re.Match[str]) -> str:
        if (key := _KEYS.get(match[0])) is None:
            return match[0]
        # One stop of the Tab key for each symbol is enough.
        stop = "" if key in seen else _TAB_STOP
        seen.add(key)
        return f'<span class="term" data-term="{key}"{stop}>{match[0]}</span>'

    return _PATTERN.sub(pointable, prose(template)).replace("✗", '<b class="fail">✗</b>')


@cache
def glossary() -> str:
    meanings = {symbol.spellings[0]: symbol.meaning for symbol in _SYMBOLS.values()} | _OTHERS
    rows = (f"<dt>{prose(symbol)}</dt><dd>{prose(meaning)}</dd>" for symbol, meaning in meanings.items())
    return f'<dl class="symbols">{"".join(rows)}</dl>'
