"""Groups with a formula: the grammar, exactness, refusals, and the verdicts that come from the groups alone."""

import ast
import math
import random
from collections import Counter
from fractions import Fraction
from itertools import pairwise

import brute
import pytest
from frames import frames
from test_classes import assert_witness, instance, plain_classes

from incmax_core import IncMaxError, InstanceError, best_order, greedy, scaling
from incmax_core.basics.numerals import exact
from incmax_instances import example, files, from_dict
from incmax_instances.classes import classify, verdicts
from incmax_instances.classes.by_groups import ROUNDED
from incmax_ui.pictures import Timeline, picture
from incmax_ui.views.editor.formulas import formulas_figure


def formulas(*groups):
    rows = [{"name": f"G{k}.", "size": size, "value": text} for k, (size, text) in enumerate(groups)]
    return instance("formula", groups=rows)


def values(text, size):
    return list(formulas((size, text)).groups[0].values)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2^3^2", 512),
        ("2**3**2", 512),
        ("2 * 3^2", 18),
        ("10 + -3^2", 1),
        ("2^-1 * 6", 3),
        ("8/4/2", 1),
        ("8 - 4 − 2", 2),
        ("0.1 + .2 + 1e1", Fraction(103, 10)),
        ("max(1,5,2) - MIN(K, 3)", 4),
        ("(" * 99 + "k" + ")" * 99, 1),
        (7, 7),
    ],
)
def test_a_formula_is_read_as_in_mathematics(text, value):
    assert values(text, 1) == [0, value]


def random_formula(rng, depth):
    if depth == 0:
        return rng.choice(["k", "0", "2", "3", "7"])
    a, b = random_formula(rng, depth - 1), random_formula(rng, rng.randrange(depth))
    shapes = [f"{a} + {b}", f"{a} - {b}", f"{a} * {b}", f"{a} / {b}", f"-{a}", f"({a})", f"({a})^2", f"2^-k * {a}"]
    return rng.choice([*shapes, f"floor({a})", f"ceil({a})", f"min({a}, {b})", f"max({a}, {b})"])


def as_python_reads_it(node):
    """At k = 1."""
    match node:
        case ast.Constant(value):
            return Fraction(value)
        case ast.Name():
            return Fraction(1)
        case ast.UnaryOp(_, operand):
            return -as_python_reads_it(operand)
        case ast.Call(ast.Name(name), arguments):
            function = {"floor": math.floor, "ceil": math.ceil, "min": min, "max": max}[name]
            return Fraction(function(*map(as_python_reads_it, arguments)))
    method = {ast.Add: "add", ast.Sub: "sub", ast.Mult: "mul", ast.Div: "truediv", ast.Pow: "pow"}[type(node.op)]
    return getattr(as_python_reads_it(node.left), f"__{method}__")(as_python_reads_it(node.right))


def test_random_formulas_agree_with_pythons_grammar():
    rng, seen = random.Random(1), Counter()
    for _ in range(500):
        text = random_formula(rng, 4)
        try:
            expected = as_python_reads_it(ast.parse(text.replace("^", "**"), mode="eval").body)
        except ZeroDivisionError:
            expected = None
        outcome = "divides by zero" if expected is None else "negative" if expected < 0 else ""
        seen[outcome] += 1
        if outcome:
            with pytest.raises(InstanceError, match=outcome):
                values(text, 1)
        else:
            assert values(text, 1) == [0, expected]
    assert len(seen) == 3


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("floor(sqrt(k))", math.isqrt),
        ("ceil(sqrt(k))", lambda k: math.isqrt(k - 1) + 1),
        ("ceil(k/3)", lambda k: (k + 2) // 3),
        ("floor(log2(k))", lambda k: k.bit_length() - 1),
        ("ceil(log2(k))", lambda k: (k - 1).bit_length()),
        ("floor(k^(1/3))", lambda k: max(root for root in range(12) if root**3 <= k)),
        ("sqrt(k)^2", lambda k: k),
        ("2^log2(k)", lambda k: k),
        ("sqrt(k) / 3 * sqrt(k)", lambda k: Fraction(k, 3)),
        ("sqrt(2 * k) - sqrt(2) * sqrt(k)", lambda k: 0),
        ("floor(100 * (1 - 0.9^k))", lambda k: math.floor(100 * (1 - Fraction(9, 10) ** k))),
    ],
)
def test_rational_values_are_exact(text, meaning):
    (group,) = formulas((1100, text)).groups
    assert list(group.values) == [0, *map(meaning, range(1, 1101))]
    assert not group.rounded


