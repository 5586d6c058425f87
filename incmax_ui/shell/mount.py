"""Puts a deck on a Streamlit page."""

import zlib
from collections.abc import Callable, Hashable
from uuid import uuid4

import streamlit as st

from ..player.model import Deck, Lesson
from ..player.payload import to_json
from . import component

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
) -> None:
    """`key` must settle everything that `build` reads. `subject` is the instance's name in the address.

    A page's main deck keeps the default `slot`, and so has the way back to the lesson, even if it is only a figure.
    A deck that few others will ask for is not `shared`, and has a cache of its own.
    """
    cached = _shared_deck if shared else _passing_deck
    data = cached(repr((_CODE, key, subject, no_link)), lambda: to_json(build(), subject=subject, no_link=no_link))
    component.show("deck", slot, data)


@st.cache_resource(max_entries=48, show_spinner=_WORKING)
def _shared_deck(key: str, _pack: Callable[[], str]) -> bytes:
    return zlib.compress(_pack().encode())


@st.cache_resource(max_entries=16, show_spinner=_WORKING)
def _passing_deck(key: str, _pack: Callable[[], str]) -> bytes:
    return zlib.compress(_pack().encode())
