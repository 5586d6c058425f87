"""All that the page Phases says. «name» is a slot for a value."""

from ..words import Page

PAGE = Page(
    title="Phases: how Scaling builds its order",
    shows="The algorithm adds one best set after another. The art lies in choosing their sizes.",
)
TITLE = "The phases of Scaling"
ONWARD = "On to: Curve →"
ALT = "The density OPT(C)/C for each size C. Phase «i» allows the sizes from «earliest» on."
DENSITY_AXIS = "density OPT(C)/C"
TOO_SMALL_MARK = "too small"
TIED_MARK = "tied"
CEILING_MARK = "none is denser"

PSEUDOCODE = {
    "loop": "for phase i = 1, 2, … until every element is placed, with δ «delta»:",
    "allow": "allow the sizes C ≥ δ·c_{i−1} (in phase 1, all sizes)",
    "pick": "c_{i} ← the densest allowed size (of several, the «ties»)",
    "order": "S_{i} ← a best set of size c_{i}, ordered as Definition 1 asks",
    "append": "append S_{i} to the order π, skipping repeats",
}
SCHEDULE = "schedule: the sets in a row"
ORDER = "our order π"
STRIP = "The schedule of all phases, and below it the order π without the repeats."
REPEAT_KEY = "<s>repeat</s>: the schedule counts it, π skips it"
AHEAD_KEY = "what π holds ahead of the schedule"
PADDING_CELL = "+ «count» padding"

RESULT = (
    "Scaling picks the sizes **«sizes»**: each is the densest of the sizes that are at least δ times the one before. "
    "Its order π takes a best set of each size, one after the other and without repeats."
)
ONE_SIZE = "Scaling picks the **size «sizes»**, since no size is denser. "
STARTS_ORDER = "A best set of that size starts its order π."
ONE_PHASE = "That takes all elements, so one phase makes the whole order π."
ADDS = "**c_{«i»} = «c»**"
ONLY_SOME = ", «new» of them new"
TOO_SMALL_FOR = "too small for c_{«i»}"
ALL_TOO_SMALL = "all too small"
NOTHING_NEW = "only repeats"

# ---- One step

COUNTER = "C = «C»"
# Past n the steps only count the schedule's repeats, so they are no sizes.
COUNTER_PAST_N = "«held» of «n» placed"
ALLOW_ALL = "**Phase 1.** Which size gives the most value per element, the highest density? At first any size may win."
ALLOW = (
    "**Phase «i».** The new size must be at least δ times the last: δ·c_{«before»} «bound». "
    "So the sizes below «earliest» are out."
)
ALLOW_NONE = (
    "**Phase «i».** The new size must be at least δ times the last: δ·c_{«before»} «bound». "
    "But there are only «n» elements."
)
PICK = "The highest density on offer is «quotient» «density», so **c_{«i»} = «c»**."
PICK_TIED = (
    "The highest density on offer is «quotient» «density», tied at the sizes «tied». "
    "Ties go to the «ties», so **c_{«i»} = «c»**."
)
PICK_NONE = (
    "So nothing is left to choose, and this last phase takes all elements. "
    "For the proof, imagine them padded with «missing», which makes c_{«i»} = «c»."
)
THE_SET = "S_{«i»} is a best set of size «c», worth «worth»: «names». "
THE_LAST_SET = "S_{«i»} holds all «n» elements, and is worth «worth»: «names». "
KEEPS_UP = "In this order its value builds up as Definition 1 asks."
FALLS_SHORT = "**In this order its value builds up more slowly than Definition 1 asks:** β is too large."
ELEMENT = "Element «slot» of «size» in S«i» is «element»."
RISES = " It joins π in place «place», and the value rises to «value»."
STAYS = " It joins π in place «place», and the value stays at «value»."
SKIPPED = " π has it already and skips it, so π is now «lead» ahead of the schedule."
ALL_PLACED = " Every element is now placed."

GUESS_FIRST = "Phase 1 takes the densest size of all, and calls it c_{«i»}. **Which size is that? Click the curve.**"
GUESS = "Phase «i» takes the densest size that is not too small. **Which size is c_{«i»}? Click the curve.**"
RIGHT = "[[✓ **Right.** ]]Size «guess» has the density «guess_density», and no allowed size is denser."
RIGHT_TIED = (
    "[[✓ ]]**As good as any.** No allowed size is denser than size «guess». "
    "But several tie, and Scaling takes the «ties»."
)
TOO_SMALL = "✗ Not quite. Size «guess» is too small: it must be at least δ times the last size."
THINNER = "✗ Not quite. Size «guess» has the density «guess_density», but another allowed size is denser."
