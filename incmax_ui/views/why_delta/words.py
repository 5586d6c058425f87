"""All that the page "Why this δ" says. «name» is a slot for a value."""

from ..words import Page

PAGE = Page(
    title="Why this δ: too slow and too fast both lose",
    shows="Let the sizes grow by any factor g instead of δ. An adversary who knows g builds teams against it. "
    "This is our own, unrefereed, addition to the paper.",
    try_this="drag g along the valley, and watch how the run on the left loses.",
    take_away="The proof gives the bound max(g, 1/β + g/(g − 1)), which is least where its two parts are equal: at δ. "
    "There the adversary’s ratio tends to δ as its teams grow many, so by our own analysis Theorem 6 is tight. "
    "Above δ, the true worst case lies somewhere between the two curves. For β = 1, Weckbecker’s thesis (2024) "
    "already has tight bounds for scaling algorithms.",
)
TITLE = "Why this δ"
RUN_ALT = "The run with growth g «g» on the adversary’s teams. At C = «stop» its ratio «ratio»."
VALLEY_ALT = "The ratio to which the adversary holds each growth factor g. It is lowest near δ."
RUN_AXIS = "size C"
GROWTH_AXIS = "growth factor g"
RATIO_AXIS = "ratio"
VALUE_AXIS = "value (a member ≈ 1)"
OURS = "ours ≈ «value»"
BEST = "OPT(C) ≈ «value»"
NEW_SET = "our new set"
BEST_SET = "OPT’s set"
HELD = "against the adversary"
BOUND = "the proof’s bound"

SLOW = (
    "**g «g» is too slow.** Old sets clutter the order: together they are «clutter» times as long as the last of them. "
    "We build the same set as OPT, but start late. The adversary holds us to the ratio **«held»**."
)
FAST = (
    "**g «g» is too fast.** OPT takes a dense team of «stop», but our rule asks for at least «built». Our team of "
    "«built» is worth hardly more in all, so each member adds less. The adversary holds us to the ratio **«held»**."
)
BALANCED = (
    "**g = δ «g» is the balance.** The adversary still holds Scaling to the ratio **«held»**, but never gets past δ."
)
A_LITTLE_FAST = "**g «g» is a little too fast.** The adversary holds us to the ratio **«held»**."
WITH_MORE = " With more elements, it would pass δ."
OPEN = "Open these «n» elements, with Scaling’s own δ, in"
VIEWS = {"phases": "Phases", "curve": "Curve", "proof": "Proof"}
EQUATION = r"g=\frac{1}{\beta}+\frac{g}{g-1}"
MEET = "The bound’s two parts meet where"
SOLVED = "that is, at"
