"""The table that a visitor is editing. It outlives faulty edits and trips to other pages."""

from dataclasses import dataclass, replace

import pandas as pd
import streamlit as st

from incmax_core import IncMaxError, Objective, files
from incmax_core.files import LAYOUTS, Sheet

from . import choice
from .choice import Instance


@dataclass
class Draft:
    sheet: Sheet  # as last typed, valid or not
    shown: Sheet  # what the editor started from; Streamlit keeps the edits on top of it
    instance_key: str  # the last good instance
    version: int  # a new version gets new widgets
    error: str = ""


def _open(sheet: Sheet, instance_key: str, error: str = "") -> Draft:
    version = st.session_state["draft"].version + 1 if "draft" in st.session_state else 0
    draft = st.session_state["draft"] = Draft(sheet, sheet, instance_key, version, error)
    return draft


def draft_of(instance: Instance) -> Draft:
    draft: Draft | None = st.session_state.get("draft")
    if not draft or draft.instance_key != instance.key:
        return _open(files.to_sheet(instance.f), instance.key)
    if f"cells {draft.version}" not in st.session_state:
        # Another page was open, and Streamlit forgot the edits.
        draft.shown = draft.sheet
    return draft


def start_from(f: Objective) -> None:
    _open(files.to_sheet(f), choice.adopt(f).key)


def start_empty(layout: str, instance: Instance) -> None:
    columns = LAYOUTS[layout].columns
    blank = Sheet(layout, columns, (("",) * len(columns),) * 3, dict.fromkeys(LAYOUTS[layout].settings, ""))
    _open(blank, instance.key, "The table is empty. Fill in a row.")


def edit(draft: Draft) -> None:
    """Show the editor. A valid edit becomes the visitor's instance."""
    shown = draft.shown
    st.caption(LAYOUTS[shown.layout].help)
    with st.container(horizontal=True):
        title = st.text_input("Title", shown.title, key=f"title {draft.version}")
        settings = {
            name: st.text_input(name.capitalize(), shown.settings.get(name, ""), key=f"{name} {draft.version}")
            for name in LAYOUTS[shown.layout].settings
        }
    # Every cell is text, so that 2/3 and 007 stay as they were typed.
    cells = st.data_editor(
        pd.DataFrame(list(shown.rows), columns=list(shown.columns), dtype="str"),
        key=f"cells {draft.version}",
        num_rows="dynamic",
        hide_index=True,
        height=290,
        placeholder="",
        alt="The instance as a table",
    )
    rows = tuple(tuple(map(str, row)) for row in cells.fillna("").itertuples(index=False))
    sheet = replace(shown, rows=rows, settings=settings, title=title)
    if sheet != draft.sheet:
        draft.sheet = sheet
        try:
            draft.instance_key, draft.error = choice.adopt(files.from_sheet(sheet)).key, ""
        except IncMaxError as error:
            draft.error = str(error)
        # The links and the sidebar above were drawn for the old instance.
        st.rerun()
