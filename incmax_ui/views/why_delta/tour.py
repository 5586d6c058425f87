"""The lesson's way to the algorithm: best sets of growing size, and how fast they should grow."""

from fractions import Fraction

from incmax_core import curve
from incmax_core.basics.exact import Ratio
from incmax_core.objectives.teams import Teams, named_groups
from incmax_core.scaling import delta

from ...display import equals, short
from ...player.charts import OPT, dot
from ...player.model import Beat
from ...player.symbols import say
from ..game import opt_label
from . import words
from .deck import SLOWEST, growths

_LARGEST = 60


def idea_tour(f: Teams) -> list[Beat]:
    """For the game on teams that are listed by size."""
    sizes = {group.name: len(group.members) for group in f.groups}
    jumps = [dot((size, f.opt(size)), OPT, name, side="nw") for name, size in sizes.items()]
    return [
        Beat("teams", say(words.TEAMS, beta=f.beta_star), hidden=["chart"]),
        Beat("best-sets", say(words.BEST_SETS), marks=[opt_label(f), *jumps]),
        Beat("idea", say(words.IDEA), order=f.elements),
        Beat(
            "rule",
            say(words.RULE, largest=_LARGEST, wasteful=short(_each_in_turn(f.share))),
            marks=[opt_label(f), *jumps],
        ),
    ]


def _each_in_turn(share: Fraction) -> Ratio:
    sizes = range(1, _LARGEST + 1)
    f = Teams(named_groups([f"T{size}." for size in sizes], sizes, [Fraction(1)] * _LARGEST), share)
    return curve(f, f.elements).ratio


def valley_tour(beta: Fraction) -> list[Beat]:
    offered = growths(beta)
    double, slow, best = (offered.index(g) + 1 for g in (Fraction(2), SLOWEST, None))
    run_only = ["valley", "more"]
    return [
        Beat("growth", say(words.GROWTH), double, hidden=run_only),
        Beat("too-slow", say(words.SLOW), slow, hidden=run_only),
        Beat("too-fast", say(words.FAST), len(offered), hidden=run_only),
        Beat("valley", say(words.VALLEY), len(offered), hidden=["more", "bound", "delta"], live=True),
        Beat("bottom", say(words.BOTTOM, delta=equals(delta(beta))), best, hidden=["more", "bound"], live=True),
    ]
