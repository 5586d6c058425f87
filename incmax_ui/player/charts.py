"""Plotly figures and the marks that go on them. Colours are the CSS variables of player.css.

Figures are plain dicts, because graph_objects would spend longer checking one than the page takes to run;
the tests put each through that check.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from .model import Json

OPT, OURS, INK, MUTED, FAIL, GREEDY = (f"var(--{name})" for name in ("opt", "ours", "ink", "muted", "fail", "greedy"))
CASE = {case: f"var(--case{case})" for case in (1, 2, 3)}
MAIN = '<div data-chart="main"></div>'

Number = Fraction | float
# A number, the name of one of the step's values, or "lo" or "hi" for an end of the axis.
Coordinate = Number | str
Point = tuple[Coordinate, Coordinate]


def axis(title: str, low: Number, high: Number, **settings: object) -> Json:
    return {
        "title": {"text": title, "standoff": 11},
        "range": [float(low), float(high)],
        "fixedrange": True,
        "automargin": False,
        "zeroline": False,
        "ticklabelstandoff": 3,
        "showline": True,
        "linecolor": "var(--rule)",
        "gridcolor": "var(--grid)",
        "exponentformat": "SI",
        "minexponent": 4,
        **settings,
    }


def size_axis(title: str, low: Number, high: Number, **settings: object) -> Json:
    """An axis that counts, and so has no ticks between whole numbers."""
    return axis(title, low, high, showgrid=False, **whole_ticks(high), **settings)


def whole_ticks(high: Number) -> Json:
    return {"dtick": 1} if high < 13 else {}


def headroom(values: Iterable[Number], factor: float = 1.12) -> float:
    return factor * float(max(values)) or 1.0


def chart(alt: str, traces: Sequence[Json], *, seek: bool = True, variants: Json | None = None, **axes: Json) -> Json:
    """`variants` maps an option to the axis settings that it changes. With `seek`, a click jumps to that step."""
    layout = {
        "template": {},
        "margin": {"l": 4.6, "r": 1, "t": 1.5, "b": 3.5},
        "paper_bgcolor": "rgba(0,0,0,0)",
        "plot_bgcolor": "rgba(0,0,0,0)",
        "font": {"color": MUTED},
        "showlegend": False,
        "dragmode": False,
        "hovermode": "x unified",
        "hoversubplots": "axis",
        "hoverlabel": {"bgcolor": "var(--paper)", "bordercolor": "var(--rule)"},
        **axes,
    }
    return {"alt": alt, "data": traces, "layout": layout, "seek": seek, "variants": variants or {}}


def trace(
    xs: Iterable[Number],
    ys: Iterable[Number | None],
    colour: str,
    hover: Iterable[str] | None = None,
    *,
    width: float = 2.5,
    dash: str = "solid",
    symbol: str | None = None,
    **settings: object,
) -> Json:
    """A curve. `hover` has the exact text for each point; a `symbol` marks the points while they are few."""
    x = [float(value) for value in xs]
    told = {"hoverinfo": "skip"} if hover is None else {"text": list(hover), "hovertemplate": "%{text}<extra></extra>"}
    return {
        "type": "scatter",
        "x": x,
        "y": [None if value is None else float(value) for value in ys],
        "mode": "lines+markers" if symbol and len(x) <= 64 else "lines",
        "line": {"color": colour, "width": width, "dash": dash},
        "marker": {"color": colour, "size": 6, "symbol": symbol or "circle"},
        **told,
        **settings,
    }


def _mark(shape: str, points: Iterable[Point], colour: str, text: str, **style: object) -> Json:
    plain = [[v if isinstance(v, str) else float(v) for v in point] for point in points]
    return {"shape": shape, "points": plain, "colour": colour, "text": text, **style}


def segment(a: Point, b: Point, colour: str, text: str = "", **style: object) -> Json:
    """Its label sits `along` the way from a to b, on `side` (a compass point) if there is room."""
    return _mark("segment", (a, b), colour, text, **{"width": 2, "along": 1, "side": "n", **style})


def path(points: Iterable[Point], colour: str) -> Json:
    return _mark("path", points, colour, "")


def upright(x: Coordinate, colour: str, text: str = "", **style: object) -> Json:
    return segment((x, "lo"), (x, "hi"), colour, text, **{"width": 1.2, "dash": "dot", **style})


def level(y: Coordinate, colour: str, text: str = "", **style: object) -> Json:
    return segment(("lo", y), ("hi", y), colour, text, **{"width": 1.5, "dash": "dash", "side": "nw", **style})


def band(left: Coordinate, right: Coordinate, colour: str, text: str = "", **style: object) -> Json:
    defaults = {"opacity": 0.1, "along": 1, "side": "n"}
    return _mark("band", ((left, "lo"), (right, "hi")), colour, text, **defaults | style)


def dots(points: Iterable[Point], colour: str, text: str = "", **style: object) -> Json:
    return _mark("dots", points, colour, text, **{"size": 5.5, "side": "n", **style})


def dot(point: Point, colour: str, text: str = "", **style: object) -> Json:
    return dots([point], colour, text, **style)


def label(point: Point, colour: str, text: str, **style: object) -> Json:
    return _mark("label", [point], colour, text, **{"side": "n", **style})
