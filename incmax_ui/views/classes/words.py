"""Every word of the page /classes. The checker's witnesses come with `check`, from the core.

Sentences are written for `markup.prose`, and «name» is a slot that a step fills.
"""

from fractions import Fraction

from incmax_core.basics.numerals import exact
from incmax_core.halves import Level
from incmax_core.propositions import Augmentation

from ...display import short
from ...player.markup import count

TITLE = "Function classes: whom the theorem covers"
SHOWS = "Many familiar kinds of value function f, or objective, are β-accountable, so Scaling’s guarantee covers them."
# For each view: what to try, and what to take away.
_COVERED = (
    "Let f be monotone. Whether it is subadditive or γ-α-augmentable, some β fits. So one algorithm and one "
    "proof serve all these classes."
)
ADVICE = {
    "map": ("click Squares on the map. Then let the Checker show why β = 1 fails for it.", _COVERED),
    "checker": ("choose another instance in the sidebar, and read why a test says no.", _COVERED),
    "halving": (
        "press Next for the argument. Then pick another set in the sidebar, or an instance that is not subadditive.",
        "If f is monotone and subadditive, halving any set keeps at least half its value. Built from the inside out, "
        "the set then stays above the ramp for β = 1/2.",
    ),
    "split": (
        "choose other sets A and B, and see which lines become equalities.",
        "Separable instances are monotone and subadditive. So their lower bound, 2.246, holds for that class too.",
    ),
    "augmenting": (
        "press Next for the proof. Then raise γ in the sidebar until a line breaks.",
        "If f is monotone and γ-α-augmentable, a set’s greedy order stays above the ramp for β = γ/α.",
    ),
}
VIEWS = {
    "map": "Map (Figure 1)",
    "checker": "Checker",
    "halving": "Subadditive (Prop. 8)",
    "split": "Groups (Prop. 10)",
    "augmenting": "Augmentable (Prop. 12)",
}
THE_SET = "The set «name»"
FIRST_FEW = "The first «size» elements"
BEST_SET = "A best set of size «size»"
LARGEST_GAMMA = "The largest that holds"

# The map

MAP_TITLE = "The classes of objectives"
MAP_SAY = "**«title».** «about» This f is **«home»**"
MAP_GUARANTEE = ", with β* = «beta_star». So Scaling’s ratio on it is at most «delta»."
MAP_NO_GUARANTEE = ", but no β fits it. So Scaling has no guarantee."
MAP_UNCERTAIN = " The instance is too large to test for all the smaller boxes."
UNTITLED = "Your instance"
# Each region's name, and what it means in plain words.
REGIONS = {
    "modular": ("modular", "values simply add up"),
    "submodular": ("submodular", "an element never adds more to a larger set"),
    "fractionally subadditive": ("fractionally subadditive", "the best of several price lists counts"),
    "both": ("subadditive and accountable", ""),
    "subadditive": ("subadditive", "together never worth more than apart"),
    "accountable": ("accountable", "every set can be built so that value keeps pace with size"),
    "half": ("½-accountable", "value can keep at least half the pace of size"),
    "some": ("β-accountable for some β", "value never comes wholly out of nowhere"),
    "monotone": ("monotone", "more elements never hurt"),
}
# Classes of which only one inclusion each is drawn, and into which no instance is sorted.
OUTLINES = {
    "weighted rank": ("weighted rank", "a set’s heaviest allowed subset counts"),
    "augmentable": ("γ-α-augmentable", "far behind, greedy must gain; β = γ/α fits"),
    "ratio": ("submodularity ratio γ", "alone, elements add at least γ times their joint gain; α = 1 fits"),
}
INCLUSIONS = (
    "A box has every property of the boxes around it. A **dotted** box may also overlap the others, and no instance "
    "is sorted into it. Throughout, f is monotone, the empty set is worth 0, and γ > 0."
)

# The checker

