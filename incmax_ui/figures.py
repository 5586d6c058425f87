"""A run as Plotly figures, to zoom into in the app or in a notebook. docs/api.md describes them."""

import html
import math
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from functools import partial
from itertools import cycle, groupby
from numbers import Integral
from typing import Any

# Plotly looks into pandas, and fails while another thread is half-way through importing that. This waits for it.
import pandas  # noqa: F401
import plotly.graph_objects as go

from incmax_core import Curve, IncMaxError, Run, proof_step
from incmax_core.basics.exact import INFINITY, in_floats, ratio
from incmax_core.basics.numerals import exact
from incmax_core.errors import quoted
from incmax_core.proof import Terms, case_of

from .display import equals, in_full, subscript
from .palette import LIGHT as COLOUR

__all__ = ["curve", "phases", "proof"]

# Plotly picks the markers anew on each zoom, so that 2,000 of them never blur a line.
_FEW_MARKERS = {"maxdisplayed": 40}
_RATIO: dict[str, Any] = {"colour": "ours", "width": 3.5, "marker": {"symbol": "square", "size": 7, **_FEW_MARKERS}}
# The broadest curve, and light enough for OPT to show on top of it.
_OURS: dict[str, Any] = _RATIO | {"width": 7, "opacity": 0.65, "marker": _RATIO["marker"] | {"size": 9}}
# Broad and light, so that a curve which runs along a floor shows inside it.
_FLOOR: dict[str, Any] = {"width": 14, "opacity": 0.35, "marker": {"size": 14, **_FEW_MARKERS}}
_ROOF: dict[str, Any] = {"dash": "dash", "marker": {"symbol": "triangle-down", "size": 8, **_FEW_MARKERS}}
_RIVALS = [("greedy", "dash"), ("muted", "dashdot"), ("ink", "dot"), ("ramp", "longdash"), ("accent", "longdashdot")]


@in_floats()
def phases(run: Run) -> go.Figure:
    """The phases as bands behind the two curves; below them the densities, from which each cᵢ was picked."""
    figure = _frame(run, below="density")
    f = run.f
    sizes = range(f.n + 1)
    _add_phases(figure, run)
    _add_values(figure, run, sizes)
    density = {C: f.opt(C) / C for C in sizes[1:]}
    _add_line(figure, "density OPT(C)/C", density, "opt", yaxis="y2")
    picked = {phase.cardinality: phase for phase in run.phases if phase.cardinality in density}
    told = [f"c{subscript(p.index)} = {c}, the densest size from {p.earliest} on" for c, p in picked.items()]
    _add_points(figure, "picked sizes cᵢ", {c: density[c] for c in picked}, "ink", "diamond", told, yaxis="y2")
    if run.phases[-1].cardinality > f.n:
        figure.layout.xaxis.title.text = "size C<br><sub>A last phase, padded past n, adds the rest.</sub>"
    return figure


@in_floats()
def curve(run: Run, /, **rivals: Curve) -> go.Figure:
    """f(π(C)) against OPT(C) and the rivals; below them the ratios, against δ. A rival's keyword is its name."""
    figure = _frame(run, below="ratio")
    for name, rival in rivals.items():
        _check_rival(run, name, rival)
    n = run.f.n
    _add_phases(figure, run)
    _add_values(figure, run, range(n + 1))
    ratios = {float(r) for order in (run, *rivals.values()) for r in order.ratios}
    top = 1.25 * max({float(run.delta), *ratios} - {INFINITY})
    name = f"δ {equals(run.delta)}" + ("" if run.guaranteed else " (not promised)")
    line = {"color": COLOUR["muted"], "width": 1.5, "dash": "longdash"}
    delta = [float(run.delta)] * 2
    figure.add_scatter(x=[0, n], y=delta, name=name, mode="lines", line=line, yaxis="y2", hoverinfo="skip")
    _add_ratios(figure, "ratio", run, top, legendgroup="ours", **_RATIO)
    for (name, rival), (colour, dash) in zip(rivals.items(), cycle(_RIVALS)):
        look: dict[str, Any] = {"colour": colour, "dash": dash, "legendgroup": f"rival {name}"}
        _add_line(figure, _as_text(name), dict(enumerate(rival.values)), **look)
        _add_ratios(figure, f"ratio of {_as_text(name)}", rival, top, **look)
    return figure


