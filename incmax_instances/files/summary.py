"""Notes on the instance that a file turned out to hold, for the user to check against what was meant."""

import unicodedata

from incmax_core.errors import quoted
from incmax_core.objective import Objective

from ..families.fields import Spec
from .layouts import SETTINGS
from .reading import Guess, Options


def summary(f: Objective, options: Options) -> list[str]:
    names = ", ".join(map(quoted, f.elements[:8])) + (", …" if f.n > 8 else "")
    notes = [f"The {f.family} instance has {f.n} element{'s' * (f.n != 1)}: {names}."]
    for name, value in f.spec().items():
        if name in SETTINGS:
            notes.append(f"The {name} is {quoted(value)}, from the {'option' if name in options.settings else 'file'}.")
    return notes


def look_alikes(spec: Spec) -> list[str]:
    """Where a table repeats names, a slip of the keyboard makes a new set, item or vertex."""
    ends = [edge[end] for edge in spec.get("edges", ()) for end in ("from", "to")]
    items = [item for covered in spec.get("sets", {}).values() for item in covered]
    for names in (spec.get("sets", ()), items, spec.get("elements", ()), ends):
        seen: dict[str, str] = {}
        for name in names:
            first = seen.setdefault(unicodedata.normalize("NFKC", name).casefold().rstrip("."), name)
            if first != name:
                return [Guess(f"{quoted(first)} and {quoted(name)} are two names. If they are one, spell them alike.")]
    return []
