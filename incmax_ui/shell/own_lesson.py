"""The lesson that the address asks for: its example, its route, and the files that take both along."""

from urllib.parse import urlencode

import streamlit as st

from incmax_core import IncMaxError, Run

from .. import export
from ..gallery import GALLERY, STANDARD
from ..lesson import OwnExample, lesson, words
from ..player.model import Lesson
from ..player.routes import DEFAULT_ROUTE, route_of
from . import address, download, mount, sidebar
from .choice import Choice, read_choice, solve


def choose() -> Choice:
    """Show the controls for the example, and prove its optima, or stop the page."""
    with st.container(key="messages"):
        choice = read_choice(usual=STANDARD)
        with st.sidebar.expander(words.OWN_LESSON, expanded=not _is_usual(choice)):
            st.caption(words.HOW_TO_CHOOSE)
            sidebar.instance_control(choice.instance, algorithm=False, beat=words.FIRST_ON_THE_EXAMPLE)
            _beta_control(choice)
        if not solve(choice.instance):
            st.stop()
    return choice


def _beta_control(choice: Choice) -> None:
    def typed(new: str) -> None:
        address.put(instance=choice.instance.name, beta=new.strip() or None, beat=words.FIRST_ON_THE_EXAMPLE)

    asked, usual = address.get("beta") or "", str(choice.instance.default_beta)
    st.text_input("β", asked, placeholder=usual, **address.control("typed_beta", asked, typed))


def show(choice: Choice) -> None:
    if _is_usual(choice):
        mount.show("lesson", lesson)
    else:
        choice.show(_lesson_on, *_query_and_about(choice))


def downloads(choice: Choice) -> None:
    script, latest = _query_and_about(choice), _latest()

    def chosen() -> Lesson:
        return _lesson_on(choice.run(), *script)

    def file() -> bytes:
        return export.lesson_file(chosen(), latest["route"])

    def handout() -> bytes:
        return export.handout(chosen(), latest["route"])

    with st.sidebar:
        download.button(words.DOWNLOAD, file, "incmax-lesson.html", "text/html", words.DOWNLOAD_HELP)
        download.button(
            words.DOWNLOAD_HANDOUT, handout, "incmax-handout.html", "text/html", words.DOWNLOAD_HANDOUT_HELP
        )


def _is_usual(choice: Choice) -> bool:
    instance = choice.instance
    return (instance.name, instance.moves, choice.beta, choice.ties) == (STANDARD, "", instance.default_beta, "largest")


def _query_and_about(choice: Choice) -> tuple[str, str]:
    instance = choice.instance
    entry = None if instance.moves else GALLERY.get(instance.name)
    return urlencode(address.shared() | {"instance": instance.name}), entry.about if entry else ""


def _lesson_on(run: Run, query: str, about: str) -> Lesson:
    return lesson(OwnExample(run, query, about))


def note_route() -> None:
    """Call this before `frame.begin`, which serves a click on the last run's download. The route may be newer."""
    route = address.get("route") or DEFAULT_ROUTE
    try:
        route_of(lesson(), route)
    except IncMaxError:
        # The player tells of it, and plays the default.
        route = DEFAULT_ROUTE
    _latest()["route"] = route


def _latest() -> dict[str, str]:
    latest: dict[str, str] = st.session_state.setdefault("the lesson", {})
    return latest
