"""Chapter 4's picture: ten rival mirrors, and what comes of building some of them, from small to large."""

from collections.abc import Collection, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import accumulate

from incmax_core import Curve, curve
from incmax_core.basics.exact import Ratio, Surd
from incmax_core.basics.numerals import exact
from incmax_instances.dice import letters
from incmax_instances.families.teams import Teams, named_groups

from ..display import short
from ..pictures.telescopes import icon
from ..player import charts, markup
from ..player.charts import FAIL, INK, MUTED, OPT, OURS, PAPER, block, dot, dots, label, path, segment
from ..player.model import Answer, Deck, Json, Line, Question, figure
from ..player.symbols import say
from ..views.of_a_run import opt_trace
from ..views.words import SIZE, VALUE

_ALT = "The best value for each size, against that of the mirrors that are built. Their blocks lie along the axis."
# Sizes and values per tile, chosen so that slow growth, fast growth and the largest alone all lose clearly.
_MIRRORS = {1: 24, 2: 22, 4: 22, 5: 19, 6: 16, 8: 16, 12: 16, 14: 16, 22: 16, 30: 12}


class Ladder:
    """A choice is the sizes of the mirrors that are built. The largest is always among them, or OPT would run away."""

    def __init__(self) -> None:
        self.sizes, self.shown = list(_MIRRORS), 42
        names = [letters(k).upper() for k in range(len(_MIRRORS))]
        self.f = Teams(named_groups(names, self.sizes, [*map(Fraction, _MIRRORS.values())]), Fraction(1, 2))
        self.tiles = dict(zip(self.sizes, self.f.kinds(), strict=True))
        self.opt_name = label((self.shown, self.f.opt(self.shown)), OPT, "OPT(C)", side="nw", term="opt")

    @cached_property
    def choices(self) -> list[list[int]]:
        """Bit k of a choice’s number says whether mirror k is built."""
        *optional, largest = self.sizes
        numbers = range(2 ** len(optional))
        return [[*(size for k, size in enumerate(optional) if bits >> k & 1), largest] for bits in numbers]

    @cached_property
    def ratios(self) -> list[Ratio]:
        return [self.order(choice).ratio for choice in self.choices]

    def order(self, choice: Sequence[int]) -> Curve:
        return curve(self.f, [tile for size in choice for tile in self.tiles[size]])

    def growing(self, factor: Fraction | Surd) -> list[int]:
        """From the smallest mirror on, always the next that is at least so many times as large."""
        choice, largest = self.sizes[:1], self.sizes[-1]
        while choice[-1] < largest:
            choice.append(next((size for size in self.sizes if factor * choice[-1] <= size), largest))
        return choice

    def deck(self) -> Deck:
        chart = charts.chart(
            _ALT,
            [opt_trace(self.f, self.shown)],
            seek=False,
            x=charts.size_axis(SIZE, 0, self.shown),
            y=charts.axis(VALUE, 0, charts.headroom([self.f.opt(self.shown)]), domain=[0.25, 1]),
            y2=charts.axis("", 0, 1, domain=[0, 0.15], hidden=True),
        )
        stage = charts.MAIN + markup.side('<div class="im-mirrors" data-region="mirrors"></div>', label="Mirrors")
        return figure("ladder", "Rival mirrors", stage, {"main": chart}, Line(""))

    def best_sets(self) -> list[Json]:
        corners = [(size, self.f.opt(size)) for size in self.sizes]
        return [self.opt_name, dots(corners[::-1], OPT, "each dot is a finished mirror", side="se")]

    def panel(self) -> dict[str, str]:
        """An outcome’s values say which mirrors are built."""
        return {"mirrors": "".join(self._mirror(size, "div", f'class="«built{size}»"') for size in self.sizes)}

    def switches(self) -> dict[str, str]:
        *optional, largest = self.sizes
        buttons = (self._mirror(size, "button", f'data-switch="{k}"') for k, size in enumerate(optional))
        return {"mirrors": "".join(buttons) + self._mirror(largest, "div", 'class="built"')}

    def _mirror(self, size: int, tag: str, attributes: str) -> str:
        words = f"<b>{markup.count(size, 'tile')}</b><small>worth {exact(self.f(self.tiles[size]))}</small>"
        return f"<{tag} {attributes}>{icon(size, size, self.sizes[-1])}{words}</{tag}>"

    def grow(self, factors: Sequence[Fraction], start: Fraction, prompt: str, fine: str, lost: str) -> Question:
        """g is dragged from `start`, which does well, to where the ratio is worst."""
        choices = [self.growing(g) for g in factors]
        worst = max(self.order(choice).ratio for choice in choices)
        answers = []
        for place, (g, choice) in enumerate(zip(factors, choices, strict=True), 1):
            is_worst = self.order(choice).ratio == worst
            at = self.shown * place / (len(factors) + 1)
            values = self.outcome(choice) | self.built(choice) | {"g": exact(g), "at": at}
            reply = say(f"[[✓ ]]{lost}" if is_worst else fine)
            answers.append(Answer(f"g = {exact(g)}", reply, (at, at), values, right=is_worst))
        top = 1.06 * float(self.f.opt(self.shown))
        track = [
            segment((answers[0].values["at"], top), (answers[-1].values["at"], top), MUTED, width=4, opacity=0.4),
            dot(("at", top), INK, "↔ g = «g»", size=9, side="s", term="growth"),
        ]
        return Question(answers, [*self.marks(), *track], say(prompt), by="drag", start=factors.index(start))

    def built(self, choice: Collection[int]) -> Json:
        return {f"built{size}": "built" if size in choice else "" for size in self.sizes}

    def choose(self, prompt: str) -> Question:
        lowest = min(self.ratios)
        praise = say("[[✓ ]]**The ratio is «ratio».** No choice of mirrors does better.")
        answers = []
        for bits, choice in enumerate(self.choices):
            name, is_best = markup.few(choice, most=len(choice)), self.ratios[bits] == lowest
            reply = praise if is_best else self._advice(bits)
            answers.append(Answer(name, reply, values=self.outcome(choice), right=is_best))
        return Question(answers, self.marks(), say(prompt), by="switch")

    def _advice(self, bits: int) -> str:
        """The advice is true of this very choice: it comes from trying each single change."""
        ratio = self.ratios[bits]
        flips = [1 << k for k in range(len(self.sizes) - 1)]
        better = min(flips, key=lambda flip: self.ratios[bits ^ flip])
        if self.ratios[bits ^ better] >= ratio:
            advice = "It takes more than one change to get lower."
        else:
            advice = "One mirror fewer would help." if bits & better else "One mirror more would help."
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
        # A mirror that is not built has no width.
        return values | {f"block{size}": [(ends.get(size, 0) - size, 0), (ends.get(size, 0), 1)] for size in self.sizes}

    def marks(self) -> list[Json]:
        """What an outcome’s values fill: the blocks of the mirrors, our curve, and where it is furthest behind."""
        blocks = [
            block((0, 0), (0, 0), OURS, str(size), axis="y2", id=size, along=0.66) | {"points": f"block{size}"}
            for size in self.sizes
        ]
        notches = [segment((C, 0), (C, 0.25), PAPER, axis="y2", width=1.2) for C in range(1, self.shown)]
        gap = segment(("stop", "low"), ("stop", "high"), FAIL, "ratio «ratio»", width=4, along=0.8, side="e", id="gap")
        return [*blocks, *notches, path("path", OURS), gap]

    def loser(self, choice: Sequence[int], name: str, side: str = "se") -> list[Json]:
        """Another choice’s curve, up to where it is furthest behind."""
        order = self.order(choice)
        points = list(enumerate(order.values[: order.worst + 1]))
        return [
            path(points, MUTED, dash="dash"),
            dot(points[-1], MUTED, f"{name}: {short(order.ratio)}", side=side),
        ]
