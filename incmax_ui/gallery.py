"""What the app says about each example."""

from fractions import Fraction
from typing import NamedTuple

from incmax_core import Objective
from incmax_instances.examples import CATALOGUE, Knob

from .slots import filled

STANDARD = "mirrors"  # what the wholly bare address of Phases, Curve or Proof opens on
# Released links keep their meaning if they name no instance.
DEFAULT = "teams"
FIRST_DEFAULT = "three_cases"  # for the first release's links
KNOB_LABELS = {
    "radius": "Reach of a station (km)",
    "capacity": "Capacity of the wide path",
    "crates": "Number of crates",
}


class Exhibit(NamedTuple):
    title: str
    purpose: str
    about: str  # what the elements are, and what a set of them is worth
    look_for: str
    knob: Knob | None
    follows_beta: bool
    beta: Fraction | None  # the β that it opens at, if not its own β*


_GROUPS = "Elements come in groups, each with a value per element. A set is worth its best group alone."
_TEAM = "One element pays at once. The others form a team, which earns only the share β* until it is complete."
_KNAPSACK = "Elements are items. A set is worth the best load of them that fits into the knapsack."

_TEAMS = (
    "Elements come in teams, and only the best team counts. Until it is complete, it earns just a share of its value."
)

_HOURS = "Elements are jobs for clients, who pay every started hour in full. A set is worth its best client alone."
_MATCHING = "Elements are edges. A set is worth its heaviest choice of edges that share no end."
_RULES = {
    "separable": _GROUPS,
    "teams": "Elements come in teams, and only the best team counts. Until it is complete, it earns the share «share».",
    "hours": _HOURS,
    "formula": "Elements come in groups, each with a formula for what k of them are worth. Only the best group counts.",
    "cardinality": "A set’s value depends only on its size.",
    "table": "A table gives each set’s value.",
    "coverage": "Each element covers some items. A set is worth the weight of all that it covers.",
    "matching": _MATCHING,
    "knapsack": _KNAPSACK,
    "flow": "Elements are pipes. A set is worth the flow that it carries from the source to the sink.",
}
# Theorem 3 promises β = 1/2 for every monotone, subadditive objective, so its examples are run with that.
_BETAS = dict.fromkeys(("observatory", "hours", "hours_trap"), Fraction(1, 2))

_TEXTS = {
    "mirrors": (
        "Elements are tiles of rival mirrors, and only the best mirror counts. An unfinished one gives half its light.",
        "At β = 1/2, phase 3 passes through all three cases.",
    ),
    "teams": (_TEAMS, "At β = 1/2, phase 3 passes through all three cases."),
    "density_matters": (
        _TEAMS,
        "The fixed schedule builds a thin team first. Scaling goes straight for the dense one.",
    ),
    "tight": (_TEAMS, "Our own addition: teams built against the chosen β, to bring the ratio close to δ."),
    "ladder": (_TEAMS, "Scaling buys a guarantee, not the best order: at β = 1/2, other choices of teams do better."),
    "observatory": (
        "Elements are years of work on the old telescope O or on a new mirror M. Only the better one counts.",
        "Subadditive, but not accountable. Greedy polishes the old telescope for 16 years; Scaling builds the mirror.",
    ),
    "hours": (_HOURS, "Subadditive, but not accountable. At β = 1/2, phase 3 passes through all three cases."),
    "hours_trap": (_HOURS, "Our own addition: subadditive, and built to hold Scaling back at β = 1/2."),
    "three_cases": (_GROUPS, "Two phases that pass through all three cases of the proof, at β = 1."),
    "staircase": (_GROUPS, "At β = 1, the ratio comes close to δ."),
    "squares": (
        "Elements are unit tiles. A set is worth the side of the largest square that it can lay.",
        "Value comes in jumps, so β* is below 1 and the phases grow faster.",
    ),
    "cities": (
        "Elements are stations in the 50 largest cities. A set is worth the people of those cities within reach.",
        "The best sets overlap, so later phases repeat stations, which π skips.",
    ),
    "matching": (
        _MATCHING,
        "The best single edge is no part of the best pair.",
    ),
    "knapsack": (_KNAPSACK, "Each phase repacks the knapsack with smaller things."),
    "two_paths": (
        "Elements are pipes. A set is worth the flow that it carries from s to t.",
        "The wide path is worthless until it is complete: no β fits, and no order is good.",
    ),
    "slow_team": (_TEAM, "At β* all is well. Raise β to 1: a line of the proof breaks, and the ratio passes δ."),
    "lower_bound": (_TEAM, "It is built for the chosen β, so that every order falls behind somewhere."),
    "greedy_trap": (
        _KNAPSACK,
        "Greedy takes the heavy safe, then chases pins. More crates make it as bad as you like.",
    ),
    "greedy_wins": (
        "Elements are stations that cover towns. A set is worth the towns that it covers.",
        "At β = 1, Scaling’s second station overlaps its first, while greedy’s covers new ground.",
    ),
    "density_wins": (_GROUPS, "Sizes 1 to 7 are equally dense. Scaling wins only because ties go to the largest."),
}


# The menu's groups, in its order.
_PURPOSES = {
    "Proof": ("mirrors", "teams", "three_cases"),
    "Subadditive": ("observatory", "hours", "hours_trap"),
    "Tight": ("tight", "staircase", "lower_bound"),
    "Applied": ("cities", "knapsack", "matching", "squares"),
    "Rivals": ("ladder", "density_matters", "density_wins", "greedy_trap", "greedy_wins"),
    "Breaks": ("slow_team", "two_paths"),
}


def rule_of(f: Objective) -> str:
    """What a set is worth, for an instance from outside the gallery. A new family has no sentence yet."""
    return filled(_RULES.get(f.family, ""), share=getattr(f, "share", ""))


def _exhibit(name: str, purpose: str) -> Exhibit:
    entry = CATALOGUE[name]
    about, look_for = _TEXTS[name]
    return Exhibit(entry.title, purpose, about, look_for, entry.knob, entry.follows_beta, _BETAS.get(name))


GALLERY = {name: _exhibit(name, purpose) for purpose, names in _PURPOSES.items() for name in names}


def two_defaults(name: str, f: Objective) -> str:
    """What to say where the app and the command open this instance at different β. Mostly nothing."""
    beta = GALLERY[name].beta
    if beta in (None, f.beta_star):
        return ""
    return (
        f"The app opens this instance at β = {beta}, as in Theorem 3. "
        f"The incmax command defaults to its β* = {f.beta_star}."
    )
