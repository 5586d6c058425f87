"""Plain definitions, slow on purpose, and small random instances to try them on."""

import json
import math
import random
from fractions import Fraction
from functools import cache
from itertools import chain, combinations, permutations, product
from pathlib import Path

import networkx as nx

from incmax_core import Objective
from incmax_core.subsets import SubsetTable, integers

CASES = Path(__file__).parent / "cases"
FAMILIES = [
    "separable",
    "teams",
    "hours",
    "cardinality",
    "table",
    "coverage",
    "matching",
    "knapsack",
    "flow",
    "formula",
]
# Formulas, each with what it means.
SHAPES = {
    "k": lambda k: k,
    "1": lambda k: 1,
    "k^2": lambda k: k * k,
    "2^k / 3": lambda k: Fraction(2**k, 3),
    "floor(sqrt(k))": math.isqrt,
    "ceil(k/2)": lambda k: (k + 1) // 2,
    "ceil(k/3)": lambda k: (k + 2) // 3,
    "floor(log2(k))": lambda k: k.bit_length() - 1,
    "min(k, 2)": lambda k: min(k, 2),
    "max(3, k)": lambda k: max(3, k),
    "k / (k + 1)": lambda k: Fraction(k, k + 1),
}


def case(name):
    return json.loads((CASES / f"{name}.json").read_text())


class Rivals(Objective):
    """Groups of equal elements, each with its values for 0, 1, 2, … members. Only the best group counts."""

    family = "rivals"

    def __init__(self, **groups):
        self.groups = groups
        super().__init__(chain(*self.kinds()))

    def kinds(self):
        return tuple(tuple(f"{name}{k}" for k in range(1, len(worths))) for name, worths in self.groups.items())

    def value(self, S):
        return Fraction(max(worths[sum(e[0] == name for e in S)] for name, worths in self.groups.items()))

    def build_table(self):
        values = [max(worths) for worths in product(*reversed(self.groups.values()))]
        return SubsetTable(self.kinds(), integers(values), Fraction(1))


def observatory():
    return Rivals(O=[0, *range(120, 136)], M=[100 * math.isqrt(k) for k in range(17)])


def subsets(elements):
    return [frozenset(S) for size in range(len(elements) + 1) for S in combinations(elements, size)]


def value(spec, S):
    """f(S), straight from the instance's JSON form."""
    family = spec["family"]
    if family == "separable":
        return max(sum(e[0] == g["name"] for e in S) * Fraction(g["density"]) for g in spec["groups"])
    if family == "teams":
        held = [(sum(e[0] == g["name"] for e in S), g) for g in spec["groups"]]
        return max(k * Fraction(g["density"]) * (1 if k == g["size"] else Fraction(spec["share"])) for k, g in held)
    if family == "hours":
        held = [(sum(e[0] == g["name"] for e in S), g) for g in spec["groups"]]
        return max(Fraction(g["rate"]) * math.ceil(Fraction(k, g["per_hour"])) for k, g in held)
    if family == "formula":
        held = [(sum(e[0] == g["name"] for e in S), *g["value"].split(" * ")) for g in spec["groups"]]
        return max(Fraction(factor) * SHAPES[shape](k) if k else 0 for k, factor, shape in held)
    if family == "cardinality":
        return Fraction([0, *spec["values"]][len(S)])
    if family == "table":
        return max([Fraction(row["value"]) for row in spec["values"] if set(row["set"]) <= S], default=0)
    if family == "coverage":
        return sum(Fraction(spec["weights"][item]) for item in {i for e in S for i in spec["sets"][e]})
    if family == "flow":
        graph = nx.DiGraph()
        graph.add_nodes_from([spec["source"], spec["sink"]])
        for edge in (e for e in spec["edges"] if e["name"] in S):
            parallel = graph.get_edge_data(edge["from"], edge["to"], {"capacity": 0})["capacity"]
            graph.add_edge(edge["from"], edge["to"], capacity=parallel + Fraction(edge["capacity"]))
        return nx.maximum_flow_value(graph, spec["source"], spec["sink"])
    rows = {row["name"]: row for row in spec["edges" if family == "matching" else "items"]}
    parts = [[rows[name] for name in part] for part in subsets(sorted(S))]
    if family == "matching":
        fitting = [p for p in parts if len({e[end] for e in p for end in ("from", "to")}) == 2 * len(p)]
        return max(sum(Fraction(e["weight"]) for e in p) for p in fitting)
    fitting = [p for p in parts if sum(Fraction(i["size"]) for i in p) <= Fraction(spec["capacity"])]
    return max(sum(Fraction(i["value"]) for i in p) for p in fitting)