CHECKER_TITLE = "The classes of this instance"
CHECKER_HEADER = ("class or measure", "answer", "witness, and how we know")
ANSWERS = {True: "yes", False: "no", None: "not checked"}
MEASURES = {"beta_star": "β*", "submodularity_ratio": "submodularity ratio", "gamma": "largest γ for α = «alpha»"}
LIMITS = "How large an instance each test takes"
NO_LIMITS = "For groups and teams, every test is decided at any size."
DEFINITIONS = {
    "monotone": "Adding an element never lowers the value.",
    "modular": "An element always adds the same: f(A) + f(B) = f(A ∪ B) + f(A ∩ B) for all A and B.",
    "submodular": "An element never adds more to a larger set: f(A) + f(B) ≥ f(A ∪ B) + f(A ∩ B) for all A and B.",
    "fractionally subadditive": "If sets with weights cover each element of a non-empty S with weight at "
    "least 1, their weighted values add up to at least f(S).",
    "subadditive": "Two sets are never worth more together than apart: f(A ∪ B) ≤ f(A) + f(B).",
    "accountable": "The same as β* = 1: every non-empty S can drop some element and lose at most f(S)/|S|.",
    "beta_star": "The largest β ≤ 1 for which every S has an order whose first i elements are always worth "
    "at least β·(i/|S|)·f(S).",
    "submodularity_ratio": "The lowest value, over all A and B, of what B’s elements add to A each alone, "
    "summed, divided by what they add together (0/0 counts as 1).",
    "gamma": "The largest γ ≤ 1 for which, for every A and non-empty B, some element of B adds at least "
    "(γ·f(A ∪ B) − α·f(A))/|B| to A. It is 0 if no γ above 0 will do.",
}

# Proposition 8

HALVING_TITLE = "Proposition 8"
HALVING_CLAIM = "**Proposition 8.** If f is monotone and subadditive, so f(A ∪ B) ≤ f(A) + f(B), then β = 1/2 works."
HALVING_HEADER = ("kept part", "its value, and half the whole’s")
HALVING_STAGE = "halving «number»"
PREFIX_STAGE = "i = «i»"
KEPT = "kept: «value»"
HALVING_PREFIX = (
    "Now list the set from the inside out. Prefix «C» contains «part», so a monotone, subadditive f would give it "
    "at least «promised», which reaches the ramp, «ramp». It is worth **«value»: «verdict».**"
)


def halving_say(level: Level) -> str:
    size = len(level.kept)
    if 2 * size == len(level.whole):
        parts = f"two halves of {size}"
    else:
        parts = f"two parts of {size} that share the middle element"
    if not level.holds:
        outcome = "✗ Neither has half the value, so **f is not subadditive**."
    elif level.value_A + level.value_B < level.value_whole:
        outcome = "One has at least half the value, though their sum shows that **f is not subadditive**."
    else:
        outcome = "One has at least half the value, as it must if f is subadditive."
    keep = "They tie: keep the first." if level.value_A == level.value_B else "Keep the better one."
    return (
        f"Split the {len(level.whole)} elements, worth {exact(level.value_whole)}, into {parts}. "
        f"They are worth {exact(level.value_A)} and {exact(level.value_B)}. {outcome} {keep}"
    )


def kept_part(halvings: int) -> str:
    return f"the part kept in halving {halvings}" if halvings else "the whole set"


# Proposition 10

SPLIT_TITLE = "Proposition 10"
SPLIT_HEADER = ("line", "value", "reason")
SPLIT_SAY = (
    "**Proposition 10.** A separable instance (Definition 9), where each group’s values add up, is subadditive. "
    "A and B are the two sets chosen above, not groups. G is the group named “«group»”, "
    "whose elements are worth d = «density» each."
)
SPLIT_REASONS = {
    "best_group": "No group earns more than G in A ∪ B.",
    "disjoint": "Each element of A ∪ B lies in A, or else in B ∖ A.",
    "part_of_B": "B ∖ A is part of B.",
    "at_least_G": "A set is worth at least its part of G.",
}
NOT_SEPARABLE = "The chosen instance is not made of such groups, so this shows “«title»”."
NOT_SUBADDITIVE = "The chosen instance is not known to be subadditive, so this shows “«title»”."
ALL_THE_SAME = "Halve the chosen one all the same"

# Proposition 12

