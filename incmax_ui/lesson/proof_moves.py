"""The moves that a student makes in the proof. This works out where each answer lies; the chapter has the words."""

from dataclasses import replace
from fractions import Fraction

from incmax_core.proof import CHAINS

from ..display import equals, short
from ..player.charts import INK, dot, label, path, segment
from ..player.model import Answer, Beat, Json, Question
from ..player.symbols import say
from ..views.of_a_run import sampled
from ..views.proof import board, words
from ..views.proof.marks import Sketch
from ..views.proof.panel import LATEX_RELATION, in_symbols
from .proof_examples import Example
from .script import right, wrong

LEFT, RIGHT = "[[← ]]Smaller C", "Larger C[[ →]]"
LINE = {link.key: f"{LATEX_RELATION[link.relation]} {link.formula}" for chain in CHAINS.values() for link in chain}
_STACK = [path("stack", INK, width=1.6), label(("guess", "high"), INK, "«bound»", side="ne", id="guess")]


def next_line(prompt: str, *lines: Answer) -> Question:
    """Each line’s label is its LaTeX."""
    answers = [replace(line, label="ABC"[k], html=in_symbols(line.label)) for k, line in enumerate(lines)]
    return Question(answers, prompt=say(prompt))


def staged(beat: Beat) -> Beat:
    """The page’s boxes for the cases make way, and lines to pick from stand under the board."""
    options = board.options(beat.question.answers) if beat.question and beat.question.answers[0].html else ""
    return replace(beat, hidden=["cases", *beat.hidden], regions={"chain": beat.regions["chain"] + options})


def which_point(sketch: Sketch, prompt: str, there: str, tied: str, too_small: str, too_low: str) -> Question:
    """The point of OPT through which the ray passes."""
    f, t, earliest = sketch.run.f, sketch.t, sketch.phase.earliest
    answers = []
    for C in sorted({*sampled(range(1, int(sketch.right) + 1), earliest, earliest - 1), t.c}):
        name, density = f"C = {C}", f.opt(C) / C
        if earliest > C:
            reply = wrong(name, too_small)
        elif density < sketch.slope:
            reply = wrong(name, too_low)
        else:
            reply = right(name, there if t.c == C else there + tied)
        values = {"guess": C, "low": float(f.opt(C)), "high": float(density) * sketch.right}
        answers.append(replace(reply, at=(min(C, sketch.right), float(f.opt(C))), values=values))
    line = segment((0, 0), (sketch.right, "high"), INK, dash="dash", width=1.6, id="guess")
    return Question(answers, [line, dot(("guess", "low"), INK, hollow=True, size=9)], say(prompt))


def through_the_phase(sketch: Sketch, prompt: str, reply: str, smaller: str, largest: str) -> Question | None:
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
        told = say(reply + (largest if is_largest else smaller), picture=words.PICTURE[case_of[C]])
        values = _stack(sketch, C, *heights[C]) | {"case": case_of[C], "bound_is": equals(bounds[C])}
        answers.append(Answer(f"C = {C}", told, (C, C), values, right=is_largest))
    handle = dot(("guess", "low"), INK, "↔ C", hollow=True, size=10, side="s", id="handle")
    return Question(answers, [*_STACK, handle], say(prompt), by="drag")


def which_way(here: Example, smaller: str, larger: str) -> Question:
    """Case 3’s stack is sent to either end of the case. At the smaller C its bound is worse."""
    sketch, sizes = here.sketch, here.sketch.cases[3]

    def sent(answer: Answer, end: int, clicked: tuple[float, float]) -> Answer:
        heights = Fraction(sketch.ramp_at(end)), sketch.slope * end
        return replace(answer, between=clicked, values=_stack(sketch, end, *heights))

    answers = [
        sent(right(LEFT, smaller), sizes[0], (0, here.C - 0.01)),
        sent(wrong(RIGHT, larger), sizes[-1], (here.C, sketch.right)),
    ]
    return Question(answers, _STACK, say("**If C moves within this case, which way can this bound only get worse?**"))


def _stack(sketch: Sketch, C: int, floor: Fraction, roof: Fraction) -> Json:
    heights = {"low": float(floor), "high": float(roof), "bound": short(roof / floor)}
    return {"guess": C, "stack": sketch.stack(C, floor, roof), **heights}
