"""Chapter 5: density, the first three sizes, and then the whole algorithm."""

from incmax_core import Objective, Run
from incmax_core.basics.numerals import exact

from ..display import equals
from ..pictures import Timeline, picture
from ..player import charts
from ..player.markup import few
from ..player.model import Beat, Line, Question, figure
from ..player.symbols import say
from ..views.phases import clocks, marks
from ..views.phases.deck import phases_view
from .script import Script, Stage, right, wrong
from .sizes import among_a_few, on_the_curve

# What is hidden before the first set is added, and from then on.
_NO_ORDER = ("strip", "code")
WITH_ORDER = ("schedule", "code")


def chapter(run: Run) -> Script:
    yield from _four_mirrors(run.f)
    yield Stage(phases_view(run), "phases?instance=mirrors&beat=«beat»")
    yield from tour(run)


def _four_mirrors(f: Objective) -> Script:
    """The lesson's running example, and OPT at one of its sizes."""
    P, Q, R, _ = f.kinds()
    size = len(Q) + 1
    answers = [
        wrong(exact(f(R[:size])), "That is what «size» tiles of R give, out of focus. A finished mirror gives more."),
        right(exact(f.opt(size)), "All of Q, and any other tile as an idle filler."),
        wrong(exact(f(P) + f(Q)), "P and Q would fit, but they are rivals: only the better one counts."),
    ]
    yield Stage(
        figure("wide", "Four mirrors", picture(f, Timeline(f, {})), {}, Line(""), C=0), "phases?instance=mirrors"
    )
    yield Beat(
        "a-best-set",
        say(
            "The paper’s algorithm adds one more idea. Meet it on these four mirrors: again only the best one counts, "
            "and the tiles of an unfinished one give half of their light."
        ),
        title="Four mirrors",
        values={"size": size},
        question=Question(answers, prompt=say("**What is OPT(«size»), the value of the best «size» tiles?**")),
        introduces=["four-mirrors"],
        needs=["rivals"],
    )


def tour(run: Run) -> Script:
    f, last = run.f, max(clocks.placements(run).values())
    first, *later = shown = [run.phases[0], *(phase for phase in run.phases[1:3] if phase.cardinality <= f.n)]
    newest = shown[-1]
    reach = min(f.n, max(12, 2 * newest.cardinality))
    zoom = charts.window(reach + max(0.5, reach / 50))

    yield Beat(
        "density",
        say(
            "The paper’s algorithm, **Scaling**, works in **phases**. Each adds a best set of one size. It wants much "
            "value per element: a high **density** OPT(C)/C. So phase 1 takes the densest size of all, c_{«i»} = «c»."
        ),
        title="Density",
        marks=marks.chosen(run, first),
        axes=zoom,
        hidden=_NO_ORDER,
        short=True,
        introduces=["density"],
        needs=["rivals"],
        formerly=["guess-first", "first-size", "first-set"],
    )
    if later:
        second = later[0]
        yield Beat(
            "guess-second",
            say(
                "To avoid clutter, a size is **allowed** only if it is at least δ «delta» times the last. Phase 2 "
                "takes the densest allowed size. Work it out without the curve: c_{«before»} = «prev».",
                delta=equals(run.delta),
            ),
            second.start + 1,
            title="Pick the size of phase 2",
            marks=marks.earlier(run, second),
            axes=zoom,
            hidden=[*_NO_ORDER, "density"],
            question=among_a_few(run, second, "**Which size is c_{«i»}?**"),
            short=True,
            introduces=["allowed"],
            needs=["density", "delta"],
            formerly=["too-small"],
        )
        steadily = "in the order that Definition 1 provides"
        if not run.guaranteed:
            steadily = "as steadily as it can, though for this β Definition 1 promises nothing"
        yield Beat(
            "building",
            say(
                "With c_{«i»} = «c», phase 2 adds a best set of that size, «names», " + steadily + ". The sets in a "
                "row make our order, which we call **π**.",
                names=few(second.elements),
            ),
            min(second.end - 1, last),
            title="The second set",
            marks=[*marks.earlier(run, second), *marks.chosen(run, second)],
            axes=zoom,
            hidden=WITH_ORDER,
            introduces=["pi"],
            needs=["allowed", "definition", "four-mirrors"],
            formerly=["second-size", "built"],
        )
    if len(later) > 1:
        yield Beat(
            "guess-third",
            say(
                "That set is complete. Phase 3 follows the same rule, with c_{«before»} = «prev» and δ «delta».",
                delta=equals(run.delta),
            ),
            newest.start + 1,
            title="Pick the size of phase 3",
            marks=marks.earlier(run, newest),
            axes=zoom,
            hidden=WITH_ORDER,
            question=on_the_curve(run, newest, reach, "**Which size is c_{«i»}?[[ Click the curve.]]**"),
            needs=["allowed", "pi"],
        )
    chosen = [*marks.earlier(run, newest), *marks.chosen(run, newest)]
    yield Beat(
        "why-densest",
        say(
            "**Why the densest size,** here c_{«i»} = «c»? With each element, our ramp climbs by β times the density: "
            "the densest set climbs fastest. And OPT cannot run away from it, because no allowed size gives more per "
            "element."
        ),
        newest.start + 1,
        line=1,
        title="Why the densest",
        marks=[*chosen, marks.ceiling(run, newest)],
        axes=zoom,
        hidden=WITH_ORDER if later else _NO_ORDER,
        needs=["allowed", "ramp", "pi"],
        formerly=["third-size"],
    )
    yield Beat(
        "scaling",
        say(
            "**That is all of Scaling.** Phase i **allows** the sizes from δ times the previous size c_{i−1} on. It "
            "takes the densest, c_{i}, and adds a best set S_{i} of that size to our order **π**, ordered to stay "
            "above its ramp. If sizes or sets tie, any of them will do."
        ),
        min(newest.start + 4, newest.end, last),
        title="All of Scaling",
        marks=chosen,
        axes=zoom,
        hidden=["schedule"],
        short=True,
        introduces=["allowed", "pi"],
        needs=["density", "delta", "definition"],
        formerly=["repeat", "padding"],
    )
