from fractions import Fraction

import streamlit as st

from incmax_ui.shell import frame, mount
from incmax_ui.views.bounds.deck import LARGEST_ALPHA, bounds_deck, crossover_figure
from incmax_ui.views.bounds.words import PAGE, VIEWS

frame.begin(PAGE.title, PAGE.shows, PAGE.try_this)
if frame.view(**VIEWS) == "gap":
    mount.show("bounds", bounds_deck)
else:
    left, right = st.columns(2, gap="large")
    gamma = Fraction(round(100 * left.slider("γ", 0.01, 1.0, 0.6, 0.01)), 100)
    alpha = Fraction(round(10 * right.slider("α", 1.0, float(LARGEST_ALPHA), 1.5, 0.1)), 10)
    mount.show(("crossover", gamma, alpha), lambda: crossover_figure(gamma, alpha), slot="crossover")
frame.end(__file__, PAGE.take_away)