@in_floats()
def proof(run: Run, C: int) -> go.Figure:
    """The cases of C's phase, each with its roof over OPT and its floor under f(π(C))."""
    figure = _frame(run)
    if not isinstance(C, Integral) or isinstance(C, bool):
        raise IncMaxError(f"C must be a whole number, such as 1; {quoted(repr(C))} is not.")
    step = proof_step(run, int(C))
    phase, n = step.phase, run.f.n
    last = max(min(phase.end, n), step.C)
    # Past n all lines are straight, so the cases' ends will do.
    ends = (phase.start + 1, phase.earliest - 1, phase.earliest, math.ceil(step.x) - 1, math.ceil(step.x), last)
    sizes = sorted(size for size in {*range(n + 1), *ends} if 0 <= size <= last)
    bands, broken = [], {}
    in_phase = (size for size in sizes if size > phase.start)
    for case, some in groupby(in_phase, partial(case_of, phase=phase, x=step.x)):
        roof, floor = _bounds(step.terms, case, list(some))
        broken |= {size: height for size, height in floor.items() if height > run.value(size)}
        holding = {size: None if size in broken else height for size, height in floor.items()}
        colour = f"case{case}"
        bands.append((min(roof), max(roof), f"Case {case}", colour))
        _add_line(figure, f"Case {case} roof", roof, colour, **_ROOF)
        _add_line(figure, f"Case {case} floor", holding, colour, **_FLOOR)
    _add_bands(figure, bands)
    _add_values(figure, run, sizes)
    if broken:
        told = [f"the ramp, {exact(height)}, is above f(π({size}))" for size, height in broken.items()]
        _add_points(figure, "ramp: no floor here", broken, "fail", "x", told)
    _add_upright(figure, step.C, f"C = {step.C}")
    roof, floor = _bounds(step.terms, step.case, [step.C])
    bound = f"≤ roof ÷ floor {equals(ratio(roof[step.C], floor[step.C]))} ≤ δ"
    verdict = f"ratio {equals(run.ratio_at(step.C))}" + (", and the floor breaks" if step.C in broken else f" {bound}")
    figure.layout.xaxis.title.text = (
        f"size C<br>C = {step.C} lies in phase {phase.index}, Case {step.case}:<br>{verdict}"
    )
    return figure


def _bounds(t: Terms, case: int, sizes: Sequence[int]) -> tuple[dict[int, Fraction], dict[int, Fraction]]:
    """A case's roof is the previous ray or the ray, and its floor is the level or the ramp."""
    slope = t.opt_prev / t.prev if case == 1 else t.opt_c / t.c
    roof = {C: slope * C for C in sizes}
    floor = {C: t.beta * slope * (C - t.start) if case == 3 else t.opt_prev for C in sizes}
    return roof, floor


def _check_rival(run: Run, name: str, rival: object) -> None:
    if rival is None:
        raise IncMaxError(
            f"The rival {quoted(name)} is None, which greedy and best_order give where an instance is too large "
            "for them. Leave it out."
        )
    if not isinstance(rival, Curve):
        raise IncMaxError(f"The rival {quoted(name)} must be a Curve, such as greedy(f) or curve(f, order).")
    if rival.f.n != run.f.n:
        raise IncMaxError(f"The rival {quoted(name)} is of an instance with n = {rival.f.n}, not n = {run.f.n}.")
    if any(rival.f.opt(C) != run.f.opt(C) for C in range(run.f.n + 1)):
        raise IncMaxError(f"The rival {quoted(name)} is of another instance than the run: its OPT differs.")


def _as_text(text: str) -> str:
    """Plotly would read tags as HTML, and $…$ as LaTeX."""
    return html.escape(text, quote=False).replace("$", "&#36;")


def _frame(run: Run, below: str = "") -> go.Figure:
    """Panels over one axis of sizes: the values (y), perhaps another below (y2), and the bands' names above (y3)."""
    if not isinstance(run, Run):
        raise IncMaxError("A figure needs a Run, such as scaling(f).")
    facts = f"β = {run.beta}, δ {equals(run.delta)}"
    if not run.guaranteed:
        facts += f". No guarantee, since β* = {run.f.beta_star}"
    axis = {"gridcolor": COLOUR["grid"], "zerolinecolor": COLOUR["rule"], "automargin": True}
    layout = {
        "template": "none",
        "title": {"text": f"<b>{_as_text(run.f.title or 'Scaling')}</b><br>{facts}", "font_size": 14, "x": 0.01},
        "font": {"color": COLOUR["ink"], "size": 13},
        "paper_bgcolor": COLOUR["paper"],
        "plot_bgcolor": COLOUR["paper"],
        "margin": {"l": 55, "r": 10, "t": 50, "b": 45},
        "legend": {"orientation": "h", "yref": "container", "y": 0, "yanchor": "bottom", "traceorder": "normal"},
        "modebar": {"color": COLOUR["muted"], "activecolor": COLOUR["ink"], "bgcolor": "rgba(0,0,0,0)"},
        "hovermode": "x unified",
        "hoversubplots": "axis",
        "hoverlabel": {"bgcolor": COLOUR["paper"], "bordercolor": COLOUR["rule"]},
        "uniformtext": {"mode": "hide", "minsize": 12},
        "xaxis": axis | {"title": "size C", "anchor": "y2" if below else "y", "showgrid": False},
        "yaxis": axis | {"title": "value", "domain": [0.34 if below else 0, 0.93]},
        "yaxis3": {"domain": [0.93, 1], "range": [0, 1], "visible": False, "fixedrange": True},
    }
    figure = go.Figure(layout=layout)
    figure.update_xaxes(title_font_size=13, unifiedhovertitle_text="C = %{x:d}")
    if below:
        figure.update_layout(yaxis2=axis | {"title": below, "domain": [0, 0.28]})
    return figure


