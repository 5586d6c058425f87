"""What looks the same in every view: the two curves, the phase track, and the warning about β.

Each view can also be built as a draft, for a hand that moves. A draft has `only` one frame: that of this C, or for 0
the result. All its steps are copies of that one, and its curves say nothing to the pointer.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import partial

from incmax_core import Curve, Objective, Run
from incmax_core.basics.exact import INFINITY, Exact
from incmax_core.basics.numerals import exact
from incmax_core.proof import case_of, threshold
from incmax_core.scaling import Phase

from ..display import equals
from ..player.charts import OPT, OPT_STYLE, OURS, VALUE_STYLE, dot, path, segment, trace
from ..player.model import Json, track
from ..slots import filled
from . import words

# More of them would make a broad line ragged.
FEW_SQUARES: Json = {"symbol": "square", "most_symbols": 20}


def opt_trace(f: Objective, last: int | None = None, hover: bool = True) -> Json:
    sizes = range((last or f.n) + 1)
    values = [f.opt(C) for C in sizes]
    told = (f"OPT({C}) = {exact(values[C])}" for C in sizes)
    return trace(sizes, values, OPT, told if hover else None, part="opt", **OPT_STYLE)


def value_trace(order: Curve, hover: bool = True) -> Json:
    told = (f"f(π({C})) = {exact(value)}" for C, value in enumerate(order.values))
    sizes = range(len(order.values))
    return trace(sizes, order.values, OURS, told if hover else None, part="value", **VALUE_STYLE, **FEW_SQUARES)


def gap(C: int, order: Curve) -> Json:
    """The step's values behind GAP and most sentences."""
    opt, value = order.f.opt(C), order.value(C)
    numbers = {"opt": exact(opt), "value": exact(value), "ratio": equals(order.ratio_at(C))}
    return {"C": C, "opt_y": float(opt), "value_y": float(value), **numbers}


GAP = [
    segment(("C", "value_y"), ("C", "opt_y"), "var(--ink)", width=3, term="ratio"),
    dot(("C", "opt_y"), OPT, "OPT(«C») = «opt»", side="nw", term="opt"),
    dot(("C", "value_y"), OURS, "f(π(«C»)) = «value»", side="se", term="value"),
]


def height(number: Exact, top: float) -> float:
    """Where a ratio is drawn: infinity sits at the top of its axis."""
    drawn = float(number)
    return top if drawn == INFINITY else drawn


def sizes_of(phase: Phase, last: int) -> range:
    """The steps of a phase, up to `last`."""
    return range(phase.start + 1, min(phase.end, last) + 1)


def phases_until(run: Run, last: int) -> Sequence[Phase]:
    return [phase for phase in run.phases if phase.start < last]


def is_padded(run: Run, phase: Phase) -> bool:
    """Only the last phase can be. Its size is then no choice, but the least that δ allows."""
    return phase.cardinality > run.f.n


def padding_note(run: Run) -> str:
    last = run.phases[-1]
    return filled(words.PADDED, last=last.previous, n=run.f.n) if is_padded(run, last) else ""


def phase_track(run: Run, last: int) -> str:
    def name(phase: Phase) -> str:
        return words.THE_REST if is_padded(run, phase) else filled(words.PHASE, i=phase.index)

    return track((len(sizes_of(phase, last)), "phase", name(phase)) for phase in phases_until(run, last))


def void_notice(run: Run) -> str:
    if run.guaranteed:
        return ""
    cause = words.BETA_TOO_LARGE if run.f.beta_star else words.NO_BETA
    return f'<b class="fail">{words.VOID}</b> {filled(cause, beta=run.beta, beta_star=run.f.beta_star)}'


def cases_of(run: Run, phase: Phase) -> dict[int, range]:
    """The phase's sizes up to n, by case. The cases follow each other, so bisection finds their ends."""
    sizes, case = sizes_of(phase, run.f.n), partial(case_of, phase=phase, x=threshold(run, phase))
    spans = {k: sizes[bisect_left(sizes, k, key=case) : bisect_right(sizes, k, key=case)] for k in (1, 2, 3)}
    return {k: span for k, span in spans.items() if span}


def case_spans(run: Run) -> list[tuple[Phase, int, range]]:
    return [(phase, *span) for phase in phases_until(run, run.f.n) for span in cases_of(run, phase).items()]


def breaks_in(run: Run, phase: Phase) -> Iterator[int]:
    """The sizes at which a line of the proof fails: those of Case 3 at which our curve is under the ramp."""
    if not run.guaranteed:
        rise = run.beta * run.f.opt(phase.cardinality) / phase.cardinality
        yield from (C for C in cases_of(run, phase).get(3, ()) if run.value(C) < rise * (C - phase.start))


def breaks(run: Run) -> Iterator[int]:
    return (C for phase in phases_until(run, run.f.n) for C in breaks_in(run, phase))


def notice(run: Run) -> str:
    """For Phases and Curve: the warning, with the way to the line that breaks."""
    if (C := next(breaks(run), None)) is None:
        return void_notice(run)
    return f'{void_notice(run)} <a data-open data-keep href="proof?C={C}&line=1">{words.SHOW_BREAK}</a>'


def faded(points: Sequence[tuple[int, float]], colour: str, **style: object) -> Json:
    """A curve from before a change. Points on a straight stretch are left out."""
    inner = zip(points, points[1:], points[2:], strict=False)
    bends = [b for a, b, c in inner if not math.isclose(b[1] - a[1], c[1] - b[1], rel_tol=1e-6)]
    return path([points[0], *bends, points[-1]], colour, width=2, dash="dot", opacity=0.6, **style)


def sampled(sizes: range, *needed: int, most: int = 40) -> list[int]:
    """The sizes that a question offers: all of them if they are few, and always the `needed` ones."""
    spread = sizes[:: math.ceil(len(sizes) / most)]
    return sorted({*spread, *(C for C in needed if C in sizes)})


def run_terms(run: Run) -> dict[str, str]:
    """The values of the symbols that every view of a run shares."""
    return {"C": "C = «C»", "beta": f"β = {run.beta}", "delta": f"δ {equals(run.delta)}"}


GAP_TERMS = {"opt": "OPT(«C») = «opt»", "value": "f(π(«C»)) = «value»", "ratio": "at C = «C», ratio «ratio»"}
