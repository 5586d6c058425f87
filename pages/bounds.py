from fractions import Fraction

import streamlit as st

from incmax_ui.shell import frame, mount
from incmax_ui.views.bounds.deck import LARGEST_ALPHA, bounds_deck, crossover_figure

frame.begin(
    "Bounds: what is settled, and what is open",
    "Theorem 6 gives an upper bound on the ratio and Theorem 7 a lower one. Here they are for every β.",
    "drag β to the left and watch the gap close. Then open Figure 3, and find where Scaling beats greedy.",
)
if frame.view(gap="Upper and lower bound (Figure 2)", greedy="Scaling against greedy (Figure 3)") == "gap":
    mount.show("bounds", bounds_deck)
else:
    left, right = st.columns(2, gap="large")
    gamma = Fraction(round(100 * left.slider("γ", 0.01, 1.0, 0.6, 0.01)), 100)
    alpha = Fraction(round(10 * right.slider("α", 1.0, float(LARGEST_ALPHA), 1.5, 0.1)), 10)
    mount.show(("crossover", gamma, alpha), lambda: crossover_figure(gamma, alpha), slot="crossover")
frame.end(
    __file__,
    "As β falls towards 0 the two bounds meet, so there Scaling is as good as any algorithm can be. "
    "For larger β a gap remains open. Where greedy has a guarantee too, Scaling’s is better only for small γ.",
)