def values(spec, elements):
    return dict(_values(json.dumps(spec), tuple(elements)))


@cache
def _values(text, elements):
    spec = json.loads(text)
    return {S: Fraction(value(spec, S)) for S in subsets(elements)}


def opt(table, C):
    return max(worth for S, worth in table.items() if len(S) <= C)


def ratio(table, order):
    pairs = [(opt(table, C), table[frozenset(order[:C])]) for C in range(1, len(order) + 1)]
    return max(best / ours if ours else float("inf") if best else 1 for best, ours in pairs)


def accountability(table, order):
    """The largest β for which this order of a set meets Definition 1."""
    whole = table[frozenset(order)]
    if not order or not whole:
        return 1
    return min(table[frozenset(order[:i])] / i for i in range(1, len(order) + 1)) * len(order) / whole


def beta_star(table):
    return min(max(accountability(table, order) for order in permutations(S)) for S in table)


def random_spec(family, seed, n=None):
    """A small instance with many ties, some zeros and some fractions."""
    rng = random.Random(f"{family} {seed}")
    n = n or rng.randint(1, 6)
    names = [f"e{k + 1}" for k in range(n)]

    def number():
        return str(Fraction(rng.choice([0, 1, 1, 2, 3, 4, 6, 9]), rng.choice([1, 1, 1, 2, 3])))

    def edges(amount):
        ends = [rng.sample("stabc", 2) for _ in names]
        return [{"name": e, "from": u, "to": v, amount: number()} for e, (u, v) in zip(names, ends, strict=True)]

    if family in ("separable", "teams", "hours", "formula"):
        cuts = [0, *sorted(rng.sample(range(1, n), min(n - 1, rng.randint(0, 3)))), n]
        sizes = [b - a for a, b in zip(cuts, cuts[1:], strict=False)]  # noqa: RUF007
        fields = {"groups": [{"name": "ABCD"[k], "size": s, "density": number()} for k, s in enumerate(sizes)]}
        if family == "teams":
            fields["share"] = rng.choice(["0", "1/3", "1/2", "1/2", "9/10", "1"])
        if family == "hours":
            for group in fields["groups"]:
                group |= {"per_hour": rng.randint(1, max(2, group["size"] - 1)), "rate": group.pop("density")}
        if family == "formula":
            for group in fields["groups"]:
                group["value"] = f"{group.pop('density')} * {rng.choice(list(SHAPES))}"
    elif family == "cardinality":
        fields = {"values": sorted((number() for _ in names), key=Fraction)}
    elif family == "table":
        sets = sorted({tuple(sorted(rng.sample(names, rng.randint(1, n)))) for _ in range(2 * n)})
        sets = sorted({*sets, *((e,) for e in names if seed % 3)}, key=lambda S: (len(S), S))
        worths = sorted((number() for _ in sets), key=Fraction)
        rows = [{"set": list(S), "value": worth} for S, worth in zip(sets, worths, strict=True)]
        fields = {"elements": names, "values": rows}
    elif family == "coverage":
        sets = {e: rng.sample("abcdefgh", rng.randint(0, 3)) for e in names}
        fields = {"sets": sets, "weights": {item: number() for item in "abcdefgh"}}
    elif family == "matching":
        fields = {"edges": edges("weight")}
    elif family == "knapsack":
        fields = {
            "capacity": number(),
            "items": [{"name": e, "size": number(), "value": number()} for e in names],
        }
    else:
        rows = edges("capacity")
        fields = {"source": rows[0]["from"], "sink": rows[0]["to"], "edges": rows}
    return {"format": 1, "family": family, **fields}
