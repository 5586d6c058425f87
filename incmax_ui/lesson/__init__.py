"""The lesson, one file a chapter. Four of them are also the tours of Phases, Curve, Proof and Proposition 8."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from itertools import chain, groupby

from incmax_core import Run, scaling
from incmax_instances import example

from ..gallery import STANDARD
from ..player.model import Beat, Deck, Lesson, Link
from ..views.classes.proofs import halving_deck
from ..views.curve.deck import curve_view
from ..views.phases.deck import phases_view
from ..views.proof.deck import proof_view
from . import (
    ch1_stations,
    ch2_observatory,
    ch3_steady,
    ch4_invent,
    ch5_phases,
    ch6_curve,
    ch7_proof,
    ch8_headline,
    ch9_limits,
    side_trips,
    words,
)
from .ideas import IDEAS
from .own_example import RETURN, OwnExample, retold
from .script import as_chapter, beats_of

__all__ = ["OwnExample", "beat_named", "curve_deck", "halving_tour", "lesson", "phases_deck", "proof_deck"]

_TOURS = {"phases": ch5_phases.tour, "curve": ch6_curve.tour, "proof": ch7_proof.tour}
_ON_THE_EXAMPLE = {"Phases": ch5_phases.chapter, "Curve": ch6_curve.chapter, "Proof": ch7_proof.chapter}


def lesson(own: OwnExample | None = None) -> Lesson:
    """With one's `own` example, the chapters on phases, curve and proof run on that."""
    usual = _usual_lesson()
    if own is None or _is_the_usual_run(own.run):
        return usual
    decks: list[Deck] = []
    for title, chapter in groupby(usual.decks, key=lambda deck: deck.chapter):
        if title in _ON_THE_EXAMPLE:
            script = _ON_THE_EXAMPLE[title](own.run, own)
            decks += retold(list(chapter), list(as_chapter(title, script)), own.run)
        else:
            is_later = any(deck.caption for deck in decks)
            decks += [replace(deck, caption=RETURN if is_later else "") for deck in chapter]
    return replace(usual, decks=decks, query=own.query)


@cache
def _usual_run() -> Run:
    return scaling(example(STANDARD))


def _is_the_usual_run(run: Run) -> bool:
    usual = _usual_run()
    return (run.beta, run.ties, run.order) == (usual.beta, usual.ties, usual.order) and run.f.spec() == usual.f.spec()


@cache
def _usual_lesson() -> Lesson:
    run = _usual_run()
    chapters = {
        "One station a year": ch1_stations.chapter(),
        "The observatory": ch2_observatory.chapter(),
        "Steady value": ch3_steady.chapter(),
        "Invent it": ch4_invent.chapter(),
        "Phases": ch5_phases.chapter(run),
        "Curve": ch6_curve.chapter(run),
        "Proof": chain(ch7_proof.chapter(run), side_trips.valley(run.beta)),
        "The answer": ch8_headline.chapter(),
        "When to use it": ch9_limits.chapter(run.beta),
    }
    *decks, last = (deck for title, script in chapters.items() for deck in as_chapter(title, script))
    last = replace(last, onward=Link(words.ONWARD, "practice?view=unsolved"))
    return Lesson(words.TITLE, [*decks, last], words.HANDOUT_FRONT, words.HANDOUT_BACK, IDEAS)


def _with_tour(deck: Deck, run: Run) -> Deck:
    return replace(deck, tour=list(beats_of(_TOURS[deck.name](run))))


def phases_deck(run: Run) -> Deck:
    return _with_tour(phases_view(run), run)


def curve_deck(run: Run, rivals: Sequence[str] | None = None) -> Deck:
    return _with_tour(curve_view(run, rivals), run)


def proof_deck(run: Run) -> Deck:
    return _with_tour(proof_view(run), run)


def halving_tour(run: Run, S: Sequence[str]) -> Deck:
    return replace(halving_deck(run, S), tour=list(beats_of(ch8_headline.tour(run, S))))


def beat_named(name: str, view: str, run: Run) -> Beat:
    """Where this run's tour has no such beat, its first one stands in, as it does in the player."""
    found = (beat for beat in beats_of(_TOURS[view](run)) if name in (beat.id, *beat.formerly))
    return next(chain(found, beats_of(_TOURS[view](run))))
