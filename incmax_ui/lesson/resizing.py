"""Chapter 6's last picture: the largest mirror is dragged to other sizes, and Scaling runs on each."""

from incmax_core import Run, scaling

from ..display import short
from ..player import charts
from ..player.charts import FAIL, INK, MUTED, OPT, OPT_STYLE, OURS, dot, label, path, segment
from ..player.model import Answer, Deck, Line, Question, figure
from ..player.symbols import say
from ..views.curve.handles import moved
from ..views.words import SIZE, VALUE

_ALT = "OPT(C), f(π(C)) and OPT(C)/δ, as the largest mirror changes its size."


def deck(run: Run) -> Deck:
    n = run.f.n
    chart = charts.chart(
        _ALT,
        seek=False,
        x=charts.size_axis(SIZE, 0, n + 0.5),
        y=charts.axis(VALUE, 0, charts.headroom([run.f.opt(n)], 1.2)),
    )
    return figure("wide", "A mirror to drag", charts.MAIN, {"main": chart}, Line(""))


def which_size(run: Run, prompt: str, milder: str, worst: str) -> Question:
    *others, largest = kinds = run.f.kinds()
    worth, steps = run.f(largest), range(run.f.n + 1)
    sizes = range(len(others[-1]) + 1, len(largest) + 1)
    runs = {size: scaling(moved(run.f, f"{len(kinds)}-{size}-{worth}"), run.beta) for size in sizes}
    highest = max(other.ratio for other in runs.values())
    answers = []
    for size, other in runs.items():
        stop, best = other.worst, [(C, float(other.f.opt(C))) for C in steps]
        values = {
            "size": size,
            "ratio": short(other.ratio),
            "best": best,
            "ours": [(C, float(other.value(C))) for C in steps],
            "promised": [(C, value / float(run.delta)) for C, value in best],
            "gap": [(stop, float(other.value(stop))), best[stop]],
        }
        reply = say(f"[[✓ ]]{worst}" if other.ratio == highest else milder)
        answers.append(Answer(f"{size} tiles", reply, (size, size), values, right=other.ratio == highest))
    end = run.f.n
    marks = [
        path("promised", MUTED, width=1.5, dash="dash"),
        path("best", OPT, **OPT_STYLE),
        path("ours", OURS),
        segment((0, 0), (0, 0), FAIL, "ratio «ratio»", width=4, along=0.5, side="w") | {"points": "gap"},
        dot(("size", worth), INK, "↔ T: «size» tiles", hollow=True, size=11, side="nw"),
        label((end, worth), OPT, "OPT(C)", side="nw", term="opt"),
        label((end, worth), OURS, "f(π(C))", side="sw", term="value"),
        label((end, float(worth) / float(run.delta)), MUTED, "OPT(C)/δ", side="sw"),
    ]
    return Question(answers, marks, say(prompt), by="drag", start=len(answers) - 1)
