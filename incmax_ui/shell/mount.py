"""Puts a deck on a Streamlit page."""

import zlib
from collections.abc import Callable, Hashable
from uuid import uuid4

import streamlit as st

from ..player.model import Deck, Lesson
from ..player.payload import to_json
from . import component, jobs
from .waiting import wait_for

# Changed code is imported anew, but Streamlit's cache would still hold the old code's decks.
_CODE = uuid4()
_WORKING = "Working through the instance …"


def show(
    key: Hashable,
    build: Callable[[], Deck | Lesson],
    *,
    slot: str = "player",
    subject: str = "",
    no_link: str = "",
    shared: bool = True,
    queued: bool = False,
) -> None:
    """`key` must settle everything that `build` reads. `subject` is the instance's name in the address.

    A page's main deck keeps the default `slot`, and so has the way back to the lesson, even if it is only a figure.
    A deck that few others will ask for is not `shared`, and has a cache of its own.
    One of a large instance is `queued`: it is built as a job, when its turn has come.
    """
    cached = _shared_deck if shared else _passing_deck
    name = repr((_CODE, key, subject, no_link))

    def pack() -> bytes:
        return zlib.compress(to_json(build(), subject=subject, no_link=no_link).encode())

    # Whatever is said meanwhile has one place, so that the player keeps its own.
    with st.container():
        try:
            data = cached(name, _missing if queued else pack)
        except _NotCached:
            if not (packed := wait_for(name, pack, _WORKING, slot, jobs.LARGE)):
                return
            data = cached(name, lambda: packed)
    component.show("deck", slot, data)


class _NotCached(Exception):
    pass


def _missing() -> bytes:
    """Streamlit's cache has no other way to look without filling."""
    raise _NotCached


@st.cache_resource(max_entries=48, show_spinner=_WORKING)
def _shared_deck(key: str, _pack: Callable[[], bytes]) -> bytes:
    return _pack()


@st.cache_resource(max_entries=16, show_spinner=_WORKING)
def _passing_deck(key: str, _pack: Callable[[], bytes]) -> bytes:
    return _pack()
