"""Chapter 9: what no algorithm can do, what is open, and for which class."""

from fractions import Fraction

from incmax_core.basics.numerals import exact
from incmax_core.bounds import CITED_LOWER_BOUND, lower_bound
from incmax_core.scaling import delta
from incmax_instances.families.theorem7 import Theorem7

from ..display import equals, in_full, short
from ..pictures import Timeline, picture
from ..player import charts
from ..player.charts import INK, MUTED, OURS, dot, dots, level, path, segment
from ..player.model import Answer, Beat, Line, Question, figure
from ..player.symbols import say
from ..views.bounds.deck import bounds_deck, by_class_figure
from ..views.game import game_deck
from .script import Script, Stage, cards, right, wrong


def chapter(beta: Fraction) -> Script:
    f = Theorem7(beta)
    yield Stage(game_deck(f), "lower_bound?view=proof")
    yield Beat(
        "cleverer",
        say(
            "Could a cleverer algorithm do much better than δ? **Order this instance yourself.** e1 alone is worth "
            "1. Its rival is a team worth «whole», whose members bring half their part until it is complete. Only "
            "the better one counts.",
            whole=f(f.team),
        ),
        title="Beat this instance",
        plays=True,
    )
    yield Beat(
        "early",
        say(
            "Unless e1 comes last, the team is one member short after «C» steps. The best set then has «opt», and we "
            "have «value»: the ratio «ratio»."
        ),
        title="e1 early",
        order=f.elements[: f.k],
    )
    yield Beat(
        "late",
        say(
            "And if e1 comes last, the adversary stops us at once, with the same ratio. That is **Theorem 7**: at β = "
            "«beta», no single order can guarantee less than «bound».",
            beta=beta,
            bound=in_full(lower_bound(beta)),
        ),
        title="Theorem 7",
        order=f.team[:1],
        formerly=["coin"],
    )
    yield from _for_other_betas([Theorem7(Fraction(n, 12)) for n in range(2, 13)])

    bounds = bounds_deck()
    yield Stage(bounds, "bounds")
    yield Beat(
        "open",
        say(
            "[[**Drag β on the chart.** ]]For all β-accountable values with β = «beta», the best possible guarantee "
            "lies between «known», which the worst published instance forces, and Scaling’s «upper». Where exactly "
            "is an open question."
        ),
        bounds.start,
        title="What is open",
        hidden=["side", "paper", "difference"],
        live=True,
    )

    built = picture(f, Timeline(f, dict.fromkeys(f.team, 0)))
    yield Stage(figure("wide", "Theorem 7’s instance", built, {}, Line(""), C=1), "bounds?view=classes")
    halves = f.team[: f.k // 2], f.team[f.k // 2 :]
    numbers = {"half": exact(max(map(f, halves))), "whole": exact(f(f.team)), "cited": exact(CITED_LOWER_BOUND)}
    yield Beat(
        "which-bound",
        say(
            "Every subadditive value is 1/2-accountable. And for β = «beta», this instance forces the ratio «bound».",
            beta=beta,
            bound=lower_bound(beta),
        ),
        title="Whom does it bind?",
        question=Question(
            [
                wrong(
                    "Yes",
                    "This team’s halves are worth «half» each, but «whole» together: it is not subadditive.",
                    **numbers,
                ),
                right(
                    "No",
                    "This instance is not subadditive. For subadditive values, the paper has only «cited».",
                    **numbers,
                ),
            ],
            prompt=say("**Does it follow that some subadditive value forces that ratio too?**"),
        ),
    )
    table = by_class_figure()
    yield Stage(table, "bounds?view=classes")
    yield Beat(
        "classes",
        say(
            "No: a lower bound binds only the classes that contain its hard instances. For subadditive values, the "
            "paper leaves the best possible guarantee between «cited» and «upper».",
            upper=short(delta(beta)),
            **numbers,
        ),
        title="The bounds, by class",
    )

    yield Stage(
        cards(
            say(
                "**Why do the sizes grow by δ?** Any slower, and old sets clutter the order. Any faster, and we live "
                "off a small set for too long. At δ the two bounds are equal."
            ),
            say(
                "**Why the densest size?** Its ramp climbs fastest, and its ray is a roof over OPT. So the ratio is at "
                "most roof ÷ floor."
            ),
            say(
                "**Why does that cover subadditive values?** Of a set’s two halves, one keeps at least half of the "
                "value. Halve again and again, and order the set from the inside out."
            ),
        ),
        "proof?instance=teams&beat=summary",
    )
    yield Beat(
        "recap",
        say(
            "When is a small ratio possible? **It is enough that value builds up steadily:** then Scaling is within "
            "δ of the best at every size (Theorem 6). Every subadditive value does, and so gets «delta» (Theorem 3).",
            delta=short(delta(beta)),
        ),
        title="In three ideas",
        short=True,
    )


def _for_other_betas(instances: list[Theorem7]) -> Script:
    """Theorem 7's team, as β is dragged."""
    longest = instances[0].k
    chart = charts.chart(
        "The value of the team’s first members, against that of e1.",
        seek=False,
        x=charts.size_axis("team members placed", 0, longest + 0.5),
        y=charts.axis("value", 0, longest),
    )
    answers = []
    for f in instances:
        reply = say(
            "β = «beta» takes k = «k» and d = «d». That forces the ratio **1/d «forced»**, against Scaling’s δ "
            "«delta».",
            beta=f.beta,
            k=f.k,
            d=f.d,
            forced=equals(1 / f.d),
            delta=equals(delta(f.beta)),
        )
        values = f.prefix_values(f.team)
        drawn = {"team": [(held, float(value)) for held, value in enumerate(values)], "whole": float(values[-1])}
        at = float(f.beta * longest)
        answers.append(Answer(f"β = {f.beta}", reply, (at, at), drawn | {"k": f.k, "beta": str(f.beta), "at": at}))
    # β has a track of its own, above the team.
    track = longest - 0.4
    team = [
        path("team", OURS, width=3),
        dots("team", OURS),
        dot(("k", "whole"), OURS, "k = «k»", side="e"),
        segment((instances[0].beta * longest, track), (longest, track), MUTED, width=4, opacity=0.4),
        dot(("at", track), INK, "↔ β = «beta»", size=9, side="s"),
    ]

    yield Stage(figure("wide", "Theorem 7’s team", charts.MAIN, {"main": chart}, Line("")), "lower_bound?view=proof")
    yield Beat(
        "any-beta",
        say(
            "The trap works for every β. Take a team of **k** = ⌈1/β⌉ + 2, worth k − 1. Until it is complete, each "
            "member brings only **d** = β·(k − 1)/k. With e1 first or last, the ratio is then 1/d."
        ),
        title="For every β",
        marks=[level(1, MUTED, "e1 alone", along=0.12)],
        question=Question(answers, team, say("[[**Drag β, and watch k and d follow.**]]"), by="drag", start=4),
    )
