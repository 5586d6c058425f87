"""The controls for the shared choice. A page asks only for those that matter on it."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

import streamlit as st

from incmax_core import IncMaxError
from incmax_core.errors import quoted
from incmax_core.scaling import delta
from incmax_instances.examples import Knob

from .. import export
from ..display import equals
from ..gallery import DEFAULT, GALLERY, KNOB_LABELS, STANDARD, two_defaults
from ..player.markup import count, few
from ..views.editor import words as editor_words
from ..views.game import is_playable
from . import address, download, shelf
from .choice import Choice, Instance, from_gallery, from_link, read_beta, read_choice, read_gallery, solve
from .markdown import as_text
from .set_picker import SETS

BETAS = {Fraction(1, q) for q in (20, 10, 8, 6)} | {Fraction(p, q) for q in (3, 4, 5) for p in range(1, q + 1)}
BETAS |= {Fraction(9, 10)}
# What means nothing for another instance.
_PLACE = ("C", "step", "line", "beat", "showcase", *SETS)


def choose(*, algorithm: bool = True, beta: bool = True, solved: bool = True, slider: bool = True) -> Choice:
    """Show the controls and return the choice. With `solved`, prove its optima first, or stop the page.

    Pages that do not run the `algorithm` leave out δ, the tie rule and what to look for in a run.
    Those whose player has β need no `slider` for it.
    """
    # One place for all messages, so that the player below keeps its own place and is not mounted anew.
    with st.container(key="messages"):
        choice = read_choice()
        with st.sidebar:
            instance_control(choice.instance, algorithm)
            follows = choice.instance.follows_beta
            if not slider:
                exact_beta_control(choice.ties)
            elif beta or follows:
                beta_control(choice.beta, None if follows else choice.instance, choice.ties if algorithm else None)
            if address.shared() not in ({"instance": STANDARD}, {"instance": DEFAULT}):
                st.button("Back to the standard example", on_click=_reset, type="tertiary")
        if solved and not solve(choice.instance):
            st.stop()
    return choice


def _reset() -> None:
    address.put(**dict.fromkeys([*address.shared(), *_PLACE]) | {"instance": STANDARD})


def only_beta(default: Fraction) -> Fraction:
    """For a page that builds its own instances from β."""
    with st.container(key="messages"):
        beta = read_beta() or default
    with st.sidebar:
        beta_control(beta)
    return beta


def small_instance(default: str) -> Instance:
    """Any instance that can be ordered by hand. This choice is the page's own: `game` is its name or its token."""
    with st.sidebar:
        shelf.listen()
    asked = address.get("game") or default
    titles = {name: entry.title for name, entry in GALLERY.items() if is_playable(from_gallery(name).f)}
    for option, own in shelf.at_hand().items():
        if own.token and is_playable(own.f):
            titles[own.token] = shelf.offers()[option]
    with st.container(key="messages"):
        try:
            instance = from_link(asked) if "." in asked else from_gallery(asked)
            if not is_playable(instance.f):
                raise IncMaxError("The link’s instance has too many sets to be ordered by hand.")
        except IncMaxError as error:
            st.warning(f"{as_text(error)} The default is used instead.")
            asked, instance = default, from_gallery(default)
    titles.setdefault(asked, shelf.label_of_link(instance))
    with st.sidebar:
        _list("Instance to order", titles, asked, address.control("game", asked))
        if asked in GALLERY:
            st.caption(as_text(GALLERY[asked].about))
    return instance


def _list(label: str, titles: dict[str, str], chosen: str, control: dict[str, Any]) -> None:
    st.selectbox(label, list(titles), list(titles).index(chosen), format_func=titles.__getitem__, **control)


def fixed(name: str) -> Instance:
    """For a page about one gallery instance: only its own control shows, and the shared choice stays."""
    entry = GALLERY[name]
    with st.container(key="messages"):
        try:
            instance = read_gallery(name, read_beta() if entry.follows_beta else None)
        except IncMaxError as error:
            st.warning(f"{as_text(error)} The default is used instead.")
            instance = from_gallery(name)
    with st.sidebar:
        if entry.knob:
            st.caption(entry.about)
            knob_control(entry.knob, instance.setting)
        if entry.follows_beta:
            beta_control(instance.f.beta_star)
    return instance


