"""The algorithm at work: the search for each c_i, and each set entering π."""

import math
from bisect import bisect_right

from incmax_core import Run
from incmax_core.basics.numerals import exact
from incmax_core.scaling import Phase

from ...display import equals, short, subscript
from ...pictures import Timeline, picture
from ...player import charts
from ...player.charts import INK, MUTED, OPT, band, dot, dots, label, upright
from ...player.markup import count, few, prose
from ...player.model import Deck, Json, Line, Scene
from ..common import SIZE, phase_track, sizes_of, void_notice
from . import clocks


def phases_deck(run: Run) -> Deck:
    f = run.f
    placed_at = clocks.placements(run)
    last = max(placed_at.values())
    # A size far past n would squeeze the curve into a corner; its label then waits at the edge.
    reach = max(f.n, min(run.phases[-1].cardinality, 3 * f.n + 3))
    sizes = range(1, reach + 1)
    densities = [f.opt(C) / C for C in sizes]
    hover = (f"OPT({C})/{C} = {exact(f.opt(C))}/{C} {equals(densities[C - 1])}" for C in sizes)
    chart = charts.chart(
        "The density OPT(C)/C for each size C. Phase «i» allows the sizes from «earliest» on.",
        [charts.trace(sizes, densities, OPT, hover, symbol="circle")],
        seek=False,
        xaxis=charts.size_axis(SIZE, 0, reach + max(0.5, reach / 50)),
        yaxis=charts.axis("density OPT(C)/C", 0, charts.headroom(densities, 1.2)),
    )
    targets = [(phase.elements, phase.start + clocks.LISTED, phase.end + clocks.SEARCHING) for phase in run.phases]
    stage = charts.MAIN + _pseudocode(run) + picture(f, Timeline(f, placed_at, targets)) + clocks.strip(run)
    times = list(placed_at.values())
    scenes = []
    for phase in run.phases:
        first, *rest = (_step(run, phase, C, placed_at, times) for C in sizes_of(phase, last))
        append = Line("«say»", _chosen(run, phase, reach), lit="append")
        search = _search(run, phase, reach)
        ask = Line(_question(run, phase), search[0].marks, lit="pick", clock="searching")
        earlier = [_size_dot(run, p, MUTED) for p in run.phases[: phase.index - 1]]
        # On a long axis the early phases would be specks.
        right = max(64, 5 * phase.cardinality)
        axes = {"main": {"xaxis": {"range": [0, right]}}} if reach > max(right, 128) else {}
        scenes.append(Scene([first], [*search, append], earlier, axes=axes, ask=ask, answer=1))
        if rest:
            scenes.append(Scene(rest, [append], earlier, axes=axes, stop=False))
    padding = [upright(f.n, MUTED, f"n = {f.n}, then padding", side="ne")] if reach > f.n else []
    return Deck(
        "phases", "The phases of Scaling", stage, {"main": chart}, scenes, padding,
        track=phase_track(run, last), jump="Next phase", notice=void_notice(run), options=["ask"],
    )  # fmt: skip


def _pseudocode(run: Run) -> str:
    lines = [
        ("", f"for phase i = 1, 2, … until every element is placed, with δ {equals(run.delta)}:"),
        ("allow", "allow the sizes C ≥ δ·c_{i−1} (in phase 1, all sizes)"),
        ("pick", "c_{i} ← an allowed size with the highest density OPT(C)/C"),
        ("order", "S_{i} ← a best set of size c_{i}, ordered as Definition 1 asks"),
        ("append", "append S_{i} to the order π, skipping repeats"),
    ]
    items = (f'<li class="{"inner" * bool(key)}" data-lit="{key or "loop"}">{prose(say)}</li>' for key, say in lines)
    return f'<ol class="im-code" aria-label="Pseudocode">{"".join(items)}</ol>'


