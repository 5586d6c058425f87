"""Phases, Curve and Proof on their pages, where β and the groups follow the hand.

A move is a change of the address. While the hand still moves, the player asks a fragment for drafts of what that
address would show: quick decks that no cache keeps. Once the hand lets go, the player opens the address.
"""

import json
import zlib
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

import streamlit as st

from incmax_core import IncMaxError, Run, scaling
from incmax_core.basics.numerals import parse_beta

from ..lesson import beat_named, curve_deck, phases_deck, proof_deck
from ..player.model import Deck, Json
from ..player.payload import to_json
from ..views.curve.deck import curve_view, worked_out
from ..views.phases.deck import phases_view
from ..views.proof.deck import proof_view
from ..views.whatif import movable
from . import address, component
from .choice import Choice, changed, from_gallery

_MOVED = ("beta", "whatif", "built")
_WITH_TOUR = {"phases": phases_deck, "proof": proof_deck}
# All through the drag of a handle, the ghost stays the same.
_run_before = lru_cache(maxsize=8)(scaling)


def show(view: str, choice: Choice) -> None:
    asked = {name: address.get(name) or None for name in _MOVED}
    rivals = worked_out(choice.f, address.get("show")) if view == "curve" else []

    def with_tour(run: Run, *_: object) -> Deck:
        if view != "curve":
            return _movable(_WITH_TOUR[view](run), run, choice, asked)
        deck = _movable(curve_deck(run, rivals), run, choice, asked)
        return replace(deck, whatif=(deck.whatif or {}) | {"unsearched": "best" not in rivals})

    _wire(view, choice)
    choice.show(with_tour, view, asked, rivals)


@st.fragment
def _wire(view: str, choice: Choice) -> None:
    move = component.receive("wire")
    # Browsers keep every message of over 10 kB, so a draft is deflated.
    component.show("wire", "wire", zlib.compress(draft(view, choice, move).encode(), 3) if move else b"{}")


def draft(view: str, choice: Choice, move: Mapping[str, object]) -> str:
    """The deck after this move, as JSON. It has just the frame that the user looks at."""
    asked = {name: str(move[name]) if move.get(name) else None for name in _MOVED}
    try:
        choice = _after(choice, asked)
        run = choice.run()
        deck = _movable(_one_frame(view, run, move), run, choice, asked)
    except IncMaxError as error:
        return json.dumps({"received": move.get("id"), "error": str(error)})
    return to_json(deck, subject=choice.instance.name, received=move.get("id"))


def _one_frame(view: str, run: Run, move: Mapping[str, object]) -> Deck:
    only = C if isinstance(C := move.get("C"), int) and C > 0 else 0
    rivals, tour = str(move.get("show")).split(","), []
    if move.get("beat"):
        beat = beat_named(str(move["beat"]), view, run)
        only, rivals, tour = beat.step, [] if "side" in beat.hidden else worked_out(run.f), [beat]
    if view == "curve":
        return replace(curve_view(run, rivals, only), tour=tour)
    return replace(phases_view(run, only) if view == "phases" else proof_view(run, only), tour=tour)


def _after(choice: Choice, asked: Mapping[str, str | None]) -> Choice:
    beta = parse_beta(asked["beta"]) if asked["beta"] else None
    instance = choice.instance.before or choice.instance
    if instance.follows_beta:
        instance = from_gallery(instance.name, instance.setting, parse_beta(asked["built"]) if asked["built"] else beta)
    instance = changed(instance, asked["whatif"])
    return Choice(instance, beta or instance.default_beta, choice.ties)


def _movable(deck: Deck, run: Run, choice: Choice, asked: Mapping[str, str | None]) -> Deck:
    instance = choice.instance
    before = _run_before(instance.before.f, choice.beta, choice.ties) if instance.before else None
    deck = movable(deck, run, before, instance.moves)
    whatif: Json = (deck.whatif or {}) | {"asked": asked, "drafts": not run.f.hard_to_evaluate}
    if not instance.follows_beta:
        whatif["usual"] = str(instance.default_beta)
    elif not before:
        # The instance is built anew for each β, until a handle moves.
        whatif |= {"built": str(run.beta), "fitting": len(whatif["betas"])}
    return replace(deck, whatif=whatif)
