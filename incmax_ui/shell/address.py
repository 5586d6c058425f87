"""The page's address is the only home of the user's choices, so Back, a reload or a copied link restores them all.

Only a user's own change is put into it, and becomes a new entry of the history. player/address.js does the writing.
"""

from collections.abc import Callable
from typing import Any, TypeVar
from uuid import uuid4

import streamlit as st

from ..gallery import DEFAULT, FIRST_DEFAULT, GALLERY

T = TypeVar("T")

# What adjusts the named instance, and means nothing for another.
KNOBS = [*(entry.knob.name for entry in GALLERY.values() if entry.knob), "whatif", "built"]
_OLD_LINK = {"C", "line", "step", "beta", "ties", "view", "show"}


def _asked() -> dict[str, str]:
    return st.query_params.to_dict()


def _assumed() -> dict[str, str]:
    asked, assumed = st.session_state.get("assumed", (None, {}))
    return dict(assumed) if asked == _asked() else {}


def get(name: str) -> str | None:
    return _assumed().get(name) or st.query_params.get(name)


def default_instance() -> str:
    """What an address means that names no instance."""
    return FIRST_DEFAULT if any(name in st.query_params for name in _OLD_LINK) else DEFAULT


def is_bare() -> bool:
    # Streamlit keeps `embed` out of the parameters.
    return not _asked() and not st.context.is_embedded


def assume(**params: object) -> None:
    """What an address means that leaves these open. The browser adds them to the entry that it is on."""
    st.session_state["assumed"] = _asked(), _assumed() | {name: str(value) for name, value in params.items()}


def put(**params: object) -> None:
    """A change that the user has made. None removes a parameter."""
    asked = _asked()
    # A second change may set out before the browser has heard of the first.
    before, after = st.session_state.get("last put", (None, {}))
    merged = (after if before == asked else asked | _assumed()) | params
    if not {"instance", "data"} & merged.keys() and params.keys() & _OLD_LINK:
        merged["instance"] = default_instance()
    st.query_params.from_dict({name: str(value) for name, value in merged.items() if value is not None})
    st.session_state["last put"] = asked, _asked()


def arrive(page: str) -> None:
    """Call this before the address is read."""
    if st.session_state.get("page") != page or not _assumed():
        st.session_state.pop("assumed", None)
    if st.session_state.get("last put", (None, None))[1] != _asked():
        st.session_state.pop("last put", None)
    st.session_state["page"] = page


def shown() -> dict[str, object]:
    """What this run has read. The place is mostly out of date, but a figure needs it."""
    return {"asked": _asked(), "assumed": _assumed(), "reads_place": bool(get("figure"))}


def control(name: str, value: T, write: Callable[[T], None] | None = None) -> dict[str, Any]:
    """Arguments for a widget whose default is `value`, as the address has it. A change is put under `name`.

    With `write`, the value may have another home. If it has changed there, a new widget takes this one's place.
    A value that is merely sent to the old one would wipe a newer pick. It is also lost when that run is cut short,
    and the old value then comes back as if the user had chosen it.
    """
    key = st.session_state.get(f"key of {name}", name)
    if st.session_state.get(key, value) != value:
        key = st.session_state[f"key of {name}"] = f"{name} {uuid4().hex}"
    return {"key": key, "on_change": when_changed(key, value, write or (lambda new: put(**{name: new})))}


def when_changed(key: str, value: T, write: Callable[[T], None]) -> Callable[[], None]:
    """The callback of a widget that is drawn with this value.

    Streamlit keeps the callback of a widget that has gone, but not its value. So if a browser that is a moment behind
    sends that value once more, Streamlit takes it for a change.
    """

    def callback() -> None:
        nonlocal value
        if (new := st.session_state.get(key, value)) != value:
            value = new
            write(new)

    return callback


def shared() -> dict[str, str]:
    """The choice, as a link to another page carries it. The step stays behind."""
    chosen = {name: value for name in ("instance", *KNOBS, "beta", "ties", "data") if (value := get(name))}
    if "instance" in chosen or "data" in chosen:
        return chosen
    return {"instance": default_instance(), **chosen}


def remember_the_run() -> None:
    st.session_state["the run"] = shared()


def for_the_run() -> dict[str, str]:
    """What a link to Phases, Curve or Proof carries. An experiment on another page must not derail their tours."""
    remembered: dict[str, str] = st.session_state.get("the run", {})
    return remembered


def forget_the_run() -> None:
    st.session_state.pop("the run", None)
