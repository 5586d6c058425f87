import math
import random
from fractions import Fraction

import brute
import pytest

from incmax_core import IncMaxError, scaling
from incmax_instances import from_callable, from_dict, load, save

NAMES = ["a", 7, "007", "1.5", (1, 2), "New York", "New", "=1+1", 'say "x"', "∅", "{}", "a+b", "a;b", "#", "total"]
SHAPES = [lambda x: x, math.sqrt, lambda x: min(x, 4), lambda x: Fraction(x + 1, 3), lambda x: 0, lambda x: x * 10**25]


@pytest.mark.parametrize("kind", ["json", "csv", "xlsx"])
def test_a_saved_function_has_the_same_values(tmp_path, kind):
    for seed in range(30):
        rng, shape = random.Random(seed), SHAPES[seed % len(SHAPES)]
        weight = {name: rng.randint(0, 4) for name in rng.sample(NAMES, rng.randint(1, 5))}
        f = from_callable(lambda S, shape=shape, weight=weight: shape(sum(map(weight.get, S))), weight)
        save(f, tmp_path / f"f.{kind}")
        read = load(tmp_path / f"f.{kind}")
        assert (read.family, read.elements) == ("table", tuple(map(str, weight)))
        for S in brute.subsets(tuple(weight)):
            assert read(map(str, S)) == Fraction(str(shape(sum(map(weight.get, S)))))
        assert scaling(read).order == scaling(f).order


def test_only_sets_that_gain_are_listed():
    spec = from_callable(lambda S: min(len(S), 2), range(15)).spec()
    assert len(spec["values"]) == 15 + math.comb(15, 2) and from_dict(spec).opt(15) == 2


@pytest.mark.parametrize(
    ("f", "elements", "reason"),
    [
        (len, range(15), "32767 sets .* at most 20000"),
        (lambda S: Fraction(len(S), 10**5000), "ab", r"f\(\{a\}\) needs more than 30 digits"),
        (lambda S: max((1 - Fraction(1, 10**20 + e) for e in S), default=0), range(4), "common denominator"),
        (len, ["a  b", "c"], "“a  b” would be read back as “a b”"),
        (len, ["", "c"], "name is missing"),
    ],
)
def test_a_function_that_does_not_fit_is_refused_and_the_file_kept(tmp_path, f, elements, reason):
    (tmp_path / "f.json").write_text("earlier")
    with pytest.raises(IncMaxError, match=f"does not fit a file.*{reason}"):
        save(from_callable(f, elements), tmp_path / "f.json")
    assert (tmp_path / "f.json").read_text() == "earlier"
