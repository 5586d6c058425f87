"""The map of function classes, and the checker."""

from collections import defaultdict
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from incmax_core import Objective, Run
from incmax_core.scaling import delta
from incmax_instances import example
from incmax_instances.classes import Measure, Report, Verdict, check, classify

from ...display import short
from ...gallery import GALLERY
from ...player import markup
from ...player.markup import brief, prose, text
from ...player.model import Deck, Line, Scene, figure
from ...player.symbols import say
from ...slots import complete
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
def _in_gallery(name: str) -> tuple[str, str]:
    return _placed(example(name), GALLERY[name].title, GALLERY[name].about)


def _placed(f: Objective, title: str, about: str) -> tuple[str, str]:
    """The instance's region of the map, and the sentence about it."""
    home, certain = region(f)
    sentence = words.MAP_SAY + (words.MAP_GUARANTEE if f.beta_star else words.MAP_NO_GUARANTEE)
    if not certain:
        sentence += words.MAP_UNCERTAIN
    guarantee = short(delta(f.beta_star)) if f.beta_star else ""
    name, _ = words.REGIONS[home]
    return home, say(sentence, title=brief(title, 60), about=about, home=name, beta_star=f.beta_star, delta=guarantee)


def map_figure(run: Run, chosen: str) -> Deck:
    """The first step is the chosen instance. A click shows another at once, and then chooses it."""
    title = run.f.title or words.UNTITLED
    home, sentence = _placed(run.f, title, GALLERY[chosen].about if chosen in GALLERY else "")
    pins: dict[str, str] = defaultdict(str)
    scenes = [Scene([{}], [Line(sentence, lit=chosen)])]
    own_pin = f'<span class="im-pin" data-lit="{chosen}">{text(brief(title, 60))}</span>'
    if chosen not in GALLERY:
        pins[home] = own_pin
    for name, exhibit in GALLERY.items():
        if name == chosen:
            pins[home] += own_pin
            continue
        place, sentence = _in_gallery(name)
        scenes.append(Scene([{}], [Line(sentence, lit=name)]))
        link = f'data-open href="classes?instance={name}" data-go="{len(scenes)}"'
        pins[place] += f'<a class="im-pin" data-lit="{name}" {link}>{exhibit.title}</a>'
    stage = markup.side(_nested_boxes(pins), f"<p>{prose(words.INCLUSIONS)}</p>")
    return Deck("map", words.MAP_TITLE, stage, {}, scenes, param=None)


def _nested_boxes(pins: dict[str, str]) -> str:
    def named(region: str) -> str:
        return _heading(*words.REGIONS[region]) + pins[region]

    def around(inner: str, *regions: str) -> str:
        for region in regions:
            inner = f'<div class="im-class">{named(region)}{inner}</div>'
        return inner

    def outline(key: str, inner: str = "") -> str:
        return f'<div class="im-class outline">{_heading(*words.OUTLINES[key])}{inner}</div>'

    core = around(around("", "modular", "submodular") + outline("weighted rank"), "fractionally subadditive")
    overlap = (
        '<div class="im-overlap"><div class="ring left"></div><div class="ring right"></div>'
        f'<div class="left">{named("subadditive")}</div>'
        f'<div class="both">{pins["both"]}{core}</div>'
        f'<div class="right">{named("accountable")}</div></div>'
    )
    return around(around(overlap, "half") + outline("augmentable", outline("ratio")), "some", "monotone")


def _heading(name: str, meaning: str) -> str:
    return f'<b>{name}</b><span class="muted">{meaning}</span>'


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
        found.append(Finding(key, complete(name, alpha=report.alpha), answer, measure))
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
