"""Charts for drawing/chart.js: axes, curves, and the marks that go on them. Colours are the variables of player.css."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Literal

from .model import Json

OPT, OURS, INK, MUTED, FAIL, GREEDY = (f"var(--{name})" for name in ("opt", "ours", "ink", "muted", "fail", "greedy"))
LEVEL, RAMP, PAPER = "var(--level)", "var(--ramp)", "var(--paper)"
CASE = {case: f"var(--case{case})" for case in (1, 2, 3)}
MAIN = '<div data-chart="main" data-part="chart"></div>'
# An order's value is the broadest line of its chart. OPT is thin and lies on top, with a rim of paper,
# so it shows where the two coincide.
VALUE_STYLE: Json = {"width": 7, "opacity": 0.8}
OPT_STYLE: Json = {"width": 2, "rim": 0.7}
_LONGEST_TICK = 1e9

Number = Fraction | float
# A number, the name of one of the step's values, or "lo" or "hi" for an end of the axis.
Coordinate = Number | str
Point = tuple[Coordinate, Coordinate]
Points = Iterable[Point] | str  # or the name of a value that lists them


def axis(title: str, low: Number, high: Number, **settings: object) -> Json:
    """It may be `log` or `hidden`, fill only a `domain` within 0…1, and have so many `ticks`, or one each `step`."""
    return {"title": title, "range": [float(low), float(high)], "whole": False, **settings}


def size_axis(title: str, low: Number, high: Number) -> Json:
    """An axis that counts, and so has no ticks between whole numbers."""
    return axis(title, low, high, whole=True)


def headroom(values: Iterable[Number], factor: float = 1.12) -> float:
    return factor * float(max(values)) or 1.0


def window(right: Number, top: Number | None = None) -> Json:
    """The axis settings that zoom the main chart in."""
    axes: Json = {"x": {"range": [0, float(right)]}}
    if top is not None:
        axes["y"] = {"range": [0, float(top)]}
    return {"main": axes}


def chart(
    alt: str,
    curves: Sequence[Json] = (),
    *,
    seek: bool = True,
    drag: Literal["x", "y"] | None = None,
    variants: Json | None = None,
    above: float = 1.5,
    **axes: Json,
) -> Json:
    """With `seek` a click jumps to the nearest step, and with `drag` the step follows the pointer along that axis.

    The axes are x, y and perhaps y2. `variants` maps an option to the axis settings that it changes.
    """
    digits = len(f"{min(axes['y']['range'][1], _LONGEST_TICK):,.0f}")
    left = 2.6 if axes["y"].get("ticks") == 0 else 4.6 + 0.55 * max(0, digits - 4)
    return {
        "alt": alt,
        "curves": curves,
        "axes": axes,
        "margins": [left, 1, above, 3.5],  # left, right, top and bottom, in lines of text
        "seek": seek,
        "drag": drag,
        "variants": variants or {},
    }


def trace(
    xs: Iterable[Number],
    ys: Iterable[Number | None],
    colour: str,
    hover: Iterable[str] | None = None,
    *,
    symbol: str | None = None,
    most_symbols: int = 64,
    **style: object,
) -> Json:
    """A curve. `hover` has the exact text for each point; a `symbol` marks the points while they are few.

    Like a mark, it may have a `width`, `dash`, `opacity`, `axis`, `part` and `option`. It may also be `filled`.
    """
    x = [value if isinstance(value, int) else float(value) for value in xs]
    return {
        "x": x,
        "y": [None if value is None else float(value) for value in ys],
        "colour": colour,
        "hover": None if hover is None else list(hover),
        "symbol": symbol if len(x) <= most_symbols else None,
        **{"width": 2.5, "dash": "solid", "part": "", **style},
    }


def _plain(coordinate: Coordinate) -> str | float:
    return coordinate if isinstance(coordinate, str) else float(coordinate)


def _mark(shape: str, points: Points, colour: str, text: str, **style: object) -> Json:
    """Besides its look, `style` may hold an `id` by which it slides from beat to beat, and the `term` that it shows."""
    plain = points if isinstance(points, str) else [[_plain(x), _plain(y)] for x, y in points]
    return {"shape": shape, "points": plain, "colour": colour, "text": text, **style}


def segment(a: Point, b: Point, colour: str, text: str = "", **style: object) -> Json:
    """Its label sits `along` the way from a to b, on `side` (a compass point) if there is room."""
    return _mark("segment", (a, b), colour, text, **{"width": 2, "along": 1, "side": "n", **style})


def path(points: Points, colour: str, **style: object) -> Json:
    """In our colour and with no width of its own, it is an order's value, and lies `behind` the chart's curves."""
    usual = VALUE_STYLE | {"behind": True} if colour == OURS and "width" not in style else {"width": 2.5}
    return _mark("path", points, colour, "", **usual | style)


def upright(x: Coordinate, colour: str, text: str = "", **style: object) -> Json:
    return segment((x, "lo"), (x, "hi"), colour, text, **{"width": 1.2, "dash": "dot", **style})


def level(y: Coordinate, colour: str, text: str = "", **style: object) -> Json:
    return segment(("lo", y), ("hi", y), colour, text, **{"width": 1.5, "dash": "dash", "side": "nw", **style})


def band(left: Coordinate, right: Coordinate, colour: str, text: str = "", **style: object) -> Json:
    defaults = {"opacity": 0.1, "along": 1, "side": "n"}
    return _mark("band", ((left, "lo"), (right, "hi")), colour, text, **defaults | style)


def block(a: Point, b: Point, colour: str, text: str = "", **style: object) -> Json:
    """A solid box from its lower left to its upper right corner. The text goes inside, if it fits."""
    defaults = {"opacity": 1, "along": 0.5, "side": "c", "solid": True}
    return _mark("band", (a, b), colour, text, **defaults | style)


def dots(points: Points, colour: str, text: str = "", **style: object) -> Json:
    return _mark("dots", points, colour, text, **{"size": 5.5, "side": "n", **style})


def dot(point: Point, colour: str, text: str = "", **style: object) -> Json:
    return dots([point], colour, text, **style)


def label(point: Point, colour: str, text: str, **style: object) -> Json:
    return _mark("label", [point], colour, text, **{"side": "n", **style})
