"""Sentences, formulas and labels are templates, in which «name» is a slot for a value."""

import re

_SLOT = re.compile(r"«(\w+)»")


class UnknownName(LookupError):
    """A slot, part or mark is called by a name that nothing has: a mistake of ours, not of the user's."""


def slots_in(template: str) -> set[str]:
    return set(_SLOT.findall(template))


def filled(template: str, **values: object) -> str:
    """The template with these slots filled in. The others stay, for the player."""
    return _SLOT.sub(lambda slot: str(values.get(slot[1], slot[0])), template) if values else template


def complete(template: str, **values: object) -> str:
    """The template with all of its slots filled in."""
    if missing := slots_in(template) - values.keys():
        raise UnknownName(f"No value fills {sorted(missing)} in {template!r}.")
    return filled(template, **values)
