"""Incremental maximization after Disser and Weckbecker (ESA 2025), in exact arithmetic.

Only the names in __all__ are promised to stay; docs/api.md describes them.
"""

from .adversary import worst_case
from .basics.budget import Budget
from .classes import check
from .errors import IncMaxError, InstanceError, OutOfTime
from .examples import example
from .files import load, save
from .objectives import Objective, from_dict
from .objectives.function import from_callable
from .orders import Curve, curve
from .proof import proof_step
from .rivals import best_order, fixed_scaling, greedy
from .scaling import Run, scaling

__all__ = [
    "Budget",
    "Curve",
    "IncMaxError",
    "InstanceError",
    "Objective",
    "OutOfTime",
    "Run",
    "best_order",
    "check",
    "curve",
    "example",
    "fixed_scaling",
    "from_callable",
    "from_dict",
    "greedy",
    "load",
    "proof_step",
    "save",
    "scaling",
    "worst_case",
]
