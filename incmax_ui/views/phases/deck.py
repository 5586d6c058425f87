"""The algorithm at work: the search for each c_i, and each set entering π."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from incmax_core import Objective, Run
from incmax_core.basics.numerals import exact
from incmax_core.scaling import Phase

from ...display import equals, quotient, short, subscript
from ...pictures import Timeline, picture
from ...player import charts
from ...player.charts import OPT
from ...player.markup import brief, count, few, prose, text
from ...player.model import Beat, Deck, Json, Line, Link, Scene
from ...player.symbols import say
from ...slots import filled
from ..of_a_run import is_padded, notice, padding_note, phase_track, run_terms, sizes_of
from ..words import NEXT_PHASE, SEE_PROOF, SIZE, THE_REST
from . import clocks, marks, words

_ORDER = '<div class="im-order" data-region="order"></div>'


def phases_view(run: Run, only: int | None = None) -> Deck:
    f = run.f
    placed_at = clocks.placements(run)
    times = list(placed_at.values())

    def scenes_of(phase: Phase, sizes: Iterable[int]) -> list[Scene]:
        return _scenes(run, phase, [_step(run, phase, C, placed_at, times) for C in sizes])

    result = _result(run, placed_at)
    if only is None:
        scenes = [scene for phase in run.phases for scene in scenes_of(phase, sizes_of(phase, times[-1]))]
    else:
        only = min(only, times[-1])
        C = only or result.step
        phase = run.phase_at(C)
        scene = scenes_of(phase, sorted({phase.start + 1, C}))[-1]
        scenes = [replace(scene, steps=[*scene.steps] * times[-1])]
    if only == 0:
        stage, result = _finished(f), replace(result, hidden=[])
    else:
        targets = [(phase.elements, phase.start + clocks.LISTED, phase.end + clocks.SEARCHING) for phase in run.phases]
        stage = _pseudocode(run) + picture(f, Timeline(f, placed_at, targets, only=only)) + clocks.strip(run, only)
    return Deck(
        name="phases",
        title=words.TITLE,
        stage=charts.MAIN + _ORDER + stage,
        charts={"main": _chart(run, hover=only is None)},
        scenes=scenes,
        counter="«counter»",
        track=phase_track(run, times[-1]),
        jump=NEXT_PHASE,
        notice=notice(run),
        result=result,
        options=["ask", "all"],
        terms=run_terms(run) | {"C": "", "c": prose("c_{«i»} = «c»"), "prev": prose("c_{«before»} = «prev»")},
        aside=Link(SEE_PROOF, "proof?C=«C»"),
        onward=Link(words.ONWARD, "curve"),
    )


@lru_cache(maxsize=4)
def _finished(f: Objective) -> str:
    """The picture with all elements placed. It is the same for every β, so the browser can leave it as it is."""
    return picture(f, Timeline(f, dict.fromkeys(f.elements, 0), [((), 0, 0)], only=1))


def _result(run: Run, placed_at: dict[str, int]) -> Beat:
    """The finished run: all sizes on the chart, and under it what each phase adds to π."""
    blocks = []
    for phase in run.phases:
        new = [element for element in phase.elements if placed_at[element] > phase.start]
        cells = [f"<i>{text(brief(element, 14))}</i>" for element in new[:6] + new[6:][-1:]]
        chips = "".join(cells if len(new) <= 6 else [*cells[:3], "…", cells[-1]]) or words.NOTHING_NEW
        heading = words.ADDS + (words.ONLY_SOME if len(new) < phase.cardinality else "")
        heading = prose(filled(heading, i=phase.index, c=phase.cardinality, new=len(new)))
        if is_padded(run, phase):
            heading = THE_REST
        blocks.append(f'<div><p>{heading}</p><p class="im-chips">{chips}</p></div>')
    if note := padding_note(run):
        blocks.append(f'<small class="muted" style="flex-basis:100%">{note}</small>')
    sizes = [phase.cardinality for phase in run.phases if not is_padded(run, phase)]
    sentence = words.RESULT
    if len(sizes) == 1:
        sentence = words.ONE_SIZE + (words.STARTS_ORDER if note else words.ONE_PHASE)
    last, final = max(placed_at.values()), run.phases[-1]
    return Beat(
        "result",
        say(sentence, sizes=few(sizes, most=12)),
        last,
        line=3 if last == final.start + 1 else 0,
        marks=marks.all_sizes(run),
        axes={},
        regions={"order": f'<b class="ours">{words.ORDER}</b>{"".join(blocks)}'},
        hidden=["code", "strip"],
    )


def _chart(run: Run, hover: bool) -> Json:
    f = run.f
    sizes = range(1, f.n + 1)
    densities = [float(f.opt(C)) / C for C in sizes]
    told = (f"OPT({C})/{C} = {quotient(f.opt(C), C)} {equals(f.opt(C) / C)}" for C in sizes)
    curve = charts.trace(
        sizes, densities, OPT, told if hover else None, symbol="circle", most_symbols=100, part="density"
    )
    return charts.chart(
        words.ALT,
        [curve],
        seek=False,
        x=charts.size_axis(SIZE, 0, f.n + max(0.5, f.n / 50)),
        y=charts.axis(words.DENSITY_AXIS, 0, charts.headroom(densities, 1.2)),
    )


def _pseudocode(run: Run) -> str:
    items = []
    for key, line in words.PSEUDOCODE.items():
        depth = "outer" if key == "loop" else "inner"
        items.append(
            f'<li class="{depth}" data-lit="{key}">{prose(filled(line, delta=equals(run.delta), ties=run.ties))}</li>'
        )
    return f'<ol class="im-code" data-part="code" aria-label="Pseudocode">{"".join(items)}</ol>'


def _scenes(run: Run, phase: Phase, steps: list[Json]) -> list[Scene]:
    """The phase's first step has the search for its size; the others only append."""
    shade, chosen, earlier = marks.shade(run, phase), marks.chosen(run, phase), marks.earlier(run, phase)
    is_first, padded = phase.index == 1, is_padded(run, phase)
    allow = words.ALLOW_NONE if padded else words.ALLOW
    search = [
        Line(say(words.ALLOW_ALL if is_first else allow, n=run.f.n), shade, lit="allow", clock="searching"),
        Line(marks.pick_sentence(run, phase), chosen, lit="pick", clock="searching"),
        Line(_set_sentence(run, phase), chosen, lit="order", clock="listed"),
    ]
    append = Line("«say»", chosen, lit="append")
    # On a long axis the early phases would be specks.
    right, axes = run.f.n, {}
    if right > max(128, 5 * phase.cardinality):
        right = max(64, 5 * phase.cardinality)
        axes = charts.window(right)
    ask = None
    if not padded:
        question = marks.which_size(run, phase, right)
        ask = Line(say(words.GUESS_FIRST if is_first else words.GUESS), shade, "pick", "searching", question)
    scenes = [Scene(steps[:1], [*search, append], earlier, axes=axes, ask=ask, answer=1)]
    if len(steps) > 1:
        scenes.append(Scene(steps[1:], [append], earlier, axes=axes, stop=False))
    return scenes


