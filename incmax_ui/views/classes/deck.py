"""The map of function classes, and the checker."""

from collections import defaultdict
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from incmax_core import Objective, Run, example
from incmax_core.classes import Measure, Report, Verdict, check, classify

from ...gallery import GALLERY
from ...player import markup
from ...player.markup import prose, text
from ...player.model import Deck, Line, figure
from . import words

_INSIDE_OUT = (
    "modular",
    "submodular",
    "fractionally subadditive",
    "both",
    "subadditive",
    "accountable",
    "half",
    "some",
    "monotone",
)


def region(f: Objective) -> tuple[str, bool]:
    """The narrowest region of the map that f is proven to lie in, and whether no narrower one is left open."""
    holds = {name: verdict.holds for name, verdict in classify(f).items()}
    holds["both"] = holds["accountable"] and holds["subadditive"]
    holds["half"] = f.beta_star >= Fraction(1, 2)
    holds["some"] = f.beta_star > 0
    name = next(name for name in _INSIDE_OUT if holds[name])
    narrower = _INSIDE_OUT[: _INSIDE_OUT.index(name)]
    return name, all(holds[inner] is not None for inner in narrower)


@cache
def _gallery_regions() -> dict[str, str]:
    return {name: region(example(name))[0] for name in GALLERY}


def map_figure(run: Run, chosen: str) -> Deck:
    pins: dict[str, str] = defaultdict(str)
    home, certain = region(run.f)
    pins[home] = f'<span class="im-pin current">▶ {text(run.f.title or words.UNTITLED)}</span>'
    for name, place in _gallery_regions().items():
        if name != chosen:
            pins[place] += f'<span class="im-pin">{GALLERY[name].title}</span>'
    stage = markup.side(_nested_boxes(pins), f"<p>{prose(words.INCLUSIONS)}</p>")
    say = words.MAP_SAY if certain else f"{words.MAP_SAY} {words.MAP_UNCERTAIN}"
    return figure("map", words.MAP_TITLE, stage, {}, Line(prose(say)))


def _nested_boxes(pins: dict[str, str]) -> str:
    def around(inner: str, *names: str) -> str:
        for name in names:
            inner = f'<div class="im-class"><b>{words.REGIONS[name]}</b>{pins[name]}{inner}</div>'
        return inner

    def wing(side: str, name: str) -> str:
        note = f'<span class="muted">{words.REGION_NOTES[name]}</span>'
        return f'<div class="{side}"><b>{words.REGIONS[name]}</b>{note}{pins[name]}</div>'

    core = around("", "modular", "submodular", "fractionally subadditive")
    overlap = (
        '<div class="im-overlap"><div class="ring left"></div><div class="ring right"></div>'
        f"{wing('left', 'subadditive')}"
        f'<div class="both">{pins["both"]}{core}</div>'
        f"{wing('right', 'accountable')}</div>"
    )
    return around(overlap, "half", "some", "monotone")


class Finding(NamedTuple):
    key: str
    name: str
    answer: str
    result: Verdict | Measure


def findings(report: Report) -> list[Finding]:
    """One for each test, for the page and for `incmax check`."""
    found = [Finding(name, name, words.ANSWERS[verdict.holds], verdict) for name, verdict in report.verdicts.items()]
    for key, name in words.MEASURES.items():
        measure: Measure = getattr(report, key)
        answer = words.ANSWERS[None] if measure.value is None else str(measure.value)
        found.append(Finding(key, name.format(alpha=report.alpha), answer, measure))
    return found


def checker_figure(run: Run, alpha: Fraction) -> Deck:
    found = findings(check(run.f, alpha))
    rows = [
        [
            f'<b>{name}</b><br><span class="muted">{text(words.DEFINITIONS[key])}</span>',
            f"<b>{answer}</b>",
            f'{text(result.witness)} <span class="muted">({result.basis})</span>',
        ]
        for key, name, answer, result in found
    ]
    table = markup.table(words.CHECKER_HEADER, rows, kind="wordy")
    limits = "".join(f"<p><b>{finding.name}:</b> {finding.result.limit}.</p>" for finding in found)
    details = f"<details><summary>{words.LIMITS}</summary>{limits}<p>{words.NO_LIMITS}</p></details>"
    return figure("sheet", words.CHECKER_TITLE, markup.side(table, details), {}, Line(""))
