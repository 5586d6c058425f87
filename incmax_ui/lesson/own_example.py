"""A lecturer's own example, in the chapters on phases, curve and proof. The lesson keeps every beat, so any route fits.

A beat that the example cannot show is told on the usual mirrors, under a caption that says why.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from incmax_core import Run

from ..gallery import STANDARD
from ..player.markup import brief, count
from ..player.model import Beat, Deck
from ..views.of_a_run import phases_until

RETURN = "The story is back on its own examples."
AT_THE_BEAT = "&beat=«beat»"
_MIRRORS = "the lesson’s own example: four rival mirrors, with β = 1/2."


class OwnExample(NamedTuple):
    run: Run
    query: str = ""  # its parameters in the app's addresses
    about: str = ""  # what its elements are, and what a set of them is worth, if its family's rule will not do


def explore(page: str, own: OwnExample | None) -> str:
    """The address of this page, with the example."""
    return f"{page}?{own.query if own else f'instance={STANDARD}'}"


def retold(usual: Sequence[Deck], own: Sequence[Deck], run: Run) -> Iterator[Deck]:
    """One chapter, from its decks on the mirrors and those on the `run`."""
    told = {beat.id: replace(deck, tour=[beat]) for deck in own for beat in deck.tour}
    title = f"“{brief(run.f.title, 60)}”" if run.f.title else "This instance"

    def caption(beat: Beat) -> str:
        if beat.trip:
            return RETURN
        if beat.id in told:
            return f"Example: {title}, with β = {run.beta}."
        if beat.id == "make-it-worse":
            return f"This game is played on {_MIRRORS}"
        return f"{title} {_lacks(run, beat)}. So this is shown on {_MIRRORS}"

    for deck in usual:
        for text, beats in groupby(deck.tour, key=caption):
            parts = [told.get(beat.id) or replace(deck, tour=[beat]) for beat in beats]
            yield replace(parts[0], tour=[part.tour[0] for part in parts], caption=text)


def _lacks(run: Run, beat: Beat) -> str:
    """Why the chapter has no such beat on this run."""
    if phase := {"building": "second", "guess-third": "third"}.get(beat.id):
        return f"has no {phase} phase that fits its {count(run.f.n, 'element')}"
    if run.f.opt(run.f.n) == 0:
        return "is worth 0 throughout"
    if len(phases_until(run, run.f.n)) == 1:
        return "has all its sizes in phase 1"
    return f"has no size in Case {beat.case or '2 or 3'} after phase 1"