def _step(run: Run, phase: Phase, C: int, placed_at: dict[str, int], times: list[int]) -> Json:
    slot = C - phase.start
    element = phase.elements[slot - 1]
    held = bisect_right(times, C)
    opening = f"Element {slot} of {phase.cardinality} in S{subscript(phase.index)} is {element}."
    if placed_at[element] == C:
        before, after = run.value(held - 1), run.value(held)
        change = f"rises to {exact(after)}" if after > before else f"stays at {exact(after)}"
        say = f"{opening} It joins π in place {held}, and the value {change}."
    else:
        say = f"{opening} π has it already and skips it, so π is now {count(C - held, 'place')} ahead of the schedule."
    if times[-1] == C:
        say += " Every element is now placed."
    return {
        "C": C,
        "i": phase.index,
        "earliest": phase.earliest,
        "say": say,
        "searching": phase.start + clocks.SEARCHING,
        "listed": phase.start + clocks.LISTED,
        "names": few(phase.elements),
    }


def _bound(run: Run, phase: Phase) -> str:
    return f"δ·c_{{{phase.index - 1}}} {equals(run.delta * phase.previous)}"


def _question(run: Run, phase: Phase) -> str:
    allowed = "Every size is allowed" if phase.index == 1 else f"Sizes below {_bound(run, phase)} are out"
    question = f"**Which size will c_{{{phase.index}}} be?** Guess, then press Next."
    return prose(f"**Phase {phase.index}.** {allowed}, and ties go to the {run.ties}. {question}")


def _shade(run: Run, phase: Phase) -> list[Json]:
    if phase.index == 1:
        return []
    bound = float(run.delta * phase.previous)
    return [
        upright(bound, INK, _bound(run, phase), dash="dash"),
        band("lo", bound, MUTED, "too small", opacity=0.16, along=0.07, side="c"),
    ]


def _size_dot(run: Run, phase: Phase, colour: str, **style: object) -> Json:
    c = phase.cardinality
    return dot((c, run.f.opt(c) / c), colour, f"c_{{{phase.index}}} = {c}", **{"side": "ne", **style})


def _chosen(run: Run, phase: Phase, reach: int) -> list[Json]:
    c, density = phase.cardinality, run.f.opt(phase.cardinality) / phase.cardinality
    if c > reach:
        return [*_shade(run, phase), label(("hi", 0), INK, f"c_{{{phase.index}}} = {c} →", side="nw")]
    ties = phase.candidates[:: math.ceil(len(phase.candidates) / 60)] if len(phase.candidates) > 1 else ()
    rings = [dots([(C, density) for C in ties], INK, "tied", hollow=True, size=7, side="s")] if ties else []
    return [*_shade(run, phase), _size_dot(run, phase, INK, size=7), *rings]


def _search(run: Run, phase: Phase, reach: int) -> list[Line]:
    f, i, c = run.f, phase.index, phase.cardinality
    if i == 1:
        allow = (
            "Which size gives the most value per element? That is the density OPT(C)/C, and at first any size may win."
        )
    else:
        allow = (
            f"The new set must be at least δ times as large as the last: {_bound(run, phase)}. "
            f"So sizes below {phase.earliest} are out."
        )
    pick = f"The highest allowed density is {exact(f.opt(c))}/{c} {equals(f.opt(c) / c)}"
    if len(phase.candidates) > 1:
        pick += f", tied at the sizes {few(phase.candidates)}. Ties go to the {run.ties}"
    pick += f", so **c_{{{i}}} = {c}**."
    if c > f.n:
        pick += f" That is past the {count(f.n, 'element')}, so the set is all of them plus {c - f.n} worthless ones."
    values = f.prefix_values(phase.elements)
    keeps_up = all(value * c >= run.beta * k * values[-1] for k, value in enumerate(values))
    share = "its" if run.beta == 1 else f"β = {run.beta} times its"
    order = f"S_{{{i}}} is a best set of size {c}, worth {short(f.opt(c))}: «names». " + (
        f"In this order, each prefix has at least {share} proportional share of that value."
        if keeps_up
        else f"**No order gives each prefix {share} proportional share**, so we take the best order there is."
    )
    chosen = _chosen(run, phase, reach)
    return [
        Line(prose(f"**Phase {i}.** {allow}"), _shade(run, phase), lit="allow", clock="searching"),
        Line(prose(pick), chosen, lit="pick", clock="searching"),
        Line(prose(order), chosen, lit="order", clock="listed"),
    ]
