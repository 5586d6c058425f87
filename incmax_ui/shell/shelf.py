"""Offers the visitor's own instances by their titles. The browser keeps them (shelf.js); the session has their list."""

from contextlib import suppress
from typing import Any, NamedTuple

import streamlit as st

from incmax_core import IncMaxError

from ..player.markup import brief
from ..slots import complete
from ..views.editor import words
from . import component
from .choice import CUSTOM, Instance, from_link, own_instance


class Own(NamedTuple):
    title: str
    token: str | None  # of its last valid state, if a link can carry that
    behind: bool  # the browser has edits that the token lacks


def _own() -> dict[str, Own]:
    own: dict[str, Own] = st.session_state.setdefault("own", {})
    return own


def take(report: dict[str, Any] | None) -> None:
    if report and report["at"] > st.session_state.get("reported at", 0):
        st.session_state["reported at"] = report["at"]
        st.session_state["own"] = {id: Own(*rest) for id, *rest in report["own"]}


def listen() -> None:
    take(component.receive("shelf"))
    known = [[id, *own] for id, own in sorted(_own().items())]
    component.show("shelf", "shelf", {"known": known, "to_editor": st.session_state.pop("to the editor", False)})


def note(id: str, title: str, instance: Instance) -> None:
    """The editor has made this instance, so the browser need not report it."""
    _own()[id] = Own(title, instance.token, behind=False)
    if not instance.token:
        st.session_state["too large"] = {id: instance}


def _ids() -> dict[str, str]:
    """By their labels, which the browser sends back and which must therefore differ."""
    ids: dict[str, str] = {}
    for id, own in sorted(_own().items()):
        label = complete(words.YOURS, title=brief(own.title.strip(), 60) or words.UNTITLED)
        ids[f"{label} ({len(ids) + 1})" if label in ids else label] = id
    return ids


def _too_large(id: str) -> Instance | None:
    instance: Instance | None = st.session_state.get("too large", {}).get(id)
    return instance


def name_of(instance: Instance) -> str:
    """The option that stands for this instance."""
    for label, id in _ids().items():
        large = _too_large(id)
        if _own()[id].token == instance.token if instance.token else large and large.f is instance.f:
            return label
    return instance.name


def offers() -> dict[str, str]:
    """Options and their labels: the visitor's own instances, and the last other one that a link has brought."""
    labels = {label: label for label in _ids()}
    if (linked := own_instance()) and name_of(linked) == CUSTOM:
        labels[CUSTOM] = label_of_link(linked)
    return labels


def label_of_link(instance: Instance) -> str:
    return complete(words.LINKED, title=brief(instance.f.title, 60) or words.UNTITLED)


def at_hand() -> dict[str, Instance]:
    """The options' instances, as far as the server has them."""
    instances = {name_of(linked): linked} if (linked := own_instance()) else {}
    for label, id in _ids().items():
        if (token := _own()[id].token) and not _own()[id].behind:
            with suppress(IncMaxError):
                instances[label] = from_link(token)
    return instances


def pick(option: str) -> dict[str, str | None]:
    """The address of the instance that this option stands for. If only the browser has it, the editor opens."""
    st.session_state.pop("draft", None)
    st.session_state["picked"] = st.session_state["page"] == words.TITLE
    if not (id := _ids().get(option)):
        linked = own_instance()
        return {"instance": option, "data": linked.token if linked and option == CUSTOM else None}
    own, large = _own()[id], _too_large(id)
    if own.behind or not (own.token or large):
        st.session_state.update({"to the editor": True, "wanted": id})
        return {}
    if large and not own.token:
        st.session_state[CUSTOM] = large
    return {"instance": CUSTOM, "data": own.token}
