"""The instance, β and tie rule that the address asks for. Whatever is faulty gets a message and a default."""

import hashlib
import json
import time
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

import streamlit as st

from incmax_core import Budget, IncMaxError, Objective, Run, example, files, scaling
from incmax_core.basics.numerals import parse_beta
from incmax_core.errors import quoted
from incmax_core.scaling import Ties, default_beta

from ..gallery import DEFAULT, GALLERY
from ..player.model import Deck
from . import address, mount
from .markdown import as_text

CUSTOM = "custom"
_TOO_LARGE = "This instance is too large for a link. Download it on the page “Your own instance” and share the file."


class Instance(NamedTuple):
    name: str  # a gallery name, or CUSTOM
    key: str  # equal keys mean equal instances, whoever made them
    f: Objective
    token: str | None = None  # what carries a custom instance in a link
    setting: int | None = None  # of a gallery instance's knob


@dataclass(frozen=True)
class Choice:
    instance: Instance
    beta: Fraction
    ties: Ties

    @property
    def f(self) -> Objective:
        return self.instance.f

    def run(self) -> Run:
        return scaling(self.f, self.beta, self.ties)

    def show(self, build: Callable[..., Deck], *settings: object, slot: str = "player") -> None:
        """Play the deck that build(run, *settings) gives."""
        name, key, _, token, _ = self.instance
        try:
            mount.show(
                (build.__name__, key, self.beta, self.ties, settings),
                lambda: build(self.run(), *settings),
                slot=slot,
                subject=name,
                no_link=_TOO_LARGE if name == CUSTOM and not token else "",
            )
        except IncMaxError as error:
            st.error(as_text(error))


def read_beta() -> Fraction | None:
    """None stands for the instance's own β*."""
    if not (typed := address.get("beta")):
        return None
    try:
        return parse_beta(typed)
    except IncMaxError as error:
        st.warning(f"{as_text(error)} The default is used instead.")
        return None


def read_choice() -> Choice:
    beta = read_beta()
    try:
        instance = _read_instance(beta)
    except IncMaxError as error:
        st.warning(f"{as_text(error)} This page shows “{GALLERY[DEFAULT].title}” instead.")
        instance = from_gallery(DEFAULT)
    ties = address.get("ties") or "largest"
    if ties not in ("largest", "smallest"):
        st.warning(as_text(f"Ties go to the “largest” or “smallest” size, not to {quoted(ties)}. Using “largest”."))
    return Choice(instance, beta or default_beta(instance.f), "smallest" if ties == "smallest" else "largest")


def read_gallery(name: str, beta: Fraction | None = None) -> Instance:
    """This gallery instance, with its knob where the address has it."""
    entry = GALLERY.get(name)
    setting = address.get(entry.knob.name) if entry and entry.knob else None
    knob = entry.knob.read(setting) if entry and entry.knob and setting else None
    return from_gallery(name, knob, beta if entry and entry.follows_beta else None)


def _read_instance(beta: Fraction | None) -> Instance:
    token = address.get("data")
    name = address.get("instance") or (CUSTOM if token else address.default_instance())
    if name != CUSTOM:
        return read_gallery(name, beta)
    own = own_instance()
    if token and not (own and own.token == token):
        own = st.session_state[CUSTOM] = _from_link(token)
    if not own:
        raise IncMaxError("The link does not carry its instance, which was too large for it. Upload the file.")
    return own


@lru_cache(maxsize=64)
def from_gallery(name: str, setting: int | None = None, beta: Fraction | None = None) -> Instance:
    knob = GALLERY[name].knob if name in GALLERY else None
    knobs = {knob.name: setting} if knob and setting else {}
    return Instance(name, f"{name} {setting} {beta}", example(name, beta=beta, **knobs), setting=setting)


@lru_cache(maxsize=8)
def _from_link(token: str) -> Instance:
    return _custom(files.unpack(token), token)


def _custom(f: Objective, token: str | None) -> Instance:
    return Instance(CUSTOM, hashlib.sha256(json.dumps(f.spec()).encode()).hexdigest(), f, token)


def own_instance() -> Instance | None:
    """The last instance that this visitor edited, uploaded or opened from a link."""
    return st.session_state.get(CUSTOM)


def adopt(f: Objective) -> Instance:
    """Make f this visitor's own instance, and the chosen one."""
    try:
        token = files.pack(f)
    except files.TooLargeForLink:
        token = None
    instance, own = _custom(f, token), own_instance()
    # An unchanged instance keeps its solved optima.
    st.session_state[CUSTOM] = own if own and own.key == instance.key else instance
    address.put(instance=CUSTOM, data=token, **dict.fromkeys(address.KNOBS))
    return instance


def solve(instance: Instance) -> bool:
    """Find all optima, showing progress if that takes a while. A failure is told, and not tried again unasked."""
    place = st.empty()
    failed_key, message = st.session_state.get("unsolved", (None, ""))
    if failed_key != instance.key:
        quiet_until = time.monotonic() + 0.3

        def report(done: float) -> None:
            nonlocal quiet_until
            if time.monotonic() > quiet_until:
                quiet_until = time.monotonic() + 0.2
                place.progress(min(done, 1.0), text="Proving OPT(C) for every size C …")

        try:
            instance.f.solve(Budget(progress=report))
        except IncMaxError as error:
            message = str(error)
            st.session_state["unsolved"] = (instance.key, message)
        else:
            place.empty()
            return True
    with place.container():
        st.error(as_text(message))
        st.button("Try again", on_click=lambda: st.session_state.pop("unsolved", None))
    return False
