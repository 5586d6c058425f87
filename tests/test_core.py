"""The core stands alone, keeps its released names, and computes exactly."""

import math
import operator
import random
import subprocess
import sys
from decimal import Decimal, localcontext
from fractions import Fraction

import pytest

import incmax_core
import incmax_instances
from incmax_core import IncMaxError, scaling
from incmax_core.basics.exact import Surd
from incmax_core.proof import observation_5
from incmax_core.scaling import delta
from incmax_instances import example
from incmax_ui import SITE
from incmax_ui.display import short

MOVED = ["check", "example", "from_callable", "from_dict", "load", "save", "worst_case"]
KEPT = ["Budget", "Curve", "IncMaxError", "InstanceError", "Objective", "OutOfTime", "Run"]
KEPT += ["best_order", "curve", "fixed_scaling", "greedy", "proof_step", "scaling"]
FILES = sorted((SITE / "incmax_core").rglob("*.py"))


def test_the_core_is_small():
    assert sum(len(file.read_text(encoding="utf-8").splitlines()) for file in FILES) <= 2000


def test_importing_the_core_loads_no_sibling():
    script = """
import importlib, pkgutil, sys, incmax_core
for module in pkgutil.walk_packages(incmax_core.__path__, "incmax_core."):
    importlib.import_module(module.name)
print(*{name.split(".")[0] for name in sys.modules if name.startswith("incmax")})
"""
    assert subprocess.check_output([sys.executable, "-c", script], cwd=SITE, text=True).split() == ["incmax_core"]


def test_every_released_name_works_from_the_core():
    starred = {}
    exec("from incmax_core import *", starred)
    assert set(MOVED + KEPT) <= starred.keys() & set(dir(incmax_core))
    assert all(starred[name] is getattr(incmax_instances, name) for name in MOVED)
    assert not hasattr(incmax_core, "exampel")


@pytest.mark.slow
def test_a_type_checker_knows_every_released_name(tmp_path):
    program = f"from incmax_core import {', '.join(MOVED + KEPT)}\n"
    program += "".join(f"reveal_type({name})\n" for name in MOVED + KEPT) + "from incmax_core import exampel\n"
    (tmp_path / "program.py").write_text(program)
    told = subprocess.run([sys.executable, "-m", "mypy", tmp_path / "program.py"], cwd=SITE, capture_output=True).stdout
    assert told.count(b"Revealed type is") == len(MOVED + KEPT)
    assert b'is "Any"' not in told and b'is "object"' not in told
    assert told.count(b"error:") == 1 and b'no attribute "exampel"' in told


def test_a_negative_size_is_refused():
    run = scaling(example("teams"))
    for ask in (run.f.opt, run.f.optimal_set, run.value, run.ratio_at):
        with pytest.raises(IncMaxError, match="negative"):
            ask(-1)
    assert run.f.opt(0) == run.value(0) == 0


def test_different_roots_are_kept_apart():
    half, one = delta(Fraction(1, 2)), delta(Fraction(1))
    assert float(half - one) == pytest.approx(2 + math.sqrt(2) - (3 + math.sqrt(5)) / 2)
    assert half - one + one == half and half / one * one == half
    assert delta(Fraction(1, 14)) == 5 * half - 2  # both are 8 + 5·√2
    assert hash(delta(Fraction(1, 14))) == hash(5 * half - 2)
    assert 8 / (Surd.sqrt(Fraction(8)) + 2 * Surd.sqrt(Fraction(2))) == Surd.sqrt(Fraction(2))
    falling = [delta(Fraction(k, 24)) for k in range(1, 25)]
    assert sorted(falling, reverse=True) == falling


def test_surds_agree_with_long_decimals():
    rng = random.Random(5)
    with localcontext(prec=200):
        for _ in range(100):
            betas = [Fraction(rng.randint(1, 9), 9 * 10 ** rng.choice([0, 0, 9, 25])) for _ in range(3)]
            halves = [Decimal(beta.denominator) / (2 * beta.numerator) for beta in betas]
            x, y, z = map(delta, betas)
            u, v, w = (half + 1 + (half * half + 1).sqrt() for half in halves)
            first, second = rng.choices([operator.add, operator.sub, operator.mul, operator.truediv], k=2)
            found, expected = second(first(x, y), z), round(second(first(u, v), w), 110)
            assert float(found) == pytest.approx(float(expected), rel=1e-12, abs=0)
            assert (math.ceil(found), found < z) == (math.ceil(expected), expected < round(w, 110))


@pytest.mark.parametrize("beta", ["1e-9", "1e-25"])
def test_observation_5_reads_true_for_a_tiny_beta(beta):
    run = scaling(example("teams"), beta)
    for phase in run.phases:
        shown = short(observation_5(run, phase).sum_bound)
        assert phase.end <= Fraction("".join(shown.lstrip("≈").split()))
