from dataclasses import replace
from fractions import Fraction

import streamlit as st

from incmax_instances.classes import classify, spell
from incmax_instances.classes.split import is_separable
from incmax_ui.gallery import GALLERY
from incmax_ui.lesson import halving_tour
from incmax_ui.shell import address, frame, set_picker, sidebar
from incmax_ui.shell.choice import from_gallery
from incmax_ui.slots import complete
from incmax_ui.views.classes import words
from incmax_ui.views.classes.deck import checker_figure, map_figure
from incmax_ui.views.classes.induction import augmenting_deck
from incmax_ui.views.classes.proofs import split_figure

SHOWCASES = {"halving": "hours", "split": "three_cases"}


def showcase_for(view: str) -> dict[str, str | None]:
    """The halving's tab opens on its own example, if the proposition is not about the chosen gallery instance."""
    name = address.get("instance")
    unfit = view == "halving" and name in GALLERY and not classify(from_gallery(name).f)["subadditive"].holds
    return {"showcase": "1" if unfit else None, "S": None}


address.arrive(words.TITLE)
asked = address.get("view") or "map"
if asked in SHOWCASES and not any(map(address.get, ["instance", "data", "step"])):
    address.assume(instance=SHOWCASES[asked])
try_this, take_away = words.ADVICE.get(asked, words.ADVICE["map"])
frame.begin(words.TITLE, words.SHOWS, try_this, sets_run=asked in ("map", "checker"))
view = frame.view(showcase_for, **words.VIEWS)
choice = sidebar.choose(algorithm=False, beta=False)
if view == "split" and not is_separable(choice.f):
    choice = replace(choice, instance=from_gallery(SHOWCASES[view]))
    st.caption(complete(words.NOT_SEPARABLE, title=choice.f.title))
elif address.get("showcase") and showcase_for(view)["showcase"]:
    choice = replace(choice, instance=from_gallery(SHOWCASES[view]))
    with st.container(horizontal=True, vertical_alignment="center"):
        st.caption(complete(words.NOT_SUBADDITIVE, title=choice.f.title), width="content")
        st.button(words.ALL_THE_SAME, on_click=address.put, kwargs={"showcase": None, "S": None})
instance, f = choice.instance, choice.f


def pick_set() -> tuple[str, ...]:
    if instance.name == SHOWCASES["halving"]:
        # Its best sets lie within one client, and all their halves tie.
        default, placeholder = f.elements[:8], words.FIRST_FEW
    else:
        default, placeholder = tuple(f.optimal_set(min(f.n, 12))), words.BEST_SET
    with st.sidebar:
        label = complete(words.THE_SET, name="S")
        return set_picker.pick_set(instance, "S", label, default, complete(placeholder, size=len(default)))


def pick_part(name: str, default: tuple[str, ...]) -> tuple[str, ...]:
    return set_picker.pick_set(instance, name, complete(words.THE_SET, name=name), default, spell(default))


def pick_alpha() -> Fraction:
    with st.sidebar:
        return sidebar.number_slider("alpha", "α", ["1", "5/4", "3/2", "2", "3", "4", "5"], "1")


def pick_gamma() -> Fraction | None:
    options = ["1/4", "1/2", "3/4", "1"]
    gamma = sidebar.one_of("gamma", options, None)
    index = options.index(gamma) if gamma else None
    st.sidebar.selectbox("γ", options, index, placeholder=words.LARGEST_GAMMA, **address.control("gamma", gamma))
    return Fraction(gamma) if gamma else None


if view == "map":
    choice.show(map_figure, instance.name)
elif view == "checker":
    choice.show(checker_figure, pick_alpha())
elif view == "halving":
    choice.show(halving_tour, pick_set())
elif view == "augmenting":
    S, alpha = pick_set(), pick_alpha()
    choice.show(augmenting_deck, S, pick_gamma(), alpha)
else:
    left, right = st.columns(2)
    with left:
        A = pick_part("A", f.elements[:4])
    with right:
        B = pick_part("B", f.elements[3:6])
    choice.show(split_figure, A, B)

frame.end(__file__, take_away)
