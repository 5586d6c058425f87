"""What the player plays. A deck has scenes; a scene has steps; each step walks through the scene's lines.

A step is only a few named values, so a deck grows linearly with n. Sentences, regions and marks are
templates, in which «name» stands for such a value. The player puts values in as text, never as HTML.
A tour is a guided way through a deck: each of its beats picks a step, and says what to show of it.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

Json = dict[str, Any]


class Link(NamedTuple):
    label: str
    href: str  # such as "proof?C=«C»"


@dataclass(frozen=True)
class Answer:
    label: str  # our own words, which are typeset like a sentence
    say: str  # HTML: why it is right or wrong. The handout omits a verdict that is written as [[✓ ]]
    between: tuple[float, float] | None = None  # where on the question's axis a click gives it
    values: Json = field(default_factory=dict)
    at: tuple[float, float] | None = None  # or the point of the chart that stands for it
    right: bool = False
    html: str = ""  # shown in place of the label, which then stays as it is: for a formula, or a user's text


@dataclass(frozen=True)
class Question:
    answers: Sequence[Answer]
    marks: Sequence[Json] = ()  # drawn once there is a guess
    prompt: str = ""  # HTML, which stands under the sentence until a reply takes its place
    chart: str = "main"
    axis: str = "x"
    # choose: by button, by data-answer on the stage, or by a click on the chart
    # drag: the answer follows the pointer along the axis, or a slider
    # switch: each data-switch="k" on the stage flips bit k of the answer's number
    by: Literal["choose", "drag", "switch"] = "choose"
    start: int = 0  # the answer whose values and marks show, without its reply, before the first drag or switch
    named_in_reply: bool = False  # a reply says which answer was chosen, so the handout need not


@dataclass(frozen=True)
class Line:
    say: str  # HTML
    marks: Sequence[Json] = ()
    lit: str = ""  # lights the node with this data-lit
    clock: str = "C"  # the value that nodes with data-when follow
    question: Question | None = None


@dataclass(frozen=True)
class Scene:
    steps: Sequence[Json]
    lines: Sequence[Line]
    marks: Sequence[Json] = ()
    regions: dict[str, str] = field(default_factory=dict)  # HTML for the nodes with data-region
    axes: Json = field(default_factory=dict)  # chart → axis → changed settings
    stop: bool = True  # whether the deck's jump button stops here
    ask: Line | None = None  # shown first when "Ask first" is on …
    answer: int = 0  # … and followed by this line
    latex: str | None = None
    pointers: Sequence[Json] = ()  # marks that appear only while their term is pointed at


@dataclass(frozen=True)
class Beat:
    """Whatever is None stays as the step has it."""

    id: str  # a stable word, for links
    say: str
    step: int = 1
    line: int = 0
    marks: Sequence[Json] | None = None
    axes: Json | None = None
    regions: dict[str, str] = field(default_factory=dict)
    values: Json = field(default_factory=dict)
    hidden: Sequence[str] = ()  # parts, as the stage (data-part), a curve or a mark (part) names them
    options: Sequence[str] = ()
    question: Question | None = None
    case: int | None = None  # the case of the proof that is being argued
    live: bool = False  # the step may be moved without leaving the beat
    order: Sequence[str] = ()  # what is already laid in the deck's game
    link: Link | None = None  # where to explore it
    title: str = ""  # in the table of contents
    plays: bool = False  # it invites a move in the deck's game
    short: bool = False  # it is on the short route
    trip: str = ""  # the name of its side trip, which is offered, and off the default route
    introduces: Sequence[str] = ()  # ideas, by their keys in lesson/ideas.py
    needs: Sequence[str] = ()  # those that an earlier beat of the route must have introduced
    shares_figure: bool = False  # in the handout, the next beat's figure will do, though it does more than add layers
    keeps_figure: bool = False  # or it will not, though the beat asks or the next one plays
    formerly: Sequence[str] = ()  # names of beats that are gone, whose links lead here


@dataclass(frozen=True)
class Deck:
    name: str  # picks the layout in decks.css
    title: str
    stage: str  # HTML
    charts: dict[str, Json]
    scenes: Sequence[Scene]
    marks: Sequence[Json] = ()
    param: str | None = "C"  # the step's name in the address; None makes a figure with no controls
    unit: str = "C"
    counter: str = "C = «C»"
    start: int = 1
    track: str = ""
    jump: str = ""
    notice: str = ""
    options: Sequence[str] = ()  # the data-option switches that a link carries
    tour: Sequence[Beat] = ()
    result: Beat | None = None  # what a page opens on; it is no part of the tour
    whatif: Json | None = None  # what a user may move: see views/whatif.py
    terms: dict[str, str] = field(default_factory=dict)  # a symbol's key → its current value
    game: Json | None = None
    aside: Link | None = None  # beside the scrubber
    onward: Link | None = None  # what Next becomes at the end of the tour
    chapter: str = ""  # in a lesson
    caption: str = ""  # plain text, shown where a route comes from a deck with another one: which example this is


@dataclass(frozen=True)
class Lesson:
    """The tours of several decks in a row."""

    title: str
    decks: Sequence[Deck]
    front: str = ""  # HTML that the handout begins with …
    back: str = ""  # … and ends with
    ideas: dict[str, str] = field(default_factory=dict)  # what the beats introduce and need, in words
    query: str = ""  # the parameters that choose its example, for the way back from a page


def figure(name: str, title: str, stage: str, charts: dict[str, Json], line: Line, **values: object) -> Deck:
    """A single frame."""
    return Deck(name, title, stage, charts, [Scene([values], [line])], param=None)


def track(slices: Iterable[tuple[int, str, str]]) -> str:
    """The scrubber's background, from (number of steps, CSS class, label)."""
    spans = []
    for steps, kind, label in slices:
        length = "long" if len(label) > 1 else "short"
        spans.append(f'<span class="{kind}" style="--n:{steps}"><b class="{length}">{label}</b></span>')
    return "".join(spans)
