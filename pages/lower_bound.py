from functools import partial

import streamlit as st

from incmax_instances.families.theorem7 import Theorem7
from incmax_ui.shell import frame, mount, sidebar
from incmax_ui.views.game import game_deck
from incmax_ui.views.lower_bound.deck import rules
from incmax_ui.views.lower_bound.tour import lower_bound_tour
from incmax_ui.views.lower_bound.words import PAGE, VIEWS

frame.begin(PAGE.title, PAGE.shows, PAGE.try_this)
view = frame.view(**VIEWS)
instance = sidebar.fixed("lower_bound")
f = instance.f
assert isinstance(f, Theorem7)
if view == "play":
    st.markdown(rules(f))
    mount.show(("play", instance.key), partial(game_deck, f))
else:
    mount.show(("lower bound", instance.key), partial(lower_bound_tour, f))
frame.end(__file__, PAGE.take_away)
