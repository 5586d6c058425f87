"""The one way to offer a file. It is made on a click, and travels as the answer to it. download.js is the other side.

Streamlit's own button deletes a file that it made on a click once two runs of any visitor have ended, fetched or not.
"""

import base64
import hashlib
import logging
from collections.abc import Callable
from typing import NamedTuple

import streamlit as st

from incmax_core import IncMaxError

from . import component, jobs
from .waiting import quietly

_UNFORESEEN = "Something went wrong on the server."


class _Offer(NamedTuple):
    make: Callable[[], bytes]
    file_name: str
    mime: str


def _offers() -> dict[str, _Offer]:
    """As their buttons were last drawn. They outlast the page, so that a file still comes if the visitor goes on."""
    offers: dict[str, _Offer] = st.session_state.setdefault("offers", {})
    return offers


def button(label: str, make: Callable[[], bytes], file_name: str, mime: str, help: str | None = None) -> None:
    """Labels must differ on a page. `make` runs as a job, so it can neither draw nor read the session."""
    name = hashlib.sha256(label.encode()).hexdigest()[:12]
    _offers()[name] = _Offer(make, file_name, mime)
    st.button(label, key=f"download-{name}", help=help)


def listen() -> None:
    """One component serves all buttons, since one in a popover is gone as soon as that shuts.

    It is no fragment: that would wait for the page's solve, and break the page if it ran after a link was followed.
    """
    wish = component.receive("downloads")
    component.show("downloads", "downloads", _answer(wish["offer"], wish["click"]) if wish else {})


def _answer(name: str, click: str) -> dict[str, object]:
    if not (offer := _offers().get(name)):
        return {"unknown": True}
    try:
        content = quietly(("download", click), offer.make, jobs.FILES)
    except IncMaxError as error:
        return {"error": str(error)}
    except Exception:
        logging.getLogger(__name__).exception("%s could not be made.", offer.file_name)
        return {"error": _UNFORESEEN}
    return {"name": offer.file_name, "mime": offer.mime, "content": base64.b64encode(content).decode()}
