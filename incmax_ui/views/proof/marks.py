"""What the proof draws on its chart.

Most terms of a chain are one height over another, so a line draws a bar between those two heights.
"""

import math
from fractions import Fraction

from incmax_core import Run, proof_step
from incmax_core.basics.numerals import exact
from incmax_core.proof import geometric_sum
from incmax_core.scaling import Phase

from ...display import digits, equals
from ...player import charts
from ...player.charts import (
    CASE,
    FAIL,
    INK,
    LEVEL,
    MUTED,
    OPT,
    OURS,
    RAMP,
    Coordinate,
    Number,
    band,
    block,
    dot,
    dots,
    label,
    path,
    segment,
    upright,
)
from ...player.model import Json
from ..of_a_run import GAP, cases_of
from . import words

HERE = upright("C", INK, dash="solid", opacity=0.35, id="here", term="C")
# Broad and light, so that our curve shows where it runs along a floor.
_FLOOR: Json = {"width": 13, "opacity": 0.3, "behind": True}
_MOST_BOXES = 12
LATE = "var(--accent)"


class Sketch:
    """The lines and landmarks of one phase. `cases` has its sizes, by case."""

    def __init__(self, run: Run, phase: Phase) -> None:
        self.run, self.phase, self.cases = run, phase, cases_of(run, phase)
        self.t = t = proof_step(run, min(phase.end, run.f.n)).terms
        self.slope = t.opt_c / t.c
        self.old_slope = t.opt_prev / max(t.prev, 1)

        # The window reaches far enough right and up for all that the lines point at, within reason.
        last = min(max(t.C, t.c, math.ceil(t.x)), 2 * run.f.n + 4)
        heights = [run.f.opt(last), self.old_slope * min(t.last + 1, last)]
        if max(self.cases) > 1:
            heights.append(self.slope * min(max(t.C, math.ceil(t.x)), last))
        self.right = last + max(0.6, last / 25)
        self.axes = charts.window(self.right, charts.headroom(heights, 1.1))

        # Many lines and beats share these marks, which then travel to the browser only once.
        self.level, self.ramp, self.ray, self.old_ray = self._level(), self._ramp(), self._ray(), self._old_ray()
        self.phases, self.names = self._phases(), self._names()
        self.landmarks = {term: self.landmark(term) for term in ("start", "earliest", "x", "c", "prev")}
        self.spans = {case: self._span(case) for case in self.cases}
        self.regions = self.regions_for(*self.cases)

    def _level(self) -> list[Json]:
        t = self.t
        line = segment((t.prev, t.opt_prev), ("hi", t.opt_prev), LEVEL, f"level = {exact(t.opt_prev)}", term="level")
        return [line | _FLOOR | {"along": 0.3, "side": "s"}, dot((t.prev, t.opt_prev), OPT, term="level")]

    def ramp_at(self, C: Number) -> Number:
        return self.t.beta * self.slope * (C - self.t.start)

    def _ramp(self) -> list[Json]:
        t = self.t
        end = t.start + t.c
        marks = [
            segment((t.start, 0), (end, self.ramp_at(end)), RAMP, "ramp", along=0.5, side="se", width=3, term="ramp")
        ]
        if t.x > end:
            marks.append(segment((end, self.ramp_at(end)), (t.x, t.opt_prev), RAMP, dash="dot", term="ramp"))
        return marks

    def _ray(self) -> list[Json]:
        t = self.t
        end = (self.right, self.right * self.slope)
        return [
            segment((0, 0), end, INK, "ray", dash="dash", along=0.93, side="nw", width=1.6, term="ray"),
            dot((t.c, t.opt_c), OPT, "OPT(c_{i})", side="se", term="opt_c"),
        ]

    def _old_ray(self) -> list[Json]:
        t = self.t
        end = (self.right, self.right * self.old_slope)
        return [
            segment((0, 0), end, INK, "previous ray", dash="dot", along=0.7, side="nw", term="old_ray"),
            dot((t.prev, t.opt_prev), OPT, id="previous", term="old_ray"),
        ]

    def meeting(self) -> Json:
        return dot((self.t.x, self.t.opt_prev), INK, hollow=True, size=8, term="x")

    def wait(self) -> Json:
        t = self.t
        return segment((t.start, t.opt_prev), (t.x, t.opt_prev), INK, "x − Σ", width=2.5, along=0.6)

    def too_small(self) -> Json:
        return band("lo", self.t.last + 1, MUTED, "too small", opacity=0.12, along=0.9, side="c")

    def dips(self) -> list[Json]:
        """Rings where our curve is under the ramp, if it ever is."""
        sizes = range(self.t.start + 1, self.t.C + 1)
        under = [(C, self.run.value(C)) for C in sizes if self.run.value(C) < self.ramp_at(C)]
        return [dots(under[:100], FAIL, "✗", hollow=True, size=9, side="s")] if under else []

    def stack(self, C: Number, floor: Number, roof: Number) -> list[tuple[float, float]]:
        """The outline of boxes as high as the floor, stacked from 0 to the roof. Their number is roof ÷ floor."""
        left, right = float(C) - self.right / 40, float(C) + self.right / 40
        seams = [float(k * floor) for k in range(min(math.ceil(roof / floor), _MOST_BOXES))]
        outline = [(x, y) for y in seams for x in (left, right, left)]
        return [*outline, (left, float(roof)), (right, float(roof)), (right, 0)]

    def landmark(self, term: str, valued: bool = True) -> Json:
        t = self.t
        places: dict[str, tuple[str, Fraction | int]] = {
            "start": ("Σ", t.start),
            "earliest": ("⌈δc_{i−1}⌉", t.last + 1),
            "x": ("x", t.x),
            "c": ("c_{i}", t.c),
            "prev": ("c_{i−1}", t.prev),
        }
        name, at = places[term]
        text = f"{name} = {digits(Fraction(at))}" if valued else name
        if at > self.right:
            return label(("hi", "hi"), MUTED, f"{text} →", term=term, id=term)
        return upright(at, MUTED, text, term=term, id=term)

    def _span(self, case: int) -> tuple[float, float]:
        """Where a case lies on the axis: from one corner to the next."""
        t = self.t
        if not t.prev:
            return 0, t.C + 0.5
        corners = [t.start, t.last + 1, max(float(t.x), t.last + 1), math.inf]
        return corners[case - 1], min(corners[case], t.C + 0.5)

    def regions_for(self, *shown: int) -> list[Json]:
        """The cases, as a strip under the chart and as a tint. Those that are not `shown` step back."""
        marks = []
        for case in self.cases:
            left, right = self.spans[case]
            name = f"Case {case}" if right - left > self.right / 7 else str(case)
            style: Json = {"spoiler": True, "id": f"case {case}"}
            if case in shown:
                marks.append(band(left, right, CASE[case], opacity=0.08, **style))
                marks.append(block((left, "lo"), (right, "hi"), CASE[case], name, axis="y2", **style))
            else:
                marks.append(band(left, right, CASE[case], axis="y2", opacity=0.25, **style))
        return marks

    def _phases(self) -> list[Json]:
        """The earlier phases and this one, as a strip under the chart."""
        marks = []
        for phase in self.run.phases[: self.phase.index]:
            own = phase is self.phase
            name = f"phase {phase.index}" if own or phase.end == self.t.start else ""
            marks.append(
                block((phase.start, "lo"), (phase.end, "hi"), "var(--accent)" if own else MUTED, name, axis="y2")
            )
        return marks

    def _names(self) -> list[Json]:
        last = self.t.C
        marks = [
            label((last, self.run.f.opt(last)), OPT, "OPT", term="opt"),
            label((last, self.run.value(last)), OURS, "f(π(C))", side="se", term="value"),
        ]
        if self.right > self.run.f.n + 1.5:
            past = self.run.f.n + 0.5
            marks.append(band(past, "hi", MUTED, "padding", axis="y2", opacity=0.15, along=0.5, side="c"))
        return marks

    def roof_and_floor(self, **style: object) -> list[Json]:
        marks = []
        for case in self.cases:
            left, right = self.spans[case]
            slope = self.old_slope if case == 1 else self.slope
            # No C of Case 1 lies past δ·c_{i−1}.
            end = min(right, float(self.t.delta * self.t.prev)) if case == 1 else right
            floor = [(C, self.ramp_at(C) if case == 3 else self.t.opt_prev) for C in (left, right)]
            named = case == min(self.cases)
            roof_name, floor_name = ("roof", "floor") if named else ("", "")
            look: Json = {"width": 3.5, "along": 0.5, **style}
            marks.append(segment((left, slope * left), (end, slope * end), CASE[case], roof_name, **look))
            marks.append(segment(floor[0], floor[1], CASE[case], floor_name, side="s", **look | _FLOOR))
        return marks

    def pointers(self) -> list[Json]:
        marks = [HERE, *GAP, *self.ramp, *self.ray, self.landmarks["c"]]
        if self.t.prev:
            marks += [
                *self.level,
                *self.old_ray,
                *(self.landmarks[term] for term in ("start", "earliest", "x", "prev")),
            ]
        return marks

    def for_line(self, key: str, k: int, case: int) -> list[Json]:
        """The marks of line k, for all steps of this case."""
        t = self.t

        def bar(name: str, at: Coordinate, bottom: Coordinate, top: Coordinate) -> list[Json]:
            return [
                segment((at, bottom), (at, top), CASE[case], f"{name}: «v{k}»", width=5, side="nw", id="bar"),
                dot((at, bottom), CASE[case], size=4.5, id="bar"),
                dot((at, top), CASE[case], size=4.5, id="bar"),
            ]

        at_x = (t.x, t.opt_prev, self.slope * t.x)
        match key:
            case "previous_set":
                return [*self.level, *bar("OPT ÷ level", "C", t.opt_prev, "opt_y")]
            case "last_step":
                return [*self.level, *bar("OPT ÷ level", t.last, t.opt_prev, t.opt_last)]
            case "previous_ray" | "ceiling":
                at = t.last if key == "previous_ray" else float(t.delta * t.prev)
                return [*self.level, *self.old_ray, *bar("roof ÷ level", at, t.opt_prev, self.old_slope * at)]
            case "ray":
                return [*self.level, *self.ray, *bar("ray ÷ level", "C", t.opt_prev, "ray_y")]
            case "before_x":
                return [*self.level, *self.ray, *bar("ray ÷ level", *at_x)]
            case "ramp" | "first_ramp":
                return [*self.ramp, *bar("OPT ÷ ramp", "C", "ramp_y", "opt_y")]
            case "ray_over_ramp" | "first_ray":
                return [*self.ramp, *self.ray, *bar("ray ÷ ramp", "C", "ramp_y", "ray_y")]
            case "after_x":
                return [*self.ramp, *self.ray, *bar("ray ÷ ramp", *at_x)]
            case "insert_x":
                return [*self.level, *self.ramp, *self.ray, *bar("ray ÷ level", *at_x)]
            case "densities_fall":
                return [*self.old_ray, *self.ray]
            case "geometric":
                return self._earlier_phases(CASE[case])
        return GAP

    def _earlier_phases(self, tone: str) -> list[Json]:
        """The earlier sizes end to end, under the bound on their sum. Both float above the curves."""
        t = self.t
        bound = geometric_sum(t.delta) * t.prev
        top = self.axes["main"]["y"]["range"][1]
        low, high = 0.78 * top, 0.88 * top
        name = f"δ/(δ − 1)·c_{{i−1}} {equals(bound)}"
        marks = [segment((0, high), (float(bound), high), INK, name, side="e", width=9)]
        for phase in self.run.phases[: self.phase.index - 1]:
            total = f"Σ = {t.start}" if phase.end == t.start else ""
            marks.append(segment((phase.start + t.start / 80, low), (phase.end, low), tone, total, side="e", width=9))
        return marks


