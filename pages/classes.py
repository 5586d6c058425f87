from fractions import Fraction

import streamlit as st

from incmax_ui.shell import frame, set_picker, sidebar
from incmax_ui.views.classes.deck import checker_figure, map_figure
from incmax_ui.views.classes.proofs import augmenting_deck, halving_deck, split_figure

frame.begin(
    "Function classes: whom the theorem covers",
    "Many familiar kinds of value function f, or objective, are β-accountable, so Scaling’s guarantee covers them.",
    "find Squares on the map. Then choose it in the sidebar, and let the Checker show why β = 1 fails for it.",
)
view = frame.view(
    map="Map (Figure 1)",
    checker="Checker",
    halving="Subadditive (Prop. 8)",
    split="Groups (Prop. 10)",
    augmenting="Augmentable (Prop. 12)",
)
choice = sidebar.choose(algorithm=False, beta=False)
instance, f = choice.instance, choice.f
size = min(f.n, 12)


def pick_set() -> tuple[str, ...]:
    with st.sidebar:
        return set_picker.pick_set(instance, "The set S", f.optimal_set(size), f"A best set of size {size}")


def pick_alpha() -> Fraction:
    return Fraction(st.sidebar.select_slider("α", ["1", "5/4", "3/2", "2", "3", "4", "5"], key="alpha"))


if view == "map":
    choice.show(map_figure, instance.name, slot="map")
elif view == "checker":
    choice.show(checker_figure, pick_alpha(), slot="checker")
elif view == "halving":
    choice.show(halving_deck, pick_set())
elif view == "augmenting":
    S, alpha = pick_set(), pick_alpha()
    gamma = st.sidebar.selectbox("γ", ["1/4", "1/2", "3/4", "1"], None, placeholder="The largest that holds")
    choice.show(augmenting_deck, S, gamma and Fraction(gamma), alpha)
elif f.family == "separable":
    left, right = st.columns(2)
    with left:
        A = set_picker.pick_set(instance, "The set A", f.elements[:4], ", ".join(f.elements[:4]))
    with right:
        B = set_picker.pick_set(instance, "The set B", f.elements[3:6], ", ".join(f.elements[3:6]))
    choice.show(split_figure, A, B, slot="split")
else:
    st.info("Proposition 10 is about instances made of groups. Choose one in the sidebar, such as Three cases.")

frame.end(
    __file__,
    "Subadditive objectives are ½-accountable, and γ-α-augmentable ones are (γ/α)-accountable. "
    "So one algorithm and one proof serve them all.",
)
