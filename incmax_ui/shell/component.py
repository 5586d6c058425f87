"""Our own components. streamlit.js is the other side: it repeats a message until the server has answered it.

They use no callback, because a new session, or a run that a hasty click cuts short, would drop it.
"""

import json
from collections.abc import Mapping
from typing import Any

import streamlit as st

from .. import scripts


def load_scripts() -> None:
    """Send all scripts apart from the data: they never change, so each browser gets them once."""
    code, style = scripts.bundle("shell/app.js"), scripts.style()
    kit = st.components.v2.component("incmax_kit", js=code, css=style, isolate_styles=False)
    kit(key="kit", on_reconnected_change=lambda: None)


def reconnected() -> bool:
    """Whether the browser has asked for this run because its connection is back."""
    return bool(st.session_state.get("kit", {}).get("reconnected"))


def _unread(key: str) -> dict[str, Any] | None:
    message = st.session_state.get(key, {}).get("message")
    return message if message and message["id"] != st.session_state.get(f"received {key}") else None


def receive(key: str, again: bool = False) -> dict[str, Any] | None:
    """The component's latest message, once, unless it is wanted `again`."""
    if again:
        st.session_state.pop(f"received {key}", None)
    if message := _unread(key):
        st.session_state[f"received {key}"] = message["id"]
    return message


def show(name: str, key: str, data: Mapping[str, object] | bytes, html: str | None = None, css: str = "") -> None:
    """The part of app.js with this name. This tells the browser that its message has arrived: call `receive` first.

    Bytes are JSON, which may be deflated. `css` is a file of the package.
    """
    if not isinstance(data, bytes):
        # Given anything else, Streamlit would import pandas to see whether it is a table.
        data = json.dumps({**data, "received": st.session_state.get(f"received {key}", "")}).encode()
    code, style = scripts.bundle("shell/stub.js"), scripts.source(css) if css else None
    part = st.components.v2.component(f"incmax_{name}", html=html, js=code, css=style, isolate_styles=False)
    part(data=data, key=key, on_message_change=lambda: None)
    # A new session learns whose message it has only when the component is drawn.
    if _unread(key):
        st.rerun()