def test_an_irrational_value_is_rounded_once_at_the_end():
    assert values("sqrt(k)", 2)[2] == Fraction("1.41421356")
    assert exact(values("(sqrt(2) - 1.41421356) * 10^9", 1)[1]) == "2.37309505"


@pytest.mark.parametrize(
    "text",
    ["1/3 - 0.5^(k + 2)", "2/3 - 0.5^(k/2 + 1)", "min(2/3, 2/3 + (k - 5) * sqrt(2) / 10^12)", "1 - 0.5^(k/2)"],
)
def test_rounding_never_makes_a_value_fall(text):
    (group,) = formulas((400, text)).groups
    assert group.rounded
    assert all(before <= after for before, after in pairwise(group.values))


def test_a_verdict_says_where_rounding_may_be_to_blame():
    modular = classify(formulas((9, "k * sqrt(2)")))
    assert all(modular[name].witness.endswith(ROUNDED) for name in ("modular", "subadditive", "accountable"))
    assert not any(ROUNDED in verdict.witness for verdict in classify(formulas((9, "k * sqrt(k)"))).values())


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (None, "missing"),
        (["k"], "must be text"),
        ("k" + " + 1" * 50, "past character 200"),
        ("2k", "character 2, an operator is missing.*2 \\* k"),
        ("3 * x", "character 5, “x” is unknown.*called k"),
        ("√k", "character 1.*sqrt\\(k\\)"),
        ("ln(k)", "character 1.*log2"),
        ("0,5 * k", "character 2.*with a point"),
        ("min(k, 2,5)", "character 9.*decimal comma"),
        ("=k", "character 1.*what follows the equals sign"),
        ("__import__('os')", "character 1, “__import__” is unknown"),
        ("k.real", "character 2"),
        ("sqrt k", "character 1, sqrt needs brackets"),
        ("min(k)", "two numbers"),
        ("(k", "character 3, a bracket is still open"),
        ("k)", "character 2, “\\)” closes no bracket"),
        ("(" * 200, "character 201, something is missing"),
        ("1e99", "character 1.*exponent"),
        ("k + 0 / (k - 3)", "k = 3, the “/” at character 7 divides by zero"),
        ("0^-1", "k = 1.*divides by zero"),
        ("log2(k - 1)", "k = 1, the “log2” at character 1"),
        ("sqrt(k - 2)", "k = 1.*negative"),
        ("(-8)^(1/3)", "k = 1.*negative"),
        ("k - 3", "k = 1, the value -2 is negative"),
        ("k * (10 - k)", "k = 6, the value falls from 25 to 24"),
        ("1 - k * sqrt(2) / 10^20", "k = 2, the value falls"),
        ("9^9^9^9", "k = 1, the “\\^” at character 4 needs more than 4000 digits"),
        ("sqrt(2)^9^9", "k = 1.*digits"),
        ("k^k^k", "k = 4.*more than 30 digits"),
        ("0.5^(2000 - k)", "k = 1.*closer to 0"),
        ("0.5^(sqrt(2) * 10^20)", "k = 1.*digits"),
        ("k / (k + 1)", "k = 138.*common denominator"),
        ("+".join(["k^.3"] * 40), "k = \\d+, the formulas take too long"),
        ("k + 0 * (9/7)^4000", "k = \\d+, the formulas take too long"),
    ],
)
def test_a_refusal_names_the_group_and_the_place(text, message):
    with pytest.raises(InstanceError, match=f"in group “G1.”, .*{message}") as caught:
        formulas((1, "k"), (1999, text))
    assert caught.value.places == (("groups", 1, "value"),)


