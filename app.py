"""The start page. The others are in pages/."""

import streamlit as st

from incmax_ui.gallery import GALLERY
from incmax_ui.shell import address, builder, frame

frame.begin(
    "Build it piece by piece, and be good at every stage",
    "You can add one element at a time, and nobody knows when the money runs out. "
    "Is there an order in which the first few are always worth nearly as much as the best set of that size?",
    "order these well. Add the pipes one by one, then start over and begin with a different one.",
)
with st.container(key="messages"):
    instance = builder.choose_small("two_paths")
if instance.name in GALLERY:
    st.markdown(GALLERY[instance.name].about)
builder.build_your_own(instance)

st.markdown(
    "Disser and Weckbecker give an algorithm, **Scaling**, whose ratio stays below a constant for a broad class of "
    "instances. The pipes lie outside that class; the next two pages say why. Or go straight to the main views:"
)
views = {
    "phases": ("Phases", "How the algorithm builds its order."),
    "curve": ("Curve", "How close that order stays to the best."),
    "proof": ("Proof", "Why it never falls too far behind."),
}
for column, (page, (title, about)) in zip(st.columns(3, border=True), views.items(), strict=True):
    column.page_link(f"pages/{page}.py", label=f"**{title} →**", query_params=address.shared())
    column.caption(about)

frame.end(
    __file__,
    "The best sets of different sizes need not extend one another, so an order has to compromise. "
    "Its ratio says how far behind it ever falls: 1 is perfect, and lower is better.",
)
st.caption(
    "After Yann Disser and David Weckbecker, *Incremental Maximization for a Broad Class of Objectives*, ESA 2025, "
    "[doi:10.4230/LIPIcs.ESA.2025.92](https://doi.org/10.4230/LIPIcs.ESA.2025.92). "
    "Cities from [GeoNames](https://www.geonames.org/) (CC BY 4.0); the border from Natural Earth."
)
