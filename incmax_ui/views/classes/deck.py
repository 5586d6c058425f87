"""The map of function classes, and the checker."""

from collections import defaultdict
from fractions import Fraction
from functools import cache

from incmax_core import Objective, Run, example
from incmax_core.classes import DEFINITIONS, Measure, Report, Verdict, check, classify

from ...gallery import GALLERY
from ...player import markup
from ...player.markup import text
from ...player.model import Deck, Line, figure


def region(f: Objective) -> tuple[str, bool]:
    """The narrowest region of the map that f is proven to lie in, and whether no narrower one is left open."""
    holds = {name: verdict.holds for name, verdict in classify(f).items()}
    holds["both"] = holds["subadditive"] and holds["accountable"]
    holds |= {"half": f.beta_star >= Fraction(1, 2), "some": f.beta_star > 0}
    inside_out = ["modular", "submodular", "fractionally subadditive", "both", "subadditive", "accountable"]
    inside_out += ["half", "some", "monotone"]
    name = next(name for name in inside_out if holds[name])
    return name, all(holds[inner] is not None for inner in inside_out[: inside_out.index(name)])


@cache
def _gallery_regions() -> dict[str, str]:
    return {name: region(example(name))[0] for name in GALLERY}


def map_figure(run: Run, chosen: str) -> Deck:
    pins: dict[str, str] = defaultdict(str)
    home, certain = region(run.f)
    pins[home] = f'<span class="im-pin current">▶ {text(run.f.title or "Your instance")}</span>'
    for name, place in _gallery_regions().items():
        if name != chosen:
            pins[place] += f'<span class="im-pin">{GALLERY[name].title}</span>'

    def box(name: str, title: str, inner: str = "") -> str:
        return f'<div class="im-class"><b>{title}</b>{pins[name]}{inner}</div>'

    core = box(
        "fractionally subadditive",
        "fractionally subadditive",
        box("submodular", "submodular", box("modular", "modular")),
    )
    overlap = (
        '<div class="im-overlap"><div class="ring left"></div><div class="ring right"></div>'
        f'<div class="left"><b>subadditive</b><span class="muted">Proposition 8</span>{pins["subadditive"]}</div>'
        f'<div class="both">{pins["both"]}{core}</div>'
        f'<div class="right"><b>accountable</b><span class="muted">β = 1</span>{pins["accountable"]}</div></div>'
    )
    nest = box("monotone", "monotone", box("some", "β-accountable for some β", box("half", "½-accountable", overlap)))
    chains = (
        "<p><b>Further inclusions.</b> weighted rank (the heaviest independent part of a set) ⊂ "
        "fractionally subadditive;&ensp; submodularity ratio γ ⊂ "
        "γ-α-augmentable with α = 1;&ensp; γ-α-augmentable ⊂ (γ/α)-accountable (Proposition 12). "
        "The Checker defines the others. All are for monotone f with f(∅) = 0.</p>"
    )
    say = "Each class lies within those drawn around it. An instance sits in the narrowest one that a test proves."
    say += "" if certain else " Yours is too large to rule out the narrower ones."
    return figure("map", "The classes of objectives", markup.side(nest, chains), {}, Line(say))


def findings(report: Report) -> list[tuple[str, str, str, Verdict | Measure]]:
    """Each test's key, name, answer and details, for the page and for `incmax check`."""
    answers = {True: "yes", False: "no", None: "not checked"}
    found: list[tuple[str, str, str, Verdict | Measure]] = [
        (name, name, answers[verdict.holds], verdict) for name, verdict in report.verdicts.items()
    ]
    for key, name, measure in (
        ("beta_star", "β*", report.beta_star),
        ("submodularity_ratio", "submodularity ratio", report.submodularity_ratio),
        ("gamma", f"largest γ for α = {report.alpha}", report.gamma),
    ):
        found.append((key, name, answers[None] if measure.value is None else str(measure.value), measure))
    return found


def checker_figure(run: Run, alpha: Fraction) -> Deck:
    found = findings(check(run.f, alpha))
    rows = [
        [
            f'<b>{name}</b><br><span class="muted">{text(DEFINITIONS[key])}</span>',
            f"<b>{answer}</b>",
            f'{text(result.witness)} <span class="muted">({result.basis})</span>',
        ]
        for key, name, answer, result in found
    ]
    table = markup.table(["class or measure", "answer", "witness, and how we know"], rows, kind="wordy")
    limits = "".join(f"<p><b>{name}:</b> {result.limit}.</p>" for _, name, _, result in found)
    details = f"<details><summary>How large an instance each test takes</summary>{limits}</details>"
    return figure("sheet", "The classes of this instance", markup.side(table, details), {}, Line(""))
