"""Finds a spreadsheet's header, and from it the layout and the meaning of each column."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..errors import IncMaxError, quoted
from .cells import Line
from .layouts import LAYOUTS, NUMERIC

# Other words for a column, the likelier first, spelled as `key` leaves them.
_SYNONYMS = {
    "group": "groups groupname gruppe name",
    "size": "sizes grosse groesse count number anzahl cardinality kardinalitat k n c",
    "density": "densities dichte",
    "value": "values val wert worth profit nutzen gewinn f",
    "set": "sets setname subset menge teilmenge s",
    "item": "items element elements covers objekt gegenstand",
    "weight": "weights gewicht w value wert",
    "name": "names bezeichnung label",
    "latitude": "lat breite breitengrad",
    "longitude": "lon lng long lange laenge langengrad laengengrad",
    "population": "pop people inhabitants residents einwohner einwohnerzahl bevolkerung bevoelkerung",
    "from": "von tail u start source src quelle node1",
    "to": "nach zu bis head v end ende target dst destination ziel sink senke node2",
    "capacity": "capacities cap kapazitat kapazitaet",
    "source": "quelle",
    "sink": "senke",
    "radius": "radiuskm reichweite",
    "share": "anteil",
    "title": "titel",
}
_IN_ONE_LAYOUT = {
    ("coverage", "set"): "sets setname menge station name",
    ("places", "name"): "names city town place stadt ort gemeinde cityname location station label id",
    ("matching", "name"): "edge kante label",
    ("flow", "name"): "edge kante label",
    ("knapsack", "name"): "names item items itemname object gegenstand objekt artikel bezeichnung label",
    ("knapsack", "size"): "sizes grosse groesse weight gewicht volume volumen cost kosten",
}


class Header(NamedTuple):
    layout: str
    line: Line
    columns: dict[str, int]  # where each of the layout's columns and settings is, if it is there


def key(cell: str) -> str:
    """A heading without case, accents, spacing, punctuation, or a unit in brackets."""
    plain = unicodedata.normalize("NFKD", cell[:100]).casefold().replace("|s|", "size")
    return re.sub(r"[(\[].*|[^a-z0-9]", "", plain)


def words_for(layout: str, column: str) -> list[str]:
    return [column, *_IN_ONE_LAYOUT.get((layout, column), _SYNONYMS[column]).split()]


def find_header(lines: Iterable[Line]) -> Header | None:
    """The first of these rows that has all the required columns of some layout."""
    for line in lines:
        keys = [key(cell) for cell in line.cells]
        found = [Header(layout, line, _columns(layout, keys)) for layout in LAYOUTS]
        # Without a share, teams are plain groups.
        found = [header for header in found if header.layout != "teams" or "share" in header.columns]
        if fitting := [header for header in found if not _missing(header)]:
            best = max(_fit(header, keys) for header in fitting)
            header, *rivals = (header for header in fitting if _fit(header, keys) == best)
            for rival in rivals:
                raise IncMaxError(
                    f"The header in row {line.at + 1} fits both {_spelled(header.layout)} and "
                    f"{_spelled(rival.layout)}. Remove or rename the column that is not meant."
                )
            _check_twins(header, keys)
            return header
    return None


def no_header(lines: Iterable[Line]) -> IncMaxError:
    """Say what the row that is most like a header lacks."""
    found = [
        Header(layout, line, _columns(layout, [key(cell) for cell in line.cells]))
        for line in lines
        for layout in LAYOUTS
    ]
    near = [header for header in found if len(header.columns) > 1 and len(_missing(header)) == 1]
    message = "No row is a header that names the columns of an instance."
    if near:
        header = max(near, key=lambda header: _fit(header, [key(cell) for cell in header.line.cells]))
        message = (
            f"Row {header.line.at + 1} looks like the header of a {header.layout} table, "
            f"but the column {quoted(_missing(header)[0])} is missing."
        )
    return IncMaxError(f"{message} Use one of these headers: {'; '.join(map(_spelled, LAYOUTS))}.")


def _columns(layout: str, keys: Sequence[str]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for column in (*LAYOUTS[layout].columns, *LAYOUTS[layout].settings, "title"):
        for word in words_for(layout, column):
            if word in keys and keys.index(word) not in columns.values():
                columns[column] = keys.index(word)
                break
    return columns


def _missing(header: Header) -> list[str]:
    return [column for column in LAYOUTS[header.layout].required if column not in header.columns]


def _fit(header: Header, keys: Sequence[str]) -> tuple[int, int]:
    """A layout fits better if it explains more columns, and then if it needs fewer synonyms."""
    return len(header.columns), sum(keys[k] == column for column, k in header.columns.items())


def _check_twins(header: Header, keys: Sequence[str]) -> None:
    """Refuse a second column with as good a claim. Among names any will do, since f stays the same."""
    for column, k in header.columns.items():
        loose = column in NUMERIC and keys[k] != column
        claims = words_for(header.layout, column) if loose else [keys[k]]
        for j, other in enumerate(keys):
            if other in claims and j not in header.columns.values():
                cells = header.line.cells
                raise IncMaxError(
                    f"In row {header.line.at + 1}, both {quoted(cells[k])} and {quoted(cells[j])} could be "
                    f"the column {quoted(column)}. Remove or rename one."
                )


def _spelled(layout: str) -> str:
    return f"{layout} ({', '.join(LAYOUTS[layout].required)})"
