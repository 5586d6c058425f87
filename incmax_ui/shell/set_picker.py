"""A control for choosing a set of the instance's elements."""

from collections.abc import Sequence

import streamlit as st

from .choice import Instance

MOST_ELEMENTS = 30


def pick_set(instance: Instance, label: str, default: Sequence[str], placeholder: str) -> tuple[str, ...]:
    """An empty choice stands for `default`, which `placeholder` describes."""
    chosen = st.multiselect(
        label,
        instance.f.elements,
        key=f"{label} of {instance.key}",
        placeholder=placeholder,
        max_selections=MOST_ELEMENTS,
    )
    return tuple(instance.f.listed(chosen or default))
