"""Shows what the reader made of a visitor's file or paste, and lets the visitor correct that."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import pandas as pd
import streamlit as st

from incmax_core import IncMaxError
from incmax_instances.files import SETTINGS, SHAPES, Choice, Guess, NeedsOption, Patch, Proposal, Reading

from ..slots import complete
from ..views.editor import words
from . import draft
from .address import control, when_changed
from .markdown import as_text
from .uploaded import Incoming, Pasted, Uploaded, held

_ROWS_SHOWN = 4
_COLUMNS_SHOWN = 40
_LETTERS = 40  # of a cell
_WIDTH = 150


def upload() -> None:
    """Call `uploaded.receive_file` first."""
    st.file_uploader(words.UPLOAD, key="upload", label_visibility="collapsed")
    # The call gives None for a file that the server has lost, although the uploader still shows it.
    if not (file := st.session_state.get("upload")):
        return
    if not (uploaded := held(file.file_id)):
        st.info(words.FORGOTTEN)
        return
    with st.container(horizontal=True):
        _meaning(uploaded)
    with st.container(horizontal=True):
        _spelling(uploaded)
    if not uploaded.proposal:
        _outcome(uploaded)
        return
    rows, outcome = st.columns(2, gap="medium")
    with rows:
        _first_rows(uploaded.proposal)
        # Once the table is in the editor, the editor explains it.
        shape, typed = uploaded.proposal.plan.shape, draft.current()
        if shape and not (typed and typed.sheet.layout == shape.name):
            st.caption(shape.help)
    with outcome:
        _outcome(uploaded)


def paste_report(pasted: Pasted) -> None:
    """The table has the layout and the settings, so a paste needs fewer controls than a file."""
    _outcome(pasted)
    if not pasted.proposal:
        return
    stuck = isinstance(pasted.outcome, NeedsOption) and not pasted.outcome.choices
    with st.expander(words.PASTE_CONTROLS, expanded=stuck or bool(pasted.columns)):
        with st.container(horizontal=True):
            _roles(pasted, pasted.proposal)
            _spelling(pasted)
        _first_rows(pasted.proposal)


def _meaning(incoming: Incoming) -> None:
    """The layout, its roles and its settings."""
    if not incoming.proposal:
        for name in SETTINGS:
            if name in incoming.asked:
                _typed(incoming, name, f"such as {SETTINGS[name].example}")
        return
    plan = incoming.proposal.plan
    _select(incoming, "layout", {name: name for name in SHAPES}, plan.layout or None, incoming.choose, unset=None)
    if not (shape := plan.shape):
        return
    _roles(incoming, incoming.proposal)
    for name in shape.settings:
        hint = "as in the file" if name in plan.roles else f"such as {shape.role[name].example}"
        _typed(incoming, name, hint)


def _roles(incoming: Incoming, proposal: Proposal) -> None:
    plan = proposal.plan
    assert plan.shape
    columns = {column.index + 1: f"{column.index + 1}  {column.heading[:_LETTERS]}".strip() for column in plan.columns}
    for role in plan.shape.columns:
        number = plan.roles[role].index + 1 if role in plan.roles else None
        _select(incoming, role, columns, number, incoming.assign, "none" if role in plan.shape.defaults else None)


def _spelling(incoming: Incoming) -> None:
    """Where the table is in the file, and how its text and numbers are written."""
    options = incoming.options
    if proposal := incoming.proposal:
        if len(proposal.sheets) > 1:
            sheets = {name: name for name in proposal.sheets}
            _select(incoming, "sheet", sheets, proposal.sheet, incoming.choose, unset=None)
        rows = {0: "none"} | {line.at + 1: f"row {line.at + 1}" for line in proposal.lines}
        _select(incoming, "header", rows, incoming.header, incoming.choose)
        if options.get("top") or (proposal.plan.shape and proposal.plan.shape.rank):
            key = _key(incoming, "top")
            st.session_state[key] = top = options.get("top") and int(str(options["top"]))
            st.number_input(
                "top",
                min_value=1,
                value=None,
                key=key,
                placeholder="all rows",
                on_change=when_changed(key, top, lambda new: incoming.choose("top", new)),
                width=_WIDTH,
            )
    if isinstance(incoming, Uploaded):
        encoding = str(options.get("encoding") or "")
        encodings = ({encoding: encoding} if encoding else {}) | words.ENCODINGS
        _select(incoming, "encoding", encodings, encoding or None, incoming.choose, accept_new_options=True, width=230)
    _select(
        incoming, "decimal", {"point": "point: 1.5", "comma": "comma: 1,5"}, options.get("decimal"), incoming.choose
    )


def _key(incoming: Incoming, name: str) -> str:
    return f"{type(incoming).__name__} {name}"


def _select(
    incoming: Incoming,
    name: str,
    labels: Mapping[Any, str],
    value: object,
    on_change: Callable[[str, Any], None],
    unset: str | None = "automatic",
    accept_new_options: bool = False,
    width: int = _WIDTH,
) -> None:
    """One choice changes the guess for the others. `unset` names the option that takes a choice back, if any does."""
    options = {None: unset, **labels} if unset else labels
    st.selectbox(
        name,
        list(options),
        index=list(options).index(value) if value in labels else None,
        format_func=lambda option: options.get(option, str(option)),
        placeholder=unset or "choose",
        accept_new_options=accept_new_options,
        width=width,
        **control(_key(incoming, name), value, lambda new: on_change(name, new)),
    )


def _typed(incoming: Incoming, name: str, placeholder: str) -> None:
    st.text_input(name, key=incoming.field_key(name), placeholder=placeholder, width=_WIDTH)


def _first_rows(proposal: Proposal) -> None:
    plan = proposal.plan
    lines = [line for line in proposal.lines if line.at >= plan.start][:_ROWS_SHOWN]
    roles = {column.index: role for role, column in plan.roles.items()}
    table = {}
    for column in plan.columns:
        if column.index < _COLUMNS_SHOWN or column.index in roles:
            role = f" **→\u00a0{roles[column.index]}**" if column.index in roles else ""
            heading = as_text(f"{column.index + 1}\u00a0{column.heading[:_LETTERS]}".strip())
            table[heading + role] = [as_text(line.cell(column.index)[:_LETTERS]) for line in lines]
    st.table(pd.DataFrame(table, dtype="str"), hide_index=True)


def _outcome(incoming: Incoming) -> None:
    match incoming.outcome:
        case Reading() | Patch() as reading:
            if isinstance(incoming, Uploaded) and incoming.held_back:
                st.warning(words.EDITS_KEPT)
                st.button(words.REPLACE_EDITS, on_click=incoming.overwrite)
            if guesses := [note for note in reading.assumptions if isinstance(note, Guess)]:
                listed = "".join(f"\n- {as_text(guess.why)}" for guess in guesses)
                st.warning(f"**Check this, since it changes the numbers.**\n{listed}")
                _offer(incoming, [guess.choice for guess in guesses if guess.choice])
            notes = "".join(f"\n- {as_text(note)}" for note in reading.assumptions if not isinstance(note, Guess))
            if isinstance(reading, Reading):
                st.success(f"**Read.** {as_text(' '.join(reading.facts))}\n{notes}")
            elif notes:
                st.success(f"{words.PASTED}\n{notes}")
        case IncMaxError() as error:
            why, choices = (error.why, error.choices) if isinstance(error, NeedsOption) else (error, ())
            told = f"{as_text(why)} {_pointer(incoming, error)}".strip()
            st.error(f"{words.NOT_PASTED} {told}" if isinstance(incoming, Pasted) else f"{told} {words.NOT_READ}")
            _offer(incoming, choices)


def _pointer(incoming: Incoming, error: IncMaxError) -> str:
    """Where to answer a question that its buttons may not settle."""
    if not isinstance(error, NeedsOption):
        return ""
    if isinstance(incoming, Pasted):
        return "" if error.choices else words.SEE_PASTE_CONTROLS
    if error.option == "layout" and incoming.proposal and not incoming.proposal.plan.layout:
        return words.SEE_LAYOUT
    if error.choices:
        return ""
    return words.SEE_COLUMNS if error.option == "column" else complete(words.SEE_CONTROL, name=error.option)


def _offer(incoming: Incoming, choices: Sequence[Choice]) -> None:
    with st.container(horizontal=True):
        for k, choice in enumerate(choices):
            st.button(as_text(choice.label), key=_key(incoming, f"choice {k}"), on_click=incoming.take, args=(choice,))
