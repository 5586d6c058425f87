"""The yardstick: a plain Streamlit page with a button, a field for β, one Plotly chart and five formulas."""

import plotly.graph_objects as go
import streamlit as st

beta = st.text_input("β as a fraction or decimal", "1")
C = st.session_state["C"] = st.session_state.get("C", 1) + st.button("Next")
sizes = list(range(1, 89))
figure = go.Figure([go.Scatter(x=sizes, y=sizes), go.Scatter(x=sizes[:C], y=[size / 2 for size in sizes[:C]])])
figure.update_layout(title=f"step {C} at {beta}")
st.plotly_chart(figure)
for line in range(5):
    st.latex(rf"\frac{{\mathrm{{OPT}}({C})}}{{f(\pi({C}))}} \le \frac{{1}}{{{beta}}} + \frac{{{line}}}{{\delta - 1}}")