def two_prices(sketch: Sketch) -> list[Json]:
    """The ray’s height at x, split by a parallel to it from Σ."""
    t = sketch.t
    waited, top = t.opt_prev / t.beta, sketch.slope * t.x
    look: Json = {"width": 8, "along": 0.5, "side": "e"}
    return [
        *sketch.level,
        *sketch.ramp,
        *sketch.ray,
        segment((t.start, 0), (t.x, waited), MUTED, dash="dot", width=1.5),
        segment((t.x, 0), (t.x, waited), RAMP, words.WAITING, id="waiting", **look | {"along": 0.2}),
        segment((t.x, waited), (t.x, top), LATE, words.LATE, id="late", **look | {"side": "w"}),
        segment((t.start, 0), (t.start, top - waited), LATE, id="at start", **look),
    ]


def late_start(sketch: Sketch) -> tuple[list[Json], Json]:
    """The ray’s height at Σ, under that of the previous ray; and the axes that zoom in on it."""
    t = sketch.t
    low, high = sketch.slope * t.start, sketch.old_slope * t.start
    marks = [
        *sketch.phases,
        *(sketch.landmarks[term] for term in ("prev", "start")),
        *sketch.level,
        *sketch.old_ray,
        *sketch.ray,
        segment((t.start, 0), (t.start, high), LATE, words.AT_MOST, width=8, opacity=0.35, side="nw"),
        segment((t.start, 0), (t.start, low), LATE, words.LATE, id="at start", width=8, along=0.4, side="e"),
    ]
    return marks, charts.window(1.8 * t.start, 1.5 * float(high))


