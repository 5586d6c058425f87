"""The table that a visitor is editing, valid or not.

The browser owns what is typed (draft.js). It sends the whole table as one edit, and waits to hear of it again.
"""

from dataclasses import dataclass, field, replace
from typing import Any
from uuid import uuid4

import streamlit as st

from incmax_core import IncMaxError, InstanceError, Objective
from incmax_core.errors import Place
from incmax_instances import files
from incmax_instances.files import LAYOUTS, Sheet

from ..gallery import DEFAULT
from ..views.editor import words
from . import address, choice, component, shelf
from .choice import CUSTOM, Instance

_LINK = ("instance", "data", *address.KNOBS)
_LATEST = "latest"


@dataclass
class Draft:
    sheet: Sheet  # as last typed
    instance_key: str | None  # the last good instance; None until the address has been read
    error: str = ""
    places: tuple[Place, ...] = ()  # of the error
    source: str | None = None  # of a table that the visitor asked for. Until edited, the next from there replaces it.
    origin: str | None = None  # the source that the table goes back to, edited or not
    paste: dict[str, Any] | None = None  # its id, text, row and column, for as long as the browser holds on to it
    wanted: str | None = None  # one of the visitor's own to show instead
    picked: bool = False  # from the list beside the editor, so the tab's last table must not come back
    version: str = field(default_factory=lambda: uuid4().hex)  # a new version replaces the browser's table


def arrive() -> None:
    """An address that names no instance leads to the visitor's own, or else to the one last looked at."""
    address.arrive(words.TITLE)
    if not address.get("instance") and not address.get("data"):
        st.session_state.pop("draft", None)
        st.session_state.setdefault("wanted", _LATEST)
        address.assume(**address.shared() | address.for_the_run())


def draft_of(instance: Instance) -> Draft:
    draft = current()
    if not draft or draft.instance_key not in (None, instance.key):
        draft = Draft(files.to_sheet(instance.f), None, wanted=st.session_state.get("wanted"))
        draft.picked = st.session_state.get("picked", False)
    draft.instance_key = instance.key
    st.session_state["draft"] = draft
    # Only now, since a run may be cut short at any use of the session.
    st.session_state.pop("wanted", None)
    st.session_state.pop("picked", None)
    return draft


def start_from(f: Objective, source: str = "afresh", *, keep_beta: bool = False) -> None:
    instance = choice.adopt(f) if keep_beta else choice.adopt(f, beta=None)
    shelf.note(source, f.title, instance)
    st.session_state["draft"] = Draft(files.to_sheet(f), instance.key, source=source, origin=source)


def start_empty(layout: str) -> None:
    if address.get("beta"):
        address.put(beta=None)
    blank = Sheet(layout, LAYOUTS[layout].columns, (), dict.fromkeys(LAYOUTS[layout].settings, ""))
    st.session_state["draft"] = Draft(blank, None, words.EMPTY, source="")


def current() -> Draft | None:
    draft: Draft | None = st.session_state.get("draft")
    return draft


def receive() -> None:
    """Take in the browser's latest edit; a valid one becomes the chosen instance. Call this before drawing links."""
    draft = current()
    # The address that an edit led to may have been lost with the connection.
    edit = component.receive("typed", again=component.reconnected())
    if not draft or not edit or edit["version"] != draft.version:
        return
    shelf.take(edit["shelf"])
    if link := edit["opens"]:
        address.put(beta=None, **{name: link.get(name) for name in _LINK})
        st.session_state.pop(CUSTOM, None)
    sheet = _sheet_from(edit["sheet"])
    draft = Draft(sheet, None if link else draft.instance_key, version=draft.version)
    draft.origin, draft.paste = edit.get("origin"), edit.get("paste")
    try:
        f = files.from_sheet(sheet)
    except IncMaxError as error:
        draft = replace(draft, error=str(error), places=error.places if isinstance(error, InstanceError) else ())
    else:
        if edit["own"]:
            instance = choice.adopt(f)
            shelf.note(edit["own"], sheet.title, instance)
            draft.instance_key = instance.key
    st.session_state["draft"] = draft


def _sheet_from(typed: dict[str, Any]) -> Sheet:
    return Sheet(
        layout=typed["layout"],
        columns=tuple(typed["columns"]),
        rows=tuple(map(tuple, typed["rows"])),
        settings=typed["settings"],
        title=typed["title"],
    )


def show(draft: Draft, instance: Instance, pasted: dict[str, object] | None) -> None:
    """This tells the browser that its edit has arrived, so call it after every link and download is drawn."""
    data = {
        **vars(draft),
        "sheet": vars(draft.sheet),
        "link": {"instance": instance.name} | {name: value for name in _LINK if (value := address.get(name))},
        "params": _LINK,
        "standard": DEFAULT,
        "paste": pasted,
        "words": words.TABLE,
    }
    component.show("draft", "typed", data, css="shell/draft_table.css")
