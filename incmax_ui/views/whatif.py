"""What the three views gain on their pages: β to slide, handles to drag, and the ghost of the run before."""

import math
from dataclasses import replace
from fractions import Fraction

from incmax_core import Run
from incmax_instances.families.cardinality import Cardinality

from ..display import equals, plain, short
from ..player.markup import prose
from ..player.model import Beat, Deck, Json
from ..slots import complete
from . import words
from .curve import handles
from .curve import marks as curve_marks
from .curve import words as curve_words
from .of_a_run import sampled
from .phases import marks as phases_marks
from .proof.deck import opening_size

_BETAS = {Fraction(p, q) for q in (20, 3) for p in range(1, q + 1)} | {Fraction(1, 8), Fraction(1, 6)}
_MOST_HANDLES = 30


def as_view(deck: Deck, run: Run, before: Run | None = None) -> Deck:
    """One of the three, with the facts that they all show."""
    ratios = f"**{short(run.ratio)}**"
    if before:
        ratios = f"{short(before.ratio)} → {ratios}"
    facts = prose(complete(words.FACTS, beta_star=run.f.beta_star, delta=equals(run.delta), ratios=ratios))
    opens = {"curve": run.worst, "proof": opening_size(run)}
    whatif = {"n": run.f.n, "ratio": plain(run.ratio), "beta": str(run.beta), "facts": facts, "opens": opens}
    return replace(deck, whatif=whatif)


def movable(deck: Deck, run: Run, before: Run | None, moves: str) -> Deck:
    """`before` is the run on the instance without the `moves`, if there are any."""
    deck = as_view(deck, run, before)
    stops = sorted({*_BETAS, run.beta, run.f.beta_star} - {Fraction(0)})
    whatif = (deck.whatif or {}) | {
        "betas": [str(stop) for stop in stops],
        "fitting": sum(stop <= run.f.beta_star for stop in stops),
    }
    if deck.name == "curve" and run.f.family in handles.FAMILIES:
        whatif |= _handles(run, handles.handles((before or run).f, moves), moves)
        deck = _as_game(deck, run, before)
    if before and deck.name != "proof":
        deck = _with_marks(deck, (curve_marks if deck.name == "curve" else phases_marks).ghost(before))
    return replace(deck, whatif=whatif)


def _handles(run: Run, numbered: dict[int, handles.Handle], moves: str) -> Json:
    f = run.f
    present = {number: handle for number, handle in numbered.items() if handle.size}
    shown = set(present)
    if len(shown) > _MOST_HANDLES:
        corners = [number for number, handle in present.items() if handle.worth == f.opt(handle.size)]
        shown = {corners[k] for k in sampled(range(len(corners)), most=_MOST_HANDLES)} if corners else set()
        shown |= {int(move.partition("-")[0]) for move in moves.split("_") if move}

    def told(number: int, handle: handles.Handle) -> Json:
        worth = {"worth": str(handle.worth), "told": short(handle.worth), "y": float(handle.worth)}
        return {"number": number, "name": handle.name, "size": handle.size, "room": handles.room(f, handle), **worth}

    new = handles.newcomer(f, list(present.values()))
    return {
        "handles": [told(number, handle) for number, handle in present.items() if number in shown],
        "removable": len(present) > 1,
        "newcomer": told(max(numbered) + 1, new) if new.size else None,
    }


def _as_game(deck: Deck, run: Run, before: Run | None) -> Deck:
    """The adversary's card, and room on the chart: above the curves for the handles, and for all of the ghost."""
    objectives = [run.f, before.f] if before else [run.f]
    usual = deck.charts["main"]["axes"]
    right, top = max(f.n for f in objectives) + 0.5, 1.25 * float(max(f.opt(f.n) for f in objectives)) or 1
    axes = {name: usual[name] | {"range": [0, end]} for name, end in (("x", right), ("y", top))}
    chart = deck.charts["main"] | {"axes": usual | axes}
    card = {"adversary": _card(run, before)}
    scenes = [replace(scene, regions=scene.regions | card) for scene in deck.scenes]
    return replace(deck, charts={"main": chart}, scenes=scenes)


def _card(run: Run, before: Run | None) -> str:
    """A dare, or else why no drag can move the ratio."""
    only_counts = isinstance(run.f, Cardinality)
    add = f'<button data-move="add">{curve_words.ADD_CORNER if only_counts else curve_words.ADD}</button>'
    if len(run.f.kinds()) == 1:
        why = curve_words.ALL_ALIKE + (curve_words.ONLY_COUNTS if only_counts else curve_words.ONE_GROUP)
        return f'<p>{prose(why)}</p><p class="im-pair">{add}</p>'

    def percent(order: Run) -> float:
        return min(100, 100 * (float(order.ratio) - 1) / (float(run.delta) - 1))

    if run.guaranteed:
        score = complete(curve_words.SCORE, percent=math.floor(percent(run)))
    else:
        score = curve_words.PAST_DELTA if run.ratio > run.delta else curve_words.UNBOUND
    ghost = f'<s style="left:{percent(before):.1f}%"></s>' if before else ""
    return (
        f'<p class="im-dare">{prose(curve_words.ADVERSARY)}</p><p class="im-meter im-dare" aria-hidden="true">'
        f'1<span><i style="width:{percent(run):.1f}%"></i>{ghost}</span>δ</p>'
        f'<p class="im-pair"><span class="im-dare">{prose(score)}</span>{add}</p>'
    )


def _with_marks(deck: Deck, marks: list[Json]) -> Deck:
    def marked(beat: Beat) -> Beat:
        return beat if beat.marks is None else replace(beat, marks=[*marks, *beat.marks])

    result = marked(deck.result) if deck.result else None
    return replace(deck, marks=[*marks, *deck.marks], tour=[marked(beat) for beat in deck.tour], result=result)
