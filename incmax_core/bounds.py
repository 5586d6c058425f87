"""The paper's bounds as functions. The upper bound of Theorems 2, 3, 4 and 13 is scaling.delta."""

import math
from fractions import Fraction

from .basics.exact import Surd
from .scaling import delta

# Disser, Klimm, Schewior and Weckbecker (ICALP 2023), for separable instances. Cited, not computed here.
CITED_LOWER_BOUND = Fraction("2.246")
# Ours, and not refereed: Scaling at β = 1/2 is 3-competitive if f is monotone and subadditive (docs/mathematics.md).
OUR_SUBADDITIVE_GUARANTEE = Fraction(3)


def lower_bound(beta: Fraction) -> Fraction:
    """Theorem 7: on some β-accountable instance, no single order has a better ratio."""
    return (1 + Fraction(1, math.ceil(1 / beta) + 1)) / beta


def best_lower_bound(beta: Fraction) -> Fraction:
    """The best published one. What is accountable for a larger β is so for this one too, so bounds carry over."""
    next_jump = Fraction(1, math.floor(1 / beta))
    return max(CITED_LOWER_BOUND, lower_bound(beta), lower_bound(next_jump))


def scaling_guarantee(gamma: Fraction, alpha: Fraction) -> Surd:
    """Theorems 4 and 13: monotone, γ-α-augmentable objectives are (γ/α)-accountable."""
    return delta(gamma / alpha)


def greedy_guarantee(gamma: float, alpha: float) -> float:
    """Greedy's ratio on monotone, γ-α-augmentable objectives (Disser and Weckbecker 2024)."""
    return alpha / gamma / -math.expm1(-alpha)


def crossover(alpha: float) -> float:
    """The γ below which Scaling's guarantee is the better one: α·e^α/(e^{2α} − 1)."""
    return alpha / (2 * math.sinh(alpha))
