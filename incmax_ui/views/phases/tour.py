"""The guided way through the phases: density, the first three sizes, and then the whole algorithm."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from incmax_core import Run
from incmax_core.scaling import Phase

from ...display import equals, short
from ...player import charts
from ...player.markup import brief, count, few
from ...player.model import Beat
from ...player.symbols import say
from . import marks, words

_ORDINALS = ("first", "second", "third")
# What is hidden before the first set is added, and from then on.
CHART_ONLY = ("picture", "strip", "code")
_WITH_ORDER = ("schedule", "code")


def phases_tour(run: Run, placed_at: dict[str, int]) -> list[Beat]:
    shown = [phase for phase in run.phases[: len(_ORDINALS)] if phase.cardinality <= run.f.n]
    newest = shown[-1]
    right = min(run.f.n, max(12, 2 * newest.cardinality))
    beats = [Beat("density", say(words.DENSITY), marks=[], hidden=CHART_ONLY)]
    for phase in shown:
        beats += _phase(run, phase, right, last=max(placed_at.values()))
    chosen = [*marks.earlier(run, newest), *marks.chosen(run, newest)]
    why = replace(beats[-1], id="why-densest", say=say(words.WHY_DENSEST), marks=[*chosen, marks.ceiling(run, newest)])
    built = min(newest.end, max(placed_at.values()))
    whole = Beat("scaling", say(words.SCALING), built, _append_line(newest, built), chosen, hidden=["schedule"])
    zoom = charts.window(right + max(0.5, right / 50))
    zoomed = [replace(beat, axes=zoom) for beat in (*beats, why)]
    return [*zoomed, *_fine_print(run, placed_at), replace(whole, axes=zoom)]


def _append_line(phase: Phase, C: int) -> int:
    """A phase's first step has three lines of search before it appends."""
    return 3 if phase.start + 1 == C else 0


def _phase(run: Run, phase: Phase, right: int, last: int) -> Iterator[Beat]:
    name, step = _ORDINALS[phase.index - 1], phase.start + 1
    hidden: Sequence[str] = CHART_ONLY if phase.index == 1 else _WITH_ORDER
    before = [*marks.earlier(run, phase), *marks.shade(run, phase)]
    after = [*marks.earlier(run, phase), *marks.chosen(run, phase)]

    def placing(beat: str, sentence: str, C: int) -> Beat:
        told = say(sentence, names=few(phase.elements), worth=short(run.f.opt(phase.cardinality)))
        return Beat(beat, told, C, _append_line(phase, C), after, hidden=_WITH_ORDER)

    if phase.index == 2:
        yield Beat("too-small", say(words.GROW, delta=equals(run.delta)), step, marks=before, hidden=hidden)
    question = say(words.GUESS_FIRST if phase.index == 1 else words.GUESS)
    guess = marks.which_size(run, phase, right)
    yield Beat(f"guess-{name}", question, step, marks=before, hidden=hidden, question=guess)
    yield Beat(f"{name}-size", marks.pick_sentence(run, phase), step, line=1, marks=after, hidden=hidden)
    if phase.index == 1:
        yield placing("first-set", words.FIRST_SET, phase.end)
    if phase.index == 2 and phase.end <= last:
        yield placing("building", words.BUILDING, phase.end - 1)
        yield placing("built", words.BUILT, phase.end)


def _fine_print(run: Run, placed_at: dict[str, int]) -> Iterator[Beat]:
    """Repeats and padding, where this run has them."""
    last = max(placed_at.values())
    padded = run.phases[-1]
    repeats = (
        (phase, C, element)
        for phase in run.phases
        for C, element in enumerate(phase.elements, phase.start + 1)
        if placed_at[element] < C <= last
    )
    beats = []
    if repeat := next(repeats, None):
        phase, C, element = repeat
        beats.append(Beat("repeat", say(words.REPEAT, element=brief(element)), C, _append_line(phase, C)))
    if padded.cardinality > run.f.n:
        sentence = say(words.PADDING, elements=count(run.f.n, "element"))
        beats.append(Beat("padding", sentence, padded.start + 1, line=1))
    for beat in sorted(beats, key=lambda beat: (beat.step, beat.line)):
        yield replace(beat, hidden=["code"] if beat.id == "repeat" else _WITH_ORDER)
