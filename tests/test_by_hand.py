"""The two problems that are answered in parts, worked again from the numbers that they show."""

import math
import re
from fractions import Fraction

import pytest
from test_exercises import reaches, sheet


def row(numbers):
    return " ".join(map(str, numbers))


def reply(p, k, text):
    """The mark for `text` as part k, after the right answers to the parts before it."""
    return p.mark("|".join([*p.answer.split("|")[:k], text]))


def hint(p, k, text):
    mark = reply(p, k, text)
    assert (mark.correct, mark.understood, mark.passed) == (False, True, k)
    return mark.feedback


@pytest.mark.parametrize("kind", ["run", "halving"])
def test_parts_are_varied_and_marked_one_by_one(kind):
    assert len({(p.question, p.table) for p in sheet(kind)}) > 25
    for p in sheet(kind):
        assert p.mark(p.answer.lower().replace(" ", ", ")).correct
        assert "«" not in " ".join([p.question, *p.parts, *p.solution])
        for k in range(4):
            for unreadable in ("", "no idea", "1/0", "9" * 5000):
                mark = reply(p, k, unreadable)
                assert (mark.correct, mark.understood, mark.passed) == (False, False, k)


def teams_of(p):
    teams = {name: (int(size), int(worth)) for name, size, worth in re.findall(r"(\w) is (\d+) × (\d+)", p.question)}
    share = Fraction(re.search(r"incomplete one (\S+)", p.question)[1])

    def earnings(letters, share=share):
        return [
            letters.count(t) * worth * (share if letters.count(t) < size else 1) for t, (size, worth) in teams.items()
        ]

    return teams, earnings


def test_a_run_follows_from_the_question():
    seconds = set()
    for p in sheet("run"):
        teams, earnings = teams_of(p)
        beta, n = Fraction(re.search(r"β = (\S+),", p.question)[1]), sum(size for size, _ in teams.values())

        best = {C: {t: max(earnings(t * min(C, size))) for t, (size, _) in teams.items()} for C in range(1, 30)}
        opt = {C: Fraction(max(best[C].values())) for C in best}
        assert row(opt[C] for C in range(1, n + 1)) == row(p.table[1][1:])
        sizes, order = [], ""
        for _ in range(3):
            sizes.append(max((opt[C] / C, C) for C in opt if not sizes or reaches(C, sizes[-1], beta))[1])
            team = max(teams, key=best[sizes[-1]].get) if len(sizes) < 3 else (teams.keys() - set(order)).pop()
            order += team * teams[team][0]
        values = [max(earnings(order[:C])) for C in range(1, n + 1)]
        ratio = max(opt[C] / value for C, value in enumerate(values, 1))
        assert p.mark(f"{row(sizes)}|{order}|{row(values)}|{ratio}").correct
        assert reply(p, 3, f"{float(ratio):.2f}").correct and not reply(p, 3, str(ratio + Fraction(1, 50))).correct
        seconds.add(order[1])
    assert seconds == {"Q", "R"}


def test_a_run_names_the_mistake():
    named = set()
    for p in sheet("run"):
        _, earnings = teams_of(p)
        sizes, order, _, ratio = (part.split() for part in p.answer.split("|"))
        n = len(order)
        assert "too small" in hint(p, 0, "1 2")
        assert "Another phase" in hint(p, 0, row(sizes[:2]))
        assert "too many" in hint(p, 0, row([*sizes, 99]))
        if n < int(sizes[2]):
            assert "Do not stop" in hint(p, 0, row([*sizes[:2], n]))
        assert "skips" in hint(p, 1, row([*order, "P"]))
        assert "phase 2" in hint(p, 1, row(["P", *order[:0:-1]]))
        assert "on top" in hint(p, 3, str(1 / Fraction(ratio[0])))
        assert "C = 1," in hint(p, 3, "1")
        prefixes = [order[:C] for C in range(1, n + 1)]
        slips = {
            "in full": [max(earnings(S, share=1)) for S in prefixes],
            "added up": [sum(earnings(S)) for S in prefixes],
            "newest": [earnings(S)["PQR".index(S[-1])] for S in prefixes],
            "gave OPT": p.table[1][1:],
        }
        named |= {name for name, values in slips.items() if name in reply(p, 2, row(values)).feedback}
    assert named == slips.keys()


def test_a_halving_follows_from_the_question_and_names_the_mistake():
    named = set()
    for p in sheet("halving"):
        clients = [(name, int(per_hour), int(rate)) for name, per_hour, rate in list(zip(*p.table, strict=True))[1:]]

        def value(jobs, paid=math.ceil, total=max, clients=clients):
            return total(rate * paid(Fraction(jobs.count(name), per_hour)) for name, per_hour, rate in clients)

        def halves(jobs):
            return jobs[: len(jobs) // 2], jobs[len(jobs) // 2 :]

        jobs = re.findall(r"([PQR])\d", p.question)
        whole, parts = value(jobs), []
        assert f"f(S) = {whole}." in p.question and len(jobs) == 8
        slips = {"added up": {"total": sum}, "part of an hour": {"paid": Fraction}, "full hours": {"paid": math.floor}}
        for name, slip in slips.items():
            named |= {name} if name in p.mark(row(value(half, **slip) for half in halves(jobs))).feedback else set()
        worse = min(halves(jobs), key=value)
        named |= {"worse"} if "worse half" in reply(p, 1, row(map(value, halves(worse)))).feedback else set()
        while len(jobs) > 1:
            parts.append(row(map(value, halves(jobs))))
            jobs = max(halves(jobs), key=value)
        i = int(re.search(r"first (\d)", p.parts[3])[1])
        promise = Fraction(whole * 2 ** int(math.log2(i)), 8)
        assert p.mark("|".join([*parts, str(promise)])).correct
        assert "the ramp" in hint(p, 3, str(Fraction(whole * i, 16))) and promise > Fraction(whole * i, 16)
        assert "full share" in hint(p, 3, str(Fraction(whole * i, 8)))
    assert named == {*slips, "worse"}


def test_a_ratio_that_is_cut_off_is_close_and_told_how_exact_to_be():
    ratios = set()
    for p in sheet("run"):
        ratio = Fraction(p.answer.split("|")[3])
        cut = Fraction(int(100 * ratio), 100)
        if ratio - cut > Fraction(1, 200):
            ratios.add(ratio)
            assert "close, but it may be off by at most 0.005" in hint(p, 3, f"{float(cut):.2f}")
        assert "close" not in hint(p, 3, str(ratio + Fraction(1, 10)))
    assert Fraction(8, 3) in ratios


def test_a_rounded_threshold_is_close():
    for p in sheet("threshold"):
        assert "close, but x must be exact" in p.mark(str(Fraction(p.answer) - Fraction(1, 300))).feedback
