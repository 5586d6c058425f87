import streamlit as st

from incmax_ui.shell import frame, mount, sidebar
from incmax_ui.views.bounds.deck import LARGEST_ALPHA, by_class_figure, crossover_figure
from incmax_ui.views.bounds.tour import bounds_tour
from incmax_ui.views.bounds.words import PAGE, TAKE_AWAYS, VIEWS

frame.begin(PAGE.title, PAGE.shows, PAGE.try_this)
view = frame.view(**VIEWS)
if view == "gap":
    mount.show("bounds", bounds_tour)
elif view == "classes":
    mount.show("bounds by class", by_class_figure)
else:
    left, right = st.columns(2, gap="large")
    with left:
        gamma = sidebar.number_slider("gamma", "γ", [f"{k / 100:g}" for k in range(1, 101)], "0.6")
    with right:
        alpha = sidebar.number_slider("alpha", "α", [f"{k / 10:g}" for k in range(10, 10 * LARGEST_ALPHA + 1)], "1.5")
    mount.show(("crossover", gamma, alpha), lambda: crossover_figure(gamma, alpha))
frame.end(__file__, TAKE_AWAYS.get(view, PAGE.take_away))
