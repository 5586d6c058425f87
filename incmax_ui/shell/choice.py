"""The instance, β and tie rule that the address asks for. Whatever is faulty gets a message and a default."""

import hashlib
import json
import threading
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple
from weakref import WeakValueDictionary

import streamlit as st

from incmax_core import IncMaxError, Objective, Run, scaling
from incmax_core.basics.numerals import parse_beta
from incmax_core.errors import quoted
from incmax_core.scaling import Ties, default_beta
from incmax_instances import example, files

from ..gallery import DEFAULT, GALLERY
from ..player.model import Deck, Lesson
from ..views.curve.handles import moved
from . import address, jobs, mount
from .markdown import as_text
from .waiting import wait_for

CUSTOM = "custom"
_TOO_LARGE = "This instance is too large for a link. Download it on the page “Your own instance” and share the file."
_NOT_CARRIED = (
    "The link does not carry its instance, which was too large for it. Upload the file on the page "
    "“Your own instance”. If you made it in this browser, choose it in the sidebar."
)

# All visitors with equal instances share one objective, and so its optima.
_objectives: WeakValueDictionary[str, Objective] = WeakValueDictionary()
_objectives_lock = threading.Lock()


class Instance(NamedTuple):
    name: str  # a gallery name, or CUSTOM
    key: str  # equal keys mean equal instances, whoever made them
    f: Objective
    token: str | None = None  # what carries a custom instance in a link
    setting: int | None = None  # of a gallery instance's knob
    moves: str = ""  # of its handles on Curve …
    before: "Instance | None" = None  # … and the instance without them

    @property
    def follows_beta(self) -> bool:
        return self.name in GALLERY and GALLERY[self.name].follows_beta

    @property
    def fits_link(self) -> bool:
        return self.name != CUSTOM or self.token is not None

    @property
    def default_beta(self) -> Fraction:
        return (GALLERY[self.name].beta if self.name in GALLERY else None) or default_beta(self.f)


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

    def show(self, build: Callable[..., Deck | Lesson], *settings: object, slot: str = "player") -> None:
        """Play the deck that build(run, *settings) gives."""
        key = (build.__name__, self.instance.key, self.beta, self.ties, settings)
        try:
            mount.show(
                key,
                lambda: build(self.run(), *settings),
                slot=slot,
                subject=self.instance.name,
                no_link="" if self.instance.fits_link else _TOO_LARGE,
                shared=not self.instance.moves and self.beta == self.instance.default_beta,
                queued=jobs.lane_for(self.f) is jobs.LARGE,
            )
        except IncMaxError as error:
            st.error(as_text(error))


def read_beta() -> Fraction | None:
    """None stands for the instance's default, which mostly is its own β*."""
    if not (typed := address.get("beta")):
        return None
    try:
        return parse_beta(typed)
    except IncMaxError as error:
        st.warning(f"{as_text(error)} The default is used instead.")
        return None


def read_choice(usual: str = "") -> Choice:
    """A page with a `usual` instance shows that one where the address names none, or a faulty one."""
    beta = read_beta()
    try:
        instance = _read_instance(beta, usual)
    except IncMaxError as error:
        st.warning(f"{as_text(error)} This page shows “{GALLERY[usual or DEFAULT].title}” instead.")
        instance = from_gallery(usual or DEFAULT)
    else:
        try:
            instance = changed(instance, address.get("whatif"))
        except IncMaxError as error:
            st.warning(f"{as_text(error)} This page shows the instance unchanged.")
    if instance.f.has_large_table:
        with st.spinner("Finding β* …"):
            instance.f.tightest()
    ties = address.get("ties") or "largest"
    if ties not in ("largest", "smallest"):
        st.warning(as_text(f"Ties go to the “largest” or “smallest” size, not to {quoted(ties)}. Using “largest”."))
    return Choice(instance, beta or instance.default_beta, "smallest" if ties == "smallest" else "largest")


def read_gallery(name: str, beta: Fraction | None = None) -> Instance:
    """This gallery instance, with its knob where the address has it."""
    entry = GALLERY.get(name)
    setting = address.get(entry.knob.name) if entry and entry.knob else None
    knob = entry.knob.read(setting) if entry and entry.knob and setting else None
    return from_gallery(name, knob, beta if entry and entry.follows_beta else None)


def _read_instance(beta: Fraction | None, usual: str) -> Instance:
    token = address.get("data")
    name = address.get("instance") or (CUSTOM if token else usual or address.default_instance())
    if not usual:
        # Without it, a step in the address would mean the first release's default.
        address.assume(instance=name)
    if name != CUSTOM:
        # Once its handles have moved, an instance that follows β stays as it was built.
        return read_gallery(name, parse_beta(built) if (built := address.get("built")) else beta)
    own = own_instance()
    if token and not (own and own.token == token):
        own = st.session_state[CUSTOM] = from_link(token)
    if not own:
        raise IncMaxError(_NOT_CARRIED)
    return own


def changed(instance: Instance, moves: str | None) -> Instance:
    """The instance after these moves of its handles. The one that it comes from stays as it is."""
    if not moves:
        return instance
    key = f"{instance.key} {moves}"
    f = _shared(key, moved(instance.f, moves))
    f.solve()
    return instance._replace(key=key, f=f, moves=moves, before=instance)


@lru_cache(maxsize=64)
def from_gallery(name: str, setting: int | None = None, beta: Fraction | None = None) -> Instance:
    knob = GALLERY[name].knob if name in GALLERY else None
    knobs = {knob.name: setting} if knob and setting else {}
    key = f"{name} {setting} {beta}"
    return Instance(name, key, _shared(key, example(name, beta=beta, **knobs)), setting=setting)


@lru_cache(maxsize=8)
def from_link(token: str) -> Instance:
    return _custom(files.unpack(token), token)


def _custom(f: Objective, token: str | None) -> Instance:
    key = hashlib.sha256(json.dumps(f.spec()).encode()).hexdigest()
    return Instance(CUSTOM, key, _shared(key, f), token)


def _shared(key: str, f: Objective) -> Objective:
    with _objectives_lock:
        return _objectives.setdefault(key, f)


def own_instance() -> Instance | None:
    """The last instance that this visitor edited, uploaded or opened from a link."""
    return st.session_state.get(CUSTOM)


def adopt(f: Objective, **params: None) -> Instance:
    """Make f the chosen instance. Only the editor's table adds to those that the browser keeps."""
    try:
        token = files.pack(f)
    except files.TooLargeForLink:
        token = None
    instance = st.session_state[CUSTOM] = _custom(f, token)
    address.put(instance=CUSTOM, data=token, **dict.fromkeys(address.KNOBS), **params)
    return instance


def solve(instance: Instance) -> bool:
    """Find all optima, once for all visitors. Shows progress if that takes a while, and tells of a failure."""
    f = instance.f
    if f.solved:
        return True
    # The job's key holds on to f, so that whoever comes later gets this very objective.
    return wait_for(f, f.solve, "Proving OPT(C) for every size C …", "optima", jobs.lane_for(f)) is not None
