"""Which classes of functions an objective belongs to. Every “no” has a witness, and nothing is guessed."""

from fractions import Fraction
from typing import NamedTuple

from ..basics.numerals import parse_alpha
from ..objectives import Objective
from .measures import beta_star, largest_gamma, submodularity_ratio
from .results import Measure, Verdict, spell
from .verdicts import classify

__all__ = [
    "DEFINITIONS",
    "Measure",
    "Report",
    "Verdict",
    "beta_star",
    "check",
    "classify",
    "largest_gamma",
    "spell",
    "submodularity_ratio",
]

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
    "(γ·f(A ∪ B) − α·f(A))/|B| to A.",
}


class Report(NamedTuple):
    verdicts: dict[str, Verdict]
    beta_star: Measure
    submodularity_ratio: Measure
    gamma: Measure
    alpha: Fraction


def check(f: Objective, alpha: Fraction | float | str = 1) -> Report:
    """All six classes and three measures; `gamma` is the largest γ for which f is γ-α-augmentable."""
    alpha = parse_alpha(alpha)
    return Report(classify(f), beta_star(f), submodularity_ratio(f), largest_gamma(f, alpha), alpha)
