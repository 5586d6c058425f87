"""The ideas that beats introduce and need. A route is sound if each is introduced before it is needed."""

from collections.abc import Iterable, Iterator

from ..player.model import Beat

IDEAS = {
    "map": "the stations on the map",
    "opt": "OPT(C), the best value of a size",
    "order": "one order for all sizes",
    "ratio": "the competitive ratio",
    "greedy": "the greedy order",
    "submodular": "submodular values",
    "subadditive": "monotone and subadditive values f(S)",
    "news": "Theorem 3’s claim",
    "observatory": "the observatory",
    "pipes": "the pipes",
    "mirror": "a mirror, and its share",
    "ramp": "the ramp, and β",
    "definition": "Definition 1",
    "rivals": "rival mirrors, of which only the best counts",
    "growth": "a growth factor g",
    "delta": "δ, and the clutter that it avoids",
    "example": "the running example",
    "density": "Scaling’s phases, and density",
    "allowed": "the sizes that a phase allows",
    "pi": "Scaling’s order π",
    "curve": "the curve f(π(C))",
    "theorem-6": "Theorem 6’s claim",
    "sigma": "Σ, the sum of the earlier sizes",
    "level": "the level, a floor",
    "second-floor": "the ramp as a floor",
    "x": "x, where the floors meet",
    "equation": "equation (1)",
    "roof": "a roof over OPT",
    "ray": "the ray",
    "previous-ray": "the previous ray",
    "cases": "the three cases",
    "at-x": "the shared bound of Cases 2 and 3",
    "prices": "that bound’s two terms",
    "sum": "the bound with Σ/c_{i−1}",
    "blocks": "the geometric sum",
    "cut": "cutting a set into halves",
    "halving": "the kept halves H_{j}",
    "stairs": "the order from the inside out, and its stairs",
    "proposition-8": "Proposition 8",
    "theorem-3": "Theorem 3",
    "theorem-7": "Theorem 7’s instance",
}


def gaps(route: Iterable[Beat]) -> Iterator[tuple[Beat, str]]:
    """Each beat with each idea that it needs, but that the route has not introduced by then."""
    known: set[str] = set()
    for beat in route:
        yield from ((beat, idea) for idea in beat.needs if idea not in known)
        known.update(beat.introduces)
