"""The page's address is the only home of the user's choices, so a reload or a copied link restores them all."""

import streamlit as st

from ..gallery import GALLERY

KNOBS = [entry.knob.name for entry in GALLERY.values() if entry.knob]


def get(name: str) -> str | None:
    return st.query_params.get(name)


def put(**params: object) -> None:
    """None removes a parameter."""
    merged = st.query_params.to_dict() | params
    st.query_params.from_dict({name: str(value) for name, value in merged.items() if value is not None})


def shared() -> dict[str, str]:
    """What a link to another page carries. C travels in the browser, where it changes."""
    return {name: value for name in ("instance", *KNOBS, "beta", "ties", "data") if (value := get(name))}


def arrive(page: str) -> None:
    st.session_state["just arrived"] = st.session_state.get("page") != page
    st.session_state["page"] = page


def show_in(key: str, value: object) -> None:
    """Make the widget with this key show what the address says.

    On a new page the key still has its value, but the widget is new and must be told. At other times,
    telling it again would undo a move that the user has made in the meantime.
    """
    if st.session_state["just arrived"] or st.session_state.get(key) != value:
        st.session_state[key] = value
