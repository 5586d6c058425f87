from functools import partial

import streamlit as st

from incmax_core.objectives.theorem7 import Theorem7
from incmax_ui.shell import builder, frame, mount, sidebar
from incmax_ui.views.lower_bound.deck import lower_bound_deck, rules

frame.begin(
    "Lower bound: no algorithm can do much better",
    "For every β, Theorem 7 builds a β-accountable instance on which every order falls behind somewhere.",
    "put e1 first, then put it last. When you are convinced, open the proof, and lower β.",
)
view = frame.view(play="Order it yourself", proof="The proof")
instance = sidebar.fixed("lower_bound")
f = instance.f
assert isinstance(f, Theorem7)
if view == "play":
    st.markdown(rules(f))
    builder.build_your_own(instance)
else:
    mount.show(("lower bound", instance.key), partial(lower_bound_deck, f))
frame.end(
    __file__,
    "Take e1 early and the team is late; take it last and the start is poor. "
    "Either way the ratio exceeds 1/β, so a factor of that order is the price of the problem, not of Scaling.",
)