def _add_values(figure: go.Figure, run: Run, sizes: Sequence[int]) -> None:
    if sizes[-1] < 12:
        figure.layout.xaxis.dtick = 1  # or there would be ticks at half sizes
    told = [f"f(π(C)) = {exact(run.value(C))}" for C in sizes]
    for C, element in enumerate(run.order[: sizes[-1]], 1):
        told[C] += f", after adding {_as_text(quoted(element))}"
    values = {C: run.value(C) for C in sizes}
    _add_line(figure, "f(π(C))", values, told=told, legendgroup="ours", legendrank=1, **_OURS)
    _add_line(figure, "OPT(C)", {C: run.f.opt(C) for C in sizes}, "opt", legendrank=2, width=2.5)


def _add_ratios(figure: go.Figure, name: str, order: Curve, top: float, colour: str, **look: Any) -> None:
    """An infinite ratio leaves a gap in the line, and gets an arrowhead at the `top`."""
    ratios = dict(enumerate(order.ratios[1:], 1))
    finite = {C: None if ratio == INFINITY else ratio for C, ratio in ratios.items()}
    told = [f"{name} = {in_full(ratio)}" for ratio in ratios.values()]
    _add_line(figure, name, finite, colour, told=told, yaxis="y2", showlegend=False, **look)
    if infinite := {C: top for C, ratio in ratios.items() if ratio == INFINITY}:
        told = [f"{name} = ∞"] * len(infinite)
        _add_points(figure, f"{name} = ∞", infinite, colour, "triangle-up", told, yaxis="y2")
        figure.data[-1].legendgroup = look["legendgroup"]


def _add_line(
    figure: go.Figure,
    name: str,
    heights: Mapping[int, Any],
    colour: str,
    *,
    width: float = 2,
    dash: str = "solid",
    told: Sequence[str] = (),
    **more: Any,
) -> None:
    """A height of None is a gap. The pointer is `told` of each point, by default its exact height."""
    figure.add_scatter(
        name=name,
        x=list(heights),
        y=[None if height is None else float(height) for height in heights.values()],
        hovertext=told or ["" if height is None else f"{name} = {exact(height)}" for height in heights.values()],
        hovertemplate="%{hovertext}<extra></extra>",
        line={"color": COLOUR[colour], "width": width, "dash": dash},
        **{"mode": "lines+markers" if "marker" in more else "lines"} | more,
    )


def _add_points(
    figure: go.Figure,
    name: str,
    heights: Mapping[int, Any],
    colour: str,
    symbol: str,
    told: list[str],
    yaxis: str = "y",
) -> None:
    marker = {"symbol": symbol, "size": 10, "color": COLOUR[colour], **_FEW_MARKERS}
    _add_line(figure, name, heights, colour, told=told, mode="markers", marker=marker, yaxis=yaxis)


def _add_upright(figure: go.Figure, C: int, name: str) -> None:
    line = {"color": COLOUR["ink"], "width": 1, "dash": "dot"}
    label = {"text": f" {name} ", "textposition": "start", "textangle": 0, "xanchor": "right", "yanchor": "bottom"}
    figure.add_shape(type="line", x0=C, x1=C, y0=0, y1=0.93, yref="paper", line=line, label=label, opacity=1)


def _add_phases(figure: go.Figure, run: Run) -> None:
    n, bands = run.f.n, []
    for phase, colour in zip(run.phases, cycle(["muted", "rule"])):
        if phase.start < n:
            name = f"c{subscript(phase.index)} = {phase.cardinality}" if phase.cardinality <= n else "the rest"
            bands.append((phase.start + 1, min(phase.end, n), name, colour))
    _add_bands(figure, bands)


def _add_bands(figure: go.Figure, bands: Iterable[tuple[int, int, str, str]]) -> None:
    """Each is (first size, last size, name, colour). A name stands in a bar, which shows it once there is room."""
    for first, last, name, colour in bands:
        tint = {"fillcolor": COLOUR[colour], "opacity": 0.1, "line_width": 0, "layer": "below"}
        figure.add_shape(type="rect", x0=first - 0.5, x1=last + 0.5, y0=0, y1=1, yref="paper", **tint)
        figure.add_bar(
            name=name,
            x=[(first + last) / 2],
            width=[last - first + 1],
            y=[1],
            yaxis="y3",
            marker={"color": COLOUR[colour], "opacity": 0.25},
            text=[name],
            textposition="inside",
            textangle=0,
            textfont_color=COLOUR["ink"],
            hoverinfo="skip",
            showlegend=False,
        )
    figure.layout.barmode = "overlay"
