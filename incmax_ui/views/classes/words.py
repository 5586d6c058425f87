"""Every word of the page /classes. The checker's witnesses come with `check`, from the core.

Sentences are written for `markup.prose`, and «name» is a slot that a step fills.
"""

from fractions import Fraction

from incmax_core.basics.numerals import exact
from incmax_core.halves import Level
from incmax_core.propositions import Augmentation

from ...player.markup import count

TITLE = "Function classes: whom the theorem covers"
SHOWS = "Many familiar kinds of value function f, or objective, are β-accountable, so Scaling’s guarantee covers them."
# For each view: what to try, and what to take away.
_COVERED = (
    "Let f be monotone. Whether it is subadditive or greedy is sure to gain, some β fits. So one algorithm and one "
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
        "step through the elements. Then raise γ in the sidebar until a promise breaks.",
        "If f is monotone and each greedy step is sure to gain, a set’s greedy order stays above the ramp for β = γ/α.",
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
INCLUSIONS = (
    "A box has every property of the boxes around it. **Not drawn:** weighted rank functions, which count a set’s "
    "heaviest independent part, are fractionally subadditive. Where greedy is sure to gain (γ-α-augmentable, as with "
    "a submodularity ratio γ), β = γ/α fits. Throughout, f is monotone and the empty set is worth 0."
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
AUGMENTING_CARDS = {
    "promise": ("Augmentability", r"\text{gain}\ge\frac{\gamma f(S)-\alpha f(S_{i-1})}{k-(i-1)}"),
    "weaker": ("Inequality (2)", r"\text{gain}\ge\frac{(\gamma/\alpha)f(S)-f(S_{i-1})}{k-(i-1)}"),
    "induction": ("Inequality (3)", r"f(S_i)\ge\frac{\gamma}{\alpha}\cdot\frac{i}{k}\cdot f(S)"),
}
AUGMENTING_SAYS = {
    "promise": "Within S, greedy adds «element», which gains **«gain»**. "
    "Augmentability asks for at least **«promised»**. «on_promise»",
    "weaker": "Inequality (2) asks for a gain of at least **«needed»**. «on_weaker»",
    "induction": "«on_induction» The ramp is at «ramp», and the value is **«value»: «verdict».**",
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
        f"Here γ = {gamma} and α = {alpha}; {known}. S has k = {count(size, 'element')}, and S_{{i}} is its first i."
    )


def on_promise(step: Augmentation) -> str:
    if not step.promised_holds:
        return "✗ No element of S gains that much, so f is not augmentable with this γ and α."
    if step.promised < 0:
        return "✓ A negative bound asks for nothing."
    return "✓ The gain meets that."


def on_weaker(step: Augmentation) -> str:
    if not step.needed_holds:
        return "✗ The gain falls short of this too."
    if step.needed < 0:
        return "✓ That is negative, and by monotonicity no gain is."
    if not step.promised_holds:
        return "✓ The gain meets this weaker bound, though it missed the first."
    return "✓ That is the first bound divided by α ≥ 1, so it asks for no more."


def on_induction(step: Augmentation, was_on_ramp: bool) -> str:
    if not step.needed_holds:
        return "Without (2), nothing keeps this prefix on the ramp."
    if not was_on_ramp:
        return "The previous prefix was under the ramp, so (2) promises nothing for this one."
    return "The previous prefix had reached the ramp, so by (2) this one does too."
