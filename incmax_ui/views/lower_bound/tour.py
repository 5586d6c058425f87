"""Theorem 7 for every β: the instance is designed step by step, so that k and d each come with a reason."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from incmax_core.orders import orders_around
from incmax_instances.families.theorem7 import Theorem7

from ...display import equals, in_full, short
from ...player.charts import MUTED, OURS, RAMP, dot, dots, label, level, path, segment, window
from ...player.model import Answer, Beat, Deck, Json, Question
from ...player.symbols import say
from ..argument import Claim, argument
from ..game import opt_label, order_marks, weak_spot
from ..words import THEOREM_7_BOUND
from .deck import coin, lower_bound_deck

_NO_OPT = ["opt", "cases"]


def lower_bound_tour(f: Theorem7) -> Deck:
    return replace(lower_bound_deck(f), tour=[*_dilemma(f), *_team_size(f), *_accountable(f), *_ending(f)])


def _dilemma(f: Theorem7) -> Iterator[Beat]:
    k, d, whole = f.k, f.d, f(f.team)
    early, *_, late = orders_around(f, f.loner)
    team = _built(f, f.team, "the team")
    rules = Claim(r"f(S)=\max(\text{quick win},\ \text{team})", "", f"here k = {k}, d = {d} and W = {whole}")
    yield Beat(
        "dilemma",
        say(
            "To beat every order, we build a dilemma: a **quick win** e1, worth 1, against a **team** of k. Each "
            "member adds d, and the complete team is worth W. Only the better of the two counts. We choose k, d and W."
        ),
        title="The dilemma",
        marks=[*team, level(1, MUTED, "e1: worth 1"), dot((k, whole), OURS, "W", side="nw")],
        regions=argument(rules),
        hidden=_NO_OPT,
    )

    last = Claim(r"\text{ratio}\ge\frac{1}{d}", "e1 last")
    yield Beat(
        "e1-last",
        say(
            "The members are all alike, so an order only decides where e1 goes. If **e1 comes last**, we stop at "
            "once: the order has d, where e1 was worth 1."
        ),
        f.n,
        title="If e1 comes last",
        marks=[opt_label(f), *order_marks(late, "e1 last"), *weak_spot(late, 1)],
        regions=argument(last),
        hidden=["cases"],
    )

    not_last = Claim(r"\text{ratio}\ge\frac{W}{\max(1,\ (k-1)d)}", "e1 not last")
    stopped = [opt_label(f), *order_marks(early, "e1 not last"), *weak_spot(early, k)]
    yield Beat(
        "e1-early",
        say(
            "If **e1 is not last**, we stop after k elements. The whole team would have fitted, but the order has "
            "only e1 and k − 1 members. So we want the whole team’s worth, W, as large as possible."
        ),
        title="If e1 is not last",
        marks=stopped,
        regions=argument(last, not_last),
        hidden=["cases"],
    )

    most = Claim(r"W=\frac{kd}{\beta}", "the most that Definition 1 allows")
    yield Beat(
        "jump",
        say(
            "But f must be β-accountable. The first i members are worth i·d, and that must reach the ramp β·(i/k)·W. "
            "So W is at most k·d/β. **We take exactly that:** until it is complete, the team runs along its ramp."
        ),
        title="The team’s jump",
        marks=[*team, _ramp(k, f.beta * whole), dot((k, whole), OURS, "W", side="nw")],
        regions=argument(last, not_last, most),
        hidden=_NO_OPT,
    )

    second = Claim(r"\text{ratio}\ge\frac{kd/\beta}{(k-1)d}=\frac{k}{(k-1)\beta}", "e1 not last, if (k − 1)·d ≥ 1")
    yield Beat(
        "cancel",
        say(
            "Suppose for now that k − 1 members are worth at least as much as e1: **(k − 1)·d ≥ 1**. Then e1 is no "
            "help at the stop, and d cancels from the second ratio."
        ),
        title="The second ratio",
        marks=stopped,
        regions=argument(last, second),
        hidden=["cases"],
    )

    balance = Claim(r"d=\frac{k-1}{k}\cdot\beta", "makes the two equal", f"here d = {d} and W = {whole}")
    yield Beat(
        "why-d",
        say(
            "An order picks the milder of the two ratios. A larger d would make the first milder, and a smaller d "
            "leaves the second as it is. So **we choose d to make them equal.** Then W = k − 1."
        ),
        title="Choosing d",
        marks=[*stopped, path(list(enumerate(late.values)), MUTED, dash="dot"), *weak_spot(late, 1)],
        regions=argument(last, second, balance),
        hidden=["cases"],
    )


def _team_size(f: Theorem7) -> Iterator[Beat]:
    k, almost = f.k, (f.k - 1) * f.d
    zoom, quick_win = window(f.n + 0.3, almost * Fraction(5, 4)), level(1, MUTED, "e1: worth 1", along=0, side="ne")
    gain = Claim(r"\frac{1}{d}=\frac{1}{\beta}\cdot\left(1+\frac{1}{k-1}\right)", "larger for a smaller k")
    tried = [segment((0, 0), ("held", "worth"), OURS), dot(("held", "worth"), OURS, "k − 1 members", side="nw")]
    yield Beat(
        "why-k",
        say(
            "A smaller team makes 1/d larger. But we supposed (k − 1)·d ≥ 1: below that, e1 props the order up, and "
            "the second ratio is only W = k − 1. **Which k forces the most at β = «beta»?**",
            beta=f.beta,
        ),
        title="Choosing k",
        marks=[quick_win, dot((0, 0), OURS)],
        axes=zoom,
        regions=argument(gain),
        hidden=_NO_OPT,
        question=Question(list(_trials(f)), tried),
    )

    expanded = Claim(r"(k-1)d=\beta\cdot\frac{(k-1)^2}{k}>\beta\cdot(k-2)", "as (k − 1)² > k·(k − 2)")
    enough = Claim(
        r"\beta\cdot(k-2)=\beta\cdot\lceil 1/\beta\rceil\ge 1",
        "for k = ⌈1/β⌉ + 2",
        f"here k = {k} and (k − 1)·d = {in_full(almost)}",
    )
    yield Beat(
        "enough",
        say(
            "We need one rule for every β. Put in d: then (k − 1)·d is a little more than β·(k − 2). That reaches 1 "
            "once k − 2 ≥ 1/β. **So the paper rounds 1/β up and adds 2,** and what we supposed is true."
        ),
        title="One k for every β",
        marks=[quick_win, *_built(f, f.team[:-1], ""), dot((k - 1, almost), OURS, "k − 1 members", side="nw")],
        axes=zoom,
        regions=argument(gain, expanded, enough),
        hidden=_NO_OPT,
    )


def _trials(f: Theorem7) -> Iterator[Answer]:
    """Teams of a few sizes, each with the d that goes with it. No size outside of these forces more."""
    d_of = {k: f.beta * (k - 1) / k for k in range(max(2, f.k - 2), f.k + 1)}
    forced = {k: min(Fraction(k - 1), 1 / d) for k, d in d_of.items()}
    for k, d in d_of.items():
        worth, is_best = (k - 1) * d, forced[k] == max(forced.values())
        if worth < 1:
            reply = "(k − 1)·d «worth» is below 1, so this team forces W = «ratio»."
        else:
            reply = "(k − 1)·d «worth», so this team forces 1/d, which is «ratio»."
        if not is_best:
            reply += " That is the paper’s k, but here another forces more." if k == f.k else " Another k forces more."
        elif forced[k] > forced[f.k]:
            reply += " Our own remark: at this β, that beats the paper’s k."
        told = say(f"{'✓' if is_best else '✗'} {reply}", worth=equals(worth), ratio=short(forced[k]))
        yield Answer(f"k = {k}", told, values={"held": k - 1, "worth": float(worth)}, right=is_best)


def _accountable(f: Theorem7) -> Iterator[Beat]:
    quick = Claim(r"f(\text{first }i)=f(S)", "e1 earns f(S): put it first")
    pair = (f.loner, f.team[0])
    yield Beat(
        "e1-earns",
        say(
            "So far only the team meets Definition 1, but **every** set S needs an order. If e1 earns the value of S, "
            "put it first: the whole value is there at once. The chart shows e1 with one member."
        ),
        title="Accountable: e1 earns the value",
        marks=[*_built(f, pair, "e1, then a member"), _ramp(len(pair), f.beta * f(pair))],
        axes=window(len(pair) + 0.3, 1.25),
        regions=argument(quick),
        hidden=_NO_OPT,
    )

    most = Claim(r"f(S)\le\frac{{|S|}\cdot d}{\beta}", "members earn f(S)")
    above = Claim(r"f(\text{first }i)\ge i\cdot d\ge\beta\cdot\frac{i}{|S|}\cdot f(S)", "for i up to their number")
    yield Beat(
        "team-earns",
        say(
            "Otherwise its members earn it, at most d/β each. Put them first: each adds at least d, which keeps up "
            "with the ramp. If S has e1, it comes last, and then all of f(S) is there. **So f is β-accountable.**"
        ),
        f.n,
        title="Accountable: the team earns it",
        marks=[*_built(f, (*f.team, f.loner), "the team, then e1"), _ramp(f.n, f.beta * f(f.elements))],
        regions=argument(quick, most, above),
        hidden=_NO_OPT,
    )


def _ending(f: Theorem7) -> Iterator[Beat]:
    early, *_, late = orders_around(f, f.loner)
    both = [*order_marks(early, "e1 not last"), path(list(enumerate(late.values)), MUTED, dash="dot")]
    bound = Claim(rf"\frac{{1}}{{d}}={THEOREM_7_BOUND}", "Theorem 7", f"here {in_full(1 / f.d)}")
    yield Beat(
        "theorem-7",
        say(
            "That is **Theorem 7**: wherever e1 goes, the ratio is at least 1/d, which is «bound» at β = «beta». "
            "**Change β in the sidebar,** and k and d follow. The bar below tries every place of e1.",
            bound=in_full(1 / f.d),
            beta=f.beta,
        ),
        title="Theorem 7",
        marks=[opt_label(f), *both, *weak_spot(early, f.k), *weak_spot(late, 1)],
        regions=argument(bound),
        hidden=["cases"],
    )
    toss, marks = coin(f)
    yield Beat(
        "coin",
        toss,
        f.n + 1,
        title="A coin does better",
        marks=[opt_label(f), *marks],
        hidden=["side"],
        trip="A coin toss (ours)",
    )


def _built(f: Theorem7, order: tuple[str, ...], name: str) -> list[Json]:
    """The value of a set as it is built in this order."""
    points = list(enumerate(f.prefix_values(order)))
    named = [label(points[-2], OURS, name, side="nw")] if name else []
    return [path(points, OURS), dots(points[:64], OURS, size=4.5), *named]


def _ramp(size: int, top: Fraction) -> Json:
    return segment((0, 0), (size, top), RAMP, "ramp", dash="dash", side="se", term="ramp")
