"""What each line of the proof lights up in the chart.

Most terms of a chain are one height over another, so a line draws a bar between those two heights.
"""

from fractions import Fraction

from incmax_core import Run
from incmax_core.basics.numerals import exact
from incmax_core.proof import Step, geometric_sum

from ...display import equals
from ...player.charts import CASE, INK, OPT, Coordinate, dot, segment, upright
from ...player.model import Json
from ..common import GAP

Bar = tuple[str, Coordinate, Coordinate, Coordinate]  # name, where, the divisor's height, the dividend's

_HERE = upright("C", INK, dash="solid", opacity=0.35)
QUESTION = [_HERE, *GAP]


def chain_marks(run: Run, step: Step) -> list[list[Json]]:
    """The marks of the opening and of each line, for all steps that share this step's phase and case."""
    t, tone = step.terms, CASE[step.case]
    slope, old_slope = t.opt_c / t.c, t.opt_prev / max(t.prev, 1)
    far = 3 * max(t.x, Fraction(t.start + t.c))
    ray = [
        segment((0, 0), (far, far * slope), INK, "ray", dash="dash", along=0.9, side="nw", width=1.6),
        dot((t.c, t.opt_c), OPT, f"OPT(c_{{i}}) = {exact(t.opt_c)}", side="se"),
    ]
    ramp = [segment((t.start, 0), (t.start + t.c, t.beta * t.opt_c), INK, "ramp", along=0.3, side="se")]
    previous = dot((t.prev, t.opt_prev), OPT)
    name = f"level OPT(c_{{i−1}}) = {exact(t.opt_prev)}"
    level = [segment((t.prev, t.opt_prev), ("hi", t.opt_prev), INK, name, side="sw"), previous]
    old_ray = [segment((0, 0), (far, far * old_slope), INK, "previous ray", dash="dot", along=0.8, side="nw"), previous]
    at_x, grown = ("ray ÷ level", t.x, t.opt_prev, slope * t.x), float(t.delta * t.prev)
    on_ramp: tuple[list[Json], Bar] = ([*ramp, *GAP[1:]], ("OPT ÷ ramp", "C", "ramp_y", "opt_y"))
    under_ray: tuple[list[Json], Bar] = ([*ray, *ramp], ("ray ÷ ramp", "C", "ramp_y", "ray_y"))
    shown: dict[str, tuple[list[Json], Bar | None]] = {
        "first_ramp": on_ramp,
        "first_ray": under_ray,
        "first_delta": (GAP, None),
        "previous_set": ([*level, *GAP[1:]], ("OPT ÷ level", "C", t.opt_prev, "opt_y")),
        "last_step": (level, ("OPT ÷ level", t.last, t.opt_prev, t.opt_last)),
        "previous_ray": ([*level, *old_ray], ("ray ÷ level", t.last, t.opt_prev, old_slope * t.last)),
        "ceiling": ([*level, *old_ray], ("ray ÷ level", grown, t.opt_prev, old_slope * grown)),
        "ray": ([*level, *ray], ("ray ÷ level", "C", t.opt_prev, "ray_y")),
        "before_x": ([*level, *ray], at_x),
        "ramp": on_ramp,
        "ray_over_ramp": under_ray,
        "after_x": ([*ramp, *ray], ("ray ÷ ramp", *at_x[1:])),
        "insert_x": ([*level, *ramp, *ray], at_x),
        "densities_fall": ([*old_ray, *ray], None),
        "geometric": (_earlier_phases(run, step), None),
        "delta": (GAP, None),
    }
    meeting = [*level, *ramp, dot((t.x, t.opt_prev), INK, hollow=True, size=8)] if t.prev and step.case > 1 else []
    lines = [[_HERE, *meeting, *GAP]]
    for k, line in enumerate(step.lines, 1):
        marks, bar = shown[line.key]
        lines.append([_HERE, *marks])
        if bar:
            quotient, at, bottom, top = bar
            lines[-1] += [
                segment((at, bottom), (at, top), tone, f"{quotient}: «v{k}»", width=5, side="nw"),
                dot((at, bottom), tone, size=4.5),
                dot((at, top), tone, size=4.5),
            ]
    return lines


def _earlier_phases(run: Run, step: Step) -> list[Json]:
    """The earlier sizes end to end, under the bound on their sum. Both float above the curves."""
    t, tone = step.terms, CASE[step.case]
    bound = geometric_sum(t.delta) * t.prev
    low, high = 1.7 * t.opt_prev, 2.1 * t.opt_prev
    marks = [segment((0, high), (float(bound), high), INK, f"δ/(δ − 1)·c_{{i−1}} {equals(bound)}", side="e", width=9)]
    for phase in run.phases[: step.phase.index - 1]:
        total = f"Σ = {t.start}" if phase.end == t.start else ""
        marks.append(segment((phase.start + t.start / 80, low), (phase.end, low), tone, total, side="e", width=9))
    return marks