def own_picture(x: Json, y: Json) -> Json:
    """Axes for a beat that uses the chart for another picture."""
    return {"main": {"x": x, "y": {"domain": [0, 1]} | y}}


def shrinking_blocks(sketch: Sketch, summed: bool) -> tuple[list[Json], Json]:
    """The earlier sizes, latest first, above the most that they could be; and the axes for that."""
    t = sketch.t
    delta, bound = float(t.delta), float(geometric_sum(t.delta) * t.prev)
    marks = [
        label((0, 0.84), INK, words.ACTUAL_SIZES, side="e", term="start"),
        label((0, 0.47), INK, words.LARGEST_SIZES, side="e"),
    ]
    for phase in sketch.run.phases[: sketch.phase.index - 1]:
        left = t.start - phase.end
        marks.append(block((left, 0.64), (left + phase.cardinality, 0.79), MUTED, str(phase.cardinality)))
    left_end = 0.0
    for power, name in enumerate(["c_{i−1}", "c_{i−1}/δ", "/δ²", "", "", "", "", ""]):
        length = t.prev / delta**power
        marks.append(block((left_end, 0.27), (left_end + length, 0.42), "var(--accent)", name))
        left_end += length
    if summed:
        total = f"c_{{i−1}}·δ/(δ − 1) {equals(geometric_sum(t.delta) * t.prev)}"
        marks.append(segment((0, 0.21), (bound, 0.21), INK, total, along=0.5, side="s"))
        marks.append(segment((bound, 0.19), (bound, 0.81), INK, dash="dot", width=1.2))
    hidden = {"hidden": True}
    return marks, own_picture({"range": [0, 1.04 * bound]} | hidden, {"range": [0, 1]} | hidden)


def two_endings(run: Run) -> tuple[list[Json], Json]:
    """Where the two endings would lie for each growth factor; and the axes for that."""
    best, offset = float(run.delta), float(1 / run.beta)
    top = 2 * best
    first = (top - offset) / (top - offset - 1)
    factors = [first * (top / first) ** (k / 60) for k in range(61)]
    far = 1.6 * best
    marks = [
        path([(1, 1), (top, top)], CASE[1], width=3),
        path([(g, offset + g / (g - 1)) for g in factors], CASE[2], width=3, dash="dash"),
        dot((best, best), INK, f"δ {equals(run.delta)}", size=7, term="delta"),
        label((far, far), CASE[1], words.CASE_1, side="nw"),
        label((far, offset + far / (far - 1)), CASE[2], words.CASES_2_AND_3, side="s"),
    ]
    across, up = charts.axis(words.GROWTH, 1, top), charts.axis(words.BOUND, 1, top)
    return marks, own_picture(across, up)
