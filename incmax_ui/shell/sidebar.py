"""The controls for the shared choice. A page asks only for those that matter on it."""

from fractions import Fraction

import streamlit as st

from incmax_core import IncMaxError
from incmax_core.scaling import delta
from incmax_instances.examples import Knob

from .. import export
from ..display import equals
from ..gallery import DEFAULT, GALLERY, KNOB_LABELS
from ..player.markup import count
from ..views.editor import words as editor_words
from ..views.game import is_playable
from . import address, shelf
from .choice import Choice, Instance, from_gallery, read_beta, read_choice, read_gallery, solve
from .markdown import as_text

BETAS = {Fraction(1, q) for q in (20, 10, 8, 6)} | {Fraction(p, q) for q in (3, 4, 5) for p in range(1, q + 1)}
BETAS |= {Fraction(9, 10)}
_PLACE = ("C", "step", "line", "beat")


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
            if address.shared().items() - {("instance", DEFAULT)}:
                st.button("Back to the standard example", on_click=_reset, type="tertiary")
        if solved and not solve(choice.instance):
            st.stop()
    return choice


def _reset() -> None:
    address.put(**dict.fromkeys([*address.shared(), *_PLACE]) | {"instance": DEFAULT})


def only_beta(default: Fraction) -> Fraction:
    """For a page that builds its own instances from β."""
    with st.container(key="messages"):
        beta = read_beta() or default
    with st.sidebar:
        beta_control(beta)
    return beta


def small_instance(default: str) -> Instance:
    """Any instance that can be ordered by hand. This choice is the page's own."""
    with st.sidebar:
        shelf.listen()
    offered = {name: from_gallery(name) for name in GALLERY} | shelf.at_hand()
    small = {name: instance for name, instance in offered.items() if is_playable(instance.f)}
    name = st.sidebar.selectbox(
        "Instance to order",
        list(small),
        list(small).index(default),
        format_func=lambda name: GALLERY[name].title if name in GALLERY else shelf.offers()[name],
    )
    if name in GALLERY:
        st.sidebar.caption(as_text(GALLERY[name].about))
    return small[name]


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


def instance_control(instance: Instance, algorithm: bool) -> None:
    shelf.listen()
    titles = shelf.offers() | {name: f"{entry.purpose} · {entry.title}" for name, entry in GALLERY.items()}

    def picked() -> None:
        # A browser that has missed an answer sends the label that it last saw, which may be gone.
        if (option := st.session_state["instance"]) in titles:
            address.put(**shelf.pick(option), **dict.fromkeys([*address.KNOBS, *_PLACE, "beta"]))

    address.show_in("instance", shelf.name_of(instance))
    st.selectbox("Instance", list(titles), format_func=titles.__getitem__, key="instance", on_change=picked)
    if instance.before:
        st.caption(f"Changed on the page Curve. It now has {count(instance.f.n, 'element')}.")
        if st.session_state["page"] != editor_words.TITLE:
            st.page_link("pages/editor.py", label=editor_words.EDIT_A_COPY, query_params=address.shared())
    elif entry := GALLERY.get(instance.name):
        look_for = f" **Look for:** {as_text(entry.look_for)}" if algorithm else ""
        st.caption(as_text(entry.about) + look_for)
        if entry.knob:
            knob_control(entry.knob, instance.setting)
    else:
        f = instance.f
        st.caption(as_text(f"{f.title or 'Untitled'}: {f.n} elements."))


def knob_control(knob: Knob, setting: int | None) -> None:
    address.show_in(knob.name, setting or knob.default)
    st.slider(
        KNOB_LABELS[knob.name],
        knob.settings[0],
        knob.settings[-1],
        key=knob.name,
        on_change=lambda: address.put(**{knob.name: st.session_state[knob.name]}),
    )


def beta_control(beta: Fraction, instance: Instance | None = None, ties: str | None = None) -> None:
    beta_star = instance.f.beta_star if instance else None

    def slid() -> None:
        # Back on the default, the choice follows the instance again.
        new = st.session_state["beta"]
        address.put(beta=None if instance and new == str(instance.default_beta) else new)

    stops = sorted({*BETAS, beta, beta_star or beta})
    address.show_in("beta", str(beta))
    label = f"β, which gives δ {equals(delta(beta))}" if ties else "β"
    if beta_star is not None:
        label += f" (here β* = {beta_star})"
    st.select_slider(
        label,
        [str(stop) for stop in stops],
        key="beta",
        on_change=slid,
    )
    exact_beta_control(ties)


def exact_beta_control(ties: str | None) -> None:
    with st.expander("Exact β and ties" if ties else "Exact β"):
        address.show_in("typed_beta", address.get("beta") or "")
        st.text_input(
            "β as a fraction or decimal",
            key="typed_beta",
            placeholder="such as 24/55",
            on_change=lambda: address.put(beta=st.session_state["typed_beta"].strip() or None),
        )
        if ties:
            address.show_in("ties", ties)
            st.radio(
                "Among equally dense sizes, take the",
                ["largest", "smallest"],
                key="ties",
                horizontal=True,
                on_change=lambda: address.put(ties=st.session_state["ties"]),
            )


def downloads(choice: Choice) -> None:
    with st.sidebar.popover("Take it along", width="stretch"):
        st.download_button(
            "Offline lecture (HTML)",
            lambda: export.lecture(choice.run()),
            "incmax-lecture.html",
            "text/html",
            on_click="ignore",
        )
        st.download_button(
            "Step table (CSV)",
            lambda: export.step_table(choice.run()),
            "incmax-steps.csv",
            "text/csv",
            on_click="ignore",
        )
        st.caption(
            "The lecture has all three views and needs no network. For SVG, PNG and LaTeX, open ⋯ and choose Save."
        )