def _set_sentence(run: Run, phase: Phase) -> str:
    worth = run.f.opt(phase.cardinality)
    rise = run.beta * worth / phase.cardinality
    keeps_up = run.guaranteed or all(value >= k * rise for k, value in enumerate(run.f.prefix_values(phase.elements)))
    verdict = words.KEEPS_UP if keeps_up else words.FALLS_SHORT
    the_set = words.THE_LAST_SET if is_padded(run, phase) else words.THE_SET
    return say(the_set + verdict, n=run.f.n, worth=short(worth), names=few(phase.elements))


def _step(run: Run, phase: Phase, C: int, placed_at: dict[str, int], times: list[int]) -> Json:
    slot = C - phase.start
    element = phase.elements[slot - 1]
    held = bisect_right(times, C)
    sentence = words.ELEMENT
    if placed_at[element] < C:
        sentence += filled(words.SKIPPED, lead=count(C - held, "place"))
    else:
        change = words.RISES if run.value(held) > run.value(held - 1) else words.STAYS
        sentence += filled(change, place=held, value=exact(run.value(held)))
    if times[-1] == C:
        sentence += words.ALL_PLACED
    return {
        "C": C,
        "counter": filled(words.COUNTER if run.f.n >= C else words.COUNTER_PAST_N, C=C, held=held, n=run.f.n),
        "i": phase.index,
        "before": phase.index - 1,
        "c": phase.cardinality,
        "prev": phase.previous,
        "earliest": phase.earliest,
        "bound": equals(run.delta * phase.previous) if slot == 1 else "",
        "say": filled(sentence, slot=slot, size=len(phase.elements), i=subscript(phase.index), element=brief(element)),
        "searching": phase.start + clocks.SEARCHING,
        "listed": phase.start + clocks.LISTED,
        "in_proof": run.f.n >= C,
    }
