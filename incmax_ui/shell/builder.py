"""Order the elements yourself, with undo, against an adversary."""

import streamlit as st

from ..gallery import GALLERY
from ..views.greedy.deck import own_order_figure
from . import mount
from .choice import Instance, from_gallery, own_instance, solve
from .markdown import as_text

MOST_ELEMENTS = 30


def choose_small(default: str) -> Instance:
    """Any instance that is small enough to order by hand. This choice is the page's own."""
    offered = [*map(from_gallery, GALLERY), *filter(None, [own_instance()])]
    small = {instance.name: instance for instance in offered if instance.f.n <= MOST_ELEMENTS}
    name = st.sidebar.selectbox(
        "Instance to order",
        list(small),
        list(small).index(default),
        format_func=lambda name: GALLERY[name].title if name in GALLERY else "Your own instance",
    )
    if not solve(small[name]):
        st.stop()
    return small[name]


@st.fragment
def build_your_own(instance: Instance) -> None:
    f = instance.f
    held_for, order = st.session_state.get("own_order", (None, ()))
    if held_for != instance.key:
        order = ()

    def become(*elements: str) -> None:
        st.session_state["own_order"] = (instance.key, elements)

    with st.container(horizontal=True, gap="xsmall", vertical_alignment="center"):
        st.markdown("**Add next:**", width="content")
        for k, element in enumerate(f.elements):
            place = f"{order.index(element) + 1} · " if element in order else ""
            label = place + as_text(element)
            st.button(label, key=f"add {k}", disabled=bool(place), on_click=become, args=(*order, element))
        st.button("Undo", disabled=not order, on_click=become, args=order[:-1], type="tertiary")
        st.button("Start over", disabled=not order, on_click=become, type="tertiary")
    mount.show(("own order", instance.key, order), lambda: own_order_figure(f, order), slot="own_order_figure")
