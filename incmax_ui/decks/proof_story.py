"""What each line of the proof says, and what it lights up in the chart.

Every term of a chain is one height over another, so a line draws a bar between those two heights.
"""

from fractions import Fraction

from incmax_core import Run
from incmax_core.numbers import equals, exact
from incmax_core.proof import Step, geometric_sum

from ..player.charts import CASE, INK, OPT, OURS, Coordinate, dot, segment, upright
from ..player.deck import Json, Line
from ..player.markup import prose
from .common import GAP

IDEA = {
    "first phase": "The first set is the densest of all, so any part of it is good enough.",
    "case 1": "C is still so small that the previous set alone is good enough.",
    "case 2": "The new set has not caught up yet, but the previous set still carries us.",
    "case 3": "Enough of the new set is in for it to carry the bound by itself.",
}
_GOAL = " The goal is to get from the ratio «opt»/«value» «ratio» up to δ, one line at a time."
_OPENING = {
    "first phase": "C = «C» lies in phase 1. With no previous set, it counts as **Case 3**." + _GOAL,
    "case 1": "C = «C» is below ⌈δc_{i−1}⌉ = «earliest», the smallest size allowed in phase «i»: **Case 1**." + _GOAL,
    "case 2": "C = «C» has reached ⌈δc_{i−1}⌉ = «earliest» but not x, the size from which the new set is sure to "
    "match the previous one: **Case 2**." + _GOAL,
    "case 3": "C = «C» has reached both ⌈δc_{i−1}⌉ = «earliest» and x, the size from which the new set is sure to "
    "match the previous one: **Case 3**." + _GOAL,
}
_HERE = upright("C", INK, dash="solid", opacity=0.35)
OPENING_MARKS = [_HERE, *GAP]
QUESTION = "C = «C» lies in phase «i», where ⌈δc_{i−1}⌉ = «earliest» and x = «x». **Which case is it?**"
FIRST_QUESTION = "C = «C» lies in phase 1, which has no previous set. **Which case is it?**"

_RAMP = (
    "π(C) holds the first «inside» of this phase’s «c» elements. "
    "**Definition 1** promises their share, the ramp: β·(«inside»/«c»)·«opt_c» «ramp». «outcome»"
)
_SAYS = {
    "first_ramp": _RAMP,
    "first_ray": "No size is denser than c_{1}, so OPT(C) is on or under the ray through OPT(c_{1}). "
    "The ramp is β times that ray, which leaves **1/β**.",
    "first_delta": "δ exceeds 1/β by more than 1, so the chain ends below **δ «delta»**, with room to spare. "
    "The true ratio at C = «C» is «opt»/«value» «ratio».",
    "previous_set": "π(C) contains the whole previous set, and more elements never hurt. "
    "So f(π(C)) = «value» is at least that set’s level, **OPT(c_{i−1}) = «opt_prev»**.",
    "last_step": "OPT never falls as C grows. So no step of this case is worse than its last, "
    "**C = «last»**, where OPT is «opt_last».",
    "previous_ray": "When c_{i−1} = «prev» was chosen, size «last» was allowed too and was no denser. "
    "So OPT(«last») is on or under the **previous ray**, and a ratio of values becomes one of sizes.",
    "ceiling": "«last» is the last whole number below δ·c_{i−1}, so «last»/«prev» is below **δ «delta»**. "
    "Case 1 is done.",
    "ray": "Size C = «C» was allowed when c_{i} = «c» was chosen, and was no denser. "
    "So OPT(C) is on or under the **ray** of slope OPT(c_{i})/c_{i} = «opt_c»/«c».",
    "before_x": "The ray climbs while the level stays. In this case C < x, "
    "so the gap is widest if we slide right to **x = «x»**.",
    "ramp": _RAMP,
    "ray_over_ramp": "Size C = «C» was allowed when c_{i} was chosen, so OPT(C) is on or under the **ray**. "
    "Ray and ramp both scale with OPT(c_{i})/c_{i}, which cancels.",
    "after_x": "The further right, the smaller the ray is relative to the ramp. In this case C ≥ x, "
    "so the ratio is largest if we slide left to **x = «x»**.",
    "insert_x": "x is where the ramp reaches the previous level: **x = Σ + (1/β)·c_{i}·OPT(c_{i−1})/OPT(c_{i})**. "
    "Put that in. Cases 2 and 3 meet here, and end the same way.",
    "densities_fall": "c_{i} was allowed in the previous phase too, so **its ray is no steeper** than the previous "
    "one. Hence OPT(c_{i})/OPT(c_{i−1}) ≤ c_{i}/c_{i−1}, and c_{i} cancels.",
    "geometric": "Each size is at least δ times the one before. So all earlier phases together, Σ = «start», "
    "are a **geometric sum** of at most δ/(δ − 1) times c_{i−1} = «prev».",
    "delta": "δ was chosen to solve exactly this equation, so the chain ends at **δ «delta»**. "
    "The true ratio at C = «C» is «opt»/«value» «ratio»; the slack of the lines makes up the difference.",
}


