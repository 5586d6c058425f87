"""What a visitor sees while a job runs, and when it fails."""

from __future__ import annotations

import threading
from collections.abc import Callable, Hashable
from concurrent import futures
from typing import TypeVar

import streamlit as st

from incmax_core import IncMaxError

from . import jobs
from .markdown import as_text

T = TypeVar("T")

GLANCE_SECONDS = 0.4
_QUEUED = "The server is busy with other work. Yours is in the queue …"

# After Stop a script can draw nothing more. So both states are drawn, and the page's own state picks one.
_STYLE = """<style>
[data-test-script-state="notRunning"] [class*="st-key-waiting-"] [data-testid="stElementContainer"]:has(.stProgress),
.stApp:not([data-test-script-state="notRunning"]) :is([class*="st-key-stopped-"], :has(> [class*="st-key-stopped-"])) {
  display: none;
}
</style>"""


def wait_for(key: Hashable, work: Callable[[], T], doing: str, slot: str, lane: threading.Lock) -> T | None:
    """The result of the job with this key. None if it failed, which is told, and not tried again unasked."""
    job = jobs.ask(key, work, lane)
    if not _finishes_soon(job):
        place = st.empty()
        with place.container(key=f"waiting-{slot}"):
            bar = st.progress(min(job.progress, 1.0), text=_QUEUED if job.queued else doing)
            with st.container(key=f"stopped-{slot}"):
                st.info("Stopped. The work so far is kept for some minutes.")
                st.button("Go on", key=f"go on {slot}")
        st.html(_STYLE)
        while not _finishes_soon(job):
            bar.progress(min(job.progress, 1.0), text=_QUEUED if job.queued else doing)
            job = jobs.ask(key, work, lane)
        place.empty()
    error = job.outcome.exception()
    if isinstance(error, IncMaxError):
        st.error(as_text(error))
        st.button("Try again", key=f"try again {slot}", on_click=jobs.forget, args=(job,))
        return None
    return job.outcome.result()


def quietly(key: Hashable, work: Callable[[], T], lane: threading.Lock) -> T:
    """The result of a job that is wanted just once. This draws nothing, and raises what the work raises."""
    while not _finishes_soon(job := jobs.ask(key, work, lane)):
        # Streamlit can end a run only where that draws, or reads the session.
        st.session_state.get("page")
    jobs.forget(job)
    return job.outcome.result()


def _finishes_soon(job: jobs.Job[T]) -> bool:
    return bool(futures.wait([job.outcome], timeout=GLANCE_SECONDS).done)