AUGMENTING_TITLE = "Proposition 12"
PREFIX_SYMBOLS = {
    "gamma": r"\gamma",
    "alpha": r"\alpha",
    "beta": r"\beta",
    "i": "i",
    "k": "k",
    "before": "f(S_i)",
    "whole": "f(S)",
}
TRUE_VALUE = "the true value"
LINE_FAILS = "✗ more than «above»"
INDUCTION_GOAL = (
    "Order S greedily, and call its first i elements S_{i}. We show **(3) f(S_{i}) ≥ (i/k)·β·f(S)**, the ramp, by "
    "induction. «so_far» Next comes «element», and f(S_{«C»}) must reach «ramp»."
)
INDUCTION_REASONS = {
    "promise": "augmentable, monotone",
    "weaker": "α ≥ 1: inequality (2)",
    "collect": "collect terms",
    "hypothesis": "(3) for i",
    "one_fraction": "one fraction",
    "cancel": "cancel k − i",
}
INDUCTION_SAYS = {
    "promise": "**Augmentability** promises that one of the k − i elements left gains at least "
    "(γ·f(S) − α·f(S_{i}))/(k − i). Greedy takes the best, and by monotonicity no gain is below 0. «on_promise»",
    "weaker": "«on_weaker» This is **inequality (2)**: the step keeps up with the straight way from here to the "
    "ramp’s end, β·f(S).",
    "collect": "f(S_{i}) stands twice: whole, and less one part in k − i. Together it has the weight "
    "(k − i − 1)/(k − i), which is **never negative**, since i < k.",
    "hypothesis": "So we may lower f(S_{i}) to its ramp, by **(3) for i**. The straight way then is the ramp itself. "
    "«on_hypothesis»",
    "one_fraction": "Both terms are multiples of β·f(S). Over the denominator (k − i)·k, the first has the numerator "
    "k, and the second (k − i − 1)·i.",
    "cancel": "That numerator is **(k − i)·(i + 1)**, so k − i cancels, and the ramp at i + 1 is left. «ending» "
    "The true value is **«value»: «verdict».**",
}


def augmenting_claim(gamma: Fraction, alpha: Fraction, largest: Fraction | None, size: int) -> str:
    if largest is None:
        known = "it is not known which γ holds"
    elif largest == 0:
        known = "no γ above 0 holds"
    else:
        known = f"the largest γ that holds is {largest}"
    return (
        f"**Proposition 12.** If f is monotone and γ-α-augmentable, then β = γ/α works. "
        f"Here γ\u00a0=\u00a0{gamma} and α\u00a0=\u00a0{alpha}; {known}. "
        f"The set S has k = {count(size, 'element')}."
    )


def so_far(i: int) -> str:
    return f"Suppose that it holds for i = {i}." if i else "For i = 0 it holds, as no value is negative."


def on_promise(step: Augmentation) -> str:
    gains = f"The best gain is {short(step.gain)}"
    if not step.promised_holds:
        return f"✗ {gains}, short of {short(step.promised)}: f is not augmentable with this γ and α."
    return f"✓ {gains}, and " + (
        "the promise is negative." if step.promised < 0 else f"{short(step.promised)} is promised."
    )


def on_weaker(step: Augmentation) -> str:
    if step.promised < 0:
        return "Divided by α, the promise is still negative, and so below 0."
    return "Dividing the promise by α ≥ 1 cannot raise it, and turns γ into β = γ/α."


def on_hypothesis(step: Augmentation, old_ramp: Fraction) -> str:
    p = step.prefix
    if p.before >= old_ramp:
        return f"✓ Here the value is {short(p.before)}, and its ramp {short(old_ramp)}."
    under = f"Here (3) fails, as {short(p.before)} is under {short(old_ramp)}"
    return f"{under}; but the weight is 0." if p.i + 1 == p.k else f"✗ {under}."


def ending(holds: bool, is_last: bool, proven: bool) -> str:
    """Whether this step's lines all hold, and whether every step's do."""
    if not holds:
        return "✗ But a line broke, so this proves nothing."
    if not is_last:
        return "That is (3) for i + 1."
    return "So all of S meets Definition 1 for β = γ/α. ∎" if proven else "✗ But a line broke for an earlier i."