def test_all_groups_share_one_limit_on_work():
    assert formulas(*[(1, "100 * sqrt(k)")] * 2000).n == 2000
    assert formulas((2000, "100 * k^0.7 + log2(k)")).n == 2000
    with pytest.raises(IncMaxError, match="too long to work out"):
        formulas(*[(1, "(" * 99 + "k" + ")" * 99)] * 2000)


def test_the_groups_alone_agree_with_the_definitions(monkeypatch):
    monkeypatch.setattr(verdicts, "usable_table", lambda f, factor=1: None)
    monkeypatch.setattr(verdicts, "samples", lambda f: [])
    seen = Counter()
    for seed in range(200):
        spec = brute.random_spec("formula", seed, n=3 + seed % 3)
        f = from_dict(spec)
        found = classify(f)
        for name, holds in plain_classes(brute.values(spec, f.elements)).items():
            assert found[name].holds == holds
            assert_witness(f, name, found[name])
            seen[name, holds] += 1
    assert len(seen) == 9 and min(seen.values()) >= 10


@pytest.mark.parametrize(
    ("groups", "classes"),
    [
        ([(1000, "floor(sqrt(k))"), (1000, "ceil(k/7)")], {"subadditive"}),
        # The better group hides the late jump from OPT, but not from the sets within the other.
        ([(1000, "10^6"), (1000, "k + floor(k/999)")], set()),
        ([(1998, "min(k, 900)"), (2, "899")], {"subadditive", "accountable", "fractionally subadditive"}),
        ([(1998, "min(k, 900)"), (2, "900")], {"subadditive", "accountable", "fractionally subadditive", "submodular"}),
    ],
)
def test_two_thousand_elements_are_decided(groups, classes):
    f = formulas(*groups)
    found = classify(f)
    assert {name for name, verdict in found.items() if verdict.holds is not False} == {"monotone", *classes}
    assert None not in {verdict.holds for verdict in found.values()}
    for name in ("submodular", "subadditive"):
        assert_witness(f, name, found[name])


def test_scaling_beats_greedy_on_the_observatory():
    f = example("observatory")
    run = scaling(f, "1/2")
    assert f.fields() == from_dict(brute.case("observatory")).fields()
    assert f.tightest() == (Fraction(2, 3), ("M1", "M2", "M3", "M4"))
    assert [phase.cardinality for phase in run.phases][:3] == [1, 4, 16]
    assert [order.ratio for order in (run, greedy(f), best_order(f))] == [*map(Fraction, ("5/3", "80/27", "61/50"))]


@pytest.mark.parametrize("kind", ["json", "csv", "xlsx"])
def test_a_formula_stays_text_in_every_file(kind):
    f = formulas((4, "min(k, 3)"), (2, "-1 + 2*k"), (2, "+k"), (1, "1/2"), (1, "1.500"), (3, "max(1,000,k)"))
    assert files.read(files.write(f, kind)).f.spec() == f.spec()
    assert files.unpack(files.pack(f)).spec() == files.from_sheet(files.to_sheet(f)).spec() == f.spec()


def test_the_picture_heads_each_group_with_its_formula_as_text():
    f = instance("formula", groups=[{"name": "<b>", "size": 2, "value": "min(k, 3)"}])
    assert "&lt;b&gt;: min(k, 3)" in picture(f, Timeline(f, {}))


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("floor(sqrt(k))", "β* = 2/3. f is subadditive"),
        ("k^2", "β* = 1/9. f is not subadditive: in G0., g(4) + g(5) is 41, but g(9) is 81."),
        ("floor(k/2)", "β* = 0: no β fits."),
        ("k * sqrt(2)", "β* is just below 1. As rounded, f is not subadditive"),
    ],
)
def test_the_editor_gives_its_verdict(text, verdict):
    (frame,) = frames(formulas_figure(scaling(formulas((9, text)))))
    assert verdict in frame.say
