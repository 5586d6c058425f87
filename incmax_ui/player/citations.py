"""Finds the paper's numbered statements in our text. interactions/citations.js opens them in place."""

import re

_KINDS = ("Definition", "Observation", "Theorem", "Proposition", "Corollary", "Figure", "Equation", "Inequality")
_SHORT = {"Obs.": "Observation", "Prop.": "Proposition", "equation": "Equation", "inequality": "Inequality"}
_NAMES = "|".join(map(re.escape, [*_KINDS, *_SHORT]))
CITATION = re.compile(rf"(?P<kind>{_NAMES})s? (?P<number>\d+|\(\d+\))(?: (?P<part>\([ivx]+\)))?")
# A control has its own use for a click, and a picture or a formula cannot hold one.
_IN_HTML = re.compile(rf"<(button|a|label|svg|math)\b.*?</\1>|<[^>]*>|{CITATION.pattern}", re.DOTALL)


def key_of(name: str) -> str:
    """A statement's name, as links and scripts spell it: "Equation (1)" is equation-1."""
    return "-".join(re.findall("[a-z0-9]+", name.lower()))


def target(citation: re.Match[str]) -> tuple[str, str]:
    """The statement's key, and the label of the part that is meant, if any."""
    kind = _SHORT.get(citation["kind"], citation["kind"])
    if kind == "Inequality":
        # The paper numbers no others.
        return key_of("Proposition 12"), citation["number"]
    return key_of(f"{kind} {citation['number']}"), citation["part"] or ""


def cited(html: str) -> str:
    """The HTML, in which each citation has become something to press."""
    return _IN_HTML.sub(_pressable, html) if CITATION.search(html) else html


def uncited(html: str) -> str:
    """It reads the same, but `cited` finds nothing in it."""
    return CITATION.sub(lambda citation: citation[0].replace(" ", "&#32;"), html)


def _pressable(found: re.Match[str]) -> str:
    if not found["kind"]:
        return found[0]
    key, part = target(found)
    return f'<span role="button" tabindex="0" data-cite="{key}" data-item="{part}">{found[0]}</span>'