def ramp_outcome(step: Step) -> str:
    value = exact(step.terms.value)
    if step.lines[0].holds:
        return f"Indeed f(π(C)) = {value}."
    return f"✗ But f(π(C)) is only {value}: β is too large for this set, and the line breaks."


def chain_lines(run: Run, step: Step) -> list[Line]:
    """The opening and each link, told and drawn, for all steps that share this step's phase and case."""
    t, tone = step.terms, CASE[step.case]
    slope = t.opt_c / t.c
    far = 3 * max(t.x, Fraction(t.start + t.c))

    def bar(at: Coordinate, bottom: Coordinate, top: Coordinate) -> list[Json]:
        ends = [dot((at, end), tone, size=4.5) for end in (bottom, top)]
        return [segment((at, bottom), (at, top), tone, width=5), *ends]

    name = "i" if t.prev else "1"
    ray = [
        segment((0, 0), (far, far * slope), INK, "ray", dash="dash", along=0.9, side="nw", width=1.6),
        dot((t.c, t.opt_c), OPT, f"OPT(c_{{{name}}}) = {exact(t.opt_c)}", side="se"),
    ]
    ramp = [segment((t.start, 0), (t.start + t.c, t.beta * t.opt_c), INK, "ramp", along=0.3, side="se")]
    opt_here, ours_here = GAP[1:]
    shown = {
        "first_ramp": [*ramp, *bar("C", "ramp_y", "opt_y"), opt_here, ours_here],
        "first_ray": [*ray, *ramp, *bar("C", "ramp_y", "ray_y")],
        "first_delta": GAP,
        "delta": GAP,
    }
    if t.prev:
        old_slope = t.opt_prev / t.prev
        level = [
            dot((t.prev, t.opt_prev), OURS),
            segment(
                (t.prev, t.opt_prev),
                ("hi", t.opt_prev),
                INK,
                f"OPT(c_{{i−1}}) = {exact(t.opt_prev)}",
                side="sw",
            ),
        ]
        old_ray = [
            segment((0, 0), (far, far * old_slope), INK, "previous ray", dash="dot", along=0.8, side="nw"),
            dot((t.prev, t.opt_prev), OURS),
        ]
        at_x = bar(t.x, t.opt_prev, slope * t.x)
        under_old_ray = [*level, *old_ray, *bar(t.last, t.opt_prev, old_slope * t.last)]
        shown |= {
            "previous_set": [*level, *bar("C", t.opt_prev, "opt_y"), opt_here, ours_here],
            "last_step": [
                *level,
                *bar(t.last, t.opt_prev, t.opt_last),
                dot((t.last, t.opt_last), OPT, f"OPT({t.last}) = {exact(t.opt_last)}", side="nw"),
            ],
            "previous_ray": under_old_ray,
            "ceiling": under_old_ray,
            "ray": [*level, *ray, *bar("C", t.opt_prev, "ray_y")],
            "before_x": [*level, *ray, *at_x],
            "ramp": shown["first_ramp"],
            "ray_over_ramp": shown["first_ray"],
            "after_x": [*ramp, *ray, *at_x],
            "insert_x": [*level, *ramp, *ray, *at_x],
            "densities_fall": [*old_ray, *ray],
            "geometric": _earlier_phases(run, step),
        }
    lines = [Line(prose(_OPENING[step.chain]), OPENING_MARKS, lit="0")]
    for k, line in enumerate(step.lines, 1):
        lines.append(Line(prose(_SAYS[line.key]), [_HERE, *shown[line.key]], lit=str(k)))
    return lines


def _earlier_phases(run: Run, step: Step) -> list[Json]:
    """The earlier sizes end to end, under the bound on their sum."""
    t, tone = step.terms, CASE[step.case]
    bound = geometric_sum(t.delta) * t.prev
    low, high = t.opt_c / 8, t.opt_c / 4
    marks = [segment((0, high), (float(bound), high), INK, f"δ/(δ − 1)·c_{{i−1}} {equals(bound)}", side="e", width=5)]
    for phase in run.phases[: step.phase.index - 1]:
        total = f"Σ = {t.start}" if phase.end == t.start else ""
        marks.append(segment((phase.start + t.start / 80, low), (phase.end, low), tone, total, side="e", width=8))
    return marks
