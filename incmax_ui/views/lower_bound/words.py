"""All that the page Lower bound says. «name» is a slot for a value."""

from ..words import Page

PAGE = Page(
    title="Lower bound: every fixed order falls behind",
    shows="For every β, Theorem 7 builds a β-accountable instance on which every order falls behind somewhere.",
    try_this="put e1 first, then put it last. When you are convinced, open the proof, and lower β.",
    take_away="Take e1 early and the team is late; take it last and the start is poor. Either way the ratio exceeds "
    "1/β, which for small β is nearly all of δ. This binds a single order, fixed in advance, on the class of all "
    "β-accountable f. A narrower class, such as the monotone, subadditive f, may allow a smaller ratio.",
)
VIEWS = {"play": "Order it yourself", "proof": "The proof"}
TITLE = "The proof of Theorem 7"
UNIT = "place of e1"
PLACE = "e1 in place «place»"
COIN = "a coin"
TRACK = ("e1 is not last", "last", "coin")
JUMP = "Next case"
THIS_ORDER = "this order"
AVERAGE = "on average"

RULES = "e1 alone is worth 1. The other k = «k» elements are a team: each adds d = «d», "
JUMPS = "until the last one makes the team jump to «whole». "
NO_JUMP = "up to «whole» in all; at β = 1 there is no jump. "
BETTER = "A set is worth the better of e1 and its part of the team."
SETTING = "With k = ⌈1/β⌉ + 2 and d = β·(k − 1)/k: «rules» Its β* is «beta_star»."

NOT_LAST = "**e1 is in place «place»**, so the first k = «k» elements lack one member of the team."
LAST = "**e1 comes last**, so the order starts with a member of the team."
STOP_AT_K = "The adversary stops at **C = k = «k»**, where the whole team would have fitted."
STOP_AT_ONCE = "The adversary stops at once, at **C = 1**, where e1 would have been worth more."
VALUES = " The best set is worth «opt», and this order only «value»."
AT_LEAST = "The ratio is at least **«ratio»**, which is 1/d."
BOTH = " Both cases give that, so no order does better."
COIN_TOSS = (
    "**Our own remark,** not the paper’s: that limit is for one fixed order. If a hidden **coin** puts e1 first or "
    "last, then on this instance our average value is never more than a factor **«ratio»** behind OPT. That beats "
    "«bound»."
)
COIN_SIDES = ("e1 first", "e1 last")
IF_NOT_LAST = "If e1 is not last"
IF_LAST = "If e1 is last"
SEARCH = "An exact search of all orders finds «ratio»"
SAME = {True: "✓ the same", False: "✗ not the same"}
