"""What an entry holds. Its texts are our own prose, with $LaTeX$ between dollars.

A paragraph that is only formulas stands on a line of its own, and may break between them.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from ..player.citations import key_of


class Status(Enum):
    DEFINED = "a definition"
    PROVED = "proved here"
    CHECKED = "checked on instances"
    CITED = "only cited"


class Flaw(Enum):
    DAMAGE = "Damaged in our copy"
    MISPRINT = "Likely a misprint"
    DEPARTURE = "We depart"


class Note(NamedTuple):
    kind: Flaw
    text: str


class Line(NamedTuple):
    """A part of a statement, or a step of a proof."""

    label: str
    text: str
    why: str = ""
    beat: str = ""  # of the lesson
    page: str = ""  # an address, such as "proof?C=8"


@dataclass(frozen=True)
class Entry:
    name: str  # the paper's, where it has one
    gist: str
    statement: Sequence[str]
    status: Status
    basis: str = ""  # what the status rests on
    parts: Sequence[Line] = ()
    proof: Sequence[Line] = ()
    notes: Sequence[Note] = ()
    beat: str = ""
    page: str = ""
    function: Callable[..., object] | None = None
    in_proof: bool = False  # it is a piece of the proof of the entry above

    @property
    def key(self) -> str:
        return key_of(self.name)


class Section(NamedTuple):
    title: str
    entries: Sequence[Entry]
