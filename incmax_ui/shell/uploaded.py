"""A visitor's file or paste with the choices made for it. Each choice reads it again, never at the cost of edits."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field, replace
from pathlib import PurePath
from typing import Any

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from incmax_core import IncMaxError
from incmax_core.basics import limits
from incmax_instances import files
from incmax_instances.files import Choice, Patch, Proposal, Reading, Sheet

from . import draft


@dataclass(kw_only=True)
class Incoming(ABC):
    """A table on its way into the editor."""

    id: str
    options: dict[str, object] = field(default_factory=dict)
    columns: dict[str, int | str | None] = field(default_factory=dict)
    asked: list[str] = field(default_factory=list)  # the options that refusals have named
    proposal: Proposal | None = None
    outcome: Reading | Patch | IncMaxError | None = None
    stale: bool = True  # a choice has changed since the last reading
    round: int = 0  # counts how often the choices began afresh

    def choose(self, option: str, value: object) -> None:
        confirms = option == "layout" and self.proposal and self.proposal.plan.layout == value
        if option in ("layout", "sheet") and not confirms:
            # Roles, settings and counts belong to the table as it was understood before.
            lasting = ("sheet", "header", "encoding", "decimal") if option == "layout" else ("encoding", "decimal")
            self.options = {name: self.options.get(name) for name in lasting}
            self.columns = {}
            self.round += 1
        self.options[option] = value
        self.stale = True

    def take(self, choice: Choice) -> None:
        """Answer the reader's question. What was chosen before still holds."""
        self.options |= choice.options
        self.columns |= choice.column
        for name in choice.options.keys() & files.SETTINGS.keys():
            st.session_state[self.field_key(name)] = choice.options[name]
        self.stale = True

    @property
    def header(self) -> int:
        """The row below which the table is read, or 0."""
        found = self.proposal.plan.header if self.proposal else None
        return int(str(self.options.get("header") or (found.at + 1 if found else 0)))

    def assign(self, role: str, number: int | None) -> None:
        """Give a role to the column with this number, or to none. The layout and a sure header stay as shown."""
        if self.proposal:
            plan = self.proposal.plan
            self.options["layout"] = plan.layout
            if not (plan.doubt and plan.doubt.option == "header"):
                self.options["header"] = self.header
            # An answer names its column by heading, and a control by number.
            self.columns |= {other: plan.roles[other].index + 1 for other in self.columns.keys() & plan.roles.keys()}
        self.columns = {other: k for other, k in self.columns.items() if k is None or k != number} | {role: number}
        self.stale = True

    def field_key(self, option: str) -> str:
        """A text field keeps its own text, so that no rerun wipes what is being typed. A new key empties it."""
        return f"text {option} {self.id} {self.round}"

    def refresh(self) -> None:
        if not self.stale:
            return
        try:
            self.read()
        except IncMaxError as error:
            self.outcome = error
            if isinstance(error, files.NeedsOption):
                self.asked.append(error.option)
        self.stale = False

    @abstractmethod
    def read(self) -> None:
        """Set the proposal and the outcome."""


@dataclass(kw_only=True)
class Uploaded(Incoming):
    data: bytes
    name: str
    untouched: Sheet | None = None  # the last reading that went into the editor
    held_back: bool = False  # the reading would overwrite edits

    def read(self) -> None:
        self.held_back = False
        self.proposal = files.propose(self.data, column=self.columns, **self.options)
        self.outcome = reading = files.read(self.data, self.name, column=self.columns, **self.options)
        stem = "".join(filter(str.isprintable, PurePath(self.name).stem))
        reading.f.title = reading.f.title or " ".join(stem[: limits.NAME_LENGTH].split())
        before, edited = self.untouched, self._in_editor()
        if before is None or edited is None or edited == before:
            self.overwrite()
            return
        fresh = files.to_sheet(reading.f)
        if (fresh.layout, fresh.rows) != (before.layout, before.rows):
            self.held_back = True
            return
        # The rows are read as before, so the edits can stay and take the new settings.
        changed = {name: value for name, value in fresh.settings.items() if value != before.settings[name]}
        try:
            f = files.from_sheet(replace(edited, settings={**edited.settings, **changed}))
        except IncMaxError:
            self.held_back = True
        else:
            draft.start_from(f, self.id, keep_beta=True)
            self.untouched = fresh

    def _in_editor(self) -> Sheet | None:
        """The editor's table, if that has come from this file. Any other is none of the file's business."""
        current = draft.current()
        return current.sheet if current and current.origin == self.id else None

    def overwrite(self) -> None:
        if isinstance(self.outcome, Reading):
            draft.start_from(self.outcome.f, self.id, keep_beta=bool(self._in_editor()))
            self.untouched, self.held_back = self._in_editor(), False


@dataclass(kw_only=True)
class Pasted(Incoming):
    text: str
    sheet: Sheet  # as it was then
    row: int
    column: int

    def read(self) -> None:
        paste = files.Paste(self.text, self.sheet, self.row, self.column)
        self.proposal = paste.propose(column=self.columns, **self.options)
        self.outcome = paste.read(column=self.columns, **self.options)

    def answer(self) -> dict[str, Any]:
        """For the browser, which writes the cells into its table."""
        return {"id": self.id, "patch": self.outcome._asdict() if isinstance(self.outcome, Patch) else None}


def receive_file() -> None:
    """Read a new file, or the old one with new choices. Call this after the editor's latest edit has come in."""
    file = st.session_state.get("upload")
    if isinstance(file, UploadedFile) and not held(file.file_id):
        st.session_state["uploaded"] = Uploaded(id=file.file_id, data=file.getvalue(), name=file.name)
    if not file or not (uploaded := held(file.file_id)):
        return
    for option in files.OPTIONS:
        text = st.session_state.get(uploaded.field_key(option))
        if text is not None and text != (uploaded.options.get(option) or ""):
            uploaded.choose(option, text)
    uploaded.refresh()


def held(file_id: str) -> Uploaded | None:
    """After a restart or a long break the uploader still names its file, but the server has it no more."""
    uploaded: Uploaded | None = st.session_state.get("uploaded")
    return uploaded if uploaded and uploaded.id == file_id else None


def receive_paste(current: draft.Draft) -> Pasted | None:
    pasted: Pasted | None = st.session_state.get("pasted")
    if not current.paste:
        pasted = None
    elif not pasted or pasted.id != current.paste["id"]:
        pasted = Pasted(sheet=current.sheet, **current.paste)
    st.session_state["pasted"] = pasted
    if pasted:
        pasted.refresh()
    return pasted
