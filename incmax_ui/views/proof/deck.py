"""Theorem 6, one C and one line at a time."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from incmax_core import Run, proof_step
from incmax_core.basics.numerals import exact
from incmax_core.proof import Step

from ...display import digits, equals, quotient, short
from ...player import charts
from ...player.markup import prose
from ...player.model import Answer, Beat, Deck, Json, Line, Link, Question, Scene, track
from ...player.symbols import say
from ...slots import filled
from ..of_a_run import (
    GAP,
    GAP_TERMS,
    breaks,
    case_spans,
    gap,
    opt_trace,
    phases_until,
    run_terms,
    value_trace,
    void_notice,
)
from ..words import SHOW_BREAK, SIZE, VALUE
from . import panel, words
from .marks import HERE, Sketch

STAGE = (
    f'<div class="im-cases" data-region="cases" data-part="cases"></div>{charts.MAIN}'
    f'<div data-region="chain" data-fit tabindex="0" role="group" aria-label="{words.TITLE}"></div>'
)
_RESULT = (
    "In each case a **roof** lies over OPT and a **floor** under f(π(C)). C = «C» falls into **Case «case»**: the lit "
    "line bounds its ratio by roof ÷ floor, and the chain leads on to δ."
)
_TERMS = {
    "start": "Σ = «start»",
    "x": "x = «x»",
    "c": "c_{i} = «c»",
    "prev": "c_{i−1} = «prev»",
    "opt_c": "OPT(«c») = «opt_c»",
    "level": "level = «opt_prev»",
    "earliest": "⌈δc_{i−1}⌉ = «earliest»",
    "ramp": "at C = «C», ramp «ramp»",
    "ray": "slope «slope»",
    "old_ray": "slope «old_slope»",
}


def sketches_of(run: Run) -> list[Sketch]:
    return [Sketch(run, phase) for phase in phases_until(run, run.f.n)]


def proof_view(run: Run, only: int | None = None) -> Deck:
    broken = list(breaks(run))
    step = proof_step(run, min(only or opening_size(run), run.f.n))
    if only is None:
        sketches = sketches_of(run)
        scenes = [scene for sketch in sketches for scene in _scenes(sketch, sketch.cases)]
    else:
        sketches = [Sketch(run, step.phase)]
        (scene,) = _scenes(sketches[0], {step.case: [step.C]})
        scenes = [replace(scene, steps=[*scene.steps] * run.f.n)]
    result = _result(next(sketch for sketch in sketches if sketch.phase is step.phase), step)
    return Deck(
        name="proof",
        title=words.TITLE,
        stage=STAGE,
        charts={"main": _chart(run, sketches, hover=only is None)},
        scenes=scenes,
        track=_track(run, set(broken)),
        jump=words.NEXT_CASE,
        notice=_notice(run, broken),
        result=result,
        options=["ask", "all"],
        terms=run_terms(run) | GAP_TERMS | {key: prose(value) for key, value in _TERMS.items()},
        onward=Link(words.ONWARD, "why_delta"),
    )


def opening_size(run: Run) -> int:
    """The worst size at which a line breaks; or else the worst of the phases with the most cases."""
    spans = case_spans(run)
    cases = Counter(phase.index for phase, _, _ in spans)
    most = max(cases.values())
    sizes = list(breaks(run)) or [C for phase, _, sizes in spans if cases[phase.index] == most for C in sizes]
    return max(sizes, key=run.ratios.__getitem__)


def _result(sketch: Sketch, step: Step) -> Beat:
    """All cases of the phase, and the line of this step that breaks, or else the one with roof ÷ floor."""
    broken = not step.lines[0].holds
    line = 1 if broken else 3 if step.case == 1 else 2
    key = step.lines[line - 1].key
    sentence = words.WORTHLESS if sketch.t.opt_c == 0 else words.LINES[key] if broken else _RESULT
    bar = [mark for mark in sketch.for_line(key, line, step.case) if mark.get("id") == "bar"]
    if bar and not broken:
        bar[0] = bar[0] | {"text": f"roof ÷ floor: «v{line}»"}
    corners = [sketch.landmark(term, valued=False) for term in ("start", "earliest", "x") if sketch.t.prev]
    marks = [*sketch.regions, *corners, *sketch.names, *sketch.roof_and_floor(opacity=0.55), *bar]
    return Beat("result", say(sentence), step.C, line, marks, case=step.case)


def _chart(run: Run, sketches: list[Sketch], hover: bool) -> Json:
    reach = max(run.f.n, *(math.ceil(sketch.right) for sketch in sketches))
    return charts.chart(
        words.ALT,
        [value_trace(run, hover), opt_trace(run.f, reach, hover)],
        x=charts.size_axis(SIZE, 0, reach),
        y=charts.axis(VALUE, 0, 3 * charts.headroom([run.f.opt(run.f.n)]), domain=[0.105, 1], ticks=6),
        y2=charts.axis("", 0, 1, domain=[0, 0.085], hidden=True),
    )


def _track(run: Run, broken: set[int]) -> str:
    slices = []
    for _, case, sizes in case_spans(run):
        for fails, some in groupby(sizes, broken.__contains__):
            steps = len(list(some))
            slices.append((steps, "broken", "✗") if fails else (steps, f"case{case}", str(case)))
    return track(slices)


def _notice(run: Run, broken: list[int]) -> str:
    if run.guaranteed:
        return ""
    if not broken:
        return f"{void_notice(run)} {words.NOTHING_BREAKS}"
    return f'{void_notice(run)} <button data-go="{broken[0]}" data-line="1">{SHOW_BREAK}</button>'


def _scenes(sketch: Sketch, cases: Mapping[int, Sequence[int]]) -> list[Scene]:
    marks = [*sketch.regions, *sketch.names, *sketch.roof_and_floor(option="all", spoiler=True, opacity=0.3)]
    if sketch.phase.index > 1:
        marks += (sketch.landmarks[term] for term in ("start", "earliest", "x"))
    return [_scene(sketch, [proof_step(sketch.run, C) for C in sizes], marks) for sizes in cases.values()]


def _scene(sketch: Sketch, steps: list[Step], marks: list[Json]) -> Scene:
    case, chain = steps[0].case, steps[0].chain
    has_previous = sketch.phase.index > 1
    worthless = sketch.t.opt_c == 0

    opening = [HERE, *GAP]
    if has_previous and case > 1:
        opening += [*sketch.level, *sketch.ramp, sketch.meeting()]
    lines = [Line(say(words.OPENING[chain] + words.GOAL), opening, lit="0")]
    for k, line in enumerate(steps[0].lines, 1):
        sentence = words.WORTHLESS if worthless else words.LINES[line.key]
        lines.append(Line(say(sentence), [HERE, *sketch.for_line(line.key, k, case)], lit=str(k)))

    question = words.QUESTION if has_previous else words.FIRST_QUESTION
    return Scene(
        steps=_values(sketch, steps),
        lines=lines,
        marks=marks,
        regions={"cases": panel.case_boxes(sketch, case), "chain": panel.chain_table(chain, case)},
        axes=sketch.axes,
        ask=Line(say(question), [HERE, *GAP], question=_which_case(sketch, case)),
        latex=panel.latex_document(chain),
        pointers=sketch.pointers(),
    )


def _which_case(sketch: Sketch, current: int) -> Question:
    answers = []
    for case in (1, 2, 3):
        reply = say(f"**Case {case}?** {panel.verdict(sketch, case, current)}.")
        answers.append(Answer(f"Case {case}", reply, sketch.spans.get(case), right=case == current))
    return Question(answers)


def _values(sketch: Sketch, steps: list[Step]) -> list[Json]:
    """Most values are the same for all steps of a case, and are written out only once."""
    first = steps[0]
    t = first.terms
    same: Json = {
        "i": first.phase.index,
        "case": first.case,
        "beta": str(t.beta),
        "delta": equals(t.delta),
        "earliest": t.last + 1,
        "x": digits(t.x),
        "slope": equals(sketch.slope),
        "old_slope": equals(sketch.old_slope),
    }
    for name in ("start", "c", "opt_c", "prev", "opt_prev", "last", "opt_last"):
        same[name] = exact(getattr(t, name))
    for k, line in enumerate(first.lines, 1):
        same |= panel.line_values(k, line)

    all_values = []
    for step in steps:
        ramp = t.beta * (step.C - t.start) * sketch.slope
        values = same | gap(step.C, sketch.run)
        values |= {
            "quotient": quotient(step.terms.opt, step.terms.value),
            "ramp": equals(ramp),
            "ramp_y": float(ramp),
            "ray_y": float(sketch.slope) * step.C,
            "v0": short(step.lines[0].left),
            "promise": words.PROMISE[step.lines[0].holds],
        }
        for k, (line, model) in enumerate(zip(step.lines, first.lines, strict=True), 1):
            if (line.left, line.right) != (model.left, model.right):
                values |= panel.line_values(k, line)
        all_values.append(values | _verdicts(step, values))
    return all_values


def _verdicts(step: Step, values: Json) -> Json:
    """What is said of the chain as a whole. Only its first line can break."""
    if step.lines[0].holds:
        ending = filled(words.ENDING, C=step.C, quotient=values["quotient"], ratio=values["ratio"])
        return {"idea": words.IDEA[step.chain], "outcome": words.RAMP_HOLDS, "ending": ending}
    luck = words.LUCK[step.terms.delta >= step.lines[0].left]
    return {
        "idea": words.BROKEN_IDEA,
        "outcome": filled(words.RAMP_BREAKS, value=values["value"], ratio=values["ratio"], bound=values["v1"]),
        "ending": filled(words.BROKEN_ENDING, ratio=values["ratio"], luck=luck),
    }
