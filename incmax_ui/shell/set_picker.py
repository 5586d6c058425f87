"""A control for choosing a set of the instance's elements. The address has their numbers, from 1."""

from collections.abc import Sequence

import streamlit as st

from incmax_core.errors import quoted

from . import address
from .choice import Instance
from .markdown import as_text

MOST_ELEMENTS = 30
SETS = ("S", "A", "B")


def pick_set(instance: Instance, name: str, label: str, default: Sequence[str], placeholder: str) -> tuple[str, ...]:
    """`name` is one of SETS. An empty choice stands for `default`, which `placeholder` describes."""
    elements = instance.f.elements
    numbers = {element: str(k) for k, element in enumerate(elements, 1)}
    chosen = _read(name, {number: element for element, number in numbers.items()})

    def write(new: list[str]) -> None:
        address.put(**{name: ",".join(numbers[element] for element in new) or None})

    control = address.control(name, chosen, write)
    st.multiselect(label, elements, chosen, placeholder=placeholder, max_selections=MOST_ELEMENTS, **control)
    return tuple(instance.f.listed(chosen or default))


def _read(name: str, elements: dict[str, str]) -> list[str]:
    typed = address.get(name)
    numbers = list(dict.fromkeys(typed.split(","))) if typed else []
    if len(numbers) <= MOST_ELEMENTS and elements.keys() >= set(numbers):
        return [elements[number] for number in numbers]
    rule = f"at most {MOST_ELEMENTS} numbers from 1 to {len(elements)}, between commas"
    st.warning(as_text(f"The set {name} must be {rule}, not {quoted(typed)}. The default is used instead."))
    return []
