"""Components whose messages are never lost: courier.js repeats a message until the server has answered it.

They use no callback, because a new session, or a run that a hasty click cuts short, would drop it.
"""

import json
from collections.abc import Mapping
from functools import cache
from typing import Any

import streamlit as st

from .. import PACKAGE


@cache
def source(*paths: str) -> str:
    """These files of the package, joined."""
    return "\n".join((PACKAGE / path).read_text(encoding="utf-8") for path in paths)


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


def show(name: str, *scripts: str, key: str, data: Mapping[str, object], css: str | None = None) -> None:
    """This tells the browser that its message has arrived. Call `receive` first."""
    script = source("player/hosts/storage.js", "shell/courier.js", *scripts)
    component = st.components.v2.component(name, js=script, css=css, isolate_styles=False)
    answer = {**data, "received": st.session_state.get(f"received {key}", "")}
    component(data=json.dumps(answer).encode(), key=key, on_message_change=lambda: None)
    # A new session learns whose message it has only when the component is drawn.
    if _unread(key):
        st.rerun()