def instance_control(instance: Instance, algorithm: bool, beat: str | None = None) -> None:
    """Another instance opens on this `beat`."""
    shelf.listen()
    titles = shelf.offers() | {name: f"{entry.purpose} · {entry.title}" for name, entry in GALLERY.items()}

    def picked(option: str) -> None:
        # A browser that has missed an answer sends the label that it last saw, which may be gone.
        if option in titles:
            address.put(**shelf.pick(option), **dict.fromkeys([*address.KNOBS, *_PLACE, "beta"]) | {"beat": beat})

    chosen = shelf.name_of(instance)
    _list("Instance", titles, chosen, address.control("instance", chosen, picked))
    if instance.before:
        st.caption(f"Changed on the page Curve. It now has {count(instance.f.n, 'element')}.")
        if st.session_state["page"] != editor_words.TITLE:
            st.page_link("pages/editor.py", label=editor_words.EDIT_A_COPY, query_params=address.shared())
    elif entry := GALLERY.get(instance.name):
        look_for = f" **Look for:** {as_text(entry.look_for)}" if algorithm else ""
        st.caption(as_text(entry.about) + look_for)
        if algorithm and (note := two_defaults(instance.name, instance.f)):
            st.caption(as_text(note))
        if entry.knob:
            knob_control(entry.knob, instance.setting)
    else:
        f = instance.f
        st.caption(as_text(f"{f.title or 'Untitled'}: {f.n} elements."))


def knob_control(knob: Knob, setting: int | None) -> None:
    value = setting or knob.default
    control = address.control(knob.name, value, lambda new: address.put(**{knob.name: new}, **dict.fromkeys(SETS)))
    st.slider(KNOB_LABELS[knob.name], knob.settings[0], knob.settings[-1], value, **control)


def beta_control(beta: Fraction, instance: Instance | None = None, ties: str | None = None) -> None:
    beta_star = instance.f.beta_star if instance else None

    def slid(new: str) -> None:
        # Back on the default, the choice follows the instance again.
        address.put(beta=None if instance and new == str(instance.default_beta) else new)

    stops = sorted({*BETAS, beta, beta_star or beta})
    label = f"β, which gives δ {equals(delta(beta))}" if ties else "β"
    if beta_star is not None:
        label += f" (here β* = {beta_star})"
    st.select_slider(label, [str(stop) for stop in stops], str(beta), **address.control("beta", str(beta), slid))
    exact_beta_control(ties)


def exact_beta_control(ties: str | None) -> None:
    with st.expander("Exact β and ties" if ties else "Exact β"):
        typed = address.get("beta") or ""
        control = address.control("typed_beta", typed, lambda new: address.put(beta=new.strip() or None))
        st.text_input("β as a fraction or decimal", typed, placeholder="such as 24/55", **control)
        if ties:
            label, rules = "Among equally dense sizes, take the", ["largest", "smallest"]
            st.radio(label, rules, rules.index(ties), horizontal=True, **address.control("ties", ties))


def one_of(name: str, options: Sequence[str], default: str | None) -> str | None:
    """The parameter with this name, if it is among the options."""
    if (typed := address.get(name)) and typed not in options:
        st.warning(
            as_text(f"{name} must be one of {few(options, 8)}, not {quoted(typed)}. The default is used instead.")
        )
    return typed if typed in options else default


def number_slider(name: str, label: str, options: Sequence[str], default: str) -> Fraction:
    """For a number of the page's own, which the address keeps under `name`."""
    value = one_of(name, options, default) or default
    st.select_slider(label, options, value, **address.control(name, value))
    return Fraction(value)


def downloads(choice: Choice) -> None:
    with st.sidebar.popover("Take it along", width="stretch"):
        download.button(
            "Offline lecture (HTML)", lambda: export.lecture(choice.run()), "incmax-lecture.html", "text/html"
        )
        download.button("Step table (CSV)", lambda: export.step_table(choice.run()), "incmax-steps.csv", "text/csv")
        st.caption(
            "The lecture has all three views and needs no network. For SVG, PNG and LaTeX, open ⋯ and choose Save."
        )
