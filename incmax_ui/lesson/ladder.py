"""Chapter 4's picture: teams as blocks, and what comes of building some of them, from small to large."""

import math
from collections.abc import Collection, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import accumulate

from incmax_core import Curve, Objective, curve
from incmax_core.basics.exact import Ratio
from incmax_core.basics.numerals import exact
from incmax_core.scaling import delta
from incmax_instances.families.teams import Teams, named_groups

from ..display import short
from ..player import charts, markup
from ..player.charts import FAIL, MUTED, OPT, OURS, PAPER, block, dots, label, path, segment
from ..player.model import Answer, Beat, Deck, Json, Line, Question, figure
from ..player.symbols import say
from ..views.of_a_run import opt_trace
from ..views.words import SIZE, VALUE

_ALT = "The best value for each size, against that of the teams that are built. Their blocks lie along the axis."


class Ladder:
    """A choice is the sizes of the teams that are built. The largest is always among them, or OPT would run away."""

    def __init__(self, f: Objective, shown: int) -> None:
        self.f, self.shown = f, shown
        self.teams = {len(team): team for team in f.kinds()}
        self.sizes = sorted(self.teams)
        self.opt_name = label((shown, f.opt(shown)), OPT, "OPT(C)", side="nw", term="opt")

    @classmethod
    def of_every_size(cls, beta: Fraction, phases: int) -> tuple["Ladder", list[int], Curve]:
        """Equally dense teams up to the size that δ reaches in so many phases; δ’s choice; and all teams in turn."""
        growing = [1]
        while len(growing) < phases:
            growing.append(math.ceil(delta(beta) * growing[-1]))
        sizes = range(1, growing[-1] + 1)
        teams = named_groups([f"T{size}." for size in sizes], sizes, [Fraction(1)] * len(sizes))
        ladder = cls(Teams(teams, beta), shown=sum(growing) + 1)
        return ladder, growing, ladder.order(sizes)

    @cached_property
    def choices(self) -> list[list[int]]:
        """Bit k of a choice’s number says whether team k is built."""
        *optional, largest = self.sizes
        numbers = range(2 ** len(optional))
        return [[*(size for k, size in enumerate(optional) if bits >> k & 1), largest] for bits in numbers]

    @cached_property
    def ratios(self) -> list[Ratio]:
        return [self.order(choice).ratio for choice in self.choices]

    def order(self, choice: Sequence[int]) -> Curve:
        return curve(self.f, [member for size in choice for member in self.teams[size]])

    def best_choice(self) -> list[int]:
        """Of the choices with the least ratio, the shortest."""
        return min(zip(self.ratios, self.choices, strict=True), key=lambda pair: (pair[0], len(pair[1])))[1]

    def deck(self) -> Deck:
        chart = charts.chart(
            _ALT,
            [opt_trace(self.f, self.shown)],
            seek=False,
            x=charts.size_axis(SIZE, 0, self.shown),
            y=charts.axis(VALUE, 0, charts.headroom([self.f.opt(self.shown)]), domain=[0.19, 1]),
            y2=charts.axis("", 0, 1, domain=[0, 0.15], hidden=True),
        )
        stage = charts.MAIN + markup.side('<div class="im-teams" data-region="teams"></div>', label="Teams")
        return figure("ladder", "Teams as blocks", stage, {"main": chart}, Line(""))

    def best_sets(self) -> list[Json]:
        corners = [(size, self.f.opt(size)) for size in self.sizes]
        return [self.opt_name, dots(corners[::-1], OPT, "each dot is a complete team", side="se")]

    def panel(self, choice: Collection[int]) -> dict[str, str]:
        return {"teams": "".join(self._team(size, "div", 'class="built"' * (size in choice)) for size in self.sizes)}

    def switches(self) -> dict[str, str]:
        *optional, largest = self.sizes
        buttons = (self._team(size, "button", f'data-switch="{k}"') for k, size in enumerate(optional))
        return {"teams": "".join(buttons) + self._team(largest, "div", 'class="built"')}

    def _team(self, size: int, tag: str, attributes: str) -> str:
        worth = exact(self.f(self.teams[size]))
        return f"<{tag} {attributes}><b>{size}</b><span>{'<i></i>' * size}</span><small>worth {worth}</small></{tag}>"

    def showing(
        self, name: str, title: str, choice: Sequence[int], sentence: str, question: Question | None = None
    ) -> Beat:
        return Beat(
            name,
            say(sentence, built=markup.few(choice)),
            title=title,
            marks=[self.opt_name, *self.marks(choice)],
            regions=self.panel(choice),
            values=self.outcome(choice),
            question=question,
        )

    def choose(self, prompt: str) -> Question:
        lowest = min(self.ratios)
        praise = say("[[✓ ]]**The ratio is «ratio».** No choice of teams does better.")
        answers = []
        for bits, choice in enumerate(self.choices):
            name, is_best = markup.few(choice, most=len(choice)), self.ratios[bits] == lowest
            reply = praise if is_best else self._advice(bits)
            answers.append(Answer(name, reply, values=self.outcome(choice), right=is_best))
        return Question(answers, self.marks(self.sizes), prompt, by="switch")

    def _advice(self, bits: int) -> str:
        """The advice is true of this very choice: it comes from trying each single change."""
        ratio = self.ratios[bits]
        flips = [1 << k for k in range(len(self.sizes) - 1)]
        better = min(flips, key=lambda flip: self.ratios[bits ^ flip])
        if self.ratios[bits ^ better] >= ratio:
            advice = "It takes more than one change to get lower."
        else:
            advice = "One team fewer would help." if bits & better else "One team more would help."
        return say(f"**The ratio is «ratio»:** after «steps» you have «value», against «opt». {advice}")

    def outcome(self, choice: Sequence[int]) -> Json:
        order = self.order(choice)
        stop, ends = order.worst, dict(zip(choice, accumulate(choice), strict=True))
        values = {
            "stop": stop,
            "steps": markup.count(stop, "step"),
            "value": exact(order.value(stop)),
            "opt": exact(self.f.opt(stop)),
            "ratio": short(order.ratio),
            "low": float(order.value(stop)),
            "high": float(self.f.opt(stop)),
            "path": [(C, float(order.value(C))) for C in range(self.shown + 1)],
        }
        # A team that is not built has no width.
        return values | {f"team{size}": [(ends.get(size, 0) - size, 0), (ends.get(size, 0), 1)] for size in self.sizes}

    def marks(self, sizes: Sequence[int]) -> list[Json]:
        """What an outcome’s values fill: the blocks of these teams, our curve, and where it is furthest behind."""
        blocks = [
            block((0, 0), (0, 0), OURS, str(size), axis="y2", id=size, along=0.66) | {"points": f"team{size}"}
            for size in sizes
        ]
        notches = [segment((C, 0), (C, 0.25), PAPER, axis="y2", width=1.2) for C in range(1, self.shown)]
        gap = segment(("stop", "low"), ("stop", "high"), FAIL, "ratio «ratio»", width=4, along=0.8, side="e", id="gap")
        return [*blocks, *notches, path("path", OURS), gap]

    def rival(self, order: Curve, name: str) -> list[Json]:
        points = list(enumerate(order.values[: self.shown + 1]))
        return [path(points, MUTED, dash="dash"), label(points[-8], MUTED, name, side="s")]
