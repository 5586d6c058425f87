"""The moves that a student makes in the proof. This works out where each answer lies; the chapter has the words."""

import math
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from incmax_core import Run
from incmax_core.proof import Step

from ..display import equals, short
from ..player.charts import CASE, INK, LEVEL, RAMP, dot, path, segment, upright
from ..player.model import Answer, Beat, Json, Question
from ..player.symbols import say
from ..views.of_a_run import sampled
from ..views.proof import board, words
from ..views.proof.marks import Sketch
from ..views.proof.panel import in_symbols
from .script import right, wrong

LEFT, RIGHT = "[[← ]]Smaller C", "Larger C[[ →]]"
_BAR = segment(("guess", "low"), ("guess", "high"), INK, "«bound»", width=4, along=0.5, side="e", id="guess")


class Option(NamedTuple):
    latex: str
    reply: str
    is_right: bool = False


def with_options(beat: Beat, prompt: str, options: Sequence[Option]) -> Beat:
    """The next line is picked from a few, which stand under the board."""
    named = dict(zip("ABC", options, strict=False))
    answers = []
    for name, option in named.items():
        reply = right(name, option.reply) if option.is_right else wrong(name, option.reply)
        answers.append(replace(reply, html=in_symbols(option.latex)))
    panel = beat.regions["chain"] + board.options({name: option.latex for name, option in named.items()})
    return replace(beat, regions={"chain": panel}, question=Question(answers, prompt=say(prompt)))


def where_floors_meet(sketch: Sketch, prompt: str, there: str, early: str, late: str) -> Question:
    t = sketch.t
    answers = []
    for C in sampled(range(t.start + 1, max(int(sketch.right), math.ceil(t.x)) + 1), math.ceil(t.x)):
        reply = right(f"C = {C}", there) if abs(C - t.x) < 1 else wrong(f"C = {C}", early if t.x > C else late)
        at = min(C, sketch.right)
        answers.append(replace(reply, between=(at, at), values={"guess": C, "low": float(sketch.ramp_at(C))}))
    heights = [dot(("guess", "low"), RAMP, size=7), dot(("guess", t.opt_prev), LEVEL, size=7)]
    return Question(answers, [upright("guess", INK), *heights], say(prompt))


def which_point(sketch: Sketch, prompt: str, there: str, too_small: str, too_low: str) -> Question:
    """The point of OPT through which the ray passes."""
    f, t, earliest = sketch.run.f, sketch.t, sketch.phase.earliest
    answers = []
    for C in sorted({*sampled(range(1, int(sketch.right) + 1), earliest, earliest - 1), t.c}):
        name, density = f"C = {C}", f.opt(C) / C
        if earliest > C:
            reply = wrong(name, too_small)
        else:
            reply = right(name, there) if density == sketch.slope else wrong(name, too_low)
        values = {"guess": C, "low": float(f.opt(C)), "high": float(density) * sketch.right}
        answers.append(replace(reply, at=(min(C, sketch.right), float(f.opt(C))), values=values))
    line = segment((0, 0), (sketch.right, "high"), INK, dash="dash", width=1.6, id="guess")
    return Question(answers, [line, dot(("guess", "low"), INK, hollow=True, size=9)], say(prompt))


def through_the_phase(sketch: Sketch, prompt: str, reply: str, largest: str) -> Question | None:
    """C is dragged, and roof ÷ floor follows. A phase of one step leaves nothing to drag."""
    case_of = {C: case for case, sizes in sketch.cases.items() for C in sizes}
    if len(case_of) == 1:
        return None
    heights = {
        C: (
            Fraction(sketch.ramp_at(C)) if case == 3 else sketch.t.opt_prev,
            C * (sketch.old_slope if case == 1 else sketch.slope),
        )
        for C, case in case_of.items()
    }
    bounds = {C: roof / floor for C, (floor, roof) in heights.items()}
    worst = max(bounds, key=bounds.__getitem__)
    answers = []
    for C in sampled(range(min(case_of), max(case_of) + 1), worst):
        is_largest = bounds[C] == bounds[worst]
        told = say(reply + largest * is_largest, picture=words.PICTURE[case_of[C]])
        values = _bar(C, *heights[C]) | {"case": case_of[C], "bound_is": equals(bounds[C])}
        answers.append(Answer(f"C = {C}", told, (C, C), values, right=is_largest))
    handle = dot(("guess", "low"), INK, "↔ C", hollow=True, size=10, side="s", id="handle")
    return Question(answers, [_BAR, handle], say(prompt), by="drag")


def which_way(sketch: Sketch, step: Step, worse: str, why: str, why_not: str) -> Question:
    """The bar of this case is sent to its left or right end, of which `worse` is the one with the larger bound."""
    sizes = sketch.cases[step.case]
    answers = []
    for way, end, clicked in ((LEFT, sizes[0], (0, step.C - 0.01)), (RIGHT, sizes[-1], (step.C, sketch.right))):
        floor = sketch.ramp_at(end) if step.case == 3 else sketch.t.opt_prev
        top = sketch.run.f.opt(end) if step.case == 1 else sketch.slope * end
        reply = right(way, why) if way == worse else wrong(way, why_not)
        answers.append(replace(reply, between=clicked, values=_bar(end, Fraction(floor), top)))
    return Question(answers, [_BAR], say("**If C moves within this case, which way can this bound only get worse?**"))


def _bar(C: int, floor: Fraction, roof: Fraction) -> Json:
    return {"guess": C, "low": float(floor), "high": float(roof), "bound": short(roof / floor)}


def which_growth(run: Run, prompt: str, slow: str, there: str, fast: str) -> Question:
    """g is dragged, and the two endings leave a trail."""
    best, offset = float(run.delta), float(1 / run.beta)
    factors = [g for g in (best + k * best / 12 for k in range(-7, 12)) if g > 1.2]
    others = [(g, offset + g / (g - 1)) for g in factors]
    answers = []
    for k, (g, other) in enumerate(others, 1):
        name = f"g ≈ {g:.3g}"
        reply = right(name, there) if g == best else Answer(name, say(slow if g < best else fast))
        values = {"guess": g, "high": other, "trail": others[:k], "g": f"{g:.3g}", "other": f"{other:.3g}"}
        answers.append(replace(reply, between=(g, g), values=values))
    marks = [
        upright("guess", INK, "↔ g", id="handle"),
        path([(1, 1), ("guess", "guess")], CASE[1], width=3),
        path("trail", CASE[2], width=3, dash="dash"),
        dot(("guess", "guess"), CASE[1], words.CASE_1, size=8, side="e"),
        dot(("guess", "high"), CASE[2], words.CASES_2_AND_3, size=8, side="e"),
    ]
    return Question(answers, marks, say(prompt), by="drag")
