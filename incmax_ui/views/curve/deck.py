"""f(π(C)) against OPT(C), the ratio against δ, and the rivals."""

import math
from collections.abc import Callable, Collection
from functools import lru_cache, partial

from incmax_core import Curve, Objective, Run, best_order, fixed_scaling, greedy
from incmax_core.basics.exact import Ratio, Surd

from ...display import equals, in_full, short
from ...player import charts, markup
from ...player.charts import GREEDY, INK, MUTED, OURS, dot, upright
from ...player.markup import prose
from ...player.model import Beat, Deck, Json, Line, Link, Scene, figure
from ...player.symbols import say
from ...slots import filled
from ..of_a_run import (
    GAP,
    GAP_TERMS,
    gap,
    height,
    notice,
    padding_note,
    phase_track,
    phases_until,
    run_terms,
    sizes_of,
    void_notice,
)
from ..words import NEXT_PHASE, SEE_PROOF
from . import words
from .marks import Rival, bands, curve_chart, ratio_top
from .ties import tie_remark

_STAGE = charts.MAIN + markup.side(
    '<div class="im-adversary" data-region="adversary"></div><div class="im-part" data-region="rivals"></div>',
    label="Rivals",
)
_NOW = [upright("C", INK, term="C"), upright("C", INK, axis="y2"), *GAP, dot(("C", "ratio_y"), OURS, axis="y2")]


def worked_out(f: Objective, show: str | None = None) -> list[str]:
    """The rivals to work out. A long search for the best order waits until `show`, as in the address, asks for it."""
    asked = "best" in (show or "").split(",")
    return [option for option in words.RIVALS if option != "best" or asked or not f.has_large_table]


def rivals_of(run: Run, wanted: Collection[str]) -> list[Rival]:
    """Only the `wanted` rivals are worked out."""

    def rival(option: str, colour: str, dash: str, find: Callable[[Objective], Curve | None]) -> Rival:
        return Rival(option, colour, dash, find(run.f) if option in wanted else None, pending=option not in wanted)

    return [
        rival("greedy", GREEDY, "dash", greedy),
        rival("fixed", MUTED, "dashdot", partial(fixed_scaling, beta=run.beta)),
        rival("best", INK, "dot", best_order),
    ]


def curve_view(run: Run, wanted: Collection[str] | None = None, only: int | None = None) -> Deck:
    f, rivals = run.f, rivals_of(run, worked_out(run.f) if wanted is None else wanted)
    chart, marks = curve_chart(run, rivals, hover=only is None)
    top, lines, regions = ratio_top(run, [run]), [Line(say(words.STEP), _NOW)], {"rivals": _rivals(run, rivals)}
    if only is None:
        steps = [[_step(run, rivals, C, top) for C in sizes_of(phase, f.n)] for phase in phases_until(run, f.n)]
    else:
        steps = [[_step(run, rivals, min(only, f.n) or run.worst, top)] * f.n]
    peak = equals(run.ratio).replace(" ", "\u00a0")
    result = say(words.RESULT if run.ratio > 1 else words.FLAWLESS, peak=peak, verdict=_verdict(run.ratio, run.delta))
    return Deck(
        name="curve",
        title=words.TITLE,
        stage=_STAGE,
        charts={"main": chart},
        scenes=[Scene(some, lines, regions=regions) for some in steps],
        marks=bands(run) + marks,
        track=phase_track(run, f.n),
        jump=NEXT_PHASE,
        notice=notice(run),
        result=Beat("result", result, run.worst),
        options=[*chart["variants"], *(rival.option for rival in rivals if rival.pending), "all"],
        terms=run_terms(run) | GAP_TERMS,
        aside=Link(SEE_PROOF, "proof?C=«C»"),
        onward=Link(words.ONWARD, "proof"),
    )


def preview_figure(run: Run) -> Deck:
    """What the editor says above its chart: the ratio, and the challenge."""
    sentence = filled(words.PREVIEW, ratio=in_full(run.ratio), worst=run.worst)
    if len(run.f.kinds()) == 1:
        sentence += f" {words.ALL_ALIKE}"
    elif run.guaranteed:
        way = (float(run.ratio) - 1) / (float(run.delta) - 1)
        sentence += filled(words.CHALLENGE, percent=math.floor(100 * way))
    stage = f'<p><button data-act="link">{words.COPY_LINK}</button></p>'
    return figure("preview", words.TITLE, stage, {}, Line(void_notice(run) + prose(sentence)))


@lru_cache(maxsize=64)
def _verdict(ratio: Ratio, delta: Surd) -> str:
    """Cached, since an exact comparison with δ is slow, and neighbouring sizes often share their ratio."""
    if ratio == 1:
        return words.PERFECT
    return filled(words.ABOVE if ratio > delta else words.WITHIN, delta=equals(delta))


def _step(run: Run, rivals: list[Rival], C: int, top: float) -> Json:
    ratio = run.ratios[C]
    verdict = _verdict(ratio, run.delta) + (words.AT_WORST if run.worst == C and ratio > 1 else "")
    orders = [run, *(rival.order for rival in rivals)]
    now = {f"now{k}": short(order.ratios[C]) if order else "" for k, order in enumerate(orders)}
    return gap(C, run) | now | {"ratio_y": height(ratio, top), "verdict": verdict, "in_proof": True}


def _rivals(run: Run, rivals: list[Rival]) -> str:
    def numbers(k: int, order: Curve) -> list[str]:
        C = order.worst
        worst = f'<button class="inline" data-go="{C}" title="Go to C = {C}">{short(order.ratio_at(C))}</button>'
        return [f"«now{k}»", worst]

    rows = [['<b class="ours">Scaling</b>', *numbers(0, run)]]
    for k, rival in enumerate(rivals, 1):
        if rival.order or rival.pending:
            box = f'<input type="checkbox" data-option="{rival.option}">'
            cells = numbers(k, rival.order) if rival.order else ["…", "…"]
            if rival.pending and rival.option not in worked_out(run.f):
                cells = [f'<span class="muted" style="white-space:nowrap">{words.ON_REQUEST}</span>', ""]
            rows.append([f'<label style="color:{rival.colour}">{box}{rival.name}</label>', *cells])
        else:
            rows.append([f'{rival.name} <span class="muted">{words.TOO_LARGE}</span>', "", ""])
    meanings = f"{words.MEANINGS} {padding_note(run)}"
    return (
        markup.table(words.HEADER, rows)
        + f'<label class="im-check"><input type="checkbox" data-option="log">{words.LOG_SCALE}</label>'
        + f'<p>{_outcome(run, rivals)}</p><p class="muted im-meanings">{prose(meanings)}</p>'
    )


def _outcome(run: Run, rivals: list[Rival]) -> str:
    if any(rival.pending for rival in rivals if rival.option in words.IN_A_SENTENCE):
        return ""
    # Rivals share a sentence only if they share its remark too.
    names: dict[tuple[str, str], list[str]] = {}
    for rival in rivals:
        if rival.option in words.IN_A_SENTENCE and rival.order and rival.order.ratio != run.ratio:
            verdict = words.BEATS if run.ratio < rival.order.ratio else words.LOSES
            remark = tie_remark(run, rival.option, rival.order)
            names.setdefault((verdict, remark), []).append(words.IN_A_SENTENCE[rival.option])
    return " ".join(
        f"<b>{filled(verdict, names=' and '.join(some))}</b> {remark}" for (verdict, remark), some in names.items()
    )
