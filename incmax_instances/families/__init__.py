"""The families of objectives, one to a module."""

from importlib import import_module

from incmax_core.errors import quoted
from incmax_core.objective import FORMAT, Objective

from .family import Layout
from .fields import Field

__all__ = ["FAMILIES", "LAYOUTS", "Objective", "from_dict"]

# A new family goes last: a table that an earlier layout can read stays with that one.
_MODULES = [
    "separable",
    "teams",
    "cardinality",
    "table",
    "coverage",
    "places",
    "matching",
    "knapsack",
    "flow",
    "hours",
    "formula",
]
LAYOUTS: dict[str, Layout] = {
    layout.name: layout for module in _MODULES for layout in import_module(f"{__name__}.{module}").LAYOUTS
}
FAMILIES = {layout.family.family: layout.family for layout in LAYOUTS.values()}


def from_dict(spec: object) -> Objective:
    """The objective that an instance file's JSON describes."""
    root = Field(spec)
    if not root["format"].given:
        raise root["format"].error(f'the version is missing. Add "format": {FORMAT}.')
    if (version := root["format"].number()) != FORMAT:
        cure = "Update incmax to open it." if version > FORMAT else f"Set it to {FORMAT}."
        raise root["format"].error(f"this is format {version}, and this incmax reads format {FORMAT}. {cure}")
    family = root["family"].name().lower()
    if family not in FAMILIES:
        raise root["family"].error(f"{quoted(family)} is unknown. Choose from {', '.join(FAMILIES)}.")
    f = FAMILIES[family].read(root)
    if root["title"].given and str(root["title"].raw).strip():
        f.title = root["title"].name()
    return f
