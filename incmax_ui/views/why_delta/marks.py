"""The adversary's run, drawn to one scale for every g, so that dragging g redraws no axis."""

from collections.abc import Sequence
from fractions import Fraction

from incmax_instances.adversary import WorstCase

from ...display import short
from ...player.charts import FAIL, MUTED, OPT, OPT_STYLE, OURS, Point, block, label, path, segment
from ...player.model import Json
from ...slots import filled
from . import words

# The sets lie in two rows below the value 0.
STRIP = -0.32


def run_marks(run: WorstCase, stop: int) -> list[Json]:
    """From the start until the phase in which the adversary stops the run has ended."""
    f = run.f
    phases = [phase for phase in run.phases if phase.start < stop]
    last = min(phases[-1].end, f.n)
    top = f.opt(last)

    def at(C: int, value: Fraction) -> Point:
        return C / last, value / top

    def curve(values: Sequence[Fraction]) -> list[Point]:
        return [at(C, values[C]) for C in _corners(values)]

    def named(name: str, value: Fraction) -> str:
        return filled(name, value=round(value / f.opt(1)))

    marks = []
    for phase in phases:
        is_new = phase is phases[-1]
        name = f"{words.NEW_SET}: {phase.cardinality}" if is_new else str(phase.cardinality)
        corners = (phase.start / last, 0.52 * STRIP), (phase.end / last, 0.12 * STRIP)
        marks.append(block(*corners, OURS if is_new else MUTED, name, id=f"set {len(phases) - phase.index}"))
    ends = at(stop, run.value(stop)), at(stop, f.opt(stop))
    return [
        *marks,
        block((0, 0.97 * STRIP), (stop / last, 0.57 * STRIP), OPT, f"{words.BEST_SET}: {stop}", id="best"),
        path(curve([f.opt(C) for C in range(last + 1)]), OPT, term="opt", **OPT_STYLE),
        path(curve(run.values[: last + 1]), OURS),
        segment(
            *ends, FAIL, f"ratio {short(run.ratio_at(stop))}", width=4, along=0.6, side="w", id="gap", term="ratio"
        ),
        label(at(stop, top), OPT, named(words.BEST, f.opt(stop)), term="opt"),
        label(at(stop, run.value(stop)), OURS, named(words.OURS, run.value(stop)), side="se"),
    ]


def _corners(values: Sequence[Fraction]) -> list[int]:
    """The sizes at which a curve bends. The others lie on the lines between them."""
    heights = [float(value) for value in values]
    inner = range(1, len(heights) - 1)
    bends = [C for C in inner if abs(heights[C - 1] + heights[C + 1] - 2 * heights[C]) > 1e-9 * heights[-1]]
    return [0, *bends, len(heights) - 1]
