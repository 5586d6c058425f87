"""The words that several pages share."""

from typing import NamedTuple


class Page(NamedTuple):
    """A page with a tour has no advice and no take-away: its tour begins and ends it."""

    title: str
    shows: str  # Markdown, as are the next two
    try_this: str = ""
    take_away: str = ""


DELTA_FORMULA = r"\delta=\frac{1}{2\beta}+1+\sqrt{\frac{1}{4\beta^2}+1}"
THEOREM_7_BOUND = r"\frac{1}{\beta}\cdot\left(1+\frac{1}{\lceil 1/\beta\rceil+1}\right)"

SIZE = "size C"
VALUE = "value"
PHASE = "phase «i»"
THE_REST = "the rest"
PADDED = (
    "After size «last», no size up to n = «n» is allowed. So the last phase takes all elements, padded with "
    "worthless ones."
)
NEXT_PHASE = "Next phase"
SEE_PROOF = "See the proof for this C"
SHOW_BREAK = "Show the line that breaks"
FACTS = "β* = «beta_star» · δ «delta» · ratio «ratios»"
BEFORE = "before"
CHAIN = "Each line in symbols, in numbers, its value, and its reason"

VOID = "The guarantee is void."
BETA_TOO_LARGE = "β = «beta» is above this instance’s β* = «beta_star», so Definition 1 fails for some set."
NO_BETA = "No β fits this instance, so Definition 1 fails for some set."

# ---- Plotly's figures

OPEN_FIGURE = "Zoom into the figure"
FIGURE = "The figure, to zoom into"
FIGURE_HELP = (
    "Drag a box to zoom in, and double-click to zoom out. Point for exact values. Click the legend to hide a curve."
)
DRAWING = "Drawing the figure …"
NO_SUCH_SIZE = "The link asks for C = «C», but the sizes here are 1 to «n»."
ALTS = {
    "phases": "The phases as bands behind OPT(C) and f(π(C)); below, the density of each size.",
    "curve": "OPT(C), f(π(C)) and the rivals; below, their ratios against δ.",
    "proof": "The cases of one phase, each with its roof over OPT(C) and its floor under f(π(C)).",
    "preview": "OPT(C) and f(π(C)); below, their ratio against δ.",
}

# ---- Ordering by hand

GAME = "Your order"
GAME_ALT = "The best possible value for each size, against that of one order."
OURS = "ours"
ADD_NEXT = "Add next:"
UNDO = "Undo"
START_OVER = "Start over"
EMPTY = "Click the elements in the order in which you would add them. You may be stopped after any number of them."
PLAIN = "**«remark»**"
WORTH = "Your set is worth «value»."
LEVEL = "**So far you match the best possible value at every size.**"
BEHIND = (
    "**The adversary stops you after «size».** You have «value», but the best set of that size is worth «opt»: "
    "«times» as much. That factor is your **ratio**."
)
UNFINISHED = " Go on, for a later size may be worse."
TO_BEAT = " The ratio to beat is «target»."
WON = " ✓ **That beats «target».**"
UNBEATEN = " ✓ **No order does better.**"
BEATABLE = " The best order has the ratio «best»."
INFINITELY = "infinitely many times"
TIMES = "«ratio» times"
